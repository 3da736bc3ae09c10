"""How an answer was read, for a page or a terminal.

The reading of an answer of several lines has a line of LaTeX and a line of text for each. They are
numbered, so that a message can name one. A line with no LaTeX is shown as its text.
"""

from __future__ import annotations

import re
from itertools import zip_longest

from markupsafe import Markup, escape

from grader.render.prose import math_html

# Between $$, \[ \], \( \), or dollar signs that hug it, which those of "$5 and $6" do not.
_MATH = re.compile(
    r"\$\$([^$]{1,1000})\$\$|\\\[(.{1,1000}?)\\\]|\\\((.{1,1000}?)\\\)"
    r"|\$(?!\s)([^$]{1,1000})(?<!\s)\$",
    re.DOTALL,
)


def reading_html(latex: str, read_as: str, decimal: str = "point") -> Markup:
    if "\n" not in latex:
        return math_html(latex, decimal=decimal) if latex else _words_html(read_as, decimal)
    lines = zip_longest(latex.split("\n"), read_as.split("\n"), fillvalue="")
    shown = (reading_html(math and rf"\displaystyle {math}", text, decimal) for math, text in lines)
    items = map(Markup("<li>{}</li>").format, shown)
    return Markup('<ol class="lines">{}</ol>').format(Markup().join(items))


def _words_html(text: str, decimal: str) -> Markup:
    """A student's words as they are, with their line breaks, and with their math typeset."""
    pieces, done = [], 0
    for found in _MATH.finditer(text):
        math = math_html("".join(found.groups("")), decimal=decimal)
        pieces += [_lines_html(text[done : found.start()]), math]
        done = found.end()
    return Markup().join([*pieces, _lines_html(text[done:])])


def _lines_html(text: str) -> Markup:
    return Markup("<br>").join(map(escape, text.split("\n")))


def reading_text(latex: str, read_as: str) -> str:
    if "\n" not in latex:
        return read_as
    return "\n".join(f"{number:2}. {line}" for number, line in enumerate(read_as.split("\n"), 1))
