"""The letters that usually name a quantity, to notice a left side that is another quantity."""

from __future__ import annotations

import re
from collections.abc import Mapping

from grader.answers.units.dimensions import LENGTH, MASS, TIME, Dimension

_SPEED = LENGTH / TIME
_ENERGY = MASS * _SPEED**2
_VOLTAGE = _ENERGY / TIME / Dimension(current=1)
_USUAL = {
    LENGTH: "rR",
    MASS: "mM",
    TIME: "tT",
    _SPEED: "v",
    _SPEED / TIME: "a",
    MASS * _SPEED: "p",
    _ENERGY / LENGTH: "F",
    _ENERGY: "EU",
    _ENERGY / TIME: "P",
    _ENERGY * TIME: "L",
    _VOLTAGE: "V",
}
# Only these mean the same in nearly any question.
_SURE = {"m": MASS, "M": MASS, "r": LENGTH, "R": LENGTH, "t": TIME, "v": _SPEED, "c": _SPEED}
_FACTOR = r"[dΔ]?([A-Za-z])(_?\d|_\w+)?(?:\^([23]))?"
# Letters run together are a product only after m: vr may be v with a subscript.
_PAIR = rf"{_FACTOR}( ?[*×·/] ?|(?<=^m) ?(?=[va])){_FACTOR}"


def is_usual(letter: str, dimension: Dimension) -> bool:
    return letter in set(_USUAL.get(dimension, ""))


def is_another_quantity(left: str, asked: Dimension, known: Mapping[str, Dimension | None]) -> bool:
    """Whether it is the asked quantity's letter times or over another, as `v/r` is for a speed.

    `known` holds the dimensions of the question's own symbols.
    """
    if not (pair := re.fullmatch(_PAIR, left.strip())):
        return False
    factors = pair.groups("")[:3], pair.groups("")[4:]
    first, second = (
        known.get(letter + subscript, asked if is_usual(letter, asked) else _SURE.get(letter))
        for letter, subscript, _ in factors
    )
    # A symbol of the question is not the student's name for the answer.
    is_named = any(is_usual(f[0], asked) and f[0] + f[1] not in known for f in factors)
    if first is None or second is None or not is_named:
        return False
    powers = [int(power or 1) for _, _, power in factors]
    return first ** powers[0] * second ** (-powers[1] if "/" in pair[4] else powers[1]) != asked
