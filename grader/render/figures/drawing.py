"""What drawing a figure gives: a picture, or the reason that there is none."""

from __future__ import annotations

from dataclasses import dataclass

from grader.errors import InvalidValue

SVG = "image/svg+xml"
CM = 72 / 2.54  # in points


@dataclass(frozen=True)
class Drawing:
    data: bytes
    media_type: str
    width_cm: float


class FigureError(InvalidValue):
    """A figure that cannot be drawn. `draw_figure` adds the place in the problem file."""
