"""Work out the value, or the formula, of each name in one variant."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache

from grader.answers import (
    DIMENSIONLESS,
    Expression,
    ExpressionError,
    Quantity,
    Symbol,
    Unit,
    Written,
    name_latex,
    read_unit,
    read_written,
    write_quantity,
)
from grader.answers.expressions.derivatives import with_derivatives, without_derivatives
from grader.answers.expressions.symbols import Domain
from grader.errors import InputError
from grader.problems.conventions import keys
from grader.problems.drawing import lot
from grader.problems.givens import UNIT_SLOT, draw_givens, fill_unit
from grader.problems.namespace import Namespace, is_in_unit
from grader.problems.schema import SymbolSpec
from grader.problems.syntax.fields import PLACEHOLDER, TRUTHS, KeyPath

MAX_DRAWS = 1000
PRINTED_FIGURES = 4


@dataclass(frozen=True)
class Shown:
    """A value as a sheet prints it and as a student types it. Words have no LaTeX."""

    latex: str | None
    text: str


class VariantError(InputError):
    """A fault of a problem that shows with some givens. `fault` is the cause without them."""

    fault: str


class Scope:
    """Names are worked out when first needed. `answers` stand in for the keys of those parts."""

    is_reworked = False
    """Whether it serves only to mark work that follows from a student's own answers."""

    def __init__(
        self,
        problem: Namespace,
        givens: Mapping[str, str],
        answers: Mapping[str, Quantity | Expression] | None = None,
    ) -> None:
        self.problem = problem
        self.givens = givens
        self._values: dict[str, Quantity] = {}
        self._formulas: dict[str, Expression | None] = {}
        self._symbols: dict[str, Symbol] = {}
        for name, answer in (answers or {}).items():
            if isinstance(answer, Quantity):
                self._values[name] = answer
            else:
                self._formulas[name] = answer

    @property
    def summary(self) -> str:
        return ", ".join(f"{name} = {text}" for name, text in self.givens.items())

    def error(self, path: KeyPath, fault: str, fix: str) -> VariantError:
        """A fault of this line, with the givens that show it."""
        givens = f" (With {self.summary}.)" if self.givens else ""
        error = VariantError(self.problem.place(*path), fault + givens, fix)
        error.fault = fault
        return error

    @contextmanager
    def at(self, path: KeyPath) -> Iterator[None]:
        """Report an expression that fails as a fault of this line."""
        try:
            yield
        except ExpressionError as error:
            fix = "Correct the expression, or rule such givens out with `require`."
            raise self.error(path, str(error), fix) from None

    def value(self, name: str) -> Quantity:
        if name not in self._values:
            self._values[name] = self._work_out(name)
        return self._values[name]

    def formula(self, name: str) -> Expression | None:
        """What is written out in place of this name, or None if it stays a symbol."""
        if name not in self._formulas:
            self._formulas[name] = self._write_out(name)
        return self._formulas[name]

    def has_value(self, name: str) -> bool:
        if name in self.problem.spec.constants:
            return True
        if given := self.problem.givens.get(name):
            if given.kind != "formula":
                return given.kind == "quantity"
        elif name not in self.problem.definitions:
            return False
        formula = self.formula(name)
        return formula is None or not (formula.is_equation or self._has_free_symbols(formula))

    def prepare(self, expression: Expression, extra: tuple[str, ...] = ()) -> Expression:
        """The expression with formulas written out and calculus done. `extra` names are free."""
        written = self.with_formulas(expression, extra)
        resolved = written.resolve(_Symbols(self, written.names - set(extra)))
        has_formulas = any(map(self.formula, expression.names.difference(extra)))
        return _tidied(resolved) if has_formulas else resolved

    def with_formulas(self, expression: Expression, extra: tuple[str, ...] = ()) -> Expression:
        formulas = {
            name: formula
            for name in expression.names
            if name not in extra and (formula := self.formula(name)) is not None
        }
        if formulas:
            expression = _substituted(expression, frozenset(formulas.items()))
        if functions := self.problem.functions.symbols:
            expression = Expression(without_derivatives(expression.tree, dict(functions)))
        return expression

    @cached_property
    def relations(self) -> tuple[Expression, ...]:
        """The equations that the text states, with formulas written out."""
        prepared = []
        for index, text in enumerate(self.problem.spec.relations):
            with self.at(("relations", index)):
                prepared.append(self.prepare(self.problem.read(text)))
        return tuple(prepared)

    def evaluate(self, expression: Expression) -> Quantity:
        expression = self.prepare(expression)
        return expression.evaluate({name: self.value(name) for name in expression.names})

    def with_values(self, values: Mapping[str, Quantity]) -> Scope:
        """The same givens, with these values in place of their names' own and no others."""
        return Scope(self.problem, self.givens, values)

    def working(self, expression: Expression, name: str) -> Expression:
        """What is evaluated for the key of `name`, or for a mistaken form of it."""
        return keys.working(self, expression, name)

    def work_out(self, expression: Expression, name: str) -> Quantity:
        working = self.working(expression, name)
        value = working.evaluate({used: self.value(used) for used in working.names})
        if working.names or any(value.components) or value.dimension != DIMENSIONLESS:
            return value
        # Calculus can leave a bare 0, which has lost its dimension.
        if (unit := keys.written_unit(self, name)).terms:
            return replace(value, dimension=unit.dimension)
        symbols = {used: self.variable(used) for used in self.problem.free_symbols}
        symbols |= {used: self.symbol(used) for used in filter(self.has_value, expression.names)}
        return replace(value, dimension=expression.dimension(symbols) or DIMENSIONLESS)

    def measure(self, text: str, name: str) -> Quantity:
        """The value of a text as the key of `name`. A bare 90 beside `unit: deg` is 90 degrees."""
        if is_in_unit(text, self.problem.definitions[name].unit):
            return _in_unit(read_written(text), self.unit_of(name))
        return self.work_out(self.problem.read(text), name)

    def holds(self, text: str) -> bool:
        """Whether an author's condition holds. It may also be just `true` or `false`."""
        if text.lower() in TRUTHS:
            return TRUTHS[text.lower()]
        condition = self.problem.read(text)
        if not condition.is_condition:
            raise ExpressionError(f"'{text}' is not true, false or a condition such as n > -3.")
        condition = self.prepare(condition)
        return condition.holds({name: self.value(name) for name in condition.names})

    def unit(self, text: str) -> Unit:
        return read_unit(fill_unit(text, self.givens), scales=True)

    def unit_of(self, name: str) -> Unit:
        """The unit of a given, a `let` or a part, which knows a difference from a temperature."""
        return keys.unit_of(self, name)

    def let_unit(self, name: str, value: Quantity) -> Unit:
        """The unit that a `let` prints in: its own, or else SI."""
        has_own = self.problem.spec.let[name].unit
        unit = self.unit_of(name) if has_own else self.unit(value.dimension.si_unit())
        if unit.dimension != value.dimension:
            raise ExpressionError(
                f"{name} is {value.dimension.describe()}, which {unit.text} does not measure."
            )
        return unit

    def symbol(self, name: str) -> Symbol:
        """The name as a symbol in formulas, with the dimension and sign of what it names."""
        if name not in self._symbols:
            self._symbols[name] = self._describe(name)
        return self._symbols[name]

    def variable(self, name: str) -> Symbol:
        """The name as `symbols` declares it, whatever value it may have."""
        if function := self.problem.derivatives.get(name):
            own = self.variable(function)
            family = {str(own.of): Symbol(self.variable(str(own.of)).dimension), function: own}
            derived = with_derivatives(family)[name]
            return replace(derived, domain=self._declared_domain(name) or "real")
        declared = self.problem.spec.symbols.get(name) or SymbolSpec()
        dimension = self.unit(declared.unit).dimension if declared.unit else None
        is_real = declared.vector or name in self.problem.arbitrary
        domain = self._declared_domain(name) or ("real" if is_real else "positive")
        return Symbol(dimension, domain, declared.of, declared.vector)

    def expand(self, expression: Expression, keep: frozenset[str] = frozenset()) -> Expression:
        """Write results out in terms of the givens, stopping at the names in `keep`."""
        let = self.problem.spec.let
        results = {
            name: self.expand(self.prepare(self.problem.read(definition.text)), keep)
            for name in expression.names - keep
            if (definition := self.problem.definitions.get(name))
            and not (name in let and let[name].figures)
            and not definition.is_bare_number
        }
        return expression.substitute(results) if results else expression

    def unmet_requirement(self) -> int | None:
        """The index of the first `require` that these givens fail."""
        problem = self.problem
        is_as_stored = not problem.spec.turns and keys.mentions_turns(problem)
        scope = _TurnsAsAngles(problem, self.givens) if is_as_stored else self
        for index, text in enumerate(problem.spec.require):
            with self.at(("require", index)):
                if not scope.holds(text):
                    return index
        return None

    @cached_property
    def values(self) -> Mapping[str, Quantity]:
        """Every name that has a number, in SI."""
        values = {}
        for name in filter(self.has_value, self.problem.names):
            definition = self.problem.definitions.get(name)
            with self.at(definition.path if definition else ("given",)):
                values[name] = self.value(name)
        return values

    @cached_property
    def written(self) -> tuple[Written, ...]:
        """The numeric givens as the sheet prints them."""
        givens = self.problem.givens
        return tuple(
            read_written(text)
            for name, text in self.givens.items()
            if givens[name].kind == "quantity" and name in self.problem.printed
        )

    def shown(self, name: str) -> Shown:
        """What {{ name }} prints, for any name but a part's."""
        problem = self.problem
        if name in problem.free_symbols:
            return Shown(name_latex(name), name)
        given = problem.givens.get(name)
        if given and given.kind == "words":
            return Shown(None, self.givens[name])
        if given and given.kind == "quantity":
            written = read_written(self.givens[name])
        elif name in problem.spec.constants:
            written = read_written(problem.constants[name])
        elif (formula := self.formula(name)) is not None:
            return Shown(formula.latex, formula.text)
        else:
            with self.at(("let", name)):
                value, figures = self.value(name), problem.spec.let[name].figures
                unit = self.let_unit(name, value)
            written = write_quantity(value, unit, figures) if figures else write_value(value, unit)
        return Shown(written.latex, written.text)

    def plain(self, prose: str) -> str:
        """An option or a hint as plain text: values filled in, and no marks of emphasis or math."""
        return PLACEHOLDER.sub(
            lambda m: self.shown(name).text if (name := self.problem.declared(m[1])) else m[1],
            re.sub(r"[$*`]", "", prose),
        )

    def _has_free_symbols(self, expression: Expression) -> bool:
        return not expression.names.isdisjoint(self.problem.free_symbols)

    def _write_out(self, name: str) -> Expression | None:
        if given := self.problem.givens.get(name):
            with self.at(given.path):
                if given.kind == "formula":
                    return self.prepare(self.problem.read(self.givens[name]))
                return self._inline(name) if given.inline else None
        definition = self.problem.definitions.get(name)
        if definition is None:
            return None
        is_value = definition.role == "value"
        if is_value and (name in self.problem.spec.parts or not self.problem.free_symbols):
            return None
        with self.at(definition.path):
            expression = self.prepare(self.problem.read(definition.text))
        return None if is_value and not self._has_free_symbols(expression) else expression

    def _inline(self, name: str) -> Expression:
        quantity = self.value(name)
        if quantity.dimension != DIMENSIONLESS or not isinstance(quantity.value, Fraction):
            raise ExpressionError(f"Only a pure number can be inline, and {name} is not one.")
        return Expression.number(quantity.value)

    def _work_out(self, name: str) -> Quantity:
        if name in self.problem.spec.constants:
            return read_written(self.problem.constants[name]).quantity
        if (given := self.problem.givens.get(name)) and given.kind == "quantity":
            with self.at(given.path):
                written = read_written(self.givens[name])
            if written.unit.zero and self.unit_of(name).is_difference:
                degrees = written.quantity.components[0] - written.unit.zero
                return replace(written.quantity, value=degrees)
            return written.quantity
        if (formula := self.formula(name)) is not None:
            return self.evaluate(formula)
        definition = self.problem.definitions.get(name)
        if definition is None:
            raise ExpressionError(
                f"{name} has no value here. To put one in, write at(expression, {name}, value)."
            )
        with self.at(definition.path):
            value = self.measure(definition.text, name)
            if (let := self.problem.spec.let.get(name)) and (let.unit or let.figures):
                unit = self.let_unit(name, value)
                if let.figures:
                    return write_quantity(value, unit, let.figures).quantity
        return value

    def _declared_domain(self, name: str) -> Domain | None:
        declared = self.problem.spec.symbols.get(name)
        if declared is None:
            return None
        if not isinstance(declared.domain, tuple):
            return declared.domain
        low, high = (Fraction(Decimal(end)) for end in declared.domain)
        unit = self.unit(declared.unit or "")
        return (low * unit.factor + unit.zero, high * unit.factor + unit.zero)

    def _describe(self, name: str) -> Symbol:
        if name in self.problem.free_symbols:
            return self.variable(name)
        if (formula := self.formula(name)) is not None and self._has_free_symbols(formula):
            symbols = {used: self.symbol(used) for used in formula.names}
            is_negated = formula.text.startswith("-")
            return Symbol(formula.dimension(symbols), "real" if is_negated else "positive")
        quantity = self.value(name)
        if not isinstance(quantity.value, Fraction):
            raise ExpressionError(
                f"{name} is a vector, and a formula's symbols are scalars. Use its components."
            )
        given = self.problem.givens.get(name)
        span = (given and given.span(self.givens)) or (quantity.value, quantity.value)
        pure = quantity.dimension == DIMENSIONLESS
        # The dimension of a unit such as N/m^n is unknown for as long as n stays a symbol.
        floating = given is not None and any(
            self.problem.givens[used].kind == "quantity" and not self.problem.givens[used].inline
            for slot in UNIT_SLOT.findall(given.unit)
            for used in self.problem.read(slot).names
        )
        return Symbol(
            None if floating else quantity.dimension,
            self._declared_domain(name)
            or _domain(min(span[0], quantity.value), max(span[1], quantity.value), pure),
        )


