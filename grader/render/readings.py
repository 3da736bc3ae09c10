"""How an answer was read, for a page or a terminal.

The reading of an answer of several lines has a line of LaTeX and a line of text for each. They are
numbered, so that a message can name one. A line with no LaTeX is shown as its text.
"""

from __future__ import annotations

from itertools import zip_longest

from markupsafe import Markup, escape

from grader.render.prose import math_html


def reading_html(latex: str, read_as: str, decimal: str = "point") -> Markup:
    if "\n" not in latex:
        return math_html(latex, decimal=decimal) if latex else escape(read_as)
    lines = zip_longest(latex.split("\n"), read_as.split("\n"), fillvalue="")
    items = (Markup("<li>{}</li>").format(reading_html(*line, decimal)) for line in lines)
    return Markup('<ol class="lines">{}</ol>').format(Markup().join(items))


def reading_text(latex: str, read_as: str) -> str:
    if "\n" not in latex:
        return read_as
    return "\n".join(f"{number:2}. {line}" for number, line in enumerate(read_as.split("\n"), 1))
