"""Load a problem from text, from a file or from the bank."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from grader.answers.units.names import with_pound_force
from grader.errors import InputError, closest
from grader.files import read_bytes
from grader.problems.checks import check_problem
from grader.problems.problem import Problem
from grader.problems.syntax.fields import KeyPath
from grader.problems.syntax.flow import PROSE_KEYS
from grader.problems.syntax.source import Source, read_yaml_text
from grader.resources import resource

MAX_IMAGE_BYTES = 5_000_000
GY = re.compile(r"(?<![^\W\d])Gy\b")
"""A gigayear, as stored problems have it, unless the keys' dimensions show that it is the gray."""
_IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")


@cache
def bank_ids() -> tuple[str, ...]:
    paths = resource("problems").glob("*/*.yaml")
    return tuple(sorted(f"{path.parent.name}/{path.stem}" for path in paths))


def bank_path(id: str) -> Path:
    return resource("problems") / f"{id}.yaml"


def parse_problem(
    text: str,
    name: str = "problem.yaml",
    id: str = "problem",
    images: Mapping[str, bytes] | None = None,
) -> Problem:
    """A problem from its YAML. `name` is what errors call the file."""
    source = Source(text, name)
    if "problems" in source.data and "parts" not in source.data:
        raise source.error(
            (),
            "This is an assignment, not a problem.",
            "Name one of its problems, or issue it with `orbitset build`.",
        )
    problem = Problem(source, id, images or {})
    check_problem(problem)
    # Stored problems read Gy as a time and ft lb as a mass times a length, and keep their keys.
    if _respelt(text) != text and not _has_keys(problem):
        source = Source(text, name)
        source.data = _with_units_respelt(source.data)
        return Problem(source, id, images or {})
    return problem


def _has_keys(problem: Problem) -> bool:
    try:
        return bool(problem.draw("", "").answers)
    except InputError:
        return False


def _respelt(text: str) -> str:
    return with_pound_force(GY.sub("gray", text))


def _with_units_respelt(data: Any, key: str = "") -> Any:
    if isinstance(data, dict):
        return {name: _with_units_respelt(value, name) for name, value in data.items()}
    if isinstance(data, list):
        return [_with_units_respelt(item, key) for item in data]
    return data if key in (*PROSE_KEYS, "title", "choice") else _respelt(data)


def load_problem(problem: str | os.PathLike[str], *, id: str | None = None) -> Problem:
    """Load a problem by its path or by its id in the bank."""
    reference = os.fspath(problem)
    if reference in bank_ids():
        return load_problem(bank_path(reference), id=reference)
    path = Path(reference)
    if not path.suffix and not path.exists():
        raise unknown_problem(reference, reference)
    if id is None:
        in_bank = path.resolve().parent.parent == resource("problems").resolve()
        id = f"{path.resolve().parent.name}/{path.stem}" if in_bank else path.stem
    loaded = parse_problem(read_yaml_text(path), str(path), id)
    loaded.images = {
        figure.image: _read_image(loaded, (key, index, "image"), path.parent, figure.image)
        for key in ("figure", "solution_figure")
        for index, figure in enumerate(getattr(loaded.spec, key))
        if figure.image
    }
    return loaded


def unknown_problem(place: str, reference: str) -> InputError:
    by_name = {id.split("/")[1]: id for id in bank_ids()} | {id: id for id in bank_ids()}
    match = closest(reference, by_name)
    return InputError(
        place,
        f"'{reference}' is neither a file nor a problem in the bank.",
        f"Did you mean '{by_name[match]}'?" if match else "Check the path, or see `orbitset list`.",
    )


def _read_image(problem: Problem, key: KeyPath, folder: Path, name: str) -> bytes:
    path = (folder / name.replace("\\", "/").replace("\0", "")).resolve()
    # A colleague's problem must not be able to put this computer's files on a sheet.
    if not path.is_relative_to(folder.resolve()) or path.suffix.lower() not in _IMAGE_SUFFIXES:
        raise problem.error(
            key,
            f"'{name}' is not an image in the problem's own folder.",
            "Put a PNG, JPEG or SVG file beside the problem, or in a folder below it.",
        )
    try:
        return read_bytes(path, MAX_IMAGE_BYTES)
    except InputError as error:
        raise problem.error(key, f"{name}: {error.cause}", error.fix) from None
