"""An author's derivatives, integrals and solutions, worked out by SymPy.

SymPy is handed objects built from the tree, never text, and is stopped after a fixed number of
calls, so that no problem file can hang a build.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from fractions import Fraction
from math import ceil, comb, lcm, prod
from typing import Any, TypeVar

import sympy  # type: ignore[import-untyped]

from grader.answers.expressions import nodes
from grader.answers.expressions.evaluation.balls import Precision, compile_tree
from grader.answers.expressions.evaluation.numerics import value_at
from grader.answers.expressions.evaluation.sampling import bounds, point
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.printing import to_text
from grader.answers.expressions.symbolic import Translator, Untranslatable
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tidying import tidy
from grader.answers.expressions.tree import (
    ONE,
    difference,
    free_names,
    has_calculus,
    rational,
    rebuild,
    substitute,
    walk,
)
from grader.answers.expressions.vectors import check_size, components, written_out
from grader.answers.verdict import ExpressionError

_T = TypeVar("_T")
_Symbolic = nodes.Derivative | nodes.Integral | nodes.Solution

MAX_CALLS = 3_000_000
_GRACE = 1000  # The calls between one attempt to stop SymPy and the next.
# A backstop for calls that are each slow. It is several times what MAX_CALLS usually take.
_MAX_SECONDS = 30
# SymPy multiplies polynomials out in loops that make no calls, so their size is limited first.
_MAX_DEGREE = 100
_MAX_TERMS = 20_000


class _OutOfCalls(BaseException):
    """Not an Exception, which SymPy would catch and carry on from."""


class _Resolver:
    def __init__(self, symbols: Mapping[str, Symbol]) -> None:
        self.symbols = symbols
        self.calls_left = MAX_CALLS
        self.deadline = time.process_time() + _MAX_SECONDS

    def bounded(self, work: Callable[[], _T], share: float = 1) -> _T | None:
        """The result, or None if SymPy gives up or takes more than its share of the calls left."""
        left = allowed = int(self.calls_left * share)

        def count(*_: object) -> None:
            nonlocal left
            left -= 1
            if left % 64 == 0 and left > 0 and time.process_time() > self.deadline:
                left = 0
            if left < 0 and left % _GRACE == 0:
                # Python removes a trace function that raises. SymPy may swallow the exception and
                # carry on, so a profile function puts the trace function back.
                sys.setprofile(lambda *_: sys.settrace(count))
                raise _OutOfCalls

        tracer, profiler = sys.gettrace(), sys.getprofile()
        sys.settrace(count)
        try:
            return work()
        except ExpressionError:
            raise
        except (_OutOfCalls, Exception):  # SymPy gives up with errors of every kind.
            return None
        finally:
            if left < 0:
                sys.setprofile(profiler)
            sys.settrace(tracer)
            self.calls_left = max(left + self.calls_left - allowed, 0)

    def resolve(self, node: Node) -> Node:
        if not has_calculus(node):
            return node
        node = rebuild(node, self.resolve)
        if isinstance(node, nodes.Substitution) and not has_calculus(node.body):
            return check_size(substitute(node.body, {node.variable.name: node.value}))
        if not isinstance(node, _Symbolic):
            return node
        written = written_out(node, {})
        parts = [self.carry_out(p) if isinstance(p, _Symbolic) else p for p in components(written)]
        return nodes.Vector(tuple(parts)) if isinstance(written, nodes.Vector) else parts[0]

    def carry_out(self, node: _Symbolic) -> Node:
        if _is_too_large(node.body):
            raise ExpressionError(f"The powers in {_brief(node)} are too high to do calculus on.")
        if isinstance(node, nodes.Integral) and node.limits:
            return self.definite(node, node.limits) or node
        translator, name = Translator(self.symbols), node.variable.name
        if isinstance(node, nodes.Solution):
            return self.solve(node, translator)

        def work() -> Any:
            body, variable = translator.to_sympy(node.body), translator.to_sympy(node.variable)
            if isinstance(node, nodes.Integral):
                return sympy.integrate(body, variable, conds="none")
            order = rational(node.order or ONE)
            if order not in range(1, 9):
                raise ExpressionError("The order of a derivative is a whole number from 1 to 8.")
            return sympy.diff(body, variable, order)

        result = self.tree(self.bounded(work), translator)
        if result is None:
            fix = "Give it limits" if type(node) is nodes.Integral else "Write the derivative out"
            raise ExpressionError(f"No closed form in {name} is found for {_brief(node)}. {fix}.")
        return result

    def tree(self, result: Any, translator: Translator) -> Node | None:
        """The shortest tree for one of SymPy's results, or None if no tree can hold it."""
        if result is None:
            return None
        forms = self.bounded(lambda: _forms(result), 0.3) or [result]
        trees = []
        for form in forms:
            with suppress(Untranslatable):
                trees.append(check_size(translator.from_sympy(form)))
        return min(trees, key=_length, default=None)

    def shortened(self, node: Node, by_names: bool = False) -> Node:
        """A simpler form, if it is much shorter: a derivative often cancels factors beside it."""
        if isinstance(node, nodes.Vector | nodes.Equation):
            return rebuild(node, lambda operand: self.shortened(operand, by_names))
        if isinstance(node, nodes.Condition) or _is_too_large(node):
            return node
        translator = Translator(self.symbols)
        try:
            shorter = self.tree(self.bounded(lambda: translator.to_sympy(node), 0.3), translator)
        except ExpressionError:
            return node
        if by_names and shorter and free_names(shorter) < free_names(node):
            return shorter
        return shorter if shorter and _length(shorter) < 0.8 * _length(node) else node

    def definite(self, node: nodes.Integral, limits: tuple[Node, Node]) -> Node | None:
        """The closed form, if there is one and it agrees with the integral done numerically."""
        name = node.variable.name
        signs = Translator(self.symbols)
        ends = self.bounded(lambda: [signs.to_sympy(limit) for limit in limits])
        if ends is None:
            return None
        positive = all(end.is_extended_nonnegative for end in ends)
        # A limit may use the variable's name, as in integrate(f, r, 0, r), so it is renamed.
        dummy = "_" + name
        body = substitute(node.body, {name: nodes.Variable(dummy)})
        translator = Translator(
            {**self.symbols, dummy: Symbol(None, "positive" if positive else "real")}
        )

        def work() -> Any:
            span = (translator.to_sympy(each) for each in (nodes.Variable(dummy), *limits))
            return sympy.integrate(translator.to_sympy(body), tuple(span))

        result = self.tree(self.bounded(work, 0.4), translator)
        if result is None:
            return None
        numerical, closed = compile_tree(node), compile_tree(result)
        with Precision(80):
            for at in self.points(node, 3):
                expected, found = value_at(numerical, at), value_at(closed, at)
                if (
                    expected.is_finite()
                    and not abs(found - expected) <= abs(expected) / 2**30 + expected.rad() * 4
                ):
                    return None
        return result

    def points(self, node: Node, count: int) -> list[dict[str, Any]]:
        symbols = {name: self.symbols.get(name, Symbol()) for name in free_names(node)}
        return [point(symbols, index) for index in range(count)]

    def solve(self, node: nodes.Solution, translator: Translator) -> Node:
        name = node.variable.name
        powers = [rational(n.exponent) or 1 for n in walk(node.body) if type(n) is nodes.Power]
        if lcm(*(power.denominator for power in powers)) > 20:
            raise ExpressionError(f"For powers like these, use root(equation, {name}, low, high).")

        def work() -> Any:
            zero = translator.to_sympy(difference(node.body))
            return sympy.solve(zero, translator.to_sympy(node.variable))

        results = self.bounded(work) or []
        trees = [tree for result in results if (tree := self.tree(result, translator))]
        found = [tree for tree in trees if self.is_solution(tree, node)]
        if len(found) == 1:
            return found[0]
        if found:
            raise ExpressionError(
                f"{_brief(node)} has {len(found)} solutions: {', '.join(map(_brief, found))}. "
                f"Narrow the domain of {name}, or use root(equation, {name}, low, high)."
            )
        raise ExpressionError(
            f"No solution in the domain of {name} is found for {_brief(node)}. "
            f"For a numerical one, use root(equation, {name}, low, high)."
        )

    def is_solution(self, tree: Node, node: nodes.Solution) -> bool:
        """Whether it solves the equation and lies in the domain, for some values of the rest."""
        name = node.variable.name
        low, high = bounds(self.symbols.get(name, Symbol()).domain)
        closed = not isinstance(self.symbols.get(name, Symbol()).domain, str)
        function, zero = compile_tree(tree), compile_tree(written_out(difference(node.body), {}))
        with Precision(192):
            for at in self.points(node, 96):
                x = value_at(function, at)
                if low < x < high or (
                    closed and x.is_finite() and (x.contains(low) or x.contains(high))
                ):
                    residue = value_at(zero, {**at, name: x})
                    if residue.is_finite() and residue.contains(0):
                        return True
        return False


