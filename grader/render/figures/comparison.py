"""The orbit that was asked for, beside the one that a student's answer gives."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from grader.render.figures.drawing import CM
from grader.render.figures.plotting.canvas import Canvas
from grader.render.figures.plotting.geometry import Array, Box, clipped, fit, spaced

_MARGIN = 1.5  # the margin in which the student's orbit is drawn, in sizes of the asked orbit


def orbit_comparison_svg(asked_xy: ArrayLike, student_xy: ArrayLike) -> str:
    """Two orbits about the origin, with a legend. Each is rows of (x, y), in the same unit."""
    canvas = Canvas()
    asked, student = _points(asked_xy), _points(student_xy)
    frame = np.concatenate((asked, [0]))
    box = Box.around(frame)
    window = Box.around(frame, _MARGIN * max(box.width, box.height))
    pieces = clipped(student, window) if len(student) else []
    scale = fit(np.concatenate((frame, *pieces)), 6, 9 * CM)
    paths = [(asked, "bold")] if len(asked) else []
    for path, style in paths + [(piece, "student") for piece in pieces]:
        canvas.line(_thinned(path * scale), style)
    canvas.dot(0, "star", min(4, max(1.5, np.abs(asked).min(initial=np.inf) * scale / 2)))
    for start in asked[:1]:
        canvas.dot(start * scale)

    box = Box.around(np.concatenate((frame, *pieces)) * scale)
    yours = "With your answer" if window.holds(student).all() else "With your answer (runs off)"
    for row, (style, text) in enumerate((("bold", "The orbit asked for"), ("student", yours))):
        left = complex(box.left + box.width / 2 - 55, box.bottom - 16 - 13 * row)
        canvas.line([left, left + 22], style)
        canvas.write(text, left + 28, 1)
    return canvas.finish().data.decode()


def _points(xy: ArrayLike) -> Array:
    rows = np.asarray(xy, float).reshape(-1, 2)
    rows = rows[np.isfinite(rows).all(axis=1)]
    return np.asarray(rows[:, 0] + 1j * rows[:, 1])


def _thinned(path: Array) -> Array:
    even = spaced(path, 1.5)
    return even if len(even) < len(path) else path