class _TurnsAsAngles(Scope):
    """Stored problems were drawn with every turn an angle, and must keep their draws."""

    def working(self, expression: Expression, name: str) -> Expression:
        return self.prepare(expression)


def draw_scope(problem: Namespace, seed: str, student: str, kept: Mapping[str, str]) -> Scope:
    """Keep these givens, and draw the others until they meet `require`."""
    givens = list(problem.givens.values())
    varies = any(given.count > 1 and given.name not in kept for given in givens)
    for attempt in range(MAX_DRAWS if varies else 1):
        lots = {name: lot(seed, student, problem.id, name, attempt) for name in problem.spec.given}
        scope = Scope(problem, draw_givens(givens, lots.__getitem__, kept, problem.place))
        unmet = scope.unmet_requirement()
        if unmet is None:
            return scope
    tried = f"in {MAX_DRAWS} draws" if varies else f"by {scope.summary}"
    raise problem.error(
        ("require", unmet or 0),
        f"The requirement {problem.spec.require[unmet or 0]} was not met {tried}.",
        "Loosen it, or change the givens."
        + " If it counts turns, say so under `turns`." * keys.mentions_turns(problem),
    )


def write_value(value: Quantity, unit: Unit) -> Written:
    """Four figures, except that a pure number such as 2 or 0.5 needs no padding."""
    if not unit.text:
        for figures in range(1, PRINTED_FIGURES):
            written = write_quantity(value, unit, figures)
            if written.quantity == value and "e" not in written.text:
                return written
    return write_quantity(value, unit, PRINTED_FIGURES)


