"""A student's earlier answers, which each result hands on to the next in `extra_data`.

Answers are kept, not marks, so that a regrade with a mended key reaches all of them.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace

from grader.exports.gradescope.metadata import Earlier, Json

FORMAT = 1
_FIELD = "orbitset"
_NOT_STARTED = "not started"  # as run_autograder writes it


@dataclass(frozen=True)
class Upload:
    """The answers that were taken from one submission, by AssignedPart.id."""

    time: str
    answers: Mapping[str, str]


@dataclass(frozen=True)
class History:
    """`unseen` has the score of each submission whose answers were not handed on."""

    student: str = ""
    uploads: tuple[Upload, ...] = ()
    unseen: tuple[float, ...] = ()

    def of(self, student: str) -> History:
        """Answers to another sheet earn nothing, but changing sheets gives no new attempts."""
        if self.student in ("", student):
            return replace(self, student=student)
        return History(student, (), (0.0,) * (len(self.unseen) + len(self.uploads)))

    @property
    def extra_data(self) -> Json:
        return {_FIELD: {"format": FORMAT, **asdict(self)}}


def read_history(earlier: Sequence[Earlier]) -> History:
    unseen: list[float] = []
    for submission in reversed(earlier):
        extra = submission.results.get("extra_data")
        stored = extra.get(_FIELD) if isinstance(extra, dict) else None
        if isinstance(stored, dict) and stored.get("format") == FORMAT:
            uploads = tuple(Upload(one["time"], one["answers"]) for one in stored["uploads"])
            return History(stored["student"], uploads, (*stored["unseen"], *unseen))
        if not submission.failed and stored != _NOT_STARTED:
            unseen.insert(0, submission.score)
    return History(unseen=tuple(unseen))


def unchanged_results(earlier: Sequence[Earlier], message: str) -> Json:
    """Results that mark nothing, cost no attempt, and keep the last score."""
    last = next((one for one in reversed(earlier) if not one.failed), Earlier(0, False, {}))
    return {
        "score": last.score,
        "output": message,
        "output_format": "text",
        "tests": last.results.get("tests") or [],
        "extra_data": read_history(earlier).extra_data,
    }
