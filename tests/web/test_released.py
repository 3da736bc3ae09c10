"""A database from the first release opens whole. See tests/released/README.md."""

import json
import shutil
import sqlite3
from contextlib import closing
from datetime import datetime, timezone
from io import BytesIO
from pathlib import Path

import pytest
from django.conf import settings
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from pypdf import PdfReader

from grader.web.lti.models import Member
from grader.web.lti.passback import send_due
from grader.web.models import Assignment, Attempt, Course, Enrolment
from grader.web.serving.startup import open_database
from grader.web.store.database.databases import is_postgres, use_database
from grader.web.store.publishing import publish
from tests.web.lti.platforms import Lms
from tests.web.lti.visits import STRANGER, TWO, Launched
from tests.web.sites import Learner, Teacher, text_of

RELEASED = Path(__file__).parents[1] / "released"
MIGRATIONS = [("web", "0002_append_only"), ("lti", "0001_initial"), ("sessions", "0001_initial")]
API = json.loads((RELEASED / "site-api.json").read_bytes())
ID = json.loads((RELEASED / "set4/site.json").read_bytes())["assignment"]
API_TOKEN = "orbitset_" + "for-tests-only-" * 3


@pytest.fixture
def lms():
    with closing(Lms("canvas", settings.PUBLIC_URL, fetch=None)) as lms:
        lms.client_id, lms.maximum = "released", 5
        yield lms


@pytest.fixture
def own_database(database, lms):
    dump = (RELEASED / "site.sql").read_text("utf-8").replace("http://lms.invalid", lms.url)
    use_database(database)
    with closing(sqlite3.connect(":memory:" if is_postgres(database) else database)) as stored:
        stored.executescript(dump)
        if is_postgres(database):
            copy_to_postgres(stored)
    open_database(database)
    yield database
    connection.close()


def copy_to_postgres(stored):
    """Put the rows into the tables that the released migrations make."""
    MigrationExecutor(connection).migrate(MIGRATIONS)
    tables = set(connection.introspection.table_names()) - {"django_migrations"}
    with transaction.atomic(), connection.cursor() as cursor:
        for table in tables:
            rows = stored.execute(f"SELECT * FROM {table}")
            names = ", ".join(f'"{column[0]}"' for column in rows.description)
            for row in rows:
                values = [None if value is None else str(value) for value in row]
                places = ", ".join(["%s"] * len(row))
                cursor.execute(f"INSERT INTO {table} ({names}) VALUES ({places})", values)
        for table, last in stored.execute("SELECT name, seq FROM sqlite_sequence"):
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, 'id'), %s)", [table, last])


@pytest.fixture
def site(site, tmp_path, lms, monkeypatch):
    """Served from its folder again, a day after the work was due."""
    Assignment.objects.update(archived=False)
    Course.objects.update(archived=False)
    monkeypatch.setattr(settings, "DEVELOPMENT", True)
    site.set_clock(datetime(2026, 10, 3, 12, tzinfo=timezone.utc))
    publish(shutil.copytree(RELEASED / "set4", tmp_path / "set4"), site.database)

    def fetch(url):
        with closing(connection):  # in one of the LMS's threads
            return site.client().get(url)

    lms.fetch = fetch
    return site


def api(site, route):
    headers = {"Authorization": f"Bearer {API_TOKEN}"}
    return site.client().get(f"/api/v1/assignments/{ID}/{route}", headers=headers).json()


def as_released(found, released):
    """`found` without the fields that later versions have added."""
    if isinstance(released, dict):
        return {name: as_released(found[name], value) for name, value in released.items()}
    if isinstance(released, list):
        return [as_released(*pair) for pair in zip(found, released, strict=True)]
    return found


def points(grades):
    return {(g["student"], part["part"]): part["points"] for g in grades for part in g["parts"]}


def learner(site, index):
    return Learner(site.client(), API["links"][index]["link"].rpartition("/")[2])


def signed_in(site):
    teacher = Teacher(site.client())
    assert teacher.sign_in().url.path == "/instructor/"
    return teacher


