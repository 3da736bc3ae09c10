"""Mark a class's responses, building on what was graded in the same folder before."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone
from fractions import Fraction
from functools import partial
from pathlib import Path

from grader.archive import zip_bytes
from grader.course.assignment.issued import Issued, read_issued
from grader.course.files.gradebooks import FilledGradebook, fill_gradebook, grades_csv
from grader.course.files.marking_table import (
    MARKING_FILE,
    MarkingRow,
    hand_marks,
    marking_files,
    marking_rows,
    read_marking,
    unused_marks,
    with_answers,
)
from grader.course.files.overrides import (
    Overrides,
    find_part,
    read_overrides,
    scaled_totals,
    with_maximums,
)
from grader.course.files.responses.damage import checked_for_damage
from grader.course.files.responses.reading import read_responses
from grader.course.files.tables import MAX_BYTES, table_bytes, write_table
from grader.course.grading.attempts import mark_student
from grader.course.grading.numbered import holder, second_sheets, without_corrected
from grader.course.grading.record import RECORD_FILE, Record, blank_record, read_record
from grader.course.grading.regrading import changes_since, to_record
from grader.course.grading.results import Change, Result, format_points
from grader.course.grading.review import Concern, Note, clashing_sheets
from grader.course.grading.scoring import ON_PAPER, Adjustments
from grader.course.grading.state import HandMark, Repeats
from grader.course.grading.submissions import Submission, add_submissions, by_student, left_behind
from grader.course.grading.times import DateOrder
from grader.errors import InputError
from grader.files import check_folder, read_bytes, write_file
from grader.render.feedback import feedback_comment, feedback_html
from grader.render.report import report_html

OVERRIDES_FILE = "overrides.csv"
FEEDBACK_ZIP = "feedback.zip"
OUTPUTS = (FEEDBACK_ZIP, "grades.csv", "review.csv", "changes.csv", OVERRIDES_FILE, MARKING_FILE)

Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class Options:
    """`repeats`, `dates`, `drop` and `give` are remembered for later gradings, until `fresh`."""

    repeats: Repeats | None = None
    dates: DateOrder | None = None
    drop: tuple[str, ...] = ()
    give: tuple[str, ...] = ()
    restore: tuple[str, ...] = ()
    never_lower: bool = False
    fresh: bool = False
    gradebook: Path | None = None
    column: str | None = None
    out_of: Fraction | None = None
    paper: bool = False  # list every part with no typed answer, for marking from the sheets
    all_columns: bool = False  # keep the export's other columns in the upload
    encoding: str | None = None  # of every file that is read and is not Unicode
    assume_on_time: bool = False  # for the times on record that cannot be read
    trust_typed_ids: bool = False  # where an LMS's name for a download does not say whose it is


@dataclass(frozen=True)
class Graded:
    """`kept` counts the students whose answers came only from earlier files.

    A `trial` is the grading of the folder's own key.csv, which is nobody's submission.
    """

    directory: Path
    results: tuple[Result, ...]
    notes: tuple[Note, ...]
    changes: tuple[Change, ...]
    kept: int
    trial: bool
    gradebook: FilledGradebook | None
    # By student's key, the path of their page in FEEDBACK_ZIP, if their LMS takes such a zip.
    feedback_files: Mapping[str, str] = field(default_factory=dict)


def grade(
    directory: Path,
    responses: Path | None,
    options: Options | None = None,
    progress: Progress = lambda done, total: None,
) -> Graded:
    """Write grades, feedback and the report. With no responses, mark the earlier ones again."""
    options = options or Options()
    issued = read_issued(directory)
    check_folder(directory)
    last = read_record(directory / RECORD_FILE)
    by_hand = options.paper or bool(marking_files(directory))
    trial = is_own(responses, directory, "key.csv") if responses else last.trial and not by_hand
    check_inputs(directory, responses, options.gradebook, by_hand or not last.is_blank)
    record = with_options(blank_record() if options.fresh else last, issued, options)
    kept = 0
    if trial != last.trial or (trial and responses):
        record = record.model_copy(update={"submissions": (), "notes": {}, "labels": {}})
    if responses is not None:
        record, kept = with_responses(record, issued, responses, options)
    overrides = read_overrides(directory / OVERRIDES_FILE, issued, options.encoding)
    overrides = with_maximums(overrides, issued, last)
    record = record.model_copy(update={"totals": overrides.totals})
    # Changes are listed against the last grading only if both are trials or both are real.
    comparable = trial == last.trial and not last.is_blank
    baseline = last if comparable and not options.fresh else blank_record()

    rows = [] if trial else read_marking(directory, issued, options.encoding)
    results, notes, rows = _mark_class(issued, record, overrides, rows, baseline, options, progress)
    changes = _changes(last, results) if comparable else ()
    notes += scaled_totals(overrides, results, OVERRIDES_FILE)
    graded = Graded(directory, tuple(results), tuple(notes), changes, kept, trial, None)
    graded = completed(graded, issued, options, record)

    if overrides.rewritten:
        write_table(directory / OVERRIDES_FILE, overrides.rewritten)
    if not trial:
        write_marking(directory / MARKING_FILE, marking_rows(issued, rows, results))
    write_outputs(issued, graded, lambda done, total: progress((total + done) // 2, total))
    # The record is written last, so that a run that was stopped lists the same changes when it is
    # repeated.
    _save(record, last, graded)
    return graded


def try_keys(directory: Path, keys: Path, options: Options, progress: Progress) -> Graded:
    """A trial that neither reads nor writes any record, for a folder whose grades are on a site."""
    issued, blank = read_issued(directory), blank_record()
    record, _ = with_responses(with_options(blank, issued, options), issued, keys, options)
    none = Overrides({}, None)
    results, notes, _ = _mark_class(issued, record, none, [], blank, options, progress)
    graded = Graded(directory, tuple(results), tuple(notes), (), 0, True, None)
    write_outputs(issued, graded := completed(graded, issued, options), progress)
    return graded


def completed(
    graded: Graded, issued: Issued, options: Options, record: Record | None = None
) -> Graded:
    """With the LMS's export filled in, if there is one, and the review list in order."""
    gradebook = _gradebook(issued, graded.results, options)
    notes = [*graded.notes, *(gradebook.notes if gradebook else ())]
    if issued.settings.rules.time_limit:
        message = "`time_limit` is not applied to answers from files. Only the site times students."
        notes.append(Note(Concern.ASSUMED, "", message))
    notes.sort(key=lambda note: list(Concern).index(note.concern))
    clashes = clashing_sheets(notes)
    files = {
        one.student: one.feedback_file
        for one in (record.submissions if record else ())
        if one.feedback_file and one.student not in clashes
    }
    return replace(graded, notes=tuple(notes), gradebook=gradebook, feedback_files=files)


