"""A number part and a formula part read the same signs, numerals and functions."""

import math
import re
from fractions import Fraction
from pathlib import Path

import pytest

from grader.answers import Quantity, check_answer, read_expression, read_written
from grader.answers.keys import diagnoses
from grader.answers.notation.functions import BY_SPELLING
from grader.answers.notation.signs import SIGNS, meanings

KINDS = {"quantity": "quantity", "formula": "expression"}

# For each plain sign, an answer worth 2 with § in the sign's place.
WORTH_TWO = {
    **dict.fromkeys("*×·", "4§0.5"),
    "+": "1§1",
    "-": "5§3",
    "/": "6§3",
    "^": "4§0.5",
    "√": "§4",
    " cbrt ": "§8",
    " fourthroot ": "§16",
    "=": "z § 2",
    "(": "§1+3)/2",
    ")": "(1+3§/2",
    "[": "§1+3]/2",
    "]": "[1+3§/2",
    "{": r"§1+3\}/2",
    "}": r"\{1+3§/2",
    "|": "§-2§",
    " abs(": "§-2)",
    " floor(": "§2.7)",
    " ceil(": "§1.2)",
    ".": "0§5*4",
    ",": "0§5*4",
    "e": "0.2§1",
    "%": "200§",
    "°": "4 sin(30§)",
    "'": "2§000/1000",
    "_": "2§000/1000",
    '"': "§2§",
    " ": "2§000/1000",
    "": "4§/2",
    "π": "2§/pi",
    " pi ": "2§/pi",
    " ℯ ": "ln(§^2)",
}
# The rest mean something else in each kind of part: its key, and the answer.
IN_A_QUANTITY = {
    "±": ("2 m", "2 § 0.1 m"),
    "<": ("(1, 2) m", "§1, 2> m"),
    ">": ("(1, 2) m", "<1, 2§ m"),
    "''": ("2 arcsec", "2§"),
    "_hat": ("(2, 0, 0) m", "2 x§ m"),
    **{body: (f"2 M{body}", "2 M§") for body in ("_sun", "_earth", "_jupiter")},
    **{unit: (f"2 {unit}", "2 §") for unit in "ΩÅħlAHKNT"},
    "μ": ("2 um", "2 § m"),
}
IN_A_FORMULA = {
    "<": ("(1, 2*y)", "§1, 2y>"),
    ">": ("(1, 2*y)", "<1, 2y§"),
    "''": ("2*y_ddot", "2y§"),
    **{mark: (f"2*y{mark}", "2y§") for mark in ("_sun", "_earth", "_jupiter")},
    **{mark: (f"2*y{mark}", "2y§") for mark in ("_hat", "_dot", "_ddot", "_bar")},
}


def judge(context, expected, typed):
    kind = "vector" if expected[0] == "(" else KINDS[context]
    names = re.findall(r"y\w*", expected) or ([expected[2:]] if "*" in expected else ["y"])
    variables = dict.fromkeys(names, "positive") if context == "formula" else None
    return check_answer(expected, typed, kind=kind, variables=variables)


def example(plain, context):
    """A key and an answer, and whether the answer is right."""
    special = IN_A_QUANTITY if context == "quantity" else IN_A_FORMULA
    if plain in special:
        return *special[plain], True
    if plain in WORTH_TWO:
        return "2", WORTH_TWO[plain], True
    if context == "formula" and len(plain) == 1 and plain.isalpha():
        return f"2*{plain}", "2 §", True
    # No right answer holds it here, so it must be refused just as its plain form is.
    assert plain.isalpha() or plain in ("±", "<=", ">=", "!="), "This sign needs an example."
    return "2", "2 §", False


@pytest.mark.parametrize("sign", SIGNS, ids=lambda sign: ascii(sign.spellings[:12]))
def test_every_sign_reads_as_its_plain_form_in_both_kinds_of_part(sign):
    for context in [sign.context] if sign.context else KINDS:
        for spelling in sign.spellings.split(" "):
            expected, template, is_right = example(meanings(context)[spelling], context)
            verdict = judge(context, expected, template.replace("§", spelling))
            if is_right:
                assert verdict.status.value == "correct", (context, spelling, verdict)
            else:
                assert verdict == judge(context, expected, template.replace("§", sign.plain))
                assert verdict.status.value != "correct"


def test_a_spelling_has_one_row_in_each_context():
    rows = [(typed, sign.context) for sign in SIGNS for typed in sign.spellings.split(" ")]
    assert len(rows) == len(set(rows))


