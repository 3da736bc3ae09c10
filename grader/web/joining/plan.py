"""Decide which database `serve` uses, and whose work must be brought into it. Writes nothing."""

from __future__ import annotations

import json
import shlex
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from grader.course.assignment.issued import ISSUED_FILE
from grader.course.students import fold
from grader.errors import InputError
from grader.web.store.database.databases import describe, is_postgres
from grader.web.store.database.forwarding import trail
from grader.web.store.folders import (
    DATABASE_FILE,
    SITE_FILE,
    choose_database,
    database_of,
    gone,
    needs_url,
    present_database,
)


@dataclass(frozen=True)
class Source:
    database: str  # a SQLite file
    same_course: bool  # as the database that it joins, whatever their titles say


@dataclass(frozen=True)
class Plan:
    database: str
    sources: tuple[Source, ...]
    neighbours: tuple[Path, ...]  # folders that were not named, and are served from this database
    notes: tuple[str, ...]

    @property
    def is_joined(self) -> bool:
        """Whether every source has been closed in favour of this database."""
        return all(trail(one.database)[-1] == describe(self.database) for one in self.sources)


def plan_site(folders: Sequence[Path], given: str | None, joined: Sequence[Path] = ()) -> Plan:
    """`joined` are database files to bring in, besides those of the folders."""
    served = [folder for folder in folders if database_of(folder)]
    near = _neighbours(folders)
    if given or served:
        database = choose_database(served[:1], given)
    else:
        database = _nearby_database(folders, near)
    trails = [trail(database_of(folder) or "") for folder in served]
    for folder, places in zip(served, trails, strict=True):
        _check_reachable(folder, places[-1], database)
    for file in joined:
        if not file.is_file():
            raise InputError(str(file), "There is no such database.", "Check its name.")
        trails.append(trail(str(file.resolve())))
        _check_reachable(file, trails[-1][-1], database)
    # Folders of two databases in one command are weeks of one course.
    same_course = len({places[-1] for places in trails[: len(served)]}) > 1
    # The end of a trail comes first: it may hold what the files before it did.
    files = dict.fromkeys(place for places in trails for place in reversed(places))
    used = {describe(database), *files}
    return Plan(
        database,
        tuple(Source(f, same_course) for f in files if f != database and Path(f).is_file()),
        tuple(folder for folder, place in near.items() if place in used),
        tuple(_notes(folders, {f: place for f, place in near.items() if place not in used}, used)),
    )


def _check_reachable(named: Path, place: str, database: str) -> None:
    """Work on PostgreSQL is not brought along. A lost file may be the one that was given."""
    if is_postgres(place) and not is_postgres(database):
        raise needs_url(named, place)
    if not any(is_postgres(one) or Path(one).is_file() for one in (place, database)):
        raise gone(named, place)


def _neighbours(folders: Sequence[Path]) -> dict[Path, str]:
    """Served folders beside these, or like week4/out for week5/out, with their databases."""
    files = [] if folders else list(Path().glob(f"*/{SITE_FILE}"))
    for folder in map(Path.resolve, folders):
        with suppress(OSError):
            files += folder.parent.glob(f"*/{SITE_FILE}")
            if not any(map(str.isdigit, folder.name)):  # Another set5 would be another term's.
                files += [up / folder.name / SITE_FILE for up in folder.parent.parent.iterdir()]
    named, found = set(map(Path.resolve, folders)), {}
    for file in sorted(files):
        with suppress(InputError, OSError):  # Another program's, or another user's.
            folder = file.parent.resolve()
            place = present_database(folder)
            if place and folder not in named and (is_postgres(place) or Path(place).is_file()):
                found[folder] = place
    return found


def _nearby_database(folders: Sequence[Path], near: dict[Path, str]) -> str:
    """For folders that were never served: the course's database if there is one, or a new one."""
    here = Path(DATABASE_FILE).resolve()
    for file in [*(folder.resolve().parent / DATABASE_FILE for folder in folders), here]:
        if file.is_file():
            return choose_database([], str(file))
    if not folders:
        return choose_database([_shortened(folder) for folder in near], None) if near else str(here)
    first = folders[0].resolve()
    weeks = [f for f in near if f.parent == first.parent and _title(f) == _title(first)]
    if not weeks:
        return str(first / DATABASE_FILE)
    latest = max(weeks, key=lambda folder: (folder / SITE_FILE).stat().st_mtime)
    return choose_database([_shortened(latest)], None)


def _notes(folders: Sequence[Path], apart: dict[Path, str], used: set[str]) -> Iterator[str]:
    if apart:
        names = [str(_shortened(folder)) for folder in apart]
        yield (
            f"Not on this site, since they were served from another database: {', '.join(names)}. "
            "To make one course of them, run: orbitset serve "
            + shlex.join([*names, *map(str, folders)])
        )
    here = Path(DATABASE_FILE).resolve()
    if here.is_file() and (place := trail(str(here))[-1]) not in {*used, *apart.values()}:
        yield f"The course in {place} is not on this site. To bring it in, add: --join {here.name}"


def _title(folder: Path) -> str | None:
    """Its `course:`. Reading all of every neighbour's issued.json would slow the start."""
    try:
        return fold(json.loads((folder / ISSUED_FILE).read_bytes())["settings"].get("course", ""))
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return None


def _shortened(folder: Path) -> Path:
    here = Path.cwd().resolve()
    return folder.relative_to(here) if folder.is_relative_to(here) else folder
