"""Copy every row of one database into another, whatever its tables are.

A table needs no code here: its numbered ids are moved past those in use, and its foreign keys
follow. Only what two databases may both hold, or what names an id in text, has a rule below.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from itertools import islice
from typing import Any

from django.apps import apps
from django.contrib.sessions.models import Session
from django.db import connection, connections
from django.db.models import IntegerField, Max, Model

from grader.web.lti.models import Activity, Context, Member, Platform, SigningKey, SpentNonce
from grader.web.models import Attempt, Cohort, Edition, Enrolment, Instructor, Job, Secret

SOURCE = "source"  # the other database's name among Django's connections
_BATCH = 50  # a row may hold a 10 MB upload

Table = type[Model]
Row = dict[str, Any]

# Rows that agree in these fields are one thing, and the one that is here already stands for both.
_IDENTITY: dict[Table, tuple[str, ...]] = {
    Secret: ("name",),
    Edition: ("digest",),
    Instructor: ("username", "password"),
    SpentNonce: ("nonce",),
    SigningKey: ("pem",),
    Platform: ("issuer", "client_id"),
    Context: ("platform_id", "deployment", "lms_id"),
    Member: ("context_id", "subject"),
}


def tables() -> list[Table]:
    """Each after those that it refers to."""
    every = apps.get_models(include_auto_created=True)
    needs = {table: set(_references(table).values()) - {table} for table in every}
    return list(TopologicalSorter(needs).static_order())


def is_empty() -> bool:
    return not any(table._base_manager.exists() for table in tables() if table is not Secret)


@dataclass
class Copy:
    """One copying of SOURCE into the site's database. Run it in a transaction."""

    notes: list[str] = field(default_factory=list)
    _offsets: dict[Table, int] = field(default_factory=dict)
    _same: dict[Table, dict[Any, Any]] = field(default_factory=lambda: defaultdict(dict))

    def run(self) -> None:
        # An empty database takes the ids and the key that signs cookies as they are, so nobody is
        # signed out. Any other must not take that key: a cookie would open another's sheet.
        empty = is_empty()
        if empty:
            Secret.objects.all().delete()
        for table in filter(_is_numbered, tables()):
            self._offsets[table] = 0 if empty else _last_id(table, "default")
        self._find_same()
        for table in tables():
            if empty or table is not Session:
                _insert(table, self._new_rows(table))
            if table in self._offsets:
                _skip_ids(table, self.id(table, _last_id(table, SOURCE), merged=False))

    def id(self, table: Table, old: Any, merged: bool = True) -> Any:
        """What a row of SOURCE is called here."""
        if old is None:
            return None
        if target := _references(table).get(table._meta.pk.attname):
            return self.id(target, old)
        if merged and old in self._same[table]:
            return self._same[table][old]
        return old + self._offsets[table] if table in self._offsets else old

    def _rows(self, table: Table) -> Iterator[tuple[Any, Row]]:
        """Each row's old id, and the row with its new ids."""
        references, key = _references(table), table._meta.pk.attname
        for row in table._base_manager.using(SOURCE).order_by("pk").values().iterator(_BATCH):
            old = row[key]
            row |= {name: self.id(target, row[name]) for name, target in references.items()}
            yield old, row | {key: self.id(table, old)}

    def _find_same(self) -> None:
        for table, names in _IDENTITY.items():
            here = {tuple(rest): id for id, *rest in table._base_manager.values_list("pk", *names)}
            for old, row in self._rows(table):
                if (id := here.get(tuple(row[name] for name in names))) is not None:
                    self._same[table][old] = id
        for old, id in self._same[Context].items():
            theirs = Context.objects.using(SOURCE).get(pk=old).cohort_id
            self._same[Cohort][theirs] = Context.objects.get(pk=id).cohort_id

    def _new_rows(self, table: Table) -> Iterator[Row]:
        rules: dict[Table, Callable[[Row], None]] = {
            Enrolment: self._renumber_marks,
            Instructor: self._free_username,
            Job: self._renumber_regrade,
            SigningKey: self._keep_signing_key,
            Activity: self._keep_activity_apart,
        }
        for old, row in self._rows(table):
            if old not in self._same[table]:
                if rule := rules.get(table):
                    rule(row)
                yield row

    def _renumber_marks(self, row: Row) -> None:
        row["marks"] = {
            str(self.id(Attempt, int(key))) if key.isdecimal() else key: mark
            for key, mark in row["marks"].items()
        }

    def _renumber_regrade(self, row: Row) -> None:
        """A finished regrade's page links to the record of each student whose mark changed."""
        for change in row["facts"].get("changes", ()):
            if isinstance(change, dict):
                change["record"] = self.id(Enrolment, change["record"])

    def _free_username(self, row: Row) -> None:
        """Two accounts of one name may be two people's, so both are kept."""
        name, count = row["username"], 1
        while Instructor.objects.filter(username=row["username"]).exists() or (
            count > 1 and Instructor.objects.using(SOURCE).filter(username=row["username"]).exists()
        ):
            count += 1
            row["username"] = f"{name[:140]}-{count}"
        if count > 1:
            self.notes.append(
                f"Both had an account “{name}”. The one brought in is now “{row['username']}”, "
                "with the same password and API tokens."
            )

    def _keep_signing_key(self, row: Row) -> None:
        """All keys stay published, but only one can sign: this site's, if an LMS knows it."""
        ours = SigningKey.objects.filter(number__lte=self._offsets[SigningKey])
        if not Platform.objects.filter(pk__lte=self._offsets[Platform]).exists():
            ours.update(used_since=None)
        elif row["used_since"]:
            row["used_since"] = None
            note = (
                "An LMS that had the other site's key pasted in needs this one's: see the LMS page."
            )
            if note not in self.notes and Platform.objects.using(SOURCE).exists():
                self.notes.append(note)

    def _keep_activity_apart(self, row: Row) -> None:
        """One link in an LMS cannot lead to two assignments, nor one column take both scores."""
        if Activity.objects.filter(context=row["context_id"], lms_id=row["lms_id"]).exists():
            row |= {"lms_id": f"{row['lms_id']} ({row['id']})", "line_item": ""}
            self.notes.append(
                f"The LMS link “{row['title']}” was used with both sites, and stays with this "
                "one's assignment. Add a link in the LMS for the other."
            )


