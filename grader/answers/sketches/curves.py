"""The true curve of a sketch, and a student's curve made ready to be compared with it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

import numpy as np

from grader.answers.sketches.axes import Axes, Strokes
from grader.answers.sketches.points import write_points
from grader.answers.sketches.sampling import Array, Function
from grader.answers.sketches.strokes import (
    as_path,
    clamped,
    evenly,
    length,
    pieces,
    reversals,
    simplified,
)

PLAIN = 0.05
"""A rise, a fall or a distance from zero of this share of the axis must be in a sketch."""
_SAMPLES = np.linspace(0, 1, 2001)
_JUMP = 0.04  # between two samples
_ON_EDGE = 0.002  # typed points are rounded, so one on an edge may fall this short of it
_OFF = 0.004  # how far past an edge a curve must go to have left the axes


@dataclass(frozen=True, eq=False)
class Shape:
    """A path, with the height of zero. `sparse` says that it was given as a few points."""

    path: Array
    zero: float | None
    sparse: bool = False

    def turns(self, least: float) -> list[int]:
        """The indices of the two ends and of the extrema between them."""
        return reversals(self.path.imag, least)

    def ways(self, least: float) -> tuple[int, ...]:
        """1 for each rise, and -1 for each fall."""
        heights = self.path.imag
        if np.ptp(heights) <= least:
            return ()
        return tuple(1 if heights[b] > heights[a] else -1 for a, b in pairwise(self.turns(least)))

    def signs(self, least: float) -> tuple[int, ...]:
        heights = self.path.imag - (self.zero or 0)
        return tuple(int(sign) for sign, _ in groupby(np.sign(heights[np.abs(heights) > least])))

    def crossings(self, least: float) -> list[tuple[float, float]]:
        """For each change of sign, the stretch over which the height is within `least` of zero."""
        heights = self.path.imag - (self.zero or 0)
        clear = np.flatnonzero(np.abs(heights) > least)
        changes = np.flatnonzero(np.diff(np.sign(heights[clear])))
        return [(self.path[clear[at]].real, self.path[clear[at + 1]].real) for at in changes]


@dataclass(frozen=True)
class Curve:
    """The true curve. `far` is its height far to the left and to the right of the axes."""

    axes: Axes
    heights: bytes  # at each of _SAMPLES; as bytes, so that equal curves compare equal
    far: bytes

    @classmethod
    def of(cls, function: Function, axes: Axes) -> Curve:
        with np.errstate(all="ignore"):
            # Not quite at the ends, where a pole has no value.
            near, far = _SAMPLES.clip(1e-9, 1 - 1e-9), np.array([-1e3, 1e3])
            heights, limits = (axes.y.share(function(axes.x.value(at))) for at in (near, far))
        return cls(axes, heights.tobytes(), limits.tobytes())

    def height(self, across: float) -> float:
        return float(np.interp(across, _SAMPLES, np.frombuffer(self.heights)))

    def tends_to_zero(self, right: bool) -> bool:
        zero = self.axes.y.zero
        return zero is not None and bool(abs(np.frombuffer(self.far)[int(right)] - zero) < 0.005)

    @cached_property
    def exits(self) -> tuple[int, ...]:
        """The edges through which the curve leaves the axes: 0 is the bottom, and 1 the top."""
        heights = np.frombuffer(self.heights)
        return (0,) * bool((heights < -_OFF).any()) + (1,) * bool((heights > 1 + _OFF).any())

    def is_off(self, point: complex) -> bool:
        return any(abs(point.imag - edge) < _ON_EDGE for edge in self.exits)

    @cached_property
    def shape(self) -> Shape:
        heights = np.frombuffer(self.heights)
        steps = np.abs(np.diff(heights.clip(0, 1), prepend=np.nan))
        around = np.fmax(np.roll(steps, 1), np.roll(steps, -1))
        starts = np.flatnonzero(np.isnan(steps) | (steps > np.fmax(_JUMP, 20 * around)))
        branches = [b for b in np.split(_SAMPLES + 1j * heights, starts) if len(b) > 1]
        path = np.concatenate([np.zeros(0, complex), *(evenly(clamped(b)) for b in branches)])
        return Shape(self._within(path), self.axes.y.zero)

    def drawn(self, strokes: Strokes) -> Shape:
        """A student's sketch. Raises ExpressionError if it is no graph, whatever the true curve."""
        placed = self.axes.placed(strokes)
        path = as_path(placed)
        if len(within := self._within(path)) > 1:
            path = within
        steps = sum(len(stroke) - 1 for stroke in placed)
        sparse = steps < 30 and sum(length(clamped(stroke)) for stroke in placed) > 0.06 * steps
        if not sparse:
            path = np.concatenate([_smoothed(piece) for piece in pieces(path)])
        return Shape(path, self.axes.y.zero, sparse)

    @cached_property
    def strokes(self) -> list[Array]:
        return [piece for piece in pieces(self.shape.path) if len(piece) > 1]

    @property
    def stretches(self) -> int:
        """How many rises and falls a sketch must have. With none, there is nothing to judge."""
        return len(self.shape.ways(PLAIN)) if np.ptp(self.shape.path.real) > PLAIN else 0

    @cached_property
    def text(self) -> str:
        """The curve as a student could type it."""
        return write_points([simplified(stroke, 0.003) for stroke in self.strokes], self.axes)

    @cached_property
    def description(self) -> str:
        """The shape in words, which stands for its picture."""
        shape = self.shape
        turns, ways = shape.turns(PLAIN / 5), shape.ways(PLAIN / 5)
        if not ways:
            return "A level line."
        if len(ways) > 5:
            return f"The curve oscillates, and {'rises' if ways[0] > 0 else 'falls'} first."
        steps = []
        for way, start, end in zip(ways, turns, turns[1:], strict=False):
            first, last = complex(shape.path[start]), complex(shape.path[end])
            if start and self.is_off(first) and self.is_off(last) and end - start == 1:
                continue  # the leap across a pole
            words = ["rises" if way > 0 else "falls"]
            if self.is_off(first):
                words.append("from beyond the " + ("bottom" if way > 0 else "top"))
            if Shape(shape.path[start : end + 1], shape.zero).crossings(_OFF) and shape.zero:
                words.append("through zero")
            if self.is_off(last):
                words.append("off the axes")
            elif end != turns[-1]:
                words.append("to a maximum" if way > 0 else "to a minimum")
            elif self.tends_to_zero(right=True) and not Shape(
                shape.path[start:], shape.zero
            ).crossings(_OFF):
                words.append("towards zero")
            steps.append(" ".join(words))
        return f"From left to right, the curve {', then '.join(steps)}."

    def _within(self, path: Array) -> Array:
        """The path without the stretches that run along an edge."""
        for edge in self.exits:
            off = np.pad(np.abs(path.imag - edge) < _ON_EDGE, 1, constant_values=True)
            apart = np.pad(np.abs(np.diff(path)) > 0.015, 1, constant_values=True)
            path = path[~(off[1:-1] & (off[2:] | apart[1:]) & (off[:-2] | apart[:-1]))]
            if not len(path):
                break
        return path


def _smoothed(piece: Array) -> Array:
    """A running mean, which takes out tremor and leaves the ends where they are."""
    if len(piece) < 7:
        return piece
    middle = np.convolve(piece, np.ones(5) / 5, "valid")
    return np.concatenate(([piece[0], piece[:3].mean()], middle, [piece[-3:].mean(), piece[-1]]))
