"""What students hand in, as an LMS or a form gives it to the instructor."""

import csv
import io
import os
import random
import re
import zipfile
from dataclasses import replace

import pytest

from grader.course.files.answer_files.lines import blank_answer_file
from grader.course.files.responses.downloads import contents
from grader.course.files.responses.reading import read_responses
from grader.course.students import Student
from grader.errors import InputError
from grader.jobs.grade import Options, grade
from tests.course.sample_class import SampleClass

ADA = Student("1001", "Ada Quill", ("aquill@example.edu", "340501"))
BEN = Student("1002", "Ben Marsh", ("b_marsh@example.edu", "340502"))
CLEO = Student("1003", "Cleo O'Vance", ("cvance@example.edu", "340503"))
SAMS = [Student(f"100{n}", "Sam Park", (f"sam{n}@example.edu", f"34050{n}")) for n in (4, 5)]
SHEETS = [Student(f"{number:03}", "") for number in (1, 2, 3)]
DUE = "timezone: America/New_York\ndue: 2026-10-15 17:00\nlate_penalty: 10% per day\n"
RIGHT, WRONG = "1c: -k/r\n", "1c: k\n"
TIMED = ("타임스탬프", "student", "1c")
NAMED = ("student", "name", "email", "1c")


@pytest.fixture
def course(tmp_path):
    return SampleClass(tmp_path, [ADA, BEN, CLEO], DUE)


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def as_zip(course, files):
    (course.folder / "download.zip").write_bytes(zipped(files))
    return course.folder / "download.zip"


def as_folder(course, files):
    for name, content in files.items():
        path = course.folder / "download" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    return course.folder / "download"


@pytest.mark.parametrize("pack", [as_zip, as_folder])
@pytest.mark.parametrize(
    "files",
    [
        {"1002.txt": RIGHT},
        {"Ben Marsh_1001_assignsubmission_file/hw.txt": RIGHT},
        {"Set 1/Ben Marsh_7_assignsubmission_file_/1001.txt": RIGHT},
        {"Ben Marsh_7_assignsubmission_onlinetext_onlinetext.html": f"<p>{RIGHT}</p>"},
        {"marshben_340502_2001_hw.zip": zipped({"set/a.txt": RIGHT})},
        {"marshben_1001_text.html": f"<!DOCTYPE html><h1></h1><p>{RIGHT}</p>"},
        {"1001-777 - Ben Marsh - Oct 14, 2026 915 PM/hw.txt": RIGHT, "index.html": "<p>"},
        {"1001-777 - Ben Marsh - 14 October 2026 2115 - hw.txt": RIGHT},
        {
            "Set_1_b_marsh_attempt_2026-10-14-16-20-00.txt": "Name: Ben Marsh (b_marsh)\n\n"
            f"Submission Field:\n<p>{RIGHT}</p>\n\nComments:\nNone\n"
        },
        {"Set 1/Marsh, Ben(b_marsh)/Submission attachment(s)/a.txt": RIGHT},
        {
            "export/submission_1001/a.txt": RIGHT,
            "export/submission_metadata.yml": "submission_1001:\n  :submitters:\n  - :name: B\n"
            "    :sid: '1002'\n  :created_at: 2026-10-15 13:59:00.123456000 -07:00\n",
        },
    ],
    ids=lambda files: next(iter(files)),
)
def test_a_download_is_marked_as_it_comes(course, pack, files):
    grade(course.out, pack(course, files))
    assert (course.scores(), course.concerns()) == (["", "1", ""], [])


@pytest.mark.parametrize("line", ["student: 1001", "email: aquill@example.edu", "name: Ada Quill"])
@pytest.mark.parametrize(
    "name",
    [
        "ovancecleo_340503_2003_hw.txt",
        "Cleo OVance_3_assignsubmission_file/1001.txt",
        "Zed Other_9_assignsubmission_file/hw.txt",
        "Participant_9_assignsubmission_file_hw.txt",
        "4-7 - Cleo O'Vance - Oct 14, 2026 915 PM/hw.txt",
        "Set 1_cvance_attempt_2026-10-14-16-20-00_hw.txt",
        "hw_1003.txt",
        "loose.txt",
    ],
)
def test_a_typed_id_never_replaces_a_classmates_upload(course, name, line):
    files = {"Ada Quill_1_assignsubmission_file/hw.txt": RIGHT, name: f"{line}\n{WRONG}"}
    graded = grade(course.out, as_zip(course, files), Options(repeats="last"))
    assert course.scores() == ["1", "", ""]
    assert [(note.place, note.is_unmarked) for note in graded.notes] == [(name, True)]


