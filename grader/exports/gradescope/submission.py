"""Give the engine a student's earlier answers, and then those of this submission."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from grader.course.assignment.issued import Issued
from grader.course.assignment.rules import Rules
from grader.course.grading.engine import Attempt, Outcome, replay, submit
from grader.course.grading.state import Policy, State
from grader.course.students import Student
from grader.exports.gradescope.history import History, Upload, read_history, unchanged_results
from grader.exports.gradescope.identity import identify
from grader.exports.gradescope.metadata import Json, Metadata, User
from grader.exports.gradescope.results import Marked, results_json, time_text
from grader.exports.gradescope.uploads import read_uploads

_UNMARKED = "Nothing in this submission was marked, and no attempt was used."
# Outcome.CLOSED is missing because it is said once, of the whole submission.
_REFUSALS = {
    Outcome.UNREADABLE: "This cost no attempt.",
    Outcome.SOLVED: "You have solved this part already.",
    Outcome.NO_ATTEMPTS_LEFT: "You have no attempts left.",
}


def mark_submission(issued: Issued, metadata: Metadata, folder: Path) -> Json:
    uploaded = read_uploads(folder, issued)
    submitter = identify(issued, metadata.users, uploaded.file)
    remarks = [*filter(None, [submitter.remark]), *uploaded.remarks]
    if (student := submitter.student) is None:
        return unchanged_results(metadata.earlier, "\n\n".join([_UNMARKED, *remarks]))

    rules = _own_rules(issued.settings.rules, student, submitter.user, metadata)
    issued.settings = replace(issued.settings, rules=rules)
    policy = Policy.online(issued.settings, rules)
    history = read_history(metadata.earlier).of(student.key)
    blank = State.blank(issued, student)._replace(unseen=len(history.unseen))
    before = state = replay(blank, _attempts(issued, history), policy)

    offered = uploaded.file.answers if uploaded.file else {}
    taken, refused = {}, {}
    for assigned in issued.parts:
        if response := offered.get(assigned.label):
            decision = submit(state, Attempt(assigned, response, metadata.at), policy)
            state = decision.state
            if decision.taken:
                taken[assigned.id] = response
            elif reason := _REFUSALS.get(decision.outcome):
                refused[assigned.label] = f"{decision.error} {reason}".strip()
    if taken:
        upload = Upload(metadata.at.isoformat(), taken)
        history = replace(history, uploads=(*history.uploads, upload))
    if closed := _closed(rules, metadata.at):
        offered, remarks = {}, [closed, *remarks]
    if not offered:
        remarks.insert(0, _UNMARKED)
    marked = Marked(before, state, policy, history, offered, refused, tuple(remarks))
    return results_json(issued, marked, metadata, submitter.user)


def _attempts(issued: Issued, history: History) -> Iterator[Attempt]:
    for upload in history.uploads:
        at = datetime.fromisoformat(upload.time)
        for assigned in issued.parts:
            if response := upload.answers.get(assigned.id):
                yield Attempt(assigned, response, at, accepted=True)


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
