"""Apply the rules for turns and temperatures to the names of one variant."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import Protocol

from grader.answers import (
    Dimension,
    Expression,
    ExpressionError,
    Quantity,
    Unit,
    read_unit,
    read_written,
)
from grader.answers.expressions.nodes import Node, UnitFactor, Variable
from grader.answers.expressions.tree import walk
from grader.answers.units.parser import NO_UNIT
from grader.errors import InputError
from grader.problems.conventions.temperatures import (
    TEMPERATURE,
    is_named_difference,
    is_per_degree,
    is_worded_as_difference,
)
from grader.problems.conventions.turns import Meaning, Named, Turns, read_turns
from grader.problems.drawing import Grid
from grader.problems.namespace import Namespace

_SHIFT = 10  # in kelvin


class Values(Protocol):
    """What these rules need of a `Scope`."""

    problem: Namespace
    givens: Mapping[str, str]

    def unit(self, text: str) -> Unit: ...
    def value(self, name: str) -> Quantity: ...
    def has_value(self, name: str) -> bool: ...
    def evaluate(self, expression: Expression) -> Quantity: ...
    def prepare(self, expression: Expression) -> Expression: ...
    def expand(self, expression: Expression, keep: frozenset[str]) -> Expression: ...
    def with_values(self, values: Mapping[str, Quantity]) -> Values: ...


def written_unit(scope: Values, name: str) -> Unit:
    """The unit that the author gave to a given, a `let` or a part."""
    problem = scope.problem
    if (given := problem.givens.get(name)) and given.kind == "quantity":
        return read_written(scope.givens[name]).unit
    definition = problem.definitions.get(name)
    return scope.unit(definition.unit) if definition else NO_UNIT


def unit_of(scope: Values, name: str) -> Unit:
    """The written unit, marked if it measures a difference of temperatures."""
    unit = written_unit(scope, name)
    if unit.dimension == TEMPERATURE and is_difference(scope, name):
        return replace(unit, is_difference=True)
    return unit


def _unit_factors(tree: Node) -> Iterator[tuple[UnitFactor, Unit]]:
    return ((node, read_unit(node.text)) for node in walk(tree) if isinstance(node, UnitFactor))


# Turns


@lru_cache(maxsize=256)
def mentions_turns(problem: Namespace) -> bool:
    """Whether any unit may hold a turn. Most problems have none, and skip the rules."""
    texts = [f"1 {definition.unit}" for definition in problem.definitions.values()]
    for given in problem.givens.values():
        cells = given.cells if not isinstance(given.cells, Grid) else ("1",)
        texts += [f"{cell} {given.unit}" for cell in cells if given.kind == "quantity"]
    trees = (problem.read(definition.text).tree for definition in problem.definitions.values())
    return any(
        "{{" in text or read_written(text.strip()).unit.count("turn") for text in texts
    ) or any(unit.count("turn") for tree in trees for _, unit in _unit_factors(tree))


def _declared(problem: Namespace, name: str) -> Meaning | None:
    said = problem.spec.turns
    if not isinstance(said, dict):
        return said
    return next((said[typed] for typed in said if problem.declared(typed) == name), None)


def _written_out(scope: Values, expression: Expression) -> Expression:
    """With the steps under `let` put in, since only their use shows what their turns mean."""
    problem = scope.problem
    steps = {n for n, let in problem.spec.let.items() if not (let.unit or _declared(problem, n))}
    return scope.expand(expression, frozenset(problem.names) - steps)


def turns_of(scope: Values, name: str) -> Turns:
    """How the key of a part or a `let` takes its turns."""
    problem = scope.problem
    definition = problem.definitions[name]
    if definition.is_bare_number or not mentions_turns(problem):
        return Turns()
    key = _written_out(scope, scope.prepare(problem.read(definition.text)))
    factors: dict[Node, Named] = {
        node: Named("", unit, unit.dimension, _declared(problem, ""))
        for node, unit in _unit_factors(key.tree)
    }
    for used in key.names:
        dimension = scope.value(used).dimension
        named = Named(used, written_unit(scope, used), dimension, _declared(problem, used))
        factors[Variable(used)] = named
    unit = written_unit(scope, name)
    if not any(each.count("turn") for each in (unit, *(n.unit for n in factors.values()))):
        return Turns()
    dimension = unit.dimension if unit.terms else scope.evaluate(key).dimension
    result = Named(name, unit, dimension, _declared(problem, name))
    return read_turns(key.tree, frozenset(factors.items()), result)


def working(scope: Values, expression: Expression, name: str) -> Expression:
    """What is evaluated for the key of `name`, or for a mistaken form of that key."""
    prepared = scope.prepare(expression)
    if not mentions_turns(scope.problem):
        return prepared
    return Expression(turns_of(scope, name).applied(_written_out(scope, prepared).tree))


# Temperatures


def declared_difference(problem: Namespace, name: str) -> bool | None:
    said = problem.spec.temperatures
    return next((said[n] == "difference" for n in said if problem.declared(n) == name), None)


def is_difference(scope: Values, name: str) -> bool:
    """Whether a name that is measured in degrees is a difference of temperatures."""
    problem = scope.problem
    if (declared := declared_difference(problem, name)) is not None:
        return declared
    if is_named_difference(name) or is_worded_as_difference(problem, name):
        return True
    definition = problem.definitions.get(name)
    if (definition.unit if definition else scope.givens.get(name, "")).endswith(("C°", "F°")):
        return True
    if definition is None or definition.is_bare_number:
        return False
    if stated_temperatures(scope, name):
        return response_to_shift(scope, name) in (0, -1)
    key = scope.expand(scope.prepare(problem.read(definition.text)), frozenset())
    if any(unit.dimension == TEMPERATURE for _, unit in _unit_factors(key.tree)):
        return False
    # An entropy S and a gas constant R multiply a temperature, though they are per degree.
    values = [scope.value(n) for n in key.names if not re.match(r"R|(Delta_?|d)?S", n)]
    return any(is_per_degree(value) or _gives_difference(value.dimension) for value in values)


def _gives_difference(dimension: Dimension) -> bool:
    """True of K, K/s and K/W, but not of Wien's m K."""
    return dimension.temperature == 1 and dimension.length <= 0


def stated_temperatures(scope: Values, name: str) -> list[str]:
    """The temperatures, not differences, that the problem states and this name depends on."""
    problem = scope.problem
    return [
        used
        for used in sorted(problem.depends_on(name))
        if (used not in problem.definitions or problem.definitions[used].is_bare_number)
        and written_unit(scope, used).dimension == TEMPERATURE
        and not is_difference(scope, used)
    ]


def response_to_shift(scope: Values, name: str) -> Fraction | None:
    """How far a key moves, in SI, for each kelvin added to all the stated temperatures.

    A difference does not move, and a mean of temperatures moves by 1. Any other key depends on
    where the scale starts.
    """
    key, base = scope.problem.read(scope.problem.definitions[name].text), scope.with_values({})
    try:
        warmer = {
            used: Quantity(base.value(used).components[0] + _SHIFT, TEMPERATURE)
            for used in stated_temperatures(scope, name)
        }
        before = base.evaluate(key).components[0]
        moved = scope.with_values(warmer).evaluate(key).components[0] - before
    except (ExpressionError, InputError):
        return None
    response = moved / _SHIFT
    near = round(response)
    return Fraction(near) if abs(response - near) * 10**20 <= abs(before) else response
