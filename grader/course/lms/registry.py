"""Every dialect, and the questions that are put to all of them."""

from __future__ import annotations

from collections.abc import Sequence

from grader.course.lms.blackboard import Blackboard
from grader.course.lms.brightspace import Brightspace
from grader.course.lms.canvas import Canvas
from grader.course.lms.dialect import Dialect, Rows
from grader.course.lms.gradescope import Gradescope
from grader.course.lms.moodle import Moodle
from grader.course.lms.moodle_worksheet import MoodleWorksheet
from grader.course.lms.sakai import Sakai

# The first to recognise a table reads it, so those with the most distinctive exports come first.
DIALECTS = (
    Canvas(),
    Brightspace(),
    Moodle(),
    MoodleWorksheet(),
    Blackboard(),
    Sakai(),
    Gradescope(),
)
PLAIN = Dialect()
METADATA_FILES = frozenset(name for dialect in DIALECTS for name in dialect.metadata_files)
MAX_HEADING = 600  # characters; the dialects' patterns would be slow on a very long heading


def dialect_of(headings: Sequence[str], rows: Rows) -> Dialect:
    headings = [heading[:MAX_HEADING] for heading in headings]
    return next((dialect for dialect in DIALECTS if dialect.recognises(headings, rows)), PLAIN)