def _expanded(node: Node) -> tuple[float, float]:
    """Bounds on the degree and on the number of terms, were it multiplied out."""
    if not node.operands:
        return isinstance(node, nodes.Variable), 1
    degrees, counts = zip(*map(_expanded, node.operands), strict=True)
    if max(degrees) > _MAX_DEGREE or max(counts) > _MAX_TERMS:
        return max(degrees), max(counts)
    if isinstance(node, nodes.Power) and (power := rational(node.exponent)) is not None:
        times = min(ceil(abs(Fraction(power))), 1000)
        return degrees[0] * times, comb(int(counts[0]) + times - 1, times)
    if isinstance(node, nodes.Product | nodes.Quotient):
        return sum(degrees), prod(counts)
    return max(degrees), sum(counts) if isinstance(node, nodes.Sum) else max(counts)


def _is_too_large(node: Node) -> bool:
    degree, terms = _expanded(node)
    return degree > _MAX_DEGREE or terms > _MAX_TERMS


def _length(node: Node) -> int:
    """The number of nodes. A power counts as four unless its exponent is a plain number."""
    awkward = (type(n) is nodes.Power and type(n.exponent) is not nodes.Number for n in walk(node))
    return sum(4 if each else 1 for each in awkward)


def _join_logarithms(terms: Any) -> Any:
    """Write k ln(b) - k ln(a) as k ln(b/a), so that the argument of ln is a pure number."""
    groups: dict[Any, Any] = {}
    for term in terms.args:
        factor, rest = term.as_independent(sympy.log, as_Add=False)
        number, factor = factor.as_coeff_Mul()
        if not isinstance(rest, sympy.log):
            factor, rest, number = term, sympy.S.One, 1
        groups[factor] = groups.get(factor, 0) + number * rest
    return sympy.Add(*(f * sympy.logcombine(sympy.factor_terms(s)) for f, s in groups.items()))


def _forms(result: Any) -> list[Any]:
    """Equal forms of a result, from which the shortest is taken."""
    if len(result.atoms(sympy.log)) > 1:
        return [sympy.expand_mul(result).replace(lambda each: each.is_Add, _join_logarithms)]
    forms = [result, sympy.powsimp(result), sympy.factor_terms(sympy.powsimp(result))]
    if sympy.count_ops(result) < 40 and not result.has(sympy.log):
        forms.append(sympy.simplify(result))
    return forms


def _brief(node: Node) -> str:
    text = to_text(node)
    return text if len(text) <= 80 else text[:77] + "..."


def simplify(tree: Node, symbols: Mapping[str, Symbol]) -> Node:
    """A much shorter form, or one with fewer symbols. Failing that, the tree as it is."""
    return _Resolver(symbols).shortened(tree, by_names=True)


def resolve(tree: Node, symbols: Mapping[str, Symbol]) -> Node:
    resolver = _Resolver(symbols)
    resolved = tidy(resolver.resolve(tree))
    if isinstance(tree, _Symbolic | nodes.Root):
        return resolved
    return tidy(resolver.shortened(resolved))
