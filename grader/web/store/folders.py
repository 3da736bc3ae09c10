"""What a built folder remembers of its site: its id there, and where the database is.

Without this, `serve hw2 hw1` after `serve hw1` would start an empty database, in which every
attempt is given back and every revoked link works again.
"""

from __future__ import annotations

import shlex
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, Field, ValidationError

from grader.errors import InputError
from grader.files import read_bytes, write_file
from grader.web.store.database.databases import absolute, is_postgres, relative
from grader.web.store.database.forwarding import trail

SITE_FILE = "site.json"
SYNCED_FILE = "synced.json"  # there once the folder's grades and the site's are one set
DATABASE_FILE = "site.sqlite3"
_EDITED_FILE = "edited-on-the-site.txt"
_EDITED = (
    "This assignment was changed on the site, which no longer takes up this folder's builds. "
    "Sheets built here may differ from what students see there. To follow the folder again, "
    "discard the edits on the assignment's Contents page, and build again."
)


class SiteFile(BaseModel, frozen=True):
    format: Literal[1] = 1
    assignment: str = Field(pattern=r"^[a-z0-9-]{1,40}$")
    database: str  # relative to the folder, or a PostgreSQL URL with no password


def read_site_file(folder: Path) -> SiteFile | None:
    path = folder / SITE_FILE
    if not path.exists():
        return None
    try:
        return SiteFile.model_validate_json(read_bytes(path, 10_000))
    except ValidationError:
        raise InputError(
            str(path),
            "The file is damaged, or was written by a newer orbitset.",
            "Restore it from a backup, or delete it and give the site's database with --database.",
        ) from None


def absent_database(folder: Path) -> str | None:
    """The folder's database, if it is gone or needs a URL, and grading can do without it.

    That is so until the two first share their grades: what the folder grades then joins the site's
    later. After that, its own record is only a copy, and a grade given there would be lost.
    """
    place = present_database(folder)
    if place is None or (folder / SYNCED_FILE).exists():
        return None
    return place if is_postgres(place) or not Path(place).exists() else None


def write_site_file(folder: Path, assignment: str, database: str) -> None:
    stored = SiteFile(assignment=assignment, database=relative(database, folder))
    if stored != read_site_file(folder):
        write_file(folder / SITE_FILE, stored.model_dump_json(), durable=True)


def note_edits(folder: Path, is_edited: bool) -> None:
    """Leave word for `build`, which does not open the site's database."""
    path = folder / _EDITED_FILE
    if path.exists() != is_edited:
        with suppress(InputError, OSError):  # The folder may be read-only to the site.
            if is_edited:
                write_file(path, f"{_EDITED}\n")
            else:
                path.unlink()


def build_warnings(folder: Path) -> list[str]:
    return [_EDITED] if (folder / _EDITED_FILE).exists() and (folder / SITE_FILE).exists() else []


def database_of(folder: Path) -> str | None:
    """The one that the folder was last served from."""
    stored = read_site_file(folder)
    return absolute(stored.database, folder) if stored else None


def present_database(folder: Path) -> str | None:
    """Where its students' work is now, which a join may have changed."""
    database = database_of(folder)
    return trail(database)[-1] if database else None


def choose_database(folders: Sequence[Path], given: str | None) -> str:
    """The database given, or else the one that has the work of these folders, which were served."""
    if given and "://" in given:
        return given
    if given:
        places = {trail(str(Path(given).resolve()))[-1]: Path(given)}
    else:
        places = {place: folder for folder in folders if (place := present_database(folder))}
    for place, named in places.items():
        if is_postgres(place):
            raise needs_url(named, place)
        if not Path(place).is_file() and place != str(named.resolve()):
            raise gone(named, place)
    if len(places) > 1:
        raise InputError(
            "",
            f"These folders were served from different databases: {', '.join(sorted(places))}.",
            f"Join them: orbitset serve {shlex.join(map(str, folders))}",
        )
    return next(iter(places), None) or str((folders[0] / DATABASE_FILE).resolve())


def needs_url(named: Path, place: str) -> InputError:
    return InputError(
        str(named),
        f"Its course's work is in {place}.",
        "Give that database's URL with --database, or in ORBITSET_DATABASE.",
    )


def gone(named: Path, place: str) -> InputError:
    return InputError(
        str(named),
        f"Its students' work was kept in {place}, which is gone.",
        "Restore that file, or give its new place with --database. "
        f"To start with no work, delete {named / SITE_FILE if named.is_dir() else named}.",
    )
