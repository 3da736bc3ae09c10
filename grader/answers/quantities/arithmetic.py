"""Arithmetic inside a quantity: `15344/2 m/s`, `pi/sqrt(2) rad`, `100 km / 2 h`.

The formula grammar reads it, with each unit as one of its names. A unit is a whole phrase, such
as `kg m2 s-1` or `miles per hour`, which that grammar would misread word by word. So the units
are picked out here first, and named u1, u2 and so on.
"""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, product
from typing import Literal

from grader.answers.equivalence.formulas import BITS, Reference
from grader.answers.expressions.dimensional import Clash
from grader.answers.expressions.evaluation.balls import Precision
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.expression import Expression, read_expression
from grader.answers.expressions.tree import ZERO
from grader.answers.notation.functions import BARE, BY_SPELLING, CIRCULAR
from grader.answers.notation.numerals import (
    MAX_EXPONENT,
    PLAIN_NUMERAL,
    POWER_TOO_LARGE,
    magnitude,
    plain_numerals,
    with_separators,
)
from grader.answers.quantities.measure import OVER_E, SCALES, Measure, Setting
from grader.answers.units.dimensions import DIMENSIONLESS
from grader.answers.units.names import as_typed, unknown_unit
from grader.answers.units.parser import NO_UNIT, WORD, Unit, scan_unit, si_unit
from grader.answers.units.quantity import Quantity
from grader.answers.verdict import ExpressionError

MAX_UNITS = 12
MAX_TOKENS = 400
_MAX_UNIT_LETTERS = 200

_GIVES_AN_ANGLE = {"atan2", "radians", *("a" + name for name in CIRCULAR)}
_COUNTS = "zero one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
_NOT_A_LIST = "Give one value, not a list."
_SIGN_WORDS = {"minus": "-", "negative": "-", "plus": "+"}
_WITH_DIGITS = "|".join(spelling for spelling in BY_SPELLING if not spelling.isalpha())
_NAME = re.compile(rf"(?i:{_WITH_DIGITS}|log_(?:\d+|e\b)?)(?!\d)|[^\W\d_]+")
_SPELLINGS = "|".join(BY_SPELLING)
# What follows sec or min when it is a function: an angle, or a bracket that starts with a pure
# number or an angle.
_PURE_ARGUMENT = re.compile(
    r"(?:\^\(?2\)?)? ?(?:[\d.]+°|pi\b|"
    rf"\((?![-+*/\d., ]*(?!pi|deg|rad|e[-+\d]|(?:{_SPELLINGS}) ?\()[^\W\d]))"
)
_CALL = "\t"
"""Put before a word that is used as a function, so that sec or min is not read as a unit."""
_UNIT_START = re.compile(r"""/?[ (\[]{0,6}(?:[^\W\d]|[°'"%]|1\)? ?/)""")
_OPERATORS = {"×": "*", "·": "*", "[": "(", "]": ")"} | {sign: sign for sign in "+-*/^()|!,;"}
_UNCLEAR = [
    (re.compile(pattern), advice)
    for pattern, advice in (
        (
            r"[\d.] ?[eE]\^ ?(?:\([-+]?\d+\)|[-+]?\d+)(?![\d./])",
            "For a power of ten, type e3 or *10^3.",
        ),
        (
            r"\.\d+[eE](?![\w^]|[-+]\d)|\d[eE][-+]?\d+[.,]\d",
            "The power of ten needs a whole number.",
        ),
        (r"\.\d+ ?(?:× ?10[1-9]\d?|[*·] ?10-\d+)(?![\d.,^])", "Type a power of ten as 10^3."),
        (r"^-?\d+·\d+(?![\d.^·]| ?\^)", "Use . for a decimal point, or * to multiply."),
        (r"\.\d+ ?(?:exp ?|[*×] ?[eE])[-+]?\d", "For a power of ten, type e3 or *10^3."),
        (r"\.\d+\(\d\d?\)(?! ?[(^])", "Leave out the uncertainty, or use * to multiply."),
        (r"\b(?:or|to)\b", "Give one value."),
        (r"(?i)\b(?:nan|inf|infty|infinity)\b", "The answer must be a finite number."),
    )
]


