"""A loaded problem, and the variants drawn from it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from string import ascii_lowercase

from grader.answers import (
    Expression,
    ExpressionError,
    Quantity,
    Reading,
    name_latex,
    read_written,
    unit_definitions,
)
from grader.answers.notation.numerals import DecimalMark
from grader.errors import InputError, suggest
from grader.problems.drawing import shuffled
from grader.problems.givens import Given, draw_givens, fill_unit
from grader.problems.kinds.question import Part, Question
from grader.problems.kinds.registry import ProblemSpec, kinds_of
from grader.problems.marking import Mark, mark_questions
from grader.problems.namespace import Namespace, Units
from grader.problems.scope import Scope, Shown, draw_scope
from grader.problems.syntax.source import Source


class Problem(Namespace):
    """A problem file that has been read. Get one from `load_problem`."""

    def __init__(self, source: Source, id: str, images: Mapping[str, bytes]) -> None:
        spec = source.validate(ProblemSpec)
        super().__init__(source, spec, id)
        self.title, self.text = spec.title, spec.text
        self.topic, self.level = spec.topic, spec.level
        self.figures, self.solution_figures = spec.figure, spec.solution_figure
        self.simulations = spec.simulate
        self.images = images
        self.source = source.text
        self._parsed = source
        self.parts = tuple(
            Part(self, name, letter, part, kinds_of(part))
            for letter, (name, part) in zip(ascii_lowercase, spec.parts.items(), strict=False)
        )
        self.points = sum((part.points for part in self.parts), Fraction())

    def __repr__(self) -> str:
        return f"<Problem {self.id}>"

    def with_units(self, units: Units | None) -> Problem:
        """The problem as an assignment with this `units` setting asks it."""
        if units == self.units:
            return self
        problem = type(self)(self._parsed, self.id, self.images)
        problem.units = units
        return problem

    def draw(self, seed: str, student: str, fixed: Mapping[str, str] | None = None) -> Variant:
        """This student's variant. `fixed` sets givens by name, such as {"r_p": "0.586 au"}."""
        return self.complete(seed, student, self._settings(fixed or {}), {})

    def complete(
        self, seed: str, student: str, kept: Mapping[str, str], orders: Mapping[str, Sequence[int]]
    ) -> Variant:
        """Keep these givens and orders of options, and draw whatever they lack."""
        orders = {
            name: orders.get(name) or shuffled(len(part.options), seed, student, self.id, name)
            for name, part in self.spec.parts.items()
            if part.options and (part.shuffles or name in orders)
        }
        return Variant(self, draw_scope(self, seed, student, kept), orders)

    def variant(
        self, givens: Mapping[str, str], orders: Mapping[str, Sequence[int]] | None = None
    ) -> Variant:
        """The variant with exactly these givens, and these orders of options."""
        return Variant(self, Scope(self, dict(givens)), orders or {})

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


class Variant:
    """One student's version of a problem. Get one from `Problem.draw`."""

    def __init__(self, problem: Problem, scope: Scope, orders: Mapping[str, Sequence[int]]) -> None:
        self.problem = problem
        self.scope = scope
        self.givens = scope.givens
        self.orders: Mapping[str, tuple[int, ...]] = {k: tuple(v) for k, v in orders.items()}

    def __repr__(self) -> str:
        return f"<Variant of {self.problem.id}: {self.summary}>"

    @property
    def summary(self) -> str:
        return self.scope.summary

    @property
    def shown_givens(self) -> dict[str, str]:
        """The givens that the sheet prints, and the values under `let` that it states."""
        stated = {*self.givens, *self.problem.spec.let}
        return {name: self.shown(name).text for name in self.problem.printed if name in stated}

    def replacing(self, values: Mapping[str, Quantity | Expression]) -> Variant:
        """The variant in which these names have these values, and the rest follow from them."""
        return Variant(self.problem, Scope(self.problem, self.givens, values), self.orders)

    @cached_property
    def questions(self) -> tuple[Question, ...]:
        return tuple(
            part.question_type(part, self.scope, self.orders.get(part.name))
            for part in self.problem.parts
        )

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
        answers = [(q, responses.get(q.part.name, "")) for q in self.questions]
        return tuple(mark for _, mark in mark_questions(answers, hints, decimal))

    def read(self, part: str, response: str, decimal: DecimalMark = "point") -> Reading:
        return self.question(part).key(decimal).read(response)

    def question(self, name: str) -> Question:
        for question in self.questions:
            if question.part.name == name:
                return question
        parts = self.problem.spec.parts
        raise InputError(self.problem.file, f"There is no part '{name}'.", suggest(name, parts))

    @property
    def values(self) -> Mapping[str, Quantity]:
        """Every name that has a number, in SI."""
        return self.scope.values

    def evaluate(self, text: str) -> Quantity:
        return self.scope.evaluate(self.problem.read(text))

    def expression(self, text: str, extra_names: Sequence[str] = ()) -> Expression:
        extra = tuple(extra_names)
        return self.scope.prepare(self.problem.read(text, extra), extra)

    @cached_property
    def constants(self) -> tuple[tuple[str, str], ...]:
        """Symbol and value, in LaTeX, of the constants and the unusual units that are needed."""
        problem = self.problem
        rows = {name_latex(n): read_written(text).latex for n, text in problem.constants.items()}
        units = [written.unit for written in self.scope.written]
        lets = [problem.spec.let[name] for name in problem.printed if name in problem.spec.let]
        units += [self.scope.unit(let.unit) for let in lets if let.unit]
        units += [question.shown_unit for question in self.questions if question.shown_unit]
        for unit in units:
            for definition in unit_definitions(unit, problem.spec.constant_figures or 0):
                rows.setdefault(definition.symbol, definition.latex)
        return tuple(rows.items())

    def shown(self, name: str) -> Shown:
        """What {{ name }} prints."""
        problem = self.problem
        declared = problem.declared(name)
        if declared is None:
            raise InputError(problem.file, f"'{name}' names nothing.", suggest(name, problem.names))
        if declared in problem.spec.parts:
            return self.question(declared).answer
        return self.scope.shown(declared)
