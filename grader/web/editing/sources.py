"""The files of an assignment as staff edit them. Students see none of it until it is published.

An assignment that nobody has edited here has no files stored: they are made from its build.
"""

from __future__ import annotations

import hashlib
import json
import os
import posixpath
import re
import secrets
import tempfile
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import yaml
from django.utils import timezone
from django.utils.text import slugify

from grader.course.assignment.issued import Issued
from grader.course.assignment.loading import MAX_PROBLEMS, AssignmentSpec, load_assignment
from grader.course.assignment.loading import Assignment as Loaded
from grader.course.assignment.settings import SettingsSpec
from grader.errors import InputError
from grader.files import write_file
from grader.problems import Problem, bank_ids, bank_path
from grader.problems.syntax.source import Source, read_yaml_text
from grader.web.models import Assignment, Course, SourceFile
from grader.web.store.cache import load_issued
from grader.web.store.database.transactions import writing
from grader.web.store.publishing import store_build

MAIN = "assignment.yaml"
MAX_FILES, MAX_BYTES = 300, 40_000_000
_NAME = r"[\w(][\w .,()+&'-]{0,99}(?<![ .])"
_PATH = re.compile(rf"({_NAME}/){{0,4}}{_NAME}\.(ya?ml|png|jpe?g|svg)", re.IGNORECASE)
_DEVICE = re.compile(r"(^|/)(con|prn|aux|nul|com\d|lpt\d)[./]", re.IGNORECASE)  # on Windows

Files = dict[str, bytes]


def new_assignment(course: Course, title: str, by: str) -> Assignment:
    """A draft with no problems and no sheets."""
    # The seed is not the title, from which anyone could work out a classmate's numbers.
    spec = SettingsSpec(
        title=title, course=course.title, seed=secrets.token_hex(6), timezone=course.timezone
    )
    id = f"{slugify(title)[:30].strip('-_') or 'set'}-{secrets.token_hex(4)}"
    with writing():
        assignment = store_build(id, Issued(spec, (), (), {}), {}, timezone.now(), course)
        with editing(assignment, by):
            return assignment


def files_of(assignment: Assignment) -> Files:
    stored = {row.path: bytes(row.content) for row in assignment.sources.all()}
    return dict(sorted((stored or files_from(load_issued(assignment.edition_id))).items()))


def files_from(issued: Issued) -> Files:
    """An assignment file and problems that `build` turns into this record again."""
    files: Files = {}
    listed = []
    for number, problem in enumerate(issued.problems, 1):
        if problem.id in bank_ids() and problem.source == read_yaml_text(bank_path(problem.id)):
            listed.append(problem.id)
            continue
        path, text = f"{problem.id}.yaml", problem.source
        own = with_images(path, text, problem)
        if not is_path(path) or path == MAIN or any(files.get(k, v) != v for k, v in own.items()):
            path = f"problem-{number}/problem.yaml"
            if not problem.spec.id:
                text = f"{text.rstrip()}\nid: {json.dumps(problem.id, ensure_ascii=False)}\n"
            own = with_images(path, text, problem)
        files |= own
        listed.append(path)
    settings = issued.spec.model_dump(mode="json", exclude_unset=True, exclude_none=True)
    return {MAIN: as_yaml({"format": 1, **settings, "problems": listed}).encode(), **files}


@contextmanager
def editing(assignment: Assignment, by: str) -> Iterator[Files]:
    """The files, to change in place. Nobody else can change them meanwhile."""
    with writing():
        locked = Assignment.objects.select_for_update().get(pk=assignment.pk)
        before, is_stored = files_of(locked), locked.sources.exists()
        files = dict(before)
        yield files
        _check_files(files, before)
        locked.sources.exclude(path__in=files).delete()
        for path, content in files.items():
            if content != before.get(path) or not is_stored:
                details = {"content": content, "edited_at": timezone.now(), "edited_by": by}
                SourceFile.objects.update_or_create(details, assignment=locked, path=path)


def stamp(value: object) -> str:
    """A digest that a form carries, to tell whether someone else has since changed its subject."""
    return hashlib.sha256(repr(value).encode()).hexdigest()[:20]


def keys_of(files: Mapping[str, bytes]) -> dict[str, Any]:
    return Source(files[MAIN].decode(), MAIN).data


def set_keys(files: Files, keys: Mapping[str, Any]) -> None:
    files[MAIN] = as_yaml({**keys, "format": 1}).encode()


