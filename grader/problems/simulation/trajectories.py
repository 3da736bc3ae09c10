"""The path that a problem asks for, beside the path that a student's answer would give."""

from __future__ import annotations

import numpy as np

from grader.answers import ExpressionError, Quantity
from grader.errors import InputError
from grader.orbits.coasting import one_turn
from grader.orbits.motion import POSITION, VELOCITY, Array, cross, norm
from grader.problems.problem import Variant
from grader.problems.scope import Scope
from grader.problems.simulation.expectations import applies, keys_used
from grader.problems.simulation.run import SimulationRun
from grader.problems.simulation_schema import SimulationSpec
from grader.problems.syntax.fields import KeyPath

Points = tuple[tuple[float, float], ...]

_MARGIN = 3  # an unbound path is cut off at this many times the size of the orbit


def compare_orbits(
    variant: Variant, part_name: str, value: Quantity
) -> tuple[Points, Points] | None:
    """Both paths, in metres about the centre of force; None unless the part sets the motion."""
    problem = variant.problem
    own = Scope(problem, variant.givens, {part_name: value})
    for index, spec in enumerate(problem.simulations):
        try:
            if part_name not in keys_used(problem, spec, expected=False):
                continue
            if not applies(spec, variant.scope):
                continue
            if value.dimension != variant.scope.value(part_name).dimension:
                return None
        except (ExpressionError, InputError):
            return None
        asked, given = (_path(spec, ("simulate", index), s) for s in (variant.scope, own))
        if asked is not None and given is not None:
            return _flatten(asked, given)
    return None


def _path(spec: SimulationSpec, path: KeyPath, scope: Scope) -> Array | None:
    """The states along one variant's motion, as columns."""
    trail: list[Array] = []
    with np.errstate(all="ignore"):
        *_, (_, leg, end) = SimulationRun(spec, path, [scope]).legs(trail)
        if leg.until is None:
            one_turn(end.law, end.state, trail)
    states = np.hstack(trail)
    states = states[:, np.isfinite(states).all(axis=0)]
    return states if states.shape[1] > 2 else None


def _flatten(asked: Array, given: Array) -> tuple[Points, Points]:
    """Project both onto the plane of the asked orbit, and cut off what lies far away."""
    first, second = asked[POSITION], given[POSITION]
    axes = np.eye(3)[:2]
    normal = cross(first[:, 0], asked[VELOCITY, 0])
    if first[2].any():
        outward = first[:, 0] / norm(first[:, 0])
        normal = normal if normal.any() else cross(outward, np.roll(outward, 1) + axes[0])
        axes = np.array([outward, cross(normal, outward) / norm(normal)])
    radii = norm(first)
    size = radii.max()
    is_open = size > 5e3 * radii.min() and size in (radii[0], radii[-1])
    if is_open and (normal.any() or radii[-1] > radii.min()):  # and not a fall to the centre
        size = 3 * radii.min()
    limit = _MARGIN * max(size, 1.5 * norm(second).min())
    one, other = (
        tuple((float(x), float(y)) for x, y in (axes @ path[:, norm(path) <= limit]).T)
        for path in (first, second)
    )
    return one, other
