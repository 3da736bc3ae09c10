"""The rules of the engine, on the sample class: 1b is half of 1a, and is worth 2 points."""

from dataclasses import replace
from datetime import datetime, timedelta, timezone
from fractions import Fraction
from itertools import permutations

import pytest

from grader.course.assignment.rules import Rules
from grader.course.grading import engine
from grader.course.grading.engine import Attempt, Outcome, replay, submit
from grader.course.grading.scoring import score
from grader.course.grading.state import Policy, State
from tests.course.sample_class import ONE, WELL, SampleClass

DUE = datetime(2027, 2, 5, 23, 59, tzinfo=timezone.utc)
EARLY, LATE, CLOSED = (DUE + timedelta(hours=hours) for hours in (-1, 1, 49))
DATES = {"due": DUE, "closes": DUE + timedelta(days=2), "late_penalty": Fraction(1, 4)}
FEEDBACK = pytest.mark.parametrize("feedback", ["immediate", "after_due", "never"])
HALF_CREDIT = WELL.replace(
    "solution: Halve the energy.", "mistakes: [{value: -k/(3*r), credit: 50%, hint: No.}]"
)


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    sample = SampleClass(tmp_path_factory.mktemp("engine"))
    sample.issue(well=HALF_CREDIT)
    return sample.issued


class Work:
    def __init__(self, issued, repeats=None, **rules):
        self.parts = {assigned.label: assigned for assigned in issued.parts}
        self.keys = issued.answers(ONE)
        self.state = State.blank(issued, issued.students[0])
        self.policy = Policy(Rules(**rules), repeats=repeats)

    def send(self, label, response=None, at=EARLY, **more):
        attempt = Attempt(self.parts[label], response or self.keys[label], at, **more)
        decision = submit(self.state, attempt, self.policy)
        self.state = decision.state
        return decision.outcome

    def points(self, label):
        return next(
            p.points for p in score(self.state, self.policy).parts if p.column.label == label
        )

    def used(self, label):
        return self.state.part(self.parts[label], self.policy).used

    def times(self, factor):
        return f"{float(self.keys['1a'].split()[0]) * factor:.5g} J"


@FEEDBACK
@pytest.mark.parametrize(
    ("label", "first", "again"),
    [("1a", "99 J", "99J"), ("1a", "9900 J", "9.9 kJ"), ("1c", "k/(2 r)", "0.5 k/r")],
)
def test_the_same_value_costs_no_attempt(issued, feedback, label, first, again):
    work = Work(issued, attempts=2, feedback=feedback)
    outcomes = [work.send(label, text) for text in (first, again, first, None)]
    assert outcomes == ["recorded", "repeated", "repeated", "recorded"]
    assert work.points(label) == 1


def test_a_coarse_answer_does_not_make_later_guesses_free(issued):
    work = Work(issued)
    assert {work.send("1a", text) for text in ("1e2 J", "120 J", "104 J")} == {Outcome.RECORDED}


@FEEDBACK
def test_a_right_answer_is_never_dismissed_as_a_repeat(issued, feedback, monkeypatch):
    work = Work(issued, feedback=feedback, **DATES)
    monkeypatch.setattr(type(work.state.question(work.parts["1a"])), "same_answer", lambda *_: True)
    work.send("1a", "99 J")
    outcome = work.send("1a", at=LATE)
    assert work.points("1a") == Fraction(3, 4)
    # While marks are withheld, the cost must not tell the student that the answer is better.
    assert outcome == ("recorded" if feedback == "immediate" else "repeated")


@FEEDBACK
def test_an_answer_retyped_late_keeps_its_time(issued, feedback):
    work = Work(issued, feedback=feedback, **DATES)
    work.send("1a")
    work.send("1a", work.keys["1a"].replace(" ", ""), LATE)
    assert (work.points("1a"), work.used("1a")) == (1, 1)


def test_going_back_to_an_older_answer_is_free_but_takes_the_new_time(issued):
    work = Work(issued, feedback="never", **DATES)
    work.send("1a")
    work.send("1a", "99 J")
    assert work.send("1a", at=LATE) == "repeated"
    assert (work.points("1a"), work.used("1a")) == (Fraction(3, 4), 2)


