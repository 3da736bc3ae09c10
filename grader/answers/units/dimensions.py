"""Physical dimensions: powers of mass, length, time, current, temperature and amount."""

from __future__ import annotations

from fractions import Fraction
from operator import add, sub
from typing import NamedTuple

Power = int | Fraction

BASE_UNITS = ("kg", "m", "s", "A", "K", "mol")


def _whole(power: Power) -> Power:
    # Whole powers stay ints, which add and hash twenty times faster than fractions.
    return power.numerator if power.denominator == 1 else power


def power_text(base: str, power: Power) -> str:
    """`m`, `m^2`, `m^-1` or `m^(3/2)`."""
    if power == 1:
        return base
    return f"{base}^{power}" if power.denominator == 1 else f"{base}^({power})"


class Dimension(NamedTuple):
    """The exponents of the SI base quantities. Angles are dimensionless."""

    mass: Power = 0
    length: Power = 0
    time: Power = 0
    current: Power = 0
    temperature: Power = 0
    amount: Power = 0

    def __mul__(self, other: Dimension) -> Dimension:  # type: ignore[override]
        return Dimension._make(map(add, self, other))

    def __truediv__(self, other: Dimension) -> Dimension:
        return Dimension._make(map(sub, self, other))

    def __pow__(self, power: Power) -> Dimension:
        power = _whole(power)
        return Dimension._make([own and _whole(own * power) for own in self])

    def si_unit(self) -> str:
        """The SI base units, as they are typed: `m^3/(kg*s^2)`. Empty for a pure number."""
        pairs = list(zip(BASE_UNITS, self, strict=True))
        above = [power_text(unit, power) for unit, power in pairs if power > 0]
        below = [power_text(unit, -power) for unit, power in pairs if power < 0]
        if not below:
            return "*".join(above)
        divisor = below[0] if len(below) == 1 else f"({'*'.join(below)})"
        return f"{'*'.join(above) or 1}/{divisor}"

    def describe(self) -> str:
        """What a teacher would call it: "a speed", "a speed squared", "a quantity in kg*s"."""
        if self in _NAMES:
            return _NAMES[self]
        for power, phrase in _POWERS:
            if name := _NAMES.get(self ** (1 / power)):
                return phrase.format(name)
        return f"a quantity in {self.si_unit()}"


DIMENSIONLESS = Dimension()
MASS = Dimension(mass=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)

_NAMES = {
    DIMENSIONLESS: "a pure number",
    MASS: "a mass",
    LENGTH: "a length",
    TIME: "a time",
    Dimension(current=1): "a current",
    Dimension(temperature=1): "a temperature",
    Dimension(amount=1): "an amount of substance",
    Dimension(0, 2): "an area",
    Dimension(0, 3): "a volume",
    Dimension(0, 0, -1): "a frequency",
    Dimension(0, 1, -1): "a speed",
    Dimension(0, 1, -2): "an acceleration",
    Dimension(0, 2, -1): "an area per time",
    Dimension(1, -3): "a density",
    Dimension(1, 2): "a moment of inertia",
    Dimension(1, 1, -1): "a momentum",
    Dimension(1, 2, -1): "an angular momentum",
    Dimension(1, 1, -2): "a force",
    Dimension(1, 0, -2): "a force per length",
    Dimension(1, -1, -2): "a pressure",
    Dimension(1, 2, -2): "an energy or a torque",
    Dimension(1, 2, -3): "a power",
    Dimension(0, 0, 1, 1): "a charge",
    Dimension(1, 2, -3, -1): "a voltage",
    Dimension(1, 1, -3, -1): "an electric field",
    Dimension(1, 2, -3, -2): "a resistance",
    Dimension(-1, -2, 4, 2): "a capacitance",
    Dimension(1, 0, -2, -1): "a magnetic field",
}
_POWERS = (
    (Fraction(2), "{} squared"),
    (Fraction(-1), "the reciprocal of {}"),
    (Fraction(1, 2), "the square root of {}"),
    (Fraction(3), "{} cubed"),
)
