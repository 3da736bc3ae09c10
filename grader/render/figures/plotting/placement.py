"""Finding room for labels.

Each label has anchor points. Candidate positions lie in rings around them, and each has a cost:
for the lines and labels that it covers, and for its distance from the anchor. The cheapest wins.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.render.figures.plotting.geometry import Array, Box, direction
from grader.render.figures.plotting.lettering import Lettering

Globe = tuple[complex, float]  # centre and radius

CELL = 1.5
_TURNS = np.exp(2j * np.pi * np.arange(16) / 16)[None, :, None]
_GAPS = np.array([2.6, 5.0, 11.0, 17.0, 26.0, 38.0])[None, None, :]
_GAP_COSTS = np.array([0.0, 1.5, 7.0, 8.0, 10.0, 13.0])[None, None, :]
_NEEDS_LEADER = 8.0


@dataclass(frozen=True)
class LabelRequest:
    """A label that is still to be placed."""

    lettering: Lettering
    anchors: Sequence[complex]  # best first
    toward: complex  # the preferred side; 0 centres it on the anchor
    clearance: float = 0  # the radius of the object at the anchor
    leader: bool = False  # prefer a leader line, since the object is very small


@dataclass(frozen=True)
class Placed:
    lettering: Lettering
    centre: complex
    leader: tuple[complex, complex] | None = None

    @property
    def corners(self) -> tuple[complex, complex]:
        half = complex(self.lettering.width, self.lettering.height) / 2
        return self.centre - half, self.centre + half


class _Ink:
    """A summed-area table: how many inked cells any rectangle covers, in constant time."""

    def __init__(self, points: Array) -> None:
        self.box = Box.around(points, 2 * CELL)
        shape = int(self.box.width / CELL) + 2, int(self.box.height / CELL) + 2
        cells = np.zeros(shape, np.int32)
        columns = ((points.real - self.box.left) / CELL).astype(int)
        rows = ((points.imag - self.box.bottom) / CELL).astype(int)
        cells[columns + 1, rows + 1] = 1
        self.sums = cells.cumsum(0, np.int32).cumsum(1, np.int32)

    def under(self, centres: Array, half: complex) -> Array:
        x, y = (centres.real - self.box.left) / CELL, (centres.imag - self.box.bottom) / CELL
        left, right = self._span(x, half.real / CELL, 0)
        bottom, top = self._span(y, half.imag / CELL, 1)
        sums = self.sums
        return np.asarray(
            sums[right, top] - sums[left, top] - sums[right, bottom] + sums[left, bottom]
        )

    def _span(self, middle: Array, half: float, axis: int) -> Array:
        ends = np.array([middle - half, middle + (half + 1)]).astype(int)
        return np.asarray(np.minimum(np.maximum(ends, 0), self.sums.shape[axis] - 1))


def place(
    requests: Sequence[LabelRequest], inked: Array, fixed: Sequence[Placed], globes: Sequence[Globe]
) -> list[Placed]:
    """The fixed labels, and a position for each of the others."""
    placed = list(fixed)
    if requests:
        ink = _Ink(inked)
        # Labels with the fewest anchors go first.
        for label in sorted(requests, key=lambda label: len(label.anchors)):
            placed.append(_best(label, ink, placed, globes))
    return placed


def _best(
    label: LabelRequest, ink: _Ink, others: Sequence[Placed], globes: Sequence[Globe]
) -> Placed:
    half = complex(label.lettering.width, label.lettering.height) / 2
    anchors = np.asarray(label.anchors, complex)[:, None, None]
    turns = _TURNS * direction(label.toward)
    # The label touches its ring with the side or the corner that faces the anchor.
    lean = np.minimum(np.maximum(1.6 * np.array([turns.real, turns.imag]), -1), 1)
    touching = anchors + turns * (label.clearance + _GAPS)
    centres = touching + (lean[0] * half.real + 1j * lean[1] * half.imag)
    cost = _GAP_COSTS + 1.1 * (1 - _TURNS.real) + 0.5 * np.arange(len(anchors))[:, None, None]
    if not label.toward:  # make one candidate the anchor itself, and favour it
        centres[:, 8, 0] = anchors[:, 0, 0]
        cost[:, 8, 0] -= 9
        cost[:, :, :2] += 4
    if label.leader:
        cost[:, :, :2] += 12
    covered = ink.under(centres, half + (0.8 + 0.8j))
    cost += np.where(covered, 14 + covered, 0)
    # A label that lies on a body would be taken for the body's name.
    for centre, radius in globes if label.toward else ():
        cost += 9 * (np.abs(centres - centre) < radius)
    if others:
        apart = centres[..., None] - np.array([other.centre for other in others])
        sizes = np.array([(other.lettering.width, other.lettering.height) for other in others]) / 2
        beside = np.abs(apart.real) < sizes[:, 0] + (half.real + 3.5)
        cost += 200 * (beside & (np.abs(apart.imag) < sizes[:, 1] + (half.imag + 2))).sum(-1)
    # Making the figure taller costs a little, since it takes room on the page.
    cost += 0.06 * np.maximum(centres.imag + half.imag - ink.box.top, 0)
    cost += 0.06 * np.maximum(ink.box.bottom - centres.imag + half.imag, 0)
    anchor, turn, ring = np.unravel_index(cost.argmin(), cost.shape)
    leader = None
    if _GAPS[0, 0, ring] > _NEEDS_LEADER:
        outward = turns[0, turn, 0]
        start = anchors[anchor, 0, 0] + outward * label.clearance
        leader = start, touching[anchor, turn, ring] - 1.5 * outward
    return Placed(label.lettering, complex(centres[anchor, turn, ring]), leader)
