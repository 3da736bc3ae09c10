"""Bringing one database's work into another. The target is on SQLite and on PostgreSQL."""

import json
import multiprocessing
import os
import shutil
import signal
import sqlite3
from contextlib import closing
from datetime import datetime, timezone
from itertools import count
from pathlib import Path

import pytest
from django.contrib.sessions.models import Session
from django.db import DatabaseError, connection, models

from grader.course.students import Student
from grader.errors import InputError
from grader.web.auth.accounts import setup_link
from grader.web.joining import moves, rows
from grader.web.joining.plan import plan_site
from grader.web.lti import models as lti
from grader.web.lti.protocol.keys import all_keys
from grader.web.models import (
    Appointment,
    Assignment,
    Attempt,
    Cohort,
    Course,
    Enrolment,
    Instructor,
    Job,
    Person,
    Secret,
)
from grader.web.serving.startup import open_database
from grader.web.store.course.roster import person_with_link
from grader.web.store.database import databases, forwarding
from grader.web.store.database.databases import is_postgres, use_database
from grader.web.store.folders import choose_database
from tests.web.conftest import Site
from tests.web.courses.conftest import RELEASED
from tests.web.sites import STUDENTS, Learner, Teacher

LONG_AGO = datetime(2020, 1, 2, 3, 4, 5, tzinfo=timezone.utc)
only_sqlite = pytest.mark.parametrize("new_database", ["sqlite"], indirect=True)


@pytest.fixture
def open_site(tmp_path, monkeypatch, migrated):
    def open(database):
        database = str(database)
        if not is_postgres(database) and not Path(database).exists():
            shutil.copy(migrated, database)
        use_database(database)
        open_database(database)
        site = Site(database, tmp_path, monkeypatch)
        site.forget_requests()
        return site

    yield open
    connection.close()


def join(folders, database=None, files=()):
    """What `serve` does before it publishes. Gives what it says."""
    connection.close()
    plan, said = plan_site(folders, database and str(database), files), []
    use_database(plan.database)
    moves.bring_in(plan, said.append)
    moves.check_work_is_here(folders, plan.database)
    return "\n".join(said)


def week(site, answer, **settings):
    built = site.assign(attempts=1, **settings)
    site.learner(built).answer("1a", answer or built.keys()["1a"])
    return built


def contents():
    return {table: list(table._base_manager.order_by("pk").values()) for table in rows.tables()}


_numbers = count(1)


def fill_every_table():
    """Give each table a new row, which refers to the other new rows."""
    made = {}
    for table in rows.tables():
        values = {}
        for field in table._meta.concrete_fields:
            if field.related_model:
                values[field.name] = made.get(field.related_model)
            elif not isinstance(field, models.AutoField) and not field.has_default():
                values[field.name] = sample(field)
        made[table] = table._base_manager.create(**values)
    return made


def sample(field):
    number = next(_numbers)
    kinds = {
        models.DateTimeField: LONG_AGO,
        models.BooleanField: False,
        models.BinaryField: b"\0\xff%d" % number,
        models.JSONField: {"n": [number, "é"]},
        models.IntegerField: number,
        models.FloatField: number / 2,
        models.CharField | models.TextField: f"é{number}",
    }
    return next(value for kind, value in kinds.items() if isinstance(field, kind))


def described(row):
    """A row without its numbered ids: with the rows that it refers to, in their place."""
    return {
        field.name: described(value) if isinstance(value, models.Model) else value
        for field in row._meta.concrete_fields
        for value in [getattr(row, field.name)]
        if not (field.primary_key and isinstance(field, models.IntegerField))
        and (type(row), field.name) != (lti.SigningKey, "used_since")
    }


@only_sqlite
def test_a_finished_regrade_links_to_the_same_student(open_site, database, tmp_path):
    open_site(source := tmp_path / "source.sqlite3")
    theirs = fill_every_table()[Enrolment]
    Job.objects.update(title="Regrade", facts={"changes": [{"record": theirs.pk}]})
    open_site(database)
    fill_every_table()
    join([], database, [source])
    [change] = Job.objects.get(title="Regrade").facts["changes"]
    assert Enrolment.objects.get(pk=change["record"]).key == theirs.key


