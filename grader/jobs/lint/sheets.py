"""Text that does not typeset, and figures that cannot be drawn."""

from __future__ import annotations

from collections.abc import Sequence

from grader.jobs.lint.findings import Tally
from grader.problems import Variant
from grader.problems.drawing import Grid

_EXTREMES = 6


def check_sheets(tally: Tally, sound: list[int], drawn: int) -> None:
    from grader.render import MathError, check_prose
    from grader.render.figures import draw_figure

    problem = tally.variants[0].problem
    forms = _every_form(tally.variants, sound)
    for index in forms:
        for path, text in problem.prose():
            try:
                check_prose(text, tally.variants[index])
            except MathError as error:
                tally.add("typesetting", path, error.cause, error.fix, index)
    extremes = [index for index in sound if index >= drawn] or sound
    extremes = [*extremes[:: max(1, len(extremes) // _EXTREMES)], *extremes[-1:]]
    for index in dict.fromkeys([*forms, *extremes]):
        for figure in (*problem.figures, *problem.solution_figures):
            with tally.catching("figure", index):
                draw_figure(figure, tally.variants[index])


def _every_form(variants: Sequence[Variant], sound: list[int]) -> list[int]:
    """Few variants that between them show each choice and table row, and each sign."""
    seen: set[tuple[str, str | bool]] = set()
    chosen = sound[:1]
    for index in sound:
        variant = variants[index]
        forms = {
            (name, text[0] == "-" if isinstance(variant.problem.givens[name].cells, Grid) else text)
            for name, text in variant.givens.items()
        }
        if not forms <= seen and index not in chosen:
            chosen.append(index)
        seen |= forms
    return chosen
