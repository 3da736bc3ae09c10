"""One student's copy of a problem, typeset and ready for any template."""

from __future__ import annotations

import base64
import hashlib
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import TYPE_CHECKING

from markupsafe import Markup

from grader.answers import ExpressionError, name_latex, read_unit, unit_definitions, write_quantity
from grader.errors import InputError
from grader.render.figures import Drawing, draw_figure
from grader.render.math.tree import MathError
from grader.render.prose import HtmlMath, Output, Typesetter, prose_text
from grader.render.sketches import Pad, draw_sketch, pad_of

if TYPE_CHECKING:
    from grader.answers import Unit
    from grader.answers.sketches.axes import Axis
    from grader.problems import Question, Variant
    from grader.problems.figures import FigureSpec

_MOST_SPACE = 2.5  # the most working room, as a multiple of that for one point
# Units whose values are also those of built-in constants, which have four figures.
_ALSO_CONSTANTS = "M_sun M_earth M_jupiter R_sun c e eV hbar m_e m_p m_n a_0"
_TIGHT = Fraction(1, 500)  # a tolerance below this may need a unit's fifth figure
# Symbols whose typed names cannot be guessed from their look.
_NAMED_MARK = re.compile(r"\\(odot|oplus|infty|ell|hbar|d?dot|hat|bar|vec|tilde)\b")


@dataclass(frozen=True)
class TypesetFigure:
    data: bytes
    media_type: str
    width_cm: float
    alt: str
    caption: Markup | None

    @property
    def file(self) -> str:
        """The name under which a Typst template finds the picture."""
        suffix = self.media_type.removeprefix("image/").removesuffix("+xml")
        return f"{hashlib.sha256(self.data).hexdigest()[:16]}.{suffix}"

    @property
    def url(self) -> str:
        """The picture itself as a data: address."""
        return f"data:{self.media_type};base64,{base64.b64encode(self.data).decode()}"


@dataclass(frozen=True)
class TypesetOption:
    letter: str
    text: Markup
    correct: bool | None  # None unless solutions were asked for


@dataclass(frozen=True)
class TypesetPart:
    name: str
    letter: str
    kind: str
    points: str  # "2 points"
    ask: Markup
    options: tuple[TypesetOption, ...]
    several: bool
    unit: Markup | None
    symbols: tuple[Markup, ...]
    spelled_symbols: tuple[Markup, ...]  # the same, with the typed name if it is not obvious
    note: str  # "Give 3 significant figures.", or ""
    space_cm: float
    blank_cm: float  # the length of the answer line, or 0 for none
    control: str  # the input on the site
    help: str  # what the site says under it, if there are no symbols or unit to name
    signs: str
    multiline: bool
    max_length: int
    unit_advice: str = ""  # what the site says of the unit, with {} in its place
    answer: Markup | None = None
    answer_text: str | None = None
    simplified_text: str | None = None
    solution: Markup | None = None
    form: str = ""  # what a typed answer looks like
    axes: TypesetFigure | None = None  # a sketch's, with nothing on them
    pad: Pad | None = None
    answer_figure: TypesetFigure | None = None


@dataclass(frozen=True)
class TypesetProblem:
    title: str
    points: str
    text: Markup
    figures: tuple[TypesetFigure, ...]
    constants: tuple[Markup, ...]  # each an equation, such as G = 6.674 × 10⁻¹¹ N m² kg⁻²
    parts: tuple[TypesetPart, ...]
    solution_figures: tuple[TypesetFigure, ...] = ()

    @property
    def pictures(self) -> list[TypesetFigure]:
        """Every picture that a template may show."""
        sketches = (one for part in self.parts for one in (part.axes, part.answer_figure) if one)
        return [*self.figures, *self.solution_figures, *sketches]


def problem_html(
    variant: Variant, *, solutions: bool = False, math: HtmlMath = "mathml", decimal: str = "point"
) -> TypesetProblem:
    """Safe HTML fragments of the problem. Without `solutions` they hold no trace of a key."""
    return typeset_problem(variant, math, solutions=solutions, decimal=decimal)


def typeset_problem(
    variant: Variant, output: Output, *, solutions: bool = False, decimal: str = "point"
) -> TypesetProblem:
    typesetter = Typesetter(output, variant, decimal)
    problem = variant.problem
    try:
        return TypesetProblem(
            title=problem.title,
            points=points_text(problem.points, decimal),
            text=typesetter.prose(problem.text),
            figures=_figures(typesetter, variant, for_solution=False),
            constants=tuple(map(typesetter.math, _constants(variant))),
            parts=tuple(
                _with_sketch(_part(question, typesetter, solutions), variant, decimal)
                for question in variant.questions
            ),
            solution_figures=_figures(typesetter, variant, for_solution=True) if solutions else (),
        )
    except MathError as error:
        raise InputError(_faulty_place(variant), error.cause, error.fix) from None


def points_text(points: Fraction, decimal: str = "point") -> str:
    number = f"{float(points):g}".replace(".", "," if decimal == "comma" else ".")
    return f"{number} point" + ("" if points == 1 else "s")


def _faulty_place(variant: Variant) -> str:
    """The line of the first text that does not typeset."""
    problem = variant.problem
    for path, markdown in problem.prose():
        try:
            prose_text(markdown, variant)
        except MathError:
            return problem.place(*path)
    return problem.place()


def _constants(variant: Variant) -> list[str]:
    """Units such as M_sun get the four figures of the constant, unless a tolerance needs more."""
    tight = any(
        question.value and (question.rtol < _TIGHT or (question.figures or 0) > 3)
        for question in variant.questions
    )
    shorter = {} if tight else _four_figure_units()
    return [f"{symbol} = {shorter.get(value, value)}" for symbol, value in variant.constants]


