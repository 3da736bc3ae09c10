"""The site's log, on standard error, with every token blanked."""

from __future__ import annotations

import logging
import re

_SECRETS = re.compile(
    r"""(?P<before> /s/ | /setup/ | Bearer\s | (?<=[\w/])\?(?=\w+=) ) [^\s'"<]+
      | \b[a-z2-7]{24}\b                  # a personal link's token, wherever it was typed
      | \borbitset_[\w-]{40,}             # an API token
      | [\w-]{16,}(?:[:.][\w-]+)?[:.][\w-]{40,}   # a signed token, a cookie or a JWT
    """,
    re.VERBOSE | re.IGNORECASE,
)


class _Redacting(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return _SECRETS.sub(
            lambda match: f"{match['before'] or ''}[hidden]", super().format(record)
        )


def start_logging(*, requests: bool) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_Redacting("%(asctime)s %(message)s", "%Y-%m-%d %H:%M:%S"))
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("grader").setLevel(logging.DEBUG if requests else logging.INFO)
    # These would write a line, with its path, for each request of a flood.
    for name in ("django.request", "django.security.csrf", "waitress.queue"):
        logging.getLogger(name).setLevel(logging.ERROR)
