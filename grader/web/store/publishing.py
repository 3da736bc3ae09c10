"""Copy built folders into the database, at the start and whenever they are built again."""

from __future__ import annotations

import hashlib
import logging
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import datetime, timezone
from pathlib import Path

from django.db.models import F
from django.utils.text import slugify

from grader.course.assignment.issued import ISSUED_FILE, Issued, read_issued
from grader.course.assignment.issuing import question_changed
from grader.course.assignment.links import student_tokens
from grader.errors import InputError
from grader.files import write_file
from grader.web.models import Assignment, Course, Edition, Enrolment, Link, Marking
from grader.web.signals import score_changed
from grader.web.store.cache import judging, load_issued, variants_of
from grader.web.store.course import roster
from grader.web.store.course.courses import course_for_build, next_position
from grader.web.store.course.enrolments import links_table
from grader.web.store.database.transactions import writing
from grader.web.store.folders import read_site_file, write_site_file
from grader.web.store.grades.folder import bring_along
from grader.web.store.grades.grading import supersede_paper
from grader.web.store.grades.second_sheets import withdraw_second_sheets
from grader.web.store.standing import HAS_ANSWERS, standings_of
from grader.web.store.submissions import storable

log = logging.getLogger(__name__)

LINKS_TABLE = "links.csv"
_EDITED_HERE = (
    "%s was changed on the site, so its folder's build is not taken up. To follow the folder "
    "again, discard the edits on the assignment's Contents page, and build again."
)


def check_distinct(folders: Sequence[Path]) -> None:
    owners: dict[str, Path] = {}
    for folder in folders:
        id = _assignment_id(folder, read_issued(folder))
        if owners.setdefault(id, folder) != folder:
            raise InputError(
                str(folder),
                f"It holds the same assignment as {owners[id]}.",
                "Serve one of them. If it is a copy that became another assignment, "
                "delete its site.json, links.json and site.sqlite3 files, and build it again.",
            )


def publish(folder: Path, database: str) -> Assignment:
    assignment = publish_build(folder)
    write_site_file(folder, assignment.pk, database)
    bring_along(folder, assignment)
    try:
        write_file(
            folder / LINKS_TABLE, links_table(Enrolment.objects.filter(assignment=assignment))
        )
        (folder / LINKS_TABLE).chmod(0o600)
    except InputError as error:  # It may be open in a spreadsheet. The site works without it.
        log.warning("%s", error)
    return assignment


def publish_build(folder: Path) -> Assignment:
    """Take up the folder's build, if it is newer than the site's."""
    stamp = file_stamp(folder) or (0, 0)
    built_at = datetime.fromtimestamp(stamp[0] / 1e9, timezone.utc)
    issued = read_issued(folder)
    id = _assignment_id(folder, issued)
    return store_build(id, issued, student_tokens(folder, issued.students), built_at)


def store_build(
    id: str,
    issued: Issued,
    tokens: Mapping[str, str],
    built_at: datetime,
    course: Course | None = None,
) -> Assignment:
    """Make this build the assignment's. `tokens` are those of students' links, by key.

    `course` is for a build from that course's own roster, in which a new assignment is a draft.
    """
    record = issued.to_json()
    digest = hashlib.sha256(record.encode()).hexdigest()
    details = {"title": issued.settings.title, "edition_id": digest, "built_at": built_at}
    with writing():
        _, unseen = Edition.objects.get_or_create({"record": record}, pk=digest)
        assignment = Assignment.objects.select_for_update().filter(pk=id).first()
        if assignment is None:
            home = course or course_for_build(issued.settings)
            place = {"course": home, "position": next_position(home), "published": not course}
            assignment, _ = Assignment.objects.get_or_create(details | place, pk=id)
            _enrol_roster(assignment, issued, by_key=bool(course))
        earlier = assignment.edition_id
        if not course and earlier != digest and assignment.sources.exists():
            log.warning(_EDITED_HERE, assignment.title)
            return assignment
        # Another machine's old copy of the folder must not undo a fix.
        if earlier != digest and (unseen or built_at > assignment.built_at):
            Assignment.objects.filter(pk=id).update(**details)
            assignment.refresh_from_db()
            _apply_new_build(assignment, earlier, by_key=bool(course))
        enrolments = Enrolment.objects.filter(assignment=assignment)
        Link.objects.bulk_create(
            [Link(enrolment=e, token=tokens[e.key]) for e in enrolments if e.key in tokens],
            ignore_conflicts=True,
        )
    return assignment