@pytest.mark.parametrize(
    ("students", "sender"),
    [
        (SAMS, "Sam Park"),
        ([ADA, SAMS[1]], "Lee Park"),
        ([Student("1001", ""), Student("1005", "")], "Zed Other"),
        ([ADA, SAMS[1]], ""),
    ],
)
def test_an_id_that_the_lms_cannot_confirm_is_listed_until_it_is_trusted(
    tmp_path, cli, students, sender
):
    course = SampleClass(tmp_path, students)
    name = f"{sender}_5_assignsubmission_file/a.txt"
    download = as_zip(course, {name: f"student: 1005\n1a: {course.right('1005')[0]}"})
    assert "--trust-typed-ids" in cli("grade", course.out, download).stdout
    assert (course.scores(), course.concerns()) == (["", ""], ["ambiguous student"])
    cli("grade", course.out, download, "--trust-typed-ids")
    cli("grade", course.out)
    assert (course.scores(), course.concerns()) == (["", "1"], ["assumption"])


@pytest.mark.parametrize("file", ["a.txt", "Ada Quill_1_assignsubmission_file_a.txt"])
def test_a_groups_upload_is_not_given_to_whomever_it_names(course, file):
    members = "".join(f"  - :name: {s.name}\n    :sid: '{s.key}'\n" for s in (BEN, CLEO))
    files = {
        "submission_metadata.yml": f"submission_7:\n  :submitters:\n{members}",
        f"submission_7/{file}": f"student: 1001\n{RIGHT}",
    }
    grade(course.out, as_zip(course, files))
    assert (course.scores(), course.concerns()) == (["", "", ""], ["unknown student"])


@pytest.mark.parametrize(
    ("known", "other"),
    [
        ("marshben_340502_2001_a.txt", "otherzed_77_88_a.txt"),
        ("Ben_Marsh_2_assignsubmission_file/a.txt", "Zed_Other_9_assignsubmission_file/1001.txt"),
        (
            "Set_1_b_marsh_attempt_2026-10-14-16-20-00_a.txt",
            "Set_1_j_aquill_attempt_2026-10-14-16-20-00_a.txt",
        ),
    ],
)
def test_an_oddly_named_stranger_gives_an_absent_student_no_mark(course, known, other):
    files = {known: RIGHT, other: f"student: 1001\n{RIGHT}"}
    graded = grade(course.out, as_zip(course, files))
    assert course.scores() == ["", "1", ""]
    assert [(note.place, note.is_unmarked) for note in graded.notes] == [(other, True)]


def test_trusted_ids_tell_namesakes_apart_unless_both_give_one(tmp_path):
    trust = Options(trust_typed_ids=True)
    course = SampleClass(tmp_path, SAMS)
    first, second = (f"Sam Park_{n}_assignsubmission_file/a.txt" for n in (5, 6))
    grade(course.out, as_zip(course, {first: f"student: 1005\n{RIGHT}", second: RIGHT}), trust)
    assert (course.scores(), course.concerns()) == (["", "1"], ["ambiguous student", "assumption"])
    grade(course.out, as_zip(course, {second: f"student: 1005\n{WRONG}"}), trust)
    assert course.scores() == ["", "1"]


def test_a_second_account_with_a_students_name_replaces_nothing(course):
    grade(course.out, as_zip(course, {"Ada Quill_1_assignsubmission_file_a.txt": RIGHT}))
    grade(course.out, as_zip(course, {"Ada Quill_2_assignsubmission_file_a.txt": WRONG}))
    assert course.scores() == ["1", "", ""]
    assert "ambiguous student" in course.concerns()


@pytest.mark.parametrize("inside", ["", "a.txt"])
def test_one_students_folder_is_still_theirs(course, inside):
    name = "Ben Marsh_2_assignsubmission_file"
    folder = as_folder(course, {f"{name}/a.txt": f"student: 1001\n{RIGHT}"})
    grade(course.out, folder / name / inside)
    assert (course.scores(), course.concerns()) == (["", "", ""], ["ambiguous student"])