def test_every_row_of_every_table_is_brought_along(open_site, database, tmp_path):
    """A new table is covered with no change here, or this fails."""
    source = tmp_path / "source.sqlite3"
    open_site(source)
    made = fill_every_table()
    Course.objects.update(title="Optics")
    del made[Session]  # signed with the other site's key
    expected = {t: described(t._base_manager.get(pk=row.pk)) for t, row in made.items()}
    open_site(database)
    fill_every_table()
    Course.objects.update(title="Mechanics")
    before = contents()

    assert "stays a course of its own" in join([], database, [source])
    after = contents()
    for table, row in expected.items():
        assert row in [described(found) for found in table._base_manager.all()], table
        if table is not lti.SigningKey:
            assert all(earlier in after[table] for earlier in before[table]), table
    fill_every_table()  # New ids do not collide with those brought in.
    with pytest.raises(DatabaseError, match="append-only"):
        Attempt.objects.update(response="")


def test_a_released_site_moves_to_an_empty_database_as_it_is(open_site, database, tmp_path):
    folder = shutil.copytree(RELEASED / "set4", tmp_path / "set4")
    source = folder / json.loads((folder / "site.json").read_bytes())["database"]
    with closing(sqlite3.connect(source)) as stored:
        stored.executescript((RELEASED / "site.sql").read_text("utf-8"))

    assert "Brought in 1 assignment" in join([folder], database)
    moved = contents()
    assert len(moved[Attempt]) > 10 and len(moved[Person]) == 6
    assert [one["role"] for one in moved[Appointment]] == ["owner"]
    use_database(str(source))
    kept = contents()
    assert all(secret in moved[Secret] for secret in kept.pop(Secret))
    assert kept == {table: moved[table] for table in kept}
    # The backup is from before the migration, so the release can still open it.
    [backup] = source.parent.glob("*-before-join-*.sqlite3")
    with closing(sqlite3.connect(backup)) as stored:
        assert stored.execute("SELECT count(*) FROM django_migrations").fetchone() == (4,)
    # The folder can no longer start a site on its old file.
    if is_postgres(database):
        with pytest.raises(InputError, match="work is in postgresql"):
            plan_site([folder], None)
    else:
        assert plan_site([folder], str(source)).database == database


def test_two_weeks_become_one_course(open_site, database, tmp_path):
    site = open_site(tmp_path / "five.sqlite3")
    five = week(site, "99 au", title="Set 5", students=(*STUDENTS, Student("late", "Late Add")))
    teacher, learner = Teacher(site.client()), site.learner(five)
    teacher.set_up(setup_link(), "teacher", "the password of week five")
    token, old_id = teacher.api_token(), learner.id
    cookie = {"Cookie": f"orbitset_student={learner.client.cookies['orbitset_student']}"}
    learner.post(f"{learner.path}drafts", {"answer:comet#T": "66.321 yr"})
    teacher.adjust(site.learner(five, 1), "revoke")
    mark = {"credit": "1/2", "items": [], "by": "teacher"}
    Enrolment.objects.filter(pk=old_id).update(marks={str(Attempt.objects.get().pk): mark})
    course_link = Person.objects.get(key="00100001").token
    Person.objects.update(bonus="2")
    site = open_site(database)
    four = week(site, None, title="Set 4", students=STUDENTS[::-1])
    Person.objects.filter(key="00100001").update(bonus="1")
    Teacher(site.client()).set_up(setup_link())

    said = join([four.folder, five.folder], database)
    assert "now “teacher-2”" in said and said.count("Backed up") == (1 if "://" in database else 2)
    assert "kept the bonus “1”. The other site had “2”" in said
    assert sorted(Person.objects.values_list("bonus", flat=True)) == ["1", "2", "2", "2"]
    course = Course.objects.get()
    assert [a.title for a in course.assignments.order_by("position")] == ["Set 4", "Set 5"]
    assert sorted(p.enrolment_set.count() for p in course.people.all()) == [1, 2, 2, 2]
    assert site.learner(four).points()["1a"] == 1
    learner = site.learner(five)
    assert "66.321 yr" in learner.open().text and learner.points()["1a"] == 0.5
    assert learner.answer("1a", "98 au")["outcome"] == "no_attempts_left"
    assert site.learner(five, 1).open().status_code == 404
    assert person_with_link(course_link).key == "00100001"
    Person.objects.update(revocations=1)
    assert person_with_link(course_link) is None
    # The id in an old cookie is now somebody else's.
    assert Enrolment.objects.get(pk=old_id).key != "00100001"
    assert site.client().get(f"/sheet/{old_id}/", headers=cookie).status_code == 403
    listed = site.client().get("/api/v1/assignments", headers={"Authorization": f"Bearer {token}"})
    assert len(listed.json()) == 2
    for sign_in in (("teacher",), ("teacher-2", "the password of week five")):
        assert "Set 5" in Teacher(site.client()).sign_in(*sign_in).text
    assert join([four.folder, five.folder], database) == ""


