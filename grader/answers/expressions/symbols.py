"""What is known of a symbol: its dimension, and the values that it may take."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from grader.answers.units.dimensions import Dimension

Domain = Literal["positive", "negative", "real"] | tuple[Fraction, Fraction]


@dataclass(frozen=True)
class Symbol:
    """A name in a formula. A dimension of None is unknown. `of` names what it is a function of."""

    dimension: Dimension | None = None
    domain: Domain = "positive"
    of: str | None = None
    vector: bool = False

    @property
    def sign(self) -> int:
        """1 or -1 if the inside of the domain has one sign, and otherwise 0."""
        if isinstance(self.domain, str):
            return {"positive": 1, "negative": -1, "real": 0}[self.domain]
        low, high = self.domain
        return 1 if low >= 0 else -1 if high <= 0 else 0
