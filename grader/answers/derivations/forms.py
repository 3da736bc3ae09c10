"""Whether a true equation states a law, or is only the goal in another form.

The two may say the same, so this looks at how the equation is written.
"""

from __future__ import annotations

from collections.abc import Sequence

from grader.answers.derivations.claims import Claim, Fact
from grader.answers.derivations.model import Tangent
from grader.answers.derivations.numerics.spans import Rows, Span
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.nodes import Derivative, Equation, Variable
from grader.answers.expressions.tree import free_names, product, walk


class Forms:
    """Tells the laws from the goal among the claims of one derivation."""

    def __init__(self, tangent: Tangent, claims: Sequence[Claim], budget: Budget) -> None:
        self.tangent, self.free, self.budget = tangent, tangent.free, budget
        self._written = self.free.plus(row for c in claims if c.fact for row in c.fact.rows)

    def gives_goal(self, fact: Fact | None) -> bool:
        if fact is None or not self._gives_goal(fact.rows, self.free):
            return False
        return not self.tangent.awaits_expansion(fact.tree, self.budget)

    def may_bring_laws(self, claim: Claim, form: Fact, sound: Rows, is_chain_sound: bool) -> bool:
        """The goal is true because the laws are, so stating it must not count as stating them.

        `sound` holds the gradients of the sound lines so far.
        """
        tangent = self.tangent
        if self.gives_goal(form):
            return (
                self.looks_like_law(form)
                or self._is_lagranges_equation(claim)
                or tangent.is_rate_of_law(form.tree, self.budget)
            )
        if tangent.is_miswritten_law(form.tree, form.rows):
            return False
        if tangent.awaits_expansion(form.tree, self.budget):
            return True
        if tangent.counts_relations:
            return not self._is_nearer_goal(form, sound) or self.looks_like_law(form)
        if not self._gives_goal(form.rows, tangent.with_rates):
            ends_in_goal = claim.is_last and self.gives_goal(claim.whole)
            is_quoted = any(self.free.equates(form.rows, rows) for rows in tangent.results)
            return not ends_in_goal or is_quoted or self._states_subject(form)
        return self._shows_laws(form, claim.previous is not None and is_chain_sound)

    def is_bare_multiple(self, claim: Claim, form: Fact) -> bool:
        """Whether the work opens, with no reason given, on the goal times one symbol.

        m v v' = f v may be a balance of power or the goal padded, and only a person can tell.
        """
        if claim.line > 1 or claim.previous or not claim.is_last or claim.chain.statement.words:
            return False
        written = (node for sides in claim.options[:1] for node in walk(Equation(*sides)))
        if any(type(node) is Derivative and node.body.operands for node in written):
            return False  # d/dt(mv^2/2 + U) = 0 shows where it comes from.
        goal = self.tangent.model.equations.goal
        multiples = [product([Variable(name), goal]) for name in sorted(free_names(form.tree))]
        return self.gives_goal(form) and self.tangent.is_as_written(
            form.tree, multiples, self.budget
        )

    def looks_like_law(self, fact: Fact) -> bool:
        tangent, laws = self.tangent, self.tangent.model.equations.laws
        if tangent.is_rearrangement and tangent.is_as_written(fact.tree, laws, self.budget):
            return not self.is_goal_as_written(fact)
        return tangent.has_side_of_law(fact.tree, self.budget)

    def is_goal_as_written(self, fact: Fact | None) -> bool:
        goal = [self.tangent.model.equations.goal]
        return fact is not None and self.tangent.is_as_written(fact.tree, goal, self.budget)

    def _gives_goal(self, rows: Rows, free: Span) -> bool:
        tangent = self.tangent
        if free.holds(tangent.goal) or not free.plus(rows).holds(tangent.goal):
            return False
        # A law may be the stronger of the two, as a vector equation is than its component.
        return free.plus(tangent.goal).holds(rows) or not any(
            free.equates(rows, law) for law in tangent.laws
        )

    def _is_lagranges_equation(self, claim: Claim) -> bool:
        """Whether it holds ∂Lag/∂q_dot, where the student has written what Lag is.

        Worked out, it may be the goal itself, so only the way it is written shows the law.
        """
        stems = self.tangent.model.coordinates.stems
        bodies = {
            node.body
            for sides in claim.options[:1]
            for node in walk(Equation(*sides))
            if type(node) is Derivative and node.variable.name in stems
        }
        return any(
            Variable(name) in bodies and self._written.holds(self.tangent.laws[place])
            for place, name, _ in self.tangent.model.subjects()
        )

    def _states_subject(self, form: Fact) -> bool:
        """Whether it gives what a law gives outright, as each half of K + U = E = -k/2a does."""
        tangent, model = self.tangent, self.tangent.model
        stems = {model.coordinates.stem(name) for name in free_names(form.tree)}
        for name in stems - free_names(model.equations.goal):
            own = [place for place, subject, _ in model.subjects() if subject == name]
            others = (row for at, law in enumerate(tangent.laws) if at not in own for row in law)
            if own and not tangent.with_rates.plus(others).holds(form.rows):
                return True
        return False

    def _is_nearer_goal(self, form: Fact, sound: Rows) -> bool:
        """Whether one relation turns it into the goal, while none turns a law into it."""
        tangent = self.tangent
        earlier = Span(sound)

        def is_near(span: Span) -> bool:
            return any(span.plus(rows).holds(form.rows) for rows in tangent.relations)

        laws = (earlier.plus(law) for law in [*tangent.laws, *tangent.law_rates])
        return is_near(Span(tangent.goal)) and not any(map(is_near, laws))

    def _shows_laws(self, form: Fact, continues_chain: bool) -> bool:
        """Whether laws are to be seen in a line that the relations' rates turn into the goal."""
        tangent = self.tangent
        if any(self.free.equates(form.rows, law) for law in tangent.laws):
            return True
        # In x'' = x_1'' - x_2'' = F/m_1 + F/m_2, the laws are put in where they can be seen.
        defined = free_names(tangent.model.equations.goal) & tangent.model.defined
        is_plain = not tangent.model.small and defined.isdisjoint(free_names(form.tree))
        return is_plain and continues_chain
