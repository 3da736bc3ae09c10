"""Draw, check and convert the variants that a quiz chooses among."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.course.assignment.issued import Issued
from grader.errors import InputError
from grader.exports.quiz.parts import QuizPart, convert_part
from grader.jobs.lint.run import variant_faults
from grader.problems import Problem, Variant
from grader.render import TypesetProblem, problem_html
from grader.wording import counted

Progress = Callable[[int, int], None]

_DRAWS_PER_VARIANT = 5


@dataclass(frozen=True)
class QuizVariant:
    number: int
    typeset: TypesetProblem
    parts: tuple[QuizPart, ...]

    @property
    def automatic(self) -> tuple[QuizPart, ...]:
        """The parts that the LMS marks by itself."""
        return tuple(part for part in self.parts if part.fields and not part.is_essay)

    @property
    def points(self) -> Fraction:
        return sum((part.points for part in self.automatic), Fraction())


@dataclass(frozen=True)
class QuizProblem:
    """Its variants have the same number of fields in each part, so they are worth the same."""

    number: int
    problem: Problem
    variants: tuple[QuizVariant, ...]

    @property
    def name(self) -> str:
        return f"{self.number}. {' '.join(self.problem.title.split())}"


@dataclass(frozen=True)
class Quiz:
    """`problems` are those with something to mark."""

    problems: tuple[QuizProblem, ...]
    notes: tuple[str, ...]


def make_quiz(issued: Issued, count: int, resolution: Fraction, progress: Progress) -> Quiz:
    """`resolution` is the smallest margin that the LMS keeps to."""
    problems = []
    for number, problem in enumerate(issued.problems, 1):
        variants = _convert(issued, _checked(fresh_variants(issued, problem, count)), resolution)
        problems.append(QuizProblem(number, problem, variants))
        progress(number, len(issued.problems))
    notes = tuple(_notes(issued, problems, count))
    marked = tuple(p for p in problems if any(part.fields for part in p.variants[0].parts))
    if not marked:
        raise InputError(
            issued.settings.title,
            "No part of it can be marked as a number or a choice.",
            "List `mistakes` for its formulas and equations, or use `orbitset serve`.",
        )
    return Quiz(marked, notes)


def by_part(notes: Iterable[tuple[str, str]]) -> Iterator[str]:
    """One line for each remark, naming the parts to which it applies."""
    labels: dict[str, dict[str, None]] = defaultdict(dict)
    for label, note in notes:
        labels[note][label] = None
    return (f"{', '.join(parts)}: {note}." for note, parts in labels.items())


def part_label(problem: QuizProblem, part: QuizPart) -> str:
    return f"{problem.number}{part.typeset.letter} ({part.typeset.name})"


def fresh_variants(issued: Issued, problem: Problem, count: int) -> list[Variant]:
    """New givens first, then those on someone's sheet, then repeats that differ in other ways."""
    on_sheets = {frozenset(draws[problem.id].givens.items()) for draws in issued.draws.values()}
    varies = any(part.question_type.quiz_form_varies for part in problem.parts)
    seen: dict[frozenset[tuple[str, str]], list[Variant]] = defaultdict(list)
    new: list[Variant] = []
    used: list[Variant] = []
    repeated: list[Variant] = []
    for draw in range(count * _DRAWS_PER_VARIANT):
        variant = problem.draw(issued.settings.seed, f"quiz variant {draw}")
        givens = frozenset(variant.givens.items())
        if not seen[givens]:
            (used if givens in on_sheets else new).append(variant)
        elif varies or all(variant.orders != other.orders for other in seen[givens]):
            repeated.append(variant)
        seen[givens].append(variant)
        if len(new) == count:
            break
    return [*new, *used, *repeated][:count]


def _checked(variants: list[Variant]) -> list[Variant]:
    for fault in variant_faults(variants):
        givens = variants[fault.index or 0].summary
        raise InputError(
            fault.place,
            f"{fault.message}\n  Nothing was exported, because the quiz would hold this variant"
            + (f": {givens}." if givens else "."),
            f"{fault.fix} Then build again.",
        )
    return variants


def _convert(
    issued: Issued, variants: Sequence[Variant], resolution: Fraction
) -> tuple[QuizVariant, ...]:
    settings = issued.settings
    by_shape: dict[tuple[int, ...], list[QuizVariant]] = defaultdict(list)
    for index, variant in enumerate(variants):
        solutions = settings.rules.solutions != "never"
        typeset = problem_html(variant, solutions=solutions, math="latex", decimal=settings.decimal)
        parts = tuple(
            convert_part(variant, part, settings, resolution, f"{settings.seed} {index}")
            for part in typeset.parts
        )
        by_shape[tuple(len(part.fields) for part in parts)].append(QuizVariant(0, typeset, parts))
    shape = max(by_shape, key=lambda shape: (-shape.count(0), len(by_shape[shape])))
    return tuple(replace(one, number=number) for number, one in enumerate(by_shape[shape], 1))


def _notes(issued: Issued, problems: Sequence[QuizProblem], count: int) -> Iterator[str]:
    remarks = [
        (part_label(problem, part), note)
        for problem in problems
        for variant in problem.variants
        for part in variant.parts
        for note in part.notes
    ]
    for problem in problems:
        source = problem.problem
        for part in problem.variants[0].parts:
            if not source.depends_on(part.typeset.name).isdisjoint(source.spec.parts):
                note = "an error in an earlier part is not carried forward"
                remarks.append((part_label(problem, part), note))
    yield from by_part(remarks)
    for problem in problems:
        if len(problem.variants) < count:
            yield f"Problem {problem.name} gives only {counted(len(problem.variants), 'variant')}."
    yield "Students type a bare number in the stated unit, so units are not checked."
    if issued.settings.units == "required":
        yield "`units: required` cannot hold in a quiz: its boxes take no unit, so each states one."
    if issued.settings.rules.solutions == "never":
        yield "Solutions are left out, because the assignment says `solutions: never`."
