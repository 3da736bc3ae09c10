"""Every changed form of one key, prepared once and then worked out for any values."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import combinations, islice, permutations
from typing import NamedTuple

from grader.answers.expressions.nodes import (
    Call,
    Equation,
    Node,
    Power,
    Product,
    Quotient,
    Sum,
    Variable,
)
from grader.answers.expressions.tree import (
    ONE,
    PI,
    TWO,
    minus,
    number,
    rational,
    unsigned,
    walk,
    with_operands,
)
from grader.answers.expressions.vectors import components, is_vector, written_out
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.slips.changes import Change, changes, rescaled, times
from grader.answers.keys.slips.floats import Program
from grader.answers.units.dimensions import DIMENSIONLESS, LENGTH, MASS, TIME, Dimension
from grader.answers.units.parser import Unit
from grader.answers.verdict import ExpressionError

MAX_NODES = 400
"""A larger key gets no derived hints."""
MAX_SLIPS = 400
MAX_COST = 6000
"""The most operations in working out all the slips of one key. The commonest come first."""
_MAX_DRAFTS = 2000
_MAX_ALIKE = 8
_BODY_RADIUS = re.compile(r"R(_[A-Za-z]+)?")
_ALTITUDE = re.compile(r"h(_?\w)?")


class Operand(NamedTuple):
    """A quantity that a student might put into a formula."""

    dimension: Dimension | None
    unit: Unit | None = None
    """The unit that the student sees its number in."""
    size: int = 0
    """How many components it has, if it is a vector."""
    is_result: bool = False
    """Whether the student works it out, and so may round it."""

    @property
    def is_angle(self) -> bool:
        return self.dimension == DIMENSIONLESS and bool(self.unit and self.unit.count("angle"))

    @property
    def kind(self) -> object:
        """Equal for two that could be taken for each other."""
        return self.dimension, self.size, self.is_angle


@dataclass(frozen=True)
class Working:
    """A key, written out in terms of some of the `operands`.

    `steps` are the operands that were written out, each as its tree within the key.
    """

    tree: Node
    operands: Mapping[str, Operand]
    steps: Mapping[str, Node] = field(default_factory=dict)


class Slip(NamedTuple):
    """`places` are those of its components among the values that `Catalogue.run` gives."""

    places: tuple[int, ...]
    hint: Hint
    weight: float
    names: tuple[str, ...]


class _Draft(NamedTuple):
    """A slip that is not yet compiled: these nodes, by id, are replaced wherever they stand."""

    replaced: Mapping[int, Node]
    hint: Hint
    weight: float
    names: tuple[str, ...] = ()


class Catalogue:
    """`key` holds the places of the unchanged key. It is empty if the key is too large."""

    def __init__(self, working: Working, limit: int = MAX_SLIPS) -> None:
        self._program = Program()
        self._sizes = {name: each.size for name, each in working.operands.items() if each.size}
        self.key: tuple[int, ...] = ()
        self.slips: list[Slip] = []
        if next(islice(walk(working.tree), MAX_NODES, None), None):
            return
        editor = _Editor(working)
        self._has_vectors = bool(self._sizes) or any(map(is_vector, editor.nodes))
        self.key = self._compiled(editor.tree)
        drafts = sorted(islice(editor.drafts(), _MAX_DRAFTS), key=lambda draft: -draft.weight)
        seen = {self.key}
        for draft in drafts:
            if len(self.slips) >= limit or self._program.cost > MAX_COST * limit / MAX_SLIPS:
                break
            with suppress(ExpressionError):  # A change may put a vector where a number belongs.
                places = self._compiled(editor.replace(editor.tree, draft.replaced))
                if places not in seen and len(places) == len(self.key):
                    seen.add(places)
                    self.slips.append(Slip(places, draft.hint, draft.weight, draft.names))
        self._program.finish()

    def _compiled(self, tree: Node) -> tuple[int, ...]:
        tree = written_out(tree, self._sizes) if self._has_vectors else tree
        return tuple(map(self._program.add, components(tree)))

    def run(self, inputs: Mapping[str, float]) -> list[float]:
        return self._program.run(inputs)


class _Editor:
    """The key with equal subtrees made one object, so that a slip is made in all of them alike."""

    def __init__(self, working: Working) -> None:
        self._shared: dict[Node, Node] = {}
        self._below: dict[int, set[int]] = {}
        self.tree = self._share(working.tree)
        self.nodes = list(self._shared.values())
        self.operands = working.operands
        written = {name: working.steps.get(name) or Variable(name) for name in working.operands}
        self.node = {name: self._shared.get(tree, tree) for name, tree in written.items()}
        self.used = [name for name, tree in written.items() if tree in self._shared]
        self._names = {id(self.node[name]): name for name in self.used}

    def _share(self, node: Node) -> Node:
        if node not in self._shared:
            operands = [self._share(operand) for operand in node.operands]
            own = self._shared[node] = with_operands(node, operands)
            self._below[id(own)] = {id(own)}.union(*(self._below[id(o)] for o in operands))
        return self._shared[node]

    def replace(self, node: Node, replaced: Mapping[int, Node]) -> Node:
        if id(node) in replaced:
            return replaced[id(node)]
        if self._below[id(node)].isdisjoint(replaced):
            return node
        return with_operands(node, [self.replace(each, replaced) for each in node.operands])

    def drafts(self) -> Iterator[_Draft]:
        exponents = {id(node.exponent) for node in self.nodes if type(node) is Power}
        terms = {id(unsigned(t)) for node in self.nodes if type(node) is Sum for t in node.terms}
        for node in reversed(self.nodes):
            if id(node) in exponents and rational(node) is not None:
                continue
            for changed, hint, weight, names in (*changes(node), *self._classic(node)):
                in_term = hint is diagnoses.FACTOR_OF_2 and id(node) in terms
                hint = diagnoses.TERM_OFF_BY_2 if in_term else hint
                if id(node) in exponents:  # A student sees r^2 where the key has r^(n - 1).
                    hint, names = diagnoses.WRONG_POWER, ()
                yield _Draft({id(node): changed}, hint, weight, names)
        for name in self.used:
            for change in self._misread(name):
                yield _Draft({id(self.node[name]): change.node}, *change[1:])
        yield from self._unconverted()
        yield from self._mixed_up()
        yield from self._subscripts_swapped()
        yield from self._of_the_whole()

    def _has(self, node: Node, dimension: Dimension) -> bool:
        name = self._names.get(id(node))
        return name is not None and self.operands[name].dimension == dimension

    def _classic(self, node: Node) -> Iterator[Change]:
        """Mistakes of physics that show in the form of a key."""
        if type(node) is Sum and len(node.terms) == 2:
            a, b = node.terms
            if self._has(a, MASS) and self._has(b, MASS):
                yield Change(Quotient(times(a, b), node), diagnoses.WHICH_MASS, 0.5)
                yield from (Change(mass, diagnoses.WHICH_MASS, 1.1) for mass in (a, b))
            if height := self._altitude(node):
                yield Change(height, diagnoses.ALTITUDE, 1.5)
                yield Change(a if height is b else b, diagnoses.ALTITUDE, 1.1)
        if type(node) is Quotient:
            yield from self._for_reduced_mass(node)

    def _altitude(self, node: Node) -> Node | None:
        """The h in R + h."""
        terms = node.terms if type(node) is Sum and len(node.terms) == 2 else ()
        for radius, height in permutations(terms, 2):
            if self._is_called(radius, _BODY_RADIUS) and self._is_called(height, _ALTITUDE):
                return height
        return None

    def _is_called(self, node: Node, pattern: re.Pattern[str]) -> bool:
        return self._has(node, LENGTH) and bool(pattern.fullmatch(self._names[id(node)]))

    def _for_reduced_mass(self, node: Quotient) -> Iterator[Change]:
        """Another mass in place of m_1 m_2/(m_1 + m_2), among any other factors."""
        above, below = (_factors(side) for side in node.operands)
        for products, sums, is_below in ((above, below, False), (below, above, True)):
            for both in sums:
                masses = both.terms if type(both) is Sum else ()
                if len(masses) == 2 and all(self._has(m, MASS) and m in products for m in masses):
                    reduced = Quotient(Product(masses), both)
                    others = (both, 1.5), *((m, 1.2) for m in masses), (Quotient(both, TWO), 0.3)
                    for other, weight in others:
                        ratio = Quotient(reduced, other) if is_below else Quotient(other, reduced)
                        yield Change(times(node, ratio), diagnoses.WHICH_MASS, weight)

    def _misread(self, name: str) -> Iterator[Change]:
        """One quantity is wrong wherever it is used."""
        node, operand = self.node[name], self.operands[name]
        if operand.size:
            return
        if operand.is_result and node is not self.tree:
            yield Change(Call("two figures", node), diagnoses.ROUNDED_EARLY, 0.3)
        if operand.unit:
            yield from _of_unit(node, name, operand.unit)
        if operand.dimension == LENGTH:
            for scaled in rescaled(node):
                yield Change(scaled, diagnoses.DIAMETER, 0.15)
            for other, radius in self.node.items():
                is_radius = _BODY_RADIUS.fullmatch(other) and other != name
                if is_radius and self.operands[other].dimension == LENGTH:
                    yield Change(minus(node, radius), diagnoses.ALTITUDE, 0.35)
                    yield Change(Sum((node, radius)), diagnoses.ALTITUDE, 0.35)
        elif operand.dimension == TIME**-1:
            for scaled in (times(TWO, PI, node), Quotient(node, times(TWO, PI))):
                yield Change(scaled, diagnoses.FREQUENCY, 0.3)
        elif operand.dimension == DIMENSIONLESS and not (operand.unit and operand.unit.terms):
            for shifted in (Sum((node, ONE)), minus(node, ONE), times(number(-1), node)):
                yield Change(shifted, diagnoses.WRONG_VALUE, 0.15, (name,))

    def _unconverted(self) -> Iterator[_Draft]:
        """Numbers are used as they are printed: one of them, those in one unit, or all."""
        units = {
            name: unit
            for name in self.used
            if (unit := self.operands[name].unit) and unit.factor != 1
            if type(self.node[name]) is Variable
        }
        groups = [[name] for name in units]
        groups += [[name for name in units if units[name] == unit] for unit in units.values()]
        for group in (*groups, list(units)) if units else ():
            unit, nodes = units[group[0]], [self.node[name] for name in group]
            hint = diagnoses.DEGREES if unit.count("angle") else diagnoses.NOT_CONVERTED.about(unit)
            if any(units[name] != unit for name in group):
                hint = diagnoses.NONE_CONVERTED
            factors = [number(Fraction(units[name].factor)) for name in group]
            pairs = list(zip(nodes, factors, strict=True))
            yield _Draft({id(node): Quotient(node, by) for node, by in pairs}, hint, 1)
            yield _Draft({id(n): Quotient(n, times(by, by)) for n, by in pairs}, hint, 0.1)

    def _mixed_up(self) -> Iterator[_Draft]:
        """One quantity for another of its kind: everywhere, in one place, or each for the other."""
        for name in self.used:
            own, kind = self.node[name], self.operands[name].kind
            alike = [o for o, each in self.operands.items() if each.kind == kind and o != name]
            alike = sorted(alike, key=lambda other: other not in self.used)[:_MAX_ALIKE]
            places = [node for node in self.nodes if self._is_place(node, own)]
            # The more there are to choose from, the less likely is each.
            share = 1 / max(len(alike), 1) ** 0.5
            for other in alike:
                names, swap = (min(name, other), max(name, other)), {id(own): self.node[other]}
                yield _Draft(swap, diagnoses.MIXED_UP, 0.9 * share, names)
                for place in places if len(places) > 1 else ():
                    changed = {id(place): self._replace_in(place, own, self.node[other])}
                    yield _Draft(changed, diagnoses.MIXED_UP, 0.5 * share, names)
        for a, b in combinations(self.used, 2):
            if self.operands[a].kind == self.operands[b].kind:
                swap = {id(self.node[a]): self.node[b], id(self.node[b]): self.node[a]}
                yield _Draft(swap, diagnoses.MIXED_UP, 0.85, (min(a, b), max(a, b)))

    def _subscripts_swapped(self) -> Iterator[_Draft]:
        """Each quantity of one body for that of another, as m_1 v_1 for m_2 v_2."""
        subscripts = sorted({name.partition("_")[2] for name in self.operands} - {""})
        for a, b in combinations(subscripts[:_MAX_ALIKE], 2):
            swap = {}
            for name in self.used:
                stem, _, own = name.partition("_")
                other = f"{stem}_{b if own == a else a}" if own in (a, b) else ""
                if other in self.operands and self.operands[other].kind == self.operands[name].kind:
                    swap[id(self.node[name])] = self.node[other]
            if len(swap) > 1:
                yield _Draft(swap, diagnoses.BODIES_SWAPPED, 0.6)

    def _of_the_whole(self) -> Iterator[_Draft]:
        altitudes = {id(node): height for node in self.nodes if (height := self._altitude(node))}
        if len(altitudes) > 1:
            yield _Draft(altitudes, diagnoses.ALTITUDE, 2)
        for name, operand in self.operands.items():
            # Many results are quoted both for a body and for each unit of its mass.
            if operand.dimension == MASS and name not in self.used and operand.unit:
                if type(self.tree) is not Equation:
                    scaled = times(self.node[name], self.tree)
                    yield _Draft({id(self.tree): scaled}, diagnoses.EXTRA_FACTOR, 0.1, (name,))
            elif operand.is_angle and not operand.size:
                yield from self._projected(self.node[name])

    def _projected(self, angle: Node) -> Iterator[_Draft]:
        for name in self.used:
            if self.operands[name].dimension in (LENGTH, LENGTH / TIME):
                node = self.node[name]
                for function in ("sin", "cos"):
                    component = times(node, Call(function, angle))
                    yield _Draft({id(node): component}, diagnoses.WRONG_PROJECTION, 0.25)

    def _is_place(self, node: Node, quantity: Node) -> bool:
        """Whether a quantity is an operand of this node, or lies within this step."""
        if any(operand is quantity for operand in node.operands):
            return True
        is_step = id(node) in self._names and node is not quantity
        return is_step and id(quantity) in self._below[id(node)]

    def _replace_in(self, place: Node, old: Node, new: Node) -> Node:
        if id(place) in self._names:
            return self.replace(place, {id(old): new})
        return with_operands(place, [new if each is old else each for each in place.operands])


def _of_unit(node: Node, name: str, unit: Unit) -> Iterator[Change]:
    if unit.zero:
        yield Change(minus(node, number(unit.zero)), diagnoses.NOT_CONVERTED.about(unit), 1.5)
    if unit.dimension == MASS and unit.factor > 10**20:
        # Formulas in astronomers' units are often remembered without the number of Suns.
        yield Change(number(unit.factor), diagnoses.FACTOR_DROPPED, 0.8, (name,))


def _factors(node: Node) -> Sequence[Node]:
    return node.factors if type(node) is Product else (node,)
