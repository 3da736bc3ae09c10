"""Arithmetic inside a quantity: `15344/2 m/s`, `pi/sqrt(2) rad`, `100 km / 2 h`.

Numbers and units are picked out here, each unit becomes a symbol, and the formula reader does
the rest. Only the functions listed below get through to it.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, product
from typing import Literal

from grader.answers.expressions.dimensional import Clash
from grader.answers.expressions.expression import Expression, read_expression
from grader.answers.keys.formula import FormulaKey
from grader.answers.notation.numerals import MAX_EXPONENT, Numeral, magnitude, scan_numeral
from grader.answers.quantities.quantity import Quantity
from grader.answers.quantities.reading import OVER_E, SCALES, Measure, Setting, names_charge
from grader.answers.units.dimensions import DIMENSIONLESS
from grader.answers.units.names import unknown_unit
from grader.answers.units.parser import NO_UNIT, WORD, Unit, scan_unit, si_unit
from grader.answers.verdict import ExpressionError

MAX_UNITS = 12
MAX_TOKENS = 400
_MAX_UNIT_LETTERS = 200

_TRIGONOMETRIC = ("sin", "cos", "tan", "cot", "csc")
_INVERSE = ("asin", "acos", "atan", "arcsin", "arccos", "arctan")
# fmt: off
_FUNCTIONS = frozenset({
    *_TRIGONOMETRIC, *_INVERSE, "sqrt", "cbrt", "exp", "ln", "log", "log10", "log2", "abs",
    "sinh", "cosh", "tanh",
})
_COUNTS = (
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
    "eleven", "twelve",
)
# fmt: on
_SIGN_WORDS = {"minus": "-", "negative": "-", "plus": "+"}
_NAME = re.compile(r"log10|log2\b|[^\W\d_]+")
_UNIT_START = re.compile(r"""/?[ (\[]{0,6}(?:[^\W\d]|[°'"%]|1\)? ?/)""")
_BEFORE_E = re.compile(r"/?[ (\[]{0,6}(?=e)")
_OPERATORS = {"×": "*", "·": "*", "[": "(", "]": ")"} | {sign: sign for sign in "+-*/^()|!"}
_UNCLEAR = [
    (re.compile(pattern), advice)
    for pattern, advice in (
        (r"[\d.] ?[eE]\^ ?\(?[-+]?\d+\)?(?![\d./])", "For a power of ten, type e3 or *10^3."),
        (
            r"\.\d+[eE](?![\w^]|[-+]\d)|\d[eE][-+]?\d+[.,]\d",
            "The power of ten needs a whole number.",
        ),
        (r"\.\d+ ?(?:× ?10[1-9]\d?|[*·] ?10-\d+)(?![\d.,^])", "Type a power of ten as 10^3."),
        (r"^-?\d+·\d+(?![\d.^·]| ?\^)", "Use . for a decimal point, or * to multiply."),
        (r"\.\d+ ?(?:exp ?|[*×] ?[eE])[-+]?\d", "For a power of ten, type e3 or *10^3."),
        (r"\.\d+\(\d\d?\)", "Leave out the uncertainty, or use * to multiply."),
        (r"\b(?:or|to)\b", "Give one value."),
        (r"(?i)\b(?:nan|inf|infty|infinity)\b|∞", "The answer must be a finite number."),
    )
]


@dataclass(frozen=True)
class _Token:
    kind: Literal["number", "unit", "function", "operator"]
    text: str
    readings: tuple[Unit, ...] = ()


def _scan(text: str, setting: Setting) -> list[_Token]:
    tokens: list[_Token] = []
    at = units = letters = 0
    while at < len(text):
        if text[at] == " ":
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
    after_value = last.kind in ("number", "unit") or last.text == ")"
    name = _NAME.match(text, at)
    if name and (token := _word(name[0], text[at:], setting)):
        return token, name.end()
    may_be_unit = last.text != "^" and (after_value or not text[at].isdigit())
    if euler := _BEFORE_E.match(text, at):
        may_be_unit &= names_charge(text[euler.end() :], setting)
    if (
        may_be_unit
        and _UNIT_START.match(text, at)
        and (unit := scan_unit(text, at, setting.symbols))
    ):
        if any(reading.zero for reading in unit[0]):
            raise ExpressionError("Give a temperature as one number with its unit.")
        return _Token("unit", text[at : unit[1]], unit[0]), unit[1]
    if found := _number(text, at, before, setting):
        if last.kind == "unit" or (last.kind == "number" and last.text[0].isdigit()):
            raise ExpressionError(f"An operator is missing before {text[at : found[1]][:40]}.")
        return _Token("number", found[0].text), found[1]
    if text[at] in _OPERATORS:
        return _Token("operator", _OPERATORS[text[at]]), at + 1
    if word := WORD.match(text, at):
        raise unknown_unit(word[0])
    if text[at] in ",;":
        raise ExpressionError("Give one value, not a list.")
    raise ExpressionError(f"{text[at]!r} cannot be part of a number or a unit.")


def _word(word: str, rest: str, setting: Setting) -> _Token | None:
    lower = word.lower()
    if lower in _FUNCTIONS:
        return _Token("function", lower)
    if lower == "pi" or (word == "e" and not names_charge(rest, setting)):
        return _Token("number", lower)
    if lower in _SIGN_WORDS:
        return _Token("operator", _SIGN_WORDS[lower])
    if lower in SCALES:
        return _Token("number", f"(10^{SCALES[lower]})")
    return _Token("number", str(_COUNTS.index(lower))) if lower in _COUNTS else None


def _number(
    text: str, at: int, before: list[_Token], setting: Setting
) -> tuple[Numeral, int] | None:
    """In 3.0×10^8 / 5.0×10^14 the divisor is one number; in 1/2×10^3 and 3/5*10^14 it is not."""
    whole = scan_numeral(text, at, setting.decimal)
    bare = scan_numeral(text, at, setting.decimal, times_ten=False)
    if not whole or not bare or whole[1] == bare[1]:
        return whole
    previous = "".join(token.text for token in before[-2:])
    if previous.endswith(("^", "^-")):
        return bare
    if previous.endswith("/"):
        scientific = "." in bare[0].digits or any(
            "e" in t.text for t in before if t.kind == "number"
        )
        if "*" in text[bare[1] : whole[1]] or not scientific:
            return bare
    return whole


def _formula(tokens: list[_Token]) -> str:
    """The tokens as a formula in which the units are u1, u2, and so on."""
    pieces: list[str] = []
    units = 0
    for index, token in enumerate(tokens):
        if token.kind != "unit":
            # To the formula reader a literal zero has any dimension, but 0 kg is a mass.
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
    return lead in _TRIGONOMETRIC or (units > 1 and divisor)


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
    # A degree's size is rounded, so sin 180° would not pass the check.
    exact = not any(unit.count("angle", "turn") for unit in units)
    rational = not any(token.kind == "function" or token.text in ("^", "!") for token in tokens)
    if exact and not rational and not value.components[0] and not _is_zero(expression, values):
        raise ExpressionError("This is too small to work out. Give one number.")
    return value


def _is_zero(expression: Expression, values: dict[str, Quantity]) -> bool:
    """Evaluation takes 1 - tanh(1000) for zero. Formulas are compared closely enough to tell."""
    numbers = {name: Expression.number(value.components[0]) for name, value in values.items()}
    return FormulaKey(Expression.number(0), {}, exact=True).accepts(expression.substitute(numbers))


def _syntax_advice(tokens: list[_Token]) -> str:
    texts = [token.text for token in tokens]
    if texts.count("(") != texts.count(")"):
        return "A bracket is missing."
    if tokens[-1].kind in ("operator", "function") and texts[-1] not in (")", "!", "|"):
        return f"Something is missing after {texts[-1]}."
    return "This arithmetic is unclear. Add brackets and *, or work it out to one number."


def _shown_unit(tokens: list[_Token], units: tuple[Unit, ...], value: Quantity) -> Unit:
    """The typed unit, or product of typed units, that the result is in."""
    if any(token.text in _TRIGONOMETRIC for token in tokens):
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
        raise ExpressionError(f"Powers of ten must be between -{MAX_EXPONENT} and {MAX_EXPONENT}.")
    return number


def work_out(text: str, setting: Setting) -> Measure:
    """The value of arithmetic on numbers and units in plain text."""
    for pattern, advice in _UNCLEAR:
        if pattern.search(text):
            raise ExpressionError(advice)
    tokens = _scan(re.sub(rf"(?<=\d) ?{OVER_E.pattern}", "/exp(1)", text), setting)
    if not any(token.kind == "number" for token in tokens):
        raise ExpressionError("The number is missing.")
    has_pi = any(token.text == "pi" for token in tokens)
    runs = [token.readings for token in tokens if token.kind == "unit"]
    if not runs:
        in_radians = has_pi or any(token.text in _INVERSE for token in tokens)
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
    return not (lead in _TRIGONOMETRIC or (has_pi and len(tokens) > 3 and lead in ("+", "-")))


def _mixed(tokens: list[_Token], runs: list[tuple[Unit, ...]], setting: Setting) -> Measure:
    """Units among the arithmetic: the first readings that give the dimension asked for."""
    likeliest = tuple(map(setting.choose, runs))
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