@lru_cache(maxsize=1)
def _four_figure_units() -> dict[str, str]:
    return {
        value.latex: write_quantity(value.quantity, value.unit, 4).latex
        for name in _ALSO_CONSTANTS.split()
        for value in unit_definitions(read_unit(name))
    }


def _figures(
    typesetter: Typesetter, variant: Variant, *, for_solution: bool
) -> tuple[TypesetFigure, ...]:
    figures = []
    for spec, drawing in _drawings(variant, for_solution, typesetter.decimal):
        alt = " ".join(prose_text(spec.alt, variant, decimal=typesetter.decimal).split())
        caption = typesetter.prose(spec.caption, inline=True) if spec.caption else None
        figures.append(_picture(drawing, alt, caption))
    return tuple(figures)


@lru_cache(maxsize=64)  # a student's four documents share their drawings
def _drawings(
    variant: Variant, for_solution: bool, decimal: str
) -> list[tuple[FigureSpec, Drawing]]:
    specs = variant.problem.solution_figures if for_solution else variant.problem.figures
    return [(spec, draw_figure(spec, variant, decimal)) for spec in specs]


def _part(question: Question, typesetter: Typesetter, solutions: bool) -> TypesetPart:
    part, unit = question.part, question.shown_unit
    options = tuple(
        TypesetOption(
            chr(ord("A") + at),
            typesetter.prose(option, inline=True),
            at in question.correct if solutions else None,
        )
        for at, option in enumerate(question.options)
    )
    return TypesetPart(
        name=part.name,
        letter=part.letter,
        kind=part.kind,
        points=points_text(part.points, typesetter.decimal),
        ask=typesetter.prose(part.ask),
        options=options,
        several=question.several,
        unit=typesetter.math(_unit_latex(unit)) if unit else None,
        unit_advice=question.unit_advice,
        symbols=tuple(typesetter.math(name_latex(name)) for name in question.symbols),
        spelled_symbols=tuple(_spelled(name, typesetter) for name in question.symbols),
        note=question.note,
        space_cm=_space_cm(question),
        blank_cm=question.blank_cm,
        control=question.control,
        help=question.help,
        form=question.form,
        signs=question.signs,
        multiline=question.multiline,
        max_length=question.max_length,
        answer=_answer(question, typesetter) if solutions else None,
        answer_text=question.answer.text if solutions else None,
        simplified_text=question.simplified.text if solutions and question.simplified else None,
        solution=typesetter.prose(question.solution) if solutions and question.solution else None,
    )


def _with_sketch(part: TypesetPart, variant: Variant, decimal: str) -> TypesetPart:
    if (curve := variant.question(part.name).curve) is None:
        return part
    across, up = (_axis_text(axis, variant) for axis in (curve.axes.x, curve.axes.y))
    empty = draw_sketch(variant, part.name, decimal)
    true = draw_sketch(variant, part.name, decimal, solution=True) if part.answer else None
    return replace(
        part,
        axes=_picture(empty, f"Axes. Across: {across}. Up: {up}."),
        pad=pad_of(curve, empty),
        answer_figure=_picture(true, "The true curve, as the answer describes.") if true else None,
    )


def _axis_text(axis: Axis, variant: Variant) -> str:
    label = " ".join(prose_text(axis.label, variant).split())
    scale = axis.range_text if axis.numbered else "with no numbers"
    return f"{label} {scale}{', logarithmic' if axis.log else ''}".strip()


def answer_picture(
    variant: Variant, part: str, response: str, decimal: str = "point", *, solution: bool = False
) -> TypesetFigure | None:
    """A student's sketch, over the true curve if `solution`. None for any other answer."""
    if not response.strip() or variant.question(part).curve is None:
        return None
    try:
        drawing = draw_sketch(variant, part, decimal, solution, response)
    except ExpressionError:
        return None
    if not solution:
        return _picture(drawing, "The sketch that was submitted.")
    caption = Markup("The sketch is dashed, and the true curve is solid.")
    return _picture(drawing, "The sketch that was submitted, over the true curve.", caption)


def _picture(drawing: Drawing, alt: str, caption: Markup | None = None) -> TypesetFigure:
    return TypesetFigure(drawing.data, drawing.media_type, drawing.width_cm, alt, caption)


def _unit_latex(unit: Unit) -> str:
    # With no number before it, a degree sign is easily missed, and d looks like a part's letter.
    word = {"deg": "deg", "d": "days"}.get(unit.text)
    return rf"\mathrm{{{word}}}" if word else unit.latex


def _spelled(name: str, typesetter: Typesetter) -> Markup:
    latex = name_latex(name)
    if _NAMED_MARK.search(latex):
        return typesetter.prose(f"${latex}$\u00a0(`{name}`)", inline=True)
    return typesetter.math(latex)


def _space_cm(question: Question) -> float:
    if question.spec.space is not None:
        return float(question.spec.space)
    growth = (1 + max(float(question.part.points), 1)) / 2
    return round(question.space_cm * min(growth, _MOST_SPACE), 1)


def _answer(question: Question, typesetter: Typesetter) -> Markup:
    answer = question.answer
    if question.curve:
        return typesetter.words(question.curve.description)
    if answer.latex is None:
        return typesetter.words(answer.text)
    shorter = f" = {question.simplified.latex}" if question.simplified else ""
    return typesetter.math(rf"\displaystyle {answer.latex}{shorter}")
