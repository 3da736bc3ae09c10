"""The five statements of a submission, in SQL that both databases share.

Through Django's ORM, composing them took longer than judging the answer.
"""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timezone
from typing import Any

from django.db import connection

from grader.course.grading.state import Judgement, MarkedAttempt
from grader.web.models import Assignment, Enrolment, Person

_OWN = Enrolment._meta.concrete_fields
_PERSON = Person._meta.concrete_fields
_FIELDS = (*_OWN, *Assignment._meta.concrete_fields, *_PERSON)
_KINDS = [field.get_internal_type() for field in _FIELDS]
_ENROLMENT = (
    "SELECT "
    + ", ".join(f'{field.model._meta.db_table}."{field.column}"' for field in _FIELDS)
    + " FROM web_enrolment JOIN web_assignment ON web_assignment.id = assignment_id"
    + " LEFT JOIN web_person ON web_person.id = person_id"
)
_MARK = ", ".join(Judgement._fields)


def load_enrolment(id: int) -> Enrolment | None:
    return _enrolment("web_enrolment.id = %s", id)


def link_owner(token: str) -> Enrolment | None:
    owner = "SELECT enrolment_id FROM web_link WHERE token = %s AND NOT revoked"
    return _enrolment(f"web_enrolment.id = ({owner})", token)


def load_attempts(enrolments: Sequence[Enrolment]) -> dict[int, list[MarkedAttempt]]:
    """Oldest first, by enrolment. One student's ids rise in order, since `claim` comes first."""
    # One student's id is a parameter, so that the statement is prepared once. A class's are too
    # many for that.
    ids = [enrolment.pk for enrolment in enrolments]
    listed, parameters = ("%s", ids) if len(ids) == 1 else (", ".join(f"{id:d}" for id in ids), [])
    rows = _rows(
        f'SELECT enrolment_id, id, "column", response, counted, submitted_at, {_MARK} '
        "FROM web_attempt JOIN web_marking ON attempt_id = id "
        f"WHERE enrolment_id IN ({listed or 'NULL'}) ORDER BY id",
        parameters,
    )
    attempts: dict[int, list[MarkedAttempt]] = defaultdict(list)
    for enrolment, id, part_id, response, counted, at, *fields, counts_from in rows:
        sent, legacy = _aware(at), counts_from is None
        counts_from = sent if legacy or counts_from == at else _aware(counts_from)
        mark = Judgement._make([*fields, counts_from])
        if legacy:
            mark = _with_legacy_time(mark, part_id, attempts[enrolment])
        attempts[enrolment].append(
            MarkedAttempt(id, part_id, response, counted, sent, mark, legacy)
        )
    return attempts


def _with_legacy_time(mark: Judgement, part_id: str, earlier: Sequence[MarkedAttempt]) -> Judgement:
    """Orbitset 0.1 stored no time with a mark. A retyped answer kept that of the one before it."""
    last = next((one.mark for one in reversed(earlier) if one.part_id == part_id), None)
    if last and (last.read_as, last.credit) == (mark.read_as, mark.credit):
        return mark._replace(counts_from=last.counts_from)
    return mark


def claim(enrolment: Enrolment) -> bool:
    """Lock the row for this transaction, unless it has changed since it was read."""
    with connection.cursor() as cursor:
        cursor.execute(
            "UPDATE web_enrolment SET version = version + 1 WHERE id = %s AND version = %s",
            [enrolment.pk, enrolment.version],
        )
        if cursor.rowcount != 1:
            return False
    enrolment.version += 1
    return True


def append(enrolment: Enrolment, attempt: MarkedAttempt, number: int) -> MarkedAttempt:
    """Store the attempt and its mark, and give it back with its id."""
    adapt, mark = connection.ops.adapt_datetimefield_value, attempt.mark
    with connection.cursor() as cursor:
        returning = connection.vendor != "sqlite"  # which has it only from 3.35
        cursor.execute(
            "INSERT INTO web_attempt "
            '(enrolment_id, "column", number, response, counted, submitted_at, edition_id) '
            f"VALUES (%s, %s, %s, %s, %s, %s, %s){' RETURNING id' if returning else ''}",
            [
                enrolment.pk,
                attempt.part_id,
                number,
                attempt.response,
                attempt.counted,
                adapt(attempt.submitted_at),
                enrolment.assignment.edition_id,
            ],
        )
        id = cursor.fetchone()[0] if returning else cursor.lastrowid
        cursor.execute(
            f"INSERT INTO web_marking (attempt_id, {_MARK}) VALUES (%s{', %s' * len(mark)})",
            [id, *mark[:-1], adapt(mark.counts_from)],
        )
    return attempt._replace(id=id)


def _enrolment(condition: str, parameter: int | str) -> Enrolment | None:
    for row in _rows(f"{_ENROLMENT} WHERE {condition}", [parameter]):
        values = list(map(_value, _KINDS, row))
        enrolment = Enrolment.from_db("default", (), values[: len(_OWN)])
        enrolment.assignment = Assignment.from_db("default", (), values[len(_OWN) : -len(_PERSON)])
        if enrolment.person_id:
            enrolment.person = Person.from_db("default", (), values[-len(_PERSON) :])
        return enrolment
    return None


def _rows(query: str, parameters: Sequence[int | str]) -> list[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        cursor.execute(query, parameters)
        return list(cursor.fetchall())


def _value(kind: str, stored: Any) -> Any:
    if kind == "JSONField" and stored:
        return json.loads(stored)
    return _aware(stored) if kind == "DateTimeField" and stored else stored


def _aware(at: datetime) -> datetime:
    return at if at.tzinfo else at.replace(tzinfo=timezone.utc)
