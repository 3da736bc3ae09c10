"""`orbitset compare`: the checker alone, as JSON Lines, for other autograders."""

from __future__ import annotations

import codecs
import io
import json
import re
import sys
from collections.abc import Iterator
from typing import Any

import click

from grader.answers import ExpressionError, check_answer

MAX_LINE = 1_000_000
"""Characters. A longer line is skipped without being held in memory."""
_NOT_TEXT = re.compile("[\0\udc80-\udcff]")


class _Number(str):
    """A JSON number as it was written, so that 1.50 keeps its zero and 1e999 its value."""


@click.command()
def command() -> None:
    """Judge answers for another autograder, as JSON Lines.

    Each line of standard input is an object with `kind` (expression, quantity, equation,
    vector, condition or derivation), `expected` and `response`, and optionally `id`, `variables`,
    `rtol`, `exact`, `relations`, `arbitrary` and `small`. Each gets one line back at once, with
    `id`, `status`, `message` and `read_as`, and for a derivation `credit` and `review`.

    \b
    Example:
      echo '{"kind": "quantity", "expected": "7672 m/s", "response": "7.67 km/s"}' | orbitset compare
    """  # noqa: E501
    for line in _lines(sys.stdin.buffer):
        sys.stdout.write(_reply(line) + "\n")
        sys.stdout.flush()


def _lines(stream: Any) -> Iterator[str]:
    buffered = stream if isinstance(stream, io.BufferedReader) else io.BufferedReader(stream)
    # Windows PowerShell writes files as UTF-16.
    wide = buffered.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    encoding, errors = ("utf-16", "replace") if wide else ("utf-8", "surrogateescape")
    text = io.TextIOWrapper(buffered, encoding, errors)
    while line := text.readline(MAX_LINE + 1):
        rest = line
        while len(rest) > MAX_LINE and not rest.endswith("\n"):
            rest = text.readline(MAX_LINE + 1)
        yield line


def _reply(line: str) -> str:
    echo, status, read_as = "null", "error", ""
    more: dict[str, object] = {}
    try:
        request = _request(line)
        echo = _json(request.get("id"))
        verdict = check_answer(
            _text(request, "expected"),
            _text(request, "response"),
            kind=_text(request, "kind"),
            variables=_variables(request),
            rtol="0.01" if request.get("rtol") is None else _text(request, "rtol"),
            exact=_flag(request, "exact"),
            relations=_texts(request, "relations"),
            arbitrary=_texts(request, "arbitrary"),
            small=_texts(request, "small"),
        )
        status, message, read_as = verdict.status.value, verdict.message, verdict.read_as
        if request["kind"] == "derivation":
            more = {"credit": float(verdict.credit), "review": verdict.review}
    except ExpressionError as error:
        message = str(error)
    except RecursionError:
        message = "The line is nested too deeply."
    except Exception as error:  # a bug on one line must not stop the lines after it
        message = f"The checker failed on this line ({type(error).__name__}). Please report it."
    fields = json.dumps({"status": status, "message": message, "read_as": read_as, **more})
    return f'{{"id": {echo}, {fields[1:]}'


def _request(line: str) -> dict[str, Any]:
    if len(line) > MAX_LINE:
        raise ExpressionError(f"The line is longer than {MAX_LINE} characters.")
    if _NOT_TEXT.search(line):
        raise ExpressionError("The line is not UTF-8 text. Send it as UTF-8.")
    try:
        request = _DECODER.decode(line.removeprefix("\ufeff"))
    except json.JSONDecodeError as error:
        raise ExpressionError(f"The line is not JSON: {error.msg}, column {error.colno}.") from None
    if not isinstance(request, dict):
        raise ExpressionError("Each line must be one JSON object.")
    return request


_DECODER = json.JSONDecoder(
    parse_float=_Number, parse_int=_Number, parse_constant=str, strict=False
)


def _json(value: object) -> str:
    """A decoded value as JSON again, with its numbers just as they came."""
    if isinstance(value, _Number):
        return str(value)
    if isinstance(value, list):
        return f"[{', '.join(map(_json, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_json(key)}: {_json(item)}" for key, item in value.items()) + "}"
    return json.dumps(value)


def _text(request: dict[str, Any], field: str) -> str:
    value = request.get(field)
    is_array = isinstance(value, list) and all(isinstance(item, str) for item in value)
    if value and is_array and request.get("kind") == "vector":
        return f"({', '.join(value)})"
    if value and is_array and request.get("kind") == "derivation":
        return "\n".join(value)
    if not isinstance(value, str):
        cause = "is missing" if value is None else "must be text or a number"
        raise ExpressionError(f"The field '{field}' {cause}.")
    return str(value)


def _texts(request: dict[str, Any], field: str) -> list[str]:
    value = request.get(field) or []
    texts = value if isinstance(value, list) else [value]
    if not all(isinstance(text, str) for text in texts):
        raise ExpressionError(f"The field '{field}' must be a list of texts.")
    return texts


def _flag(request: dict[str, Any], field: str) -> bool:
    value = request.get(field)
    if value is not None and not isinstance(value, bool):
        raise ExpressionError(f"The field '{field}' must be true or false.")
    return bool(value)


def _variables(request: dict[str, Any]) -> dict[str, object] | None:
    variables = request.get("variables")
    if isinstance(variables, list) and all(isinstance(name, str) for name in variables):
        return dict.fromkeys(variables)
    if variables is not None and not isinstance(variables, dict):
        raise ExpressionError("""The field 'variables' must be an object, like {"x": "real"}.""")
    return variables
