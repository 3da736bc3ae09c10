"""A student hands in words and photos, and a marker marks them by keyboard, in Chromium."""

import json

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.web.lti.platforms import Lms
from tests.web.lti.test_frames import framed, login
from tests.web.lti.visits import ONE, TEACHER
from tests.web.marking import WITH_RUBRIC, document, picture
from tests.web.sites import PASSWORD, Learner, Server, Set, Teacher, numbered, until

SIZES = {"desktop": {"width": 1280, "height": 900}, "phone": {"width": 360, "height": 740}}
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    root = tmp_path_factory.mktemp("marking")
    sets = {size: Set(root, numbered(3), title=size, **WITH_RUBRIC) for size in [*SIZES, "lms"]}
    server = Server(root / "log", *(built.folder for built in sets.values()), "--development")
    teacher = Teacher(server.client())
    teacher.set_up(server.setup_link)
    lms = Lms("moodle", server.url, lambda url: server.client().get(url))
    teacher.post("/account/lms/new", lms.registration | {"shares_assignments": "yes"})
    yield server, sets, lms
    lms.close()
    server.stop()


def audit(page):
    page.evaluate("window.MathJax?.startup?.promise")
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]
    results = Axe().run(page, options={"iframes": False})  # the frame is the browser's PDF viewer
    assert results.violations_count == 0, f"{page.url}\n{results.generate_report()}"


def chosen(name, data):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": data}


@pytest.mark.parametrize("size", SIZES)
def test_a_rubric_is_answered_and_marked(browser, running, size):
    server, built, errors = running[0], running[1][size], []
    context = browser.new_context(base_url=server.url, viewport=SIZES[size])
    student, marker = context.new_page(), context.new_page()
    context.on("weberror", lambda error: errors.append(error.error))
    context.on("console", lambda m: "Content Security" in m.text and errors.append(m.text))

    student.goto(f"/s/{built.token()}")
    part = student.locator("#p1b")
    part.locator("textarea").fill("The force is $GMm/r^2$, and $F = ma$.\nSo the mass drops out.")
    expect(part.locator(".reading mjx-container")).to_have_count(2)
    files = [chosen("page 1.png", picture().ljust(3_000_000)), chosen("notes.png", b"notes")]
    files += [chosen("scan.pdf", document()), chosen("cat.png", picture("cat"))]
    part.locator("[type=file]").set_input_files(files)
    expect(part.locator(".uploads .error")).to_contain_text("“notes” is not a JPEG")
    part.get_by_role("button", name="Remove cat.png").click()
    expect(part).to_contain_text("Not submitted")
    audit(student)
    part.get_by_role("button", name="Submit").click()
    expect(part.locator(".verdict.pending")).to_contain_text("To be marked")
    Learner(server.client(), built.token(1)).answer("1b", "It just does.")

    marker.goto("/sign-in")
    marker.locator("#username").fill("teacher")
    marker.locator("#password").fill(PASSWORD)
    marker.keyboard.press("Enter")
    marker.get_by_role("link", name=size).click()
    audit(marker)
    marker.get_by_role("link", name="Marking").click()
    audit(marker)
    marker.get_by_role("link", name="Mark 1b").click()
    expect(marker.locator("#mark input:focus")).to_be_visible()
    marker.wait_for_function("() => document.querySelector('.photo img').naturalWidth > 0")
    expect(marker.locator(".work figure")).to_have_count(2)
    marker.keyboard.type("1cWhy 2 masses? Name the inertia.")
    audit(marker)
    marker.keyboard.press("Control+Enter")
    expect(marker.get_by_role("status")).to_contain_text("Saved for Student 0: 2 points")
    expect(marker.locator("#mark input:focus")).to_be_visible()
    audit(marker)
    marker.keyboard.press("0")
    marker.keyboard.press("Enter")
    expect(marker.get_by_role("status")).to_contain_text("No total is waiting")

    student.reload()
    expect(part.locator(".verdict.partial")).to_contain_text("Why 2 masses? Name the inertia.")
    expect(student.locator("#summary")).to_contain_text("2 of 4")
    audit(student)
    context.close()
    assert errors == []


def test_a_photo_is_handed_in_and_marked_inside_an_lms_frame(browser, running):
    _, sets, lms = running
    id = json.loads((sets["lms"].folder / "site.json").read_text())["assignment"]
    page = browser.new_page()
    frame = framed(page, lms, login(lms, ONE, id))
    frame.locator("#p1b[data-field] .uploads[data-ready]").wait_for()
    frame.locator("[type=file]").set_input_files(chosen("page.png", picture()))
    expect(frame.get_by_text("Stored.")).to_be_visible()
    frame.locator("#p1b").get_by_role("button", name="Submit").click()
    expect(frame.locator(".verdict.pending")).to_be_visible()
    frame = framed(page, lms, login(lms, TEACHER, id))
    frame.get_by_role("link", name="Marking").click()
    frame.get_by_role("link", name="Mark 1b").click()
    expect(frame.locator(".photo img")).not_to_have_js_property("naturalWidth", 0)
    frame.get_by_label("Points").fill("3")
    frame.get_by_role("button", name="Save and go on").click()
    assert until(lambda: lms.grade(ONE)) == pytest.approx(lms.maximum * 3 / 4)
    page.close()
