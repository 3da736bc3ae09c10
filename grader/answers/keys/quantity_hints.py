"""Name what is wrong with a number or a vector, from how it stands to the key and to its slips."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple, Protocol

from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.slips.catalogue import Slip
from grader.answers.keys.slips.matching import Candidate, Typed, best_match
from grader.answers.notation.numerals import rounded
from grader.answers.quantities.measure import Measure
from grader.answers.units.parser import Unit

_LOG_10 = math.log(10)
_FACTORS = [
    *((math.log(n * math.pi**power), hint, 1.2) for n, power, hint in diagnoses.FACTORS),
    (math.log(2) / 2, diagnoses.FACTOR_OF_2, 0.3),
    (math.log(4), diagnoses.FACTOR_OF_2, 0.3),
    (2 * math.log(2 * math.pi), diagnoses.FACTOR_OF_2_PI, 0.3),
]
_TIME_FACTORS = (60, 3600, 24, 86400, 365.25)
_EXACT_FIGURES = 6  # What an answer that is given as arithmetic counts as.
_VECTOR_WINDOW = 0.006


class Derived(Protocol):
    """The slips in the working of one student's key."""

    def slips(self) -> Sequence[tuple[tuple[float, ...], Slip]]:
        """Each with the components that it comes to, in SI."""

    def worded(self, hint: Hint, names: Sequence[str]) -> Hint:
        """The hint, naming these quantities if the student may be told of them."""


class Asked(NamedTuple):
    """The key's components with their margins, and the units of the part and of the givens."""

    keys: Sequence[Fraction]
    margins: Sequence[Fraction]
    unit: Unit
    givens: Sequence[Unit]
    derived: Derived | None = None


def _log(value: Fraction) -> float:
    # A float could overflow; the logarithm of an int cannot.
    return math.log(abs(value.numerator)) - math.log(value.denominator)


def _figures(measure: Measure) -> int:
    if measure.numeral is None:
        return _EXACT_FIGURES
    digits = measure.numeral.significant
    return len(digits if "." in measure.numeral.digits else digits.rstrip("0"))


def _factors(size: float, typed: Unit, asked: Asked) -> Iterator[tuple[float, Hint, float]]:
    """The logarithms of the factors by which any key may be missed either way, with weights."""
    yield from _FACTORS
    for decades in {1, max(round(abs(size) / _LOG_10), 1)}:
        yield decades * _LOG_10, diagnoses.POWER_OR_PREFIX, 0.8
    units = (typed, asked.unit, *asked.givens)
    if any(unit.count("angle") for unit in units):
        yield math.log(180 / math.pi), diagnoses.DEGREES, 0.9
    if any(
        unit.dimension.time and abs(_log(unit.factor) / _LOG_10 % 1 - 0.5) < 0.49 for unit in units
    ):
        yield from ((math.log(n), diagnoses.TIME_CONVERSION, 0.1) for n in _TIME_FACTORS)
    for unit in dict.fromkeys(asked.givens):
        if unit.factor != 1:
            hint = diagnoses.NOT_CONVERTED.about(unit)
            for power in (1, 2, 3, 0.5, 1.5):
                yield power * abs(_log(unit.factor)), hint, 0.1


def _of_any_key(size: float, key: Fraction, typed: Unit, asked: Asked) -> Iterator[Candidate]:
    """The slips that need no knowledge of how the key is worked out."""
    right, scales = _log(key), dict.fromkeys((_log(typed.factor), _log(asked.unit.factor), 0.0))
    yield Candidate(0, True, diagnoses.WRONG_SIGN, 3)
    for power, hint in diagnoses.POWERS:
        # The powers of a key near 1 are too alike to tell apart.
        for scale in (scale for scale in scales if abs(right - scale) > 0.1):
            flips = key < 0 and power == 2
            yield Candidate((power - 1) * (right - scale), flips, hint, 0.25)
    for factor, hint, weight in _factors(size, typed, asked):
        yield Candidate(factor, False, hint, weight)
        yield Candidate(-factor, False, hint, weight)
    for meant in scales:
        yield Candidate(_log(typed.factor) - meant, False, diagnoses.WRONG_UNIT, 0.7)


def _of_this_key(derived: Derived, key: Fraction, typed: Unit) -> Iterator[Candidate]:
    right, scale = _log(key), _log(typed.factor)
    for (value,), slip in derived.slips():
        if value and math.isfinite(value):
            size, flips = math.log(abs(value)) - right, (value < 0) != (key < 0)
            yield Candidate(size, flips, slip.hint, slip.weight, slip.names)
            if flips and key > 0:  # A student who expects a positive answer drops the sign.
                yield Candidate(size, False, slip.hint, slip.weight / 2, slip.names)
            if scale and slip.hint.diagnosis == diagnoses.NOT_CONVERTED.diagnosis:
                # Whoever does not convert the givens may not convert the result either.
                yield Candidate(size + scale, flips, slip.hint, slip.weight / 2)


