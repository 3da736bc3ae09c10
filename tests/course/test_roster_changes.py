import random
from dataclasses import replace

import pytest

from grader.course.files.rosters import parse_rosters
from grader.course.roster_changes import Decisions, compare_rosters
from grader.course.students import Directory
from grader.errors import InputError


def roster(*files, warn=lambda message: None):
    """Each file is given with a bar for a line's end."""
    named = [(f"s{n}.csv", text.replace("|", "\n").encode()) for n, text in enumerate(files, 1)]
    return parse_rosters(named, warn)


def compare(before, after, **decisions):
    return compare_rosters(roster(before), roster(after), Decisions(**decisions))


def sheets(changes):
    assert not changes.doubts
    return {s.key: s.name for s in changes.students if not s.dropped}


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("id,name|1,Ada Quill|2,Ben Marsh", "id,name|1,Ada Quill|2,Avi Stone|3,Ben Marsh"),
        ("id,name|1,Ada Quill|2,Ben Marsh", "id,name|1,Ben Marsh"),
        ("id,name|1,Ada Quill|2,Ben Marsh", "id,name|1,Ada Quill|2,Ben Stone"),
        ("id,name|1001,Ada Lee|1002,Ben Lee", "id,name|1002,Ada Lee|1001,Ben Lee"),
        ("id,name|1001,Ada Quill", "id,name|1001,Cleo Vance"),
        ("id,name|1001,Ada Quill", "id,name|7001,Quill Ada"),
        ("id,email|1,a@x.edu|2,b@x.edu", "id,email|1,a@x.edu|2,c@x.edu|3,b@x.edu"),
        ("id,email|1,a@x.edu|2,b@x.edu", "id,email|1,b@x.edu"),
        ("id,name,email|1,Li Na,a@x.edu|2,Li Na,b@x.edu", "id,name,email|1,Li Na,b@x.edu"),
        ("name,email|Ada Quill,aq@x.edu", "name,email|Ada Quill,ada@x.edu"),
        ("name,email|Ada Quill,aq@x.edu", "name,email|Ada M. Quill,ada@x.edu"),
        ("name,email|Ada,a@x.edu|Ben,b@x.edu", "name,email|Ada,b@x.edu|Ben,a@x.edu"),
        ("email|ada@old.edu", "email|ada@new.edu"),
        ("username,name|aquill,Ada Quill", "username,name|adaq,Ada Quill"),
        ("Ada Quil|Ben Marsh", "Ada Quill|Ben Marsh"),
    ],
)
def test_a_roster_that_might_move_a_sheet_is_in_doubt(before, after):
    assert compare(before, after).doubts


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("id,name|1001,Ada Quill", "id,name|1001,Ada Marsh"),
        ("id,name|1,Ben Marsh", "id,name|1,Benjamin Marsh"),
        ("id,name,email|1,Анна,a@x.edu", "id,name,email|1,Anna,a@x.edu"),
        ("id,name,email|1,Ada,a@x.edu", "id,name,email|1,Ada,b@x.edu"),
        ("id,name,email|1,Ada,a@x.edu", "id,name,email|2,Ada,a@x.edu"),
    ],
)
def test_a_change_to_one_student_is_taken_and_reported(before, after):
    changes = compare(before, after)
    ((was, now),) = changes.changed
    (row,) = roster(after)
    assert sheets(changes) == {was.key: row.name}
    assert now.email == row.email


def test_a_changed_email_is_one_person_or_two_as_the_instructor_says():
    rosters = "name,email|Ada,old@x.edu", "name,email|Ada,new@x.edu"
    (ada,) = compare(*rosters, same=(("old@x.edu", "NEW@x.edu"),)).students
    assert (ada.key, ada.email, ada.dropped) == ("old@x.edu", "new@x.edu", False)
    assert compare(*rosters, match_by="name").students == (ada,)
    for decision in ({"different": ("new@x.edu",)}, {"match_by": "id"}):
        assert sheets(compare(*rosters, **decision)) == {"new@x.edu": "Ada"}


def test_renumbering_never_takes_over_a_classmates_entry():
    before, after = "id,name|1,Ada|2,Ben|3,Cleo", "id,name|1,Ada|2,Avi|3,Ben"
    changes = compare(before, after, same=(("2", "3"),))
    assert sheets(changes) == {"1": "Ada", "2": "Ben", "Avi": "Avi"}
    assert ([s.key for s in changes.dropped], changes.joined) == (["3"], ())
    assert [(s.name, id) for s, id in changes.withheld] == [("Ben", "3"), ("Avi", "2")]


def test_an_id_that_has_changed_hands_needs_a_name_beside_it():
    changes = compare("id,name|1,Ada|2,Ben", "id,name|1,Ada|2,Avi", different=("2",))
    directory = Directory(changes.students)
    assert [directory.match(["2"], name).student.key for name in ("Ben", "Avi")] == ["2", "Avi"]
    assert directory.match(["1"]).student.name == "Ada"
    with pytest.raises(InputError, match=r"could be Avi or Ben \(2\)"):
        directory.match(["2"])


