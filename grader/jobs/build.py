"""Issue an assignment into a folder."""

from __future__ import annotations

import itertools
import shutil
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.course.assignment.issued import ISSUED_FILE, Issued, read_issued
from grader.course.assignment.issuing import issue_assignment, redrawn, relabelled
from grader.course.assignment.links import printed_url, site_url, student_links
from grader.course.assignment.loading import load_assignment
from grader.course.files.answer_files import blank_answer_file
from grader.course.files.rosters import read_rosters
from grader.course.files.tables import Verbatim, table_bytes
from grader.course.grading.record import RECORD_FILE
from grader.course.roster_changes import Decisions, compare_rosters
from grader.course.students import Student
from grader.errors import InputError
from grader.files import check_folder, write_file
from grader.jobs.roster_notes import roster_notes, settled

MAX_COPIES = 10_000
_STAGING_FOLDER = ".building"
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
    earlier = _earlier(out, reissue)
    kept = None if reissue else earlier
    loaded = load_assignment(assignment, _ids(kept))
    if rosters := [roster] if isinstance(roster, Path) else roster:
        listed = read_rosters(rosters, warnings.append, encoding)
    else:
        listed, decisions = tuple(_numbered(copies or 0)), Decisions(add_only=True)
    changes = settled(compare_rosters(kept.students if kept else (), listed, decisions))
    issued = issue_assignment(loaded, changes.students, kept)
    _refuse_faults(issued)
    warnings += _lint_warnings(issued, kept)
    if kept:
        warnings += [*_new_labels(kept, issued), *roster_notes(changes)]
    url = site_url(url) if url else printed_url(out)
    links = student_links(out, issued.enrolled, url) if url else {}

    # Write to a staging folder first, so that a failed or stopped build changes nothing.
    stage = out / _STAGING_FOLDER
    shutil.rmtree(stage, ignore_errors=True)
    try:
        write_file(stage / "key.csv", table_bytes(_key_rows(issued)))
        warnings += write_documents(
            issued, stage, templates=loaded.templates, links=links, progress=progress
        )
        warnings += _stage_blanks(issued, earlier, stage, out)
        if reissue and (out / ISSUED_FILE).exists():
            warnings += _keep_records(earlier, issued, out)
        _move_in(stage, out)
        write_file(out / ISSUED_FILE, issued.to_json(), durable=True)
    finally:
        shutil.rmtree(stage, ignore_errors=True)
    if earlier:
        _remove_old_sheets(earlier, issued, out)
    return Built(issued, len(changes.added), tuple(warnings))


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
        path = out / name
        if path.is_file() and path.read_bytes() not in (blank, untouched.get(name)):
            edited.append(name)
        else:
            write_file(stage / name, blank)
    if edited:
        others = f" and {len(edited) - 1} more" if len(edited) > 1 else ""
        yield f"Left as they are, since they may hold answers: {edited[0]}{others}."


def _keep_records(earlier: Issued | None, issued: Issued, out: Path) -> Iterator[str]:
    number = next(n for n in itertools.count(1) if not (out / f"issued.{n}.json").exists())
    write_file(out / f"issued.{number}.json", (out / ISSUED_FILE).read_bytes(), durable=True)
    yield f"The earlier record is kept as issued.{number}.json."
    if (out / RECORD_FILE).exists() and (earlier is None or redrawn(earlier, issued)):
        (out / RECORD_FILE).replace(out / f"grading.{number}.json")
        yield f"Answers graded so far were to other numbers, and move to grading.{number}.json."


def _move_in(stage: Path, out: Path) -> None:
    for path in sorted(stage.rglob("*")):
        target = out / path.relative_to(stage)
        try:
            if path.is_dir():
                target.mkdir(exist_ok=True)
            else:
                path.replace(target)
        except OSError as error:
            raise InputError(
                str(target),
                f"Cannot replace it: {error.strerror}.",
                "Close any program that has it open, and build again.",
            ) from None


def _remove_old_sheets(earlier: Issued, issued: Issued, out: Path) -> None:
    """After a reissue, remove sheets whose numbers are no longer on record."""
    stems = {student.file_stem.casefold() for student in issued.students}
    for student in earlier.students:
        if student.file_stem.casefold() not in stems:
            for folder, suffix in itertools.product(_SHEET_FOLDERS, ("pdf", "html")):
                (out / folder / f"{student.file_stem}.{suffix}").unlink(missing_ok=True)