def _references(table: Table) -> dict[str, Table]:
    fields = table._meta.concrete_fields
    return {f.attname: f.related_model for f in fields if isinstance(f.related_model, type)}


def _is_numbered(table: Table) -> bool:
    return isinstance(table._meta.pk, IntegerField)


def _last_id(table: Table, alias: str) -> int:
    """The highest id ever given out. A cookie may still name a row that was deleted."""
    last = table._base_manager.using(alias).aggregate(last=Max("pk"))["last"] or 0
    name = table._meta.db_table
    with connections[alias].cursor() as cursor:
        if connections[alias].vendor == "sqlite":
            cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [name])
        else:
            query = "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))"
            cursor.execute(query, [name, table._meta.pk.column])
        return int(max(last, cursor.fetchone()[0] or 0))


def _skip_ids(table: Table, last: int) -> None:
    """Make new rows start after `last`."""
    name, last = table._meta.db_table, max(last, _last_id(table, "default"))
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("UPDATE sqlite_sequence SET seq = %s WHERE name = %s", [last, name])
        elif last:
            query = "SELECT setval(pg_get_serial_sequence(%s, %s), %s)"
            cursor.execute(query, [name, table._meta.pk.column, last])


def _insert(table: Table, rows: Iterator[Row]) -> None:
    """In SQL, because the ORM would put the present time in every `auto_now_add` field."""
    database = connections["default"]
    fields, quote = table._meta.concrete_fields, database.ops.quote_name
    columns, places = (
        ", ".join(quote(str(f.column)) for f in fields),
        ", ".join(["%s"] * len(fields)),
    )
    statement = f"INSERT INTO {quote(table._meta.db_table)} ({columns}) VALUES ({places})"
    while batch := list(islice(rows, _BATCH)):
        values = [[f.get_db_prep_save(row[f.attname], database) for f in fields] for row in batch]
        with database.cursor() as cursor:
            cursor.executemany(statement, values)
