"""The key of a formula, or of a vector of formulas."""

from __future__ import annotations

from contextlib import suppress

from grader.answers.equivalence.formulas import BITS, Reference, constant_ratio, paired_values
from grader.answers.expressions.dimensional import Clash, dimension_of
from grader.answers.expressions.evaluation.balls import Precision, compile_tree
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.numerics import value_at
from grader.answers.expressions.evaluation.values import check_steps
from grader.answers.expressions.nodes import Condition, Equation, Node, UnitVector, Variable, Vector
from grader.answers.expressions.parsing.reader import NoLabel, read_student, sides
from grader.answers.expressions.tree import ZERO, is_zero, unsigned, walk
from grader.answers.expressions.vectors import components, written_out
from grader.answers.keys.diagnoses import ROUNDED_CONSTANT, Hint
from grader.answers.keys.formula_hints import (
    dimension_hint,
    formula_hint,
    is_nearly_right,
    with_slip,
)
from grader.answers.keys.slips.formulas import SymbolicSlips
from grader.answers.keys.symbolic import AlgebraicKey, has_rounded_decimal, within_rounding
from grader.answers.units.dimensions import DIMENSIONLESS
from grader.answers.verdict import ExpressionError

_MAX_STEPS = 3


class FormulaKey(AlgebraicKey[Node]):
    """`symbols` are all that a student may use. `exact` refuses 6.283 for 2π."""

    def _prepare(self) -> None:
        if self.expression.is_equation or self.expression.is_condition:
            raise ExpressionError("The key is an equation or a condition, not a formula.")
        tree = self._restricted(written_out(self._key_tree, {}))
        check_steps(tree)
        self._size = len(components(tree))
        self._slips = SymbolicSlips(tree, self._coordinates)
        # A key in i and j alone lies in the plane, where two components are enough.
        self._is_planar = any(isinstance(node, UnitVector) for node in walk(self.expression.tree))
        self._is_vector = self._size > 1
        try:
            self._dimension = self.expression.dimension(self.symbols) if self._has_units else None
        except Clash:
            self._dimension, self._has_units = None, False
            self._dimensions = {}
        # The dimensions of the symbols and of the key, which settle ambiguities such as L/2m.
        self._units_for_reading = self._dimensions, self._dimension
        if self._has_units and None in self._dimensions.values():
            # Among symbols with units, one without is a pure number, if the key allows it.
            assumed = {name: known or DIMENSIONLESS for name, known in self._dimensions.items()}
            with suppress(Clash):
                if (wanted := dimension_of(self.expression.tree, assumed)) is not None:
                    self._units_for_reading = dict(assumed), wanted
        with Precision(BITS):
            self._references = [Reference(part, self._coordinates) for part in components(tree)]

    def _read(self, response: str) -> Node:
        try:
            tree, has_vectors = self._parsed(response)
        except NoLabel:
            if (last := self._end_of_identity(response)) is None:
                raise
            return last
        if response.count("=") > 1:
            self._check_working(response, tree)
        if self.reduction or not (has_vectors or self._is_vector):
            return tree
        return self._written_out(tree)

    def _parsed(self, text: str) -> tuple[Node, bool]:
        return read_student(text, self._words, *self._units_for_reading, decimal=self.decimal)

    def _end_of_identity(self, response: str) -> Node | None:
        """The last formula in `k/2a - k/a = -k/2a`, if those before it have the same value."""
        texts = sides(response)
        if self._size > 1 or len(texts) > _MAX_STEPS + 1:
            return None
        with suppress(ExpressionError), Precision(BITS):
            trees = [self._parsed(text)[0] for text in texts]
            functions = [compile_tree(self._reduced(tree)[1]) for tree in trees]
            for sample in self._references[0].first[:3]:
                values = [value_at(function, sample.point) for function in functions]
                if not all(x.is_finite() and x.overlaps(values[-1]) for x in values):
                    return None
            return trees[-1]
        return None

    def _check_working(self, response: str, answer: Node) -> None:
        """Steps may lead up to the answer, but a second answer may not hide among them."""
        for step in sides(response)[1:-1][-_MAX_STEPS:] if self._size == 1 else ():
            try:
                tree, _ = self._parsed(step)
                with Precision(BITS):
                    at = self._references[0].first[0].point
                    values = [
                        value_at(compile_tree(self._reduced(each)[1]), at)
                        for each in (tree, answer)
                    ]
                    differ = abs(values[0] - values[1]) * 100 > abs(values[1])
            except ExpressionError:
                continue  # A step may use the student's own names.
            if differ:
                raise ExpressionError("The steps are not equal. Give only the final formula.")

    def _written_out(self, tree: Node) -> Node:
        if isinstance(tree, Equation | Condition):
            raise ExpressionError("Give a formula, not an equation.")
        scalar = written_out(tree, {})
        parts = components(scalar)
        if len(parts) == self._size:
            return scalar
        if self._size == 1:
            raise ExpressionError("Give one formula, not a vector or a list.")
        if is_zero(tree):
            return Vector((ZERO,) * self._size)
        if len(parts) == 3 and is_zero(parts[2]):
            return Vector(parts[:2])
        if len(parts) == 2 and self._is_planar and is_zero(self._references[2].tree):
            return Vector((*parts, ZERO))
        example = "(x, y)" if self._size == 2 else "(x, y, z)"
        raise ExpressionError(f"Give a vector with {self._size} components, as in {example}.")

    def _is_same(self, tree: Node, budget: Budget) -> bool:
        if self._size == 1:
            return self._references[0].matches(tree, budget)
        pairs = zip(self._references, components(tree), strict=True)
        return all(reference.matches(part, budget) for reference, part in pairs)

    def _is_rounded(self, tree: Node, budget: Budget) -> bool:
        for reference, part in zip(self._references, components(tree), strict=True):
            ratio = constant_ratio(paired_values(reference, part, budget))
            close = ratio is not None and within_rounding(ratio)
            if not reference.matches(part, budget, up_to_a_factor=close):
                return False
        return True

    def _hint(self, tree: Node) -> Hint | None:
        rounded = self._size == 1 and has_rounded_decimal(tree)
        if rounded and is_nearly_right(self._references[0], tree):
            return ROUNDED_CONSTANT
        if self._has_units and (hint := dimension_hint(tree, self._dimensions, self._dimension)):
            return with_slip(hint, tree, self._slips)
        hint = formula_hint(self._references, tree, self._slips)
        # To name a symbol of a key that is only that symbol would be to give the key.
        return hint.about() if hint and type(unsigned(self.expression.tree)) is Variable else hint
