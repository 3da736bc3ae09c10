import csv
import re

import openpyxl
import pytest

from grader.course.files.answer_files.lines import blank_answer_file
from grader.course.students import Student
from grader.errors import InputError
from grader.jobs.grade import Options, grade
from tests.course.sample_class import FIVE, KEYS, ONE, ROSTERS, THREE, TWO, WELL, SampleClass

TIMED = ("Timestamp", "student", "1a", "1b", "1c", "2a")
LATE = "timezone: America/New_York\ndue: 2026-09-08 17:00\nlate_penalty: 20%\n"


@pytest.fixture
def sample(tmp_path):
    return SampleClass(tmp_path)


def test_keys_earn_full_marks_also_after_a_spreadsheet(tmp_path, cli):
    ids = ["../x", "=1+1", "007", "1-2", "1234567890123456", "-5", "TRUE"]
    name = '<script>#read("x") $a$ =1+1'
    sample = SampleClass(tmp_path, [Student(key, name) for key in ids])
    roster = sample.table([[key, name] for key in ids], ("id", "name"), "roster.csv")
    cli("build", tmp_path / "assignment.yaml", "--roster", roster, "--out", sample.out)
    cli("grade", sample.out, sample.out / "key.csv")
    assert sample.scores() == ["5"] * len(ids)
    assert len(list((sample.out / "feedback").iterdir())) == len(ids)
    for page in (sample.out / "report.html", *(sample.out / "feedback").iterdir()):
        assert "<script>#read" not in page.read_text(encoding="utf-8")

    book = openpyxl.Workbook()
    for row in csv.reader((sample.out / "key.csv").read_text(encoding="utf-8-sig").splitlines()):
        assert not any(re.match(r"[=+@]|-.*[^\d.]", cell) for cell in row)
        book.active.append([float(c) if re.fullmatch(r"-?[\d.]+", c) else c for c in row])
    book.save(tmp_path / "key.xlsx")
    cli("grade", sample.out, tmp_path / "key.xlsx")
    assert (sample.scores(), sample.concerns()) == (["5"] * len(ids), [])


def test_no_submission_is_not_a_zero(sample):
    grade(sample.out, sample.table([[ONE, "1 J", "", "", ""], [TWO, "", "", "", ""]]))
    assert sample.scores() == ["0", "", "", "", ""]
    assert "No answers were received" in (sample.out / f"feedback/{TWO}.html").read_text("utf-8")


def test_an_error_is_carried_forward(sample):
    grade(sample.out, sample.table([[ONE, "-100 J", "-50 J", "-k/r", ""]]))
    assert list(sample.rows("grades.csv")[0].values())[2:] == ["3", "5", "0", "2", "1", "0"]


@pytest.mark.parametrize(
    "name", ["google_forms_direct", "google_forms_via_sheets", "microsoft_forms"]
)
def test_form_exports(sample, name):
    (sample.out / "issued.json").unlink()
    sample.issue(order="ratio.yaml")
    graded = grade(sample.out, ROSTERS / f"{name}.csv")
    assert graded.results[0].parts[0].mark.response == "9.80 m/s^2"
    assert sample.scores() == ["0"] * 5
    assert "repeated submission" in sample.concerns()
    assert not {"unmatched column", "unknown student"} & set(sample.concerns())


def test_a_forms_own_id_is_no_student(tmp_path):
    sample = SampleClass(tmp_path, [Student("1", "Ann", ("a@x.edu",)), Student("2", "Bo")])
    rows = [["1", "", "", "anonymous", "Bo", "-k/r"], ["2", "", "", "anonymous", "", "-k/r"]]
    header = ("ID", "Start time", "Completion time", "Email", "Name", "Q1c")
    grade(sample.out, sample.table(rows, header))
    assert sample.scores() == ["", "1"]
    assert "unknown student" in sample.concerns()


def test_decimal_commas(tmp_path):
    sample = SampleClass(tmp_path, settings="decimal: comma")
    book = openpyxl.Workbook()
    *texts, ratio = sample.right(ONE)
    book.active.append(TIMED[1:])
    book.active.append([ONE, *texts, float(ratio.replace(",", "."))])
    book.save(tmp_path / "answers.xlsx")
    result = grade(sample.out, tmp_path / "answers.xlsx").results[0]
    assert (result.score, result.parts[3].mark.response) == (5, ratio.rstrip("0"))


def test_a_long_table(sample):
    rows = [["student1@example.edu", *pair] for pair in sample.issued.answers(ONE).items()]
    grade(sample.out, sample.table([*rows, [ONE, "9z", "4"]], ("Student", "Part", "Answer")))
    assert (sample.scores()[0], sample.concerns()) == ("5", ["unmatched answer"])


