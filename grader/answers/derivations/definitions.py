"""Names of the student's own. Each is written out wherever it is used."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from copy import copy

from grader.answers.derivations.claims import Claim
from grader.answers.derivations.coordinates import Coordinates
from grader.answers.derivations.lines.reading import Line
from grader.answers.expressions import nodes
from grader.answers.expressions.derivatives import total_derivative
from grader.answers.expressions.nodes import Call, Node, Power, Quotient, Variable
from grader.answers.expressions.tree import (
    ONE,
    ZERO,
    free_names,
    minus,
    operand_for,
    product,
    rebuild,
    substitute,
)

_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan", "exp": "ln", "ln": "exp"}


def _undone(node: Node, place: int, value: Node) -> Node | None:
    """What one operand must be for the node to have a value."""
    if type(node) is Power and not place:
        return Power(value, Quotient(ONE, node.exponent))
    if type(node) is Call and node.function == "sqrt":
        return product([value, value])
    if type(node) is Call and node.function in _INVERSES:
        return Call(_INVERSES[node.function], value)
    return operand_for(node, place, value)


def solved_for(name: str, left: Node, right: Node) -> Node:
    """A likely solution, which the caller must check. A root is taken to be the positive one."""
    side, value = (left, right) if name in free_names(left) else (right, left)
    while name not in free_names(value):
        if side == Variable(name):
            return value
        places = [at for at, operand in enumerate(side.operands) if name in free_names(operand)]
        if len(places) > 1 or (inner := _undone(side, places[0], value)) is None:
            break
        side, value = side.operands[places[0]], inner
    # Where the name occurs more than once, the equation may still be linear in it.
    at_zero, at_one = (substitute(minus(left, right), {name: x}) for x in (ZERO, ONE))
    return Quotient(at_zero, minus(at_zero, at_one))


class Definitions:
    """`own` are all the new names in a derivation, each with its variable if it has one.

    `formulas` are the names that the problem itself writes out.
    """

    def __init__(
        self, coordinates: Coordinates, own: Mapping[str, str | None], formulas: Mapping[str, Node]
    ) -> None:
        self.coordinates, self.own = coordinates, own
        self.names = dict(formulas)
        self.explicit = set(formulas)
        """Those that stood alone on one side. The meaning of any other had to be solved for."""
        for name, tree in {**{n: Variable(n) for n in coordinates.symbols}, **formulas}.items():
            self._define_rates(name, tree, True)

    def assume_customs(self, lines: Sequence[Line]) -> None:
        """By custom a_1 is the acceleration of x_1, w is ω, and R is r if r itself is not used."""
        symbols = self.coordinates.symbols
        readings = [chain.readings[0] for line in lines for chain in line.chains if chain.readings]
        used = {name for sides in readings for side in sides for name in free_names(side)}
        defined = {sides[0] for sides in readings}
        for name in sorted(self.undefined(used)):
            if rate := {"v_": "_dot", "a_": "_ddot"}.get(name[:2]):
                meant = f"x_{name[2:]}{rate}"
            elif name == "w":
                meant = "omega"
            else:
                meant = name.swapcase() if Variable(name) not in defined else ""
            if meant in symbols and (rate or meant not in used):
                self.define(name, Variable(meant), True)

    def name_rates(self, claims: Sequence[Claim]) -> None:
        """If W is written only in dW = F dx, then it is the rate of W that is being named."""
        if not self.coordinates.roots:
            return
        time = Variable(self.coordinates.roots[0])
        own = self.undefined(set(self.own))
        rates: dict[Node, Node] = {
            nodes.Derivative(Variable(name), time): Variable(f"{name}_dot") for name in own
        }

        def named(node: Node) -> Node:
            return rates.get(node) or rebuild(node, named)

        sides = [side for claim in claims for each in claim.options for side in each]
        bare = {name for side in sides for name in free_names(named(side))} if own else set()
        rates = {rate: name for rate, name in rates.items() if free_names(rate.operands[0]) - bare}
        self.own = {**{min(free_names(name)): None for name in rates.values()}, **self.own}
        for claim in claims if rates else ():
            claim.options = [(named(left), named(right)) for left, right in claim.options]

    def copy(self) -> Definitions:
        other = copy(self)
        other.names, other.explicit = dict(self.names), set(self.explicit)
        return other

    def undefined(self, names: set[str]) -> set[str]:
        return {name for name in names if name in self.own and name not in self.names}

    def forget(self, name: str) -> None:
        self.names.pop(name, None)
        self.explicit.discard(name)

    def define(self, name: str, tree: Node, is_explicit: bool) -> None:
        self.names[name] = tree
        self.explicit |= {name} if is_explicit else set()
        self._define_rates(name, tree, is_explicit)

    def _define_rates(self, name: str, tree: Node, is_explicit: bool) -> None:
        """K_dot and K' are known once K is."""
        roots = self.coordinates.roots
        for other in self.own:
            spelled = re.sub(r"(_d?dot)(_\w+)$", r"\2\1", other)  # \dot p_1 is read as p_dot_1.
            marks = spelled.removeprefix(name)
            if spelled == marks or not re.fullmatch(r"(?:_prime){1,3}|_d?dot", marks):
                continue
            variable = self.own[other] if "prime" in marks else None
            if variable is None and not roots:
                continue
            rate = tree
            for _ in range(marks.count("prime") + marks.count("d")):
                by = variable or roots[0]
                rate = total_derivative(rate, by, self.coordinates.symbols, partial=by not in roots)
            self.names[other] = rate
            self.explicit |= {other} if is_explicit else set()