def _in_unit(numbers: Written, unit: Unit) -> Quantity:
    values = tuple(number * unit.factor + unit.zero for number in numbers.quantity.components)
    return Quantity(values if numbers.quantity.is_vector else values[0], unit.dimension)


def _domain(low: Fraction, high: Fraction, pure: bool) -> Domain:
    if pure and low < high:
        return (low, high)
    if pure and 0 < low < 1:  # such as an eccentricity, which is below 1 in any variant
        return (Fraction(0), Fraction(1))
    if low >= 0 and high > 0:
        return "positive"
    return "negative" if high <= 0 and low < 0 else "real"


# Cached, because the variants of a class nearly always share their formulas.
@lru_cache(maxsize=4096)
def _substituted(expression: Expression, formulas: frozenset[tuple[str, Expression]]) -> Expression:
    # The result may serve any caller, so it is a plain Expression whatever was passed.
    return Expression(expression.substitute(dict(formulas)).tree)


_tidied = lru_cache(maxsize=4096)(Expression.tidy)


class _Symbols(Mapping[str, Symbol]):
    """A scope's symbols, worked out only as calculus asks for them."""

    def __init__(self, scope: Scope, free: frozenset[str]) -> None:
        self._scope = scope
        self._free = free

    def __getitem__(self, name: str) -> Symbol:
        # In a part r0 with the key solve(F = 0, r0), r0 is the variable and not the part's value.
        return self._scope.symbol(name) if name in self._free else self._scope.variable(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._free)

    def __len__(self) -> int:
        return len(self._free)
