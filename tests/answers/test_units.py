from fractions import Fraction

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader import check_answer
from grader.answers import DIMENSIONLESS, Dimension, ExpressionError, read_unit, unit_definitions
from grader.answers.units.table import PREFIXES, UNITS

# Pint's name where it differs, or the published value where Pint has none.
GRAVITY = "gravitational_constant"
IN_PINT = {
    "g_0": "standard_gravity",
    "°C": "delta_degC",
    "°F": "delta_degF",
    "decade": "10 year",
    "millennium": "1000 year",
    "Torr": "torr",
    "%": "percent",
    "light_minute": "speed_of_light * minute",
    "light_second": "speed_of_light * second",
    "acre": "43560 ft^2",  # Pint's is in survey feet
    "rev": "revolution",
    "short_ton": "ton",
    "D": "1/m",
    "rad_dose": "rads",
    "dB": "count",
    **{unit.symbol: "count" for unit in UNITS if unit.kind == "count"},
    **dict.fromkeys(("turns", "cycles", "orbits", "oscillations"), "turn"),
    "M_sun": f"1.3271244e20 m^3/s^2 / {GRAVITY}",
    "M_earth": f"3.986004e14 m^3/s^2 / {GRAVITY}",
    "M_jupiter": f"1.2668653e17 m^3/s^2 / {GRAVITY}",
    "R_sun": "695700 km",
    "R_earth": "6378.1 km",
    "R_jupiter": "71492 km",
    "L_sun": "3.828e33 erg/s",
    # Pint keeps Gaussian units in dimensions of their own.
    "G": "1e-4 T",
    "statC": "3.335640952e-10 C",
    "statV": "299.792458 V",
    "Mx": "1e-8 Wb",
}
BASES = ("[mass]", "[length]", "[time]", "[current]", "[temperature]", "[substance]")


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def test_every_unit_agrees_with_pint(registry):
    for unit in UNITS:
        theirs = registry.Quantity(1) * registry(IN_PINT.get(unit.symbol, unit.symbol))
        theirs = theirs.to_base_units()
        # Editions of CODATA differ in the ninth figure.
        assert float(unit.factor) == pytest.approx(theirs.magnitude, rel=5e-9, abs=0), unit.symbol
        assert unit.dimension == Dimension(*(theirs.dimensionality[base] for base in BASES))


def test_every_prefix_agrees_with_pint(registry):
    for name, power in PREFIXES.values():
        assert registry(f"{name}meter").to("m").magnitude == pytest.approx(10.0**power, abs=0)
        assert read_unit(f"{name}meter").factor == Fraction(10) ** power


@pytest.mark.parametrize(
    ("unit", "factor"),
    [
        ("au", Fraction(149_597_870_700)),
        ("yr", Fraction(31_557_600)),
        ("M_sun", Fraction("1.3271244e20") / Fraction("6.67430e-11")),
        ("u", Fraction("1.66053906892e-27")),
        ("m_e", Fraction("9.1093837139e-31")),
        ("m_p", Fraction("1.67262192595e-27")),
        ("a_0", Fraction("5.29177210544e-11")),
        ("km^(3/2)", Fraction("31622.77660168379331998893544432718533720")),
    ],
)
def test_values_that_stored_problems_rely_on_never_move(unit, factor):
    assert read_unit(unit).factor == factor


def test_every_symbol_and_name_reads_as_its_own_unit():
    for unit in UNITS:
        if not unit.zero:
            for word in (unit.symbol, *unit.aliases, *unit.names):
                assert word == "Gy" or read_unit(word).terms == ((unit, 1),), word


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        ("0.25 J/kg", "0.25 Gy"),
        ("0.25 gray", "250 mGy"),
        ("0.25 gray", "25 rad"),
        ("0.25 Sv", "25 rem"),
        ("4.5e9 yr", "4.5 Gy"),
        ("4.5e9 yr", "4.5 gy"),
        ("4.5 Gy", "4.5e9 yr"),
        ("2.5 m^-1", "2.5 D"),
        ("2.5 dioptres", "2.5 1/m"),
        ("48 h", "2 D"),
        ("7.4e7 Bq", "2 mCi"),
        ("2237 W", "3 H.P."),
        ("3 h.p.", "2237 W"),
        ("60 rpm", "60 r.p.m."),
        ("63 dB", "63 decibels"),
        ("600 lines/mm", "6e5 m^-1"),
        ("8.79 MeV", "8.79 MeV per nucleon"),
        ("3 orbits", "3 rev"),
    ],
)
def test_the_units_of_a_first_course(key, typed):
    assert check_answer(key, typed, kind="quantity").status == "correct"


