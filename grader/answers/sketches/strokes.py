"""From strokes, drawn in any order and direction, to one path from left to right.

A path is an array of evenly spaced points in the unit square, with a gap where the pen was lifted.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from grader.answers.sketches.sampling import Array
from grader.answers.verdict import ExpressionError

STEP = 0.005
_MOST_INK = 30.0  # in widths of the axes
_LEAN = 0.05  # how far a steep stroke may lean backwards
_MARGIN = 0.03  # how far two strokes may overlap and still be neighbours
_RETRACED = 0.09  # a stroke this near another goes over the same line
_NOT_A_GRAPH = (
    "This is not the graph of a function: it has several heights at one place. Draw only the "
    "curve, with no asymptotes or labels, or list its points in order."
)


def reversals(values: Array, least: float) -> list[int]:
    """The first index, each at which the values turn back by more than `least`, and the last."""
    numbers, found, way, low, high = values.tolist(), [0], 0, 0, 0
    for index, number in enumerate(numbers):
        low = index if number < numbers[low] else low
        high = index if number > numbers[high] else high
        if way <= 0 and number - numbers[low] > least:
            found += [low] if way else []
            way, high = 1, index
        elif way >= 0 and numbers[high] - number > least:
            found += [high] if way else []
            way, low = -1, index
    return [*found, len(numbers) - 1]


def distances(points: Array, others: Array) -> Array:
    """From each point to the nearest of the others."""
    blocks = np.array_split(points, 1 + len(points) // 200)
    return np.concatenate([np.abs(block[:, None] - others).min(axis=1) for block in blocks])


def length(stroke: Array) -> float:
    return float(np.abs(np.diff(stroke)).sum())


def clamped(stroke: Array) -> Array:
    """The stroke without what is beside the axes. What is above or below runs along the edge."""
    places = [np.arange(len(stroke), dtype=float)]
    for side in (stroke.real, stroke.real - 1, stroke.imag, stroke.imag - 1):
        at = np.flatnonzero(side[1:] * side[:-1] < 0)
        places.append(at + side[at] / (side[at] - side[at + 1]))
    points = np.interp(np.sort(np.concatenate(places)), places[0], stroke)
    points = points[np.abs(points.real - 0.5) <= 0.5 + _MARGIN]
    return np.asarray(points.real.clip(0, 1) + 1j * points.imag.clip(0, 1))


def evenly(stroke: Array) -> Array:
    along = np.concatenate(([0], np.abs(np.diff(stroke)).cumsum()))
    return np.asarray(
        np.interp(np.linspace(0, along[-1], 2 + int(along[-1] / STEP)), along, stroke)
    )


def pieces(path: Array) -> list[Array]:
    return np.split(path, np.flatnonzero(np.abs(np.diff(path)) > 3 * STEP) + 1)


def simplified(stroke: Array, error: float) -> Array:
    """The few points that keep within `error` of the stroke (Ramer, Douglas and Peucker)."""
    chord = stroke[-1] - stroke[0]
    away = np.abs(((stroke - stroke[0]) * np.conj(chord)).imag)
    worst = int(away.argmax())
    if away[worst] <= error * abs(chord):
        return stroke[[0, -1]]
    halves = simplified(stroke[: worst + 1], error)[:-1], simplified(stroke[worst:], error)
    return np.concatenate(halves)


def as_path(strokes: Sequence[Array]) -> Array:
    """Raises ExpressionError if the strokes are not the graph of any function."""
    inside = [points for stroke in strokes if length(points := clamped(stroke)) > STEP]
    if not any((np.abs(stroke.imag - 0.5) < 0.5).any() or np.ptp(stroke.imag) for stroke in inside):
        raise ExpressionError("No part of this is within the axes. Check their units.")
    if sum(map(length, inside)) > _MOST_INK:
        raise ExpressionError(_NOT_A_GRAPH)
    runs = [
        stroke[start : end + 1]
        for stroke in map(evenly, inside)
        for start, end in pairwise(reversals(stroke.real, _LEAN))
    ]
    kept = sorted(_without_overlaps(runs), key=lambda run: run.real.mean())
    return np.concatenate([_rightwards(kept, index) for index in range(len(kept))])


def _without_overlaps(runs: Sequence[Array]) -> list[Array]:
    """The widest run, and whatever each of the others adds to it. Specks are dropped."""
    first, *others = sorted(runs, key=lambda run: -np.ptp(run.real))
    kept, stray = [first], 0
    for run in others:
        away, covered = distances(run, np.concatenate(kept)), np.zeros(len(run), bool)
        for old in kept:
            covered |= (run.real > old.real.min() + _MARGIN) & (run.real < old.real.max() - _MARGIN)
        stray += int((covered & (away > _RETRACED)).sum())
        if stray * STEP > 0.2:
            raise ExpressionError(_NOT_A_GRAPH)
        kept += [
            piece
            for piece in pieces(run[~covered & (away > 0.02)])
            if length(piece) > 0.04 and not _is_beside(piece, kept)
        ]
    return kept


def _is_beside(piece: Array, kept: Sequence[Array]) -> bool:
    """Whether it goes over a steep line again, and so lies beside that line and not above it."""
    ink = np.concatenate(kept)
    if distances(piece, ink).max() > _RETRACED:
        return False
    return bool(ink.real.min() - 0.02 < piece.real.mean() < ink.real.max() + 0.02)


def _rightwards(runs: Sequence[Array], index: int) -> Array:
    run = runs[index]
    backwards = run[-1].real < run[0].real
    if np.ptp(run.real) < _LEAN and len(runs) > 1:
        # An upright stroke has no left end, so it is joined to its neighbour by the nearer one.
        start, end = distances(run[[0, -1]], runs[index - 1 if index else 1])
        backwards = end < start if index else start < end
    return run[::-1] if backwards else run