def test_the_site_opens_with_the_same_marks_links_and_numbers(site, lms):
    for route in ("grades", "links"):
        assert as_released(api(site, route), API[route]) == API[route]
    course = Course.objects.get()
    assert (course.title, course.appointment_set.get().role) == ("Mechanics", "owner")
    sheets = Enrolment.objects.select_related("person")
    assert all(
        (sheet.key, sheet.on_roster) == (sheet.person.key, sheet.person.on_roster)
        for sheet in sheets
    )
    revoked = site.client().get("/s/k4b2cfavxr7iykkem3mk6jzz")
    assert (revoked.status_code, learner(site, 0).open().status_code) == (404, 200)
    draws = json.loads((RELEASED / "set4/issued.json").read_bytes())
    fourth = learner(site, 3)
    givens = fourth.api("variant").json()["problems"][0]["givens"]
    assert len(givens) == 3
    assert all(text in json.dumps(draws["students"][3]) for text in givens.values())
    assert "about 110 mi" in fourth.open().text
    record = text_of(signed_in(site).get(f"/instructor/students/{fourth.id}/"))
    assert "Set the mark to 0.5 on 1b: Right power of a" in record
    with pytest.raises(DatabaseError, match="append-only"):
        Attempt.objects.update(response="")

    # Work goes on: under an extension, with attempts as they were, and from the LMS.
    assert learner(site, 4).answer("1c", "107.0 min")["points"] == 2
    sheet = learner(site, 4)
    pdf = PdfReader(BytesIO(sheet.get(f"/sheet/{sheet.id}/worksheet.pdf").content))
    assert "Monday 5 October 2026, 17:00" in " ".join(pdf.pages[0].extract_text().split())
    receipt = fourth.answer("1a", "7353 km")
    assert (receipt["points"], receipt["attempts_left"]) == (0.75, 0)
    assert Launched(site.client(), lms, TWO, ID).id == learner(site, 1).id
    assert "390" in text_of(Launched(site.client(), lms, STRANGER, ID).page)
    assert points(api(site, "grades")).items() - points(API["grades"]).items() == {
        (("00100005", "1c"), 2),
        (("00100004", "1a"), 0.75),
    }


def test_those_who_launched_as_teachers_are_known_as_staff(site):
    staff = dict(Member.objects.values_list("subject", "staff"))
    assert staff == {"3": True, "12": False, "13": False}


def test_a_wrong_mark_changes_only_on_a_regrade_which_lists_it(site, lms):
    before, teacher = points(API["grades"]), signed_in(site)
    assert "See what a regrade would change" in teacher.get(f"/instructor/{ID}/").text
    Launched(site.client(), lms, TWO, ID)
    # Answering a part that 1c does not depend on is no regrade.
    assert learner(site, 1).answer("1d", "A")["points"] == 0
    preview = text_of(teacher.post(f"/instructor/{ID}/regrade", {"action": "preview"}))
    assert "2 marks would change" in preview
    assert "Élève Deux 1c 215.6 min 0 2 Student Three 1c 218 min 0 1.5" in preview
    assert points(api(site, "grades")) == before

    teacher.post(f"/instructor/{ID}/regrade", {"action": "apply"})
    corrected = {("00100002", "1c"): 2, ("00100003", "1c"): 1.5}
    assert points(api(site, "grades")) == before | corrected
    assert "Regraded 1c: 0 to 2" in text_of(teacher.get("/instructor/students/2/"))
    send_due()
    assert lms.grade(TWO) == 2
    again = teacher.post(f"/instructor/{ID}/regrade", {"action": "preview"})
    assert "0 marks would change" in text_of(again)
    assert "See what a regrade would change" not in teacher.get(f"/instructor/{ID}/").text


def test_a_served_folders_overrides_are_read_in_the_named_encoding(site, cli, tmp_path):
    overrides = tmp_path / "set4/overrides.csv"
    overrides.write_bytes("student,part,points,reason\n00100005,1a,1,Да\n".encode("koi8_r"))
    cli("grade", overrides.parent, "--database", site.database, "--encoding", "koi8-r")
    assert "Да" in overrides.read_text(encoding="utf-8")


def test_grade_joins_what_the_folder_and_the_site_had_apart(site, cli, tmp_path):
    """Student Two has 1a and 1b on paper and 1c on the site. Only the folder has the drop."""
    folder = tmp_path / "set4"
    cli("grade", folder, "--database", site.database)
    grades = (folder / "grades.csv").read_bytes()
    assert grades == signed_in(site).get(f"/instructor/{ID}/grades.csv").content
    scores = [row.split(",")[2:4] for row in grades.decode().splitlines()[1:6]]
    assert scores == [[score, "4"] for score in ("4", "4", "1.5", "1.25", "3")]
    assert "Right power of a" in (folder / "overrides.csv").read_text(encoding="utf-8")
