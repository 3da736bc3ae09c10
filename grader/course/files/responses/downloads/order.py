"""The order of one student's files, where the LMS gives no time that settles it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import combinations

from grader.course.files.responses.downloads.contents import File
from grader.course.grading.review import Concern, Note
from grader.course.grading.submissions import Submission

_SAME_TIME = 2  # seconds; files that were copied together are this close, in no useful order


def in_order(sent: Sequence[tuple[File, Submission]]) -> tuple[list[Submission], list[Note]]:
    """The likeliest order, and a note if it is a guess about files that disagree."""
    times = [file.modified for file, _ in sent]
    dated = all(times) and max(times) - min(times) > _SAME_TIME

    def rank(file: File) -> tuple[float, int]:
        copy = re.search(r"(?:\((\d{1,3})\)|-(\d))\.\w+$", file.path.name)
        return file.modified if dated else 0, int(copy[1] or copy[2]) if copy else 0

    ordered = sorted(sent, key=lambda pair: rank(pair[0]))
    doubtful = [
        (before, after)
        for before, after in combinations(ordered[-20:], 2)
        if _disagree(before[1], after[1])
    ]
    notes = []
    if doubtful:
        (first, one), (second, other) = doubtful[-1]
        basis = "by the date on the file" if dated else "by the number in its name"
        if rank(first) == rank(second):
            basis = "though nothing shows that it is"
        if one.time != other.time:
            one, other = (other, one) if other.time else (one, other)
            basis = "since it has no time"
        message = (
            f"The order of this and {one.place} is unknown, and their answers differ. This one "
            f"was used as the later, {basis}. To count only one, remove the other and grade again."
        )
        notes.append(Note(Concern.UNKNOWN_ORDER, other.place, message, other.student))
    return [submission for _, submission in ordered], notes


def _disagree(one: Submission, other: Submission) -> bool:
    if one.time and other.time and one.time != other.time:
        return False
    return any(one.answers[id] != other.answers[id] for id in one.answered & other.answered)