def test_a_folder_of_answer_files(sample):
    folder = sample.folder / "handed-in"
    (folder / "Élève Deux-Müller_77_assignsubmission_file").mkdir(parents=True)
    filled = blank_answer_file(sample.issued, sample.students[0]).replace("1c: ", "1c: -k/r")
    (folder / "anything.txt").write_text(filled, encoding="utf-16")
    (folder / "Élève Deux-Müller_77_assignsubmission_file/a.txt").write_text("1c: -k/r")
    (folder / "three_LATE_5003_881_answers.txt").write_text("1c: k")
    (folder / f"{FIVE}.txt").write_text(filled)
    (folder / "scan.pdf").write_bytes(b"%PDF-1.4")
    (folder / ".DS_Store").write_bytes(b"\0")
    grade(sample.out, folder)
    assert sample.scores() == ["1", "1", "0", "", ""]
    assert sample.concerns() == ["ambiguous student", "unread file", "late in the LMS"]


def test_nothing_is_dropped_in_silence(sample, cli):
    rows = [[ONE, "2-Jan", "#NAME?", "k/(r", "1/2/2026", "hi"], ["999", "-4 J", "", "", "", ""]]
    path = sample.table(rows, ("student", "1a", "1b", "1c", "2a", "Remarks"))
    output = cli("grade", sample.out, path).stdout
    assert sample.concerns() == [
        "unknown student",
        "unmatched column",
        *["changed by a spreadsheet"] * 3,
        "unreadable answer",
    ]
    report = (sample.out / "report.html").read_text(encoding="utf-8")
    for text in ("999", "-4 J", "Remarks", "2-Jan", "k/(r"):
        assert text in output
        assert text in report


@pytest.mark.parametrize(
    ("header", "words"), [(("who", "1a"), "who answered"), (("student", "x"), "is a part")]
)
def test_a_table_that_cannot_be_used_writes_nothing(sample, header, words):
    with pytest.raises(InputError, match=words):
        grade(sample.out, sample.table([[ONE, "1"]], header))
    assert [path.name for path in sample.out.iterdir()] == ["issued.json"]


@pytest.mark.parametrize(("rule", "answer"), [("first", "k"), ("best", "-k/r"), ("last", "r")])
def test_repeats_follow_the_rule_in_order_of_time(sample, rule, answer):
    sent = [(3, "r"), (1, "k"), (2, "-k/r"), (4, "")]
    rows = [[f"2026-09-0{day} 10:00", ONE, "", "", text, ""] for day, text in sent]
    grade(sample.out, sample.table(rows, TIMED), Options(repeats=rule))
    assert grade(sample.out, None).results[0].parts[2].mark.response == answer


def test_lateness_and_extensions(sample):
    sample.issue(settings=f"{LATE}closes: 2026-09-10\nextensions: {{'{THREE}': 2026-09-09}}")
    times = ["2026/09/08 8:59:00 PM GMT", *["2026-09-08 17:01"] * 2, "2026-09-11 00:01", "soon"]
    rows = [[time, key, *sample.right(key)] for time, key in zip(times, KEYS, strict=True)]
    rows.append(["2026-09-09 09:00", ONE, *sample.right(ONE)])
    grade(sample.out, sample.table(rows, TIMED), Options(assume_on_time=True))
    assert sample.scores() == ["5", "4", "5", "0", "5"]
    assert sample.concerns() == ["outside the dates", "unreadable time"]


def test_an_ambiguous_date_is_refused_once_it_matters(sample):
    grade(sample.out, sample.table([["9/8/2026 18:00", ONE, *sample.right(ONE)]], TIMED))
    sample.issue(settings=LATE)
    with pytest.raises(InputError, match="--dates"):
        grade(sample.out, None)
    assert grade(sample.out, None, Options(dates="dmy")).results[0].score == 5
    assert grade(sample.out, None, Options(dates="mdy")).results[0].score == 4


@pytest.mark.parametrize("name", ["answers.csv", "late.csv"])
def test_a_late_file_adds_to_the_earlier_one(sample, name):
    first = [[ONE, *sample.right(ONE)], [TWO, "", "", "-k/r", ""], ["999", "1", "", "", ""]]
    grade(sample.out, sample.table(first))
    late = [[ONE], [TWO, "", "", "", sample.right(TWO)[3]], [THREE, *sample.right(THREE)]]
    assert grade(sample.out, sample.table(late, name=name)).kept == 1
    assert sample.scores() == ["5", "2", "5", "", ""]
    assert sample.concerns() == ["unknown student"]
    grade(sample.out, sample.folder / name, Options(fresh=True))
    assert sample.scores() == ["", "1", "5", "", ""]


