"""How long the site takes to show a term's gradebook.

    python benchmarks/gradebook.py [--students 1000] [--assignments 12] [--database URL]

Every student has answered every part of every assignment, a third of them at the second attempt.
Pages are fetched inside this process, so the times hold no network.

  nothing summarised   Every score is worked out from its attempts. This is the baseline.
  page, file           As they are usually found, with the scores already summarised.
  after a deadline     The page, when the whole class has answered one assignment since.

Exits 1 if the usual page is not at least three times as fast as the baseline.
"""

import argparse
import random
import sys
import tempfile
import time
from pathlib import Path

from grader.course.students import Student
from grader.jobs.build import issue
from grader.web.serving import startup

ASSIGNMENT = Path(__file__).parents[1] / "tests/examples/assignment.yaml"
URL = "http://127.0.0.1:8000"


def fill(students, assignments):
    """The attempts are stored with made-up marks, since judging them is not what is measured."""
    from django.utils import timezone

    from grader.course.grading.state import Judgement, MarkedAttempt
    from grader.web.models import Course
    from grader.web.store.course.roster import save_roster
    from grader.web.store.database.raw_sql import append
    from grader.web.store.database.transactions import writing
    from grader.web.store.publishing import store_build

    roster = [Student(f"{n:06}", f"Student {n}", (f"s{n}@example.edu",)) for n in range(students)]
    issued, now, chance = issue(ASSIGNMENT, roster, None), timezone.now(), random.Random(1)
    course = Course.objects.create(title="Benchmark", drop_lowest=2)
    save_roster(course, roster)
    marks = [
        Judgement("", False, status, credit, "", None, "", "", None, False, False, now)
        for status, credit in (("correct", "1"), ("partial", "1/2"), ("incorrect", "0"))
    ]
    for number in range(assignments):
        assignment = store_build(f"bench-{course.pk}-{number}", issued, {}, now, course)
        with writing():
            for enrolment in assignment.enrolment_set.select_related("assignment"):
                for part in issued.parts:
                    for count in range(1, chance.choice([2, 2, 3])):
                        attempt = MarkedAttempt(0, part.id, "1", True, now, chance.choice(marks))
                        append(enrolment, attempt, count)
    course.assignments.update(published=True)
    return course, len(issued.parts)


def signed_in(course):
    from django.test import Client

    from grader.web.auth.accounts import session_stamp
    from grader.web.models import Appointment, Instructor, Role

    owner = Instructor.objects.create(username=f"benchmark-{course.pk}")
    Appointment.objects.create(course=course, instructor=owner, role=Role.OWNER)
    client = Client(HTTP_HOST="127.0.0.1")
    session = client.session
    session.update({"instructor": owner.pk, "stamp": session_stamp(owner)})
    session.save()
    return client


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--assignments", type=int, default=12)
    parser.add_argument("--database", help="An empty PostgreSQL database. By default, SQLite.")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        startup.open_site(startup.SiteOptions(options.database or f"{folder}/site.sqlite3", URL))
        from django.db.models import F

        course, parts = fill(options.students, options.assignments)
        client = signed_in(course)

        def seconds(page="gradebook"):
            start, busy = time.perf_counter(), time.process_time()
            reply = client.get(f"/instructor/courses/{course.pk}/{page}")
            assert reply.status_code == 200 and b"Student 1" in reply.content
            return time.perf_counter() - start, time.process_time() - busy

        times = {"nothing summarised": seconds()}
        times["page"] = min(seconds() for _ in range(3))
        times["file"] = min(seconds("gradebook.csv") for _ in range(3))
        course.assignments.first().enrolment_set.update(version=F("version") + 1)
        times["after a deadline"] = seconds()
    print(f"{options.students} students, {options.assignments} assignments of {parts} parts")
    baseline = times["nothing summarised"][0]
    for name, (wall, busy) in times.items():
        print(
            f"{name:20}{wall:6.2f} s ({busy:.2f} s of CPU), {wall / baseline:.2f} of the baseline"
        )
    return int(3 * times["page"][0] > baseline)


if __name__ == "__main__":
    sys.exit(main())
