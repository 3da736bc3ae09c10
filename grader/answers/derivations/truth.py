"""Whether each equation of a derivation is true. Where that is in doubt, it is not called false."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from grader.answers.derivations.claims import Claim, Fact, Sides, Standing, claims_of, head_of
from grader.answers.derivations.coordinates import residual
from grader.answers.derivations.definitions import Definitions, solved_for
from grader.answers.derivations.lines.reading import Line
from grader.answers.derivations.lines.statements import CONSTANT
from grader.answers.derivations.model import Tangent
from grader.answers.expressions.derivatives import total_derivative
from grader.answers.expressions.dimensional import Clash, dimension_of
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.functions import Undefined
from grader.answers.expressions.nodes import (
    Derivative,
    Equation,
    Node,
    Number,
    Substitution,
    Variable,
)
from grader.answers.expressions.tree import ZERO, free_names, is_zero, substitute, unsigned, walk
from grader.answers.units.parser import read_unit
from grader.answers.verdict import ExpressionError

# What the words before an equation may say of it.
_SPECIAL_CASE = re.compile(
    r"\b(?:at\b|let|when|where|if|for|with|set|put|take|choos|assum|suppos|initial|equilibr|circ)"
)
_AT_REST = re.compile(r"\b(?:equilibr|circle|circular|unperturbed|steady|zeroth|before)")
_QUOTED = re.compile(r"\b(?:compar|form\b|general\b|cf\b|like\b|standard|shm\b|harmonic)")
_NAMING = re.compile(r"\b(?:let|defin|denot|call|lagrangian|kinetic|potential)")
_CONSERVATION = re.compile(r"\b(?:conserv|constant)")
_CONSERVED = "EHh"
_MAX_QUOTED_NODES = 12
_ENERGY = read_unit("J").dimension
_FAULTS = (ExpressionError, Undefined, KeyError, ZeroDivisionError)


class Examiner:
    """Tests the claims of one derivation, in order, at one point."""

    def __init__(self, tangent: Tangent, definitions: Definitions, budget: Budget) -> None:
        self.tangent, self.definitions, self.budget = tangent, definitions, budget
        self.model, self.coordinates = tangent.model, tangent.model.coordinates
        self.has_special_case = False
        self.later: list[Claim] = []
        self.written: set[str] = set()

    def examine(self, lines: Sequence[Line]) -> list[Claim]:
        """The claims in the order in which they could be settled. One may wait for a definition."""
        self.later = list(claims_of(lines))
        self.definitions.name_rates(self.later)
        options = (sides for claim in self.later for sides in claim.options[:1])
        self.written = {name for sides in options for name in free_names(Equation(*sides))}
        settled: list[Claim] = []
        waiting: list[Claim] = []
        while self.later:
            claim = self.later.pop(0)
            if instances := self._instances(claim):
                settled += instances
                continue
            known = len(self.definitions.names)
            (settled if self._settle(claim) else waiting).append(claim)
            while len(self.definitions.names) > known:
                known = len(self.definitions.names)
                done = [each for each in waiting if self._settle(each)]
                settled += done
                waiting = [each for each in waiting if each not in done]
        for claim in waiting:
            unknown = ", ".join(sorted(self._unknown(claim.options[0])))
            claim.note = f"It does not give the meaning of {unknown}."
        return settled + waiting

    def _unknown(self, sides: Sides) -> set[str]:
        return self.definitions.undefined(free_names(sides[0]) | free_names(sides[1]))

    def _instances(self, claim: Claim) -> list[Claim]:
        """An equation in r and v that holds for r_p and v_p, and for r_a and v_a, says both."""
        unknown = self._unknown(claim.options[0]) if claim.options else set()
        symbols = self.coordinates.symbols
        if claim.options:  # The problem may declare r for the sake of another part.
            unknown |= set(filter(self._is_spare, free_names(Equation(*claim.options[0]))))
        places = [
            {each.removeprefix(name) for each in symbols if each.startswith(f"{name}_")}
            for name in unknown
        ]
        found = []
        for place in sorted(set.intersection(*places)) if places else ():
            names = {name: Variable(name + place) for name in unknown}
            left, right = (substitute(side, names) for side in claim.options[0])
            with suppress(*_FAULTS):
                if self._accept(instance := Claim(claim.chain, []), (left, right)):
                    found.append(instance)
        return found if len(found) > 1 else []

    def _settle(self, claim: Claim) -> bool:
        self.budget.spend(10, 64)
        if not claim.options:
            return True
        failure: Exception | None = None
        false: Sides | None = None
        for sides in (sides for sides in claim.options if not self._unknown(sides)):
            try:
                if self._accept(claim, sides) or self._accept_as_declared(claim, sides):
                    return True
                false = false or sides
            except _FAULTS as error:
                failure = failure or error
        if false:
            claim.options = [false]
            claim.names = dict(self.definitions.names)
            claim.standing = self._if_false(claim, false)
        elif failure:
            is_told = isinstance(failure, ExpressionError)
            claim.note = str(failure) if is_told else "It has no value that can be checked."
            self._pass_over(claim)
        else:
            return self._define(claim)
        return True

    def _fact(self, sides: Sides, claim: Claim) -> Fact | None:
        left, right = (self._worked_out(side, claim) for side in sides)
        if sides[1] != Variable(CONSTANT):
            tree = residual(left, right)
        elif self.coordinates.roots:
            tree = self.coordinates.rate(left, self.coordinates.roots[0])
        else:
            tree = ZERO
        rows = self.tangent.rows(tree, self.budget)
        if rows is None and self.model.small and claim.says(_AT_REST):
            tree = self._at_rest(tree)
            rows = self.tangent.rows(tree, self.budget)
        return None if rows is None else Fact(tree, rows)

    def _worked_out(self, side: Node, claim: Claim) -> Node:
        tree = self.coordinates.worked_out(side, self.definitions.names, claim.chain.is_partial)
        self.budget.spend(4 * sum(1 for _ in walk(tree)), 64)
        return tree

    def _at_rest(self, tree: Node) -> Node:
        """With r_0 for r, which is what r means in "on the circle, m r ω^2 = F"."""
        small = self.model.small
        names = free_names(tree)
        if names & small or self.coordinates.order(tree) > 1:
            return tree
        formulas = {n: f for n, f in self.coordinates.formulas.items() if free_names(f) & small}
        for name in names & formulas.keys():
            centre = substitute(formulas[name], dict.fromkeys(small, ZERO))
            rest = [o for o in formulas[name].operands if not free_names(o) & small]
            value = rest[0] if len(rest) == 1 else centre
            tree = self.coordinates.worked_out(Substitution(tree, Variable(name), value), {})
        return tree

    def _accept(self, claim: Claim, sides: Sides) -> bool:
        claim.fact = self._fact(sides, claim)
        if claim.fact is None:
            return False
        claim.standing, claim.options = Standing.TRUE, [sides]
        first = claim
        while first.previous and first.previous.standing in (Standing.TRUE, Standing.DEFINITION):
            first = first.previous
        if first is not claim:
            with suppress(*_FAULTS):
                claim.whole = self._fact((first.options[0][0], sides[1]), claim)
        return True

    def _define(self, claim: Claim) -> bool:
        """Take the claim as the meaning of its one new name. False if it must wait for another."""
        sides = claim.options[0]
        name, *others = sorted(self._unknown(sides))
        # The A of dA/dt = L/2m varies, and the A of a later A = πab need not be the same.
        rates = (n for n in walk(Equation(*sides)) if type(n) is Derivative)
        claim.is_general |= bool(others) or any(n.body == Variable(name) for n in rates)
        is_explicit = name in map(head_of, sides) and not claim.is_general
        is_defined_later = any(name in map(head_of, c.options[0]) for c in self.later if c.options)
        if Variable(CONSTANT) in sides or others or (is_defined_later and not is_explicit):
            return self._pass_over(claim)
        return self._bind(claim, name, is_explicit) or self._pass_over(claim)

    def _pass_over(self, claim: Claim) -> bool:
        """In a = -dW/dr = b, where W is never defined, a = b can still be checked."""
        right, link = claim.options[0][1], claim.previous
        while link and link.options and link.standing is Standing.UNCHECKED:
            if not self._unknown(sides := (link.options[0][0], right)):
                claim.options, claim.previous, claim.is_general = [sides], link.previous, False
                return self._settle(claim)
            link = link.previous
        return False

    def _bind(self, claim: Claim, name: str, is_explicit: bool) -> bool:
        sides, before = claim.options[0], self.definitions.copy()
        with suppress(*_FAULTS):
            self.definitions.forget(name)
            value = self._worked_out(solved_for(name, *sides), claim)
            self.definitions.define(name, value, is_explicit)
            if self._fact(sides, claim):
                claim.standing, claim.fact = Standing.DEFINITION, self._implied(claim, name, value)
                claim.note = "" if is_explicit else f"It does not give the meaning of {name}."
                return True
        self.definitions = before
        return False

    def _implied(self, claim: Claim, name: str, value: Node) -> Fact | None:
        """What a definition says by custom, if that is true.

        To write down the energy is to say that it is conserved. For small oscillations, to write
        down the effective potential is to give the equation of motion. To write r_min = p/(1 + e),
        and never r_p, is to state the law r_p = p/(1 + e).
        """
        coordinates, trees = self.coordinates, []
        with suppress(*_FAULTS):
            if coordinates.roots and (name[0] in _CONSERVED or claim.says(_CONSERVATION)):
                trees.append(coordinates.rate(value, coordinates.roots[0]))
            if self.model.small and (variable := self.definitions.own.get(name)):
                slope = total_derivative(value, variable, coordinates.symbols, partial=True)
                trees += self._laws_with_force([value, slope])
            for place, subject, side in self.model.subjects():
                is_renamed = subject not in self.written and side.operands
                if is_renamed and self.tangent.rows(residual(value, side), self.budget) == []:
                    trees.append(self.model.equations.laws[place])
            for tree in trees:
                if rows := self.tangent.rows(tree, self.budget):
                    return Fact(tree, rows)
        return None

    def _laws_with_force(self, forces: list[Node]) -> Iterator[Node]:
        symbols, stems = self.coordinates.symbols, self.coordinates.stems
        at_rest = {name: ZERO for name in stems if symbols[name].of in self.coordinates.roots}
        for law in self.model.equations.laws:
            static = substitute(law, at_rest)
            if static != law and self.tangent.is_as_written(static, forces, self.budget):
                yield law

    def _accept_as_declared(self, claim: Claim, sides: Sides) -> bool:
        """L may be the Lagrangian on one line, and the angular momentum again on the next."""
        before = self.definitions
        reused = before.names.keys() & self.coordinates.symbols.keys() - before.explicit
        if reused.isdisjoint(free_names(Equation(*sides))):
            return False
        self.definitions = before.copy()
        for name in reused:
            self.definitions.forget(name)
        try:
            return self._accept(claim, sides)
        finally:
            self.definitions = before

    def _clashes(self, sides: Sides, claim: Claim) -> bool:
        known = self.coordinates.dimensions
        try:
            dimension_of(Equation(*(self._worked_out(side, claim) for side in sides)), known)
        except Clash:
            return True
        return False

    def _if_false(self, claim: Claim, sides: Sides) -> Standing:
        """The standing of a claim that does not hold as it was read."""
        clashes = self._clashes(sides, claim)
        if claim.is_general or claim.says(_QUOTED):
            claim.note = "It may be a general formula."
            is_harmless = self._is_general(claim, Equation(*sides), clashes)
            return Standing.UNCHECKED if is_harmless else Standing.DOUBTFUL
        # In "at θ = π", the letter is given a value and not a new meaning.
        before = self.definitions.names.get(head_of(sides[0]) or "")
        had_value = before is not None and not free_names(before)
        is_value = not free_names(sides[1]) and (had_value or claim.says(_SPECIAL_CASE))
        if not is_value and (standing := self._as_new_meaning(claim, sides, clashes)):
            return standing
        if is_value and type(sides[0]) is Variable and sides[0].name in self.definitions.names:
            claim.note = "It seems to be a special case."
            return Standing.UNCHECKED
        if not clashes and self._is_special_case(claim, sides):
            self.has_special_case = True
            claim.note = "It seems to be a special case."
            return Standing.UNCHECKED
        claim.note = self._doubt(claim, sides, clashes)
        return Standing.DOUBTFUL if claim.note else Standing.FALSE

    def _is_general(self, claim: Claim, equation: Equation, clashes: bool) -> bool:
        """Whether it is surely in other letters, as "compare with x'' = -ω^2 x" is."""
        names, definitions = free_names(equation), self.definitions
        if not claim.is_general:
            return sum(1 for _ in walk(equation)) <= _MAX_QUOTED_NODES
        is_defined = names & definitions.names.keys() <= definitions.explicit
        return clashes or not is_defined or any(type(n) is Derivative for n in walk(equation))

    def _as_new_meaning(self, claim: Claim, sides: Sides, clashes: bool) -> Standing | None:
        """`name = ...` may define a symbol that the author has no use for, or reuse a letter."""
        name, definitions = head_of(sides[0]), self.definitions
        if not clashes and self._is_spare(head_of(sides[1])) and not self._is_spare(name):
            name, sides = head_of(sides[1]), (sides[1], sides[0])
        if name is None or name in free_names(sides[1]) or sides[1] == Variable(CONSTANT):
            return None
        if name in definitions.names:
            if head_of(sides[1]) in definitions.names or claim.previous:
                return None
            is_changed = name in definitions.explicit and not clashes
            if self._bind(claim, name, name in definitions.own) and not is_changed:
                return Standing.DEFINITION
            claim.note = f"It gives {name} a new meaning."
            return Standing.DOUBTFUL
        if clashes:
            is_new = claim.says(_NAMING) or self._is_energy(name, sides[1], claim)
        else:
            is_new = self._is_spare(name)
        return Standing.DEFINITION if is_new and self._bind(claim, name, not clashes) else None

    def _is_spare(self, name: str | None) -> bool:
        """Whether it is a symbol of which neither the author nor the student has said anything."""
        if name is None or name in self.definitions.names:
            return False
        return self.coordinates.stem(name) not in {*self.model.used, *self.coordinates.roots}

    def _is_energy(self, name: str, value: Node, claim: Claim) -> bool:
        """L and T are the Lagrangian and the kinetic energy, whatever else the problem calls so."""
        with suppress(Clash):
            found = dimension_of(self._worked_out(value, claim), self.coordinates.dimensions)
            return name in ("L", "T") and found == _ENERGY and type(value) is not Variable
        return False

    def _is_special_case(self, claim: Claim, sides: Sides) -> bool:
        """Such as "at perihelion, r' = 0" and "when r = r_0"."""
        left, right = (self._worked_out(side, claim) for side in sides)
        is_simple = type(left) is Variable and (
            type(unsigned(right)) in (Variable, Number) or not free_names(right)
        )
        if head_of(left) in self.model.small and is_zero(right):
            return True  # This is the motion about which the rest is expanded.
        return (is_simple or sides[1] == Variable(CONSTANT)) and claim.says(_SPECIAL_CASE)

    def _doubt(self, claim: Claim, sides: Sides, clashes: bool) -> str:
        """Why a false claim may yet be honest, or "" if it cannot be."""
        written = free_names(sides[0]) | free_names(sides[1])
        if guessed := written & self.definitions.names.keys() - self.definitions.explicit:
            return f"It is not clear what {min(guessed)} stands for."
        if any(
            type(n) is Number and "." in n.spelling and len(n.spelling) > 3
            for s in sides
            for n in walk(s)
        ):
            return "It holds a rounded number. Keep to symbols."
        if claim.chain.may_hold_call:
            return "A bracket in it could be a factor or an argument."
        if clashes:
            return ""
        names = {n for side in sides for n in free_names(self._worked_out(side, claim))}
        if loose := [name for name in sorted(names - {CONSTANT}) if self.tangent.is_loose(name)]:
            return f"It says something of {loose[0]} that this question does not settle."
        if claim.chain.statement.is_approximate and not self.model.small:
            return "It is an approximation."
        if self.has_special_case and (not self.model.small or claim.says(_SPECIAL_CASE)):
            return "It may hold only in a special case."
        return "It may hold only in a special case." if Variable(CONSTANT) in sides else ""
