"""The forwarding address in a SQLite database whose work has moved to another.

Every folder that still names the old file is led on by it, and no site starts on that file again.
It is written before the move, so that a move that is killed is taken up at the next start.
"""

from __future__ import annotations

import secrets
import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from grader.errors import InputError
from grader.web.store.database.databases import absolute, is_postgres, relative


class Forward(NamedTuple):
    receipt: str  # the name of a Secret, which the other database has once it holds the work
    database: str
    same_course: bool  # as that database's present one, whatever their titles say


def read_forward(database: str) -> Forward | None:
    if is_postgres(database) or not Path(database).is_file():
        return None
    with closing(sqlite3.connect(database, timeout=30)) as connection:
        try:
            return _read(connection, database)
        except sqlite3.DatabaseError:  # Opening it as a site will say what is wrong.
            return None


def trail(database: str) -> list[str]:
    """The database, and each one that its work has gone on to."""
    places = [database]
    while (forward := read_forward(places[-1])) and forward.database not in places:
        places.append(forward.database)
    return places


def close(
    database: str, target: str, same_course: bool, back_up: Callable[[sqlite3.Connection], None]
) -> Forward:
    """Forward it to `target`, unless a site is running on it: later answers would be lost."""
    with closing(sqlite3.connect(database, timeout=3, isolation_level=None)) as connection:
        try:
            # With a write-ahead log, this lock is refused while any other connection is open.
            connection.execute("PRAGMA locking_mode=EXCLUSIVE")
            connection.execute("BEGIN EXCLUSIVE")
            connection.execute("COMMIT")
        except sqlite3.OperationalError as error:
            cause = f"Its work cannot be moved while it is in use or read-only ({error})."
            raise InputError(
                database, cause, "Stop the site that runs on it, and try again."
            ) from None
        if (earlier := _read(connection, database)) is None:
            back_up(connection)
        receipt = earlier.receipt if earlier else f"joined-{secrets.token_hex(12)}"
        same_course = same_course or bool(earlier and earlier.same_course)
        connection.execute("BEGIN")
        connection.execute("DROP TABLE IF EXISTS moved_to")
        connection.execute("CREATE TABLE moved_to (format, receipt, place, same_course)")
        place = relative(target, Path(database).parent)
        connection.execute(
            "INSERT INTO moved_to VALUES (1, ?, ?, ?)", [receipt, place, same_course]
        )
        connection.execute("COMMIT")
    return Forward(receipt, target, same_course)


def reopen(database: str) -> None:
    with closing(sqlite3.connect(database, timeout=30, isolation_level=None)) as connection:
        connection.execute("DROP TABLE IF EXISTS moved_to")


def _read(connection: sqlite3.Connection, database: str) -> Forward | None:
    if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'moved_to'").fetchall():
        return None
    [(receipt, place, same)] = connection.execute(
        "SELECT receipt, place, same_course FROM moved_to"
    )
    return Forward(receipt, absolute(place, Path(database).parent), bool(same))
