"""Find the answers among whatever a student uploaded."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from grader.course.assignment.issued import Issued
from grader.course.files.answer_files.lines import (
    MAX_BYTES,
    AnswerFile,
    multiline_labels,
    other_assignment,
    read_answer_file,
)
from grader.errors import InputError
from grader.files import read_bytes

MAX_FILES = 100
_MOST_REMARKS = 20
_HOW = "Upload one text file with a line for each part, such as\n  1a: 17.8 au"


@dataclass(frozen=True)
class Uploaded:
    """`file` is None if there are no answers to mark. `remarks` are for the student."""

    file: AnswerFile | None
    remarks: tuple[str, ...]


def read_uploads(folder: Path, issued: Issued) -> Uploaded:
    labels, multiline = [assigned.label for assigned in issued.parts], multiline_labels(issued)
    paths = sorted(islice((p for p in folder.rglob("*") if _is_own(p, folder)), MAX_FILES + 1))
    if not paths:
        return Uploaded(None, (f"No file was uploaded. {_HOW}",))
    if len(paths) > MAX_FILES:
        return Uploaded(None, (f"There are more than {MAX_FILES} files. {_HOW}",))
    files: dict[str, AnswerFile] = {}
    unused = []
    for path in paths:
        name = path.relative_to(folder).as_posix().encode(errors="replace").decode()
        try:
            file = read_answer_file(read_bytes(path, MAX_BYTES), name, labels, multiline)
        except InputError as error:
            unused.append(f"{name} was not read: {error.cause} {error.fix}")
            continue
        if reason := other_assignment(file, issued):
            unused.append(f"{name} was not marked. {reason}")
        elif any(file.answers.values()):
            files[name] = file
        else:
            unused.append(f"{name} holds no answer to a part of this assignment.")
    if not files:
        return Uploaded(None, (*_some(unused), _HOW))
    answers: dict[str, tuple[str, str]] = {}
    for name, file in files.items():
        for label, answer in file.answers.items():
            if answer and answers.setdefault(label, (answer, name))[0] != answer:
                clash = f"{answers[label][1]} and {name} give different answers to {label}."
                return Uploaded(None, (f"{clash} Upload only the file that you mean.",))
    merged = replace(
        next(iter(files.values())),
        identifiers=tuple(text for file in files.values() for text in file.identifiers),
        answers={label: answer for label, (answer, _) in answers.items()},
    )
    return Uploaded(merged, _some([*unused, *(str(n) for f in files.values() for n in f.notes)]))


def _is_own(path: Path, folder: Path) -> bool:
    """Not a link, which could lead to the keys, nor what an editor or a Mac leaves behind."""
    parts = path.relative_to(folder).parts
    return (
        path.is_file()
        and path.resolve().is_relative_to(folder.resolve())
        and not any(part.startswith((".", "~$", "__MACOSX")) for part in parts)
        and not path.name.endswith("~")
    )


def _some(remarks: Sequence[str]) -> tuple[str, ...]:
    more = len(remarks) - _MOST_REMARKS
    return (*remarks[:_MOST_REMARKS], *([f"There are {more} more such remarks."] * (more > 0)))