def test_the_last_file_is_the_last_in_time(course):
    files = {
        "4-7 - Ada Quill - Oct 9, 2026 1022 AM/hw.txt": WRONG,
        "4-7 - Ada Quill - Oct 14, 2026 915 PM/hw.txt": RIGHT,
        "1002.txt": WRONG,
        "1002 (1).txt": RIGHT,
        "1003.txt": RIGHT,
        "1003.txt~": WRONG,
    }
    folder = as_folder(course, files)
    graded = grade(course.out, folder, Options(repeats="last"))
    assert course.scores() == ["1", "1", "1"]
    listed = [(note.concern.value, note.place) for note in graded.notes[:2]]
    assert listed == [("unread file", "1003.txt~"), ("unknown order", "1002 (1).txt")]
    os.utime(folder / "1002 (1).txt", (1e9, 1e9))
    grade(course.out, folder)
    assert course.scores() == ["1", "0", "1"]


def test_lateness_in_a_files_name(course):
    files = {
        "quillada_LATE_340501_2001_hw.txt": RIGHT,
        "Set 1_b_marsh_attempt_2026-10-18-16-20-00_hw.txt": RIGHT,
        "4-7 - Cleo O'Vance - Oct 15, 2026 501 PM/hw.txt": RIGHT,
    }
    grade(course.out, as_folder(course, files))
    assert (course.scores(), course.concerns()) == (["1", "0.7", "0.9"], ["late in the LMS"])


def test_afternoons_and_the_last_minute(course):
    rows = [
        ["2026. 10. 15 오후 11:30:00", "1001", "-k/r"],
        ["2026-10-15 16:00:30 CDT", "1002", "-k/r"],
        ["2026/10/15 下午 2:00:00", "1003", "-k/r"],
        ["2026/10/15 上午 11:00:00", "1003", "k"],
    ]
    grade(course.out, course.table(rows, TIMED), Options(repeats="last"))
    assert course.scores() == ["0.9", "1", "1"]


def test_an_unread_time_stops_grading_only_if_it_decides_a_mark(course):
    grade(course.out, course.table([["soon", "1001", "k"]], TIMED))
    assert course.concerns() == ["missing column", "unreadable time"]
    table = course.table([["soon", "1001", "-k/r"]], TIMED)
    with pytest.raises(InputError, match=r"row 2: 'soon' .* Ada Quill"):
        grade(course.out, table)
    grade(course.out, table, Options(assume_on_time=True))
    assert grade(course.out, None).results[0].score == 1
    course.issue()  # with no due time, only the order is in doubt
    rows = [["soon", "1002", "-k/r"], ["2026-10-15 10:00", "1002", "k"]]
    with pytest.raises(InputError, match="Ben Marsh"):
        grade(course.out, course.table(rows, TIMED), Options(repeats="last"))


@pytest.mark.parametrize("day", ["2026-10-15", "Oct 15, 2026", "15.10.2026", "2026年10月15日"])
def test_a_date_with_no_time_stops_grading_only_if_the_hour_decides_a_mark(course, day):
    rows = [["2026-10-14", "1001", answer] for answer in ("k", "-k/r")]
    grade(course.out, course.table(rows, TIMED), Options(repeats="last"))
    assert course.scores() == ["1", "", ""] and "unreadable time" not in course.concerns()
    with pytest.raises(InputError, match=r"no time of day.*Ada Quill"):
        grade(course.out, course.table([*rows, ["2026-10-14 12:00", "1001", "k"]], TIMED))
    table = course.table([[day, "1002", "-k/r"]], TIMED)
    with pytest.raises(InputError, match=r"no time of day.*Ben Marsh"):
        grade(course.out, table)
    grade(course.out, table, Options(assume_on_time=True))
    assert course.scores()[1] == "1" and "unreadable time" in course.concerns()


@pytest.mark.parametrize(
    ("title", "ours", "marked"),
    [
        ("Set 2", False, False),
        ("Homework 5", False, False),
        ("Set 11", True, False),
        ("Practice", True, False),
        ("Set 1", True, True),
        ("SET 1 by Ada, 2026", True, True),
        ("my answers for PHYS 101", False, True),
        ("Problem 2", False, True),
    ],
)
def test_another_assignments_file_is_listed(course, title, ours, marked):
    blank = blank_answer_file(course.issued, ADA).replace("1c: ", RIGHT)
    rest = blank.partition("\n")[2] if ours else f"student: 1001\n{RIGHT}"
    grade(course.out, as_folder(course, {"a.txt": f"# {title}\n{rest}"}) / "a.txt")
    expected = ("1", []) if marked else ("", ["another assignment"])
    assert (course.scores()[0], course.concerns()) == expected


@pytest.mark.parametrize("blanked", [[], [["1002"]]])
def test_a_student_who_has_left_a_file_is_named(course, blanked):
    grade(course.out, course.table([["1002", "-k/r"]], ("student", "1c")))
    graded = grade(course.out, course.table([*blanked, ["1003", "-k/r"]], ("student", "1c")))
    note = graded.notes[0]
    assert (note.concern.value, note.student) == ("no longer in the file", "1002")
    assert "1003" in note.message


