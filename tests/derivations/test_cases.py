"""Labelled derivations.

full: all the points. short: fewer, and no line called wrong. none: no points. asked: fewer, and it
goes to a person. line N: the message names that line as the first slip.
"""

from functools import cache
from pathlib import Path

import pytest
import yaml

from grader.jobs.lint.run import lint_problem
from grader.problems import parse_problem
from grader.render.prose import math_html

HERE = Path(__file__).parent
PROBLEMS = sorted(path.stem for path in (HERE / "problems").glob("*.yaml"))
CASES = [
    pytest.param(group["problem"], label, text, id=f"{file}-{group['problem']}-{label}-{number}")
    for file in ("routes", "habits")
    for group in yaml.safe_load((HERE / f"{file}.yaml").read_text(encoding="utf-8"))
    for label, texts in group.items()
    if label != "problem"
    for number, text in enumerate(texts)
]
LABELLED = [
    (group["problem"], group["part"], label, text)
    for group in yaml.safe_load((HERE / "labelled.yaml").read_text(encoding="utf-8"))
    for label, texts in group.items()
    if label not in ("problem", "part")
    for text in texts
]


@cache
def variant(name):
    problem = parse_problem((HERE / "problems" / f"{name}.yaml").read_text(encoding="utf-8"))
    return problem.draw("seed", "student")


def question(name):
    return variant(name).questions[0]


@pytest.mark.parametrize(("name", "part", "label", "text"), LABELLED)
def test_a_part_of_any_kind_is_marked_as_labelled(name, part, label, text):
    [mark] = [mark for mark in variant(name).mark({part: text}) if mark.part.name == part]
    assert (mark.points == mark.part.points) == (label == "full"), mark.message
    assert mark.points == 0 or label != "none"
    assert not label.startswith("line") or label in mark.message


@pytest.mark.parametrize("name", PROBLEMS)
def test_lint_proves_the_lines_of(name):
    text = (HERE / "problems" / f"{name}.yaml").read_text(encoding="utf-8")
    assert lint_problem(parse_problem(text), 2).findings == ()


@pytest.mark.parametrize(("name", "label", "text"), CASES)
def test_it_is_marked_as_labelled(name, label, text):
    verdict = question(name).key().judge(text)
    assert (verdict.credit == 1) == (label == "full"), verdict.message
    assert ("slip" in verdict.message) == label.startswith("line"), verdict.message
    if label.startswith("line"):
        assert f"{label}." in verdict.message and not verdict.review
    if label == "none":
        assert verdict.credit == 0, verdict.message
    if label == "asked":
        assert verdict.review, verdict.message


def test_every_reading_typesets():
    for case in CASES:
        name, _, text = case.values
        for latex in filter(None, question(name).key().read(text).latex.split("\n")):
            assert "<math" in math_html(latex), latex
