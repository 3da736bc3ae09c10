"""Bring other databases' work into the site's.

Each is backed up, closed with a forwarding address, and copied in one transaction that also stores
a receipt. So wherever a move is killed, the next start finishes it, and nothing is copied twice.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import datetime
from functools import partial
from itertools import count
from pathlib import Path

from django.db import DatabaseError, DataError, IntegrityError, connection, connections

from grader.errors import InputError
from grader.web.joining.courses import are_alike, merge_courses
from grader.web.joining.plan import Plan, Source
from grader.web.joining.rows import SOURCE, Copy, Table, tables
from grader.web.models import Assignment, Attempt, Course, Event, Secret, Upload
from grader.web.serving import startup
from grader.web.store.database import databases, forwarding
from grader.web.store.database.transactions import writing
from grader.web.store.folders import present_database, read_site_file
from grader.wording import counted

Say = Callable[[str], None]

# Rows that are only ever added, with what tells apart two of one id in copies of a database.
_HISTORY: dict[Table, str] = {Assignment: "pk", Attempt: "submitted_at", Event: "at", Upload: "at"}


def bring_in(plan: Plan, say: Say) -> None:
    """Open the plan's database, with the work of all its sources."""
    if plan.sources and Path(plan.database).is_file() and not _has_all(plan):
        with _naming(plan.database), closing(sqlite3.connect(plan.database, timeout=30)) as opened:
            _back_up(opened, plan.database, say)
    startup.open_database(plan.database)
    if moved := forwarding.read_forward(plan.database):  # by another process, just now
        raise InputError(plan.database, f"Its work has moved to {moved.database}.", "Start again.")
    for source in plan.sources:
        forward = forwarding.read_forward(source.database)
        if not (forward and Secret.objects.filter(name=forward.receipt).exists()):
            with _naming(source.database):
                _move(source, plan.database, say)
            startup.open_database(plan.database)  # It may have taken over the signing key.


def check_work_is_here(folders: Sequence[Path], database: str) -> None:
    """Refuse a folder that was served before and would now start afresh."""
    for folder in folders:
        stored = read_site_file(folder)
        if stored and not Assignment.objects.filter(pk=stored.assignment).exists():
            raise InputError(
                str(folder),
                f"It was served from {present_database(folder)}, but its students' work is not in "
                f"{databases.describe(database)} and cannot be brought there.",
                "Give the database that has it with --database. "
                f"To start with no work, delete {folder / 'site.json'}.",
            )


def _has_all(plan: Plan) -> bool:
    """Whether a SQLite database has every source's receipt. Asked before it is migrated."""
    with closing(sqlite3.connect(plan.database, timeout=30)) as opened:
        try:
            receipts = {name for (name,) in opened.execute("SELECT name FROM web_secret")}
        except sqlite3.DatabaseError:
            return False
    forwards = [forwarding.read_forward(source.database) for source in plan.sources]
    return all(forward and forward.receipt in receipts for forward in forwards)


def _move(source: Source, database: str, say: Say) -> None:
    earlier = forwarding.read_forward(source.database)
    went_to = earlier.database if earlier else database
    # Had the work reached another file, that was brought in first, with this one's receipt.
    if went_to not in (database, databases.describe(database)) and not Path(went_to).is_file():
        cause = f"Its work went on to {went_to}, so this file may be out of date."
        raise InputError(source.database, cause, "Give that database with --database.")
    back_up = partial(_back_up, database=source.database, say=say)
    forward = forwarding.close(source.database, database, source.same_course, back_up)
    try:
        startup.connect(source.database)  # to migrate it
        startup.connect(database)
        with _reading(source.database), writing():
            notes = _copy(source.database, forward)
    except (InputError, IntegrityError, DataError):
        forwarding.reopen(source.database)
        raise
    for note in notes:
        say(note)


def _copy(source: str, forward: forwarding.Forward) -> list[str]:
    receipt, database, same_course = forward
    if (
        connection.vendor == "postgresql"
    ):  # Other machines must not take the ids meant for the copy.
        names = ", ".join(connection.ops.quote_name(table._meta.db_table) for table in tables())
        with connection.cursor() as cursor:
            cursor.execute(f"LOCK TABLE {names} IN EXCLUSIVE MODE")
    if Secret.objects.filter(name=receipt).exists():  # Another process was quicker.
        return []
    theirs = Assignment.objects.using(SOURCE)
    if both := theirs.filter(pk__in=list(Assignment.objects.values_list("pk", flat=True))).first():
        _check_is_copy(source, database, both)
        Secret.objects.create(name=receipt, value="")
        return [f"{source} is no longer used: all its work is in this database already."]
    present = Course.objects.filter(archived=False).order_by("-pk")
    ours, other = present.first(), present.using(SOURCE).first()
    copy = Copy()
    copy.run()
    Secret.objects.create(name=receipt, value="")
    if ours and other and (same_course or are_alike(ours, other)):
        copy.notes += merge_courses(Course.objects.get(pk=copy.id(Course, other.pk)), ours)
    elif ours and other:
        copy.notes.append(f"“{other}” stays a course of its own, beside “{ours}”.")
    connection.check_constraints()
    assignments = counted(theirs.count(), "assignment")
    attempts = counted(Attempt.objects.using(SOURCE).count(), "attempt")
    return [f"Brought in {assignments} and {attempts} from {source}", *copy.notes]


def _check_is_copy(source: str, database: str, both: Assignment) -> None:
    """Two databases with one assignment are fine only if this one was copied from the other."""
    for table, stamp in _HISTORY.items():
        rows = table._base_manager.values_list("pk", stamp)
        if not set(rows.using(SOURCE)) <= set(rows):
            raise InputError(
                source,
                f"“{both.title}” is also in {databases.describe(database)}, which lacks some of "
                "the work here. Two histories of one assignment cannot be joined.",
                "Serve it from this file. To go back to a backup, first move this file away.",
            )


def _back_up(opened: sqlite3.Connection, database: str, say: Say) -> None:
    path, today = Path(database), f"{datetime.now().astimezone():%Y-%m-%d}"
    names = (path.with_name(f"{path.stem}-before-join-{today}-{n}.sqlite3") for n in count(1))
    target = next(name for name in names if not name.exists())
    databases.write_copy(opened, target)
    say(f"Backed up to {target}")


@contextmanager
def _reading(database: str) -> Iterator[None]:
    databases.use_database(database, SOURCE)
    try:
        yield
    finally:
        connections[SOURCE].close()
        del connections[SOURCE], connections.settings[SOURCE]


@contextmanager
def _naming(database: str) -> Iterator[None]:
    try:
        yield
    except (DatabaseError, sqlite3.Error) as error:
        reason = str(error).strip().partition("\n")[0].rstrip(".")
        cause = f"Cannot join this database: {reason}. None of its work is lost."
        raise InputError(database, cause, "Put that right, and run the command again.") from None