@only_sqlite
def test_one_lms_registered_with_both_sites_stays_one(open_site, database, tmp_path):
    def connect(site, title):
        built = site.assign(title=title)
        platform = lti.Platform.objects.create(issuer="https://lms.example.edu", client_id="1")
        cohort = Cohort.objects.create()
        cohort.assignments.add(built.assignment)
        context = lti.Context.objects.create(platform=platform, cohort=cohort, lms_id="c")
        member = lti.Member.objects.create(context=context, subject="s", learner=True)
        sheet = built.assignment.enrolment_set.first()
        lti.Seat.objects.create(member=member, assignment=built.assignment, enrolment=sheet)
        context.activity_set.create(lms_id="link", assignment=built.assignment, line_item="column")
        return built.folder, all_keys()[0].pem

    four, signing = connect(open_site(database), "Set 4")
    five, other = connect(open_site(tmp_path / "five.sqlite3"), "Set 5")
    assert "used with both sites" in join([four, five])
    assert lti.Context.objects.get().cohort.assignments.count() == 2
    assert lti.Member.objects.get().seat_set.count() == 2
    assert lti.Activity.objects.get(line_item="column").assignment.title == "Set 4"
    assert [key.pem for key in all_keys()] == [signing, other]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_join_that_is_killed_can_be_run_again(open_site, database, tmp_path):
    five = week(open_site(tmp_path / "five.sqlite3"), "99 au", title="Set 5")
    site = open_site(database)
    four = week(site, None)
    folders = [four.folder, five.folder]

    def killed_after(module, name, calls):
        real, seen = getattr(module, name), count(1)

        def fatal(*arguments):
            result = real(*arguments)
            if next(seen) == calls:
                os.kill(os.getpid(), signal.SIGKILL)
            return result

        setattr(module, name, fatal)
        join(folders, database)

    steps = [
        (databases, "write_copy", 1),
        (forwarding, "close", 1),
        (rows, "_insert", len(rows.tables()) - 3),
        (moves, "merge_courses", 1),
        (moves, "_move", 1),
    ]
    for step in steps:
        connection.close()
        child = multiprocessing.get_context("fork").Process(target=killed_after, args=step)
        child.start()
        child.join()
        assert child.exitcode == -signal.SIGKILL, step
        assert Attempt.objects.count() == (2 if step == steps[-1] else 1)
    assert join(folders, database) == ""
    assert (Course.objects.count(), Person.objects.count(), Attempt.objects.count()) == (1, 3, 2)
    assert site.learner(five).answer("1a", "98 au")["outcome"] == "no_attempts_left"


@only_sqlite
def test_a_site_that_is_running_is_not_joined(open_site, database, tmp_path):
    four, source = week(open_site(database), None), tmp_path / "five.sqlite3"
    five = week(open_site(source), "99 au")
    with closing(sqlite3.connect(source)) as running:
        running.execute("SELECT * FROM web_attempt").fetchall()
        with pytest.raises(InputError, match="in use"):
            join([four.folder, five.folder])
    assert choose_database([five.folder], None) == str(source)


@only_sqlite
def test_a_folder_never_shows_fresh_attempts(open_site, database, tmp_path):
    site = open_site(source := tmp_path / "site.sqlite3")
    built = week(site, None)
    databases.back_up(str(source), older := tmp_path / "older.sqlite3")
    site.learner(built, 1).answer("1a", "99 au")
    databases.back_up(str(source), whole := tmp_path / "whole.sqlite3")
    with pytest.raises(InputError, match="lacks some of the work"):
        join([built.folder], older)
    assert choose_database([built.folder], None) == str(source)

    assert "no longer used" in join([built.folder], whole)
    assert "2 attempts" in join([built.folder], database)  # by way of `whole`
    assert Attempt.objects.count() == 2 and choose_database([built.folder], None) == database

    source.unlink()
    with pytest.raises(InputError, match="is gone"):
        join([built.folder], tmp_path / "new.sqlite3")
    open_site(empty := tmp_path / "empty.sqlite3")
    with pytest.raises(InputError, match="work is not in"):
        join([built.folder], empty)
    assert join([built.folder], database) == ""
    assert not (tmp_path / "new.sqlite3").exists() and Assignment.objects.count() == 1


@only_sqlite
def test_another_lecturers_course_is_not_merged(open_site, database, tmp_path):
    site = open_site(database)
    week(site, None, course="Optics"), site.teacher()
    site = open_site(tmp_path / "own.sqlite3")
    built, _ = week(site, None, course="Mechanics"), site.teacher()
    join([built.folder], database)
    assert [one.appointment_set.count() for one in Instructor.objects.all()] == [1, 1]
    assert Course.objects.count() == 2 and Learner(site.client(), built.token()).points()["1a"] == 1
