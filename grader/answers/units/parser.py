"""Units: `km/s`, `kg m2 s-1`, `metres per second squared`.

Typed units are often ambiguous (`ms^-1`, `J/kg·K`), so the reader returns every reading, the
likeliest first. An author gets the first; a student gets the one with the dimension asked for.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import groupby

from grader.answers.notation.normalize import normalize
from grader.answers.units import names
from grader.answers.units.dimensions import BASE_UNITS, DIMENSIONLESS, Dimension, Power, power_text
from grader.answers.units.names import Terms
from grader.answers.units.table import Kind, NamedUnit
from grader.answers.verdict import ExpressionError

MAX_POWER = 30
MAX_FACTORS = 30
_MAX_READINGS = 12


@dataclass(frozen=True)
class Unit:
    """A product of powers of named units."""

    terms: Terms = ()
    is_difference: bool = False
    """Whether it measures a difference of temperatures, so that 1 °C is 1 K."""

    @cached_property
    def dimension(self) -> Dimension:
        dimension = DIMENSIONLESS
        for unit, power in self.terms:
            dimension *= unit.dimension if power == 1 else unit.dimension**power
        return dimension

    @cached_property
    def factor(self) -> Fraction:
        """One of this unit, in SI units and radians."""
        factor = Fraction(1)
        for unit, power in self.terms:
            if unit.factor != 1:
                factor *= _raised(unit.factor, power)
        return factor

    @cached_property
    def zero(self) -> Fraction:
        """Where its temperature scale starts, in kelvin. In J/°C the degree is a difference: 0."""
        alone = len(self.terms) == 1 and self.terms[0][1] == 1
        return self.terms[0][0].zero if alone and not self.is_difference else Fraction(0)

    def number(self, value: Fraction) -> Fraction:
        """A value in SI, as so many of this unit."""
        return (value - self.zero if self.zero else value) / self.factor

    def count(self, *kinds: Kind) -> Power:
        """The net power of the angles, whole turns or hertz in it."""
        return sum(power for unit, power in self.terms if unit.kind in kinds)

    @cached_property
    def text(self) -> str:
        """As a student would type it."""
        above = [power_text(unit.symbol, power) for unit, power in self.terms if power > 0]
        below = [(unit.singular, power) for unit, power in self.terms if power < 0]
        if not above:
            return " ".join(power_text("(ms)" if s == "ms" else s, power) for s, power in below)
        divisor = " ".join(power_text(symbol, -power) for symbol, power in below)
        return " ".join(above) + ("", f"/{divisor}", f"/({divisor})")[min(len(below), 2)]

    @cached_property
    def latex(self) -> str:
        alone = len(self.terms) == 1 and self.terms[0][1] == 1
        pieces = [_term_latex(unit, power, alone) for unit, power in self.terms]
        return r"\,".join(
            (r"\mathrm{%s}" if upright else "%s") % r"\,".join(latex for _, latex in run)
            for upright, run in groupby(pieces, key=lambda piece: piece[0])
        )

    @cached_property
    def unfamiliar(self) -> tuple[Unit, ...]:
        """The named units in it whose values a sheet must print, without their prefixes."""
        bases = dict.fromkeys(unit.base or unit for unit, _ in self.terms)
        return tuple(Unit(((base, 1),)) for base in bases if base.printed)

    def __str__(self) -> str:
        return self.text


NO_UNIT = Unit()


def _term_latex(unit: NamedUnit, power: Power, alone: bool) -> tuple[bool, str]:
    """One factor, and whether it is still to be set upright."""
    own = unit.latex if alone or unit.symbol != "deg" else ""
    base = own or (unit.symbol if power > 0 else unit.singular).replace("_", r"\ ")
    if power != 1:
        base = f"{{{base}}}^{{{power}}}" if "^" in base else f"{base}^{{{power}}}"
    return not own, base


def _raised(factor: Fraction, power: Power) -> Fraction:
    if power.denominator == 1:
        return factor**power.numerator
    # Decimal's powers, unlike the C library's, are the same on every platform.
    from decimal import Context

    context = Context(prec=40)
    base = context.divide(factor.numerator, factor.denominator)
    return Fraction(context.power(base, context.divide(power.numerator, power.denominator)))


def si_unit(dimension: Dimension) -> Unit:
    """The SI unit of a dimension: a named one such as J, or else base units."""
    for named in map(names.by_symbol, ("N", "J", "W", "Pa", "C", "V", "T")):
        if named.dimension == dimension:
            return Unit(((named, 1),))
    bases = map(names.by_symbol, BASE_UNITS)
    return Unit(tuple((base, power) for base, power in zip(bases, dimension, strict=True) if power))


_INITIALS = r"(?i:h\. ?p|r\.p\.[ms]|m\.p\.h|a\.m\.u|p\.s\.i)\b"
WORD = re.compile(
    rf"""°[CFK](?![^\W\d])|[CF]°(?!\w)|[°'"%]|{_INITIALS}|[^\W\d_]+(?:_[^\W\d_]+|_0)*"""
)
_NEXT_WORD = re.compile(r"[ -]([^\W\d_]+)")
_NUMBER = r"[-+]?[ ]?(?:\d+(?:\.\d+)?|\.\d+)"
_FRACTION = r"(?:\([ ]?-?\d+[ ]?/[ ]?[1-9]\d*[ ]?\)|\(\(-?\d+\)/\([1-9]\d*\)\))"  # (1/2) or ½
_EXPONENT = re.compile(
    rf"""
      [ ]?\^[ ]?(?: (?P<plain>{_NUMBER}) | -?\([ ]?(?P<bracketed>{_NUMBER})[ ]?\)
                  | (?P<fraction> -?{_FRACTION} | \([ ]?-?{_FRACTION}[ ]?\) ) )
    | (?P<attached> -?[1-9](?!\d|[.,]\d|\^) | [ ]-[1-9]$ )
    | [ ](?P<word>squared|cubed)\b
    """,
    re.VERBOSE | re.IGNORECASE,
)
_POWER_WORDS = {"square": 2, "sq": 2, "squared": 2, "cubic": 3, "cu": 3, "cubed": 3}
_POWER_WORDS |= {"inverse": -1, "reciprocal": -1}
_OPERATOR = re.compile(
    r"\.?[ ]?(?:(?P<over>/|per\b(?![ ]cent\b))|(?P<times>[*×]|x\b|times\b)|[·.]|-(?=[^\W\d])|)[ ]?",
    re.IGNORECASE,
)
_ONE = re.compile(r"1(?=[ ]?/)|\(1\)(?=/)")
_CLOSERS = {"(": ")", "[": "]"}

