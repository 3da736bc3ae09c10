"""The methods by which a student may reach a part's key from earlier parts.

A method is the key written another way. There are four sorts: the key as the author wrote it, the
author's `carry`, the key with an earlier part's name where that part's key occurs in it, and the
key with a slip that is listed under an earlier part. They are worked out once for each problem, or
once for each of its forms if a given is a formula or is `inline`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import islice, product

from grader.answers import Expression, ExpressionError
from grader.answers.expressions import nodes
from grader.answers.expressions import tree as trees
from grader.answers.expressions.nodes import Node
from grader.errors import InputError
from grader.problems.carrying.elementary import worked_out
from grader.problems.carrying.occurrences import (
    Pattern,
    changes_between,
    replaced,
    rewritten,
    solved_for_its_bulk,
)
from grader.problems.carrying.sources import carry_texts, slip_name
from grader.problems.namespace import Namespace, is_in_unit
from grader.problems.scope import Scope, draw_scope

UNWORKABLE = (InputError, ExpressionError, ArithmeticError, RecursionError)
"""What working a key out can raise when its inputs are not those that the author had in mind."""

_MAX_POINTS = 24  # at which an earlier formula is looked for


@dataclass(frozen=True)
class Method:
    """One expression for each of the key's own: a choice has one for each condition."""

    expressions: tuple[Expression, ...]

    @property
    def names(self) -> frozenset[str]:
        return frozenset(name for each in self.expressions for name in each.names)


def key_texts(problem: Namespace, name: str) -> tuple[str, ...]:
    """The expressions of a part's key that a method can stand for."""
    if definition := problem.definitions.get(name):
        return () if is_in_unit(definition.text, definition.unit) else (definition.text,)
    listed = problem.spec.parts[name].expressions()
    return tuple(text for _, text, role in listed if role == "condition")


def listed_methods(problem: Namespace, name: str) -> list[Method]:
    return [Method((problem.read(text),)) for text in carry_texts(problem, name) or ()]


def found_methods(scope: Scope, name: str, earlier: tuple[str, ...]) -> tuple[Method, ...]:
    """The part's key in terms of these earlier parts, if their keys occur in it."""
    return _found_methods(scope.problem, _form(scope), name, earlier)


def repeated_slips(scope: Scope, name: str, source: str, index: int) -> tuple[Method, ...]:
    """The part's key as it is for a student who repeats this listed mistake of `source`."""
    return _repeated_slips(scope.problem, _form(scope), name, source, index)


_Form = tuple[tuple[str, str], ...]


def _form(scope: Scope) -> _Form:
    givens = scope.problem.givens
    shaping = (name for name, given in givens.items() if given.kind == "formula" or given.inline)
    return tuple((name, scope.givens[name]) for name in shaping)


@lru_cache(maxsize=256)
def _typical(problem: Namespace, form: _Form) -> Scope:
    """A variant of this form. It is no student's, so that the methods are the same for all."""
    return draw_scope(problem, "", "", dict(form))


def _depths(problem: Namespace) -> tuple[frozenset[str], ...]:
    """Keys are compared with earlier results left as names, and again written out in the givens."""
    return frozenset(problem.spec.parts), frozenset()


def _written_out(scope: Scope, expression: Expression, keep: frozenset[str]) -> Node:
    return scope.expand(scope.prepare(expression), keep).tree


def _rewrite(keys: Iterable[Node], change: Callable[[Node], Node]) -> tuple[Node, ...]:
    return tuple(map(change, keys))


@lru_cache(maxsize=4096)
def _found_methods(
    problem: Namespace, form: _Form, name: str, earlier: tuple[str, ...]
) -> tuple[Method, ...]:
    found: list[tuple[Node, ...]] = []
    for keep in _depths(problem):
        with suppress(*UNWORKABLE):
            scope = _typical(problem, form)
            texts = key_texts(problem, name)
            keys = tuple(_written_out(scope, problem.read(text), keep) for text in texts)
            for innermost in (False, True):
                results = [keys]
                # A later part's key may hold an earlier one's, so it is looked for first.
                for source in reversed(earlier):
                    changes = [
                        partial(rewritten, pattern=pattern, innermost=innermost)
                        for pattern in _patterns(scope, name, source, keep)
                    ]
                    results = _each_and_all(results[0], changes)
                found += [result for result in results if result != keys]
    methods = (Method(tuple(map(Expression, each))) for each in dict.fromkeys(found))
    return tuple(method for method in methods if method.names.issuperset(earlier))


