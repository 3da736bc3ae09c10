"""From a roster and the catalogue to published sheets, in the browser's forms."""

import io
import itertools
import subprocess
import sys
import zipfile
from datetime import datetime
from unittest.mock import Mock

import pytest

from grader.course.assignment.issued import read_issued
from grader.course.assignment.settings import SettingsSpec
from grader.course.files.rosters import parse_rosters
from grader.jobs.build import build
from grader.problems import bank_ids
from grader.web.editing import publishing
from grader.web.models import Assignment
from grader.web.store.course.roster import save_roster
from tests.web.editing.conftest import ROSTER, field
from tests.web.sites import hours, text_of

FIRST, SECOND = bank_ids()[:2]


def test_a_draft_is_published_and_answered(lecturer):
    assert "This is a draft" in text_of(lecturer.make(FIRST, SECOND))
    for route in ("", "marking", "report", "gradebook", "regrade", "catalogue", "lms"):
        assert lecturer.get(lecturer.path + route).status_code < 500, route
    assert "Week 1" in text_of(lecturer.get(lecturer.home))
    form = lecturer.get(f"{lecturer.path}rules").text
    names = SettingsSpec.model_fields.keys() - {"sections"} | {"section:due:A", "section:opens:B"}
    assert all(f'name="{name}"' in form for name in names)
    lecturer.send("rules", due=hours(30).replace(" ", "T"), attempts="2", hints="false")
    lecturer.send("edit", action="up:1")
    assert "published for 2 students" in text_of(lecturer.publish())
    issued = lecturer.issued
    assert [problem.id for problem in issued.problems] == [SECOND, FIRST]
    rules = issued.settings.rules
    assert (rules.attempts, rules.timezone, issued.settings.hints) == (2, "Europe/Berlin", False)
    learner = lecturer.learner("1001")
    learner.answer("1a", issued.answers("1001")["1a"])
    assert learner.points()["1a"] > 0
    assert "do not see yet" not in text_of(lecturer.get(f"{lecturer.path}edit"))


def test_numbers_are_kept_unless_a_reissue_is_agreed(lecturer):
    lecturer.make(FIRST)
    lecturer.publish()
    draws = lecturer.issued.draws
    assert "do not see yet" in text_of(lecturer.send("rules", title="Week one"))
    lecturer.publish()
    assert (lecturer.assignment.title, lecturer.issued.draws) == ("Week one", draws)
    lecturer.send("rules", seed="another")
    asked = lecturer.publish()
    assert "Nothing was published" in text_of(asked)
    assert lecturer.issued.draws == draws
    fields = {"stamp": field(asked, "stamp"), "reissue": "yes"}
    lecturer.finish(lecturer.teacher.confirm(f"{lecturer.path}publish", fields))
    assert lecturer.issued.draws != draws


def test_a_late_add_gets_the_published_sheet_and_a_drop_loses_the_link(lecturer):
    lecturer.make(FIRST)
    lecturer.publish()
    draws = lecturer.issued.draws
    lecturer.post(f"{lecturer.path}catalogue", {"add": SECOND})
    review = lecturer.upload_roster(ROSTER.replace("1001,Ada One,ada", "1003,Cy Late,cy"))
    assert "Dropped (1)" in text_of(review)
    assert lecturer.learner("1001").open().status_code == 200
    assert "sheets of 1 assignment" in text_of(lecturer.agree(review))
    assert [problem.id for problem in lecturer.issued.problems] == [FIRST]
    assert draws.items() <= lecturer.issued.draws.items()
    assert lecturer.learner("1003").open().status_code == 200
    assert lecturer.learner("1001").open().status_code == 403


def test_a_section_has_its_own_dates_and_may_empty(lecturer):
    lecturer.make(FIRST)
    dates = {"due": "2099-02-01T10:00", "section:due:B": "2099-02-03T10:00", "section:due:A": ""}
    lecturer.send("rules", grace="10 min", **dates)
    assert 'value="2099-02-03T10:00"' in lecturer.get(f"{lecturer.path}rules").text
    assert "Problem 1, part a" in lecturer.finish(lecturer.post(f"{lecturer.path}try")).text
    lecturer.publish()
    rules = lecturer.issued.settings.rules
    assert [rules.for_student(student).due.day for student in lecturer.issued.students] == [1, 3]
    moved = ROSTER.replace(",B", ",A") + "1003,Cy Late,cy@example.edu,A\n"
    assert "in the section 'B'" in text_of(lecturer.agree(lecturer.upload_roster(moved)))
    assert lecturer.learner("1003").open().status_code == 200


@pytest.mark.parametrize(
    ("now", "dates"),
    [
        ("02-02", {"section:due:B": "2099-02-03T10:00"}),
        ("02-06", {"section:closes:B": "2099-02-07T10:00"}),
    ],
)
def test_a_move_of_section_makes_no_earlier_answer_late(site, lecturer, now, dates):
    lecturer.make(FIRST)
    usual = {"due": "2099-02-01T10:00", "closes": "2099-02-04T10:00", "late_penalty": "50%"}
    lecturer.send("rules", **usual, **dates)
    lecturer.agree(lecturer.upload_roster(both := ROSTER + "1003,Cy,cy@example.edu,B\n"))
    lecturer.publish()
    site.set_clock(datetime.fromisoformat(f"2099-{now}T10:00+00:00"))
    learner = lecturer.learner("1002")
    learner.answer("1a", lecturer.issued.answers("1002")["1a"])
    earned = learner.points()["1a"]
    assert earned > 0
    save_roster(lecturer.course, parse_rosters([("r", both.replace(",B", ",A").encode())], print))
    assert learner.points()["1a"] >= earned
    extended = lecturer.assignment.enrolment_set.exclude(extension=None)
    assert [sheet.key for sheet in extended] == ["1002"]


