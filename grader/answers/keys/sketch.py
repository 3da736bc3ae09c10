"""Judge a sketch by the features of the true curve that it has."""

from __future__ import annotations

from fractions import Fraction

from grader.answers.keys.sketch_features import Comparison
from grader.answers.sketches.axes import Strokes
from grader.answers.sketches.curves import Curve
from grader.answers.sketches.points import read_points
from grader.answers.verdict import ExpressionError, Reading, Status, Verdict
from grader.wording import counted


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
        return self._verdict(value, hints=False).status is Status.CORRECT

    def _verdict(self, strokes: Strokes, hints: bool) -> Verdict:
        comparison = Comparison(self.curve, self.curve.drawn(strokes))
        features = comparison.features()
        missing = [feature.hint for feature in features if not feature.found]
        if not missing:
            return Verdict(Status.CORRECT, "Correct.", _read_as(strokes), value=strokes)
        found = max(0, len(features) - len(missing) - comparison.extra_turns)
        message = "Partly correct." if found else "Incorrect."
        return Verdict(
            Status.PARTIAL if found else Status.INCORRECT,
            f"{message} {missing[0].message}" if hints else message,
            _read_as(strokes),
            credit=Fraction(found, len(features)),
            diagnosis=missing[0].diagnosis,
            value=strokes,
        )


def _read_as(strokes: Strokes) -> str:
    points = counted(sum(map(len, strokes)), "point")
    return f"a curve through {points}" + (f", in {len(strokes)} strokes" if strokes[1:] else "")
