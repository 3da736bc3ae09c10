"""An instructor uploads responses, drops a part and reads the term's gradebook, in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.web.marking import WITH_RUBRIC
from tests.web.sites import PASSWORD, STUDENTS, Learner, Server, Set, Teacher, hours, numbered
from tests.web.test_marking_browser import SIZES, audit, chosen


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    root = tmp_path_factory.mktemp("grades")
    # The phone's class is large enough to be graded in the background.
    classes = {"desktop": STUDENTS, "phone": (*STUDENTS, *numbered(150))}
    sets = {
        size: Set(root, classes[size], title=f"Homework {size}", course="A", due=hours(-1))
        for size in SIZES
    }
    essay = Set(root, title="Essay on weightlessness", course="A", due=hours(5), **WITH_RUBRIC)
    server = Server(root / "log", *(built.folder for built in (*sets.values(), essay)))
    Teacher(server.client()).set_up(server.setup_link)
    Learner(server.client(), essay.token(1)).answer("1b", "Because.")
    yield server, sets
    server.stop()


@pytest.mark.parametrize("size", SIZES)
def test_from_paper_to_the_gradebook(browser, running, size):
    server, built = running[0], running[1][size]
    context = browser.new_context(base_url=server.url, viewport=SIZES[size])
    page = context.new_page()

    def press(name, role="button"):
        page.get_by_role(role, name=name).first.click()
        page.wait_for_load_state()

    def upload(text):
        page.get_by_label("The responses").set_input_files(chosen("week.csv", text.encode()))
        press("Grade this file")

    page.goto("/sign-in")
    page.locator("#username").fill("teacher")
    page.locator("#password").fill(PASSWORD)
    press("Sign in")
    press(f"Homework {size}", "link")
    press("Paper", "link")
    keys = built.keys()
    upload(f"student,1a,1b\n00100001,{keys['1a']},{keys['1b']}\n00100002,what (,\n999,1,2\n")
    expect(page.get_by_text("Unknown student")).to_be_visible()
    audit(page)
    upload(f"student,1a,1b\n00100001,{keys['1a']},0.001\n")
    expect(page.get_by_text("Nothing has been changed yet")).to_be_visible()
    audit(page)
    press("Save these grades")
    expect(page.get_by_text("The file is graded")).to_be_visible()
    press("Regrade", "link")
    page.get_by_label("1a in the score").select_option("drop")
    page.get_by_label("1b in the score").select_option("give")
    page.get_by_label("Never lower").check()
    audit(page)
    press("Show what would change")
    expect(page.get_by_text("2 marks would change")).to_be_visible()
    audit(page)
    press("Regrade now")
    expect(page.get_by_text("The regrade is done")).to_be_visible()

    page.goto("/instructor/")
    press("Gradebook", "link")
    press("Weights and bonus points", "link")
    page.get_by_label("Student", exact=True).fill("Student One")
    page.get_by_label("Points", exact=True).fill("2")
    press("Save the bonus")
    page.get_by_label("Drop each student's lowest").fill("1")
    press("Save the weights")
    expect(page.get_by_text("The weights are saved")).to_be_visible()
    audit(page)
    press("Gradebook", "link")
    expect(page.get_by_text("1 student with work to be marked")).to_be_visible()
    page.get_by_label("Name, id or email").fill("one")
    press("Find")
    audit(page)
    page.get_by_role("row", name="Student One").get_by_role("link").nth(
        [*SIZES].index(size)
    ).click()
    expect(page.get_by_text("From a file of responses").first).to_be_visible()
    page.get_by_text("Override the total").click()
    audit(page)
    context.close()
