"""A problem with one student's numbers."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from grader.answers import (
    Expression,
    Quantity,
    Reading,
    Written,
    name_latex,
    read_written,
    write_quantity,
)
from grader.answers.notation.numerals import DecimalMark
from grader.errors import InputError, suggest
from grader.problems.constants import CONSTANTS
from grader.problems.marking import Mark, mark_variant
from grader.problems.question import Question, Shown, write_value
from grader.problems.scope import Scope
from grader.problems.syntax.fields import PLACEHOLDER

if TYPE_CHECKING:
    from grader.problems.problem import Problem


class Variant:
    """One student's version of a problem. Get one from `Problem.draw`."""

    def __init__(
        self, problem: Problem, givens: Mapping[str, str], orders: Mapping[str, Sequence[int]]
    ) -> None:
        self.problem = problem
        self.givens: Mapping[str, str] = dict(givens)
        self.orders: Mapping[str, tuple[int, ...]] = {k: tuple(v) for k, v in orders.items()}
        self.scope = Scope(problem, self.givens)

    def __repr__(self) -> str:
        return f"<Variant of {self.problem.id}: {self.summary}>"

    @property
    def summary(self) -> str:
        return self.scope.summary

    def replacing(self, values: Mapping[str, Quantity | Expression]) -> Variant:
        """The variant in which these names have these values, and the rest follow from them."""
        other = Variant(self.problem, self.givens, self.orders)
        other.scope = Scope(self.problem, self.givens, values)
        return other

    @cached_property
    def questions(self) -> tuple[Question, ...]:
        return tuple(Question(self, part) for part in self.problem.parts)

    @property
    def answers(self) -> dict[str, str]:
        """Each part's key, by the part's name, as a student would type it."""
        return {question.part.name: question.answer.text for question in self.questions}

    def mark(
        self, responses: Mapping[str, str], *, hints: bool = True, decimal: DecimalMark = "point"
    ) -> tuple[Mark, ...]:
        """Mark responses, given by part name. There is a mark for every part, blank or not."""
        for name in responses:
            self.question(name)
        return mark_variant(self, responses, hints, decimal)

    def read(self, part: str, response: str, decimal: DecimalMark = "point") -> Reading:
        return self.question(part).key(decimal).read(response)

    def question(self, name: str) -> Question:
        for question in self.questions:
            if question.part.name == name:
                return question
        parts = self.problem.spec.parts
        raise InputError(self.problem.file, f"There is no part '{name}'.", suggest(name, parts))

    def unmet_requirement(self) -> int | None:
        """The index of the first `require` that these givens fail."""
        for index, text in enumerate(self.problem.spec.require):
            with self.scope.at(("require", index)):
                if not self.scope.holds(self.problem.read(text)):
                    return index
        return None

    @cached_property
    def values(self) -> Mapping[str, Quantity]:
        """Every name that has a number, in SI."""
        values = {}
        for name in filter(self.scope.has_value, self.problem.names):
            definition = self.problem.definitions.get(name)
            with self.scope.at(definition.path if definition else ("given",)):
                values[name] = self.scope.value(name)
        return values

    def evaluate(self, text: str) -> Quantity:
        return self.scope.evaluate(self.problem.read(text))

    def expression(self, text: str, extra_names: Sequence[str] = ()) -> Expression:
        extra = tuple(extra_names)
        return self.scope.prepare(self.problem.read(text, extra), extra)

    @cached_property
    def written(self) -> tuple[Written, ...]:
        """The numeric givens as the sheet prints them."""
        givens = self.problem.givens
        return tuple(
            read_written(text)
            for name, text in self.givens.items()
            if givens[name].kind == "quantity" and name in self.problem.printed
        )

    @cached_property
    def constants(self) -> tuple[tuple[str, str], ...]:
        """Symbol and value, in LaTeX, of the constants and the unusual units that are needed."""
        problem = self.problem
        rows = {name_latex(n): read_written(CONSTANTS[n]).latex for n in problem.spec.constants}
        units = [written.unit for written in self.written]
        lets = [problem.spec.let[name] for name in problem.printed if name in problem.spec.let]
        units += [self.scope.unit(let.unit) for let in lets if let.unit]
        units += [question.unit for question in self.questions if question.unit]
        for unit in units:
            for definition in unit.definitions:
                rows.setdefault(definition.symbol, definition.latex)
        return tuple(rows.items())

    def shown(self, name: str) -> Shown:
        """What {{ name }} prints."""
        problem = self.problem
        declared = problem.declared(name)
        if declared is None:
            raise InputError(problem.file, f"'{name}' names nothing.", suggest(name, problem.names))
        name = declared
        if name in problem.spec.parts:
            return self.question(name).answer
        if name in problem.free_symbols:
            return Shown(name_latex(name), name)
        given = problem.givens.get(name)
        if given and given.kind == "words":
            return Shown(None, self.givens[name])
        if given and given.kind == "quantity":
            written = read_written(self.givens[name])
        elif name in problem.spec.constants:
            written = read_written(CONSTANTS[name])
        elif (formula := self.scope.formula(name)) is not None:
            return Shown(formula.latex, formula.text)
        else:
            with self.scope.at(("let", name)):
                value, figures = self.scope.value(name), problem.spec.let[name].figures
                unit = self.scope.let_unit(name, value)
            written = write_quantity(value, unit, figures) if figures else write_value(value, unit)
        return Shown(written.latex, written.text)

    def plain(self, prose: str) -> str:
        """Short prose with its values filled in and its marks of emphasis and math taken out."""
        return PLACEHOLDER.sub(
            lambda match: (
                self.shown(match[1]).text if self.problem.declared(match[1]) else match[1]
            ),
            re.sub(r"[$*`]", "", prose),
        )
