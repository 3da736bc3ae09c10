"""A bound on the work spent on one answer. It counts operations, so no clock decides a verdict."""

from __future__ import annotations

# One unit is a multiplication of two balls, with its overhead: about a quarter of a microsecond.
_UNITS = 80_000


class Exhausted(Exception):
    """The answer is too involved to be checked within the budget."""


class Budget:
    __slots__ = ("left",)

    def __init__(self, units: float = _UNITS) -> None:
        self.left = units

    def spend(self, cost: int, bits: int) -> None:
        self.left -= cost * (1 + bits * bits / 300_000)
        if self.left < 0:
            raise Exhausted
