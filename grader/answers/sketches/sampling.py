"""Sampling a function for a graph or a sketch: its extrema, its crossings and its range."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Function = Callable[[Array], Array]


def samples(low: float, high: float, log: bool) -> Array:
    return np.geomspace(low, high, 201) if log else np.linspace(low, high, 201)


def extrema(function: Function, xs: Array) -> list[tuple[float, float, bool]]:
    """The smooth minima and maxima, as (x, y, is a minimum). Poles and jumps are left out."""
    ys = function(xs)
    rise = np.diff(ys)
    moving = np.flatnonzero(np.abs(rise) > 1e-11 * np.abs(ys[1:]))
    found = []
    for k in np.flatnonzero(np.diff(np.sign(rise[moving])))[:12]:
        low, high, sign = xs[moving[k]], xs[moving[k + 1] + 1], np.sign(rise[moving[k + 1]])
        spreads = []
        for _ in range(2):
            near = np.linspace(low, high, 41)
            values = function(near)
            best = min(max(int(np.argmin(sign * values)), 1), 39)
            low, high = near[best - 1], near[best + 1]
            spreads.append(np.ptp(values))
        # On zooming in, an extremum flattens, while a pole or a jump does not.
        if spreads[1] < 0.2 * spreads[0]:
            found.append((float(near[best]), float(values[best]), bool(sign > 0)))
    return found


def crossings(function: Function, xs: Array, level: float) -> list[float]:
    """Where the function passes through a level."""
    ys = function(xs) - level
    found = []
    for k in np.flatnonzero(np.isfinite(ys[1:] + ys[:-1]) & ((ys[1:] > 0) != (ys[:-1] > 0)))[:12]:
        near = np.linspace(xs[k], xs[k + 1], 65)
        values = function(near) - level
        at = int(np.argmax((values[1:] > 0) != (values[:-1] > 0)))
        step = values[at + 1] - values[at]
        if abs(step) < 0.7 * abs(ys[k + 1] - ys[k]):
            found.append(float(near[at] - values[at] / step * (near[1] - near[0])))
    return found


def heights(function: Function, xs: Array, log: bool) -> list[float]:
    """Values that the y axis must cover: the function's range, less the spikes at its poles."""
    ys = function(xs)
    ys = np.sort(ys[np.isfinite(ys) & ((ys > 0) | (not log))])
    if not len(ys):
        return []
    low, high = ys[0], ys[-1]
    lower, upper = ys[len(ys) // 12], ys[-1 - len(ys) // 12]
    spread = upper - lower
    if log or not spread or max(high - upper, lower - low) <= 3 * spread:
        return [low, high]
    turning = [y for _, y, _ in extrema(function, xs)]
    return [max(low, lower - spread), min(high, upper + spread), *turning]
