"""The author's equations, and a few points at which they all hold. Every line is tested there."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from flint import arb

from grader.answers.derivations.coordinates import Coordinates, residual
from grader.answers.derivations.numerics.gradients import Point, linearize
from grader.answers.derivations.numerics.newton import place, random_start, solutions
from grader.answers.derivations.numerics.spans import Row, Rows, Span, as_row
from grader.answers.expressions import nodes
from grader.answers.expressions.derivatives import TIME, derivative_name
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Undefined
from grader.answers.expressions.nodes import Node, Sum, Variable
from grader.answers.expressions.tree import (
    free_names,
    is_zero,
    minus,
    negative,
    product,
    total,
    unsigned,
    walk,
)
from grader.answers.verdict import ExpressionError

_STARTS = 24
_POINTS = 4
_SEARCH_UNITS = 6_000_000
_NUDGE = arb(2) ** -50
_STRIDE = arb(2) ** 42


class Equations(NamedTuple):
    """Residuals that have been worked out. Each `*_rates` holds their first two derivatives."""

    relations: list[Node]
    laws: list[Node]
    goal: Node
    relation_rates: list[Node]
    law_rates: list[Node]
    goal_rates: list[Node]

    @property
    def assumed(self) -> list[Node]:
        return [*self.relations, *self.laws, *self.relation_rates, *self.law_rates]


def _sides(tree: Node) -> Iterator[Node]:
    return map(unsigned, tree.operands if type(tree) is Sum else ())


class Tangent:
    """The gradients of the author's equations at one point."""

    def __init__(self, model: Model, point: Point, budget: Budget) -> None:
        self.model, self.point = model, point
        equations = model.equations

        def rows_of(trees: Iterable[Node]) -> list[Rows]:
            return [rows for tree in trees if (rows := self._gradients(tree, point, budget))]

        self.relations = rows_of(equations.relations)
        self.laws = [self._gradients(law, point, budget) for law in equations.laws]
        self.relation_rates = rows_of(equations.relation_rates)
        # A second derivative is seldom of use without the first.
        self.relation_rate_pairs = [
            [row for rows in rows_of(model.rates([tree])) for row in rows]
            for tree in (equations.relations if equations.relation_rates else ())
        ]
        self.law_rates = rows_of(equations.law_rates)
        self.goal = self._gradients(equations.goal, point, budget)
        stated = Span(row for rows in self.relations for row in rows)
        self.with_rates = stated.plus(row for rows in self.relation_rates for row in rows)
        self.assumed = self.with_rates.plus(r for rs in (*self.laws, *self.law_rates) for r in rs)
        goal_rates = (row for rows in rows_of(equations.goal_rates) for row in rows)
        self.everything = self.assumed.plus([*self.goal, *goal_rates])
        # Relations cost nothing to use, unless they alone would give the goal, or turn a law into
        # it. Then using them is the derivation.
        self.counts_relations = stated.holds(self.goal) or any(
            stated.plus(law).holds(self.goal) for law in self.laws
        )
        self.free = Span() if self.counts_relations else stated
        self.is_rearrangement = any(Span().equates(law, self.goal) for law in self.laws)
        """Whether the goal is one law rearranged, so that only its form tells the law from it."""
        self._fixed = self.everything.plus({name: 1.0} for name in model.involved)
        self.authors_working: list[Rows] = []
        """The author's lines of working, which count as working wherever a student writes them."""
        self.results: list[Rows] = []
        """Those results of earlier parts, and their derivatives, that these laws imply."""
        self.plain_results: list[Rows] = []
        """The same without the derivatives."""
        for tree in model.results:
            with suppress(ExpressionError, Undefined, KeyError):
                self._note_result(tree, budget)

    def _note_result(self, tree: Node, budget: Budget) -> None:
        if not (rows := self.rows(tree, budget)) or not self.assumed.holds(rows):
            return
        self.plain_results.append(rows)
        self.results.append(rows)
        for rate in self.model.rates([tree])[:1]:
            slopes = self._gradients(rate, self.point, budget)
            self.results += [slopes, [*rows, *slopes]]

    @property
    def zeros(self) -> int:
        """How many coordinates vanish. More do in a special motion than in a typical one."""
        return sum(bool(abs(value) < _NUDGE) for value in self.point.values())

    def _gradients(self, tree: Node, point: Point, budget: Budget) -> Rows:
        linears = (linearize(part, point, budget) for part in self.model.coordinates.scalars(tree))
        return [as_row(slopes) for linear in linears if (slopes := linear.slopes)]

    def rows(self, tree: Node, budget: Budget) -> Rows | None:
        """The gradients of a residual that is zero here, and None for one that is not.

        Raises Undefined, or KeyError if it holds a value such as V(b) that the author has not.
        """
        rows: list[Row] = []
        for part in self.model.coordinates.scalars(tree):
            linear = linearize(part, self.point, budget)
            if not linear.is_zero:
                return None
            if slopes := linear.slopes:
                rows.append(as_row(slopes))
            elif not self.model.small:
                rows += self._nearby(part, budget)
        # With the small quantities at zero, only the gradient shows a slip in the first order.
        return rows if not self.model.small or self.everything.holds(rows) else None

    def _nearby(self, tree: Node, budget: Budget) -> Rows:
        """A squared residual has no gradient where it is zero, but has the right one close by.

        An identity has none anywhere. A product of two residuals has another on each side, and
        does not say which of them is zero.
        """
        found: list[Row] = []
        for shifts in self.model.shifts:
            point = {name: self.point[name] + shifts[name] for name in free_names(tree)}
            if not (slopes := linearize(tree, point, budget).slopes):
                return []
            found.append(as_row(slopes))
        return found[:1] if Span(found).rank == 1 else []

    def is_goal(self, tree: Node, rows: Rows, budget: Budget) -> bool:
        """Whether a true equation is the goal rearranged, with no relation needed to see it."""
        if not Span(rows).holds(self.goal):
            return False
        if not self.model.small:
            return True
        if self.awaits_expansion(tree, budget):
            return False
        # Coefficients that are equal only by some law look alike here, but not a little way off.
        model = self.model
        small = model.coordinates.of(model.small)
        point = {
            n: x if n in small else x + model.shifts[0][n] * _STRIDE for n, x in self.point.items()
        }
        own, goal = (self._gradients(each, point, budget) for each in (tree, model.equations.goal))
        return Span(own).holds(goal)

    def is_as_written(self, tree: Node, equations: Sequence[Node], budget: Budget) -> bool:
        """Whether it is one of the equations with its terms moved, and none of them scaled."""
        for other in equations:
            for gap in (minus(tree, other), total([tree, other])):
                with suppress(ExpressionError, Undefined):
                    if self.rows(gap, budget) == []:
                        return True
        return False

    def has_side_of_law(self, tree: Node, budget: Budget) -> bool:
        """Whether it has a side of a law, with a symbol that no rearranging of the goal gives.

        GMm/r^2 = m(2π/T)^2 r is the third law rearranged, but it is plainly the force balance.
        """
        equations = self.model.equations
        of_goal = free_names(equations.goal)
        sides = [side for law in equations.laws for side in _sides(law)]
        # Two laws for one quantity may be set equal, and then each side is a side of a law.
        given = [side for _, name, side in self.model.subjects() if name not in of_goal]
        found = [self.is_as_written(own, given, budget) for own in _sides(tree)]
        if found == [True, True] and not self.is_as_written(tree, [equations.goal], budget):
            return True
        for side in sides:
            names = free_names(side)
            for own, other in itertools.permutations(_sides(tree), 2):
                # With all its symbols on the other side too, it may be there only to cancel.
                is_telling = side.operands and names - of_goal and names - free_names(other)
                if is_telling and self.is_as_written(own, [side], budget):
                    return True
        return False

    def is_miswritten_law(self, tree: Node, rows: Rows) -> bool:
        """Whether it has just the symbols of a law, and yet says something else.

        E = GMm/r - 3mv^2/2 is true on a circle, but it is not the sum of the two energies.
        """
        names = free_names(tree)
        if self.model.small or names not in map(free_names, self.model.equations.laws):
            return False
        return not any(self.with_rates.plus(law).holds(rows) for law in self.laws + self.results)

    def spells_out_goal(self, tree: Node, budget: Budget) -> bool:
        """Whether it is the goal with d/dt(r · p) for dQ/dt, where Q is defined as r · p."""
        model, goal = self.model, self.model.equations.goal
        for relation in model.equations.relations:
            if not relation.operands or type(relation.operands[0]) is not Variable:
                continue
            for rate in model.rates([relation])[:1]:
                is_side = not {*_sides(rate)}.isdisjoint(_sides(goal))
                forms = [minus(goal, rate), total([goal, rate])]
                if is_side and self.is_as_written(tree, forms, budget):
                    return True
        return False

    def is_rate_of_law(self, tree: Node, budget: Budget) -> bool:
        """Whether it is a law differentiated, which has yet to be simplified to the goal."""
        equations = self.model.equations
        if self.is_as_written(tree, [equations.goal], budget):
            return False
        return self.is_as_written(tree, equations.law_rates, budget)

    def is_exact(self, tree: Node, budget: Budget) -> bool:
        """Whether a line that is true to first order is also true at a finite amplitude."""
        point = self.model.finite
        with suppress(Undefined):
            parts = self.model.coordinates.scalars(tree)
            return point is not None and all(linearize(p, point, budget).is_zero for p in parts)
        return False

    def awaits_expansion(self, tree: Node, budget: Budget) -> bool:
        """Whether a line is exact while the goal is not, so that it is not the goal in disguise."""
        return self.is_exact(tree, budget) and not self.is_exact(self.model.equations.goal, budget)

    def is_loose(self, name: str) -> bool:
        """Whether the author says too little of a symbol for a line with it to be called false."""
        return not self._fixed.holds([{each: 1.0} for each in self.model.coordinates.of([name])])


