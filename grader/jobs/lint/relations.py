"""Relations that are false or of no use, and brackets that could be read in two ways."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

from grader.answers import Expression, ExpressionError
from grader.answers.expressions import nodes
from grader.answers.expressions.tree import walk
from grader.answers.keys.formula import FormulaKey
from grader.answers.keys.symbolic import SymbolicKey
from grader.jobs.lint.findings import Finding, Tally
from grader.problems import Problem, Variant
from grader.problems.scope import Scope

_ROUNDING = 1000  # Two sides that have values agree if they differ by less than one part in this.


def check_relations(tally: Tally, sound: list[int]) -> None:
    for index in sound if tally.variants[0].problem.spec.relations else ():
        scope = tally.variants[index].scope
        with tally.catching("key", index):
            for place, relation in enumerate(scope.relations):
                with scope.at(("relations", place)):
                    _check_relation(relation, scope)


def _check_relation(relation: Expression, scope: Scope) -> None:
    relation.dimension({name: scope.symbol(name) for name in relation.names})
    if all(map(scope.has_value, relation.names)):
        left, right = (scope.evaluate(Expression(side)) for side in relation.tree.operands)
        for a, b in zip(left.components, right.components, strict=False):
            if abs(a - b) * _ROUNDING > abs(a) + abs(b):
                raise ExpressionError(f"{relation.text} is not true of the givens.")


def doubtful_relations(variant: Variant) -> Iterator[Finding]:
    problem = variant.problem
    unsolved: dict[Expression, None] = {}
    for question in variant.questions if problem.spec.relations else ():
        key = question.key()
        if not (isinstance(key, SymbolicKey) and key.reduction):
            continue
        unsolved |= dict.fromkeys(key.reduction.unsolved)
        for name in _lone_answers(key) if isinstance(key, FormulaKey) else ():
            yield Finding(
                "relation",
                problem.place(*question.path),
                f"Given the relations, {name} alone is a right answer to part "
                f"{question.part.name}.",
                f"If that is meant, make {name} the key. If not, list `in_terms_of`.",
            )
    for relation in unsolved:
        yield Finding(
            "relation",
            problem.place("relations"),
            f"{relation.text} cannot be solved for any symbol, so answers cannot use it.",
            "Write it with one symbol alone on its left, and check the symbols' domains.",
        )


def _lone_answers(key: FormulaKey) -> Iterator[str]:
    """The symbols that equal the key, unless a relation says so outright."""
    if type(key.expression.tree) is nodes.Variable:
        return
    stated = [set(relation.tree.operands) for relation in key.background.relations]
    for name in sorted(key.symbols.keys() - key.expression.names):
        lone = nodes.Variable(name)
        if {lone, key.expression.tree} not in stated and key.accepts(Expression(lone)):
            yield name


def bracket_products(problem: Problem) -> Iterator[Finding]:
    """`U(...)` where U is worked out from other names, and the bracket was taken as a factor."""
    texts = [(definition.path, definition.text) for definition in problem.definitions.values()]
    for part in problem.parts:
        texts += [((*part.path, *path), text) for path, text, _ in part.spec.expressions()]
    for path, text in texts:
        with suppress(ExpressionError):
            expression = problem.read(text)
            parts = list(walk(expression.tree))
            applied = [node.body for node in parts if type(node) is nodes.Substitution]
            called = problem.called(text, expression)
            for name in dict.fromkeys(called):
                own = re.findall(rf"\b{name} *\( *([^\W\d]\w*) *\)", text)
                idle = sum(problem.declared(word) in problem.variables(name) for word in own)
                is_product = called.count(name) > applied.count(nodes.Variable(name)) + idle
                if is_product and (own or problem.variables(name)):
                    yield Finding(
                        "notation",
                        problem.place(*path),
                        f"{name}(...) is read as {name} times the bracket.",
                        f"Write {name}*(...) for that, or at({name}, symbol, value) for its value.",
                    )
