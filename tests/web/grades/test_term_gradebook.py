"""The term's gradebook on the site and in the terminal, on both databases."""

import base64
import re

from grader.jobs.grade import grade
from grader.web.models import Enrolment
from grader.web.store.grades.term import refresh_summaries
from tests.web.grades.conftest import table
from tests.web.marking import WITH_RUBRIC
from tests.web.sites import Set, hours, numbered, text_of

ONE, TWO, THREE = "00100001", "00100002", "00100003"
EXPORT = "Student,ID,SIS User ID,SIS Login ID,Section,Term (7)\n    Points Possible,,,,,50\n"
EXPORT += f'"One, Student",1,{ONE},a,A,\n"Deux, E",2,{TWO},b,A,\n'


def course_path(class_):
    return f"/instructor/courses/{class_.built.assignment.course_id}/"


def on_site(class_):
    return table(class_.teacher.get(f"{course_path(class_)}gradebook.csv").content)


def totals(class_):
    return [row["total"] for row in on_site(class_)]


def set_totals(class_, *percentages):
    for index, percent in enumerate(percentages):
        if percent is not None:
            points = str(float(class_.built.issued.points * percent / 100))
            class_.teacher.adjust(class_.site.learner(class_.built, index), "total", points=points)


def test_a_term_on_the_site_and_in_the_terminal(site, served, tmp_path):
    first, second, exam = (
        served(title=t, course="Term", due=hours(-1)) for t in ("Set 1", "=Set 2", "Exam")
    )
    essay = served(title="Essay", course="Term", due=hours(1), **WITH_RUBRIC)
    teacher, path = first.teacher, course_path(first)
    for class_, scores in ((first, (100, 50, 20)), (second, (50, None, 80)), (exam, (30, 70, 50))):
        set_totals(class_, *scores)
    assert totals(first) == ["60", "40", "50"]
    site.learner(essay.built, 1).answer("1b", "Because.")
    teacher.adjust(site.learner(exam.built, 2), "excuse")
    ids = [one.built.assignment.pk for one in (first, second, exam, essay)]
    form = {f"weight:{id}": w for id, w in zip(ids, "1121", strict=True)}
    form |= {f"droppable:{id}": "on" for id in ids[:2]} | {"drop_lowest": "1"}
    assert teacher.post(f"{path}weights", form | {f"weight:{ids[0]}": ""}).status_code == 400
    teacher.post(f"{path}weights", form).raise_for_status()
    bonus = {"action": "bonus", "student": "student1@example.edu", "points": "2,5"}
    assert "Student One (00100001) 2.5" in text_of(teacher.post(f"{path}weights", bonus))
    rows = on_site(first)
    assert [row["total"] for row in rows] == ["55.83", "63.33", "80"]
    assert [row["Essay"] for row in rows] == ["", "to be marked", ""] and rows[2][
        "Exam"
    ] == "excused"
    page = teacher.get(f"{path}gradebook")
    assert "63.33 not final" in text_of(page) and "<b>Deux" not in page.text

    folders = [one.folder for one in (first, second, exam, essay)]
    (export := tmp_path / "canvas.csv").write_text(EXPORT)
    output = first.run(
        "gradebook",
        *folders,
        "--out",
        tmp_path / "term.csv",
        "--gradebook",
        export,
        "--column",
        "Term",
    )
    assert (
        table((tmp_path / "term.csv").read_bytes()) == rows
        and "until a person marks Essay" in output
    )
    upload = (tmp_path / "upload-canvas.csv").read_bytes()
    assert [row["Term (7)"] for row in table(upload)] == ["50", "27.92"]
    filled = teacher.post(
        f"{path}gradebook", {"column": "Term"}, files={"export": ("canvas.csv", EXPORT)}
    )
    assert base64.b64decode(re.search(r'base64,([^"]+)" download', filled.text)[1]) == upload


