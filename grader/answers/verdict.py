"""What the checker says of an answer: how it reads, and whether it is right."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum
from fractions import Fraction
from typing import Any

MAX_LENGTH = 2000
"""The most characters that an answer may have."""
MAX_LONG_LENGTH = 12_000
"""The same for an answer of several lines, such as a derivation."""

Text = str | Callable[[], str]
"""Text, or a function that makes it when it is first wanted."""

_FULL, _NONE = Fraction(1), Fraction(0)


class ExpressionError(ValueError):
    """An author's key, unit or expression that cannot be read or evaluated."""


class UnknownName(ExpressionError):
    """An expression uses a name that has not been declared."""

    def __init__(self, message: str, name: str = "") -> None:
        super().__init__(message)
        self.name = name


def check_length(text: str, what: str = "An answer", limit: int = MAX_LENGTH) -> None:
    if len(text) > limit:
        raise ExpressionError(f"{what} may have at most {limit} characters.")


class Status(str, Enum):
    """`INVALID` could not be read as an answer to this question, and costs no attempt.

    `PENDING` is an answer that only a person can mark. It has no mark yet, which is not a zero.
    """

    CORRECT = "correct"
    PARTIAL = "partial"
    INCORRECT = "incorrect"
    INVALID = "invalid"
    PENDING = "pending"

    def __str__(self) -> str:
        return self.value


class _Read:
    """An answer printed back. Printing waits until it is wanted: batch grading never asks."""

    __slots__ = ("_latex", "_read_as")
    _read_as: Text
    _latex: Text

    @property
    def read_as(self) -> str:
        """How the answer was read, as plain text."""
        text = self._read_as
        if not isinstance(text, str):
            text = self._read_as = text()
        return text

    @property
    def latex(self) -> str:
        """How the answer was read, as LaTeX math."""
        text = self._latex
        if not isinstance(text, str):
            text = self._latex = text()
        return text

    def _shown(self) -> dict[str, object]:
        return {"read_as": self.read_as, "latex": self.latex}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Read) and self._shown() == other._shown()

    def __hash__(self) -> int:
        return hash(tuple(self._shown().values()))

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={value!r}" for name, value in self._shown().items())
        return f"{type(self).__name__}({fields})"


class Reading(_Read):
    """How an answer reads, or why it does not. Reveals nothing about whether it is right."""

    __slots__ = ("_error",)

    def __init__(self, read_as: Text = "", latex: Text = "", error: str | None = None) -> None:
        self._read_as, self._latex, self._error = read_as, latex, error

    @property
    def error(self) -> str | None:
        return self._error

    def _shown(self) -> dict[str, object]:
        return {**super()._shown(), "error": self.error}


class Verdict(_Read):
    """The judgement of one answer."""

    __slots__ = ("_credit", "_diagnosis", "_message", "_review", "_status", "_value")

    def __init__(
        self,
        status: Status,
        message: str,
        read_as: Text = "",
        latex: Text = "",
        *,
        credit: Fraction | None = None,
        diagnosis: str | None = None,
        value: Any = None,
        review: bool = False,
    ) -> None:
        self._status, self._message, self._read_as, self._latex = status, message, read_as, latex
        if credit is None:
            credit = _FULL if status is Status.CORRECT else _NONE
        self._credit, self._diagnosis, self._value = credit, diagnosis, value
        self._review = review

    @property
    def status(self) -> Status:
        return self._status

    @property
    def message(self) -> str:
        """Plain text for the student."""
        return self._message

    @property
    def credit(self) -> Fraction:
        """The share of the points earned, from 0 to 1."""
        return self._credit

    @property
    def diagnosis(self) -> str | None:
        """A short, stable name for what is wrong, such as "wrong sign"."""
        return self._diagnosis

    @property
    def review(self) -> bool:
        """Whether a person should look. The credit stands meanwhile, and it costs no attempt."""
        return self._review

    @property
    def value(self) -> Any:
        """What was read: a Quantity, an Expression, the options chosen, or None."""
        return self._value

    def _shown(self) -> dict[str, object]:
        judged = {"status": self.status.value, "message": self.message}
        return {**judged, **super()._shown(), "credit": self.credit, "diagnosis": self.diagnosis}
