"""Read YAML as text, remember every key's line, and turn faults into errors that cite it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeVar, get_args

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from grader.encoding import decode_text, detect_encoding
from grader.errors import InputError, InvalidValue, closest, suggest
from grader.files import read_bytes
from grader.problems.syntax.fields import KeyPath, Spec
from grader.problems.syntax.flow import Loader
from grader.problems.syntax.suggestions import form_at, our_key

MAX_BYTES = 200_000
MAX_VALUES = 20_000
MAX_DEPTH = 20

Model = TypeVar("Model", bound=Spec)

_QUOTE = "Put the text in single quotes, or write | and then the text, indented, below it."
_SYNTAX_FIXES = {
    "mapping values are not allowed": f"Text that holds ': ' reads as a key. {_QUOTE} "
    "If this line is a key, line it up with the keys beside it.",
    "but got ':'": f"Text that holds ': ' reads as a key. Add a missing comma, or: {_QUOTE}",
    "'\\t'": "Indent with spaces, not tabs.",
    "escape": "Double quotes treat a backslash as special. Use single quotes.",
    "single document": "Keep one problem or assignment in each file, with no '---' between.",
    "alias": f"Text cannot start with * or &. {_QUOTE}",
    "'`'": f"Remove any ``` lines that were pasted with it. Otherwise: {_QUOTE}",
    "'%'": "Put a percent sign in single quotes: '%'.",
    "sequence entries are not allowed": f"A dash and a space start a list. {_QUOTE}",
    "quoted scalar": "Close the quotes.",
}
# Inside double quotes these turn \theta, \beta, \rho or \nu into control characters.
_SWALLOWED = re.compile(r"\\(?:\\|((?:[0abtvfreNLP_]|n(?=(?:u|abla|eq?|ot)\b))[A-Za-z]*))")
_EXPECTED = {
    "string_type": ("text", _QUOTE),
    "dict_type": ("keys with values", "Write each as `key: value` on its own indented line."),
    "model_type": ("keys with values", "Write each as `key: value` on its own indented line."),
    "tuple_type": ("a list", "Write it as [one, two], or one item a line after a dash."),
    "list_type": ("a list", "Write it as [one, two], or one item a line after a dash."),
    "bool_parsing": ("true or false", "Write true or false."),
    "decimal_parsing": ("a number", "Write one such as 2 or 0.5."),
    "int_parsing": ("a whole number", "Write digits only."),
}


def read_yaml_text(path: Path) -> str:
    data = read_bytes(path, MAX_BYTES)
    text = decode_text(data, str(path))
    # Beyond the Latin alphabets a guessed code page is often wrong, and would reach the sheets.
    foreign = re.search("[\u0400-\u1fff\u3000-\ud7ff]", text)
    if foreign and detect_encoding(data, str(path)).guessed:
        line = text.count("\n", 0, foreign.start()) + 1
        cause = "The file is not UTF-8, so the letters in this line cannot be read for sure."
        raise InputError(f"{path}:{line}", cause, "Save it as UTF-8.")
    return text


class Place(str):
    """The text `file:line`, which also keeps the line as a number."""

    line: int


class Source:
    """A YAML document as nested dicts, lists and strings, with the line of each."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        # Web pages and word processors indent with no-break spaces.
        self.text = re.sub(
            r"(?m)^[ \xa0]*(?:(?:-|\w+:)\xa0)?", lambda m: m[0].replace("\xa0", " "), text
        )
        self._lines: dict[KeyPath, int] = {}
        root = self._compose()
        if not isinstance(root, yaml.MappingNode):
            raise InputError(
                f"{name}:1",
                "The file holds no keys." if root else "The file is empty.",
                "Start with `format: 1`. `orbitset new DIR` writes examples.",
            )
        self.data: dict[str, Any] = self._plain(root, (), root)

    def place(self, *path: str | int) -> Place:
        """`file:line` of this key, or of the nearest one around it."""
        line = self._lines[self._written(path)]
        place = Place(f"{self.name}:{line}")
        place.line = line
        return place

    def error(self, path: KeyPath, cause: str, fix: str = "") -> InputError:
        return InputError(self.place(*path), cause, fix)

    def validate(self, model: type[Model]) -> Model:
        version = self.data.get("format", "1")
        if version != "1":
            raise self.error(
                ("format",),
                f"This orbitset reads format 1, not format {version}.",
                "Write `format: 1`, or upgrade orbitset if the file comes from a later one.",
            )
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            # A misspelt key also makes a required one go missing: report the misspelling.
            first = min(error.errors(), key=lambda e: e["type"] != "extra_forbidden")
            raise self._explain(first, model) from None

    def _written(self, path: KeyPath) -> KeyPath:
        """The path without the steps that short forms and pydantic's unions add to it."""
        written: KeyPath = ()
        for step in path:
            if (*written, step) in self._lines:
                written = (*written, step)
        return written

    def _compose(self) -> yaml.Node | None:
        try:
            node: yaml.Node | None = yaml.compose(self.text, Loader=Loader)
        except yaml.MarkedYAMLError as error:
            unclosed = re.search("flow|quoted|simple key", error.context or "")
            mark = error.context_mark if unclosed else error.problem_mark
            cause = ", ".join(filter(None, [error.context, error.problem]))
            fix = next(
                (fix for clue, fix in _SYNTAX_FIXES.items() if clue in cause),
                "Check the indentation, colons and brackets. If text starts with a bracket or a "
                f"quote: {_QUOTE[0].lower()}{_QUOTE[1:]}",
            )
            line = mark.line + 1 if mark else 1
            raise InputError(f"{self.name}:{line}", f"This is not YAML: {cause}.", fix) from None
        except yaml.reader.ReaderError as error:
            line = self.text.count("\n", 0, error.position) + 1
            raise InputError(
                f"{self.name}:{line}", "This line holds a control character.", "Retype the line."
            ) from None
        except RecursionError:
            raise InputError(self.name, "The file is nested too deeply.", "Flatten it.") from None
        return node

    def _plain(self, node: yaml.Node, path: KeyPath, start: yaml.Node) -> Any:
        self._lines[path] = start.start_mark.line + 1
        if len(self._lines) > MAX_VALUES or len(path) > MAX_DEPTH:
            raise self.error(
                path,
                f"The file passes the limit of {MAX_VALUES} values, nested {MAX_DEPTH} deep.",
                "Split it, or repeat less through aliases.",
            )
        if isinstance(node, yaml.SequenceNode):
            return [self._plain(item, (*path, i), item) for i, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return dict(self._entries(node, path))
        if isinstance(node, yaml.ScalarNode) and node.style == '"':
            typed = self.text[node.start_mark.index : node.end_mark.index]
            for command in filter(None, _SWALLOWED.findall(typed)):
                raise self.error(
                    path,
                    f"Double quotes turn the start of \\{command} into a control character.",
                    "Use single quotes.",
                )
        if (
            isinstance(node, yaml.ScalarNode)
            and not node.style
            and re.match(r" +#\d", self.text[node.end_mark.index :][:80])
        ):
            raise self.error(path, "The rest of this line, from #, reads as a comment.", _QUOTE)
        return node.value

    def _entries(self, node: yaml.MappingNode, path: KeyPath) -> Iterator[tuple[str, Any]]:
        for key, value in node.value:
            here = f"{self.name}:{key.start_mark.line + 1}"
            if not isinstance(key, yaml.ScalarNode):
                raise InputError(here, "Text that starts with {{ reads as a mapping.", _QUOTE)
            if first := self._lines.get((*path, key.value)):
                raise InputError(
                    here,
                    f"The key '{key.value}' is already on line {first}.",
                    "Rename or remove one of them.",
                )
            if node.flow_style and value.value == "" and not value.style:
                raise InputError(
                    here,
                    f"'{key.value}' stands alone after a comma inside {{ }}.",
                    "Quote a value that holds a comma, and write decimals with a point."
                    + (f" {form_at(path)}" if path == ("symbols",) else ""),
                )
            yield key.value, self._plain(value, (*path, key.value), key)

    def _explain(self, error: ErrorDetails, model: type[Spec]) -> InputError:
        path = self._written(error["loc"])
        key = next((step for step in reversed(path) if isinstance(step, str)), "the file")
        kind, context = error["type"], error.get("ctx", {})
        form = form_at(path, model) or ""
        if kind == "extra_forbidden":
            known = _known_keys(model, error["loc"][:-1])
            meant = our_key(key, known, model) or closest(key, known)
            fix = f"Did you mean '{meant}'?" if meant else form or suggest(key, known)
            return self.error(path, f"The key '{key}' is unknown.", fix)
        if kind == "missing":
            lacking = error["loc"][-1]
            fix = "Add `format: 1`." if lacking == "format" else f"Add `{lacking}:`."
            return self.error(path, f"'{lacking}' is missing from {key}.", fix)
        if kind in ("union_tag_not_found", "model_attributes_type"):
            kinds = ", ".join(_kinds_at(model, error["loc"]))
            fix = f"Write it as {{kind: ..., ...}}. The kinds are {kinds}."
            return self.error(path, f"'kind' is missing from {key}.", fix)
        if kind in ("literal_error", "union_tag_invalid"):
            options = re.findall("'(.*?)'", context.get("expected") or context["expected_tags"])
            typed = str(context.get("tag", error["input"]))
            return self.error(path, f"'{typed}' is unknown for {key}.", suggest(typed, options))
        if kind in ("string_too_short", "too_short", "dict_type") and not error["input"]:
            return self.error(
                path, f"'{key}' is empty.", f"Fill it in or remove it. {form}".strip()
            )
        if kind in _EXPECTED:
            expected, fix = _EXPECTED[kind]
            return self.error(path, f"'{key}' must be {expected}.", form or fix)
        raised = context.get("error", error["msg"])
        cause, fix = (
            (raised.cause, raised.fix) if isinstance(raised, InvalidValue) else (str(raised), "")
        )
        return self.error(path, f"{key}: {cause.rstrip('.')}.", fix or "Correct it.")


def _known_keys(model: type[BaseModel], location: KeyPath) -> list[str]:
    """The keys that may stand in the mapping at a pydantic error's location."""
    models = _models_at(model, location)
    return list(dict.fromkeys(f.alias or n for m in models for n, f in m.model_fields.items()))


def _kinds_at(model: type[BaseModel], location: KeyPath) -> list[str]:
    return [tag for m in _models_at(model, location) for tag in _tags(m)[1:]]


def _models_at(model: type[BaseModel], location: KeyPath) -> list[type[BaseModel]]:
    models = [model]
    for step in location:
        fields = [m.model_fields[str(step)] for m in models if step in m.model_fields]
        tagged = [m for m in models if step in _tags(m)]
        models = tagged or [m for f in fields for m in _models_in(f.annotation)] or models
    return models


def _tags(model: type[BaseModel]) -> tuple[str, ...]:
    kind = model.model_fields.get("kind")
    return (model.__name__, *(get_args(kind.annotation) if kind else ()))


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if inner := get_args(annotation):
        for argument in inner:
            yield from _models_in(argument)
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