def write_marking(path: Path, table: Sequence[Sequence[str]]) -> None:
    """Only if it has something new to say: a marker may have it open."""
    content = table_bytes(table)
    if content != read_bytes(path, MAX_BYTES) if path.exists() else len(table) > 1:
        write_file(path, content, durable=True)


def _changes(last: Record, results: Sequence[Result]) -> tuple[Change, ...]:
    return tuple(c for r in results for c in changes_since(last.students.get(r.student.key), r))


def _save(record: Record, last: Record, graded: Graded) -> None:
    if graded.trial and not (last.trial or last.is_blank):
        return  # a trial never replaces the record of real responses
    students = {r.student.key: to_record(r) for r in graded.results if r.has_score}
    record = record.model_copy(update={"students": students, "trial": graded.trial})
    write_file(graded.directory / RECORD_FILE, record.to_json(), durable=True)


def check_inputs(
    directory: Path, responses: Path | None, gradebook: Path | None, has_work: bool
) -> None:
    if responses is None and not has_work:
        fix = f"Give the responses too: orbitset grade {directory} RESPONSES"
        raise InputError(str(directory), "Nothing has been graded here yet.", fix)
    for path, what in ((responses, "responses"), (gradebook, "LMS's export")):
        if path and any(is_own(path, directory, name) for name in OUTPUTS):
            cause = f"Grading writes this file, so it cannot hold the {what}."
            raise InputError(str(path), cause, "Give that file under another name.")
    if responses and directory.resolve().is_relative_to(responses.resolve()):
        raise InputError(
            str(responses),
            "This folder holds the sheets and the keys, which would be read as answers.",
            f"Give a table such as {directory / 'responses.csv'}, or a folder of answers alone.",
        )


