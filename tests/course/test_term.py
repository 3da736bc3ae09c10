"""A term's totals, and who is who across its assignments."""

import random
from datetime import datetime, timedelta, timezone
from fractions import Fraction

import pytest

from grader.course.students import Student
from grader.course.term.totals import Column, Entry, Scheme, Status, Term

NOW = datetime(2027, 3, 1, tzinfo=timezone.utc)
PAST, FUTURE = NOW - timedelta(days=1), NOW + timedelta(days=1)
ADA, BEN = Student("1001", "Ada Quill", ("aq@example.edu",)), Student("1002", "Ben Marsh")


def column(id, score, out_of=10, due=PAST, entry=None, **options):
    """Ada's result, beside a classmate's."""
    own = Entry(ADA, None if score is None else Fraction(score), due=due, **entry or {})
    return Column(id, id, Fraction(out_of), [own, Entry(BEN, Fraction(1), due=due)], **options)


def ada(*columns, **scheme):
    return Term(columns).gradebook(Scheme(**scheme), NOW).rows[0]


def test_weights_are_points_unless_they_are_given():
    assert ada(column("a", 10), column("b", 15, 30)).total == Fraction(125, 2)
    weighted = column("a", 10, weight=Fraction(3)), column("b", 15, 30, weight=Fraction(1))
    assert ada(*weighted).total == Fraction(175, 2)
    assert ada(*weighted, column("c", 0, weight=Fraction(0))).total == Fraction(175, 2)
    book = Term([*weighted, column("c", 0)]).gradebook(Scheme(), NOW)
    assert book.weights == (3, 1, 2) and "takes the mean, 2" in book.notes[0]


def test_the_lowest_percentages_are_dropped():
    columns = column("a", 4, 5), column("b", 6, 20), column("exam", 1, droppable=False)
    assert [cell.dropped for cell in ada(*columns, drop_lowest=1).cells] == [False, True, False]
    assert ada(*columns, drop_lowest=9).total == 10
    assert ada(*columns[:2], drop_lowest=9).total == 80
    # Excused work does not use up a drop, and missing work is the first to go.
    more = column("c", 0, entry={"excused": True}), column("d", None)
    assert ada(columns[0], *more, drop_lowest=1).total == 80


@pytest.mark.parametrize(
    ("other", "status", "total"),
    [
        (column("b", None), Status.MISSING, 40),
        (column("b", None, due=FUTURE), Status.NOT_DUE, 80),
        (column("b", 2, due=FUTURE, entry={"finished": False}), Status.NOT_DUE, 80),
        (column("b", 2, due=FUTURE), Status.MARKED, 50),
        (column("b", 2, entry={"finished": False}), Status.MARKED, 50),
        (column("b", None, due=FUTURE, archived=True), Status.MISSING, 40),
        (column("b", None, due=None), Status.NOT_DUE, 80),
        (column("b", None, due=None, collected=True), Status.MISSING, 40),
        (column("b", 0, entry={"waits": True}), Status.WAITING, 80),
        (column("b", 0, entry={"waits": True, "excused": True}), Status.EXCUSED, 80),
        (Column("b", "b", Fraction(10), [Entry(BEN, Fraction(1))]), Status.NOT_SET, 80),
        (Column("b", "b", Fraction(10), [Entry(ADA, None, due=PAST)]), Status.NOT_GRADED, 80),
    ],
)
def test_only_work_that_was_due_and_is_missing_is_a_zero(other, status, total):
    row = ada(column("a", 8), other)
    assert (row.cells[1].status, row.total) == (status, total)
    assert bool(row.waiting) == (status is Status.WAITING)


def test_a_bonus_is_added_to_the_total():
    assert ada(column("a", 10), bonus={ADA: Fraction(3)}).total == 103
    assert ada(column("a", None, due=FUTURE), bonus={ADA: Fraction(3)}).total is None


def book_of(*rosters):
    columns = [
        Column(str(n), f"Set {n}", Fraction(1), [Entry(s, Fraction(1)) for s in roster])
        for n, roster in enumerate(rosters)
    ]
    return Term(columns).gradebook(Scheme(), NOW)


@pytest.mark.parametrize(
    ("later", "same"),
    [
        (Student("1001", "Quill, Ada M."), True),
        (Student("AQ@example.edu", "Ada Quill"), True),
        (Student("1001", "Ada Marsh", ("aq@example.edu",)), True),
        (Student("1001", "Ada Quill", ("new@example.edu",)), True),
        (Student("1001", ""), True),
        (Student("", "Ada Quill", ("aq@example.edu",)), True),
        (Student("1001", "Cleo Vance"), False),
        (Student("1001", "", ("cv@example.edu",)), False),
        (Student("1001", "Ada", ("other@example.edu",)), False),
        (Student("2002", "Ada Quill"), False),
        (Student("2002", "Eve Quill", ("aq@example.edu",)), False),
        (Student("", "Ada Quill"), False),
    ],
)
def test_who_is_the_same_student(later, same):
    for rosters in ([[ADA], [later]], [[later], [ADA]]):
        book = book_of(*rosters)
        assert len(book.rows) == (1 if same else 2)
        assert same or "row of their own" in book.notes[0]


def test_two_who_fit_one_student_are_both_kept_apart():
    later = [Student("1001", "Ada Quill"), Student("aq@example.edu", "Ada Quill")]
    assert len(book_of([ADA], later).rows) == 3


def test_namesakes_and_numbered_sheets_are_never_merged():
    chance = random.Random(1)
    people = [Student(f"{n}", f"Name {n % 5}x", (f"p{n}@example.edu",)) for n in range(30)]
    for _ in range(20):
        columns = []
        for id in "abcd":
            form = chance.choice(
                [
                    lambda s: s,
                    lambda s: Student(s.key, s.name),
                    lambda s: Student(s.email, s.name),
                    lambda s: Student("", s.name),
                    lambda s: Student("", ""),
                ]
            )
            entries = [Entry(form(s), Fraction(s.key)) for s in chance.sample(people, 25)]
            columns.append(Column(id, "Set", Fraction(30), entries))
        rows = Term(columns).gradebook(Scheme(), NOW).rows
        scores = [[cell.entry.score for cell in row.cells if cell.entry] for row in rows]
        assert all(len(set(own)) == 1 for own in scores) and sum(map(len, scores)) == 100
