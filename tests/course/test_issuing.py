import json
import shutil
from datetime import datetime
from fractions import Fraction

import pytest

from grader import InputError
from grader.course.assignment.issued import Issued
from grader.course.students import Student
from grader.jobs.build import issue

CLASS = [Student(f"s{n}", f"Student {n}", (f"s{n}@example.edu",)) for n in range(6)]
ASSIGNMENT = "format: 1\ntitle: Set\nseed: one\nproblems: [comet.yaml]\n"


@pytest.fixture
def folder(tmp_path, examples):
    shutil.copy(examples / "comet.yaml", tmp_path)
    (tmp_path / "set.yaml").write_text(ASSIGNMENT)
    return tmp_path


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new))


def test_the_record_reads_back_whole_without_the_files(folder):
    issued = issue(folder / "set.yaml", CLASS)
    shutil.rmtree(folder)
    again = Issued.from_json(issued.to_json())
    assert again.to_json() == issued.to_json()
    assert again.students == issued.students
    assert again.answers("s1") == issued.answers("s1")


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: text[:-40], "not whole JSON"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "later orbitset"),
        (lambda text: text.replace('"r_p": "', '"r_q": "', 1), "givens of s0"),
        (lambda text: json.dumps([1]), "damaged"),
    ],
)
def test_a_damaged_record_is_named(folder, damage, words):
    with pytest.raises(InputError, match=words):
        Issued.from_json(damage(issue(folder / "set.yaml", CLASS).to_json()))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("A comet orbits", "An asteroid orbits"),
        ("to: 40.0", "to: 90.0"),
        ("given:\n", "given:\n  m: {from: 1, to: 9, unit: kg}\n"),
        ("(r_p + r_a)/2\n", "(r_p + r_a)/2.5\n"),
    ],
)
def test_an_edit_keeps_the_issued_numbers(folder, old, new):
    first = issue(folder / "set.yaml", CLASS)
    edit(folder / "comet.yaml", old, new)
    second = issue(folder / "set.yaml", CLASS, first)
    for student in CLASS:
        before, after = (i.draws[student.key]["comet"].givens for i in (first, second))
        assert before.items() <= after.items()


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("comet.yaml", "from: 8.0, to: 40.0", "from: 41.0, to: 50.0"),
        ("comet.yaml", "r_a > 8*r_p", "r_a > 90*r_p"),
        ("comet.yaml", "unit: M_sun", "unit: M_earth"),
        ("comet.yaml", "r_a", "r_far"),
        ("comet.yaml", "format: 1", "format: 1\nid: another"),
        ("set.yaml", "seed: one", "seed: two"),
    ],
)
def test_an_edit_that_would_invalidate_a_sheet_is_refused(folder, file, old, new):
    first = issue(folder / "set.yaml", CLASS)
    edit(folder / file, old, new)
    with pytest.raises(InputError, match="--reissue"):
        issue(folder / "set.yaml", CLASS, first)


def test_options_may_be_reworded_but_not_moved(folder):
    options = "[{text: Yes, right: true}, No]"
    edit(folder / "comet.yaml", "parts:\n", f"parts:\n  q: {{ask: Bound, choice: {options}}}\n")
    first = issue(folder / "set.yaml", CLASS)
    edit(folder / "comet.yaml", "No]", "Never]")
    second = issue(folder / "set.yaml", CLASS, first)
    assert second.draws == first.draws
    edit(
        folder / "comet.yaml",
        "[{text: Yes, right: true}, Never]",
        "[Never, {text: Yes, right: true}]",
    )
    with pytest.raises(InputError, match="letters"):
        issue(folder / "set.yaml", CLASS, second)


def test_picks_are_distinct_and_ignore_the_order_of_the_list(folder):
    picks = ["{pick: 2, topic: kepler-laws}", "{pick: 1, topic: kepler-laws, level: introductory}"]
    chosen = []
    for entries in (picks, picks[::-1]):
        (folder / "set.yaml").write_text(ASSIGNMENT.replace("comet.yaml", ", ".join(entries)))
        chosen.append({problem.id for problem in issue(folder / "set.yaml", CLASS[:1]).problems})
    assert chosen[0] == chosen[1]
    assert len(chosen[0]) == 3


