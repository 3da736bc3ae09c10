"""Plane geometry. A point is a complex number, with y upwards."""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.render.figures.drawing import CM

Array = NDArray[Any]
Points = Array | Sequence[complex]

WIDEST = 10.5 * CM


@dataclass(frozen=True)
class Box:
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Points, margin: float = 0) -> Box:
        z = np.asarray(points, complex)
        x, y = z.real, z.imag
        return Box(x.min() - margin, y.min() - margin, x.max() + margin, y.max() + margin)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def corners(self) -> tuple[complex, complex]:
        return complex(self.left, self.bottom), complex(self.right, self.top)

    def holds(self, z: Array) -> Array:
        across = (z.real >= self.left) & (z.real <= self.right)
        return np.asarray(across & (z.imag >= self.bottom) & (z.imag <= self.top))


def direction(z: complex) -> complex:
    return z / abs(z) if z else 1


def heading(angle: float) -> complex:
    return cmath.rect(1, angle)


def arc(centre: complex, radius: float, start: float = 0, sweep: float = 2 * np.pi) -> Array:
    steps = int(abs(sweep) * (4 + radius**0.5 * 1.3)) + 3
    return np.asarray(centre + radius * np.exp(1j * np.linspace(start, start + sweep, steps)))


def fit(points: Points, height_cm: float, widest: float = WIDEST) -> float:
    """The scale at which the points fill the figure, with room left for labels."""
    box = Box.around(points)
    width = widest * max(1, height_cm / 5) ** 0.3  # a tall figure may be a little wider
    room = max(box.width / width, box.height / (height_cm * CM - 14))
    return 1 / room if room else 1


def spaced(points: Array, step: float) -> Array:
    """Points at even steps along a polyline."""
    travelled = np.concatenate(([0], np.abs(points[1:] - points[:-1]).cumsum()))
    count = int(travelled[-1] / step) + 1
    return np.asarray(np.interp(np.arange(count + 1) * (travelled[-1] / count), travelled, points))


def clipped(points: Array, box: Box) -> list[Array]:
    """The pieces of a polyline that lie in the box. A point that is not finite is a gap."""
    inside = box.holds(points)
    cuts = [0, *(np.flatnonzero(inside[1:] != inside[:-1]) + 1), len(points)]
    pieces = []
    for first, end in pairwise(cuts):
        if inside[first]:
            entry = _crossing(points[first], points[first - 1], box) if first else []
            leave = _crossing(points[end - 1], points[end], box) if end < len(points) else []
            pieces.append(np.concatenate((entry, points[first:end], leave)))
    return [piece for piece in pieces if len(piece) > 1]


def _crossing(inner: complex, outer: complex, box: Box) -> list[complex]:
    if not cmath.isfinite(outer):
        return []
    share = 1.0
    for start, end, low, high in (
        (inner.real, outer.real, box.left, box.right),
        (inner.imag, outer.imag, box.bottom, box.top),
    ):
        if not low <= end <= high:
            share = min(share, (min(max(end, low), high) - start) / (end - start))
    return [inner + share * (outer - inner)]
