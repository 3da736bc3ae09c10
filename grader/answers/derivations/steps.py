"""Whether each true equation follows from a few earlier ones, and how far a derivation gets.

An equation follows from others if its gradient lies in the span of theirs.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby

from grader.answers.derivations.claims import Claim, Fact, Standing
from grader.answers.derivations.forms import Forms
from grader.answers.derivations.lines.statements import CONSTANT
from grader.answers.derivations.model import Tangent
from grader.answers.derivations.numerics.spans import Premise, Rows, Span, is_spanned
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.functions import Undefined
from grader.answers.expressions.nodes import Derivative, Equation, Variable
from grader.answers.expressions.tree import free_names, is_zero, walk
from grader.answers.verdict import ExpressionError

# One step may use four earlier lines, or three premises if any is a law or a derivative.
_ALLOWANCE, _LINE, _DERIVATIVE, _LAW, _RELATION = 12, 3, 4, 4, 2
_WITH_DERIVATIVE = 5  # An equation and its own derivative, taken together
_MAX_LAWS = 2
_LONG_CHAIN = 3  # Real steps from one side of the goal to the other, among which a law may hide

_AIM = re.compile(r"\b(?:show|prove|want|need|aim|goal|rtp|wts|target|claim|required|expect)")
_CITED = re.compile(r"\b(?:using|from|by|part|with)\b")
_ASSUMED = re.compile(r"\b(?:assum|suppos|start|begin|given|know|take|from)")


@dataclass(eq=False)
class _Step:
    """A true equation that later lines may use. It is not sound if it rests on a leap."""

    fact: Fact
    rows: Rows
    is_sound: bool
    is_new: bool
    """If an earlier line says the same, only the derivative of this one is of further use."""
    rates: list[Rows] | None = None


class Proof:
    """Follows the true claims of a derivation in order."""

    def __init__(self, tangent: Tangent, claims: Sequence[Claim], budget: Budget) -> None:
        self.tangent, self.free, self.budget = tangent, tangent.free, budget
        self.forms = Forms(tangent, claims, budget)
        self.leaps: list[Claim] = []
        self.conclusion: Claim | None = None
        """The last line that states the goal and rests on no leap."""
        self.is_nearly_there = False
        """Whether such a line gives the goal once a relation is put in."""
        self.starts_from_goal = self._assumes_goal = self._may_be_heading = False
        self._may_hide_law = False
        self.working: list[Rows] = []
        """The sound lines that do more than restate a law, a relation, the goal or each other."""
        self._steps: list[_Step] = []
        self._statements_of_laws: set[int] = set()
        self._sound: dict[Claim, bool] = {}
        self._laws = [
            *self._premises(tangent.laws, _LAW, is_law=True),
            *self._premises([*tangent.law_rates, *tangent.results], _LAW, is_law=True),
        ]
        self._given = self._premises(tangent.relation_rates, _DERIVATIVE)
        self._given += self._premises(tangent.relation_rate_pairs, _WITH_DERIVATIVE)
        self._given += self._premises(tangent.relations, _RELATION)
        true = [claim for claim in claims if claim.standing is Standing.TRUE]
        self._last = true[-1] if true else None
        for group in _with_their_reasons([claim for claim in claims if claim.fact]):
            self._follow(group)

    @property
    def laws(self) -> int:
        """How many of the author's laws the sound lines hold between them."""
        sound = [row for step in self._steps if step.is_sound for row in step.rows]
        span = self.free.plus(sound)
        with_rates = self.tangent.with_rates.plus(sound)
        return sum(span.holds(law) or with_rates.holds(law) for law in self.tangent.laws)

    @property
    def is_only_goal(self) -> bool:
        """Whether nothing was written but the goal, the relations and identities."""
        tangent = self.tangent
        links = Counter(id(claim.chain) for claim in self._sound if claim.fact and claim.fact.rows)
        if self._may_hide_law or max(links.values(), default=0) >= _LONG_CHAIN:
            return False
        if tangent.with_rates.holds(tangent.goal):
            return not self.working and not self.laws and len(self.leaps) < 2
        span = tangent.with_rates.plus(tangent.goal)
        facts = [step.fact for step in self._steps]
        if tangent.is_rearrangement:
            goal = [tangent.model.equations.goal]
            return not self.laws and all(
                tangent.is_as_written(f.tree, goal, self.budget) for f in facts
            )
        return not self.laws and all(span.holds(fact.rows) for fact in facts)

    def _premises(self, each: Sequence[Rows], cost: int, *, is_law: bool = False) -> list[Premise]:
        return [
            Premise(rest, cost, is_law) for rows in each if (rest := self.free.remainders(rows))
        ]

    def _follow(self, group: list[Claim]) -> None:
        """A reason may come after what it supports."""
        cited = [c for c in group if c.chain.statement.is_reason and self.forms.gives_goal(c.fact)]
        if 0 < len(cited) < len(group):
            self._follow(cited)  # To give the goal as a reason is to assume it.
            group = [claim for claim in group if claim not in cited]
        waiting = group
        while True:
            left = [claim for claim in waiting if not self._try(claim, sound=True)]
            if len(left) in (0, len(waiting)):
                break
            waiting = left
        for claim in left:
            self._record_unsound(claim)
        for claim in group:
            if claim.whole and claim in self._sound:
                self._add(claim, claim.whole, self._sound[claim] and self._is_chain_sound(claim))

    def _record_unsound(self, claim: Claim) -> None:
        """Note a claim that does not follow from sound lines, unless it was never asserted."""
        is_goal = self.forms.gives_goal(claim.fact)
        is_announced = is_goal and claim.says(_AIM) and claim is not self._last
        if is_announced or claim.standing is Standing.DEFINITION or self._try(claim, sound=False):
            return
        self.leaps.append(claim)
        self.starts_from_goal |= is_goal and not self._steps
        self._assumes_goal |= is_goal
        is_first = is_goal and not self._steps and not claim.says(_ASSUMED)
        self._may_be_heading = is_first and self.forms.is_goal_as_written(claim.fact)
        self._record(claim, sound=False)

    def _try(self, claim: Claim, *, sound: bool) -> bool:
        forms = [claim.fact] if claim.fact else []
        if claim.whole and (not sound or self._is_chain_sound(claim)):
            forms.append(claim.whole)
        if any(self._follows(form, sound, 0) for form in forms):
            return self._record(claim, sound=sound)
        # A law that was got from the goal has not been brought in, unless it is plain to see.
        is_circular = (
            sound and self._assumes_goal and any(self._follows(f, False, 0) for f in forms)
        )
        for form in forms:
            if is_circular and not self.forms.looks_like_law(form):
                continue
            if self._may_bring_laws(claim, form) and self._follows(form, sound, _MAX_LAWS):
                self._statements_of_laws.add(id(form))
                if self._may_be_heading and self.forms.looks_like_law(form):
                    self._assumes_goal = False  # It was copied out, and the work starts afresh.
                return self._record(claim, sound=sound)
            if self._solves(form, sound) or self._cites_result(claim, form, sound):
                return self._record(claim, sound=sound)
        return False

    def _may_bring_laws(self, claim: Claim, form: Fact) -> bool:
        earlier = [row for step in self._steps if step.is_sound for row in step.rows]
        if not self.forms.may_bring_laws(claim, form, earlier, self._is_chain_sound(claim)):
            return False
        is_in_doubt = self.forms.is_bare_multiple(claim, form)
        self._may_hide_law |= is_in_doubt
        return not is_in_doubt

    def _cites_result(self, claim: Claim, fact: Fact, sound: bool) -> bool:
        """Whether it follows once an earlier part is put in, as "using (a), ..." says it does."""
        results = self._premises(self.tangent.plain_results, _LAW)
        if not results or not claim.says(_CITED):
            return False
        steps = [Premise(s.rows, _LINE) for s in self._steps if s.is_sound or not sound]
        target = self.free.remainders(fact.rows)
        return bool(steps) and self._is_spanned(target, steps + results, 0)

    def _is_chain_sound(self, claim: Claim) -> bool:
        link = claim.previous
        while link and link.standing in (Standing.TRUE, Standing.DEFINITION):
            if link.standing is Standing.TRUE and not self._sound.get(link):
                return False
            link = link.previous
        return True

    def _follows(self, fact: Fact, sound: bool, laws: int) -> bool:
        if not (target := self.free.remainders(fact.rows)):
            return True
        steps = [step for step in reversed(self._steps) if step.is_sound or not sound]
        premises = [Premise(step.rows, _LINE) for step in steps if step.is_new] + self._given
        premises += self._laws if laws else []
        if self._is_spanned(target, premises, laws):
            return True
        rates = [Premise(rows, _DERIVATIVE) for step in steps for rows in self._rates(step)]
        rates += [
            Premise([*step.rows, *rows], _WITH_DERIVATIVE)
            for step in steps
            for rows in self._rates(step)[: step.is_new]
        ]
        return bool(rates) and self._is_spanned(target, premises + rates, laws)

    def _is_spanned(self, target: Rows, premises: list[Premise], laws: int) -> bool:
        rows = [row for premise in premises for row in premise.rows]
        self.budget.spend(4 * len(rows), 64)
        return Span(rows).holds(target) and is_spanned(
            target, premises, _ALLOWANCE, laws, self.budget
        )

    def _rates(self, step: _Step) -> list[Rows]:
        if step.rates is None:
            is_position = not self.tangent.model.coordinates.order(step.fact.tree)
            rates = self._derivatives(step.fact, 2 if is_position else 1)
            step.rates = [rest for rows in rates if (rest := self.free.remainders(rows))]
        return step.rates

    def _derivatives(self, fact: Fact, order: int) -> Iterator[Rows]:
        coordinates = self.tangent.model.coordinates
        for root in coordinates.roots:
            tree = fact.tree
            with suppress(ExpressionError, Undefined, KeyError):
                for _ in range(order):
                    self.budget.spend(20 * sum(1 for _ in walk(tree)), 64)
                    tree = coordinates.rate(tree, root)
                    if is_zero(tree) or (rows := self.tangent.rows(tree, self.budget)) is None:
                        break
                    yield rows

    def _solves(self, fact: Fact, sound: bool) -> bool:
        """Whether it is an integral of earlier lines: differentiating it gives one of them back."""
        tangent = self.tangent
        constants = tangent.model.constants_of_integration & free_names(fact.tree)
        if not constants or tangent.assumed.holds(fact.rows):
            return False
        base = tangent.with_rates
        own = base.plus([*fact.rows, *(r for rows in self._derivatives(fact, 2) for r in rows)])
        earlier = [r for step in self._steps if step.is_sound or not sound for r in step.rows]
        return own.plus(earlier).rank - own.rank < base.plus(earlier).rank - base.rank

    def _record(self, claim: Claim, *, sound: bool) -> bool:
        self._sound[claim] = sound
        if claim.fact:
            self._add(claim, claim.fact, sound)
        return True

    def _add(self, claim: Claim, fact: Fact, is_sound: bool) -> None:
        rows = self.free.remainders(fact.rows)
        usable = (step for step in self._steps if step.is_sound or not is_sound)
        is_new = bool(rows) and not any(_alike(step.rows, rows) for step in usable)
        if is_sound:
            self._note_progress(claim, fact, is_new)
        if rows:
            self._steps.append(_Step(fact, rows, is_sound, is_new))

    def _note_progress(self, claim: Claim, fact: Fact, is_new: bool) -> None:
        tangent = self.tangent
        self.is_nearly_there |= self.forms.gives_goal(fact)
        is_stated = id(fact) in self._statements_of_laws
        # To go from a law to "r^2 θ' = const" is a step, although the two have one gradient.
        is_integral = (
            any(Variable(CONSTANT) in sides for sides in claim.options)
            and not (is_new or self.free.holds(fact.rows))
            and not any(_alike(fact.rows, rows) for rows in self.working)
        )
        # The laws may be combined as they are stated, as in d/dt(-mv^2/2) = -fv.
        combines = is_stated and self.forms.gives_goal(fact) and not tangent.is_rearrangement
        if fact is claim.fact and not self.working and (combines or self._is_substitution(claim)):
            self.working.append(fact.rows)
        is_authors = not self.working and any(_alike(fact.rows, r) for r in tangent.authors_working)
        if self._is_conclusion(claim, fact):
            # A law that says the same as the goal must still be rearranged into it.
            self.conclusion = self.conclusion if is_stated else claim
        elif is_authors or (fact is claim.fact and (is_integral or self._is_working(fact, is_new))):
            self.working.append(fact.rows)

    def _is_conclusion(self, claim: Claim, fact: Fact) -> bool:
        if self.tangent.is_goal(fact.tree, fact.rows, self.budget):
            return True
        first = claim
        while first.previous and fact is claim.whole:
            first = first.previous
        # Worked out, d/dt(r · p) is the product rule, so only the way it is written tells.
        side = first.options[0][0] if first.options else None
        is_rate = type(side) is Derivative and bool(side.body.operands)
        return is_rate and claim.is_last and self.tangent.spells_out_goal(fact.tree, self.budget)

    def _is_substitution(self, claim: Claim) -> bool:
        """Whether a chain puts earlier lines into the goal, as T^2 = 4π^2 a^2 (a p)/(GMp) = ...

        What is put in may cancel, so that only the symbols written show the step.
        """
        of_goal = free_names(self.tangent.model.equations.goal)
        if claim.is_last:
            is_real = claim.fact and claim.fact.rows and self._is_chain_sound(claim)
            is_end = is_real and self.forms.gives_goal(claim.whole)
            return bool(is_end and free_names(claim.options[0][0]) - of_goal)
        if not self.forms.gives_goal(claim.fact):
            return False
        if any(type(n) is Derivative and n.body.operands for n in walk(claim.options[0][1])):
            return True
        earlier = (c for c in self._sound if c.line < claim.line)
        seen = {
            name for c in earlier for sides in c.options for name in free_names(Equation(*sides))
        }
        seen |= {f"{name}_prime" for name in seen}  # As in x'' ≈ g'(u_0) x, once g is defined
        written = free_names(claim.options[0][1]) & seen
        return bool(written - of_goal)

    def _is_law_itself(self, fact: Fact, free: Span) -> bool:
        """F = ma is the law F = dp/dt, although it takes the rate of p = mv to see that."""
        is_stated = id(fact) in self._statements_of_laws
        has_subject = any(
            Variable(name) in fact.tree.operands and not side.operands
            for _, name, side in self.tangent.model.subjects()
        )
        spans = [free, self.tangent.with_rates] if is_stated and has_subject else [free]
        return any(span.equates(fact.rows, law) for span in spans for law in self.tangent.laws)

    def _is_working(self, fact: Fact, is_new: bool) -> bool:
        tangent, equations = self.tangent, self.tangent.model.equations
        free = self.free
        if tangent.model.small:
            if not tangent.is_exact(fact.tree, self.budget):
                return True  # It is an expansion.
            free, is_new = tangent.with_rates, True
        restated = (*tangent.laws, *tangent.relations, *self.working)
        if free.holds(fact.rows) or any(_alike(fact.rows, each) for each in restated):
            return False
        if is_new and self._is_law_itself(fact, free):
            return False
        # Putting a relation into a line takes a symbol out. Padding the line with one does not.
        names = free_names(fact.tree)
        pairs = list(zip(equations.laws, tangent.laws, strict=True))
        if id(fact) in self._statements_of_laws or not tangent.awaits_expansion(
            fact.tree, self.budget
        ):
            pairs.append((equations.goal, tangent.goal))
        # No padding of the goal with a relation follows from the laws without that relation.
        laws = Span(row for law in tangent.laws for row in law)
        if laws.holds(fact.rows) and not laws.holds(tangent.goal) and not tangent.model.small:
            return True
        return not any(
            free_names(tree) <= names and free.equates(fact.rows, rows) for tree, rows in pairs
        )


def _alike(one: Rows, other: Rows) -> bool:
    if len(one) == len(other) == 1 and one[0].keys() != other[0].keys():
        return False
    return Span(one).holds(other) and Span(other).holds(one)


def _with_their_reasons(claims: Sequence[Claim]) -> Iterator[list[Claim]]:
    """The claims chain by chain, each with the reasons given after it, as in "..., since ..."."""
    group: list[Claim] = []
    for _, each in groupby(claims, lambda claim: id(claim.chain)):
        chain = list(each)
        is_reason = chain[0].chain.statement.is_reason
        # "Using a = b, c = d" at the start of a line supports what follows, not what went before.
        line = chain[0].line
        leads_on = (
            group
            and group[-1].line != line
            and any(c.line == line and not c.chain.statement.is_reason for c in claims)
        )
        if group and (not is_reason or leads_on or group[0].chain.statement.is_reason):
            yield group
            group = []
        group += chain
    if group:
        yield group
