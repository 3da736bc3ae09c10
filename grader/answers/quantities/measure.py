"""A typed number with its unit, and what is known of the question while it is read."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from grader.answers.notation.numerals import DecimalMark, Numeral, shortest
from grader.answers.units.parser import NO_UNIT, Unit, unit_readings
from grader.answers.verdict import ExpressionError

SCALES = {"hundred": 2, "thousand": 3, "million": 6, "billion": 9, "trillion": 12}
OVER_E = re.compile(r"/ ?(?:e|\(e\))(?![\w^])")
"""Straight after a number, as in 10/e V, this is Euler's number and not a charge."""
_LEADING_E = re.compile(r"(?:[ (\[]|(?:1\)? ?)?/){0,8}e(?![^\W\d])( ?\^)?")


@dataclass(frozen=True, slots=True)
class Measure:
    """So many of a unit."""

    number: Fraction
    unit: Unit
    numeral: Numeral | None = None
    """The number as typed, unless it was worked out from arithmetic."""
    in_radians: bool = False
    """Whether a bare number shows that it is an angle in radians, as pi/2 does."""

    @property
    def value(self) -> Fraction:
        """In SI units and radians."""
        value = self.number * self.unit.factor
        return value + self.unit.zero if self.unit.zero else value

    @property
    def shown(self) -> Numeral:
        return self.numeral or shortest(self.number)


@dataclass(frozen=True)
class Setting:
    """The facts of the question that settle an ambiguous answer. The key's value is never one."""

    unit: Unit | None
    """The unit asked for; None when reading the key itself."""
    decimal: DecimalMark = "point"
    is_magnitude: bool = False
    """Whether what is asked for has no sign, so that a direction in words cannot change it."""

    @cached_property
    def symbols(self) -> frozenset[str]:
        return frozenset(named.symbol for named, _ in (self.unit or NO_UNIT).terms)

    def choose(self, readings: tuple[Unit, ...]) -> Unit:
        if self.unit is not None and len(readings) > 1:
            for reading in readings:
                if reading.dimension == self.unit.dimension:
                    return reading
        return readings[0]

    def read_unit(self, text: str) -> Unit | None:
        """Plain text as a unit, if it is one."""
        readings = unit_readings(text, self.symbols) if text else (NO_UNIT,)
        if not readings:
            return None
        unit = self.choose(readings)
        if "*" in text and self.unit is not None and unit.dimension != self.unit.dimension:
            meant = self.read_unit(text.replace("*", " "))
            if meant and meant.dimension == self.unit.dimension:
                raise ExpressionError(f"{text[:40]} means {unit}. Put what divides in brackets.")
        return unit

    def starts_with_euler(self, text: str) -> bool:
        """Whether the first factor is an `e` that is Euler's number, not the elementary charge.

        It is a charge only where it has no power, and the unit asked for is an electrical one.
        """
        if "e" not in text or not (match := _LEADING_E.match(text)):
            return False
        return bool(match[1]) or not (self.unit is None or self.unit.dimension.current)
