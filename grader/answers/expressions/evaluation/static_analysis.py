"""One pass over a tree, to learn how carefully it must be compared and what that will cost."""

from __future__ import annotations

from collections.abc import Mapping

from grader.answers.expressions import nodes
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.tree import ONE, PI, TWO, height, minus, rational

# What is known of a sign. The values are chosen so that signs combine by multiplying.
POSITIVE, NOT_NEGATIVE, ANY, NEGATIVE = 2, 1, 0, -2

_LARGE = 1e30
_GROWING = frozenset({"exp", "sinh", "cosh", "tanh", "sech", "csch", "coth", "erf"})
_WITHIN_ONE = frozenset({"asin", "acos", "atanh", "asech"})
_BEYOND_ONE = frozenset({"asec", "acsc", "acoth"})
_CIRCULAR = frozenset({"sin", "cos", "tan", "sec", "csc", "cot"})
_INVERSES = frozenset({"atan2", *("a" + name for name in _CIRCULAR)})
_GAMMAS = frozenset({"factorial", "gamma", "binomial"})
_STEPS = frozenset({"floor", "ceil", "round", "trunc"})
_COSTS = {"erf": 60, "sin": 8, "cos": 8, "exp": 8}

_Facts = tuple[float, float, int]
"""A node's size in bits, its typical magnitude, and its sign."""


