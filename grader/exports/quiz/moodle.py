"""Moodle XML: a category for each problem, and in it a cloze question for each variant.

A cloze question cannot hold an essay, so each essay part has a category of its own.
"""

from __future__ import annotations

import base64
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from markupsafe import Markup, escape

from grader.course.assignment.issued import Issued
from grader.course.grading.results import format_points
from grader.exports.package import Package
from grader.exports.quiz.fields import ChoiceField, whole_value
from grader.exports.quiz.filling import fill
from grader.exports.quiz.parts import QuizPart
from grader.exports.quiz.variants import Progress, Quiz, QuizProblem, QuizVariant, make_quiz
from grader.problems.kinds.quiz import NumberField, Span
from grader.wording import counted

# Moodle widens every tolerance: by 1e-28 in 4.5, and by 1e-14 in older releases.
RESOLUTION = Fraction(1, 10**9)

_MAX_NAME = 200
_MAX_MARK = 90_000  # Moodle stores a mark with five digits before the point
# Moodle makes a box as wide as its longest answer. This wrong answer widens a short key's box.
_WIDENER = "%0%-987654321:0"
_BOX = 7
_EMOTICON = re.compile(
    r"\((?:[hyn ]|heart|grr|martin)\)|[:;B^8]-\)|:o?\)|:-?\(|:-[D/PpIX]|[V8|]-\.|8-[o\[]"
    r"|P-\||xx-P|\}-\]"
)
# A brace that starts a cloze field or its placeholder; or one that is still open at the next tag,
# which the MathJax filter would then print as text.
_BRACE = re.compile(r"\{(?=\d*:[A-Z]|#|[^}]*(?:[<>]|$))")


def export_moodle(
    issued: Issued, variants: int, progress: Progress = lambda done, total: None
) -> Package:
    quiz = make_quiz(issued, variants, RESOLUTION, progress)
    data = fill(
        "moodle.xml",
        issued.settings,
        quiz=quiz,
        category=_category,
        name=_name,
        essay_name=_essay_name,
        shielded=_shielded,
        cloze=_cloze,
        weight=_weight,
        address=lambda figure: f"@@PLUGINFILE@@/{figure.file}",
        encoded=lambda data: base64.b64encode(data).decode(),
    )
    questions = sum(len(p.variants) * len(list(_categories(p))) for p in quiz.problems)
    contents = f"{counted(questions, 'question')} for {counted(len(quiz.problems), 'problem')}"
    notes = (*quiz.notes, *_essays_apart(quiz), *_settings_lost(issued))
    return Package(data, contents, notes, tuple(_steps(quiz)))


def _settings_lost(issued: Issued) -> Iterator[str]:
    keys = ("attempts", "opens", "due", "closes", "late_penalty", "extensions", "feedback")
    others = ("solutions", "sections", "grace", "time_limit")
    if lost := [key for key in (*keys, *others) if key in issued.spec.model_fields_set]:
        yield f"The file holds no quiz, so set these in Moodle: {', '.join(lost)}."
    if issued.settings.decimal == "comma":
        yield (
            "Moodle reads a decimal comma only in a language that has one: in English, 2,5 is 25. "
            "So each question tells students to type a decimal point, which works in any."
        )


def _steps(quiz: Quiz) -> Iterator[str]:
    yield "In the course, open Question bank > Import, and choose Moodle XML format."
    yield "Add to a quiz one random question from each category, with this maximum mark:"
    for problem in quiz.problems:
        for name, points in _categories(problem):
            yield f"  {name}: {format_points(points, 4)}"


def _categories(problem: QuizProblem) -> Iterator[tuple[str, Fraction]]:
    first = problem.variants[0]
    if first.automatic:
        yield problem.name, first.points
    yield from ((_essay_name(problem, part), part.points) for part in first.parts if part.is_essay)


def _essay_name(problem: QuizProblem, part: QuizPart) -> str:
    return f"{problem.number}{part.typeset.letter}. {' '.join(problem.problem.title.split())}"


