"""Read an assignment file, and find or pick its problems."""

from __future__ import annotations

import json
import posixpath
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag

from grader.course.assignment.settings import SettingsSpec, read_settings
from grader.errors import suggest
from grader.problems import Problem, bank_ids, load_problem
from grader.problems.drawing import lot
from grader.problems.loading import unknown_problem
from grader.problems.schema import Level
from grader.problems.syntax.fields import Spec, Text
from grader.problems.syntax.source import Source, read_yaml_text
from grader.resources import resource

MAX_PROBLEMS = 100


class PickSpec(Spec):
    """Problems from one topic of the bank, chosen once for the whole class."""

    pick: Annotated[int, Field(ge=1, le=MAX_PROBLEMS)]
    topic: Text
    level: Level | None = None


def _entry_kind(entry: Any) -> str:
    return "PickSpec" if isinstance(entry, dict) else "Reference"


Entry = Annotated[
    Annotated[Text, Tag("Reference")] | Annotated[PickSpec, Tag("PickSpec")],
    Discriminator(_entry_kind),
]


class AssignmentSpec(SettingsSpec):
    """An orbitset assignment."""

    format: Literal["1"]
    problems: Annotated[tuple[Entry, ...], Field(min_length=1, max_length=MAX_PROBLEMS)]
    """Each is a path from this file, an id in the bank, or a pick."""
    bank: Annotated[int, Field(ge=1)] = 1
    """The edition of the bank that picks choose from. Later editions have more problems."""
    templates: Text | None = None
    """A folder of templates that replace the built-in ones."""


@dataclass(frozen=True)
class Assignment:
    source: Source
    spec: SettingsSpec
    problems: tuple[Problem, ...]
    templates: Path | None


def bank_editions() -> dict[int, list[str]]:
    """The ids that each edition added to the bank. A released edition never changes."""
    editions = json.loads((resource("problems") / "editions.json").read_text(encoding="utf-8"))
    return {int(number): ids for number, ids in editions.items()}


def load_assignment(path: Path, issued: Collection[str] = ()) -> Assignment:
    """`issued` holds the ids that an earlier build chose: a pick keeps them as the bank grows."""
    source = Source(read_yaml_text(path), str(path))
    if "parts" in source.data and "problems" not in source.data:
        raise source.error(
            (),
            "This is a problem, not an assignment.",
            "List it under `problems:` in an assignment, or see it with `orbitset preview`.",
        )
    spec = source.validate(AssignmentSpec)
    written = spec.model_dump(include=set(SettingsSpec.model_fields), exclude_unset=True)
    settings = SettingsSpec.model_validate({**written, "seed": spec.seed or _normalized(path.stem)})
    seed = read_settings(settings, source.error).seed
    edition = _edition(spec.bank, source)
    chosen: dict[int, list[Problem]] = {}
    taken: set[str] = set()
    # Named problems are taken first, then picks with a level, then the other picks. Otherwise a
    # broad pick could take the only problem that a later entry can use.
    for index, entry in sorted(enumerate(spec.problems), key=lambda pair: _breadth(pair[1])):
        if isinstance(entry, str):
            chosen[index] = [_find(entry, path.parent, edition, source, index)]
        else:
            chosen[index] = _pick(entry, seed, edition - taken, issued, source, index)
        for problem in chosen[index]:
            if problem.id in taken:
                raise source.error(
                    ("problems", index),
                    f"The problem '{problem.id}' is listed twice.",
                    "Remove one. To set it twice, copy its file under another name and id.",
                )
            taken.add(problem.id)
    templates = path.parent / spec.templates if spec.templates else None
    if templates and not templates.is_dir():
        raise source.error(("templates",), f"There is no folder {templates}.", "Check the path.")
    problems = tuple(problem for index in sorted(chosen) for problem in chosen[index])
    return Assignment(source, settings, problems, templates)


def _edition(number: int, source: Source) -> set[str]:
    editions = bank_editions()
    if number not in editions:
        raise source.error(
            ("bank",),
            f"The bank has no edition {number}.",
            f"Write `bank: {max(editions)}`, the latest here, or upgrade orbitset.",
        )
    return {id for added, ids in editions.items() if added <= number for id in ids}


def _breadth(entry: str | PickSpec) -> int:
    return 0 if isinstance(entry, str) else 1 if entry.level else 2


def _normalized(name: str) -> str:
    """The same name on every system: macOS stores é as an e and a separate accent."""
    return unicodedata.normalize("NFC", name)


def _find(reference: str, folder: Path, edition: set[str], source: Source, index: int) -> Problem:
    if reference in edition:
        return load_problem(reference)
    written = posixpath.normpath(reference.replace("\\", "/").replace("\0", ""))
    for path in (folder / written, folder / f"{written}.yaml"):
        if path.is_file():
            within = "" if Path(written).is_absolute() else posixpath.dirname(written)
            return load_problem(path, id=_normalized(posixpath.join(within, path.stem)))
    # A problem that joined the bank later must not displace the author's file of the same name.
    if reference in bank_ids():
        return load_problem(reference)
    raise unknown_problem(source.place("problems", index), reference)


def _pick(
    pick: PickSpec, seed: str, free: set[str], issued: Collection[str], source: Source, index: int
) -> list[Problem]:
    topics = sorted({id.split("/")[0] for id in bank_ids()})
    if pick.topic not in topics:
        raise source.error(
            ("problems", index, "topic"),
            f"The bank has no topic '{pick.topic}'.",
            suggest(pick.topic, topics),
        )
    ids = [id for id in sorted(free) if id.startswith(f"{pick.topic}/")]
    problems = []
    for id in sorted(ids, key=lambda id: (id not in issued, lot(seed, id))):
        problem = load_problem(id)
        if pick.level in (None, problem.level):
            problems.append(problem)
        if len(problems) == pick.pick:
            return problems
    latest = max(bank_editions())
    is_latest = str(source.data.get("bank", 1)) == str(latest)
    wider = "" if is_latest else f", or write `bank: {latest}` to pick from newer problems too"
    raise source.error(
        ("problems", index, "pick"),
        f"Only {len(problems)} such problems are left to pick from in {pick.topic}.",
        f"Pick fewer{wider}. `orbitset list` shows the bank.",
    )