def is_own(path: Path, directory: Path, name: str) -> bool:
    return path.resolve() == (directory / name).resolve()


def with_options(record: Record, issued: Issued, options: Options) -> Record:
    drop, give, restore = (
        {find_part(issued, part, f"--{name}").id for part in getattr(options, name)}
        for name in ("drop", "give", "restore")
    )
    if drop & give:
        raise InputError("--give", "A part cannot be both dropped and given.", "Choose one.")
    dropped = {*record.dropped, *drop} - give - restore
    if all(assigned.id in dropped for assigned in issued.parts):
        raise InputError("--drop", "That would drop every part.", "Keep at least one.")
    update = {
        "repeats": options.repeats or record.repeats,
        "dates": options.dates or record.dates,
        "dropped": tuple(sorted(dropped)),
        "submissions": _with_times_assumed(record.submissions, options),
        "given": tuple(sorted({*record.given, *give} - drop - restore)),
    }
    return record.model_copy(update=update)


def _with_times_assumed(sent: Sequence[Submission], options: Options) -> tuple[Submission, ...]:
    return tuple(
        replace(one, assume_on_time=True) if options.assume_on_time else one for one in sent
    )


def with_responses(
    record: Record, issued: Issued, path: Path, options: Options | None = None
) -> tuple[Record, int]:
    """The record with these responses added, and how many students they do not mention."""
    options = options or Options()
    read = read_responses(
        path, issued, record.labels, record.submissions, options.encoding, options.trust_typed_ids
    )
    earlier = record.submissions
    if issued.is_numbered:
        earlier = tuple(without_corrected(earlier, read.submissions))
    labels = {assigned.id: assigned.label for assigned in issued.parts}
    submissions, replaced = add_submissions(earlier, read.submissions, labels)
    in_use = {submission.source for submission in submissions}
    notes = {source: each for source, each in record.notes.items() if source in in_use}
    # An earlier file's unmarked rows stay on the list, also when a new file has its name.
    kept = by_student(submissions).keys() - by_student(read.submissions).keys()
    in_part = [s for s in submissions if s.source == read.source and s.student in kept]
    replaced += left_behind(in_part, read.submissions, read.blank)
    standing = [note for note in notes.get(read.source, ()) if in_part and note.is_unmarked]
    update = {
        "submissions": _with_times_assumed(submissions, options),
        "notes": {**notes, read.source: tuple(dict.fromkeys((*standing, *read.notes, *replaced)))},
        "labels": {**record.labels, read.digest: dict(read.ids)},
    }
    return record.model_copy(update=update), len(kept & issued.draws.keys())