class Model:
    """Raises ExpressionError if the equations have no solution."""

    def __init__(
        self,
        coordinates: Coordinates,
        relations: Sequence[Node],
        laws: Sequence[Node],
        goal: Node,
        small: Sequence[str],
        results: Sequence[Node] = (),
    ) -> None:
        self.coordinates, self.results = coordinates, results
        self.small = {name for name in coordinates.symbols if coordinates.stem(name) in small}
        relations = [*relations, *self._expansions([*laws, goal])]
        self.used = {coordinates.stem(n) for t in (*relations, *laws, goal) for n in free_names(t)}
        """The symbols that the author's equations say something of."""
        self.constants_of_integration = {
            name
            for name in self._linked([goal], relations) - self._linked(laws, [])
            if not coordinates.symbols[name].of and name not in coordinates.roots
        }
        heads = (tree.operands[0] for tree in relations if tree.operands)
        self.defined = {head.name for head in heads if type(head) is Variable}
        """The names that a relation gives outright, such as the reduced mass."""
        self.involved = self._involved([*laws, goal])
        self.tangents: list[Tangent] = []
        self.finite: Point | None = None
        """With small quantities, a point where they are not zero and only the laws hold."""
        # Laws hold at all times, but one may hold at a single radius, and then has no derivative.
        for has_rates in (True, False) if set(coordinates.roots) - {TIME} else (True,):
            rates = [self.rates(g) if has_rates else [] for g in (relations, laws, [goal])]
            self.equations = Equations(list(relations), list(laws), goal, *rates)
            self.tangents = self._regular(self._find_points())
            if self.tangents:
                return
        raise ExpressionError(
            "No values of the symbols were found at which the relations, the laws and the last "
            "line all hold. One of them may be wrong, or a symbol may need `domain: real`."
        )

    def subjects(self) -> Iterator[tuple[int, str, Node]]:
        """Each law that gives a symbol outright: its place, that symbol and the other side."""
        for at, law in enumerate(self.equations.laws):
            if len(sides := list(_sides(law))) == 2 and type(sides[0]) is Variable:
                yield at, sides[0].name, negative(law.operands[1])

    def _linked(self, trees: Sequence[Node], relations: Sequence[Node]) -> set[str]:
        names = {name for tree in trees for name in free_names(tree)}
        return names.union(*(each for each in map(free_names, relations) if each & names))

    def _expansions(self, trees: Sequence[Node]) -> Iterator[Node]:
        """To first order, V'(r) is V'(r_0) + V''(r_0) (r - r_0), where r = r_0 + x."""
        symbols, formulas = self.coordinates.symbols, self.coordinates.formulas
        applied = (n for tree in trees for n in walk(tree) if type(n) is nodes.Application)
        centres = [node.argument for node in applied if self.small]
        for name, symbol in symbols.items():
            variable = symbol.of or ""
            stem = self.coordinates.stem(name)
            if variable not in formulas or stem in formulas:
                continue
            for centre in [each for each in centres if each in formulas[variable].operands][:1]:
                terms: list[Node] = [nodes.Application(Variable(name), centre)]
                if (higher := derivative_name(name, variable)) in symbols:
                    slope = nodes.Application(Variable(higher), centre)
                    terms.append(product([slope, minus(Variable(variable), centre)]))
                yield residual(Variable(name), total(terms))

    def rates(self, trees: Sequence[Node]) -> list[Node]:
        found = []
        for tree in trees:
            for root in self.coordinates.roots:
                rate = tree
                with suppress(ExpressionError):  # Past the highest derivative that has a name
                    for _ in range(2):
                        if is_zero(rate := self.coordinates.rate(rate, root)):
                            break
                        found.append(rate)
        return found

    def _involved(self, stated: Sequence[Node]) -> set[str]:
        """The coordinates in the laws and the goal, and the lower derivatives of those."""
        coordinates = self.coordinates
        stems = {coordinates.stem(name) for tree in stated for name in free_names(tree)}
        # That u'' by θ is in a law says nothing of any derivative by time.
        orders: dict[str | None, int] = {}
        for name in {name for tree in stated for name in free_names(tree)}:
            variable = coordinates.symbols[name].of
            orders[variable] = max(orders.get(variable, 0), coordinates.order(Variable(name)))
        lower = (
            name
            for name, symbol in coordinates.symbols.items()
            if coordinates.stem(name) in stems
            and coordinates.order(Variable(name)) <= orders.get(symbol.of, 0)
        )
        return {*coordinates.of(lower), *coordinates.roots}.union(
            *map(free_names, self._scalars(stated))
        )

    def _scalars(self, trees: Sequence[Node]) -> list[Node]:
        return [part for tree in trees for part in self.coordinates.scalars(tree)]

    def _find_points(self) -> list[Tangent]:
        coordinates, equations = self.coordinates, self.equations
        assumed = self._scalars(equations.assumed)
        scalars = [*assumed, *self._scalars([equations.goal, *equations.goal_rates])]
        names = sorted({name for part in scalars for name in free_names(part)})
        domains = coordinates.of(sorted({*coordinates.symbols, *names}))
        self.shifts = [
            {name: free * _NUDGE for name, free in random_start(domains, seed).items()}
            for seed in (101, 103)
        ]
        zeros = dict.fromkeys(coordinates.of(self.small), arb(0))
        fixed = place(random_start(domains, 100), domains) | zeros
        unknown = {name: domains[name] for name in names if name not in zeros}
        budget, found = Budget(_SEARCH_UNITS), []
        with suppress(Exhausted):
            points = solutions(scalars, unknown, fixed, _STARTS, budget)
            for point in itertools.islice(points, _POINTS):
                with suppress(Undefined):
                    found.append(Tangent(self, point, budget))
            if self.small:
                moving = {name: domains[name] for name in names}
                self.finite = next(solutions(assumed, moving, fixed, _STARTS, budget), None)
        return found

    def _regular(self, found: list[Tangent]) -> list[Tangent]:
        # Equations that disagree to first order allow no motion at all, and every line would pass.
        moved = [{name: 1.0} for name in self.coordinates.of(self.small & self.used)]
        found = [tangent for tangent in found if not moved or not tangent.everything.holds(moved)]
        # A circle conserves energy for a reason of its own, and L = m r v would pass there.
        fewest = min((tangent.zeros for tangent in found), default=0)
        found = [tangent for tangent in found if tangent.zeros == fewest]
        # Where the gradients lose rank, as at r_p = r_a, a right line may fail.
        best = max(((t.assumed.rank, -t.everything.rank) for t in found), default=None)
        return [t for t in found if (t.assumed.rank, -t.everything.rank) == best]
