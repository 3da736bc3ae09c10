"""Figures, drawn as SVG from one student's numbers. numpy is loaded when the first is drawn."""

from __future__ import annotations

from grader.errors import InputError
from grader.problems import Variant
from grader.problems.figures import FigureError, FigureSpec
from grader.render.figures.drawing import Drawing

__all__ = ["Drawing", "draw_figure"]


def draw_figure(spec: FigureSpec, variant: Variant, decimal: str = "point") -> Drawing:
    """One of the problem's figures for this student. Raises InputError if it cannot be drawn."""
    from grader.render.figures.kinds import draw

    try:
        return draw(spec, variant, decimal)
    except FigureError as error:
        cause = f"The figure cannot be drawn: {error.cause.rstrip('.')}."
        raise InputError(_place(spec, variant), cause, error.fix) from error


def _place(spec: FigureSpec, variant: Variant) -> str:
    problem = variant.problem
    if spec in problem.solution_figures and spec not in problem.figures:
        return problem.place("solution_figure", problem.solution_figures.index(spec))
    return problem.place("figure", problem.figures.index(spec) if spec in problem.figures else 0)
