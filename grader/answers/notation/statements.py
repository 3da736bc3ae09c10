"""An answer cut into its statements, as in `v = 3 m/s or v = 5 m/s`, and each at its equals signs.

No statement may be dropped until the word that joins it to the next has been taken into account.
"""

from __future__ import annotations

import re
from typing import Literal, NamedTuple

from grader.answers.verdict import ExpressionError

MAX_STATEMENTS = 12
TWO_ANSWERS = "There are two different answers here. Give one."

Joint = Literal["or", "and", "so", "where"]

# Few answers need these patterns, so they are compiled on first use, not at start-up.
_OR = (
    r"or|alternatively|maybe|perhaps|possibly|otherwise|else|but|vs\.?|i\.e\.|that is|"
    r"oops|sorry|wait(?=,)|I mean"
)
_SO = r"so|thus|hence|therefore|then|giving|gives|which gives|implies|(?:Long)?[Rr]ightarrow"
_WHERE = r"where|when|with|for|if|at|given|assuming|using|since|because"
_JOINT = (
    rf"[,;.]? (?:and )?\(?(?:(?P<or>(?i:{_OR}))|(?P<so>(?i:{_SO}))|(?P<where>(?i:{_WHERE}))),? "
    r"|[,;]? ?(?P<arrow>=+>|-+>|[⇒⟹→⟶∴]) ?|[,;]? (?:and|&) |; ?|[,.] |,(?=[^\W\d])"
)
_STARTS_LABELLED = r"[^=,;]{1,40}(?<![<>!/])=(?!>)"
_STARTS_NAMED = r"[^\W\d][^=,; ]{0,20} ?=(?!>)"
# A wide space or a new row, and then a label: v = a \quad u = b.
_LATEX_BREAK = r"\\(?:q?quad\b|\\)(?=[ &]*\\?[^\W\d][\w{}]{0,12}[ &]*=)"
_EQUALS = re.compile(r"(?<![<>!/=]):?=+")


class Statement(NamedTuple):
    joint: Joint
    """How it is joined to the statement before it."""
    members: list[str]
    """What stands between its equals signs."""

    @property
    def label(self) -> str:
        return self.members[0] if len(self.members) > 1 else ""

    @property
    def text(self) -> str:
        return " = ".join(self.members)


def _broken(gap: re.Match[str]) -> str:
    before = gap.string[: gap.start()]
    is_joined = re.search(r"(?:[,;=]|[a-z]{2} ?\}?)\s*$", before[-9:])
    return "; " if "=" in before and not is_joined else gap[0]


def with_lines_apart(response: str) -> str:
    """The typed text with `;` between lines that are separate, so that none runs into the next."""
    if "=" in response and ("quad" in response or "\\\\" in response):
        response = re.sub(_LATEX_BREAK, _broken, response)
    if "\n" not in response and "\r" not in response:
        return response
    text = ""
    for line in filter(None, map(str.strip, response.splitlines())):
        is_open = not text or _depth(text) > 0 or text.count(r"\begin") > text.count(r"\end")
        runs_on = re.search(r"(?:[-+*/^=≈×·,;:$]|\\\[|\\\\|\bor|\band)$", text[-5:])
        # A line with no value of its own, such as a unit, belongs to the one before.
        continues = re.match(r"[=≈+*/×·$]|- |\\(?:\]|approx|times)|or\b|[^=≈\d]*(?:\^.*)?$", line)
        text += f" {line}" if is_open or runs_on or continues else f"; {line}"
    return text.strip()


def _depth(text: str) -> int:
    return sum(map(text.count, "([{")) - sum(map(text.count, ")]}"))


def members(text: str) -> list[str]:
    """Plain text cut at its equals signs. That in a label such as `v(t = 2)` does not count."""
    pieces, start = [], 0
    for sign in _EQUALS.finditer(text):
        piece = text[start : sign.start()]
        if _depth(piece) <= 0 or _depth(text) > 0:
            pieces.append(piece.strip())
            start = sign.end()
    return [*pieces, text[start:].strip()]


def _joint(match: re.Match[str], before: str, after: str) -> Joint | None:
    """What a possible joint means, or None if it is part of a value or a label."""
    if match["or"]:
        return "or"
    if match["where"]:
        # In "speed at launch = 3 m/s" the word belongs to the label.
        has_value = "=" in before or not re.match(r"[^\W\d]+(?: \w+)*$", before)
        return "where" if has_value and re.match(_STARTS_NAMED, after) else None
    if match["so"] or match["arrow"]:
        return "so" if "=" in before or re.match(_STARTS_LABELLED, after) else None
    has_value = "=" in before or not before[:1].isalpha()
    is_next = re.match(_STARTS_LABELLED, after) or (";" in match[0] and "=" in before)
    # The components of "v = 3; 4; 0 m/s" are one value, so a unit must have ended the last one.
    ends = re.match(_STARTS_LABELLED, after) or not before[-1:].isdigit()
    return "and" if has_value and is_next and ends else None


def _apart(statement: Statement) -> list[Statement]:
    """`v = 3 m/s v = 5 m/s` as two statements: the label comes again, with no joint before it."""
    found = [Statement(statement.joint, [])]
    *leading, last = statement.members
    for index, member in enumerate(leading):
        head = member.removesuffix(f" {statement.label}").rstrip() if index else member
        found[-1].members.append(head if head[-1:] not in "+-*/^×·" else member)
        if found[-1].members[-1] != member:
            found.append(Statement("and", [statement.label]))
    found[-1].members.append(last)
    return found


def statements(text: str) -> list[Statement]:
    found: list[Statement] = []
    joint: Joint = "and"
    start = 0
    text = re.sub(r"^(?i:either|so|thus|hence|therefore),? ", "", text)
    for match in re.finditer(_JOINT, text):
        before = text[start : match.start()]
        if _depth(before) <= 0 and (meant := _joint(match, before, text[match.end() :])):
            found.append(Statement(joint, members(_closed(before))))
            joint, start = meant, match.end()
        if len(found) >= MAX_STATEMENTS:
            raise ExpressionError("There are too many steps here. Give only the final answer.")
    found.append(Statement(joint, members(_closed(text[start:]) if start else text)))
    return [one for statement in found for one in _apart(statement)]


def _closed(text: str) -> str:
    """The text without the bracket left over from `3 m (or 300 cm)`."""
    return text[:-1] if text.endswith(")") and _depth(text) < 0 else text
