"""The `simulate` block of a problem: a force law, a start, and what the motion must show."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal

from pydantic import Field, field_validator, model_validator

from grader.errors import InvalidValue, suggest
from grader.orbits.catalogue import MEASUREMENTS
from grader.problems.syntax.fields import TRUTHS, Formula, KeyPath, Spec

LAWS = ("acceleration", "force", "potential", "radius")
_WORD = re.compile(r"[^\W\d]\w*")

# The names that each kind of start needs, then those it may have.
_STARTS: tuple[tuple[set[str], set[str]], ...] = (
    ({"r"}, {"v_r", "v_theta", "theta"}),
    ({"position", "velocity"}, set()),
    ({"speed", "impact_parameter"}, set()),
    ({"position_1", "velocity_1", "position_2", "velocity_2"}, set()),
)


def measured_names(text: str) -> tuple[str, ...]:
    """The measurements that the left side of an expectation names."""
    return tuple(dict.fromkeys(word for word in _WORD.findall(text) if word in MEASUREMENTS))


def law_variables(text: str) -> tuple[str, ...]:
    """The coordinates that a force law uses. They hide any givens of the same names."""
    words = _WORD.findall(text)
    return ("r", *(name for name in ("t", "v_r", "v_theta") if name in words))


class Formulas(Spec):
    """A mapping of a few known names to expressions."""

    def written(self) -> dict[str, str]:
        return {name: text for name, text in self if text is not None}


class Start(Formulas):
    """Where the motion starts: in polar form, as vectors, or from far away."""

    r: Formula | None = None
    theta: Formula | None = None
    v_r: Formula | None = None
    v_theta: Formula | None = None
    position: Formula | None = None
    velocity: Formula | None = None
    speed: Formula | None = None
    impact_parameter: Formula | None = None
    position_1: Formula | None = None
    velocity_1: Formula | None = None
    position_2: Formula | None = None
    velocity_2: Formula | None = None

    @model_validator(mode="after")
    def _one_kind(self) -> Start:
        names = set(self.written())
        if not any(needed <= names <= needed | optional for needed, optional in _STARTS):
            raise ValueError(
                "a start is {r, v_r, v_theta}, {position, velocity}, {speed, impact_parameter} "
                "or {position_1, velocity_1, position_2, velocity_2}"
            )
        return self


class Burn(Formulas):
    """A sudden change of velocity: outward, across the radius, or along the path."""

    radial: Formula | None = None
    transverse: Formula | None = None
    forward: Formula | None = None


class Target(Formulas):
    """The value of one coordinate at which a leg ends."""

    t: Formula | None = None
    theta: Formula | None = None
    r: Formula | None = None
    area: Formula | None = None

    @model_validator(mode="after")
    def _one_coordinate(self) -> Target:
        if len(self.written()) != 1:
            raise ValueError("give exactly one of t, theta, r and area")
        return self


class Leg(Spec):
    """A stretch of the motion: burn, then coast, then measure. Each is optional."""

    acceleration: Formula | None = None
    """Outward, in terms of r, such as -G*M/r^2."""
    force: Formula | None = None
    """Outward, in terms of r. Needs `mass`, or `masses` for two bodies."""
    potential: Formula | None = None
    """The potential energy, in terms of r. Needs `mass` or `masses`."""
    radius: Formula | None = None
    """The distance that a string imposes, in terms of t."""
    mass: Formula | None = None
    masses: tuple[Formula, Formula] | None = None
    burn: Burn | None = None
    until: Target | Literal["periapsis", "apoapsis", "escape"] | None = None
    expect: dict[str, Formula] = Field(default_factory=dict)
    """Measurements, or expressions of them, and what each must equal: {radial_period: T}."""
    tolerance: str | None = None
    """For this leg and those after it. By default 0.1%."""

    @field_validator("until", mode="before")
    @classmethod
    def _known_end(cls, until: object) -> object:
        if isinstance(until, dict):
            return Target.model_validate(until)
        if until not in (None, "periapsis", "apoapsis", "escape") and not isinstance(until, Target):
            raise ValueError("write periapsis, apoapsis, escape, or a mapping such as {t: 2*T}")
        return until

    @field_validator("expect")
    @classmethod
    def _measures_something(cls, expect: dict[str, str]) -> dict[str, str]:
        for left, right in expect.items():
            names = measured_names(left)
            if not names:
                raise InvalidValue(f"'{left}' names no measurement.", suggest(left, MEASUREMENTS))
            yes_or_no = [name for name in names if MEASUREMENTS[name].yes_or_no]
            if yes_or_no and left not in yes_or_no:
                raise ValueError(f"'{yes_or_no[0]}' is true or false, and must stand alone")
            if right.lower() in TRUTHS and not yes_or_no:
                raise ValueError(f"'{left}' is a quantity, and cannot be '{right}'")
        return expect

    @field_validator("tolerance")
    @classmethod
    def _percentage(cls, text: str | None) -> str | None:
        if text is not None and not (
            re.fullmatch(r"(\d+\.?\d*|\.\d+) ?%", text) and float(text[:-1]) > 0
        ):
            raise ValueError("write a percentage above zero, such as 0.5%")
        return text

    @model_validator(mode="after")
    def _one_law(self) -> Leg:
        if sum(getattr(self, name) is not None for name in LAWS) > 1:
            raise ValueError(f"give only one of {', '.join(LAWS)}")
        if self.mass is not None and self.masses is not None:
            raise ValueError("give `mass` for one body or `masses` for two, not both")
        return self

    @property
    def law(self) -> tuple[str, str] | None:
        """The kind and the text of the law, if this leg states one."""
        stated = ((name, getattr(self, name)) for name in LAWS)
        return next(((name, text) for name, text in stated if text is not None), None)

    def _expressions(self) -> Iterator[tuple[KeyPath, str, tuple[str, ...]]]:
        if self.law:
            kind, text = self.law
            yield (kind,), text, ("t",) if kind == "radius" else law_variables(text)
        if self.mass is not None:
            yield ("mass",), self.mass, ()
        for index, text in enumerate(self.masses or ()):
            yield ("masses", index), text, ()
        for key, group in (("burn", self.burn), ("until", self.until)):
            if isinstance(group, Formulas):
                yield from (((key, name), text, ()) for name, text in group.written().items())
        for left, right in self.expect.items():
            if left not in MEASUREMENTS:
                yield ("expect", left), left, measured_names(left)
            if right.lower() not in TRUTHS:
                yield ("expect", left), right, ()


class SimulationSpec(Leg):
    """Newton's equations for this problem, and the keys that their solution must reproduce."""

    start: Start
    when: Formula | None = None
    """Simulate only the variants that meet this condition."""
    then: tuple[Leg, ...] = ()

    @field_validator("then", mode="before")
    @classmethod
    def _one_or_several(cls, legs: object) -> object:
        return [legs] if isinstance(legs, dict) else legs

    @model_validator(mode="after")
    def _complete(self) -> SimulationSpec:
        if self.law is None:
            raise ValueError(f"give the law of motion, as one of {', '.join(LAWS)}")
        if not any(leg.expect for _, leg in self.legs()):
            raise ValueError("nothing is checked: add `expect`, such as {radial_period: T}")
        if self.start.position_1 is not None and self.masses is None:
            raise ValueError("a start for two bodies needs `masses: [m1, m2]`")
        for _, leg in self.legs():
            self._check_masses(leg)
        return self

    def _check_masses(self, leg: Leg) -> None:
        """A leg's law and measurements must suit the number of bodies that the block gives."""
        pair = self.masses is not None
        kind = leg.law[0] if leg.law else None
        if (leg.masses and not pair) or (leg.mass and self.mass is None):
            raise ValueError("a later leg can change only the `mass` or `masses` given first")
        if pair and kind in ("acceleration", "radius"):
            raise ValueError("two bodies need their mutual `force` or `potential`")
        if kind in ("force", "potential") and not pair and self.mass is None:
            raise ValueError(f"`{kind}` needs `mass: m`, or `masses: [m1, m2]` for two bodies")
        for name in (name for left in leg.expect for name in measured_names(left)):
            if MEASUREMENTS[name].two_bodies and not pair:
                raise ValueError(f"'{name}' is measured on two bodies: add `masses: [m1, m2]`")

    def legs(self) -> Iterator[tuple[KeyPath, Leg]]:
        """Every leg in order, with its path inside this block. The block itself is the first."""
        yield (), self
        yield from ((("then", index), leg) for index, leg in enumerate(self.then))

    def expressions(self) -> Iterator[tuple[KeyPath, str, tuple[str, ...]]]:
        """Each expression, its path, and the names that the simulation adds to the problem's."""
        if self.when is not None:
            yield ("when",), self.when, ()
        yield from ((("start", name), text, ()) for name, text in self.start.written().items())
        for prefix, leg in self.legs():
            for path, text, names in leg._expressions():
                yield (*prefix, *path), text, names
