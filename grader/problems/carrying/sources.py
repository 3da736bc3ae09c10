"""Which earlier parts can pass an error on to a part. This looks at names alone, and is quick."""

from __future__ import annotations

from functools import lru_cache

from grader.answers import ExpressionError
from grader.problems.namespace import Namespace
from grader.problems.schema import Mistake


@lru_cache(maxsize=4096)
def sources(problem: Namespace, name: str) -> tuple[str, ...]:
    """In order, the earlier parts that share a name or a listed slip with it, or with those.

    No other answer bears on its mark. A key can occur inside another only if they share a name.
    """
    parts = problem.spec.parts
    used = names_used(problem, name)
    slips = set(map(slip_name, parts[name].mistakes))
    earlier = list(parts)[: list(parts).index(name)]
    found = {
        other
        for other in earlier
        if other in used
        or (parts[other].defines and not used.isdisjoint(problem.depends_on(other)))
        or not slips.isdisjoint(map(slip_name, parts[other].mistakes))
    }
    found = found.union(*(sources(problem, other) for other in found))
    return tuple(other for other in earlier if other in found)


def names_used(problem: Namespace, name: str) -> frozenset[str]:
    """Every name that the part's key or its `carry` is worked out from, however indirectly."""
    texts = carry_texts(problem, name) or ()
    listed = {used for text in texts for used in problem.read(text).names}
    return problem.depends_on(name).union(listed, *map(problem.depends_on, listed))


def carry_texts(problem: Namespace, name: str) -> tuple[str, ...] | None:
    """The part's `carry`, or None if the author has written none."""
    return getattr(problem.spec.parts[name], "carry", None)


def check_carry(problem: Namespace, name: str) -> None:
    """Raise InputError for a `carry` that is of the wrong form, or uses the wrong parts."""
    parts = list(problem.spec.parts)
    earlier = {part for part in parts[: parts.index(name)] if part in problem.definitions}
    is_equation = problem.spec.parts[name].defines == "equation"
    for index, text in enumerate(carry_texts(problem, name) or ()):
        path = ("parts", name, "carry", index)
        try:
            expression = problem.read(text)
        except ExpressionError as error:
            raise problem.error(path, str(error)) from None
        if expression.is_equation != is_equation or (expression.is_condition and not is_equation):
            fix = "Write an equation." if is_equation else "Write it with no = sign or comparison."
            raise problem.error(path, f"'{text}' is not of the same form as the key.", fix)
        used = expression.names.union(*map(problem.depends_on, expression.names)) & set(parts)
        if not used or not used <= earlier:
            cause = f"uses {min(used - earlier)}" if used else "uses no earlier part"
            fix = "Write the key in terms of the numbers, formulas or equations of earlier parts."
            raise problem.error(path, f"'{text}' {cause}, so it can carry nothing.", fix)


def slip_name(mistake: Mistake) -> str:
    """Mistakes that are listed under two parts are the same slip if this is the same."""
    return " ".join((mistake.name or mistake.hint).lower().split())
