"""Trees to SymPy objects and back, node by node."""

from __future__ import annotations

import operator
from collections.abc import Mapping
from fractions import Fraction
from typing import Any, Literal

import sympy  # type: ignore[import-untyped]

from grader.answers.expressions import nodes
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import (
    EULER,
    INFINITY,
    PI,
    function_name,
    negative,
    number,
    product,
    total,
)
from grader.answers.notation.functions import TRIGONOMETRIC
from grader.answers.verdict import ExpressionError

_SAME = (*TRIGONOMETRIC, *("a" + name for name in TRIGONOMETRIC), "exp", "sign", "floor", "erf")
_FUNCTIONS: dict[str, Any] = {
    **{name: getattr(sympy, name) for name in (*_SAME, "gamma", "factorial", "binomial", "atan2")},
    "ln": sympy.log,
    "abs": sympy.Abs,
    "ceil": sympy.ceiling,
    "min": sympy.Min,
    "max": sympy.Max,
}
_COMPARISONS = {
    "<": sympy.Lt,
    "<=": sympy.Le,
    ">": sympy.Gt,
    ">=": sympy.Ge,
    "==": sympy.Eq,
    "!=": sympy.Ne,
}
_CONNECTIVES: dict[Literal["and", "or", "not"], Any] = {
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
}
_OPERATIONS: dict[type[Node], Any] = {
    nodes.Sum: sympy.Add,
    nodes.Product: sympy.Mul,
    nodes.Power: sympy.Pow,
    nodes.Negation: operator.neg,
    nodes.Quotient: operator.truediv,
    nodes.Conditional: lambda test, yes, no: sympy.Piecewise((yes, test), (no, True)),
    nodes.Equation: sympy.Eq,
}
_NAMES = {function: name for name, function in _FUNCTIONS.items()}
_SIGNS = {relation: sign for sign, relation in _COMPARISONS.items()}
_WORDS = {connective: word for word, connective in _CONNECTIVES.items()}
_FAST_GROWING = ("factorial", "gamma", "binomial")
_MAX_POWER = 200
_MAX_BITS = 4000


class Untranslatable(Exception):
    """A result that the tree cannot hold, such as a complex number or a special function."""


def _builder(node: Node) -> Any:
    """What makes the SymPy object for a node from those for its operands, or None."""
    if isinstance(node, nodes.Call):
        return sympy.sqrt if node.function == "sqrt" else _FUNCTIONS.get(node.function)
    if isinstance(node, nodes.Comparison):
        return _COMPARISONS[node.sign]
    if isinstance(node, nodes.Connective):
        return _CONNECTIVES[node.word]
    return _OPERATIONS.get(type(node))


def _check_growth(node: Node, operands: list[Any]) -> None:
    """Arithmetic on Python's integers cannot be interrupted, so 9^9^9 must never reach SymPy."""
    name, first, last = function_name(node), operands[0], operands[-1]
    # SymPy turns exp(n*ln(x)) into x^n.
    is_power = isinstance(node, nodes.Power) or (name == "exp" and first.has(sympy.log))
    if is_power or name in _FAST_GROWING:
        growth = max(map(abs, last.atoms(sympy.Rational)), default=1)
        bits = [int(abs(n.p) * n.q).bit_length() for n in first.atoms(sympy.Rational)]
        if growth > _MAX_POWER or growth * max(bits, default=1) > _MAX_BITS:
            raise ExpressionError("A power is too large to do calculus on.")


