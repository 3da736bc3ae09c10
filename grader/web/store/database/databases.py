"""Which database the site uses, and how Django connects to it."""

from __future__ import annotations

import importlib.util
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from grader.errors import InputError

_URL_FIX = "Give a file's path, or a URL such as postgresql://orbitset@localhost/orbitset."
_STARTUP_LOCK = 0x6F72626974  # "orbit": any number that other programs are unlikely to take


def is_postgres(database: str) -> bool:
    return database.startswith(("postgres://", "postgresql://"))


def describe(database: str) -> str:
    """The database's name for messages, with no password."""
    if not is_postgres(database):
        return database
    parts = urlsplit(database.replace("[", "").replace("]", ""))
    return f"postgresql://{parts.netloc.rpartition('@')[2]}{parts.path}"


def relative(database: str, folder: Path) -> str:
    """How a file in `folder` names the database, so that the two can be moved together."""
    if is_postgres(database):
        return describe(database)
    try:
        return Path(os.path.relpath(database, folder.resolve())).as_posix()
    except ValueError:  # another drive, on Windows
        return database


def absolute(place: str, folder: Path) -> str:
    return place if is_postgres(place) else str((folder / place).resolve())


def connection_settings(database: str) -> dict[str, Any]:
    if is_postgres(database):
        return _postgres(database)
    if "://" in database:
        raise InputError("--database", "Only SQLite and PostgreSQL are supported.", _URL_FIX)
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": database,
        "CONN_MAX_AGE": None,
        "OPTIONS": {
            # A deferred transaction that later writes fails at once if another process wrote.
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            # A commit reaches the disk before it is acknowledged (fullfsync: on macOS too).
            "init_command": "PRAGMA synchronous=FULL; PRAGMA fullfsync=ON",
        },
    }


def use_database(database: str, alias: str = "default") -> None:
    """Point one of this thread's Django connections at a database."""
    from django.db import connections

    chosen = connections.configure_settings({"default": connection_settings(database)})
    if alias in connections.settings:
        connections[alias].close()
        del connections[alias]
    connections.settings[alias] = chosen["default"]


def _postgres(url: str) -> dict[str, Any]:
    if importlib.util.find_spec("psycopg") is None:
        raise InputError(
            "--database", "PostgreSQL's driver is missing.", "Run: pip install 'psycopg[binary]'"
        )
    from psycopg import ProgrammingError
    from psycopg.conninfo import conninfo_to_dict

    try:
        options = conninfo_to_dict(url)
    except ProgrammingError:
        raise InputError("--database", "The URL cannot be read.", _URL_FIX) from None
    if "dbname" not in options:
        raise InputError("--database", "The URL names no database.", _URL_FIX)
    return {
        "ENGINE": "django.db.backends.postgresql",
        "NAME": options.pop("dbname"),
        "CONN_MAX_AGE": None,
        "CONN_HEALTH_CHECKS": True,
        "OPTIONS": {"connect_timeout": 10, **options},
    }


@contextmanager
def startup_lock(database: str) -> Iterator[None]:
    """Let one process at a time migrate the database. The lock is freed if that process dies."""
    from django.db import connection

    if is_postgres(database):
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [_STARTUP_LOCK])
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [_STARTUP_LOCK])
        return
    path = Path(database)
    path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists():
        path.touch(mode=0o600)
    # SQLite's own locking, on an empty file beside the database, works on every platform.
    with closing(sqlite3.connect(f"{database}-lock", timeout=600, isolation_level=None)) as lock:
        lock.execute("BEGIN EXCLUSIVE")
        with connection.cursor() as cursor:
            cursor.execute("PRAGMA journal_mode=WAL")
        yield


def checkpoint(database: str) -> None:
    """Empty SQLite's log into its file, so that a stopped site's file can be copied alone."""
    if not is_postgres(database):
        with closing(sqlite3.connect(database, timeout=5)) as connection:
            connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")


def back_up(database: str, target: Path) -> None:
    """Copy a SQLite database to one consistent file, also while it is in use."""
    if is_postgres(database):
        raise InputError("--backup", "This site uses PostgreSQL.", "Back it up with pg_dump.")
    if not Path(database).is_file():
        raise InputError(database, "There is no such database.", "Start the site first.")
    if target.exists():
        raise InputError(str(target), "This file exists already.", "Choose a new name.")
    with closing(sqlite3.connect(database, timeout=30)) as source:
        write_copy(source, target)


def write_copy(source: sqlite3.Connection, target: Path) -> None:
    """A file of that name is always a whole copy, even if the process is killed."""
    partial = target.with_name(f"{target.name}.partial")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        partial.unlink(missing_ok=True)
        partial.touch(mode=0o600)
        source.execute("VACUUM INTO ?", [str(partial)])
        with partial.open("r+b") as file:
            os.fsync(file.fileno())
        partial.replace(target)
    except (OSError, sqlite3.Error) as error:
        if partial.is_file():
            partial.unlink()
        fix = "Check that the disk has room, and that you may write there."
        raise InputError(str(target), f"Cannot write the backup: {error}.", fix) from None
