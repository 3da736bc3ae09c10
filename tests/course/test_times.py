import pytest

from grader.course.grading.times import evident_order, read_time


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2026/09/08 2:01:00 PM GMT-4", "2026-09-08T14:01:00-04:00"),
        ("2026/09/08 12:01:00 a.m. GMT+5:30", "2026-09-08T00:01:00+05:30"),
        ("2026-09-08 14:03:21 -0400", "2026-09-08T14:03:21-04:00"),
        ("2026-09-08T14:03:21.5Z", "2026-09-08T14:03:21+00:00"),
        ("9/8/26 14:01", "2026-09-08T14:01:00"),
        ("8.9.2026 14:01", "2026-09-08T14:01:00"),
        ("Tuesday, 8 September 2026, 2:01 PM", "2026-09-08T14:01:00"),
        ("Sep 8, 2026 at 2:01pm EDT", "2026-09-08T14:01:00-04:00"),
        ("46273.5", "2026-09-08T12:00:00"),
    ],
)
def test_times(text, expected):
    assert read_time(text, "mdy").isoformat() == expected


@pytest.mark.parametrize("text", ["", "soon", "13/13/2026", "9/8/2026 25:00", "9/8/26 1:00 IST"])
def test_what_is_no_time(text):
    assert read_time(text, "mdy") is None


def test_one_plain_date_settles_the_order():
    assert evident_order(["9/8/2026", "9/28/2026"]) == "mdy"
    assert evident_order(["9/8/2026", "28/9/2026"]) == "dmy"
    assert evident_order(["9/8/2026", "2026-09-28"]) is None


@pytest.mark.parametrize(
    "text",
    [
        "2026/10/15 下午 11:30:00",
        "2026/10/15 下午11:30:00",
        "2026/10/15 11:30:00 下午",
        "2026年10月15日 星期四 晚上11:30",
        "2026. 10. 15 오후 11:30:00",
        "2026. 10. 15. 오후 11:30",
        "2026년 10월 15일 목요일 오후 11시 30분",
        "2026/10/15 午後11:30:00",
        "2026年10月15日(木) 23時30分",
        "２０２６/１０/１５ ２３：３０",
        "15/10/2026 11:30:00 p.\u202fm.",
        "15/10/2026 11:30:00 μ.μ.",
        "\u200f١٥/١٠/٢٠٢٦ ١١:٣٠:٠٠ م",
        "15.10.2026 ÖS 11:30:00",
        "23:30:00 15/10/2026",
        "15/10/2026 11:30:00 CH",
        "15.10.2026 klo 23.30.00",
        "15/10/2026 23.30.00",
        "15/10/2569, 23:30:00",
        "Donnerstag, 15. Oktober 2026, 23:30 Uhr",
        "jeudi 15 octobre 2026 à 23h30",
        "jueves, 15 de octubre de 2026, 23:30",
        "quinta-feira, 15 out. 2026, 23:30",
        "15 октября 2026 г., 23:30",
        "Thu October 15th, 2026 11:30 PM",
    ],
)
def test_one_evening_in_many_languages(text):
    assert read_time(text, "dmy").isoformat() == "2026-10-15T23:30:00"


@pytest.mark.parametrize(
    ("clock", "hour"), [("上午 12:10", 0), ("下午 12:10", 12), ("午後0:10", 12), ("오전 9:10", 9)]
)
def test_noon_and_midnight(clock, hour):
    assert read_time(f"2026/10/15 {clock}", "dmy").hour == hour


@pytest.mark.parametrize("clock", ["夜 11:30", "xx 11:30", "11:30 बजे", "11:30 pg", "晚上12:10"])
def test_a_word_that_is_not_known_is_never_skipped(clock):
    assert read_time(f"2026/10/15 {clock}", "dmy", "Asia/Tokyo") is None


@pytest.mark.parametrize(
    ("name", "zone", "offset"),
    [
        ("CST", "America/Chicago", "-0600"),
        ("CST", "America/New_York", "-0600"),
        ("CST", "Asia/Taipei", "+0800"),
        ("IST", "Asia/Kolkata", "+0530"),
        ("IST", "Europe/Dublin", "+0100"),
        ("BST", "Europe/London", "+0100"),
        ("PST", "Asia/Manila", "+0800"),
        ("PT", "UTC", "-0700"),
        ("CST", "Europe/Paris", None),
        ("IST", "UTC", None),
    ],
)
def test_an_abbreviation_is_read_by_the_assignments_zone(name, zone, offset):
    time = read_time(f"2026/10/15 4:00:00 PM {name}", "dmy", zone)
    assert (time and time.strftime("%z")) == offset


@pytest.mark.parametrize(
    ("clock", "hour"),
    [("中午11:30", 11), ("中午12:30", 12), ("中午1:30", 13), ("晚上11:30", 23), ("晚上1:30", None)],
)
def test_noon_and_night_reach_into_both_halves_of_the_day(clock, hour):
    time = read_time(f"2026/10/15 {clock}", "dmy")
    assert (time and time.hour) == hour
