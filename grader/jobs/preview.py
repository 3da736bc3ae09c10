"""Write one variant of a problem with its solution, once or each time the file is saved."""

from __future__ import annotations

import hashlib
import json
import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError
from grader.files import check_folder, write_file
from grader.problems import Problem, Variant, bank_ids, bank_path, load_problem
from grader.render.sheet import Heading, set_html, set_pdf
from grader.render.templates import environment, fill_template, write_assets

PAGES = ("worksheet", "solution")


@dataclass(frozen=True)
class Preview:
    """`problem` is a path or an id in the bank. With `live`, an open page reloads by itself."""

    problem: str
    out: Path
    seed: str
    fixed: Mapping[str, str]
    templates: Path | None = None
    live: bool = False

    def write(self) -> Variant:
        return self._write(load_problem(self.problem))

    def watch(self, interval: float = 0.25) -> Iterator[Variant | InputError]:
        """A variant or an error now, and after each change to the problem, images or templates."""
        path = bank_path(self.problem) if self.problem in bank_ids() else Path(self.problem)
        images: list[Path] = []
        while True:
            # Note the files' times before reading them, so a save meanwhile is not missed.
            seen = self._state([path])
            pictures = self._state(images)
            try:
                problem = load_problem(self.problem)
                images = [path.parent / name for name in problem.images]
                pictures = self._state(images)
                yield self._write(problem)
            except InputError as error:
                page = fill_template(environment(), "html/fault.html", error=error)
                self._publish(dict.fromkeys(PAGES, page))
                yield error
            while self._state([path]) == seen and self._state(images) == pictures:
                time.sleep(interval)
            time.sleep(interval / 2)  # editors save in more than one step

    def _write(self, problem: Problem) -> Variant:
        check_folder(self.out)
        variant = problem.draw(self.seed, "preview", self.fixed)
        heading = Heading("Preview", problem.topic or "", name=problem.id, id=problem.id)
        pages, pdfs = {}, {}
        for page in PAGES:
            solutions = page == "solution"
            pdfs[page] = set_pdf(heading, [variant], solutions=solutions, templates=self.templates)
            pages[page] = set_html(
                heading, [variant], solutions=solutions, templates=self.templates, assets="assets/"
            )
        write_assets(self.out / "assets", self.templates)
        self._publish(pages)
        for page, pdf in pdfs.items():
            write_file(self.out / f"{page}.pdf", pdf)
        return variant

    def _publish(self, pages: Mapping[str, str]) -> None:
        version = hashlib.sha256("".join(pages.values()).encode()).hexdigest()[:16]
        script = fill_template(environment(), "html/reload.html", version=version)
        for name, page in pages.items():
            live_page = page.replace("</body>", f"{script}</body>")
            write_file(self.out / f"{name}.html", live_page if self.live else page)
        if self.live:
            write_file(self.out / "assets" / "version.js", f"showing({json.dumps(version)});\n")

    def _state(self, files: list[Path]) -> list[tuple[Path, int, int]]:
        state = []
        for path in [*files, *(sorted(self.templates.rglob("*")) if self.templates else ())]:
            try:
                status = path.stat()
            except OSError:  # in the middle of being saved, or gone
                continue
            state.append((path, status.st_mtime_ns, status.st_size))
        return state
