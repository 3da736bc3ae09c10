"""Take or refuse an answer, and mark it. Every route comes here, so none can disagree.

`submit` decides one attempt, in four steps:

1. Refuse it if the part is closed, solved or out of attempts, or if it cannot be read.
2. Mark it, carrying errors forward from the current answers to the earlier parts.
3. Compare it with the part's earlier answers: a repeat costs no attempt. Nor does an answer
   that the checker passes to a person.
4. Mark again the later parts that depend on this one.

`replay` does that for a whole history, and scoring.py turns the state into points. There is no
database, file or clock here. docs/grading.md gives the same rules for instructors.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from enum import Enum
from fractions import Fraction

from grader.answers import Reading, Status
from grader.course.assignment.issued import AssignedPart
from grader.course.grading.results import mark_of
from grader.course.grading.state import (
    MOST_ATTEMPTS,
    Judgement,
    MarkedAttempt,
    PartState,
    Policy,
    State,
)
from grader.problems.marking import Mark, mark_question

# How many of a part's latest answers are marked again when an earlier part comes in.
MOST_REMARKED = 20


class Outcome(str, Enum):
    RECORDED = "recorded"
    REPEATED = "repeated"
    UNREADABLE = "unreadable"
    SOLVED = "solved"
    NO_ATTEMPTS_LEFT = "no_attempts_left"
    CLOSED = "closed"


@dataclass(frozen=True)
class Attempt:
    """One answer to one part. With no time, it is on time."""

    assigned: AssignedPart
    response: str
    at: datetime | None = None
    accepted: bool = False  # it was taken once, so marking it again never refuses it
    damage: str = ""  # why the text is no longer what the student typed
    id: int = 0


@dataclass(frozen=True)
class Decision:
    """`state` follows the attempt. It differs from the one before by `taken` and `remarked`."""

    outcome: Outcome
    state: State
    taken: MarkedAttempt | None = None
    remarked: tuple[MarkedAttempt, ...] = ()
    error: str = ""  # why an unreadable answer is so


def barred(part: PartState, at: datetime | None) -> Outcome | None:
    """Why the part takes no more answers, if it does not."""
    if not part.policy.is_open(at):
        return Outcome.CLOSED
    latest = part.latest
    if part.policy.counts == "best" and latest and latest.mark.is_right and not latest.by_hand:
        return Outcome.SOLVED
    return Outcome.NO_ATTEMPTS_LEFT if part.left == 0 else None


def submit(state: State, attempt: Attempt, policy: Policy) -> Decision:
    part = state.part(attempt.assigned, policy)
    resent = (latest := part.latest) is not None and latest.response == attempt.response
    if not attempt.accepted and (bar := barred(part, attempt.at)):
        # A client that lost the reply and sends again must not hear that it was refused.
        return Decision(Outcome.REPEATED if resent else bar, state)

    marked, readable = _mark_new(state, attempt, policy)
    if not (readable or attempt.accepted):
        state = state._replace(unreadable={**state.unreadable, marked.part_id: marked})
        return Decision(Outcome.UNREADABLE, state, error=marked.mark.message)
    if marked.part_id in state.unreadable:
        others = {id: one for id, one in state.unreadable.items() if id != marked.part_id}
        state = state._replace(unreadable=others)
    if resent and not attempt.accepted and not _shows_gain(marked, part.live[-1:], policy):
        return Decision(Outcome.REPEATED, state)

    marked = _discount_repeat(state, part, marked)
    is_new = marked.counted
    # While marks are withheld it does cost one, or the count would show that the lines are true.
    if marked.mark.review and policy.gives_feedback:
        marked = marked._replace(counted=False)
    state = state._replace(attempts=[*state.attempts, marked])
    # By identity, since two attempts of a table can be equal in every field.
    remarked = {id(old): new for old, new in _remark_dependents(state, part, marked)}
    if remarked:
        state = state._replace(attempts=[remarked.get(id(one), one) for one in state.attempts])
    outcome = Outcome.RECORDED if is_new else Outcome.REPEATED
    return Decision(outcome, state, marked, tuple(remarked.values()))


def replay(state: State, attempts: Iterable[Attempt], policy: Policy) -> State:
    """The state after these attempts, which come oldest first."""
    for attempt in attempts:
        state = submit(state, attempt, policy).state
    return state


def _mark_new(state: State, attempt: Attempt, policy: Policy) -> tuple[MarkedAttempt, bool]:
    """The attempt with its mark, and whether it can be read."""
    assigned, response = attempt.assigned, attempt.response
    reading, error = None, attempt.damage or ("" if response else "There is no answer to submit.")
    if not error and not policy.gives_feedback:
        # While marks are withheld, nothing that the student is told may depend on the key.
        reading = state.variant(assigned).read(assigned.part.name, response, policy.decimal)
        error = reading.error or ""
    if error:
        mark = Mark(assigned.part, response, Status.INVALID, Fraction(0), error)
    else:
        mark = _mark(state, assigned, response, policy)
    judgement = _judgement(mark, reading or mark, attempt.at, policy.basis(assigned.problem))
    marked = MarkedAttempt(
        attempt.id, assigned.id, response, True, attempt.at, judgement, value=mark.value
    )
    readable = judgement.status != Status.INVALID if policy.gives_feedback else not error
    return marked, readable


def _mark(state: State, assigned: AssignedPart, response: str, policy: Policy) -> Mark:
    # A right answer that still has its value need not be judged again. A stored one has only its
    # text, and whether a wrong one is fit to carry depends on the answers before it.
    earlier = (
        (
            state.question(other),
            mark_of(other, one) if one.value is not None and one.mark.is_right else one.response,
        )
        for other in state.parts
        if other.id in assigned.sources and (one := state.part(other, policy).current)
    )
    return mark_question(state.question(assigned), response, earlier, policy.hints, policy.decimal)


def _judgement(
    mark: Mark, read: Mark | Reading | Judgement, at: datetime | None, basis: str
) -> Judgement:
    """`read` supplies how the answer was read, which the student sees even without a mark."""
    status, worth = mark.status or Status.INVALID, mark.part.points
    return Judgement(
        basis=basis,
        superseded=False,
        status=status.value,
        credit=str(mark.points / worth if worth else Fraction(status is Status.CORRECT)),
        message=mark.message,
        hint=mark.hint,
        read_as=read.read_as,
        latex=read.latex,
        diagnosis=mark.diagnosis,
        carried=mark.carried,
        review=mark.review,
        counts_from=at,
    )


def _same(state: State, part: PartState, one: MarkedAttempt, other: MarkedAttempt) -> bool:
    question = state.question(part.assigned)
    return question.same_answer(one.response, other.response, part.policy.decimal)


def _shows_gain(new: MarkedAttempt, earlier: Iterable[MarkedAttempt], policy: Policy) -> bool:
    """Whether the student will see that this answer earns more than those."""
    return policy.gives_feedback and all(new.mark.share > old.mark.share for old in earlier)


def _discount_repeat(state: State, part: PartState, new: MarkedAttempt) -> MarkedAttempt:
    """If it is a repeat, it uses no attempt, and it may keep the earlier time."""
    if not (earlier := part.live[-MOST_ATTEMPTS:]):
        return new
    if not any(old.response == new.response for old in earlier):
        # Only answers that were paid for are compared. Otherwise a chain of roundings, each a
        # repeat of the one before, could reach a new value for nothing.
        same = [old for old in earlier if old.counted and _same(state, part, old, new)]
        # Two spellings of a value can fall on either side of the tolerance.
        if not same or _shows_gain(new, same, part.policy):
            return new
    # Going back to an older answer takes the new time. Otherwise a student could send every
    # option on time, and choose among them later with no penalty.
    last = earlier[-1]
    if new.mark.share <= last.mark.share and _same(state, part, last, new):
        new = new._replace(mark=new.mark._replace(counts_from=last.mark.counts_from))
    return new._replace(counted=False)


def _remark_dependents(
    state: State, changed: PartState, cause: MarkedAttempt
) -> Iterator[tuple[MarkedAttempt, MarkedAttempt]]:
    """Each attempt whose mark changes now that `cause` has come in, before and after.

    This gives no free tries: it only pairs answers that have each cost an attempt.
    """
    policy = changed.policy
    for assigned in state.parts:
        if cause.part_id not in assigned.sources:
            continue
        part = state.part(assigned, policy)
        for old in part.live[-MOST_REMARKED:] if policy.counts == "best" else [part.current]:
            if old and (new := _remarked(state, part, old, cause)):
                yield old, new


def _remarked(
    state: State, part: PartState, old: MarkedAttempt, cause: MarkedAttempt
) -> MarkedAttempt | None:
    """None if the mark stands."""
    policy, was = part.policy, old.mark
    if was.is_right:
        return None
    mark = _mark(state, part.assigned, old.response, policy)
    read = mark if policy.gives_feedback else was
    now = _judgement(mark, read, was.counts_from, policy.basis(part.assigned.problem))
    # If it is now right without carrying, then the key has changed, which is for a regrade to list.
    if now == was or now.is_right:
        return None
    gains = now.share > was.share
    if gains:  # The credit needed both answers, so it dates from the later one.
        times = filter(None, (was.counts_from, cause.mark.counts_from))
        now = now._replace(counts_from=max(times, default=None))
    elif was.carried and not now.carried:  # The mark no longer rests on the other answer.
        now = now._replace(counts_from=_first_given(state, part, old))
    new = old._replace(mark=now, legacy=False, value=mark.value)
    if gains:
        # After its late penalty, the carried credit may be worth less than the mark that the
        # answer had. That mark then stands, unless it was carried from an answer now replaced.
        stale = was.carried and policy.counts != "best"
        return new if stale or part.worth(new) >= part.worth(old) else None
    # Where the best counts, credit once earned is kept when the earlier part is put right.
    return None if policy.counts == "best" and was.share else new


def _first_given(state: State, part: PartState, attempt: MarkedAttempt) -> datetime | None:
    """When the student gave this answer, and after that only retyped it."""
    live = part.live
    index = live.index(attempt)
    while index and _same(state, part, live[index - 1], attempt):
        index -= 1
    return live[index].submitted_at
