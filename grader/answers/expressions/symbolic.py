"""Trees to SymPy objects and back, node by node."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy  # type: ignore[import-untyped]

from grader.answers.expressions.parsing.vocabulary import TRIGONOMETRIC
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import (
    EULER,
    INFINITY,
    PI,
    Node,
    negative,
    number,
    product,
    total,
)
from grader.answers.verdict import ExpressionError

_SAME = (*TRIGONOMETRIC, *("a" + name for name in TRIGONOMETRIC), "exp", "sign", "floor", "erf")
_FUNCTIONS: dict[str, Any] = {
    **{name: getattr(sympy, name) for name in (*_SAME, "gamma", "factorial", "binomial", "atan2")},
    "ln": sympy.log,
    "abs": sympy.Abs,
    "ceil": sympy.ceiling,
    "min": sympy.Min,
    "max": sympy.Max,
    "<": sympy.Lt,
    "<=": sympy.Le,
    ">": sympy.Gt,
    ">=": sympy.Ge,
    "==": sympy.Eq,
    "!=": sympy.Ne,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
}
_NAMES = {function: name for name, function in _FUNCTIONS.items()}
_BUILDERS: dict[str, Any] = {
    **_FUNCTIONS,
    "add": sympy.Add,
    "mul": sympy.Mul,
    "pow": sympy.Pow,
    "sqrt": sympy.sqrt,
    "neg": lambda x: -x,
    "div": lambda a, b: a / b,
    "if": lambda test, yes, no: sympy.Piecewise((yes, test), (no, True)),
    "=": sympy.Eq,
}
# One call into Python's integers cannot be interrupted, so 9^9^9 must never reach SymPy.
_EXPLOSIVE = ("pow", "factorial", "gamma", "binomial")
_MAX_POWER = 200
_MAX_BITS = 4000


class Untranslatable(Exception):
    """A result that the tree cannot hold, such as a complex number or a special function."""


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
        op = node[0]
        if op == "num":
            return sympy.Rational(node[1].numerator, node[1].denominator)
        if op == "sym":
            return self._symbol(node[1], node, self._symbols.get(node[1], Symbol()).sign)
        if op == "unit":
            return self._symbol(f"unit({node[1]})", node, 1)
        if op == "const":
            return sympy.pi if node == PI else sympy.oo
        if op not in _BUILDERS:
            raise Untranslatable
        operands = [self.to_sympy(operand) for operand in node[1:]]
        if op in _EXPLOSIVE or (op == "exp" and operands[0].has(sympy.log)):
            growth = max(map(abs, operands[-1].atoms(sympy.Rational)), default=1)
            bits = [int(abs(n.p) * n.q).bit_length() for n in operands[0].atoms(sympy.Rational)]
            if growth > _MAX_POWER or growth * max(bits, default=1) > _MAX_BITS:
                raise ExpressionError("A power is too large to do calculus on.")
        return _BUILDERS[op](*operands)

    def from_sympy(self, value: Any) -> Node:
        if value in self._leaves:
            if value is sympy.oo:
                raise Untranslatable
            return self._leaves[value]
        if value.is_Rational:
            return number(Fraction(int(value.p), int(value.q)))
        if value.is_Add:
            terms = [self.from_sympy(term) for term in value.as_ordered_terms()]
            first = next((at for at, term in enumerate(terms) if term[0] != "neg"), 0)
            return total([terms.pop(first), *terms])
        if value.is_Mul or value.is_Pow:
            return self._product(value)
        if isinstance(value, sympy.Piecewise):
            *cases, (last, otherwise) = value.args
            if otherwise is not sympy.true:
                raise Untranslatable
            return reduce(
                lambda rest, case: ("if", self.from_sympy(case[1]), self.from_sympy(case[0]), rest),
                reversed(cases),
                self.from_sympy(last),
            )
        if value.func not in _NAMES:
            raise Untranslatable
        return (_NAMES[value.func], *map(self.from_sympy, value.args))

    def _product(self, value: Any) -> Node:
        coefficient, rest = value.as_coeff_Mul(rational=True)
        sides: tuple[list[Node], list[Node]] = ([], [])
        roots: tuple[list[Node], list[Node]] = ([], [])
        plain = self.from_sympy(abs(coefficient))
        if coefficient.q >= 20 and plain[0] == "num":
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
                sides[below].append(("sqrt", node))
            else:
                sides[below].append(
                    node if exponent == 1 else ("pow", node, self.from_sympy(exponent))
                )
        # SymPy splits sqrt(G*M/r) into three roots; a textbook does not.
        if roots[0] or roots[1]:
            sides[not roots[0]].append(
                ("sqrt", _quotient(*roots) if roots[0] else product(roots[1]))
            )
        node = _quotient(*sides)
        return negative(node) if coefficient < 0 else node


def _quotient(above: list[Node], below: list[Node]) -> Node:
    return ("div", product(above), product(below)) if below else product(above)
