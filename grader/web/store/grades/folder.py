"""Keep a served folder's overrides.csv and marking.csv in step with the database.

The database holds the grades, and the two files are a way to edit them. synced.json says what both
sides held when they last agreed. So a row that was added, changed or deleted since is an edit, and
a row that was left alone never undoes what someone did on the site.
"""

from __future__ import annotations

import logging
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from grader.course.assignment.issued import Issued
from grader.course.files.marking_table import (
    MARKING_FILE,
    MarkingRow,
    hand_marks,
    marking_rows,
    read_marking,
    unused_marks,
    with_answers,
)
from grader.course.files.overrides import HEADINGS, read_overrides, with_maximums
from grader.course.files.tables import MAX_BYTES, table_bytes
from grader.course.grading.record import RECORD_FILE, Record, read_record
from grader.course.grading.regrading import to_record
from grader.course.grading.results import TOTAL, Override, format_points
from grader.course.grading.review import Note
from grader.course.grading.state import HandMark
from grader.course.grading.submissions import add_submissions
from grader.errors import InputError
from grader.files import read_bytes, write_file
from grader.jobs import grade as job
from grader.web.models import Assignment
from grader.web.store.folders import SYNCED_FILE
from grader.web.store.grades.grading import Outcome, SiteGrading
from grader.web.store.grades.marking import forget_mark
from grader.web.store.standing import Standing
from grader.web.store.stored import answer_key, stored_mark, stored_override

log = logging.getLogger(__name__)

BY = "orbitset grade"

# A part, and the id of an answer to it. An override has no answer.
_Place = tuple[str, str]
_Decisions = dict[_Place, Override | HandMark]
_Said = dict[str, list[tuple[str, str, str]]]  # by student: a place, and a decision in words


class _Synced(BaseModel, frozen=True):
    format: Literal[1]
    files: _Said = {}
    site: _Said = {}


