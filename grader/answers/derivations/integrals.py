"""The integrals that a derivation may hold: sums of powers, sines, cosines and exponentials."""

from __future__ import annotations

from grader.answers.expressions import nodes
from grader.answers.expressions.derivatives import Symbols, total_derivative
from grader.answers.expressions.nodes import Call, Node, Power, Product, Quotient, Sum, Variable
from grader.answers.expressions.tree import (
    INFINITY,
    ONE,
    ZERO,
    is_zero,
    minus,
    negative,
    number,
    product,
    rational,
    substitute,
    unsigned,
)
from grader.answers.verdict import ExpressionError

_BEYOND = "This integral cannot be checked. Write its result."
_PRIMITIVES = {"cos": ("sin", 1), "sin": ("cos", -1), "exp": ("exp", 1)}


def _factors(node: Node, power: int = 1) -> list[tuple[Node, int]]:
    """The factors of a term, each with 1 if it multiplies and -1 if it divides."""
    if type(node) is Product:
        return [each for factor in node.factors for each in _factors(factor, power)]
    if type(node) is Quotient:
        return _factors(node.numerator, power) + _factors(node.denominator, -power)
    if type(node) is nodes.Negation:
        return [(number(-1), 1), *_factors(node.operand, power)]
    return [(node, power)]


class _Integrator:
    def __init__(self, variable: Variable, symbols: Symbols) -> None:
        self.variable, self.symbols = variable, symbols

    def slope(self, node: Node) -> Node:
        return total_derivative(node, self.variable.name, self.symbols)

    def between(self, body: Node, limits: tuple[Node, Node] | None) -> Node:
        if type(body) is Sum:
            return Sum(tuple(self.between(term, limits) for term in body.terms))
        factors = _factors(body)
        varying = [each for each in factors if not is_zero(self.slope(each[0]))]
        scale = [Power(f, number(power)) for f, power in factors if (f, power) not in varying]
        if len(varying) == 1 and type(varying[0][0]) is Sum and varying[0][1] == 1:
            return product([*scale, self.between(varying[0][0], limits)])
        primitive = self.primitive(varying)
        if limits is not None:
            low, high = (self.at(primitive, limit) for limit in limits)
            primitive = minus(high, low)
        return product([*scale, primitive])

    def primitive(self, varying: list[tuple[Node, int]]) -> Node:
        x = self.variable
        if len(varying) == 1 and type(call := varying[0][0]) is Call and varying[0][1] == 1:
            rate = self.slope(call.argument)
            if call.function not in _PRIMITIVES or not is_zero(self.slope(rate)):
                raise ExpressionError(_BEYOND)
            name, sign = _PRIMITIVES[call.function]
            return Quotient(Call(name, call.argument), rate if sign > 0 else negative(rate))
        powers: list[Node] = [ONE]
        for factor, power in varying:
            base, exponent = factor.operands if type(factor) is Power else (factor, ONE)
            if base != x or not is_zero(self.slope(exponent)):
                raise ExpressionError(_BEYOND)
            powers.append(Product((number(power), exponent)))
        raised = Sum((ZERO, *powers))
        if (exact := rational(raised)) is None:
            return Quotient(Power(x, raised), raised)
        return Quotient(Power(x, number(exact)), number(exact)) if exact else Call("ln", x)

    def at(self, primitive: Node, limit: Node) -> Node:
        if unsigned(limit) != INFINITY:
            return substitute(primitive, {self.variable.name: limit})
        top = primitive.operands[0]
        if type(top) is Power and (rational(top.exponent) or 0) < 0:
            return ZERO
        raise ExpressionError(_BEYOND)


def integrated(node: nodes.Integral, symbols: Symbols) -> Node:
    """Raises ExpressionError if the integral is of another kind."""
    return _Integrator(node.variable, symbols).between(node.body, node.limits)
