"""A sketch as text: `(0.4, 0.9), (0.6, -0.3) | (2, 1), (3, 0.5)`, with a bar between strokes."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from grader.answers.notation.normalize import normalize
from grader.answers.quantities.measure import Setting
from grader.answers.quantities.reading import read_measure
from grader.answers.sketches.axes import Axes, Axis, Point, Strokes
from grader.answers.sketches.sampling import Array
from grader.answers.units.parser import NO_UNIT
from grader.answers.verdict import MAX_LONG_LENGTH, ExpressionError, check_length

_POINT = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_BETWEEN = re.compile(r"[\s,;|.()\[\]{}]*")
_HOW = "Give points along the curve, like (1, 0.5), (2, -0.3), (4, -0.1)."


def read_points(text: str) -> Strokes:
    check_length(text, "A sketch", MAX_LONG_LENGTH)
    pieces = _POINT.split(text)
    gaps, points = pieces[::2], [_point(piece) for piece in pieces[1::2]]
    for gap in gaps:
        if not _BETWEEN.fullmatch(gap):
            raise ExpressionError(f"'{gap.strip(' ,;')[:30]}' is not a point. {_HOW}")
    # A semicolon or a new line also ends a stroke, unless it is what separates the points.
    gaps = [re.sub(r",\s*", "", gap) for gap in gaps]  # after a comma, a line only wraps
    strokes = _split(points, gaps, "|")
    for marks in ("|;", "|\n", "|;\n"):
        finer = _split(points, gaps, marks)
        if len(finer) > len(strokes) and min(map(len, finer)) > 1:
            strokes = finer
    if not any(len(set(stroke)) > 1 for stroke in strokes):
        raise ExpressionError(f"A curve needs two points or more. {_HOW}")
    return tuple(stroke for stroke in strokes if len(set(stroke)) > 1)


def write_points(strokes: Sequence[Array], axes: Axes) -> str:
    """Strokes in the unit square, as a student would type them."""
    written = []
    for stroke in strokes:
        xs, ys = _numbers(axes.x, stroke.real), _numbers(axes.y, stroke.imag)
        written.append(", ".join(f"({x}, {y})" for x, y in zip(xs, ys, strict=True)))
    return " | ".join(written)


def _numbers(axis: Axis, shares: Array) -> list[str]:
    """Each to a thousandth of the axis."""
    low, high = axis.ends
    if axis.log and axis.numbered:
        return [f"{number:.4g}" for number in axis.typed(shares).tolist()]
    places = 3 - math.floor(math.log10(high - low))
    return [f"{round(number, places) + 0:.10g}" for number in axis.typed(shares).tolist()]


def _split(points: Sequence[Point], gaps: Sequence[str], marks: str) -> list[tuple[Point, ...]]:
    starts = [at for at in range(len(points)) if not at or not set(marks).isdisjoint(gaps[at])]
    return [tuple(points[a:b]) for a, b in zip(starts, [*starts[1:], None], strict=False)]


def _point(text: str) -> Point:
    # Beside a decimal comma the numbers are separated by a semicolon, or by a comma and a space.
    for separator in (";", r",\s", ",", r"\s+"):
        if len(numbers := re.split(separator, text.strip())) == 2:
            x, y = (_number(number.replace(",", "."), text) for number in numbers)
            return x, y
    raise ExpressionError(f"({text[:30]}) is not a pair of numbers. {_HOW}")


def _number(text: str, point: str) -> float:
    try:
        measure = read_measure(normalize(text, "quantity"), Setting(NO_UNIT))
    except ExpressionError:
        measure = None
    if measure is None or measure.unit.terms or abs(measure.value) > 10**150:
        raise ExpressionError(
            f"({point[:30]}) is not a pair of numbers. Use the units of the axes, and leave "
            "their names out."
        )
    return float(measure.value)
