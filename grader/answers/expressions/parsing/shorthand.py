"""Students' shorthand, which is safe to read only once the question's symbols are known."""

from __future__ import annotations

import re

from grader.answers.expressions.parsing.vocabulary import Vocabulary
from grader.answers.notation.numerals import (
    DecimalMark,
    plain_numerals,
    with_raised_point,
    with_separators,
    with_times_signs,
)

_MAY_BE_SHORTHAND = re.compile(r" x |[.d]")
_CAPITAL_EXPONENT = re.compile(r"(?<![\w.])([0-9.]+)E(?=[0-9])")
_CROSS = re.compile(r"(?<=[\w)]) x (?=[\w(])")
_DOT = re.compile(r"(?:(?<=[^\W\d_]|[)\]])|(?<=[^\W\d][0-9])) ?\. ?(?=[^\W\d_]|\()")
_RADIANS = re.compile(r" \(?rad(?:ians?)?\)?$")
_COMPONENT = re.compile(r"(?:^|[,;]| and) {0,9}(?:\w{1,12}_|[^\W\d_])?([xyz]) *(?:\(t\) *)?=")
_SQUARED = r"\^(?:2|\(2\))"
_RATE = re.compile(
    rf"\(\( ?d ?({_SQUARED})? ?(\w+) ?\)/\( ?d ?t(?(1){_SQUARED}) ?\)\)"
    rf"|\bd({_SQUARED})? ?(\w+) ?/ ?dt(?(3){_SQUARED})(?!\w)"
)


def from_components(text: str) -> str:
    """`y = b, x = a` as `(a; b)`. Any other text is returned as it is."""
    before, *rest = _COMPONENT.split(text)
    axes, values = rest[::2], rest[1::2]
    if before or sorted(axes) not in (["x", "y"], ["x", "y", "z"]):
        return text
    return "(" + "; ".join(value for _, value in sorted(zip(axes, values, strict=True))) + ")"


def _vector(text: str) -> str:
    text = re.sub(r"(?<=[ijkxyz])-hat", "_hat", text)
    text = re.sub(r"\b(?:Matrix|Vector|vec)(?=\()|(?<=[)\]])\^(?:T|\(T\))$", "", text)
    # The brackets around the components may be left out.
    return f"({text})" if re.search(";|,[^0-9]|[^0-9],", text) else text


def with_plain_numbers(text: str, words: Vocabulary, decimal: DecimalMark) -> str:
    """A formula with its numerals in plain form, and `*` for every times sign."""
    # In a sum, such as a dot product written out, 3·0 is a product.
    if "·" in text and not re.search(r"[\w)] ?[-+]", text):
        text = with_raised_point(text.strip())
    if words.author:
        # A stored key must keep its value, so nothing is guessed of what an author meant: a comma
        # is never part of a number, × is the same as *, and 2E0 is 2 even beside a symbol E_0.
        text = _CAPITAL_EXPONENT.sub(r"\1e", text.replace(",", ",\t"))
        text = _with_stars(with_times_signs(text, words.declared))
    elif "," in text:
        text = with_separators(text, decimal, vector=words.vector)
    return _with_stars(plain_numerals(text, decimal, words.declared))


def _with_stars(text: str) -> str:
    return text.replace("×", "*").replace("·", "*")


def in_full(text: str, words: Vocabulary, *, equation: bool) -> str:
    """The plain text with `G.M`, `G x M x m`, `dr/dt` and the like written the usual way."""
    if words.vector:
        text = _vector(text)
    if equation and (call := re.fullmatch(r"Eq\(([^,]*),([^,]*)\)", text)):
        text = f"{call[1]} = {call[2]}"
    if not _MAY_BE_SHORTHAND.search(text):
        return text
    text = _DOT.sub("*", text)
    # x is a times sign in G x M x m. A single x between letters is more likely a stray symbol.
    if "x" not in words.declared and (text.count(" x ") > 1 or re.search("[0-9] x [0-9]", text)):
        text = _CROSS.sub("×", text)
    if not words.knows("rad"):
        text = _RADIANS.sub("", text)

    def dotted(rate: re.Match[str]) -> str:
        name = (rate[2] or rate[4]) + ("_ddot" if rate[1] or rate[3] else "_dot")
        return f" {name} " if name.replace("_", "") in words.declared else rate[0]

    return text if "d" in words.declared or words.arguments else _RATE.sub(dotted, text)
