"""A problem as plain text, for a terminal."""

from __future__ import annotations

import textwrap

from grader.problems import Question, Variant
from grader.render.problem import TypesetPart, TypesetProblem, typeset_problem

_INDENT = "    "


def statement_text(problem: TypesetProblem) -> str:
    """The text and the constants. A figure is given by its description."""
    blocks = [problem.text.strip(), *(f"Figure: {figure.alt}" for figure in problem.figures)]
    if problem.constants:
        blocks.append(f"Use {'; '.join(problem.constants)}")
    return "\n\n".join(blocks)


def question_text(part: TypesetPart, question: Question) -> str:
    """Symbols and units are spelled as they are typed."""
    lines = [f"({part.letter}) {part.ask.strip()} [{part.points}]"]
    lines += [f"{option.letter}. {option.text.strip()}" for option in part.options]
    notes = [part.note, f"Type {part.form}." if part.axes else ""]
    if question.symbols:
        notes.append(f"You may use {', '.join(question.symbols)}.")
    if question.unit_advice:
        notes.append(question.unit_advice.format(question.shown_unit) + ".")
    return "\n    ".join(filter(None, [*lines, " ".join(filter(None, notes))]))


def solution_text(part: TypesetPart) -> str:
    answer = " = ".join(filter(None, (part.answer_text, part.simplified_text)))
    worked = (part.solution or "").strip(), part.answer if part.axes else ""
    return "\n".join(filter(None, [*worked, f"Answer: {answer}"]))


def problem_text(variant: Variant, width: int) -> str:
    """The whole problem with its solution, in lines of at most `width` where text allows."""
    problem = typeset_problem(variant, "text", solutions=True)
    title = f"{problem.title} [{problem.points}]"
    blocks = [f"{title}\n{'=' * min(width, len(title))}", _wrapped(statement_text(problem), width)]
    for part, question in zip(problem.parts, variant.questions, strict=True):
        asked = _wrapped(question_text(part, question), width, _INDENT).lstrip()
        blocks += [asked, _wrapped(solution_text(part), width, _INDENT + "| ")]
    blocks += [_wrapped(f"Figure: {figure.alt}", width) for figure in problem.solution_figures]
    return "\n\n".join(blocks)


def _wrapped(text: str, width: int, margin: str = "") -> str:
    lines = []
    for line in text.split("\n"):
        indent = margin if margin.isspace() or not line.startswith(_INDENT) else margin + _INDENT
        filled = textwrap.wrap(
            line.strip(), width - len(indent), break_long_words=False, break_on_hyphens=False
        )
        lines += [(indent + piece).rstrip() for piece in filled or [""]]
    return "\n".join(lines)
