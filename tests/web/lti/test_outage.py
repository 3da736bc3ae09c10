"""The real command, in two processes over one database, while things go wrong."""

import sqlite3
import threading
from contextlib import closing

import pytest

from tests.web.lti.platforms import Lms, User
from tests.web.lti.visits import Launched, begin
from tests.web.sites import Set, Teacher, numbered, until


def test_every_final_score_arrives_after_an_outage_and_a_kill(serve, tmp_path, request):
    built = Set(tmp_path, numbered(6))
    server = serve(built.folder, "--development")
    lms = Lms("moodle", server.url, lambda url: server.client().get(url))
    request.addfinalizer(lms.close)
    lms.maximum = float(built.issued.points)
    teacher = Teacher(server.client())
    teacher.set_up(server.setup_link)
    teacher.post("/account/lms/new", lms.registration).raise_for_status()
    id = teacher.get("/instructor/").text.split('href="/instructor/')[-1].partition("/")[0]
    users = [User(str(n + 10), school_id=s.key) for n, s in enumerate(built.students)]
    students = [Launched(server.client(), lms, user, id) for user in users]
    browser = server.client()
    used = lms.authorize(begin(browser, lms, users[0], id))
    cookies = dict(browser.cookies)
    browser.post("/lti/launch", data=used).raise_for_status()

    def solve(part):
        for index, student in enumerate(students):
            student.answer(part, built.keys(index)[part])

    # Down: it hangs up on every call. Then it takes a score, and we die before it can say so.
    lms.intercept = lambda call: lambda connection: None
    solve("1a")
    until(lambda: "cannot be reached" in teacher.get(f"/instructor/{id}/lms").text)
    taken, killed = threading.Event(), threading.Event()

    def take_and_stall(call):
        if call.path.endswith("/scores"):
            lms.answer(call)
            taken.set()
            killed.wait(60)
            return lambda connection: None

    lms.intercept = take_and_stall
    assert taken.wait(60)
    solve("1b")
    server.kill()
    lms.intercept = lambda call: None
    killed.set()
    with closing(sqlite3.connect(built.folder / "site.sqlite3")) as database:
        waiting = "SELECT count(*), count(leased_until) FROM lti_score WHERE due_at IS NOT NULL"
        assert database.execute(waiting).fetchone() == (6, 1)

    other = serve(built.folder, "--development", "--url", server.url, wait=False)
    server = serve(built.folder, "--development", "--port", server.port)
    other.wait()
    assert "used already" in other.client(cookies=cookies).post("/lti/launch", data=used).text
    final = float(sum(c.part.points for c in built.issued.parts if c.label in ("1a", "1b")))
    until(lambda: [lms.grade(user) for user in users] == [pytest.approx(final)] * 6, 60)
    assert len(lms.calls_to("/scores")) - sum(len(c.history) for c in lms.cells.values()) <= 6
