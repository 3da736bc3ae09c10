"""Write results.json: a test for each part, and a receipt that gives no mark away.

Every output is declared plain text, because Gradescope would render a student's HTML.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction
from zoneinfo import ZoneInfo

from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.assignment.rules import Rules
from grader.course.grading.results import PartResult, format_points, mark_of
from grader.course.grading.scoring import score
from grader.course.grading.state import Policy, State
from grader.exports.gradescope.history import History
from grader.exports.gradescope.metadata import Json, Metadata, User
from grader.problems import Variant
from grader.render import prose_text
from grader.render.readings import reading_text
from grader.wording import counted

_VISIBILITY = {"immediate": "visible", "after_due": "after_due_date", "never": "hidden"}
_QUOTED = 200  # characters of a line
_QUOTED_LINES = 80


@dataclass(frozen=True)
class Marked:
    """`offered` is this submission's answers by label, and `refused` why some were not taken."""

    before: State  # the earlier submissions alone
    state: State
    policy: Policy
    history: History
    offered: Mapping[str, str]
    refused: Mapping[str, str]
    remarks: tuple[str, ...]


def results_json(issued: Issued, marked: Marked, metadata: Metadata, user: User | None) -> Json:
    rules = issued.settings.rules
    result = score(marked.state, marked.policy)
    solutions = _shows_solutions(rules, metadata, user)
    tests = []
    for before, part in zip(score(marked.before, marked.policy).parts, result.parts, strict=True):
        assigned = part.assigned
        variant = marked.state.variant(assigned)
        lines = [*_feedback(variant, marked, part), *_regraded(before, metadata)]
        if solutions:
            lines += ["", part_solution(issued, variant, assigned)]
        tests.append(
            {
                "name": _test_name(assigned),
                "name_format": "text",
                "score": _number(part.points),
                "max_score": _number(part.out_of),
                "status": "passed" if part.mark.status == "correct" else "failed",
                "output": "\n".join(lines),
                "output_format": "text",
                "visibility": _VISIBILITY[rules.feedback],
            }
        )
        if assigned.part.question_type.marked_by_hand:
            # Its points come from a question that staff mark in Gradescope, so here it has none.
            del tests[-1]["score"], tests[-1]["status"]
    total, kept = _number(result.score), _unseen_score(issued, marked.history)
    receipt = list(_receipt(issued, marked, metadata.at))
    if marked.history.unseen and rules.attempts:
        receipt.append(
            f"The answers of {counted(len(marked.history.unseen), 'earlier submission')} are not "
            "on record here, so each counts as an attempt at every part."
        )
    # While marks are withheld, only what holds for every answer may be said.
    waiting = [
        part.assigned.label
        for part in result.parts
        if part.assigned.part.question_type.marked_by_hand
        or (part.waits and marked.policy.gives_feedback)
    ]
    if waiting:
        receipt.append(f"This score is not final. To be marked by a person: {', '.join(waiting)}.")
    if kept > total and rules.feedback == "immediate":
        receipt.append(f"Your earlier score of {kept:g} stands.")
    return {
        "score": max(total, kept),
        "output": "\n\n".join(receipt),
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "visibility": "visible",
        "stdout_visibility": "hidden",
        "tests": tests,
        "extra_data": marked.history.extra_data,
    }


def part_solution(issued: Issued, variant: Variant, assigned: AssignedPart) -> str:
    question = variant.question(assigned.part.name)
    worked = prose_text(question.solution or "", variant, decimal=issued.settings.decimal)
    answer = question.answer.text
    return f"Solution: {worked}\nAnswer: {answer}" if worked else f"Answer: {answer}"


def time_text(time: datetime, rules: Rules) -> str:
    return f"{time.astimezone(ZoneInfo(rules.timezone)):%Y-%m-%d %H:%M} ({rules.timezone})"


def _number(points: Fraction) -> float:
    return float(format_points(points, 4))  # as in grades.csv


