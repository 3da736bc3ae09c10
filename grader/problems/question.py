"""One part of one variant: its key, ready to print and to judge with."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from string import ascii_uppercase
from typing import TYPE_CHECKING

from grader.answers import (
    ChoiceKey,
    EquationKey,
    Expression,
    ExpressionError,
    FormulaKey,
    Quantity,
    QuantityKey,
    Symbol,
    Unit,
    Written,
    read_written,
    write_quantity,
)
from grader.answers.notation.numerals import DecimalMark
from grader.errors import InputError
from grader.problems.syntax.fields import read_share

if TYPE_CHECKING:
    from grader.problems.problem import Part
    from grader.problems.variant import Variant

Key = QuantityKey | FormulaKey | EquationKey | ChoiceKey
Answer = Quantity | Expression | frozenset[int]

PRINTED_FIGURES = 4
# A student's formula may go through SymPy, which only short input keeps quick.
MAX_FORMULA_LENGTH = 200
_NEARBY = Fraction(1, 100)


@dataclass(frozen=True)
class Shown:
    """A value as a sheet prints it and as a student types it. Words have no LaTeX."""

    latex: str | None
    text: str


@lru_cache(maxsize=256)
def read_tolerance(text: str) -> Fraction | Quantity:
    """A relative tolerance (2%, 0.02) or an absolute one (0.5 deg, ±0.01)."""
    bare = re.sub(r"^(±|\+/?-)\s*", "", text)
    if bare.endswith("%") or re.fullmatch(r"[\d.]+(e-?\d+)?", text):
        if re.fullmatch(r"\d*\.?\d+", text) and Fraction(text) >= Fraction(1, 10):
            raise ValueError(
                f"A tolerance of {text} can be read in more than one way. Write {text}% for a "
                f"share of the key, or ±{text} for a margin in the part's unit."
            )
        share = read_share(bare)
        if share > Fraction(1, 2):
            raise ValueError(f"A relative tolerance of {text} passes anything. Write it like 2%.")
        return share
    margin = read_written(bare).quantity
    if not isinstance(margin.value, Fraction) or margin.value < 0:
        raise ValueError("A tolerance is a number above zero. Write it like 2% or 0.5 deg.")
    return margin


def write_value(value: Quantity, unit: Unit) -> Written:
    """Four figures, except that a pure number such as 2 or 0.5 needs no padding."""
    if not unit.text:
        for figures in range(1, PRINTED_FIGURES):
            written = write_quantity(value, unit, figures)
            if written.quantity == value and "e" not in written.text:
                return written
    return write_quantity(value, unit, PRINTED_FIGURES)


@lru_cache(maxsize=1024)
def formula_key(
    expression: Expression,
    symbols: tuple[tuple[str, Symbol], ...],
    exact: bool,
    decimal: DecimalMark = "point",
) -> FormulaKey | EquationKey:
    """A prepared key, which a whole class usually shares."""
    kind = EquationKey if expression.is_equation else FormulaKey
    return kind(expression, dict(symbols), exact=exact, decimal=decimal)


class Question:
    """A part with one student's numbers. A faulty key raises InputError when it is first used."""

    def __init__(self, variant: Variant, part: Part) -> None:
        self.variant = variant
        self.part = part
        self.scope = variant.scope
        self.several = part.spec.several
        self.figures = part.spec.figures
        self.order = tuple(variant.orders.get(part.name, range(len(part.spec.choice or ()))))
        self.options = tuple(part.spec.choice[i].text for i in self.order if part.spec.choice)
        self._keys: dict[DecimalMark, Key] = {}
        self._path = (*part.path, part.spec.key)

    @cached_property
    def unit(self) -> Unit | None:
        if self.part.spec.value is None:
            return None
        with self.scope.at((*self.part.path, "unit")):
            return self.scope.unit(self.part.spec.unit)

    @cached_property
    def value(self) -> Quantity | None:
        if self.unit is None:
            return None
        value = self.scope.value(self.part.name)
        if value.dimension != self.unit.dimension:
            asked = f"which {self.unit.text} does not measure" if self.unit.text else "with no unit"
            si = value.dimension.si_unit()
            raise self.part.problem.error(
                self._path,
                f"The key of part {self.part.name} is {value.dimension.describe()}, {asked}.",
                f"Correct the key, or write `unit: {si}`."
                if si
                else f"Drop `unit`, or give the key one, as in 2*unit({self.unit.text}).",
            )
        return value

    @cached_property
    def expression(self) -> Expression | None:
        """The key of a formula or equation part."""
        if self.part.spec.key not in ("formula", "equation"):
            return None
        formula = self.scope.formula(self.part.name)
        with self.scope.at(self._path):
            return formula and self._in_terms(formula)

    @cached_property
    def correct(self) -> frozenset[int]:
        """The right options, by their place on this student's sheet."""
        options = self.part.spec.choice
        if options is None:
            return frozenset()
        problem = self.part.problem
        right = {i for i, option in enumerate(options) if option.right.lower() in ("true", "yes")}
        for index, text in problem.conditions(self.part).items():
            with self.scope.at((*self._path, index, "right")):
                if self.scope.holds(problem.read(text)):
                    right.add(index)
        if not right or (len(right) > 1 and not self.several):
            givens = f" (With {self.scope.summary}.)" if self.scope.givens else ""
            raise problem.error(
                self._path,
                f"Part {self.part.name} has {len(right)} right options.{givens}",
                "Mark just one with `right:`, or write `several: true` to allow more than one.",
            )
        return frozenset(self.order.index(index) for index in right)

    @property
    def expected(self) -> Answer:
        """The key, in the form in which a student's answer is read."""
        return self.value or self.expression or self.correct

    @cached_property
    def rtol(self) -> Fraction:
        tolerance = read_tolerance(self.part.spec.tolerance)
        return tolerance if isinstance(tolerance, Fraction) else Fraction(0)

    @cached_property
    def atol(self) -> Fraction | None:
        margin = read_tolerance(self.part.spec.tolerance)
        if isinstance(margin, Fraction) or self.unit is None or isinstance(margin.value, tuple):
            return None
        if not read_written(self.part.spec.tolerance.lstrip("±+/- ")).unit.text:
            return margin.value * self.unit.factor
        if margin.dimension != self.unit.dimension:
            raise self.part.problem.error(
                (*self.part.path, "tolerance"),
                f"The tolerance is {margin.dimension.describe()}, and the key is not.",
                "Give it in the key's unit, or as a percentage.",
            )
        return margin.value

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        """The symbols that an answer may use, in the order the problem declares them."""
        if self.expression is None:
            return ()
        problem = self.part.problem
        allowed = set(self.expression.names)
        if self.part.spec.in_terms_of is not None:
            allowed |= self._terms
        else:
            allowed |= {*problem.spec.constants, *problem.free_symbols}
            allowed |= set(filter(self._is_symbol, problem.introduced))
            for mistake in map(self.mistake, range(len(self.part.mistakes))):
                allowed |= mistake.names if isinstance(mistake, Expression) else set()
        return tuple(name for name in problem.names if name in allowed)

    def mistake(self, index: int) -> Quantity | Expression:
        """What one of the part's listed mistakes comes to."""
        mistake = self.part.mistakes[index]
        with self.scope.at((*self.part.path, "mistakes", index, mistake.key)):
            if mistake.value:
                return self.scope.measure(mistake.value, self.part.spec.unit)
            expression = self.part.problem.read(getattr(mistake, mistake.key))
            return self._in_terms(self.scope.prepare(expression))

    @cached_property
    def answer(self) -> Shown:
        """The key as the solution prints it and as a student would type it."""
        if self.expression is not None:
            return Shown(self.expression.latex, self.expression.text)
        if self.value is None or self.unit is None:
            return Shown(None, ", ".join(ascii_uppercase[index] for index in sorted(self.correct)))
        if self.figures:
            written = write_quantity(self.value, self.unit, self.figures)
            return Shown(written.latex, written.text)
        written = write_value(self.value, self.unit)
        # A tight tolerance needs more figures.
        for figures in range(PRINTED_FIGURES + 1, 16):
            if accepts(self.key(), written.quantity):
                break
            written = write_quantity(self.value, self.unit, figures)
        return Shown(written.latex, written.text)

    def key(self, decimal: DecimalMark = "point") -> Key:
        if decimal not in self._keys:
            self._keys[decimal] = self.key_for(self.expected, decimal)
        return self._keys[decimal]

    def key_for(self, answer: Answer, decimal: DecimalMark = "point") -> Key:
        """A key that takes this answer as right, under the part's own rules."""
        with self.scope.at(self._path):
            if isinstance(answer, frozenset):
                options = [self.variant.plain(option) for option in self.options]
                return ChoiceKey(options, answer, several=self.several)
            if isinstance(answer, Expression):
                names = sorted({*self.symbols, *answer.names})
                symbols = tuple((name, self.scope.symbol(name)) for name in names)
                return formula_key(answer, symbols, self.part.spec.exact, decimal)
            return QuantityKey(
                answer,
                self.scope.unit(self.part.spec.unit),
                rtol=self.rtol,
                atol=self.atol,
                figures=self.figures,
                decimal=decimal,
                givens=self.variant.written,
            )

    def same_answer(self, one: str, other: str, decimal: DecimalMark = "point") -> bool:
        """Whether two typed answers have the same value, to the figures typed.

        The right answer plays no part in it. An added or corrected unit makes a new answer, and
        so does another number of figures.
        """
        if one.strip() == other.strip():
            return True
        key = self.key(decimal)
        if isinstance(key, QuantityKey):
            return key.same_answer(one, other)
        first, second = (key.judge(text, hints=False).value for text in (one, other))
        if first is None or second is None or first == second or isinstance(key, ChoiceKey):
            return first is not None and bool(first == second)
        if max(len(first.text), len(second.text)) > MAX_FORMULA_LENGTH:
            return False
        try:
            return type(key)(first, key.symbols, exact=True).accepts(second)
        except ExpressionError:  # the first is defined nowhere
            return False

    def equals_written_out(self, answer: Expression, *, nearby: bool = False) -> bool:
        """Whether the answer is the key once results are written out in the givens.

        The key's `a` may be (r_p + r_a)/2. With `nearby`, only values close to this student's
        count: |r_a - r_p| is r_a - r_p where r_a is the greater.
        """
        scope = self.scope
        if self.expression is None or (nearby and self.expression.is_equation):
            return False  # an equation would have no solutions so near the givens
        try:
            key, typed = scope.expand(self.expression), scope.expand(answer)
            symbols = {name: scope.symbol(name) for name in sorted(key.names | typed.names)}
            if nearby:
                near = tuple((name, self._near(name, symbol)) for name, symbol in symbols.items())
                return formula_key.__wrapped__(key, near, True).accepts(typed)
            return (key, typed) != (self.expression, answer) and formula_key(
                key, tuple(symbols.items()), self.part.spec.exact
            ).accepts(typed)
        except (ExpressionError, InputError):
            return False

    def _near(self, name: str, symbol: Symbol) -> Symbol:
        declared = self.part.problem.spec.symbols.get(name)
        signed = symbol.domain in ("positive", "negative")
        if (declared and declared.domain) or not signed or not self.scope.has_value(name):
            return symbol
        value = self.scope.value(name).value
        if not isinstance(value, Fraction) or not value:
            return symbol
        margin = abs(value) * _NEARBY
        return Symbol(symbol.dimension, (value - margin, value + margin))

    @cached_property
    def _terms(self) -> frozenset[str]:
        names = self.part.spec.in_terms_of or ()
        return frozenset(filter(None, map(self.part.problem.declared, names)))

    def _in_terms(self, expression: Expression) -> Expression:
        if self.part.spec.in_terms_of is None:
            return expression
        expression = self.scope.expand(expression, self._terms)
        for name in sorted(expression.names - self._terms):
            raise ExpressionError(f"This needs {name}, which `in_terms_of` leaves out.")
        return expression

    def _is_symbol(self, name: str) -> bool:
        scope = self.scope
        return (
            self.part.name not in self.part.problem.depends_on(name)
            and scope.has_value(name)
            and scope.formula(name) is None
            and isinstance(scope.value(name).value, Fraction)
            # A name for the very thing that is asked would be an answer with no work in it.
            and not (
                name in self.part.problem.definitions
                and self.equals_written_out(self.part.problem.read(name))
            )
        )


def accepts(key: Key, answer: Answer) -> bool:
    """Whether an answer that has already been read matches the key."""
    if isinstance(key, QuantityKey):
        return isinstance(answer, Quantity) and key.accepts(answer)
    if isinstance(key, ChoiceKey):
        return answer == key.correct
    return isinstance(answer, Expression) and key.accepts(answer)
