"""A student's worksheet or solutions, as PDF and as HTML."""

from __future__ import annotations

import io
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING
from zoneinfo import ZoneInfo

from markupsafe import Markup

from grader.errors import InputError
from grader.files import read_bytes
from grader.problems.kinds.registry import conventions
from grader.render.math.tree import MathError
from grader.render.pdf import UnprintableText, compile_pdf
from grader.render.problem import TypesetFigure, TypesetProblem, points_text, typeset_problem
from grader.render.prose import Output, Typesetter
from grader.render.templates import (
    MAX_FILE_BYTES,
    environment,
    fill_template,
    fill_typst,
    static_files,
)

if TYPE_CHECKING:
    from grader.course.assignment.issued import Issued
    from grader.course.students import Student
    from grader.problems import Variant

# Spelled out, because strftime follows the computer's locale and sheets must not.
_DAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_MONTHS = (
    "January", "February", "March", "April", "May", "June", "July", "August", "September",
    "October", "November", "December",
)  # fmt: skip


@dataclass(frozen=True)
class Heading:
    """What a sheet says besides its problems."""

    title: str
    course: str = ""
    name: str = ""  # "" leaves a line to write one on
    id: str = ""
    due: str = ""
    link: str | None = None
    instructions: str = ""
    paper: str = "a4"
    decimal: str = "point"


@dataclass(frozen=True)
class Sheet:
    """All that a template is given. A worksheet's holds no key, so no template can print one."""

    title: str
    course: str
    name: str
    id: str
    due: str
    link: str | None
    qr_code: TypesetFigure | None
    instructions: Markup | None
    conventions: Markup | None  # how to give numbers and type formulas
    paper: str
    points: str
    solutions: bool
    problems: tuple[TypesetProblem, ...]


def heading_for(
    issued: Issued, student: Student, link: str | None = None, extension: datetime | None = None
) -> Heading:
    settings = issued.settings
    rules = settings.rules.for_student(student, extension)
    return Heading(
        title=settings.title,
        course=settings.course or "",
        name=_visible(student.name),
        id=_visible(student.key),
        due=_time_text(rules.due, rules.timezone) if rules.due else "",
        link=link,
        instructions=settings.instructions or "",
        paper=settings.paper,
        decimal=settings.decimal,
    )


def sheet_pdf(
    issued: Issued,
    student: Student,
    *,
    solutions: bool = False,
    link: str | None = None,
    templates: Path | None = None,
    variants: Sequence[Variant] = (),
    extension: datetime | None = None,
) -> bytes:
    """The student's worksheet, or their worked solutions.

    The site gives `variants` and `extension`, since its database knows more than the record.
    """
    heading = printable(heading_for(issued, student, link, extension), templates)
    variants = variants or issued.variants(student.key)
    return set_pdf(heading, variants, solutions=solutions, templates=templates)


def set_pdf(
    heading: Heading,
    variants: Sequence[Variant],
    *,
    solutions: bool = False,
    templates: Path | None = None,
) -> bytes:
    sheet = typeset_sheet(heading, variants, "typst", solutions)
    name = "typst/solution.typ" if solutions else "typst/worksheet.typ"
    source, files = fill_typst(name, templates, sheet=sheet)
    pictures = [f for p in sheet.problems for f in p.pictures]
    files |= {f.file: f.data for f in (*pictures, sheet.qr_code) if f}
    for file, path in static_files(templates).items():
        files[f"static/{file}"] = read_bytes(path, MAX_FILE_BYTES)
    try:
        return compile_pdf(source, files, str(templates or heading.title), templates)
    except UnprintableText as error:
        raise InputError(_place_of(error.text, heading, variants), error.cause, error.fix) from None


def set_html(
    heading: Heading,
    variants: Sequence[Variant],
    *,
    solutions: bool = False,
    templates: Path | None = None,
    assets: str = "../assets/",
) -> str:
    """A page that looks for MathJax in `assets`, and reads well without it."""
    name = "html/solution.html" if solutions else "html/worksheet.html"
    sheet = typeset_sheet(heading, variants, "mathml", solutions)
    return fill_template(environment(templates), name, sheet=sheet, assets=assets)


def printable(heading: Heading, templates: Path | None = None) -> Heading:
    """The heading without a name that no font can print, and with such an id spelled out."""
    if not _prints(heading.id, templates):
        heading = replace(heading, id=heading.id.encode("ascii", "backslashreplace").decode())
    return heading if _prints(heading.name, templates) else replace(heading, name="")


@lru_cache(maxsize=256)
def _prints(text: str, templates: Path | None) -> bool:
    if all(" " <= character <= "\u017f" for character in text):
        return True
    if any(unicodedata.category(character) == "Co" for character in text):
        return False  # a font's own private character is not the one that the school meant
    source, files = fill_typst("typst/proof.typ", templates, body=text)
    try:
        compile_pdf(source, files, text, templates)
    except InputError:
        return False
    return True


def _visible(text: str) -> str:
    """One line, without the controls that print as nothing or turn the text after them round."""
    joiners = "\u200c\u200d"  # these shape Persian, Indic scripts and emoji
    kept = (
        character
        for character in " ".join(text.split())
        if character in joiners or unicodedata.category(character) not in ("Cc", "Cf", "Cs")
    )
    return unicodedata.normalize("NFC", "".join(kept))


def _time_text(time: datetime, timezone: str) -> str:
    local = time.astimezone(ZoneInfo(timezone))
    day = f"{_DAYS[local.weekday()]} {local.day} {_MONTHS[local.month - 1]} {local.year}"
    zone = local.tzname() or ""
    return f"{day}, {local:%H:%M} {zone if zone.isalpha() else 'UTC' + zone}"


def typeset_sheet(
    heading: Heading, variants: Sequence[Variant], output: Output, solutions: bool
) -> Sheet:
    link = None if solutions else heading.link
    try:
        instructions = Typesetter(output, None, heading.decimal).prose(heading.instructions)
    except MathError as error:
        raise InputError("The assignment's instructions", error.cause, error.fix) from None
    parts = [part for variant in variants for part in variant.problem.parts]
    advice = "" if solutions else conventions(parts)
    return Sheet(
        title=heading.title,
        course=heading.course,
        name=heading.name,
        id=heading.id,
        due=heading.due,
        link=link,
        qr_code=_qr_code(link) if link else None,
        instructions=instructions if heading.instructions.strip() else None,
        conventions=Typesetter(output).prose(advice, inline=True) if advice else None,
        paper=heading.paper,
        points=points_text(sum((v.problem.points for v in variants), Fraction()), heading.decimal),
        solutions=solutions,
        problems=tuple(
            typeset_problem(variant, output, solutions=solutions, decimal=heading.decimal)
            for variant in variants
        ),
    )


@lru_cache(maxsize=2)
def _qr_code(link: str) -> TypesetFigure:
    import segno

    svg = io.BytesIO()
    # Any mask is valid, and choosing the best would take longer than setting the page.
    code = segno.make_qr(link, error="m", mask=2)
    code.save(svg, kind="svg", border=0, xmldecl=False, omitsize=True)
    return TypesetFigure(svg.getvalue(), "image/svg+xml", 2.1, "QR code of your link", None)


def _place_of(text: str, heading: Heading, variants: Sequence[Variant]) -> str:
    for variant in variants:
        for number, line in enumerate(variant.problem.source.split("\n"), 1):
            if text in line:
                return f"{variant.problem.file}:{number}"
    return heading.title