@pytest.mark.parametrize(
    ("kind", "expected", "typed", "status"),
    [
        ("quantity", "5 s", "5 с", "invalid"),  # A Russian second is not the speed of light.
        ("quantity", "2 Å", "2 ångström", "correct"),
        ("equation", "y = 2*x", r"y \sim 2x", "invalid"),
        ("expression", "x^o", "xᵒ", "correct"),
    ],
)
def test_a_row_that_names_a_context_holds_only_there(kind, expected, typed, status):
    assert check_answer(expected, typed, kind=kind).status.value == status


SPELLINGS = {
    "1500": r"1,500 ¦ 1 500 ¦ 1'500 ¦ 1_500 ¦ 1{,}500 ¦ 1\,500 ¦ 1,\!500 ¦ 1.500,0 ¦ 1,500.0 ¦ "
    r"1.5 E3 ¦ 1.5 e+3 ¦ 1.5EE3 ¦ 1.5D+03 ¦ 1.5*^3 ¦ 1.5e(3) ¦ 1.5×₁₀3 ¦ 1.5 10^3 ¦ 1.5x10**3 ¦ "
    r"1,500e3 ¦ 1·5×10³ ¦ \num{1.5e3} ¦ 1.5\cdot{10}^{3} ¦ 1.5 × 10 3 ¦ 15000 × 10-1 ¦ ١٥٠٠ ¦ "
    r"15000×10-¹ ¦ 3.0×10^8 / 2.0×10^5 ¦ 3.0 x 10^8 / 2 x 10^5 ¦ 3/2×10^3 ¦ 3/2.0*10^3 ¦ "
    r"1499 1/2+1/2 ¦ 1499½+½ ¦ 1499\frac12+\frac12 ¦ 1000\frac{3}{2} ¦ √2.25×10^6 ¦ "
    r"√2.25 × 10^6 ¦ √4×10^3*0.75 ¦ 0.0015(10^3)^2",
    "0.25": r"0·25 ¦ ¼ ¦ ¹⁄₄ ¦ ,25 ¦ 25% ¦ 0.250 000 ¦ 1/e^ln(4)",
    "2": r"\sqrt16/2 ¦ \sqrt6.25-0.5 ¦ \sqrt[3]{8} ¦ ³√8 ¦ 4^½ ¦ 4¹ᐟ² ¦ 4⁰˙⁵ ¦ 4^0,5 ¦ 4.^0.5 ¦ "
    r"4<sup>0.5</sup> ¦ {4\over2} ¦ 12/{2*3} ¦ {(1)+(3)}/2 ¦ 4{0.5} ¦ \left|-2\right| ¦ "
    r"\log_{10}100 ¦ log₂(4) ¦ log(9,3) ¦ max([1,2]) ¦ 0,5*max(1,4) ¦ \binom{2}{1} ¦ sec(60°) ¦ "
    r"\sec\frac{\pi}{3} ¦ sec(acos(0.5)) ¦ 2 sin ½π ¦ 4 sin 30⁰ ¦ 4 sin(30^o) ¦ 4\sin\ang{30} ¦ "
    r"Math.sqrt(4) ¦ 2 PI()/pi ¦ (-)2*(-1) ¦ ⁻2*⁻1 ¦ 4 x 0.5 ¦ 4 times 0.5 ¦ 0.5(2)^2 ¦ `2`",
}


@pytest.mark.parametrize("context", KINDS)
@pytest.mark.parametrize("expected", SPELLINGS)
def test_a_spelling_has_one_value_in_both_kinds_of_part(expected, context):
    verdicts = {
        typed: judge(context, expected, typed) for typed in SPELLINGS[expected].split(" ¦ ")
    }
    assert {typed: v for typed, v in verdicts.items() if v.status.value != "correct"} == {}


@pytest.mark.parametrize("context", KINDS)
def test_the_decimal_mark_settles_a_comma_in_a_logarithm(context):
    for decimal, expected in ("point", "ln(8)/ln(2)"), ("comma", "ln(8.2)"):
        verdict = check_answer(expected, "log(8,2)", kind=KINDS[context], decimal=decimal)
        assert verdict.status.value == "correct"


@pytest.mark.parametrize("spelling", BY_SPELLING)
def test_every_function_has_one_value_in_both_kinds_of_part(spelling):
    function = BY_SPELLING[spelling]
    needs_more_than_one = function.name in ("asec", "acsc", "acosh", "acoth")
    arguments = "6, 4" if function.counts[-1] > 1 else "1.7" if needs_more_than_one else "0.7"
    typed = f"{spelling}({arguments})"
    number = judge("quantity", "1", typed).value.value
    formula = judge("formula", "1", typed).value.evaluate({}).value
    assert math.isclose(number, formula, rel_tol=1e-20)


