"""Compare what a simulation measures with the keys.

A key is confirmed if the simulation agrees with it, and disagrees once it is made 2% too large.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

import numpy as np

from grader.answers import Dimension, ExpressionError, Quantity
from grader.errors import InputError
from grader.orbits.catalogue import MEASUREMENTS
from grader.orbits.motion import Array
from grader.orbits.snapshot import Snapshot
from grader.problems.problem import Problem, Variant
from grader.problems.scope import Scope
from grader.problems.simulation.run import Failure, SimulationRun, floats
from grader.problems.simulation_schema import SimulationSpec, measured_names
from grader.problems.syntax.fields import KeyPath

DEFAULT_TOLERANCE = 0.001
_PERTURBATION = Fraction(102, 100)
_TRIALS = 4  # variants in which each key is perturbed


@dataclass(frozen=True)
class Simulated:
    failures: tuple[Failure, ...]  # each `column` is an index into the variants given
    confirmed: frozenset[str]  # names of parts
    idle: tuple[KeyPath, ...]  # blocks whose `when` held in no variant


def simulate(variants: Sequence[Variant], *, confirm: bool = False) -> Simulated:
    """Run every block on these variants of one problem, whose keys must all evaluate."""
    problem = variants[0].problem
    failures: list[Failure] = []
    confirmed: set[str] = set()
    idle = []
    for index, spec in enumerate(problem.simulations):
        path = ("simulate", index)
        chosen = []
        for place, variant in enumerate(variants):
            try:
                if applies(spec, variant.scope):
                    chosen.append(place)
            except (ExpressionError, InputError) as error:
                failures.append(Failure(place, (*path, "when"), str(error), "Correct it.", False))
        if not chosen:
            idle.append(path)
            continue
        scopes = [variants[place].scope for place in chosen]
        keys = [key for key in keys_used(problem, spec) if confirm and key not in confirmed]
        perturbed = [(key, _perturb(scope, key)) for key in keys for scope in scopes[:_TRIALS]]
        run = SimulationRun(spec, path, scopes + [scope for _, scope in perturbed])
        found = _check_expectations(run)
        real = [replace(f, column=chosen[f.column]) for f in found if f.column < len(chosen)]
        failures += real
        if not real:
            confirmed |= {perturbed[f.column - len(chosen)][0] for f in found if f.observed}
    return Simulated(tuple(failures), frozenset(confirmed), tuple(idle))


def applies(spec: SimulationSpec, scope: Scope) -> bool:
    return spec.when is None or scope.holds(spec.when)


def keys_used(problem: Problem, spec: SimulationSpec, *, expected: bool = True) -> list[str]:
    """The numeric parts that the block depends on. Without `expected`, ignore its `expect`."""
    names = {
        name
        for path, text, extra in spec.expressions()
        if path[0] != "when" and (expected or "expect" not in path)
        for name in problem.read(text, extra).names.difference(extra)
    }
    names = names.union(*map(problem.depends_on, names))
    return [part.name for part in problem.parts if part.has_value and part.name in names]


def _perturb(scope: Scope, key: str) -> Scope:
    right = scope.value(key)
    wrong = tuple(_PERTURBATION * component for component in right.components)
    perturbed = Quantity(wrong if right.is_vector else wrong[0], right.dimension)
    return Scope(scope.problem, scope.givens, {key: perturbed})


def _check_expectations(run: SimulationRun) -> list[Failure]:
    tolerance = DEFAULT_TOLERANCE
    with np.errstate(all="ignore"):
        for path, leg, snapshot in run.legs():
            tolerance = float(leg.tolerance[:-1]) / 100 if leg.tolerance else tolerance
            for left, right in leg.expect.items():
                expectation = _Expectation(run, snapshot, (*path, "expect", left), left, right)
                run.failures += list(expectation.failures(tolerance))
    return run.failures


class _Expectation:
    """One line of `expect`."""

    def __init__(
        self, run: SimulationRun, snapshot: Snapshot, path: KeyPath, left: str, right: str
    ) -> None:
        self.run, self.snapshot, self.path = run, snapshot, path
        self.left, self.right = left, right
        self.names = measured_names(left)
        self.measured: dict[str, Array] = {name: snapshot.measure(name) for name in self.names}
        self.dimensions = {name: self._dimension(name) for name in self.names}

    @cached_property
    def scales(self) -> dict[str, Array]:
        return {name: self.snapshot.scale(name) for name in self.names}

    def failures(self, tolerance: float) -> Iterator[Failure]:
        missing = {
            name: ~np.isfinite(np.atleast_2d(values)).all(axis=0)
            for name, values in self.measured.items()
        }
        for column, scope in self.run.running():
            if lacking := [name for name in self.names if missing[name][column]]:
                yield self._unmeasured(column, lacking[0])
                continue
            cause = None
            with self.run.guard(column, self.path):
                cause = self._disagreement(column, scope, tolerance)
            if cause:
                fix = "Correct the key, or else the simulation's law or start."
                yield Failure(column, self.path, cause, fix)

    def _unmeasured(self, column: int, name: str) -> Failure:
        if MEASUREMENTS[name].of_orbit:
            why = self.snapshot.orbit.describe(column)
            fix = "Check the keys that set the start, or limit the block with `when`."
        else:
            why = "this force has no potential that is zero at infinity or at the centre"
            fix = "State the law as a `potential`."
        return Failure(column, self.path, f"{name} cannot be measured: {why}.", fix)

    def _dimension(self, name: str) -> Dimension:
        kind, spec = MEASUREMENTS[name], self.run.spec
        mass = kind.mass if spec.mass or spec.masses else 0
        return self.run.dimension(Dimension(mass, kind.length, kind.time))

    def _disagreement(self, column: int, scope: Scope, tolerance: float) -> str | None:
        if MEASUREMENTS[self.names[0]].yes_or_no:
            found = bool(self.measured[self.left][column])
            if found == scope.holds(self.right):
                return None
            return f"The simulated orbit is {'' if found else 'not '}{self.left}, against `expect`."
        expected = scope.evaluate(scope.problem.read(self.right))
        readings = {name: values[..., column] for name, values in self.measured.items()}
        measured, dimension = self._left_side(scope, readings)
        zero = not any(expected.components)
        if dimension != expected.dimension and not zero:
            per_mass = dimension * Dimension(1) == expected.dimension
            raise ExpressionError(
                f"{self.left} is {dimension.describe()}, but {self.right} is "
                f"{expected.dimension.describe()}.{' Add `mass` to the block.' * per_mass}"
            )
        wanted = floats(expected, len(measured) > 1)
        if len(measured) > 1 and not expected.is_vector and not zero and any(measured[1:]):
            raise ExpressionError(f"{self.left} is a vector, and {self.right} is not.")
        gap = math.dist(measured, wanted)
        if gap <= tolerance * math.hypot(*wanted):
            return None
        if math.hypot(*wanted) <= 1e-6 * math.hypot(*measured) or not any(measured):
            # A key that should be zero may hold the rounding error of terms that cancel.
            scale = self._scale(column, scope, readings, measured)
            if math.hypot(*wanted) <= 1e-25 * scale and gap <= tolerance / 100 * scale:
                return None
        unit = f" {dimension.si_unit()}".rstrip()
        ratio = ""
        if len(measured) == 1 and measured[0] and not zero:
            ratio = f" (a ratio of {wanted[0] / measured[0]:.5g})"
        return (
            f"The simulation gives {self.left} = {_text(measured)}{unit}, but "
            f"{'0 is expected' if zero else f'{self.right} = {_text(wanted)}{unit}'}{ratio}."
        )

    def _left_side(
        self, scope: Scope, readings: Mapping[str, Array]
    ) -> tuple[list[float], Dimension]:
        if self.left in readings:
            return np.atleast_1d(readings[self.left]).tolist(), self.dimensions[self.left]
        expression = scope.prepare(scope.problem.read(self.left, self.names), self.names)
        values = {name: scope.value(name) for name in expression.names.difference(self.names)}
        for name, reading in readings.items():
            exact = tuple(map(Fraction, reading)) if reading.ndim else Fraction(float(reading))
            values[name] = Quantity(exact, self.dimensions[name])
        result = expression.evaluate(_in_three_dimensions(values))
        return floats(result, result.is_vector), result.dimension

    def _scale(
        self, column: int, scope: Scope, readings: Mapping[str, Array], measured: list[float]
    ) -> float:
        """How far the left side moves when each measurement moves by its natural size."""
        total = 0.0
        for name, reading in readings.items():
            shifted = {**readings, name: reading + 1e-6 * self.scales[name][column]}
            total += 1e6 * math.dist(self._left_side(scope, shifted)[0], measured)
        return total


def _in_three_dimensions(values: Mapping[str, Quantity]) -> dict[str, Quantity]:
    return {
        name: replace(value, value=(*value.components, Fraction(0))[:3])
        if value.is_vector
        else value
        for name, value in values.items()
    }


def _text(numbers: Sequence[float]) -> str:
    listed = ", ".join(f"{number:.6g}" for number in numbers)
    return f"({listed})" if len(numbers) > 1 else listed
