"""The one error that users see: a place, a cause and a fix."""

from __future__ import annotations

import difflib
from collections.abc import Iterable


class InputError(Exception):
    """A file or an argument that cannot be used. Commands print it and exit 1."""

    def __init__(self, place: str, cause: str, fix: str = "") -> None:
        super().__init__(place, cause, fix)
        self.place = place
        self.cause = cause
        self.fix = fix

    def __str__(self) -> str:
        head = f"{self.place}: {self.cause}" if self.place else self.cause
        return f"{head}\n  Fix: {self.fix}" if self.fix else head


class InvalidValue(ValueError):
    """A value that cannot be used, from code that does not know where it was written."""

    def __init__(self, cause: str, fix: str = "") -> None:
        super().__init__(cause, fix)
        self.cause = cause
        self.fix = fix

    def __str__(self) -> str:
        return f"{self.cause} {self.fix}".rstrip()


def closest(word: str, known: Iterable[str]) -> str | None:
    """The known word of which `word` is most likely a misspelling."""
    folded = {name.casefold(): name for name in known}
    matches = difflib.get_close_matches(word.casefold(), folded, n=1)
    return folded[matches[0]] if matches else None


def suggest(word: str, known: Iterable[str]) -> str:
    """A fix for an unknown word: the word that was probably meant, or else a list of all."""
    names = list(known)
    if match := closest(word, names):
        return f"Did you mean '{match}'?"
    return f"Use one of: {', '.join(names)}." if names else "Remove it."
