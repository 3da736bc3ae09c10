"""Read files within a size limit, and write them whole or not at all."""

from __future__ import annotations

import filecmp
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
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


class Update:
    """A change to many files of a folder, which is made whole or not at all.

    Use it in a `with` block: write the new files under `stage`, and then call `commit`.
    """

    def __init__(self, folder: Path, record: str) -> None:
        """`record` is the file that describes the others. The change counts once that is in."""
        self.folder, self.record = folder, record
        self._work = folder / ".building"
        self.stage, self._backups = self._work / "new", self._work / "old"

    @property
    def is_half_done(self) -> bool:
        """Whether a commit has begun and not ended, as after a power cut."""
        return self._backups.exists() and (self.stage / self.record).exists()

    def __enter__(self) -> Update:
        self._clear()
        return self

    def __exit__(self, *error: object) -> None:
        self._clear()

    def commit(self, remove: Iterable[str] = ()) -> None:
        """Move the staged files in, and delete those named in `remove`."""
        staged = {path.relative_to(self.stage) for path in self.stage.rglob("*") if path.is_file()}
        names = sorted({*staged, *map(Path, remove)} - {Path(self.record)})
        created, target = [], self.folder
        try:
            self._backups.mkdir(exist_ok=True)
            for name in (*names, Path(self.record)):
                target = self.folder / name
                created += [p for p in (*reversed(target.parents), target) if not p.exists()]
                self._swap(name)
        except OSError as error:
            raise InputError(
                str(target),
                f"Cannot replace it: {error.strerror or error}. The folder is left as it was.",
                "Close any program that has it open, and try again.",
            ) from None
        finally:
            for path in reversed(created if self.is_half_done else []):
                with suppress(OSError):
                    path.rmdir() if path.is_dir() else path.unlink()

    def _swap(self, name: Path) -> None:
        new, target, backup = self.stage / name, self.folder / name, self._backups / name
        if target.exists() and name != Path(self.record):
            if new.exists() and filecmp.cmp(new, target, shallow=False):
                return  # so a file that is open matters only if it changes
            backup.parent.mkdir(parents=True, exist_ok=True)
            try:
                os.link(target, backup)
            except OSError:  # Some drives have no hard links.
                Path(shutil.copy2(target, self._work / "copy")).replace(backup)
        if new.exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            new.replace(target)
        else:
            target.unlink(missing_ok=True)

    def _clear(self) -> None:
        """Undo a commit that did not end, and delete the working files."""
        backups = sorted(self._backups.rglob("*")) if self.is_half_done else []
        for backup in filter(Path.is_file, backups):
            target = self.folder / backup.relative_to(self._backups)
            try:
                if not (target.exists() and filecmp.cmp(backup, target, shallow=False)):
                    backup.replace(target)
            except OSError as error:
                raise InputError(
                    str(target),
                    f"Cannot put the earlier file back: {error.strerror}.",
                    "Close any program that has it open, and run the same command again.",
                ) from None
        # The backups go first, since with the staged record they mark a commit as half done.
        shutil.rmtree(self._backups, ignore_errors=True)
        shutil.rmtree(self._work, ignore_errors=True)


def check_folder(folder: Path) -> None:
    """Refuse a folder that cannot be filled, before any work is done. It need not exist yet."""
    nearest = next((path for path in (folder, *folder.parents) if path.exists()), folder)
    if not nearest.is_dir():
        raise InputError(str(nearest), "This is a file, not a folder.", "Name a folder.")
    if not os.access(nearest, os.W_OK | os.X_OK):
        raise InputError(
            str(nearest), "This folder is read-only.", "Make it writable, or use another one."
        )
