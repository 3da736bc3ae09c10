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
