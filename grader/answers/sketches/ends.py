"""How a curve behaves at one end: whether it levels off or steepens, and where it stops."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.answers.sketches.curves import Shape
from grader.answers.sketches.sampling import Array


@dataclass(frozen=True, eq=False)
class End:
    """The stretch from the outermost turn to the end of the curve, in that order."""

    points: Array

    @classmethod
    def of(cls, shape: Shape, turns: Sequence[int], right: bool) -> End:
        return cls(shape.path[turns[-2] :] if right else shape.path[turns[1] :: -1])

    @property
    def tip(self) -> complex:
        return complex(self.points[-1])

    @property
    def way(self) -> int:
        return 1 if self.tip.imag > self.points[0].imag else -1

    @property
    def height(self) -> float:
        return float(abs(self.tip.imag - self.points[0].imag))

    @property
    def width(self) -> float:
        return float(np.ptp(self.points.real))

    def _outward(self) -> tuple[Array, Array]:
        """The shares of the width and of the height that have been covered at each point."""
        moved = self.points - self.points[0]
        across = np.maximum.accumulate(np.abs(moved.real)) / max(self.width, 1e-9)
        return across, moved.imag * self.way / max(self.height, 1e-9)

    @property
    def bend(self) -> float:
        """The share of the enclosing box that is not under the stretch. A straight one has 0.5."""
        across, up = self._outward()
        return float(1 - (np.diff(across) * (up[1:] + up[:-1]) / 2).sum())

    @property
    def slope(self) -> float:
        """The steepness of the last piece."""
        piece = self.points[-1] - self.points[max(len(self.points) - 30, 0)]
        return float(abs(piece.imag) / max(abs(piece.real), 1e-9))

    @property
    def flattening(self) -> float:
        """The slope of the last third over the mean slope."""
        across, up = self._outward()
        grid = np.linspace(2 / 3, 1, 20)
        return float(np.polyfit(grid, np.interp(grid, across, up), 1)[0])

    @property
    def lingering(self) -> float:
        """How much wider the outermost quarter of the height is than the next quarter."""
        across, up = self._outward()
        half, most = np.interp([0.5, 0.75], np.maximum.accumulate(up), across)
        return float((1 - most) - (most - half))

    def bends_like(self, drawn: End, strictly: bool) -> bool:
        """`strictly` is for a curve with no turns, which has only its bend to be known by."""
        if self.flattening < (0.4 if self.bend < 0.4 else 0.3):  # it levels off
            return drawn.flattening < 0.62 or (drawn.bend < 0.45 and drawn.flattening < 0.8)
        if not strictly:
            # A wall may be drawn straight, but not levelling off.
            return self.bend < 0.6 or drawn.width < 0.15 or drawn.flattening > 0.7
        if self.lingering < -0.005 and drawn.lingering > 0.055:
            return False  # a flat start, such as a bell's, where the curve starts at its steepest
        if self.lingering > 0.08 and drawn.lingering < 0:
            return False
        true, own = np.clip([self.bend, drawn.bend], 1 / 3, 2 / 3)
        return bool(abs(true - own) < 0.11)

    def differs_at_axis(self, drawn: End, has_pole: bool) -> bool:
        """Whether one has a pole at the vertical axis, where the other meets that axis."""
        if has_pole:
            meets = drawn.tip.real < 0.02 and abs(drawn.tip.imag - 0.5) < 0.42
            return meets and drawn.slope < min(4, 0.7 * self.slope)
        steep = drawn.slope > max(4.5, 1.5 * self.slope)
        return self.tip.real < 0.01 and drawn.tip.real > 0.03 and steep

    def stops_like(self, drawn: End, zero: float, tends_to_zero: bool) -> bool:
        """Whether both end at zero, or both clear of it, for their own heights."""
        true, own = (
            abs(end.tip.imag - zero) / max(np.abs(end.points.imag - zero).max(), 1e-9)
            for end in (self, drawn)
        )
        if tends_to_zero or true < 0.05:
            return bool(own < true + 0.22 or abs(drawn.tip.imag - zero) < 0.05)
        return bool(true < 0.2 or own > 0.4 * true)
