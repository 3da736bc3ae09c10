"""Write a class's worksheets and solutions, and print-all.pdf."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path

from grader.course.assignment.issued import Draw, Issued
from grader.files import replacing, write_file
from grader.jobs.workers import cores, in_order
from grader.problems import Problem, parse_problem
from grader.problems.namespace import Units
from grader.render.print_run import PrintRun
from grader.render.sheet import Heading, heading_for, printable, set_html, set_pdf
from grader.render.templates import environment, write_assets

# Starting a process costs about as much as typesetting this many problems.
_PROBLEMS_PER_PROCESS = 120
# A process takes about 200 MB, and a build is to stay under 1 GB.
_MAX_PROCESSES = 4
_BATCH = 4


@dataclass(frozen=True)
class _Source:
    """All that a worker process needs to load a problem again."""

    text: str
    file: str
    id: str
    images: tuple[tuple[str, bytes], ...]
    units: Units | None


@dataclass(frozen=True)
class _Copy:
    heading: Heading
    stem: str
    draws: tuple[Draw, ...]


def write_documents(
    issued: Issued,
    out: Path,
    *,
    templates: Path | None = None,
    links: Mapping[str, str] | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[str]:
    """Write worksheets/, solutions/, assets/ and print-all.pdf into `out`. Returns warnings."""
    students = issued.enrolled
    sources = tuple(
        _Source(p.source, p.file, p.id, tuple(p.images.items()), p.units) for p in issued.problems
    )
    copies = tuple(
        _Copy(
            heading_for(issued, student, (links or {}).get(student.key)),
            student.file_stem,
            tuple(issued.draws[student.key][problem.id] for problem in issued.problems),
        )
        for student in students
    )
    batches = [copies[at : at + _BATCH] for at in range(0, len(copies), _BATCH)]
    processes = min(cores(), _MAX_PROCESSES, len(copies) * len(sources) // _PROBLEMS_PER_PROCESS)
    write_assets(out / "assets", templates)
    warnings = _unused_templates(templates)
    progress(0, len(copies))
    work = in_order(partial(_write, sources, out, templates), batches, processes)
    with replacing(out / "print-all.pdf") as file, closing(work) as results:
        run = PrintRun(file, issued.settings.title)
        printed = (heading for result in results for heading in result)
        for done, (student, copy, heading) in enumerate(
            zip(students, copies, printed, strict=True), 1
        ):
            run.add((out / "worksheets" / f"{copy.stem}.pdf").read_bytes(), str(student))
            if heading != copy.heading:
                warnings.append(
                    f"No font can print {student}, so that PDF shows only the id. Put a font "
                    "for it in the fonts folder of the assignment's `templates`, or for an "
                    "emoji run: pip install 'orbitset[emoji]'"
                )
            progress(done, len(copies))
        run.finish()
    return warnings


def _unused_templates(templates: Path | None) -> list[str]:
    """Warn of a templates folder that overrides nothing, as when a file is misnamed."""
    if templates is None or any(
        (templates / name).exists() for name in ("fonts", "static", *environment().list_templates())
    ):
        return []
    return [
        f"Nothing in {templates} replaces a template. Use a built-in template's own path, "
        "such as typst/worksheet.typ or html/worksheet.html."
    ]


@lru_cache(maxsize=1)
def _problems(sources: tuple[_Source, ...]) -> list[Problem]:
    return [
        parse_problem(s.text, s.file, s.id, dict(s.images)).with_units(s.units) for s in sources
    ]


def _write(
    sources: tuple[_Source, ...], out: Path, templates: Path | None, copies: tuple[_Copy, ...]
) -> list[Heading]:
    """Write these students' documents. Returns their headings as the PDFs print them."""
    problems = _problems(sources)
    headings = []
    for copy in copies:
        variants = [
            problem.variant(draw.givens, draw.orders)
            for problem, draw in zip(problems, copy.draws, strict=True)
        ]
        headings.append(printed := printable(copy.heading, templates))
        for folder, solutions in (("worksheets", False), ("solutions", True)):
            pdf = set_pdf(printed, variants, solutions=solutions, templates=templates)
            html = set_html(copy.heading, variants, solutions=solutions, templates=templates)
            write_file(out / folder / f"{copy.stem}.pdf", pdf)
            write_file(out / folder / f"{copy.stem}.html", html)
    return headings
