"""A question as it stands for a student who has gone on from their own earlier answers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import combinations, islice
from typing import NamedTuple

from grader.answers import Expression, Quantity
from grader.problems.carrying.methods import (
    UNWORKABLE,
    Method,
    found_methods,
    key_texts,
    listed_methods,
    repeated_slips,
)
from grader.problems.carrying.own_scope import Allowance, OwnScope, constant_value
from grader.problems.carrying.plausibility import before_rounding, is_near, is_possible, nearest
from grader.problems.carrying.sources import sources
from grader.problems.kinds.question import Question, Value
from grader.problems.namespace import is_in_unit

MAX_COMBINATIONS = 16

_Named = Mapping[str, Quantity | Expression]


class Earlier(NamedTuple):
    """An earlier answer that is fit to carry. `mistake` is the listed one that it matches."""

    question: Question
    value: Quantity | Expression
    is_right: bool
    mistake: int | None = None

    @property
    def name(self) -> str:
        return self.question.part.name


class _Working(NamedTuple):
    """How a student may have worked: by which method, from which of their answers."""

    method: Method | None  # None is the key as it is written
    answers: Sequence[Earlier]
    blamed: Sequence[Earlier]  # those that the message names
    blanks: Sequence[str] = ()  # parts with no answer, worked out on the way by their `carry`

    @property
    def named(self) -> _Named:
        return {answer.name: answer.value for answer in self.answers}


def reworkings(
    question: Question, typed: Value, earlier: Sequence[Earlier]
) -> Iterator[tuple[Sequence[Earlier], Question]]:
    """Each key that honest work could have reached, after the answers that it rests on."""
    seen, allowance = {question.expected}, Allowance()
    for working in _workings(question, typed, earlier):
        named = working.named
        try:
            own = reworked(question, named, allowance, working.method, working.blanks)
            if own.expected in seen or not _is_fit(question, own, typed, working):
                continue
            own.key()
            seen.add(own.expected)
            yield working.blamed, own
            if is_near(own, typed):
                value = nearest(own.expected, typed, _unrounded(question, working, allowance))
                if value != own.expected:
                    nearer = {**named, question.part.name: value}
                    yield working.blamed, reworked(question, nearer, allowance)
        except UNWORKABLE:  # nothing can be worked out from those answers
            continue


def follows_from(answer: Earlier, suspects: Sequence[Earlier], others: Sequence[Earlier]) -> bool:
    """Whether a wrong number seems to have been worked out from any of the `suspects`."""
    question, typed, allowance = answer.question, answer.value, Allowance()
    for working in _workings(question, typed, [*others, *suspects]) if suspects else ():
        if any(suspect in working.answers for suspect in suspects):
            with suppress(*UNWORKABLE):
                own = reworked(question, working.named, allowance, working.method, working.blanks)
                # An answer may be near the true key too, if the suspects make little difference.
                if is_near(own, typed) and not question.key().accepts(own.expected):
                    return True
    return False


def reworked(
    question: Question,
    named: _Named,
    allowance: Allowance,
    method: Method | None = None,
    blanks: Sequence[str] = (),
) -> Question:
    """The question with these answers in place of keys, worked by this method or by its key."""
    problem, name = question.problem, question.part.name
    steps = [(blank, listed_methods(problem, blank)[0]) for blank in blanks]
    steps += [(name, method)] if method and name in problem.definitions else []
    for part, step in steps:
        named = {**named, part: _result(OwnScope(question.scope, named, allowance), part, step)}
    scope = OwnScope(question.scope, named, allowance)
    if method and name not in problem.definitions:
        scope.conditions = dict(zip(key_texts(problem, name), method.expressions, strict=True))
    return type(question)(question.part, scope, question.order)


def _result(scope: OwnScope, name: str, method: Method) -> Quantity | Expression:
    definition, (expression,) = scope.problem.definitions[name], method.expressions
    if definition.role != "value":
        return scope.prepare_method(expression)
    if not expression.names and is_in_unit(expression.text, definition.unit):
        return scope.measure(expression.text, name)
    return constant_value(scope, scope.prepare_method(expression))


def _is_fit(question: Question, own: Question, typed: Value, working: _Working) -> bool:
    if not is_possible(question, own.expected):
        return False
    # A slip that the author listed was not chosen to make later parts easy.
    if all(answer.mistake is not None for answer in working.blamed):
        return True
    return not own.is_trivial(question, typed, {a.question: a.value for a in working.answers})


def _unrounded(question: Question, working: _Working, allowance: Allowance) -> Iterator[Quantity]:
    """The key again, with each wrong number moved in turn by as much as rounding may have."""
    for answer in working.answers:
        for moved in () if answer.is_right else before_rounding(answer.question, answer.value):
            with suppress(*UNWORKABLE):
                changed = {**working.named, answer.name: moved}
                yield reworked(
                    question, changed, allowance, working.method, working.blanks
                ).expected


def _workings(question: Question, typed: Value, earlier: Sequence[Earlier]) -> Iterator[_Working]:
    """The likeliest come first."""
    problem, scope, name = question.problem, question.scope, question.part.name
    yield from _by_method(question, None, earlier)
    # The rounding of a right answer can explain only a small difference.
    near = is_near(question, typed)
    suspects = [a.name for a in earlier if not a.is_right or (near and _is_rounded(a))]
    for method in listed_methods(problem, name) if suspects else ():
        yield from _by_method(question, method, earlier)
    groups = (c for size in range(len(suspects)) for c in combinations(suspects, size + 1))
    for group in islice(groups, MAX_COMBINATIONS):
        for method in found_methods(scope, name, group):
            # Work from only some of the group is tried with the smaller group's own methods.
            workings = _by_method(question, method, earlier)
            yield from (each for each in workings if each.named.keys() >= {*group})
    for answer in earlier:
        if answer.mistake is not None:
            for slip in repeated_slips(scope, name, answer.name, answer.mistake):
                yield _Working(slip, (), [answer])
                yield _Working(slip, earlier, [answer])
    yield from _across_blanks(question, earlier)


def _across_blanks(question: Question, earlier: Sequence[Earlier]) -> Iterator[_Working]:
    problem, name = question.problem, question.part.name
    wrong = [answer for answer in earlier if not answer.is_right]
    answered = {answer.name for answer in earlier}
    blanks = [p for p in sources(problem, name) if p not in answered and listed_methods(problem, p)]
    for way in (None, *listed_methods(problem, name)) if wrong and blanks else ():
        yield _Working(way, earlier, wrong, blanks)


def _by_method(
    question: Question, method: Method | None, earlier: Sequence[Earlier]
) -> Iterator[_Working]:
    problem = question.problem
    names = method.names if method else problem.depends_on(question.part.name)
    names = names.union(*map(problem.depends_on, names))
    # A student's formula may use an earlier result that the key does not.
    for answer in reversed(earlier):
        if answer.name in names and isinstance(answer.value, Expression):
            names |= answer.value.names
    used = [answer for answer in earlier if answer.name in names]
    wrong = [answer for answer in used if not answer.is_right]
    # Try all that the student wrote first, rounding included. Then try subsets of the wrong
    # answers: the student may have kept more figures, or started again from the givens.
    if len(used) > len(wrong) and (blamed := wrong or list(filter(_is_rounded, used))):
        yield _Working(method, used, blamed)
    subsets = (c for size in range(len(wrong), 0, -1) for c in combinations(wrong, size))
    for subset in islice(subsets, MAX_COMBINATIONS):
        yield _Working(method, subset, subset)


def _is_rounded(answer: Earlier) -> bool:
    return isinstance(answer.value, Quantity) and answer.value != answer.question.expected
