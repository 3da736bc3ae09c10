"""What one typed word may mean as a unit: `km`, `kilometres`, `Km`, `kgm`, `ms`."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cache

from grader.answers.units.dimensions import Power
from grader.answers.units.table import PREFIXES, UNITS, NamedUnit
from grader.answers.verdict import ExpressionError

Terms = tuple[tuple[NamedUnit, Power], ...]
"""A product of powers of named units."""

# Words that stand for something other than one unit of the table. Where there are several
# meanings, the first is an author's, and the dimension asked for picks a student's.
# fmt: off
_MEANINGS = {
    "ms": "ms, m s", "msec": "ms, m s", "mK": "mK, m K", "Tm": "Tm, T m", "gm": "g, g m",
    "g": "g, g_0", "a": "yr, A", "kn": "knot, kN", "'": "arcmin, ft", '"': "arcsec, in",
    "lb": "lb, lbf", "lbs": "lb, lbf", "pound": "lb, lbf", "pounds": "lb, lbf",
    "kms": "km s, km", "cms": "cm s, cm", "kgs": "kg s, kg", "gms": "g m s, g", "gs": "g s, g_0",
    "kph": "km /h", "kmh": "km /h, km h", "kmph": "km /h", "kps": "km /s", "kmps": "km /s",
    "mps": "m /s", "fps": "ft /s", "cc": "cm cm cm", "kilo": "kg", "kilos": "kg",
    "micron": "μm", "microns": "μm", "fermi": "fm", "fermis": "fm", "AUs": "au", "aus": "au",
    "mas": "marcsec", "μas": "μarcsec", "uas": "μarcsec", "kilohm": "kohm", "kilohms": "kohm",
    "megohm": "Mohm", "megohms": "Mohm", "rads": "rad, rad s, rad_dose",
    "Mo": "M_sun, month", "M_o": "M_sun", "suns": "M_sun", "ME": "M_earth",
    "Me": "M_earth", "me": "m_e", "mp": "m_p", "G": "G, g_0", "Gs": "Gs, g_0",
    "Gy": "Gyr, Gy", "D": "D, d", "rad": "rad, rad_dose", "cP": "cpoise",
}
# Symbols that people run together, as in kgm^2 and Nms. Longer ones are tried first.
_JOINED = (
    "Mpc", "kpc", "MeV", "GeV", "keV", "mol", "rad", "erg", "dyn", "lbf", "sec", "min", "kg", "km",
    "cm", "mm", "nm", "fm", "kN", "mN", "kJ", "kW", "Pa", "eV", "Hz", "au", "AU", "pc", "yr", "hr",
    "MJ", "GJ", "MN", "MW", "kV", "ft", "lb", "m", "g", "s", "h", "N", "J", "W", "V", "A", "C",
    "K", "T", "F", "Ω",
)
# fmt: on
# Only these may be run together in the wrong letter case. With more of them, ordinary English
# words would read as units.
_JOINED_ANY_CASE = ("kg", "km", "cm", "kN", "m", "s", "N", "J")
# A symbol in the wrong case may fit two prefixes, as MM fits mm and Mm. These win such a tie,
# since the other reading is hardly ever used.
_EVERYDAY = frozenset({"mm", "mg", "ms", "MHz", "MPa", "mA", "mC", "mbar", "mmol", "pm", "ps"})
_PREFIX_NAMES = {name: prefix for prefix, (name, _) in PREFIXES.items()} | {"deka": "D"}
_COMMONEST = ("metres", "meters", "grams", "seconds", "joules", "newtons", "watts")
LONGEST_NAME = 4
"""The most words that a unit's name has."""


_FOOT_POUND = re.compile(
    r"\b(?:(?:ft|foot) ?[ *·.-] ?(?:lbs?|pounds?)\b|lbs? ?[ *·.-] ?ft\b(?! ?[/*·]| s\b))(?! ?\^)"
)


def with_pound_force(text: str) -> str:
    """The pound of `ft lb` is a force, though that of `lb ft^2` and `lb ft/s` is a mass."""
    return _FOOT_POUND.sub("ft lbf", text)


def _plural(word: str) -> str:
    if word.endswith("ius"):
        return word[:-2] + "i"
    if word.endswith(("ry", "ty")):
        return word[:-1] + "ies"
    return word + ("es" if word.endswith(("ss", "ch")) else "s")


def _spellings(name: str) -> Iterator[str]:
    first, _, rest = name.partition(" ")
    head_first = rest.startswith(("of ", "per ")) or (rest and first in ("degree", "pound"))
    for form in (name, f"{_plural(first)} {rest}" if head_first else _plural(name)):
        yield form
        yield form.replace(" ", "")


_BY_NAME = {form: unit for unit in UNITS for name in unit.names for form in _spellings(name)}
_FIRST_WORDS = frozenset(name.split()[0] for name in _BY_NAME if " " in name) | set(_PREFIX_NAMES)


def _symbols() -> dict[str, tuple[str, NamedUnit]]:
    found = {}
    for unit in UNITS:
        for prefix in unit.prefixes:
            for written in {"μ": "μu", "D": ["da"]}.get(prefix, prefix):
                for symbol in (unit.symbol, *unit.aliases):
                    # gm, for gram, takes no prefix: kgm is kg m.
                    if symbol != "gm":
                        found[written + symbol] = (prefix, unit)
    return found | {symbol: ("", unit) for unit in UNITS for symbol in (unit.symbol, *unit.aliases)}


_BY_SYMBOL = _symbols()


