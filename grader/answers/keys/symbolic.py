"""What the keys of formulas and of equations share: reading an answer, and wording a verdict."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Set
from contextlib import suppress
from copy import copy
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import ClassVar, Generic, TypeVar

from grader.answers.equivalence.formulas import BITS
from grader.answers.equivalence.reduction import NO_BACKGROUND, Background, Reduction
from grader.answers.expressions.derivatives import derivative_names, functions_in, variables_of
from grader.answers.expressions.evaluation.balls import Precision
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.expression import Expression
from grader.answers.expressions.nodes import Node, Number, Variable
from grader.answers.expressions.parsing.reader import sides
from grader.answers.expressions.parsing.shorthand import shortened
from grader.answers.expressions.parsing.vocabulary import Functions, Vocabulary, vocabulary
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import free_names, walk
from grader.answers.keys.diagnoses import ROUNDED_CONSTANT, WRONG_DIMENSION, Hint
from grader.answers.keys.formula_hints import dimension_hint
from grader.answers.keys.stated import stated_formula
from grader.answers.notation.numerals import DecimalMark
from grader.answers.units.dimensions import Dimension
from grader.answers.verdict import ExpressionError, Reading, Status, UnknownName, Verdict

_Tree = TypeVar("_Tree", bound=Node)

_ROUNDED = "Correct. A constant is rounded: it is better to keep it exact."
TOO_INVOLVED = "This is too involved to be checked. Write it more simply."
_HALF = Fraction(1, 2)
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

    _printed: ClassVar[type[Expression]] = Expression

    def __init__(
        self,
        expression: Expression,
        symbols: Mapping[str, Symbol],
        *,
        exact: bool = False,
        decimal: DecimalMark = "point",
        others: Collection[str] = (),
        background: Background = NO_BACKGROUND,
    ) -> None:
        """`others` are the problem's remaining names. None of them is shorthand for a symbol."""
        self._others = {*others, *dict(background.unlisted), *dict(background.formulas)} - {
            *symbols
        }
        self.expression = expression.resolve(symbols)
        if missing := self.expression.names - symbols.keys():
            raise ExpressionError(f"The key holds {min(missing)}, which a student may not use.")
        self.symbols, self.exact, self.decimal = dict(symbols), exact, decimal
        self.background, self.reduction = background, None
        self._coordinates, self._key_tree = self.symbols, self.expression.tree
        formulas = {name: formula for name, formula in background.formulas if name in symbols}
        self._other_names = [name for name, _ in background.formulas if name not in symbols]
        has_functions = any(symbol.of or symbol.vector for symbol in symbols.values())
        if background.relations or formulas or has_functions:
            self.reduction = Reduction(self._key_tree, symbols, background)
            self._coordinates, symbols = self.reduction.coordinates, self.reduction.symbols
            self._key_tree = self.reduction(self._key_tree)
        self._dimensions: dict[str, Dimension | None] = {
            name: symbol.dimension for name, symbol in symbols.items()
        }
        self._has_units = any(self._dimensions.values())
        for name, formula in formulas.items():
            with suppress(ExpressionError):
                self._dimensions[name] = formula.dimension(symbols)
        self._dimension: Dimension | None = None
        self._is_vector = False
        self._prepare()
        self._words = self._vocabulary(self.symbols.keys())

    def _vocabulary(self, names: Set[str]) -> Vocabulary:
        """For answers in these names. The r of V(r) is read even where it may not be used."""
        if self.reduction is None:
            notation = Functions(arguments=self.background.arguments)
            return vocabulary(frozenset(names), vector=self._is_vector, functions=notation)
        known = self.reduction.symbols
        families = {n for name in names for n in (name, *variables_of(name, known))}
        for name in functions_in(known):
            family = {name, *derivative_names(name, known[name].of or "")}
            families |= family if family & families else set()
        symbols = {
            name: replace(known.get(name, Symbol()), dimension=self._dimensions.get(name))
            for name in sorted(families)
        }
        formulas = tuple(
            (name, tuple(sorted(formula.names)))
            for name, formula in self.background.formulas
            if name in names
        )
        symbols |= {n: known[n] for _, used in formulas for n in used if n not in symbols}
        notation = Functions(tuple(symbols.items()), formulas, self.background.arguments, True)
        return vocabulary(frozenset(families), vector=self._is_vector, functions=notation)

    @cached_property
    def _with_formulas(self) -> SymbolicKey[_Tree]:
        """The key as it reads answers that name a formula. It is tried second, because a part's
        name, such as e or a, could change the meaning of an answer that does not use it."""
        # A name for the key itself is withheld: typing it would be a right answer.
        usable = tuple(pair for pair in self.background.formulas if not self.accepts(pair[1]))
        symbols = {name: Symbol() for name, _ in usable} | self.symbols
        return self._with(self.expression, symbols, self.background._replace(formulas=usable))

    def _with(
        self, key: Expression, symbols: dict[str, Symbol], stated: Background
    ) -> SymbolicKey[_Tree]:
        """A key of the same kind and with the same options."""
        other = copy(self)
        for name in ("_shorthand", "_with_shorthand", "_with_formulas"):
            vars(other).pop(name, None)
        SymbolicKey.__init__(
            other,
            key,
            symbols,
            exact=self.exact,
            decimal=self.decimal,
            others=self._others,
            background=stated,
        )
        return other

    def _names_a_formula(self, response: str) -> bool:
        return any(name in response for name in self._other_names)

    def _foreign(self, names: Set[str], known: Set[str]) -> Set[str]:
        """Those of an answer's names that it may not use."""
        return names - known

    def _restricted(self, tree: Node) -> Node:
        return self.reduction.restricted(tree) if self.reduction else tree

    def _reduced(self, tree: Node) -> tuple[Node, _Tree]:
        """An answer in the problem's own symbols, and as it is compared with the key."""
        if self.reduction is None:
            return tree, self._written_out(tree)
        for name in sorted(self._foreign(free_names(tree), self.symbols.keys())):
            raise UnknownName(f"Give the answer without {name}.", name)
        tree = self.reduction.written_out(tree)
        return tree, self._written_out(self.reduction(tree))

    @abstractmethod
    def _prepare(self) -> None:
        """Work out what does not depend on the answer. Raises ExpressionError on a faulty key."""

    @abstractmethod
    def _read(self, response: str) -> _Tree:
        """Raises ExpressionError. With a `reduction`, the tree still has to be reduced."""

    @abstractmethod
    def _written_out(self, tree: Node) -> _Tree:
        """The tree with its vectors written out. Raises ExpressionError on the wrong shape."""

    @abstractmethod
    def _decide(self, tree: _Tree, hints: bool, typed: Node) -> tuple[Status, str, Hint | None]:
        """The status, message and hint for a reduced tree. `typed` is the tree as it was read."""

    def read(self, response: str) -> Reading:
        """How an answer reads. This reveals nothing of whether it is right."""
        try:
            value = self._printed(self._answer(response)[0])
            if self.reduction:
                self._reduced(value.tree)
        except ExpressionError as error:
            other = self._with_formulas.read(response) if self._other_names else None
            if other and (not other.error or self._names_a_formula(response)):
                return other
            return Reading(error=str(error))
        return Reading(lambda: value.text, lambda: value.latex)

    def judge(self, response: str, *, hints: bool = True) -> Verdict:
        verdict = self._judged(response, hints)
        if not self._other_names or verdict.status is Status.CORRECT:
            return verdict
        if verdict.status is Status.INVALID:
            other = self._with_formulas._judged(response, hints)
            is_read = other.status is not Status.INVALID
            return other if is_read or self._names_a_formula(response) else verdict
        if not self._names_a_formula(response):
            return verdict
        other = self._with_formulas._judged(response, False)
        return other if other.status is Status.CORRECT else verdict

    def _judged(self, response: str, hints: bool) -> Verdict:
        try:
            tree, note = self._answer(response)
            # What is shown keeps the names of earlier parts, whose keys it must not give away.
            value = shown = self._printed(tree)
            if self.reduction:
                own, tree = self._reduced(tree)
                value = self._printed(own)
        except ExpressionError as error:
            return Verdict(Status.INVALID, str(error))
        status, message, hint = self._decide(tree, hints, shown.tree)
        return Verdict(
            status,
            message + note,
            lambda: shown.text,
            lambda: shown.latex,
            credit=_HALF if status is Status.PARTIAL else None,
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
        first, second = (Expression(self._reduced(tree)[0]) for tree in (one, other))
        key = type(self)(first, self.symbols, background=self.background)
        return key.accepts(second)

    @cached_property
    def _shorthand(self) -> dict[str, str]:
        return shortened(self.symbols, {*self._others, *self.background.names})

    @cached_property
    def _with_shorthand(self) -> SymbolicKey[_Tree]:
        symbols = {short: self.symbols[name] for short, name in self._shorthand.items()}
        return self._with(self.expression, symbols | self.symbols, self.background)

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
        return self._decided(value, False)[0] is Status.CORRECT

    def diagnose(self, value: Expression) -> Hint | None:
        """The hint for an expression that is already read, if it is wrong."""
        return self._decided(value, True)[1]

    def _decided(self, value: Expression, hints: bool) -> tuple[Status, Hint | None]:
        with suppress(ExpressionError):
            if not self._foreign(value.names, (self.reduction or self).symbols.keys()):
                tree = value.resolve(self.symbols).tree
                reduced = self._written_out(self.reduction(tree) if self.reduction else tree)
                status, _, hint = self._decide(reduced, hints, tree)
                return status, hint
        return Status.INVALID, None


class AlgebraicKey(SymbolicKey[_Tree]):
    """A formula or an equation, which is right or wrong, and may hold a rounded constant."""

    @abstractmethod
    def _is_same(self, tree: _Tree, budget: Budget) -> bool: ...

    @abstractmethod
    def _is_rounded(self, tree: _Tree, budget: Budget) -> bool:
        """Whether it differs from the key only by a constant factor close to 1."""

    @abstractmethod
    def _hint(self, tree: _Tree) -> Hint | None: ...

    def _true_hint(self, tree: _Tree, typed: Node) -> Hint | None:
        """Once symbols have been replaced, a hint that names one could be false."""
        if not self.reduction or (tree == typed and self._key_tree == self.expression.tree):
            return self._hint(tree)
        if self._has_units and (hint := dimension_hint(typed, self._dimensions, self._dimension)):
            return hint
        hint = self._hint(tree)
        if hint and hint.diagnosis == WRONG_DIMENSION.diagnosis:
            return None  # The answer as typed is sound, and a reduced tree's dimensions are not.
        return hint and hint.without_names()

    def _decide(self, tree: _Tree, hints: bool, typed: Node) -> tuple[Status, str, Hint | None]:
        budget = Budget()
        with Precision(BITS):
            try:
                if (self.reduction and tree == self._key_tree) or self._is_same(tree, budget):
                    return Status.CORRECT, "Correct.", None
                rounded = has_rounded_decimal(tree) and self._is_rounded(tree, budget)
            except Exhausted:
                return Status.INVALID, TOO_INVOLVED, None
            if rounded and not self.exact:
                return Status.CORRECT, _ROUNDED, None
            hint = (
                (ROUNDED_CONSTANT if rounded else self._true_hint(tree, typed)) if hints else None
            )
        if hint is None:
            return Status.INCORRECT, "Incorrect.", None
        return Status.INCORRECT, f"Incorrect. {hint.message}", hint