def test_a_corrected_row_replaces_the_old_and_says_what_it_clears(sample):
    grade(sample.out, sample.all_right())
    grade(sample.out, sample.table([[ONE, *sample.right(ONE)[:3], ""]]))
    assert sample.changes() == [(ONE, "2a", "1", "0"), (ONE, "total", "5", "4")]
    assert sample.concerns() == [*["no longer in the file"] * 4, "replaced answers"]


def test_an_edited_copy_of_a_forms_export_replaces_it(sample):
    grade(sample.out, sample.table([["2026-09-28 10:00:30", ONE, "", "", "-k/(r", ""]], TIMED))
    edited = [["9/28/2026 10:00", ONE, "", "", "-k/r", ""]]
    grade(sample.out, sample.table(edited, TIMED, "edited.csv"))
    assert (sample.scores()[0], sample.concerns()) == ("1", [])


def test_a_trial_with_the_keys_is_nobodys_submission(sample):
    keys = sample.all_right(name="out/key.csv")
    assert grade(sample.out, keys).trial
    assert not grade(sample.out, sample.table([[ONE, "", "", "-k/r", ""]])).changes
    assert sample.scores() == ["1", "", "", "", ""]
    grade(sample.out, keys)
    assert sample.scores() == ["5"] * 5
    grade(sample.out, None)
    assert sample.scores() == ["1", "", "", "", ""]


def test_regrading_lists_what_a_fixed_key_changes(sample):
    grade(sample.out, sample.table([[ONE, "", "", "-k/r", ""], [TWO, "", "", "k/r", ""]]))
    sample.issue(well=WELL.replace("formula: -k/r", "formula: k/r"))
    grade(sample.out, None)
    assert [change for change in sample.changes() if change[1] == "1c"] == [
        (ONE, "1c", "1", "0"),
        (TWO, "1c", "0", "1"),
    ]
    assert not grade(sample.out, None).changes


def test_a_mark_that_was_kept_stays_kept(sample):
    grade(sample.out, sample.table([[ONE, "", "", "-k/r", ""], [TWO, "", "", "k/r", ""]]))
    sample.issue(well=WELL.replace("formula: -k/r", "formula: k/r"))
    grade(sample.out, None, Options(never_lower=True))
    grade(sample.out, sample.all_right([THREE], "late.csv"))
    assert sample.scores() == ["1", "1", "5", "", ""]


def test_dropping_a_part(sample):
    grade(sample.out, sample.table([[ONE, "", "", "-k/r", ""], [TWO, *sample.right(TWO)]]))
    graded = grade(sample.out, None, Options(drop=("1(c)",), never_lower=True))
    assert [(float(r.score), r.out_of) for r in graded.results[:2]] == [(0.8, 4), (4, 4)]
    assert not grade(sample.out, None).changes
    grade(sample.out, None, Options(restore=("1c",)))
    assert sample.scores()[:2] == ["1", "5"]
    with pytest.raises(InputError, match="no part '1'"):
        grade(sample.out, None, Options(drop=("1",)))


def test_overrides_drops_and_answers_survive_a_reordering(sample):
    answers = sample.all_right([ONE, TWO])
    grade(sample.out, answers, Options(drop=("1c",)))
    with (sample.out / "overrides.csv").open("a") as file:
        file.write("100001,1b,0.5,No working, sorry\nstudent3@example.edu,total,3,On paper\n")
    grade(sample.out, None)
    assert sample.scores() == ["2.5", "4", "3", "", ""]
    sample.issue(order="ratio.yaml, well.yaml")
    for responses in (None, answers):
        assert not grade(sample.out, responses).changes
        assert sample.rows("grades.csv")[0]["2b"] == "0.5"
    assert "No working, sorry" in (sample.out / f"feedback/{ONE}.html").read_text("utf-8")


@pytest.mark.parametrize("row", ["999,1a,1", f"{ONE},7a,1", f"{ONE},1a,5", f"{ONE},1a,lots"])
def test_a_faulty_override_is_refused_with_its_row(sample, row):
    (sample.out / "overrides.csv").write_text(f"student,part,points\n{row}\n")
    with pytest.raises(InputError, match=r"overrides\.csv, row 2"):
        grade(sample.out, sample.all_right())