class StaticAnalysis:
    """What the form of a tree shows. `signs` gives 1, -1 or 0 (either) for each symbol."""

    def __init__(self, tree: Node, signs: Mapping[str, int]) -> None:
        self._signs = signs
        self.names: set[str] = set()
        self.cost = 4
        """The work of one evaluation, counted in multiplications."""
        self.constraints: list[Node] = []
        """What must be positive for the tree to be defined, such as the x - 1 of sqrt(x - 1)."""
        self.boundaries: list[Node] = []
        """The tree may change form where one of these is zero, as abs(x - 1) does. Inner first."""
        self.sums: list[Node] = []
        """The sums that may have either sign."""
        self._angles: list[Node] = []
        self._inverses = 0
        self.is_smooth = True
        """Analytic except at poles. Two such functions that agree on a patch agree everywhere."""
        size, _, self.sign = self._visit(tree, False)
        self.size = int(min(size, _LARGE))
        """Roughly the bits of precision at which the tree's smallest term shows in its value."""

    @property
    def angle_boundaries(self) -> list[Node]:
        """Zero where an angle inside an inverse reaches π/2 or π: asin(sin(x)) turns back there."""
        return [
            minus(nodes.Power(angle, TWO), nodes.Power(limit, TWO))
            for angle in dict.fromkeys(self._angles)
            for limit in (nodes.Quotient(PI, TWO), PI)
        ]

    def _boundary(self, node: Node, *, constraint: bool = False) -> None:
        self.is_smooth = False
        self.boundaries.append(node)
        if constraint:
            self.constraints.append(node)

    def _visit(self, node: Node, inside: bool) -> _Facts:
        """`inside` says that the node is within a function's argument, a root or an exponent."""
        self.cost += 1
        if type(node) is nodes.Variable:
            self.names.add(node.name)
            return 1, 2, 2 * self._signs.get(node.name, 0)
        if type(node) is nodes.Number:
            value, bits = node.value, height(node.value)
            if bits < 60:
                return bits, float(value) or 1, POSITIVE if value else NOT_NEGATIVE
            self.cost += bits // 500
            return bits, float(min(max(value, 1 / _LARGE), _LARGE)), POSITIVE
        if type(node) is nodes.Product or type(node) is nodes.Quotient:
            return self._product(node, inside)
        if type(node) is nodes.Power:
            return self._power(node, inside)
        if type(node) is nodes.Sum:
            return self._sum(node, inside)
        if type(node) is nodes.Negation:
            size, magnitude, sign = self._visit(node.operand, inside)
            return size, magnitude, ANY if sign == NOT_NEGATIVE else -sign
        if type(node) is nodes.Call:
            return self._call(node)
        return self._other(node) if node.operands else (2, 3, POSITIVE)

    def _product(self, node: nodes.Product | nodes.Quotient, inside: bool) -> _Facts:
        first, *rest = node.operands
        size, magnitude, sign = self._visit(first, inside)
        for operand in rest:
            more, times, other = self._visit(operand, inside)
            size += more
            magnitude = magnitude * times if type(node) is nodes.Product else magnitude / times
            if not 1 / _LARGE < magnitude < _LARGE:
                magnitude = min(max(magnitude, 1 / _LARGE), _LARGE)
            both = sign * other
            sign = both // 2 if both in (4, -4) else NOT_NEGATIVE if both > 0 else ANY
        if inside and other == ANY and type(node) is nodes.Quotient:
            self._boundary(node.denominator)  # atan(1/x) jumps at 0.
        return size, magnitude, sign

    def _sum(self, node: nodes.Sum, inside: bool) -> _Facts:
        sizes, magnitudes, signs = zip(*[self._visit(t, inside) for t in node.terms], strict=True)
        sign = max(signs) if min(signs) > 0 else NEGATIVE if max(signs) < 0 else ANY
        if sign == ANY:
            self.sums.append(node)
        return max(sizes) + 1, sum(magnitudes), sign

    def _power(self, node: nodes.Power, inside: bool) -> _Facts:
        exponent = rational(node.exponent)
        whole = exponent is not None and exponent.denominator == 1
        size, magnitude, sign = self._visit(node.base, inside or not whole)
        more, times, _ = self._visit(node.exponent, True)
        if exponent is not None:
            times = float(
                min(abs(exponent.numerator), exponent.denominator * 10**30) / exponent.denominator
            )
        self.cost += min(int(times).bit_length(), 64) + (times != 2) * 3 if whole else 14
        size = min(size * max(times, 1) + (0 if whole else more), _LARGE)
        magnitude = min(max(magnitude, 1 / magnitude) ** min(times, 9), _LARGE)
        if times > 9 and magnitude > 1:
            magnitude = min(magnitude * 2 ** min(times - 9, 100), _LARGE)
        if sign == POSITIVE:
            return size, magnitude, POSITIVE
        if exponent is None or not whole or (exponent < 0 and inside):
            self._boundary(node.base, constraint=exponent is None or exponent.denominator % 2 == 0)
            return size, magnitude, ANY
        if exponent % 2:
            return size, magnitude, sign
        return size, magnitude, POSITIVE if sign == NEGATIVE else NOT_NEGATIVE

    def _operands(self, node: Node) -> _Facts:
        """Their total size and greatest magnitude, and the sign of the first."""
        facts = [self._visit(operand, True) for operand in node.operands]
        if len(facts) == 1:
            return facts[0]
        sizes, magnitudes, signs = zip(*facts, strict=True)
        return sum(sizes), max(magnitudes), signs[0]

    def _call(self, node: nodes.Call) -> _Facts:
        name, argument = node.function, node.argument
        self._inverses += name in _INVERSES
        size, magnitude, sign = self._operands(node)
        self._inverses -= name in _INVERSES
        if name in _CIRCULAR and self._inverses:
            self._angles.append(argument)
        if name in ("sqrt", "ln"):
            self.cost += 2 if name == "sqrt" else 8
            if sign != POSITIVE:
                self._boundary(argument, constraint=True)
            return size, magnitude, ANY if name == "ln" else max(sign, NOT_NEGATIVE)
        if name in ("abs", "sign"):
            if abs(sign) != POSITIVE:
                self._boundary(argument)
            return size, magnitude, max(abs(sign), NOT_NEGATIVE) if name == "abs" else ANY
        self.cost += _COSTS.get(name, 14)
        if name in _GROWING:
            grown = min(2 ** min(1.5 * magnitude, 100), _LARGE)
            # erf(x) comes within exp(-x^2) of 1, so telling them apart takes about x^2 bits.
            size += 3 * magnitude * (max(magnitude / 2, 1) if name == "erf" else 1)
            return size, grown, POSITIVE if name in ("exp", "cosh") else ANY
        if name in ("sin", "cos", "atan", "asinh"):
            return 2 * size, 2, ANY
        self.is_smooth = False
        if name in _GAMMAS:
            self.cost += 60 * len(node.operands)
            return size + magnitude * 8, min(magnitude ** min(magnitude, 9), _LARGE), ANY
        self._boundaries_of(node)
        return 2 * size, magnitude, ANY

    def _boundaries_of(self, node: nodes.Call) -> None:
        name, argument = node.function, node.argument
        if name in _WITHIN_ONE:
            self._boundary(minus(ONE, nodes.Power(argument, TWO)), constraint=True)
        elif name in _BEYOND_ONE:
            self._boundary(minus(nodes.Power(argument, TWO), ONE), constraint=True)
        elif name == "acosh":
            self._boundary(minus(argument, ONE), constraint=True)
        elif name in _STEPS:
            self._boundary(argument)
            self._boundary(minus(nodes.Power(argument, TWO), ONE))
        elif name in ("min", "max"):
            for other in node.others[:3]:
                self._boundary(minus(argument, other))

    def _other(self, node: Node) -> _Facts:
        """An equation, a condition, an `if`, or calculus that is done numerically."""
        before = self.cost
        size, magnitude, _ = self._operands(node)
        self.cost += 14
        self.is_smooth = False
        if isinstance(node, nodes.Comparison) and node.sign not in ("==", "!="):
            self._boundary(minus(node.left, node.right))
        elif isinstance(node, nodes.Calculus):
            self.cost += (self.cost - before) * 50
        return 2 * size, magnitude, ANY
