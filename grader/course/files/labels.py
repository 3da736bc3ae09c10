"""The many ways in which people write a part's label: 1a, 1(a), Q1a, Problem 1 a."""

from __future__ import annotations

import re
from collections.abc import Collection

from grader.course.lms.registry import DIALECTS

PROBLEM = (
    r"(?:(?:answer|response)(?:[ _]to|[ _]for)?[ _]*)?"
    r"(?:problem|question|exercise|task|part|aufgabe|exercice|problema|prob|ex|q|p)?[\s._#-]*"
    r"(?P<number>\d{1,3})"
)
LETTER = r"[\s.,:_–-]*(?:part[\s_]*)?[(\[]?\s*(?P<letter>[a-z])(?![^\W_]|['’])\s*[)\]]?"
_PREFIX = "|".join(dialect.question_prefix for dialect in DIALECTS if dialect.question_prefix)
_HEADING = re.compile(
    rf"(?:{_PREFIX})?[(\[]?{PROBLEM}(?:{LETTER}|(?![^\W_]|[.,]\d))", re.IGNORECASE
)


def label_of(heading: str, labels: Collection[str]) -> str | None:
    """The label that a heading starts with. A bare number serves for a problem of one part."""
    heading = " ".join(heading.split())
    found = _HEADING.match(heading)
    if not found:
        return None
    number, letter = str(int(found["number"])), found["letter"]
    if letter and not _is_word(heading, found.start("letter")):
        label = number + letter.lower()
        return label if label in labels else None
    return only_part(number, labels)


def only_part(number: str, labels: Collection[str]) -> str | None:
    return f"{number}a" if f"{number}a" in labels and f"{number}b" not in labels else None


def _is_word(heading: str, at: int) -> bool:
    """Whether the letter is a word and not a part's label, like the A of "1. A comet orbits"."""
    stands_alone = heading[at - 1] == " " and not heading[:at].lower().endswith("part ")
    return stands_alone and bool(re.match(r"[AI] +[a-z\d]", heading[at:]))
