"""Chromium with third-party cookies blocked. The LMS is at localhost, and we are at 127.0.0.1."""

import json
import os
import re
from urllib.parse import urlencode

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests import needs
from tests.web.lti.platforms import STORAGE_FRAME, Lms, posting
from tests.web.lti.visits import ONE, STRANGER, TEACHER, TWO
from tests.web.sites import PASSWORD, Server, Set, Teacher, until

expect.set_options(timeout=30_000)

COURSE = """<!doctype html><title>Course</title><h1>Course</h1>
<script>addEventListener("message", ({data, source, origin}) => {
  document.title = data.subject;
  if (data.subject === "lti.capabilities" && %(answers)s) source.postMessage({
    subject: "lti.capabilities.response", message_id: data.message_id,
    supported_messages: ["lti.put_data", "lti.get_data"]
      .map(subject => ({subject, frame: "%(name)s"})),
  }, origin);
})</script>
<iframe hidden name="%(name)s" src="%(storage)s"></iframe>
<iframe id="tool" width="1000" height="700"></iframe>
<script>onload = () => tool.src = "%(start)s"</script>"""
STORAGE = """<script>const kept = {};
addEventListener("message", ({data, source, origin}) => {
  if (data.subject === "lti.put_data") kept[origin + data.key] = data.value;
  const value = kept[origin + data.key] ?? null;
  source.postMessage({...data, subject: data.subject + ".response", value}, origin);
})</script>"""


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    root = tmp_path_factory.mktemp("frames")
    built = Set(root)
    server = Server(root / "log", built.folder, "--development")
    lms = Lms("moodle", server.url, lambda url: server.client().get(url))
    teacher = Teacher(server.client())
    teacher.set_up(server.setup_link)
    teacher.post("/account/lms/new", lms.registration).raise_for_status()
    id = json.loads((built.folder / "site.json").read_text())["assignment"]
    yield server, lms, built, id
    lms.close()
    server.stop()


@pytest.fixture(scope="module")
def chromium(tmp_path_factory):
    """Opens a profile with the settings that a user would choose."""
    path = os.environ.get("CHROMIUM") or needs.program(
        "chromium", "chromium-browser", "google-chrome"
    )
    profiles = {}

    def open_page(blocked="cookies"):
        if blocked not in profiles:
            folder = tmp_path_factory.mktemp("profile")
            profile = {"cookie_controls_mode": int(blocked != "nothing")}
            if blocked == "everything":  # for a site framed by the LMS, partitions included
                rules = {"127.0.0.1,localhost": {"setting": 2}}
                profile["content_settings"] = {"exceptions": {"cookies": rules}}
            (folder / "Default").mkdir()
            (folder / "Default/Preferences").write_text(json.dumps({"profile": profile}))
            # Playwright can lose a frame that hops between processes. Cookies are unaffected.
            flags = ["--disable-quic", "--disable-site-isolation-trials"]
            profiles[blocked] = playwright.chromium.launch_persistent_context(
                folder, executable_path=path, args=flags
            )
        return profiles[blocked].new_page()

    with sync_playwright() as playwright:
        yield open_page
        for profile in profiles.values():
            profile.close()


def framed(page, lms, start, *, storage=None):
    """Show `start` in the course page's frame. `storage` is the origin that keeps things."""
    values = {"name": STORAGE_FRAME, "answers": json.dumps(bool(storage)), "start": "/start"}
    values["storage"] = f"{storage}/storage" if storage else "about:blank"
    pages = {"/course": COURSE % values, "/storage": STORAGE, "/start": start}
    lms.intercept = lambda call: call.path in pages and (200, pages[call.path])
    page.goto(f"{lms.url}/course")
    return page.frame_locator("#tool")


def login(lms, *arguments, target=False, **options):
    fields = lms.login(*arguments, **options)
    fields |= {"lti_storage_target": STORAGE_FRAME} if target else {}
    return posting(f"{lms.tool_url}/lti/login", fields)


def keeps(frame):
    """Which kinds of cookie a page in the frame can set."""
    return frame.locator("body").evaluate(
        """() => { try {
          document.cookie = "usual=1; Secure; SameSite=None";
          document.cookie = "partitioned=1; Secure; SameSite=None; Partitioned";
          return document.cookie.match(/usual|partitioned/g) ?? [];
        } catch { return [] } }"""
    )


