"""Who answered a numbered sheet. Only the responses say, and two may give the same number."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from grader.course.grading.review import Concern, Note
from grader.course.grading.submissions import Submission, by_student
from grader.course.students import Student, fold


def people(submissions: Iterable[Submission]) -> list[list[Submission]]:
    """The submissions that say who sent them, in a group for each person."""
    groups: list[list[Submission]] = []
    for one in submissions:
        if one.name or one.identifiers or one.sender:
            own = next((g for g in groups if not any(map(one.is_from_another, g))), None)
            if own is None:
                groups.append(own := [])
            own.append(one)
    return groups


def holder(sheet: Student, own: Sequence[Submission]) -> tuple[Student, list[Note]]:
    """The sheet with the name given for it. With any notes, it is a clash and is not marked."""
    groups = people(own)
    names = [max((one.name for one in group), key=len) for group in groups]
    if len(groups) < 2:
        aliases = dict.fromkeys((*sheet.aliases, *(t for one in own for t in one.identifiers)))
        return replace(sheet, name="".join(names) or sheet.name, aliases=tuple(aliases)), []
    shown = [
        name or ", ".join(group[0].identifiers) or group[0].sender
        for name, group in zip(names, groups, strict=True)
    ]
    message = (
        f"Not marked: {' and '.join(shown)} give the same sheet number. "
        "Correct the number that is wrong, and grade again."
    )
    notes = [Note(Concern.CLASH, one.place, message, sheet.key) for one in own]
    return replace(sheet, name=" / ".join(shown)), notes


def without_corrected(earlier: Sequence[Submission], new: Sequence[Submission]) -> list[Submission]:
    """The record without the numbers that `new` corrects.

    That is a person who now gives another number in a file of the same name, or who was in a
    clash and has now another number or has left that file.
    """
    sheets, sources = by_student(new), {one.source for one in new}
    clashes = {key for key, own in by_student(earlier).items() if len(people(own)) > 1}

    def is_corrected(old: Submission) -> bool:
        signs = (old.student in clashes) + (old.source in sources)
        if not signs or any(not old.is_from_another(one) for one in sheets.get(old.student, ())):
            return False
        return signs == 2 or any(map(old.is_from_same, new))

    return [old for old in earlier if not is_corrected(old)]


def second_sheets(submissions: Iterable[Submission]) -> Iterator[Note]:
    """A note for each person who gives more than one number."""
    sheets: dict[str, dict[str, Submission]] = defaultdict(dict)
    for one in submissions:
        if who := next(iter(one.identifiers), one.name):
            sheets[fold(who)][one.student] = one
    for own in sheets.values():
        if len(own) > 1:
            last = list(own.values())[-1]
            who = last.name or last.identifiers[0]
            message = f"{who} is the name on sheets {' and '.join(own)}. Each was marked."
            yield Note(Concern.REPEATED, last.place, message, last.student)