class FolderEdits:
    """What has been done to a folder's files since they were last in step with the site."""

    def __init__(self, folder: Path, grading: SiteGrading, encoding: str | None = None) -> None:
        self._folder, self._issued = folder, grading.issued
        self._encoding = encoding
        synced = None if grading.is_first else _read_synced(folder)
        self._synced = synced or _Synced(format=1)
        typed = read_overrides(folder / job.OVERRIDES_FILE, self._issued, encoding)
        self._typed = typed.marks
        self._overrides = with_maximums(typed, self._issued, grading.last).marks
        self._rows = _by_student(read_marking(folder, self._issued, encoding))

    def apply(self, standing: Standing) -> None:
        key = standing.enrolment.key
        rows = self._rows[key]
        if any(row.mark and not row.answer_id for row in rows):
            rows = self._rows[key] = with_answers(rows, standing.result)
        files, site = _decisions(self._typed.get(key, {}), hand_marks(rows)), _on_site(standing)
        was_in_files, was_on_site = (
            {(part, answer): words for part, answer, words in side.get(key, ())}
            for side in (self._synced.files, self._synced.site)
        )
        for place in files.keys() | was_in_files.keys():
            new, now = files.get(place), site.get(place)
            if _words(new) in (was_in_files.get(place, ""), _words(now)):
                continue
            changed_on_site = _words(now) != was_on_site.get(place, "")
            if new is None and (changed_on_site or not self._path(place).exists()):
                continue
            if changed_on_site and _is_final(now) and not _adds_reason(new, now):
                if _is_final(new):
                    raise self._conflict(standing, place, new, now)
                continue
            self._set(standing, place, new)

    def _set(self, standing: Standing, place: _Place, new: Override | HandMark | None) -> None:
        enrolment, (part, answer) = standing.enrolment, place
        if answer:
            forget_mark(standing, part, answer)
            if isinstance(new, HandMark):
                enrolment.marks[answer_key(part, answer)] = stored_mark(replace(new, by=BY))
        elif new:
            enrolment.overrides[part] = stored_override(self._overrides[enrolment.key][part])
        else:
            enrolment.overrides.pop(part, None)

    def _path(self, place: _Place) -> Path:
        return self._folder / (MARKING_FILE if place[1] else job.OVERRIDES_FILE)

    def _conflict(
        self,
        standing: Standing,
        place: _Place,
        new: Override | HandMark | None,
        now: Override | HandMark | None,
    ) -> InputError:
        label = next((one.label for one in self._issued.parts if one.id == place[0]), place[0])
        return InputError(
            str(self._path(place)),
            f"The mark of {standing.state.student} for {label} was changed both here, to "
            f"'{_words(new)}', and on the site, to '{_words(now)}'. Nothing was saved.",
            "Delete the row to keep the site's mark, and grade again. You can then change it.",
        )

    def unused(self, outcomes: Sequence[Outcome]) -> Iterator[Note]:
        return unused_marks(self._rows_after(outcomes), [one.result for one in outcomes])

    def _rows_after(self, outcomes: Sequence[Outcome]) -> list[MarkingRow]:
        rows = [row for one in outcomes for row in _as_on_site(self._rows, one)]
        return [*rows, *self._rows[""]]

    def write(self, grading: SiteGrading) -> None:
        """After the grading is saved: make the files say what the database does."""
        folder, issued, outcomes = self._folder, self._issued, grading.outcomes
        results = [one.result for one in outcomes]
        path, content = folder / job.OVERRIDES_FILE, table_bytes(_override_rows(issued, outcomes))
        if not path.exists() or content != read_bytes(path, MAX_BYTES):
            write_file(path, content, durable=True)
        table = marking_rows(issued, self._rows_after(outcomes), results)
        job.write_marking(folder / MARKING_FILE, table)
        # Read back, since a file rounds points and trims text.
        overrides, rows = (
            read_overrides(path, issued).marks,
            _by_student(read_marking(folder, issued, self._encoding)),
        )
        files, site = {}, {}
        for one in outcomes:
            key = one.result.student.key
            files[key] = _decisions(overrides.get(key, {}), hand_marks(rows[key]))
            site[key] = _on_site(one.after)
        _write_synced(folder, _Synced(format=1, files=_said(files), site=_said(site)))
        # Only a copy, for a folder that is taken off the site.
        students = {r.student.key: to_record(r) for r in results if r.has_score}
        record = grading.record.model_copy(update={"students": students})
        write_file(folder / RECORD_FILE, record.to_json(), durable=True)


def take_up_record(folder: Path, grading: SiteGrading) -> bool:
    """Start the grading from what the folder graded on its own. False if that is nothing new."""
    if not grading.is_first and (folder / SYNCED_FILE).exists():
        return False
    own, last = read_record(folder / RECORD_FILE), grading.last
    if own.trial or own.is_blank:
        return False
    together = {
        "submissions": add_submissions(own.submissions, last.submissions, {})[0],
        "notes": own.notes | last.notes,
        "labels": own.labels | last.labels,
        "dropped": tuple(sorted({*own.dropped, *last.dropped})),
        "given": tuple(sorted({*own.given, *last.given})),
    }
    grading.last = Record.model_validate(dict(own) | together)
    return True


def bring_along(folder: Path, assignment: Assignment) -> None:
    """Put into the database what a folder had graded before it was first served."""
    if not (folder / RECORD_FILE).exists():
        return
    try:
        if not take_up_record(folder, grading := SiteGrading(assignment)):
            return
        if grading.has_work:  # Joining the two may change marks, which starting a site never does.
            log.warning("%s has grades that the site lacks. To join them, run `%s`.", folder, BY)
            return
        try:
            grading.mark(edits=(edits := FolderEdits(folder, grading)))
        except InputError:  # A fault in a table of marks must not keep the answers out.
            grading.mark()
            grading.save(BY)
            _write_synced(folder, _Synced(format=1))
            raise
        grading.save(BY)
        edits.write(grading)
    except InputError as error:
        log.error("Some of the folder's grades are not on the site. %s Then run `%s`.", error, BY)


def _read_synced(folder: Path) -> _Synced | None:
    if not (path := folder / SYNCED_FILE).exists():
        return None
    try:
        return _Synced.model_validate_json(read_bytes(path, MAX_BYTES))
    except ValidationError:
        cause = "The file is damaged, or was written by a newer orbitset."
        fix = f"Upgrade, or delete it along with {RECORD_FILE} and both tables of marks."
        raise InputError(str(path), cause, fix) from None


