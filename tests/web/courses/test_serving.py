"""Which database `serve` starts on, the folders that it watches, and its health."""

import shutil
from types import SimpleNamespace

import pytest
from django.db import connection

from grader.errors import InputError
from grader.web.joining.plan import plan_site
from grader.web.serving.watching import Watcher
from grader.web.store.folders import write_site_file
from grader.web.views import health
from tests.web.sites import Learner, Set, Teacher, text_of, until


def built_in(root, name, **settings):
    built = Set(root / "sources", **{"course": "Mechanics", "title": name} | settings)
    (root / name).parent.mkdir(exist_ok=True)
    built.folder = built.folder.rename(root / name)
    return built


def test_a_course_from_no_folder_to_joined_weeks(serve, tmp_path):
    four, five = built_in(tmp_path, "old/set4"), built_in(tmp_path, "set5")
    apart = serve(four.folder, cwd=four.folder, wait=False)
    server = serve(cwd=tmp_path)
    teacher = Teacher(server.client())
    assert "has no title yet" in teacher.set_up(server.setup_link).text
    apart.wait()
    Learner(apart.client(), four.token()).answer("1a", four.keys()["1a"])
    assert server.stop() == apart.stop() == 0

    server = serve("set5", "old/set4", "--database", "site.sqlite3", cwd=tmp_path)
    assert "Brought in 1 assignment and 1 attempt" in server.output
    server.stop()

    server = serve(cwd=tmp_path)
    assert "/setup/" not in server.output
    assert Learner(server.client(), four.token()).points()["1a"] == 1
    five.build(title="Renamed")
    until(lambda: "Took up the new build of Renamed" in server.output)
    page = text_of(Teacher(server.client()).sign_in())
    assert "Mechanics" in page and page.count("Follows the builds in") == 2


def test_next_week_goes_into_this_weeks_database_or_is_told_of_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    four, five = built_in(tmp_path, "set4").folder, built_in(tmp_path, "set5").folder
    optics = built_in(tmp_path, "optics", course="Optics").folder

    def served_apart(folder):
        (database := folder / "site.sqlite3").touch()
        write_site_file(folder, "set", str(database))
        return str(database)

    database = served_apart(four)
    for plan in (plan_site([five], None), plan_site([], None)):
        assert (plan.database, plan.neighbours, plan.notes) == (database, (four,), ())
    plan = plan_site([optics], None)
    assert plan.database == str(optics / "site.sqlite3") and "serve set4 " in plan.notes[0]

    other = served_apart(five)
    assert "another database: set4." in plan_site([five], None).notes[0]
    assert [source.database for source in plan_site([four, five], None).sources] == [other]
    with pytest.raises(InputError, match="orbitset serve set4 set5"):
        plan_site([], None)

    served_apart(built_in(tmp_path, "week4/out").folder)
    assert "week4/out" in plan_site([built_in(tmp_path, "week5/out").folder], None).notes[0]


def test_the_site_says_when_a_folder_is_not_watched(site, tmp_path):
    built, teacher = site.assign(), site.teacher()
    assert "No folder is watched" in teacher.get("/instructor/").text
    Watcher(site.database).add(built.folder)
    restarted = Watcher(site.database)

    def home():
        restarted.refresh()
        return text_of(teacher.get("/instructor/"))

    built.build(title="Built while the site was down")
    assert "Built while the site was down" in home()
    moved = built.folder.rename(built.folder.with_name("moved"))
    assert "is gone" in home()
    restarted.adopt([moved])
    assert f"Follows the builds in {moved}" in home()
    built.folder = moved
    write_site_file(moved, built.assignment.pk, str(tmp_path / "other.sqlite3"))
    built.build(title="Another site's")
    assert "is served from" in home() and "Another site's" not in home()


def test_health_fails_when_an_answer_could_not_be_stored(site, monkeypatch):
    monkeypatch.setattr(health, "_SECONDS_BETWEEN_WRITES", 0)
    assert site.client().get("/health").text == "ok\n"
    with monkeypatch.context() as full:
        full.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=4096))
        assert site.client().get("/health").status_code == 503
    is_sqlite = connection.vendor == "sqlite"
    setting = "PRAGMA query_only" if is_sqlite else "SET default_transaction_read_only"
    for value, status in (("on", 503), ("off", 200)):
        with connection.cursor() as cursor:
            cursor.execute(f"{setting} = {value}")
        assert site.client().get("/health").status_code == status
