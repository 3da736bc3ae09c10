"""The API's reference page, written from its OpenAPI document. It needs no script."""

from __future__ import annotations

from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe
from markupsafe import Markup

from grader.web.api.routes import api
from grader.web.auth.access import public
from grader.web.pages import page


@require_safe
@public
def reference(request: HttpRequest) -> HttpResponse:
    document = api.get_openapi_schema()
    return page(request, "api", document=document, kind=_kind, site=settings.PUBLIC_URL)


def _kind(schema: dict[str, Any]) -> Markup:
    """A JSON Schema in a few words, linked to the schemas that it names."""
    if name := schema.get("$ref", "").rpartition("/")[2]:
        return Markup('<a href="#{0}">{0}</a>').format(name)
    if "anyOf" in schema:
        return Markup(" or ").join(map(_kind, schema["anyOf"]))
    if "enum" in schema:
        return Markup(", ").join(Markup("<code>{}</code>").format(v) for v in schema["enum"])
    if "items" in schema:
        return Markup("list of {}").format(_kind(schema["items"]))
    return Markup.escape(schema.get("format") or schema.get("type", "any"))
