"""Read a typed number with its unit: `7,67 km/s`, `1 h 32 min`, `127° 18'`."""

from __future__ import annotations

import re
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from grader.answers.notation.numerals import (
    Numeral,
    scan_numeral,
    with_raised_point,
    with_times_signs,
)
from grader.answers.notation.statements import TWO_ANSWERS
from grader.answers.quantities.measure import OVER_E, SCALES, Measure, Setting
from grader.answers.units.dimensions import DIMENSIONLESS, TIME
from grader.answers.units.names import by_symbol
from grader.answers.units.parser import NO_UNIT, Unit, unit_readings
from grader.answers.verdict import ExpressionError

_SCALE = re.compile(rf" ?({'|'.join(SCALES)})s?\b", re.IGNORECASE)
_THOUSAND = re.compile(r" ?k (?=[^\W\d])")  # 42k km
_ERROR_BAR = re.compile(r"(?<=\S) ?(?:±|\+/-) ?[\d.,]+(?:[eE][-+]?\d+| ?%)?")
_ASIDE = re.compile(r"([^()]+) \((?:or |about |= ?)?([^()]+)\)")
_PART = re.compile(r"""[ ]?([^\W\d_]+|[°'"])\.?(?:,? and |,? |)""")
_CLOCK = re.compile(r"(\d+):([0-5]\d(?:[.,]\d+)?)(?::([0-5]\d(?:[.,]\d+)?))? ?(\D*)")
_RATIO = re.compile(r"([\d.]+) ?: ?([\d.]+)")
# An uncertainty in the last figures, as in 5.9722(6)e24.
_CONCISE_ERROR = re.compile(r"(?<=\d)\(\d\d?\)(?=[eE][-+]?\d)|(?<=\d{4})\(\d\d?\)(?= ?× ?10\^)")
# After a larger unit, m and s name the next ones down: 1h 32m, 127d 18m, 127 deg 18 min.
_NEXT_DOWN = {
    "h": {"m": "min"},
    "d": {"m": "min"},
    "deg": {"m": "arcmin", "min": "arcmin", "s": "arcsec"},
    "arcmin": {"s": "arcsec"},
}


def read_measure(text: str, setting: Setting) -> Measure:
    """One number with its unit, from plain text."""
    text = with_times_signs(text)
    if measure := _plain(with_raised_point(text), setting):
        return measure
    if "." in text and (measure := _plain(_CONCISE_ERROR.sub("", text), setting)):
        return measure
    if "±" in text or "+/-" in text:
        return _central_value(text, setting)
    if (aside := _ASIDE.fullmatch(text)) and (measure := _restated(aside[1], aside[2], setting)):
        return measure
    negative = text.startswith("-")
    unsigned = text.lstrip("+- ") if text[1:2] not in "+-" else text
    if measure := _compound(unsigned, setting) or _with_colons(unsigned, setting):
        return replace(measure, number=-measure.number) if negative else measure
    # Few answers hold arithmetic, so its reader is loaded only when one does.
    from grader.answers.quantities.arithmetic import work_out

    return work_out(text, setting)


def _plain(text: str, setting: Setting) -> Measure | None:
    """The usual answer: a sign, a number and a unit."""
    start = (2 if text[1:2] == " " else 1) if text.startswith(("-", "+")) else 0
    if not (found := scan_numeral(text, start, setting.decimal)):
        return None
    numeral, end = found
    if scale := _SCALE.match(text, end):
        numeral = Numeral(numeral.digits, numeral.exponent + SCALES[scale[1].lower()])
        end = scale.end()
    elif _THOUSAND.match(text, end) and setting.unit and not setting.unit.dimension.temperature:
        numeral, end = Numeral(numeral.digits, numeral.exponent + 3), text.index("k", end) + 1
    rest = text[end:].lstrip().removeprefix("times ").removeprefix("the ")
    if len(rest) > 1 and rest[0] in "*×·":
        rest = rest[1:].lstrip()
    if setting.starts_with_euler(rest) or OVER_E.match(rest):
        return None
    if (unit := setting.read_unit(rest)) is None:
        return None
    if text[0] == "-":
        numeral = -numeral
    return Measure(numeral.value, unit, numeral)


def _restated(first: str, second: str, setting: Setting) -> Measure | None:
    """`1.5 h (90 min)` is one time said twice, and not a product."""
    main, aside = _plain(first, setting), _plain(second, setting)
    if not (main and aside and main.unit.terms and aside.unit.terms and setting.unit):
        return None
    if not main.unit.dimension == aside.unit.dimension == setting.unit.dimension:
        return None
    if not agree(main, aside, chain=True):
        raise ExpressionError(TWO_ANSWERS)
    return main


