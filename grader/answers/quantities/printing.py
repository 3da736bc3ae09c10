"""A number or vector as it is printed, keeping its unit and its significant figures."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from grader.answers.expressions.expression import read_expression
from grader.answers.expressions.nodes import Sum
from grader.answers.notation.normalize import normalize
from grader.answers.notation.numerals import Numeral, rounded, scan_numeral, with_times_signs
from grader.answers.units.dimensions import DIMENSIONLESS
from grader.answers.units.parser import Unit, read_unit, si_unit
from grader.answers.units.quantity import Quantity
from grader.answers.verdict import ExpressionError, check_length

_VECTOR = re.compile(r"\(([^()]*,[^()]*)\)(.*)")
_BUILT_UP = re.compile(r"(?<![\w)^])\(\((\d+)\)/\((\d+)\)\)")  # What ½ becomes
_DIVISOR = re.compile(r" ?/ ?([1-9]\d*)(?![\d.,])")
_ARITHMETIC = re.compile(
    r"[\d)] ?[-+*/^×·]|(?:pi|π) ?[*/^]|\d ?(?:pi\b|π)|√|\w\([\d.p]|^(?:pi|π) rad"
)
# 5-10 kg is likelier a range than a difference, and 3/5×10^14 may divide by 5 alone.
_MISLEADING = re.compile(r"^[\d.]+ ?[-–] ?[\d.]+(?: |$)|/ ?[\d.]+ ?[×·*x] ?10\b")
_LONGEST_ARITHMETIC = 100


@dataclass(frozen=True)
class Written:
    """`quantity` is exactly what `text` and `latex` say."""

    quantity: Quantity
    unit: Unit
    text: str
    latex: str
    symbol: str = ""
    """In LaTeX, where this is the value of a named unit."""


@dataclass(frozen=True)
class _Ratio:
    top: Numeral
    bottom: int

    @property
    def value(self) -> Fraction:
        return self.top.value / self.bottom

    @property
    def text(self) -> str:
        return f"{self.top.text}/{self.bottom}"

    @property
    def latex(self) -> str:
        sign = "-" if self.value < 0 else ""
        return rf"{sign}\frac{{{self.top.latex.lstrip('-')}}}{{{self.bottom}}}"


def _with_unit_latex(number: str, unit: Unit) -> str:
    if unit.text == "deg":
        # A power of ten cannot take a second superscript.
        return rf"{number}\,\mathrm{{deg}}" if number.endswith("}") else number + unit.latex
    return rf"{number}\,{unit.latex}" if unit.terms else number


def printed(numbers: Sequence[Numeral | _Ratio], unit: Unit, vector: bool) -> tuple[str, str]:
    """Numbers that share a unit, as text and as LaTeX."""
    text = ", ".join(number.text for number in numbers)
    latex = r",\ ".join(number.latex for number in numbers)
    if vector:
        text, latex = f"({text})", f"({latex})"
    return f"{text} {unit.text}" if unit.terms else text, _with_unit_latex(latex, unit)


def _written(numbers: Sequence[Numeral | _Ratio], unit: Unit, vector: bool) -> Written:
    values = tuple(number.value * unit.factor + unit.zero for number in numbers)
    quantity = Quantity(values if vector else values[0], unit.dimension)
    return Written(quantity, unit, *printed(numbers, unit, vector))


def _literal(text: str) -> tuple[Numeral | _Ratio, str] | None:
    """The number that text starts with, and the rest."""
    text = text.strip()
    if not (found := scan_numeral(text, int(text.startswith(("-", "+"))), "point")):
        return None
    numeral, end = found
    if text[0] == "-":
        numeral = -numeral
    if divisor := _DIVISOR.match(text, end):
        return _Ratio(numeral, int(divisor[1])), text[divisor.end() :]
    return numeral, text[end:]


@lru_cache(maxsize=8192)
def read_written(text: str) -> Written:
    """An author's value: `1.50 au`, `-2`, `3/2`, `(1.0, 2.0, 0) m/s` or `2*pi*50 rad/s`."""
    try:
        return _read_literal(text)
    except ExpressionError:
        if _ARITHMETIC.search(text) and (written := _read_arithmetic(text)):
            return written
        raise


def _read_arithmetic(text: str) -> Written | None:
    """Arithmetic on numbers, a space and a unit. It prints as written, so nothing is rounded."""
    words = text.split()
    if len(text) > _LONGEST_ARITHMETIC or _MISLEADING.search(text):
        return None
    for count in range(1, len(words) + 1):
        with suppress(ExpressionError):
            unit = read_unit(" ".join(words[count:]), scales=True)
            number = read_expression(" ".join(words[:count]), ())
            value = number.evaluate({})
            if isinstance(value.value, Fraction) and value.dimension == DIMENSIONLESS:
                quantity = Quantity(value.value * unit.factor + unit.zero, unit.dimension)
                typed, latex = number.text, number.latex
                if isinstance(number.tree, Sum):
                    typed, latex = f"({typed})", rf"\left({latex}\right)"
                typed = f"{typed} {unit.text}".strip()
                return Written(quantity, unit, typed, _with_unit_latex(latex, unit))
    return None


def _read_literal(text: str) -> Written:
    check_length(text, "A value")
    plain = _BUILT_UP.sub(r"\1/\2", with_times_signs(normalize(text, "quantity")))
    if vector := _VECTOR.fullmatch(plain):
        literals = [_literal(component) for component in vector[1].split(",")]
        numbers = [found[0] for found in literals if found and not found[1]]
        if len(numbers) == len(literals):
            return _written(numbers, read_unit(vector[2].lstrip(" *")), vector=True)
    elif (found := _literal(plain)) and (rest := found[1].lstrip(" *")) != "1":
        return _written([found[0]], read_unit(rest, scales=True), vector=False)
    raise ExpressionError(
        f"'{text}' is not a number with a unit. Write it like 1.50 au, 3/2 or (1.0, 2.0, 0) m/s."
    )


def check_unit(quantity: Quantity, unit: Unit, what: str) -> None:
    if quantity.dimension != unit.dimension:
        raise ExpressionError(
            f"{what} is {quantity.dimension.describe()}, but "
            f"{unit.text or 'a value with no unit'} is {unit.dimension.describe()}."
        )


def write_quantity(quantity: Quantity, unit: Unit, figures: int) -> Written:
    """A quantity in a unit, rounded to so many significant figures."""
    check_unit(quantity, unit, "The value")
    numbers = [rounded(unit.number(value), figures) for value in quantity.components]
    return _written(numbers, unit, quantity.is_vector)


@lru_cache(maxsize=1024)
def unit_definitions(unit: Unit, figures: int = 0) -> tuple[Written, ...]:
    """The SI values, to five figures or more, that a student needs to convert a unit."""
    return tuple(_definition(each, max(5, figures)) for each in unit.unfamiliar)


def _definition(unit: Unit, figures: int) -> Written:
    value = Quantity(unit.factor, unit.dimension)
    return replace(write_quantity(value, si_unit(unit.dimension), figures), symbol=unit.latex)
