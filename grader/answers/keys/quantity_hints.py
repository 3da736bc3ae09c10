"""Name what is wrong with a number, from how it stands to the key. No hint gives a value."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.units.parser import Unit

_LOG_FACTORS = [(math.log(n * math.pi**power), hint) for n, power, hint in diagnoses.FACTORS]


def _log(value: Fraction) -> float:
    # A float could overflow; the logarithm of an int cannot.
    return math.log(abs(value.numerator)) - math.log(value.denominator)


def _window(rtol: Fraction) -> float:
    """How nearly a mistake must explain an answer. Any wider, and guesses would get hints."""
    return min(max(float(rtol), 0.005), 0.02)


def _slips(
    value: float, key: float, units: Sequence[Unit], givens: Sequence[Unit]
) -> Iterator[tuple[float, Hint]]:
    """For each slip, how far the answer is from the value it would give. All are logarithms."""
    scales = [_log(unit.factor) for unit in units]
    for power, hint in diagnoses.POWERS:
        for scale in (*scales, 0.0):
            # The powers of a key near 1 are too alike to tell apart.
            if abs(key - scale) > 0.1:
                yield value - scale - power * (key - scale), hint
    gap = abs(value - key)
    for factor, hint in _LOG_FACTORS:
        yield gap - factor, hint
    yield gap - max(round(gap / math.log(10)), 1) * math.log(10), diagnoses.POWER_OR_PREFIX
    if any(unit.count("angle") for unit in (*units, *givens)):
        yield gap - math.log(180 / math.pi), diagnoses.DEGREES
    for unit in givens:
        if unit.factor != 1:
            hint = diagnoses.NOT_CONVERTED.about(unit)
            for power in (1, 2, 3, 0.5, 1.5):
                yield gap - power * abs(_log(unit.factor)), hint
    for meant in (*scales, 0.0):
        yield (value - scales[0]) - (key - meant), diagnoses.WRONG_UNIT


def number_hint(
    value: Fraction, key: Fraction, rtol: Fraction, units: Sequence[Unit], givens: Sequence[Unit]
) -> Hint | None:
    """`units` are the one typed, then the one asked for; `givens` are those of the problem."""
    if not value or not key:
        return None
    window, answer, right = _window(rtol), _log(value), _log(key)
    if (value < 0) != (key < 0):
        if abs(answer - right) <= window:
            return diagnoses.WRONG_SIGN
        if value < 0:
            return None
        # A positive answer to a negative key may be the key's square.
        squared = abs(answer - 2 * right + _log(units[0].factor)) <= window
        return diagnoses.SQUARED if squared else None
    near = abs(answer - right) <= min(max(5 * float(rtol), 0.01), 0.05)
    if near:
        return diagnoses.NEAR_MISS
    slips = _slips(answer, right, units, givens)
    return next((hint for miss, hint in slips if abs(miss) <= window), None)


def vector_hint(
    values: Sequence[Fraction],
    keys: Sequence[Fraction],
    rtol: Fraction,
    units: Sequence[Unit],
    givens: Sequence[Unit],
) -> Hint | None:
    window = Fraction(_window(rtol))

    def agree(left: Sequence[Fraction], right: Sequence[Fraction]) -> bool:
        return all(abs(a - b) <= window * abs(b) for a, b in zip(left, right, strict=True))

    longest = max(range(len(keys)), key=lambda index: abs(keys[index]))
    if not keys[longest] or not any(values):
        return None
    ratio = values[longest] / keys[longest]
    if agree(values, [key * ratio for key in keys]):
        hint = number_hint(values[longest], keys[longest], rtol, units, givens)
        return hint or (diagnoses.WRONG_MAGNITUDE if ratio > 0 else None)
    if agree([abs(value) for value in values], [abs(key) for key in keys]):
        return diagnoses.COMPONENT_SIGN
    if agree(sorted(values), sorted(keys)):
        return diagnoses.COMPONENTS_SWAPPED
    squares = [sum((part * part for part in vector), Fraction(0)) for vector in (values, keys)]
    same_length = abs(squares[0] - squares[1]) <= 2 * window * squares[1]
    return diagnoses.WRONG_DIRECTION if same_length else None