def answer(frame, key):
    part = frame.locator(".part").first
    part.get_by_role("textbox").fill(key)
    part.get_by_role("button", name="Check").click()
    expect(part.locator(".verdict.correct")).to_be_visible()


def test_deep_linking_a_launch_and_a_score_with_third_party_cookies_blocked(chromium, running):
    _, lms, built, _ = running
    page = chromium()
    frame = framed(page, lms, login(lms, TEACHER, choosing=True))
    frame.get_by_role("button", name="Add to the course").click()
    expect(frame.get_by_text("Added 1")).to_be_visible()
    id = lms.chosen[0]["custom"]["assignment"]
    frame = framed(page, lms, login(lms, ONE, id))
    answer(frame, built.keys()["1a"])
    assert keeps(frame) == ["partitioned"]
    until(lambda: lms.grade(ONE))
    frame = framed(page, lms, login(lms, TEACHER, id))
    frame.get_by_role("link", name="LMS scores").click()
    expect(frame.get_by_role("row", name="Student One")).to_contain_text("Sent")


def test_a_frame_with_no_cookies_at_all_uses_the_platforms_storage(chromium, running):
    _, lms, built, id = running
    frame = framed(chromium("everything"), lms, login(lms, TWO, id, target=True), storage=lms.url)
    answer(frame, built.keys(1)["1a"])
    assert keeps(frame) == []


def test_a_frame_that_loses_its_cookies_uses_its_own_storage(chromium, running):
    _, lms, _, id = running
    page = chromium("nothing")
    page.route("**/auth.php?*", lambda route: (page.context.clear_cookies(), route.continue_()))
    with page.expect_request(lambda request: "proof=" in (request.post_data or "")):
        frame = framed(page, lms, login(lms, ONE, id))
    expect(frame.get_by_text(ONE.name)).to_be_visible()


@pytest.mark.parametrize("storage", ["none", "at another origin"])
def test_without_the_platforms_storage_it_opens_a_new_window(chromium, running, storage):
    _, lms, _, id = running
    page, foreign = chromium("everything"), lms.url.replace("localhost", "127.0.0.1")
    offered = storage != "none"
    start = login(lms, STRANGER, id, target=offered)
    frame = framed(page, lms, start, storage=foreign if offered else None)
    with page.context.expect_page() as opened:
        frame.get_by_role("link", name="Open in a new window").click()
    expect(opened.value.get_by_text(STRANGER.name)).to_be_visible()
    expect(frame.get_by_text("Opened in a new window")).to_be_visible()


def test_registering_in_a_frame_and_the_instructors_pages(chromium, running):
    server, lms, _, id = running
    page, second = chromium(), Lms("canvas", server.url, lms.fetch)
    page.goto(f"{server.url}/sign-in")
    page.locator("#username").fill("teacher")
    page.locator("#password").fill(PASSWORD)
    page.keyboard.press("Enter")
    page.get_by_role("link", name="LMS").click()
    page.get_by_label("The LMS's address").fill(second.url)
    page.get_by_role("button", name="Make an invitation").click()
    link = page.get_by_text(re.compile("/lti/register/")).inner_text()
    query = {"openid_configuration": f"{second.url}/configuration", "registration_token": "once"}
    framed(page, second, f"<script>location = '{link}?{urlencode(query)}'</script>")
    expect(page).to_have_title("org.imsglobal.lti.close")
    second.close()
    page.set_viewport_size({"width": 360, "height": 740})
    for path in ("/account/lms/", "/account/lms/1", f"/instructor/{id}/lms"):
        assert page.goto(server.url + path).ok
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
        results = Axe().run(page)
        assert results.violations_count == 0, results.generate_report()


def test_a_frame_reloads_with_its_renewed_token(running, chromium):
    _, lms, _, id = running
    frame = framed(chromium(), lms, login(lms, STRANGER, id))
    box = frame.locator("#p1d input")
    first = box.evaluate("box => box.form.elements.pass.value")

    def renewed():
        box.fill("")
        box.press("Enter")
        return box.evaluate("box => box.form.elements.pass.value") != first

    until(renewed)
    in_address = "() => new URL(location).searchParams.get('pass') === answers.elements.pass.value"
    assert box.evaluate(in_address)
