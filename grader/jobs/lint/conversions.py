"""Units converted by hand, although expressions are worked out in SI and radians anyway.

Such a key has the right dimension, and no other rule but a simulation would notice it.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from math import prod

from grader.answers import Unit, read_written
from grader.answers.expressions.nodes import (
    Call,
    Comparison,
    Negation,
    Node,
    Number,
    Product,
    Quotient,
    Sum,
    UnitFactor,
    Variable,
)
from grader.answers.expressions.tree import PI, walk
from grader.answers.units.table import PI as PI_VALUE
from grader.jobs.lint.findings import Finding
from grader.problems import Variant
from grader.problems.namespace import placeholders
from grader.problems.syntax.fields import KeyPath

_ROUND_ANGLES = (90, 180, 270, 360, Fraction("57.3"), Fraction("57.296"), Fraction("57.2958"))
_KM_PER_HOUR = Fraction("3.6")
_FULL_TURN = 7  # no angle in radians is written as a larger number
_IN_DEGREES = "Angles are worked out in radians and shown in the part's unit. Write 90 deg, not 90"

_Found = tuple[str, str, str]  # the rule, the cause and the fix


@dataclass
class _Product:
    """The factors of a product. A divisor is stored inverted, and `pi` is the power of π."""

    numbers: list[Fraction] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    others: list[Node] = field(default_factory=list)
    pi: int = 0

    @classmethod
    def of(cls, node: Node) -> _Product:
        product = cls()
        product._take(node, 1)
        return product

    def _take(self, node: Node, power: int) -> None:
        if isinstance(node, Quotient):
            self._take(node.numerator, power)
            self._take(node.denominator, -power)
        elif isinstance(node, Product | Negation):
            for operand in node.operands:
                self._take(operand, power)
        elif isinstance(node, Number) and node.value:
            self.numbers.append(Fraction(node.value) ** power)
        elif isinstance(node, Variable):
            self.names.append(node.name)
        elif node == PI:
            self.pi += power
        else:
            self.others.append(node)

    @property
    def has_unit(self) -> bool:
        return any(isinstance(node, UnitFactor) for node in self.others)

    @property
    def is_large_number(self) -> bool:
        return not (self.names or self.others or self.pi) and prod(self.numbers) >= _FULL_TURN

    def scales_by(self, factor: Fraction) -> bool:
        large = [n for n in self.numbers if max(n, 1 / n) > 20 or max(n, 1 / n) == _KM_PER_HOUR]
        if self.has_unit:  # Its numbers belong to the unit, unless one is the 100 of a percentage.
            return factor == 100 and factor in large and len(large) > 1
        return bool(large) and factor != 1 and abs(prod(large) / factor - 1) < Fraction(1, 100)


def _products(node: Node) -> Iterator[_Product]:
    product = _Product.of(node)
    yield product
    for other in product.others:
        for operand in other.operands:
            yield from _products(operand)


def conversions(variant: Variant) -> Iterator[Finding]:
    """The conversions by hand in a problem, given any variant whose keys can be worked out."""
    problem = variant.problem
    units = {
        name: read_written(text).unit
        for name, text in variant.givens.items()
        if problem.givens[name].kind == "quantity"
    }
    units |= {n: variant.scope.unit(d.unit) for n, d in problem.definitions.items() if d.unit}
    texts: dict[KeyPath, tuple[str, Unit | None]] = {
        d.path: (d.text, units.get(name))
        for name, d in problem.definitions.items()
        if not d.is_bare_number
    }
    texts |= {("require", i): (text, None) for i, text in enumerate(problem.spec.require)}
    for part in problem.parts:
        for inner, text, _ in part.spec.expressions():
            texts[(*part.path, *inner)] = (text, None)
    for path, (text, unit) in texts.items():
        tree = problem.read(text).tree
        found = [*_degrees(tree, unit, units), *_bare_angles(tree, units, variant)]
        found += [*_scaled(tree, unit, units), *_hertz(tree, unit, units)]
        for rule, cause, fix in found[:1]:
            yield Finding(rule, problem.place(*path), cause, fix)
    yield from _units_twice(variant, units)


def _is_degree(unit: Unit | None) -> bool:
    return unit is not None and unit.text.partition("/")[0] == "deg"


def _angles(product: _Product, units: Mapping[str, Unit]) -> list[str]:
    return [name for name in product.names if _is_degree(units.get(name))]


def _degrees(tree: Node, unit: Unit | None, units: Mapping[str, Unit]) -> Iterator[_Found]:
    """Factors of 180/pi or pi/180."""
    for product in _products(tree):
        is_round = any(number in _ROUND_ANGLES for number in product.numbers)
        if _is_degree(unit) and is_round and product.pi <= 0 and not product.has_unit:
            cause = "This counts in degrees, and `unit: deg` then converts it again."
            yield "degrees", cause, f"{_IN_DEGREES}, and leave out 180/pi."
        angles = _angles(product, units)
        if angles and product.pi == 1 and Fraction(1, 180) in product.numbers:
            cause = f"{angles[0]} has a unit, so it is converted to radians already."
            yield "degrees", cause, "Leave out pi/180."


def _bare_angles(tree: Node, units: Mapping[str, Unit], variant: Variant) -> Iterator[_Found]:
    """Numbers with no unit that are meant as degrees."""
    for node in walk(tree):
        if isinstance(node, Sum | Comparison):
            sides = [_Product.of(operand) for operand in node.operands]
            has_angle = any(_angles(side, units) for side in sides)
            if has_angle and any(side.is_large_number for side in sides):
                yield "degrees", "A bare number beside an angle is in radians.", f"{_IN_DEGREES}."
        elif isinstance(node, Call) and node.function in ("sin", "cos", "tan"):
            function, angle = node.function, node.argument
            if _Product.of(angle).is_large_number:
                yield "degrees", f"{function} takes a bare number as radians.", f"{_IN_DEGREES}."
            elif isinstance(angle, Variable) and _counts_degrees(variant, angle.name, units):
                cause = f"{angle.name} has no unit, so {function} takes it as radians."
                yield "degrees", cause, f"Give {angle.name} its unit: deg or rad."


def _counts_degrees(variant: Variant, name: str, units: Mapping[str, Unit]) -> bool:
    given = variant.problem.givens.get(name)
    span = given and name in units and not units[name].text and given.span(variant.givens)
    return bool(span and max(map(abs, span)) >= _FULL_TURN)


def _factors(unit: Unit) -> list[Fraction]:
    """What converts it to SI by hand. For rpm that is 2π/60, 1/60, or π/30."""
    turns = int(unit.count("turn"))
    counted = unit.factor / (2 * PI_VALUE) ** turns
    return [unit.factor, counted, counted * 2**turns] if turns and counted != 1 else [unit.factor]


def _hertz(tree: Node, unit: Unit | None, units: Mapping[str, Unit]) -> Iterator[_Found]:
    """Hz and rad/s are both 1/s, so a key must convert between them itself."""
    product = _Product.of(tree)
    if unit and len(product.names) == 1 and not (product.pi or product.others):
        name = product.names[0]
        kinds = {
            (each.count("hertz"), each.count("angle")) for each in (unit, units.get(name, unit))
        }
        if kinds == {(1, 0), (0, 1)}:
            cause = f"{name} is in {units[name].text}, and no 2π is put in to make it {unit.text}."
            yield "conversion", cause, "Write omega/(2*pi) for a frequency, or 2*pi*f for omega."


def _scaled(tree: Node, unit: Unit | None, units: Mapping[str, Unit]) -> Iterator[_Found]:
    fix = "Leave the factor out: units are converted for you."
    if unit and any(_Product.of(tree).scales_by(1 / factor) for factor in _factors(unit)):
        yield "conversion", f"This seems to be converted to {unit.text} by hand.", fix
    for product in _products(tree):
        for name in product.names:
            if name in units and any(map(product.scales_by, _factors(units[name]))):
                yield "conversion", f"{name} seems to be converted to SI by hand.", fix


def _units_twice(variant: Variant, units: Mapping[str, Unit]) -> Iterator[Finding]:
    problem = variant.problem
    for path, text in problem.prose():
        for match in placeholders(text):
            unit = units.get(problem.declared(match[1]) or "")
            if unit is None or not unit.text:
                continue
            written = "(deg|degrees|°)" if unit.text == "deg" else re.escape(unit.text)
            # Inside math, what follows may be a symbol: {{ r }} m could be r times a mass.
            in_math = len(re.findall(r"\$+", text[: match.start()])) % 2
            after = rf"\$? ?{written}(?![\w/^])"
            if (found := re.match(after, text[match.end() :])) and (not in_math or "$" in found[0]):
                yield Finding(
                    "conversion",
                    problem.place(*path),
                    f"{match[0]} prints its own unit, so '{unit.text}' shows twice.",
                    "Remove the unit that follows it.",
                )