_Readings = list[Terms]


def _power(terms: Terms, power: Power) -> Terms:
    return tuple((unit, own * power) for unit, own in terms)


class _Reader:
    """Reads the longest unit that starts at a place in plain text."""

    def __init__(self, text: str, asked: frozenset[str] | None, any_case: bool) -> None:
        self.text, self.asked, self.any_case = text, asked, any_case
        self.slipped = False
        self.factors = 0

    def product(self, at: int) -> tuple[_Readings, int] | None:
        # After a slash, factors stay below the line until a *. Books write J/kg·K for both
        # J/(kg K) and (J/kg) K, so the readings are kept with the factor after a · on each side.
        dot_below: _Readings = [()]
        dot_above = dot_below
        end, below, below_despite_dots = at, False, False
        while True:
            operator = _OPERATOR.match(self.text, end)
            assert operator  # it matches the empty string
            over = bool(operator["over"])
            if end == at and not over and operator[0].strip():
                break
            if not (found := self._factor(operator.end())):
                break
            readings, end = found
            below_despite_dots = over or (below_despite_dots and not operator["times"])
            below = over or (below and not operator["times"] and "·" not in operator[0])
            dot_below = _times(dot_below, readings, below_despite_dots)
            dot_above = _times(dot_above, readings, below)
        return (list(dict.fromkeys(dot_below + dot_above)), end) if end > at else None

    def _factor(self, at: int) -> tuple[_Readings, int] | None:
        self.factors += 1
        if self.factors > MAX_FACTORS:
            return None
        if one := _ONE.match(self.text, at):
            return [()], one.end()
        if closer := _CLOSERS.get(self.text[at : at + 1]):
            if not (inner := self.product(at + 1)):
                return None
            readings, end = inner
            end += self.text.startswith(" ", end)
            if not self.text.startswith(closer, end):
                return None
            power, end = self._exponent(end + 1)
            return [_power(terms, power) for terms in readings], end
        if not (word := WORD.match(self.text, at)):
            return None
        if lead := _POWER_WORDS.get(word[0].lower()):
            gap = _OPERATOR.match(self.text, word.end())
            found = gap and gap[0].strip() in ("", ".") and self._factor(gap.end())
            return ([_power(terms, lead) for terms in found[0]], found[1]) if found else None
        readings, end = self._word(word)
        if not readings:
            return None
        power, end = self._exponent(end)
        if power < 0 and word[0] in ("ms", "msec", "kmh", "rads"):
            readings = [readings[1], readings[0], *readings[2:]]  # m/s before 1/ms
        # In kgm^2 the power belongs to the last symbol. In cc^2 it covers the whole cm cm cm.
        return [
            _power(terms, power)
            if terms[0][0] is terms[-1][0]
            else (*terms[:-1], *_power(terms[-1:], power))
            for terms in readings
        ], end

    def _word(self, word: re.Match[str]) -> tuple[_Readings, int]:
        typed, end = word[0], word.end()
        if typed in ("C°", "F°"):  # as textbooks write a difference
            typed = typed[::-1]
        elif "." in typed:
            typed = re.sub("[. ]", "", typed).lower()
        if names.starts_name(typed):
            phrases = [(typed, end)]
            while len(phrases) < names.LONGEST_NAME and (
                following := _NEXT_WORD.match(self.text, phrases[-1][1])
            ):
                phrases.append((f"{phrases[-1][0]} {following[1]}", following.end()))
            for phrase, phrase_end in phrases[:0:-1]:
                if unit := names.by_name(phrase):
                    return [((unit, 1),)], phrase_end
        readings = names.as_typed(typed)
        if self.asked is not None and (self.any_case or not readings):
            forgiven = names.in_any_case(typed, self.asked)
            self.slipped = self.slipped or bool(forgiven)
            readings += forgiven
        return readings, end

    def _exponent(self, at: int) -> tuple[Power, int]:
        if not (match := _EXPONENT.match(self.text, at)):
            return 1, at
        if match["word"]:
            return _POWER_WORDS[match["word"].lower()], match.end()
        typed = match["plain"] or match["bracketed"] or match["attached"] or match["fraction"]
        power = Fraction(re.sub("[- ()]", "", typed)) * (-1) ** match[0].count("-")
        return (power.numerator if power.denominator == 1 else power), match.end()


