"""The course link and its home page, accommodations, and what students learn of their marks."""

import re

from grader.web.models import EarlierLink, Enrolment
from grader.web.store.grades.marking import stamp
from grader.web.store.standing import standing_of
from tests.web.sites import JSON, Visitor, hours, text_of


def person_of(learner):
    return Enrolment.objects.get(pk=learner.id).person


def staff_path(person):
    return f"/instructor/courses/{person.course_id}/people/{person.pk}/"


def enter(site, person):
    visitor = Visitor(site.client())
    visitor.home = visitor.get(f"/c/{person.token}").url.path
    return visitor


def test_the_home_page_lists_only_what_the_student_may_know(site):
    first = site.assign(title="Week one", due=hours(1))
    course = first.settings["course"]
    test = site.assign(title="Test", course=course, due=hours(2), feedback="after_due")
    draft = site.assign(title="Unfinished", course=course)
    type(draft.assignment).objects.filter(pk=draft.assignment.pk).update(published=False)
    for built in (first, test):
        site.learner(built).answer("1a", built.keys()["1a"])
    student = enter(site, person_of(site.learner(first)))
    text = text_of(student.get(student.home))
    assert text.count("1 of 8") == 1 and "1 of 7 submitted" in text
    assert "Unfinished" not in text and "Deux" not in text
    site.wait(hours=3)
    assert text_of(student.get(student.home)).count("1 of 8") == 2


def test_a_course_link_opens_its_owners_sheets_and_a_sheets_link_no_more(site):
    built = site.assign()
    own, other = site.learner(built), site.learner(built, 1)
    student, classmate = enter(site, person_of(own)), enter(site, person_of(other))
    assert student.home in student.get(own.path).text
    reply = student.post(own.path, {"check": "2b", "answer:2b": "omega x"}, headers=JSON)
    assert "Correct" in reply.json()["feedback"]
    assert student.get(other.path).status_code == student.get(classmate.home).status_code == 403
    assert own.get(student.home).status_code == 403 and student.home not in own.open().text
    assert own.get(f"/c/{own.token}").status_code == 404
    student.post(f"{own.path}leave")
    assert student.get(own.path).status_code == student.get(student.home).status_code == 403


def test_replacing_a_course_link_ends_its_sessions(site):
    learner, teacher = site.learner(site.assign()), site.teacher()
    person = person_of(learner)
    student, joined = enter(site, person), f"earlier{person.pk}"
    EarlierLink.objects.create(person=person, token=joined, revocations=0)
    assert student.get(f"/c/{joined}").url.path == student.home
    links = f"/instructor/courses/{person.course_id}/links.csv"
    assert person.token in teacher.get(links).text
    teacher.confirm(staff_path(person), {"action": "replace"})
    assert student.get(student.home).status_code == student.get(learner.path).status_code == 403
    assert {student.get(f"/c/{old}").status_code for old in (person.token, joined)} == {404}
    assert learner.open().status_code == 200
    assert student.get(re.search(r"/c/\w+", teacher.get(links).text)[0]).url.path == student.home


def test_accommodations_apply_to_one_student_and_hold_back_their_solutions(site):
    built = site.assign(attempts=1, due=hours(1))
    own, other = site.learner(built), site.learner(built, 1)
    path, teacher = staff_path(person_of(own)), site.teacher()
    form = {"action": "accommodate", "extra_days": "2", "extra_attempts": "1"}
    assert site.colleague(built.assignment.course).post(path, form).status_code == 403
    for bad in ("-1", "1.5", "²", "9999"):
        assert teacher.post(path, {**form, "extra_days": bad}).status_code == 400
    teacher.post(path, form)
    site.wait(hours=30)
    assert own.answer("1a", "1 au")["attempts_left"] == 1
    assert other.answer("1a", "1 au")["outcome"] == "closed"
    assert "Solutions (PDF)" in other.open().text and "Solutions (PDF)" not in own.open().text


def test_earlier_answers_show_but_no_mark_or_reason_while_feedback_is_withheld(site):
    built = site.assign(due=hours(1), feedback="after_due")
    learner = site.learner(built)
    for response in (built.keys()["1a"], "123 au"):
        learner.answer("1a", response)
    site.teacher().adjust(learner, "override", part="1b", points="1", reason="Seen <in> class")
    text = text_of(learner.open())
    assert built.keys()["1a"] in text
    assert not re.search("Correct|Incorrect|Seen|Query|one counts", text)
    assert learner.post(f"{learner.path}query?part=1a", {"text": "Is it?"}).status_code == 400
    site.wait(hours=2)
    text = text_of(learner.open())
    assert "Correct, 1 point" in text and "Seen <in> class" in text


def test_a_regrade_is_shown(site):
    built = site.assign()
    learner, teacher = site.learner(built), site.teacher()
    learner.answer("2b", "2 omega x")
    built.edit("spring.yaml", "formula: omega*x", "formula: 2*omega*x")
    site.publish(built)
    teacher.post(f"{built.path}regrade", {"action": "apply"})
    assert "changed this mark from 0 to 1 point" in text_of(learner.open())


def test_a_query_reaches_the_queue_and_the_reply_the_student(site):
    built = site.assign(attempts=2)
    learner, teacher = site.learner(built), site.teacher()
    learner.answer("1a", "123 au")
    assert "Query the mark for 1a" in learner.open().text
    path = f"{learner.path}query?part=1a"
    assert learner.post(path, {"text": " "}).status_code == 400
    assert "waiting for a reply" in text_of(learner.post(path, {"text": "I used <b>Earth</b>"}))

    standing = standing_of(Enrolment.objects.get(pk=learner.id))
    answer = standing.parts[0].counting
    marking = teacher.get(f"{built.path}mark", params={"part": answer.part_id})
    assert "I used &lt;b&gt;Earth" in marking.text
    form = {"answer": answer.id, "seen": stamp(answer.by_hand), "action": "save"}
    place = marking.url.copy_add_param("student", learner.id)
    teacher.post(str(place), {**form, "points": "0.5", "comment": "Half for the method"})
    text = text_of(learner.open())
    assert "Reply Half for the method" in text and "1 attempt left" in text
    assert learner.points()["1a"] == 0.5
    assert "already" in text_of(learner.post(path, {"text": "More?"}))


def test_marks_and_solutions_outlast_archiving(site):
    built = site.assign(due=hours(1))
    learner = site.learner(built)
    learner.answer("1a", built.keys()["1a"])
    site.wait(hours=2)
    site.teacher().post(f"{built.path}archive", {"archived": "yes"})
    text = text_of(learner.open())
    assert "1 of 8" in text and "add up to the major axis" in text
    student = enter(site, person_of(learner))
    assert "1 of 8" in text_of(student.get(student.home))
    assert learner.post(f"{learner.path}drafts").status_code == 410
    assert learner.post(f"{learner.path}leave").status_code == 200
