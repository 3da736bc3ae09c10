"""Check for lint that an author's text compiles in Typst."""

from __future__ import annotations

import re

from grader.errors import InputError
from grader.problems import Variant
from grader.render.math.tree import MathError
from grader.render.pdf import compile_pdf
from grader.render.prose import Typesetter
from grader.render.templates import fill_typst

_checked: set[str] = set()


def check_prose(markdown: str, variant: Variant | None = None) -> None:
    """Raise MathError, with a cause and a fix, if the text would not print."""
    body = Typesetter("typst", variant).prose(markdown)
    shape = re.sub(r"(\\u\{\w+\})|[0-9]+", r"\1", body)  # variants differ only in their digits
    if shape in _checked:
        return
    try:
        compile_pdf(*fill_typst("typst/proof.typ", None, body=body), "")
    except InputError as error:
        raise MathError(error.cause, error.fix) from None
    _checked.add(shape)
