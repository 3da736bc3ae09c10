"""A formula as a problem lets it be written, reduced to arithmetic on independent numbers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from grader.answers.equivalence.relations import Elimination, rates
from grader.answers.expressions import nodes
from grader.answers.expressions.derivatives import (
    at_value,
    carried_out,
    derivative_names,
    total_derivative,
    variables_of,
    with_derivatives,
    without_applications,
)
from grader.answers.expressions.expression import Expression
from grader.answers.expressions.nodes import Equation, Node, Variable
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import (
    ZERO,
    as_equation,
    difference,
    free_names,
    rebuild,
    substitute,
    walk,
)
from grader.answers.expressions.vectors import check_size, components, written_out
from grader.answers.verdict import ExpressionError


class Background(NamedTuple):
    """What a problem states besides its key, and which answers may draw on."""

    relations: tuple[Expression, ...] = ()
    formulas: tuple[tuple[str, Expression], ...] = ()
    """Names that an answer may use for formulas, such as those of earlier parts."""
    unlisted: tuple[tuple[str, Symbol], ...] = ()
    """Symbols that the relations, formulas and functions need, but an answer may not use."""
    arguments: tuple[tuple[str, str], ...] = ()
    """The pairs that the text writes as V(r), though it does not declare V to be a function."""
    is_calculus: bool = False
    """Whether the task is to do calculus on a formula, which an answer may not leave undone."""
    names: tuple[str, ...] = ()
    """All of the problem's names. None of them is shorthand for another, as r may be for r_0."""


NO_BACKGROUND = Background()


class Reduction:
    """Made once for a key. Calling it reduces the key, or any answer."""

    def __init__(self, key: Node, symbols: Mapping[str, Symbol], background: Background) -> None:
        self.background = background
        self.formulas = {name: formula.tree for name, formula in background.formulas}
        self.symbols = with_derivatives({**dict(background.unlisted), **symbols})
        """Every symbol that an answer can be read with."""
        self.coordinates = {
            name: Symbol(symbol.dimension, symbol.domain)
            for name, symbol in self.symbols.items()
            if not symbol.vector and name not in self.formulas
        }
        """The symbols of a reduced tree, which are all numbers."""
        self._vectors: dict[str, Node] = {}
        for name, symbol in self.symbols.items():
            if symbol.vector:
                parts = [f"{name}_component{axis}" for axis in (1, 2, 3)]
                self._vectors[name] = nodes.Vector(tuple(map(Variable, parts)))
                self.coordinates |= dict.fromkeys(parts, replace(symbol, domain="real", of=None))
        stated = [as_equation(each.resolve(self.symbols).tree) for each in background.relations]
        if None in stated:
            raise ExpressionError("A relation needs an '=' between two sides.")
        self._known = {n: t for each in stated if each for n, t in self._explicit(each).items()}
        self.unsolved: list[Expression] = []
        """The relations that are not used, because they cannot be solved for any symbol."""
        self._eliminate(self._scalar(key), [each for each in stated if each])

    def _eliminate(self, key: Node, relations: list[Equation]) -> None:
        self._elimination = elimination = Elimination(self.coordinates, free_names(key))
        # Given relations that imply the key's equation, 0 = 0 would be a right answer.
        goal = difference(key) if as_equation(key) else None
        for relation in relations:
            if not all([elimination.add(each, goal) for each in self._equations(relation)]):  # noqa: C419
                self.unsolved.append(Expression(relation))
        for relation in relations:
            for rate in rates(relation, self.symbols):
                for equation in self._equations(rate):
                    elimination.add(equation, goal)

    def _equations(self, relation: Node) -> list[Equation]:
        """One for each component."""
        left, right = (components(self._scalar(side)) for side in relation.operands)
        size = max(len(left), len(right))
        return [Equation((*left, ZERO, ZERO)[i], (*right, ZERO, ZERO)[i]) for i in range(size)]

    def _explicit(self, relation: Equation) -> dict[str, Node]:
        """The formulas for a function and its derivatives, from a relation such as V = -k/r."""
        for side, tree in (relation.operands, relation.operands[::-1]):
            if type(side) is not Variable or not (variable := self.symbols[side.name].of):
                continue
            others = free_names(tree) - {variable}
            if not any(variables_of(name, self.symbols) for name in others):
                found = {side.name: tree}
                for name in derivative_names(side.name, variable)[:2]:
                    found[name] = tree = total_derivative(tree, variable, self.symbols)
                return found
        return {}

    def _evaluated(self, tree: Node) -> Node:
        """The tree with the calculus on formulas done, and values put into known functions."""
        tree = rebuild(tree, self._evaluated)
        if type(tree) is nodes.Derivative:
            return carried_out(tree, self.symbols)
        if type(tree) is nodes.Substitution:
            return at_value(tree.body, tree.variable.name, tree.value, self.symbols)
        if type(tree) is nodes.Application and tree.function in self._known:
            variable = self.symbols[tree.function].of or ""
            return at_value(self._known[tree.function], variable, tree.argument, self.symbols)
        return tree

    def written_out(self, tree: Node) -> Node:
        """The tree in the problem's symbols, with no names of formulas."""
        if self.formulas.keys().isdisjoint(free_names(tree)):
            return tree
        if self.background.is_calculus and any(isinstance(n, nodes.Calculus) for n in walk(tree)):
            raise ExpressionError("Work this out, and give the formula that it comes to.")
        return check_size(self._evaluated(check_size(substitute(tree, self.formulas))))

    def _scalar(self, tree: Node) -> Node:
        if any(type(node) is nodes.Application for node in walk(tree)):
            tree = without_applications(self._evaluated(tree), self.symbols)
        return written_out(substitute(tree, self._vectors), {})

    def __call__(self, tree: Node) -> Node:
        return self._elimination.applied(self._scalar(tree))

    @property
    def constraints(self) -> list[Node]:
        """What must be positive at a point for the relations to hold there."""
        return self._elimination.constraints

    def restricted(self, key: Node) -> Node:
        """A reduced key, made undefined wherever the relations cannot hold."""
        if not self.constraints:
            return key
        if isinstance(key, nodes.Vector | Equation):
            return rebuild(key, self.restricted)
        roots = (nodes.Call("sqrt", each) for each in self.constraints)
        return nodes.Sum((key, nodes.Product((ZERO, *roots))))