def _each_and_all(
    keys: tuple[Node, ...], changes: Sequence[Callable[[Node], Node]]
) -> list[tuple[Node, ...]]:
    """The keys after all the changes that they take, and then after each change alone."""
    together = keys
    for change in changes:
        together = _rewrite(together, change)
    return [together, *(_rewrite(keys, change) for change in changes)]


def _patterns(scope: Scope, name: str, source: str, keep: frozenset[str]) -> Iterator[Pattern]:
    """What to look for in the key of part `name`, to find the key of `source`."""
    problem = scope.problem
    if source not in problem.definitions or not key_texts(problem, source):
        return
    is_number = problem.definitions[source].role == "value"
    if is_number and problem.spec.parts[name].defines not in ("value", None):
        return  # a number cannot be put into a formula
    for stand_in in _results(scope, source):
        with suppress(*UNWORKABLE):
            result = Expression(stand_in)
            if type(stand_in) is nodes.Solution:
                result = Expression(worked_out(scope.with_formulas(result).tree))
            tree = _written_out(scope, result, keep - {source})
            is_vector = scope.value(source).is_vector if is_number else Expression(tree).is_vector
            variables = frozenset(problem.free_symbols) & trees.free_names(tree)
            for point in _points(scope, name, source, sorted(variables)):
                values = {v: _written_out(scope, Expression(x), keep) for v, x in point.items()}
                there = stand_in
                for variable, value in point.items():
                    there = nodes.Substitution(there, nodes.Variable(variable), value)
                yield Pattern(trees.substitute(tree, values), there, is_vector)
            yield from solved_for_its_bulk(Pattern(tree, stand_in, is_vector))
            if variables:
                yield Pattern(tree, stand_in, is_vector, variables)


def _results(scope: Scope, source: str) -> list[Node]:
    """What an earlier part tells: its value, or its equation solved for each of its variables."""
    part, formula = nodes.Variable(source), scope.formula(source)
    if formula is None or not formula.is_equation:
        return [part]
    variables = [name for name in scope.problem.free_symbols if name in formula.names]
    # Students seldom solve for a variable that occurs twice, or under a power beside another.
    inside = list(trees.walk(formula.tree))
    raised = {n for node in inside if type(node) is nodes.Power for n in trees.free_names(node)}
    return [
        nodes.Solution(part, nodes.Variable(name))
        for name in variables
        if inside.count(nodes.Variable(name)) == 1 and (len(variables) == 1 or name not in raised)
    ]


def _points(
    scope: Scope, name: str, source: str, variables: list[str]
) -> Iterator[dict[str, Node]]:
    """Ways to give the variables values of the right dimension that the part's key uses."""
    problem = scope.problem
    # At a value that is one of its own parameters, a formula shrinks to something that is common.
    own = problem.read(problem.definitions[source].text).names
    used = list(filter(scope.has_value, sorted(problem.depends_on(name) - own)))
    choices = [
        [
            nodes.Variable(other)
            for other in used
            if scope.symbol(variable).dimension in (None, scope.value(other).dimension)
            and not scope.value(other).is_vector
        ]
        for variable in variables
    ]
    for values in islice(product(*choices), _MAX_POINTS if variables else 0):
        yield dict(zip(variables, values, strict=True))


@lru_cache(maxsize=4096)
def _repeated_slips(
    problem: Namespace, form: _Form, name: str, source: str, index: int
) -> tuple[Method, ...]:
    mistake = problem.spec.parts[source].mistakes[index]
    methods = [
        Method((problem.read(own.text),))
        for own in problem.spec.parts[name].mistakes
        if slip_name(own) == slip_name(mistake) and name in problem.definitions
    ]
    for keep in _depths(problem):
        with suppress(*UNWORKABLE):
            scope = _typical(problem, form)
            texts = (problem.definitions[source].text, mistake.text, *key_texts(problem, name))
            right, wrong, *keys = (_written_out(scope, problem.read(t), keep) for t in texts)
            if changes := changes_between(right, wrong):
                changed = [replaced(key, changes) for key in keys]
                methods += [Method(tuple(map(Expression, changed)))] if changed != keys else []
    return tuple(dict.fromkeys(methods))
