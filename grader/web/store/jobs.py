"""The queue of background jobs. serving/runner.py works through it, in processes of their own."""

from __future__ import annotations

import logging
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any

from django.db.models import Q
from django.utils import timezone
from django.utils.module_loading import import_string

from grader.errors import InputError
from grader.web.models import Assignment, Course, Job
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable

log = logging.getLogger(__name__)

_SILENT = timedelta(seconds=30)  # a runner that has not been heard from for this long is gone
_KEPT, _KEPT_QUICK = timedelta(days=7), timedelta(hours=1)
INTERRUPTED = "The site was stopped while this ran. Start it again."


@dataclass(frozen=True)
class Outcome:
    """What a job's page shows. `facts` are for the page that started it, and must suit JSON."""

    message: str = ""
    notes: tuple[str, ...] = ()
    file: tuple[str, bytes] | None = None  # a name and its content, to download
    facts: dict[str, Any] = field(default_factory=dict)


Progress = Callable[[int, int], None]
Work = Callable[[Job, Progress], Outcome]


def start(
    work: Work,
    title: str,
    about: Course | Assignment,
    by: str,
    *,
    quick: bool = False,
    upload: bytes = b"",
    **arguments: Any,
) -> Job:
    """Queue a module's function. Quick jobs, such as previews, do not wait for long ones."""
    assignment = about if isinstance(about, Assignment) else None
    name = f"{work.__module__}.{work.__name__}"
    with writing():
        if quick:  # Only the latest of someone's previews is still wanted.
            Job.objects.filter(work=name, assignment=assignment, by=by, state=Job.WAITING).delete()
        return Job.objects.create(
            course_id=assignment.course_id if assignment else about.pk,
            assignment=assignment,
            work=name,
            title=storable(title),
            by=by,
            quick=quick,
            arguments=arguments,
            content=upload,
            seen_at=timezone.now(),
        )


def claim(quick: bool) -> int | None:
    """The id of the oldest waiting job, which is now the caller's to run."""
    waiting = Job.objects.filter(state=Job.WAITING, quick=quick)
    if (id := waiting.order_by("pk").values_list("pk", flat=True).first()) is None:
        return None
    with writing():
        return (
            id if waiting.filter(pk=id).update(state=Job.RUNNING, seen_at=timezone.now()) else None
        )


def run(id: int) -> None:
    """Do a claimed job in this process, and store what came of it."""
    told = 0.0

    def progress(done: int, total: int) -> None:
        nonlocal told
        if time.monotonic() - told > 0.5:
            told = time.monotonic()
            update(id, done=done, total=total)

    try:
        job = Job.objects.select_related("course", "assignment").get(pk=id)
        outcome: Outcome = import_string(job.work)(job, progress)
    except InputError as error:
        fail(id, str(error))
    except MemoryError:
        fail(id, "It needed more memory than a job may have. Simplify the problem.")
    except Exception:
        log.exception("A background job failed.")
        fail(id, "Something went wrong. The fault is in the site's log.")
    else:
        name, content = outcome.file or ("", b"")
        update(
            id,
            state=Job.DONE,
            message=storable(outcome.message),
            notes=list(map(storable, outcome.notes)),
            facts=outcome.facts,
            file_name=storable(name),
            content=content,
            arguments={},
        )


def update(id: int, **values: Any) -> bool:
    """Note that the job is still running, with these changes. False if it has ended."""
    with writing():
        running = Job.objects.filter(pk=id, state=Job.RUNNING)
        return bool(running.update(seen_at=timezone.now(), **values))


def fail(id: int, message: str) -> None:
    update(id, state=Job.FAILED, message=storable(message), content=b"")


def tidy() -> None:
    """Fail the jobs whose runner is gone, and delete old ones with their files."""
    now = timezone.now()
    lost = Job.objects.filter(state=Job.RUNNING, seen_at__lt=now - _SILENT)
    expired = Q(seen_at__lt=now - _KEPT) | Q(quick=True, seen_at__lt=now - _KEPT_QUICK)
    old = Job.objects.filter(expired, state__in=(Job.DONE, Job.FAILED))
    if lost.exists() or old.exists():
        with writing():
            old.only("pk").delete()
            lost.update(state=Job.FAILED, message=INTERRUPTED, content=b"", seen_at=now)