def _last_place(measure: Measure) -> Fraction:
    """The size of its last figure, in SI. Zeros at the end of a whole number are not figures."""
    if (numeral := measure.numeral) is None:
        return Fraction(0)
    whole, point, decimals = numeral.digits.partition(".")
    zeros = 0 if point or not measure.number else len(whole) - len(whole.rstrip("0"))
    return Fraction(10) ** (numeral.exponent - len(decimals) + zeros) * measure.unit.factor


def is_coarser(one: Measure, other: Measure) -> bool:
    """Whether `one` has lost figures that `other` has."""
    return one.value != other.value and _last_place(one) > _last_place(other) > 0


def agree(first: Measure, second: Measure, *, chain: bool = False) -> bool:
    """Whether they are one value said twice, apart from rounding. A `chain` joins them with =."""
    gap, size = abs(first.value - second.value), abs(second.value)
    is_converted = first.unit.factor != second.unit.factor or first.unit.zero != second.unit.zero
    if (chain or is_converted or not (first.numeral and second.numeral)) and gap <= size / 100:
        return True
    # "20 or 24.1" is two guesses, but "24.1 ≈ 20" is a rounding.
    is_rounding = (chain and is_coarser(second, first)) or gap <= size / 20
    return is_rounding and 2 * gap <= max(_last_place(first), _last_place(second))


def _central_value(text: str, setting: Setting) -> Measure:
    """`7.67 ± 0.02 km/s`: the uncertainty is dropped, and does not widen the tolerance."""
    bar = _ERROR_BAR.search(text)
    if not bar or text.count("±") + text.count("+/-") > 1:
        raise ExpressionError("Give one value, with one sign.")
    before, after = text[: bar.start()], text[bar.end() :]
    if before.startswith("(") and after.startswith(")"):
        before, after = before[1:], after[1:]
    if bar[0].endswith("%") and "%" in setting.symbols and not before.endswith("%"):
        after = "%"
    own = _plain(before, setting)
    if own and own.unit.terms and setting.read_unit(after.strip()) is not None:
        return own
    if measure := _plain(before + after, setting):
        return measure
    raise ExpressionError("Give the value without its uncertainty.")


def _compound(text: str, setting: Setting) -> Measure | None:
    """Ever smaller units of one kind: `1 yr 322 d`, `5 ft 10 in`, `127° 18' 30"`."""
    parts: list[Measure] = []
    end = 0
    while end < len(text) and len(parts) < 6:
        if not (found := scan_numeral(text, end, setting.decimal)):
            return None
        if not (word := _PART.match(text, found[1])):
            return None
        unit = _part_unit(word[1], parts[-1].unit if parts else None, setting)
        if unit is None:
            return None
        parts.append(Measure(found[0].value, unit))
        end = word.end()
    if len(parts) < 2 or end < len(text):
        return None
    for larger, smaller in pairwise(parts):
        same_kind = larger.unit.dimension == smaller.unit.dimension
        if not same_kind or smaller.unit.factor >= larger.unit.factor or larger.unit.zero:
            return None
    unit = parts[0].unit
    return Measure(sum(part.value for part in parts) / unit.factor, unit)


def _part_unit(word: str, before: Unit | None, setting: Setting) -> Unit | None:
    readings = unit_readings(word, setting.symbols)
    if not readings:
        return None
    symbol = readings[0].text
    if before is None:
        asked = setting.unit or NO_UNIT
        if symbol == "m" and asked.dimension == TIME:
            return _named("min")
        if symbol == "d" and asked.dimension == DIMENSIONLESS and asked.count("angle"):
            return _named("deg")
        return setting.choose(readings)
    if meant := _NEXT_DOWN.get(before.text, {}).get(symbol):
        return _named(meant)
    return Setting(before).choose(readings)


def _named(symbol: str) -> Unit:
    return Unit(((by_symbol(symbol), 1),))


def _with_colons(text: str, setting: Setting) -> Measure | None:
    """A time such as `1:32:30` or `1:32 h`, or a ratio such as `1:4`."""
    if ":" not in text:
        return None
    asked = setting.unit
    if asked == NO_UNIT and (ratio := _RATIO.fullmatch(text)):
        return read_measure(f"{ratio[1]}/{ratio[2]}", setting)
    if clock := _CLOCK.fullmatch(text):
        unit = setting.read_unit(clock[4])
        if unit == NO_UNIT and clock[3] and asked and asked.dimension == TIME:
            unit = _named("h")
        if unit and unit.text in (("h", "deg") if clock[3] else ("h", "deg", "min")):
            fields = [Fraction(field.replace(",", ".")) for field in clock.groups("0")[:3]]
            return Measure(fields[0] + fields[1] / 60 + fields[2] / 3600, unit)
    raise ExpressionError("The colon is unclear. Give each number its unit, as in 1 h 32 min.")