def _write_synced(folder: Path, synced: _Synced) -> None:
    write_file(folder / SYNCED_FILE, synced.model_dump_json() + "\n", durable=True)


def _by_student(rows: Sequence[MarkingRow]) -> defaultdict[str, list[MarkingRow]]:
    grouped = defaultdict(list)
    for row in rows:
        grouped[row.student].append(row)
    return grouped


def _decisions(
    overrides: Mapping[str, Override], marks: Mapping[str, Mapping[str, HandMark]]
) -> _Decisions:
    found: _Decisions = {(part, ""): override for part, override in overrides.items()}
    return found | {(part, id): mark for part, own in marks.items() for id, mark in own.items()}


def _on_site(standing: Standing) -> _Decisions:
    return _decisions(standing.adjustments.overrides, standing.adjustments.by_hand)


def _is_final(decision: Override | HandMark | None) -> bool:
    if isinstance(decision, HandMark):
        return decision.credit is not None and not decision.query
    return decision is not None


def _adds_reason(new: Override | HandMark | None, now: Override | HandMark | None) -> bool:
    return isinstance(new, Override) and replace(new, reason="") == now


def _words(decision: Override | HandMark | None) -> str:
    """All that a file can say of a decision."""
    if decision is None:
        return ""
    if isinstance(decision, Override):
        return f"{_points(decision)} {decision.reason}".strip()
    if decision.credit is None or decision.query:
        return "to be marked"
    return f"{format_points(100 * decision.credit)}% {decision.comment}".strip()


def _points(override: Override) -> str:
    return " of ".join(
        format_points(p, 4) for p in (override.points, override.out_of) if p is not None
    )


def _said(decisions: Mapping[str, _Decisions]) -> _Said:
    return {
        student: [(*place, _words(one)) for place, one in own.items()]
        for student, own in decisions.items()
        if own
    }


def _override_rows(issued: Issued, outcomes: Sequence[Outcome]) -> list[Sequence[str]]:
    present = {TOTAL, *(assigned.id for assigned in issued.parts)}
    rows = [
        [one.result.student.key, part, _points(override), override.reason]
        for one in outcomes
        for part, override in one.after.adjustments.overrides.items()
        if part in present
    ]
    return [HEADINGS, *rows]


def _as_on_site(rows: Mapping[str, list[MarkingRow]], outcome: Outcome) -> Iterator[MarkingRow]:
    """One student's rows, with the marks that the database has. A marker's copy is left alone."""
    key, by_hand = outcome.result.student.key, outcome.after.adjustments.by_hand
    own = rows.get(key, [])
    in_copies = {(row.part, row.answer_id) for row in own if row.in_copy and row.is_marked}
    listed = in_copies | {(row.part, row.answer_id) for row in own if not row.in_copy}
    own = own + [
        MarkingRow(MARKING_FILE, {"student": key, "part": id, "answer_id": answer}, False, key, id)
        for part in outcome.result.parts
        for id, answer in dict.fromkeys(
            (a.part_id, a.answer_id) for a in part.attempts if a.by_hand
        )
        if (id, answer) not in listed
    ]
    worth = {assigned.id: assigned.part.points for assigned in outcome.after.issued.parts}
    for row in own:
        mark = by_hand.get(row.part, {}).get(row.answer_id)
        mark = mark if _is_final(mark) else None
        agrees = _words(mark) == (_words(row.mark) if row.is_marked else "")
        if agrees or row.in_copy or (row.part, row.answer_id) in in_copies:
            yield row
        elif mark is None or mark.credit is None:
            blank = dict.fromkeys(("items", "points", "comment"), "")
            yield replace(row, cells={**row.cells, **blank}, mark=None)
        else:
            points = format_points(mark.credit * worth[row.part], 4)
            cells = {**row.cells, "items": "", "points": points, "comment": mark.comment}
            yield replace(row, cells=cells, mark=mark)
