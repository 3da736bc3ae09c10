"""The units that can be named, and their values.

The values stand here, not in a dependency, so that an upgrade never moves a stored problem's
key. They follow the SI, CODATA 2022 and the IAU's nominal values of 2015; tests check them
against Pint. Never change one: add a new name.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from grader.answers.units.dimensions import DIMENSIONLESS, LENGTH, MASS, TIME, Dimension

PI = Fraction("3.14159265358979323846264338327950288419716939937510582097494")

Kind = Literal["", "angle", "turn", "hertz", "count"]


@dataclass(frozen=True, eq=False)
class NamedUnit:
    """One unit with a symbol of its own."""

    symbol: str
    factor: Fraction
    dimension: Dimension
    names: tuple[str, ...] = ()
    """In words, singular. Letter case does not matter in these."""
    aliases: tuple[str, ...] = ()
    """Other symbols."""
    prefixes: str = ""
    latex: str = ""
    """Set where the symbol in upright type will not do."""
    kind: Kind = ""
    printed: bool = False
    """Whether a sheet that uses it must print its value."""
    zero: Fraction = Fraction(0)
    """Where a temperature scale starts, in kelvin."""
    base: NamedUnit | None = None
    """The unit without its prefix."""

    @property
    def singular(self) -> str:
        """The symbol as it stands below a line: m/turn, though turns/m."""
        is_noun = self.kind in ("turn", "count") and self.symbol.endswith("s") and not self.base
        return self.names[0] if is_noun else self.symbol


PREFIXES = {
    "y": ("yocto", -24),
    "z": ("zepto", -21),
    "a": ("atto", -18),
    "f": ("femto", -15),
    "p": ("pico", -12),
    "n": ("nano", -9),
    "μ": ("micro", -6),
    "m": ("milli", -3),
    "c": ("centi", -2),
    "d": ("deci", -1),
    "D": ("deca", 1),  # written "da"
    "h": ("hecto", 2),
    "k": ("kilo", 3),
    "M": ("mega", 6),
    "G": ("giga", 9),
    "T": ("tera", 12),
    "P": ("peta", 15),
    "E": ("exa", 18),
    "Z": ("zetta", 21),
    "Y": ("yotta", 24),
}
_ALL = "".join(PREFIXES)
_USUAL = "fpnμmkMGT"

_SPEED = LENGTH / TIME
_FORCE = MASS * _SPEED / TIME
_ENERGY = _FORCE * LENGTH
_POWER = _ENERGY / TIME
_PRESSURE = _FORCE / LENGTH**2
_CURRENT = Dimension(current=1)
_CHARGE = _CURRENT * TIME
_VOLTAGE = _POWER / _CURRENT
_FIELD = _VOLTAGE * TIME / LENGTH**2
_TEMPERATURE = Dimension(temperature=1)
_RATE = TIME**-1
_DOSE = _ENERGY / MASS

_G = Fraction("6.67430e-11")
_C = Fraction(299_792_458)
_E = Fraction("1.602176634e-19")
_AU = Fraction(149_597_870_700)
_DAY = 86_400
_YEAR = Fraction("365.25") * _DAY
_FOOT = Fraction("0.3048")
_MILE = 5280 * _FOOT
_POUND = Fraction("0.45359237")
_GRAVITY = Fraction("9.80665")
_LBF = _POUND * _GRAVITY
_HARTREE = Fraction("4.3597447222060e-18")


def _unit(
    symbols: str,
    factor: Fraction | int | str,
    dimension: Dimension,
    names: str,
    prefixes: str = "",
    *,
    latex: str = "",
    kind: Kind = "",
    printed: bool = False,
    zero: Fraction = Fraction(0),
) -> NamedUnit:
    symbol, *aliases = symbols.split()
    words = tuple(names.split(", ")) if names else ()
    return NamedUnit(
        symbol, Fraction(factor), dimension, words, tuple(aliases), prefixes, latex, kind, printed,
        zero,
    )  # fmt: skip


def _counted(noun: str) -> NamedUnit:
    """A thing that is counted, as in 600 lines/mm. It is a pure number."""
    return _unit(f"{noun}s", 1, DIMENSIONLESS, noun, kind="count")


def _body(symbols: str, factor: Fraction | str, what: str, body: str, mark: str) -> NamedUnit:
    """A mass, radius or luminosity of the Sun or a planet, by all its usual names."""
    letter = what[0].upper()
    dimension = {"M": MASS, "R": LENGTH, "L": _POWER}[letter]
    adjective, short = {
        "sun": ("solar", "sol"),
        "earth": ("terrestrial", "terra"),
        "jupiter": ("jovian", "jup"),
    }[body]
    names = [f"{owner} {what}" for owner in (body, adjective)]
    names += [f"{letter.lower()} {owner}" for owner in (body, adjective, short)]
    names += [f"{what} of {article}{body}" for article in ("", "the ")]
    latex = f"{letter}_{mark}"
    return _unit(symbols, factor, dimension, ", ".join(names), latex=latex, printed=True)


# fmt: off
UNITS = (
    # SI
    _unit("m", 1, LENGTH, "metre, meter", _ALL),
    _unit("g gm", "1e-3", MASS, "gram, gramme", _ALL),
    _unit("s sec", 1, TIME, "second, sec", _ALL),
    _unit("A", 1, _CURRENT, "ampere, ampère, amp", _USUAL),
    _unit("K °K", 1, _TEMPERATURE, "kelvin, degree kelvin", "nμmkM"),
    _unit("mol", 1, Dimension(amount=1), "mole, mol", _USUAL),
    _unit("Hz", 1, _RATE, "hertz, cps", _USUAL + "PE", kind="hertz"),
    _unit("N", 1, _FORCE, "newton", _USUAL + "acD"),
    _unit("J", 1, _ENERGY, "joule", _ALL),
    _unit("W", 1, _POWER, "watt", _USUAL + "PEZY"),
    _unit("Pa", 1, _PRESSURE, "pascal", _USUAL + "h"),
    _unit("C", 1, _CHARGE, "coulomb", _USUAL + "a"),
    _unit("V", 1, _VOLTAGE, "volt", _USUAL),
    _unit("ohm Ω", 1, _VOLTAGE / _CURRENT, "ohm", _USUAL, latex=r"\Omega"),
    _unit("S", 1, _CURRENT / _VOLTAGE, "siemens, mho", "nμmk"),
    _unit("F", 1, _CHARGE / _VOLTAGE, "farad", "afpnμm"),
    _unit("H", 1, _VOLTAGE * TIME / _CURRENT, "henry", "pnμm"),
    _unit("T", 1, _FIELD, "tesla", "pnμmk"),
    _unit("Wb", 1, _VOLTAGE * TIME, "weber", "nμm"),
    _unit("Bq", 1, _RATE, "becquerel", "kMGT"),
    _unit("Gy", 1, _DOSE, "gray", "nμmck"),
    _unit("Sv", 1, _DOSE, "sievert", "nμmc"),
    # Used beside the SI
    _unit("min", 60, TIME, "minute, min"),
    _unit("h hr", 3600, TIME, "hour, hr"),
    _unit("d", _DAY, TIME, "day, earth day"),
    _unit("sidereal_day", "86164.09053", TIME, "sidereal day", printed=True),
    _unit("week", 7 * _DAY, TIME, "week, wk"),
    _unit("month", _YEAR / 12, TIME, "month, mo", printed=True),
    _unit("yr y a", _YEAR, TIME, "year, yr, julian year, earth year, annum", "kMG", printed=True),
    _unit("decade", 10 * _YEAR, TIME, "decade", printed=True),
    _unit("century cy", 100 * _YEAR, TIME, "century, julian century", printed=True),
    _unit("millennium", 1000 * _YEAR, TIME, "millennium, millennia", printed=True),
    _unit("t", 1000, MASS, "tonne, metric ton, metric tonne"),
    _unit("L l ℓ", "1e-3", LENGTH**3, "litre, liter", "pnμmcdhk"),
    _unit("ha", 10_000, LENGTH**2, "hectare"),
    _unit("bar", 100_000, _PRESSURE, "bar", "μmkM"),
    _unit("atm", 101_325, _PRESSURE, "atmosphere, atm", printed=True),
    _unit("Torr", Fraction(101_325, 760), _PRESSURE, "torr", "m", printed=True),
    _unit("mmHg", "133.322387415", _PRESSURE, "mm hg", printed=True),
    _unit("cmHg", "1333.22387415", _PRESSURE, "cm hg", printed=True),
    _unit("inHg", "3386.388640341", _PRESSURE, "inch of mercury", printed=True),
    _unit("D dpt", 1, LENGTH**-1, "dioptre, diopter"),
    _unit("Ci", 37 * 10**9, _RATE, "curie", "pnμmkM", printed=True),
    _unit("rem", "1e-2", _DOSE, "rem", "μm", printed=True),
    _unit("rad_dose", "1e-2", _DOSE, "", latex=r"\mathrm{rad}", printed=True),
    _unit("Wh", 3600, _ENERGY, "watthour", "mkMGT"),
    _unit("Ah", 3600, _CHARGE, "amphour", "m"),
    _unit("VA", 1, _POWER, "voltampere", "kM"),
    _unit("cal", "4.184", _ENERGY, "calorie", "k", printed=True),
    _unit("kgf", _GRAVITY, _FORCE, "kilogram force", printed=True),
    _unit("g_0 g_n", _GRAVITY, _SPEED / TIME, "standard gravity, gee", latex="g_0", printed=True),
    _unit("°C degC", 1, _TEMPERATURE, "celsius, degree celsius, degree c, deg c, centigrade",
          latex=r"{}^\circ\mathrm{C}", zero=Fraction("273.15")),
    # Angles and pure numbers
    _unit("rad", 1, DIMENSIONLESS, "radian, rad", "nμm", kind="angle"),
    _unit("deg °", PI / 180, DIMENSIONLESS, "degree, deg", latex=r"^\circ", kind="angle"),
    _unit("arcmin '", PI / 10_800, DIMENSIONLESS, "arc minute, arc min, minute of arc",
          kind="angle"),
    _unit('arcsec "', PI / 648_000, DIMENSIONLESS, "arc second, arc sec, second of arc", "μm",
          kind="angle"),
    _unit("rev", 2 * PI, DIMENSIONLESS, "revolution, rev, rotation, rot", kind="turn"),
    _unit("turns", 2 * PI, DIMENSIONLESS, "turn, loop, winding", kind="turn"),
    _unit("cycles", 2 * PI, DIMENSIONLESS, "cycle", kind="turn"),
    _unit("orbits", 2 * PI, DIMENSIONLESS, "orbit", kind="turn"),
    _unit("oscillations", 2 * PI, DIMENSIONLESS, "oscillation, vibration", kind="turn"),
    _unit("rpm", PI / 30, _RATE, "rpm", kind="turn"),
    _unit("rps", 2 * PI, _RATE, "rps", kind="turn"),
    _unit("sr", 1, DIMENSIONLESS, "steradian"),
    _unit("%", "1e-2", DIMENSIONLESS, "per cent, pct", latex=r"\%"),
    _unit("ppm", "1e-6", DIMENSIONLESS, "part per million"),
    _unit("dB", 1, DIMENSIONLESS, "decibel"),  # The level itself: no logarithm is taken.
    *map(_counted, ("line", "slit", "fringe", "beat", "count", "decay", "particle", "photon",
                    "atom", "molecule", "ion", "electron", "proton", "neutron", "nucleon",
                    "collision", "event", "pulse", "state", "mode", "node", "star")),
    _unit("nuclei", 1, DIMENSIONLESS, "nucleus", kind="count"),
    # Astronomy
    _unit("au AU ua", _AU, LENGTH, "astronomical unit", printed=True),
    _unit("pc", _AU * 648_000 / PI, LENGTH, "parsec", "kMG", printed=True),
    _unit("ly lyr", _C * _YEAR, LENGTH, "light year, light yr", "kMG", printed=True),
    _unit("light_minute", _C * 60, LENGTH, "light minute", printed=True),
    _unit("light_second", _C, LENGTH, "light second", printed=True),
    _unit("c", _C, _SPEED, "speed of light", latex="c", printed=True),
    _body("M_sun M_S M_s", Fraction("1.3271244e20") / _G, "mass", "sun", r"\odot"),
    _body("M_earth M_E", Fraction("3.986004e14") / _G, "mass", "earth", r"\oplus"),
    _body("M_jupiter M_J", Fraction("1.2668653e17") / _G, "mass", "jupiter", r"\mathrm{J}"),
    _body("R_sun R_S", "6.957e8", "radius", "sun", r"\odot"),
    _body("R_earth R_E R_e RE", "6.3781e6", "radius", "earth", r"\oplus"),
    _body("R_jupiter R_J", "7.1492e7", "radius", "jupiter", r"\mathrm{J}"),
    _body("L_sun", "3.828e26", "luminosity", "sun", r"\odot"),
    # Atoms and nuclei
    _unit("eV", _E, _ENERGY, "electron volt", "nμmkMGTP", printed=True),
    _unit("u amu", "1.66053906892e-27", MASS, "atomic mass unit, unified atomic mass unit",
          printed=True),
    _unit("Da", "1.66053906892e-27", MASS, "dalton", "kM", printed=True),
    _unit("Å", "1e-10", LENGTH, "angstrom, ångström, angstroem", printed=True),
    _unit("barn b", "1e-28", LENGTH**2, "barn", "fpnμm", printed=True),
    _unit("e", _E, _CHARGE, "elementary charge", latex="e", printed=True),
    _unit("m_e", "9.1093837139e-31", MASS, "electron mass", latex=r"m_\mathrm{e}", printed=True),
    _unit("m_p", "1.67262192595e-27", MASS, "proton mass", latex=r"m_\mathrm{p}", printed=True),
    _unit("m_n", "1.67492750056e-27", MASS, "neutron mass", latex=r"m_\mathrm{n}", printed=True),
    _unit("a_0", "5.29177210544e-11", LENGTH, "bohr, bohr radius", latex="a_0", printed=True),
    _unit("E_h", _HARTREE, _ENERGY, "hartree", latex=r"E_\mathrm{h}", printed=True),
    _unit("Ry", _HARTREE / 2, _ENERGY, "rydberg", printed=True),
    _unit("hbar ħ", Fraction("6.62607015e-34") / (2 * PI), _ENERGY * TIME, "h bar",
          latex=r"\hbar", printed=True),
    # cgs
    _unit("dyn", "1e-5", _FORCE, "dyne, dyn", printed=True),
    _unit("erg", "1e-7", _ENERGY, "erg", printed=True),
    _unit("G", "1e-4", _FIELD, "gauss", "μmk", printed=True),
    _unit("Gal", "1e-2", _SPEED / TIME, "galileo", "μm", printed=True),
    _unit("poise", "0.1", _PRESSURE * TIME, "poise", "c", printed=True),
    _unit("statC esu", 1 / (10 * _C), _CHARGE, "statcoulomb, franklin", printed=True),
    _unit("statV", _C / 10**6, _VOLTAGE, "statvolt", printed=True),
    _unit("Mx", "1e-8", _VOLTAGE * TIME, "maxwell", printed=True),
    # US customary
    _unit("in", _FOOT / 12, LENGTH, "inch", printed=True),
    _unit("ft", _FOOT, LENGTH, "foot, feet", printed=True),
    _unit("yd", 3 * _FOOT, LENGTH, "yard, yd", printed=True),
    _unit("mi", _MILE, LENGTH, "mile", printed=True),
    _unit("nmi", 1852, LENGTH, "nautical mile", printed=True),
    _unit("mph", _MILE / 3600, _SPEED, "mph", printed=True),
    _unit("knot kn kt kts", Fraction(1852, 3600), _SPEED, "knot", printed=True),
    _unit("acre", 43_560 * _FOOT**2, LENGTH**2, "acre", printed=True),
    _unit("gal", 231 * (_FOOT / 12) ** 3, LENGTH**3, "gallon", printed=True),
    _unit("lb lbm lb_m", _POUND, MASS, "pound, lb, pound mass", printed=True),
    _unit("oz", _POUND / 16, MASS, "ounce", printed=True),
    _unit("short_ton", 2000 * _POUND, MASS, "short ton, us ton", printed=True),
    _unit("slug", _LBF / _FOOT, MASS, "slug", printed=True),
    _unit("lbf lb_f", _LBF, _FORCE, "pound force, lbf", printed=True),
    _unit("pdl", _POUND * _FOOT, _FORCE, "poundal", printed=True),
    _unit("kip", 1000 * _LBF, _FORCE, "kip", printed=True),
    _unit("psi", _LBF * 144 / _FOOT**2, _PRESSURE, "psi", printed=True),
    _unit("hp HP Hp", 550 * _FOOT * _LBF, _POWER, "horse power", printed=True),
    _unit("Btu", "1055.056", _ENERGY, "btu, british thermal unit", printed=True),
    _unit("°F degF", Fraction(5, 9), _TEMPERATURE, "fahrenheit, degree fahrenheit, degree f, deg f",
          latex=r"{}^\circ\mathrm{F}", zero=Fraction("459.67") * 5 / 9),
)
# fmt: on
