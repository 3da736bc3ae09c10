"""Practice on the bank's problems, without opening a way to the keys of an assignment.

A problem is guarded while some served assignment holds it and has a student who may not yet see
its solutions. Practice then shows no solution, key or hint, and never a student's own givens.
It checks a numeric part only when the key is clear of every student's. Formulas and choices are
the same for everybody, so it does not check them at all.

A guard shows that the problem is assigned. So an assignment guards nothing before it opens, and
one with a time limit, whose problems are hidden from each student until they start, pauses all.
"""

from __future__ import annotations

import secrets
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cache, lru_cache
from math import dist, hypot

from django.db.models import Count
from django.utils import timezone

from grader.answers import Quantity
from grader.course.assignment.rules import Rules
from grader.problems import Mark, Problem, Question, Variant, bank_ids, load_problem
from grader.web.models import Assignment, Enrolment
from grader.web.store.cache import judging, load_issued, variants_of
from grader.web.store.standing import terms_of

_DRAWS = 24
_MARGIN = 1.5  # in tolerances of the issued key

_Window = tuple[tuple[float, ...], float]  # a key in SI, and how near to it is too near


@dataclass(frozen=True)
class Exercise:
    id: str  # in the bank
    draw: str  # names the variant in an address
    variant: Variant
    guarded: bool
    checked: frozenset[str]  # the parts that may be judged
    fresh: bool  # no student has these givens


@dataclass(frozen=True)
class _Issue:
    """One problem, as one assignment issued it."""

    givens: frozenset[frozenset[tuple[str, str]]]
    keys: Mapping[str, list[_Window]]


@cache
def bank() -> Mapping[str, Problem]:
    problems = {}
    for id in bank_ids():
        with judging:  # for one at a time, so that submissions get in between
            problems[id] = load_problem(id)
    return problems


def is_paused() -> bool:
    """Whether an assignment with a time limit and one of the bank's problems is under way."""
    now = timezone.now()
    for assignment in Assignment.objects.filter(archived=False, published=True):
        issued = load_issued(assignment.edition_id)
        if issued.settings.rules.time_limit and _uses_bank(assignment.edition_id):
            terms = _terms(assignment)
            if any(r.has_opened(now) for r in terms) and not all(r.is_over(now) for r in terms):
                return True
    return False


def _uses_bank(digest: str) -> bool:
    problems = load_issued(digest).problems
    return any(_alike(ours, assigned) for ours in bank().values() for assigned in problems)


def exercise(id: str, draw: str) -> Exercise | None:
    """None if this variant may not be shown."""
    return _exercise(id, draw, _issues(bank()[id]))


def fresh_exercise(id: str) -> Exercise | None:
    """A new variant, with as many parts checked as can be found. None if all are issued."""
    issues, found = _issues(bank()[id]), []
    for _ in range(_DRAWS):
        if drawn := _exercise(id, secrets.token_hex(5), issues):
            numeric = {part.name for part in drawn.variant.problem.parts if part.has_value}
            if drawn.fresh and numeric <= drawn.checked:
                return drawn
            found.append(drawn)
    return max(found, key=lambda drawn: len(drawn.checked), default=None)


def mark_exercise(drawn: Exercise, responses: Mapping[str, str]) -> tuple[Mark, ...]:
    with judging:
        if not drawn.guarded:
            return drawn.variant.mark(responses)
        # Nothing is carried forward, or a student could feed their own numbers in through (a)
        # and have (b) checked.
        return tuple(
            drawn.variant.mark(
                {part.name: responses[part.name]} if part.name in drawn.checked else {}, hints=False
            )[place]
            for place, part in enumerate(drawn.variant.problem.parts)
        )


def _exercise(id: str, draw: str, issues: list[tuple[_Issue, bool]]) -> Exercise | None:
    variant = _variant(id, draw)
    givens = set(variant.givens.items())
    taken = [
        secret
        for issue, secret in issues
        if any(givens <= issued or issued <= givens for issued in issue.givens)
    ]
    if any(taken):
        return None
    guarding = [issue for issue, secret in issues if secret]
    with judging:
        checked = frozenset(
            question.part.name
            for question in variant.questions
            if all(_clear(question, issue) for issue in guarding)
        )
    return Exercise(id, draw, variant, bool(guarding), checked, not taken)


@lru_cache(maxsize=1024)
def _variant(id: str, draw: str) -> Variant:
    with judging:
        return bank()[id].draw("practice", draw)


def _clear(question: Question, issue: _Issue) -> bool:
    windows = issue.keys.get(question.part.name)
    if question.value is None or not windows:
        return False
    key = _floats(question.value)
    return all(len(key) == len(other) and dist(key, other) > near for other, near in windows)


def _issues(problem: Problem) -> list[tuple[_Issue, bool]]:
    """Where the problem is assigned, and whether its solution is still secret there."""
    now, found = timezone.now(), []
    for assignment in Assignment.objects.filter(archived=False).annotate(size=Count("enrolment")):
        issued = load_issued(assignment.edition_id)
        found += [
            (
                _issue(assignment.pk, assignment.edition_id, index, assignment.size),
                _is_secret(assignment, now),
            )
            for index, assigned in enumerate(issued.problems)
            if _alike(problem, assigned)
        ]
    return found


def _alike(ours: Problem, assigned: Problem) -> bool:
    """An assignment may hold an edited copy of a bank problem, under any name."""

    def traits(problem: Problem) -> set[object]:
        keys = frozenset(d.text for d in problem.definitions.values() if d.path[0] == "parts")
        return {problem.id.rpartition("/")[2], problem.title, problem.text, keys or problem}

    return bool(traits(ours) & traits(assigned))


def _is_secret(assignment: Assignment, now: datetime) -> bool:
    terms = _terms(assignment)
    if not (assignment.published and any(rules.has_opened(now) for rules in terms)):
        return False
    return not all(rules.has_opened(now) and rules.shows_solutions(now) for rules in terms)


def _terms(assignment: Assignment) -> list[Rules]:
    """The class's rules, and those of every student who may have their own."""
    rules = load_issued(assignment.edition_id).settings.rules
    sheets = Enrolment.objects.filter(assignment=assignment, preview=False)
    if not (rules.sections or rules.extensions):
        sheets = sheets.filter(person__isnull=False).exclude(
            person__accommodations={}
        ) | sheets.exclude(extension=None)
    own = [terms_of(sheet).rules for sheet in sheets.select_related("assignment", "person")]
    return own if rules.sections and own else [rules, *own]


@lru_cache(maxsize=256)
def _issue(assignment: str, digest: str, index: int, size: int) -> _Issue:
    """`size`, the number of students, only makes the cache miss when someone joins."""
    givens, keys = set(), defaultdict(list)
    for enrolment in Enrolment.objects.filter(assignment=assignment):
        variant = variants_of(enrolment, digest)[index]
        givens.add(frozenset(variant.givens.items()))
        with judging:
            for question in variant.questions:
                if question.value is not None:
                    key = _floats(question.value)
                    near = float(question.rtol) * hypot(*key) + float(question.atol or 0)
                    keys[question.part.name].append((key, _MARGIN * near))
    return _Issue(frozenset(givens), keys)


def _floats(quantity: Quantity) -> tuple[float, ...]:
    return tuple(map(float, quantity.components))
