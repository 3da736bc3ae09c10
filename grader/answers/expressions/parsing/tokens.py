"""Plain text cut into tokens."""

from __future__ import annotations

import re
from typing import cast

from grader.answers.expressions.nodes import Node, Number, Power, Product, Quotient
from grader.answers.expressions.parsing.shorthand import with_plain_numbers
from grader.answers.expressions.parsing.vocabulary import (
    CLOSED_SLASH,
    PI_SLASH,
    PI_TOKEN,
    SPACED,
    Token,
    Vocabulary,
    leaf_token,
)
from grader.answers.expressions.tree import TEN, negative
from grader.answers.notation.functions import TRIGONOMETRIC
from grader.answers.notation.numerals import PLAIN_NUMERAL, DecimalMark, Numeral
from grader.answers.verdict import ExpressionError

WORD = r"[^\W\d_]\w*"
INDEXED = re.compile(r"([^\W\d_]+)\[([0-9]+)\]")
_PIECE = re.compile(rf"{WORD}|{PLAIN_NUMERAL.pattern}|[<>=!:]=|\S")
_GAP = re.compile(rf"(\s*)(?:{_PIECE.pattern})")
_MAX_EXPONENT = 300
_BUILT_UP = re.compile(r"\( ?\( ?[0-9]+ ?\) ?/ ?\( ?[0-9]+ ?\) ?\)")  # What ½ becomes
# One letter for each token: f is a trigonometric function, n a number and s a symbol.
_FRACTION_OF_ANGLE = re.compile(r"f(?:\^(?:n|\(n\)))?(\(\(n\)/\(n\)\))(?=s)")
_ADVICE = {
    "±": "Give one answer, with one sign, in place of '±'.",
    "_": "A '_' needs a letter before it and a subscript after it.",
    ".": "A '.' cannot be read here. Write * to multiply.",
}


def _number(text: str) -> Token:
    if text.isdigit():
        return leaf_token(Number(int(text), text.lstrip("0") or "0"))
    digits, _, exponent = text.lower().partition("e")
    digits = ("0" if digits[0] == "." else "") + digits.removesuffix(".")
    power = int(exponent or 0)
    if abs(power) > _MAX_EXPONENT:
        size = Number(abs(power), str(abs(power)))
        scale = Power(TEN, negative(size) if power < 0 else size)
        return Token("group", "", Product((_value(_number(digits)), scale)))
    value = Numeral(digits, power).value
    spelling = f"{digits}e{power}" if exponent else digits
    return leaf_token(Number(value.numerator if value.denominator == 1 else value, spelling))


def _value(number: Token) -> Node:
    assert number.node
    return number.node


def _spaced(token: Token) -> Token:
    return (
        Token(token.kind, token.text, None, SPACED) if token.kind in ("(", "[", "call") else token
    )


def _close_fraction(tokens: list[Token]) -> None:
    """If the tokens end in a slash and a number, note that the denominator may end there."""
    if len(tokens) > 2 and tokens[-2].kind == "/" and tokens[-1].kind == "num":
        tokens[-2] = CLOSED_SLASH


def _closed_brackets(pieces: list[str], spaced: list[bool]) -> set[int]:
    """The places of the slashes that have a bracket after them, and a space after that."""
    slashes, openers = set(), []
    for index, piece in enumerate(pieces):
        if piece in "([{":
            openers.append(index)
        elif piece in ")]}" and openers:
            before = openers.pop() - 1
            if spaced[index + 1] and before >= 0 and pieces[before] == "/":
                slashes.add(before)
    return slashes


def _with_fractions_of_angles(tokens: list[Token]) -> list[Token]:
    """Make the fraction in `cot ½θ` one token, so that its brackets do not end the argument."""
    letters = {"num": "n", "sym": "s", "const": "s"} | {sign: sign for sign in "()/^"}
    kinds = "".join(
        "f"
        if token.kind == "call" and token.text in TRIGONOMETRIC
        else letters.get(token.kind, " ")
        for token in tokens
    )
    for match in reversed([*_FRACTION_OF_ANGLE.finditer(kinds)]):
        start, end = match.span(1)
        fraction = Quotient(_value(tokens[start + 2]), _value(tokens[start + 6]))
        tokens[start:end] = [Token("group", "", fraction)]
    return tokens