def test_keys_with_decimal_commas_earn_full_marks(folder):
    vector = "  w: {ask: w, value: '(r_p, r_a, 0*r_a)', unit: au}\n"
    edit(folder / "comet.yaml", "parts:\n", f"parts:\n{vector}  h: {{ask: h, formula: 0.125*M}}\n")
    (folder / "set.yaml").write_text(f"{ASSIGNMENT}decimal: comma\n")
    issued = issue(folder / "set.yaml", CLASS)
    answers = issued.answers("s0")
    assert "." not in "".join(answers.values())
    assert sum(mark.points for mark in issued.mark("s0", answers).values()) == issued.points


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("due: 2027-02-05 17:00", "no time zone"),
        ("due: next Friday\ntimezone: UTC", "not a time"),
        ("timezone: Pariss", "Europe/Paris"),
        ("due: 2027-03-14 02:30\ntimezone: America/New_York", "clocks change"),
        ("closes: 2027-02-01\ndue: 2027-02-05\ntimezone: UTC", "comes before"),
        ("late_penalty: 10%", "needs a due time"),
        ("late_penalty: 10\ndue: 2027-02-05\ntimezone: UTC", "20%"),
        ("solutions: after_due\nlate_penalty: 5%\ndue: 2027-02-05\ntimezone: UTC", "closes"),
        ("extensions: {s7x: 2027-02-09}\ndue: 2027-02-05\ntimezone: UTC", "No student"),
        ("due: 5 Feb. 2027\ntimezone: UTC", "'5 Feb. 2027' is not a time.\n  Fix: Write it like"),
        ("papers: a4", "Did you mean 'paper'?"),
        ("templates: absent", "no folder"),
    ],
)
def test_faulty_settings_are_refused_at_their_line(folder, lines, words):
    (folder / "set.yaml").write_text(f"{ASSIGNMENT}{lines}\n")
    with pytest.raises(InputError) as error:
        issue(folder / "set.yaml", CLASS)
    assert error.value.place.endswith("set.yaml:5")
    assert words in str(error.value)


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("comit.yaml", "neither a file"),
        ("comet.yaml, ./comet.yaml", "twice"),
        ("{pick: 1, topic: kepler-law}", "kepler-laws"),
        ("{pick: 99, topic: kepler-laws}", "Pick fewer"),
    ],
)
def test_faulty_entries_are_refused(folder, entry, words):
    edit(folder / "set.yaml", "comet.yaml", entry)
    with pytest.raises(InputError, match=words):
        issue(folder / "set.yaml", CLASS)


@pytest.mark.parametrize(
    ("student", "time", "factor"),
    [
        (0, "2027-02-05T22:00:00", 1),
        (0, "2027-02-05T22:01:00", Fraction(9, 10)),
        (0, "2027-02-06T22:01:00", Fraction(8, 10)),
        (0, "2027-02-08T22:01:00", 0),
        (1, "2027-02-10T22:00:00", 1),
        (1, "2027-02-13T22:00:00", Fraction(7, 10)),
    ],
)
def test_late_work_and_extensions(folder, student, time, factor):
    (folder / "set.yaml").write_text(
        f"{ASSIGNMENT}timezone: America/New_York\ndue: 2027-02-05 17:00\n"
        "closes: 2027-02-08 17:00\nlate_penalty: 10% per day\n"
        "extensions: {S1@example.edu: 2027-02-10 17:00}\n"
    )
    issued = Issued.from_json(issue(folder / "set.yaml", CLASS).to_json())
    rules, at = (
        issued.settings.rules.for_student(CLASS[student]),
        datetime.fromisoformat(f"{time}+00:00"),
    )
    assert rules.late_factor(at) == factor
    assert rules.is_open(at) == bool(factor) != rules.shows_solutions(at)


@pytest.mark.parametrize(
    ("parts", "refused"),
    [
        ("a: One, z: Second", True),
        ("a: One, b: New, c: Two", True),
        ("a: One, c: New, b: Two", False),
        ("a: First, b: Second", False),
        ("b: Two", False),
    ],
)
def test_an_issued_part_keeps_its_name(folder, parts, refused):
    def write(parts):
        entries = (part.split(": ") for part in parts.split(", "))
        lines = "".join(f"  {name}: {{ask: {ask}, value: 2}}\n" for name, ask in entries)
        (folder / "comet.yaml").write_text(f"format: 1\ntitle: T\ntext: t\nparts:\n{lines}")

    write("a: One, b: Two")
    issued = issue(folder / "set.yaml", CLASS)
    write(parts)
    if refused:
        with pytest.raises(InputError, match="Part b was issued"):
            issue(folder / "set.yaml", CLASS, issued)
    else:
        assert len(issue(folder / "set.yaml", CLASS, issued).parts) == parts.count(":")