@FEEDBACK
@pytest.mark.parametrize("accepted", [False, True])
def test_an_unreadable_answer_displaces_nothing(issued, feedback, accepted):
    work = Work(issued, "last", feedback=feedback)
    work.send("1a", "-90 J")
    work.send("1b", "-45 J")
    work.send("2a")
    for label in ("1a", "2a"):
        work.send(label, "((", accepted=accepted)
    assert (work.points("1b"), work.points("2a")) == (2, 1)


@pytest.mark.parametrize(
    ("feedback", "repeats", "points"),
    [("immediate", None, 1), ("never", None, 0), ("immediate", "last", 0), ("never", "best", 1)],
)
def test_the_answer_that_counts_follows_feedback_unless_chosen(issued, feedback, repeats, points):
    work = Work(issued, repeats, feedback=feedback)
    work.send("1b", work.times(1 / 3))
    work.send("1b", "99 J")
    assert work.points("1b") == points


@FEEDBACK
def test_an_error_is_carried_in_any_order(issued, feedback):
    work = Work(issued, feedback=feedback, attempts=1)
    sent = [Attempt(work.parts[p], t) for p, t in [("1a", "-90 J"), ("1b", "-45 J"), ("1c", "k")]]
    for order in permutations(sent):
        assert score(replay(work.state, order, work.policy), work.policy).score == 2


ORBIT = """
format: 1
title: Orbit
constants: G
given: {M: 5.97e24 kg, R: 6371 km, h: 3629 km}
text: "{{ M }}, {{ R }}, {{ h }}"
parts:
  r: {ask: Find the radius., value: R + h, unit: km}
  v: {ask: Find the speed., value: sqrt(G*M/(R + h)), unit: km/s}
  lap: {ask: Find the time for R., value: R/v, unit: s}
"""


@FEEDBACK
def test_an_error_is_carried_in_any_order_where_a_key_restarts_from_the_givens(tmp_path, feedback):
    sample = SampleClass(tmp_path)
    (tmp_path / "orbit.yaml").write_text(ORBIT)
    sample.issue(order="orbit.yaml, well.yaml, ratio.yaml")
    work = Work(sample.issued, feedback=feedback, attempts=1)
    # The speed is wildly off, and fit to carry only once the radius is there to explain it.
    answers = [("1a", "10000 m"), ("1b", "200 km/s"), ("1c", "31.9 s")]
    for order in permutations(Attempt(work.parts[label], text) for label, text in answers):
        assert score(replay(work.state, order, work.policy), work.policy).score == 2


def test_every_answer_that_could_be_the_best_is_marked_again(issued):
    work = Work(issued)
    for label, text in [("1b", "-45 J"), ("1b", "99 J"), ("1a", "-90 J")]:
        work.send(label, text)
    assert work.points("1b") == 2


@FEEDBACK
@pytest.mark.parametrize("order", list(permutations([("1a", "-90 J"), ("1b", "-45 J")])))
def test_carried_credit_takes_the_later_time(issued, feedback, order):
    work = Work(issued, feedback=feedback, **DATES)
    for (label, text), at in zip(order, (EARLY, LATE), strict=True):
        work.send(label, text, at)
    assert work.points("1b") == Fraction(3, 2)


@FEEDBACK
def test_a_late_earlier_part_does_not_make_sound_work_late(issued, feedback):
    work = Work(issued, feedback=feedback, **DATES)
    work.send("1b")
    work.send("1a", "-90 J", LATE)
    assert work.points("1b") == 2


@FEEDBACK
def test_carried_credit_that_was_on_time_stays_on_time(issued, feedback):
    work = Work(issued, feedback=feedback, **DATES)
    work.send("1a", "-90 J")
    work.send("1b", "-45 J")
    work.send("1a", "-90.04 J", LATE)
    assert work.points("1b") == 2


@FEEDBACK
@pytest.mark.parametrize(("penalty", "points"), [("1/4", "3/2"), ("3/4", "1")])
def test_late_carried_credit_replaces_partial_credit_only_if_more(
    issued, feedback, penalty, points
):
    work = Work(issued, feedback=feedback, **DATES | {"late_penalty": Fraction(penalty)})
    work.send("1b", work.times(1 / 3))
    work.send("1a", work.times(2 / 3), LATE)
    assert work.points("1b") == Fraction(points)
    work.send("1a", at=LATE)
    assert work.points("1b") == (Fraction(points) if feedback == "immediate" else 1)


