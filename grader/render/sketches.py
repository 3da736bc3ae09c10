"""The pictures of a sketch: empty axes, the true curve, and a student's curve."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

from grader.render.figures.drawing import CM, Drawing

if TYPE_CHECKING:
    from grader.answers.sketches.curves import Curve
    from grader.problems import Variant

_WIDTH, _HEIGHT = 8.6 * CM, 6 * CM


@dataclass(frozen=True)
class Pad:
    """What the site's script needs to turn a place on the picture into a typed point."""

    view_box: tuple[float, ...]
    width: float
    height: float
    x: tuple[float, float, bool]  # the two ends, and whether the scale is logarithmic
    y: tuple[float, float, bool]


def pad_of(curve: Curve, empty: Drawing) -> Pad:
    x, y = ((*axis.ends, axis.log and axis.numbered) for axis in (curve.axes.x, curve.axes.y))
    return Pad(empty.view_box, _WIDTH, _HEIGHT, x, y)


@lru_cache(maxsize=128)
def draw_sketch(
    variant: Variant, part: str, decimal: str, solution: bool = False, response: str = ""
) -> Drawing:
    """Raises ExpressionError if there is a response and it is not a list of points."""
    from grader.answers.sketches.points import read_points
    from grader.render.figures.plotting.axes import Ruler, draw_axes
    from grader.render.figures.plotting.canvas import Canvas
    from grader.render.figures.plotting.geometry import Box, clipped

    curve, canvas = variant.question(part).curve, Canvas(variant, decimal)
    assert curve is not None
    x, y = (
        Ruler(axis.low, axis.high, length, axis.log, axis.unit, axis.label)
        for axis, length in ((curve.axes.x, _WIDTH), (curve.axes.y, _HEIGHT))
    )
    draw_axes(x, y, bool(x.unit or y.unit), canvas)
    drawn = curve.axes.placed(read_points(response)) if response else []
    lines = [(stroke, "bold") for stroke in curve.strokes] if solution else []
    lines += [(stroke, "student" if solution else "velocity") for stroke in drawn]
    for stroke, style in lines:
        for piece in clipped(stroke, Box(-0.01, -0.01, 1.01, 1.01)):
            canvas.line(piece.real * _WIDTH + 1j * piece.imag * _HEIGHT, style)
    return canvas.finish()