def test_a_renamed_part_is_found_by_its_label(sample):
    answers = sample.all_right()
    grade(sample.out, answers)
    (sample.out / "issued.json").unlink()
    sample.issue(well=WELL.replace("law:", "rule:"))
    grade(sample.out, None)
    assert sample.concerns() == ["unmatched answer"] * 5
    grade(sample.out, answers)
    assert (sample.scores(), sample.concerns()) == (["5"] * 5, [])


def test_the_folder_of_keys_is_not_read_as_answers(sample):
    for folder in (sample.out, sample.folder):
        with pytest.raises(InputError, match="holds the sheets"):
            grade(sample.out, folder)


def test_an_export_is_not_overwritten_by_the_grades(sample):
    with pytest.raises(InputError, match="LMS's export"):
        grade(sample.out, sample.all_right(), Options(gradebook=sample.out / "grades.csv"))


def test_a_record_of_another_format_is_left_alone(sample):
    (sample.out / "grading.json").write_text('{"format": 2}')
    with pytest.raises(InputError, match="later orbitset"):
        grade(sample.out, sample.all_right())


def test_the_command_fills_in_a_gradebook(sample, cli):
    export = ROSTERS / "brightspace_gradebook.csv"
    output = cli("grade", sample.out, sample.all_right(), "--gradebook", export).stdout
    assert "5 scores out of 10" in output
    assert (sample.out / f"upload-{export.name}").read_bytes().count(b",10,#") == 5
    cli("grade", sample.out, "--column", "x", status=2)


@pytest.mark.parametrize(("settings", "score"), [("", "1"), ("feedback: never", "0")])
def test_the_default_for_repeats_follows_the_feedback_rule(sample, settings, score):
    grade(sample.out, sample.table([[ONE, "", "", "-k/r", ""], [ONE, "", "", "k", ""]]))
    sample.issue(settings=settings)
    graded = grade(sample.out, None)
    assert sample.scores()[0] == score
    assert "--repeats" in graded.notes[0].message


def test_the_instructor_is_told_of_each_mark_that_the_last_answer_would_change(sample, cli):
    rows = [[ONE, "", "", "-k/r", ""], [ONE, "", "", "k", ""]]
    rows += [[KEYS[1], "", "", "k", ""], [KEYS[1], "", "", "-k/r", ""]]  # the last is the best
    output = cli("grade", sample.out, sample.table(rows)).output
    assert "if the last counted: 1.\nTo count the last, add --repeats last." in output
    (note,) = (row for row in sample.rows("review.csv") if row["concern"] == "best answer or last")
    assert (note["student"], note["part"]) == (ONE, "1c")
    assert "earns 1. With --repeats last, the mark would be 0." in note["message"]
    for choice, scores in (("best", ["1", "1"]), ("last", ["0", "1"])):
        assert "--repeats" not in cli("grade", sample.out, "--repeats", choice).output
        assert sample.scores()[:2] == scores


def test_a_record_that_names_no_rule_for_repeats_keeps_the_last_answer(sample):
    rows = [[ONE, "", "", "-k/r", ""], [ONE, "", "", "k", ""]]
    grade(sample.out, sample.table(rows), Options(repeats="last"))
    assert "repeats" not in (sample.out / "grading.json").read_text()
    assert not grade(sample.out, None).changes
    grade(sample.out, sample.table(rows), Options(fresh=True))
    assert sample.scores()[0] == "1"


def test_an_unreadable_last_answer_is_listed_and_displaces_nothing(sample):
    sample.issue(settings="feedback: never")
    rows = [[ONE, "", "", "-k/r", sample.right(ONE)[3]], [ONE, "", "", "((", "2-Jan"]]
    notes = grade(sample.out, sample.table(rows)).notes
    assert sample.scores()[0] == "2"
    assert [n.answer for n in notes if "earlier answer counts" in n.message] == ["2-Jan", "(("]


def test_only_a_table_is_suspected_of_spreadsheet_damage(sample):
    (sample.out / "issued.json").unlink()
    sample.issue(well=f"{WELL}  t: {{ask: Find the time., value: 5550*unit(s), unit: s}}\n")
    rows = [[ONE, "1:32:30", "1:32:30"], [TWO, "", "1:32:30 AM"]]
    grade(sample.out, sample.table(rows, ("student", "1a", "1d")))
    (sample.folder / "mine.txt").write_text(f"student: {THREE}\n1d: 1:32:30\n2a: 1/2/2026")
    grade(sample.out, sample.folder / "mine.txt")
    assert sample.scores()[:3] == ["1", "0", "1"]
    damaged = [r for r in sample.rows("review.csv") if "spreadsheet" in r["concern"]]
    assert [(row["student"], row["part"]) for row in damaged] == [(ONE, "1a"), (TWO, "1d")]
