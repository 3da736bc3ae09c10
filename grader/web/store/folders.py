"""What a built folder remembers of its site: its id there, and where the database is.

Without this, `serve hw2 hw1` after `serve hw1` would start an empty database, in which every
attempt is given back and every revoked link works again.
"""

from __future__ import annotations

import logging
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, Field, ValidationError

from grader.errors import InputError
from grader.files import read_bytes, write_file
from grader.web.store.databases import describe, is_postgres

log = logging.getLogger(__name__)

SITE_FILE = "site.json"
DATABASE_FILE = "site.sqlite3"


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


def write_site_file(folder: Path, assignment: str, database: str) -> None:
    if is_postgres(database):
        place = describe(database)
    else:
        try:
            place = Path(os.path.relpath(database, folder.resolve())).as_posix()
        except ValueError:  # another drive, on Windows
            place = database
    stored = SiteFile(assignment=assignment, database=place)
    earlier = read_site_file(folder)
    if earlier and earlier.database != place:
        log.warning("%s was last served from %s. Work there stays there.", folder, earlier.database)
    if stored != earlier:
        write_file(folder / SITE_FILE, stored.model_dump_json(), durable=True)


def choose_database(folders: Sequence[Path], given: str | None) -> str:
    """The database given, else the one these folders were served from, else a new one."""
    if given:
        return given if "://" in given else str(Path(given).resolve())
    known: set[str] = set()
    for folder in folders:
        if (stored := read_site_file(folder)) is None:
            continue
        if is_postgres(stored.database):
            raise InputError(
                str(folder),
                f"Its students' work is in {stored.database}.",
                "Give that database's URL with --database, or in ORBITSET_DATABASE.",
            )
        path = (folder / stored.database).resolve()
        if not path.is_file():
            raise InputError(
                str(folder),
                f"Its students' work was kept in {path}, which is gone.",
                "Restore that file, or give its new place with --database. "
                "A new name there starts an empty site.",
            )
        known.add(str(path))
    if len(known) > 1:
        raise InputError(
            "",
            f"These folders were served from different databases: {', '.join(sorted(known))}.",
            "Serve them on separate ports, or choose one with --database. "
            "Work in the other stays there.",
        )
    return known.pop() if known else str((folders[0] / DATABASE_FILE).resolve())
