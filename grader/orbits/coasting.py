"""Follow the motion to an apsis, a distance, a time, an angle or an area."""

from __future__ import annotations

import numpy as np

from grader.orbits.integrator import Event, advance
from grader.orbits.motion import (
    AREA,
    FAR,
    POSITION,
    THETA,
    TIME,
    VELOCITY,
    Array,
    Law,
    dot,
    norm,
    only,
    polar,
)

Trail = list[Array] | None  # collects the states along the way, for drawing

_ROWS = {"t": TIME, "theta": THETA, "area": AREA}


def capture_radius(state: Array) -> Array:
    """A distance so small that a body which gets there has fallen in."""
    r, v_r, v_theta = polar(state)
    sine = v_theta / np.hypot(v_r, v_theta)
    return np.asarray(1e-12 * r * np.where(sine > 1e-13, sine, 1.0))


def apsis(sign: int, already_there: Array | None = None) -> Event:
    """A periapsis for +1, an apoapsis for -1."""
    return Event(lambda state, _: sign * dot(state[POSITION], state[VELOCITY]), already_there)


def passing(sign: int, radius: Array, already_there: Array | None = None) -> Event:
    """Crossing a radius, outward for +1 and inward for -1."""
    return Event(lambda state, own: sign * (norm(state[POSITION]) - radius[own]), already_there)


def reaching(row: int, target: Array) -> Event:
    return Event(lambda state, own: state[row] - target[own])


def coast(
    law: Law, state: Array, until: str, target: Array | None = None, trail: Trail = None
) -> Array:
    """The state at the next such event; nan where it never comes."""
    if target is None:
        if until == "escape":
            return _escape(law, state, trail)
        return _to_apsis(law, state, 1 if until == "periapsis" else -1, trail)
    if until == "r":
        return _to_radius(law, state, target, trail)
    return _to_coordinate(law, state, _ROWS[until], target, trail)


def _to_apsis(law: Law, state: Array, sign: int, trail: Trail) -> Array:
    r = norm(state[POSITION])
    events = [apsis(sign, law.at_apsis(state))]
    if sign > 0:  # falling into the centre counts as a periapsis
        events.append(passing(-1, capture_radius(state)))
    events.append(passing(1, FAR * r))
    end, which = advance(law, only(~law.circular(state), state), events, trail)
    return only(which < len(events) - 1, end)


def _escape(law: Law, state: Array, trail: Trail) -> Array:
    inbound = (polar(state)[1] < 0) & ~law.at_apsis(state)
    state = np.where(inbound, _to_apsis(law, only(inbound, state), 1, trail), state)
    events = [apsis(-1), passing(1, FAR * norm(state[POSITION]))]
    falling = law.at_apsis(state) & (law.radial_acceleration(state) < 0)
    end, which = advance(law, only(~law.circular(state) & ~falling, state), events, trail)
    return only(which == 1, end)


def _to_coordinate(law: Law, state: Array, row: int, target: Array, trail: Trail) -> Array:
    r, v_r, v_theta = polar(state)
    there = np.abs(target - state[row]) <= 1e-12 * np.abs(target)
    ahead = (target > state[row]) & ~there
    events = [reaching(row, target)]
    if row != TIME:
        ahead &= v_theta > 1e-14 * np.abs(v_r)
    if row == THETA:
        events.append(passing(1, FAR * r))
    end, which = advance(law, only(ahead, state), events, trail)
    return np.where(there, state, only(which == 0, end))


def _to_radius(law: Law, state: Array, target: Array, trail: Trail) -> Array:
    r = norm(state[POSITION])
    target = np.where(target == 0, capture_radius(state), target)
    there = np.abs(r - target) < 1e-10 * r
    result = np.full_like(state, np.nan)
    state = only(~law.circular(state), state)
    # Under a reversible law r repeats, so two apsides span every distance it will reach.
    for _ in range(2 if law.reversible else 40):
        turning = law.at_apsis(state)
        events = [
            apsis(1, turning),
            apsis(-1, turning),
            passing(1, target, there),
            passing(-1, target, there),
            passing(1, FAR * np.maximum(r, target)),
        ]
        end, which = advance(law, state, events, trail)
        touching = np.abs(norm(end[POSITION]) - target) < 1e-7 * target
        arrived = (which == 2) | (which == 3) | touching
        result = np.where(arrived, end, result)
        state = only(~arrived & (which < 2), end)
        there = np.zeros_like(there)
        if np.isnan(state[TIME]).all():
            break
    return result


def one_turn(law: Law, state: Array, trail: list[Array]) -> None:
    """Extend a trail once round the centre, or until the body has plainly left or fallen in."""
    r, v_r, v_theta = polar(state)
    events = [reaching(THETA, state[THETA] + 2 * np.pi), passing(-1, 1e3 * capture_radius(state))]
    if (v_theta <= 1e-14 * np.abs(v_r)).all():
        events.append(reaching(TIME, state[TIME] + 20 / law.rate(state)))
    advance(law, state, [*events, passing(1, 1e4 * r)], trail)
