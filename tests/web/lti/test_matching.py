import pytest

from grader.course.students import Student
from grader.web.lti.matching import Matcher
from grader.web.lti.protocol.claims import Person

ROSTER = Matcher(
    [
        Student("00100001", "Student One", ("one@example.edu", "login1", "5001")),
        Student("100002", "Student Two", ("two@example.edu",)),
        Student("4", "Student Four", ("four@example.edu",)),
        Student("five@example.edu", "Student Five"),
        Student("Student Six", "Student Six"),
        Student("007", ""),
    ]
)


@pytest.mark.parametrize(
    ("person", "key"),
    [
        (Person("9", school_id="00100001"), "00100001"),
        (Person("9", school_id="00100002"), "100002"),
        (Person("9", school_id="LOGIN1"), "00100001"),
        (Person("9", email="One@Example.EDU"), "00100001"),
        (Person("9", email="five@example.edu", school_id="777777"), "five@example.edu"),
        (Person("9", email="home@example.org", school_id="00100001"), "00100001"),
        (Person("9", school_id="4"), "4"),
        (Person("4", email="four@example.edu", school_id="4"), "4"),
        (Person("9", email="two@example.edu", school_id="5001"), "100002"),
        # never by a name
        (Person("9", name="Student One"), None),
        (Person("9", school_id="Student Six"), None),
        (Person("9", email="one@elsewhere.org"), None),
        # never by the LMS's own numbers
        (Person("4"), None),
        (Person("00100001"), None),
        (Person("4", school_id="4"), None),
        (Person("9", school_id="5001"), None),
        (Person("9", school_id="004"), None),
        (Person("9", school_id="4", email="other@example.edu"), None),
        (Person("9", school_id="007"), None),
        # never one of two
        (Person("9", school_id="00100001", email="two@example.edu"), None),
    ],
)
def test_matching(person, key):
    student = ROSTER.match(person).student
    assert (student and student.key) == key