@pytest.mark.parametrize(
    ("typed", "text", "latex"),
    [
        ("", "", ""),
        ("km/s", "km/s", r"\mathrm{km\,s^{-1}}"),
        ("m^3/(kg*s^2)", "m^3/(kg s^2)", r"\mathrm{m^{3}\,kg^{-1}\,s^{-2}}"),
        ("J/kg K", "J/(kg K)", r"\mathrm{J\,kg^{-1}\,K^{-1}}"),
        ("m^2/s*kg", "m^2 kg/s", r"\mathrm{m^{2}\,s^{-1}\,kg}"),
        ("N/m^(-2)", "N m^2", r"\mathrm{N\,m^{2}}"),
        ("N/m^(0)", "N", r"\mathrm{N}"),
        ("N/m^(2.5)", "N/m^(5/2)", r"\mathrm{N\,m^{-5/2}}"),
        ("m^(-3/2)", "m^(-3/2)", r"\mathrm{m^{-3/2}}"),
        ("1/s", "s^-1", r"\mathrm{s^{-1}}"),
        ("ms^-1", "m/s", r"\mathrm{m\,s^{-1}}"),
        ("solar masses", "M_sun", r"M_\odot"),
        ("turns/cm", "turns/cm", r"\mathrm{turns\,cm^{-1}}"),
        ("mm/turns", "mm/turn", r"\mathrm{mm\,turn^{-1}}"),
        ("degrees", "deg", r"^\circ"),
        ("deg/d", "deg/d", r"\mathrm{deg\,d^{-1}}"),
    ],
)
def test_a_unit_prints_as_text_and_latex(typed, text, latex):
    unit = read_unit(typed)
    assert (unit.text, unit.latex) == (text, latex)


SYMBOLS = [unit.symbol for unit in UNITS if not unit.zero and unit.symbol != "Gy"]
SYMBOLS += ["kg", "km", "ms", "μm", "kohm", "Myr"]
POWERS = ["1", "2", "-1", "-2", "3", "1/2", "-3/2"]


@given(st.dictionaries(st.sampled_from(SYMBOLS), st.sampled_from(POWERS), min_size=1, max_size=4))
def test_a_printed_unit_reads_back(powers):
    unit = read_unit("*".join(f"({symbol})^({power})" for symbol, power in powers.items()))
    again = read_unit(unit.text)
    assert (again.factor, again.dimension) == (unit.factor, unit.dimension)


def test_a_sheet_is_told_the_units_that_are_not_everyday():
    definitions = unit_definitions(read_unit("M_sun km/(Myr yr)"))
    shown = [(item.symbol, item.text) for item in definitions]
    assert shown == [(r"M_\odot", "1.9884e30 kg"), (r"\mathrm{yr}", "3.1558e7 s")]


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("Km/s", "Did you mean km"),
        ("kilometers/secnd", "Did you mean second"),
        ("m/", "not a unit"),
        ("3 m", "not a unit"),
        ("degC", "Give temperatures in K"),
        ("m^400", "at most"),
    ],
)
def test_an_author_is_told_what_is_wrong_with_a_unit(typed, message):
    with pytest.raises(ExpressionError, match=message):
        read_unit(typed)


@pytest.mark.parametrize(
    ("unit", "words"),
    [
        ("m^2/s^2", "a speed squared"),
        ("1/kg", "the reciprocal of a mass"),
        ("s^0.5", "the square root of a time"),
        ("kg s/A^2 K", "a quantity in kg*s/(A^2*K)"),
        ("deg", "a pure number"),
    ],
)
def test_a_dimension_is_described_in_words(unit, words):
    dimension = read_unit(unit).dimension
    assert dimension.describe() == words
    assert read_unit(dimension.si_unit()).dimension / dimension == DIMENSIONLESS
