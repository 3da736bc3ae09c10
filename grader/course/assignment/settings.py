"""All that an assignment file says besides its problems."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Annotated, Literal
from zoneinfo import ZoneInfo, available_timezones

from pydantic import Field

from grader.answers.notation.numerals import DecimalMark
from grader.course.assignment.rules import (
    Dates,
    Feedback,
    Rules,
    Solutions,
    read_duration,
    read_time,
)
from grader.errors import InputError, InvalidValue, closest
from grader.problems.namespace import Units
from grader.problems.syntax.fields import KeyPath, Prose, Spec, Text, read_share


class DatesSpec(Spec):
    """A section's dates. One that is left out is the class's, but `closes` moves with `due`."""

    opens: Text | None = None
    due: Text | None = None
    closes: Text | None = None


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
    sections: dict[Text, DatesSpec] = Field(default_factory=dict)
    """A section's name, as the roster has it, and its own dates."""
    grace: Text | None = None
    """Such as 10 min. An answer this soon after a deadline or a time limit is still in time."""
    time_limit: Text | None = None
    """Such as 50 min, from when each student starts. Only the site applies it."""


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
    _check_zone(spec.timezone, error)
    dates = _in_order(_read_dates(spec, spec.timezone, (), error), (), error)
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
        if dates.due is None:
            raise error((key,), f"`{key}` needs a due time.", "Add `due: 2027-02-05 17:00`.")
    if waiting and share and dates.closes is None:
        raise error(
            (waiting[0],),
            f"The {waiting[0]} would never show, because late work is accepted for ever.",
            "Add `closes:` with the last time for late work.",
        )
    return Rules(
        spec.attempts,
        dates.opens,
        dates.due,
        dates.closes,
        spec.timezone or "UTC",
        share,
        bool(per_day),
        spec.feedback,
        spec.solutions,
        {
            who: _read_time(text, spec.timezone, ("extensions", who), error)
            for who, text in spec.extensions.items()
        },
        {name: _section_dates(spec, name, dates, error) for name in spec.sections},
        _read_duration(spec.grace, "grace", error) or timedelta(),
        _read_duration(spec.time_limit, "time_limit", error),
    )


def _read_time(text: str, zone: str | None, path: KeyPath, error: Error) -> datetime:
    try:
        return read_time(text, zone, end_of_day=path[-1] != "opens")
    except InvalidValue as failure:
        raise error(path, failure.cause, failure.fix) from None


def _read_dates(
    spec: SettingsSpec | DatesSpec, zone: str | None, path: KeyPath, error: Error
) -> Dates:
    texts = {key: getattr(spec, key) for key in Dates._fields}
    return Dates(**{k: _read_time(t, zone, (*path, k), error) for k, t in texts.items() if t})


def _in_order(dates: Dates, path: KeyPath, error: Error) -> Dates:
    times = {key: time for key, time in dates._asdict().items() if time}
    for before, after in pairwise(times):
        if times[after] < times[before]:
            raise error(
                (*path, after), f"`{after}` comes before `{before}`.", "Correct one of them."
            )
    return dates


def _section_dates(spec: SettingsSpec, name: str, usual: Dates, error: Error) -> Dates:
    path = ("sections", name)
    own = _read_dates(spec.sections[name], spec.timezone, path, error)
    if own.due and not usual.due:
        cause = "A student in none of these sections would have no due time."
        raise error((*path, "due"), cause, "Give the whole class a `due` too.")
    moved = own.due - usual.due if own.due and usual.due else timedelta()
    closes = own.closes or (usual.closes and usual.closes + moved)
    return _in_order(Dates(own.opens or usual.opens, own.due or usual.due, closes), path, error)


def _read_duration(text: str | None, key: str, error: Error) -> timedelta | None:
    try:
        span = None if text is None else read_duration(text)
    except InvalidValue as failure:
        raise error((key,), failure.cause, failure.fix) from None
    if key == "time_limit" and span is not None and span < timedelta(minutes=1):
        raise error((key,), "The time limit is under a minute.", "For no limit, leave it out.")
    return span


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
