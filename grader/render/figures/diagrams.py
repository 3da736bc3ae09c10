"""A diagram of named points, and of the arrows, segments, circles and angles between them."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping

import numpy as np

from grader.problems.figures import Arrow, Diagram, FigureError, Point, Segment, Track
from grader.problems.scales import Scale, Values
from grader.render.figures.drawing import CM
from grader.render.figures.plotting.canvas import DOT, STAR, Canvas
from grader.render.figures.plotting.geometry import Array, Box, arc, direction, fit, heading

_RADII = {"dot": DOT, "body": 4.6, "star": STAR, "open": 2.2, "cross": 3.2, "none": 0.0}


def draw_diagram(spec: Diagram, values: Values, canvas: Canvas) -> None:
    lengths = Scale(values)
    places = {name: _position(point, values, lengths) for name, point in spec.points.items()}
    radii = [abs(lengths.number(circle.radius)) for circle in spec.circles]
    tracks = [_track(track, values, lengths) for track in spec.paths]
    scale, box = _fit(spec, places, radii, tracks)
    at = {name: place * scale for name, place in places.items()}

    for index, region in enumerate(spec.regions):
        corners = [at[name] for name in region.corners]
        canvas.fill(corners, "pale" if index % 2 else "shade")
        middle = sum(corners) / len(corners)
        canvas.label(region.label, [middle, *((2 * middle + z) / 3 for z in corners)], 0)
    if spec.axes:
        _draw_axes(spec.axes, box, canvas)
    for circle, radius in zip(spec.circles, radii, strict=True):
        if circle.style == "filled":
            canvas.globe(at[circle.centre], radius * scale, circle.label)
        else:
            canvas.line(arc(at[circle.centre], radius * scale), circle.style)
            canvas.label_curve(circle.label, arc(at[circle.centre], radius * scale), 0.62, -1 - 1j)
    for track, path in zip(spec.paths, tracks, strict=True):
        canvas.line(path * scale, track.style)
        canvas.label_curve(track.label, path * scale, 0.7, path[int(0.7 * len(path))] or 1)
    for segment in spec.segments:
        _draw_segment(segment, at[segment.start], at[segment.to], canvas)
    for arrow in spec.arrows:
        at[arrow.name or ""] = _draw_arrow(arrow, at, spec, values, canvas)
    for corner in spec.angles:
        vertex = at[corner.at]
        first, second = at[corner.start] - vertex, at[corner.to] - vertex
        _draw_angle(vertex, first, second, corner.label, canvas)
    middle = sum(box.corners) / 2
    for name, point in spec.points.items():
        outward = direction(at[name] - middle - 1j)
        canvas.dot(at[name], point.style, _RADII[point.style], point.label, outward)


def _fit(
    spec: Diagram, places: Mapping[str, complex], radii: list[float], tracks: list[Array]
) -> tuple[float, Box]:
    """The scale at which everything fits the figure, and the box that it then fills."""
    circles = zip(spec.circles, radii, strict=True)
    rims = [places[c.centre] + r * way for c, r in circles for way in (1 + 1j, -1 - 1j)]
    extent = np.concatenate((list(places.values()), rims, [0] if spec.axes else [], *tracks))
    # Axes and arrows of a set length reach beyond the points, so they are given room.
    spare = 0.7 if spec.axes or any(arrow.to is None for arrow in spec.arrows) else 0
    scale = fit(extent, spec.height - spare, 7.5 * CM)
    return scale, Box.around(extent * scale)


def _position(point: Point, values: Values, lengths: Scale) -> complex:
    if point.at is not None:
        return lengths.position(point.at)
    return lengths.number(point.r or "0") * heading(values.pure(point.angle))


def _track(track: Track, values: Values, lengths: Scale) -> Array:
    start, end = values.pure(track.start), values.pure(track.to)
    angles = np.linspace(start, end, min(int(abs(end - start) * 30) + 60, 4000))
    radii = lengths.function(track.r, "theta", Scale.pure(values))(angles)
    if not np.isfinite(radii).all():
        raise FigureError(
            f"the path '{track.r}' is undefined or infinite at some angles",
            "Narrow its 'from' and 'to'.",
        )
    return np.asarray(radii * np.exp(1j * angles))


def _draw_axes(labels: tuple[str, str], box: Box, canvas: Canvas) -> None:
    ends = (box.left, box.right, 1), (box.bottom, box.top, 1j)
    for label, (low, high, way) in zip(labels, ends, strict=True):
        tip = max(high + 16, 30) * way
        canvas.arrow((low - 8) * way, tip, None, "thin")
        canvas.label(label, [tip], way)


def _draw_segment(segment: Segment, start: complex, end: complex, canvas: Canvas) -> None:
    if segment.style == "measure":
        canvas.measure(start, end, segment.label, 12)
    elif segment.style == "spring":
        canvas.spring(start, end)
        canvas.label_line(segment.label, start, end, 4.5)
    else:
        canvas.line([start, end], segment.style)
        canvas.label_line(segment.label, start, end)


def _draw_arrow(
    arrow: Arrow, at: Mapping[str, complex], spec: Diagram, values: Values, canvas: Canvas
) -> complex:
    """Draws the arrow and returns its tip."""
    tail = at[arrow.start]
    if arrow.to is not None:
        tip = at[arrow.to]
        short = min(_RADII[spec.points[arrow.to].style], abs(tip - tail))
        canvas.arrow(tail, tip - short * direction(tip - tail), arrow.label)
        return tip
    if arrow.along is not None:
        way = Scale(values).position(arrow.along)
    else:
        way = heading(values.pure(arrow.angle or "0"))
    # A zero vector has no direction, and gets no arrow.
    tip = tail + (direction(way) if way else 0) * values.pure(arrow.length) * CM
    canvas.arrow(tail, tip, arrow.label, "velocity")
    return tip


def _draw_angle(at: complex, first: complex, second: complex, label: str, canvas: Canvas) -> None:
    sweep = cmath.phase(direction(second) / direction(first))  # the shorter way round
    if not label and math.isclose(abs(sweep), math.pi / 2, abs_tol=1e-6):
        one, other = 6 * direction(first), 6 * direction(second)
        canvas.line([at + one, at + one + other, at + other], "thin")
    else:
        radius = min(14 if abs(sweep) > 0.6 else 26, 0.7 * min(abs(first), abs(second)))
        canvas.angle(at, cmath.phase(first), sweep, label, max(radius, 7))
