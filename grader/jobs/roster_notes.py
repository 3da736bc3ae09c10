"""What `build` says about a roster that differs from the class in its folder."""

from __future__ import annotations

import shlex
from collections.abc import Iterable, Iterator

from grader.course.roster_changes import Doubt, RosterChanges
from grader.course.students import Student
from grader.errors import InputError

_MAX_LISTED = 40


def settled(changes: RosterChanges) -> RosterChanges:
    """Refuse a roster by which a sheet and its marks might go to someone else."""
    if changes.doubts:
        questions = _listed(map(_question, changes.doubts), "\n  ")
        raise InputError(
            "the roster",
            "Nothing was built, because it is not clear whose sheets these students have.\n  "
            + questions,
            "Correct the roster, or build again with one of the flags for each. To settle all at "
            "once, pass --match-by name if ids or emails have changed, or --match-by id if names "
            "have.",
        )
    if all(student.dropped for student in changes.students):
        raise InputError("the roster", "Every student has dropped.", "Check its status column.")
    return changes


def _question(doubt: Doubt) -> str:
    row = doubt.row.key
    same = " or ".join(f"--same {_quoted(f'{s.key}={row}')}" for s in doubt.candidates)
    return f"{doubt}. If so: {same}. If not: --different {_quoted(row)}"


def _quoted(argument: str) -> str:
    # Double quotes work in the shells of Windows too.
    is_plain = argument.replace(" ", "").replace("=", "").isalnum()
    return f'"{argument}"' if is_plain and " " in argument else shlex.quote(argument)


def roster_notes(changes: RosterChanges) -> Iterator[str]:
    if changes.added:
        yield f"New on the roster, with new sheets: {_listed(changes.added)}."
    if changes.dropped:
        yield (
            f"Dropped, or no longer on the roster: {_listed(changes.dropped)}. They keep their "
            "numbers and marks, and come back when a roster lists them again. If the roster is "
            "only a part of the class, build again with every --roster."
        )
    if changes.added and changes.dropped:
        yield "If one student is in both lists, build again with --same OLD=NEW to join the two."
    if changes.returned:
        yield f"Back on the roster, with the numbers that they had: {_listed(changes.returned)}."
    if changes.changed:
        yield f"Taken to be the same students: {_listed(_change(*c) for c in changes.changed)}."
    for second, kept in changes.joined:
        yield (
            f"The sheet of {second} is withdrawn, and its answers now count for the sheet of "
            f"{kept}. Grade again to mark them. Any that were given on a site stay with the "
            "withdrawn sheet, and are listed for review."
        )
    if changes.withheld:
        whose = _listed(f"{student} is listed as {text}" for student, text in changes.withheld)
        yield (
            f"An id stays with the sheet that it was printed on, but {whose}. In responses and "
            "gradebooks, such an id counts only beside a name or an email."
        )


def _change(was: Student, now: Student) -> str:
    gained = [text for text in now.identifiers if text not in was.identifiers]
    return f"{was} is now {', '.join([now.name] * (now.name != was.name) + gained)}"


def _listed(items: Iterable[object], separator: str = "; ") -> str:
    texts = list(map(str, items))
    rest = [f"and {len(texts) - _MAX_LISTED} more"] * (len(texts) > _MAX_LISTED)
    return separator.join(texts[:_MAX_LISTED] + rest)
