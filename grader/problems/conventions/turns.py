"""Whether a turn in a key is an angle of 2π or a count of 1.

`omega*r` with 60 rpm needs the angle, and `1/f` with the same 60 rpm needs the count. Values are
always held with a turn as an angle. A key that counts turns is rewritten to divide the 2π out.
Stored problems took every turn as an angle, so a turn is counted only where an angle cannot be
meant. Where there is doubt it stays an angle, and the doubt is reported.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from grader.answers import DIMENSIONLESS, Dimension, Unit, canonical_name
from grader.answers.expressions import nodes
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.tree import PI, function_name, number, rebuild
from grader.answers.units.dimensions import LENGTH, MASS, TIME
from grader.problems.conventions.terms import Term, inner_terms, terms

Meaning = Literal["count", "angle"]

_TURN = nodes.UnitFactor("rev")
_ANGLE_NAME = re.compile(r"(Delta_?|d_?)?(w|[oO]mega|alpha|theta|phi|psi|angle)(_.*)?")
_COUNT_NAME = re.compile(r"(Delta_?|d_?)?(f|nu|freq|frequency|n|N)(_.*)?")
_DIAMETER_NAME = re.compile(r"(d|D|diameter)(_.*)?")
_WAVELENGTH_NAME = re.compile(r"(lambda|wavelength)(_.*)?")
_RADIUS_NAME = re.compile(r"(r|R|radius)(_.*)?")


@dataclass(frozen=True)
class Named:
    """What is known of a factor of a key, or of its result. `unit` is as the author wrote it."""

    name: str
    unit: Unit
    dimension: Dimension
    declared: Meaning | None = None

    @property
    def turns(self) -> Fraction:
        return Fraction(self.unit.count("turn"))

    def is_called(self, pattern: re.Pattern[str]) -> bool:
        return bool(self.name and pattern.fullmatch(canonical_name(self.name)))

    def is_in(self, *symbols: str) -> bool:
        return any(unit.symbol in symbols for unit, _ in self.unit.terms)

    @property
    def is_angular(self) -> bool:
        is_kinematic = self.dimension == TIME**self.dimension.time
        return bool(self.unit.count("angle")) or (is_kinematic and self.is_called(_ANGLE_NAME))

    @property
    def may_be_coil(self) -> bool:
        return self.is_in("turns") and not self.dimension.time and not self.is_angular


@dataclass(frozen=True)
class Turns:
    """How one key takes its turns."""

    counted: frozenset[tuple[Node, Fraction]] = frozenset()
    """The factors whose turns are counted, each with the power of the turn in its unit."""
    result: Fraction = Fraction(0)
    """The power of the turn in the unit asked for, if the key works out a count."""
    unclear: tuple[Named, ...] = ()

    def applied(self, tree: Node) -> Node:
        """The tree that gives the value with a turn as 2π, as all values are held."""
        powers = dict(self.counted)

        def rewritten(node: Node) -> Node:
            if node in powers:
                return _times_turns(node, -powers[node])
            return rebuild(node, rewritten)

        return _times_turns(rewritten(tree), self.result)


def _times_turns(node: Node, power: Fraction) -> Node:
    return nodes.Product((node, nodes.Power(_TURN, number(power)))) if power else node


@lru_cache(maxsize=1024)
def read_turns(tree: Node, factors: frozenset[tuple[Node, Named]], result: Named) -> Turns:
    return _Key(tree, dict(factors), result).turns()


class _Key:
    def __init__(self, tree: Node, factors: Mapping[Node, Named], result: Named) -> None:
        self.tree, self.factors, self.result = tree, factors, result
        self.terms = [term for term in terms(tree) if not any(map(_is_zero, term))]
        self.inner = list(inner_terms(self.terms))
        self.turning = {node: named for node, named in factors.items() if named.turns}
        # Turns are those of a coil beside anything electrical, or when they are per length.
        self.has_coil = any(
            each.dimension.current or (each.dimension == LENGTH**-1 and not result.is_angular)
            for each in (*factors.values(), result)
        )

    def turns(self) -> Turns:
        if any(term.get(_TURN, 0) < 0 for term in self.terms):
            return Turns()  # The author divides by unit(rev), and so counts by hand.
        if self._is_balanced():
            return self._balanced()
        meanings = {node: self._meaning(node, named) for node, named in self.turning.items()}
        counted = {node: self.turning[node].turns for node in meanings if meanings[node] == "count"}
        unclear = [self.turning[node] for node in meanings if meanings[node] is None]
        result = self._result_meaning() if self.result.turns else "angle"
        return Turns(
            frozenset(counted.items()),
            self.result.turns if result == "count" else Fraction(0),
            tuple(sorted(unclear, key=lambda named: named.name)) + (self.result,) * (not result),
        )

    def _turns_in(self, term: Term) -> Fraction:
        return sum((self.turning[f].turns * term[f] for f in term if f in self.turning), Fraction())

    def _named(self, term: Term) -> list[Named]:
        return [self.factors[factor] for factor in term if factor in self.factors]

    def _is_balanced(self) -> bool:
        """Whether the turns that go in are those that come out, so that either meaning will do."""
        everything = [*self.turning.values(), *([self.result] if self.result.turns else [])]
        coils = {named.may_be_coil and self.has_coil for named in everything}
        return (
            len(coils) < 2
            and all(self._turns_in(term) == self.result.turns for term in self.terms)
            and not any(self._turns_in(term) for _, term in self.inner)
        )

    def _balanced(self) -> Turns:
        """Turns that pass straight through, unless the key converts them by 2π on the way."""
        result, inputs = self.result, list(self.turning.values())
        if not result.turns or result.may_be_coil:
            return Turns()
        to_count = all(self._has_two_pi(term, -result.turns) for term in self.terms)
        if not (to_count or all(self._has_two_pi(term, result.turns) for term in self.terms)):
            return Turns()
        meanings = {named.declared or self._meaning_by_name(named) for named in inputs}
        if to_count and result.declared != "angle" and "count" not in meanings:
            if result.declared or meanings == {"angle"}:
                return Turns(result=result.turns)
        elif not to_count and result.declared != "count" and meanings == {"count"}:
            return Turns(frozenset((node, n.turns) for node, n in self.turning.items()))
        return Turns() if result.declared else Turns(unclear=(result,))

    def _meaning_by_name(self, named: Named) -> Meaning | None:
        if any(each.dimension.length for each in self.factors.values()):
            return None  # The 2π may belong to a circumference.
        return "angle" if named.is_angular else "count" if named.is_called(_COUNT_NAME) else None

    def _has_two_pi(self, term: Term, power: Fraction) -> bool:
        """Whether the term holds (2π)^power, and not as the volume of a ring or a cylinder."""
        twos = (
            factor.value ** abs(own) == 2 ** abs(power)
            for factor, own in term.items()
            if isinstance(factor, nodes.Number) and own * power > 0 and abs(own) < 9
        )
        per_volume = any(
            named.dimension.mass > 0 > named.dimension.length for named in self._named(term)
        )
        return term.get(PI) == power and any(twos) and not per_volume

    def _has_circumference(self, term: Term, power: Fraction) -> bool:
        """Whether it holds (πd)^power, in a term about nothing but motion."""
        named = self._named(term)
        diameters = [n for n in named if n.dimension == LENGTH and n.is_called(_DIAMETER_NAME)]
        powers = [term[nodes.Variable(each.name)] for each in diameters]
        has_mass = any(each.dimension.mass for each in named)
        return term.get(PI) == power and powers == [power] and not has_mass

    def _radius_power(self, term: Term) -> Fraction:
        """Not 0 where a radius turns an angle into a length, as in v/r."""
        radii = (
            power
            for factor, power in term.items()
            if (named := self.factors.get(factor))
            and named.dimension == LENGTH
            and named.is_called(_RADIUS_NAME)
        )
        return sum(radii, Fraction())

    def _only_counts_and_times(self, term: Term) -> bool:
        return all(
            isinstance(factor, nodes.Number)
            or ((named := self.factors.get(factor)) is not None and _is_count_or_time(named))
            for factor in term
        )

    def _meaning(self, node: Node, named: Named) -> Meaning | None:
        result = self.result
        if node == self.tree and result.unit.count("hertz", "angle"):
            return "count" if result.unit.count("hertz") else "angle"
        if declared := named.declared or (None if result.turns else result.declared):
            return declared
        found = {self._in_term(named, term[node], term) for term in self.terms if node in term}
        for holder, term in self.inner:
            if node in term and self._turns_in(term):
                found.add(self._in_argument(named, holder, term))
        return found.pop() if len(found) == 1 else None if found else "angle"

    def _in_argument(self, named: Named, holder: Node, term: Term) -> Meaning | None:
        if function_name(holder) not in ("sin", "cos", "tan"):
            return "angle" if named.is_angular else None
        if PI not in term:
            return "angle"
        return "count" if term[PI] == self._turns_in(term) and not named.is_angular else None

    def _in_term(self, named: Named, power: Fraction, term: Term) -> Meaning | None:
        turns, pi = named.turns * power, term.get(PI, Fraction(0))
        if named.may_be_coil and self.has_coil:
            # Dividing by 2π may be a toroid's 2πr, or an author taking the angle back out.
            # With a radius and no π, it may be an arc.
            is_arc = not pi and self._radius_power(term) == turns
            return "count" if pi * turns >= 0 and not is_arc else None
        if self._has_two_pi(term, turns):
            return None if named.is_angular else "count"
        if pi * turns < 0:
            return "angle"
        if self.result.unit.count("hertz") and not pi:
            return "count"
        others = [each for each in self._named(term) if each is not named]
        return self._beside(others, named, term)

    def _beside(self, others: list[Named], named: Named, term: Term) -> Meaning | None:
        beside_angle, pi = any(each.is_angular for each in others), PI in term
        if named.turns < 0 and not beside_angle:  # as in mm/turn
            return "count" if not pi and all(map(_is_count_or_time, others)) else None
        if self.result.is_angular or self.result.turns or beside_angle:
            return "angle" if named.is_angular or not pi else None
        return self._without_angles(named, term, others)

    def _without_angles(self, named: Named, term: Term, others: list[Named]) -> Meaning | None:
        """Nothing else in the term, nor its result, is an angle."""
        if named.is_angular:
            # omega*t may be meant as a number of turns, and 1/omega as a period.
            return None if all(map(_is_count_or_time, others)) and PI not in term else "angle"
        if self._only_counts_and_times(term):
            is_count = self.result.dimension.time > 0 or self.result.is_called(_COUNT_NAME)
            if is_count or (named.is_called(_COUNT_NAME) and not self.result.dimension.time):
                return "count"
        if PI in term:
            return "count" if self._has_circumference(term, self._turns_in(term)) else None
        if self._radius_power(term) and not named.is_in("orbits"):
            return "angle"
        is_wave = any(each.is_called(_WAVELENGTH_NAME) for each in (*others, self.result))
        is_tally = named.is_in("cycles", "oscillations") and not named.dimension.time
        return "count" if is_tally or (is_wave and named.is_in("cycles")) else None

    def _is_gyration(self, factors: list[Named]) -> bool:
        """Whether it may be the angle through which a particle turns in a field: q*B*t/m."""
        dimensions = {named.dimension for named in factors}
        return MASS in dimensions or (TIME in dimensions and not self.result.is_called(_COUNT_NAME))

    def _result_meaning(self) -> Meaning | None:
        if self.result.declared:
            return self.result.declared
        found = {self._result_of(term) for term in self.terms}
        return found.pop() if len(found) == 1 else None if found else "angle"

    def _result_of(self, term: Term) -> Meaning | None:
        result, named, pi = self.result, self._named(term), term.get(PI, Fraction(0))
        if result.may_be_coil and self.has_coil:
            if not pi and not self._is_gyration(named):
                return "count"
            if pi * result.turns > 0:
                return None
        if self._has_two_pi(term, -result.turns) or self._has_circumference(term, -result.turns):
            return "count"
        if result.turns < 0:  # So much per turn may be per radian in the key, or per turn.
            return None
        return self._result_of_motion(term)

    def _result_of_motion(self, term: Term) -> Meaning | None:
        result, named, pi = self.result, self._named(term), term.get(PI, Fraction(0))
        if any(each.is_angular or (each.turns and not each.may_be_coil) for each in named):
            if pi == -result.turns and all(n.is_angular or n.dimension == TIME for n in named):
                return "count"  # as in omega^2/(4*pi*alpha)
            return None if pi * result.turns < 0 else "angle"
        if pi:
            return "angle" if self._has_two_pi(term, result.turns) else None
        if self._only_counts_and_times(term):
            return None if result.is_angular else "count"
        return "angle" if result.is_angular or _has_arc(term) or self._radius_power(term) else None


def _has_arc(term: Term) -> bool:
    return any(function_name(factor) in ("asin", "acos", "atan", "atan2") for factor in term)


def _is_zero(factor: Node) -> bool:
    return isinstance(factor, nodes.Number) and not factor.value


def _is_count_or_time(named: Named) -> bool:
    if named.is_angular:
        return False
    if named.dimension == DIMENSIONLESS and not named.turns:
        return named.is_called(_COUNT_NAME) or bool(named.unit.count("count"))
    is_rate = named.dimension == TIME**-1 and named.unit.count("hertz")
    return bool(named.dimension == TIME or named.turns or is_rate)
