"""Take a submission's answers under the assignment's rules, and mark them as `grade` does."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from grader.answers import Status
from grader.course.assignment.issued import Issued
from grader.course.assignment.rules import Rules
from grader.course.grading.attempts import damage, mark_student
from grader.course.grading.submissions import Submission
from grader.course.students import Student
from grader.exports.gradescope.history import History, Upload, read_history, unchanged_results
from grader.exports.gradescope.identity import identify
from grader.exports.gradescope.metadata import Json, Metadata, User
from grader.exports.gradescope.results import Marked, results_json, time_text
from grader.exports.gradescope.uploads import read_uploads

_UNMARKED = "Nothing in this submission was marked, and no attempt was used."


def mark_submission(issued: Issued, metadata: Metadata, folder: Path) -> Json:
    reading = read_uploads(folder, [column.label for column in issued.parts])
    identity = identify(issued.students, metadata.users, reading.file)
    remarks = [*filter(None, [identity.remark]), *reading.remarks]
    if (student := identity.student) is None:
        return unchanged_results(metadata.earlier, "\n\n".join([_UNMARKED, *remarks]))

    rules = _own_rules(issued.settings.rules, student, identity.user, metadata)
    issued.settings = replace(issued.settings, rules=rules)
    history = read_history(metadata.earlier).of(student.key)
    offered = reading.file.answers if reading.file else {}
    if closed := _closed(rules, metadata.at):
        offered, remarks = {}, [closed, *remarks]
    if not offered:
        remarks.insert(0, _UNMARKED)
    refused = dict(_refusals(issued, student, history, offered))
    taken = {
        column.id: offered[column.label]
        for column in issued.parts
        if column.label in offered.keys() - refused.keys()
        and history.answers(column.id)[-1:] != [offered[column.label]]
    }
    if taken:
        upload = Upload(metadata.at.isoformat(), taken)
        history = replace(history, uploads=(*history.uploads, upload))

    submissions = [Submission(student.key, "", "", u.answers, u.time) for u in history.uploads]
    latest, _ = mark_student(issued, student, submissions, "last")
    counting = latest
    # As on the site: without feedback the last answer counts, or guessing would pay.
    if rules.feedback == "immediate" and len(submissions) > 1:
        counting, _ = mark_student(issued, student, submissions, "best")
    marked = Marked(latest, counting, history, offered, refused, tuple(remarks))
    return results_json(issued, marked, metadata, identity.user)


def _own_rules(rules: Rules, student: Student, user: User | None, metadata: Metadata) -> Rules:
    """The later of the student's extensions in the assignment and in Gradescope."""
    if user is None:
        return Rules(feedback=rules.feedback, solutions=rules.solutions)
    own = rules.for_student(student)
    mine, everyone = user.dates, metadata.dates
    if own.due and mine.due and everyone.due and mine.due > max(everyone.due, own.due):
        own = rules.for_student(student, mine.due)
    if own.closes and mine.late and everyone.late and mine.late > max(everyone.late, own.closes):
        own = replace(own, closes=mine.late)
    return own


def _closed(rules: Rules, at: datetime) -> str:
    if rules.opens and at < rules.opens:
        return f"The assignment opens at {time_text(rules.opens, rules)}."
    if rules.last_chance and not rules.is_open(at):
        return f"The assignment closed at {time_text(rules.last_chance, rules)}."
    return ""


def _refusals(
    issued: Issued, student: Student, history: History, offered: Mapping[str, str]
) -> Iterator[tuple[str, str]]:
    """The label of each answer that is not taken, and why."""
    settings, rules = issued.settings, issued.settings.rules
    variants = issued.variants(student.key)
    for column in issued.parts:
        answer = offered.get(column.label)
        if not answer or history.answers(column.id)[-1:] == [answer]:
            continue
        if rules.attempts and history.used(column.id) >= rules.attempts:
            yield column.label, "You have no attempts left."
            continue
        key = variants[column.number - 1].question(column.part.name).key(settings.decimal)
        if rules.feedback == "immediate":
            verdict = key.judge(answer, hints=settings.hints)
            error = verdict.message if verdict.status is Status.INVALID else None
        else:  # what the student is told must not depend on the key
            error = key.read(answer).error
        if error := damage(answer) or error:
            yield column.label, f"{error} This cost no attempt."
