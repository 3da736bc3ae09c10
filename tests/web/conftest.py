"""`site` runs the site inside the test's process; `serve` starts the real command.

A test that takes `site` or `database` runs on SQLite and on PostgreSQL.
"""

import os
import secrets
from datetime import timedelta

import httpx
import pytest
from django.conf import settings
from django.db import connections
from django.utils import timezone

from grader.web.auth import limits
from grader.web.serving import startup
from grader.web.store.database.databases import use_database
from tests.web import postgres
from tests.web.sites import Learner, Server, Set, Teacher

URL = "http://127.0.0.1:8000"

# Playwright keeps an event loop in the test's thread, which Django would take for ours.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"
# Now, so that test modules can import models.
if not settings.configured:
    startup.configure(startup.SiteOptions(":memory:", URL))


@pytest.fixture(scope="session")
def new_postgres_database():
    with postgres.cluster() as new_database:
        yield new_database


@pytest.fixture(scope="module", params=["sqlite", "postgresql"])
def new_database(request, tmp_path_factory):
    if request.param == "postgresql":
        return request.getfixturevalue("new_postgres_database")
    return lambda: str(tmp_path_factory.mktemp("database") / "site.sqlite3")


@pytest.fixture
def database(new_database):
    return new_database()


@pytest.fixture(scope="module")
def own_database(new_database):
    """Point this process's Django at an empty database, for one module."""
    database = new_database()
    use_database(database)
    startup.open_database(database)
    yield database
    connections["default"].close()


class Site:
    def __init__(self, database, root, monkeypatch):
        from django.core.handlers.wsgi import WSGIHandler

        self.database, self._root, self._monkeypatch = database, root, monkeypatch
        self._application = WSGIHandler()

    def client(self, address="127.0.0.1", follow_redirects=True):
        transport = httpx.WSGITransport(self._application, remote_addr=address)
        return httpx.Client(transport=transport, base_url=URL, follow_redirects=follow_redirects)

    def assign(self, **settings):
        built = Set(self._root, **settings)
        self.publish(built)
        return built

    def publish(self, built):
        from grader.web.store.publishing import publish

        built.assignment = publish(built.folder, self.database)
        built.path = f"/instructor/{built.assignment.pk}/"

    def learner(self, built, index=0):
        return Learner(self.client(), built.token(index))

    def teacher(self):
        from grader.web.auth.accounts import setup_link

        teacher = Teacher(self.client())
        teacher.name = f"teacher-{secrets.token_hex(3)}"
        assert teacher.set_up(setup_link(), teacher.name).status_code == 200
        return teacher

    def colleague(self, course, role="assistant"):
        """Someone on the staff of this course alone."""
        from grader.web.auth.accounts import setup_link
        from grader.web.models import Instructor

        host, _ = Instructor.objects.get_or_create(username="host")
        colleague = Teacher(self.client())
        colleague.name = f"{role}-{secrets.token_hex(3)}"
        assert colleague.set_up(setup_link(host, course, role), colleague.name).status_code == 200
        return colleague

    def forget_requests(self):
        for limit in vars(limits).values():
            if isinstance(limit, limits.Limit):
                limit._buckets.clear()

    def set_clock(self, time):
        self._monkeypatch.setattr(timezone, "now", lambda: time)

    def wait(self, **duration):
        """Move the site's clock on."""
        now = timezone.now
        self._monkeypatch.setattr(timezone, "now", lambda: now() + timedelta(**duration))


@pytest.fixture
def site(own_database, tmp_path, monkeypatch):
    """The site with no course in progress and nobody's requests counted."""
    from grader.web.models import Assignment, Course

    Assignment.objects.update(archived=True)
    Course.objects.update(archived=True)
    site = Site(own_database, tmp_path, monkeypatch)
    site.forget_requests()
    return site


@pytest.fixture
def serve(tmp_path):
    servers = []

    def start(*arguments, **options):
        servers.append(Server(tmp_path / f"server-{len(servers)}.log", *arguments, **options))
        return servers[-1]

    yield start
    for server in servers:
        server.stop()
