"""Read files within a size limit, and write them whole or not at all."""

from __future__ import annotations

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from grader.errors import InputError


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, refused if it is longer than `limit` bytes."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError(str(path), "There is no such file.", "Check the path.") from None
    except OSError as error:
        cause = "This is a folder." if path.is_dir() else f"Cannot read it: {error.strerror}."
        raise InputError(str(path), cause, "Give a file that you can open.") from None
    if len(data) > limit:
        raise InputError(
            str(path),
            f"The file is larger than the limit of {limit / 1e6:g} MB.",
            "Check that it is the right file, or make it smaller.",
        )
    return data


def write_file(path: Path, content: bytes | str, *, durable: bool = False) -> None:
    """Replace the file in one step. `durable` also outlasts a power cut, but is slower."""
    with replacing(path) as file:
        file.write(content.encode() if isinstance(content, str) else content)
        if durable:
            file.flush()
            os.fsync(file.fileno())


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file to write, which takes the place of `path` only if the block ends without error."""
    draft = path.with_name(f".{secrets.token_hex(6)}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("wb") as file:
                yield file
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(
            str(path),
            f"Cannot write it: {error.strerror}.",
            "Close any program that has it open, or choose another folder.",
        ) from None


def check_folder(folder: Path) -> None:
    """Refuse a folder that cannot be filled, before any work is done. It need not exist yet."""
    nearest = next((path for path in (folder, *folder.parents) if path.exists()), folder)
    if not nearest.is_dir():
        raise InputError(str(nearest), "This is a file, not a folder.", "Name a folder.")
    if not os.access(nearest, os.W_OK | os.X_OK):
        raise InputError(
            str(nearest), "This folder is read-only.", "Make it writable, or use another one."
        )