@dataclass(frozen=True)
class _Token:
    kind: Literal["number", "unit", "function", "operator"]
    text: str
    readings: tuple[Unit, ...] = ()


def _function(word: str) -> str | None:
    """The name of the function that a word spells."""
    if word.lower().startswith("log_"):
        return word.lower()
    function = BY_SPELLING.get(word) or BY_SPELLING.get(word.lower())
    return function.name if function else None


def _marked_if_called(word: re.Match[str]) -> str:
    """The word, with a mark before it if it is used as a function.

    Some functions, such as sec and min, are units too: 5 sec(60°) m, but 2 sec (5 m/s).
    """
    if not _function(word[0]):
        return word[0]
    text, lower = word.string, word[0].lower()
    if as_typed(word[0]):
        is_a_divisor = re.search("[a-z]/$", text[: word.start()][-2:])  # m/sec
        is_called = not is_a_divisor and bool(_PURE_ARGUMENT.match(text, word.end()))
    else:
        is_called = lower in BARE or "_" in lower or text[word.end() :].lstrip()[:1] in ("(", "[")
    return _CALL + word[0] if is_called else word[0]


def _scan(text: str, setting: Setting) -> list[_Token]:
    tokens: list[_Token] = []
    at = units = letters = 0
    while at < len(text):
        if text[at].isspace():
            at += 1
        else:
            token, at = _next_token(text, at, tokens, setting)
            tokens.append(token)
            if token.kind == "unit":
                units, letters = units + 1, letters + len(token.text)
        if len(tokens) > MAX_TOKENS or units > MAX_UNITS or letters > _MAX_UNIT_LETTERS:
            raise ExpressionError("Work this out further, to one number with its unit.")
    return tokens


def _next_token(text: str, at: int, before: list[_Token], setting: Setting) -> tuple[_Token, int]:
    last = before[-1] if before else _Token("operator", "")
    if name := _NAME.match(text, at):
        if text[at - 1 : at] == _CALL and (function := _function(name[0])):
            return _Token("function", function), name.end()
        if token := _word(name[0], text[at:], setting):
            return token, name.end()
    if unit := _unit(text, at, last, setting):
        return unit, at + len(unit.text)
    if found := PLAIN_NUMERAL.match(text, at):
        if last.kind == "unit" or (last.kind == "number" and last.text[0].isdigit()):
            raise ExpressionError(f"An operator is missing before {found[0][:40]}.")
        return _Token("number", found[0]), found.end()
    if text[at] in ",;" and not any(token.kind == "function" for token in before):
        raise ExpressionError(_NOT_A_LIST)
    if text[at] in _OPERATORS:
        return _Token("operator", _OPERATORS[text[at]]), at + 1
    if word := WORD.match(text, at):
        raise unknown_unit(word[0])
    raise ExpressionError(f"{text[at]!r} cannot be part of a number or a unit.")


def _unit(text: str, at: int, last: _Token, setting: Setting) -> _Token | None:
    """The unit that starts here. The 1 of 1/s is part of it only after a value, as in 2 1/s."""
    after_value = last.kind in ("number", "unit") or last.text == ")"
    if last.text == "^" or (text[at].isdigit() and not after_value):
        return None
    if not _UNIT_START.match(text, at) or setting.starts_with_euler(text[at:]):
        return None
    if not (found := scan_unit(text, at, setting.symbols)):
        return None
    readings, end = found
    if any(reading.zero for reading in readings):
        raise ExpressionError("Give a temperature as one number with its unit.")
    return _Token("unit", text[at:end], readings)


def _word(word: str, rest: str, setting: Setting) -> _Token | None:
    lower = word.lower()
    if lower == "pi" or (word == "e" and setting.starts_with_euler(rest)):
        return _Token("number", lower)
    if lower in _SIGN_WORDS:
        return _Token("operator", _SIGN_WORDS[lower])
    if lower in SCALES:
        return _Token("number", f"(10^{SCALES[lower]})")
    return _Token("number", str(_COUNTS.index(lower))) if lower in _COUNTS else None


