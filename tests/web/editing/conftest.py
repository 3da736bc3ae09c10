"""A lecturer at an empty course, whose background jobs run in the test's process."""

import html
import re

import pytest

from grader.web.models import Assignment, Course, Link
from grader.web.store import jobs
from tests.web.sites import Learner

ROSTER = """id,name,email,section
1001,Ada One,ada@example.edu,A
1002,Élève <b>Deux</b>,deux@example.edu,B
"""


def field(page, name):
    return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', page.text)[1])


class Lecturer:
    def __init__(self, site, course=None):
        self.site = site
        self.course = course or Course.objects.create(title="Mechanics", timezone="Europe/Berlin")
        self.teacher = site.colleague(self.course, "owner")
        self.get, self.post = self.teacher.get, self.teacher.post
        self.home = f"/instructor/courses/{self.course.pk}/"

    def finish(self, page):
        """Run the waiting jobs, and load the page again."""
        assert page.status_code == 200, page.text
        while id := jobs.claim(False) or jobs.claim(True):
            jobs.run(id)
        self.site.forget_requests()
        return self.get(page.url)

    def upload_roster(self, text=ROSTER, **fields):
        files = {"roster": ("class.csv", text.encode())}
        return self.post(f"{self.home}roster", {"action": "upload", **fields}, files=files)

    def agree(self, page, **answers):
        return self.finish(self.post(page.url, {"agreed": field(page, "agreed"), **answers}))

    def make(self, *problems):
        page = self.post(f"{self.home}new-assignment", {"title": "Week 1"})
        self.follow(page.url.path.split("/")[2])
        return self.post(f"{self.path}catalogue", {"add": list(problems)})

    def follow(self, id):
        self.id, self.path = id, f"/instructor/{id}/"

    def send(self, route, page=None, **fields):
        """Post a form with the stamp that its page has now."""
        stamp = field(self.get(self.path + (page or route)), "stamp")
        return self.post(self.path + route, {"stamp": stamp, **fields})

    def publish(self):
        return self.finish(self.send("publish", "edit"))

    @property
    def assignment(self):
        return Assignment.objects.get(pk=self.id)

    @property
    def issued(self):
        from grader.web.store.cache import load_issued

        return load_issued(self.assignment.edition_id)

    def learner(self, key):
        link = Link.objects.get(enrolment__assignment=self.id, enrolment__key=key)
        return Learner(self.site.client(), link.token)


@pytest.fixture
def lecturer(site):
    lecturer = Lecturer(site)
    lecturer.agree(lecturer.upload_roster())
    return lecturer
