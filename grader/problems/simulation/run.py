"""Run one `simulate` block on many variants at once. Each is a column of the state array."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from grader.answers import DIMENSIONLESS, Dimension, Expression, ExpressionError, Quantity, Symbol
from grader.errors import InputError
from grader.orbits import starts
from grader.orbits.coasting import Trail, coast
from grader.orbits.motion import TIME, Array, Field, Law, only, polar
from grader.orbits.snapshot import Snapshot
from grader.problems.scope import Scope
from grader.problems.simulation_schema import Leg, SimulationSpec, law_variables
from grader.problems.syntax.fields import KeyPath

_LENGTH, _SPEED, _MASS = Dimension(0, 1), Dimension(0, 1, -1), Dimension(1)
_VARIABLES = {"r": _LENGTH, "t": Dimension(0, 0, 1), "v_r": _SPEED, "v_theta": _SPEED}
_DIMENSIONS = {
    **_VARIABLES,
    **dict.fromkeys(("position", "position_1", "position_2", "impact_parameter"), _LENGTH),
    **dict.fromkeys(("velocity", "velocity_1", "velocity_2", "speed"), _SPEED),
    **dict.fromkeys(("radial", "transverse", "forward"), _SPEED),
    "theta": DIMENSIONLESS,
    "area": Dimension(0, 2),
    "mass": _MASS,
    "acceleration": Dimension(0, 1, -2),
    "force": Dimension(1, 1, -2),
    "potential": Dimension(1, 2, -2),
    "radius": _LENGTH,
}


@dataclass(frozen=True)
class Failure:
    """Why one column did not do what the block says."""

    column: int
    path: KeyPath
    cause: str
    fix: str
    observed: bool = True  # False if an expression could not be evaluated at all


def floats(quantity: Quantity, vector: bool) -> list[float]:
    """The components. With `vector`, padded with zeros to three, so a scalar lies along x."""
    if quantity.is_vector and not vector:
        raise ExpressionError("This is a vector, where a number is needed.")
    try:
        numbers = [float(component) for component in quantity.components]
    except OverflowError:
        raise ExpressionError("This is too large to simulate.") from None
    return [*numbers, 0.0, 0.0][:3] if vector else numbers


class SimulationRun:
    """One column of motion for each scope. A column stops at its first failure."""

    def __init__(self, spec: SimulationSpec, path: KeyPath, scopes: Sequence[Scope]) -> None:
        self.spec, self.path, self.scopes = spec, path, scopes
        self.problem = scopes[0].problem
        self.failures: list[Failure] = []
        self.stopped: set[int] = set()
        self._unitless = self._has_no_units()

    def dimension(self, physical: Dimension) -> Dimension:
        """A problem that starts from pure numbers is taken to have no units anywhere."""
        return DIMENSIONLESS if self._unitless else physical

    def running(self) -> list[tuple[int, Scope]]:
        return [pair for pair in enumerate(self.scopes) if pair[0] not in self.stopped]

    @contextmanager
    def guard(self, column: int, path: KeyPath) -> Iterator[None]:
        """Record a failure and stop the column if an expression cannot be evaluated."""
        try:
            yield
        except (ExpressionError, InputError) as error:
            cause = error.cause if isinstance(error, InputError) else str(error)
            self.failures.append(Failure(column, path, cause, "Correct the expression.", False))
            self.stopped.add(column)

    def legs(self, trail: Trail = None) -> Iterator[tuple[KeyPath, Leg, Snapshot]]:
        """Each leg, with the moment at which it ends."""
        law, radius = self._law(self.path, self.spec, None)
        state = self._start(law)
        snapshot = Snapshot(law, state)
        for inner, leg in self.spec.legs():
            path = (*self.path, *inner)
            if inner:
                law, radius = self._law(path, leg, law)
            if radius:
                state = self._attach_string((*path, "radius"), state, *radius)
                snapshot = snapshot if inner else Snapshot(law, state)
            if leg.burn:
                names = ("radial", "transverse", "forward")
                sizes = self._group((*path, "burn"), leg.burn.written(), names)
                state = starts.burn(state, *sizes)
                cause, fix = "A body at rest has no forward.", "Use `radial`."
                self._stop_non_finite(state, (*path, "burn"), cause, fix)
            if trail is not None:
                trail.append(state)
            if leg.until:
                state = self._coast((*path, "until"), leg, law, state, trail)
            snapshot = Snapshot(law, state, snapshot)
            yield path, leg, snapshot

    def _has_no_units(self) -> bool:
        start = self.spec.start
        text = start.r or start.position or start.speed or start.position_1 or ""
        try:
            quantity = self.scopes[0].evaluate(self.problem.read(text))
        except (ExpressionError, InputError):  # reported when the start is worked out
            return False
        return quantity.dimension == DIMENSIONLESS and any(quantity.components)

    def _check_dimension(self, name: str, found: Dimension | None) -> None:
        needed = self.dimension(_DIMENSIONS[name])
        if found is not None and found != needed:
            raise ExpressionError(f"`{name}` is {found.describe()}, not {needed.describe()}.")

    def _numbers(self, path: KeyPath, name: str, text: str) -> Array:
        vector = name.startswith(("position", "velocity"))
        numbers = np.full((3 if vector else 1, len(self.scopes)), np.nan)
        expression = self.problem.read(text)
        for column, scope in self.running():
            with self.guard(column, path):
                quantity = scope.evaluate(expression)
                if any(quantity.components):
                    self._check_dimension(name, quantity.dimension)
                numbers[:, column] = floats(quantity, vector)
        return numbers if vector else numbers[0]

    def _group(self, path: KeyPath, texts: Mapping[str, str], names: Sequence[str]) -> list[Array]:
        zero = np.zeros(len(self.scopes))
        return [self._numbers((*path, n), n, texts[n]) if n in texts else zero for n in names]

    def _stop_non_finite(self, state: Array, path: KeyPath, cause: str, fix: str) -> None:
        for column in set(np.nonzero(~np.isfinite(state).all(axis=0))[0].tolist()) - self.stopped:
            self.failures.append(Failure(column, path, cause, fix))
            self.stopped.add(column)
        state[:, sorted(self.stopped)] = np.nan

    def _start(self, law: Law) -> Array:
        path, texts = (*self.path, "start"), self.spec.start.written()
        cause, fix = "The motion cannot start at the centre.", "Start at a distance above zero."
        if "r" in texts:
            numbers = self._group(path, texts, ("r", "theta", "v_r", "v_theta"))
            state = starts.polar_start(law, *numbers)
        elif "position" in texts:
            state = starts.vector_start(law, *self._group(path, texts, ("position", "velocity")))
        elif "position_1" in texts:
            names = ("position_1", "velocity_1", "position_2", "velocity_2")
            state = starts.pair_start(law, *self._group(path, texts, names))
        else:
            state = starts.far_start(law, *self._group(path, texts, ("speed", "impact_parameter")))
            cause = "A start from far away needs a speed above zero and a force that dies away."
            fix = "Start from {r, v_r, v_theta} instead."
        self._stop_non_finite(state, path, cause, fix)
        cause, fix = "The law has no value at the start.", "Correct either."
        self._stop_non_finite(law.derivative(state), path, cause, fix)
        return only(~np.isin(np.arange(len(self.scopes)), list(self.stopped)), state)

    def _coast(self, path: KeyPath, leg: Leg, law: Law, state: Array, trail: Trail) -> Array:
        goal: str
        if isinstance(leg.until, str):
            goal, end = leg.until, coast(law, state, leg.until, trail=trail)
        else:
            ((name, text),) = (leg.until.written() if leg.until else {}).items()
            target = self._numbers((*path, name), name, text)
            goal, end = f"{name} = {text}", coast(law, state, name, target, trail)
        cause = f"The simulated motion never reaches {goal}, or not within some hundred turns."
        fix = "Check the keys that set the start, the law and the target."
        self._stop_non_finite(end, path, cause, fix)
        return end

    def _attach_string(self, path: KeyPath, state: Array, radius: Field, speed: Field) -> Array:
        """Put the body on its string, which at once gives it the string's radial speed."""
        r, v_r, v_theta = polar(state)
        here = (r, state[TIME], v_r, v_theta)
        state = starts.burn(state, speed(*here) - v_r, 0 * r, 0 * r)
        state = only(np.abs(radius(*here) - r) < 1e-6 * r, state)
        cause, fix = "`radius` is not the body's distance when it takes hold.", "Match them."
        self._stop_non_finite(state, path, cause, fix)
        return state

    def _law(
        self, path: KeyPath, leg: Leg, earlier: Law | None
    ) -> tuple[Law, tuple[Field, Field] | None]:
        """The leg's law and, if it imposes the distance, r(t) and its rate of change."""
        mass = earlier.mass if earlier else np.ones(len(self.scopes))
        mass_2 = earlier.mass_2 if earlier else None
        if leg.mass:
            mass = self._numbers((*path, "mass"), "mass", leg.mass)
        if leg.masses:
            mass, mass_2 = (self._numbers((*path, "masses"), "mass", text) for text in leg.masses)
        if earlier and not leg.law:
            return replace(earlier, mass=mass, mass_2=mass_2), None
        kind, text = leg.law or ("", "")
        path = (*path, kind)
        names = ("t",) if kind == "radius" else law_variables(text)
        stated, variables = self._field(path, text, names, kind)
        if kind == "potential":
            force = self._field(path, f"-diff({text}, r)", names)[0]
            return Law(force, mass, mass_2, stated, variables=variables), None
        if kind != "radius":
            return Law(stated, mass, mass_2, None, kind == "acceleration", variables), None
        speed = self._field(path, f"diff({text}, t)", names)[0]
        pull = self._field(path, f"diff({text}, t, 2)", names)[0]
        pull = replace(pull, forms=tuple(map(_less_centrifugal, pull.forms)))
        return Law(pull, mass, None, None, True, frozenset(("t", "v_theta"))), (stated, speed)

    def _field(
        self, path: KeyPath, text: str, names: tuple[str, ...], kind: str | None = None
    ) -> tuple[Field, frozenset[str]]:
        """The expression as a function of the motion, and the variables that it uses."""
        # The law may name a formula part, whose key can use `t` though the law's text does not.
        variables = {*names, *(set(_VARIABLES) & set(self.problem.free_symbols))}
        forms: dict[Expression, int] = {}
        form_of = np.zeros(len(self.scopes), int)
        parameters: dict[str, Array] = {}
        for column, scope in self.running():
            with self.guard(column, path):
                expression = scope.prepare(self.problem.read(text, names), names)
                values = {name: scope.value(name) for name in expression.names - variables}
                if expression not in forms:
                    if expression.is_vector or expression.is_equation or expression.is_condition:
                        raise ExpressionError("A law is one number, positive when outward.")
                    expression.function(sorted(expression.names))  # refuses what is too long
                    if kind and expression.text != "0":
                        self._check_dimension(kind, self._dimension_of(expression, values))
                for name, value in values.items():
                    if name not in parameters:
                        parameters[name] = np.full(len(self.scopes), np.nan)
                    parameters[name][column] = floats(value, False)[0]
                form_of[column] = forms.setdefault(expression, len(forms))
        arguments = [*(n if n in variables else f"unused {n}" for n in _VARIABLES), *parameters]
        field = Field(
            tuple(form.function(arguments) for form in forms),
            form_of,
            np.array(list(parameters.values())).reshape(-1, len(self.scopes)),
        )
        return field, frozenset(name for form in forms for name in form.names & variables)

    def _dimension_of(self, law: Expression, values: Mapping[str, Quantity]) -> Dimension | None:
        # An exponent must be a number before r to that power has a dimension.
        numbers = {
            name: Expression.number(value.value)
            for name, value in values.items()
            if value.dimension == DIMENSIONLESS and isinstance(value.value, Fraction)
        }
        symbols = {name: Symbol(self.dimension(own)) for name, own in _VARIABLES.items()}
        symbols |= {name: Symbol(value.dimension) for name, value in values.items()}
        return law.substitute(numbers).dimension(symbols)


def _less_centrifugal(radial: Callable[..., Array]) -> Callable[..., Array]:
    """The central acceleration that gives this d²r/dt²: take away the centrifugal term."""
    return lambda r, t, v_r, v_theta, *rest: radial(r, t, v_r, v_theta, *rest) - v_theta**2 / r
