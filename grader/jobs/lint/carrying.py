"""Parts into which an error would not be carried, and a `carry` that disagrees with its key."""

from __future__ import annotations

import re
from collections.abc import Iterator

from grader.errors import InputError
from grader.jobs.lint.findings import Finding, Tally
from grader.problems import Variant
from grader.problems.carrying.methods import UNWORKABLE, Method, found_methods, listed_methods
from grader.problems.carrying.own_scope import Allowance
from grader.problems.carrying.reworking import reworked
from grader.problems.carrying.sources import carry_texts, names_used, sources
from grader.problems.kinds.question import Question

_VARIANTS = 24  # A `carry` is an identity, so a few variants show whether it holds.
_REFERS_BACK = re.compile(
    r"\b(hence|your (answer|result|equation|formula)|(that|this) (equation|formula|result))\b", re.I
)
_FIX = "Use {0} in the key, or under `carry`. If the part stands alone, write `carry: []`."


def check_carry_methods(tally: Tally, sound: list[int]) -> None:
    for index in sound[:: max(1, len(sound) // _VARIANTS)]:
        for question in tally.variants[index].questions:
            name = question.part.name
            for number, method in enumerate(listed_methods(question.problem, name)):
                if fault := _disagreement(question, method):
                    message = f"This `carry` of part {name} {fault}"
                    fix = "From right answers to the earlier parts, it must give the key."
                    tally.add("carry", (*question.part.path, "carry", number), message, fix, index)


def _disagreement(question: Question, method: Method) -> str | None:
    try:
        # Earlier formulas count as typed, since less calculus can be done on those.
        scope, earlier = question.scope, sources(question.problem, question.part.name)
        typed = {name: formula for name in earlier if (formula := scope.formula(name))}
        own = reworked(question, typed, Allowance(), method)
        if question.key().accepts(own.expected) or question.also_accepts(own.expected):
            return None
        return f"comes to {own.answer.text}, and the key is {question.answer.text}."
    except UNWORKABLE as error:
        return f"cannot be worked out. {error.cause if isinstance(error, InputError) else error}"


def uncarried(variant: Variant) -> Iterator[Finding]:
    """Parts that seem to follow from an earlier one, although no way to do so is known."""
    problem = variant.problem
    # Nothing is carried from a general solution, whose constants are the student's own.
    parts = [q for q in variant.questions if q.spec.defines and not q.spec.own_symbols]
    names = [question.part.name for question in parts]
    pointed_out = set()
    for place, question in enumerate(parts):
        name = question.part.name
        if not place or carry_texts(problem, name) is not None:
            continue
        last = names[place - 1]
        words = _REFERS_BACK.search(question.spec.ask)
        if words and not any(_carries(variant, source, name) for source in names[:place]):
            source, why = last, f"says '{words[0]}'"
        elif unused := [s for s in names[:place] if _is_unused_law(variant, s, name)]:
            source, why = unused[-1], f"shares symbols with {unused[-1]}, which no later part uses"
        else:
            continue
        if source not in pointed_out:
            pointed_out.add(source)
            message = f"Part {name} {why}, but an error in {source} would not be carried into it."
            yield Finding("uncarried", problem.place(*question.path), message, _FIX.format(source))


def _carries(variant: Variant, source: str, name: str) -> bool:
    if source in names_used(variant.problem, name):
        return True
    related = source in sources(variant.problem, name)
    return related and bool(found_methods(variant.scope, name, (source,)))


def _is_unused_law(variant: Variant, source: str, name: str) -> bool:
    """Whether `source` is a formula or an equation that leads nowhere, but could lead to `name`."""
    problem = variant.problem
    if problem.definitions[source].role == "value":
        return False
    own = problem.depends_on(source).difference(problem.free_symbols, problem.spec.constants)
    if not own <= problem.depends_on(name):
        return False
    parts = list(problem.spec.parts)
    later = parts[parts.index(source) + 1 :]
    # An author who has written `carry: []` on a later part has considered it.
    if any(carry_texts(problem, part) == () for part in later):
        return False
    return not any(source in names_used(problem, part) for part in later) and not any(
        _carries(variant, source, part) for part in later
    )
