"""Error carried forward over the whole bank: honest work is credited, and nonsense is not."""

from dataclasses import replace
from fractions import Fraction
from functools import cache
from pathlib import Path

import pytest
import yaml

from grader import InputError, load_problem
from grader.answers import write_quantity
from grader.problems import bank_ids
from grader.problems.carrying.own_scope import Allowance, OwnScope
from grader.problems.carrying.plausibility import is_possible

CASES = yaml.load(Path(__file__).with_name("follow_on.yaml").read_text("utf-8"), yaml.BaseLoader)


@cache
def variant_of(id):
    return load_problem(id).draw("seed", "student")


def three_figures(question, value):
    return write_quantity(value, question.unit, 3).text


def typed(variant, name, text):
    question = variant.question(name)
    # This does the calculus as marking does, without SymPy, which would triple the time.
    scope = OwnScope(variant.scope, {}, Allowance())
    expression = scope.prepare_method(variant.problem.read(text))
    if question.value is None:
        return expression.text
    return three_figures(question, scope.evaluate(expression))


def scaled(value, factor):
    numbers = tuple(factor * number for number in value.components)
    return replace(value, value=numbers if value.is_vector else numbers[0])


def following(variant, name, value):
    """Answers to the later numbers, by their keys, from the unrounded `value` of this part."""
    responses = {name: three_figures(variant.question(name), value)}
    for question in variant.replacing({name: value}).questions:
        if question.part.has_value and name in variant.problem.depends_on(question.part.name):
            try:
                responses[question.part.name] = three_figures(question, question.value)
            except InputError:  # such as the root of a negative number
                break
    return responses


@pytest.mark.parametrize("id", CASES)
def test_work_that_follows_from_a_slip_is_credited(id):
    variant = variant_of(id)
    for case in CASES[id]:
        responses = {name: typed(variant, name, text) for name, text in case.items()}
        slip, *later = (mark for mark in variant.mark(responses) if mark.response)
        assert slip.status == "incorrect"
        assert [m.part.name for m in later if m.points != m.part.points] == [], responses


def numbers_of_the_bank():
    for variant in map(variant_of, bank_ids()):
        yield from ((variant, q) for q in variant.questions if q.value is not None)


def test_work_from_the_unrounded_value_of_a_listed_mistake_is_credited():
    missed, count = [], 0
    for variant, question in numbers_of_the_bank():
        for value in question.mistakes.values():
            marks = variant.mark(following(variant, question.part.name, value))
            later = [m for m in marks if m.response and m.part is not question.part]
            # A teacher would not go on from a negative distance either, or accept one.
            pairs = [(question, value), *((variant.question(m.part.name), m.value) for m in later)]
            if all(is_possible(*pair) for pair in pairs):
                count += len(later)
                missed += [(variant.problem.id, m.part.name) for m in later if not m.points]
    assert count > 100
    assert missed == []


def test_nothing_is_carried_from_a_value_that_is_wildly_off():
    count, credited = 0, []
    for variant, question in numbers_of_the_bank():
        for factor in (Fraction(1, 73_300), Fraction(4_270_000)):
            responses = following(variant, question.part.name, scaled(question.value, factor))
            if len(responses) > 1:
                wild, *later = (mark for mark in variant.mark(responses) if mark.response)
                count += len(later)
                credited += [wild for mark in later if mark.carried]
    assert count > 200
    # Now and then such a value is, by chance, just what some slip would give.
    assert [wild.response for wild in credited if wild.diagnosis is None] == []
    assert len(credited) <= count // 100
