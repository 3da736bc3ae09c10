import json
import re

import pytest

from grader.course.students import Student
from grader.exports.gradescope.run import run
from tests.exports.submitting import DATES, DAY_LATE, ONE, TWO, USER, lines, posix, scores


def test_each_part_is_a_test_with_plain_feedback(course):
    course = course()
    whole = f"{2 * float(course.keys['1a'].split()[0])} au"
    results = course.submit(lines(course.keys | {"1a": whole, "1d": "<script>alert(1)</script>"}))
    assert (scores(results), results["score"]) == ([0, 1, 2, 0], 3)
    assert [test["max_score"] for test in results["tests"]] == [1, 1, 2, 1]
    assert results["tests"][0]["name"].startswith("1a: A comet")
    assert "Hint: That is the whole major axis." in results["tests"][0]["output"]
    assert {one["output_format"] for one in (results, *results["tests"])} == {"text"}
    assert course.keys["1d"] not in json.dumps(results)


@pytest.mark.parametrize(
    "user", [USER, {"email": "new@example.org", "sid": ONE}, {"email": None, "sid": 100001}]
)
def test_the_student_is_found_by_email_or_id(course, user):
    course = course()
    assert course.submit(lines(course.keys), users=[user])["score"] == 5


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_are_read_as_people_save_them(course, encoding):
    course = course()
    text = f"name: Élève\n{lines(course.keys)}".replace("\n", "\r\n").encode(encoding)
    files = {"set 4/my answers.txt.txt": text, "__MACOSX/._a": b"\0\5", "work.pdf": b"%PDF-1.7\0"}
    results = course.submit(files)
    assert results["score"] == 5
    assert "work.pdf" in results["output"]
    assert "MACOSX" not in results["output"]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({}, "No file was uploaded"),
        ({"scan.pdf": b"%PDF-1.7\n\0\xff"}, "scan.pdf was not read"),
        ({"answers.txt": "1a:\n1b:\n"}, "holds no answer"),
        ({"big.txt": "1a: 2 au\n" * 200_000}, "big.txt was not read"),
        ({"old.txt": "1a: 2 au", "new.txt": "1a: 3 au"}, "different answers to 1a"),
        ({f"{n}.txt": "" for n in range(101)}, "more than 100 files"),
    ],
    ids=["none", "pdf", "blank", "large", "two", "many"],
)
def test_a_wrong_file_costs_no_attempt_and_no_score(course, files, message):
    course = course(settings="attempts: 1")
    course.submit(lines({"1a": course.keys["1a"]}))
    results = course.submit(files)
    assert message in results["output"]
    assert results["score"] == 1
    assert course.submit(lines(course.keys))["score"] == 5


@posix
def test_a_link_in_the_upload_is_not_followed(course):
    course = course()
    (course.source / "keys.txt").write_text(lines(course.keys))
    course.prepare({})
    (course.root / "submission" / "answers.txt").symlink_to(course.source / "keys.txt")
    run(course.source, course.root)
    assert course.results()["score"] == 0


def test_a_file_cannot_choose_whose_numbers_it_is_marked_against(course):
    course = course()
    theirs = f"student: {TWO}\n{lines(course.issued.answers(TWO))}"
    stranger = course.submit(theirs, users=[{"email": "who@example.org", "id": int(TWO)}])
    assert (stranger["score"], stranger["tests"]) == (0, [])
    assert "who@example.org" in stranger["output"]
    results = course.submit(theirs)
    assert scores(results)[0] == 0
    assert "names another student" in results["output"]


def test_a_group_must_name_a_members_worksheet(course):
    course = course(settings="attempts: 1")
    group = [{"email": "student2@example.edu"}, USER]
    for head in ("", "student: 20100005\n"):
        results = course.submit(head + lines(course.keys), users=group)
        assert results["score"] == 0
        assert "group" in results["output"]
    assert course.submit(f"student: {ONE}\n{lines(course.keys)}", users=group)["score"] == 5


