"""The value of an author's expression at given quantities."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Context, Decimal
from fractions import Fraction
from itertools import zip_longest

from flint import arb, fmpq

from grader.answers.expressions import nodes
from grader.answers.expressions import tree as trees
from grader.answers.expressions.dimensional import Clash, dimension_of
from grader.answers.expressions.evaluation.balls import (
    Precision,
    Undecided,
    compile_condition,
    compile_tree,
    fraction,
    midpoint,
)
from grader.answers.expressions.evaluation.functions import Ball, Undefined, is_narrow
from grader.answers.expressions.evaluation.numerics import around, value_at
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.vectors import component_name, components, written_out
from grader.answers.units.dimensions import DIMENSIONLESS, Dimension
from grader.answers.units.quantity import Quantity
from grader.answers.verdict import ExpressionError

_PRECISIONS = (192, 768)
_GOOD_BITS = 120
_DIGITS = Context(prec=34)
_INPUT_BITS = 104
_BOUNDARY_BITS = 40
# Like a sum, these can give zero from an argument that is not zero.
_VANISHING = {"ln", "acos", "asec", "acosh", "asin", "sin", "cos", "tan", "cot"}
_MAX_BITS = 4000
_MAX_STEPS = 3_000_000


def steps(node: Node) -> int:
    """Roughly the operations in one evaluation, at worst."""
    if isinstance(node, nodes.Integral | nodes.Root):
        repeats = 3000 if isinstance(node, nodes.Integral) else 80
        return 2 + repeats * steps(node.body) + sum(map(steps, trees.parameters(node)))
    return 1 + sum(map(steps, node.operands))


def check_steps(node: Node) -> None:
    if steps(node) > _MAX_STEPS:
        raise ExpressionError(
            "Numerical integrals and roots are nested too deeply. Name the inner one under `let`."
        )


def _rounded(value: Ball, last_try: bool) -> Fraction | None:
    """A fraction good to 30 digits, or None if that takes more precision."""
    if isinstance(value, fmpq):
        if value.height_bits() <= _MAX_BITS:
            return Fraction(int(value.p), int(value.q))
        value = arb(value)
    if not value.is_finite():
        return None
    if value.rel_accuracy_bits() < _GOOD_BITS:
        return Fraction(0) if last_try and value.contains(0) and is_narrow(value) else None
    mantissa, exponent = value.mid().man_exp()
    if abs(exponent + mantissa.bit_length()) > _MAX_BITS:
        raise ExpressionError("The value is too large or too small to work with.")
    exact = midpoint(value)
    return Fraction(_DIGITS.divide(Decimal(exact.numerator), Decimal(exact.denominator)))


class Evaluator:
    """A tree without symbolic calculus, prepared for names of given shapes."""

    def __init__(self, tree: Node, sizes: Mapping[str, int]) -> None:
        self.tree = tree
        self.names = sorted(trees.free_names(tree))
        scalar = written_out(tree, sizes)
        check_steps(scalar)
        self.is_vector = isinstance(scalar, nodes.Vector)
        self.test = None
        if isinstance(scalar, nodes.Condition | nodes.Equation):
            self.test = compile_condition(scalar, exact=True)
        else:
            self.parts = [compile_tree(part, exact=True) for part in components(scalar)]
        cancels = any(
            type(n) is nodes.Sum or trees.function_name(n) in _VANISHING for n in trees.walk(scalar)
        )
        self.may_cancel = cancels and not trees.has_calculus(scalar)
        self.exponents = sorted(trees.names_in_exponents(tree) & {*self.names})
        self.dimensions: dict[tuple[object, ...], Dimension] = {}

    def dimension(self, values: Mapping[str, Quantity]) -> Dimension:
        case = (
            *[values[name].dimension for name in self.names],
            *[values[name].value for name in self.exponents],
        )
        if (found := self.dimensions.get(case)) is None:
            known = {name: values[name].dimension for name in self.names}
            numbers = {name: values[name].components[0] for name in self.exponents}
            found = dimension_of(self.tree, known, numbers)
            for node in trees.walk(self.tree) if found is None else ():
                if isinstance(node, nodes.Integral) and dimension_of(node, known, numbers) is None:
                    raise Clash("Give a limit of {} its unit, as in 0*unit(m).", node)
                if isinstance(node, nodes.Power) and trees.rational(node.exponent, numbers) is None:
                    base = dimension_of(node.base, known, numbers)
                    if base not in (None, DIMENSIONLESS):
                        raise Clash("{} has units, so its power must be a fraction.", node.base)
            found = found or DIMENSIONLESS
            if len(self.dimensions) < 256:
                self.dimensions[case] = found
        return found

    def point(self, values: Mapping[str, Quantity]) -> dict[str, Ball]:
        point: dict[str, Ball] = {}
        for name in self.names:
            value = values[name].value
            if isinstance(value, tuple):
                point |= {component_name(name, i): fraction(c) for i, c in enumerate(value)}
            else:
                point[name] = fraction(value)
        return point

    def evaluate(self, values: Mapping[str, Quantity]) -> Quantity:
        if self.test:
            raise ExpressionError("This is a condition or an equation, and has no value.")
        dimension, point = self.dimension(values), self.point(values)
        for bits in _PRECISIONS:
            try:
                with Precision(bits):
                    found = [_rounded(part(point), bits == _PRECISIONS[-1]) for part in self.parts]
            except Undefined as fault:
                if boundary := self.at_domain_boundary(point):
                    return Quantity(boundary if self.is_vector else boundary[0], dimension)
                raise ExpressionError(f"The value is undefined: {fault}.") from None
            numbers = tuple(value for value in found if value is not None)
            if len(numbers) == len(found):
                numbers = self.without_residue(numbers, point)
                return Quantity(numbers if self.is_vector else numbers[0], dimension)
        raise ExpressionError("The value is infinite, undefined or too large to work with.")

    def with_input_error(self, point: dict[str, Ball]) -> list[Ball]:
        """The components, widened by the error of any inputs that were rounded. Else empty."""
        # A long numerator marks an earlier result that was rounded to 34 digits.
        rounded = [name for name, x in point.items() if self.may_cancel and x.p.bit_length() > 80]
        if not rounded:
            return []
        with Precision(_PRECISIONS[0]):
            wide = point | {name: around(arb(point[name]), _INPUT_BITS) for name in rounded}
            return [arb(value_at(part, wide)) for part in self.parts]

    def without_residue(
        self, numbers: tuple[Fraction, ...], point: dict[str, Ball]
    ) -> tuple[Fraction, ...]:
        """Set to zero each component that is no larger than the error of its inputs."""
        zeros = [ball.is_finite() and ball.contains(0) for ball in self.with_input_error(point)]
        pairs = zip_longest(numbers, zeros)
        return tuple(Fraction(0) if zero else x for x, zero in pairs)

    def at_domain_boundary(self, point: dict[str, Ball]) -> tuple[Fraction, ...]:
        """The value where only rounding took a root or an arccosine out of its domain, or ()."""
        balls = self.with_input_error(point)
        with Precision(_PRECISIONS[0]):
            if all(
                ball.is_finite() and (ball.contains(0) or ball.rel_accuracy_bits() > _BOUNDARY_BITS)
                for ball in balls
            ):
                found = [Fraction(0) if x.contains(0) else _rounded(x.mid(), True) for x in balls]
                return tuple(value for value in found if value is not None)
        return ()

    def holds(self, values: Mapping[str, Quantity]) -> bool:
        if not self.test:
            raise ExpressionError("A condition is needed here, such as r_a > 2*r_p.")
        self.dimension(values)
        point = self.point(values)
        for bits in _PRECISIONS:
            try:
                with Precision(bits):
                    return self.test(point)
            except Undefined as fault:
                raise ExpressionError(f"The condition is undefined: {fault}.") from None
            except Undecided:
                continue
        raise ExpressionError("The condition compares a value that is infinite or undefined.")