@pytest.mark.parametrize(("feedback", "points"), [("immediate", 2), ("never", 0)])
def test_putting_the_earlier_part_right(issued, feedback, points):
    work = Work(issued, feedback=feedback)
    for label, text in [("1a", "-90 J"), ("1b", "-45 J"), ("1a", None)]:
        work.send(label, text)
    assert work.points("1b") == points


@pytest.mark.parametrize("accepted", [False, True])
def test_an_answer_after_the_close_displaces_nothing(issued, accepted):
    """It is `accepted` if it was taken, and the instructor then moved the close earlier."""
    work = Work(issued, feedback="never", **DATES)
    for label, text in [("1a", "-90 J"), ("1b", "-45 J"), ("2a", None)]:
        work.send(label, text)
    outcomes = {work.send(p, t, CLOSED, accepted=accepted) for p, t in [("1a", "9 J"), ("2a", "9")]}
    assert outcomes == {"recorded" if accepted else "closed"}
    assert (work.points("1b"), work.points("2a")) == (2, 1)


def test_the_late_factor_stops_at_zero(issued):
    work = Work(issued, due=DUE, late_penalty=Fraction(2, 5), late_per_day=True)
    assert work.send("1a", at=DUE + timedelta(days=5)) == "recorded"
    assert score(work.state, work.policy).parts[0].late_factor == 0
    assert work.points("1a") == 0


@pytest.mark.parametrize(
    ("due", "after", "factor"),
    [
        (DUE, timedelta(seconds=59.9), 1),
        (DUE, timedelta(seconds=60), Fraction(3, 4)),
        (DUE, timedelta(days=1, seconds=30), Fraction(3, 4)),
        (DUE.replace(second=20), timedelta(seconds=0.9), 1),
        (DUE.replace(second=20), timedelta(seconds=1), Fraction(3, 4)),
    ],
)
def test_a_deadline_includes_its_minute_or_second(due, after, factor):
    rules = Rules(due=due, late_penalty=Fraction(1, 4), late_per_day=True)
    assert rules.late_factor(due + after) == factor
    closing = Rules(due=due)
    assert closing.is_open(due + after) == (factor == 1) != closing.shows_solutions(due + after)


def test_responses_gathered_elsewhere_have_no_attempt_limit_or_opening(issued):
    rules, outcomes = Rules(attempts=1, opens=DUE), []
    for route in (Policy.online, Policy.offline):
        work = Work(issued)
        work.policy = route(issued.settings, rules)
        outcomes.append([work.send("1a", f"{n} J", at) for n, at in enumerate((EARLY, LATE, LATE))])
    assert outcomes == [["closed", "recorded", "no_attempts_left"], ["recorded"] * 3]


@FEEDBACK
def test_a_mark_given_under_an_older_key_waits_for_the_regrade(issued, feedback):
    work = Work(issued, feedback=feedback, **DATES)
    work.send("1b")
    (right,) = work.state.attempts
    stored = right._replace(mark=right.mark._replace(basis="old", status="incorrect", credit="0"))
    work.state = work.state._replace(attempts=[stored])
    # Marking it again here would make an answer that was right and on time a late one.
    work.send("1a", at=LATE)
    assert work.state.attempts[0] == stored


@pytest.fixture
def leaps(monkeypatch):
    """The checker passes each partly right answer to a person, as it does a derivation's leap."""
    marked = engine.mark_question

    def unsure(*arguments):
        mark = marked(*arguments)
        return replace(mark, review=mark.status == "partial")

    monkeypatch.setattr(engine, "mark_question", unsure)


@pytest.mark.usefixtures("leaps")
@pytest.mark.parametrize(("feedback", "used"), [("immediate", 0), ("never", 1)])
def test_an_answer_for_review_keeps_its_credit_and_is_free_if_that_reveals_nothing(
    issued, feedback, used
):
    work = Work(issued, feedback=feedback, attempts=2)
    assert work.send("1b", work.times(1 / 3)) is Outcome.RECORDED
    assert (work.points("1b"), work.used("1b")) == (1, used)
    assert score(work.state, work.policy).waiting_labels == "1b"
    work.send("1b")
    assert (work.points("1b"), score(work.state, work.policy).waiting) == (2, ())
