"""Background jobs in processes of their own: limits, crashes and restarts."""

import os
import time

from grader.web.models import Course, Job
from grader.web.serving.runner import Runner
from grader.web.serving.startup import SiteOptions
from grader.web.store import jobs


def endless(job, progress):
    while True:
        time.sleep(1)


def crash(job, progress):
    os._exit(1)


def whose_process(job, progress):
    return jobs.Outcome(str(os.getpid()))


def test_a_crash_or_an_endless_job_fails_alone(site):
    course = Course.objects.create()
    options = SiteOptions(site.database, "http://127.0.0.1:8000")
    runner = Runner(options, False, 120)
    try:
        crashed, fine = (jobs.start(work, "", course, "me") for work in (crash, whose_process))
        runner.run_waiting()
        runner._seconds = 0.2
        slow = jobs.start(endless, "", course, "me")
        runner.run_waiting()
    finally:
        runner.stop()
    for job in (crashed, fine, slow):
        job.refresh_from_db()
    assert [job.state for job in (crashed, fine, slow)] == [Job.FAILED, Job.DONE, Job.FAILED]
    assert int(fine.message) != os.getpid()
    assert "stopped after" in slow.message


def test_after_a_restart_a_running_job_fails_and_a_waiting_one_runs(site):
    Job.objects.all().delete()
    course = Course.objects.create()
    running, waiting = (jobs.start(whose_process, "", course, "me") for _ in range(2))
    assert jobs.claim(False) == running.pk
    site.wait(minutes=1)
    jobs.tidy()
    running.refresh_from_db()
    assert (running.state, running.message) == (Job.FAILED, jobs.INTERRUPTED)
    assert jobs.claim(False) == waiting.pk
    jobs.run(waiting.pk)
    site.wait(days=8)
    jobs.tidy()
    assert not course.job_set.exists()
