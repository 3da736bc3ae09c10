"""Follow the builds of served folders. The database lists them, so a restart forgets none."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from grader.errors import InputError
from grader.web.models import Assignment, ServedFolder
from grader.web.store.database.databases import describe
from grader.web.store.database.transactions import writing
from grader.web.store.folders import note_edits, present_database, read_site_file
from grader.web.store.publishing import file_stamp, publish

log = logging.getLogger(__name__)


class Watcher:
    def __init__(self, database: str) -> None:
        self._database = database
        self._seen: dict[str, object] = {}  # by assignment: the folder's state at the last look
        self._sound: set[str] = set()

    def add(self, folder: Path) -> Assignment:
        """Publish a folder that `serve` was given, and follow it from now on."""
        path = folder.resolve()
        state = _state(path)
        assignment = publish(folder, self._database)
        with writing():
            details = {"path": str(path), "fault": ""}
            ServedFolder.objects.update_or_create(details, assignment=assignment)
        self._seen[assignment.pk] = state
        self._sound.add(assignment.pk)
        return assignment

    def adopt(self, folders: Sequence[Path]) -> None:
        """Follow these folders, where their assignment's own is unknown or has moved."""
        for folder in folders:
            stored = read_site_file(folder)
            assignment = Assignment.objects.filter(pk=stored.assignment).first() if stored else None
            known = ServedFolder.objects.filter(assignment=assignment).first()
            if assignment and not (known and file_stamp(Path(known.path))):
                with writing():
                    details = {"path": str(folder)}
                    ServedFolder.objects.update_or_create(details, assignment=assignment)

    def refresh(self) -> None:
        for folder in ServedFolder.objects.select_related("assignment"):
            state = _state(Path(folder.path))
            if self._seen.get(folder.pk) != state:
                # Last term's folders would slow every start, so an archived one waits for a build.
                if folder.pk in self._seen or not folder.assignment.archived:
                    self._record(folder, self._take_up(folder))
                self._seen[folder.pk] = state
            elif folder.fault and folder.pk in self._sound:  # Another machine lacks the folder.
                self._record(folder, "")
            if folder.pk in self._sound:
                note_edits(Path(folder.path), folder.assignment.sources.exists())

    def _take_up(self, folder: ServedFolder) -> str:
        """Publish its build. Gives what is wrong, if anything."""
        path, title = Path(folder.path), folder.assignment.title
        self._sound.discard(folder.pk)
        try:
            if reason := self._why_not(path, folder.pk):
                log.warning("%s is not being watched for new builds. %s", title, reason)
                return reason
            assignment = publish(path, self._database)
        except InputError as error:
            log.error("Still serving the earlier build. %s", error)
            return f"{path}: {error.cause} {error.fix}".strip()
        self._sound.add(folder.pk)
        if assignment.edition_id != folder.assignment.edition_id:
            log.info("Took up the new build of %s.", assignment.title)
        return ""

    def _why_not(self, path: Path, assignment: str) -> str:
        if file_stamp(path) is None:
            return f"{path} is gone. If it has moved, give its new place to orbitset serve."
        stored, place = read_site_file(path), present_database(path)
        if stored is None or stored.assignment != assignment:
            return f"{path} now holds another assignment. To add that, give it to orbitset serve."
        # A site on a copy of the database must not take the folder away from the real one.
        if place != describe(self._database):
            return f"{path} is served from {place}."
        return ""

    def _record(self, folder: ServedFolder, fault: str) -> None:
        if fault != folder.fault:
            with writing():
                ServedFolder.objects.filter(pk=folder.pk).update(fault=fault)


def _state(folder: Path) -> object:
    stored = None
    with suppress(InputError):
        stored = read_site_file(folder)
    return folder, file_stamp(folder), stored and stored.assignment
