"""Symbols that the text defines, while the judge knows nothing of the definition."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

from grader.answers import ExpressionError
from grader.jobs.lint.findings import Finding
from grader.problems import Problem, Variant
from grader.problems.checks import expressions

_MATH = re.compile(r"\$+([^$]+)\$+")
_DEFINING = re.compile(r"\b(write|writing|let|define|defining|where)\s+$", re.IGNORECASE)


def unrelated_symbols(variant: Variant) -> Iterator[Finding]:
    """The text defines a symbol from others, and an answer may use them all, but not as equal."""
    problem = variant.problem
    related = {name for text in problem.spec.relations for name in problem.read(text).names}
    for name, definition in _definitions(problem):
        used = problem.read(definition).names
        offers = (set(question.symbols) for question in variant.questions)
        if name not in related and any({name, *used} <= offered for offered in offers):
            related.add(name)
            yield Finding(
                "unrelated",
                problem.place("symbols", name),
                f"{name} is offered to answers but related to nothing, so an answer that uses "
                f"{name} = {problem.read(definition).text} is marked wrong.",
                f"Add `relations: [{name} = {problem.read(definition).text}]`.",
            )


def _definitions(problem: Problem) -> Iterator[tuple[str, str]]:
    """Each free symbol that the text's math sets equal to a formula in others, and that formula."""
    in_keys = {name for _, text, _ in expressions(problem) for name in problem.read(text).names}
    for math in _MATH.finditer(problem.text):
        left, *rights = re.split(r"=|\\equiv", math[1].rstrip(".,; \n"))
        with suppress(ExpressionError):
            name = problem.read(left).text
            if rights and name in problem.free_symbols and "{{" not in rights[-1]:
                used = problem.read(rights[-1]).names
                # "It starts at $r = 2b$" gives one value of a variable, and defines nothing.
                defines = name not in in_keys or _DEFINING.search(problem.text, 0, math.start())
                if used and name not in used and defines:
                    yield name, rights[-1]
