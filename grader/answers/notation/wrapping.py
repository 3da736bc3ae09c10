"""What comes along with a pasted answer and is no part of it."""

from __future__ import annotations

import re

# A spreadsheet marks a cell as text with a leading apostrophe.
_LEAD = re.compile(r"'?\s*(?:[a-h]\) +)?(?:(?:[∴⇒⟹→]|[-=]=?>|\\(?:therefore|implies)\b)\s*)?")
_PAIRS = (('"', '"'), ("“", "”"), ("**", "**"), ("`", "`"))


def unwrapped(response: str) -> str:
    """The answer without a text guard, a part's letter, an arrow, quotes or bold marks."""
    text = response.strip()
    if text[:1].isalnum() and text[1:2] != ")":
        return text
    text = _LEAD.sub("", text, count=1)
    for opener, closer in _PAIRS:
        if text.startswith(opener) and text.endswith(closer):
            text = text[len(opener) : -len(closer)]
    return text
