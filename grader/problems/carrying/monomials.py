"""An expression as a number times powers of factors, so that arrangements can be compared.

`sqrt(G*M/r^3)` and `(G*M)^(1/2)/r^1.5` have one monomial. A sum is a single factor, once all that
its terms share is taken out and its fractions are cleared, so `1/r - 1/d` holds the factor `d - r`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache

from grader.answers.expressions import nodes
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.printing import to_text
from grader.answers.expressions.tree import free_names, function_name, rational

_MAX_TERMS = 24


@dataclass(frozen=True, order=True)
class Factor:
    """A name, a sum or a function's value. Equal factors have equal texts."""

    text: str
    names: frozenset[str] = field(compare=False)
    terms: tuple[Monomial, ...] = field(default=(), compare=False)

    @property
    def is_name(self) -> bool:
        return self.text in self.names


@dataclass(frozen=True, eq=False)
class Monomial:
    coefficient: float
    powers: Mapping[Factor, Fraction] = field(default_factory=dict)

    def __mul__(self, other: Monomial) -> Monomial:
        powers = dict(self.powers)
        for factor, power in other.powers.items():
            powers[factor] = powers.get(factor, 0) + power
        kept = {factor: power for factor, power in powers.items() if power}
        return Monomial(self.coefficient * other.coefficient, kept)

    def __pow__(self, exponent: Fraction | int) -> Monomial:
        # Under a root, a minus sign can only have come from the order of a sum's terms.
        base = self.coefficient if exponent.denominator == 1 else abs(self.coefficient)
        powers = {factor: power * exponent for factor, power in self.powers.items() if exponent}
        return Monomial(math.pow(base, exponent), powers)

    def __truediv__(self, other: Monomial) -> Monomial:
        return self * other**-1

    @cached_property
    def factors_text(self) -> str:
        return " ".join(f"{factor.text}^{power}" for factor, power in sorted(self.powers.items()))

    @cached_property
    def text(self) -> str:
        """Equal for expressions that differ only in their arrangement."""
        return f"{self.coefficient:.9g} {self.factors_text}"

    @cached_property
    def terms(self) -> tuple[Monomial, ...]:
        """Its terms once multiplied out, if it is a multiple of just one sum. Otherwise itself."""
        sums = [factor for factor, power in self.powers.items() if factor.terms and power == 1]
        if len(sums) != 1 or len(sums[0].terms) > _MAX_TERMS:
            return (self,)
        rest = self / _lone(sums[0])
        return tuple(rest * term for term in sums[0].terms)


@lru_cache(maxsize=4096)
def monomial(node: Node) -> Monomial:
    try:
        if (found := _arithmetic(node)) is not None:
            return found
    except (ArithmeticError, ValueError):  # a number too large for a float, or a division by zero
        pass
    names = frozenset(free_names(node))
    if isinstance(node, nodes.Call | nodes.Power | nodes.Vector):
        inside = ", ".join(monomial(operand).text for operand in node.operands)
        return _lone(Factor(f"{function_name(node) or type(node).__name__}({inside})", names))
    text = node.name if type(node) is nodes.Variable else f"[{to_text(node)}]"
    return _lone(Factor(text, names))


def _arithmetic(node: Node) -> Monomial | None:
    if type(node) is nodes.Number:
        return Monomial(float(node.value))
    if type(node) is nodes.Constant and node.name == "pi":
        return Monomial(math.pi)
    if type(node) is nodes.Negation:
        return Monomial(-1.0) * monomial(node.operand)
    if type(node) is nodes.Product:
        return math.prod(map(monomial, node.factors), start=Monomial(1.0))
    if type(node) is nodes.Quotient:
        return monomial(node.numerator) / monomial(node.denominator)
    if type(node) is nodes.Power and (exponent := rational(node.exponent)) is not None:
        return monomial(node.base) ** exponent
    if function_name(node) == "sqrt":
        return monomial(node.operands[0]) ** Fraction(1, 2)
    if type(node) is nodes.Sum:
        return _sum(term for operand in node.terms for term in monomial(operand).terms)
    return None


def is_multiplicative(node: Node) -> bool:
    """Whether the factors of its operands are factors of its own."""
    if type(node) is nodes.Power:
        return rational(node.exponent) is not None
    simple = isinstance(node, nodes.Product | nodes.Quotient | nodes.Negation)
    return simple or function_name(node) == "sqrt"


def _lone(factor: Factor) -> Monomial:
    return Monomial(1.0, {factor: Fraction(1)})


def _sum(listed: Iterable[Monomial]) -> Monomial:
    alike: dict[str, Monomial] = {}
    for term in listed:
        before = alike[term.factors_text].coefficient if term.factors_text in alike else 0
        alike[term.factors_text] = Monomial(before + term.coefficient, term.powers)
    terms = [term for term in alike.values() if term.coefficient]
    if len(terms) < 2:
        return terms[0] if terms else Monomial(0.0)
    factors = {factor for term in terms for factor in term.powers}
    least = {f: min(term.powers.get(f, Fraction(0)) for term in terms) for f in factors}
    shared = Monomial(1.0, {factor: power for factor, power in least.items() if power})
    terms = sorted((term / shared for term in terms), key=lambda term: term.factors_text)
    first = Monomial(terms[0].coefficient)
    terms = [term / first for term in terms]
    names = frozenset(name for term in terms for factor in term.powers for name in factor.names)
    text = f"({' + '.join(term.text for term in terms)})"
    return first * shared * _lone(Factor(text, names, tuple(terms)))
