"""The form for dates and rules. It has a field for every key of SettingsSpec."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, get_args, get_origin

from grader.course.assignment.settings import SettingsSpec, read_settings
from grader.errors import InputError
from grader.problems.syntax.source import Source
from grader.web.editing.sources import as_yaml
from grader.web.store.submissions import storable

# Each key's group, label and note, in the form's order.
_WORDING = {
    "title": ("Heading", "Title", ""),
    "course": ("Heading", "Course", "As it is printed on the sheets."),
    "instructions": ("Heading", "Instructions", "Markdown, with math between dollar signs."),
    "opens": ("Dates", "Opens", "If empty, it opens when it is published."),
    "due": ("Dates", "Due", ""),
    "closes": ("Dates", "Closes", "The last time for late work."),
    "timezone": ("Dates", "Time zone", "Such as Europe/Berlin."),
    "late_penalty": ("Dates", "Late penalty", "Such as 20%, or 10% per day."),
    "grace": ("Dates", "Grace period", "Such as 15 min."),
    "time_limit": ("Dates", "Time limit", "Such as 90 min, from when a student starts."),
    "sections": ("Dates", "Dates by section", "One a line, as in A: {due: 2027-02-05 17:00}"),
    "extensions": ("Dates", "Extensions", "One a line, as in id or email: 2027-02-08 17:00"),
    "attempts": ("Rules", "Attempts for each part", "If empty, there is no limit."),
    "feedback": ("Rules", "Show marks", ""),
    "solutions": ("Rules", "Show solutions", ""),
    "hints": ("Rules", "Give hints", ""),
    "units": ("Rules", "Units", "Printed beside each blank, or required of the student."),
    "decimal": ("Sheets", "Decimal mark", ""),
    "paper": ("Sheets", "Paper", ""),
    "seed": ("Sheets", "Seed", "Any text. A new seed gives everyone new numbers."),
}
_OPTIONS = {"true": "Yes", "false": "No", "after_due": "After the due time", "a4": "A4"}
_TIMES = ("opens", "due", "closes")
_MINUTE = re.compile(r"(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d)")


@dataclass(frozen=True)
class Field:
    key: str
    group: str
    label: str
    note: str
    value: str
    control: str  # "select", "textarea", or the type of an input
    options: Mapping[str, str]


def settings_of(keys: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in keys.items() if key in SettingsSpec.model_fields}


def fields(values: Mapping[str, Any]) -> list[Field]:
    """`values` are an assignment's keys, or what was typed into the form."""
    found = []
    for key in dict.fromkeys([*_WORDING, *SettingsSpec.model_fields]):
        if key not in SettingsSpec.model_fields:
            continue
        value = values.get(key) or _default(key)
        text = value if isinstance(value, str) else as_yaml(value)
        options = {name: _OPTIONS.get(name, name.capitalize()) for name in _options(key)}
        control = "textarea" if _is_table(key) or key == "instructions" else "text"
        if options:
            control, text = "select", _chosen(key, text)
        elif key in _TIMES and (not text or _MINUTE.fullmatch(text)):
            control, text = "datetime-local", text.replace(" ", "T")
        found.append(Field(key, *_wording(key), text, control, options))
    return found


def read_form(typed: Mapping[str, Any], before: Mapping[str, Any]) -> dict[str, Any]:
    """The keys that the form sets, checked as `build` checks them."""
    keys: dict[str, Any] = {}
    for key in SettingsSpec.model_fields:
        text = storable(typed.get(key, "")).replace("\r\n", "\n").strip()
        if key not in typed and key in before:
            keys[key] = before[key]
        elif _is_table(key) and text:
            keys[key] = Source(text, _wording(key)[1]).data
        elif text and text != _default(key):
            keys[key] = _MINUTE.sub(r"\1 \2", text) if key in _TIMES else text
    keys.setdefault("seed", before.get("seed", ""))
    check_settings(keys)
    return keys


def check_settings(keys: Mapping[str, Any]) -> None:
    source = Source(as_yaml(dict(keys)), "")
    try:
        spec = source.validate(SettingsSpec)
    except InputError as error:
        raise InputError("", error.cause, error.fix) from None
    read_settings(spec, lambda path, *rest: InputError(_wording(str(path[0]))[1], *rest))


def _wording(key: str) -> tuple[str, str, str]:
    return _WORDING.get(key, ("Rules", key.replace("_", " ").capitalize(), ""))


def _is_table(key: str) -> bool:
    return get_origin(SettingsSpec.model_fields[key].annotation) in (dict, tuple)


def _options(key: str) -> tuple[str, ...]:
    kind = SettingsSpec.model_fields[key].annotation
    if kind is bool:
        return "true", "false"
    return get_args(kind) if get_origin(kind) is Literal else ()


def _chosen(key: str, text: str) -> str:
    """The option that a file means, which may say `no` for `false`."""
    if text in _options(key):
        return text
    try:
        return str(getattr(SettingsSpec.model_validate({"title": "-", key: text}), key)).lower()
    except ValueError:
        return _default(key)


def _default(key: str) -> str:
    return str(SettingsSpec.model_fields[key].default).lower() if _options(key) else ""
