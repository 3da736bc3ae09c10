"""A loaded problem, and drawing variants of it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from string import ascii_lowercase
from typing import Literal

from grader.answers import (
    Expression,
    ExpressionError,
    canonical_name,
    read_expression,
    read_written,
)
from grader.errors import InputError, suggest
from grader.problems.drawing import lot, shuffled
from grader.problems.givens import Given, draw_givens, fill_unit, read_givens
from grader.problems.schema import MistakeSpec, PartSpec, ProblemSpec
from grader.problems.syntax.fields import PLACEHOLDER, KeyPath
from grader.problems.syntax.source import Source
from grader.problems.variant import Variant

MAX_DRAWS = 1000

_STATEMENT = re.compile(rf"([^$=,]{{1,40}}?)\$?\s*=\s*{PLACEHOLDER.pattern}")

_TAKES_ARGUMENT = re.compile(
    r"(\\(math\w+|text\w*|\w?frac|sqrt|vec|\w*hat|d+ot|bar|\w*tilde|overline|boldsymbol|bm)|\})$"
)

PartKind = Literal["quantity", "vector", "formula", "equation", "choice"]


def placeholders(prose: str) -> Iterator[re.Match[str]]:
    r"""Each {{ name }}. Unspaced braces that are an argument, as in \mathrm{{m}}, are LaTeX's."""
    end = -1
    for match in PLACEHOLDER.finditer(prose):
        start = match.start()
        spaced = match.start(1) > start + 2
        if spaced or start == end or not _TAKES_ARGUMENT.search(prose, max(0, start - 20), start):
            end = match.end()
            yield match


@dataclass(frozen=True, eq=False)
class Part:
    """One question of a problem, before any numbers are drawn."""

    problem: Problem
    name: str
    letter: str
    spec: PartSpec

    @property
    def path(self) -> KeyPath:
        return ("parts", self.name)

    @property
    def ask(self) -> str:
        return self.spec.ask

    @property
    def solution(self) -> str | None:
        return self.spec.solution

    @property
    def points(self) -> Fraction:
        return Fraction(self.spec.points)

    @property
    def space(self) -> float | None:
        return self.spec.space

    @property
    def mistakes(self) -> tuple[MistakeSpec, ...]:
        return self.spec.mistakes

    @cached_property
    def kind(self) -> PartKind:
        if self.spec.value is None:
            return (
                "formula" if self.spec.formula else "equation" if self.spec.equation else "choice"
            )
        try:
            value = self.problem.draw("", "").scope.value(self.name).value
        except InputError:  # reported where the key is needed
            return "quantity"
        return "vector" if isinstance(value, tuple) else "quantity"


@dataclass(frozen=True)
class Definition:
    """How a `let` or a part gets its value. `path` leads to the expression."""

    name: str
    key: str
    text: str
    path: KeyPath
    unit: str


