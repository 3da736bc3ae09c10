"""The queue of scores that LMSs are owed.

A cell is one student's place in one column of an LMS's gradebook.

A change to a student's work marks their cells as due, in the transaction that makes it. No score
is queued: it is worked out when it is sent, so the newest always wins. A sender commits the
cell's next timestamp before it posts, on condition that the work has not changed since it looked.
So a later timestamp always bears a later score, and the LMS's own rule settles any race.
"""

from __future__ import annotations

import logging
from datetime import datetime, timedelta
from datetime import timezone as zones
from typing import Any

from django.db import connection
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from grader.web.lti.models import Activity, Score, Seat
from grader.web.lti.protocol.calls import (
    TIMEOUT_SECONDS,
    CallError,
    Gone,
    TemporaryError,
    Unavailable,
)
from grader.web.lti.protocol.services import SCORE_SCOPE, Grade, access_token, post_score
from grader.web.models import Enrolment
from grader.web.pages import moment
from grader.web.store.database.transactions import writing
from grader.web.store.standing import Standing, standing_of

log = logging.getLogger(__name__)
State = Score.State

_BATCH = 100
_LEASE = timedelta(seconds=TIMEOUT_SECONDS + 2)
_LONGEST_RETRY = timedelta(minutes=5)
# A refusal often ends when someone publishes the assignment or mends an enrolment.
_LONGEST_AFTER_REFUSAL = timedelta(hours=6)
_MOST_REFUSALS = 40  # about a week


def note_change(enrolment: Enrolment, **_: object) -> None:
    """Mark the student's cells as due, except that one awaiting a retry keeps its time."""
    # Raw SQL, since this runs with every submission.
    with connection.cursor() as cursor:
        cursor.execute(
            "UPDATE lti_score SET revision = revision + 1, "
            "due_at = CASE state WHEN 'retrying' THEN due_at ELSE %s END, "
            "state = CASE state WHEN 'retrying' THEN state ELSE 'pending' END "
            "WHERE seat_id IN (SELECT id FROM lti_seat WHERE enrolment_id = %s)",
            [connection.ops.adapt_datetimefield_value(timezone.now()), enrolment.pk],
        )


def open_scores(seats: QuerySet[Seat]) -> None:
    """See that each seat has a cell in every column of its course for its assignment."""
    same = Q(member__context__activity__assignment=F("assignment"))
    graded = seats.filter(same, member__context__activity__line_item__gt="")
    wanted = set(graded.values_list("pk", "member__context__activity", "enrolment"))
    present = set(Score.objects.filter(seat__in=seats).values_list("seat", "activity"))
    for seat, activity, enrolment in wanted:
        if (seat, activity) not in present:
            with writing():
                # Wait for a submission under way, which has not seen this cell.
                Enrolment.objects.select_for_update().get(pk=enrolment)
                due = {"due_at": timezone.now()}
                Score.objects.get_or_create(due, seat_id=seat, activity_id=activity)


def requeue(scores: QuerySet[Score], *, resend: bool = False) -> None:
    """Look at these now. With `resend`, post them even if the LMS should have them."""
    fresh = {"state": State.PENDING, "due_at": timezone.now(), "failures": 0, "reason": ""}
    with writing():
        scores.update(revision=F("revision") + 1, **fresh, **({"accepted": ""} if resend else {}))


def release(activities: QuerySet[Activity]) -> None:
    """Let the withheld scores of the work done so far go to the gradebook."""
    with writing():
        activities.update(released_at=timezone.now())
        waiting = Score.objects.filter(activity__in=activities).exclude(state=State.EMPTY)
        requeue(waiting.exclude(state=State.SENT))


def send_due() -> None:
    """Send a batch of the scores that are due. Several processes may do this at once."""
    down: dict[int, Unavailable] = {}
    cells = Score.objects.select_related("activity__context__platform", "seat__member")
    for key in list(_due(cells).order_by("due_at").values_list("pk", flat=True)[:_BATCH]):
        if (cell := _due(cells).filter(pk=key).first()) is None:
            continue
        try:
            _send(cell, down)
        except CallError as error:
            _failed(cell, error)
        except Exception:  # One cell's fault must not hold up the rest for ever.
            log.exception("A score could not be sent.")
            _failed(cell, TemporaryError("This site failed; its log has the cause."))