@pytest.mark.parametrize("together", [True, False])
def test_two_names_on_a_numbered_sheet_clash_until_one_is_corrected(tmp_path, together):
    course = SampleClass(tmp_path, SHEETS)
    ada, ben = ["001", ADA.name, ADA.email, "-k/r"], ["1", BEN.name, BEN.email, "k"]
    if not together:
        grade(course.out, course.table([ada], NAMED, "first.csv"))
    grade(course.out, course.table([ada, ben] if together else [ben], NAMED))
    first = course.rows("grades.csv")[0]
    assert (first["name"], first["score"]) == ("Ada Quill / Ben Marsh", "")
    assert course.concerns().count("two names on one sheet") == 2

    export = tmp_path / "export.csv"
    export.write_text(f"Email address,Set 1 (Real)\n{BEN.email},-\n{ADA.email},-\n")
    corrected = course.table([["002", *ben[1:]]], NAMED, "corrected.csv")
    graded = grade(course.out, corrected, Options(gradebook=export))
    names = [(row["name"], row["score"]) for row in course.rows("grades.csv")]
    assert names == [(ADA.name, "1"), (BEN.name, "0"), ("", "")]
    filled = list(csv.reader(io.StringIO(graded.gradebook.data.decode())))[1:]
    assert [(row[0], float(row[1])) for row in filled] == [(BEN.email, 0), (ADA.email, 1)]


def test_a_clashing_sheet_is_not_listed_as_missing(tmp_path, cli):
    course = SampleClass(tmp_path, SHEETS)
    table = course.table([["001", one.name, one.email, "k"] for one in (ADA, BEN)], NAMED)
    output = cli("grade", course.out, table).stdout
    missing = output.partition("No submission")[2].partition("To review")[0]
    assert "002" in missing and "001" not in missing
    report = (course.out / "report.html").read_text(encoding="utf-8")
    assert ADA.name not in report.partition("No submission")[2].partition("</p>")[0]
    assert report.count(">no submission<") == 2 and "not marked: two names" in report


def test_one_person_may_write_their_name_in_two_ways(tmp_path):
    course = SampleClass(tmp_path, SHEETS)
    rows = [["001", name, "", "-k/r"] for name in ("ada", "Quill, Ada", "")]
    grade(course.out, course.table(rows, NAMED))
    assert course.scores() == ["1", "", ""]


def test_feedback_goes_back_under_moodles_own_names(course):
    files = {
        "Ada Quill_4_assignsubmission_file/a.txt": RIGHT,
        "Ben Marsh_5_assignsubmission_file_a.txt": WRONG,
    }
    grade(course.out, as_zip(course, files))
    grade(course.out, None)
    with zipfile.ZipFile(course.out / "feedback.zip") as archive:
        assert {name: archive.read(name) for name in archive.namelist()} == {
            name.replace("a.txt", "feedback.html"): (
                course.out / f"feedback/{key}.html"
            ).read_bytes()
            for name, key in zip(files, ("1001", "1002"), strict=True)
        }
    grade(course.out, course.table([["1001", "k"]], ("student", "1c")), Options(fresh=True))
    assert not (course.out / "feedback.zip").exists()


def test_a_zip_has_limits(course, monkeypatch):
    files = {"../1001.txt": RIGHT, "1002.txt": RIGHT, "1003.txt": RIGHT + " " * 2_000_000}
    path = as_zip(course, files)
    grade(course.out, path)
    assert (course.scores(), course.concerns()) == (["", "1", ""], ["unread file"] * 2)
    assert not list(course.folder.parent.glob("1001.txt"))
    for limit in ("MAX_FILES", "MAX_TOTAL", "MAX_ZIP"):
        with monkeypatch.context() as patch, pytest.raises(InputError, match="than"):
            patch.setattr(contents, limit, 2)
            grade(course.out, path)
    path.write_bytes(path.read_bytes()[:-30])
    with pytest.raises(InputError, match="damaged"):
        grade(course.out, path)


@pytest.mark.parametrize("text", ["student: 1002\r1c: -k/r\r", "\ufeffstudent: 1002\n1c: -k/r"])
def test_a_single_answer_file_is_not_taken_for_a_table(course, text):
    grade(course.out, as_folder(course, {"a.txt": text}) / "a.txt")
    assert course.scores() == ["", "1", ""]


