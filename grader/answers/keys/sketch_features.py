"""The features of the true curve, and whether a sketch has each of them.

Sizes are shares of the axes. A feature of the true curve that is fainter than `PLAIN` may be drawn
or left out, and a wobble in the sketch may be taken for a feature or for a shaky hand. So both are
read at several levels of detail, and they have the same shape if any two readings agree.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.sketches.axes import LEAST_WIDTH
from grader.answers.sketches.curves import PLAIN, Curve, Shape
from grader.answers.sketches.ends import End
from grader.answers.sketches.strokes import STEP, distances

_TRUE_DETAIL = tuple(np.geomspace(PLAIN, 0.003, 10))
_SWINGS = tuple(np.geomspace(0.07, 0.025, 5))  # the wobbles that a hand may or may not have meant
_OVERSHOOTS = (0.04, 0.025, 0.012)  # the same for the distance from zero
_EXACT = (0.008, 0.002)  # a few typed points have no wobble
_NEAR = 0.1  # how far a feature may be from its place on numbered axes


class Feature(NamedTuple):
    found: bool
    hint: Hint


class Comparison:
    """One sketch beside the true curve."""

    def __init__(self, curve: Curve, drawn: Shape) -> None:
        self.curve, self.true, self.as_drawn = curve, curve.shape, drawn
        self.x, self.y = curve.axes.x, curve.axes.y
        self.drawn = drawn if self.y.numbered else _enlarged(drawn, self.true)
        # Without numbers along x, nothing says how many cycles to draw.
        self.any_cycles = not self.x.numbered and self._oscillates()
        ours, theirs, self.same_ways = self._agreement(Shape.ways, _SWINGS)
        self.turns, self.drawn_turns = self.true.turns(ours), self.drawn.turns(theirs)
        self.ways, self.drawn_ways = self.true.ways(ours), self.drawn.ways(theirs)
        if self.any_cycles and self.same_ways:
            # Any number of cycles will do, but a random wavy line will not.
            allowed = _unevenness(self.true, self.turns) + 0.7
            self.same_ways = _unevenness(self.drawn, self.drawn_turns) < allowed

    def features(self) -> list[Feature]:
        """In the order in which a student is told of them."""
        return [
            *self._extent(),
            *self._signs(),
            *self._turns(),
            *self._ends(),
            *self._swings(),
            *self._places(),
        ]

    @property
    def extra_turns(self) -> int:
        """A wavy line has every rise and fall somewhere, so each spare one costs a feature."""
        return 0 if self.same_ways else max(0, len(self.drawn_ways) - max(len(self.ways), 1))

    def _oscillates(self) -> bool:
        inner = self.true.path[self.true.turns(PLAIN)[1:-1]]
        if len(inner) < 3 or any(map(self.curve.is_off, inner)):
            return False
        # A double well has three turns too, but its sides rise above them.
        return len(inner) > 3 or bool(np.ptp(self.true.path.imag) < 1.5 * np.ptp(inner.imag))

    def _agreement(
        self, read: Callable[[Shape, float], tuple[int, ...]], levels: tuple[float, ...]
    ) -> tuple[float, float, bool]:
        """The levels of detail at which the two readings agree, and whether there are any."""
        ours = {level: read(self.true, level) for level in _TRUE_DETAIL}
        exact = _EXACT if self.drawn.sparse else ()
        theirs = {level: read(self.drawn, level) for level in (*levels, *exact)}
        for (a, true), (b, drawn) in product(ours.items(), theirs.items()):
            if true == drawn or (self.any_cycles and len(true) > 2 and true[:3] == drawn[:3]):
                return a, b, True
        return PLAIN, levels[1], False

    def _extent(self) -> Iterator[Feature]:
        """Only as a fault: a line that is merely long enough earns nothing."""
        true, drawn = self.true.path.real, self.drawn.path.real
        if self.x.numbered:
            across = np.linspace(true.min(), true.max(), 50)
            across = across[distances(across, true) < 2 * STEP]
            short = np.mean(distances(across, drawn) > 0.04) > 0.25
        else:
            gap = np.diff(drawn).max() - np.diff(true).max()
            short = np.ptp(drawn) < LEAST_WIDTH * np.ptp(true) or gap > 0.3
        if short:
            yield Feature(False, diagnoses.SKETCH_SHORT)

    def _signs(self) -> Iterator[Feature]:
        if self.y.zero is None or not 0.02 < self.y.zero < 0.98:
            return
        # A point is placed with more care than a stroke is drawn.
        overshoots = _OVERSHOOTS[1:] if self.drawn.sparse else _OVERSHOOTS
        ours, theirs, same = self._agreement(Shape.signs, overshoots)
        true, drawn = self.true.signs(ours), self.drawn.signs(theirs)
        yield Feature(same or true[:1] == drawn[:1], diagnoses.SKETCH_SIGN)
        if len(true) > 1 or not same:
            hint = (
                diagnoses.CROSSING_MISSING if len(drawn) < len(true) else diagnoses.CROSSING_EXTRA
            )
            yield Feature(same, diagnoses.SKETCH_SIGN if len(drawn) == len(true) else hint)
        if self.x.numbered and len(true) > 1:
            # A shallow crossing has no sharp place, so each is a stretch that is near zero.
            pairs = zip(self.true.crossings(ours), self.drawn.crossings(theirs), strict=False)
            near = all(a - 0.8 * _NEAR < d and c < b + 0.8 * _NEAR for (a, b), (c, d) in pairs)
            yield Feature(same and near, diagnoses.CROSSING_PLACE)

    def _turns(self) -> Iterator[Feature]:
        starts_right = self.ways[:1] == self.drawn_ways[:1]
        yield Feature(starts_right, diagnoses.SKETCH_SLOPE)
        # If the sketch starts the wrong way, its first turn is not the curve's first.
        drawn = self.drawn_turns[1 if starts_right else 2 : -1]
        for count, index in enumerate(self.turns[1:-1][: 2 if self.any_cycles else None]):
            point, way = complex(self.true.path[index]), self.ways[count]
            name = "maximum" if way > 0 else "minimum"
            at = drawn[count] if count < len(drawn) else None
            if self.curve.is_off(point):
                yield Feature(at is not None and self._runs_off(at, way), diagnoses.POLE_MISSING)
            elif at is not None and self._is_pole(at, way) and len(self.curve.strokes) == 1:
                yield Feature(False, diagnoses.POLE_EXTRA)
            else:
                found = at is not None and self._is_marked(count, at)
                yield Feature(found, diagnoses.EXTREMUM_MISSING.about(name))
            if self.x.numbered or self.y.numbered:
                near = at is not None and self._is_near(point, complex(self.drawn.path[at]))
                place = "pole" if self.curve.is_off(point) else name
                yield Feature(near, diagnoses.FEATURE_PLACE.about(place))
        if not self.same_ways:
            yield Feature(False, diagnoses.EXTREMUM_EXTRA)

    def _reach(self, index: int, way: int) -> float:
        """How far the sketch is from the top edge, or with a `way` of -1 from the bottom."""
        return float(abs(self.as_drawn.path[index].imag - (way > 0)))

    def _gap(self, index: int) -> float:
        """How far the pen moved while it was lifted near this point."""
        around = self.as_drawn.path[max(index - 8, 0) : index + 9]
        return float(np.abs(np.diff(around)).max())

    def _runs_off(self, index: int, way: int) -> bool:
        reach = self._reach(index, way)
        return self._gap(index) > 3 * STEP or reach < (0.15 if self.drawn.sparse else 0.03)

    def _is_pole(self, index: int, way: int) -> bool:
        if self._reach(index, way) < 0.06:
            return self._gap(index) > 3 * STEP
        # Short of the edge, it takes two steep branches with a clear gap between them.
        around = self.as_drawn.path[max(index - 20, 0) : index + 21]
        steps = np.diff(around)
        steps = steps[np.abs(steps) < 3 * STEP]
        is_steep = np.abs(steps.imag).sum() > 3 * np.abs(steps.real).sum()
        return bool(is_steep) and self._gap(index) > 0.05

    def _is_marked(self, count: int, at: int) -> bool:
        """Whether a turn is more than a wobble, for the size of the true curve's `count`th."""
        place = self.drawn_turns.index(at)
        true = np.abs(np.diff(self.true.path.imag[self.turns[count : count + 3]]))
        drawn = np.abs(np.diff(self.drawn.path.imag[self.drawn_turns[place - 1 : place + 2]]))
        return self.drawn.sparse or bool(drawn.min() > 0.2 * true.min())

    def _is_near(self, true: complex, drawn: complex) -> bool:
        is_off = self.curve.is_off(true)
        if self.y.numbered and abs(true.imag - drawn.imag) > (2.5 if is_off else 1) * _NEAR:
            return False
        if not self.x.numbered or abs(true.real - drawn.real) <= _NEAR:
            return True
        # Anywhere on a broad, flat top will do, and anywhere that the curve is off the axes.
        heights = [self.curve.height(x) for x in np.linspace(true.real, drawn.real, 9)]
        return bool(np.abs(np.clip(heights, 0, 1) - true.imag).max() < 0.04)

    def _ends(self) -> Iterator[Feature]:
        if self.any_cycles:
            return
        for right in (False, True):
            true = End.of(self.true, self.turns, right)
            drawn = End.of(self.drawn, self.drawn_turns, right)
            found = true.height < 2 * PLAIN or self._ends_alike(true, drawn, right)
            if true.height >= 2 * PLAIN or not self.ways:
                yield Feature(found, diagnoses.SKETCH_END.about("right" if right else "left"))

    def _ends_alike(self, true: End, drawn: End, right: bool) -> bool:
        if drawn.way != true.way:
            return False
        # The last stretch of an oscillation may stop at any phase.
        if len(self.ways) > 4:
            return True
        if self.x.numbered and self.y.numbered and self._follows(true, drawn):
            return True
        is_off, alone = self.curve.is_off(true.tip), len(self.ways) == 1
        if not true.bends_like(drawn, strictly=alone):
            return False
        has_pole = is_off and abs(self.curve.height(0)) > 5
        if not right and self.x.zero == 0 and true.differs_at_axis(drawn, has_pole):
            return False
        if self.y.numbered:
            return is_off or self.x.numbered or abs(true.tip.imag - drawn.tip.imag) < 1.5 * _NEAR
        if is_off or self.y.zero is None:
            return True
        return true.stops_like(drawn, self.y.zero, self.curve.tends_to_zero(right))

    def _follows(self, true: End, drawn: End) -> bool:
        """Whether the stretch keeps so close to the true one that its bend is beside the point."""
        reaches = abs(true.tip - drawn.tip) < 2 * _NEAR
        return bool(reaches and distances(drawn.points, self.true.path).max() < 0.04)

    def _swings(self) -> Iterator[Feature]:
        """Whether an oscillation dies away, keeps its size or grows."""
        if not self._oscillates():
            return
        true, drawn = _growth(self.true, self.turns), _growth(self.drawn, self.drawn_turns)
        if drawn is None or true is None:
            found = drawn is not None or self.same_ways
        elif abs(true) > np.log(1.8):
            found = drawn * np.sign(true) > np.log(1.2)
        else:
            # Beats end as large as they began, and differ from a steady swing in between.
            least = _variation(self.true, self.turns) / 2 - 0.1
            found = abs(drawn - true) < np.log(1.7)
            found = found and _variation(self.drawn, self.drawn_turns) > least
        yield Feature(bool(found), diagnoses.SKETCH_AMPLITUDE)

    def _places(self) -> Iterator[Feature]:
        if self.x.numbered and self.y.numbered:
            true, drawn = self.true.path, self.drawn.path
            strays = np.mean(distances(drawn, true) > _NEAR)
            missed = np.mean(distances(true, drawn) > 1.5 * _NEAR)
            yield Feature(bool(strays < 0.1 and missed < 0.15), diagnoses.SKETCH_VALUES)


