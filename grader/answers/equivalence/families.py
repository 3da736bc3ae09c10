"""Whether two formulas with arbitrary constants give the same family of functions.

Members of each family are picked, and the other's constants are fitted to them by least squares.
The families are the same if every member is matched at every sample value of the variables. Unlike
the comparison of formulas this is done in floating point, from fixed starting values.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import islice, permutations
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.answers.expressions.evaluation.arrays import array_function
from grader.answers.expressions.evaluation.sampling import bounds
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import free_names
from grader.answers.expressions.vectors import components

Array = NDArray[Any]

_MEMBERS, _CANDIDATES = 10, 60
_POINTS, _FEWEST_POINTS = 16, 7
_STARTS, _STEPS = 24, 60
_SIZES = (0.3, 1.0, 4.0)  # The typical sizes of a member's constants, in turn.


class Family(NamedTuple):
    tree: Node
    constants: tuple[str, ...]


def _drawn(symbol: Symbol, shares: Array, size: Array | float = 1.0) -> Array:
    """Values of moderate size in a symbol's domain, from numbers between -1 and 1."""
    low, high = bounds(symbol.domain)
    if not isinstance(symbol.domain, str):
        return low + (high - low) * (0.5 + 0.45 * shares)
    sign = 1 if low >= 0 else -1 if high <= 0 else np.sign(shares)
    return np.asarray(sign * size * (0.3 + 1.5 * np.abs(shares)))


def _scattered(shape: tuple[int, ...], seed: int) -> Array:
    """Fixed numbers between -1 and 1. NumPy promises never to change this generator."""
    return np.random.RandomState(seed).uniform(-1, 1, shape)


def _values(family: Family, setting: Mapping[str, Array], constants: Array) -> Array:
    """Indexed by member, start and sample. `constants` is indexed by member, start and name."""
    given = {name: constants[..., at, None] for at, name in enumerate(family.constants)}
    arguments = {name: value[:, None, :] for name, value in setting.items()} | given
    shape = (*constants.shape[:2], _POINTS)
    parts = [array_function(part, [*arguments]) for part in components(family.tree)]
    values = [np.broadcast_to(part(*arguments.values()), shape) for part in parts]
    return np.concatenate(values, axis=-1)


class _Fit:
    """Levenberg and Marquardt's method, for many members and starting values at once."""

    def __init__(self, family: Family, setting: Mapping[str, Array], targets: Array) -> None:
        self.family, self.setting = family, setting
        self.known, self.targets = np.isfinite(targets), np.nan_to_num(targets)
        sizes = np.where(self.known, np.abs(targets), np.nan)
        self.scale = np.abs(self.targets) + np.nanmedian(sizes, axis=-1, keepdims=True) + 1e-30
        # A pole between two samples bars the way to the best fit. So every other start is fitted
        # to only as many samples as there are constants, and then tested on the rest.
        few = np.cumsum(self.known, axis=-1) <= len(family.constants)
        self.weights = np.where(np.arange(_STARTS)[:, None] % 2, few, True)

    def errors(self, constants: Array) -> Array:
        errors = (_values(self.family, self.setting, constants) - self.targets) / self.scale
        return np.where(self.known, np.where(np.abs(errors) < 1e100, errors, 1e100), 0)

    def matches(self, constants: Array, tolerance: float) -> bool:
        errors, count = self.errors(constants), constants.shape[-1]
        damping = np.full(constants.shape[:2], 1e-6)
        for _ in range(_STEPS):
            if (np.abs(errors).max(axis=-1).min(axis=-1) < tolerance).all():
                return True
            if not count or (damping > 1e4).all():
                break
            step = self.step(constants, errors, damping)
            after = self.errors(constants + step)
            better = self.cost(after) < self.cost(errors)
            constants = np.where(better[..., None], constants + step, constants)
            errors = np.where(better[..., None], after, errors)
            damping = np.clip(np.where(better, damping / 30, damping * 30), 1e-12, 1e6)
        return False

    def cost(self, errors: Array) -> Array:
        return np.asarray(np.square(errors * self.weights).sum(axis=-1))

    def step(self, constants: Array, errors: Array, damping: Array) -> Array:
        identity = np.eye(constants.shape[-1])
        nudges = 1e-7 * (np.abs(constants) + 1e-3)
        moved = np.stack([self.errors(constants + nudges * row) for row in identity], axis=-2)
        slopes = (moved - errors[..., None, :]) / nudges[..., None] * self.weights[..., None, :]
        lengths = np.linalg.norm(slopes, axis=-1, keepdims=True) + 1e-100
        slopes /= lengths
        normal = slopes @ slopes.swapaxes(-1, -2) + damping[..., None, None] * identity
        solved = np.linalg.solve(normal, -slopes @ errors[..., None])
        return np.asarray((solved / lengths)[..., 0])


def _starts(own: Array, count: int) -> Array:
    """For each member, its own constants in several orders, and then values of all sizes."""
    starts = _scattered((len(own), _STARTS, count), 3) * np.resize([1, 3, 10], _STARTS)[:, None]
    orders = islice(permutations(range(own.shape[-1]), count), 6)
    for at, order in enumerate(orders):
        starts[:, at] = own[:, list(order)]
    return np.asarray(starts)


def contains(
    outer: Family,
    inner: Family,
    symbols: Mapping[str, Symbol],
    variables: Sequence[str],
    tolerance: float = 1e-9,
) -> bool | None:
    """Whether every member of `inner` belongs to `outer`. None if `inner` seems to have none.

    The constants may depend on any symbol but the `variables`. Those of `inner` keep to their
    domains in `symbols`, and are real if they are not there.
    """
    names = [free_names(each.tree) - {*each.constants} for each in (outer, inner)]
    setting = {}
    for seed, name in enumerate(sorted(names[0] | names[1]), 10):
        shares = _scattered((_CANDIDATES, _POINTS if name in variables else 1), seed)
        setting[name] = _drawn(symbols[name], shares)
    own = _scattered((_CANDIDATES, len(inner.constants)), 2)
    own[0], own[1] = np.abs(own[0]), -np.abs(own[1])
    for at, name in enumerate(inner.constants):
        symbol = symbols.get(name, Symbol(None, "real"))
        own[:, at] = _drawn(symbol, own[:, at], np.resize(_SIZES, _CANDIDATES))
    with np.errstate(all="ignore"):
        targets = _values(inner, setting, own[:, None, :])
        targets = np.where(np.abs(targets) < 1e60, targets, np.nan)
        usable = np.flatnonzero(np.isfinite(targets).sum(axis=(1, 2)) >= _FEWEST_POINTS)[:_MEMBERS]
        if not len(usable):
            return None
        fit = _Fit(outer, {name: value[usable] for name, value in setting.items()}, targets[usable])
        return fit.matches(_starts(own[usable], len(outer.constants)), tolerance)
