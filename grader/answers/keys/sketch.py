"""Judge a sketch by the features of the true curve that it has."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from grader.answers.keys.sketch_features import Comparison
from grader.answers.sketches.axes import Strokes
from grader.answers.sketches.curves import Curve, Shape
from grader.answers.sketches.points import read_points
from grader.answers.verdict import ExpressionError, Reading, Status, Verdict
from grader.wording import counted

_NUDGE = 0.02  # as a share of an axis


class SketchKey:
    def __init__(self, curve: Curve) -> None:
        self.curve = curve

    def read(self, response: str) -> Reading:
        try:
            strokes = read_points(response)
            self.curve.drawn(strokes)
        except ExpressionError as error:
            return Reading(error=str(error))
        return Reading(_read_as(strokes))

    def judge(self, response: str, *, hints: bool = True) -> Verdict:
        try:
            return self._verdict(read_points(response), hints)
        except ExpressionError as error:
            return Verdict(Status.INVALID, str(error))

    def accepts(self, value: Strokes) -> bool:
        return self._has_every_feature(self.curve.drawn(value))

    def _verdict(self, strokes: Strokes, hints: bool) -> Verdict:
        drawn = self.curve.drawn(strokes)
        comparison = Comparison(self.curve, drawn)
        features = comparison.features()
        missing = [feature.hint for feature in features if not feature.found]
        if not missing:
            return Verdict(Status.CORRECT, "Correct.", _read_as(strokes), value=strokes)
        found = max(0, len(features) - len(missing) - comparison.extra_turns)
        # If a slip of the hand could make the difference, a person decides.
        in_doubt = len(missing) <= 2 and any(map(self._has_every_feature, _nudged(drawn)))
        message = "Partly correct." if found else "Incorrect."
        if in_doubt:
            message = "This is close, and a person will look at it."
        return Verdict(
            Status.PARTIAL if found or in_doubt else Status.INCORRECT,
            f"{message} {missing[0].message}" if hints else message,
            _read_as(strokes),
            credit=Fraction(found, len(features)),
            diagnosis=missing[0].diagnosis,
            value=strokes,
            review=in_doubt,
        )

    def _has_every_feature(self, drawn: Shape) -> bool:
        return all(feature.found for feature in Comparison(self.curve, drawn).features())


def _nudged(drawn: Shape) -> Iterator[Shape]:
    """The sketch a little to each side, a little taller or flatter, and a little bent."""
    path = drawn.path
    middle = path.imag.mean() if drawn.zero is None else drawn.zero
    along = (path.real - path.real.min()) / max(path.real.max() - path.real.min(), 0.01)
    arch = 8 * along * (1 - along)
    for move in (1, 1j, 5j * (path.imag - middle), arch, 1j * arch):
        for size in (_NUDGE, -_NUDGE):
            yield replace(drawn, path=path + size * move)


def _read_as(strokes: Strokes) -> str:
    points = counted(sum(map(len, strokes)), "point")
    return f"a curve through {points}" + (f", in {len(strokes)} strokes" if strokes[1:] else "")
