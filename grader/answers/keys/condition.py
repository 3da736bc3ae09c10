"""The key of a condition: any condition that holds on the same set is right."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Set
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from grader.answers.conditions.overlap import Overlap, Tolerance, comparisons, overlap
from grader.answers.conditions.reading import ConditionReader
from grader.answers.equivalence.reduction import NO_BACKGROUND, Background, Reduction
from grader.answers.expressions import nodes
from grader.answers.expressions.dimensional import Clash, dimension_of
from grader.answers.expressions.evaluation.budget import Exhausted
from grader.answers.expressions.evaluation.values import check_steps
from grader.answers.expressions.expression import Expression
from grader.answers.expressions.nodes import Node, Variable
from grader.answers.expressions.printing import to_latex, to_text
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import (
    as_equation,
    free_names,
    number,
    rebuild,
    substitute,
    walk,
)
from grader.answers.expressions.vectors import written_out
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.formula_hints import dimension_hint
from grader.answers.keys.symbolic import TOO_INVOLVED, SymbolicKey, has_rounded_decimal
from grader.answers.notation.numerals import DecimalMark
from grader.answers.verdict import ExpressionError, Status

USUAL_TOLERANCE = Tolerance(Fraction(1, 100))
_ROUNDING = Tolerance(Fraction(1, 200), if_inexact=True)


def _with_plain_units(node: Node) -> Node:
    """`200 km` as one word, for printing. Elsewhere a unit prints as its size in SI."""
    if type(node) is nodes.Product and len(node.factors) == 2:
        size, unit = node.factors
        if type(unit) is nodes.UnitFactor and not free_names(size):
            return Variable(f"{to_text(size)} {unit.text}")
    is_side = isinstance(node, nodes.Condition | nodes.Sum | nodes.Negation)
    return rebuild(node, _with_plain_units) if is_side else node


def _as_chain(node: Node, show: Callable[[Node], str]) -> str | None:
    """`a < x < b`, if the condition can be written so."""
    if type(node) is not nodes.Connective or node.word != "and":
        return None
    links = [each for each in node.conditions if type(each) is nodes.Comparison]
    if len(links) < len(node.conditions) or any(a.right != b.left for a, b in pairwise(links)):
        return None
    return show(links[0]) + "".join(show(each)[len(show(each.left)) :] for each in links[1:])


class Inequality(Expression):
    """A condition, printed as it is typed: with chains, and with units after their numbers."""

    @cached_property
    def text(self) -> str:
        tree = _with_plain_units(self.tree)
        return (_as_chain(tree, to_text) or to_text(tree)).replace(" == ", " = ")

    @cached_property
    def latex(self) -> str:
        return _as_chain(self.tree, to_latex) or to_latex(self.tree)


def subject_of(condition: Node, candidates: Set[str]) -> str | None:
    """What a condition is about: its one symbol, or the one that is alone in each comparison."""
    names = free_names(condition) & candidates
    if len(names) > 1:
        for each in comparisons(condition):
            names &= {side.name for side in each.operands if type(side) is Variable}
    return names.pop() if len(names) == 1 else None


class ConditionKey(SymbolicKey[Node]):
    """`values` are those of the symbols that have one, in SI. An answer may use either.

    `tolerance` applies to boundaries given as numbers. `prose` holds the words of the question.
    A multiple of one of the `constants`, such as 8 M_sun, counts as a number.
    """

    _printed = Inequality

    def __init__(
        self,
        expression: Expression,
        symbols: Mapping[str, Symbol],
        *,
        subject: str | None = None,
        values: Mapping[str, Fraction] | None = None,
        constants: Set[str] = frozenset(),
        tolerance: Tolerance = USUAL_TOLERANCE,
        prose: Set[str] = frozenset(),
        exact: bool = False,
        decimal: DecimalMark = "point",
        background: Background = NO_BACKGROUND,
    ) -> None:
        self._values = {name: number(value) for name, value in (values or {}).items()}
        self._subject, self._tolerance, self._prose = subject, tolerance, prose
        self._constants = constants
        super().__init__(expression, symbols, exact=exact, decimal=decimal, background=background)

    def _prepare(self) -> None:
        self._tree = self._written_out(self._key_tree)
        check_steps(self._tree)
        self._constraints = self.reduction.constraints if self.reduction else []
        try:
            dimension_of(self.expression.tree, self._dimensions)
        except Clash as clash:
            raise ExpressionError(str(clash)) from None

    def check(self) -> None:
        """Raise ExpressionError if the key is no use, because it always holds or never does."""
        found = self._own_overlap
        if found and not (found.key_changes or (found.both and found.neither)):
            raise ExpressionError(
                f"The condition holds for {'all' if found.both else 'no'} values of its "
                "symbols. A symbol is positive unless its `domain` says otherwise."
            )

    @cached_property
    def _own_overlap(self) -> Overlap | None:
        with suppress(Exhausted):
            return self._overlap(self._tree, self._tree)
        return None

    def _overlap(self, key: Node, answer: Node, tolerance: Tolerance | None = None) -> Overlap:
        return overlap(key, answer, self._coordinates, self._constraints, tolerance, self._subject)

    def _is_possible(self, condition: Node) -> bool:
        with suppress(Exhausted):
            tree = self._reduced(condition)[1]
            found = self._overlap(tree, tree)
            return found.both or found.key_changes
        return True

    def _read(self, response: str) -> Node:
        return ConditionReader(
            self._words,
            self._dimensions,
            self._subject,
            self._prose,
            self.decimal,
            self._is_possible,
        ).read(response)

    def _written_out(self, tree: Node) -> Node:
        if equation := as_equation(tree):
            tree = nodes.Comparison("==", equation.left, equation.right)
        if type(tree) is nodes.Connective:
            return rebuild(tree, self._written_out)
        if type(tree) is not nodes.Comparison:
            raise ExpressionError("This is not a condition, such as x > 2.")
        return written_out(tree, {})

    def _compared(self, tree: Node, typed: Node) -> Overlap:
        given = self.expression.names - {self._subject or ""}
        names = given.union(*(r.names for r in self.background.relations if r.names & given))
        has_values = not (names.isdisjoint(self._values) or self._unit_hint(typed))
        trees = (self.expression.tree, typed)
        has_units = any(type(node) is nodes.UnitFactor for each in trees for node in walk(each))
        if has_units or (has_values and self._is_in_numbers(typed)):
            return self._by_value(typed)
        found = self._overlap(self._tree, tree)
        if not found.differs_in_a_range or self.exact:
            return found
        if has_values and any(type(n) is nodes.Number and "." in n.spelling for n in walk(typed)):
            return self._by_value(typed)  # as for r < 2.3 R, where some givens were put in
        return self._overlap(self._tree, tree, _ROUNDING) if has_rounded_decimal(typed) else found

    def _is_in_numbers(self, node: Node) -> bool:
        if type(node) is Variable:
            return node.name not in self._values
        if type(node) is nodes.Product and [*map(type, node.factors)] == [nodes.Number, Variable]:
            return free_names(node) <= self._constants or self._is_in_numbers(node.factors[1])
        return all(map(self._is_in_numbers, node.operands))

    def _by_value(self, typed: Node) -> Overlap:
        typed = self.reduction.written_out(typed) if self.reduction else typed
        key, tree = (substitute(each, self._values) for each in (self.expression.tree, typed))
        constraints = []
        if self.reduction:
            # The relations are solved again, or a symbol that has a value might be replaced.
            stated = (substitute(each.tree, self._values) for each in self.background.relations)
            background = self.background._replace(relations=tuple(map(Expression, stated)))
            reduction = Reduction(key, self.symbols, background)
            key, tree, constraints = reduction(key), reduction(tree), reduction.constraints
        key, tree = self._written_out(key), self._written_out(tree)
        return overlap(key, tree, self._coordinates, constraints, self._tolerance, self._subject)

    def _unit_hint(self, typed: Node) -> Hint | None:
        return dimension_hint(typed, self._dimensions, None) if self._has_units else None

    def _decide(self, tree: Node, hints: bool, typed: Node) -> tuple[Status, str, Hint | None]:
        if self._subject in free_names(self._tree) - free_names(tree) and free_names(tree):
            # E < 0 may well be true, and is then unfinished and not wrong.
            return Status.INVALID, f"Give this as a condition on {self._subject}.", None
        try:
            found = self._compared(tree, typed)
        except (Exhausted, ExpressionError):
            return Status.INVALID, TOO_INVOLVED, None
        wrong_units = self._unit_hint(typed)
        has_unit = any(type(node) is nodes.UnitFactor for node in walk(typed))
        if wrong_units and has_unit:
            wrong_units = wrong_units.about()  # It would quote 2 km as 2*1000.
        status, hint = Status.INCORRECT, wrong_units or _hint(found)
        if not (wrong_units and has_unit):
            if found.is_same:
                return Status.CORRECT, "Correct.", None
            if found.both and not (found.differs_in_a_range or found.at_point):
                status, hint = Status.PARTIAL, diagnoses.BOUNDARY
        message = "Partly correct." if status is Status.PARTIAL else "Incorrect."
        return (
            (status, f"{message} {hint.message}", hint)
            if hints and hint
            else (status, message, None)
        )


def _hint(found: Overlap) -> Hint | None:
    if found.key_only and found.answer_only:
        return diagnoses.WRONG_RANGE if found.both or found.neither else diagnoses.REVERSED
    if found.differs_in_a_range:
        return diagnoses.RANGE_TOO_NARROW if found.key_only else diagnoses.RANGE_TOO_WIDE
    return None
