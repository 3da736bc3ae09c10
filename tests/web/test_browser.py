"""The student's and the instructor's paths in Chromium, with axe-core on every page."""

import re
from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from grader.problems import bank_ids
from tests.web.sites import PASSWORD, Learner, Server, Set, hours, numbered

PHONE = {"width": 360, "height": 740}
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    root = tmp_path_factory.mktemp("browser")
    students = numbered(7)
    built = Set(root, students, attempts=3, due=hours(24))
    withheld = Set(root, students, title="Take-home test", feedback="never", solutions="always")
    server = Server(root / "log", built.folder, withheld.folder)
    yield server, built, withheld
    server.stop()


@pytest.fixture
def visit(browser, running):
    """Opens a page. At the end, no page may have failed, or told anyone more than it should."""
    server, contexts, requests, errors = running[0], [], [], []

    def open_page(path, **options):
        contexts.append(browser.new_context(base_url=server.url, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(60_000)
        page.on("request", lambda r: requests.append((r.url, r.headers.get("referer", ""))))
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda m: "Content Security" in m.text and errors.append(m.text))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []
    assert {urlsplit(url).netloc for url, _ in requests} <= {urlsplit(server.url).netloc, ""}
    assert {referer for _, referer in requests} <= {"", f"{server.url}/"}


def audit(page):
    """At phone width, where nothing may push the page sideways."""
    page.set_viewport_size(PHONE)
    page.evaluate("window.MathJax?.startup?.promise")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], page.url
    results = Axe().run(page)
    assert results.violations_count == 0, f"{page.url}\n{results.generate_report()}"


def test_a_student_answers_by_keyboard(visit, running):
    _, built, _ = running
    page = visit(f"/s/{built.token()}")
    assert built.token() not in page.url
    first = page.locator("#p1a")
    for _ in range(30):
        page.keyboard.press("Tab")
        if first.locator("input:focus").count():
            break
    page.keyboard.type("99")
    expect(first.locator(".reading")).to_contain_text("au")
    page.keyboard.type(" au")
    expect(first.locator(".reading mjx-container")).to_be_visible()
    page.keyboard.press("Enter")
    expect(first.locator(".verdict")).to_contain_text("Incorrect")
    expect(first).to_contain_text("2 attempts left")
    page.keyboard.press("Enter")
    expect(first).to_contain_text("It cost no attempt")
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type(built.keys()["1a"])
    page.keyboard.press("Enter")
    expect(first.locator(".verdict.correct")).to_be_visible()
    expect(page.locator("#summary")).to_contain_text("1 of 8")

    speed = page.get_by_role("textbox", name="Problem 2, part b")
    speed.fill("x")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    for _ in range(page.locator("#p2b .keys button").all_inner_texts().index("ω")):
        page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(speed).to_have_value("x ω")
    page.keyboard.press("Enter")
    expect(page.locator("#p2b .verdict.correct")).to_be_visible()

    page.get_by_role("checkbox", name="Energy").press("Space")
    page.keyboard.press("Enter")
    expect(page.locator("#p2c .verdict")).to_contain_text("Partly correct")
    audit(page)
    assert page.evaluate("[...document.fonts].some(font => font.status === 'loaded')")
    with page.expect_download() as download:
        page.get_by_role("link", name="Worksheet (PDF)").press("Enter")
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_a_later_part_shows_its_new_mark_without_a_reload(visit, running):
    _, built, _ = running
    page = visit(f"/s/{built.token(6)}")
    for anchor, text in [("#p1c", built.period_from(50, 6)), ("#p1a", "50 au")]:
        page.locator(f"{anchor} input[type=text]").fill(text)
        page.keyboard.press("Enter")
        expect(page.locator(f"{anchor} .verdict")).to_contain_text("Incorrect")
    expect(page.locator("#p1c .verdict")).to_contain_text("follows from your answer to (a)")
    expect(page.locator('.pip.correct[href="#p1c"]')).to_be_attached()
    expect(page.locator("#summary")).to_contain_text("2 of 8")


def saved_draft(response):
    return response.request.post_data if response.url.endswith("/drafts") else ""


def test_drafts_outlast_a_reload_a_lost_connection_and_a_change_of_device(visit, running):
    link = f"/s/{running[1].token(1)}"
    page = visit(link)
    box = page.locator("#p1b input")
    page.context.set_offline(True)
    box.fill("2 pi sqrt(a)")
    page.context.set_offline(False)
    page.reload()
    expect(box).to_have_value("2 pi sqrt(a)")
    with page.expect_response(lambda r: "5E3" in saved_draft(r)):
        box.fill("2 pi sqrt(a^3)")
    phone = visit(link, viewport=PHONE, has_touch=True)
    expect(phone.locator("#p1b input")).to_have_value("2 pi sqrt(a^3)")
    expect(phone.locator("#p1b .unsent")).to_be_visible()
    expect(phone.locator("#p1b")).to_contain_text("3 attempts left")
    reminded = phone.locator("#reminder a:visible")
    expect(reminded).to_have_text(["1b"])
    phone.locator("#p1a input").fill("9 au")
    expect(reminded).to_have_text(["1a", "1b"])
    audit(phone)
    for label in ("1a", "1b"):
        phone.locator(f"#p{label} input").press("Enter")
    expect(phone.locator("#reminder")).to_be_hidden()
    # A repeat is not stored, so the draft from between the two must be replaced.
    for text in ("8", "9"):
        with phone.expect_response(lambda r, text=text: f"={text}+au" in saved_draft(r)):
            phone.locator("#p1a input").fill(f"{text} au")
            if text == "9":
                phone.keyboard.press("Enter")
    expect(visit(link).locator("#p1a input")).to_have_value("9 au")


