"""A sketch drawn in Chromium by mouse, finger and keyboard."""

import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.sketches.test_judging import EXAMPLE
from tests.web.sites import Server, Set, numbered
from tests.web.test_browser import PHONE, audit, visit  # noqa: F401

WELL = [(0.36, 0.95), (0.5, 0), (0.7, -0.4), (1.1, -0.5), (2, -0.37), (4, -0.2), (7.8, -0.1)]


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    root = tmp_path_factory.mktemp("sketching")
    built = Set(root, numbered(3))
    shutil.copy(EXAMPLE, built.source)
    built.build(reissue=True, problems=[EXAMPLE.name], solutions="never")
    server = Server(root / "log", built.folder)
    yield server, built
    server.stop()


def on_screen(page, points):
    page.locator(".pad").scroll_into_view_if_needed()
    return page.evaluate(
        """points => {
          const {width, height} = JSON.parse(document.querySelector(".sketch").dataset.pad);
          const matrix = document.querySelector(".pad svg").getScreenCTM();
          return points
            .map(([r, u]) => new DOMPoint(r / 8 * width, -(u + 1) / 2 * height))
            .map(point => point.matrixTransform(matrix)).map(({x, y}) => ({x, y}));
        }""",
        points,
    )


def drag(page, points):
    first, *rest = on_screen(page, points)
    page.mouse.move(**first)
    page.mouse.down()
    for point in rest:
        page.mouse.move(**point, steps=4)
    page.mouse.up()


def submit(page, tone):
    page.locator("#p1b button[name=check]").click()
    expect(page.locator(f"#p1b .verdict.{tone}")).to_be_visible()


def test_by_mouse_with_undo_clear_and_a_draft(visit, running):  # noqa: F811
    page = visit(f"/s/{running[1].token(0)}")
    text = page.locator("#p1b textarea")
    drag(page, [(1, -1), (2, -0.5), (4, -0.25), (8, -0.12)])
    submit(page, "partial")
    assert page.locator("#p1b .feedback img").get_attribute("alt").endswith("was submitted.")
    page.get_by_role("button", name="Clear").click()
    drag(page, WELL[:4])
    drag(page, WELL[:2:-1])
    drawn = text.input_value()
    drag(page, [(2, 0.8), (6, 0.8)])
    expect(page.locator("#p1b .reading")).to_contain_text("not the graph")
    with page.expect_response(lambda response: "drafts" in response.url):
        page.get_by_role("button", name="Undo").click()
    page.evaluate("sessionStorage.clear()")
    page.reload()
    expect(text).to_have_value(drawn)
    assert page.locator(".ink").get_attribute("d").count("M") == 2
    assert Axe().run(page).violations_count == 0
    submit(page, "correct")
    expect(page.locator(".tools")).to_be_hidden()
    drag(page, WELL)
    expect(text).to_have_value(drawn)


def test_by_finger_on_a_phone(visit, running):  # noqa: F811
    page = visit(f"/s/{running[1].token(1)}", viewport=PHONE, has_touch=True, is_mobile=True)
    touch, points = page.context.new_cdp_session(page), on_screen(page, WELL)
    events = [("Start", points[:1]), *(("Move", [point]) for point in points[1:]), ("End", [])]
    for event, touching in events:
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{event}", "touchPoints": touching})
    expect(page.locator("#p1b .reading")).to_contain_text("a curve through")
    page.get_by_text("Type points instead").click()
    audit(page)
    submit(page, "correct")
    audit(page)


def test_by_keyboard(visit, running):  # noqa: F811
    page = visit(f"/s/{running[1].token(2)}")
    page.get_by_role("application").focus()
    for right, up in [(1, 9), (0, -9), (1, -5), (3, 1), (5, 2), (10, 1)]:
        for key in ["ArrowRight"] * right + ["ArrowUp"] * up + ["ArrowDown"] * -up + ["Space"]:
            page.keyboard.press(key)
    expect(page.locator(".tools [role=status]")).to_have_text("Added (8, -0.1)")
    for key in ("ArrowUp", "Space", "Backspace"):
        page.keyboard.press(key)
    assert page.locator("#p1b textarea").input_value().endswith("(4, -0.2), (8, -0.1)")
    submit(page, "correct")
