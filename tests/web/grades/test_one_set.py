"""`orbitset grade` in a served folder and the site have one set of grades, on both databases."""

import io
import json
import re
import shutil
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest

from grader.course.assignment.issued import Issued, read_issued
from grader.course.assignment.links import student_tokens
from grader.course.roster_changes import Decisions, compare_rosters
from grader.errors import InputError
from grader.jobs.grade import Options, grade
from grader.web.models import Attempt, Enrolment, Event, Grading
from grader.web.serving.watching import Watcher
from grader.web.store.grades.grading import SiteGrading
from grader.web.store.standing import standing_of
from tests.web.marking import WITH_RUBRIC, MarkingPage, part_id
from tests.web.sites import Learner, Set, hours, text_of

ONE, TWO, THREE = "00100001", "00100002", "00100003"
WRONG_KEY = ("comet.yaml", "(r_p + r_a)/2", "(r_p + r_a)/3")


def standing(learner):
    return standing_of(Enrolment.objects.get(pk=learner.id))


def test_answers_on_the_site_and_on_paper_with_a_drop(site, served, tmp_path):
    source = shutil.copytree(Path(__file__).parent / "site-and-paper", tmp_path / "case")
    built = SimpleNamespace(folder=source / "b")
    class_ = served(built)
    class_.run("build", source / "a.yaml", "--roster", source / "roster.csv", "--out", built.folder)
    site.publish(built)
    ada = Learner(
        site.client(), student_tokens(built.folder, read_issued(built.folder).students)["1001"]
    )
    ada.answer("1a", "9.71 m/s")
    class_.grade(source / "r.csv", "--drop", "1b")
    assert (class_.shown(), class_.shown("out_of")) == (["1.5", "2.5", ""], ["2.5"] * 3)
    assert ada.api("grade").json()["out_of"] == 2.5
    assert "Ada Quill" in (built.folder / "feedback/1001.html").read_text(encoding="utf-8")


def test_a_file_adds_nothing_twice_and_a_correction_corrects(site, served):
    class_ = served(attempts=2)
    keys, learner = class_.built.keys(), site.learner(class_.built)
    file = class_.responses(f"student,1a,1b\n{ONE},{keys['1a']},0.001\n")
    class_.grade(file)
    events = Event.objects.count()
    assert "Changed" not in class_.grade(file) and Event.objects.count() == events
    assert [len(part.attempts) for part in standing(learner).parts[:2]] == [1, 1]
    assert standing(learner).parts[1].left == 2
    learner.answer("1b", "0.002")
    output = class_.grade(class_.responses(f"student,1a,1b\n{ONE},1e9 au,\n"))
    assert "1a: 1 -> 0 (new answer)" in output and learner.points()["1a"] == 0
    assert learner.answer("1b", keys["1b"])["mark"]["status"] == "correct"


@pytest.mark.parametrize("first", ["site", "paper"])
@pytest.mark.parametrize("on_paper", ["1a", "1c"])
def test_an_error_is_carried_between_the_site_and_paper(site, served, first, on_paper):
    class_ = served()
    learner, answers = (
        site.learner(class_.built),
        {"1a": "30 au", "1c": class_.built.period_from(30)},
    )
    file = class_.responses(f"student,{on_paper}\n{ONE},{answers.pop(on_paper)}\n")
    steps = [lambda: learner.answer(*answers.popitem()), lambda: class_.grade(file)]
    for step in steps if first == "site" else reversed(steps):
        step()
    assert standing(learner).parts[2].mark.carried and learner.points()["1c"] > 0
    assert "Changed" not in class_.grade()


def test_where_the_last_answer_counts_the_times_decide(site, served):
    class_ = served(feedback="never")
    keys = [class_.built.keys(index)["1a"] for index in range(3)]
    for index in range(3):
        site.learner(class_.built, index).answer("1a", "1e9 au")
    rows = zip((ONE, TWO, THREE), (hours(-1), hours(1), ""), keys, strict=True)
    output = class_.grade(class_.responses("\n".join(["student,time,1a", *map(",".join, rows)])))
    assert class_.shown() == ["0", "1", "0"]
    assert output.count("Answered both on the site and in a file") == 3


def test_overrides_go_both_ways(site, served):
    class_ = served()
    one, two = site.learner(class_.built), site.learner(class_.built, 1)
    class_.teacher.adjust(one, "override", part="1a", points="0.5", reason="=Good, <b>method</b>")
    class_.teacher.adjust(two, "total", points="3", reason="On paper")
    class_.grade()
    assert class_.shown() == ["0.5", "3", ""] and len(class_.rows("overrides.csv")) == 2
    assert "Changed" not in class_.grade()
    assert standing(one).parts[0].override.reason == "=Good, <b>method</b>"
    # Rows that were left alone undo nothing that was done on the site since.
    class_.teacher.adjust(one, "restore", part="1a")
    class_.teacher.adjust(two, "total", points="4")
    class_.edit(
        "overrides.csv",
        lambda rows: rows.append({"student": THREE, "part": "1b", "points": "1", "reason": "Seen"}),
    )
    class_.grade()
    assert class_.shown() == ["", "4", "1"]
    class_.edit("overrides.csv", lambda rows: rows.pop())
    class_.grade()
    assert class_.shown() == ["", "4", ""]
    (class_.folder / "overrides.csv").unlink()
    class_.grade()
    assert class_.shown() == ["", "4", ""]


