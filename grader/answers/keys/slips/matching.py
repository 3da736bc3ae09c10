"""Whether a typed number is near enough to a slip's value to be more than chance.

A key has hundreds of slips, and if each had a generous window most guesses would fall in one. So
windows are given out, the likeliest for their width first, until they would catch a set share of
numbers picked at random. A number typed to more figures has narrower windows, and so more of them.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from grader.answers.keys.diagnoses import Hint

CHANCE = 0.04
"""The greatest share of random numbers that the slips of one key may explain."""

_LOG_2, _LOG_10 = math.log(2), math.log(10)
# How far a student's value may stray beyond its last figure, and how many stray that far. Most
# keep full precision, some go on from a result rounded to three figures, and a few do worse.
_STRAYS = ((0.0002, 0.65), (0.003, 0.28), (0.01, 0.07))
_SAME = 1e-4
_CLEARLY_LIKELIER = 1.5


class Candidate(NamedTuple):
    """What a slip comes to. `size` is the logarithm of its ratio to the key, without the sign."""

    size: float
    flips_sign: bool
    hint: Hint
    weight: float
    names: tuple[str, ...] = ()


class Typed(NamedTuple):
    """An answer, described as a Candidate is. `key` is the logarithm of the key in its unit."""

    size: float
    flips_sign: bool
    figures: int
    key: float

    def rounding(self, size: float, figures: int) -> float:
        """Half the last place of a value of this size, as a share of it."""
        mantissa = 10 ** ((size + self.key) / _LOG_10 % 1)
        return float(0.5 * 10.0 ** (1 - figures) / mantissa)


def best_match(typed: Typed, candidates: Iterable[Candidate], tolerance: float) -> Candidate | None:
    """The slip that explains the answer, if one does and no different one does nearly as well.

    Slips within the relative `tolerance` of the key are passed over: they would be marked right.
    """
    own = [
        each
        for each in candidates
        if each.flips_sign == typed.flips_sign and (each.flips_sign or abs(each.size) > tolerance)
    ]
    widest = 0.5 * 10.0 ** (1 - min(max(typed.figures, 2), 6)) + _STRAYS[-1][0]
    if not any(abs(each.size - typed.size) <= widest for each in own):
        return None
    merged = _merged(own)
    if typed.figures >= 3:
        return _match(typed, merged, min(typed.figures, 6), CHANCE)
    # 2.5 may be 2.50 with its zero left off, or anything from 2.45 to 2.55.
    return _match(typed, merged, 3, CHANCE / 2) or _match(typed, merged, 2, CHANCE / 2)


def _merged(candidates: list[Candidate]) -> list[Candidate]:
    """Slips that give one value are one slip, told in the way that is commonest.

    Many changes make a term negligible, and so come to nearly the same as leaving it out.
    """
    merged: list[Candidate] = []
    extra = 0.0
    for each in sorted(candidates, key=lambda each: each.size):
        if not merged or each.size - merged[-1].size > _SAME:
            merged.append(each)
            extra = 0.0
            continue
        heaviest = merged[-1].weight - extra
        extra += min(each.weight, heaviest) / 4
        best = each if each.weight > heaviest else merged[-1]
        merged[-1] = best._replace(weight=max(each.weight, heaviest) + extra)
    return merged


def _densities(size: float) -> tuple[float, float, float]:
    """Of guesses at this size: those within a factor of 2, of 10, and of a million."""
    reach = abs(size)
    return (
        (0.5 if reach > _LOG_2 - 0.01 else 1) * math.exp(size) / 1.5
        if reach < _LOG_2 + 0.01
        else 0,
        (0.5 if reach > _LOG_10 - 0.01 else 1) / (2 * _LOG_10) if reach < _LOG_10 + 0.01 else 0,
        1 / (12 * _LOG_10) if reach < 6 * _LOG_10 else 0,
    )


def _match(
    typed: Typed, candidates: Sequence[Candidate], figures: int, chance: float
) -> Candidate | None:
    windows = []
    for index, each in enumerate(candidates):
        rounding, inner = typed.rounding(each.size, figures), 0.0
        for stray, share in _STRAYS:
            outer = rounding + stray
            windows.append((each.weight * share / (outer - inner), index, inner, outer))
            inner = outer
    windows.sort(reverse=True)
    near = middle = far = 0.0
    found: list[tuple[float, Candidate]] = []
    for likelihood, index, inner, outer in windows:
        if found and likelihood * _CLEARLY_LIKELIER < found[0][0]:
            break
        each, width = candidates[index], 2 * (outer - inner)
        a, b, c = (density * width for density in _densities(each.size))
        affordable = max(near + a, middle + b, far + c) <= chance
        if affordable:
            near, middle, far = near + a, middle + b, far + c
        if (affordable or found) and inner <= abs(each.size - typed.size) <= outer:
            found.append((likelihood, each))
    if len({each.hint.diagnosis for _, each in found}) != 1:
        return None
    best = found[0][1]
    return best if all(each.names == best.names for _, each in found) else best._replace(names=())