def _enlarged(drawn: Shape, true: Shape) -> Shape:
    """A small sketch on an unnumbered axis, stretched towards the height of the true curve."""
    middle = drawn.path.imag.mean() if drawn.zero is None else drawn.zero
    ours, theirs = (np.ptp(np.append(shape.path.imag, middle)) for shape in (true, drawn))
    factor = np.clip(ours / max(theirs, 1e-9), 1, 1.25)
    return replace(
        drawn, path=drawn.path.real + 1j * (middle + factor * (drawn.path.imag - middle))
    )


def _unevenness(shape: Shape, turns: list[int]) -> float:
    """How much the half cycles differ in width, or in their rate of growth, as a logarithm."""
    steps = np.diff(shape.path[turns[1:-1]])
    if len(steps) < 2:
        return 0.0
    widths, swings = np.log(np.abs(steps.real) + 0.02), np.log(np.abs(steps.imag) + PLAIN)
    return float(max(np.ptp(widths), np.ptp(np.diff(swings))))


def _variation(shape: Shape, turns: list[int]) -> float:
    """By what share the smallest whole swing falls short of the largest."""
    swings = np.abs(np.diff(shape.path.imag[turns[1:-1]]))
    return float(1 - swings.min() / swings.max()) if len(swings) else 0.0


def _growth(shape: Shape, turns: list[int]) -> float | None:
    """The logarithm of the last whole swing over the first. None if there are not two."""
    heights = shape.path.imag[turns]
    swings = np.abs(np.diff(heights))
    # The first stretch is a whole swing only if it starts at an extremum.
    whole = swings[0 if len(swings) > 1 and swings[0] > swings[1] else 1 : -1]
    if len(whole) < 2:
        whole = swings[1:] if len(swings) > 2 and swings[-1] > 0.8 * swings[-2] else whole
    return float(np.log(whole[-1] / whole[0])) if len(whole) > 1 else None
