"""`sketch:` with a curve and its axes. A student draws it, or types points along it."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field, model_validator

from grader.answers import name_latex
from grader.answers.notation.numerals import DecimalMark
from grader.answers.verdict import MAX_LONG_LENGTH
from grader.errors import InvalidValue
from grader.problems import figures
from grader.problems.kinds.question import Carried, Fault, Key, Question, Value
from grader.problems.kinds.quiz import QuizForm
from grader.problems.schema import BasePartSpec, Role
from grader.problems.scope import Scope, Shown
from grader.problems.syntax.fields import Formula, KeyPath, Spec

# These load numpy, so at run time they are imported where they are used.
if TYPE_CHECKING:
    from grader.answers.sketches.axes import Axes, Axis
    from grader.answers.sketches.curves import Curve
    from grader.answers.sketches.sampling import Function
    from grader.problems.scales import Scale


class CurveSpec(Spec):
    """A curve to sketch, and its axes."""

    variable: str = "r"
    curve: Formula
    x: figures.Axis
    y: figures.Axis = Field(figures.Axis.model_validate({}))

    @model_validator(mode="after")
    def _has_range(self) -> CurveSpec:
        if self.x.to is None or (self.x.log and self.x.start is None):
            raise InvalidValue("The x axis has no range.", "Write `x: {from: ..., to: ...}`.")
        return self


class SketchSpec(BasePartSpec):
    key: ClassVar[str] = "sketch"
    forms: ClassVar[dict[str, str]] = {
        "sketch/": "Write it like `sketch: {variable: r, curve: -k/r, x: {from: 0, to: 5*a}}`."
    }
    synonyms: ClassVar[dict[str, str]] = {"sketch": "graph plot draw", "curve": "curves function"}

    sketch: CurveSpec

    @property
    def variables(self) -> tuple[str, ...]:
        return (self.sketch.variable,)

    def expressions(self) -> Iterator[tuple[KeyPath, str, Role]]:
        yield ("sketch", "curve"), self.sketch.curve, "formula"
        for name, axis in (("x", self.sketch.x), ("y", self.sketch.y)):
            for end, text in (("from", axis.start), ("to", axis.to)):
                if text is not None:
                    yield ("sketch", name, end), str(text), "value"

    def prose(self, solutions: bool) -> Iterator[tuple[KeyPath, str | None]]:
        yield ("sketch", "x", "label"), self.sketch.x.label
        yield ("sketch", "y", "label"), self.sketch.y.label


class SketchQuestion(Question):
    """The key is the true curve, and an answer is read as strokes."""

    kind = "sketch"
    spec_type = SketchSpec
    spec: SketchSpec
    control = "sketch"
    multiline = True
    max_length = MAX_LONG_LENGTH
    marked_on_paper = True
    space_cm = 0.0
    blank_cm = 0.0

    @property
    def form(self) -> str:
        axes = self.curve.axes
        ranges = f"x runs {axes.x.range_text} and y {axes.y.range_text}"
        return f"points (x, y) along the curve, with | between its branches, where {ranges}"

    @property
    def note(self) -> str:
        axes = self.curve.axes
        if axes.x.numbered or axes.y.numbered:
            return "Put the main features at about the right places."
        return "Only the shape counts."

    @cached_property
    def curve(self) -> Curve:
        from grader.answers.sketches.curves import Curve

        try:
            with self.scope.at(self.path):
                # The axes are those that the student saw, even if an earlier answer is carried.
                axes = self._axes(Scope(self.problem, self.scope.givens))
                curve = Curve.of(self._function(self.scope)[0], axes)
        except InvalidValue as error:
            cause = f"The sketch cannot be drawn: {error.cause.rstrip('.')}."
            raise self.scope.error(self.path, cause, error.fix) from None
        if not curve.strokes:
            cause = f"No part of the curve of part {self.part.name} is within its axes."
            raise self.scope.error(self.path, cause, "Change their ranges.")
        return curve

    def _function(self, scope: Scope) -> tuple[Function, Scale, Scale]:
        """The curve in SI, and the scales of x and y."""
        from grader.problems.scales import Scale, Values

        spec, values = self.spec.sketch, Values(scope)
        x, y = Scale(values, spec.x.unit), Scale(values, spec.y.unit)
        for text in filter(None, (spec.x.start, spec.x.to)):
            x.number(text)  # which settles the variable's dimension
        return y.function(spec.curve, spec.variable, x), x, y

    def _axes(self, scope: Scope) -> Axes:
        from grader.answers.sketches.axes import Axes
        from grader.answers.sketches.sampling import heights, samples

        spec, (function, across, up) = self.spec.sketch, self._function(scope)
        x = _axis(spec.x, across, 0, 0, f"${name_latex(spec.variable)}$")
        shown = heights(function, samples(x.low, x.high, x.log), spec.y.log)
        return Axes(x, _axis(spec.y, up, *_neutral_range(shown, spec.y.log, up), ""))

    @property
    def expected(self) -> Curve:
        return self.curve

    @property
    def answer(self) -> Shown:
        return Shown(None, self.curve.text)

    def _key_for(self, value: Curve, decimal: DecimalMark) -> Key:
        from grader.answers.keys.sketch import SketchKey

        return SketchKey(value)

    def is_trivial(self, true: Question, typed: Value, answers: Carried) -> bool:
        return bool(self.curve.stretches < true.expected.stretches)

    @property
    def lint_identity(self) -> Hashable:
        return self.curve

    def faults(self) -> Iterator[Fault]:
        if not self.curve.stretches:
            yield Fault(
                "sketch",
                self.path,
                f"The sketch of part {self.part.name} has nothing to judge: on these axes its "
                "curve looks like a level line, or fills almost none of them.",
                "Choose ranges that show it rise or fall. For a constant, ask a `choice`.",
            )
        else:
            yield from super().faults()

    def slip(self, dice: int) -> tuple[str, None]:
        from grader.answers.sketches.points import write_points

        upside_down = [
            stroke[:: 1 + len(stroke) // 20].conj() + 1j for stroke in self.curve.strokes
        ]
        return write_points(upside_down, self.curve.axes), None

    def quiz_form(self, seed: str, decimal: DecimalMark) -> QuizForm:
        return QuizForm.essay("Copy the axes, sketch the curve, and attach a picture of it.")


def _axis(spec: figures.Axis, scale: Scale, low: float, high: float, label: str) -> Axis:
    from grader.answers.sketches.axes import Axis

    low = scale.number(spec.start) if spec.start else low
    high = scale.number(spec.to) if spec.to else high
    figures.check_range(low, high, spec.log)
    return Axis(low, high, scale.unit, spec.log, label if spec.label is None else str(spec.label))


def _neutral_range(heights: list[float], log: bool, scale: Scale) -> tuple[float, float]:
    """A range that holds the curve, and gives away neither its sign nor its exact size."""
    unit = float(scale.unit.factor) if scale.unit else 1.0
    sizes = [abs(float(height)) / unit for height in heights if height] or [1.0]
    if log:
        low, high = math.log10(min(sizes)) - 0.1, math.log10(max(sizes)) + 0.1
        return 10.0 ** math.floor(low) * unit, 10.0 ** math.ceil(high) * unit
    size = 1.25 * max(sizes)
    if scale.unit:
        decade = 10.0 ** math.floor(math.log10(size))
        size = next(step * decade for step in (1, 1.5, 2, 3, 4, 6, 8, 10) if step * decade >= size)
    return -size * unit, size * unit
