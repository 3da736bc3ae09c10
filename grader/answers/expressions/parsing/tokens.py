"""Plain text cut into tokens."""

from __future__ import annotations

import re
from fractions import Fraction

from grader.answers.expressions.nodes import Node, Number, Power, Product, Quotient
from grader.answers.expressions.parsing.vocabulary import (
    CLOSED_SLASH,
    PI_SLASH,
    PI_TOKEN,
    SPACED,
    TRIGONOMETRIC,
    Token,
    Vocabulary,
    leaf_token,
    sign_token,
)
from grader.answers.expressions.tree import TEN, negative
from grader.answers.verdict import ExpressionError

WORD = r"[^\W\d_]\w*"
INDEXED = re.compile(r"([^\W\d_]+)\[([0-9]+)\]")
_PIECE = re.compile(
    rf"{WORD}|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|\*\*|[<>=!:]=|\S",
)
_GAP = re.compile(rf"(\s*)(?:{_PIECE.pattern})")
_SMALL_NUMBERS = {str(n): leaf_token(Number(n, str(n))) for n in range(100)}
_MAX_EXPONENT = 300
_TIMES_TEN = re.compile(r"(?<=[0-9.]) ?([xX]) ?(?=10 ?(?:\^|\*\*))")
_THOUSANDS = re.compile(r"(?<![\w.,^])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9,])")
_SPACED_THOUSANDS = re.compile(r"(?<![\w.,^])[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])")
_COMMA = re.compile(r"(?<![\w.,])([0-9]+),(?=[0-9])|(?<=[^\W\d])([0-9]+),(?=[0-9])")
_SEVERAL_ARGUMENTS = re.compile(
    r"(?:min|max|tan2|pow|power|root|surd|binomial|comb|choose|ncr|hypot|gcd|lcm|log|lg) *[(\[]"
    r"|(?:min|max|tan2|hypot|gcd|lcm) *\{",
    re.I,
)
_BUILT_UP = re.compile(r"\(\([0-9]+\)/\([0-9]+\)\)")
# One letter for each token: f is a trigonometric function, n a number and s a symbol.
_FRACTION_OF_ANGLE = re.compile(r"f(?:\^(?:n|\(n\)))?(\(\(n\)/\(n\)\))(?=s)")
_ADVICE = {
    "±": "Give one answer, with one sign, in place of '±'.",
    "_": "A '_' needs a letter before it and a subscript after it.",
    ".": "A '.' cannot be read here. Write * to multiply.",
}


def decimal_points(text: str, *, vector: bool, decimal: str) -> str:
    """Turn the commas that belong to numbers into points, or drop them."""
    if ";" not in text and (vector or _SEVERAL_ARGUMENTS.search(text)):
        separated = decimal == "comma" and ", " in text
        if not separated and (not vector or re.search(r"[(\[<{][^)]*,|,[^0-9]", text)):
            return text
    if decimal == "point":
        text = _THOUSANDS.sub(lambda match: match[0].replace(",", ""), text)
    return _COMMA.sub(lambda match: f"{match[1] or match[2]}.", text)


def _number(text: str) -> Token:
    if text.isdigit():
        return leaf_token(Number(int(text), text.lstrip("0") or "0"))
    digits, _, exponent = text.lower().partition("e")
    digits = ("0" if digits[0] == "." else "") + digits.removesuffix(".")
    whole, _, decimals = digits.partition(".")
    power = int(exponent or 0)
    if abs(power) > _MAX_EXPONENT:
        size = Number(abs(power), str(abs(power)))
        scale = Power(TEN, negative(size) if power < 0 else size)
        return Token("group", "", Product((_value(_number(digits)), scale)))
    shift = power - len(decimals)
    value = Fraction(int(whole + decimals) * 10 ** max(shift, 0), 10 ** max(-shift, 0))
    spelling = f"{digits}e{power}" if exponent else digits
    return leaf_token(Number(value.numerator if value.denominator == 1 else value, spelling))


def _value(number: Token) -> Node:
    assert number.node
    return number.node


def _hides_a_symbol(piece: str, following: str, words: Vocabulary) -> re.Match[str] | None:
    """In `1-2e+3e^2`, with e declared, the 2e+3 is not two thousand."""
    match = re.fullmatch(r"([0-9.]+)([eE])([-+])([0-9]+)", piece)
    if match and match[2] in words.declared:
        whole = match[1].isdigit() and match[1] != "1" and len(match[4]) == 1
        if whole or following == match[2]:
            return match
    return None


