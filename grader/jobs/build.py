"""Issue an assignment into a folder."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.course.assignment.issued import ISSUED_FILE, MAX_BYTES, Issued, read_issued
from grader.course.assignment.issuing import issue_assignment, redrawn, relabelled
from grader.course.assignment.links import printed_url, site_url, student_links
from grader.course.assignment.loading import load_assignment
from grader.course.files.answer_files.lines import blank_answer_file
from grader.course.files.rosters import read_rosters
from grader.course.files.tables import Verbatim, table_bytes
from grader.course.grading.record import MAX_BYTES as MAX_RECORD_BYTES
from grader.course.grading.record import RECORD_FILE, read_record
from grader.course.roster_changes import Decisions, RosterChanges, compare_rosters
from grader.course.students import Student
from grader.errors import InputError
from grader.files import Update, check_folder, read_bytes, write_file
from grader.jobs.roster_notes import roster_notes, settled

MAX_COPIES = 10_000
# Only a build writes in these folders, so a former student's files can be deleted from them.
_SHEET_FOLDERS = ("worksheets", "solutions")


@dataclass(frozen=True)
class Built:
    issued: Issued
    added: int
    warnings: tuple[str, ...]


def issue(assignment: Path, students: Sequence[Student], earlier: Issued | None = None) -> Issued:
    """Draw each student's numbers, without checking the variants or writing any file."""
    if earlier:
        students = settled(compare_rosters(earlier.students, students)).students
    return issue_assignment(load_assignment(assignment, _ids(earlier)), students, earlier)