def test_corrected_emails_move_to_their_owners():
    before, after = "1,Ada,b@x.edu|2,Ben,a@x.edu", "1,Ada,a@x.edu|2,Ben,b@x.edu"
    assert compare(before, after).doubts
    students = compare(before, after, match_by="id").students
    assert [s.identifiers for s in students] == [("1", "a@x.edu"), ("2", "b@x.edu")]


@pytest.mark.parametrize(
    ("decisions", "words"),
    [
        ({"same": (("9", "3"),)}, "Nobody who has a sheet is '9'"),
        ({"same": (("1", "9"),)}, "is on the roster or has a sheet is '9'"),
        ({"different": ("9",)}, "Nobody who is on the roster is '9'"),
        ({"same": (("1", "3"), ("2", "3"))}, "two different people"),
        ({"same": (("1", "3"),), "different": ("3",)}, "two different people"),
    ],
)
def test_a_decision_that_cannot_hold_is_refused(decisions, words):
    with pytest.raises(InputError, match=words):
        compare("id,name|1,Ada|2,Ben", "id,name|3,Cleo", **decisions)


@pytest.mark.parametrize("columns", ["id,name", "id,name,email", "id,email"])
@pytest.mark.parametrize("seed", range(15))
def test_through_any_adds_and_drops_a_sheet_stays_with_its_student(columns, seed):
    rng = random.Random(seed)
    names = [f"{a} {b}" for a in ("Ada", "Ben", "Cleo") for b in ("Lee", "Marsh", "Quill")]
    students, owners = (), {}
    for _ in range(6):
        people = sorted(rng.sample(names, rng.randint(1, 7)))
        rows = [
            {"id": str(n), "name": name, "email": name.lower().replace(" ", ".") + "@x.edu"}
            for n, name in enumerate(people, 1)
        ]
        listed = roster(
            "|".join([columns, *(",".join(map(r.get, columns.split(","))) for r in rows)])
        )
        changes = compare_rosters(students, listed)
        if changes.doubts:
            changes = compare_rosters(students, listed, Decisions(match_by="name"))
        if changes.doubts:
            continue
        students = changes.students
        enrolled = {s.key: s.email or s.name for s in students if not s.dropped}
        assert sorted(enrolled.values()) == sorted(row.email or row.name for row in listed)
        assert all(owners.setdefault(key, who) == who for key, who in enrolled.items())
        assert len(set(owners.values())) == len(owners) == len(students)
        again = compare_rosters(students, listed)
        assert (again.students, again.doubts, again.changed) == (students, (), ())


@pytest.mark.parametrize("status", ["Dropped", "WITHDRAWN", "Web Drop", "W", "Not enrolled"])
def test_a_status_drops_a_student_and_a_later_roster_brings_them_back(status):
    whole, said = roster("id,name|1,Ada|2,Ben"), []
    listed = roster(f"id,name,Status|1,Ada,Enrolled|2,Ben,{status}", warn=said.append)
    assert said == [f"s1.csv, row 3: Ben (2) is not counted as enrolled: the status is {status}."]
    assert compare_rosters((), listed).students == whole[:1]
    left = compare_rosters(whole, listed)
    assert left.dropped == (replace(whole[1], dropped=True),)
    back = compare_rosters(left.students, whole)
    assert (back.students, back.returned) == (whole, whole[1:])


@pytest.mark.parametrize("status", ["Active", "Missing", "No submission", "Waitlisted", ""])
def test_other_statuses_drop_nobody(status):
    assert not roster(f"id,name,Status|1,Ada,{status}")[0].dropped


def test_a_roster_that_only_adds_drops_nobody():
    assert sheets(compare("1,Ada", "2,Ben", add_only=True)) == {"1": "Ada", "2": "Ben"}


def test_sections_are_kept_and_a_student_in_two_rosters_is_one():
    ada, ben = roster(
        "id,name,email,Section,Status|1,Ada,a@x.edu,A,|2,Ben,b@x.edu,A,Dropped",
        "name,email,Section|Ada,a@x.edu,Lab 1 and Lab 2|Ben,b@x.edu,B",
    )
    assert (ben.key, ben.section, ben.dropped) == ("2", "B", False)
    asked = ("a", "Lab 1", "lab 2", "Lab", "B", "")
    assert [name for name in asked if ada.in_section(name)] == ["a", "Lab 1", "lab 2"]
    later = compare_rosters((ada, ben), roster("id,name|1,Ada|2,Ben"))
    assert later.students == (ada, ben)


def test_two_rosters_that_each_count_from_one_are_refused():
    with pytest.raises(InputError, match=r"s2.csv, row 2: '1' is a duplicate.* s1.csv, row 2"):
        roster("id,name|1,Ada", "id,name|1,Ben")


@pytest.mark.parametrize(("roles", "notes"), [("", 1), ("Roles,", 0)])
def test_a_list_of_participants_without_roles_gets_a_note_about_staff(roles, notes):
    said = []
    cells = f"Ada,Quill,a@x.edu,{roles and 'Student,'}Lab 1"
    (ada,) = roster(f"First name,Last name,Email address,{roles}Groups|{cells}", warn=said.append)
    assert sum("staff" in message for message in said) == notes
    assert ada.section == "Lab 1"