def _spaced(token: Token) -> Token:
    return (
        Token(token.kind, token.text, None, SPACED) if token.kind in ("(", "[", "call") else token
    )


def _close_fraction(tokens: list[Token]) -> None:
    """Mark the slash, if the tokens end in one and a number."""
    if len(tokens) > 2 and tokens[-2].kind == "/" and tokens[-1].kind == "num":
        tokens[-2] = CLOSED_SLASH


def _close_bracket(tokens: list[Token], opener: int) -> None:
    """Mark the slash, if one stands before the bracket that opens here."""
    if opener and tokens[opener - 1].kind == "/":
        tokens[opener - 1] = CLOSED_SLASH


def _with_fractions_of_angles(tokens: list[Token]) -> list[Token]:
    """In cot ½θ the brackets that stand for the built-up fraction do not end the argument."""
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


def tokenize(text: str, words: Vocabulary) -> tuple[list[Token], list[Token] | None]:
    """The tokens of a plain text, and a second list if some word splits in two ways."""
    if "0" in text:
        text = _TIMES_TEN.sub(lambda m: m[0] if m[1] in words.declared else "*", text)
        text = _SPACED_THOUSANDS.sub(lambda match: match[0].replace(" ", ""), text)
    if "Δ" not in words.declared and ("Δ" in text or "Delta" in text):
        text = re.sub(r"(Δ|Delta)(?: +(?=[^\W\d])| *\{(\w+)\})", r"\1\2", text)
    if "ℯ" in text and "e" in words.declared:
        # An upright e is the elementary charge, unless it has a formula for its exponent.
        text = re.sub(r"ℯ(?! *\^(?![0-9]|\([0-9]+\)))", "e", text)
    if "[" in text:
        text = INDEXED.sub(
            lambda m: f"{m[1]}_{m[2]} " if m[1] + m[2] in words.declared else m[0], text
        )
    pieces = _PIECE.findall(text)
    # After a slash, a space before a bracket or a function may end the denominator.
    gaps = _GAP.findall(text) if " " in text and "/" in text else None
    known = words.words
    tokens: list[Token] = []
    seconds: list[tuple[int, int, list[Token]]] = []
    openers: list[int] = []
    for index, piece in enumerate(pieces):
        if spaced := gaps and " " in gaps[index]:
            _close_fraction(tokens)
        if gaps and piece in "([{":
            openers.append(len(tokens))
        elif gaps and piece in ")]}" and openers:
            opener = openers.pop()
            if " " in "".join(gaps[index + 1 : index + 2]):
                _close_bracket(tokens, opener)
        token = known.get(piece) or _SMALL_NUMBERS.get(piece)
        if token:
            tokens.append(_spaced(token) if spaced else token)
            continue
        following = pieces[index + 1] if index + 1 < len(pieces) else ""
        if piece[0] in "0123456789." and piece != ".":
            if match := _hides_a_symbol(piece, following, words):
                symbol = words.declared[match[2]]
                tokens += [_number(match[1]), symbol, sign_token(match[3]), _number(match[4])]
            else:
                tokens.append(_number(piece))
        elif piece[0].isalpha():
            first, second = words.split(piece, following)
            if len(first) > 2 and first[1].kind == "sym":
                _close_fraction(tokens)
            if (
                spaced
                and len(first) > 1
                and first[0] == PI_TOKEN
                and tokens[-2:-1] == [CLOSED_SLASH]
            ):
                tokens[-2] = PI_SLASH
            if second:
                seconds.append((len(tokens), len(tokens) + len(first), second))
            tokens += [_spaced(first[0]), *first[1:]] if spaced else first
        else:
            shown = f"'{piece}'" if piece.isprintable() else f"U+{ord(piece[0]):04X}"
            raise ExpressionError(_ADVICE.get(piece, f"The character {shown} cannot be read."))
    others = tokens.copy() if seconds else []
    for start, end, second in reversed(seconds):
        others[start:end] = second
    if "))" in text and _BUILT_UP.search(text):
        tokens, others = _with_fractions_of_angles(tokens), _with_fractions_of_angles(others)
    return tokens, others or None