def _formula(tokens: list[_Token]) -> str:
    """The tokens as a formula in which the units are u1, u2, and so on."""
    pieces: list[str] = []
    units = 0
    for index, token in enumerate(tokens):
        if token.kind != "unit":
            # In a formula 0 fits any dimension, but 0 kg must stay a mass. So zero gets a name.
            is_zero = token.kind == "number" and not token.text.partition("e")[0].strip("0.")
            pieces.append("u0" if is_zero and token.text != "e" else token.text)
            continue
        units += 1
        last = tokens[index - 1] if index else _Token("operator", "")
        if last.kind == "function" or (last.kind == "operator" and last.text not in (")", "!")):
            pieces.append(f"u{units}")
        elif last.kind == "number" and _holds_together(tokens, index, units):
            pieces[-1] = f"({pieces[-1]} * u{units})"
        else:
            pieces.append(f"* u{units}")
    return " ".join(pieces)


def _holds_together(tokens: list[_Token], index: int, units: int) -> bool:
    """Whether a number and its unit are one operand, as in 100 km / 2 h and sin 30°."""
    if index < 2:
        return False
    lead = tokens[index - 2].text
    divisor = lead == "/" and any(token.kind == "unit" for token in tokens[index - 4 : index - 2])
    return lead in CIRCULAR or (units > 1 and divisor)


def _evaluate(tokens: list[_Token], units: tuple[Unit, ...]) -> Quantity:
    values = {f"u{n}": Quantity(unit.factor, unit.dimension) for n, unit in enumerate(units, 1)}
    values["u0"] = Quantity(Fraction(0))
    try:
        expression = read_expression(_formula(tokens), values)
    except ExpressionError:
        raise ExpressionError(_syntax_advice(tokens)) from None
    try:
        value = expression.evaluate(values)
    except Clash:
        raise ExpressionError("The units do not agree. Only like things can be added.") from None
    except ExpressionError:
        raise ExpressionError("This arithmetic has no finite, real value.") from None
    if value.is_vector:
        raise ExpressionError(_NOT_A_LIST)
    # Evaluation rounds a tiny result to zero, so a zero is checked. That cannot be done with
    # angles: a degree's size is itself rounded, which leaves sin 180° just off zero.
    exact = not any(unit.count("angle", "turn") for unit in units)
    rational = not any(token.kind == "function" or token.text in ("^", "!") for token in tokens)
    if exact and not rational and not value.components[0] and not _is_zero(expression, values):
        raise ExpressionError("This is too small to work out. Give one number.")
    return value


def _is_zero(expression: Expression, values: dict[str, Quantity]) -> bool:
    """Whether it is truly zero, unlike 1 - tanh(1000). Comparing it as a formula can tell."""
    numbers = {name: Expression.number(value.components[0]) for name, value in values.items()}
    with suppress(Exhausted, ExpressionError), Precision(BITS):
        return Reference(ZERO, {}).matches(expression.substitute(numbers).tree, Budget())
    return False


def _syntax_advice(tokens: list[_Token]) -> str:
    texts = [token.text for token in tokens]
    if texts.count("(") != texts.count(")"):
        return "A bracket is missing."
    if tokens[-1].kind in ("operator", "function") and texts[-1] not in (")", "!", "|"):
        return f"Something is missing after {texts[-1]}."
    return "This arithmetic is unclear. Add brackets and *, or work it out to one number."


def _shown_unit(tokens: list[_Token], units: tuple[Unit, ...], value: Quantity) -> Unit:
    """The typed unit, or product of typed units, that the result is in."""
    if any(token.text in CIRCULAR for token in tokens):
        units = tuple(unit for unit in units if unit.dimension != DIMENSIONLESS)
    for unit in reversed(units):
        if unit.dimension == value.dimension:
            return unit
    for signs in product((1, -1), repeat=len(units)) if 0 < len(units) < 4 else ():
        pairs = zip(units, signs, strict=True)
        unit = Unit(tuple((u, power * sign) for own, sign in pairs for u, power in own.terms))
        if unit.dimension == value.dimension:
            return unit
    return si_unit(value.dimension)


