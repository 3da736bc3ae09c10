"""An expression as the rest of orbitset sees it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

from grader.answers.expressions import nodes, vectors
from grader.answers.expressions import tree as trees
from grader.answers.expressions.dimensional import dimension_of
from grader.answers.expressions.evaluation.values import Evaluator, check_steps
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.parsing.reader import read_author
from grader.answers.expressions.parsing.vocabulary import NO_FUNCTIONS, Functions
from grader.answers.expressions.printing import to_latex, to_text
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tidying import tidy
from grader.answers.units.dimensions import Dimension
from grader.answers.units.quantity import Quantity
from grader.answers.verdict import ExpressionError

if TYPE_CHECKING:
    from numpy.typing import NDArray


class Expression:
    """A formula, vector, equation or condition. Immutable; equal when written alike."""

    def __init__(self, tree: Node) -> None:
        self._tree = tree

    @staticmethod
    def number(value: Fraction | int) -> Expression:
        return Expression(trees.number(value))

    @property
    def tree(self) -> Node:
        return self._tree

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Expression) and self._tree == other._tree

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash(self._tree)

    def __repr__(self) -> str:
        return f"Expression({self.text!r})"

    def __reduce__(self) -> tuple[type[Expression], tuple[Node]]:
        return Expression, (self._tree,)

    @cached_property
    def names(self) -> frozenset[str]:
        """The free names, as they were declared."""
        return frozenset(trees.free_names(self._tree))

    @cached_property
    def _has_calculus(self) -> bool:
        return trees.has_calculus(self._tree)

    @property
    def is_vector(self) -> bool:
        """Whether it is written as a vector. A name whose value is a vector does not count."""
        return vectors.is_vector(self._tree)

    @property
    def is_equation(self) -> bool:
        return trees.as_equation(self._tree) is not None

    @property
    def is_condition(self) -> bool:
        return isinstance(self._tree, nodes.Condition)

    @cached_property
    def text(self) -> str:
        """As a student would type it."""
        if vectors.VECTOR_FUNCTIONS.intersection(map(trees.function_name, trees.walk(self._tree))):
            try:
                return to_text(vectors.written_out(self._tree, {}))
            except ExpressionError:
                pass  # An argument is a name whose value is a vector, so it has no components yet.
        return to_text(self._tree)

    @cached_property
    def latex(self) -> str:
        return to_latex(self._tree)

    def substitute(self, values: Mapping[str, Expression]) -> Expression:
        """Put expressions in place of free names, all at once."""
        used = {name: values[name]._tree for name in self.names if name in values}
        if not used:
            return self
        tree = vectors.check_size(trees.substitute(self._tree, used))
        if trees.is_too_deep(tree):
            raise ExpressionError("The expression is nested too deeply once it is written out.")
        return Expression(tree)

    def tidy(self) -> Expression:
        """Fold the numbers that substitution leaves, such as r^(2-1) and 1*x."""
        return Expression(tidy(self._tree))

    def resolve(self, symbols: Mapping[str, Symbol]) -> Expression:
        """Carry out the calculus. Roots, and integrals with no closed form, stay numerical."""
        if not self._has_calculus:
            return self
        used = {node.name for node in trees.walk(self._tree) if type(node) is nodes.Variable}
        return _resolved(self, frozenset((n, symbols[n]) for n in used if n in symbols))

    def simplified(self, symbols: Mapping[str, Symbol]) -> Expression:
        """A much shorter form, or one from which a symbol has cancelled. Else the same."""
        used = [node.name for node in trees.walk(self._tree) if type(node) is nodes.Variable]
        if len(used) == len(self.names):
            return self  # With no name repeated, nothing can cancel, and SymPy need not load.
        return _simplified(self, frozenset((n, symbols[n]) for n in used if n in symbols))

    def dimension(self, symbols: Mapping[str, Symbol]) -> Dimension | None:
        """None if it is unknown. Raises ExpressionError if dimensions disagree."""
        return dimension_of(self._tree, {name: s.dimension for name, s in symbols.items()})

    @cached_property
    def _evaluators(self) -> dict[tuple[tuple[str, int], ...], Evaluator]:
        return {}

    @cached_property
    def _is_symbolic(self) -> bool:
        """Whether it holds calculus that cannot be done numerically."""
        return any(
            isinstance(node, nodes.Derivative | nodes.Solution)
            or (type(node) is nodes.Integral and not node.limits)
            for node in trees.walk(self._tree)
        )

    def _evaluator(self, values: Mapping[str, Quantity]) -> Evaluator:
        try:
            given = [(name, values[name].value) for name in self.names]
        except KeyError as missing:
            raise ExpressionError(f"{missing} has no value here.") from None
        if self._is_symbolic:
            signs = {
                name: Symbol(None, "positive" if values[name].components[0] > 0 else "real")
                for name in self.names
            }
            return self.resolve(signs)._evaluator(values)
        sizes = tuple([(name, len(value)) for name, value in given if isinstance(value, tuple)])
        if sizes not in self._evaluators:
            self._evaluators[sizes] = _evaluator(self._tree, sizes)
        return self._evaluators[sizes]

    def evaluate(self, values: Mapping[str, Quantity]) -> Quantity:
        """Exact where rational, and otherwise good to 30 digits. Raises ExpressionError."""
        return self._evaluator(values).evaluate(values)

    def holds(self, values: Mapping[str, Quantity]) -> bool:
        return self._evaluator(values).holds(values)

    def function(self, names: Sequence[str]) -> Callable[..., NDArray[Any]]:
        """A numpy function of the names, in order and in SI. It gives nan where undefined."""
        from grader.answers.expressions.evaluation.arrays import array_function

        if missing := self.names - set(names):
            raise ExpressionError(f"'{min(missing)}' has no value here.")
        resolved = self.resolve({}) if self._is_symbolic else self
        tree = vectors.written_out(resolved._tree, {})
        check_steps(tree)
        return array_function(tree, names)


@lru_cache(maxsize=2048)
def _evaluator(tree: Node, sizes: tuple[tuple[str, int], ...]) -> Evaluator:
    return Evaluator(tree, dict(sizes))


@lru_cache(maxsize=1024)
def _resolved(expression: Expression, symbols: frozenset[tuple[str, Symbol]]) -> Expression:
    from grader.answers.expressions.calculus import resolve

    return Expression(resolve(expression.tree, dict(symbols)))


@lru_cache(maxsize=1024)
def _simplified(expression: Expression, symbols: frozenset[tuple[str, Symbol]]) -> Expression:
    from grader.answers.expressions.calculus import simplify

    return Expression(simplify(expression.tree, dict(symbols)))


@lru_cache(maxsize=4096)
def _read(text: str, names: frozenset[str], functions: Functions) -> Expression:
    return Expression(read_author(text, names, functions))


def read_expression(
    text: str, names: Iterable[str], functions: Functions = NO_FUNCTIONS
) -> Expression:
    """Read an author's expression, which may hold calculus, units and conditions."""
    return _read(text, frozenset(names), functions)
