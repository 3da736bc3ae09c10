"""The time of a submission, as form tools and spreadsheets write it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from datetime import datetime, timedelta, timezone, tzinfo
from typing import Literal
from zoneinfo import ZoneInfo

DateOrder = Literal["dmy", "mdy"]
DATE_ORDERS: tuple[DateOrder, ...] = ("dmy", "mdy")

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
# How each month's name starts in other languages of Western Europe, and in Russian.
_OTHER_MONTHS = (
    "ene gen jän янв", "fév fev фев", "mär mrz maa mrt мар", "avr abr апр", "mai mag mei maj мая",
    "juin giu июн", "juil lug июл", "aoû aou ago авг", "set сен", "okt ott out окт", "ноя",
    "dez déc dic des дек",
)  # fmt: skip
_MONTH_STARTS = {
    start: number
    for number, (english, others) in enumerate(zip(MONTHS, _OTHER_MONTHS, strict=True), 1)
    for start in (english, *others.split())
}
# Words that stand between the parts of a date, or between it and the time.
_JOINING = re.compile(
    r"(?<![^\W\d])(?:t|at|um|uhr|à|às|a las?|alle|ore|om|kl|klo|de|del|of|г|в|น|st|nd|rd|th|er)"
    r"(?![^\W\d])|(?:星期|[周週]).|\(?.(?:曜日|요일)\)?|\([^\W\da-z]\)|[年月日년월일]"
)
_HALVES = {
    "am": r"上午|早上|清晨|凌晨|午前|오전|a\.? ?m|vorm|π\.?μ|öö|ص|sa|ap|de(?=\.)|dop|fm",
    "pm": r"下午|傍晚|午後|오후|p\.? ?m|nachm|μ\.?μ|ös|م|ch|ip|du(?=\.)|odp|em",
    "noon": "中午",
    "night": "晚上",
}
_HALF = "|".join(f"(?P<{half}>{words})" for half, words in _HALVES.items())
_HALF_BEFORE = re.compile(rf"(?<![a-z])(?:{_HALF})\.? ?$")
_HALF_AFTER = re.compile(rf" ?(?:{_HALF})(?![^\W\d])\.?")
_CLOCKS = (
    re.compile(r"(?<![\d+:])(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?!\d)"),
    re.compile(r"(?<!\d)(\d\d?) ?[h時时點点시] ?(\d\d?)[分분]?(?: ?(\d\d?)[秒초])?(?!\d)"),
    re.compile(r"(?:(?<=\d )|(?<=\d, )|(?<=kl[.o] ))(\d\d?)\.(\d\d)(?:\.(\d\d))?(?![\d.])"),
)
_ZONE = re.compile(
    r" ?(?:uhr|h\b|น\.)? ?\(?(?P<name>[a-z]{1,5})?\)? ?"
    r"(?:(?P<sign>[+-])(?P<hours>\d{1,2}):?(?P<minutes>\d\d)?(?: \(.*\)| [a-z]{3,5})?)?"
)
# Hours from UTC. Some abbreviations name several zones.
_OFFSETS: dict[str, tuple[float, ...]] = {
    "z": (0,), "utc": (0,), "gmt": (0,), "wet": (0,), "west": (1,), "cet": (1,), "cest": (2,),
    "mez": (1,), "mesz": (2,), "eet": (2,), "eest": (3,), "oez": (2,), "oesz": (3,), "msk": (3,),
    "est": (-5,), "edt": (-4,), "cdt": (-5,), "mst": (-7,), "mdt": (-6,), "pst": (-8,),
    "pdt": (-7,), "akst": (-9,), "akdt": (-8,), "hst": (-10,), "adt": (-3,), "brt": (-3,),
    "jst": (9,), "kst": (9,), "hkt": (8,), "sgt": (8,), "pkt": (5,), "wib": (7,), "sast": (2,),
    "awst": (8,), "acst": (9.5,), "acdt": (10.5,), "aest": (10,), "aedt": (11,), "nzst": (12,),
    "nzdt": (13,), "cst": (-6, 8), "ist": (1, 2, 5.5), "bst": (1, 6), "ast": (-4, 3),
}  # fmt: skip
_REGIONS = {"et": "New_York", "ct": "Chicago", "mt": "Denver", "pt": "Los_Angeles"}
_NEAR = timedelta(hours=3)
_BUDDHIST_ERA = 543  # Thai dates count their years from 543 BC


def read_time(text: str, order: DateOrder, zone: str | None = None) -> datetime | None:
    """None if the text is no time. `order` settles 9/8/2026. No zone is made up.

    `zone` is the assignment's, and says what an abbreviation such as CST means.
    """
    time, written = _read(text, order)
    if time is None or written is None or not (written["name"] or written["sign"]):
        return time
    found = _zone(written, time, zone)
    return time.replace(tzinfo=found) if found else None


def clock_time(text: str, order: DateOrder) -> datetime | None:
    """The time without its zone, which need not be one that can be read."""
    return _read(text, order)[0]


def is_date_alone(text: str) -> bool:
    """Whether the text names a day and no time of it. `read_time` then gives the day's start."""
    return any(_day(_plain(text), order) for order in DATE_ORDERS)