class Problem:
    """A problem file that has been read. Get one from `load_problem`."""

    def __init__(self, source: Source, id: str, images: Mapping[str, bytes]) -> None:
        spec = self.spec = source.validate(ProblemSpec)
        self.id = spec.id or id
        self.title, self.topic, self.level, self.text = (
            spec.title,
            spec.topic,
            spec.level,
            spec.text,
        )
        self.figures, self.solution_figures = spec.figure, spec.solution_figure
        self.simulations = spec.simulate
        self.images = images
        self.source = source.text
        self.file = source.name
        self.place = source.place
        self.error = source.error
        self.givens = {given.name: given for given in read_givens(spec.given, source)}
        self.parts = tuple(
            Part(self, name, letter, part)
            for letter, (name, part) in zip(ascii_lowercase, spec.parts.items(), strict=False)
        )
        self.points = sum((part.points for part in self.parts), Fraction())
        self.definitions = {definition.name: definition for definition in self._definitions()}
        valued = [*spec.constants, *self.givens, *spec.let, *spec.parts]
        self.free_symbols = tuple(name for name in spec.symbols if name not in valued)
        self.names = (*valued, *self.free_symbols)
        self._expressions: dict[tuple[str, tuple[str, ...]], Expression] = {}

    def __repr__(self) -> str:
        return f"<Problem {self.id}>"

    def draw(self, seed: str, student: str, fixed: Mapping[str, str] | None = None) -> Variant:
        """This student's variant. `fixed` sets givens by name, such as {"r_p": "0.586 au"}."""
        return self.complete(seed, student, self._settings(fixed or {}), {})

    def complete(
        self, seed: str, student: str, kept: Mapping[str, str], orders: Mapping[str, Sequence[int]]
    ) -> Variant:
        """Keep these givens and orders of options, and draw whatever they lack."""
        orders = {
            name: orders.get(name) or shuffled(len(part.choice), seed, student, self.id, name)
            for name, part in self.spec.parts.items()
            if part.choice and (part.shuffle or name in orders)
        }
        givens = list(self.givens.values())
        varies = any(given.count > 1 and given.name not in kept for given in givens)
        for attempt in range(MAX_DRAWS if varies else 1):
            lots = {name: lot(seed, student, self.id, name, attempt) for name in self.spec.given}
            variant = self.variant(draw_givens(givens, lots.__getitem__, kept, self.place), orders)
            unmet = variant.unmet_requirement()
            if unmet is None:
                return variant
        tried = f"in {MAX_DRAWS} draws" if varies else f"by {variant.summary}"
        raise self.error(
            ("require", unmet or 0),
            f"The requirement {self.spec.require[unmet or 0]} was not met {tried}.",
            "Loosen it, or change the givens.",
        )

    def variant(
        self, givens: Mapping[str, str], orders: Mapping[str, Sequence[int]] | None = None
    ) -> Variant:
        """The variant with exactly these givens, and these orders of options."""
        return Variant(self, givens, orders or {})

    def read(self, text: str, extra: tuple[str, ...] = ()) -> Expression:
        """An expression in this problem's names, read once."""
        if (text, extra) not in self._expressions:
            names = dict.fromkeys((*self.names, *extra))
            self._expressions[text, extra] = read_expression(text, names)
        return self._expressions[text, extra]

    def declared(self, name: str) -> str | None:
        """The name as the problem spells it: m_1 finds m1."""
        if name in self.names:
            return name
        try:
            return self._spellings.get(canonical_name(name))
        except ExpressionError:
            return None

    def prose(self, *, solutions: bool = True) -> Iterator[tuple[KeyPath, str]]:
        """Every text, or with `solutions=False` those on a worksheet."""
        texts: dict[KeyPath, str | None] = {("text",): self.text}
        for key in ("figure", "solution_figure") if solutions else ("figure",):
            for index, figure in enumerate(getattr(self.spec, key)):
                texts[key, index, "alt"] = figure.alt
                texts[key, index, "caption"] = figure.caption
                texts |= {(key, index, *path): label for path, label in figure.labels()}
        for part in self.parts:
            texts[(*part.path, "ask")] = part.ask
            for index, option in enumerate(part.spec.choice or ()):
                texts[(*part.path, "choice", index, "text")] = option.text
                texts[(*part.path, "choice", index, "hint")] = option.hint if solutions else None
            if solutions:
                texts[(*part.path, "solution")] = part.solution
                for index, mistake in enumerate(part.mistakes):
                    texts[(*part.path, "mistakes", index, "hint")] = mistake.hint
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

    def conditions(self, part: Part) -> dict[int, str]:
        """The options of a choice that are right or wrong according to the givens."""
        return {
            index: option.right
            for index, option in enumerate(part.spec.choice or ())
            if option.right.lower() not in ("true", "yes", "false", "no")
        }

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
        texts |= {p.name: list(self.conditions(p).values()) for p in self.parts if p.spec.choice}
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
        for section, specs in (("let", self.spec.let), ("parts", self.spec.parts)):
            for name, spec in specs.items():
                for key in ("value", "formula", "equation"):
                    if text := getattr(spec, key, None):
                        yield Definition(name, key, text, (section, name, key), spec.unit or "")

    def _settings(self, fixed: Mapping[str, str]) -> dict[str, str]:
        settings: dict[str, str] = {}
        for typed in fixed:
            if self.declared(typed) not in self.givens:
                raise InputError(
                    self.file, f"'{typed}' is not a given.", suggest(typed, self.givens)
                )
            settings[self.declared(typed) or typed] = fixed[typed].strip()
        givens = list(self.givens.values())
        for name, text in settings.items():
            others = {key: value for key, value in settings.items() if key != name}
            try:
                sample = draw_givens(givens, lambda _: 0, others, self.place)
                settings[name] = self._setting(self.givens[name], text, sample)
            except ExpressionError as error:
                raise self.error(
                    self.givens[name].path,
                    f"{name} cannot be set to '{text}': {error}",
                    "Give a value of the same kind as those in the file.",
                ) from None
        return settings

    def _setting(self, given: Given, text: str, sample: Mapping[str, str]) -> str:
        if given.kind == "formula":
            self.read(text)
        if given.kind != "quantity":
            return text
        if not read_written(text).unit.text:
            text = f"{text} {fill_unit(given.unit, sample)}".strip()
        expected = read_written(sample[given.name]).quantity.dimension
        if read_written(text).quantity.dimension != expected:
            raise ExpressionError(f"it must be {expected.describe()}.")
        return text
