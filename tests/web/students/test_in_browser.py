"""A student's course in Chromium: the home page, a timed test, a lost connection and a query."""

import re

import pytest
from playwright.sync_api import expect

from tests.web.sites import Server, Set, Teacher, hours
from tests.web.test_browser import PHONE, audit, visit  # noqa: F401


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    root, course = tmp_path_factory.mktemp("students"), "Mechanics"
    week = Set(root, course=course, attempts=3, due=hours(24))
    timed = {"time_limit": "50 min", "due": hours(5), "feedback": "after_due"}
    test = Set(root, course=course, title="Midterm", problems=["spring.yaml"], **timed)
    later = Set(root, course=course, title="Final", opens=hours(48), problems=["spring.yaml"])
    server = Server(root / "log", week.folder, test.folder, later.folder)
    yield server, week
    server.stop()


def test_a_student_lives_a_week_from_the_course_link(visit, running):  # noqa: F811
    teacher = Teacher(running[0].client())
    teacher.set_up(running[0].setup_link)
    staff = visit("/")
    cookies = teacher.client.cookies.items()
    staff.context.add_cookies([{"name": k, "value": v, "url": running[0].url} for k, v in cookies])
    staff.goto("/instructor/")
    staff.get_by_role("link", name="Students").click()
    staff.get_by_role("link", name="Student One").click()
    staff.get_by_label("Extra time").fill("50")
    staff.get_by_role("button", name="Save").click()
    audit(staff)
    page = visit(staff.locator(".secret").inner_text())
    staff.get_by_role("link", name="Students").click()
    audit(staff)

    page.get_by_role("link", name="Midterm").click()
    expect(page.locator("main")).to_contain_text("1 h 15 min")
    audit(page)
    page.get_by_role("button", name="Start").click()
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"1:1\d:\d\d left"))
    audit(page)

    page.get_by_role("link", name="Course").click()
    page.get_by_role("link", name="Problem set 4").click()
    page.wait_for_load_state()
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    part = page.locator("#p1a")
    expect(part.locator("input")).to_be_focused()
    page.context.set_offline(True)
    page.keyboard.type("99 au\n")
    expect(page.locator("#outbox")).to_contain_text("Not arrived yet: 1a")
    audit(page)
    page.context.set_offline(False)
    expect(part).to_contain_text("2 attempts left")
    expect(page.locator("#outbox")).to_be_hidden()

    # This answer arrives, but the reply is lost, and then the page is loaded again.
    page.on("dialog", lambda dialog: dialog.accept())
    page.route(page.url.partition("#")[0], lambda route: (route.fetch(), route.abort()))
    part.locator("input").fill("98 au")
    page.keyboard.press("Enter")
    expect(part).to_contain_text("has not arrived yet")
    page.unroute_all(behavior="wait")
    with page.expect_response(lambda reply: "again=yes" in (reply.request.post_data or "")):
        page.reload()
    expect(part).to_contain_text("1 attempt left")

    page.get_by_role("link", name="Query the mark for 1a").click()
    page.get_by_label("Why should").fill("I measured from the centre.")
    audit(page)
    page.get_by_role("button", name="Send the query").click()
    expect(part).to_contain_text("waiting for a reply")
    part.get_by_text("Your 2 answers").click()
    audit(page)
    page.get_by_role("link", name="Course").click()
    expect(page.locator("main")).to_contain_text("0 of 8 so far")
    audit(page)


def test_givens_side_by_side_wrap_on_a_phone(visit):  # noqa: F811
    page = visit("/practice/angular-momentum/plane-of-the-motion", viewport=PHONE)
    audit(page)
    assert page.locator(".display").first.evaluate("one => one.scrollWidth <= one.clientWidth")
