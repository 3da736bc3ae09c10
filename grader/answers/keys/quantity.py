"""Judge a number, or a vector of numbers, with its unit."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from grader.answers.expressions.parsing.shorthand import from_components
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.quantity_hints import Asked, Derived, number_hint, vector_hint
from grader.answers.notation.normalize import normalize, unwrapped
from grader.answers.notation.numerals import DecimalMark, magnitude, rounded
from grader.answers.notation.statements import with_lines_apart
from grader.answers.quantities.measure import Measure, Setting
from grader.answers.quantities.printing import Written, check_unit, printed
from grader.answers.quantities.reading import read_measure
from grader.answers.quantities.repeats import same_measure
from grader.answers.quantities.stated import StatedValue
from grader.answers.quantities.vectors import read_vector
from grader.answers.units.dimensions import DIMENSIONLESS, TIME, Power
from grader.answers.units.parser import Unit, read_unit
from grader.answers.units.quantity import Quantity
from grader.answers.units.table import PI
from grader.answers.verdict import ExpressionError, Reading, Status, Verdict, check_length

DEFAULT_RTOL = Fraction(1, 100)
FIGURES_CREDIT = Fraction(1, 2)
"""What the right value earns with the wrong number of significant figures."""

# The tolerance where rtol is 0, since irrational values are worked out to only 30 digits.
_EXACT = Fraction(1, 10**25)
# A component this small beside the longest counts as zero: calculators give 1e-16 for sin(π).
_NEGLIGIBLE = Fraction(1, 10**12)
_RATE = TIME**-1
_TO_DEGREES = re.compile(r"(?<![\d.])(?:180|360)(?![\d.])")


class QuantityKey:
    """The right value, the unit it is asked in, and how near an answer must come."""

    def __init__(
        self,
        quantity: Quantity,
        unit: Unit,
        *,
        rtol: Fraction = DEFAULT_RTOL,
        atol: Fraction | None = None,
        figures: int | None = None,
        decimal: DecimalMark = "point",
        givens: Sequence[Written] = (),
        unit_printed: bool = False,
        is_magnitude: bool = False,
    ) -> None:
        """With `unit_printed`, the student can see the unit, and a bare number is in it."""
        check_unit(quantity, unit, "The key")
        self.quantity, self.unit = quantity, unit
        self.rtol, self.atol, self.figures = rtol, atol, figures
        self._setting = Setting(unit, decimal, is_magnitude and not quantity.is_vector)
        self._stated = StatedValue(self._read_value, self._setting, as_rounded=bool(figures))
        self._givens = givens
        self._unit_printed = unit_printed and bool(unit.terms)
        keys = quantity.components
        floor = atol or (max(map(abs, keys)) * _NEGLIGIBLE if quantity.is_vector else 0)
        self._margins = [max(abs(key - unit.zero) * rtol, Fraction(floor)) for key in keys]

    def accepts(self, value: Quantity) -> bool:
        """Whether a value is right, whatever its figures."""
        keys, values = self.quantity.components, value.components
        if value.dimension != self.quantity.dimension or len(values) != len(keys):
            return False
        return all(self._close(index, part, self.unit) for index, part in enumerate(values))

    def read(self, response: str) -> Reading:
        try:
            measures = self._measures(response, blind=True)
        except ExpressionError as error:
            return Reading(error=str(error))
        shown = self._printed(measures)
        try:
            # Whether a bare zero will do depends on the key, which a reading must not reveal.
            if any(measure.number for measure in measures):
                self._values(measures)
        except ExpressionError as error:
            return Reading(*shown, error=str(error))
        return Reading(*shown)

    def judge(self, response: str, *, hints: bool = True, diagnosed: bool = True) -> Verdict:
        """Without `diagnosed`, no time is spent on finding what is wrong with the value."""
        try:
            measures = self._measures(response)
        except ExpressionError as error:
            return Verdict(Status.INVALID, str(error))
        shown = (lambda: self._printed(measures)[0]), (lambda: self._printed(measures)[1])
        try:
            values = self._values(measures)
        except ExpressionError as error:
            return Verdict(Status.INVALID, str(error), *shown)
        stray = next((m.unit for m in measures if not self._fits(m)), None)
        dimension = (stray or self.unit).dimension
        value = Quantity(tuple(values) if self.quantity.is_vector else values[0], dimension)
        if stray is None and all(
            self._close(index, values[index], measure.unit)
            for index, measure in enumerate(measures)
        ):
            if self.figures is None or self._has_figures(measures, self.figures):
                return Verdict(Status.CORRECT, "Correct.", *shown, value=value)
            advice = diagnoses.FIGURES.about(
                self.figures, "figures" if self.figures > 1 else "figure"
            )
            return Verdict(
                Status.PARTIAL,
                f"Partly correct. {advice.message}" if hints else "Partly correct.",
                *shown,
                credit=FIGURES_CREDIT,
                diagnosis=advice.diagnosis,
                value=value,
            )
        hint = self._hint(measures, values, stray) if diagnosed else None
        message = f"Incorrect. {hint.message}" if hint and hints else "Incorrect."
        diagnosis = hint.diagnosis if hint else None
        # A percentage typed for an angle has the key's dimension, but must not be carried forward.
        usable = stray is None or dimension != self.unit.dimension
        return Verdict(
            Status.INCORRECT, message, *shown, diagnosis=diagnosis, value=value if usable else None
        )

    def same_answer(self, one: str, other: str) -> bool:
        """Whether two readable answers give the same value, to the figures typed."""
        try:
            first, second = self._measures(one), self._measures(other)
        except ExpressionError:
            return False
        if self.figures and len({self._has_figures(m, self.figures) for m in (first, second)}) > 1:
            return False
        return all(map(same_measure, first, second))

    def _measures(self, response: str, *, blind: bool = False) -> list[Measure]:
        """With `blind`, the key's value is not used, so the result may be shown before marking."""
        measures = self._typed(response)
        if not self._unit_printed or any(measure.unit.terms for measure in measures):
            return measures
        # pi/2 is in radians even beside a printed "deg", but 0.61*180/pi has been converted.
        is_angle = self.unit.dimension == DIMENSIONLESS and self.unit.count("angle") == 1
        if not blind and (pure := self._as_pure_number(measures, bool(is_angle))):
            return pure
        radians = is_angle and not _TO_DEGREES.search(response)
        return [
            replace(m, unit=read_unit("rad") if radians and m.in_radians else self.unit)
            for m in measures
        ]

    def _as_pure_number(self, measures: list[Measure], is_angle: bool) -> list[Measure] | None:
        """Beside % or deg, a fraction or an angle in radians is taken as such if that is right."""
        first, unit = measures[0], self.unit
        if self.quantity.is_vector or unit.dimension != DIMENSIONLESS or not first.number:
            return None
        if not (is_angle or (not unit.count("angle", "turn") and self._needs_no_unit(first))):
            return None
        pure = replace(first, unit=read_unit("rad")) if is_angle else first
        is_printed = self._close(0, first.number * unit.factor, unit)
        return [pure] if self._close(0, pure.value, pure.unit) and not is_printed else None

    def _typed(self, response: str) -> list[Measure]:
        check_length(response)
        text = normalize(unwrapped(with_lines_apart(response)), "quantity")
        if self.quantity.is_vector and "=" in text and (listed := from_components(text)) != text:
            if "=" in listed:
                raise ExpressionError("Give each component once, as one value.")
            text = listed[1:-1]  # Without brackets, a unit at the end covers every component.
        return self._stated(text)

    def _read_value(self, text: str) -> list[Measure]:
        if self.quantity.is_vector:
            return read_vector(text, len(self._margins), self._setting)
        return [read_measure(text, self._setting)]

    def _values(self, measures: list[Measure]) -> list[Fraction]:
        """Each component in SI units. Refuses a unit that is missing or leaves 2π in doubt."""
        has_unit = any(measure.unit.terms for measure in measures)
        zero_will_do = has_unit or not any(self.quantity.components)
        values = []
        for measure in measures:
            if measure.unit.terms:
                values.append(self._with_turns(measure))
            elif (zero_will_do and not measure.number) or self._needs_no_unit(measure):
                values.append(measure.number)
            elif self.unit.dimension == DIMENSIONLESS and self.unit.count("angle"):
                raise ExpressionError("Add the angle's unit: deg or rad.")
            else:
                raise ExpressionError("The unit is missing. Type it after the number.")
        return values

    def _needs_no_unit(self, measure: Measure) -> bool:
        asked = self.unit
        if asked.dimension != DIMENSIONLESS:
            return False
        if asked.count("angle", "turn"):
            return asked.factor == 1 or measure.in_radians
        # 0.25 is a fair way to give 25 %, but a bare 25 may only have lost its % sign.
        return asked.factor == 1 or abs(measure.number) <= 1

    def _with_turns(self, measure: Measure) -> Fraction:
        """A turn is 2π where an angle is asked for, and 1 where turns are being counted."""
        typed, asked, value = measure.unit, self.unit, measure.value
        if asked.is_difference:
            return value - typed.zero
        if typed.dimension != asked.dimension or typed.terms == asked.terms:
            return value
        turns, hertz = typed.count("turn"), typed.count("hertz")
        if asked.count("turn"):
            if not hertz and not typed.count("angle", "turn") and asked.dimension != DIMENSIONLESS:
                raise ExpressionError("Say whether you count turns or radians: rev/s or rad/s.")
            return value * (2 * PI) ** int(hertz)
        if asked.count("angle"):
            if hertz:
                raise ExpressionError(
                    "Hz counts cycles per second, but this is an angular frequency, which "
                    "counts radians. Give it in rad/s."
                )
            return value
        if asked.count("hertz") and typed.count("angle"):
            raise ExpressionError(
                "This is a frequency, which counts cycles, and not an angular frequency. "
                "Give it in Hz."
            )
        if turns and asked.dimension == _RATE and not asked.count("hertz"):
            raise ExpressionError(f"A turn could count as 1 or as 2π here. Give it in {asked}.")
        return value / (2 * PI) ** int(turns) if turns else value

    def _fits(self, measure: Measure) -> bool:
        """Whether the unit is of the right kind. A bare number has been checked already."""
        typed, asked = measure.unit, self.unit
        if not typed.terms or typed.terms == asked.terms:
            return True
        if typed.dimension != asked.dimension:
            return False
        wanted, angles = asked.count("angle", "turn"), typed.count("angle", "turn")
        if asked.dimension == DIMENSIONLESS and asked.terms:
            return angles + 2 * _steradians(typed) == wanted + 2 * _steradians(asked)
        return not wanted or angles in (0, wanted)

    def _close(self, index: int, value: Fraction, unit: Unit) -> bool:
        key = self.quantity.components[index]
        miss = abs(value - key)
        if miss <= self._margins[index]:
            return True
        whole = key.denominator == value.denominator == 1
        if not self.rtol and not whole and miss <= abs(key) * _EXACT:
            return True
        unit = Unit(unit.terms, self.unit.is_difference)
        if self.figures is None or not (number := unit.number(key)):
            return False
        # Rounding to the figures asked for may take a right value outside the tolerance.
        last_place = Fraction(10) ** (magnitude(number) - self.figures + 1)
        nearest = rounded(number, self.figures).value
        return abs(unit.number(value) - nearest) <= last_place * _EXACT

    @staticmethod
    def _has_figures(measures: list[Measure], figures: int) -> bool:
        return all(
            not measure.number or (measure.numeral and measure.numeral.has_figures(figures))
            for measure in measures
        )

    def diagnose(self, response: str, derived: Derived) -> Hint | None:
        """The hint for a wrong answer, given the slips of the key's own working."""
        try:
            measures = self._measures(response)
            values = self._values(measures)
        except ExpressionError:
            return None
        stray = next((m.unit for m in measures if not self._fits(m)), None)
        return self._hint(measures, values, stray, derived)

    def _hint(
        self,
        measures: list[Measure],
        values: list[Fraction],
        stray: Unit | None,
        derived: Derived | None = None,
    ) -> Hint | None:
        if stray:
            return diagnoses.UNIT_OF_ANOTHER_KIND.about(_kind(stray), _kind(self.unit))
        givens = [given.unit for given in self._givens]
        asked = Asked(self.quantity.components, self._margins, self.unit, givens, derived)
        if self.quantity.is_vector:
            return vector_hint(values, measures, asked)
        return number_hint(values[0], measures[0], asked)

    def _printed(self, measures: list[Measure]) -> tuple[str, str]:
        """The answer as text and as LaTeX. A unit that the components share is printed once."""
        units = {measure.unit for measure in measures if measure.number or measure.unit.terms}
        if len(units) <= 1:
            unit = next(iter(units), measures[0].unit)
            return printed([measure.shown for measure in measures], unit, self.quantity.is_vector)
        texts, latexes = zip(*(printed([m.shown], m.unit, False) for m in measures), strict=True)
        return "(" + ", ".join(texts) + ")", "(" + r",\ ".join(latexes) + ")"


def _steradians(unit: Unit) -> Power:
    return sum(power for named, power in unit.terms if named.symbol == "sr")


def _kind(unit: Unit) -> str:
    angles = unit.count("angle", "turn")
    if angles and unit.dimension == DIMENSIONLESS:
        return "an angle" if angles == 1 else "a power of an angle"
    if angles == 1 and unit.dimension == _RATE:
        return "an angular speed"
    return unit.dimension.describe()