def _with_whole_names(text: str, words: Vocabulary) -> str:
    """The text with names that were typed in pieces, such as `Δ v` and `q[0]`, as one word."""
    if "Δ" not in words.declared and ("Δ" in text or "Delta" in text):
        text = re.sub(r"(Δ|Delta)(?: +(?=[^\W\d])| *\{(\w+)\})", r"\1\2", text)
    if "ℯ" in text and "e" in words.declared:
        # Beside a symbol e, an upright e is Euler's number only if its power is not a whole number.
        text = re.sub(r"ℯ(?! *\^(?![0-9]|\([0-9]+\)))", "e", text)
    if "[" in text:
        text = INDEXED.sub(
            lambda m: f"{m[1]}_{m[2]} " if m[1] + m[2] in words.declared else m[0], text
        )
    return text


def _number_or_refusal(piece: str) -> Token:
    if piece[0] in "0123456789." and piece != ".":
        return _number(piece)
    shown = f"'{piece}'" if piece.isprintable() else f"U+{ord(piece[0]):04X}"
    raise ExpressionError(_ADVICE.get(piece, f"The character {shown} cannot be read."))


def _add_word(tokens: list[Token], word: list[Token], spaced: bool) -> None:
    """Add the tokens of a word that was split, noting what it suggests of a slash before it."""
    if len(word) > 2 and word[1].kind == "sym":
        _close_fraction(tokens)
    if spaced and len(word) > 1 and word[0] == PI_TOKEN and tokens[-2:-1] == [CLOSED_SLASH]:
        tokens[-2] = PI_SLASH
    tokens += [_spaced(word[0]), *word[1:]] if spaced else word


def _read_pieces(text: str, words: Vocabulary) -> tuple[list[Token], list[Token]]:
    """The tokens, and the second list that `tokenize` describes, which may be empty."""
    pieces = _PIECE.findall(text)
    found = list(map(words.words.get, pieces))
    # Spaces matter only after a slash, where one may end the denominator.
    spaced, closed = [False] * len(pieces), set()
    if " " in text and "/" in text:
        spaced = [*(" " in gap for gap in _GAP.findall(text)), False]
        closed = _closed_brackets(pieces, spaced)
    elif all(found):
        return cast("list[Token]", found), []  # The usual answer needs no second look.
    tokens: list[Token] = []
    seconds: list[tuple[slice, list[Token]]] = []
    for index, (piece, token) in enumerate(zip(pieces, found, strict=True)):
        if spaced[index]:
            _close_fraction(tokens)
            token = token and _spaced(token)
        if token:
            tokens.append(CLOSED_SLASH if index in closed else token)
        elif piece[0].isalpha():
            first, second = words.split(piece, "".join(pieces[index + 1 : index + 2]))
            if second:
                seconds.append((slice(len(tokens), len(tokens) + len(first)), second))
            _add_word(tokens, first, spaced[index])
        else:
            tokens.append(_number_or_refusal(piece))
    others = tokens.copy() if seconds else []
    for place, second in reversed(seconds):
        others[place] = second
    return tokens, others


def _without_argument(match: re.Match[str], words: Vocabulary) -> str:
    """`V` for `V(r)`, unless the letter only ends the name of a function, as in sqrt(r)."""
    word = re.sub(r".*[\W\d]", "", match.string[: match.end(1)])
    is_call = any(word[start:] in words.calls for start in range(max(len(word) - 9, 0), len(word)))
    return match[0] if is_call else match[1] + " "


def tokenize(
    text: str, words: Vocabulary, decimal: DecimalMark = "point"
) -> tuple[list[Token], list[Token] | None]:
    """The tokens of a plain text, and a second list if some word splits in two ways."""
    for pattern in words.idle_arguments:
        text = pattern.sub(lambda match: _without_argument(match, words), text)
    if words.has_vector_symbols:
        # These stay apart from *, unless they are part of a numeral.
        text = re.sub(r"×(?! ?[0-9])|(?<![0-9] )(?<![0-9])×", "⨯", re.sub("·(?![0-9])", "⋅", text))
    text = _with_whole_names(with_plain_numbers(text, words, decimal), words)
    tokens, others = _read_pieces(text, words)
    if "/" in text and _BUILT_UP.search(text):
        tokens, others = _with_fractions_of_angles(tokens), _with_fractions_of_angles(others)
    return tokens, others or None
