"""An equation as scalar trees in coordinates: symbols, their derivatives and their components."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import islice

from grader.answers.derivations.integrals import integrated
from grader.answers.derivations.lines.reading import root_variables
from grader.answers.expressions import nodes
from grader.answers.expressions.derivatives import (
    MAX_ORDER,
    at_value,
    derivative_names,
    functions_in,
    total_derivative,
)
from grader.answers.expressions.evaluation.budget import Exhausted
from grader.answers.expressions.nodes import Node, Variable
from grader.answers.expressions.printing import to_text
from grader.answers.expressions.symbols import Domain, Symbol
from grader.answers.expressions.tree import (
    free_names,
    is_too_deep,
    is_zero,
    minus,
    negative,
    rational,
    rebuild,
    substitute,
    walk,
)
from grader.answers.expressions.vectors import component_name, components, written_out
from grader.answers.verdict import ExpressionError

_MAX_NODES = 2000


def _bounded(tree: Node) -> Node:
    """Names within names, and derivatives of derivatives, can make a vast tree of a short line."""
    if next(islice(walk(tree), _MAX_NODES, None), None) or is_too_deep(tree):
        raise Exhausted
    return tree


def _order(node: nodes.Derivative) -> int:
    order = rational(node.order) if node.order else 1
    if order not in range(1, MAX_ORDER + 1):
        raise ExpressionError(f"The order of a derivative is from 1 to {MAX_ORDER}.")
    return int(order or 0)


def residual(left: Node, right: Node) -> Node:
    """A tree that is zero where the sides are equal. A bare 0 may stand for a vector."""
    return left if is_zero(right) else negative(right) if is_zero(left) else minus(left, right)


class Coordinates:
    def __init__(self, symbols: Mapping[str, Symbol]) -> None:
        self.symbols = symbols
        self.roots = root_variables(symbols)
        self.dimensions = {name: symbol.dimension for name, symbol in symbols.items()}
        self.sizes = {name: 3 for name, symbol in symbols.items() if symbol.vector}
        self.stems = {
            derived: (name, order)
            for name in functions_in(symbols)
            for order, derived in enumerate(derivative_names(name, symbols[name].of or ""), 1)
        }
        """For each derivative, its function and its order."""
        self.formulas: dict[str, Node] = {}
        """What the author's equations give outright, as in U = -k/r. See `state`."""

    def stem(self, name: str) -> str:
        return self.stems.get(name, (name, 0))[0]

    def order(self, tree: Node) -> int:
        return max((self.stems[n][1] for n in free_names(tree) if n in self.stems), default=0)

    def of(self, names: Iterable[str]) -> dict[str, Domain]:
        """The coordinates of some symbols, with their domains."""
        found: dict[str, Domain] = {}
        for name in names:
            if name in self.sizes:
                found |= {component_name(name, axis): "real" for axis in range(3)}
            else:
                found[name] = self.symbols[name].domain if name in self.symbols else "real"
        return found

    def state(self, left: Node, right: Node) -> None:
        """Note an equation of the author's, in case it is needed for U(r_0) or ∂L/∂r."""
        if type(left) is Variable and left.name not in free_names(right):
            self.formulas.setdefault(left.name, right)

    def rate(self, tree: Node, root: str) -> Node:
        return total_derivative(tree, root, self.symbols)

    def worked_out(self, tree: Node, names: Mapping[str, Node], partial: bool = False) -> Node:
        """The tree with `names` put in and its calculus done. Vectors stay whole.

        Raises Exhausted if that is too large.
        """
        return _bounded(self._work(tree, names, partial))

    def _work(self, node: Node, names: Mapping[str, Node], partial: bool) -> Node:
        if type(node) is Variable:
            return names.get(node.name, node)
        written = node
        node = rebuild(node, lambda operand: self._work(operand, names, partial))
        if not isinstance(node, nodes.Calculus):
            return node
        _bounded(node)
        variable = node.variable.name
        if variable in names:
            raise ExpressionError(f"Calculus by {variable}, a name of your own, cannot be checked.")
        if type(node) is nodes.Integral:
            return integrated(node, self.symbols)
        if type(node) is nodes.Substitution:
            return at_value(node.body, variable, node.value, self.symbols)
        if type(node) is not nodes.Derivative:
            raise ExpressionError("Write the solution out.")
        # A name for a function of position and velocity, as a Lagrangian is, has partial slopes.
        body = self._as_function_of_state(node.body, set())
        is_named = type(written.operands[0]) is Variable and body != written.operands[0]
        partial |= variable in self.stems or (is_named and self.order(body) > 0)
        if partial and variable not in self.roots:
            node = nodes.Derivative(self._through(body, variable), node.variable, node.order)
        result, partial = node.body, partial and variable not in self.roots
        for _ in range(_order(node)):
            result = _bounded(total_derivative(result, variable, self.symbols, partial=partial))
        return result

    def _through(self, tree: Node, variable: str) -> Node:
        """V(x) as V(x_1 - x_2), if x = x_1 - x_2 and the partial derivative is by x_1."""
        for name in self.formulas:
            is_argument = any(symbol.of == name for symbol in self.symbols.values())
            if is_argument and variable in free_names(self.formulas[name]):
                tree = at_value(tree, name, self.formulas[name], self.symbols)
        return tree

    def _as_function_of_state(self, tree: Node, seen: set[str]) -> Node:
        inner = {
            name: self._as_function_of_state(self.formulas[name], seen | {name})
            for name in free_names(tree) - seen
            if name in self.formulas
            and name not in self.stems
            and all(symbol.of != name for symbol in self.symbols.values())
            and (not seen or self.symbols[name].of or self.order(self.formulas[name]))
            and (seen or type(tree) is Variable)
        }
        return _bounded(substitute(tree, inner))

    def scalars(self, tree: Node) -> tuple[Node, ...]:
        """The components of a tree that has been worked out."""
        tree = self._without_applications(tree, frozenset())
        return components(written_out(tree, self.sizes))

    def _without_applications(self, node: Node, seen: frozenset[str]) -> Node:
        """V(r_0) by V's formula if it has one, and otherwise as one more coordinate."""
        if type(node) is not nodes.Application:
            return rebuild(node, lambda operand: self._without_applications(operand, seen))
        name, order = self.stems.get(node.function, (node.function, 0))
        variable = self.symbols[name].of or ""
        if self.formulas.get(variable) == node.argument:
            return node.symbol
        if name not in self.formulas or name in seen:
            return Variable(to_text(node))
        tree = self.formulas[name]
        for _ in range(order):
            tree = total_derivative(tree, variable, self.symbols, partial=True)
        value = at_value(tree, variable, node.argument, self.symbols)
        return self._without_applications(value, seen | {name})
