"""Extrapolated midpoint steps (Gragg, Bulirsch and Stoer), sized for each column on its own.

Errors are relative to the motion's own distance and speed, so the same tolerance serves at
every scale, from a nucleus to a comet.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from grader.orbits.motion import POSITION, THETA, TIME, VELOCITY, Array, Law, dot, norm

MAX_STEPS = 2500
_TOLERANCE = 1e-12
_SUBSTEPS = np.array([2, 4, 6, 8, 10, 12])


def _weights(substeps: Array) -> Array:
    """Lagrange weights that extrapolate results at these numbers of substeps to a zero step."""
    squares = substeps.astype(float) ** 2
    return np.array([np.prod([n / (n - m) for m in squares if m != n]) for n in squares])


_BEST = _weights(_SUBSTEPS)
_ERROR = _BEST - np.append(0.0, _weights(_SUBSTEPS[1:]))


@dataclass(frozen=True)
class Event:
    """The moment at which `gap(state, columns)` rises through zero."""

    gap: Callable[[Array, Array], Array]
    already_there: Array | None = None  # columns that start on the event, and need its next one


def step(law: Law, state: Array, duration: Array) -> tuple[Array, Array]:
    """The state after a step of order 12, and an estimate of its error."""
    # The six midpoint sequences share each numpy call, whose overhead outweighs its arithmetic.
    h = duration / _SUBSTEPS[:, None]
    base = state[:, None, :]
    odd = h * law.derivative(state)[:, None, :]
    even = np.zeros_like(odd)
    h = 2 * h
    for first in range(len(_SUBSTEPS)):
        if first:
            odd[:, first:] += h[first:] * law.derivative(base + even[:, first:])
        even[:, first:] += h[first:] * law.derivative(base + odd[:, first:])
    return state + np.einsum("s,rsc->rc", _BEST, even), np.einsum("s,rsc->rc", _ERROR, even)


def advance(
    law: Law, start: Array, events: Sequence[Event], trail: list[Array] | None = None
) -> tuple[Array, Array]:
    """Each column's state at its first event, and that event's index; else nan and -1.

    List an apsis before an event in r: one step could cross that radius twice and miss it.
    A `trail` receives the states on the way, close enough together to draw.
    """
    state = start.copy()
    count = state.shape[1]
    duration = np.full(count, np.inf)
    reach = norm(state[POSITION])
    arrived = np.zeros(count, bool)
    armed = np.array([event.gap(state, np.arange(count)) < 0 for event in events])
    for row, event in zip(armed, events, strict=True):
        if event.already_there is not None:
            row &= ~event.already_there
    (active,) = np.nonzero(np.isfinite(state).all(axis=0))
    for _ in range(MAX_STEPS):
        if not active.size:
            break
        own, before = law.take(active), state[:, active]
        rate = own.rate(before, 1e-10 * reach[active])
        # Inbound steps are shorter, so that none jumps over a short-range force at the centre.
        longest = np.where(dot(before[POSITION], before[VELOCITY]) < 0, 0.7, 1.5)
        h = np.minimum(duration[active], (longest if trail is None else 0.06) / rate)
        after, error = step(own, before, h)
        r = np.maximum(norm(before[POSITION]), norm(after[POSITION]))
        size = (norm(error[POSITION]) + norm(error[VELOCITY]) / rate) / r + np.abs(error[THETA])
        size = np.nan_to_num(size / _TOLERANCE, nan=np.inf)
        good = size <= 1
        gaps = np.array([event.gap(after, active) for event in events])
        done = good & (armed[:, active] & (gaps >= 0)).any(axis=0)
        moved = good & ~done
        state[:, active[moved]] = after[:, moved]
        armed[:, active[moved]] = gaps[:, moved] < 0
        reach[active[moved]] = np.maximum(reach[active], r)[moved]
        duration[active] = np.where(done, h, h * np.clip(0.8 * size ** (-1 / 11), 0.2, 4.0))
        arrived[active[done]] = True
        stalled = ~(h * rate > 1e-14) | (h < 1e-30 * (before[TIME] - start[TIME, active]))
        active = active[~done & ~stalled]
        if trail is not None:
            trail.append(state.copy())
    end, which = np.full_like(state, np.nan), np.full(count, -1)
    (columns,) = np.nonzero(arrived)
    end[:, columns] = step(law.take(columns), state[:, columns], duration[columns])[0]
    for index, event in enumerate(events):
        (hit,) = np.nonzero(armed[index] & (event.gap(end, np.arange(count)) >= 0))
        if hit.size:
            end[:, hit], duration[hit] = _locate(
                law.take(hit), event, hit, state[:, hit], end[:, hit], duration[hit]
            )
            which[hit] = index
    if trail is not None:
        trail.append(end.copy())
    return end, which


def _locate(
    law: Law, event: Event, columns: Array, before: Array, after: Array, duration: Array
) -> tuple[Array, Array]:
    """Shorten a step until it ends on the event, by Anderson and Björck's false position."""
    kept, kept_gap = np.zeros_like(duration), event.gap(before, columns)
    last, last_gap = duration, event.gap(after, columns)
    for _ in range(80):
        shift = np.nan_to_num(last_gap * (last - kept) / (kept_gap - last_gap))
        if (np.abs(shift) <= 1e-13 * duration).all():
            break
        trial = last + shift
        after = step(law, before, trial)[0]
        gap = event.gap(after, columns)
        crossed = np.sign(gap) * np.sign(last_gap) < 0
        damping = 1 - gap / last_gap
        kept = np.where(crossed, last, kept)
        kept_gap = np.where(crossed, last_gap, kept_gap * np.where(damping > 0, damping, 0.5))
        last, last_gap = trial, gap
    return after, last
