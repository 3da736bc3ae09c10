"""One roster for the course: whose sheets are one person's."""

from dataclasses import replace

import pytest
from django.utils import timezone

from grader.course.students import Student
from grader.jobs.build import issue
from grader.web.models import Course, Person
from grader.web.store.course.enrolments import enrol
from grader.web.store.course.roster import class_list, save_roster
from grader.web.store.publishing import store_build
from tests.web.sites import STUDENTS, Learner, Set

pytestmark = pytest.mark.parametrize("new_database", ["sqlite"], indirect=True, scope="module")

ANN = Student("00100001", "Ann Lee", ("ann@example.edu",))


@pytest.mark.parametrize(
    ("first", "second", "people"),
    [
        (ANN, ANN, 1),
        (ANN, Student("ANN@example.edu", "Lee, Ann"), 1),
        (ANN, Student("100001", "Ann Lee"), 1),
        (ANN, replace(ANN, name="Ann Ray"), 1),
        (Student("Ann Lee", "Ann Lee"), Student("Ann Lee", "Ann Lee"), 1),
        (ANN, Student("00100002", "Ann Lee"), 2),
        (Student("00100001", "Ann Lee"), Student("lee@example.edu", "Ann Lee"), 2),
        (Student("1", "Ann Lee"), Student("1", "Bo Chen"), 2),
        (ANN, Student("00100001", "Bo Chen", ("bo@example.edu",)), 2),
        (Student("001", ""), Student("001", ""), 0),
        (Student("7", "7"), Student("7", "7"), 0),
    ],
)
def test_two_sheets_are_one_persons_only_if_they_surely_are(site, first, second, people):
    sets = [site.assign(students=(student,)) for student in (first, second)]
    owners = {built.assignment.enrolment_set.get().person_id for built in sets} - {None}
    assert len(owners) == sets[0].assignment.course.people.count() == people


def test_someone_from_an_lms_is_never_merged_by_the_ids_that_they_claim(site):
    sets = [site.assign(students=(ANN,)) for _ in range(2)]
    [visitor] = {
        enrol(b.assignment, Student("lms-1", ANN.name, ANN.identifiers)).person for b in sets
    }
    assert not visitor.on_roster and class_list(sets[0].assignment.course) == [ANN]


def test_a_rebuild_changes_only_what_it_changed(site):
    built = site.assign(students=(ANN,))
    course = built.assignment.course
    save_roster(course, [replace(ANN, name="Ann Ray")])
    built.students = (replace(ANN, section="B"),)
    built.build()
    site.publish(built)
    assert class_list(course) == [replace(ANN, name="Ann Ray", section="B")]


def test_a_dropped_student_is_shut_out_and_keeps_their_work(site):
    four, five = site.assign(), site.assign()
    learner, course = site.learner(five), five.assignment.course
    learner.answer("1a", five.keys()["1a"])

    def rebuild(built, dropped):
        built.students = (replace(STUDENTS[0], dropped=dropped), *STUDENTS[1:])
        built.build()
        site.publish(built)
        return class_list(course)[0].dropped

    assert not rebuild(five, True)  # Perhaps they only changed sections.
    assert learner.send("1b", "1").status_code == 403 and site.learner(four).open().is_success
    assert learner.token.encode() not in five.links()
    assert rebuild(four, True)
    assert not rebuild(five, False) and learner.points()["1a"] == 1
    Person.objects.filter(course=course).update(dropped=True)
    assert learner.open().status_code == 403


def test_a_build_from_the_roster_is_a_draft_until_it_is_published(site, tmp_path):
    course = Course.objects.create()
    save_roster(course, [Student("7", "7")])
    issued = issue(Set(tmp_path).source / "set.yaml", class_list(course))
    assignment = store_build("draft", issued, {"7": "a" * 24}, timezone.now(), course)
    assert assignment.enrolment_set.get().person == course.people.get()
    learner = Learner(site.client(), "a" * 24)
    assert learner.open().status_code == learner.send("1a", "1 au").status_code == 404
    course.assignments.update(published=True)
    assert learner.open().is_success
