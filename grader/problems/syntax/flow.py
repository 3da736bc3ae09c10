"""Prose and formulas inside YAML's `{ }` and `[ ]`, where punctuation would end the text.

Only text that PyYAML would refuse, or would leave with a key that has no value, is read in
another way here. So no file changes its meaning.
"""

from __future__ import annotations

import re

import yaml

PROSE_KEYS = frozenset({"ask", "hint", "text", "solution", "alt", "caption", "label", "words"})
_CLOSERS = {"{": "}", "[": "]", "(": ")"}
_KEY_BEFORE = re.compile(r"(\w+):\s+$")
_NEXT_ENTRY = re.compile(
    r""",\s*(?:[}#]|(?:[^\s,{}]+|'[^']*'|"[^"]*") ?:[\s{\['"]"""
    # A key whose colon was forgotten must not vanish into the text.
    r"|(?:right|unit|points|tolerance|figures|credit|value|formula)\b:?(?: ?[^\s,}?]+)? ?[,}])"
)
_LONGEST = 4000


def _punctuation(text: str, start: int, key: str | None) -> set[int]:
    """The places of the marks that belong to the text. `key` is None outside a mapping's value."""
    marks: set[int] = set()
    pending: list[int] = []  # marks inside brackets, which count once those are closed
    closers: list[str] = []
    for at in range(start, min(len(text), start + _LONGEST)):
        char = text[at]
        if char == "," and _NEXT_ENTRY.match(text, at):
            break
        if char == "?" or (key in PROSE_KEYS and char in ",[]()"):
            marks.add(at)
        elif char in "{[" or (char == "(" and key):
            closers.append(_CLOSERS[char])
            pending.append(at)
        elif closers and char == closers[-1]:
            closers.pop()
            pending.append(at)
            if not closers:
                marks.update(pending)
        elif char == "," and closers:
            pending.append(at)
        elif char in ",]}":
            break
    return marks


class Loader(yaml.BaseLoader):
    """Reads `{ask: If so, how far is $r_{0}$?, value: max(a, b)}` as it is meant."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._in_mapping: list[bool] = []
        self._ordinary: set[int] = set()
        super().__init__(text)

    def fetch_flow_collection_start(self, token: type[yaml.Token]) -> None:
        self._in_mapping[self.flow_level :] = [token is yaml.FlowMappingStartToken]
        super().fetch_flow_collection_start(token)

    def scan_plain(self) -> yaml.ScalarToken:
        if self.flow_level > 0:
            key = _KEY_BEFORE.search(self._text, max(0, self.index - 80), self.index)
            is_value = key and self._in_mapping[self.flow_level - 1]
            self._ordinary = _punctuation(
                self._text, self.index, key[1] if key and is_value else None
            )
        token: yaml.ScalarToken = super().scan_plain()
        self._ordinary = set()
        return token

    def peek(self, index: int = 0) -> str:
        # The scanner decides by what it peeks at, and copies the text itself from the buffer.
        return "x" if self.index + index in self._ordinary else self.buffer[self.pointer + index]
