"""The key of an equation: any equation with the same solutions is right."""

from __future__ import annotations

from contextlib import suppress
from itertools import islice

from grader.answers.equivalence.equations import Outcome, SolutionSet
from grader.answers.equivalence.formulas import constant_ratio
from grader.answers.expressions.dimensional import Clash
from grader.answers.expressions.evaluation.balls import Precision, compile_tree
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.evaluation.numerics import sign_of, value_at
from grader.answers.expressions.evaluation.static_analysis import StaticAnalysis
from grader.answers.expressions.evaluation.values import check_steps
from grader.answers.expressions.nodes import Equation, Node, Sum
from grader.answers.expressions.parsing.reader import read_student
from grader.answers.expressions.tree import (
    as_equation,
    difference,
    free_names,
    negative,
    total,
    unsigned,
)
from grader.answers.expressions.vectors import written_out
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.formula_hints import MAX_HINT_COST, derived_hint, dimension_hint, with_slip
from grader.answers.keys.slips.formulas import SymbolicSlips
from grader.answers.keys.symbolic import AlgebraicKey, has_rounded_decimal, within_rounding
from grader.answers.verdict import ExpressionError


class EquationKey(AlgebraicKey[Equation]):
    """`symbols` are all that a student may use. `exact` refuses 39.48 for 4π²."""

    def _prepare(self) -> None:
        if not self.expression.is_equation:
            raise ExpressionError("The key of an equation needs an '=' between two sides.")
        self._tree = self._written_out(self._key_tree)
        check_steps(self._tree)
        self._slips = SymbolicSlips(self._tree, self._coordinates)
        try:
            self.expression.dimension(self.symbols)
        except Clash:
            self._dimensions, self._has_units = {}, False
        self._solutions = SolutionSet(
            self._written_out(self._restricted(self._tree)), self._coordinates
        )

    def _read(self, response: str) -> Equation:
        tree, has_vectors = read_student(
            response, self._words, self._dimensions, equation=True, decimal=self.decimal
        )
        if isinstance(tree, Equation) and (self.reduction or not has_vectors):
            return tree
        return self._written_out(tree)

    def _written_out(self, tree: Node) -> Equation:
        equation = as_equation(tree)
        scalar = written_out(equation, {}) if equation else None
        if not isinstance(scalar, Equation):
            raise ExpressionError("Give an equation, with '=' between its two sides.")
        return scalar

    def _is_same(self, tree: Equation, budget: Budget) -> bool:
        if self._tree in (tree, Equation(tree.right, tree.left)):
            return True
        return self._solutions.compare(tree, budget) is Outcome.SAME

    def _side_ratio(self, left: Node, right: Node) -> Ball | None:
        """The ratio of the two sides, if it is the same at the solutions of the key."""
        sides = compile_tree(left), compile_tree(right)
        solutions = islice(self._solutions.solutions(), 6)
        pairs = [(value_at(sides[0], at), value_at(sides[1], at)) for at in solutions]
        clear = [pair for pair in pairs if all(sign_of(side) for side in pair)]
        return constant_ratio(clear * 2)

    def _is_rounded(self, tree: Equation, budget: Budget) -> bool:
        # Move a term that holds a decimal to one side, and see if a factor near 1 would fix it.
        terms = [*_terms(tree.left), *map(negative, _terms(tree.right))]
        rounded = ((at, term) for at, term in enumerate(terms) if has_rounded_decimal(term))
        for at, term in islice(rounded, 2):
            rest = negative(total(terms[:at] + terms[at + 1 :]))
            with Precision(320):
                ratio = self._side_ratio(term, rest)
                if ratio is None or not within_rounding(ratio) or not self._is_near(tree):
                    continue
            if self._solutions.compare(Equation(term, rest), budget, factor=ratio) is Outcome.SAME:
                return True
        return False

    def _is_near(self, tree: Node) -> bool:
        """Whether moving one symbol by 1 % takes each solution of the key to one of the answer.

        Where large terms cancel, a slight change in one of them moves the solutions far.
        """
        gap, names = compile_tree(difference(tree)), sorted(free_names(tree))
        for at in islice(self._solutions.solutions(), 6):
            here = sign_of(value_at(gap, at))
            moved = ({**at, name: at[name] * step} for name in names for step in (0.99, 1.01))
            if here and all(sign_of(value_at(gap, there)) != -here for there in moved):
                return False
        return True

    def _hint(self, tree: Equation) -> Hint | None:
        hint = self._fault(tree)
        if hint is None or hint.diagnosis == diagnoses.WRONG_DIMENSION.diagnosis:
            return hint
        # To name a symbol of a key such as x = a would be to give the key.
        return (
            hint if any(unsigned(side).operands for side in self._tree.operands) else hint.about()
        )

    def _fault(self, tree: Equation) -> Hint | None:
        if self._has_units and (hint := dimension_hint(tree, self._dimensions, None)):
            return with_slip(hint, tree, self._slips)
        analysis = StaticAnalysis(tree, {})
        if analysis.cost * (1 + len(analysis.boundaries)) > 2 * MAX_HINT_COST:
            return None
        with suppress(Exhausted):
            if self._solutions.compare(tree, Budget(20_000)) is Outcome.EXTRA:
                return diagnoses.EXTRA_SOLUTIONS
        used, needed = free_names(tree), self._solutions.involved()
        if missing := needed - used:
            return with_slip(diagnoses.SYMBOL_NOT_INVOLVED.about(min(missing)), tree, self._slips)
        ratio = self._side_ratio(tree.left, tree.right)
        if ratio is not None and ratio.overlaps(-1):
            return diagnoses.SIGN_OF_A_SIDE
        if ratio is not None and not ratio.overlaps(1) and len(needed) > 1:
            return diagnoses.FACTOR_IN_A_SIDE
        return derived_hint(tree, self._slips)


def _terms(side: Node) -> list[Node]:
    return list(side.terms) if isinstance(side, Sum) else [side]
