"""Take uploaded problems, images, an assignment file or a zipped folder into an assignment."""

from __future__ import annotations

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from grader.errors import InputError
from grader.problems.loading import MAX_IMAGE_BYTES
from grader.problems.syntax.source import MAX_BYTES, Source, read_yaml_text
from grader.web.editing import sources
from grader.web.editing.settings_form import check_settings, settings_of
from grader.web.editing.sources import MAIN, Files

_SUFFIXES = (".yaml", ".yml", ".png", ".jpg", ".jpeg", ".svg")
_MAX_YAML_BYTES = 5 * MAX_BYTES  # in one upload, all of which is read while the request waits


def read_uploads(uploads: Iterable[tuple[str, bytes]]) -> Files:
    """The files by path, with text as UTF-8, and an assignment file under the name MAIN."""
    files: Files = {}
    for name, data in uploads:
        for path, content in _unzipped(name, data) if _is_zip(name) else [(name, data)]:
            _check(path := sources.plain_path(path), content, files)
            files[path] = content
            sources.check_size(files)  # at once, since many small zips can unpack to gigabytes
    if not files:
        raise InputError("", "There is no problem or image in it.", "Choose .yaml files or images.")
    texts = [path for path in files if path.lower().endswith(_SUFFIXES[:2])]
    if sum(len(files[path]) for path in texts) > _MAX_YAML_BYTES:
        raise InputError("", "That is too much text at once.", "Upload fewer problems at a time.")
    with sources.on_disk({path: files[path] for path in texts}) as folder:
        files |= {path: read_yaml_text(folder / path).encode() for path in texts}
    mains = [path for path in texts if _is_assignment(files[path])]
    if len(mains) > 1:
        raise InputError(mains[1], f"{mains[0]} is an assignment too.", "Upload one at a time.")
    if MAIN in files and MAIN not in mains:
        Source(files[MAIN].decode(), MAIN)  # If it is not YAML, this says why.
        raise InputError(MAIN, "It lists no `problems`.", "If it is a problem, rename it.")
    for path in mains:
        keys = Source(files.pop(path).decode(), path).data
        # Its name is its seed unless it gives one, as for `build`.
        files[MAIN] = sources.as_yaml(
            {**keys, "seed": keys.get("seed") or Path(path).stem}
        ).encode()
    return files


def take(files: Files, uploaded: Files) -> None:
    """Add the uploaded files. New problems are listed, unless an assignment file comes too."""
    new = [path for path in uploaded if sources.is_problem(path) and path not in files]
    files |= uploaded
    if MAIN not in uploaded:
        sources.add_problems(files, new)
        return
    keys = sources.keys_of(files)
    sources.check_keys(keys, files)
    check_settings(settings_of(keys))
    sources.set_keys(files, keys)


def _check(path: str, content: bytes, files: Files) -> None:
    sources.check_path(path, files)
    if path in files:
        raise InputError(path, "Two of the files have this name.", "Rename one.")
    if len(content) > MAX_IMAGE_BYTES:
        cause = f"It is larger than {MAX_IMAGE_BYTES // 10**6} MB."
        raise InputError(path, cause, "Save a smaller copy.")


def _is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")


def _is_assignment(text: bytes) -> bool:
    with suppress(InputError):  # A problem with a fault is taken, to be mended in the editor.
        keys = Source(text.decode(), "").data
        return "problems" in keys and "parts" not in keys
    return False


def _unzipped(name: str, data: bytes) -> Iterator[tuple[str, bytes]]:
    """Its problems and images, without the folder that holds them all."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = {
                entry.filename.replace("\\", "/"): entry
                for entry in archive.infolist()
                if entry.filename.lower().endswith(_SUFFIXES)
                and not posixpath.basename(entry.filename).startswith(".")
            }
            size = sum(entry.file_size for entry in entries.values())
            if len(entries) > sources.MAX_FILES or size > sources.MAX_BYTES:
                raise InputError(name, "It holds too much.", "Zip one assignment's files alone.")
            shared = posixpath.commonprefix(list(entries))
            for path, entry in entries.items():
                with archive.open(entry) as file:
                    yield path[shared.rfind("/") + 1 :], file.read(MAX_IMAGE_BYTES + 1)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError):
        raise InputError(name, "The zip is damaged, or has a password.", "Zip it again.") from None
