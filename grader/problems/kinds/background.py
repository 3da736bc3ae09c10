"""What an answer in symbols may draw on: the problem's relations, functions and earlier parts."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import takewhile

from grader.answers import Expression, ExpressionError
from grader.answers.equivalence.reduction import Background
from grader.answers.expressions.nodes import Variable
from grader.answers.expressions.tree import has_calculus
from grader.errors import InputError
from grader.problems.kinds.question import Part
from grader.problems.namespace import Namespace
from grader.problems.scope import Scope

_MATH = re.compile(r"\$([^$=]+)(?:=[^$]*)?\$")
_DEFINED = re.compile(r"\$([^$=]{1,40})=")
_TERMS = re.compile(r"\b(?:in terms of|using|as a function of)\b[^.?]*", re.I)


def named_in_ask(part: Part) -> list[str]:
    """The symbols that the question itself names, other than as what to give the answer in."""
    return _symbols(part.problem, _MATH.findall(_TERMS.sub("", part.ask)))


def _symbols(problem: Namespace, maths: Iterable[str]) -> list[str]:
    names = []
    for math in maths:
        with suppress(ExpressionError):
            if type(tree := problem.read(math).tree) is Variable:
                names.append(tree.name)
    return names


def is_scalar_symbol(part: Part, scope: Scope, name: str) -> bool:
    """Whether a name with a value could stand as a symbol in the answer to this part."""
    return (
        part.name not in part.problem.depends_on(name)
        and scope.has_value(name)
        and scope.formula(name) is None
        and isinstance(scope.value(name).value, Fraction)
    )


def _earlier(part: Part) -> list[str]:
    return list(takewhile(part.name.__ne__, part.problem.spec.parts))


def _relations(part: Part, scope: Scope) -> Iterator[Expression]:
    """A relation that names this part, or a later one, would let a name stand for the answer."""
    problem = part.problem
    unanswered = problem.spec.parts.keys() - _earlier(part)
    stated = [problem.read(text).names for text in problem.spec.relations]
    # Those that hold earlier answers come last, to be the ones dropped if they imply the key.
    pairs = zip(stated, scope.relations, strict=True)
    for names, relation in sorted(pairs, key=lambda p: not p[0].isdisjoint(problem.spec.parts)):
        if unanswered.isdisjoint(names.union(*map(problem.depends_on, names))):
            yield relation


def stated_lets(part: Part, terms: Sequence[str] | None) -> list[str]:
    """Those that `in_terms_of` lists, or that the text defines, as in $\\omega = \\sqrt{k/m}$."""
    problem = part.problem
    if terms is None:
        terms = _symbols(problem, _DEFINED.findall(problem.spec.text))
    unanswered = problem.spec.parts.keys() - _earlier(part)
    return [n for n in problem.spec.let if n in terms and not unanswered & problem.depends_on(n)]


def _formulas(
    part: Part, scope: Scope, terms: Sequence[str] | None
) -> Iterator[tuple[str, Expression]]:
    for name in (*stated_lets(part, terms), *_earlier(part)):
        spec = part.problem.spec.parts.get(name)
        if spec is None or (spec.defines == "formula" and not spec.own_symbols):
            with suppress(InputError):  # a fault of that part is reported there
                formula = scope.formula(name)
                if formula is not None and not formula.is_equation:
                    for used in formula.names:
                        scope.symbol(used)
                    yield name, formula


def background(
    part: Part, scope: Scope, names: Iterable[str], terms: Sequence[str] | None = None
) -> Background:
    """For a key whose answers may use these names. `terms` is the part's `in_terms_of`."""
    problem = part.problem
    relations = tuple(_relations(part, scope))
    formulas = tuple(p for p in _formulas(part, scope, terms) if terms is None or p[0] in terms)
    if not (relations or formulas or problem.functions.arguments or problem.functions.symbols):
        return Background(names=problem.names)
    needed = {name for each in (*relations, *dict(formulas).values()) for name in each.names}
    if problem.functions.symbols:
        needed |= set(problem.free_symbols) - set(problem.arbitrary)
    definition = problem.definitions.get(part.name)
    return Background(
        relations,
        formulas,
        tuple((name, scope.symbol(name)) for name in sorted(needed.difference(names))),
        problem.functions.arguments,
        bool(formulas and definition and has_calculus(problem.read(definition.text).tree)),
        names=problem.names,
    )
