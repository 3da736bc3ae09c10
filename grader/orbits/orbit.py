"""What can be measured on the whole path through a state, by following it both ways."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from grader.orbits.coasting import apsis, capture_radius, coast, passing
from grader.orbits.integrator import advance, step
from grader.orbits.motion import (
    FAR,
    POSITION,
    THETA,
    TIME,
    VELOCITY,
    Array,
    Law,
    norm,
    only,
    polar,
)

_PERTURBATION = 1e-4  # the relative displacement that tests a circular orbit
_NEUTRAL = 1e-7  # a displacement that changes by less than this is neutrally stable


@dataclass(frozen=True)
class Orbit:
    """A property for each `of_orbit` measurement of the catalogue; nan where undefined."""

    law: Law
    state: Array

    @cached_property
    def _circular(self) -> Array:
        return self.law.circular(self.state)

    @cached_property
    def _response(self) -> tuple[Array, Array]:
        """The factor by which a displacement from a circle has grown, and after what time."""
        time = 0.7 / self.law.rate(self.state)
        radii = []
        for stretch in (1 + _PERTURBATION, 1 - _PERTURBATION):
            state = self.state.copy()
            state[POSITION] *= stretch
            state[VELOCITY] /= stretch  # at the same angular momentum
            for _ in range(2):
                state = step(self.law, state, time / 2)[0]
            radii.append(norm(state[POSITION]))
        factor = (radii[0] - radii[1]) / (2 * _PERTURBATION * norm(self.state[POSITION]))
        return only(self._circular, np.where(np.abs(factor - 1) < _NEUTRAL, 1.0, factor)), time

    @cached_property
    def _initial_state(self) -> Array:
        """With time, angle and area at zero. A stable circle is perturbed, to give it apsides."""
        state = self.state.copy()
        state[THETA : TIME + 1] = 0.0
        if self._circular.any():
            kick = only(self.stable == 1, _PERTURBATION * self.law.rate(state))
            state[VELOCITY] += np.where(self._circular, kick, 0.0) * state[POSITION]
        return only(np.full(state.shape[1], self.law.reversible), state)

    def _follow(self, sign: int) -> tuple[Array, Array]:
        """The next apsis inward (-1) or outward (+1), and where the body fell in or escaped."""
        state = self._initial_state.copy()
        r, v_r, _ = polar(state)
        turning = self.law.at_apsis(state)
        there = turning & (sign * self.law.radial_acceleration(state) < 0)
        state[VELOCITY] *= np.where(sign * v_r < 0, -1.0, 1.0)
        limit = FAR * r if sign > 0 else capture_radius(state)
        events = [apsis(-sign, turning), passing(sign, limit)]
        end, which = advance(self.law, only(~there, state), events)
        return np.where(there, state, end), which == 1

    @cached_property
    def _inner(self) -> tuple[Array, Array]:
        return self._follow(-1)

    @cached_property
    def _outer(self) -> tuple[Array, Array]:
        return self._follow(1)

    @property
    def periapsis(self) -> Array:
        return np.where(self._circular, self.state, self._inner[0])

    @property
    def apoapsis(self) -> Array:
        end, escaped = self._outer
        return np.where(self._circular, self.state, only(~escaped, end))

    @property
    def _half_cycle(self) -> Array:
        """A state whose time and angle are those from periapsis to apoapsis, or to escape."""
        return np.asarray(self._inner[0] + self._outer[0])

    @property
    def r_min(self) -> Array:
        return np.where(self._inner[1], 0.0, norm(self.periapsis[POSITION]))

    closest_approach = r_min

    @property
    def r_max(self) -> Array:
        return norm(self.apoapsis[POSITION])

    @property
    def v_periapsis(self) -> Array:
        return norm(self.periapsis[VELOCITY])

    @property
    def v_apoapsis(self) -> Array:
        return norm(self.apoapsis[VELOCITY])

    @property
    def periapsis_direction(self) -> Array:
        return only(~self._circular & (self.r_min > 0), self.periapsis[POSITION] / self.r_min)

    @property
    def bound(self) -> Array:
        end, escaped = self._outer
        return only(self._circular | np.isfinite(end[TIME]), 1.0 - escaped)

    @property
    def stable(self) -> Array:
        factor = self._response[0]
        return only(np.isfinite(factor), factor < 1)

    @property
    def growth_rate(self) -> Array:
        factor, time = self._response
        return np.asarray(np.arccosh(np.maximum(factor, 1.0)) / time)

    @property
    def radial_period(self) -> Array:
        return only(~self._outer[1], 2 * self._half_cycle[TIME])

    @property
    def radial_frequency(self) -> Array:
        return 2 * np.pi / self.radial_period

    @cached_property
    def orbital_period(self) -> Array:
        end = coast(self.law, self.state, "theta", self.state[THETA] + 2 * np.pi)
        return np.asarray(end[TIME] - self.state[TIME])

    @property
    def orbital_frequency(self) -> Array:
        return 2 * np.pi / self.orbital_period

    @property
    def apsidal_angle(self) -> Array:
        return only(~self._outer[1] & ~self._inner[1], self._half_cycle[THETA])

    @property
    def precession(self) -> Array:
        return np.asarray(2 * self.apsidal_angle - 2 * np.pi)

    @property
    def precession_rate(self) -> Array:
        return np.asarray(self.precession / self.radial_period)

    @property
    def deflection(self) -> Array:
        end, escaped = self._outer
        _, v_r, v_theta = polar(end)
        turn = self._half_cycle[THETA] + np.arctan2(v_theta, v_r) - np.pi / 2
        return only(escaped & ~self._inner[1], 2 * np.abs(turn))

    @property
    def speed_at_infinity(self) -> Array:
        end, escaped = self._outer
        r, v_r, v_theta = polar(end)
        pull = self.law.acceleration(r, end[TIME], v_r, v_theta)
        farther = self.law.acceleration(2 * r, end[TIME], v_r, v_theta / 2)
        # What little force is left falls off as a power of r, whose work is known.
        power = np.log2(pull / farther)
        work = np.where(farther == 0, 0.0, only(power > 1.01, pull * r / (power - 1)))
        return only(escaped, np.sqrt(np.maximum(v_r**2 + v_theta**2 + 2 * work, 0.0)))

    @property
    def impact_parameter(self) -> Array:
        r, _, v_theta = polar(self.state)
        return np.asarray(r * v_theta / self.speed_at_infinity)

    @cached_property
    def _shape(self) -> Array:
        """Eccentricity, semi-major axis and semi-latus rectum, from the geometry of the path."""
        near, far = self.r_min, self.r_max
        _, v_r, v_theta = polar(self.periapsis)
        pull = self.law.acceleration(near, self.state[TIME], v_r, v_theta)
        # A conic's semi-latus rectum is its radius of curvature at a vertex.
        curvature = v_theta**2 / np.abs(pull)
        about_focus = np.abs(self.apsidal_angle / np.pi - 1) < 0.01
        about_centre = np.abs(self.apsidal_angle / np.pi - 0.5) < 1e-6
        closed = [(far - near) / (far + near), (far + near) / 2, only(about_focus, curvature)]
        centred = [np.sqrt(1 - (near / far) ** 2), far, near**2 / far]
        e = curvature / near + np.sign(pull)
        conic = np.abs(e * np.sin(self.deflection / 2) - 1) < 1e-4
        unbound = only(conic, np.array([e, curvature / np.abs(e**2 - 1), curvature]))
        return np.select(
            [self._circular, self._outer[1], about_centre],
            [np.array([0 * near, near, near]), unbound, np.array(centred)],
            np.array(closed),
        )

    @property
    def eccentricity(self) -> Array:
        return np.asarray(self._shape[0])

    @property
    def semi_major_axis(self) -> Array:
        return np.asarray(self._shape[1])

    @property
    def semi_latus_rectum(self) -> Array:
        return np.asarray(self._shape[2])

    @property
    def semi_minor_axis(self) -> Array:
        return np.asarray(np.sqrt(self.semi_major_axis * self.semi_latus_rectum))

    def describe(self, column: int) -> str:
        """What kind of path this is, to explain a measurement that could not be made."""
        if not self.law.reversible:
            return "the law depends on t or v_r, so there is no fixed orbit"
        if self._circular[column]:
            return f"the orbit is {'a stable' if self.stable[column] else 'an unstable'} circle"
        if np.isnan(self._half_cycle[TIME, column]):
            return "the motion cannot be followed to its apsides"
        if self._outer[1][column]:
            return "the body escapes"
        if self._inner[1][column]:
            return "the body falls to the centre"
        return (
            f"r swings between {self.r_min[column]:.6g} m and {self.r_max[column]:.6g} m, "
            f"with an apsidal angle of {np.degrees(self.apsidal_angle[column]):.4g}°"
        )