def evident_order(texts: Iterable[str]) -> DateOrder | None:
    """The order that a file's dates prove, as one 9/28/2026 does for all the others."""
    proven = set()
    for text in set(texts):
        possible = [order for order in DATE_ORDERS if clock_time(text, order)]
        if len(possible) == 1:
            proven.add(possible[0])
    return proven.pop() if len(proven) == 1 else None


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text[:100]).lower().replace("−", "-").replace("،", ",")
    return " ".join("".join(c for c in text if unicodedata.category(c) != "Cf").split())


def _read(text: str, order: DateOrder) -> tuple[datetime | None, re.Match[str] | None]:
    """The time on the clock, and its zone as written. Any word that is not known gives None."""
    text = _plain(text)
    if serial := re.fullmatch(r"([4-6]\d{4})[.,](\d+)", text):
        days = float(f"{serial[1]}.{serial[2]}")  # a spreadsheet's count of days
        return datetime(1899, 12, 30) + timedelta(seconds=round(days * 86400)), None
    clock = next(filter(None, (pattern.search(text) for pattern in _CLOCKS)), None)
    if clock is None:
        return _day(text, order), None
    before, after = text[: clock.start()], text[clock.end() :]
    if half := _HALF_AFTER.match(after):
        after = after[half.end() :]
    elif half := _HALF_BEFORE.search(before):
        before = before[: half.start()]
    if not before.strip():  # the time comes first, as in Vietnamese
        before, after = after, ""
    day, zone = _day(before, order), _ZONE.fullmatch(after)
    since_midnight = _time_of_day(clock, half.lastgroup if half else None)
    if day is None or zone is None or since_midnight is None:
        return None, None
    return day + since_midnight, zone


def _time_of_day(clock: re.Match[str], half: str | None) -> timedelta | None:
    hour, minute, second = (int(number or 0) for number in clock.groups())
    # Twelve or one at night may be counted to either day.
    if hour > 23 or minute > 59 or second > 59 or (half == "night" and (hour == 12 or hour < 5)):
        return None
    if half == "noon":
        half = "am" if hour in (10, 11) else "pm"
    if half and hour <= 12:
        hour = hour % 12 + (0 if half == "am" else 12)
    return timedelta(hours=hour, minutes=minute, seconds=second)


def _day(text: str, order: DateOrder) -> datetime | None:
    text = _JOINING.sub(" ", text).strip()
    # A first word may be the day of the week, in any language: "mar." is also Tuesday.
    for date in (text, re.sub(r"^[^\W\d]+(?:-feira)?", "", text)):
        if numbers := _year_month_day(date, order):
            try:
                return datetime(*numbers)
            except ValueError:
                return None
    return None


def _year_month_day(text: str, order: DateOrder) -> tuple[int, int, int] | None:
    numbers = re.findall(r"\d+", text)
    words = re.findall(r"[^\W\d]+", text)
    named = len(words) == 1 and (_MONTH_STARTS.get(words[0][:4]) or _MONTH_STARTS.get(words[0][:3]))
    if named and len(numbers) == 2:
        day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        month = str(named)
    elif words or len(numbers) != 3:
        return None
    elif len(numbers[0]) == 4:
        year, month, day = numbers
    elif order == "dmy" or re.search(r"\d\. ?\d", text):  # nobody writes the month first with dots
        day, month, year = numbers
    else:
        month, day, year = numbers
    full = int(year) + 2000 * (len(year) == 2) - _BUDDHIST_ERA * (int(year) > 2500)
    return (full, int(month), int(day)) if 2000 <= full < 2100 and len(month + day) <= 4 else None


def _zone(written: re.Match[str], time: datetime, zone: str | None) -> tzinfo | None:
    name = written["name"]
    if written["sign"]:
        offset = timedelta(hours=int(written["hours"]), minutes=int(written["minutes"] or 0))
        if name not in (None, *_OFFSETS) or offset > timedelta(hours=14):
            return None
        return timezone(-offset if written["sign"] == "-" else offset)
    if name in _REGIONS:
        return ZoneInfo(f"America/{_REGIONS[name]}")
    offsets = [timedelta(hours=hours) for hours in _OFFSETS.get(name, ())]
    if zone and zone != "UTC":  # UTC is the default, and says nothing of where the class is
        local = time.replace(tzinfo=ZoneInfo(zone))
        for season in (local, local.replace(month=1, day=15), local.replace(month=7, day=15)):
            if (season.tzname() or "").lower() == name:
                return timezone(season.utcoffset() or timedelta())
        if len(offsets) > 1:
            own = local.utcoffset() or timedelta()
            offsets = [offset for offset in offsets if abs(offset - own) <= _NEAR]
    return timezone(offsets[0]) if len(offsets) == 1 else None
