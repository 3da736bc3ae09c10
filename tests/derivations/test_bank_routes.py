"""Routes through the bank's derivations. test_cases.py explains the labels."""

from functools import cache
from pathlib import Path

import pytest
import yaml

from grader import load_problem
from grader.jobs.lint.run import lint_problem
from grader.problems import parse_problem

HERE = Path(__file__).parent
CASES = [
    pytest.param(group["problem"], group["part"], label, text, id=f"{group['problem']}-{label}")
    for group in yaml.safe_load((HERE / "bank.yaml").read_text(encoding="utf-8"))
    for label in ("full", "short", "asked")
    for text in group.get(label, ())
]


@cache
def question(problem, letter):
    return load_problem(problem).draw("seed", "student").questions["abcd".index(letter)]


@pytest.mark.parametrize(("problem", "letter", "label", "text"), CASES)
def test_it_is_marked_as_labelled(problem, letter, label, text):
    verdict = question(problem, letter).key().judge(text)
    assert (verdict.credit == 1) == (label == "full"), verdict.message
    assert verdict.review or label != "asked", verdict.message


def test_vectors_are_typeset_with_arrows():
    key = question("reduced-mass/two-bodies-as-one", "a").key()
    assert key.read("m_1 r_1'' = F").latex == r"m_1 \ddot{\vec{r}}_1 = \vec{F}"


def test_a_full_stop_between_vectors_is_a_scalar_product():
    key = question("reduced-mass/two-bodies-as-one", "a").key()
    assert key.read("W = r.F").read_as == key.read("W = r · F").read_as != ""


def test_lagranges_equation_is_a_law_although_it_works_out_to_the_goal():
    problem = parse_problem("""
format: 1
title: A cyclic coordinate
symbols:
  t: s
  m: kg
  r: {unit: m, of: t}
  theta: {unit: rad, domain: real, of: t}
  Lag: {unit: J, domain: real, of: t}
text: A free body of mass $m$ has the polar coordinates $r$ and $\\theta$ at time $t$.
parts:
  momentum:
    ask: Show that the angular momentum is conserved.
    derivation:
      - law: Lag = m*(r_dot^2 + r^2*theta_dot^2)/2
      - law: d/dt(∂Lag/∂theta_dot) = ∂Lag/∂theta
      - d/dt(m*r^2*theta_dot) = 0
""")
    assert lint_problem(problem, 2).findings == ()
    [alone] = problem.draw("seed", "student").mark({"momentum": "d/dt(m r^2 theta') = 0"})
    assert alone.points == 0
