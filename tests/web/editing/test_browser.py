"""A lecturer's first assignment in Chromium, on the real server, with axe-core on every page."""

from playwright.sync_api import expect

from tests.web.editing.conftest import ROSTER
from tests.web.editing.test_problems import PROBLEM
from tests.web.sites import PASSWORD
from tests.web.test_browser import audit


def test_from_an_empty_course_to_printed_sheets(browser, serve, tmp_path):
    server = serve("--database", tmp_path / "site.sqlite3")
    with browser.new_context(base_url=server.url) as context:
        page, errors = context.new_page(), []
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda m: "Content Security" in m.text and errors.append(m.text))

        def press(name, role="button"):
            page.get_by_role(role, name=name, exact=True).click()

        def see(text):
            expect(page.get_by_text(text).first).to_be_visible()
            audit(page)

        def upload_roster(text):
            press("Roster", "link")
            file = {"name": "class.csv", "mimeType": "text/csv", "buffer": text.encode()}
            page.get_by_label("Class list", exact=True).set_input_files(file)
            press("See what would change")

        page.goto(server.setup_link)
        for name, value in {
            "username": "lecturer",
            "password": PASSWORD,
            "again": PASSWORD,
        }.items():
            page.fill(f"[name={name}]", value)
        page.keyboard.press("Enter")
        upload_roster(ROSTER)
        see("New (2)")
        press("Save the roster")
        see("The roster is saved")
        upload_roster(ROSTER.replace("1001,Ada One,ada", "7777,Ada One,a.one"))
        see("Who is")
        press("Cancel", "link")
        see("2 students")
        press("Ada One", "link")
        see("never changes")

        press("Assignments", "link")
        page.get_by_label("Title of a new assignment").fill("Week 1")
        press("Make the assignment")
        press("Pick from the catalogue", "link")
        page.get_by_label("Find by").fill("hohmann")
        page.get_by_role("checkbox").first.check()
        see("Add the ticked problems")
        press("Add the ticked problems")
        press("Write a problem")
        page.get_by_label("The problem's file").fill(PROBLEM.replace("2*r", "2*q"))
        expect(page.locator("#findings")).to_contain_text("problem-1.yaml:9")
        page.get_by_label("The problem's file").fill(PROBLEM)
        see("No faults in")
        expect(page.locator("#picture")).to_contain_text("Find the diameter")
        press("Save")
        press("Back to the assignment", "link")
        press("Set dates and rules", "link")
        page.get_by_label("Due", exact=True).fill("2099-02-05T17:00")
        see("Late penalty")
        press("Save")
        see("2099-02-05 17:00")
        press("Preview as a student")
        page.get_by_label("Problem 2, part a").first.fill("1 km")
        press("Check problem 2, part a")
        see("Points: 0")
        press("Back to the assignment", "link")
        press("Publish")
        see("It is published for 2 students")
        press("Back to the assignment", "link")
        press("Sheets to print")
        with page.expect_download() as download:
            press("Download Week 1.pdf", "link")
        assert download.value.path().read_bytes().startswith(b"%PDF")
    assert errors == []
