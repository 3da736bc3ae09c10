"""`value:` with a number as the key. The answer has a unit, and is right within a tolerance."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import ClassVar

from grader.answers import Quantity, QuantityKey, Unit, Verdict, read_written, write_quantity
from grader.answers.keys.diagnoses import Hint
from grader.answers.notation.numerals import DecimalMark, rounded
from grader.problems.conventions.signs import takes_either_sign
from grader.problems.kinds.question import Carried, Fault, Part, Question, Value
from grader.problems.kinds.quiz import NumberField, QuizForm, Span, number_fields
from grader.problems.kinds.working import DerivedSlips
from grader.problems.schema import BasePartSpec, Figures, OneOrMore, Role
from grader.problems.scope import PRINTED_FIGURES, Shown, write_value
from grader.problems.syntax.fields import Formula, Text, read_share

# An honest slip almost never lands within this share of a given number.
_ALMOST = Fraction(1, 1000)


class ValueSpec(BasePartSpec):
    key: ClassVar[str] = "value"
    defines: ClassVar[Role | None] = "value"
    takes_mistakes: ClassVar[bool] = True
    forms: ClassVar[dict[str, str]] = {
        "value/": "A vector is (x, y, z). Names stand bare, with no braces.",
        "tolerance/": "Write it like 2%, or like 0.5 deg or ±0.01 for a fixed margin.",
    }

    value: Formula
    """The key, when the answer is a number or a numeric vector."""
    unit: str = ""
    tolerance: Text = "1%"
    """Relative (2%), or absolute (0.5 deg, ±0.01)."""
    figures: Figures | None = None
    """The significant figures that the answer must have."""
    carry: OneOrMore[Formula] | None = None
    """The key again, as a student might work it out from earlier parts."""


@lru_cache(maxsize=256)
def read_tolerance(text: str) -> Fraction | Quantity:
    """A relative tolerance (2%, 0.02) or an absolute one (0.5 deg, ±0.01)."""
    bare = re.sub(r"^(±|\+/?-)\s*", "", text)
    if bare.endswith("%") or re.fullmatch(r"[\d.]+(e-?\d+)?", text):
        if re.fullmatch(r"\d*\.?\d+", text) and Fraction(text) >= Fraction(1, 10):
            raise ValueError(
                f"A tolerance of {text} can be read in more than one way. Write {text}% for a "
                f"share of the key, or ±{text} for a margin in the part's unit."
            )
        share = read_share(bare)
        if share > Fraction(1, 2):
            raise ValueError(f"A relative tolerance of {text} passes anything. Write it like 2%.")
        return share
    written = read_written(bare)
    margin = written.quantity
    if written.unit.zero:  # 0.5 °C is a margin of 0.5 K
        margin = replace(margin, value=margin.components[0] - written.unit.zero)
    if not isinstance(margin.value, Fraction) or margin.value < 0:
        raise ValueError("A tolerance is a number above zero. Write it like 2% or 0.5 deg.")
    return margin


class NumberQuestion(Question):
    kind = "quantity"
    spec_type = ValueSpec
    spec: ValueSpec
    space_cm = 2.6
    blank_cm = 6.2
    help = "A number with no unit"
    partial_has_right_value = True  # only its significant figures are wrong

    @classmethod
    def check(cls, part: Part) -> None:
        assert isinstance(part.spec, ValueSpec)
        try:
            read_tolerance(part.spec.tolerance)
        except ValueError as error:
            raise part.problem.error((*part.path, "tolerance"), str(error)) from None

    @classmethod
    def convention(cls, parts: Sequence[Part]) -> str:
        specs = [part.spec for part in parts if isinstance(part.spec, ValueSpec)]
        unless = ", unless told otherwise" if any(spec.figures for spec in specs) else ""
        figures = f"to three or more significant figures{unless}"
        if all(part.problem.units == "printed" for part in parts):
            return f"Give numbers in the units shown, {figures}."
        return f"Give numbers with units, {figures}."

    @property
    def form(self) -> str:
        return "a number" + self._in_unit

    @property
    def _in_unit(self) -> str:
        return f", in {self.unit.text}" if self._is_printed and self.unit.text else ""

    @property
    def _is_printed(self) -> bool:
        return self.problem.units == "printed"

    @property
    def note(self) -> str:
        return _figures_note(self.figures)

    @property
    def figures(self) -> int | None:
        return self.spec.figures

    @cached_property
    def unit(self) -> Unit:
        with self.scope.at((*self.part.path, "unit")):
            return self.scope.unit_of(self.part.name)

    @cached_property
    def value(self) -> Quantity:
        unit, value = self.unit, self.scope.value(self.part.name)
        if value.dimension != unit.dimension:
            asked = f"which {unit.text} does not measure" if unit.text else "with no unit"
            si = value.dimension.si_unit()
            raise self.problem.error(
                self.path,
                f"The key of part {self.part.name} is {value.dimension.describe()}, {asked}.",
                f"Correct the key, or write `unit: {si}`."
                if si
                else f"Drop `unit`, or give the key one, as in 2*unit({unit.text}).",
            )
        return value

    @property
    def expected(self) -> Quantity:
        return self.value

    @cached_property
    def rtol(self) -> Fraction:
        tolerance = read_tolerance(self.spec.tolerance)
        return tolerance if isinstance(tolerance, Fraction) else Fraction(0)

    @cached_property
    def atol(self) -> Fraction | None:
        margin = read_tolerance(self.spec.tolerance)
        if isinstance(margin, Fraction) or isinstance(margin.value, tuple):
            return None
        if not read_written(self.spec.tolerance.lstrip("±+/- ")).unit.text:
            return margin.value * self.unit.factor
        if margin.dimension != self.unit.dimension:
            raise self.problem.error(
                (*self.part.path, "tolerance"),
                f"The tolerance is {margin.dimension.describe()}, and the key is not.",
                "Give it in the key's unit, or as a percentage.",
            )
        return margin.value

    @cached_property
    def answer(self) -> Shown:
        if self.figures:
            written = write_quantity(self.value, self.unit, self.figures)
            return Shown(written.latex, written.text)
        written = write_value(self.value, self.unit)
        # Print more figures until the printed key is within the tolerance.
        for figures in range(PRINTED_FIGURES + 1, 16):
            if self.key().accepts(written.quantity):
                break
            written = write_quantity(self.value, self.unit, figures)
        return Shown(written.latex, written.text)

    def _key_for(self, value: Quantity, decimal: DecimalMark) -> QuantityKey:
        return QuantityKey(
            value,
            self.unit,
            rtol=self.rtol,
            atol=self.atol,
            figures=self.figures,
            decimal=decimal,
            givens=self.scope.written,
            unit_printed=self._is_printed,
            is_magnitude=self._is_magnitude,
        )

    @cached_property
    def _is_magnitude(self) -> bool:
        key = self.value.value
        is_positive = isinstance(key, Fraction) and key > 0
        return is_positive and not takes_either_sign(self.problem, self.part.name, self.value)

    def _work_out(self, text: str) -> Quantity:
        return self.scope.measure(text, self.part.name)

    def _same_value(self, one: str, other: str, decimal: DecimalMark) -> bool:
        return self._key_for(self.value, decimal).same_answer(one, other)

    derives_hints = True

    def judge(self, response: str, decimal: DecimalMark, hints: bool) -> Verdict:
        key = self.key(decimal)
        assert isinstance(key, QuantityKey)
        return key.judge(response, hints=hints, diagnosed=False)

    def diagnose(self, response: str, decimal: DecimalMark = "point") -> Hint | None:
        slips = DerivedSlips(self.part, self.scope)
        return self._key_for(self.value, decimal).diagnose(response, slips)

    def carried(self, answer: Quantity, right: bool) -> Quantity | None:
        """A right answer is carried too, since the student may go on from its rounded value."""
        if answer.dimension != self.value.dimension:
            return None
        return answer if any(answer.components) else None

    def is_trivial(self, true: Question, typed: Quantity, answers: Carried) -> bool:
        """The key is now 0, or 1 by a contrived answer, or a number that could just be copied."""
        key, scope = self.value, true.scope
        numbers = {q: answer for q, answer in answers.items() if isinstance(q, NumberQuestion)}
        used = self.problem.depends_on(self.part.name).intersection(self.problem.printed)
        # Each pair is a number that the student could copy, and what it should have been.
        in_sight = [
            (scope.value(name), scope.value(name)) for name in filter(scope.has_value, used)
        ]
        in_sight += [(answer, question.value) for question, answer in numbers.items()]
        contrived = any(question._is_contrived(answer) for question, answer in numbers.items())
        if not any(key.components) or (contrived and self._is_one(key)):
            return True
        # A formula that keeps all the key's symbols was not cut down to give something to copy.
        if not numbers and all(q.expected.names <= own.names for q, own in answers.items()):
            in_sight = []
        # Honest work may fall within the tolerance of a given by chance, but is seldom this close.
        copies = [pair for pair in in_sight if _almost(key, pair[0]) or _almost(typed, pair[0])]
        zero = Quantity((Fraction(0),) * len(key.components), key.dimension)
        return any(
            self.key().accepts(copied) and not true.key().accepts(original)
            for copied, original in [(zero, zero), *copies]
        )

    def _is_one(self, value: Quantity) -> bool:
        """Whether it is 1 in the part's unit, or in SI."""
        if isinstance(value.value, tuple):
            return False
        return any(abs(abs(value.value) / one - 1) < _ALMOST for one in (self.unit.factor, 1))

    def _is_contrived(self, answer: Quantity) -> bool:
        """Whether it may be chosen to simplify later parts: 1, or a thousand times off the key."""
        sizes = [max(map(abs, each.components)) for each in (answer, self.value)]
        return self._is_one(answer) or min(sizes) < _ALMOST * max(sizes)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for index, mistake in self.mistakes.items():
            path, text = self.mistake_path(index), self.spec.mistakes[index].text
            if misfit := _misfit(mistake, self.value):
                fix = "Correct it: its hint is shown only for an answer in the key's unit."
                yield Fault("mistake", path, f"The mistake {text} is {misfit}.", fix)
            elif self.key().accepts(mistake):
                yield Fault(
                    "mistake",
                    path,
                    f"The mistake {text} comes to {write_value(mistake, self.unit).text}, "
                    f"which passes for the key {self.answer.text}.",
                    "Keep the two apart with the ranges or `require`, or tighten `tolerance`.",
                )

    def slip(self, dice: int) -> tuple[str, Value | None]:
        dice, sort = divmod(dice, 10)  # one slip in ten is a blank
        if sort == 1 and not self._is_printed:
            return self.answer.text.split()[0], None  # the unit is forgotten
        if sort and self.spec.mistakes:
            value = self.mistake(dice % len(self.spec.mistakes))
        elif sort and isinstance(self.value.value, Fraction):
            value = replace(self.value, value=self.value.value * (2, 10, -1)[dice % 3])
        else:
            return "", None
        written = write_quantity(value, self.unit, 3)
        return written.text, written.quantity

    def quiz_form(self, seed: str, decimal: DecimalMark) -> QuizForm:
        """A bare number for each component, in the part's unit."""
        unit, dimension = self.unit, self.value.dimension

        def in_unit(value: Quantity) -> tuple[Fraction, ...]:
            return tuple(map(unit.number, value.components))

        key = in_unit(self.value)
        mistakes = {i: in_unit(m) for i, m in self.mistakes.items() if m.dimension == dimension}
        listed = [(self.spec.mistakes[index], wrong) for index, wrong in mistakes.items()]
        fields, notes = number_fields(key, listed, self.rtol, (self.atol or 0) / unit.factor)
        latex = r"\text{degrees}" if unit.text == "deg" else unit.latex
        fields = [replace(field, unit=latex) for field in fields]
        if self.figures:
            notes.append("significant figures are asked for, but not counted")
            fields = [_with_rounding(field, self.figures) for field in fields]
        typical = None
        if not any(key):
            alike = [in_unit(v) for v in self.scope.values.values() if v.dimension == dimension]
            sizes = (abs(n) for numbers in (*alike, *mistakes.values()) for n in numbers if n)
            typical = min(sizes, default=None)
        return QuizForm([_figures_note(self.figures)], notes, numbers=fields, typical=typical)


def _figures_note(figures: int | None) -> str:
    return f"Give {figures} significant figure{'s' * (figures > 1)}." if figures else ""


def _almost(answer: Quantity, other: Quantity) -> bool:
    if len(answer.components) != len(other.components):
        return False
    gaps = (abs(a - b) for a, b in zip(answer.components, other.components, strict=True))
    return max(gaps) <= _ALMOST * max(abs(b) for b in other.components)


def _misfit(mistake: Quantity, key: Quantity) -> str | None:
    if mistake.dimension != key.dimension and any(mistake.components):
        return f"{mistake.dimension.describe()}, and the key is {key.dimension.describe()}"
    if mistake.is_vector != key.is_vector:
        return (
            "a vector, and the key is not" if mistake.is_vector else "not a vector, as the key is"
        )
    return None


def _with_rounding(field: NumberField, figures: int) -> NumberField:
    """Rounding to the figures asked for may take a right value outside the tolerance."""
    nearest = rounded(field.key.value, figures).value
    if field.key.holds(nearest):
        return field
    return replace(field, spans=(field.key, Span(nearest, Fraction(0)), *field.spans[1:]))
