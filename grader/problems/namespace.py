"""The names that a problem declares, and how they depend on each other."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from grader.answers import (
    Dimension,
    Expression,
    ExpressionError,
    Symbol,
    canonical_name,
    read_expression,
    read_unit,
    read_written,
)
from grader.answers.expressions.derivatives import derivative_names, with_derivatives
from grader.answers.expressions.parsing.vocabulary import Functions
from grader.problems.constants import CONSTANTS, constant
from grader.problems.givens import read_givens
from grader.problems.schema import BaseProblemSpec, Role
from grader.problems.syntax.fields import PLACEHOLDER, KeyPath
from grader.problems.syntax.source import Source

# A symbol and its printed value: $r_p = {{ r_p }}$.
_STATEMENT = re.compile(rf"([^$=,]{{1,40}}?)\$?\s*=\s*{PLACEHOLDER.pattern}")
_MAX_NESTING = 5  # How many definitions deep the dimension of a formula is looked for.
_CALLED = re.compile(r"([^\W\d]\w*) *\(")
# A symbol with a symbol in brackets, as the text writes it: V(r), \Phi_0(\theta).
_WITH_ARGUMENT = re.compile(
    r"(?<![\w\\])(\\?[^\W\d_]+(?:_\w|_\{[\w\\{} ]+\})?)"
    r"(?:\\left)?\((\\[a-z]+|[^\W\d_])(?:\\right)?\)"
)
# LaTeX that ends just where a braced argument would start.
_TAKES_ARGUMENT = re.compile(
    r"(\\(math\w+|text\w*|\w?frac|sqrt|vec|\w*hat|d+ot|bar|\w*tilde|overline|boldsymbol|bm)|\})$"
)
_NUMBER = r"\s*[-+−]?\s*(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?\s*"
_BARE_NUMBERS = re.compile(rf"{_NUMBER}|\({_NUMBER}(,{_NUMBER})+\)")


def is_in_unit(text: str, unit: str) -> bool:
    """Whether the text is a bare number, or a vector of them, beside a unit."""
    return bool(unit and _BARE_NUMBERS.fullmatch(text))


def placeholders(prose: str) -> Iterator[re.Match[str]]:
    r"""Each {{ name }} in a text, leaving out LaTeX's own braces, as in \mathrm{{m}}."""
    end = -1
    for match in PLACEHOLDER.finditer(prose):
        start = match.start()
        spaced = match.start(1) > start + 2
        if spaced or start == end or not _TAKES_ARGUMENT.search(prose, max(0, start - 20), start):
            end = match.end()
            yield match


@dataclass(frozen=True)
class Definition:
    """How a `let` or a part gets its value. `path` leads to the expression."""

    name: str
    role: Role
    text: str
    path: KeyPath
    unit: str

    @property
    def is_bare_number(self) -> bool:
        return is_in_unit(self.text, self.unit)


Units = Literal["printed", "required"]
"""Whether a part's unit is printed beside its blank, or the student must supply it."""