@pytest.mark.parametrize(
    ("expected", "typed"),
    [
        ("10 m", "2 sec (5 m/s)"),
        ("10 m", "2 min (5 m/min)"),
        ("10 m", "5 m sec(60°)"),
        ("10 m", "5 m/sec (2 s)"),
        ("10 m", "max(1 cm, 10 m)"),
        ("2 m^0.5", "2 m^½"),
        ("2 m^-0.5", r"2 m^{-\frac{1}{2}}"),
        ("9.8 m/s^2", r"9.8\,{\rm m/s}^2"),
        ("(2, 3) m", "(max(1, 2), 3) m"),
        ("(2, 3) m", r"(\sqrt[3]{8}, 3) m"),
    ],
)
def test_units_and_functions_are_told_apart(expected, typed):
    assert judge("quantity", expected, typed).status.value == "correct"


@pytest.mark.parametrize(
    ("expected", "typed"), [("(3, 4) m", "max(3, 4) m"), ("2 m", "sqrt(4)*(1, 2) m")]
)
def test_a_list_is_not_taken_for_something_else(expected, typed):
    assert judge("quantity", expected, typed).status.value == "invalid"


@pytest.mark.parametrize("typed", [r"{7.67}\,{\rm km/s}", r"{\bf 7.67\times10^{3}\,m/s}"])
def test_braces_that_group_nothing_keep_the_figures(typed):
    assert check_answer("7672 m/s", typed, kind="quantity", figures=3).status.value == "correct"


@pytest.mark.parametrize(
    ("expected", "typed"),
    [
        ("2*E_0", "2E0"),
        ("10^12*E_1", "1E12 E1"),
        ("exp(o*ln(2))", "2^o"),
        ("2*x_1 + 3*x_2", "2x1 + 3x2"),
        ("(m_1*x_1 + m_2*x_2)/M", "(m1x1 + m2x2)/M"),
        ("v_0x*(t + 1) + v_0", "v_0x(t + 1) + v_0"),
        ("2000*x_1", "2x10^3 x1"),
        ("E_1a/2 + a", "0.5 E1a + a"),
        ("1.5*E - 3", "1.5 E-3"),
        ("1.5*d + 3", "1.5d+3"),
        ("2*exp(1) - 3", "2 e-3"),
        ("2*x*1000", "2 x 10^3"),
        ("y^2*1000", "y^2×10^3"),
        ("a^2*E + 3", "a^2E+3"),
        ("m_1/2", "m1½"),
        ("2*ln(4.5)", "2ln4½"),
        ("3", "2⁰ + 2¹"),
        ("y + 3", "3·0 + y + 3"),
    ],
)
def test_a_symbol_or_a_product_is_not_taken_for_part_of_a_numeral(expected, typed):
    assert check_answer(expected, typed, kind="expression").status.value == "correct"


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("a/2.0×10^3", 2000),
        (r"a/2.0\cdot10^{3}", 2000),
        ("a/2.0 x 10^3", 2000),
        ("1e3/2×10^3", 500_000),
        ("√4.0×10^2", 200),
        ("2×10-3", 17),
        ("2E0*a", 8),
        ("2 E0", 14),
        ("2x1", 6),
        ("a^1½", 8),
        ("a^2 ½", 8),
        ("log(8,2)", 3),
    ],
)
def test_an_authors_key_keeps_the_value_it_had_in_the_first_release(key, value):
    values = {"a": Quantity(Fraction(4)), "E_0": Quantity(Fraction(7))}
    values["x_1"] = Quantity(Fraction(3))
    assert float(read_expression(key, values).evaluate(values).value) == pytest.approx(value)


@pytest.mark.parametrize("given", ["5.0 x 10^2 m", "5.0x10^2 m", "5.0 X 10² m", "5.0×10^2 m"])
def test_a_given_may_have_any_times_sign(given):
    assert read_written(given).text == "5.0e2 m"


@pytest.mark.parametrize("context", KINDS)
@pytest.mark.parametrize(
    ("expected", "typed"), [("8", "4^1½"), ("4000000", "2e3*√4×10^3"), ("2000000", "2×10^3!")]
)
def test_a_numeral_ends_where_its_writer_meant(expected, typed, context):
    assert judge(context, expected, typed).status.value == "correct"


def test_every_diagnosis_is_documented():
    page = (Path(__file__).parents[2] / "docs" / "judging.md").read_text("utf-8")
    names = {row.diagnosis for row in vars(diagnoses).values() if isinstance(row, diagnoses.Hint)}
    words = " ".join(page.split())
    assert {
        name for name in names if f'"{name}"' not in words and f"| {name} |" not in words
    } == set()
