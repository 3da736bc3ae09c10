"""The files in a folder or a zip. A zip is read where it is, and never unpacked to disk."""

from __future__ import annotations

import io
import lzma
import stat
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path, PurePosixPath

from grader.course.files.answer_files.lines import MAX_BYTES
from grader.errors import InputError
from grader.files import read_bytes

MAX_FILES = 50_000
MAX_TOTAL = 500_000_000  # bytes that are read; a file too large to be an answer file is not
MAX_ZIP = 4_000_000_000
_MAX_INNER_FILES = 100
_LITTER = {"thumbs.db", "desktop.ini", "__macosx", ".ds_store", ".gitkeep", ".gitignore"}
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError)
_ONLY_ANSWERS = "Give a folder or zip that holds only the answers."


@dataclass(frozen=True)
class File:
    """`fault` says why there is no `data`. `modified` is in seconds, and 0 if it is not known."""

    path: PurePosixPath
    data: bytes = b""
    modified: float = 0
    fault: str = ""


def is_archive(source: Path | io.BytesIO) -> bool:
    """Whether this is a zip of files, and not a workbook or document, which are zips as well."""
    try:
        with zipfile.ZipFile(source) as archive:
            return {"[Content_Types].xml", "mimetype", "word/document.xml"}.isdisjoint(
                archive.namelist()
            )
    except (*_DAMAGE, NotImplementedError):
        return isinstance(source, Path) and source.suffix.lower() == ".zip" and source.is_file()


def files_in(path: Path, limit: int = MAX_BYTES) -> list[File]:
    """The files of a folder or zip, and of any zip among them. `limit` is for each of them."""
    found = _in_folder(path) if path.is_dir() else _in_download(path, limit)
    files, total = [], 0
    for file in _opened(found):
        files.append(file)
        total += len(file.data)
        if len(files) > MAX_FILES or total > MAX_TOTAL:
            raise _too_much(path)
    if not files:
        kind = "folder" if path.is_dir() else "zip"
        raise InputError(str(path), f"The {kind} is empty.", "Put the answer files in it.")
    return sorted(files, key=lambda file: file.path)


def _too_much(path: Path) -> InputError:
    cause = f"It holds more than {MAX_FILES:,} files or {MAX_TOTAL // 10**6} MB of answers."
    return InputError(str(path), cause, _ONLY_ANSWERS)


def _is_litter(path: PurePosixPath) -> bool:
    return (
        path.name.startswith(("._", "~$", ".~lock"))
        or any(name.lower() in _LITTER for name in path.parts)
        or any(name.startswith(".") and name != ".." for name in path.parts[:-1])
    )


def _in_folder(folder: Path) -> Iterator[File]:
    for file in folder.rglob("*"):
        # A name that is not Unicode could not be written to the review list.
        path = PurePosixPath(file.relative_to(folder).as_posix().encode(errors="replace").decode())
        if not file.is_file() or _is_litter(path):
            continue
        try:
            yield File(path, read_bytes(file, MAX_BYTES), file.stat().st_mtime)
        except InputError as error:
            if is_archive(file):
                yield from _in_inner(file, path)
            else:
                yield File(path, fault=f"{error.cause} {error.fix}")


def _in_download(path: Path, limit: int) -> Iterator[File]:
    if path.stat().st_size > MAX_ZIP:
        raise InputError(str(path), f"The zip is larger than {MAX_ZIP // 10**9} GB.", _ONLY_ANSWERS)
    try:
        archive = zipfile.ZipFile(path)
    except (*_DAMAGE, NotImplementedError):
        raise InputError(str(path), "The zip is damaged.", "Download it again.") from None
    with archive:
        members = archive.infolist()
        readable = sum(member.file_size for member in members if member.file_size <= limit)
        if len(members) > 2 * MAX_FILES or readable > MAX_TOTAL:  # folders are members too
            raise _too_much(path)
        yield from _members(archive, PurePosixPath(), limit)


def _opened(files: Iterable[File]) -> Iterator[File]:
    """A student may hand in a zip. One that is inside that again is left closed."""
    for file in files:
        if file.path.suffix.lower() == ".zip" and is_archive(io.BytesIO(file.data)):
            yield from _in_inner(io.BytesIO(file.data), file.path)
        else:
            yield file


def _in_inner(source: Path | io.BytesIO, path: PurePosixPath) -> list[File]:
    """What one student's zip holds must not stop the grading of the class."""
    fault = "The zip is empty, damaged or holds too much. Unpack the answer file from it."
    with suppress(*_DAMAGE, NotImplementedError), zipfile.ZipFile(source) as archive:
        sizes = [one.file_size for one in archive.infolist()]
        readable = sum(size for size in sizes if size <= MAX_BYTES)
        if len(sizes) <= _MAX_INNER_FILES and readable <= 5 * MAX_BYTES:
            return list(_members(archive, path, MAX_BYTES)) or [File(path, fault=fault)]
    return [File(path, fault=fault)]


def _members(archive: zipfile.ZipFile, folder: PurePosixPath, limit: int) -> Iterator[File]:
    for member in archive.infolist():
        name = _name(member)
        path = folder / name.lstrip("/")
        if name.endswith("/") or not path.name or _is_litter(path):
            continue
        if fault := _fault(member, name, limit):
            yield File(path, fault=fault)
            continue
        try:
            with archive.open(member) as content:
                data = content.read(limit)
        except (*_DAMAGE, RuntimeError):
            yield File(path, fault="It is damaged in the zip. Download the zip again.")
            continue
        modified = 0.0
        with suppress(ValueError, OverflowError):
            modified = datetime(*member.date_time).timestamp()
        yield File(path, data, modified)


def _name(member: zipfile.ZipInfo) -> str:
    name = member.filename
    if not member.flag_bits & 0x800:  # many programs write UTF-8 without saying so
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    return name.replace("\\", "/")


def _fault(member: zipfile.ZipInfo, name: str, limit: int) -> str:
    if ".." in name.split("/") or stat.S_ISLNK(member.external_attr >> 16):
        return "It is a link, or its path leads out of the zip. Ask for the file itself."
    if member.flag_bits & 1:
        return "It is protected by a password. Unpack the zip, and grade the folder."
    if member.file_size > limit:
        return f"It is larger than the limit of {limit / 1e6:g} MB. Ask for plain text."
    # Python cannot limit how much of any other method it unpacks in one step.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return "It is compressed in an unusual way. Unpack the zip, and grade the folder."
    return ""
