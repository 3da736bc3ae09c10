"""Write problems as pages to browse: an index to filter, and a page for each."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from grader.files import write_file
from grader.problems import Problem, load_problem
from grader.render import (
    environment,
    fill_template,
    problem_html,
    prose_html,
    prose_text,
    write_assets,
)

LEVELS = ("introductory", "intermediate", "advanced")


@dataclass(frozen=True)
class Entry:
    id: str
    title: str
    topic: str
    level: str
    page: str
    parts: int
    has_figure: bool
    summary: Markup
    words: str  # the text that the index page searches


def write_catalogue(
    ids: Sequence[str], out: Path, progress: Callable[[int, int], None] = lambda done, total: None
) -> Path:
    """Write a page for each of these problems of the bank. Returns the index."""
    problems = sorted(map(load_problem, ids), key=catalogue_order)
    variants = [problem.draw("catalogue", "catalogue") for problem in problems]
    entries = []
    for problem, variant in zip(problems, variants, strict=True):
        text = " ".join(prose_text(problem.text, variant).split())
        asks = [prose_text(part.ask, variant) for part in problem.parts]
        entries.append(
            Entry(
                id=problem.id,
                title=problem.title,
                topic=problem.topic or "other",
                level=problem.level or "",
                page=f"{problem.id.replace('/', '--')}.html",
                parts=len(problem.parts),
                has_figure=bool(problem.figures),
                summary=prose_html(problem.text, variant),
                words=" ".join([problem.id, problem.title, text, *asks]).casefold(),
            )
        )
    for at, (entry, variant) in enumerate(zip(entries, variants, strict=True)):
        page = fill_template(
            environment(),
            "html/catalogue-problem.html",
            entry=entry,
            problem=problem_html(variant, solutions=True),
            source=variant.problem.source,
            before=entries[at - 1] if at else None,
            after=entries[at + 1] if at + 1 < len(entries) else None,
        )
        write_file(out / "problems" / entry.page, page)
        progress(at + 1, len(entries))
    write_assets(out / "assets")
    index = fill_template(environment(), "html/catalogue.html", entries=entries, levels=LEVELS)
    write_file(out / "index.html", index)
    return out / "index.html"


def catalogue_order(problem: Problem) -> tuple[str, int, str]:
    level = LEVELS.index(problem.level) if problem.level else len(LEVELS)
    return problem.topic or "other", level, problem.title
