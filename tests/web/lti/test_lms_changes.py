"""What LMSs do in the course of a term: throttle, reinstall, delete, and switch roles."""

from dataclasses import replace

import pytest

from grader.web.lti.models import Activity, Context, Member, Score, Seat
from grader.web.lti.passback import requeue, send_due
from grader.web.lti.rosters import read_due
from grader.web.models import Cohort, Person
from grader.web.store.grades.grading import SiteGrading
from tests.web.lti.platforms import INSTRUCTOR, LEARNER
from tests.web.lti.visits import ONE, TEACHER, TWO, return_to_lms
from tests.web.sites import text_of

pytestmark = pytest.mark.parametrize("new_database", ["sqlite"], indirect=True, scope="module")
SWITCHED = replace(TEACHER, roles=(LEARNER,))
canvas = pytest.mark.parametrize("kind", ["canvas"])


def work(school, user, **options):
    student = school.launch(user, **options)
    student.answer("1a", school.built.keys()["1a"])
    return student


@canvas
@pytest.mark.parametrize(
    ("words", "state", "posts"),
    [("403 Forbidden (Rate Limit Exceeded)", "retrying", 1), ("Not allowed", "refused", 2)],
)
def test_throttling_is_no_refusal(school, words, state, posts):
    lms = school.lms
    work(school, ONE), work(school, TWO)
    lms.intercept = lambda call: call.path.endswith("/scores") and (403, words)
    send_due()
    assert {cell.state for cell in Score.objects.all()} == {state}
    assert len(lms.calls_to("/scores")) == posts
    lms.intercept = lambda call: None
    requeue(Score.objects.all())
    send_due()
    assert lms.grade(ONE) > 0


@canvas
@pytest.mark.parametrize(
    ("placement", "graded"), [("link_selection", False), ("assignment_selection", True)]
)
def test_a_module_link_asks_for_no_column(school, placement, graded):
    claims = {"https://www.instructure.com/placement": placement}
    return_to_lms(school.launch(TEACHER, choosing=True, claims=claims).choose(school.id))
    assert ["lineItem" in item for item in school.lms.chosen] == [graded]


def in_class(school, name):
    listed = name in school.teacher.get(f"{school.built.path}grades.csv").text
    people = Person.objects.filter(course=school.built.assignment.course_id, name=name)
    graded = [student.name for student in SiteGrading(school.built.assignment).issued.students]
    assert people.exists() == (name in graded) == listed
    return listed


def press(school, action, user):
    member = Member.objects.get(subject=user.sub)
    return school.teacher.post(school.tab, {"action": action, "id": member.pk}).raise_for_status()


def test_a_teacher_who_switches_role_gets_a_preview(school):
    school.launch(TEACHER)
    for _ in range(2):
        assert "This is a preview" in work(school, SWITCHED).page.text
        read_due()
    send_due()
    assert not in_class(school, TEACHER.name) and not school.lms.calls_to("/scores")


@pytest.mark.parametrize("told_by", ["launch", "roster"])
def test_a_teacher_first_seen_as_a_student_leaves_the_class(school, told_by):
    school.lms.courses["2"] = {TEACHER.sub: TEACHER}
    work(school, SWITCHED)
    assert in_class(school, TEACHER.name)
    school.launch(TEACHER) if told_by == "launch" else read_due()
    assert not in_class(school, TEACHER.name) and not Score.objects.exists()


def test_a_former_teacher_can_be_counted_with_the_work_that_they_did(school):
    school.launch(TEACHER)
    preview = work(school, SWITCHED)
    school.lms.courses["2"][TEACHER.sub] = SWITCHED
    assert "Count as a student" in school.teacher.get(school.tab).text
    press(school, "student", TEACHER)
    send_due()
    assert in_class(school, TEACHER.name) and school.lms.grade(TEACHER) is not None
    again = school.launch(SWITCHED)
    assert again.id == preview.id and "This is a preview" not in again.page.text


@canvas
def test_in_canvas_a_learner_is_always_a_student(school):
    school.launch(TEACHER)
    work(school, SWITCHED)
    assert in_class(school, TEACHER.name)


def test_a_student_who_becomes_an_assistant_keeps_their_grade(school):
    student = work(school, ONE)
    school.launch(replace(ONE, roles=(INSTRUCTOR,)))
    assert Seat.objects.get().enrolment_id == student.id


@pytest.mark.parametrize("told_by", ["launch", "instructor"])
def test_a_non_editing_teacher_is_taken_off_the_list(school, told_by):
    school.lms.courses["2"] = {TWO.sub: TWO}  # Moodle's roster calls them a learner.
    teacher = school.launch(TEACHER)
    read_due()
    assert TWO.email in text_of(teacher.get(school.tab))
    if told_by == "launch":
        school.launch(replace(TWO, roles=(INSTRUCTOR,)))
    else:
        press(school, "staff", TWO)
    page = teacher.post(school.tab, action="roster", id=Context.objects.get().pk)
    assert TWO.email not in text_of(page) and not Seat.objects.exists()


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
def test_a_deleted_activity_leaves_the_scores_page(school):
    lms, forget = school.lms, {"action": "forget"}
    teacher = school.launch(TEACHER, link="7")
    work(school, ONE)
    lms.deleted.add("7")
    send_due()
    page = text_of(teacher.get(school.tab))
    assert "no longer has the column of “Homework 7”" in page and "Next try" not in page
    lms.deleted.clear()
    school.launch(TEACHER, link="7")
    send_due()
    assert lms.grade(ONE, "7") == lms.grade(ONE) > 0
    assert "no longer has" not in teacher.get(school.tab).text

    lms.deleted.add("7")
    requeue(Score.objects.all(), resend=True)
    send_due()
    page = teacher.post(school.tab, **forget, id=Context.objects.get().pk)
    assert "Homework 7" not in page.text and Activity.objects.get().lms_id == "1"


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
@pytest.mark.parametrize("refused_before", [False, True])
def test_a_canvas_course_outlives_a_reinstall(school, refused_before):
    lms = school.lms
    school.teacher.post(lms.page, lms.registration | {"deployments": ""})
    before = school.launch(ONE)
    lms.deployment = "77"
    if refused_before:  # Version 0.1 made an empty second course for the new deployment.
        names = {"platform": Context.objects.get().platform, "lms_id": "2", "deployment": "77"}
        Context.objects.create(cohort=Cohort.objects.create(title="Empty"), **names)
    if not lms.canvas:
        assert school.launch(ONE).page.status_code == 403
        return
    assert work(school, ONE).id == before.id
    send_due()
    assert lms.grade(ONE) > 0
    return_to_lms(school.launch(TEACHER, choosing=True).choose(school.id))
    assert len(lms.chosen) == 1


def test_an_assistant_cannot_take_a_student_off_the_list(school):
    school.launch(ONE)
    assistant = school.site.colleague(school.built.assignment.course, "assistant")
    fields = {"action": "staff", "id": Member.objects.get().pk}
    assert assistant.post(school.tab, fields).status_code == 403 and Seat.objects.exists()
