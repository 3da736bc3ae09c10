"""The form for dates and rules. It has a field for every key of SettingsSpec."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, get_args, get_origin

from grader.course.assignment.settings import SettingsSpec, read_settings
from grader.course.students import fold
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
    "sections": ("Dates", "Dates by section", ""),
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


def fields(values: Mapping[str, Any], sections: Iterable[str] = ()) -> list[Field]:
    """`values` are an assignment's keys, and what was typed. `sections` are the roster's."""
    found = []
    for key in dict.fromkeys([*_WORDING, *SettingsSpec.model_fields]):
        if key == "sections":
            continue
        value = values.get(key) or _default(key)
        text = value if isinstance(value, str) else as_yaml(value)
        options = {name: _OPTIONS.get(name, name.capitalize()) for name in _options(key)}
        control = "textarea" if _is_table(key) or key == "instructions" else "text"
        if options:
            control, text = "select", _chosen(key, text)
        elif key in _TIMES:
            text, control = _time_box(text)
        found.append(Field(key, *_wording(key), text, control, options))
    return [*found, *_section_fields(values, sections)]


def _section_fields(values: Mapping[str, Any], sections: Iterable[str]) -> Iterator[Field]:
    dated = values.get("sections") or {}
    known = set(map(fold, dated))
    for name in [*dated, *sorted(name for name in sections if name and fold(name) not in known)]:
        for key in _TIMES:
            field = f"section:{key}:{name}"
            text = values.get(field, dated.get(name, {}).get(key, ""))
            label = f"Section {name}: {key}"
            yield Field(field, "Dates by section", label, "", *_time_box(text), {})


def _time_box(text: str) -> tuple[str, str]:
    """The value and the type of its input. A date picker cannot hold a bare date or an offset."""
    is_minute = not text or _MINUTE.fullmatch(text)
    return (text.replace(" ", "T"), "datetime-local") if is_minute else (text, "text")


def _read_sections(typed: Mapping[str, Any]) -> dict[str, dict[str, str]]:
    sections: dict[str, dict[str, str]] = {}
    for field in typed:
        match = re.fullmatch("section:(opens|due|closes):(.+)", storable(field))
        if match and (text := storable(typed[field]).strip()):
            sections.setdefault(match[2], {})[match[1]] = _MINUTE.sub(r"\1 \2", text)
    return sections


def read_form(typed: Mapping[str, Any], before: Mapping[str, Any]) -> dict[str, Any]:
    """The keys that the form sets, checked as `build` checks them."""
    keys: dict[str, Any] = {}
    for key in SettingsSpec.model_fields:
        text = storable(typed.get(key, "")).replace("\r\n", "\n").strip()
        if key == "sections":
            keys |= {key: sections} if (sections := _read_sections(typed)) else {}
        elif key not in typed and key in before:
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
