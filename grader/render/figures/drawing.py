"""What drawing a figure gives: a picture."""

from __future__ import annotations

from dataclasses import dataclass

SVG = "image/svg+xml"
CM = 72 / 2.54  # in points


@dataclass(frozen=True)
class Drawing:
    data: bytes
    media_type: str
    width_cm: float
    view_box: tuple[float, ...] = ()  # of a drawn figure, in points
