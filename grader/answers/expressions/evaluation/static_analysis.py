"""One pass over a tree, to learn how carefully it must be compared and what that will cost."""

from __future__ import annotations

from collections.abc import Mapping

from grader.answers.expressions.tree import CALCULUS, ONE, PI, TWO, Node, height, rational

POSITIVE, NOT_NEGATIVE, ANY, NEGATIVE = 2, 1, 0, -2

_LARGE = 1e30
_GROWING = frozenset({"exp", "sinh", "cosh", "tanh", "sech", "csch", "coth", "erf"})
_WITHIN_ONE = frozenset({"asin", "acos", "atanh", "asech"})
_BEYOND_ONE = frozenset({"asec", "acsc", "acoth"})
_CIRCULAR = frozenset({"sin", "cos", "tan", "sec", "csc", "cot"})
_INVERSES = frozenset({"atan2", *("a" + name for name in _CIRCULAR)})
_GAMMAS = frozenset({"factorial", "gamma", "binomial"})
_STEPS = frozenset({"floor", "ceil", "round", "trunc"})

_Facts = tuple[float, float, int]
"""A node's size, its typical magnitude, and its sign."""


class Survey:
    def __init__(self, tree: Node, signs: Mapping[str, int]) -> None:
        self._signs = signs
        self.names: set[str] = set()
        self.cost = 4
        """Of one evaluation, in multiplications."""
        self.walls: list[Node] = []
        """What must be positive for the tree to be defined, and is not plainly so."""
        self.seams: list[Node] = []
        """Where one of these changes sign, the tree may change its form. Inner ones come first."""
        self.sums: list[Node] = []
        """The sums whose sign is not plain."""
        self._angles: list[Node] = []
        self._inverses = 0
        self.is_smooth = True
        """Analytic on the whole domain, poles apart. Such a function is fixed by any part of it."""
        size, _, self.sign = self._visit(tree, False)
        self.size = int(min(size, _LARGE))
        """Roughly the bits needed to see the smallest thing that the tree can express."""

    @property
    def folds(self) -> list[Node]:
        """Zero where an angle inside an inverse reaches π/2 or π: asin(sin(x)) turns back there."""
        return [
            ("add", ("pow", angle, TWO), ("neg", ("pow", limit, TWO)))
            for angle in dict.fromkeys(self._angles)
            for limit in (("div", PI, TWO), PI)
        ]

    def _seam(self, node: Node, *, wall: bool = False) -> None:
        self.is_smooth = False
        self.seams.append(node)
        if wall:
            self.walls.append(node)

    def _visit(self, node: Node, inside: bool) -> _Facts:
        op = node[0]
        self.cost += 1
        if op == "sym":
            self.names.add(node[1])
            return 1, 2, 2 * self._signs.get(node[1], 0)
        if op == "num":
            bits = height(node[1])
            if bits < 60:
                return bits, float(node[1]) or 1, POSITIVE if node[1] else NOT_NEGATIVE
            self.cost += bits // 500
            return bits, float(min(max(node[1], 1 / _LARGE), _LARGE)), POSITIVE
        if op == "mul" or op == "div":
            size, magnitude, sign = self._visit(node[1], inside)
            for operand in node[2:]:
                more, times, other = self._visit(operand, inside)
                size += more
                magnitude = magnitude * times if op == "mul" else magnitude / times
                if not 1 / _LARGE < magnitude < _LARGE:
                    magnitude = min(max(magnitude, 1 / _LARGE), _LARGE)
                both = sign * other
                sign = both // 2 if both in (4, -4) else NOT_NEGATIVE if both > 0 else ANY
            if op == "div" and inside and other == ANY:
                self._seam(node[2])  # atan(1/x) jumps at 0
            return size, magnitude, sign
        if op == "add":
            sizes, magnitudes, signs = zip(*[self._visit(t, inside) for t in node[1:]], strict=True)
            sign = max(signs) if min(signs) > 0 else NEGATIVE if max(signs) < 0 else ANY
            if sign == ANY:
                self.sums.append(node)
            return max(sizes) + 1, sum(magnitudes), sign
        if op == "neg":
            size, magnitude, sign = self._visit(node[1], inside)
            return size, magnitude, ANY if sign == NOT_NEGATIVE else -sign
        if op == "pow":
            return self._power(node, inside)
        if op in ("const", "unit"):
            return 2, 3, POSITIVE
        return self._function(node)

    def _power(self, node: Node, inside: bool) -> _Facts:
        exponent = rational(node[2])
        whole = exponent is not None and exponent.denominator == 1
        size, magnitude, sign = self._visit(node[1], inside or not whole)
        more, times, _ = self._visit(node[2], True)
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
            self._seam(node[1], wall=exponent is None or exponent.denominator % 2 == 0)
            return size, magnitude, ANY
        if exponent % 2:
            return size, magnitude, sign
        return size, magnitude, POSITIVE if sign == NEGATIVE else NOT_NEGATIVE

    def _function(self, node: Node) -> _Facts:
        op, first, before = node[0], node[1], self.cost
        self._inverses += op in _INVERSES
        facts = [self._visit(operand, True) for operand in node[1:]]
        self._inverses -= op in _INVERSES
        size, magnitude, sign = facts[0]
        if op in _CIRCULAR and self._inverses:
            self._angles.append(first)
        if op in ("sqrt", "ln"):
            self.cost += 2 if op == "sqrt" else 8
            if sign != POSITIVE:
                self._seam(first, wall=True)
            return size, magnitude, ANY if op == "ln" else max(sign, NOT_NEGATIVE)
        if op in ("abs", "sign"):
            if abs(sign) != POSITIVE:
                self._seam(first)
            return size, magnitude, max(abs(sign), NOT_NEGATIVE) if op == "abs" else ANY
        self.cost += {"erf": 60, "sin": 8, "cos": 8, "exp": 8}.get(op, 14)
        size, magnitude = sum(fact[0] for fact in facts), max(fact[1] for fact in facts)
        if op in _GROWING:
            grown = min(2 ** min(1.5 * magnitude, 100), _LARGE)
            # erf(x) comes within exp(-x^2) of 1.
            size += 3 * magnitude * (max(magnitude / 2, 1) if op == "erf" else 1)
            return size, grown, POSITIVE if op in ("exp", "cosh") else ANY
        if op in ("sin", "cos", "atan", "asinh"):
            return 2 * size, 2, ANY
        self.is_smooth = False
        if op in _WITHIN_ONE:
            self._seam(("add", ONE, ("neg", ("pow", first, TWO))), wall=True)
        elif op in _BEYOND_ONE:
            self._seam(("add", ("pow", first, TWO), ("neg", ONE)), wall=True)
        elif op == "acosh":
            self._seam(("add", first, ("neg", ONE)), wall=True)
        elif op in _STEPS:
            self._seam(first)
            self._seam(("add", ("pow", first, TWO), ("neg", ONE)))
        elif op in ("min", "max", "<", "<=", ">", ">="):
            for other in node[2:5]:
                self._seam(("add", first, ("neg", other)))
        elif op in _GAMMAS:
            self.cost += 60 * len(facts)
            return size + magnitude * 8, min(magnitude ** min(magnitude, 9), _LARGE), ANY
        elif op in CALCULUS:
            self.cost += (self.cost - before) * 50
        return 2 * size, magnitude, ANY
