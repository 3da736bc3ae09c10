"""Ask before an action that is hard to undo."""

from __future__ import annotations

from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse

from grader.web.pages import page, visit
from grader.web.refusals import Refusal
from grader.web.signed_tokens import PARAMETER

_OWN_FIELDS = ("csrfmiddlewaretoken", PARAMETER, "confirmed")


class _Question(Refusal):
    def __init__(self, question: str, consequence: str, verb: str, back: str, word: str) -> None:
        super().__init__(200, question, consequence)
        self.verb, self.back, self.word = verb, back, word

    def response(self, request: HttpRequest) -> HttpResponse:
        fields = [
            (name, value)
            for name, values in request.POST.lists()
            if name not in _OWN_FIELDS
            for value in values
        ]
        mistyped = "confirmed" in request.POST
        status = 400 if mistyped else 200
        return page(request, "confirm", status, asked=self, fields=fields, mistyped=mistyped)


def confirm(
    request: HttpRequest, question: str, consequence: str, verb: str, back: str = "", word: str = ""
) -> None:
    """Return if the person has agreed. Otherwise end the request with a page that asks them.

    That page sends the same form again, without any files. `verb` is on its button, and `back` is
    where Cancel leads if not to the same address. They must type the `word`, if there is one.
    """
    answer = request.POST.get("confirmed")
    if answer is not None and (not word or answer.casefold().split() == word.casefold().split()):
        return
    token = visit(request).token
    back = back or (f"?{urlencode({PARAMETER: token})}" if token else request.path)
    raise _Question(question, consequence, verb, back, word)
