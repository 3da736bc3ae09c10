"""The expressions of a figure or a sketch, as floats in SI for one student."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction

import numpy as np

from grader.answers import (
    DIMENSIONLESS,
    Dimension,
    ExpressionError,
    Quantity,
    Symbol,
    name_latex,
    read_unit,
)
from grader.answers.sketches.sampling import Array
from grader.answers.units.dimensions import LENGTH
from grader.problems.figures import FigureError
from grader.problems.scope import Scope


@contextmanager
def _reading(text: str) -> Iterator[None]:
    try:
        yield
    except ExpressionError as error:
        raise FigureError(f"in '{text}': {error}") from error


def _float(value: Fraction, text: str) -> float:
    if abs(value.numerator.bit_length() - value.denominator.bit_length()) > 500:
        raise FigureError(f"'{text}' is too {'large' if abs(value) > 1 else 'small'} to draw")
    return float(value)


class Values:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def evaluate(self, text: str) -> Quantity:
        return self.scope.evaluate(self.scope.problem.read(text))

    def pure(self, text: str) -> float:
        """A pure number, or an angle in radians."""
        return Scale.pure(self).number(text)

    def positive(self, *texts: str) -> list[float]:
        """Positive numbers of one dimension."""
        scale = Scale(self)
        numbers = [scale.number(text) for text in texts]
        for text, number in zip(texts, numbers, strict=True):
            if number <= 0:
                raise FigureError(f"'{text}' is {number:.4g}, but must be positive")
        return numbers

    def symbol(self, name: str) -> str:
        with _reading(name):
            return f"${name_latex(name)}$"


class Scale:
    """Numbers that are drawn against one another, and so must share a dimension."""

    def __init__(self, values: Values, unit: str | None = None) -> None:
        self.values = values
        with _reading(unit or ""):
            self.unit = None if unit is None else read_unit("" if unit == "1" else unit)
        self.dimension = self.unit.dimension if self.unit else None
        self._reference = f"the unit '{unit}'"

    @staticmethod
    def pure(values: Values) -> Scale:
        scale = Scale(values)
        scale.dimension, scale._reference = DIMENSIONLESS, "what belongs there"
        return scale

    def number(self, text: str) -> float:
        value = self._read(text).value
        if isinstance(value, tuple):
            raise FigureError(f"'{text}' is a vector, where a number is needed")
        return _float(value, text)

    def position(self, given: str | tuple[str, str]) -> complex:
        if isinstance(given, tuple):
            return complex(self.number(given[0]), self.number(given[1]))
        value = self._read(given).value
        if not isinstance(value, tuple):
            raise FigureError(f"'{given}' is not a vector", "Write a vector's name, or [x, y].")
        return complex(_float(value[0], given), _float(value[1], given))

    def function(self, text: str, variable: str, argument: Scale) -> Callable[[Array], Array]:
        """The expression as a function of the variable, with nan wherever it is not finite."""
        values, scope = self.values, self.values.scope
        with _reading(text):
            expression = scope.prepare(scope.problem.read(text, (variable,)), (variable,))
            known = {name: values.evaluate(name) for name in expression.names - {variable}}
            if expression.is_vector or any(value.is_vector for value in known.values()):
                raise FigureError(
                    f"'{text}' uses a vector", "Name the number that you need under 'let'."
                )
            symbols = {name: Symbol(value.dimension, "real") for name, value in known.items()}

            def check_dimension(dimension: Dimension) -> None:
                variables = symbols | {variable: Symbol(dimension, "real")}
                self._match(expression.dimension(variables), text)

            if argument.dimension is not None:
                check_dimension(argument.dimension)
            else:  # no range gives the variable a dimension, so try a pure number, then a length
                try:
                    check_dimension(DIMENSIONLESS)
                except (ExpressionError, FigureError):
                    check_dimension(LENGTH)
            function = expression.function((variable, *known))
        fixed = [_float(value.components[0], name) for name, value in known.items()]

        def sampled(xs: Array) -> Array:
            with _reading(text):
                ys = function(xs, *fixed) + np.zeros_like(xs)
            return np.where(np.isfinite(ys), ys, math.nan)

        return sampled

    def _read(self, text: str) -> Quantity:
        with _reading(text):
            quantity = self.values.evaluate(text)
        if any(quantity.components):
            self._match(quantity.dimension, text)
        return quantity

    def _match(self, dimension: Dimension | None, text: str) -> None:
        if self.dimension is None:
            self.dimension, self._reference = dimension, f"'{text}'"
        elif dimension is not None and dimension != self.dimension:
            raise FigureError(
                f"'{text}' is {dimension.describe()}, but {self._reference} is "
                f"{self.dimension.describe()}",
                "Correct the expression. A number takes a unit like this: 5*unit(km).",
            )