def test_a_test_run_takes_the_student_from_the_file_and_ignores_dates(course):
    course = course(settings=DATES)
    assert "student: ID" in course.submit(lines(course.keys), users=[])["output"]
    named = f"student: {ONE}\n{lines(course.keys)}"
    assert course.submit(named, users=[], at=DAY_LATE)["score"] == 5
    (course.root / "submission_metadata.json").unlink()
    run(course.source, course.root)
    assert course.results()["score"] == 5


def test_numbered_sheets_are_named_by_the_file_and_share_their_attempts(course):
    course = course(settings="attempts: 1", students=[Student("001", ""), Student("002", "")])
    assert "Which worksheet" in course.submit(lines(course.keys))["output"]
    assert course.submit(f"student: 1\n{lines(course.keys)}")["score"] == 5
    assert course.submit(f"student: 002\n{lines(course.issued.answers('002'))}")["score"] == 0


def test_attempts_are_counted_for_each_part(course):
    course = course(settings="attempts: 2\nunits: required")
    for answer in ("1 au", "1 au", "((", "3", "2 au"):  # a repeat and two unreadable ones are free
        results = course.submit(f"1a: {answer}")
    assert "1a: 2 au   [0 attempts left]" in results["output"]
    results = course.submit(lines(course.keys))
    assert scores(results) == [0, 1, 2, 1]
    assert "no attempts left" in results["tests"][0]["output"]


@pytest.mark.parametrize(
    ("feedback", "visibility", "score"),
    [("immediate", "visible", 5), ("after_due", "after_due_date", 4), ("never", "hidden", 4)],
)
def test_the_best_answer_counts_only_with_feedback(course, feedback, visibility, score):
    course = course(settings=f"{DATES}feedback: {feedback}")
    course.submit(lines(course.keys))
    results = course.submit("1d: 1 km/s")
    assert results["score"] == score
    assert {test["visibility"] for test in results["tests"]} == {visibility}
    assert not re.search("orrect|score", results["output"])


def test_only_answers_that_come_late_lose_points(course):
    course = course(settings=f"{DATES}late_penalty: 10% per day\ncloses: 2027-02-08 17:00")
    course.submit(lines({"1a": course.keys["1a"]}))
    results = course.submit(lines(course.keys | {"1d": ""}), at=DAY_LATE)
    assert scores(results) == [1, 0.9, 1.8, 0]
    assert "keep 90%" in results["output"]
    closed = course.submit(lines(course.keys), at="2027-02-09T00:00:00Z")
    assert scores(closed) == scores(results)
    assert "closed at 2027-02-08 17:00" in closed["output"]


def test_nothing_is_taken_before_the_opening(course):
    course = course(settings="timezone: UTC\nopens: 2027-03-01")
    results = course.submit(lines(course.keys))
    assert results["score"] == 0
    assert "opens at 2027-03-01" in results["output"]


def test_an_extension_in_either_place_counts(course):
    everyone = {"due_date": "2027-02-05T17:00:00Z"}
    extended = {**USER, "assignment": {"due_date": "2027-02-07T17:00:00Z"}}
    cases = [("", USER, 0), ("", extended, 5), (f"extensions: {{{ONE}: 2027-02-06}}", USER, 5)]
    for settings, user, score in cases:
        own = course(settings=DATES + settings)
        results = own.submit(lines(own.keys), at=DAY_LATE, users=[user], assignment=everyone)
        assert results["score"] == score


@pytest.mark.parametrize(
    ("settings", "opened", "shown"),
    [
        ("solutions: always", None, True),
        ("", "2027-02-05T17:00:00Z", False),
        ("feedback: after_due", "2027-02-05T17:00:00Z", True),
        ("feedback: after_due", "2027-02-04T17:00:00Z", False),
        ("feedback: after_due\nsolutions: never", "2027-02-05T17:00:00Z", False),
    ],
)
def test_solutions_show_only_when_the_rules_allow(course, settings, opened, shown):
    course = course(settings=DATES + settings)
    results = course.submit("1a: 1 au", assignment={"due_date": opened})
    assert (course.keys["1d"] in json.dumps(results)) == shown


