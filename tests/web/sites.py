"""Assignments, servers and the people who use them, for the site's tests."""

import html
import os
import re
import secrets
import shutil
import signal
import subprocess
import sys
import time
from collections import defaultdict
from datetime import datetime, timedelta, timezone
from pathlib import Path

import httpx
import yaml

from grader.course.assignment.issued import read_issued
from grader.course.assignment.links import student_tokens
from grader.course.students import Student
from grader.jobs.build import issue

PASSWORD = "equal areas in equal times"
STUDENTS = (
    Student("00100001", "Student One", ("student1@example.edu",)),
    Student("00100002", "Élève <b>Deux</b>", ("student2@example.edu",)),
    Student("00100003", "=Student Three", ()),
)
PROBLEMS = (
    Path(__file__).parents[1] / "examples/comet.yaml",
    Path(__file__).parent / "spring.yaml",
)
JSON = {"Accept": "application/json"}


def hours(count):
    """A time that many hours from now, as an assignment file or a form gives it."""
    return f"{datetime.now(timezone.utc) + timedelta(hours=count):%Y-%m-%d %H:%M}"


def numbered(count):
    return tuple(Student(f"s{n:04}", f"Student {n}") for n in range(count))


class Set:
    """A built folder with no documents. Parts 1a to 1d are the comet's, 2a to 2c the puck's."""

    def __init__(self, root, students=STUDENTS, **settings):
        self.source = root / secrets.token_hex(4)
        self.folder = self.source / "out"
        self.folder.mkdir(parents=True)
        for problem in PROBLEMS:
            shutil.copy(problem, self.source)
        self.students, self.issued = students, None
        self.settings = {
            "format": 1,
            "title": "Problem set 4",
            "course": f"Mechanics {self.source.name}",
            "seed": "tests",
            "timezone": "UTC",
            "problems": [problem.name for problem in PROBLEMS],
        }
        self.build(**settings)

    def build(self, reissue=False, **settings):
        self.settings |= settings
        path = self.source / "set.yaml"
        path.write_text(yaml.safe_dump(self.settings), encoding="utf-8")
        issued = issue(path, self.students, None if reissue else self.issued)
        (self.folder / "new.json").write_text(issued.to_json(), encoding="utf-8")
        (self.folder / "new.json").replace(self.folder / "issued.json")
        self.issued = read_issued(self.folder)

    def edit(self, name, old, new, **options):
        path = self.source / name
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")
        self.build(**options)

    def token(self, index=0):
        return student_tokens(self.folder, self.students)[self.students[index].key]

    def links(self):
        return (self.folder / "links.csv").read_bytes()

    def keys(self, index=0):
        return self.issued.answers(self.students[index].key)

    def period_from(self, axis, index=0):
        """Part 1c's answer for a student who thinks that 1a is `axis` au."""
        variant = self.issued.variants(self.students[index].key)[0]
        year = 365.25 * 86400
        seconds = variant.evaluate(f"2*pi*sqrt(({axis}*unit(au))^3/(G*M))").value
        return f"{float(seconds) / year:.5g} yr"


def text_of(response):
    return " ".join(html.unescape(re.sub("<[^>]+>", " ", response.text)).split())


class Visitor:
    """A browser with no scripts: it keeps cookies and sends what a page's forms hold."""

    def __init__(self, client):
        self.client = client
        self.get = client.get

    def post(self, path, fields=None, **options):
        token = {"csrfmiddlewaretoken": self.client.cookies.get("orbitset_csrf", "")}
        return self.client.post(path, data={**token, **(fields or {})}, **options)


class Learner(Visitor):
    def __init__(self, client, token):
        super().__init__(client)
        self.token = token
        self._bearer = {"Authorization": f"Bearer {token}"}
        self.path = None

    def open(self):
        response = self.get(f"/s/{self.token}")
        self.path = response.url.path
        return response

    @property
    def id(self):
        if self.path is None:
            self.open()
        return int(self.path.split("/")[-2])

    def api(self, route):
        return self.get(f"/api/v1/{route}", headers=self._bearer)

    def send(self, part, response):
        body = {"part": part, "response": response}
        return self.client.post("/api/v1/answers", json=body, headers=self._bearer)

    def answer(self, part, response):
        reply = self.send(part, response)
        assert reply.status_code == 200, reply.text
        return reply.json()

    def points(self):
        return {part["part"]: part["points"] for part in self.api("grade").json()["parts"]}


class Teacher(Visitor):
    def set_up(self, link, username="teacher", password=PASSWORD):
        self.get(link)
        return self.post(link, {"username": username, "password": password, "again": password})

    def sign_in(self, username="teacher", password=PASSWORD):
        self.get("/sign-in")
        return self.post("/sign-in", {"username": username, "password": password})

    def confirm(self, path, fields=None):
        """Send a form that must ask first, and then the form that asks."""
        asked = self.post(path, fields)
        form = asked.text.partition("<main")[2]
        assert 'name="confirmed"' in form, text_of(asked)
        answer = defaultdict(list, confirmed=["yes"])
        for name, value in re.findall(r'type="hidden" name="([^"]*)" value="([^"]*)"', form):
            answer[html.unescape(name)].append(html.unescape(value))
        return self.client.post(path, data=answer)

    def adjust(self, learner, action, **fields):
        return self.post(f"/instructor/students/{learner.id}/", {"action": action, **fields})

    def api_token(self):
        page = self.post("/account", {"action": "create-token", "label": "tests"})
        return re.search(r"orbitset_[\w-]{40,}", page.text)[0]


class Server:
    """`orbitset serve` in a process of its own, on a free port of loopback."""

    def __init__(self, log, *arguments, wait=True, cwd=None):
        self._log = log
        command = [sys.executable, "-m", "grader", "serve", "--port", "0", "--workers", "1"]
        command += map(str, arguments)
        environment = {k: v for k, v in os.environ.items() if k != "ORBITSET_DATABASE"}
        with log.open("wb") as file:
            self.process = subprocess.Popen(
                command, stdout=file, stderr=file, env=environment, cwd=cwd
            )
        if wait:
            self.wait()

    def wait(self):
        try:
            until(lambda: "Serving at" in self.output or self.process.poll() is not None)
            assert self.process.poll() is None, self.output
        except BaseException:
            self.kill()
            raise
        self.url = re.search(r"(http://127.0.0.1:\d+)\)?\. Stop", self.output)[1]
        self.port = int(self.url.rpartition(":")[2])

    @property
    def output(self):
        return self._log.read_text(encoding="utf-8")

    @property
    def setup_link(self):
        return re.search(r"/setup/\S+", self.output)[0]

    def client(self, **options):
        return httpx.Client(
            base_url=self.url,
            follow_redirects=True,
            timeout=60,
            trust_env=False,
            verify=False,  # plain HTTP: do not spend time loading certificates
            **options,
        )

    def kill(self):
        self.process.kill()
        self.process.wait()

    def stop(self):
        if self.process.poll() is None:
            self.process.send_signal(signal.SIGTERM)
        try:
            return self.process.wait(30)
        finally:
            self.kill()


def until(condition, seconds=120):
    """Wait for a condition. The time only bounds a test that has failed."""
    end = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < end, "gave up waiting"
        time.sleep(0.05)
    return result
