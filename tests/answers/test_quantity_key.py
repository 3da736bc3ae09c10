import re
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.answers import MAX_LENGTH, ExpressionError, QuantityKey, Status, read_unit, read_written


def key(expected, givens=(), **options):
    written = read_written(expected)
    return QuantityKey(
        written.quantity, written.unit, givens=[*map(read_written, givens)], **options
    )


@pytest.mark.parametrize(
    ("expected", "options", "inside", "outside"),
    [
        ("100 m", {}, "101 m", "101.00000000000000000000000000000001 m"),
        ("100 deg", {}, "99 deg", "98.999999999 deg"),
        ("-0.3 km", {"rtol": Fraction(1, 10)}, "-330 m", "-330.0000001 m"),
        ("0 m", {"atol": Fraction(1, 10)}, "-10 cm", "11 cm"),
        ("1e30", {"rtol": Fraction(0)}, "10^30", "10^30 + 1"),
        ("180 deg", {"rtol": Fraction(0)}, "pi rad", "3.14159265358979 rad"),
    ],
)
def test_the_edge_of_the_tolerance_is_inside_it(expected, options, inside, outside):
    judged = key(expected, **options)
    assert judged.judge(inside).status is Status.CORRECT
    assert judged.judge(outside).status is Status.INCORRECT


@pytest.mark.parametrize(
    ("decimal", "typed", "read_as"),
    [
        ("point", "7,670 m", "7670 m"),
        ("point", "7,67 m", "7.67 m"),
        ("point", "0,767 m", "0.767 m"),
        ("point", "1234,567 m", "1234.567 m"),
        ("comma", "7,670 m", "7.670 m"),
        ("comma", "7.670 m", "7.670 m"),
        ("comma", "7.670,5 m", "7670.5 m"),
        ("comma", "7,670,000 m", "7670000 m"),
        ("point", "1 h 30 min", "1.5 h"),
        ("point", "100 km / 8 h", "12.5 km/h"),
        ("point", "2 million Kilometres", "2e6 km"),
    ],
)
def test_an_answer_is_printed_back_as_it_was_read(decimal, typed, read_as):
    judged = key("1 m", decimal=decimal)
    assert judged.judge(typed).read_as == judged.read(typed).read_as == read_as


@pytest.mark.parametrize(
    ("expected", "figures", "typed", "status"),
    [
        ("7672 m/s", 3, "7.67 km/s", Status.CORRECT),
        ("7672 m/s", 3, "7670 m/s", Status.CORRECT),
        ("7672 m/s", 3, "7.67 x 10^3 m/s", Status.CORRECT),
        ("7672 m/s", 3, "7670. m/s", Status.PARTIAL),
        ("7672 m/s", 3, "7672 m/s", Status.PARTIAL),
        ("7672 m/s", 3, "7.7 km/s", Status.PARTIAL),
        ("7672 m/s", 3, "15344/2 m/s", Status.PARTIAL),
        ("7672 m/s", 3, "7.99 km/s", Status.INCORRECT),
        ("1500 m", 2, "1500 m", Status.CORRECT),
        ("1500 m", 4, "1500 m", Status.CORRECT),
        ("0.005 m", 3, "0.00500 m", Status.CORRECT),
        ("0.005 m", 3, "0.005 m", Status.PARTIAL),
        ("1.449 m", 2, "1.4 m", Status.CORRECT),
        ("1.449 m", 2, "140 cm", Status.CORRECT),
        ("1.449 m", 2, "1.5 m", Status.INCORRECT),
        ("(1.234, 0) m", 2, "(1.2, 0) m", Status.CORRECT),
    ],
)
def test_figures_are_judged_apart_from_the_value(expected, figures, typed, status):
    verdict = key(expected, figures=figures).judge(typed)
    assert verdict.status is status
    assert verdict.credit == {"correct": 1, "partial": Fraction(1, 2), "incorrect": 0}[status.value]


HINTS = [
    ("7.3 km/s", [], "53.3 km^2/s^2", "wrong dimension"),
    ("73 deg", [], "127%", "wrong dimension"),
    ("7.3 km/s", [], "-7300 m/s", "wrong sign"),
    ("7.3 km/s", [], "0.137 km/s", "reciprocal"),
    ("7.3 km/s", [], "53.3 km/s", "squared"),
    ("7.3 km/s", [], "5.33e7 m/s", "squared"),
    ("7.3 km/s", [], "2.70 km/s", "square root"),
    ("7.3 km/s", [], "3.65 km/s", "factor of 2"),
    ("7.3 km/s", [], "22.9 km/s", "factor of pi"),
    ("7.3 km/s", [], "1.16 km/s", "factor of 2 pi"),
    ("7.3 km/s", [], "7.3e900 m/s", "power of ten"),
    ("7.3 km/s", ["3 deg/s"], "418 km/s", "degrees for radians"),
    ("7.3 km/s", ["3 h"], "26280 km/s", "unit not converted"),
    ("7.3 km/s", ["400 km"], "231 km/s", "unit not converted"),
    ("7.3 km/s", [], "7.3 mi/s", "wrong unit"),
    ("7.3 km/s", [], "7.5 km/s", "near miss"),
    ("7.3 km/s", [], "9.1 km/s", None),
    ("7.3 km/s", [], "0 km/s", None),
    ("(7.3, -2, 0) m", [], "(-7.3, 2, 0) m", "wrong sign"),
    ("(7.3, -2, 0) m", [], "(7.3, 2, 0) m", "wrong sign"),
    ("(7.3, -2, 0) m", [], "(14.6, -4, 0) m", "factor of 2"),
    ("(7.3, -2, 0) m", [], "(-2, 7.3, 0) m", "components swapped"),
    ("(7.3, -2, 0) m", [], "(0, 0, 7.57) m", "wrong direction"),
    ("(7.3, -2, 0) m", [], "(9.49, -2.6, 0) m", "wrong magnitude"),
]