@cache
def _prefixed(prefix: str, unit: NamedUnit) -> NamedUnit:
    if not prefix:
        return unit
    written = "da" if prefix == "D" else prefix
    latex = ""
    if prefix == "μ" or unit.latex:
        head = r"\mathrm{\mu}" if prefix == "μ" else rf"\mathrm{{{written}}}"
        latex = head + (unit.latex or rf"\mathrm{{{unit.symbol}}}")
    factor = unit.factor * Fraction(10) ** PREFIXES[prefix][1]
    symbol = written + unit.symbol
    return NamedUnit(symbol, factor, unit.dimension, latex=latex, kind=unit.kind, base=unit)


def by_symbol(symbol: str) -> NamedUnit:
    return _prefixed(*_BY_SYMBOL[symbol])


def by_name(name: str) -> NamedUnit | None:
    """The unit that words name, in any letter case: `Kilometres`, `light years`, `kilo watt`."""
    name = name.lower().replace("_", " ")
    if unit := _BY_NAME.get(name):
        return unit
    for word, prefix in _PREFIX_NAMES.items():
        if name.startswith(word) and (unit := _BY_NAME.get(name[len(word) :].lstrip())):
            return _prefixed(prefix, unit)
    return None


def starts_name(word: str) -> bool:
    """Whether a name of several words may begin with this one."""
    word = word.lower()
    return word in _FIRST_WORDS or word.endswith("electron")


def _listed(word: str) -> list[Terms]:
    return [
        tuple((by_symbol(s.lstrip("/")), -1 if s[0] == "/" else 1) for s in meaning.split())
        for meaning in _MEANINGS[word].split(", ")
    ]


def _split(word: str, pieces: Mapping[str, str], room: int = 4) -> Terms | None:
    """A word as different symbols run together."""
    if not word:
        return ()
    for typed, symbol in pieces.items() if room else ():
        if word.startswith(typed):
            rest = _split(word[len(typed) :], pieces, room - 1)
            unit = by_symbol(symbol)
            if rest is not None and all(unit is not other for other, _ in rest):
                return ((unit, 1), *rest)
    return None


_PIECES = {symbol: symbol for symbol in _JOINED}
_PIECES_ANY_CASE = {symbol.lower(): symbol for symbol in _JOINED_ANY_CASE}


def as_typed(word: str) -> list[Terms]:
    """The meanings of a word with its letter case as it stands, the likeliest first."""
    if word in _MEANINGS:
        return _listed(word)
    if word in _BY_SYMBOL:
        return [((by_symbol(word), 1),)]
    if unit := by_name(word):
        return [((unit, 1),)]
    if (unit := _BY_NAME.get(word[1:].lower())) and word[0] in unit.prefixes:  # kOhms, mAmps
        return [((_prefixed(word[0], unit), 1),)]
    # Km, Cm and mpc are slips far more often than kelvin metres, coulomb metres or metre parsecs.
    slip = word.startswith(("K", "Cm")) or word in _by_lower_case()
    if not slip and (terms := _split(word, _PIECES)):
        return [terms]
    return []


@cache
def _by_lower_case() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for symbol in _BY_SYMBOL:
        found.setdefault(symbol.lower(), []).append(symbol)
    return found


def in_any_case(word: str, asked: frozenset[str]) -> list[Terms]:
    """The meanings of a word whose letter case may be wrong. `asked` holds the key's symbols."""
    lower = word.lower()
    symbols = _by_lower_case().get(lower, [])
    units = list(dict.fromkeys(map(by_symbol, ["Gyr", *symbols] if lower == "gy" else symbols)))
    meanings: list[Terms] = []
    for dimension in dict.fromkeys(unit.dimension for unit in units):
        rivals = [unit for unit in units if unit.dimension == dimension]
        meanings.append(((_likeliest(word, rivals, asked), 1),))
    if lower in _MEANINGS:
        meanings += _listed(lower)
    splits = (_split(word, _PIECES), _split(lower, _PIECES_ANY_CASE))
    return meanings + [terms for terms in splits if terms]


def _likeliest(word: str, rivals: list[NamedUnit], asked: frozenset[str]) -> NamedUnit:
    """Of units such as meV and MeV, the one meant. In mixed case, as `Mev`, trust the prefix."""
    chosen = not (word.islower() or word.isupper())
    for fitting in (
        rivals,
        [unit for unit in rivals if unit.symbol == word or (chosen and unit.symbol[0] == word[0])],
        [unit for unit in rivals if unit.symbol in asked],
        [unit for unit in rivals if unit.symbol in _EVERYDAY],
    ):
        if len(fitting) == 1:
            return fitting[0]
    options = " or ".join(unit.symbol for unit in rivals)
    raise ExpressionError(f"'{word}' could be {options}. Letter case matters in units.")


def is_misspelt_name(word: str) -> bool:
    return bool(difflib.get_close_matches(word.lower(), list(_BY_NAME), 1, 0.85))


def unknown_unit(word: str) -> ExpressionError:
    """The error for a word that names no unit, with the likely slip."""
    word = word[:40]
    if word.lower() in ("ton", "tons"):
        return ExpressionError("There are several tons. Write 'tonne' or 'short ton'.")
    prefixed = (f"{prefix}{name}" for prefix in ("kilo", "centi", "milli") for name in _COMMONEST)
    guess = " or ".join(_by_lower_case().get(word.lower(), ())[:2])
    if not guess and len(word) > 3:
        guess = "".join(difflib.get_close_matches(word.lower(), [*_BY_NAME, *prefixed], 1, 0.8))
    hint = f" Did you mean {guess}?" if guess else " Give just a number and its unit."
    return ExpressionError(f"'{word}' is not a known unit.{hint}")