def test_a_mark_changed_on_both_sides_is_refused(site, served):
    class_ = served()
    one = site.learner(class_.built)
    class_.teacher.adjust(one, "override", part="1a", points="0.5")
    class_.grade()
    class_.teacher.adjust(one, "override", part="1a", points="1")
    class_.edit("overrides.csv", lambda rows: rows[0].update(points="0.25"))
    assert "changed both here, to '0.25', and on the site, to '1'" in class_.run(
        "grade", class_.folder, "--drop", "1b", code=1
    )
    assert standing(one).score == 1 and not standing(one).parts[1].dropped
    class_.edit("overrides.csv", lambda rows: rows.pop())
    class_.grade()
    assert standing(one).score == 1


def test_marks_by_hand_go_both_ways(site, served):
    class_ = served(**WITH_RUBRIC)
    built, one = class_.built, site.learner(class_.built)
    one.answer("1b", "Typed on the site.")
    class_.grade(class_.responses(f"student,1b\n{TWO},Typed in a table.\n"))
    assert [row["answer"] for row in class_.rows("marking.csv")] == [
        "Typed on the site.",
        "Typed in a table.",
    ]
    class_.edit("marking.csv", lambda rows: rows[0].update(items="a", comment="Half of it."))
    class_.grade()
    assert "Half of it." in one.open().text
    marking = MarkingPage(class_.teacher, built)
    assert "Typed in a table." in marking.page.text
    marking.save(points="1", comment="From the queue.")
    class_.grade()
    assert class_.shown() == ["2", "1", ""]
    assert [(r["points"], r["comment"]) for r in class_.rows("marking.csv")] == [
        ("", "Half of it."),
        ("1", "From the queue."),
    ]
    class_.edit(
        "marking.csv",
        lambda rows: (rows[0].update(items="", comment=""), rows[1].update(points="3")),
    )
    class_.grade()
    assert (class_.shown(), class_.shown("to_be_marked")) == (["", "3", ""], ["1b", "", ""])


def test_unreadable_answers_are_marked_from_either_side(site, served):
    class_ = served()
    one, two = site.learner(class_.built), site.learner(class_.built, 1)
    one.answer("1b", class_.built.keys()["1b"])
    one.send("1a", "about twenty (")
    class_.grade(class_.responses(f"student,1a\n{TWO},roughly ten (\n"))
    assert [row["why"] for row in class_.rows("marking.csv")] == ["unreadable"] * 2
    class_.edit("marking.csv", lambda rows: rows[0].update(points="0.5"))
    class_.grade()
    query = {"part": part_id(class_.built, "1a"), "student": two.id}
    page = class_.teacher.get(f"{class_.built.path}mark", params=query)
    form = dict(re.findall(r'name="(answer|seen)" value="([^"]*)"', page.text))
    class_.teacher.post(page.url, form | {"points": "0.25"}).raise_for_status()
    assert "Changed" not in class_.grade()
    assert class_.shown("1a") == ["0.5", "0.25", ""]


def test_work_on_paper_waits_on_the_site(served):
    class_ = served(**WITH_RUBRIC)
    class_.grade("--paper")
    assert class_.shown("to_be_marked") == ["1a, 1b"] * 3
    class_.edit("marking.csv", lambda rows: [row.update(points="1") for row in rows])
    class_.grade()
    assert class_.shown() == ["2"] * 3


def test_what_was_graded_before_serving_comes_along(site, served, tmp_path):
    built = Set(tmp_path, due=hours(-30), late_penalty="10% per day")
    one, two = built.keys(), built.keys(1)
    class_ = served(built)
    lines = [
        f"{ONE},{hours(-40)},{one['1a']},{one['1b']}",
        f"{TWO},{hours(-40)},,{two['1b']}",
        f"{TWO},{hours(-1)},{two['1a']},0.001",
    ]
    grade(
        built.folder,
        class_.responses("\n".join(["student,time,1a,1b", *lines])),
        Options(repeats="last"),
    )
    built.edit(*WRONG_KEY)
    (built.folder / "overrides.csv").write_text(
        f"student,part,points,reason\n{THREE},total,4,Ill\n"
    )
    grade(built.folder, None, Options(drop=("1b",), never_lower=True))
    before = class_.rows("grades.csv")
    assert [row["1a"] for row in before[:2]] == ["1", "0.8"]
    for _ in range(2):
        site.publish(built)
        assert class_.shown() == [row["score"] for row in before]
    assert "Changed" not in class_.grade() and class_.rows("grades.csv") == before


