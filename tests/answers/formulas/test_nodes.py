"""What the code that treats every type of node alike relies on."""

import pickle
from contextlib import suppress
from copy import deepcopy
from inspect import signature
from itertools import combinations
from typing import get_args

import pytest

from grader.answers import ExpressionError, read_expression
from grader.answers.expressions.nodes import Ambiguity, Application, Node, Variable
from grader.answers.expressions.tree import rebuild, substitute, walk

TEXTS = (
    *("a + b", "a*b", "a/b", "a^b", "(a, b)", "a = b", "a == b", "a < b", "max(a, b)", "min(a, b)"),
    *("a > 1 and b > 1", "a > 1 or b > 1", "not a > 1", "if(a < b, a, b)", "-a", "sin(a)"),
    *("diff(a, r)", "diff(a, r, 2)", "integrate(a, r)", "integrate(a, r, 0, b)", "solve(a, r)"),
    *("root(a, r, 0, b)", "at(a, r, b)", "a", "2", "2.0", "pi", "x_hat", "unit(m)"),
)
A, B = Variable("a"), Variable("b")


def read(text):
    return read_expression(text, "abcr").tree


TREES = [*map(read, TEXTS), Ambiguity((A, B)), Ambiguity((A, B), True), Application(A, B)]


def test_the_examples_cover_every_type_of_node():
    assert {type(tree) for tree in TREES} == set(get_args(Node))


def test_trees_written_differently_are_unequal():
    assert [(a, b) for a, b in combinations(TREES, 2) if a == b] == []


@pytest.mark.parametrize("tree", TREES, ids=repr)
def test_a_copy_is_equal_and_has_the_same_hash(tree):
    for copy in pickle.loads(pickle.dumps(tree)), rebuild(tree, lambda operand: operand):
        assert copy == tree
        assert hash(copy) == hash(tree)


@pytest.mark.parametrize("tree", TREES, ids=repr)
def test_the_operands_are_the_nodes_in_the_named_fields(tree):
    assert tuple(signature(type(tree)).parameters) == tree.__match_args__
    fields = [getattr(tree, name) for name in tree.__match_args__]
    values = [each for field in fields for each in (field if type(field) is tuple else [field])]
    assert tuple(value for value in values if isinstance(value, Node)) == tree.operands


@pytest.mark.parametrize("text", TEXTS)
def test_substitution_reaches_every_operand(text):
    changed = substitute(read(text), {"a": Variable("c")})
    assert A not in walk(changed)
    assert substitute(changed, {"c": A}) == read(text)


def test_the_deepest_tree_can_be_pickled_hashed_and_compared():
    expression = read_expression("a" + "/b" * 155, "ab")
    assert {pickle.loads(pickle.dumps(expression))} == {expression}


def called_within(frames, work):
    return called_within(frames - 1, work) if frames else work()


@pytest.mark.parametrize("step", ["b + a", "b*a", "max(b, a)"])
def test_the_deepest_tree_leaves_room_on_the_stack_for_its_callers(step):
    outer = deepest = read_expression(step, "ab")
    with suppress(ExpressionError):
        for _ in range(200):
            deepest = outer.substitute({"a": deepest})
    text, latex, copy = called_within(250, lambda: (deepest.text, deepest.latex, deepcopy(deepest)))
    assert 150 < text.count("b") == latex.count("b") < 200
    assert copy == deepest
