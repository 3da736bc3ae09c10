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

CHANCE = 0.036
"""The greatest share of random numbers that the slips of one key may explain.

It holds for each of three bands: within a factor of 2 of the key, within 10, and beyond.
"""

_LOG_2, _LOG_10 = math.log(2), math.log(10)
# How far a student's value may stray beyond its last figure, and how many stray that far. Most
# keep full precision, some go on from a result rounded to three figures, and a few do worse.
_STRAYS = ((0.0002, 0.65), (0.003, 0.28), (0.01, 0.07))
_SAME = 1e-4
_MAX_FIGURES = 6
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


class _Band(NamedTuple):
    """The answers that are off by between two factors, either way. Both are logarithms."""

    low: float
    high: float

    def density(self, size: float) -> float:
        """Of the guesses in the band, for each unit of size."""
        if not self.low:
            return math.exp(size) / 1.5  # They are even between half the key and twice it.
        return 0.5 / (min(self.high, 6 * _LOG_10) - self.low)


_BANDS = _Band(0, _LOG_2), _Band(_LOG_2, _LOG_10), _Band(_LOG_10, math.inf)


def best_match(typed: Typed, candidates: Iterable[Candidate], tolerance: float) -> Candidate | None:
    """The slip that explains the answer, if one does and no different one does nearly as well.

    Slips within the relative `tolerance` of the key are passed over: they would be marked right.
    """
    band = next(band for band in _BANDS if abs(typed.size) < band.high)
    widest = 0.5 * 10.0 ** (1 - min(max(typed.figures, 2), _MAX_FIGURES)) + _STRAYS[-1][0]
    low, high = max(band.low - widest, -1 if typed.flips_sign else tolerance), band.high + widest
    own = [c for c in candidates if c.flips_sign == typed.flips_sign and low < abs(c.size) < high]
    if not any(abs(each.size - typed.size) <= widest for each in own):
        return None
    own = _merged(own)
    if typed.figures >= 3:
        return _match(typed, own, band, min(typed.figures, _MAX_FIGURES), CHANCE)
    # 2.5 may be 2.50 with its zero left off, or anything from 2.45 to 2.55.
    return _match(typed, own, band, 3, CHANCE / 3) or _match(typed, own, band, 2, CHANCE / 2)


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


def _match(
    typed: Typed, candidates: Sequence[Candidate], band: _Band, figures: int, chance: float
) -> Candidate | None:
    """Each slip has a narrow window and two wider rings, each with a likelihood for its width."""
    rings, fits = [], []
    for each in candidates:
        rounding, inner = typed.rounding(each.size, figures), 0.0
        miss = abs(each.size - typed.size)
        # A window at the edge of the band has one of its two sides in it.
        sides = 2 if band.low + rounding < abs(each.size) < band.high - rounding else 1
        density = sides * band.density(each.size)
        for stray, share in _STRAYS:
            outer = rounding + stray
            likelihood = each.weight * share / (outer - inner)
            rings.append((likelihood, density * (outer - inner)))
            if inner <= miss < outer:
                fits.append((likelihood, each))
            inner = outer
    if not fits:
        return None
    highest, best = max(fits, key=lambda fit: fit[0])
    if sum(caught for likelihood, caught in rings if likelihood >= highest) > chance:
        return None
    rivals = [each for likelihood, each in fits if likelihood * _CLEARLY_LIKELIER >= highest]
    if any(each.hint.diagnosis != best.hint.diagnosis for each in rivals):
        return None
    return best if all(each.names == best.names for each in rivals) else best._replace(names=())
