"""Turn a hash into a given's value.

Stored assignments rely on every detail here: a change would move students' numbers.
"""

from __future__ import annotations

import hashlib
import json
import math
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from grader.problems.schema import RangeSpec


def lot(*labels: str | int) -> int:
    """A 256-bit number that depends on the labels and on nothing else."""
    # An accent is the same whether or not a system stores it apart from its letter, as macOS does.
    spelt = [unicodedata.normalize("NFC", x) if isinstance(x, str) else x for x in labels]
    message = json.dumps(spelt, ensure_ascii=True, separators=(",", ":"))
    return int.from_bytes(hashlib.sha256(message.encode()).digest(), "big")


def shuffled(count: int, *labels: str) -> tuple[int, ...]:
    return tuple(sorted(range(count), key=lambda index: lot(*labels, index)))


@dataclass(frozen=True)
class Grid:
    """The numbers in a range, in order. Whole-number arithmetic keeps them exact."""

    first: int
    stride: int
    count: int
    # With a step, `first` and the step count in units of 10**exponent. With `figures`, they
    # count through all the numbers that have so many figures: see `_rank`.
    exponent: int = 0
    figures: int = 0
    negative: bool = False
    scientific: bool = False

    @classmethod
    def of(cls, spec: RangeSpec) -> Grid:
        low, high = Decimal(spec.low), Decimal(spec.high)
        if spec.figures:
            near, far = sorted((abs(low), abs(high)))
            first = math.ceil(_rank(near, spec.figures))
            count = math.floor(_rank(far, spec.figures)) - first + 1
            return cls(first, 1, count, figures=spec.figures, negative=low < 0)
        exponent = _last_digit([low, Decimal(spec.step) if spec.step else high])
        digit = Fraction(10) ** exponent
        step = Fraction(Decimal(spec.step)) if spec.step else digit
        return cls(
            int(Fraction(low) / digit),
            int(step / digit),
            (Fraction(high) - Fraction(low)) // step + 1,
            exponent,
            scientific="e" in f"{spec.low}{spec.high}".lower(),
        )

    def text(self, index: int) -> str:
        position = self.first + index * self.stride
        if not self.figures:
            number = Decimal(f"{position}e{self.exponent}")
            plain = not self.scientific or not position
        else:
            least = 10 ** (self.figures - 1)
            decade, offset = divmod(position, 9 * least)
            number = Decimal(f"{'-' * self.negative}{least + offset}e{decade - self.figures + 1}")
            plain = -3 <= decade < self.figures
        return f"{number:f}" if plain else f"{number:e}".replace("+", "")


def _last_digit(numbers: Sequence[Decimal]) -> int:
    # A bare 0 says nothing about precision: 0 to 5.0e24 steps by 0.1e24.
    return min(int(number.as_tuple().exponent) for number in [n for n in numbers if n] or numbers)


def _rank(number: Decimal, figures: int) -> Fraction:
    """How many numbers of so many figures lie between 1 and this one."""
    least: int = 10 ** (figures - 1)
    decade = number.adjusted()
    return 9 * least * decade + (Fraction(number) / Fraction(10) ** decade - 1) * least