def _number_of(value: Quantity, unit: Unit) -> Fraction:
    number = value.components[0] / unit.factor
    if number and abs(magnitude(number)) > MAX_EXPONENT:
        raise ExpressionError(POWER_TOO_LARGE)
    return number


def work_out(text: str, setting: Setting) -> Measure:
    """The value of arithmetic on numbers and units in plain text."""
    for pattern, advice in _UNCLEAR:
        if pattern.search(text):
            raise ExpressionError(advice)
    text = plain_numerals(with_separators(text, setting.decimal), setting.decimal)
    text = re.sub(rf"(?<=\d) ?{OVER_E.pattern}", "/exp(1)", text)
    text = _NAME.sub(_marked_if_called, text.replace(_CALL, " "))
    tokens = _scan(text, setting)
    if not any(token.kind == "number" for token in tokens):
        raise ExpressionError("The number is missing.")
    has_pi = any(token.text == "pi" for token in tokens)
    runs = [token.readings for token in tokens if token.kind == "unit"]
    if not runs:
        in_radians = has_pi or any(token.text in _GIVES_AN_ANGLE for token in tokens)
        return Measure(_number_of(_evaluate(tokens, ()), NO_UNIT), NO_UNIT, in_radians=in_radians)
    if len(runs) == 1 and _ends_in_its_unit(tokens, has_pi):
        number = _evaluate(tokens[: -2 if tokens[-2].text == "*" else -1], ())
        return Measure(_number_of(number, NO_UNIT), setting.choose(runs[0]))
    return _mixed(tokens, runs, setting)


def _ends_in_its_unit(tokens: list[_Token], has_pi: bool) -> bool:
    """In 7000 + 672 m/s the unit covers the sum; in sin 30° and pi - 30° it does not."""
    if tokens[-1].kind != "unit" or tokens[-2].text == "/":
        return False
    if tokens[-1].readings[0].dimension != DIMENSIONLESS or len(tokens) < 3:
        return True
    lead = tokens[-3].text
    return not (lead in CIRCULAR or (has_pi and len(tokens) > 3 and lead in ("+", "-")))


def _with_fractions_apart(tokens: list[_Token]) -> list[_Token]:
    """`1/2(3 kg)` as `(1/2)(3 kg)`. The bracket holds a unit, so the dimension can confirm it."""
    letters = "".join(t.text[0] if t.kind == "operator" else t.kind[0] for t in tokens)
    tokens = tokens.copy()
    for match in reversed([*re.finditer(r"(?<![^-+(])n/n(?=\(-?nu)", letters)]):
        start, end = match.span()
        if tokens[letters.index("u", end)].readings[0].dimension != DIMENSIONLESS:
            tokens[start:end] = [
                _Token("operator", "("),
                *tokens[start:end],
                _Token("operator", ")"),
            ]
    return tokens


def _mixed(tokens: list[_Token], runs: list[tuple[Unit, ...]], setting: Setting) -> Measure:
    """Arithmetic with units inside it. An ambiguous unit is read to give the dimension asked."""
    likeliest = tuple(map(setting.choose, runs))
    if setting.unit and (bracketed := _with_fractions_apart(tokens)) != tokens:
        with suppress(ExpressionError):
            measure = _mixed(bracketed, runs, setting)
            if measure.unit.dimension == setting.unit.dimension:
                return measure
    results, refusal = [], ExpressionError()
    for units in dict.fromkeys([likeliest, *islice(product(*runs), 3)]):
        try:
            value = _evaluate(tokens, units)
        except ExpressionError as error:
            refusal = error
            continue
        unit = _shown_unit(tokens, units, value)
        results.append(Measure(_number_of(value, unit), unit))
        if setting.unit is None or value.dimension == setting.unit.dimension:
            return results[-1]
    if not results:
        raise refusal
    return results[0]