def _quoted(answer: str) -> str:
    """An answer of several lines starts on a line of its own, and is indented."""
    lines = [line if len(line) <= _QUOTED else f"{line[:_QUOTED]}…" for line in answer.split("\n")]
    if len(lines) > _QUOTED_LINES:
        lines[_QUOTED_LINES:] = ["…"]
    return lines[0] if len(lines) == 1 else "".join(f"\n    {line}" for line in lines)


def _unseen_score(issued: Issued, history: History) -> float:
    """The score that stands from submissions that cannot be marked again."""
    if issued.settings.rules.feedback == "immediate":
        scores = history.unseen
    else:
        scores = () if history.uploads else history.unseen[-1:]
    return min(max(scores, default=0.0), _number(issued.points))


def _shows_solutions(rules: Rules, metadata: Metadata, user: User | None) -> bool:
    if rules.shows_solutions(metadata.at):
        return True
    # Results that Gradescope holds back until work is over may carry the solutions already.
    dates = user.dates if user and user.dates.due else metadata.dates
    opened = dates.late or dates.due
    if rules.feedback != "after_due" or opened is None:
        return False
    return rules.shows_solutions(opened + timedelta(minutes=1))


def _test_name(assigned: AssignedPart) -> str:
    return f"{assigned.label}: {assigned.problem.title}"


def _regraded(part: PartResult, metadata: Metadata) -> Iterator[str]:
    """Say so if this autograder marks the earlier answers otherwise than the last one did."""
    last = next((one.results for one in reversed(metadata.earlier) if not one.failed), {})
    name, now = _test_name(part.assigned), _number(part.earned)
    for test in last.get("tests") or () if part.attempts else ():
        was = test.get("score")
        if test.get("name") == name and isinstance(was, int | float) and was != now:
            yield f"Your earlier answers were marked again, from {was:g} to {now:g}."


def _feedback(variant: Variant, marked: Marked, part: PartResult) -> Iterator[str]:
    label, mark = part.assigned.label, mark_of(part.assigned, part.latest)
    if label in marked.refused:
        yield f"Not taken: {_quoted(marked.offered[label])}"
        yield marked.refused[label]
    if mark.response:
        own = "Your answer" if marked.offered.get(label) == mark.response else "Your last answer"
        yield f"{own}: {_quoted(mark.response)}"
        if (read_as := reading_text(mark.latex, mark.read_as)) and read_as != mark.response:
            yield f"Read as: {_quoted(read_as)}"
    if mark.response or label not in marked.refused:
        yield mark.message
    if mark.hint:
        yield f"Hint: {prose_text(mark.hint, variant, decimal=marked.policy.decimal)}"
    if (counting := part.counting) and part.latest:
        if part.earned > part.worth(part.latest):
            which = "Your best" if marked.policy.counts == "best" else "An earlier"
            yield f"{which} answer counts: {_quoted(counting.response)}"
        if counting.mark.share and part.late_factor < 1:
            yield f"It was late, and keeps {format_points(100 * part.late_factor)}% of its points."


def _receipt(issued: Issued, marked: Marked, at: datetime) -> Iterator[str]:
    rules, student = issued.settings.rules, marked.state.student
    yield f"{issued.settings.title}: the worksheet of {student}."
    yield from marked.remarks
    if marked.offered and rules.due and (factor := rules.late_factor(at)) < 1:
        yield (
            f"This is late: it was due at {time_text(rules.due, rules)}. "
            f"New and changed answers keep {format_points(100 * factor)}% of their points."
        )
    lines = []
    for assigned in issued.parts:
        part = marked.state.part(assigned, marked.policy)
        line = (
            f"{assigned.label}: {_quoted(part.latest.response) if part.latest else '(no answer)'}"
        )
        if part.left is not None:
            line += f"   [{counted(part.left, 'attempt')} left]"
        if reason := marked.refused.get(assigned.label):
            line += f"\n    Not taken: {_quoted(marked.offered[assigned.label])}\n    {reason}"
        lines.append(line)
    yield "\n".join(["Your answers on record:", *lines])
    if rules.feedback == "after_due":
        yield "Marks are shown after the due date."
