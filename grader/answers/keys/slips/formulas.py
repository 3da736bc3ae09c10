"""The slip that turns a key into a student's formula or equation, found from their values."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, partial
from itertools import islice, product

from grader.answers.expressions.evaluation.sampling import is_moderate, point
from grader.answers.expressions.nodes import Equation, Node
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import free_names
from grader.answers.expressions.vectors import components
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.slips.catalogue import Catalogue, Operand, Slip, Working
from grader.answers.keys.slips.floats import Curve, Program

Point = dict[str, float]

# Floats are accurate only where no symbol is huge or tiny.
_POINTS = [index for index in range(72) if is_moderate(index)]
_AGREEMENTS = 3
"""At how many points a slip must give the answer."""
_CLOSE = 1e-8
_SECANT_STEPS = 20
_MAX_SEARCHES = 12


class SymbolicSlips:
    """Nothing is prepared until a wrong answer needs it."""

    def __init__(self, key: Node, symbols: Mapping[str, Symbol]) -> None:
        self._key, self._symbols = key, symbols
        self._rows: dict[int, list[float]] = {}

    @cached_property
    def _catalogue(self) -> Catalogue:
        operands = {name: Operand(symbol.dimension) for name, symbol in self._symbols.items()}
        return Catalogue(Working(self._key, operands))

    @cached_property
    def _points(self) -> list[Point]:
        points = (point(self._symbols, index) for index in _POINTS)
        return [{name: float(value) for name, value in each.items()} for each in points]

    def explain(self, answer: Node) -> Hint | None:
        """Slips that all fit are one change told in different ways, so the commonest is named."""
        program = Program()
        places = [program.add(part) for part in components(answer)]
        if type(answer) is Equation:
            fits = self._with_solutions_of(program, places[0], sorted(free_names(answer)))
        else:
            fits = self._with_values_of(program, places)
        if not fits:
            return None
        best = max(fits, key=lambda slip: slip.weight)
        if best.hint is diagnoses.WRONG_VALUE:  # No value is put into a formula.
            return diagnoses.WRONG_DEPENDENCE.about(*best.names)
        return best.hint.about(*best.names)

    def _with_values_of(self, program: Program, places: Sequence[int]) -> Sequence[Slip]:
        fits, agreements = self._catalogue.slips, 0
        for index, at in enumerate(self._points):
            values = program.run(at)
            if not all(math.isfinite(values[place]) for place in places):
                continue
            if (row := self._rows.get(index)) is None:
                row = self._rows[index] = self._catalogue.run(at)
            for axis, place in enumerate(places):
                value, margin = values[place], _CLOSE * abs(values[place])
                fits = [slip for slip in fits if abs(row[slip.places[axis]] - value) <= margin]
            agreements += 1
            if not fits or agreements == _AGREEMENTS:
                return fits
        return ()

    def _with_solutions_of(self, program: Program, place: int, names: list[str]) -> Sequence[Slip]:
        """The changed equations that hold where the student's does, however it is arranged."""
        catalogue = self._catalogue
        fits, agreements = catalogue.slips, 0
        for at in self._solutions(program, place, names) if fits else ():
            row = catalogue.run(at)
            # The key's own residual there shows how small counts as zero.
            if not (margin := _CLOSE * abs(row[catalogue.key[0]])) > 1e-14:
                continue
            fits = [slip for slip in fits if abs(row[slip.places[0]]) <= margin]
            agreements += 1
            if not fits or agreements == _AGREEMENTS:
                return fits
        return ()

    def _solutions(self, program: Program, place: int, names: list[str]) -> Iterator[Point]:
        # A symbol that may have either sign, such as an acceleration, most often has a solution.
        names = sorted(names, key=lambda name: self._symbols[name].domain != "real")[:3]
        for at, name in islice(product(self._points, names), _MAX_SEARCHES):
            x = _secant(partial(program.along, place, at, name), at[name])
            if abs(x) > 1e-6 * abs(at[name]):  # At zero, too many equations hold.
                yield {**at, name: x}


def _secant(curve: Curve, start: float) -> float:
    """A zero of the curve near a starting point, or nan."""
    a, b = start, start * 1.1
    fa = first = curve(a)
    for _ in range(_SECANT_STEPS):
        fb = curve(b)
        if abs(fb) <= 1e-13 * abs(first):
            return b
        if not math.isfinite(fb) or fa == fb:
            break
        a, b, fa = b, b - fb * (b - a) / (fb - fa), fb
    return math.nan