def _times(left: _Readings, right: _Readings, invert: bool) -> _Readings:
    factors = [_power(terms, -1) for terms in right] if invert else right
    return [first + second for first in left for second in factors][:_MAX_READINGS]


def _collected(terms: Terms) -> Unit:
    powers: dict[NamedUnit, Power] = {}
    for unit, power in terms:
        powers[unit] = powers.get(unit, 0) + power
    if not all(-MAX_POWER <= p <= MAX_POWER and p.denominator <= 10**6 for p in powers.values()):
        raise ExpressionError(f"A unit's power must be a simple number, {MAX_POWER} at most.")
    return Unit(tuple((unit, power) for unit, power in powers.items() if power))


def scan_unit(
    text: str, start: int, asked: frozenset[str] | None
) -> tuple[tuple[Unit, ...], int] | None:
    """The readings of the unit at `start` in plain text, and where it ends.

    `asked` holds the symbols in the key's unit, or is None to forgive no slip of letter case.
    """
    reader = _Reader(text, asked, any_case=False)
    found = reader.product(start)
    if found and reader.slipped:
        # One word in the wrong case puts the others in doubt: the S of M/S may be a second.
        found = _Reader(text, asked, any_case=True).product(start)
    if not found or not found[0][0]:
        return None
    return tuple(map(_collected, found[0])), found[1]


@lru_cache(maxsize=1024)
def unit_readings(text: str, asked: frozenset[str] | None) -> tuple[Unit, ...]:
    """The readings of plain text that is a unit and nothing else; otherwise none."""
    found = scan_unit(text, 0, asked)
    return found[0] if found and text[found[1] :] in ("", ".") else ()


@lru_cache(maxsize=1024)
def read_unit(text: str, *, scales: bool = False) -> Unit:
    """An author's unit. Empty text, or 1, is a pure number. `scales` allows °C and °F alone."""
    plain = normalize(text, "quantity")
    if plain in ("", "1"):
        return NO_UNIT
    if readings := unit_readings(plain, None):
        if readings[0].zero and not scales:
            raise ExpressionError(
                f"'{text}' does not start at zero, so it cannot be used here. Give temperatures "
                "in K, or name this one as a given."
            )
        return readings[0]
    found = scan_unit(plain, 0, None)
    for word in WORD.finditer(plain, found[1] if found else 0):
        if word[0].lower() != "per" and not names.as_typed(word[0]):
            raise names.unknown_unit(word[0])
    raise ExpressionError(f"'{text}' is not a unit. Write it like km/s or kg*m^2/s.")