def test_a_slow_problem_is_refused(lecturer, monkeypatch):
    lecturer.make(FIRST)
    monkeypatch.setattr(publishing, "time", Mock(process_time=itertools.count(0, 11).__next__))
    assert "Marking it takes 11 seconds" in text_of(lecturer.publish())
    assert not lecturer.assignment.published


def test_a_doubtful_match_is_asked_about(lecturer):
    review = lecturer.upload_roster(ROSTER.replace("1001,Ada One,ada", "7777,Ada One,a.one"))
    assert "Who is Ada One" in text_of(review)
    assert 'name="agreed"' not in review.text
    answer = {"who:7777": "=1001"}
    lecturer.agree(lecturer.post(review.url, answer), **answer)
    people = {person.key: person for person in lecturer.course.people.all()}
    assert people.keys() == {"1001", "1002"}
    assert people["1001"].student.email == "a.one@example.edu"


def test_a_student_is_added_and_edited_by_hand(lecturer):
    lecturer.make(FIRST)
    lecturer.publish()
    new = {"action": "add", "name": "Cy Late", "email": "cy@example.edu"}
    lecturer.agree(lecturer.post(f"{lecturer.home}roster", new))
    path = f"{lecturer.home}roster/{lecturer.course.people.get(name='Cy Late').pk}"
    form = {"action": "save", "stamp": field(lecturer.get(path), "stamp"), "name": "Cy Late"}
    taken = lecturer.post(path, form | {"email": "ada@example.edu"})
    assert "belongs to Ada One" in text_of(taken)
    lecturer.finish(lecturer.post(path, form | {"email": "late@example.edu", "section": "B"}))
    student = lecturer.issued.students[-1]
    assert (student.key, student.email, student.section) == (
        "cy@example.edu",
        "late@example.edu",
        "B",
    )
    assert len(lecturer.issued.enrolled) == 3
    assert "Someone else changed" in text_of(lecturer.post(path, form))


def test_two_people_never_overwrite_each_other(lecturer):
    old = field(lecturer.make(FIRST, SECOND), "stamp")
    rules = field(lecturer.get(f"{lecturer.path}rules"), "stamp")
    lecturer.send("rules", attempts="3")
    refused = lecturer.post(f"{lecturer.path}rules", {"stamp": rules, "attempts": "5"})
    assert "attempts: '3'" in text_of(refused)
    assert 'value="5"' in refused.text
    removed = lecturer.post(f"{lecturer.path}edit", {"stamp": old, "action": "remove:0"})
    assert "Someone else changed" in text_of(removed)
    job = lecturer.finish(lecturer.post(f"{lecturer.path}publish", {"stamp": old}))
    assert "edited after you chose" in text_of(job)
    review = lecturer.upload_roster(ROSTER + "1003,Cy Late,cy@example.edu,A\n")
    lecturer.course.people.filter(key="1001").update(section="C")
    stale = lecturer.post(review.url, {"agreed": field(review, "agreed")})
    assert (stale.status_code, lecturer.course.people.count()) == (409, 2)


def test_bad_rules_are_refused_by_their_label(lecturer):
    lecturer.make(FIRST)
    page = lecturer.send("rules", opens="2030-02-02T10:00", due="2030-02-01T10:00")
    assert page.status_code == 400
    assert "Due: `due` comes before `opens`" in text_of(page)
    assert lecturer.send("rules", paper="a9").status_code == 400


def test_downloads_have_the_published_numbers(lecturer, tmp_path):
    def download(what):
        page = lecturer.finish(lecturer.post(f"{lecturer.path}prepare", {"what": what}))
        return lecturer.get(f"{page.url}&download=1").content

    lecturer.make(FIRST)
    lecturer.publish()
    assert download("print").startswith(b"%PDF")
    zipfile.ZipFile(io.BytesIO(download("folder"))).extractall(tmp_path)
    for out in ("out", "fresh"):
        build(tmp_path / "assignment.yaml", tmp_path / out, roster=tmp_path / "roster.csv")
        assert read_issued(tmp_path / out).to_json() == lecturer.issued.to_json()
    key = lecturer.issued.answers("1001")["1a"]
    (tmp_path / "answers.csv").write_text(f"student,1a\n1001,{key}\n", encoding="utf-8")
    command = [sys.executable, "-m", "grader", "grade", tmp_path / "out", tmp_path / "answers.csv"]
    graded = subprocess.run(command, capture_output=True, text=True, check=False)
    assert graded.returncode == 0, graded.stderr


def test_a_draft_is_deleted_after_asking(lecturer):
    lecturer.make(FIRST)
    lecturer.teacher.confirm(f"{lecturer.path}discard")
    assert not Assignment.objects.filter(pk=lecturer.id).exists()
