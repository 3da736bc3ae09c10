"""What the keys of formulas and of equations share: reading an answer, and wording a verdict."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Generic, TypeVar

from grader.answers.equivalence.formulas import BITS
from grader.answers.expressions.evaluation.balls import Precision
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.expression import Expression
from grader.answers.expressions.nodes import Node, Number, Variable
from grader.answers.expressions.parsing.reader import sides
from grader.answers.expressions.parsing.shorthand import shortened
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import walk
from grader.answers.keys.diagnoses import ROUNDED_CONSTANT, Hint
from grader.answers.keys.stated import stated_formula
from grader.answers.notation.numerals import DecimalMark
from grader.answers.units.dimensions import Dimension
from grader.answers.verdict import ExpressionError, Reading, Status, UnknownName, Verdict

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
        others: Collection[str] = (),
    ) -> None:
        """`others` are the problem's remaining names. None of them is shorthand for a symbol."""
        self._others = others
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
            value = Expression(self._answer(response)[0])
        except ExpressionError as error:
            return Reading(error=str(error))
        return Reading(lambda: value.text, lambda: value.latex)

    def judge(self, response: str, *, hints: bool = True) -> Verdict:
        try:
            tree, note = self._answer(response)
        except ExpressionError as error:
            return Verdict(Status.INVALID, str(error))
        value = Expression(tree)
        status, message, hint = self._decide(tree, hints)
        return Verdict(
            status,
            message + note,
            lambda: value.text,
            lambda: value.latex,
            diagnosis=hint.diagnosis if hint else None,
            value=None if status is Status.INVALID else value,
        )

    def _answer(self, response: str) -> tuple[_Tree, str]:
        """The tree of the answer, and a note on any shorthand in it."""
        if self.expression.is_equation or self.expression.is_condition:
            return self._in_full(response)
        return stated_formula(
            response, self._in_full, self._are_alike, self.symbols, self.expression, self.decimal
        )

    def _are_alike(self, one: _Tree, other: _Tree) -> bool:
        key = type(self)(Expression(one), self.symbols)
        return key.accepts(Expression(other))

    @cached_property
    def _shorthand(self) -> dict[str, str]:
        return shortened(self.symbols, self._others)

    @cached_property
    def _with_shorthand(self) -> SymbolicKey[_Tree]:
        symbols = {short: self.symbols[name] for short, name in self._shorthand.items()}
        return type(self)(self.expression, symbols | self.symbols, decimal=self.decimal)

    def _in_full(self, response: str) -> tuple[_Tree, str]:
        try:
            return self._read(response), ""
        except UnknownName:
            with suppress(ExpressionError):
                if self._shorthand and (found := self._expanded(response)):
                    return found
            raise

    def _expanded(self, response: str) -> tuple[_Tree, str] | None:
        """The answer with its shorthand written out, unless the student means something else."""
        typed = Expression(self._with_shorthand._read(response))
        meant = {short: name for short, name in self._shorthand.items() if short in typed.names}
        # With both v and v_0 in it, or with v as its label, v is not short for v_0.
        label = None if typed.is_equation or "=" not in response else sides(response)[0]
        if not meant or label in meant or typed.names & {*meant.values()}:
            return None
        if re.search(rf"(?:{'|'.join(meant)})(?:\[\d+\]|\(\w\))", response):
            return None  # q[1] and v(0) are other values.
        full = typed.substitute(
            {short: Expression(Variable(name)) for short, name in meant.items()}
        )
        note = "".join(f" {short} was read as {name}." for short, name in sorted(meant.items()))
        return self._written_out(full.tree), note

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
