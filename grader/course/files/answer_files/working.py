"""Where an answer of several lines ends in an answer file.

Working is full of lines that look like labels: `2a = r_p + r_a`, `2. v = 2 pi r/T`, `a) ...`. So
only a plain label such as `2a:` always ends it. Any other must name a part that the file has not
yet reached, and be written in the same style as the label that began the answer.
"""

from __future__ import annotations

import re
import textwrap
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, field

from grader.course.files.labels import LETTER, PROBLEM

_PLAIN = re.compile(rf"{PROBLEM}{LETTER}\s*[:：]", re.I)
_FULL = re.compile(rf"\(?{PROBLEM}{LETTER}(?:\s*=|(?<=[)\]])|[.\t ]|$)", re.I)
_NUMBER = re.compile(rf"{PROBLEM}(?:\s*[:：)]|\.(?=\s|$)|$)", re.I)
_LETTER = re.compile(r"(?:part )?\(?(?P<letter>[a-z])(?:\)|[:：]|\.\s)", re.I)
_HEADING = re.compile(r"(?:problem|question|exercise|task|aufgabe|exercice|problema|q)\W*\d", re.I)


def _possible_label(line: str, problem: str) -> tuple[str, str]:
    """The part that the line might start, and the label's style, such as "0(x)" for "2(b)"."""
    found = _FULL.match(line) or _NUMBER.match(line) or _LETTER.match(line)
    if not found:
        return "", ""
    named = found.groupdict()
    label = f"{int(named.get('number') or problem)}{named.get('letter', 'a').lower()}"
    style = re.sub(r"\d+", "0", re.sub(r"[^\W\d]+", "x", found[0])).strip()
    # In "2a + b" and "2(a) * b" the sign continues a formula.
    return label, "" if re.match(r"\s*[=*/^+]", line[found.end() :]) else style


@dataclass
class Working:
    """The lines of one answer so far. `opening` is the line that holds its label."""

    label: str
    opening: str
    indent: int
    first: str
    rest: list[str] = field(default_factory=list)

    def possible_label(self, line: str) -> str:
        return _possible_label(line, self.label[:-1])[0]

    def is_ended_by(self, line: str, indent: int, unreached: Collection[str]) -> bool:
        if _PLAIN.match(line):
            return True
        label, style = _possible_label(line, self.label[:-1])
        if label not in unreached or not style or indent > self.indent:
            return False
        if _HEADING.match(line) or style in ("0x)", "0(x)", "0 (x)", "0x."):
            return True
        return style == _possible_label(self.opening, self.label[:-1])[1]

    @property
    def text(self) -> str:
        rest = textwrap.dedent("\n".join(line.rstrip() for line in self.rest))
        text = unicodedata.normalize("NFC", f"{self.first.strip()}\n{rest}").replace("\xa0", " ")
        return re.sub(r"\n{3,}", "\n\n", text).strip()
