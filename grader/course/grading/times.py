"""The time of a submission, as form tools and spreadsheets write it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import datetime, timedelta, timezone
from typing import Literal

DateOrder = Literal["dmy", "mdy"]
DATE_ORDERS: tuple[DateOrder, ...] = ("dmy", "mdy")

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
# Only abbreviations with one meaning: CST, IST and BST each name several zones.
_ZONES = {"z": 0, "utc": 0, "gmt": 0, "est": -5, "edt": -4, "cdt": -5, "mst": -7, "mdt": -6}
_ZONES |= {"pst": -8, "pdt": -7, "cet": 1, "cest": 2, "eet": 2, "eest": 3, "mez": 1, "mesz": 2}
_CLOCK = re.compile(
    r"(?:[t,\s]|at\s)+(?P<hour>\d{1,2}):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?"
    r" ?(?:(?P<half>[ap])\.? ?m\.?)? ?(?P<zone>[a-z]{1,4})?"
    r"(?:(?P<sign>[+-])(?P<hours>\d{1,2}):?(?P<minutes>\d\d)?)?$"
)


def read_time(text: str, order: DateOrder) -> datetime | None:
    """None if the text is no time. `order` settles 9/8/2026. No zone is made up."""
    text = " ".join(text[:80].lower().replace("−", "-").split())
    if serial := re.fullmatch(r"([4-6]\d{4})[.,](\d+)", text):
        days = float(f"{serial[1]}.{serial[2]}")  # a spreadsheet's count of days
        return datetime(1899, 12, 30) + timedelta(seconds=round(days * 86400))
    clock = _CLOCK.search(text)
    day = _day(text[: clock.start()] if clock else text, order)
    try:
        return day and (_at(datetime(*day), clock) if clock else datetime(*day))
    except (ValueError, KeyError):
        return None


def _day(text: str, order: DateOrder) -> tuple[int, int, int] | None:
    text = re.sub(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ", "", text)
    numbers = re.findall(r"\d+", text)
    words = [word[:3] for word in re.findall(r"[^\W\d]{3,}", text)]
    if len(words) == 1 and words[0] in MONTHS and len(numbers) == 2:
        day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        month = str(MONTHS.index(words[0]) + 1)
    elif words or len(numbers) != 3:
        return None
    elif len(numbers[0]) == 4:
        year, month, day = numbers
    elif order == "dmy" or "." in text:  # nobody writes the month first with dots
        day, month, year = numbers
    else:
        month, day, year = numbers
    if len(year) not in (2, 4) or not 0 <= int(year) % 2000 < 100 or len(month + day) > 4:
        return None
    return 2000 + int(year) % 2000, int(month), int(day)


def _at(day: datetime, clock: re.Match[str]) -> datetime:
    hour = int(clock["hour"])
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    zone = None
    if clock["sign"]:
        offset = timedelta(hours=int(clock["hours"]), minutes=int(clock["minutes"] or 0))
        zone = timezone(-offset if clock["sign"] == "-" else offset)
    elif clock["zone"]:
        zone = timezone(timedelta(hours=_ZONES[clock["zone"]]))
    second = int(clock["second"] or 0)
    return day.replace(hour=hour, minute=int(clock["minute"]), second=second, tzinfo=zone)


def evident_order(texts: Iterable[str]) -> DateOrder | None:
    """The order that a file's dates prove, as one 9/28/2026 does for all the others."""
    proven = set()
    for text in set(texts):
        possible = [order for order in DATE_ORDERS if read_time(text, order)]
        if len(possible) == 1:
            proven.add(possible[0])
    return proven.pop() if len(proven) == 1 else None
