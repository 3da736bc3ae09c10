"""Tracing a function on paper, with more samples where it is steep."""

from __future__ import annotations

import numpy as np

from grader.answers.sketches.sampling import Function
from grader.render.figures.plotting.axes import Ruler
from grader.render.figures.plotting.geometry import Array, Box, clipped

_STEEP = 5.0  # a rise between two samples, in points on paper, that calls for more samples
_SPLIT = np.arange(1, 8) / 8
_MOST_SAMPLES = 6000


def trace(function: Function, xs: Array, x: Ruler, y: Ruler) -> list[Array]:
    """The visible pieces of a curve on paper, with gaps at poles and jumps."""
    ys = y.paper(function(xs))
    for _ in range(4):
        visible = np.clip(ys, -1, y.length + 1)
        steep = np.abs(np.diff(visible)) > _STEEP
        steep = np.convolve(steep, [True] * 3, "same")  # a peak between steep sides looks flat
        rough = np.flatnonzero(steep | (np.isnan(ys[1:]) != np.isnan(ys[:-1])))
        if not len(rough) or len(xs) + 7 * len(rough) > _MOST_SAMPLES:
            break
        extra = (xs[rough, None] + np.diff(xs)[rough, None] * _SPLIT).ravel()
        where = np.repeat(rough + 1, len(_SPLIT))
        xs, ys = np.insert(xs, where, extra), np.insert(ys, where, y.paper(function(extra)))
    across = x.paper(xs)
    jumps = (np.abs(np.diff(np.clip(ys, -1, y.length + 1))) > _STEEP) & (np.diff(across) < 0.002)
    points = np.insert(across + 1j * ys, np.flatnonzero(jumps) + 1, np.nan)
    return clipped(points, Box(-0.01, -0.01, x.length + 0.01, y.length + 0.01))
