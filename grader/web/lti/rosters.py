"""Read a course's roster, so that scores reach the LMS for students who never launch."""

from __future__ import annotations

from django.utils import timezone

from grader.web.lti.contexts import note_member
from grader.web.lti.models import Context, Member
from grader.web.lti.protocol.calls import CallError
from grader.web.lti.protocol.services import read_members
from grader.web.lti.seats import leave_class, match, seat_from_roster
from grader.web.store.database.transactions import writing


def read_due() -> None:
    """Read the rosters that launches have asked for."""
    wanted = Context.objects.filter(roster_wanted=True)
    for context in wanted.select_related("platform"):
        with writing():
            ours = wanted.filter(pk=context.pk).update(roster_wanted=False)
        if ours:
            read_roster(context)


def read_roster(context: Context) -> None:
    """A failure is stored in `roster_fault`, for the instructor to see."""
    row = Context.objects.filter(pk=context.pk)
    with writing():
        row.update(roster_tried_at=timezone.now(), roster_fault="The reading has not finished.")
    fault = ""
    try:
        _update_members(context)
    except CallError as error:
        fault = str(error)
    with writing():
        row.update(roster_fault=fault)


def _update_members(context: Context) -> None:
    known = set(context.member_set.values_list("pk", flat=True))
    members = [
        note_member(context, listed.person, listed.role, launched=False)
        for listed in read_members(context.platform, context.roster_url)
        if listed.status.lower() == "active"
    ]
    with writing():
        for gone in known - {member.pk for member in members}:
            Member.objects.filter(pk=gone).update(active=False)
    for member in members:
        if member.staff:
            leave_class(member)
    for assignment in context.cohort.assignments.filter(archived=False):
        waiting = context.member_set.filter(learner=True, active=True)
        unseated = waiting.exclude(seat__assignment=assignment)
        # Where two people claim one sheet, it goes to the one whose id and email both fit.
        fitting = {member: match(member, assignment).identifiers for member in unseated}
        for member in sorted(fitting, key=fitting.__getitem__, reverse=True):
            seat_from_roster(member, assignment)
