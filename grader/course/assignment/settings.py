"""All that an assignment file says besides its problems."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from itertools import pairwise
from typing import Annotated, Literal
from zoneinfo import ZoneInfo, available_timezones

from pydantic import Field

from grader.answers.notation.numerals import DecimalMark
from grader.course.assignment.rules import Feedback, Rules, Solutions, read_time
from grader.errors import InputError, InvalidValue, closest
from grader.problems.namespace import Units
from grader.problems.syntax.fields import KeyPath, Prose, Spec, Text, read_share


class SettingsSpec(Spec):
    title: Text
    course: str = ""
    seed: Text | None = None
    """Any text. A new seed gives everyone new numbers. By default, the file's name."""
    instructions: Prose | None = None
    paper: Literal["a4", "letter"] = "a4"
    decimal: DecimalMark = "point"
    units: Units = "printed"
    """`printed` shows each part's unit and takes a bare number in it. `required` hides it."""
    hints: bool = True
    attempts: Annotated[int, Field(ge=1, le=1000)] | None = None
    """For each part. By default there is no limit."""
    timezone: Text | None = None
    opens: Text | None = None
    due: Text | None = None
    closes: Text | None = None
    late_penalty: Text | None = None
    """Such as 20%, or 10% per day."""
    feedback: Feedback = "immediate"
    solutions: Solutions = "after_due"
    extensions: dict[str, Text] = Field(default_factory=dict)
    """A student's id or email, and their own due time."""


@dataclass(frozen=True)
class Settings:
    title: str
    course: str
    seed: str
    instructions: str
    paper: Literal["a4", "letter"]
    decimal: DecimalMark
    hints: bool
    rules: Rules
    units: Units = "printed"


Error = Callable[[KeyPath, str, str], InputError]


def read_settings(spec: SettingsSpec, error: Error) -> Settings:
    return Settings(
        spec.title,
        spec.course,
        spec.seed or "",
        spec.instructions or "",
        spec.paper,
        spec.decimal,
        spec.hints,
        _read_rules(spec, error),
        spec.units,
    )


def _read_rules(spec: SettingsSpec, error: Error) -> Rules:
    def time(text: str, *path: str) -> datetime:
        try:
            return read_time(text, spec.timezone, end_of_day=path != ("opens",))
        except InvalidValue as failure:
            raise error(path, failure.cause, failure.fix) from None

    _check_zone(spec.timezone, error)
    times = {
        key: time(text, key) for key in ("opens", "due", "closes") if (text := getattr(spec, key))
    }
    for before, after in pairwise(times):
        if times[after] < times[before]:
            raise error((after,), f"`{after}` comes before `{before}`.", "Correct one of them.")
    penalty, per_day = re.subn(r"\s*(per|a|each|/)\s*day$", "", spec.late_penalty or "0")
    try:
        share = read_share(penalty)
    except InvalidValue as failure:
        raise error(("late_penalty",), failure.cause, failure.fix) from None
    waiting = [
        key
        for key in ("feedback", "solutions")
        if key in spec.model_fields_set and getattr(spec, key) == "after_due"
    ]
    for key in [*waiting, *(k for k in ("late_penalty", "extensions") if getattr(spec, k))]:
        if "due" not in times:
            raise error((key,), f"`{key}` needs a due time.", "Add `due: 2027-02-05 17:00`.")
    if waiting and share and "closes" not in times:
        raise error(
            (waiting[0],),
            f"The {waiting[0]} would never show, because late work is accepted for ever.",
            "Add `closes:` with the last time for late work.",
        )
    return Rules(
        spec.attempts,
        times.get("opens"),
        times.get("due"),
        times.get("closes"),
        spec.timezone or "UTC",
        share,
        bool(per_day),
        spec.feedback,
        spec.solutions,
        {who: time(text, "extensions", who) for who, text in spec.extensions.items()},
    )


def _check_zone(zone: str | None, error: Error) -> None:
    try:
        ZoneInfo(zone or "UTC")
    except (KeyError, ValueError, OSError):
        names = {
            part: name for name in available_timezones() for part in (name, name.split("/")[-1])
        }
        match = closest(zone or "", sorted(names))
        raise error(
            ("timezone",),
            f"There is no time zone '{zone}'.",
            f"Did you mean '{names[match]}'?" if match else "Name one like America/New_York.",
        ) from None
