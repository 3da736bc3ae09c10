"""Newton's equations under a central force, for many variants at once.

A state is an array with a row for each coordinate and a column for each variant. A column
whose motion could not be followed holds nan, which then spreads to all that is measured on it.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

# Body 1 is held relative to body 2, so that a drifting pair loses no digits of its separation.
POSITION, VELOCITY = slice(0, 3), slice(3, 6)
THETA, AREA, TIME = 6, 7, 8
POSITION_2, VELOCITY_2 = slice(9, 12), slice(12, 15)

FAR = 1e7  # in units of the distance at which the force matters
_CIRCULAR = 1e-8


def dot(a: Array, b: Array) -> Array:
    product: Array = a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
    return product


def norm(a: Array) -> Array:
    length: Array = np.sqrt(dot(a, a))
    return length


def cross(a: Array, b: Array) -> Array:
    return np.array(
        [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
    )


def polar(state: Array) -> tuple[Array, Array, Array]:
    """The distance, and the radial and transverse speeds."""
    position, velocity = state[POSITION], state[VELOCITY]
    r = np.maximum(norm(position), 1e-150)
    return r, dot(position, velocity) / r, norm(cross(position, velocity)) / r


@dataclass(frozen=True)
class Field:
    """A function of (r, t, v_r, v_theta) whose form and parameters differ between columns."""

    forms: tuple[Callable[..., Array], ...]  # each takes the four variables, then the parameters
    form_of: Array  # for each column, its index in `forms`
    parameters: Array

    def take(self, columns: Array) -> Field:
        return Field(self.forms, self.form_of[columns], self.parameters[:, columns])

    def __call__(self, r: Array, t: Array, v_r: Array, v_theta: Array) -> Array:
        result = np.empty(r.shape)
        if len(self.forms) == 1:
            result[...] = self.forms[0](r, t, v_r, v_theta, *self.parameters)
            return result
        for index, form in enumerate(self.forms):
            (own,) = np.nonzero(self.form_of == index)
            if own.size:
                arguments = (r, t, v_r, v_theta, *self.parameters)
                result[..., own] = form(*(argument[..., own] for argument in arguments))
        return result


@dataclass(frozen=True)
class Law:
    """The outward force on body 1, and the masses. With no second mass, the centre is fixed."""

    force: Field
    mass: Array
    mass_2: Array | None = None
    potential: Field | None = None
    per_unit_mass: bool = False  # `force` is then the acceleration
    variables: frozenset[str] = frozenset("r")

    @property
    def reversible(self) -> bool:
        """Whether the motion run backwards obeys the same law."""
        return not self.variables & {"t", "v_r"}

    def take(self, columns: Array) -> Law:
        return replace(
            self,
            force=self.force.take(columns),
            mass=self.mass[columns],
            mass_2=None if self.mass_2 is None else self.mass_2[columns],
            potential=None,
        )

    def accelerations(
        self, r: Array, t: Array, v_r: Array, v_theta: Array
    ) -> tuple[Array, Array | float]:
        """Of each body, along the line from body 2 to body 1."""
        force = self.force(r, t, v_r, v_theta)
        if self.per_unit_mass:
            return force, 0.0
        return force / self.mass, 0.0 if self.mass_2 is None else -force / self.mass_2

    def acceleration(self, r: Array, t: Array, v_r: Array, v_theta: Array) -> Array:
        """Of body 1, as seen from body 2."""
        first, second = self.accelerations(r, t, v_r, v_theta)
        return first - second

    def derivative(self, state: Array) -> Array:
        r, v_r, v_theta = polar(state)
        first, second = self.accelerations(r, state[TIME], v_r, v_theta)
        change = np.empty_like(state)
        change[POSITION] = state[VELOCITY]
        change[VELOCITY] = state[POSITION] * ((first - second) / r)
        change[THETA] = v_theta / r
        change[AREA] = 0.5 * r * v_theta
        change[TIME] = 1.0
        if self.mass_2 is not None:
            change[POSITION_2] = state[VELOCITY_2]
            change[VELOCITY_2] = state[POSITION] * (second / r)
        return change

    def rate(self, state: Array, least_r: Array | float = 0.0) -> Array:
        """One over the shortest time in which the motion changes much."""
        r, v_r, v_theta = polar(state)
        here = self.acceleration(r, state[TIME], v_r, v_theta)
        beside = self.acceleration(r * (1 + 1e-5), state[TIME], v_r, v_theta)
        stiffness = np.abs(here) + np.abs(np.nan_to_num(beside - here)) / 1e-5
        r = np.maximum(r, least_r)
        squared = (v_r**2 + v_theta**2) / r**2 + stiffness / r
        return np.where(squared == 0, 1.0, np.sqrt(squared))

    def radial_acceleration(self, state: Array) -> Array:
        r, v_r, v_theta = polar(state)
        return np.asarray(self.acceleration(r, state[TIME], v_r, v_theta) + v_theta**2 / r)

    def at_apsis(self, state: Array) -> Array:
        r, v_r, _ = polar(state)
        return np.asarray(np.abs(v_r) < 1e-12 * r * self.rate(state))

    def circular(self, state: Array) -> Array:
        """Where r never changes: on a circle, or at rest in equilibrium."""
        r, v_r, _ = polar(state)
        rate = self.rate(state)
        balanced = np.abs(self.radial_acceleration(state)) < _CIRCULAR * r * rate**2
        return np.asarray(balanced & (np.abs(v_r) < _CIRCULAR * r * rate) & self.reversible)


def only(where: Array, values: Array) -> Array:
    """The values in the columns where the condition holds, and nan in the rest."""
    return np.where(where, values, np.nan)
