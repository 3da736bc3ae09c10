"""Whether a number with a unit only says again what another one said."""

from __future__ import annotations

from fractions import Fraction

from grader.answers.quantities.measure import Measure
from grader.answers.units.parser import Unit

# With fewer figures, a rounded conversion cannot be told from a second try.
_CONVERSION_FIGURES = 3


def same_measure(one: Measure, other: Measure) -> bool:
    """`152.9 min` is the same as `2.548 h`, but `2.50 h` is not the same as `2.5 h`."""
    if _measured(one.unit) != _measured(other.unit):
        return False
    if one.unit.factor != other.unit.factor or one.unit.zero != other.unit.zero:
        return one.value == other.value or _converts(one, other) or _converts(other, one)
    if one.number != other.number:
        return False
    if one.numeral is None or other.numeral is None:
        return True
    figures = min(len(one.numeral.significant), len(other.numeral.significant))
    return one.numeral.has_figures(figures) and other.numeral.has_figures(figures)


def _measured(unit: Unit) -> tuple[object, ...]:
    """What a unit measures. Hz, rev/s and rad/s differ, though they have one dimension."""
    counts = unit.count("angle"), unit.count("turn"), unit.count("hertz")
    return unit.dimension, bool(unit.terms), counts


def _converts(source: Measure, converted: Measure) -> bool:
    """Whether `converted` is `source` in another unit, rounded to no fewer figures."""
    numeral, fewest = converted.numeral, max(_CONVERSION_FIGURES, len(source.shown.significant))
    if numeral is None or len(numeral.significant) < fewest:
        return False
    last_place = Fraction(10) ** (numeral.exponent - len(numeral.digits.partition(".")[2]))
    return 2 * abs(converted.value - source.value) <= last_place * converted.unit.factor