def number_hint(value: Fraction, measure: Measure, asked: Asked) -> Hint | None:
    (key,), (margin,), derived = asked.keys, asked.margins, asked.derived
    if not value or not key:
        return None
    unit, figures = measure.unit, _figures(measure)
    size, flips = _log(value) - _log(key), (value < 0) != (key < 0)
    tolerance = float(min(margin, abs(key)) / abs(key))
    if figures and abs(size) < 0.05 and rounded(key / unit.factor, figures).value == measure.number:
        return diagnoses.TOO_FEW_FIGURES
    candidates = list(_of_any_key(size, key, unit, asked))
    if derived:
        candidates += _of_this_key(derived, key, unit)
    typed = Typed(size, flips, figures, _log(key / unit.factor))
    if match := best_match(typed, candidates, tolerance):
        return derived.worded(match.hint, match.names) if derived else match.hint
    # Where the working is known, its slips explain most answers that are a few per cent off.
    reach = min(max((1.5 if derived else 5) * tolerance, 0.01), 0.05)
    return diagnoses.NEAR_MISS if abs(size) <= reach and not flips else None


def _derived_vector(
    values: Sequence[Fraction], figures: int, derived: Derived | None
) -> Hint | None:
    """Several components seldom agree by chance, so any slip that fits them all is named."""
    if derived is None or max(map(abs, values)) > 1e300:
        return None
    typed = [float(value) for value in values]
    window = _VECTOR_WINDOW if figures > 2 else 0.05
    floor = max(map(abs, typed)) * 1e-4
    fits = [
        slip
        for components, slip in derived.slips()
        if all(
            abs(a - b) <= window * abs(a) + floor for a, b in zip(typed, components, strict=True)
        )
    ]
    best = max(fits, key=lambda slip: slip.weight, default=None)
    return best and derived.worded(best.hint, best.names)


class _Component(NamedTuple):
    """The slips that leave a vector along one axis, as those of a number."""

    whole: Derived
    axis: int
    keys: Sequence[float]

    def slips(self) -> Sequence[tuple[tuple[float, ...], Slip]]:
        return [
            ((parts[self.axis],), slip)
            for parts, slip in self.whole.slips()
            if all(
                math.isclose(part * self.keys[self.axis], key * parts[self.axis], rel_tol=1e-6)
                for part, key in zip(parts, self.keys, strict=True)
            )
        ]

    def worded(self, hint: Hint, names: Sequence[str]) -> Hint:
        return self.whole.worded(hint, names)


def _misses(parts: Sequence[Fraction], asked: Asked) -> int:
    """How many of these components would be marked wrong."""
    rows = zip(parts, asked.keys, asked.margins, strict=True)
    return sum(abs(part - key) > margin for part, key, margin in rows)


def _rearranged(values: Sequence[Fraction], asked: Asked) -> Hint | None:
    keys = asked.keys
    signed = [abs(v) if key >= 0 else -abs(v) for v, key in zip(values, keys, strict=True)]
    if not _misses(signed, asked):
        return diagnoses.COMPONENT_SIGN
    ranks = sorted(range(len(keys)), key=keys.__getitem__)
    ordered = [sorted(values)[ranks.index(axis)] for axis in range(len(keys))]
    return None if _misses(ordered, asked) else diagnoses.COMPONENTS_SWAPPED


def vector_hint(
    values: Sequence[Fraction], measures: Sequence[Measure], asked: Asked
) -> Hint | None:
    keys, margins, derived = asked.keys, asked.margins, asked.derived
    longest = max(range(len(keys)), key=lambda index: abs(keys[index]))
    if not keys[longest] or not any(values):
        return None
    ratio = values[longest] / keys[longest]
    if ratio and not _misses([value / ratio for value in values], asked):
        along = derived and _Component(derived, longest, [float(k / keys[longest]) for k in keys])
        one = Asked([keys[longest]], [margins[longest]], asked.unit, asked.givens, along)
        hint = number_hint(values[longest], measures[longest], one)
        return hint or (diagnoses.WRONG_MAGNITUDE if ratio > 0 else None)
    figures = max(map(_figures, measures))
    if hint := _rearranged(values, asked) or _derived_vector(values, figures, derived):
        return hint
    squares = [sum((part * part for part in vector), Fraction(0)) for vector in (values, keys)]
    if abs(squares[0] - squares[1]) <= 2 * margins[longest] / abs(keys[longest]) * squares[1]:
        return diagnoses.WRONG_DIRECTION
    others_right = _misses(values, asked) == 1 and sum(map(bool, keys)) > 1
    return diagnoses.ONE_COMPONENT if others_right else None
