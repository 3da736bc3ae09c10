"""What instructors see and do, and what happens when a folder is built again."""

import base64
import csv
import os
import re
import shutil
from copy import copy

from grader.course.students import Student
from grader.web.models import Enrolment
from grader.web.store.cache import variants_of
from grader.web.store.course.enrolments import enrol
from tests.web.sites import Learner, hours, text_of


def table(response):
    return list(csv.DictReader(response.content.decode("utf-8-sig").splitlines()))


def test_progress_the_report_and_each_students_attempts(site):
    built, teacher = site.assign(), site.teacher()
    learner = site.learner(built, 1)
    learner.answer("1a", "99 au")
    learner.answer("1a", built.keys(1)["1a"])
    assert "1 of 3 students started" in text_of(teacher.get("/instructor/"))
    assert "Started 1 of 3" in text_of(teacher.get(built.path))
    found = teacher.get(
        built.path, params={"q": "STUDENT2@ eleve", "sort": "recent", "page": "x"}
    ).text
    assert "&lt;b&gt;Deux" in found and "Student One" not in found
    assert "99 au" in text_of(teacher.get(f"/instructor/students/{learner.id}/"))
    assert "Problem set 4" in teacher.get(f"{built.path}report").text
    attempts = table(teacher.get(f"{built.path}attempts.csv"))
    assert [row["status"] for row in attempts] == ["incorrect", "correct"]


def test_the_report_names_a_student_who_gave_a_classmates_keys(site):
    built, teacher = site.assign(), site.teacher()
    for label in ("1a", "1c", "1d", "2a"):
        site.learner(built).answer(label, built.keys(1)[label])
    report = teacher.get(f"{built.path}report").text
    matches = report.partition('id="matches"')[2].partition('id="students"')[0]
    assert "Student One" in matches and "Deux" in matches


def test_the_gradebook_files(site):
    built, teacher = site.assign(), site.teacher()
    site.learner(built).answer("1c", built.keys()["1c"])
    grades = table(teacher.get(f"{built.path}grades.csv"))
    assert [(row["score"], row["1c"]) for row in grades] == [("2", "2"), ("", ""), ("", "")]
    assert not grades[2]["name"].startswith("=")

    export = (
        "Student,ID,SIS User ID,SIS Login ID,Section,Problem set 4 (77)\n"
        "    Points Possible,,,,,100\n"
        '"One, Student",5,00100001,student1,A,\n'
    )
    page = teacher.post(f"{built.path}gradebook", files={"export": ("canvas.csv", export)})
    filled = base64.b64decode(re.search(r'base64,([^"]+)" download', page.text)[1])
    assert filled.decode("utf-8-sig").splitlines()[-1].endswith(",25")
    export = (
        "First name,Last name,Email address,<A> (Real),B (Real)\nS,O,student1@example.edu,-,-\n"
    )
    for fields, named in [({}, "“Column” below"), ({"column": "<A> (Real)"}, "“Out of” below")]:
        page = teacher.post(f"{built.path}gradebook", fields, files={"export": ("m.csv", export)})
        assert named in page.text and "&lt;A&gt;" in page.text and "<h1>Files" in page.text
    for fields, kept in [({}, False), ({"all_columns": "on"}, True)]:
        fields["column"] = "<A>"
        page = teacher.post(f"{built.path}gradebook", fields, files={"export": ("m.csv", export)})
        filled = base64.b64decode(re.search(r'base64,([^"]+)" download', page.text)[1])
        assert (b"B (Real)" in filled) == kept
    export = export.replace("B (Real)", "B --out-of 5 (Real)")
    page = teacher.post(f"{built.path}gradebook", files={"export": ("m.csv", export)})
    assert "B --out-of 5 (Real)" in page.text
    for files in ({"export": ("x.csv", b"\0\1\2")}, None):
        assert teacher.post(f"{built.path}gradebook", files=files).status_code == 400


def test_an_override_outlasts_attempts_and_can_be_undone(site):
    built, teacher = site.assign(), site.teacher()
    learner = site.learner(built)
    page = teacher.adjust(learner, "override", part="1c", points="1,5", reason="Right method")
    assert f"Set the mark to 1.5 on 1c: Right method {teacher.name}" in text_of(page)
    assert learner.answer("1c", built.keys()["1c"])["points"] == 1.5
    for bad in ("3", "-1", "nan", "1e9", "", "²"):
        assert teacher.adjust(learner, "override", part="1c", points=bad).status_code == 400
    teacher.adjust(learner, "restore", part="1c")
    assert learner.points()["1c"] == 2


def test_an_extension_reopens_and_lifts_the_late_penalty(site):
    built = site.assign(due=hours(-1), closes=hours(1), late_penalty="50%")
    learner, teacher = site.learner(built), site.teacher()
    assert learner.answer("1a", built.keys()["1a"])["points"] == 0.5
    site.wait(hours=2)
    assert learner.answer("1b", "a")["outcome"] == "closed"
    for bad in ("soon", hours(-5), "0001-01-01"):
        assert teacher.adjust(learner, "extend", until=bad).status_code == 400
    teacher.adjust(learner, "extend", until=hours(5).replace(" ", "T"))
    assert learner.answer("1b", built.keys()["1b"])["points"] == learner.points()["1a"] == 1
    teacher.adjust(learner, "unextend")
    assert learner.api("grade").json()["score"] == 0.5