def _essays_apart(quiz: Quiz) -> Iterator[str]:
    if any(len(p.variants) > 1 and len(list(_categories(p))) > 1 for p in quiz.problems):
        yield (
            "An essay is drawn by itself, so it may come with other numbers than the rest of its "
            "problem, which it states again. `--variants 1` keeps them together."
        )


def _name(text: str) -> str:
    """Moodle strips whatever looks like a tag from a name."""
    return " ".join(text.split())[:_MAX_NAME].replace("<", "＜").replace(">", "＞")


def _category(*names: str) -> str:
    # A slash is written twice, and one at either end would run into the separator.
    steps = [_name(name).strip("/ ").replace("/", "//") or "orbitset" for name in names]
    return "/".join(["$course$", "top", *steps])


def _shielded(html: str) -> Markup:
    """The same HTML, with entities in whatever Moodle's cloze reader or filters would act on."""
    text = _EMOTICON.sub(lambda face: f"{face[0][:-1]}&#{ord(face[0][-1])};", str(html))
    return Markup(_BRACE.sub("&#123;", text))


def _weight(variant: QuizVariant, part: QuizPart) -> int:
    """The weight of each of the part's fields: a whole number, in proportion to its points."""
    shares = [other.points / len(other.fields) for other in variant.automatic]
    if not any(shares):
        return 1  # Moodle divides by the sum
    whole = Fraction(math.lcm(*(share.denominator for share in shares)))
    return math.ceil(part.points / len(part.fields) * min(whole, _MAX_MARK / variant.points))


def _cloze(field: NumberField | ChoiceField, weight: int) -> Markup:
    if isinstance(field, NumberField):
        kind, answers = "NUMERICAL", _numbers([*field.spans, *_not_rescaled(field)])
    else:
        # A drop-down list cannot hold math, so options are radio buttons or boxes.
        kind, answers = "MULTIRESPONSE" if field.several else "MULTICHOICE_V", _options(field)
    return Markup(f"{{{weight}:{kind}:{'~'.join(answers)}}}")


def _not_rescaled(field: NumberField) -> Iterator[Span]:
    """A hint for the value typed without regard to the power of ten, where that earns nothing."""
    whole = whole_value(field)
    if field.power and not any(span.holds(whole.value) for span in field.spans):
        hint = f"The box counts in units of 1e{field.power}: for 2e{field.power}, type 2."
        yield replace(whole, credit=Fraction(0), hint=hint)


def _numbers(spans: Sequence[Span]) -> Iterator[str]:
    for span in spans:
        credit = "=" if span.credit == 1 else f"%{round(span.credit * 100)}%"
        value, margin = _number(span, span.value), _number(span, span.margin)
        yield f"{credit}{value}:{margin}{_feedback(span.hint)}"
    if len(spans[0].written(spans[0].value)) < _BOX:
        yield _WIDENER


def _number(span: Span, number: Fraction) -> str:
    text = span.written(number)
    return text if len(text) <= 16 else f"{float(text):.12g}"


def _options(field: ChoiceField) -> Iterator[str]:
    wrong = sum(not option.correct for option in field.options)
    # As in orbitset, the wrong options together cancel the right ones.
    cost = f"%-{math.ceil(100 / wrong)}%" if field.several and wrong else "%0%"
    for option in field.options:
        yield f"{'=' if option.correct else cost}{_inside(option.text)}{_feedback(option.hint)}"


def _feedback(hint: str) -> str:
    return f"#{_inside(escape(hint))}" if hint else ""


def _inside(html: Markup) -> str:
    """HTML within a field. Moodle decodes entities once, and has no escape for a tilde."""
    text = re.sub(r"\\(?=$|#)", "&#92;", str(_shielded(html)).strip()).replace("~", "&#126;")
    return text.replace("&", "&amp;").replace("}", r"\}").replace("#", r"\#")
