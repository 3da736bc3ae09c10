"""The fixed points at which formulas are compared. They depend on nothing but the symbols."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from hashlib import blake2b
from math import ldexp

from flint import arb

from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.names import canonical_name
from grader.answers.expressions.symbols import Domain, Symbol

Coordinates = dict[str, Ball]

_FARTHEST = Fraction(10**300)

# The range of powers of two at successive points. Each symbol draws its own power from it.
_NEAR = (-2, 1)
_SPREADS = (
    *(_NEAR, _NEAR, _NEAR, (-6, 6), (-12, 12), (-30, 30), (-20, -4), (3, 20)),
    *(_NEAR, (-4, 4), (-4, -1), (0, 3), _NEAR, (-8, 8), (1, 5), (-40, 40)),
    *(_NEAR, (-3, 3), (-3, 3), (2, 8), (-100, 100), (40, 130), (-130, -40), (-5, 5)),
)


def is_moderate(index: int) -> bool:
    """Whether every coordinate of this point is near 1, so that nothing overflows there."""
    return _SPREADS[index % len(_SPREADS)] is _NEAR


def bounds(domain: Domain) -> tuple[float, float]:
    if isinstance(domain, str):
        infinity = float("inf")
        return (0 if domain == "positive" else -infinity, 0 if domain == "negative" else infinity)
    low, high = (float(max(min(end, _FARTHEST), -_FARTHEST)) for end in domain)
    return low, high


@lru_cache(maxsize=16384)
def _coordinate(name: str, domain: Domain, index: int) -> float:
    digest = blake2b(f"{canonical_name(name)} {index}".encode(), digest_size=16).digest()
    share = (int.from_bytes(digest[:6], "big") * 2 + 1) / 2**49
    least, most = _SPREADS[index % len(_SPREADS)]
    power = least + int.from_bytes(digest[6:10], "big") % (most - least + 1)
    # Points 0 and 45 are all positive, 1 and 21 all negative, and the rest of mixed signs.
    negative = index in (1, 21) or (index not in (0, 45) and digest[11] % 2 == 1)
    value = ldexp(1 + share, power)
    low, high = bounds(domain)
    if high <= 0 or (negative and low < 0):
        value = -value
    if isinstance(domain, str) or (low < value < high and not is_moderate(index)):
        return value
    if power < -2 or power > 3:
        share = ldexp(share, -min(abs(power), 30))
        return low + (high - low) * share if digest[10] % 2 else high - (high - low) * share
    return low + (high - low) * share


def point(symbols: Mapping[str, Symbol], index: int) -> Coordinates:
    return {name: _ball(_coordinate(name, s.domain, index)) for name, s in symbols.items()}


def _ball(value: float) -> Ball:
    # Large floats are whole numbers, at which unequal formulas may agree, so add a fraction.
    return arb(value) if abs(value) < 2**30 else (arb(value) + 0.3719).mid()


def whole_point(symbols: Mapping[str, Symbol], index: int, names: Iterable[str]) -> Coordinates:
    """A point at which some names are whole numbers, for keys such as (-1)^n."""
    coordinates = point(symbols, index)
    for name in names:
        low, high = bounds(symbols[name].domain)
        whole = round(Fraction(float(coordinates[name])) * 5) % 13 + 1
        whole = -whole if coordinates[name] < 0 else whole
        if not low <= whole <= high:
            whole = round(float(coordinates[name]))
        if low <= whole <= high:
            coordinates[name] = arb(whole)
    return coordinates


def widened(symbols: Mapping[str, Symbol]) -> dict[str, Symbol]:
    """The positive symbols made real, for a key that is undefined wherever they are positive."""
    return {
        name: Symbol(symbol.dimension, "real") if symbol.domain == "positive" else symbol
        for name, symbol in symbols.items()
    }