def build(
    assignment: Path,
    out: Path,
    *,
    roster: Path | Sequence[Path] = (),
    copies: int | None = None,
    encoding: str | None = None,
    decisions: Decisions | None = None,
    reissue: bool = False,
    url: str | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Built:
    """Write sheets, solutions, keys and the record. Students in `out` keep their numbers."""
    from grader.jobs.documents import write_documents

    check_folder(out)
    warnings: list[str] = []
    with Update(out, ISSUED_FILE) as update:
        earlier = _earlier(out, reissue)
        kept = None if reissue else earlier
        loaded = load_assignment(assignment, _ids(kept))
        if rosters := [roster] if isinstance(roster, Path) else roster:
            listed = read_rosters(rosters, warnings.append, encoding)
        else:
            listed, decisions = tuple(_numbered(copies or 0)), Decisions(add_only=True)
        changes = settled(compare_rosters(kept.students if kept else (), listed, decisions))
        issued = issue_assignment(loaded, changes.students, kept)
        warnings += check_issued(issued, kept)
        if kept:
            warnings += roster_notes(changes)

        stage = update.stage
        url = site_url(url) if url else printed_url(out)
        links = student_links(out, issued.enrolled, url, stage) if url else {}
        write_file(stage / "key.csv", table_bytes(_key_rows(issued)))
        warnings += write_documents(
            issued, stage, templates=loaded.templates, links=links, progress=progress
        )
        warnings += _stage_blanks(issued, earlier, stage, out)
        stale = list(_stale_files(earlier, issued, out)) if earlier else []
        if (reissue or changes.joined) and (out / ISSUED_FILE).exists():
            graded = (out / RECORD_FILE).exists()
            set_aside = graded and reissue and (earlier is None or redrawn(earlier, issued))
            warnings += _stage_earlier_records(out, stage, set_aside)
            stale += [RECORD_FILE] * set_aside
            _stage_joined_answers(changes, out, stage)
        write_file(stage / ISSUED_FILE, issued.to_json(), durable=True)
        update.commit(remove=stale)
    return Built(issued, len(changes.added), tuple(warnings))


def check_issued(issued: Issued, kept: Issued | None) -> list[str]:
    """Refuse a record with a faulty variant. Returns warnings."""
    _refuse_faults(issued)
    return [*_lint_warnings(issued, kept), *(_new_labels(kept, issued) if kept else ())]


def write_sheets(
    issued: Issued, out: Path, links: Mapping[str, str], progress: Callable[[int, int], None]
) -> list[str]:
    """Write a record's sheets, solutions, keys and blanks into a new folder. Returns warnings."""
    from grader.jobs.documents import write_documents

    for name, content in {"key.csv": table_bytes(_key_rows(issued)), **_blanks(issued)}.items():
        write_file(out / name, content)
    return write_documents(issued, out, links=links, progress=progress)


def _ids(issued: Issued | None) -> list[str]:
    return [problem.id for problem in issued.problems] if issued else []


def _earlier(out: Path, reissue: bool) -> Issued | None:
    try:
        return read_issued(out) if (out / ISSUED_FILE).exists() else None
    except InputError:
        if reissue:
            return None
        raise


def _numbered(copies: int) -> list[Student]:
    if not 1 <= copies <= MAX_COPIES:
        raise InputError("--copies", f"{copies} is out of range.", f"Ask for 1 to {MAX_COPIES}.")
    return [Student(f"{number:03}", "") for number in range(1, copies + 1)]


def _refuse_faults(issued: Issued) -> None:
    from grader.jobs.lint.run import variant_faults

    for problem in issued.problems:
        variants = [issued.variant(student.key, problem) for student in issued.students]
        for fault in variant_faults(variants):
            whose = issued.students[fault.index or 0]
            givens = variants[fault.index or 0].summary
            raise InputError(
                fault.place,
                f"{fault.message}\n  Nothing was issued, because {whose} would get this variant"
                + (f": {givens}." if givens else "."),
                fault.fix,
            )


def _lint_warnings(issued: Issued, kept: Issued | None) -> Iterator[str]:
    """What lint would say of the problems' wording and units, for those who did not run it."""
    from grader.jobs.lint.conversions import conversions
    from grader.jobs.lint.judgement import unprinted_givens
    from grader.jobs.lint.meanings import unclear_meanings
    from grader.jobs.lint.run import constant_findings

    sources = {problem.source for problem in kept.problems} if kept else set()
    for problem in issued.problems:
        variants = [issued.variant(student.key, problem) for student in issued.students]
        for finding in (
            *conversions(variants[0]),
            *unclear_meanings(variants[0]),
            *unprinted_givens(problem),
            *constant_findings(variants),
        ):
            # Sheets with coarse constants that are already handed out must still take latecomers.
            is_issued = finding.rule == "coarse-constant" and problem.source in sources
            if finding.is_fault and not is_issued:
                raise InputError(finding.place, finding.message, finding.fix)
            yield f"{finding.place}: {finding.message} {finding.fix}"


def _new_labels(earlier: Issued, issued: Issued) -> Iterator[str]:
    if moved := ", ".join(relabelled(earlier, issued)):
        yield (
            f"Parts have new labels ({moved}). Answers are now read by the new labels, "
            "so replace any sheets that are already handed out."
        )


def _header(issued: Issued) -> list[str]:
    return ["student", "name", *(column.label for column in issued.parts)]


def _key_rows(issued: Issued) -> Iterator[list[str]]:
    yield _header(issued)
    for student in issued.students:
        questions = [q for variant in issued.variants(student.key) for q in variant.questions]
        keys = zip(issued.answers(student.key).values(), questions, strict=True)
        cells = [Verbatim(key) if question.figures else key for key, question in keys]
        yield [student.key, student.name, *cells]


def _blanks(issued: Issued) -> dict[str, bytes]:
    """The files that people type answers into, by path."""
    rows = [[s.key, s.name, *[""] * len(issued.parts)] for s in issued.enrolled]
    return {
        "responses.csv": table_bytes([_header(issued), *rows]),
        **{
            f"answer-files/{student.file_stem}.txt": blank_answer_file(issued, student).encode()
            for student in issued.enrolled
        },
    }


def _stage_blanks(issued: Issued, earlier: Issued | None, stage: Path, out: Path) -> Iterator[str]:
    untouched = _blanks(earlier) if earlier else {}
    edited = []
    for name, blank in _blanks(issued).items():
        if _content(out / name) not in (None, blank, untouched.get(name)):
            edited.append(name)
        else:
            write_file(stage / name, blank)
    if edited:
        others = f" and {len(edited) - 1} more" if len(edited) > 1 else ""
        yield f"Left as they are, since they may hold answers: {edited[0]}{others}."


def _stage_earlier_records(out: Path, stage: Path, with_grading: bool) -> Iterator[str]:
    number = next(n for n in itertools.count(1) if not (out / f"issued.{n}.json").exists())
    record = read_bytes(out / ISSUED_FILE, MAX_BYTES)
    write_file(stage / f"issued.{number}.json", record, durable=True)
    yield f"The earlier record is kept as issued.{number}.json."
    if with_grading:
        record = read_bytes(out / RECORD_FILE, MAX_RECORD_BYTES)
        write_file(stage / f"grading.{number}.json", record, durable=True)
        yield f"Answers graded so far were to other numbers, and move to grading.{number}.json."


def _stage_joined_answers(changes: RosterChanges, out: Path, stage: Path) -> None:
    """What was handed in under a student's second entry passes to the one that is kept."""
    keys = {second.key: kept.key for second, kept in changes.joined}
    if not (keys and (out / RECORD_FILE).exists()):
        return
    record = read_record(out / RECORD_FILE).with_students_joined(keys)
    write_file(stage / RECORD_FILE, record.to_json(), durable=True)


def _stale_files(earlier: Issued, issued: Issued, out: Path) -> Iterator[str]:
    """The sheets and unused answer files of students whose numbers are no longer on record."""
    stems = {student.file_stem.casefold() for student in issued.students}
    for student in earlier.students:
        if student.file_stem.casefold() not in stems:
            for folder, suffix in itertools.product(_SHEET_FOLDERS, ("pdf", "html")):
                yield f"{folder}/{student.file_stem}.{suffix}"
            name = f"answer-files/{student.file_stem}.txt"
            if _content(out / name) == blank_answer_file(earlier, student).encode():
                yield name


def _content(path: Path) -> bytes | None:
    return read_bytes(path, MAX_BYTES) if path.is_file() else None
