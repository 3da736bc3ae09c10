"""Rosters, sheets, and what an instructor from one course can reach."""

from dataclasses import replace

import pytest

from grader.course.students import Student
from grader.web.lti.models import Context, Member, Seat
from grader.web.lti.passback import send_due
from grader.web.lti.rosters import read_due
from grader.web.models import Enrolment
from tests.web.lti.platforms import INSTRUCTOR, User
from tests.web.lti.visits import ONE, STRANGER, TEACHER, TWO
from tests.web.sites import STUDENTS, text_of


def test_an_assignment_stays_with_its_course_until_it_is_shared(school):
    school.launch(TEACHER)
    for user in (TEACHER, ONE):
        assert school.launch(user, course="9").page.status_code == 403
    choosing = school.launch(TEACHER, course="9", choosing=True)
    assert school.id not in choosing.page.text and "Other courses" in choosing.page.text
    assert choosing.choose(school.id).status_code == 403
    share = {"action": "share", "id": Context.objects.get(lms_id="9").pk}
    school.teacher.post(school.lms.page, share | {"assignment": school.id})
    student, teacher = school.launch(ONE, course="9"), school.launch(TEACHER, course="9")
    record = f"/instructor/students/{student.id}/solutions.pdf"
    school.teacher.post(school.lms.page, share)
    assert [teacher.get(path).status_code for path in (school.tab, record)] == [404, 404]
    assert school.launch(ONE, None, course="9").page.status_code == 404


def test_an_instructor_reaches_only_their_own_course(school):
    other = school.site.assign(title="Not theirs")
    school.share_everything()
    one, two = school.launch(ONE), school.launch(TWO, course="9", link="7")
    one.answer("1a", "77.123 au")
    school.lms.courses["9"][ONE.sub] = ONE  # They have listed the other course's student.
    teacher = school.launch(TEACHER, course="9", link="7")
    read_due()
    for name in ("", "grades.csv", "attempts.csv", "links.csv", "report"):
        text = teacher.get(school.built.path + name).raise_for_status().text
        assert "00100001" not in text and "77.123" not in text, name
    assert "Mechanics <2>" not in text_of(teacher.get(school.tab))
    assert teacher.get(f"/instructor/students/{two.id}/").status_code == 200
    theirs = f"/instructor/students/{one.id}/"
    for path in (theirs, other.path, f"{other.path}lms", "/account/lms/", school.lms.page):
        assert teacher.get(path).status_code == 404, path
    mine, foreign = (Seat.objects.get(enrolment=s.id).member for s in (two, one))
    assert teacher.post(school.tab, action="release", id=foreign.context_id).status_code == 404
    assert teacher.post(school.tab, action="seat", id=foreign.pk).status_code == 404
    grab = teacher.post(school.tab, action="seat", id=mine.pk, student="00100001")
    assert grab.status_code == 400
    assert one.get(school.tab).status_code == 403


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
def test_the_roster_is_read_to_its_last_page_and_serves_those_who_never_launch(school, monkeypatch):
    monkeypatch.setattr("grader.web.lti.protocol.services._PAGE_SIZE", 50)
    lms, pretender = school.lms, User("5", "Pretender", "x@example.edu", ONE.school_id)
    crowd = [User(f"u{n}", f"Student {n}") for n in range(50)]
    lms.courses["2"] = {user.sub: user for user in (pretender, *crowd, ONE)}
    school.site.learner(school.built).answer("1a", school.built.keys()["1a"])
    # Moodle lists a non-editing teacher as a learner.
    lms.courses["2"][TWO.sub] = TWO
    teacher = school.launch(replace(TWO, roles=(INSTRUCTOR,)))
    read_due()
    send_due()
    assert len(lms.calls_to("memberships")) == 2
    assert [seat.member.subject for seat in Seat.objects.all()] == [ONE.sub]
    assert lms.grade(ONE) > 0
    assert text_of(teacher.get(school.tab)).count("Not opened yet") == 51

    again = {"action": "roster", "id": Context.objects.get().pk}
    lms.courses["2"] = {user.sub: user for user in (*crowd, TWO)}
    lms.intercept = lambda call: (500, "") if "from" in call.query else None
    assert "not up to date" in teacher.post(school.tab, **again).text
    assert not Member.objects.filter(active=False).exists()
    lms.intercept = lambda call: None
    assert "left the course" in teacher.post(school.tab, **again).text


def test_roster_pages_lead_nowhere_else_and_not_in_circles(school):
    teacher, lms, elsewhere = school.launch(TEACHER), school.lms, school.new_lms("moodle")
    for url, why in ((elsewhere.url, "not among"), (f"{lms.url}/a/memberships", "circle")):
        reply = (200, {"members": []}, {"Link": f"<{url}>; rel=next"})
        lms.intercept = lambda call, reply=reply: call.path.endswith("memberships") and reply
        assert why in teacher.post(school.tab, action="roster", id=Context.objects.get().pk).text
    assert elsewhere.calls == []


def test_a_sheet_goes_to_one_account_and_an_instructor_can_correct_it(school):
    pretender = User("5", "Pretender", school_id=ONE.school_id)
    taken, late = school.launch(pretender), school.launch(ONE)
    assert late.id != taken.id
    # Changing one's id in the LMS does not change one's sheet.
    assert school.launch(replace(pretender, school_id="00100002")).id == taken.id
    teacher = school.launch(TEACHER)
    assert "taken by another account" in teacher.get(school.tab).text
    member = Member.objects.get(subject=ONE.sub)
    teacher.post(school.tab, action="seat", id=member.pk, student=ONE.email).raise_for_status()
    assert school.launch(ONE).id == taken.id != school.launch(pretender).id
    assert late.get(late.page.url.path).status_code == 403


def test_someone_added_to_the_roster_gets_their_sheet_unless_they_have_begun(school):
    busy = User("14", "Busy", "busy@example.edu")
    idle, working = school.launch(STRANGER), school.launch(busy)
    working.answer("1a", "99 au")
    added = (Student("00100099", "Late"), Student("00100098", "Busy", (busy.email,)))
    school.built.students = (*STUDENTS, *added)
    school.built.build()
    school.site.publish(school.built)
    assert Enrolment.objects.get(pk=school.launch(STRANGER).id).key == "00100099"
    assert not Enrolment.objects.filter(pk=idle.id).exists()
    assert school.launch(busy).id == working.id