def _due(cells: QuerySet[Score]) -> QuerySet[Score]:
    now = timezone.now()
    return cells.filter(Q(leased_until=None) | Q(leased_until__lte=now), due_at__lte=now)


def _send(cell: Score, down: dict[int, Unavailable]) -> None:
    # The work is read after the cell, so any change that is missed here has raised the cell's
    # revision, and `_claim` fails.
    enrolment = Enrolment.objects.select_related("assignment").get(seat=cell.seat_id)
    standing, platform = standing_of(enrolment), cell.activity.context.platform
    grade = Grade(
        cell.seat.member.subject, standing.score, standing.out_of, standing.last_submitted
    )
    value = f"{grade.score} of {grade.maximum}"
    if not standing.started and not cell.stamp:
        _settle(cell, State.EMPTY)
    elif _withheld(standing, cell.activity):
        _hold(cell, standing)
    elif standing.result.waiting:
        # Nothing is sent: Moodle erases the grade that it has when told that marking is pending.
        _settle(cell, State.HELD, f"To be marked by a person: {standing.result.waiting_labels}.")
    elif value == cell.accepted:
        _settle(cell, State.SENT)
    elif platform.pk in down:  # This LMS has just failed; do not wait for it again in this batch.
        raise down[platform.pk]
    else:
        try:
            access_token(platform, SCORE_SCOPE)
            if _claim(cell):
                at = datetime.fromtimestamp(cell.stamp, zones.utc)
                post_score(platform, cell.activity.line_item, grade, at)
                _settle(cell, State.SENT, accepted=value, accepted_at=timezone.now())
                _note_missing(cell.activity, False)
        except Gone:
            _note_missing(cell.activity, True)
            raise
        except Unavailable as error:
            down[platform.pk] = error
            raise


def _note_missing(activity: Activity, missing: bool) -> None:
    # Its scores are still retried, since an activity can come back from a recycle bin.
    if activity.missing != missing:
        with writing():
            Activity.objects.filter(pk=activity.pk).update(missing=missing)


def _withheld(standing: Standing, activity: Activity) -> bool:
    """Whether to hold the score back: a changing total would show which answers are right."""
    if standing.rules.shows_feedback(timezone.now()):
        return False
    released, last = activity.released_at, standing.last_submitted
    return released is None or (last is not None and last > released)


def _hold(cell: Score, standing: Standing) -> None:
    rules = standing.rules
    if rules.feedback == "after_due" and rules.over_after:
        reason = f"Feedback is withheld until {moment(rules.over_after, rules.timezone)}."
        _settle(cell, State.HELD, reason, rules.over_after + timedelta(seconds=1))
    else:
        _settle(cell, State.HELD, "Feedback is withheld, so this waits until you release it.")


def _claim(cell: Score) -> bool:
    now = timezone.now()
    stamp = max(int(now.timestamp()) + 1, cell.stamp + 1)
    unchanged = _due(Score.objects.filter(pk=cell.pk, revision=cell.revision, stamp=cell.stamp))
    with writing():
        # From here until the LMS answers, nobody knows which score it holds.
        if not unchanged.update(stamp=stamp, leased_until=now + _LEASE, accepted=""):
            return False
    cell.stamp = stamp
    return True


def _failed(cell: Score, error: CallError) -> None:
    temporary = isinstance(error, TemporaryError)
    growth, now = 2 ** min(cell.failures, 20), timezone.now()
    if temporary:
        state, due = State.RETRYING, now + min(growth * timedelta(seconds=2), _LONGEST_RETRY)
    else:
        state, due = State.REFUSED, now + min(growth * timedelta(minutes=1), _LONGEST_AFTER_REFUSAL)
    if not cell.failures:
        log.warning("A score for %s was not delivered. %s", cell.activity.title, error)
    again = temporary or cell.failures < _MOST_REFUSALS
    _settle(cell, state, str(error), due if again else None, failures=cell.failures + 1)


def _settle(
    cell: Score, state: State, reason: str = "", due_at: datetime | None = None, **more: Any
) -> None:
    """Record the outcome. If the work has changed meanwhile, the cell stays due."""
    ours = Score.objects.filter(pk=cell.pk, stamp=cell.stamp)
    outcome = {"state": state, "reason": reason, "due_at": due_at, "failures": 0, **more}
    with writing():
        ours.filter(revision=cell.revision).update(**outcome)
        ours.update(leased_until=None)
