"""Students' shorthand, which is safe to read only once the question's symbols are known."""

from __future__ import annotations

import re
from collections.abc import Collection

from grader.answers.expressions.names import MARKS, canonical_name
from grader.answers.expressions.parsing.vocabulary import Vocabulary, vocabulary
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
_NEVER_SHORT = frozenset({"Delta", "delta", "d", "i", "j"})
_SQUARED = r"\^(?:2|\(2\))"
_RATE = re.compile(
    rf"\(\( ?d ?({_SQUARED})? ?(\w+) ?\)/\( ?d ?t(?(1){_SQUARED}) ?\)\)"
    rf"|\bd({_SQUARED}|2)? ?(\w+) ?/ ?dt(?(3)(?:{_SQUARED}|2))(?!\w)"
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


def with_exponentials(text: str, words: Vocabulary) -> str:
    """A symbol e with a unit cannot have a symbol in its power, so e^(-r/a) is exp(-r/a)."""

    def exponential(match: re.Match[str]) -> str:
        is_a_name = match[1].endswith("_") or (match[1] and match[0].strip() in words.declared)
        return match[0] if is_a_name else f"{match[1]} ℯ"

    return re.sub(r"\b(\w*)e ?(?=\^ ?(?:-?|[({][-+*/^\d. ({]*)[^\W\d])", exponential, text)


def shortened(names: Collection[str], others: Collection[str] = ()) -> dict[str, str]:
    """Each shorthand that can mean only one of the names: w for omega, M for the only M.

    `others` are the problem's remaining names, which an answer may not use.
    """
    meanings: dict[str, set[str]] = {}
    for name in {*names, *others}:
        stem, *subscripts = canonical_name(name).split("_")
        ways = {"_".join([stem, *subscripts]), stem}
        ways |= {way.replace("omega", "w", 1) for way in ways if stem == "omega"}
        # A dot or a prime makes another quantity, so x is never short for x_dot.
        for way in ways if MARKS.isdisjoint(subscripts) else ways - {stem, "w"}:
            meanings.setdefault(way, set()).add(name)
    words = vocabulary(frozenset(names))
    found = {}
    for way, (name, *rivals) in meanings.items():
        # m_1 implies an m_2, so m could be either.
        is_numbered = "_" not in way and re.search("[1-9]", name)
        if name in names and not (rivals or is_numbered or way in _NEVER_SHORT or words.knows(way)):
            found[way] = name
    return found


def _with_stars(text: str) -> str:
    return text.replace("×", "*").replace("·", "*")


def _without_time(call: re.Match[str], words: Vocabulary) -> str:
    """`x(t)` is x, and no product, where x is a rate or its rate is one of the symbols."""
    letters = call[1].replace("_", "")
    varies = any(
        name.endswith(("dot", "prime")) or {name + "dot", name + "ddot"} & words.declared.keys()
        for name in words.declared
        if letters.endswith(name)
    )
    return call[1] + " " if varies and not letters.endswith(tuple(words.calls)) else call[0]


def in_full(text: str, words: Vocabulary, *, equation: bool) -> str:
    """The plain text with `G.M`, `G x M x m`, `dr/dt` and the like written the usual way."""
    if words.vector:
        text = _vector(text)
    if equation and (call := re.fullmatch(r"Eq\(([^,]*),([^,]*)\)", text)):
        text = f"{call[1]} = {call[2]}"
    if "(t)" in text and not words.arguments:
        text = re.sub(r"\b(\w+) ?\(t\)", lambda call: _without_time(call, words), text)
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
