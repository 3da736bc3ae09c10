"""What the keys of formulas and of equations share: reading an answer, and wording a verdict."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Generic, TypeVar

from grader.answers.equivalence.formulas import BITS
from grader.answers.expressions.evaluation.balls import Precision
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.expression import Expression
from grader.answers.expressions.nodes import Node, Number
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import walk
from grader.answers.keys.diagnoses import ROUNDED_CONSTANT, Hint
from grader.answers.notation.numerals import DecimalMark
from grader.answers.units.dimensions import Dimension
from grader.answers.verdict import ExpressionError, Reading, Status, Verdict

_Tree = TypeVar("_Tree", bound=Node)

_ROUNDED = "Correct. A constant is rounded: it is better to keep it exact."
_TOO_INVOLVED = "This is too involved to be checked. Write it more simply."
_THREE_FIGURES = re.compile(r"[0.]*(?:[1-9]\.?)(?:[0-9]\.?){2}")


def has_rounded_decimal(tree: Node) -> bool:
    """Whether some number has a decimal point and three or more significant figures."""
    return any(
        type(node) is Number and "." in node.spelling and _THREE_FIGURES.match(node.spelling)
        for node in walk(tree)
    )


def within_rounding(ratio: Ball) -> bool:
    """Within 0.5 % of 1, the edge included."""
    return bool(abs(ratio - 1) * 200 < 1 + 2**-50)


class SymbolicKey(ABC, Generic[_Tree]):
    """The type parameter is what an answer is read as: any Node, or an Equation."""

    def __init__(
        self,
        expression: Expression,
        symbols: Mapping[str, Symbol],
        *,
        exact: bool = False,
        decimal: DecimalMark = "point",
    ) -> None:
        self.expression = expression.resolve(symbols)
        if missing := self.expression.names - symbols.keys():
            raise ExpressionError(f"The key holds {min(missing)}, which a student may not use.")
        self.symbols, self.exact, self.decimal = dict(symbols), exact, decimal
        self._dimensions: dict[str, Dimension | None] = {
            name: symbol.dimension for name, symbol in symbols.items()
        }
        self._has_units = any(self._dimensions.values())
        self._prepare()

    @abstractmethod
    def _prepare(self) -> None:
        """Work out what does not depend on the answer. Raises ExpressionError on a faulty key."""

    @abstractmethod
    def _read(self, response: str) -> _Tree:
        """Raises ExpressionError."""

    @abstractmethod
    def _written_out(self, tree: Node) -> _Tree:
        """The tree with its vectors written out. Raises ExpressionError on the wrong shape."""

    @abstractmethod
    def _is_same(self, tree: _Tree, budget: Budget) -> bool: ...

    @abstractmethod
    def _is_rounded(self, tree: _Tree, budget: Budget) -> bool:
        """Whether it differs from the key only by a constant factor close to 1."""

    @abstractmethod
    def _hint(self, tree: _Tree) -> Hint | None: ...

    def read(self, response: str) -> Reading:
        """How an answer reads. This reveals nothing of whether it is right."""
        try:
            value = Expression(self._read(response))
        except ExpressionError as error:
            return Reading(error=str(error))
        return Reading(lambda: value.text, lambda: value.latex)

    def judge(self, response: str, *, hints: bool = True) -> Verdict:
        try:
            tree = self._read(response)
        except ExpressionError as error:
            return Verdict(Status.INVALID, str(error))
        value = Expression(tree)
        status, message, hint = self._decide(tree, hints)
        return Verdict(
            status,
            message,
            lambda: value.text,
            lambda: value.latex,
            diagnosis=hint.diagnosis if hint else None,
            value=None if status is Status.INVALID else value,
        )

    def accepts(self, value: Expression) -> bool:
        """Whether an expression that is already read would be judged correct."""
        try:
            tree = self._written_out(value.resolve(self.symbols).tree)
            known = value.names <= self.symbols.keys()
            return known and self._decide(tree, False)[0] is Status.CORRECT
        except ExpressionError:
            return False

    def diagnose(self, value: Expression) -> Hint | None:
        """The hint for an expression that is already read, if it is wrong."""
        try:
            tree = self._written_out(value.resolve(self.symbols).tree)
            return self._decide(tree, True)[2] if value.names <= self.symbols.keys() else None
        except ExpressionError:
            return None

    def _decide(self, tree: _Tree, hints: bool) -> tuple[Status, str, Hint | None]:
        budget = Budget()
        with Precision(BITS):
            try:
                if self._is_same(tree, budget):
                    return Status.CORRECT, "Correct.", None
                rounded = has_rounded_decimal(tree) and self._is_rounded(tree, budget)
            except Exhausted:
                return Status.INVALID, _TOO_INVOLVED, None
            if rounded and not self.exact:
                return Status.CORRECT, _ROUNDED, None
            hint = (ROUNDED_CONSTANT if rounded else self._hint(tree)) if hints else None
        if hint is None:
            return Status.INCORRECT, "Incorrect.", None
        return Status.INCORRECT, f"Incorrect. {hint.message}", hint