def test_a_student_answers_without_javascript(visit, running):
    _, built, _ = running
    page = visit(f"/s/{built.token(2)}", java_script_enabled=False, viewport=PHONE)
    page.locator("#p1c input").fill(built.keys(2)["1c"])
    page.locator("#p1d input").fill("3 km/s")
    page.keyboard.press("Enter")
    expect(page.locator("#p1d .reading math")).to_be_visible()
    expect(page.locator(".verdict")).to_have_count(0)
    page.get_by_role("button", name="Check problem 1, part c").click()
    expect(page.locator("#p1c .verdict.correct")).to_be_in_viewport()
    expect(page.locator("#p1d input")).to_have_value("3 km/s")
    for option in ("Energy", "Angular momentum"):
        page.get_by_role("checkbox", name=option).check()
    page.get_by_role("button", name="Check problem 2, part c").click()
    expect(page.locator("#summary")).to_contain_text("3 of 8")


def test_withheld_feedback_and_released_solutions(visit, running):
    page = visit(f"/s/{running[2].token()}")
    page.locator("#p1a input").fill("99 au")
    page.get_by_role("button", name="Submit problem 1, part a").click()
    expect(page.locator("#p1a .verdict")).to_contain_text("Submitted")
    expect(page.locator("#p1a .solution")).to_contain_text("major axis")
    audit(page)


def test_the_public_pages(visit):
    page = visit("/")
    audit(page)
    for path in ("/api/", "/s/wrong", "/sign-in", "/practice/"):
        page.goto(path)
        audit(page)
    page.locator(f'a[href="/practice/{bank_ids()[0]}"]').click()
    page.get_by_role("button", name="Check part a").click()
    expect(page.locator("#pa .feedback")).to_contain_text("no answer")
    page.get_by_role("button", name="Show the solution").click()
    expect(page.locator("#pa .key")).to_be_visible()
    audit(page)


def test_an_instructor_sets_up_watches_and_steps_in(visit, running):
    server, built, _ = running
    learner = Learner(server.client(), built.token(4))
    learner.answer("1a", "99 au")
    page = visit(server.setup_link)
    audit(page)
    page.get_by_label("User name").fill("teacher")
    for label in ("Password", "Password again"):
        page.get_by_label(label, exact=True).fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Assignments")).to_be_visible()
    page.get_by_role("button", name="Archive Take-home test").click()
    audit(page)
    page.get_by_role("link", name="Cancel").click()
    for tab in ("Staff", "Settings", "Assignments"):
        page.get_by_role("link", name=tab, exact=True).click()
        audit(page)
    audit(page)
    page.get_by_role("link", name="Problem set 4").click()
    audit(page)

    page.get_by_role("link", name="Student 4").click()
    page.get_by_text("Override 1a").click()
    page.locator("#points-1a").fill("0.5")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_have_text("The mark is set.")
    assert learner.points()["1a"] == 0.5
    page.get_by_label("New due time").fill(hours(48).replace(" ", "T"))
    page.get_by_role("button", name="Grant").click()
    expect(page.get_by_role("status")).to_have_text("The extension is granted.")
    page.get_by_text("Revoke this link").click()
    page.get_by_role("button", name="Revoke and replace").click()
    expect(page.get_by_role("status")).to_contain_text("no longer work")
    assert learner.api("grade").status_code == 401
    audit(page)

    page.get_by_role("link", name="Regrade").click()
    page.get_by_role("button", name="Show what would change").click()
    expect(page.get_by_text("0 marks would change")).to_be_visible()
    audit(page)
    page.get_by_role("link", name="Report", exact=True).click()
    audit(page)
    page.get_by_role("link", name="Files").click()
    export = b"Student,ID,SIS User ID,SIS Login ID,Section,Set (7)\nS,1,s0004,s,A,\n"
    upload = {"name": "canvas.csv", "mimeType": "text/csv", "buffer": export}
    page.get_by_label("The export", exact=True).set_input_files(upload)
    page.get_by_role("button", name="Fill it in").click()
    with page.expect_download() as download:
        page.get_by_role("link", name=re.compile("Download upload-")).click()
    assert b"s0004,s,A,0.5" in download.value.path().read_bytes()
    audit(page)
    page.get_by_role("link", name="Account").click()
    audit(page)
    page.get_by_role("button", name="Sign out").click()
    page.goto("/instructor/")
    expect(page.get_by_role("heading", name="Instructor sign-in")).to_be_visible()
