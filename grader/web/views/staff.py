"""A course's staff: who they are, and inviting, promoting and removing them."""

from __future__ import annotations

from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.http import require_http_methods

from grader.web.auth import accounts, roles
from grader.web.auth.access import Staff, for_course
from grader.web.auth.accounts import AccountError
from grader.web.confirmation import confirm
from grader.web.models import Appointment, Course, Role
from grader.web.pages import page, posted_id, redirect
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable

INVITED = "Send this link to your colleague. It works once, within a day."


@require_http_methods(["GET", "HEAD", "POST"])
@for_course
def overview(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    done = link = error = ""
    if request.method == "POST":
        staff.require_owner(course.pk)
        try:
            done, link = _change(request, staff, course)
        except AccountError as refused:
            error = str(refused)
        if not course.appointment_set.filter(instructor=staff.account, role=Role.OWNER).exists():
            return redirect(request, "assignments")
    return page(
        request,
        "courses/staff",
        400 if error else 200,
        places=course.appointment_set.select_related("instructor").order_by(
            "-role", "instructor__username"
        ),
        invitations=course.invitation_set.filter(expires_at__gt=timezone.now()).order_by(
            "expires_at"
        ),
        done=done,
        link=link,
        error=error,
    )


def remove_colleague(request: HttpRequest, course: Course, account: int) -> str:
    place = _place(course, account)
    roles.check_another_owner(place)
    name = place.instructor.username
    consequence = f"They will no longer see {course}. The marks that they gave are kept."
    if place.instructor.appointment_set.count() == 1:
        consequence += " It is their only course, so their account and API tokens are deleted."
    confirm(request, f"Remove {name} from the staff?", consequence, "Remove")
    roles.set_role(place, None)
    return f"{name} is no longer on the staff."


def _change(request: HttpRequest, staff: Staff, course: Course) -> tuple[str, str]:
    """Do what the form asks. Gives what to tell the owner, and any link to show once."""
    form = request.POST
    match form.get("action"), form.get("role"):
        case "invite", ("owner" | "assistant") as role:
            return INVITED, accounts.setup_link(staff.account, course, role)
        case "withdraw", _:
            with writing():
                course.invitation_set.filter(pk=storable(form.get("id", ""))).delete()
            return "The invitation no longer works.", ""
        case "role", ("owner" | "assistant") as role:
            place = _place(course, posted_id(request))
            name = place.instructor.username
            if role == "owner":
                consequence = "They will be able to change everything, and to remove you."
            else:
                roles.check_another_owner(place)
                consequence = "They will no longer be able to change the course or its staff."
            confirm(request, f"Make {name} an {role}?", consequence, f"Make an {role}")
            roles.set_role(place, Role(role))
            return f"{name} is now an {role}.", ""
        case "remove", _:
            return remove_colleague(request, course, posted_id(request)), ""
    raise AccountError("The form could not be read.")


def _place(course: Course, account: int) -> Appointment:
    if place := course.appointment_set.filter(instructor=account).first():
        return place
    raise AccountError("That person is not on this course's staff.")
