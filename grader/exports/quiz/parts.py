"""Typeset the quiz form of one part, and fit its numbers to the LMS."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from markupsafe import Markup

from grader.course.assignment.settings import Settings
from grader.exports.quiz.fields import (
    ChoiceField,
    EssayField,
    Field,
    Option,
    rescaled,
    with_whole_value,
)
from grader.problems import Variant
from grader.problems.kinds.quiz import Latex, NumberField, QuizOption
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

    @property
    def is_essay(self) -> bool:
        return any(isinstance(field, EssayField) for field in self.fields)


def convert_part(
    variant: Variant, typeset: TypesetPart, settings: Settings, resolution: Fraction, seed: str
) -> QuizPart:
    question = variant.question(typeset.name)
    form = question.quiz_form(seed, settings.decimal)
    typesetter = Typesetter("latex", variant, settings.decimal)

    def hint(markdown: str) -> str:
        # Plain text, because Moodle shows a hint in a pop-up that MathJax does not visit.
        if not (markdown and settings.hints):
            return ""
        return " ".join(prose_text(markdown, variant, decimal=settings.decimal).split())

    numbers = rescaled([_with_hints(f, hint) for f in form.numbers], resolution, form.typical)
    numbers = tuple(map(with_whole_value, numbers))
    options = tuple(Option(_text(o, typesetter), o.correct, hint(o.hint)) for o in form.options)
    fields: tuple[Field, ...] = (ChoiceField(options, form.several),) if options else numbers
    if form.is_essay:
        fields = (EssayField(),)
    task = Markup().join(typesetter.math(p.math) if isinstance(p, Latex) else p for p in form.task)
    notes = list(form.notes)
    if len(numbers) > 1:
        notes.append("the components of a vector are marked one by one")
    if any(field.power for field in numbers):
        notes.append("the unit is rescaled by a power of ten, which the question states")
    return QuizPart(typeset, question.part.points, fields, task, tuple(notes))


def _with_hints(field: NumberField, hint: Callable[[str], str]) -> NumberField:
    """With hints as they are shown, and without spans that give neither a hint nor credit."""
    spans = (replace(span, hint=hint(span.hint)) for span in field.spans)
    return replace(field, spans=tuple(span for span in spans if span.hint or span.credit))


def _text(option: QuizOption, typesetter: Typesetter) -> Markup:
    if isinstance(option.text, Latex):
        return typesetter.math(option.text.math)
    return Markup("{}. {}").format(option.letter, typesetter.prose(option.text, inline=True))