def test_submissions_without_our_record_count_unless_they_failed(course):
    course = course(settings="attempts: 2")
    earlier = [{"score": "3.0"}, {"score": 0, "autograder_error": True}]
    course.previous = list(earlier)
    assert course.submit(lines(course.keys))["score"] == 5
    course.previous = [*earlier, {"score": 1.0, "results": {}}]
    results = course.submit(lines(course.keys))
    assert (results["score"], scores(results)) == (3, [0, 0, 0, 0])


def test_a_regrade_applies_a_mended_key_to_earlier_answers(course):
    course = course()
    record = course.source / "issued.json"
    sound = record.read_text()
    record.write_text(sound.replace("value: (r_p + r_a)/2", "value: (r_p + r_a)/3"))
    assert course.submit(lines({"1a": course.keys["1a"]}))["score"] == 0
    record.write_text(sound)
    assert scores(course.submit("1a: 1 au"))[0] == 1


def test_a_crash_keeps_the_score_and_the_attempts(course, monkeypatch, capsys):
    course = course(settings="attempts: 1")
    course.submit(lines({"1a": course.keys["1a"]}))
    with monkeypatch.context() as patch:
        patch.setattr("grader.exports.gradescope.submission.submit", None)
        results = course.submit("1d: 1 km/s")
    assert (results["score"], scores(results)) == (1, [1, 0, 0, 0])
    assert "not your fault" in results["output"]
    assert "Traceback" in capsys.readouterr().err
    assert course.submit(lines(course.keys))["score"] == 5


def test_broken_metadata_still_gives_a_result(course):
    course = course()
    course.prepare(lines(course.keys))
    (course.root / "submission_metadata.json").write_text("{")
    run(course.source, course.root)
    assert "not your fault" in course.results()["output"]


@pytest.mark.parametrize("feedback", ["immediate", "never"])
def test_an_older_answer_sent_again_costs_no_attempt(course, feedback):
    course = course(settings=f"attempts: 3\nfeedback: {feedback}")
    for answer in ("99 au", "98 au", "99 au", "98au"):
        results = course.submit(f"1a: {answer}")
    assert "1a: 98au   [1 attempt left]" in results["output"]
    assert course.submit(lines(course.keys))["score"] == 5


def test_a_mark_that_a_new_autograder_changes_is_listed_with_its_test(course):
    course = course(settings="feedback: never")
    assert "marked again" not in json.dumps(course.submit(lines({"1a": course.keys["1a"]})))
    course.previous[-1]["results"]["tests"][0]["score"] = 0.75
    results = course.submit(lines({"1d": course.keys["1d"]}))
    listed = ["marked again, from 0.75 to 1" in test["output"] for test in results["tests"]]
    assert listed == [True, False, False, False]
    assert "marked again" not in results["output"] + results["tests"][3]["output"]


def test_a_rubric_is_left_for_staff_and_is_no_zero(course, examples):
    course = course((examples / "weightless.yaml").read_text(encoding="utf-8"))
    results = course.submit(lines(course.keys | {"1b": "It cancels."}))
    assert results["score"] == 1 and "not final. To be marked by a person: 1b" in results["output"]
    assert not {"score", "status"} & results["tests"][1].keys()
    assert "It cancels." in results["tests"][1]["output"]


def test_another_assignments_file_uses_no_attempt(course):
    course = course(settings="attempts: 1")
    wrong = "# Lab 99\n# Type each answer after its colon.\n1a: 3 au\n"
    assert "Its first line says 'Lab 99'" in course.submit(wrong)["output"]
    assert course.submit(lines(course.keys))["score"] == 5
