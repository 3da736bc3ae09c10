from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.answers import (
    ExpressionError,
    Quantity,
    QuantityKey,
    Status,
    read_unit,
    read_written,
    write_quantity,
)


@pytest.mark.parametrize(
    ("typed", "text", "latex", "value"),
    [
        ("1.50 km", "1.50 km", r"1.50\,\mathrm{km}", 1500),
        ("5.970E+24 kg", "5.970e24 kg", r"5.970 \times 10^{24}\,\mathrm{kg}", 597 * 10**22),
        ("421700 m", "421700 m", r"421\,700\,\mathrm{m}", 421_700),
        ("−2", "-2", "-2", -2),
        ("-3/2", "-3/2", r"-\frac{3}{2}", Fraction(-3, 2)),
        ("2 1/s", "2 s^-1", r"2\,\mathrm{s^{-1}}", 2),
        ("0°", "0 deg", r"0^\circ", 0),
        ("(1.0,-2.0, 0) km", "(1.0, -2.0, 0) km", r"(1.0,\ -2.0,\ 0)\,\mathrm{km}", (1e3, -2e3, 0)),
    ],
)
def test_a_literal_keeps_its_figures(typed, text, latex, value):
    written = read_written(typed)
    assert (written.text, written.latex, written.quantity.value) == (text, latex, value)


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "Io",
        "67P",
        "1P/Halley",
        "2 Pallas",
        "2*x m",
        "5-10 kg",
        "3/5×10^14 m",
        "1/0",
        "(1, x) m",
        "1 1",
        "1e9999",
    ],
)
def test_anything_else_is_not_a_literal(typed):
    with pytest.raises(ExpressionError):
        read_written(typed)


@pytest.mark.parametrize(
    ("value", "figures", "text"),
    [
        ("7672", 3, "7.67e3"),
        ("7672", 4, "7672"),
        ("9.996", 3, "10.0"),
        ("999.6", 3, "1.00e3"),
        ("-0.125", 2, "-0.13"),
        ("0.001", 3, "0.00100"),
        ("0.00099", 2, "9.9e-4"),
        ("0", 3, "0"),
        ("25", 1, "3e1"),
    ],
)
def test_rounding_shows_its_figures(value, figures, text):
    assert write_quantity(Quantity(Fraction(value)), read_unit(""), figures).text == text


def test_a_unit_of_another_dimension_is_refused():
    with pytest.raises(ExpressionError, match="a length, but s is a time"):
        write_quantity(read_written("1 m").quantity, read_unit("s"), 3)


NUMBERS = st.builds(
    lambda digits, power: Fraction(digits, 7) * Fraction(10) ** power,
    st.integers(-(10**6), 10**6),
    st.integers(-45, 45),
)
UNITS = ["", "km/s", "1/s", "deg", "%", "M_sun", "e", "N/m^2.5", "rpm", "Hz", "1/ms", "d", "um"]


@given(
    NUMBERS | st.tuples(NUMBERS, NUMBERS, NUMBERS),
    st.sampled_from(UNITS).map(read_unit),
    st.integers(1, 9),
    st.sampled_from(["point", "comma"]),
)
def test_a_printed_key_reads_back_and_is_marked_correct(value, unit, figures, decimal):
    quantity = Quantity(value, unit.dimension)
    written = write_quantity(quantity, unit, figures)
    assert read_written(written.text).quantity == written.quantity
    key = QuantityKey(quantity, unit, figures=figures, decimal=decimal)
    assert key.judge(written.text).status is Status.CORRECT
    assert key.judge(written.latex).status is Status.CORRECT
