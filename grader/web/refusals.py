"""Turning a request down: a page for people, JSON for programs."""

from __future__ import annotations

from collections.abc import Mapping

from django.http import HttpRequest, HttpResponse, JsonResponse

from grader.web.pages import page


class Refusal(Exception):
    """An error response. A view, or anything that it calls, may raise one."""

    def __init__(
        self, status: int, title: str, message: str, headers: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(message)
        self.status = status
        self.title = title
        self.message = message
        self.headers = headers or {}

    def response(self, request: HttpRequest) -> HttpResponse:
        response: HttpResponse
        if wants_json(request):
            response = JsonResponse({"detail": self.message}, status=self.status)
        else:
            response = page(request, "refusal", self.status, title=self.title, message=self.message)
        for name, value in self.headers.items():
            response[name] = value
        return response


def wants_json(request: HttpRequest) -> bool:
    accept = request.META.get("HTTP_ACCEPT")
    return request.path_info.startswith("/api/v1/") or accept == "application/json"


def not_found() -> Refusal:
    return Refusal(404, "Not found", "There is nothing at this address.")


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = "Go back, reload the page and try again. This site needs its own cookies."
    return Refusal(403, "The form was not accepted", message).response(request)


def handle_400(request: HttpRequest, exception: Exception) -> HttpResponse:
    return Refusal(400, "Bad request", "The request could not be read.").response(request)


def handle_404(request: HttpRequest, exception: Exception) -> HttpResponse:
    return not_found().response(request)


def handle_500(request: HttpRequest) -> HttpResponse:
    message = "The fault has been logged. Reload the page to see what was saved, and try again."
    return Refusal(500, "Something went wrong", message).response(request)
