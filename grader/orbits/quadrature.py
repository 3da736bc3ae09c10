"""The work of a force from a distance to infinity, or to the centre."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.polynomial.legendre import Legendre, leggauss

from grader.orbits.motion import Array, only

_REACH = 50  # the integral runs from r to r * exp(±_REACH)
_MAX_SPLITS = 80

# Lobatto's rule takes in a panel's ends, so it notices a jump that Gauss's rule would miss.
_GAUSS, _GAUSS_WEIGHTS = leggauss(7)
# The roots are real, but from numpy 2.5 they come as complex numbers.
_LOBATTO = np.array([-1, *Legendre.basis(6).deriv().roots().real, 1])
_LOBATTO_WEIGHTS = 2 / (42 * Legendre.basis(6)(_LOBATTO) ** 2)


def work(force: Callable[[Array], Array], r: Array, sign: int) -> Array:
    """Outward (+1) or inward (-1), over panels in ln r; nan where it is infinite."""

    def integrate(low: Array, width: Array) -> Array:
        """For each panel: its start, its width, the integral over it, and the error in that."""
        sums = []
        for nodes, weights in ((_GAUSS, _GAUSS_WEIGHTS), (_LOBATTO, _LOBATTO_WEIGHTS)):
            radii = r * np.exp(low + width * (1 + nodes[:, None, None]) / 2)
            sums.append(width / 2 * np.einsum("n,npc->pc", weights, radii * force(radii)))
        return np.array([low, width, sums[0], np.abs(sums[0] - sums[1])])

    starts = sign * np.arange(_REACH)[:, None] + np.zeros_like(r)
    panels = integrate(starts, np.full_like(starts, sign))
    size = np.abs(panels[2]).sum(axis=0)
    finite = np.abs(panels[2, -1]) <= 1e-10 * size
    columns = np.arange(r.size)
    for _ in range(_MAX_SPLITS):
        worst = panels[3].argmax(axis=0)
        low, width, _, error = panels[:, worst, columns]
        if not (finite & (error > 1e-12 * size)).any():
            break
        halves = integrate(np.array([low, low + width / 2]), np.array([width, width]) / 2)
        panels[:, worst, columns] = halves[:, 0]
        panels = np.concatenate([panels, halves[:, 1:]], axis=1)
    return only(finite, panels[2].sum(axis=0))
