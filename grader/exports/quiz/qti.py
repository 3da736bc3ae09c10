"""QTI 1.2 for Canvas: a quiz with a group of variants for each field of each part.

A Canvas question has one numeric box, and each group draws by itself. So every question states
its whole problem, with the earlier parts for context.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timezone
from fractions import Fraction

from markupsafe import Markup

from grader.archive import zip_bytes
from grader.course.assignment.issued import Issued
from grader.exports.package import Package
from grader.exports.quiz.fields import ChoiceField, EssayField, Field
from grader.exports.quiz.filling import fill
from grader.exports.quiz.parts import QuizPart
from grader.exports.quiz.pictures import Pictures
from grader.exports.quiz.variants import Progress, Quiz, QuizVariant, by_part, make_quiz, part_label
from grader.problems.kinds.quiz import NumberField
from grader.wording import counted

# Canvas may round what a student types to four decimal places.
RESOLUTION = Fraction(1, 1000)

_DISPLAY = re.compile(r"(?<!\\)\\\[(.*?)(?<!\\)\\\]", re.DOTALL)


@dataclass(frozen=True)
class _Item:
    ident: str
    variant: QuizVariant
    earlier: tuple[QuizPart, ...]
    part: QuizPart
    field: Field

    @property
    def question_type(self) -> str:
        if isinstance(self.field, NumberField):
            return "numerical_question"
        if isinstance(self.field, EssayField):
            return "essay_question"
        return "multiple_answers_question" if self.field.several else "multiple_choice_question"


@dataclass(frozen=True)
class _Group:
    ident: str
    title: str
    points: Fraction
    items: tuple[_Item, ...]


def export_qti(
    issued: Issued, variants: int, progress: Progress = lambda done, total: None
) -> Package:
    quiz = make_quiz(issued, variants, RESOLUTION, progress)
    settings = issued.settings
    ident = _ident(settings.title, settings.course, settings.seed)
    groups = list(_groups(quiz, ident))
    pictures = Pictures()
    points = sum((group.points for group in groups), Fraction())
    files = {
        f"{ident}/{ident}.xml": fill(
            "qti-quiz.xml",
            settings,
            ident=ident,
            groups=groups,
            address=pictures.address,
            inline_math=_inline_math,
        ),
        f"{ident}/assessment_meta.xml": fill(
            "qti-settings.xml",
            settings,
            ident=ident,
            points=points,
            utc=_utc,
            inline_math=_inline_math,
        ),
    }
    manifest = fill("qti-manifest.xml", settings, ident=ident, images=list(pictures.files))
    questions = sum(len(group.items) for group in groups)
    return Package(
        zip_bytes({"imsmanifest.xml": manifest, **files, **pictures.files}),
        f"a quiz of {counted(questions, 'question')} in {counted(len(groups), 'group')}",
        (*quiz.notes, *_notes(issued, quiz)),
        (
            "In the course, open Settings > Import Course Content, and choose QTI .zip file.",
            "Preview the quiz under Quizzes, check its settings, and publish it.",
        ),
    )


def _ident(*names: object) -> str:
    return f"g{hashlib.sha256(repr(names).encode()).hexdigest()[:32]}"


def _groups(quiz: Quiz, quiz_ident: str) -> Iterator[_Group]:
    for problem in quiz.problems:
        for place, part in enumerate(problem.variants[0].parts):
            for index, field in enumerate(part.fields):
                ident = _ident(quiz_ident, problem.problem.id, part.typeset.name, index)
                items = tuple(
                    _Item(
                        _ident(ident, variant.number),
                        variant,
                        variant.parts[:place],
                        variant.parts[place],
                        variant.parts[place].fields[index],
                    )
                    for variant in problem.variants
                )
                about = ", ".join(filter(None, (problem.problem.title[:150], field.label.lower())))
                title = f"{problem.number}{part.typeset.letter}. {' '.join(about.split())}"
                yield _Group(ident, title, _share(part, index), items)


def _share(part: QuizPart, index: int) -> Fraction:
    """A component's points, in hundredths that add up: a point becomes 0.33, 0.33 and 0.34."""
    others = len(part.fields) - 1
    each = Fraction(int(100 * part.points / len(part.fields)), 100)
    return each if index < others else part.points - others * each


def _notes(issued: Issued, quiz: Quiz) -> Iterator[str]:
    fields = [
        (part_label(problem, part), field)
        for problem in quiz.problems
        for variant in problem.variants
        for part in variant.parts
        for field in part.fields
    ]
    yield from by_part((label, note) for label, field in fields for note in _losses(field))
    if any(len(p.variants) > 1 and len(p.problem.parts) > 1 for p in quiz.problems):
        yield (
            "Canvas draws each part by itself, so the parts of a problem come with different "
            "numbers, and each states the problem again. `--variants 1` keeps them together."
        )
    if issued.settings.decimal == "comma":
        yield (
            "Canvas may not read a decimal comma in a language that has none, such as English. "
            "Each question tells students so; try a right answer in the preview."
        )
    rules = issued.settings.rules
    if rules.attempts:
        yield "`attempts` counts tries at the whole quiz, each with new numbers."
    if rules.late_penalty:
        yield "`late_penalty` is not carried: set a late policy in the Canvas gradebook."
    if rules.extensions:
        yield "`extensions` are not carried: add them to the quiz under Assign To."
    if rules.sections:
        yield "`sections` are not carried: add their dates to the quiz under Assign To."
    if rules.grace:
        yield "`grace` is not carried: move the quiz's dates to allow for it."
    if rules.time_limit:
        yield "`time_limit` is not carried: set it in the quiz's options."
    if rules.feedback == "after_due":
        yield "Results are hidden: when work is over, let students see their quiz responses."
    elif rules.feedback == "immediate" and rules.solutions == "after_due":
        yield (
            "Solutions are comments, which Canvas may show as soon as a quiz is handed in. "
            "To prevent that, hide students' responses, or build with `solutions: never`."
        )


def _losses(field: Field) -> Iterator[str]:
    if not isinstance(field, NumberField):
        if isinstance(field, ChoiceField) and field.several:
            yield "Canvas gives partial credit for several answers by its own rule"
        return
    if any(0 < span.credit < 1 for span in field.spans):
        yield "a listed mistake loses its partial credit"
    if any(span.hint for span in field.spans):
        yield "the hints for listed mistakes are left out"


def _inline_math(html: str) -> Markup:
    r"""Canvas documents \( \) but not \[ \], so a display is written as centred inline math."""
    centred = r'<span style="display: block; text-align: center;">\\(\\displaystyle \1\\)</span>'
    return Markup(_DISPLAY.sub(centred, str(html)))


def _utc(time: datetime) -> str:
    return f"{time.astimezone(timezone.utc):%Y-%m-%dT%H:%M:%S}"
