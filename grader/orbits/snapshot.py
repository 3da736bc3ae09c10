"""What can be measured at one moment of the motion."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from grader.orbits.catalogue import MEASUREMENTS
from grader.orbits.motion import (
    AREA,
    POSITION,
    POSITION_2,
    THETA,
    TIME,
    VELOCITY,
    VELOCITY_2,
    Array,
    Law,
    cross,
    dot,
    norm,
    only,
    polar,
)
from grader.orbits.orbit import Orbit
from grader.orbits.quadrature import work


@dataclass(frozen=True)
class Body:
    mass: Array
    position: Array
    velocity: Array


def _kinetic_energy(bodies: list[Body]) -> Array:
    return np.asarray(sum(body.mass * dot(body.velocity, body.velocity) / 2 for body in bodies))


def _angular_momentum(bodies: list[Body]) -> Array:
    return np.asarray(sum(body.mass * cross(body.position, body.velocity) for body in bodies))


@dataclass(frozen=True)
class Snapshot:
    """The state at the end of a leg. `previous` ends the leg before, or is the start."""

    law: Law
    state: Array
    previous: Snapshot | None = None
    _measured: dict[str, Array] = field(default_factory=dict, init=False)

    def measure(self, name: str) -> Array:
        """A value or a vector for each column, in SI; nan where there is none."""
        if name not in self._measured:
            of_orbit = MEASUREMENTS[name].of_orbit
            self._measured[name] = getattr(self.orbit, name) if of_orbit else _MEASURE[name](self)
        return self._measured[name]

    def scale(self, name: str) -> Array:
        """The size natural to a measurement here, by which to judge whether it is zero."""
        kind = MEASUREMENTS[name]
        mass = self.law.mass if self.law.mass_2 is None else np.fmin(self.law.mass, self.law.mass_2)
        state = self.state
        if kind.of_orbit:  # the same from wherever on the orbit, even from far away
            state = np.where(self.orbit.r_min > 0, self.orbit.periapsis, state)
        r, rate = norm(state[POSITION]), self.law.rate(state)
        return np.asarray(r**kind.length * rate**-kind.time * mass**kind.mass)

    @cached_property
    def orbit(self) -> Orbit:
        return Orbit(self.law, self.state)

    @property
    def first(self) -> Snapshot:
        return self.previous.first if self.previous else self

    @cached_property
    def bodies(self) -> list[Body]:
        """In the frame of the start."""
        state, law = self.state, self.law
        if law.mass_2 is None:
            return [Body(law.mass, state[POSITION], state[VELOCITY])]
        second = Body(law.mass_2, state[POSITION_2], state[VELOCITY_2])
        position, velocity = second.position + state[POSITION], second.velocity + state[VELOCITY]
        return [Body(law.mass, position, velocity), second]

    @cached_property
    def centre_of_mass(self) -> Body:
        total = np.asarray(sum(body.mass for body in self.bodies))
        return Body(
            total,
            sum(body.mass * body.position for body in self.bodies) / total,
            sum(body.mass * body.velocity for body in self.bodies) / total,
        )

    @cached_property
    def centred(self) -> list[Body]:
        """About the centre of force, which for two bodies is their centre of mass."""
        law = self.law
        if law.mass_2 is None:
            return self.bodies
        # From the separation: subtracting the centre would lose a heavy body's small motion.
        total = law.mass + law.mass_2
        return [
            Body(mass, share * self.state[POSITION], share * self.state[VELOCITY])
            for mass, share in ((law.mass, law.mass_2 / total), (law.mass_2, -law.mass / total))
        ]

    def this_leg(self, row: int) -> Array:
        return np.asarray(self.state[row] - (self.previous or self).state[row])

    def force_at(self, r: Array) -> Array:
        _, v_r, v_theta = polar(self.state)
        zero = np.zeros_like(r)
        force = self.law.force(r, self.state[TIME] + zero, v_r + zero, v_theta + zero)
        return force * self.law.mass if self.law.per_unit_mass else force

    def potential_energy(self) -> Array:
        r, v_r, v_theta = polar(self.state)
        if self.law.potential is not None:
            return self.law.potential(r, self.state[TIME], v_r, v_theta)
        energy = work(self.force_at, r, 1)
        if (np.isnan(energy) & np.isfinite(r)).any():
            energy = np.where(np.isnan(energy), work(self.force_at, r, -1), energy)
        return only(np.full(r.shape, self.law.variables <= {"r"}), energy)

    def effective_potential(self) -> Array:
        outward = self.state[POSITION] / norm(self.state[POSITION])
        across = [Body(b.mass, b.position, cross(outward, b.velocity)) for b in self.centred]
        return np.asarray(self.potential_energy() + _kinetic_energy(across))


_MEASURE: dict[str, Callable[[Snapshot], Array]] = {
    "t": lambda s: s.state[TIME],
    "theta": lambda s: s.state[THETA],
    "area": lambda s: s.state[AREA],
    "leg_time": lambda s: s.this_leg(TIME),
    "leg_angle": lambda s: s.this_leg(THETA),
    "leg_area": lambda s: s.this_leg(AREA),
    "position": lambda s: s.state[POSITION],
    "velocity": lambda s: s.state[VELOCITY],
    "r": lambda s: polar(s.state)[0],
    "v_r": lambda s: polar(s.state)[1],
    "v_theta": lambda s: polar(s.state)[2],
    "speed": lambda s: norm(s.state[VELOCITY]),
    "flight_path_angle": lambda s: np.arctan2(*polar(s.state)[1:]),
    "angular_speed": lambda s: s.law.derivative(s.state)[THETA],
    "areal_velocity": lambda s: s.law.derivative(s.state)[AREA],
    "acceleration": lambda s: s.law.acceleration(
        s.measure("r"), s.state[TIME], *polar(s.state)[1:]
    ),
    "radial_acceleration": lambda s: s.law.radial_acceleration(s.state),
    "force": lambda s: s.force_at(s.measure("r")),
    "angular_momentum": lambda s: norm(_angular_momentum(s.centred)),
    "angular_momentum_vector": lambda s: _angular_momentum(s.centred),
    "kinetic_energy": lambda s: _kinetic_energy(s.centred),
    "potential_energy": Snapshot.potential_energy,
    "energy": lambda s: s.measure("kinetic_energy") + s.measure("potential_energy"),
    "effective_potential": Snapshot.effective_potential,
    "work": lambda s: _kinetic_energy(s.bodies) - _kinetic_energy(s.first.bodies),
    "position_1": lambda s: s.bodies[0].position,
    "position_2": lambda s: s.bodies[1].position,
    "velocity_1": lambda s: s.bodies[0].velocity,
    "velocity_2": lambda s: s.bodies[1].velocity,
    "speed_1": lambda s: norm(s.bodies[0].velocity),
    "speed_2": lambda s: norm(s.bodies[1].velocity),
    "distance_1": lambda s: norm(s.centred[0].position),
    "distance_2": lambda s: norm(s.centred[1].position),
    "centre_of_mass": lambda s: s.centre_of_mass.position,
    "centre_of_mass_velocity": lambda s: s.centre_of_mass.velocity,
    "total_kinetic_energy": lambda s: _kinetic_energy(s.bodies),
    "total_angular_momentum": lambda s: _angular_momentum(s.bodies),
}