def test_a_revoked_link_stays_revoked(site):
    built, teacher = site.assign(), site.teacher()
    learner = site.learner(built)
    learner.answer("1a", built.keys()["1a"])
    new = re.search(r"/s/(\w+)", teacher.adjust(learner, "revoke").text)[1]
    built.build(title="Renamed")
    site.publish(built)
    assert learner.get(learner.path).status_code == 403
    assert learner.api("grade").status_code == 401
    assert learner.open().status_code == 404
    assert Learner(site.client(), new).points()["1a"] == 1
    for links in (teacher.get(f"{built.path}links.csv").content, built.links()):
        assert new.encode() in links and learner.token.encode() not in links


def test_a_fixed_key_is_regraded_with_a_list_of_changes(site):
    built, teacher = site.assign(), site.teacher()
    right = [built.keys(n)["1d"] for n in range(2)]
    built.edit("comet.yaml", "value: sqrt(G*M*(2/r_p", "value: 3*sqrt(G*M*(2/r_p")
    site.publish(built)
    wronged, lucky = site.learner(built), site.learner(built, 1)
    wronged.answer("1d", right[0])
    lucky.answer("1d", built.keys(1)["1d"])
    assert "has changed" not in text_of(teacher.get(built.path))

    built.edit("comet.yaml", "3*sqrt", "sqrt")  # back to an edition that the site has seen
    site.publish(built)
    assert "has changed" in text_of(teacher.get(built.path))
    preview = text_of(teacher.post(f"{built.path}regrade", {"action": "preview"}))
    assert "2 marks would change 1 up and 1 down" in preview
    assert f"Student One 1d {right[0]} 0 1" in preview
    assert (wronged.points()["1d"], lucky.points()["1d"]) == (0, 1)
    teacher.post(f"{built.path}regrade", {"action": "apply"})
    assert (wronged.points()["1d"], lucky.points()["1d"]) == (1, 0)
    assert "has changed" not in text_of(teacher.get(built.path))
    assert lucky.answer("1d", right[1])["points"] == 1


def test_reordering_problems_and_a_late_student_lose_nothing(site):
    built = site.assign()
    learner = site.learner(built)
    learner.answer("1a", built.keys()["1a"])
    built.students += (Student("late", "Late Student"),)
    built.build(problems=["spring.yaml", "comet.yaml"])
    site.publish(built)
    assert (learner.points()["1a"], learner.points()["2a"]) == (0, 1)
    assert site.learner(built, 3).answer("2a", built.keys(3)["2a"])["points"] == 1


def test_new_numbers_keep_old_marks_and_give_attempts_back(site):
    built, teacher = site.assign(attempts=1), site.teacher()
    learner = site.learner(built)
    learner.answer("1a", built.keys()["1a"])
    learner.answer("1c", "1 yr")
    built.build(reissue=True, seed="another")
    site.publish(built)
    assert "0 marks changed" in text_of(teacher.post(f"{built.path}regrade", {"action": "apply"}))
    assert learner.answer("1c", built.keys()["1c"])["outcome"] == "recorded"
    assert learner.api("grade").json()["score"] == 3


def test_a_student_off_the_roster_keeps_their_numbers(site):
    built = site.assign()
    enrolment = enrol(built.assignment, Student("lms:7", "Visiting Student"))
    before = variants_of(enrolment)[1].givens
    built.edit("spring.yaml", "from: 11.0, to: 49.0", "from: 1.0, to: 99.0")
    site.publish(built)
    assert built.issued.variants("lms:7")[1].givens != before
    assert variants_of(Enrolment.objects.get(pk=enrolment.pk))[1].givens == before


def test_an_old_copy_of_the_folder_does_not_undo_a_fix(site, tmp_path):
    built = site.assign()
    old = copy(built)
    old.folder = shutil.copytree(built.folder, tmp_path / "copy")
    os.utime(old.folder / "issued.json", (1e9, 1e9))
    built.build(title="Fixed")
    site.publish(built)
    site.publish(old)
    assert (old.assignment.pk, old.assignment.title) == (built.assignment.pk, "Fixed")


def test_archiving_shuts_students_out_until_it_is_undone(site):
    built, teacher = site.assign(), site.teacher()
    learner = site.learner(built)
    learner.open()
    teacher.post(f"{built.path}archive", {"archived": "yes"})
    assert learner.post(learner.path).status_code == learner.send("1a", "1 au").status_code == 410
    assert "This assignment is archived" in learner.open().text
    teacher.post(f"{built.path}archive", {"archived": "no"})
    assert learner.open().status_code == 200


def test_an_instructor_sees_what_was_typed_and_not_submitted(site):
    learner, teacher = site.learner(site.assign(due=hours(-1), late_penalty="10%")), site.teacher()
    learner.open()
    learner.answer("1a", "99 au")
    learner.answer("1a", "99au")
    learner.post(f"{learner.path}drafts", {"answer:comet#a": "99au", "answer:comet#T": "<12> yr"})
    seen = text_of(teacher.get(f"/instructor/students/{learner.id}/"))
    assert "<12> yr" in seen and seen.count("Typed but not submitted") == 1
    assert "Late. A repeat" in seen


def test_an_assignments_id_keeps_accented_letters(site):
    built = site.assign(title="Übung 3: Zentralkräfte")
    assert built.assignment.pk.startswith("ubung-3-zentralkrafte-")