def test_a_regrade_that_never_lowers(site, served):
    class_ = served()
    built, teacher = class_.built, class_.teacher
    one, two = site.learner(built), site.learner(built, 1)
    one.answer("1a", built.keys()["1a"])
    built.edit(*WRONG_KEY)
    two.answer("1a", built.keys(1)["1a"])
    site.publish(built)
    assert "of 1 student would fall" in text_of(
        teacher.post(f"{built.path}regrade", {"action": "preview"})
    )
    teacher.post(f"{built.path}regrade", {"action": "apply", "never_lower": "on"})
    assert class_.shown() == ["1", "1", ""] and standing(one).regraded == []
    assert [(r.assigned.label, r.before, r.after) for r in standing(two).regraded] == [("1a", 0, 1)]
    one.answer("1a", "1e9 au")
    class_.grade()
    assert class_.shown() == ["1", "1", ""]


def test_grade_takes_up_a_build_that_the_site_has_not_seen(site, served):
    class_ = served()
    site.learner(class_.built).answer("1a", class_.built.keys()["1a"])
    links = class_.built.links()
    class_.built.edit(*WRONG_KEY)
    assert "1a: 1 -> 0 (same answer, marked again)" in class_.grade()
    assert class_.built.links() == links


def test_parts_are_dropped_given_and_restored_in_the_browser(site, served):
    class_ = served()
    built, one = class_.built, site.learner(class_.built)
    one.answer("1a", built.keys()["1a"])
    share, path = standing(one).result.share, f"{built.path}regrade"
    drop, give = (f"part:{part_id(built, label)}" for label in ("1a", "1b"))
    assert "would fall" in class_.teacher.post(path, {"action": "preview", drop: "drop"}).text
    assert not standing(one).parts[0].dropped
    class_.teacher.post(path, {"action": "apply", drop: "drop", "never_lower": "on"})
    assert (standing(one).result.share, standing(one).out_of) == (share, built.issued.points - 1)
    class_.teacher.post(path, {"action": "apply", drop: "count", give: "give"})
    assert "Points given to everyone: 1b" in class_.grade()
    assert class_.shown() == ["2", "", ""] and standing(one).regraded[0].after == 1
    everything = {f"part:{part.id}": "drop" for part in built.issued.parts}
    assert class_.teacher.post(path, {"action": "apply", **everything}).status_code == 400
    class_.grade("--restore", "1b")
    assert class_.shown() == ["1", "", ""]


def test_an_upload_shows_the_review_list_and_asks_before_it_replaces(served):
    class_ = served()
    text = f"student,1a\n{ONE},{class_.built.keys()['1a']}\n<i>nobody,3 au\n{TWO},what (\n"
    page = class_.upload(text, "../week <1>.csv")
    assert class_.shown() == ["1", "0", ""] and "<i>nobody" not in page.text
    class_.grade()
    assert len(review := class_.rows("review.csv")) > 2
    assert all(row["message"] in text_of(page) for row in review)
    asked = class_.upload(f"student,1a\n{ONE},1e9 au\n")
    assert "lowers the score of 1 student" in text_of(asked) and class_.shown()[0] == "1"
    confirmed = {"confirmed": re.search(r'name="confirmed" value="(\w+)"', asked.text)[1]}
    assert class_.teacher.post(asked.url, confirmed).status_code == 200 and class_.shown()[0] == "0"
    assert class_.teacher.post(asked.url, confirmed).status_code == 400
    afresh = class_.upload(f"student,1a\n{THREE},1e9 au\n", fresh="on")
    confirmed = {"confirmed": re.search(r'name="confirmed" value="(\w+)"', afresh.text)[1]}
    class_.teacher.post(afresh.url, confirmed)
    assert class_.shown() == ["", "", "0"]
    refused = class_.upload("just,words\n1,2\n")
    assert refused.status_code == 400 and 'alert">responses.csv' in refused.text
    assert class_.upload(text, "key.csv").status_code == 400


def test_the_trial_stores_nothing(served):
    class_ = served()
    keys = class_.responses(f"student,1a\n{ONE},{class_.built.keys()['1a']}\n", "out/key.csv")
    assert "trial" in class_.run("grade", class_.folder, keys, "--drop", "1b")
    assert class_.rows("grades.csv")[0]["score"] == "1" and class_.shown() == [""] * 3
    assert not Grading.objects.filter(assignment=class_.built.assignment).exists()
    class_.grade()
    assert class_.shown("1b") == [""] * 3