def add_problems(files: Files, references: list[str]) -> None:
    keys = keys_of(files)
    listed = keys["problems"]
    named = {file_named(e, files) or e for e in listed if isinstance(e, str)}
    listed += [reference for reference in dict.fromkeys(references) if reference not in named]
    if len(listed) > MAX_PROBLEMS:
        raise InputError("", f"An assignment has at most {MAX_PROBLEMS} problems.", "Split it.")
    set_keys(files, keys)


def as_yaml(data: object) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=100)


def is_path(path: str) -> bool:
    return bool(_PATH.fullmatch(path)) and not _DEVICE.search(path)


def is_problem(path: str) -> bool:
    return path != MAIN and path.lower().endswith((".yaml", ".yml"))


def plain_path(written: str) -> str:
    return unicodedata.normalize("NFC", posixpath.normpath(written.replace("\\", "/")))


def file_named(reference: str, files: Collection[str]) -> str | None:
    path = posixpath.normpath(reference.replace("\\", "/"))
    return next((name for name in (path, f"{path}.yaml") if name in files), None)


@contextmanager
def on_disk(files: Mapping[str, bytes]) -> Iterator[Path]:
    """A temporary folder with these files alone. Errors name them as the author does."""
    with tempfile.TemporaryDirectory(prefix="orbitset-") as name:
        folder = Path(name)
        for path, content in files.items():
            if not (folder / path).resolve().is_relative_to(folder.resolve()):
                raise InputError(path, "It lies outside the assignment's folder.", "Rename it.")
            write_file(folder / path, content)
        try:
            yield folder
        except InputError as error:
            raise InputError(*(local(text, folder) for text in error.args)) from None


def local(text: str, folder: Path) -> str:
    return text.replace(f"{folder}{os.sep}", "")


def load(files: Mapping[str, bytes], folder: Path, assignment: Assignment) -> Loaded:
    """Read the assignment that `on_disk` wrote. It may name its own files and the bank alone."""
    keys = keys_of(files)
    if not keys.get("problems"):
        raise InputError("", "The assignment has no problems yet.", "Add one.")
    check_keys(keys, files)
    return load_assignment(folder / MAIN, issued_ids(assignment))


def issued_ids(assignment: Assignment) -> list[str]:
    return [problem.id for problem in load_issued(assignment.edition_id).problems]


def check_keys(keys: Mapping[str, Any], files: Collection[str]) -> None:
    if "templates" in keys:
        cause = "The site does not take `templates`, since a template can run code."
        raise InputError(MAIN, cause, "Remove the key, or print with `orbitset build`.")
    try:
        Source(as_yaml(dict(keys)), MAIN).validate(AssignmentSpec)
    except InputError as error:
        raise InputError(MAIN, error.cause, error.fix) from None
    for entry in keys["problems"]:
        if isinstance(entry, str) and entry not in bank_ids() and not file_named(entry, files):
            cause = f"'{entry}' is neither one of this assignment's files nor in the catalogue."
            raise InputError(MAIN, cause, "Upload it with the assignment, or remove it.")


def with_images(path: str, text: str, problem: Problem) -> Files:
    folder = posixpath.dirname(path)
    images = {plain_path(posixpath.join(folder, k)): v for k, v in problem.images.items()}
    return {path: text.encode(), **images}


def check_path(path: str, others: Collection[str]) -> None:
    """Refuse a name that some system could not keep apart from the others, or inside the folder."""
    if not is_path(path):
        cause = "This is not a name for a problem (.yaml) or an image (.png, .jpg or .svg)."
        raise InputError(path[:200], cause, "Rename it, with letters, digits and dashes.")
    for other in others:
        one, two = sorted((f"{path}/".casefold(), f"{other}/".casefold()))
        if other != path and two.startswith(one):
            raise InputError(path, f"Its name clashes with {other}.", "Rename it.")


def _check_files(files: Files, before: Files) -> None:
    for path in files.keys() - before.keys():
        check_path(path, files)
    check_size(files)


def check_size(files: Files) -> None:
    if len(files) > MAX_FILES or sum(map(len, files.values())) > MAX_BYTES:
        cause = f"An assignment holds at most {MAX_FILES} files and {MAX_BYTES // 10**6} MB."
        raise InputError("", cause, "Delete some, or use smaller images.")
