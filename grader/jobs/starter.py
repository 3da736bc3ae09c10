"""A folder for an instructor to start from."""

from __future__ import annotations

import json
from pathlib import Path

from grader.course.assignment.loading import AssignmentSpec
from grader.errors import InputError, suggest
from grader.files import check_folder, write_file
from grader.problems.kinds.registry import ProblemSpec
from grader.problems.syntax.editor_schema import editor_schema
from grader.problems.syntax.fields import Spec
from grader.resources import resource

_SCHEMAS: dict[str, type[Spec]] = {"assignment": AssignmentSpec, "problem": ProblemSpec}


def ready_assignments() -> dict[str, Path]:
    """The bank's assignment for each topic."""
    return {path.stem: path for path in sorted(resource("problems").glob("*.yaml"))}


def write_starter(folder: Path, topic: str | None = None) -> list[Path]:
    """Write an assignment, a roster, a problem and their schemas, and return the first three."""
    sources = {path.name: path for path in sorted((resource("templates") / "starter").iterdir())}
    if topic is not None:
        ready = ready_assignments()
        if topic not in ready:
            raise InputError("--topic", f"The bank has no topic '{topic}'.", suggest(topic, ready))
        sources["assignment.yaml"] = ready[topic]
    check_folder(folder)
    for name in sources:
        if (folder / name).exists():
            raise InputError(str(folder / name), "It already exists.", "Choose another folder.")
    for kind, model in _SCHEMAS.items():
        schema = json.dumps(editor_schema(model), indent=1)
        write_file(folder / "schemas" / f"{kind}.json", schema + "\n")
    for name, source in sources.items():
        text = source.read_text(encoding="utf-8")
        if name.endswith(".yaml"):
            kind = "assignment" if name == "assignment.yaml" else "problem"
            text = f"# yaml-language-server: $schema=schemas/{kind}.json\n{text}"
        write_file(folder / name, text)
    return [folder / name for name in sources]
