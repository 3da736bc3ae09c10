"""Fill in the site's templates, and make links and forms that work with a cookie or a token."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING
from urllib.parse import urlencode
from zoneinfo import ZoneInfo

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.middleware.csrf import get_token
from django.urls import reverse
from django.utils.http import content_disposition_header
from jinja2 import Environment
from markupsafe import Markup

from grader.course.assignment.rules import duration_text
from grader.course.grading.results import format_points
from grader.render import environment
from grader.web.assets import assets_version
from grader.web.signed_tokens import PARAMETER, SignedToken
from grader.wording import counted

if TYPE_CHECKING:  # Models cannot be imported until Django is set up.
    from grader.web.models import Course


@dataclass
class Visit:
    """What a view has learnt about a request that its page and headers need."""

    signed_token: SignedToken | None = None
    frames: tuple[str, ...] = ()  # origins that may frame the response; "*" for any
    form_targets: tuple[str, ...] = ()  # other origins that its forms may post to
    staff: str = ""  # the instructor's name, on their pages
    course: Course | None = None  # the one that the page is about, for staff with an account
    is_owner: bool = False  # of that course
    runs_site: bool = False  # see Staff.runs_site

    @cached_property
    def token(self) -> str:
        """The request's signed token with a new expiry time, or empty if it has none."""
        return self.signed_token.sign() if self.signed_token else ""


def visit(request: HttpRequest) -> Visit:
    state: Visit = vars(request).setdefault("_visit", Visit())
    return state


def url(request: HttpRequest, route: str, *args: object, **query: object) -> str:
    """A page's address, with the request's signed token if it came with one."""
    wanted = {k: v for k, v in {**query, PARAMETER: visit(request).token}.items() if v}
    path = reverse(route, args=args)
    return f"{path}?{urlencode(wanted)}" if wanted else path


def redirect(request: HttpRequest, route: str, *args: object, **query: object) -> HttpResponse:
    return HttpResponseRedirect(url(request, route, *args, **query), status=303)


def posted_id(request: HttpRequest) -> int:
    """The form's `id` field. If that is no id, 0, which matches no row."""
    text = request.POST.get("id", "")
    return int(text) if text.isdecimal() and len(text) < 18 else 0


def fragment(template: str, /, **values: object) -> str:
    """templates/web/<template>.html, filled in."""
    return _templates().get_template(f"web/{template}.html").render(values)


def page(
    request: HttpRequest, template: str, /, status: int = 200, **values: object
) -> HttpResponse:
    """Like `fragment`, with what a whole page needs for its assets, links and forms."""

    def credentials() -> Markup:
        token = visit(request).token
        name, value = (PARAMETER, token) if token else ("csrfmiddlewaretoken", get_token(request))
        return Markup('<input type="hidden" name="{}" value="{}">').format(name, value)

    frame = {
        "served": True,
        "assets": reverse("asset", args=[assets_version(), "-"]).removesuffix("-"),
        "visit": visit(request),
        "url": lambda route, *args, **query: url(request, route, *args, **query),
        "credentials": credentials,
    }
    return HttpResponse(fragment(template, **frame, **values), status=status)


def download(data: bytes, name: str, media_type: str) -> HttpResponse:
    name = "".join(c if c.isprintable() and c not in "/\\" else "_" for c in name)
    disposition = content_disposition_header(True, name) or "attachment"
    return HttpResponse(data, media_type, headers={"Content-Disposition": disposition})


def points(value: Fraction | float) -> str:
    return format_points(Fraction(value))


def moment(at: datetime, zone: str, seconds: bool = False) -> str:
    local = at.astimezone(ZoneInfo(zone))
    return f"{local:%a} {local.day} {local:%b %Y, %H:%M{':%S' if seconds else ''} %Z}"


def plural(count: int | Fraction, noun: str) -> str:
    return counted(count, noun, points(count))


@lru_cache(maxsize=1)
def _templates() -> Environment:
    templates = environment().overlay(auto_reload=False)
    templates.filters = templates.filters | {"points": points, "moment": moment, "plural": plural}
    templates.filters["duration"] = duration_text
    return templates
