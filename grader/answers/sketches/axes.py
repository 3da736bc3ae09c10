"""The axes of a sketch. Curves are compared in the unit square, each point a complex number."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from grader.answers.sketches.sampling import Array
from grader.answers.units.parser import Unit

Point = tuple[float, float]
Strokes = tuple[tuple[Point, ...], ...]
"""A sketch as it is typed: the points of each stroke, in the axes' units."""

_NOMINAL = 10.0  # how far an unnumbered axis runs, for the sake of typing points
_FAR = 1e6
LEAST_WIDTH = 0.3
"""The share of an unnumbered x axis that a sketch must cover. A narrower one is stretched."""


@dataclass(frozen=True)
class Axis:
    """`low` and `high` are in SI. An axis with no unit has no numbers."""

    low: float
    high: float
    unit: Unit | None = None
    log: bool = False
    label: str = ""  # Markdown

    @property
    def numbered(self) -> bool:
        return self.unit is not None

    @property
    def zero(self) -> float | None:
        """Where zero is, if it is on the axis."""
        shown = not self.log and self.low <= 0 <= self.high
        return self.low / (self.low - self.high) if shown else None

    @property
    def ends(self) -> tuple[float, float]:
        """The ends in the numbers that an answer uses."""
        if self.unit is not None:
            return self.low / float(self.unit.factor), self.high / float(self.unit.factor)
        if self.zero is None:
            return 0.0, _NOMINAL
        size = max(-self.low, self.high) / _NOMINAL
        return self.low / size, self.high / size

    @property
    def range_text(self) -> str:
        unit = self.unit.text if self.unit else "(any scale will do)"
        return f"from {self.ends[0]:.4g} to {self.ends[1]:.4g} {unit}".strip()

    def share(self, values: Array) -> Array:
        """How far along the axis these values in SI are, from 0 to 1."""
        return _share(values, self.low, self.high, self.log)

    def value(self, shares: Array) -> Array:
        return _value(shares, self.low, self.high, self.log)

    def typed(self, shares: Array) -> Array:
        return _value(shares, *self.ends, self.log and self.numbered)

    def placed(self, typed: Array, across: bool = False) -> Array:
        """The inverse of `typed`. Without numbers, points on any other scale are made to fit.

        A level line is meant to be level, but one that is short `across` is only small.
        """
        shares = _share(typed, *self.ends, self.log and self.numbered)
        inside = shares.min() > -0.03 and shares.max() < 1.03
        if self.numbered or (inside and np.ptp(shares) > (LEAST_WIDTH if across else 0.15)):
            return shares
        if (zero := self.zero) is None:
            spread = np.ptp(typed)
            return np.asarray(0.5 + 0.9 * (typed - typed.min() - spread / 2) / (spread or 1))
        sides = (typed.max(), 1 - zero), (-typed.min(), zero)
        size = max((reach / room for reach, room in sides if room), default=0)
        if size <= 0 or (inside and not across and size > 0.15 * (self.ends[1] - self.ends[0])):
            return shares
        return np.asarray(np.clip(zero + 0.95 * typed / size, -_FAR, _FAR))


@dataclass(frozen=True)
class Axes:
    x: Axis
    y: Axis

    def placed(self, strokes: Strokes) -> list[Array]:
        points = np.array([point for stroke in strokes for point in stroke])
        placed = self.x.placed(points[:, 0], across=True) + 1j * self.y.placed(points[:, 1])
        return np.split(placed, np.cumsum([len(stroke) for stroke in strokes])[:-1])


def _share(values: Array, low: float, high: float, log: bool) -> Array:
    with np.errstate(all="ignore"):
        if log:
            shares = np.log(np.maximum(values / low, 1e-300)) / math.log(high / low)
        else:
            shares = (values - low) / (high - low)
    return np.asarray(np.clip(shares, -_FAR, _FAR))


def _value(shares: Array, low: float, high: float, log: bool) -> Array:
    with np.errstate(all="ignore"):
        return np.asarray(low * (high / low) ** shares if log else low + shares * (high - low))
