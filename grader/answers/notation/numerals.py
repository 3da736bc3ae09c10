"""Numbers as people write them, in any of the usual regional styles, and as we print them.

`scan_numeral` reads one that stands alone. `plain_numerals` applies the same rules to each number
in a formula or in arithmetic.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from grader.answers.notation.functions import BY_SPELLING
from grader.answers.verdict import ExpressionError

DecimalMark = Literal["point", "comma"]

MAX_EXPONENT = 1000
POWER_TOO_LARGE = f"Powers of ten must be between -{MAX_EXPONENT} and {MAX_EXPONENT}."

PLAIN_NUMERAL = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
"""The one form in which `plain_numerals` leaves a number."""

_NUMERAL = re.compile(
    r"""
    (?P<digits>
        (?: [1-9]\d{0,2} (?:[ '_]\d{3}(?!\d))+ (?:[.,]\d+)?             # 7 670,5
          | \d+ (?:[.,]\d+ (?:(?!\.10\^)[.,]\d+)*)? | [.,]\d+ )         # 7,670.5
        (?: (?<=[.,]\d{3}) (?:[ ]\d{3}(?![\d^]))* (?:[ ]\d{1,2}(?![\d/^.,]))? )?
        (?: \.(?![\d.]) )?
    )
    (?: (?P<letter> [ ]?(?:[eE]|EE)[ ](?=[-+]?\d) | [ ]?(?:[eE]|EE) | D | d(?=[-+]\d) | \*\^ )
        (?P<exponent> [-+]?[ ]?\d+(?!\d|[.,]\d) | \([-+]?\d+\) ) )?
    """,
    re.VERBOSE,
)
_POWER = r"10[ ]?\^[ ]?(?:\([ ]?([-+]?[ ]?\d+)[ ]?\)|([-+]?[ ]?\d+))(?![\d^!]|[.,]\d)"
# The last form is a superscript that lost its height in pasting: 1.6 × 10-19.
_TIMES_TEN = re.compile(
    rf"[ ]?[*×·.]?[ ]?{_POWER}|[ ]?[*×·]?[ ]?\({_POWER}\)(?! ?[\^!])"
    r"|[ ]?×[ ]?10(?:[ ]?(-\d+)|[ ](\d\d?))(?![\d^/]|[.,]\d)"
)
_GROUPED = {
    # Groups of three, or the Indian 12,34,567.
    ",": re.compile(r"[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}"),
    ".": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+"),
}
_START = re.compile(r"(?<![\w.])\.?[0-9]|^,[0-9]")
# A quick test: text with no match holds only plain numerals, and needs no rewriting.
_NOT_PLAIN = re.compile(r"[0-9](?:[ ',_]\d|\.\d+\.|\.? ?(?:[×·xXeEDd]|\*\^|\(10))")
# In an exponent, digits are never grouped, and a ×10^n after them is no part of the number.
_IN_EXPONENT = re.compile(r"(?P<digits>\d*[.,]\d+|\d+)(?:(?P<letter>[eE])(?P<exponent>[-+]?\d+))?")
_SCIENTIFIC = re.compile(r"\d[eE][-+]?\d|10 ?\^")
_LETTER_X = re.compile(r"(?<=[\d).]) ?([xX]) ?(?=[\d(.]|pi\b|sqrt)")
_MIXED = re.compile(r"(?<![\w.,^/])(?<!\^[- ])(\d+) (\d{1,2})/(\d{1,2})(?![\d.,^])")
# A raised decimal point, where no product would be written so: 0·25, 3·05, 1·63, 6·67×10^-11.
_RAISED_POINT = re.compile(
    r"[-+]? ?(?:[01]·(?!10)|\d+·(?=0)|\d·(?!10)(?=\d\d+ ?× ?10\^))\d+(?![\d.,·]| ?[\^/] ?[-\d(])"
)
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

    @property
    def significant(self) -> str:
        """Its digits from the first that is not zero."""
        return self.digits.replace(".", "").lstrip("-0")

    def has_figures(self, figures: int) -> bool:
        """Whether it can be read as having that many: 1500 has two, three or four."""
        digits = self.significant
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


def scan_numeral(text: str, start: int, decimal: DecimalMark) -> tuple[Numeral, int] | None:
    """The unsigned number at `start` in plain text, and where it ends."""
    match = _NUMERAL.match(text, start)
    if not match:
        return None
    power, end = _power_of_ten(match)
    if abs(power or 0) > MAX_EXPONENT:
        raise ExpressionError(POWER_TOO_LARGE)
    return Numeral(_digits(match, decimal, power), power or 0), end


def _power_of_ten(numeral: re.Match[str]) -> tuple[int | None, int]:
    """The exponent that follows a numeral's digits, as e3 or ×10^3, and where it ends."""
    end, power = numeral.end(), numeral["exponent"]
    if power is None and (scale := _TIMES_TEN.match(numeral.string, end)):
        end, power = scale.end(), "".join(scale.groups(""))
    return int(power.strip("()").replace(" ", "")) if power else None, end


def _digits(numeral: re.Match[str], decimal: DecimalMark, power: int | None) -> str:
    digits = numeral["digits"]
    if digits[-1] == "." and not digits[:-1].isdigit():
        digits = digits[:-1]  # a full stop; in "1500." it marks the zeros as significant
    if digits.isdigit():
        return digits
    # Nobody groups thousands in scientific notation: 1,627e-27 has a decimal comma.
    scientific = power is not None and digits[1:2] == ","
    return _with_point(digits, decimal == "comma" or scientific)


def with_times_signs(text: str, symbols: Collection[str] = ()) -> str:
    """`2 x 10^3` with a real times sign, unless the x may be a symbol or part of one."""
    if "x" not in text and "X" not in text:
        return text

    def sign(match: re.Match[str]) -> str:
        letter = match[1]
        # Beside symbols such as x_1 and v_0x, the x of 2x1 and v0x(t + 1) is no times sign.
        is_clear = match[0] == f" {letter} " or re.match(r"10 ?\^", text[match.end() :])
        is_named = letter in symbols if is_clear else any(letter in name for name in symbols)
        return match[0] if is_named else "×"

    return _LETTER_X.sub(sign, text)


def with_raised_point(text: str) -> str:
    """Text that starts with a number such as 0·25, with an ordinary decimal point."""
    return text.replace("·", ".", 1) if "·" in text and _RAISED_POINT.match(text) else text


def with_separators(text: str, decimal: DecimalMark, *, vector: bool = False) -> str:
    """The text with a tab after each comma that parts a list, so that no numeral runs across it.

    A comma parts the components of a vector, and the arguments of a function that takes several.
    It does not where the writer parts them otherwise: with `;`, or with `, ` and decimal commas.
    """
    if "," not in text or ";" in text or (decimal == "comma" and ", " in text):
        return text
    if vector and re.search(r"[(\[<{][^)]*,|,[^0-9]", text):
        return text.replace(",", ",\t")
    pieces, in_list = [], [False]
    # A function may have two opening brackets, as in max([a, b]) and SymPy's \max{\left(a, b...
    for piece, name, openers in re.findall(r"((\w*) *([(\[{][ (\[{]*)|\w+|.)", text, re.DOTALL):
        if openers:
            in_list += [_takes_a_list(name, decimal)] * len(openers.replace(" ", ""))
        elif piece in ")]}" and len(in_list) > 1:
            in_list.pop()
        pieces.append(",\t" if piece == "," and in_list[-1] else piece)
    return "".join(pieces)


def _takes_a_list(word: str, decimal: DecimalMark) -> bool:
    """Whether a word ends in a function of several arguments.

    Where the second is optional, the course's decimal mark decides: log(2,5) may be ln 2.5.
    """
    endings = (BY_SPELLING.get(word[start:].lower()) for start in range(-12, 0))
    function = next(filter(None, endings), None)
    counts = function.counts if function else (1,)
    return counts[0 if decimal == "comma" else -1] > 1


def plain_numerals(text: str, decimal: DecimalMark, symbols: Collection[str] | None = None) -> str:
    """The text with each number as a program would write it: 1500, 0.25 or 1.5e3.

    `symbols` are the names in a formula, and None where the letters are units.
    """
    if not _NOT_PLAIN.search(text) and text[:1] != ",":
        return text
    text = _MIXED.sub(mixed_number, with_times_signs(text, symbols or ()))
    pieces, at = [], 0
    while start := _START.search(text, at):
        plain, end = _plain_numeral(text, start.start(), decimal, symbols)
        pieces += [text[at : start.start()], plain, " " * text[end : end + 1].isdigit()]
        at = end
    return "".join(pieces) + text[at:]


def mixed_number(match: re.Match[str]) -> str:
    """A whole number, a numerator and a denominator as a sum, if the fraction is a proper one."""
    whole, top, bottom = filter(None, match.groups())
    return f"({whole}+{top}/{bottom})" if int(top) < int(bottom) else match[0]


def _plain_numeral(
    text: str, start: int, decimal: DecimalMark, symbols: Collection[str] | None
) -> tuple[str, int]:
    before = text[:start].rstrip()
    is_exponent = before.rstrip("-+ ").endswith("^")
    match = (_IN_EXPONENT if is_exponent else _NUMERAL).match(text, start)
    assert match  # _START found a digit.
    if match["letter"] and symbols is not None and _letter_is_a_symbol(match, symbols):
        return _digits(match, decimal, None) + "\t", match.end("digits")
    if is_exponent:
        return match[0].replace(",", "."), match.end()
    power, end = _power_of_ten(match)
    digits = _digits(match, decimal, power)
    if power is None or _is_a_factor(before, digits, text[match.end() : end]):
        return digits, match.end()
    return f"{digits}e{power}", end


def _is_a_factor(before: str, digits: str, scale: str) -> bool:
    """Whether a typed ×10^n is a factor of its own, and not part of the number before it.

    That matters after a slash or a function. In 3.0×10^8 / 5.0×10^14 the divisor is one number;
    in 1/2×10^3, √2×10^3 and 3.0/5.0*10^14 the power of ten multiplies the result.
    """
    if "*" in scale:
        return True
    if "^" not in scale or "." in digits:
        return False
    return not _SCIENTIFIC.search(before) if before[-1:] == "/" else before[-1:].isalpha()


def _letter_is_a_symbol(numeral: re.Match[str], symbols: Collection[str]) -> bool:
    """Whether the e of `2e+3` is a symbol, as in `1-2e+3e^2`, and marks no power of ten."""
    typed, digits, exponent = numeral["letter"], numeral["digits"], numeral["exponent"]
    letter = typed.strip()[0]
    onwards = numeral.string[numeral.start("letter") :].lstrip().replace("_", "")
    rests = (onwards[len(name) :] for name in symbols if name[1:] and onwards.startswith(name))
    if typed != "e" and any(not rest[:1].isdigit() for rest in rests):
        return True  # 2E0 beside a symbol E_0. With a small e it is always a number.
    if typed not in ("e", "E") or not exponent.lstrip("-+").isdigit():
        # Fortran's 1.5D3, and spaced forms such as 1.5 e-3. In 2 e-3 the e is Euler's number.
        return letter in symbols or (digits.isdigit() and letter in "eDd")
    if letter not in symbols or exponent[0] not in "-+":
        return False
    is_a_term = digits.isdigit() and digits != "1" and len(exponent) == 2
    return is_a_term or bool(re.match(rf" *{letter}\b", numeral.string[numeral.end() :]))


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