class Namespace:
    """All of a problem that working out a value or a key needs. `Problem` adds the rest."""

    units: Units | None = None
    """The assignment's choice. A problem on its own suggests a unit, and requires one too."""

    def __init__(self, source: Source, spec: BaseProblemSpec, id: str) -> None:
        self.spec = spec
        self.id = spec.id or id
        self.file = source.name
        self.place = source.place
        self.error = source.error
        self.givens = {given.name: given for given in read_givens(spec.given, source)}
        self.definitions = {definition.name: definition for definition in self._definitions()}
        known = (name for name in spec.constants if name in CONSTANTS)
        self.constants = {name: constant(name, spec.constant_figures) for name in known}
        """Each constant's value, as the sheet prints it."""
        valued = [*spec.constants, *self.givens, *spec.let, *spec.parts]
        self.derivatives = {
            derived: name
            for name, symbol in spec.symbols.items()
            if symbol.of
            for derived in derivative_names(name, symbol.of)
        }
        """The function that each derivative, such as r_dot, belongs to."""
        self.arbitrary = [name for part in spec.parts.values() for name in part.own_symbols]
        """The constants of general solutions, which need no other declaration."""
        variables = [name for part in spec.parts.values() for name in part.variables]
        self.local_symbols = frozenset(variables).difference(spec.symbols, valued)
        """What means nothing outside its own part: those, and undeclared variables of sketches."""
        self.local_symbols |= set(self.arbitrary)
        symbols = dict.fromkeys([*spec.symbols, *self.derivatives, *self.arbitrary, *variables])
        self.free_symbols = tuple(name for name in symbols if name not in valued)
        self.names = (*valued, *self.free_symbols)
        self._expressions: dict[tuple[str, tuple[str, ...]], Expression] = {}

    def read(self, text: str, extra: tuple[str, ...] = ()) -> Expression:
        """An expression in this problem's names, read once."""
        if (text, extra) not in self._expressions:
            names = dict.fromkeys((*self.names, *extra))
            # The first reading is stored at once, for a formula that is defined by itself.
            self._expressions[text, extra] = first = read_expression(text, names, self.functions)
            if called := {name: self.variables(name) for name in self.called(text, first)}:
                others = self.functions.formulas
                functions = self.functions._replace(
                    symbols=self._symbols, formulas=tuple((dict(others) | called).items())
                )
                second = read_expression(text, names, functions)
                # In E + F(d), only a product has the right dimension, so a product was meant.
                if self._is_consistent(second, text) or not self._is_consistent(first, text):
                    self._expressions[text, extra] = second
        return self._expressions[text, extra]

    def _is_consistent(self, expression: Expression, text: str) -> bool:
        """Whether its dimensions agree with each other, and with any unit beside this text."""
        own = [name for name, definition in self.definitions.items() if definition.text == text]
        try:
            found = self._dimension_of(expression, frozenset(own))
        except ExpressionError:
            return False
        return found is None or all(self._dimension(name) in (None, found) for name in own)

    def _dimension_of(self, expression: Expression, pending: frozenset[str]) -> Dimension | None:
        symbols = dict(self._symbols)
        for name in expression.names & self._formulas.keys() - pending:
            if symbols[name].dimension is None and len(pending) < _MAX_NESTING:
                formula = self.read(self._formulas[name][0])
                symbols[name] = Symbol(self._dimension_of(formula, pending | {name}))
        return expression.dimension(symbols)

    def called(self, text: str, expression: Expression) -> list[str]:
        """The names of formulas and results that a bracket directly follows in the text."""
        words = (self.declared(word) for word in _CALLED.findall(text))
        return [name for name in words if name in expression.names and name in self._formulas]

    def variables(self, name: str) -> tuple[str, ...]:
        """The symbols of a formula that `U(r_0)` could give a value to."""
        used = self._names_within(name)
        free = tuple(each for each in self.free_symbols if each in used)
        definition = self.definitions.get(name)
        is_value = definition is not None and definition.role == "value"
        return free or (() if is_value else tuple(sorted(used - self._formulas.keys())))

    def _names_within(self, name: str) -> set[str]:
        found: set[str] = set()
        waiting = [name]
        while waiting:
            texts = self._formulas.get(waiting.pop(), ())
            fresh = set().union(*(self.read(text).names for text in texts)) - found
            found |= fresh
            waiting += fresh
        return found

    @cached_property
    def _formulas(self) -> dict[str, list[str]]:
        """The texts that each name which is worked out from others may stand for."""
        texts = {name: [definition.text] for name, definition in self.definitions.items()}
        for given in self.givens.values():
            if given.kind == "formula":
                texts[given.name] = [given.cell(index) for index in range(given.count)]
        return texts

    @cached_property
    def functions(self) -> Functions:
        """What reading function notation needs. It is known before any numbers are drawn."""
        declared = self.spec.symbols
        plain = [name for name, symbol in declared.items() if not symbol.of]
        written = (_WITH_ARGUMENT.findall(text) for _, text in self.prose(solutions=False))
        pairs = {(self.declared(f), self.declared(x) or x) for found in written for f, x in found}
        arguments = [(f, x) for f, x in pairs if f in self.free_symbols and f in plain and f != x]
        functions = Functions(arguments=tuple(sorted(arguments)))
        if not any(symbol.of or symbol.vector for symbol in declared.values()):
            return functions
        formulas = tuple((name, ()) for name in self._formulas)
        return functions._replace(symbols=self._symbols, formulas=formulas)

    @cached_property
    def _symbols(self) -> tuple[tuple[str, Symbol], ...]:
        symbols = {name: Symbol(self._dimension(name)) for name in self.names}
        for name, symbol in self.spec.symbols.items():
            symbols[name] = replace(symbols[name], of=symbol.of, vector=symbol.vector)
        return tuple(with_derivatives(symbols).items())

    def _dimension(self, name: str) -> Dimension | None:
        """The dimension that a name has in every variant, if its declaration shows it."""
        given, definition = self.givens.get(name), self.definitions.get(name)
        symbol = self.spec.symbols.get(name)
        with suppress(ExpressionError):
            if name in self.constants:
                return read_written(self.constants[name]).quantity.dimension
            if given and given.kind == "quantity":
                return read_written(given.cell(0)).quantity.dimension
            if unit := (symbol and symbol.unit) or (definition and definition.unit):
                return read_unit(unit, scales=True).dimension
        return None

    def declared(self, name: str) -> str | None:
        """The name as the problem spells it, such as m1 for m_1, or None if it has no such name."""
        if name in self.names:
            return name
        try:
            return self._spellings.get(canonical_name(name))
        except ExpressionError:
            return None

    def prose(self, *, solutions: bool = True) -> Iterator[tuple[KeyPath, str]]:
        """Every text, or with `solutions=False` those on a worksheet."""
        texts: dict[KeyPath, str | None] = {("text",): self.spec.text}
        for key in ("figure", "solution_figure") if solutions else ("figure",):
            for index, figure in enumerate(getattr(self.spec, key)):
                texts[key, index, "alt"] = figure.alt
                texts[key, index, "caption"] = figure.caption
                texts |= {(key, index, *path): label for path, label in figure.labels()}
        for name, part in self.spec.parts.items():
            texts["parts", name, "ask"] = part.ask
            texts |= {("parts", name, *path): text for path, text in part.prose(solutions)}
            if solutions:
                texts["parts", name, "solution"] = part.solution
                for index, mistake in enumerate(part.mistakes):
                    texts["parts", name, "mistakes", index, "hint"] = mistake.hint
        return ((path, text) for path, text in texts.items() if text)

    @cached_property
    def printed(self) -> tuple[str, ...]:
        """The names whose values a worksheet prints."""
        found = (m[1] for _, text in self.prose(solutions=False) for m in placeholders(text))
        return tuple(dict.fromkeys(filter(None, map(self.declared, found))))

    @cached_property
    def introduced(self) -> frozenset[str]:
        """The printed names that students know, from a statement such as $r_p = {{ r_p }}$."""
        return frozenset(
            name
            for _, text in self.prose(solutions=False)
            for symbol, printed in _STATEMENT.findall(text)
            if (name := self.declared(printed)) and name == self.declared(symbol.strip())
        )

    def depends_on(self, name: str) -> frozenset[str]:
        """Every name that this one is worked out from, however indirectly."""
        found: set[str] = set()
        waiting = [name]
        while waiting:
            fresh = self._uses.get(waiting.pop(), frozenset()) - found
            found |= fresh
            waiting += fresh
        return frozenset(found)

    @cached_property
    def _uses(self) -> dict[str, frozenset[str]]:
        texts = {name: [definition.text] for name, definition in self.definitions.items()}
        for name, part in self.spec.parts.items():
            texts.setdefault(name, []).extend(text for _, text, _ in part.expressions())
        for given in self.givens.values():
            if given.kind == "formula":
                texts[given.name] = [given.cell(index) for index in range(given.count)]
        return {
            name: frozenset(used for text in own for used in self.read(text).names)
            for name, own in texts.items()
        }

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {canonical_name(name): name for name in self.names}

    def _definitions(self) -> Iterator[Definition]:
        for name, let in self.spec.let.items():
            role: Role = "value" if let.value else "formula"
            yield Definition(name, role, getattr(let, role), ("let", name, role), let.unit or "")
        for name, part in self.spec.parts.items():
            if part.defines:
                text, unit = getattr(part, part.key), getattr(part, "unit", "")
                yield Definition(name, part.defines, text, ("parts", name, part.key), unit)