class Translator:
    def __init__(self, symbols: Mapping[str, Symbol]) -> None:
        self._symbols = symbols
        self._leaves: dict[Any, Node] = {sympy.pi: PI, sympy.E: EULER, sympy.oo: INFINITY}

    def _symbol(self, name: str, leaf: Node, sign: int) -> Any:
        facts = {1: "positive", -1: "negative", 0: "real"}[sign]
        symbol = sympy.Symbol(name, **{facts: True})
        self._leaves[symbol] = leaf
        return symbol

    def to_sympy(self, node: Node) -> Any:
        if isinstance(node, nodes.Number):
            return sympy.Rational(node.value.numerator, node.value.denominator)
        if isinstance(node, nodes.Variable):
            return self._symbol(node.name, node, self._symbols.get(node.name, Symbol()).sign)
        if isinstance(node, nodes.UnitFactor):
            return self._symbol(f"unit({node.text})", node, 1)
        if isinstance(node, nodes.Constant):
            return sympy.pi if node == PI else sympy.oo
        if (build := _builder(node)) is None:
            raise Untranslatable
        operands = [self.to_sympy(operand) for operand in node.operands]
        _check_growth(node, operands)
        return build(*operands)

    def from_sympy(self, value: Any) -> Node:
        if value in self._leaves:
            if value is sympy.oo:
                raise Untranslatable
            return self._leaves[value]
        if value.is_Rational:
            return number(Fraction(int(value.p), int(value.q)))
        if value.is_Add:
            terms = [self.from_sympy(term) for term in value.as_ordered_terms()]
            # Start with a term that is added: b - a reads better than -a + b.
            first = next((at for at, t in enumerate(terms) if type(t) is not nodes.Negation), 0)
            return total([terms.pop(first), *terms])
        if value.is_Mul or value.is_Pow:
            return self._product(value)
        if isinstance(value, sympy.Piecewise):
            *cases, (last, otherwise) = value.args
            if otherwise is not sympy.true:
                raise Untranslatable
            node = self.from_sympy(last)
            for then, condition in reversed(cases):
                node = nodes.Conditional(self.from_sympy(condition), self.from_sympy(then), node)
            return node
        operands = map(self.from_sympy, value.args)
        if value.func in _SIGNS:
            return nodes.Comparison(_SIGNS[value.func], *operands)
        if value.func in _WORDS:
            return nodes.Connective(_WORDS[value.func], tuple(operands))
        if value.func in _NAMES:
            return nodes.Call(_NAMES[value.func], next(operands), tuple(operands))
        raise Untranslatable

    def _product(self, value: Any) -> Node:
        coefficient, rest = value.as_coeff_Mul(rational=True)
        # Each pair holds what goes in the numerator, and what goes in the denominator.
        sides: tuple[list[Node], list[Node]] = ([], [])
        roots: tuple[list[Node], list[Node]] = ([], [])
        plain = self.from_sympy(abs(coefficient))
        if coefficient.q >= 20 and isinstance(plain, nodes.Number):
            sides[0].append(plain)
        else:
            for side, whole in zip(sides, (abs(coefficient.p), coefficient.q), strict=True):
                side += [number(int(whole))] if whole != 1 else []
        for factor in rest.as_ordered_factors():
            base, exponent = factor.args if factor.is_Pow else (factor, sympy.S.One)
            below = all(term.could_extract_minus_sign() for term in sympy.Add.make_args(exponent))
            exponent, node = -exponent if below else exponent, self.from_sympy(base)
            if exponent == sympy.S.Half and base.is_positive:
                roots[below].append(node)
            elif exponent == sympy.S.Half:
                sides[below].append(nodes.Call("sqrt", node))
            else:
                raised = node if exponent == 1 else nodes.Power(node, self.from_sympy(exponent))
                sides[below].append(raised)
        # SymPy splits sqrt(G*M/r) into three roots; a textbook does not.
        if roots[0]:
            sides[0].append(nodes.Call("sqrt", _quotient(*roots)))
        elif roots[1]:
            sides[1].append(nodes.Call("sqrt", product(roots[1])))
        node = _quotient(*sides)
        return negative(node) if coefficient < 0 else node


def _quotient(above: list[Node], below: list[Node]) -> Node:
    return nodes.Quotient(product(above), product(below)) if below else product(above)
