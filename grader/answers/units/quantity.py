"""A number or a vector with its dimension."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from grader.answers.units.dimensions import DIMENSIONLESS, Dimension


@dataclass(frozen=True, slots=True)
class Quantity:
    """An exact value, always in SI units and radians."""

    value: Fraction | tuple[Fraction, ...]
    dimension: Dimension = DIMENSIONLESS

    @property
    def is_vector(self) -> bool:
        return isinstance(self.value, tuple)

    @property
    def components(self) -> tuple[Fraction, ...]:
        """A vector's components, or the number alone."""
        return self.value if isinstance(self.value, tuple) else (self.value,)
