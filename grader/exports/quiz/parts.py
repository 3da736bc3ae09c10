"""Convert one part of one variant into fields, and say what that changes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from markupsafe import Markup

from grader.answers import Expression, Quantity, Unit, name_latex
from grader.answers.notation.numerals import rounded, shortest
from grader.course.assignment.settings import Settings
from grader.exports.quiz.fields import ChoiceField, Field, NumberField, Option, Span, rescaled
from grader.exports.quiz.trials import RTOL, Numbers, Trial, find_trial, listed_mistakes
from grader.problems import Question
from grader.problems.drawing import shuffled
from grader.problems.question import accepts
from grader.problems.syntax.fields import read_share
from grader.render.problem import TypesetPart
from grader.render.prose import Typesetter, prose_text


@dataclass(frozen=True)
class QuizPart:
    """A part with no fields cannot be marked. `task` is what the student is told besides."""

    typeset: TypesetPart
    points: Fraction
    fields: tuple[Field, ...]
    task: Markup
    notes: tuple[str, ...]


def convert_part(
    question: Question, typeset: TypesetPart, settings: Settings, resolution: Fraction, seed: str
) -> QuizPart:
    converter = _Converter(question, settings, resolution)
    if question.expression is not None:
        fields = converter.symbolic(question.expression, seed)
    elif question.value is not None and question.unit is not None:
        fields = converter.numeric(question.value, question.unit)
    else:
        fields = converter.choice(typeset)
    if len(fields) > 1:
        converter.notes.append("the components of a vector are marked one by one")
    if any(isinstance(field, NumberField) and field.power for field in fields):
        converter.notes.append("the unit is rescaled by a power of ten, which the question states")
    return QuizPart(typeset, question.part.points, fields, converter.task, tuple(converter.notes))


class _Converter:
    def __init__(self, question: Question, settings: Settings, resolution: Fraction) -> None:
        self.question, self.settings, self.resolution = question, settings, resolution
        self.math = Typesetter("latex", question.variant, settings.decimal).math
        self.task = Markup()
        self.notes: list[str] = []

    def choice(self, typeset: TypesetPart) -> tuple[Field, ...]:
        question = self.question
        specs = question.part.spec.choice or ()
        options = tuple(
            Option(
                Markup("{}. {}").format(option.letter, option.text),
                place in question.correct,
                "" if place in question.correct else self._hint(specs[question.order[place]].hint),
            )
            for place, option in enumerate(typeset.options)
        )
        self.task = Markup.escape(typeset.note)
        return (ChoiceField(options, question.several),)

    def numeric(self, value: Quantity, unit: Unit) -> tuple[Field, ...]:
        question = self.question
        key = tuple(number / unit.factor for number in value.components)
        mistakes = {
            index: tuple(number / unit.factor for number in mistake.components)
            for index, mistake in listed_mistakes(question).items()
            if isinstance(mistake, Quantity) and mistake.dimension == value.dimension
        }
        latex = r"\text{degrees}" if unit.text == "deg" else unit.latex
        atol = (question.atol or 0) / unit.factor
        fields = self._numbers(key, mistakes, question.rtol, atol, latex)
        if figures := question.figures:
            self.task = Markup("Give {} significant figure{}.").format(figures, "s" * (figures > 1))
            self.notes.append("significant figures are asked for, but not counted")
            fields = [_with_rounding(field, figures) for field in fields]
        typical = None
        if not any(key):
            alike = [v for v in question.variant.values.values() if v.dimension == value.dimension]
            sizes = [number / unit.factor for other in alike for number in other.components]
            sizes += [number for mistake in mistakes.values() for number in mistake]
            typical = min(map(abs, filter(None, sizes)), default=None)
        return rescaled(fields, self.resolution, typical)

    def symbolic(self, key: Expression, seed: str) -> tuple[Field, ...]:
        kind = "equation" if key.is_equation else "formula"
        trial = find_trial(self.question, key, seed)
        if trial and not trial.undetected:
            how = "solved for one symbol" if trial.unknown else "evaluated"
            self.notes.append(f"the {kind} is {how} at stated trial values, and marked as a number")
            self.task = self._trial_task(trial)
            fields = self._numbers(trial.key, trial.mistakes, RTOL, Fraction(0), "")
            return rescaled(fields, self.resolution)
        if options := self._among_mistakes(key, seed):
            self.notes.append(f"the {kind} is a choice among the key and its listed mistakes")
            self.task = Markup("Choose one.")
            return (ChoiceField(options),)
        self.notes.append(
            f"NOT MARKED, and its points are left out: the {kind} comes to no single number. "
            "List `mistakes` for it, and it becomes a choice"
        )
        self.task = Markup("Work this part on paper. The quiz does not mark it.")
        return ()

    def _numbers(
        self,
        key: Numbers,
        mistakes: Mapping[int, Numbers],
        rtol: Fraction,
        atol: Fraction,
        unit: str,
    ) -> list[NumberField]:
        fields = []
        for place, number in enumerate(key):
            spans = [Span(number, max(abs(number) * rtol, atol))]
            for index, wrong in mistakes.items():
                if len(wrong) != len(key) or spans[0].holds(wrong[place]):
                    continue
                listed = self.question.part.mistakes[index]
                credit = read_share(listed.credit)
                if credit and len(key) > 1:
                    credit = Fraction(0)
                    self.notes.append("a listed mistake loses its own partial credit")
                if (hint := self._hint(listed.hint)) or credit:
                    margin = max(abs(wrong[place]) * rtol, atol)
                    spans.append(Span(wrong[place], margin, credit, hint))
            label = f"Component {place + 1}" if len(key) > 1 else ""
            fields.append(NumberField(tuple(spans), unit, label=label))
        return fields

    def _trial_task(self, trial: Trial) -> Markup:
        values = Markup("; " if self.settings.decimal == "comma" else ", ").join(
            self.math(f"{name_latex(name)} = {shortest(value).latex}")
            for name, value in trial.values.items()
        )
        if trial.unknown:
            goal = Markup("solve it for {}").format(self.math(name_latex(trial.unknown)))
        else:
            goal = Markup("evaluate it")
        if not values:
            return Markup("Work out your answer, then {} as a decimal number.").format(goal)
        return Markup(
            "Work out your answer in symbols, then {} with {}. These trial values hold for this "
            "part only. Take them as plain numbers in SI units, with any angle in radians."
        ).format(goal, values)

    def _among_mistakes(self, key: Expression, seed: str) -> tuple[Option, ...]:
        question = self.question
        options = {key.latex: Option(self.math(key.latex), True)}
        for index, mistake in listed_mistakes(question).items():
            if isinstance(mistake, Expression) and not accepts(question.key(), mistake):
                listed = question.part.mistakes[index]
                option = Option(self.math(mistake.latex), False, self._hint(listed.hint))
                options.setdefault(mistake.latex, option)
                if read_share(listed.credit):
                    self.notes.append("a listed mistake loses its own partial credit")
        written = list(options.values())
        order = shuffled(len(written), seed, question.part.problem.id, question.part.name)
        return tuple(written[index] for index in order) if len(written) > 1 else ()

    def _hint(self, markdown: str | None) -> str:
        # Plain text, because Moodle shows a hint in a pop-up that MathJax does not visit.
        if not (markdown and self.settings.hints):
            return ""
        text = prose_text(markdown, self.question.variant, decimal=self.settings.decimal)
        return " ".join(text.split())


def _with_rounding(field: NumberField, figures: int) -> NumberField:
    """Rounding to the figures asked for may take a right value outside the tolerance."""
    nearest = rounded(field.key.value, figures).value
    if field.key.holds(nearest):
        return field
    return replace(field, spans=(field.key, Span(nearest, Fraction(0)), *field.spans[1:]))
