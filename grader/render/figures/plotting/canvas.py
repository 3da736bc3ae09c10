"""A sheet to draw on, measured in points. It grows to hold whatever is drawn."""

from __future__ import annotations

import numpy as np

from grader.problems import Variant
from grader.problems.figures import FigureError
from grader.render.figures.drawing import CM, SVG, Drawing
from grader.render.figures.plotting.geometry import (
    Array,
    Box,
    Points,
    arc,
    direction,
    heading,
    spaced,
)
from grader.render.figures.plotting.lettering import Lettering, letter
from grader.render.figures.plotting.placement import CELL, Globe, LabelRequest, Placed, place
from grader.render.prose import Typesetter
from grader.render.templates import environment

DOT = 2.3
STAR = 4.2
_HEAD = np.array([0, -6.4 + 2.2j, -5.1, -6.4 - 2.2j, 0])
_DISC = np.array([r * heading(k * np.pi / 8) for r in (1, 0.55) for k in range(16)] + [0])
_LABEL_FRACTIONS = (0.5, 0.6, 0.4, 0.7, 0.3)
_SHORT_LINE = 11
_LARGEST = 40 * CM
_PAGE_WIDTH = 16.0


class Canvas:
    """Styles are named here and defined in templates/svg/figure.svg."""

    def __init__(self, variant: Variant | None = None, decimal: str = "point") -> None:
        self._typesetter = Typesetter("typst", variant, decimal)
        self.opaque_labels = False  # whether labels hide what is behind them, such as a grid
        self._fills: list[tuple[str, str]] = []
        self._lines: list[tuple[str, str]] = []
        self._dots: list[tuple[str, float, float, float]] = []
        self._ink: list[Array] = []  # points on all that is drawn, for labels to avoid
        self._requests: list[LabelRequest] = []
        self._globes: list[Globe] = []
        self._fixed: list[Placed] = []

    def letter(self, markdown: str) -> Lettering:
        return letter(markdown, self._typesetter)

    def line(self, points: Points, style: str) -> None:
        z = np.asarray(points, complex)
        if not np.abs(z).max() < _LARGEST * 100:
            raise FigureError("its numbers are too extreme to draw")
        self._lines.append((style, _path(z)))
        self._ink.append(spaced(z, CELL))

    def rules(self, ends: list[tuple[complex, complex]], style: str) -> None:
        """Many short or faint lines, which labels need not avoid."""
        if ends:
            numbers = [n for pair in ends for z in pair for n in (z.real, -z.imag)]
            self._lines.append((style, "M%.2f %.2f %.2f %.2f" * len(ends) % tuple(numbers)))

    def fill(self, points: Points, style: str) -> None:
        z = np.asarray(points, complex)
        self._fills.append((style, _path(z) + "Z"))
        self._ink.append(z)

    def dot(
        self,
        at: complex,
        style: str = "dot",
        radius: float = DOT,
        label: str | None = None,
        toward: complex = 1 + 1j,
    ) -> None:
        self._dots.append((style, round(at.real, 2), round(-at.imag, 2), round(radius, 2)))
        self._ink.append(at + radius * _DISC)
        self.label(label, [at], toward, radius, leader=style == "star" and radius < 3)

    def globe(self, at: complex, radius: float, label: str | None) -> None:
        """A body drawn to scale, with its label inside if there is room."""
        outline = arc(at, max(radius, 1.5))
        self._globes.append((at, radius))
        self.fill(outline, "globe")
        self.line(outline, "thin")
        if label and self.letter(label).width < 1.7 * radius - 4:
            self.label(label, [at + radius * shift for shift in (0, 0.4j, -0.4j)], 0)
        else:
            self.label(label, [at], -1j, radius)

    def arrowhead(self, tip: complex, along: complex, style: str, size: float = 1) -> None:
        outline = tip + direction(along) * size * _HEAD
        self._lines.append((f"{style}-head", _path(outline)))
        self._ink.append(outline)

    def mark_direction(self, path: Array, share: float) -> None:
        """An arrowhead part of the way along a path, to show the sense of the motion."""
        even = spaced(path, 3)
        at = min(int(share * len(even)), len(even) - 2)
        along = direction(even[at + 1] - even[max(at - 1, 0)])
        self.arrowhead(even[at] + 4 * along, along, "bold", 1.15)

    def arrow(self, tail: complex, tip: complex, label: str | None, style: str = "vector") -> None:
        along, size = direction(tip - tail), min(1, abs(tip - tail) / 8)
        self.line([tail, tip - 4 * size * along], style)
        self.arrowhead(tip, along, style, size)
        if style == "velocity":
            self.label(label, [tip, tip - 4 * along, (tip + tail) / 2], along * (1 - 0.6j))
        else:
            self.label_line(label, tail, tip)

    def measure(self, start: complex, end: complex, label: str | None, offset: float = 0) -> None:
        """A dimension line, moved `offset` to the left of the way from start to end."""
        along = direction(end - start)
        shift = 1j * along * offset
        if offset:
            for foot in (start, end):
                self.line([foot, foot + shift + 3 * direction(shift)], "guide")
        start, end = start + shift, end + shift
        size = min(0.8, abs(end - start) / 16)
        self.line([start + 3 * size * along, end - 3 * size * along], "thin")
        if size > 0.4:
            self.arrowhead(start, -along, "thin", size)
            self.arrowhead(end, along, "thin", size)
        self.label_line(label, *((start, end) if offset >= 0 else (end, start)))

    def spring(self, start: complex, end: complex) -> None:
        length = abs(end - start)
        lead, coils = min(14, length / 4), max(3, int(length / 14))
        turn = np.linspace(0, (2 * coils + 1) * np.pi, 16 * coils)
        coil = lead + 3 + turn / turn[-1] * (length - 2 * lead - 6) - 3 * np.cos(turn)
        wire = np.concatenate(([0], coil + 4.5j * np.sin(turn), [length]))
        self.line(start + direction(end - start) * wire, "thin")

    def angle(
        self, at: complex, start: float, sweep: float, label: str | None, radius: float = 14
    ) -> None:
        curve = arc(0, radius, start, sweep)
        if abs(sweep) > 6:  # a spiral, so that more than a turn can be seen
            curve *= np.linspace(0.7, 1.2, len(curve))
        self.line(at + curve, "thin")
        anchors = [at + radius * heading(start + sweep * share) for share in _LABEL_FRACTIONS[:3]]
        self.label(label, anchors, heading(start + sweep / 2))

    def label(
        self,
        text: str | None,
        anchors: Points,
        toward: complex,
        clearance: float = 0,
        *,
        leader: bool = False,
    ) -> None:
        if text:
            request = LabelRequest(self.letter(text), list(anchors), toward, clearance, leader)
            self._requests.append(request)

    def label_sector(self, text: str, anchors: Points, room: float, rim: complex) -> None:
        """Label a sector: inside if the text fits in `room`, else just outside it at `rim`."""
        if text and max(self.letter(text).width, self.letter(text).height) + 5 > room:
            self.label(text, [rim], rim)
        else:
            self.label(text, anchors, 0)

    def label_line(
        self, text: str | None, start: complex, end: complex, clearance: float = 0
    ) -> None:
        """Label a straight line, on its left if there is room."""
        anchors = [start + share * (end - start) for share in _LABEL_FRACTIONS]
        short = abs(end - start) < _SHORT_LINE
        left = 1j * direction(end - start)
        self.label(text, anchors[:1] if short else anchors, left, clearance, leader=short)

    def label_curve(self, text: str | None, path: Array, share: float, toward: complex) -> None:
        """Label a curve, near the given fraction of its length."""
        if text:
            even = spaced(path, 4)
            shares = np.clip(share + np.array([0, -1, 1, -2, 2, -3, 3, -5, -7]) * 0.07, 0, 1)
            self.label(text, even[(shares * (len(even) - 1)).astype(int)], toward)

    def write(self, text: str, at: complex, side: complex, size: float = 1) -> None:
        """Text in a fixed place: to the right of `at` if side is 1, above it if 1j, and so on."""
        lettering = self.letter(text).scaled(size)
        shift = complex(side.real * lettering.width, side.imag * lettering.height) / 2
        self._fixed.append(Placed(lettering, at + shift))

    def finish(self) -> Drawing:
        ink = np.concatenate(self._ink)
        if max(Box.around(ink).width, Box.around(ink).height) > _LARGEST:
            raise FigureError("it is larger than a page", "Shorten its arrows.")
        labels = place(self._requests, ink, self._fixed, self._globes)
        self.rules([label.leader for label in labels if label.leader], "leader")
        corners = [corner for label in labels for corner in label.corners]
        box = Box.around(np.concatenate((ink, corners)), 2.5)
        template = environment().get_template("svg/figure.svg")
        view = tuple(round(float(n), 2) for n in (box.left, -box.top, box.width, box.height))
        svg = template.render(
            box=view,
            fills=self._fills,
            lines=self._lines,
            dots=sorted(self._dots, key=lambda dot: (dot[0] == "cross", -dot[3])),
            labels=[_label_row(label) for label in labels],
            glyphs=sorted({glyph for label in labels for glyph in label.lettering.glyphs}),
            backed=self.opaque_labels,
        )
        return Drawing(svg.encode(), SVG, min(round(float(box.width) / CM, 3), _PAGE_WIDTH), view)


def _label_row(label: Placed) -> tuple[object, ...]:
    lettering, (low, high) = label.lettering, label.corners
    numbers = low.real, -high.imag, lettering.width, lettering.height, lettering.size
    return *(round(n, 2) for n in numbers), lettering.markup


def _path(points: Array) -> str:
    numbers = np.conj(points).astype(complex).view(float).tolist()
    return "M" + ("%.2f %.2f " * len(points) % tuple(numbers))[:-1]
