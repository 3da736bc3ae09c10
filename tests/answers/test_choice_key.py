from fractions import Fraction

import pytest

from grader.answers import ChoiceKey, Status

OPTIONS = ["A circle", "An ellipse", "A parabola, just unbound", "A hyperbola", "It doubles."]
ONE = ChoiceKey(OPTIONS, frozenset({1}), several=False)
SEVERAL = ChoiceKey(OPTIONS, frozenset({0, 1}), several=True)


@pytest.mark.parametrize(
    "typed",
    [
        "B",
        "b",
        " (b) ",
        "B.",
        "b)",
        "[B]",
        "Option B",
        "answer: b",
        "The answer is B.",
        "Ｂ",
        "В",
        "'b'",
        "an  ellipse.",
        "B. An ellipse",
        "(b) an ellipse",
        "B (an ellipse)",
        "B - An ellipse",
        "B, B",
    ],
)
def test_one_option_by_letter_or_text(typed):
    verdict = ONE.judge(typed)
    assert (verdict.status, verdict.read_as, verdict.value) == (Status.CORRECT, "B", {1})


@pytest.mark.parametrize(("typed", "letter"), [("a", "A"), ("A hyperbola", "D"), (OPTIONS[2], "C")])
def test_another_option_is_incorrect(typed, letter):
    verdict = ONE.judge(typed)
    assert (verdict.status, verdict.read_as) == (Status.INCORRECT, letter)


@pytest.mark.parametrize(
    "typed", ["", "F", "2", "A, B", "ab", "B or C", "not B", "B. A circle", "round", "b" * 3000]
)
def test_anything_unclear_is_invalid(typed):
    verdict = ONE.judge(typed)
    assert verdict.status is Status.INVALID
    assert ONE.read(typed).error == verdict.message


@pytest.mark.parametrize(
    "typed", ["A, B", "b,a", "AB", "a b", "A and B", "(a) & (b)", "a;b", "A circle and an ellipse"]
)
def test_several_options_in_any_order(typed):
    assert SEVERAL.judge(typed).status is Status.CORRECT


@pytest.mark.parametrize(
    ("typed", "credit"),
    [("A", Fraction(1, 2)), ("ABC", Fraction(2, 3)), ("ABCDE", 0), ("CD", 0), ("ACD", 0)],
)
def test_wrong_options_cancel_right_ones(typed, credit):
    verdict = SEVERAL.judge(typed, hints=False)
    assert verdict.credit == credit
    assert verdict.message == ("Partly correct." if credit else "Incorrect.")


def test_options_that_differ_only_in_case_stay_apart():
    key = ChoiceKey(["m/M", "M/m", "2"], frozenset({1}), several=False)
    assert [key.judge(typed).read_as for typed in ("m/M", "M/m", "2", "m/m")] == ["A", "B", "C", ""]


def test_a_letter_is_the_letter_even_where_an_option_reads_the_same():
    assert ChoiceKey(["b", "a"], frozenset({0}), several=False).judge("a").status is Status.CORRECT


@pytest.mark.parametrize(
    ("response", "status"),
    [
        ("C (hyperbola)", "correct"),
        ("c) hyperbola", "correct"),
        ("B (not bound)", "incorrect"),
        ("C (ellipse)", "invalid"),
        ("B: bound", "invalid"),
    ],
)
def test_a_letter_may_be_glossed_with_its_options_words(response, status):
    key = ChoiceKey(["Bound", "It is not bound", "A hyperbola"], frozenset({2}), several=False)
    assert key.judge(response).status == status


@pytest.mark.parametrize(
    ("typed", "read_as"),
    [
        ("hyperbola", "C"),
        ("It is a hyperbola.", "C"),
        ("the ellipse", "A"),
        (r"\boxed{\text{B}}", "B"),
        ("bound", ""),
        ("not a hyperbola", ""),
        ("A ellipse or hyperbola", ""),
    ],
)
def test_an_option_may_be_named_without_its_article(typed, read_as):
    options = ["An ellipse", "It is not bound", "A hyperbola"]
    assert ChoiceKey(options, frozenset({2}), several=False).read(typed).read_as == read_as
