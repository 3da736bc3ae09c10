"""Numbers as people write them, in any of the usual regional styles, and as we print them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from grader.answers.verdict import ExpressionError

DecimalMark = Literal["point", "comma"]

MAX_EXPONENT = 1000

_NUMERAL = re.compile(
    r"""
    (?P<digits>
        (?: [1-9]\d{0,2} (?:[ '_]\d{3}(?!\d))+ (?:[.,]\d+)?             # 7 670,5
          | \d+ (?:[.,]\d+ (?:(?!\.10\^)[.,]\d+)*)? | [.,]\d+ )         # 7,670.5
        (?: (?<=[.,]\d{3}) (?:[ ]\d{3}(?![\d^]))* (?:[ ]\d{1,2}(?![\d/^.,]))? )?
        (?: \.(?![\d.]) )?
    )
    (?: (?: [ ]?(?:[eE]|EE)[ ](?=[-+]?\d) | [ ]?(?:[eE]|EE) | D | d(?=[-+]\d) | \*\^ )
        (?P<exponent> [-+]?[ ]?\d+(?!\d|[.,]\d) | \([-+]?\d+\) ) )?
    """,
    re.VERBOSE,
)
_POWER = r"10[ ]?\^[ ]?(?:\([ ]?([-+]?[ ]?\d+)[ ]?\)|([-+]?[ ]?\d+))(?![\d^]|[.,]\d)"
# The last form is a superscript that lost its height in pasting: 1.6 × 10-19.
_TIMES_TEN = re.compile(
    rf"[ ]?[*×·.]?[ ]?{_POWER}|[ ]?[*×·]?[ ]?\({_POWER}\)"
    r"|[ ]?×[ ]?10(?:[ ]?(-\d+)|[ ](\d\d?))(?![\d^/]|[.,]\d)"
)
_GROUPED = {
    # Groups of three, or the Indian 12,34,567.
    ",": re.compile(r"[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}"),
    ".": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+"),
}
_SPACERS = str.maketrans("", "", " '_")


@dataclass(frozen=True, slots=True)
class Numeral:
    """A decimal number that remembers its figures: `-7.670` times ten to `exponent`."""

    digits: str
    exponent: int = 0

    @property
    def value(self) -> Fraction:
        whole, _, decimals = self.digits.partition(".")
        number, power = int(whole + decimals), self.exponent - len(decimals)
        return Fraction(number * 10**power) if power >= 0 else Fraction(number, 10**-power)

    def has_figures(self, figures: int) -> bool:
        """Whether it can be read as having that many: 1500 has two, three or four."""
        digits = self.digits.replace(".", "").lstrip("-0")
        least = len(digits) if "." in self.digits else len(digits.rstrip("0"))
        return not digits or least <= figures <= len(digits)

    @property
    def text(self) -> str:
        digits = self.digits.rstrip(".")
        return f"{digits}e{self.exponent}" if self.exponent else digits

    @property
    def latex(self) -> str:
        whole, point, decimals = self.digits.rstrip(".").partition(".")
        if len(whole.lstrip("-")) > 4:
            whole = f"{int(whole):,}".replace(",", r"\,")
        digits = whole + point + decimals
        return rf"{digits} \times 10^{{{self.exponent}}}" if self.exponent else digits

    def __neg__(self) -> Numeral:
        digits = self.digits[1:] if self.digits[0] == "-" else f"-{self.digits}"
        return Numeral(digits, self.exponent)


def scan_numeral(
    text: str, start: int, decimal: DecimalMark, *, times_ten: bool = True
) -> tuple[Numeral, int] | None:
    """The unsigned number at `start` in plain text, and where it ends."""
    match = _NUMERAL.match(text, start)
    if not match:
        return None
    end, power = match.end(), match["exponent"]
    if power is None and times_ten and (scale := _TIMES_TEN.match(text, end)):
        end, power = scale.end(), "".join(scale.groups(""))
    exponent = int(power.strip("()").replace(" ", "")) if power else 0
    if abs(exponent) > MAX_EXPONENT:
        raise ExpressionError(f"Powers of ten must be between -{MAX_EXPONENT} and {MAX_EXPONENT}.")
    digits = match["digits"]
    if digits[-1] == "." and not digits[:-1].isdigit():
        digits = digits[:-1]  # a full stop; in "1500." it marks the zeros as significant
    if not digits.isdigit():
        # Nobody groups thousands in scientific notation: 1,627e-27 has a decimal comma.
        scientific = power is not None and digits[1:2] == ","
        digits = _with_point(digits, decimal == "comma" or scientific)
    return Numeral(digits, exponent), end


def _with_point(typed: str, comma_is_decimal: bool) -> str:
    """Digits without their grouping, and with a point for the decimal mark."""
    digits = typed.translate(_SPACERS)
    marks = [mark for mark in digits if mark in ".,"]
    if not marks:
        return digits
    last = marks[-1]
    could_group = len(marks) > 1 or (last == "," and not comma_is_decimal and digits == typed)
    if could_group and _GROUPED[last].fullmatch(digits):
        return digits.replace(last, "")
    whole, _, decimals = digits.rpartition(last)
    if len(marks) > 1:
        other = "." if last == "," else ","
        if not _GROUPED[other].fullmatch(whole):
            raise ExpressionError(
                f"'{typed[:40]}' is not a number. Use one decimal mark, as in 1234.5."
            )
        whole = whole.replace(other, "")
    return f"{whole or 0}.{decimals}"


def magnitude(value: Fraction) -> int:
    """The power of ten of the first figure of a value that is not zero."""
    size = abs(value)
    power = (size.numerator.bit_length() - size.denominator.bit_length()) * 30103 // 100_000 + 1
    while Fraction(10) ** power > size:
        power -= 1
    return power


def rounded(value: Fraction, figures: int) -> Numeral:
    """A value to so many figures, halves away from zero, written so that they can be counted."""
    if not value:
        return Numeral("0")
    power = magnitude(value)
    digits = str(int(abs(value) * Fraction(10) ** (figures - 1 - power) + Fraction(1, 2)))
    if len(digits) > figures:
        digits, power = digits[:-1], power + 1
    sign = "-" if value < 0 else ""
    if -3 <= power < 0:
        return Numeral(f"{sign}0.{'0' * (-power - 1)}{digits}")
    point, exponent = (power + 1, 0) if 0 <= power < min(figures, 7) else (1, power)
    return Numeral(f"{sign}{digits[:point]}.{digits[point:]}".rstrip("."), exponent)


def shortest(value: Fraction) -> Numeral:
    """A computed value to six figures at most."""
    numeral = rounded(value, 6)
    digits = numeral.digits
    return Numeral(digits.rstrip("0").rstrip(".") if "." in digits else digits, numeral.exponent)