def test_the_gradebook_follows_every_change(site, served):
    class_ = served(due=hours(1))
    built, one = class_.built, site.learner(class_.built)
    one.answer("1a", built.keys()["1a"])
    assert on_site(class_)[0]["Problem set 4"] == "1" and totals(class_) == [""] * 3
    one.answer("1b", built.keys()["1b"])
    refresh_summaries()
    enrolment = Enrolment.objects.get(pk=one.id)
    assert enrolment.summary_version == enrolment.version
    assert on_site(class_)[0]["Problem set 4"] == "2"
    class_.teacher.adjust(site.learner(built, 1), "extend", until=hours(5))
    class_.grade(*(f"--drop={part.label}" for part in built.issued.parts[1:]))
    site.wait(hours=2)
    assert totals(class_) == ["100", "", "0"]


def test_numbered_sheets_join_their_student_by_email_alone(site, served):
    first = served(course="Term", due=hours(-1))
    set_totals(first, 100, 100, 100)
    sheets = [type(one)(f"00{n}", "") for n, one in enumerate(numbered(3), 1)]
    quiz = served(course="Term", title="Quiz", students=sheets)
    quiz.grade(
        quiz.responses(
            "sheet,name,email,1a\n002,Student One,student1@example.edu,1 au\n001,,,1 au\n"
        )
    )
    assert totals(first) == ["50", "100", "100", "0"]
    assert (
        "Sheet 001 of Quiz came with no name"
        in first.teacher.get(f"{course_path(first)}gradebook").text
    )


def test_a_student_whom_a_build_removed_misses_nothing(site, served):
    first = served(course="Removed", due=hours(-1))
    set_totals(first, 100, 100, 100)
    second = served(course="Removed", title="Second", due=hours(-1))
    second.built.students = second.built.students[:2]
    second.built.build(reissue=True)
    site.publish(second.built)
    second.grade(second.responses("student,1a\n00100001,1 kg\n"))
    assert totals(first) == ["50", "50", "100"]


def test_assistants_read_and_do_not_change(site, served):
    class_ = served()
    assistant, path = (
        site.colleague(class_.built.assignment.course, "assistant"),
        course_path(class_),
    )
    assert "Student One" in assistant.get(f"{path}gradebook").text
    for page in (f"{path}weights", f"{class_.built.path}paper", f"{class_.built.path}regrade"):
        assert assistant.post(page, {"action": "apply"}).status_code == 403


def test_folders_that_were_never_served(site, served, tmp_path):
    sets = [Set(tmp_path, title=title) for title in ("Week", "Week", "Exam")]
    for built, scores in zip(sets, ((1, 0.5), (0.25, 1), (0.5, 0.5)), strict=True):
        rows = [
            f"{key},total,{float(built.issued.points) * s}"
            for key, s in zip((ONE, TWO), scores, strict=True)
        ]
        (built.folder / "overrides.csv").write_text("\n".join(["student,part,points", *rows]))
        grade(built.folder, served(built).responses(f"student,1a\n{ONE},1 au\n"))
    run, out, folders = served(sets[0]).run, tmp_path / "term.csv", [one.folder for one in sets]

    def result(*options):
        run("gradebook", *folders, "--out", out, *options)
        return [row["total"] for row in table(out.read_bytes())]

    assert result() == ["58.33", "66.67", "0"]
    assert len(table(out.read_bytes())[0]) == 10  # two columns for the two of one title
    weights = [f"--weight={folder}={n}" for folder, n in zip(folders, (1, 1, 3), strict=True)]
    assert result(*weights, "--drop-lowest", "1", "--never-drop", "Exam") == ["62.5", "62.5", "0"]
    (file := tmp_path / "extra.csv").write_text(
        "student;assignment;adjustment\nStudent One;exam;Excused\n100002;total;+1,5\n"
    )
    assert result("--adjustments", file) == ["62.5", "68.17", "0"]
    assert "no weight for" in run("gradebook", *folders, "--out", out, weights[0], code=1)
    assert "something else" in run(
        "gradebook", *folders, "--out", folders[0] / "grades.csv", code=1
    )
    file.write_text(f"student,assignment,adjustment\n{ONE},Exam,3\n")
    assert "row 2" in run("gradebook", *folders, "--out", out, "--adjustments", file, code=1)
