"""Record what launches say about a course, and decide which assignments it may use.

An assignment belongs to the first course that links it. Otherwise any teacher in the LMS could
read another's solutions, or enrol their students and read their work.
"""

from __future__ import annotations

import hashlib
from dataclasses import asdict
from datetime import timedelta

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from grader.web.lti.addresses import origin
from grader.web.lti.models import Activity, Context, Member, Platform, Score, Seat
from grader.web.lti.passback import open_scores, requeue
from grader.web.lti.protocol.claims import Launch, Person, Place, Role
from grader.web.models import Assignment, Cohort
from grader.web.refusals import Refusal
from grader.web.store.database.transactions import writing

_ROSTER_AGE = timedelta(hours=1)


def note_context(platform: Platform, launch: Launch) -> Context:
    place = launch.context
    title = place.title or place.label or f"{platform.name} {place.id}".strip()
    names = {"deployment": launch.deployment, "lms_id": place.id}
    known = _contexts_of(platform, launch)
    if (context := known.first()) is None:
        with writing():
            Platform.objects.select_for_update().get(pk=platform.pk)
            context = known.first() or Context.objects.create(
                platform=platform, cohort=Cohort.objects.create(title=title), **names
            )
    url = launch.roster.context_memberships_url or context.roster_url
    tried = context.roster_tried_at
    stale = not context.roster_wanted and (not tried or timezone.now() - tried > _ROSTER_AGE)
    if (url and stale) or url != context.roster_url or title != context.cohort.title:
        context.roster_url, context.roster_wanted, context.cohort.title = url, bool(url), title
        with writing():
            context.save(update_fields=["roster_url", "roster_wanted"])
            context.cohort.save()
    return context


def _contexts_of(platform: Platform, launch: Launch) -> QuerySet[Context]:
    """What is known of the launch's course, the best record first."""
    known = Context.objects.select_related("cohort", "platform")
    known = known.filter(platform=platform, lms_id=launch.context.id)
    if not (launch.from_canvas and launch.context.id):
        # Elsewhere, two schools that share a registration may use the same course ids.
        return known.filter(deployment=launch.deployment)
    # Canvas changes the deployment when the tool is reinstalled, and its course ids are unique.
    in_use = Exists(Assignment.objects.filter(cohorts=OuterRef("cohort")))
    ranked = known.annotate(in_use=in_use, same=Q(deployment=launch.deployment))
    return ranked.order_by("-in_use", "-same", "pk")


def note_member(
    context: Context, person: Person, role: Role | None, *, launched: bool, may_switch: bool = True
) -> Member:
    """With `may_switch`, a known instructor who launches as a learner has only switched roles."""
    platform = context.platform
    # The client id is left out, so that students keep their work if the LMS registers again.
    facts = repr([platform.issuer, origin(platform.keys_url), person.subject])
    identity = f"lms-{hashlib.sha256(facts.encode()).hexdigest()[:20]}"
    told: dict[str, object] = {name: text for name, text in asdict(person).items() if text}
    staff = role is Role.INSTRUCTOR
    standing = {"learner": role is Role.LEARNER, "staff": staff, "launched": launched}
    first = {**told, "identity": identity, **standing}
    member = Member.objects.filter(context=context, subject=person.subject).first()
    if member is None:
        with writing():
            return Member.objects.get_or_create(first, context=context, subject=person.subject)[0]
    told["active"] = True
    # Moodle's roster lists a non-editing teacher as a learner, so a launch's role comes first.
    if launched:
        settled = member.staff and may_switch and not staff
    else:
        settled = member.launched and (member.staff or not staff)
    if not settled:
        told |= standing
    if any(getattr(member, name) != value for name, value in told.items()):
        with writing():
            Member.objects.filter(pk=member.pk).update(**told)
        member.refresh_from_db()
    return member


def note_activity(context: Context, link: Place, line_item: str) -> Activity:
    activities = Activity.objects.select_related("assignment")
    activity = activities.filter(context=context, lms_id=link.id).first()
    if activity and activity.missing:  # It has just been opened, so it is there again.
        with writing():
            activities.filter(pk=activity.pk).update(missing=False)
            requeue(Score.objects.filter(activity=activity), resend=True)
    if activity and link.title in ("", activity.title) and line_item in ("", activity.line_item):
        return activity
    with writing():
        activity, _ = activities.get_or_create(context=context, lms_id=link.id)
        moved = line_item not in ("", activity.line_item)
        activity.title = link.title or activity.title
        activity.line_item = line_item or activity.line_item
        activity.save(update_fields=["title", "line_item"])
    if moved:
        open_scores(Seat.objects.filter(member__context=context, assignment=activity.assignment))
        requeue(Score.objects.filter(activity=activity), resend=True)
    return activity


def usable_assignments(context: Context) -> QuerySet[Assignment]:
    allowed = Q(cohorts=context.cohort) | Q(cohorts=None)
    if context.platform.shares_assignments:
        allowed |= Q(cohorts__context__platform=context.platform)
    return Assignment.objects.filter(allowed, published=True).distinct()


def take_assignment(context: Context, id: str) -> Assignment:
    with writing():
        if not Assignment.objects.select_for_update().filter(pk=id).first():
            message = f"This site has no assignment “{id[:60]}”. Choose its content again."
            raise Refusal(404, "No such assignment", message)
        if (assignment := usable_assignments(context).filter(pk=id).first()) is None:
            message = "Whoever runs this site can share it with this course, on the LMS page."
            raise Refusal(403, "This assignment belongs to another course", message)
        context.cohort.assignments.add(assignment)
    return assignment


def attach(activity: Activity, id: str) -> Assignment:
    """Make the activity lead to this assignment."""
    if activity.assignment and activity.assignment.pk == id:
        return activity.assignment
    context = activity.context
    with writing():
        assignment = take_assignment(context, id)
        # If a whole class launches at once, only the first request finds a row to update.
        others = Activity.objects.filter(pk=activity.pk).exclude(assignment=assignment)
        if others.update(assignment=assignment, released_at=None):
            Score.objects.filter(activity=activity).delete()
        Context.objects.filter(pk=context.pk).update(roster_wanted=bool(context.roster_url))
    open_scores(Seat.objects.filter(member__context=context, assignment=assignment))
    return assignment


def share_assignments(context: Context, ids: list[str]) -> None:
    """Give a course exactly these. Students' work stays on the site whatever is taken away."""
    cohort = context.cohort
    with writing():
        cohort.assignments.set(Assignment.objects.filter(pk__in=ids))
        cohort.enrolments.remove(*cohort.enrolments.exclude(assignment__in=ids))
        Seat.objects.filter(member__context=context).exclude(assignment__in=ids).delete()
        context.activity_set.exclude(assignment__in=ids).update(assignment=None)


def remove_platform(platform: Platform) -> None:
    with writing():
        Cohort.objects.filter(context__platform=platform).delete()
        platform.delete()