@pytest.mark.parametrize("database", ["gone.sqlite3", "postgresql://localhost/orbitset"])
def test_grade_refuses_without_the_database(served, database, monkeypatch):
    class_ = served()
    class_.grade()
    (class_.folder / "grades.csv").unlink()
    path = class_.folder / "site.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | {"database": database}))
    monkeypatch.setattr(class_.site, "database", "")
    assert "--database" in class_.run(
        "grade", class_.folder, class_.responses("student,1a\n"), code=1
    )
    assert not (class_.folder / "grades.csv").exists()


@pytest.mark.parametrize("database", ["gone.sqlite3", "postgresql://localhost/orbitset"])
def test_a_folder_graded_away_from_its_site_joins_it_later(site, served, database, monkeypatch):
    class_ = served()
    site.learner(class_.built, 1).answer("1a", class_.built.keys(1)["1a"])
    path = class_.folder / "site.json"
    stored = path.read_text()
    path.write_text(json.dumps(json.loads(stored) | {"database": database}))
    file = class_.responses(f"student,1a\n{ONE},{class_.built.keys()['1a']}\n")
    with monkeypatch.context() as patch:
        patch.setattr(site, "database", "")
        assert "given on the site are left out" in class_.run("grade", class_.folder, file)
    path.write_text(stored)
    class_.grade()
    assert class_.shown() == ["1", "1", ""]


def test_joined_entries_move_answers_from_files_and_list_those_from_the_site(site, served):
    class_ = served()
    built, second = class_.built, site.learner(class_.built, 1)
    second.answer("1b", built.keys(1)["1b"])
    class_.grade(class_.responses(f"student,1a\n{TWO},{built.keys()['1a']}\n"))
    period, earned = built.keys()["1c"], standing(second).score
    one, _, three = built.students
    same = Decisions(same=((ONE, TWO),))
    built.students = compare_rosters(built.students, [one, three], same).students
    was = built.issued
    draws = {student.key: was.draws[student.key] for student in built.students}
    joined = Issued(was.spec, was.problems, built.students, draws)
    (built.folder / "issued.json").write_text(joined.to_json(), encoding="utf-8")
    output = class_.run("grade", class_.folder)
    assert f"({TWO}) does not count for" in output and class_.shown()[0] == "1"
    assert standing(second).score == earned > 0
    class_.run(
        "grade", class_.folder, class_.responses(f"student,1c\n{TWO},{period}\n", "late.csv")
    )
    assert float(class_.shown()[0]) > 1 and standing(second).score == earned
    assert second.open().status_code == 403


def test_a_copy_of_a_served_folder_never_changes_the_site(site, served):
    class_ = served()
    Watcher(site.database).add(class_.folder)
    copy = shutil.copytree(class_.folder, class_.folder.with_name("trial"))
    file = class_.responses(f"student,1a\n{ONE},{class_.built.keys()['1a']}\n")
    assert "It is a copy of" in class_.run("grade", copy, file, code=1)
    assert class_.shown() == ["", "", ""]
    shutil.rmtree(class_.folder)  # It was moved, then.
    class_.run("grade", copy, file)
    assert class_.shown() == ["1", "", ""]


def test_new_numbers_leave_marks_from_paper_standing(site, served):
    class_ = served()
    class_.grade(class_.responses(f"student,1a\n{ONE},{class_.built.keys()['1a']}\n"))
    class_.built.build(reissue=True, seed="another")
    for _ in range(2):
        assert "Changed" not in class_.grade() and class_.shown()[0] == "1"


def test_what_happens_during_a_grading_is_not_lost(site, served):
    class_ = served()
    built, one = class_.built, site.learner(class_.built)
    gradings = [SiteGrading(built.assignment) for _ in range(2)]
    for grading in gradings:
        grading.mark(class_.responses(f"student,1a\n{ONE},{built.keys()['1a']}\n"))
    one.answer("1b", built.keys()["1b"])
    class_.teacher.adjust(one, "override", part="2a", points="0.5")
    gradings[0].save("tests")
    assert class_.shown()[0] == "2.5" and Attempt.objects.filter(enrolment=one.id).count() == 1
    with pytest.raises(InputError, match="meanwhile"):
        gradings[1].save("tests")


def test_an_upload_may_trust_the_ids_typed_in_a_download(served):
    class_, data = served(), io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        answers = f"student: {ONE}\n1a: {class_.built.keys()['1a']}"
        archive.writestr("_5_assignsubmission_file/a.txt", answers)
    path, files = f"{class_.built.path}paper", {"responses": ("all.zip", data.getvalue())}
    page = class_.teacher.post(path, {}, files=files)
    assert 'name="trust_typed_ids"' in page.text and class_.shown()[0] == ""
    class_.teacher.post(path, {"trust_typed_ids": "on"}, files=files)
    assert class_.shown()[0] == "1"