def _mark_class(
    issued: Issued,
    record: Record,
    overrides: Overrides,
    rows: Sequence[MarkingRow],
    baseline: Record,
    options: Options,
    progress: Progress,
) -> tuple[list[Result], list[Note], list[MarkingRow]]:
    """The results, the review list, and the rows of marks, each now tied to an answer."""
    submissions, rows_of = by_student(record.submissions), defaultdict(list)
    for row in rows:
        rows_of[row.student].append(row)
    results, notes = [], [note for each in record.notes.values() for note in each]
    for student in issued.students:
        key = student.key
        own = [checked_for_damage(one, issued) for one in submissions.get(key, [])]
        has_work = any((own, rows_of[key], key in overrides.marks))
        if student.dropped and issued.enrolled and not has_work:
            continue
        if issued.is_numbered:
            student, clash = holder(student, own)
            notes += clash
            own = [] if clash else own
        last = baseline.students.get(key) if own or rows_of[key] else None
        set_by_hand = overrides.marks.get(key, {})
        adjustments = Adjustments(
            set_by_hand, record.dropped, last, options.never_lower, given=record.given
        )
        mark = partial(mark_student, issued, student, own, record.repeats, record.dates)
        if any(row.mark and not row.answer_id for row in rows_of[key]):
            rows_of[key] = with_answers(rows_of[key], mark(None)[0])
        marks = hand_marks(rows_of[key])
        for id in on_paper(issued, own, options):
            marks.setdefault(id, {}).setdefault(ON_PAPER, HandMark())
        result, found = mark(replace(adjustments, by_hand=marks))
        results.append(result)
        notes += unsettled(result, found, own)
        progress(len(results) // 2, len(issued.students))  # writing is the other half
    notes += second_sheets(record.submissions)
    tied = [row for each in rows_of.values() for row in each]
    return results, [*notes, *unused_marks(tied, results)], tied


def on_paper(issued: Issued, own: Sequence[Submission], options: Options) -> list[str]:
    """The parts for which a student's work may be on the sheet, so that a blank is no zero."""
    return [
        assigned.id
        for assigned in issued.parts
        if options.paper or (own and assigned.part.question_type.marked_on_paper)
    ]


def unsettled(result: Result, notes: list[Note], own: Sequence[Submission]) -> list[Note]:
    if any(not part.mark.response for part in result.parts):
        notes = [*notes, *_orphans(own, {part.assigned.id for part in result.parts})]
    settled = {part.assigned.label for part in result.parts if part.override or part.dropped}
    return [note for note in notes if note.part not in settled]


def _orphans(submissions: Sequence[Submission], ids: set[str]) -> Iterator[Note]:
    message = "Not marked: the part is gone. If it was renamed, grade this file again."
    for one in submissions:
        for id in sorted(one.answered - ids):
            yield Note(
                Concern.UNMATCHED_ANSWER, one.place, message, one.student, id, one.answers[id]
            )


def _gradebook(
    issued: Issued, results: Sequence[Result], options: Options
) -> FilledGradebook | None:
    if options.gradebook is None:
        return None
    return fill_gradebook(
        read_bytes(options.gradebook, MAX_BYTES),
        str(options.gradebook),
        results,
        title=issued.settings.title,
        column=options.column,
        out_of=options.out_of,
        all_columns=options.all_columns,
        numbered=issued.is_numbered,
        encoding=options.encoding,
        comment=partial(feedback_comment, issued, at=datetime.now(timezone.utc)),
    )


def write_outputs(issued: Issued, graded: Graded, progress: Progress) -> None:
    directory, results = graded.directory, graded.results
    report = report_html(
        issued, results, notes=graded.notes, changes=graded.changes, beside_files=True
    )
    write_file(directory / "grades.csv", grades_csv(issued, results))
    names = {result.student.key: result.student.name for result in results}
    review = [
        [n.concern.value, n.student, names.get(n.student, ""), n.part, n.answer, n.message, n.place]
        for n in graded.notes
    ]
    header = ["concern", "student", "name", "part", "answer", "message", "place"]
    write_table(directory / "review.csv", [header, *review])
    changes = [
        [c.student.key, c.student.name, c.part, *map(_cell, (c.before, c.after)), c.reason]
        for c in graded.changes
    ]
    header = ["student", "name", "part", "before", "after", "reason"]
    write_table(directory / "changes.csv", [header, *changes])
    if graded.gradebook:
        write_file(directory / graded.gradebook.file_name, graded.gradebook.data)
    write_file(directory / "report.html", report)
    now = datetime.now(timezone.utc)
    pages = {}
    for done, result in enumerate(results, 1):
        page = feedback_html(issued, result, now)
        write_file(directory / "feedback" / f"{result.student.file_stem}.html", page)
        if path := graded.feedback_files.get(result.student.key):
            pages[path] = page
        progress(done, len(results))
    if pages:
        write_file(directory / FEEDBACK_ZIP, zip_bytes(pages))
    else:  # one from an earlier grading would hand out marks that no longer stand
        (directory / FEEDBACK_ZIP).unlink(missing_ok=True)


def _cell(points: Fraction | None) -> str:
    return format_points(points, 4)
