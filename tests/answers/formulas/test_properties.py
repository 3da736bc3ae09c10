"""Seeded properties of the reader, the printer and the comparison."""

from concurrent.futures import ThreadPoolExecutor
from random import Random

import pytest
import sympy

from grader.answers import EquationKey, Expression, ExpressionError, FormulaKey, read_expression
from grader.answers.expressions.nodes import Call, Equation, Negation, Power, Product, Sum, Variable
from grader.answers.expressions.symbolic import Translator, Untranslatable
from grader.answers.expressions.tree import ONE, number
from tests.answers.formulas.random_formulas import (
    COMMON,
    RARE,
    SYMBOLS,
    WITH_UNITS,
    damaged,
    formula,
    noise,
)

X = Variable("x")


def keys(seed, count, functions=COMMON, depth=3):
    random = Random(seed)
    while count:
        try:
            key = FormulaKey(Expression(formula(random, depth, functions)), SYMBOLS)
        except ExpressionError:
            continue
        count -= 1
        yield key


def status(key, tree):
    return key.judge(Expression(tree).text).status.value


@pytest.mark.parametrize("form", ["text", "latex"])
def test_printing_then_reading_gives_the_formula_back(form):
    for key in keys(1, 250, COMMON + RARE):
        printed = getattr(key.expression, form)
        assert key.judge(printed).status.value == "correct", printed


def test_tidying_keeps_the_value():
    for key in keys(2, 250):
        assert key.accepts(key.expression.tidy()), key.expression


@pytest.mark.parametrize("rewrite", [sympy.expand, sympy.factor, sympy.together])
def test_a_formula_equals_its_sympy_rewrites(rewrite):
    checked = 0
    for key in keys(3, 80, ("sin", "cos", "atan")):
        translator = Translator(SYMBOLS)
        original = translator.to_sympy(key.expression.tree)
        # SymPy's roots of negative numbers are complex.
        if any(not p.exp.is_integer and not p.base.is_positive for p in original.atoms(sympy.Pow)):
            continue
        try:
            rewritten = translator.from_sympy(rewrite(original))
        except Untranslatable:
            continue
        checked += 1
        assert status(key, rewritten) == "correct", key.expression
    assert checked > 50


def test_a_formula_differs_from_its_mutations():
    tiny = Power(number(10), number(-25))
    for key in keys(4, 150, ("sin", "sqrt", "abs", "ln")):
        tree = key.expression.tree
        mutations = [Sum((tree, tiny)), Sum((tree, X)), Sum((tree, Call("abs", X), X))]
        if not key.accepts(Expression.number(0)):
            mutations += [Negation(tree), Product((tree, Sum((ONE, tiny))))]
        for mutation in mutations:
            assert status(key, mutation) == "incorrect", Expression(mutation)


def test_an_equation_survives_rearranging_but_not_an_extra_root():
    y, symbols = Variable("y"), {**SYMBOLS, "y": SYMBOLS["x"]}
    for formula_key in keys(5, 30, ("sin", "atan"), depth=2):
        side = formula_key.expression.tree
        key = EquationKey(Expression(Equation(y, side)), symbols)
        text = formula_key.expression.text
        for factor, expected in (("a + x^2", "correct"), ("a - 7", "incorrect")):
            response = f"({factor})*y = ({factor})*({text})"
            assert key.judge(response).status.value == expected, response


def test_any_text_gets_a_verdict():
    random = Random(6)
    judges = [
        FormulaKey(read_expression("a*sqrt(x^2 + m_1^2)", SYMBOLS), WITH_UNITS),
        FormulaKey(read_expression("(a, x, 0)", SYMBOLS), SYMBOLS),
        EquationKey(read_expression("a = x^2", SYMBOLS), SYMBOLS),
    ]
    for _ in range(700):
        written = Expression(formula(random, 3, COMMON + RARE))
        for text in noise(random, 5), damaged(random, written.text), damaged(random, written.latex):
            verdict = random.choice(judges).judge(text)
            assert verdict.message
            assert verdict.status.value == "invalid" or (verdict.read_as and verdict.latex)


def test_verdicts_are_the_same_from_many_threads():
    responses = ["x + 10^-300", "(x + 10^200) - 10^200", "sqrt(x^2)", "ln(exp(x))", "2x", "∛(x³)"]
    responses = [f"{lead}{text}" for lead in ("", "a = ") for text in responses] * 8

    def judge_all(mapper):
        judges = [
            FormulaKey(read_expression("x", SYMBOLS), SYMBOLS),
            EquationKey(read_expression("a = x", SYMBOLS), SYMBOLS),
        ]
        return list(mapper(lambda text: [key.judge(text) for key in judges], responses))

    with ThreadPoolExecutor(8) as pool:
        assert judge_all(pool.map) == judge_all(map)