@pytest.mark.parametrize(
    ("heading", "time", "codec"),
    [
        ("타임스탬프", "2026. 10. 15 오후 11:30:00", "cp949"),
        ("时间戳记", "2026/10/15 下午 11:30:00", "gbk"),
        ("タイムスタンプ", "2026/10/15 午後11:30:00", "cp932"),
    ],
)
def test_a_native_table_in_its_code_page(course, heading, time, codec):
    table = f"{heading},student,1c\n{time},1001,-k/r\n".encode(codec)
    grade(course.out, as_folder(course, {"a.csv": table}) / "a.csv")
    assert course.scores() == ["0.9", "", ""]


def test_a_forms_table_may_come_in_a_zip(course):
    grade(course.out, as_zip(course, {"Set 1.csv": "student,1c\n1002,-k/r\n"}))
    assert course.scores() == ["", "1", ""]


def test_the_encoding_may_be_named(tmp_path):
    course = SampleClass(tmp_path, [Student("1", "Ян Ли")])
    files = {"a.txt": f"name: Ян Ли\n{RIGHT}".encode("koi8_r")}
    grade(course.out, as_zip(course, files), Options(encoding="koi8-r"))
    assert course.scores() == ["1"]
    overrides = "student,part,points\nЯн Ли,total,4\n"
    (course.out / "overrides.csv").write_bytes(overrides.encode("koi8_r"))
    grade(course.out, None, Options(encoding="koi8-r"))
    assert course.scores() == ["4"]


def test_a_student_who_dropped_is_listed_only_with_work(tmp_path):
    course = SampleClass(tmp_path, [ADA, BEN, CLEO])
    course.students = [ADA, replace(BEN, dropped=True), replace(CLEO, dropped=True)]
    course.issue()
    graded = grade(course.out, as_zip(course, {"1003.txt": RIGHT}))
    assert [result.student.key for result in graded.results] == ["1001", "1003"]


def moodle(who, number, day, file):
    return f"{who.name}_{number}_assignsubmission_file{'/_'[day % 2]}{file}"


def canvas(who, number, day, file):
    name = re.sub(r"\W", "", "".join(who.name.split()[::-1])).lower()
    return f"{name}{'_LATE' * (day > 15)}_{who.aliases[1]}_{number}{day}_{file}"


def brightspace(who, number, day, file):
    return f"{number}-77 - {who.name} - Oct {day}, 2026 915 PM/{file}"


def blackboard(who, number, day, file):
    return f"Set 1_{who.email.split('@')[0]}_attempt_2026-10-{day:02}-16-20-00_{file}"


@pytest.mark.parametrize("lms", [moodle, canvas, brightspace, blackboard])
def test_no_mark_comes_from_anothers_upload_and_no_file_is_lost(tmp_path, lms):
    students = [ADA, BEN, CLEO, *SAMS]
    senders = [*students, Student("1009", "Zed Other", ("zed@example.edu", "340509"))]
    senders.append(Student("1008", "Bea Marsh", ("bea@example.edu", "340508")))
    course, rng, marked = SampleClass(tmp_path, students, DUE), random.Random(14), 0
    for _ in range(200):
        # The LMS's numbers are the classmates' ids.
        numbers = dict(zip(senders, rng.sample(range(1001, 1008), 7), strict=True))
        files = {lms(ADA, numbers[ADA], 1, "first.txt"): RIGHT}
        truth = dict.fromkeys(files, ADA)
        for _ in range(rng.randint(1, 9)):
            who, other = rng.choice(senders), rng.choice(senders)
            mimic = rng.choice([moodle, canvas, blackboard])(other, numbers[other], 3, "a.txt")
            file = rng.choice(["hw.txt", "hw (1).txt", "hw.txt~", f"{other.key}.txt", mimic])
            name = lms(who, numbers[who], rng.randint(2, 20), file)
            line = rng.choice(
                ["", f"student: {who.key}", f"id: {other.key}", f"name: {other.name}"]
            )
            rest = rng.choice([RIGHT, RIGHT, WRONG, "", "hello"])
            files[name] = rng.choice([f"{line}\n{rest}"] * 6 + ["%PDF-1.7", f"# Set 2\n{rest}"])
            truth[name] = who
        read = read_responses(as_zip(course, files), course.issued)
        assert all(truth[one.place].key == one.student for one in read.submissions), files
        taken = [one.place for one in read.submissions]
        listed = [note.place for note in read.notes if note.is_unmarked]
        assert sorted(taken + listed) == sorted(files)
        marked += len(taken) - 1
    assert marked > 120