@pytest.mark.parametrize(("expected", "givens", "typed", "diagnosis"), HINTS)
def test_a_mistake_is_named_without_giving_the_key(expected, givens, typed, diagnosis):
    verdict = key(expected, givens).judge(typed)
    assert (verdict.status, verdict.diagnosis) == (Status.INCORRECT, diagnosis)
    assert not re.search("[013-9]", verdict.message)
    quiet = key(expected, givens).judge(typed, hints=False)
    assert (quiet.message, quiet.diagnosis) == ("Incorrect.", diagnosis)


@pytest.mark.parametrize(
    ("expected", "typed", "words"),
    [
        ("1 m/s", "3", "unit is missing"),
        ("1 m/s", "3 metrs/s", "Did you mean metres?"),
        ("1 m/s", "(3 + 4 m/s", "bracket is missing"),
        ("1 m/s", "3 m/s +", "missing after +"),
        ("1 m/s", "3 m/s + 2 kg", "units do not agree"),
        ("1 m/s", "1" * (MAX_LENGTH + 1), "at most 2000 characters"),
        pytest.param("1 m", "1 " + "Kms " * 490, "Work this out", id="many units"),
        pytest.param("1 m", "/1" * 990, "Work this out", id="many divisions"),
        pytest.param("1 m", "{" * 60 + "1" + "}" * 60, "50 levels deep", id="deep braces"),
        pytest.param("(1, 2) m", "(" * 600 + "1, " * 260, "Work each", id="many brackets"),
        ("1 rad/s", "3 Hz", "counts cycles"),
        ("1 J", "3 mj", "could be mJ or MJ"),
        ("(1, 2, 3) m", "(1, 2) m", "Give 3 components; this has 2"),
    ],
)
def test_an_unreadable_answer_is_told_what_to_change(expected, typed, words):
    verdict = key(expected).judge(typed, hints=False)
    assert verdict.status is Status.INVALID
    assert words in verdict.message
    assert key(expected).read(typed).error == verdict.message


@pytest.mark.parametrize(
    ("first", "second", "typed"),
    [("0 m", "5 m", "0"), ("0 m", "5 m", "5 m"), ("0 m", "5 m", "5"), ("25 %", "250 %", "2.5")],
)
def test_a_reading_does_not_depend_on_the_value_of_the_key(first, second, typed):
    assert key(first).read(typed) == key(second).read(typed)


def test_what_was_read_can_be_carried_forward():
    wrong = key("2 km").judge("3 km").value
    assert wrong == read_written("3000 m").quantity
    assert key("3 km").accepts(wrong)
    assert not key("3000 s").accepts(wrong)
    assert not key("(3, 3) km").accepts(wrong)


def test_a_key_must_have_the_dimension_of_its_unit():
    with pytest.raises(ExpressionError, match="a length, but kg is a mass"):
        QuantityKey(read_written("1 m").quantity, read_unit("kg"))


ALPHABET = (
    r"0 1 2.5 1,000 1e3 10^ e . , ; : + - * / ^ ( ) [ ] < > { } | ! = ± % ° ' ² ⁻ ½ √ × _ $ m s kg "
    r"h min Hz rad rev °C i j per square pi sin \frac \sqrt \SI \hat \begin \ang \\ \mathrm million"
)
ANSWERS = st.text(max_size=30) | st.lists(
    st.sampled_from([*ALPHABET.split(), " "]), max_size=12
).map("".join)


@settings(max_examples=400)
@given(st.sampled_from(["5 m/s", "2", "30 deg", "90 s", "(1, 2, 3) m"]), ANSWERS)
def test_any_text_gets_a_verdict(expected, typed):
    verdict = key(expected).judge(typed)
    assert verdict.message
    assert verdict.status is Status.INVALID or (verdict.read_as and verdict.latex)


def test_threads_agree_with_one():
    def judge(case):
        return key(case[0], case[1]).judge(case[2])

    cases = [*HINTS, ("2 m", [], "sqrt(4) m"), ("2 m", [], "exp(0.7) m")] * 10
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(judge, cases)) == list(map(judge, cases))