def warm_up() -> None:
    """Do the slow first steps of judging before a student waits for them."""
    for assignment in Assignment.objects.filter(archived=False).order_by("-built_at")[:8]:
        issued = load_issued(assignment.edition_id)
        # Several students, since a formula's key may depend on a given such as an exponent.
        for student in issued.students[:12]:
            with judging, suppress(InputError):
                for variant in issued.variants(student.key):
                    variant.mark({part: f"2*{key}" for part, key in variant.answers.items()})


def _apply_new_build(assignment: Assignment, earlier: str, *, by_key: bool) -> None:
    enrolments = Enrolment.objects.filter(assignment=assignment)
    # A submission that is being marked by the earlier build then fails its version check, and
    # is marked again.
    enrolments.update(version=F("version") + 1)
    issued = load_issued(assignment.edition_id)
    started = enrolments.filter(HAS_ANSWERS).distinct()
    before = {e.pk: {v.problem.id: v for v in variants_of(e, earlier)} for e in started}
    withdraw_second_sheets(assignment, load_issued(earlier).students, issued.students)
    _enrol_roster(assignment, issued, by_key=by_key)
    if not by_key:
        roster.follow_edits(assignment, load_issued(earlier).students, issued.students)
    reissued = {}
    for enrolment in started.select_related("assignment"):
        old, new = before[enrolment.pk], variants_of(enrolment)
        changed = [
            assigned.id
            for assigned in issued.parts
            if (was := old.get(assigned.problem.id))
            and question_changed(was, new[assigned.number - 1], assigned.part.name)
        ]
        if changed:
            marks = Marking.objects.filter(
                attempt__enrolment=enrolment, attempt__column__in=changed
            )
            marks.update(superseded=True)
            reissued[enrolment] = changed
    supersede_paper(assignment, reissued)
    if score_changed.has_listeners(Enrolment):
        for standing in standings_of(enrolments):
            if standing.started:
                score_changed.send(Enrolment, enrolment=standing.enrolment, standing=standing)


def _enrol_roster(assignment: Assignment, issued: Issued, *, by_key: bool) -> None:
    with roster.following_drops(assignment.course_id):
        Enrolment.objects.filter(assignment=assignment).update(on_roster=False)
        Enrolment.objects.bulk_create(
            [
                Enrolment(
                    assignment=assignment,
                    key=student.key,
                    name=storable(student.name),
                    aliases=student.aliases,
                    dropped=student.dropped,
                )
                for student in issued.students
            ],
            update_conflicts=True,
            unique_fields=["assignment", "key"],
            update_fields=["name", "aliases", "dropped", "on_roster", "givens"],
        )
        roster.identify(assignment, by_key=by_key)


def _assignment_id(folder: Path, issued: Issued) -> str:
    """The id that the folder was first served under. Copies of a folder agree on it."""
    if stored := read_site_file(folder):
        return stored.assignment
    settings = issued.settings
    facts = [settings.seed, settings.course, settings.title, *(s.key for s in issued.students[:1])]
    if not any(student.name for student in issued.students):
        # Two classes with numbered sheets can agree in all of the above, but not in their links.
        facts += student_tokens(folder, issued.students[:1]).values()
    words = "-".join(slugify(settings.title).replace("_", "-").split("-")[:3])[:30].strip("-")
    return f"{words or 'set'}-{hashlib.sha256(repr(facts).encode()).hexdigest()[:8]}"


def file_stamp(folder: Path) -> tuple[int, int] | None:
    try:
        status = (folder / ISSUED_FILE).stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
