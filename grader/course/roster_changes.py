"""Compare a new roster with the class as it stands: who stays, comes and goes, and who is in doubt.

A key is printed on a sheet, draws its numbers and holds its marks, so it never changes hands.
"""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from typing import Literal

from grader.course.students import Directory, Student, fold, fold_name, identifier_kind
from grader.errors import InputError

MatchBy = Literal["id", "name"]
_MAX_PAIRS = 20_000  # of a leaver and a newcomer, beyond which only equal names are looked for


@dataclass(frozen=True)
class Decisions:
    """What the instructor has said. A student is given by any id, email, login or full name.

    `same` pairs a student who has a sheet with a row, or with their own second entry.
    `different` lists rows that are new people. `match_by` settles all other doubts one way.
    `add_only` says that the roster is not the whole class, so nobody is dropped for being absent.
    """

    same: tuple[tuple[str, str], ...] = ()
    different: tuple[str, ...] = ()
    match_by: MatchBy | None = None
    add_only: bool = False


@dataclass(frozen=True)
class Doubt:
    """A row that may or may not be one of the `candidates`, who have sheets."""

    row: Student
    candidates: tuple[Student, ...]

    def __str__(self) -> str:
        return f"{_in_full(self.row)} could be {' or '.join(map(_in_full, self.candidates))}"


@dataclass(frozen=True)
class RosterChanges:
    """`students` is the new class, with those who dropped. Use it only if there are no `doubts`."""

    students: tuple[Student, ...]
    doubts: tuple[Doubt, ...]
    added: tuple[Student, ...]
    dropped: tuple[Student, ...]
    returned: tuple[Student, ...]
    changed: tuple[tuple[Student, Student], ...]  # before and after a new name, id or email
    joined: tuple[tuple[Student, Student], ...]  # a second entry, and the one that takes it over
    withheld: tuple[tuple[Student, str], ...]  # a student's id on the roster is another's key


def compare_rosters(
    earlier: Sequence[Student], roster: Sequence[Student], decisions: Decisions | None = None
) -> RosterChanges:
    """Earlier students keep their key and place, and gain aliases. New ones follow them."""
    decisions = decisions or Decisions()
    pairing = _Pairing(earlier, roster, decisions)
    after = _carried_over(pairing, decisions.add_only)
    keys = {fold(key) for key in after}
    added = {row: _newcomer(row, keys) for row in pairing.free_rows() if not row.dropped}
    listed = {**{row: after[student.key] for student, row in pairing.rows.items()}, **added}
    both = [(before, after[before.key]) for before in earlier if before.key in after]
    return RosterChanges(
        students=(*after.values(), *added.values()),
        doubts=tuple(pairing.doubts[row] for row in roster if row in pairing.doubts),
        added=tuple(added.values()),
        dropped=tuple(now for was, now in both if now.dropped and not was.dropped),
        returned=tuple(now for was, now in both if was.dropped and not now.dropped),
        changed=tuple((was, now) for was, now in both if _has_changed(was, now)),
        joined=tuple((second, after[kept.key]) for second, kept in pairing.joined.items()),
        withheld=tuple(_withheld(listed.items())),
    )


class _Pairing:
    """Which row is which earlier student. Each step takes only what the steps before it left."""

    def __init__(
        self, earlier: Sequence[Student], roster: Sequence[Student], decisions: Decisions
    ) -> None:
        self.earlier, self.roster, self.by = earlier, roster, decisions.match_by
        self.issued, self.listed = Directory(earlier), Directory(roster)
        self.rows: dict[Student, Student] = {}  # by earlier student
        self.joined: dict[Student, Student] = {}
        self.doubts: dict[Student, Doubt] = {}  # by row
        self.new = {_find(self.listed, text, "is on the roster") for text in decisions.different}
        self._pair_as_told(decisions.same)
        self._pair_as_last_time()
        if self.by == "name":
            self._pair_alike(_name)
            self._pair_alike(lambda student: fold(student.email or ""))
        self._pair_by_identifiers()
        if self.by != "id":
            self._doubt_newcomers()

    def free_rows(self) -> list[Student]:
        taken = {*self.rows.values(), *self.doubts}
        return [row for row in self.roster if row not in taken]

    def _is_free(self, student: Student) -> bool:
        return student not in self.rows and student not in self.joined

    def _pair_as_told(self, same: Sequence[tuple[str, str]]) -> None:
        kept = [_find(self.issued, old, "has a sheet") for old, _ in same]
        for student, (_, new) in zip(kept, same, strict=True):
            row = self.listed.find(new)
            if row is None:
                second = [_find(self.issued, new, "is on the roster or has a sheet")]
            elif self.rows.get(student, row) != row or row in self.new:
                raise _contradiction(student)
            elif any(row == taken and other != student for other, taken in self.rows.items()):
                raise _contradiction(row)
            else:
                self.rows[student] = row
                # After renumbering, the row's id is a classmate's, who must not be taken over.
                second = [s for s in self._holders(row) if _is_unchanged(s, row)]
            self.joined |= {other: student for other in second if other not in kept}

    def _pair_as_last_time(self) -> None:
        """A row that was settled in an earlier comparison is not asked about again."""
        taken = set(self.rows.values())
        for student in filter(self._is_free, self.earlier):
            for row in self.listed.holders(student.listed_as):
                is_as_before = not student.dropped and row.key == student.listed_as
                if is_as_before and _is_unchanged(student, row) and row not in taken:
                    self.rows[student] = row
                    taken.add(row)

    def _pair_alike(self, trait: Callable[[Student], str]) -> None:
        rows = [row for row in self.free_rows() if row not in self.new]
        students = list(filter(self._is_free, self.earlier))
        in_roster, in_class = Counter(map(trait, rows)), Counter(map(trait, students))
        only = {trait(s): s for s in students if trait(s) and in_class[trait(s)] == 1}
        for row in rows:
            if trait(row) in only and in_roster[trait(row)] == 1:
                self.rows[only[trait(row)]] = row

    def _pair_by_identifiers(self) -> None:
        found = {row: self._candidates(row) for row in self.free_rows()}
        claims = Counter(students[0] for students, sure in found.values() if sure)
        for row, (students, sure) in found.items():
            if sure and (claims[students[0]] == 1 or row.key == students[0].key):
                self.rows[students[0]] = row
            elif students and row not in self.new:
                self.doubts[row] = Doubt(row, tuple(students))

    def _candidates(self, row: Student) -> tuple[list[Student], bool]:
        """Who the row may be, and whether it is surely the first of them."""
        holders = list(filter(self._is_free, self._holders(row)))
        if not holders and row in self.new:
            return [], False
        if not holders:
            # The student is paired with another row, so they may be on the roster twice.
            twins = [s for s in self._holders(row) if _is_unchanged(s, row)]
            return (twins, False) if twins else self._weak_candidates(row)
        if self.by == "id" and row not in self.new:
            return holders, True
        if len(holders) == 1 and self._agrees(holders[0], row):
            return holders, row not in self.new or _is_unchanged(holders[0], row)
        namesakes = list(filter(self._is_free, self.issued.named(_name(row))))
        if self.by == "name" and not namesakes and len(holders) == 1:
            return [], False
        return list(dict.fromkeys(namesakes + holders)), False

    def _weak_candidates(self, row: Student) -> tuple[list[Student], bool]:
        """Rosters from two systems may share only names, or a login that begins an email."""
        try:
            match = self.issued.match(_identifiers(row), row.name)
        except InputError:
            return list(filter(self._is_free, self.issued.named(row.name))), False
        if match is None or not self._is_free(match.student):
            return [], False
        by_name = _name(row) and _name(row) == _name(match.student)
        alone = match.basis == "login" or len(self.listed.named(row.name)) == 1
        return [match.student], alone and bool(by_name or self._agrees(match.student, row))

    def _holders(self, row: Student) -> list[Student]:
        if not _identifiers(row):
            return [s for s in self.issued.holders(row.key) if s.key == row.key]
        holders = (s for text in _identifiers(row) for s in self.issued.holders(text))
        return list(dict.fromkeys(self.joined.get(s, s) for s in holders))

    def _agrees(self, student: Student, row: Student) -> bool:
        """Whether a row that has this student's id or email is the same person."""
        was, now = _name(student), _name(row)
        shared = [text for text in row.identifiers if student in self.issued.holders(text)]
        # A short number may be only a place in a list, where one Ben can follow another.
        is_place = all(re.fullmatch(r"\d{1,3}", text) for text in shared)
        if not (was and now):
            moved = is_place or self._listed_elsewhere(student, row)
            return not (_replaced(student, row) and moved)
        if was == now:
            # Namesakes may have changed places, which only their other identifiers can show.
            namesakes = max(len(self.listed.named(now)), len(self.issued.named(now))) > 1
            return not (_replaced(student, row) and namesakes)
        if self.listed.named(was) or self.issued.named(now) or _replaced(student, row):
            return False
        if any(identifier_kind(text) != "number" for text in shared):
            return True
        return _alike(was, now) or (not is_place and bool(set(was.split()) & set(now.split())))

    def _listed_elsewhere(self, student: Student, row: Student) -> bool:
        return any(r != row for text in student.identifiers for r in self.listed.holders(text))

    def _doubt_newcomers(self) -> None:
        """A newcomer who is like a leaver has probably just changed their email or id."""
        leavers = list(filter(self._is_free, self.earlier))
        rows = [row for row in self.free_rows() if row not in self.new and not row.dropped]
        few = len(leavers) * len(rows) <= _MAX_PAIRS
        for row in rows:
            near = leavers if few else filter(self._is_free, self.issued.named(row.name))
            if alike := tuple(student for student in near if _resembles(student, row)):
                self.doubts[row] = Doubt(row, alike)


def _find(directory: Directory, text: str, where: str) -> Student:
    if student := directory.find(text):
        return student
    raise InputError("", f"Nobody who {where} is '{text}'.", "Give their id, email or full name.")


def _contradiction(student: Student) -> InputError:
    return InputError("", f"{student} is said to be two different people.", "Say it only once.")


def _name(student: Student) -> str:
    """The name for comparing. A roster without names repeats the key, which is no name."""
    return "" if student.name in _identifiers(student) else fold_name(student.name)


def _identifiers(student: Student) -> list[str]:
    """The ids, emails and logins. A roster of names alone has the name as the key."""
    is_name = student.key == student.name and not re.fullmatch(r"\S*[\d@]\S*|[a-z._]+", student.key)
    return list(student.aliases if is_name else student.identifiers)


def _replaced(student: Student, row: Student) -> bool:
    """Whether the row gives the student another email than any that they had."""
    had = {fold(text) for text in student.identifiers if "@" in text}
    has = {fold(text) for text in row.identifiers if "@" in text}
    return bool(had and has) and had.isdisjoint(has)


def _is_unchanged(student: Student, row: Student) -> bool:
    return _name(student) == _name(row) and not _replaced(student, row)


def _alike(one: str, other: str) -> bool:
    """Whether two folded names differ only by a middle name, a short form or a slip."""
    if not (one and other) or re.findall(r"\d+", one) != re.findall(r"\d+", other):
        return False
    fewer, more = sorted((one.split(), other.split()), key=len)
    shortened = all(any(a.startswith(b) or b.startswith(a) for b in more) for a in fewer)
    if shortened and not set(fewer).isdisjoint(more):
        return True
    return SequenceMatcher(None, one, other).ratio() > 0.85


def _resembles(student: Student, row: Student) -> bool:
    mailbox, other = (fold(s.email or "").partition("@")[0] for s in (student, row))
    return bool(mailbox and mailbox == other) or _alike(_name(student), _name(row))


def _in_full(student: Student) -> str:
    known = ", ".join(dict.fromkeys(filter(None, (student.key, student.email))))
    return known if student.name in ("", student.key) else f"{student.name} ({known})"


def _carried_over(pairing: _Pairing, add_only: bool) -> dict[str, Student]:
    """The earlier students as they now are, by key."""
    after = {s.key: s for s in pairing.earlier if s not in pairing.joined}
    for second, kept in pairing.joined.items():
        aliases = dict.fromkeys((*after[kept.key].aliases, *second.identifiers))
        after[kept.key] = replace(after[kept.key], aliases=tuple(aliases))
    keys = {fold(key) for key in after}
    owners = {fold(text): row for row in pairing.roster for text in row.identifiers}
    has_sections = any(row.section for row in pairing.roster)
    for before in pairing.earlier:
        if student := after.get(before.key):
            row = pairing.rows.get(before)
            # An alias goes to whoever the roster now gives it to.
            own = tuple(text for text in student.aliases if owners.get(fold(text), row) == row)
            student = replace(student, aliases=own)
            if row:
                after[before.key] = _updated(student, row, keys, has_sections)
            else:
                after[before.key] = replace(student, dropped=student.dropped or not add_only)
    return after


def _updated(student: Student, row: Student, keys: Collection[str], has_sections: bool) -> Student:
    known = set(map(fold, student.identifiers))
    gained = [t for t in _identifiers(row) if fold(t) not in known and fold(t) not in keys]
    # A new email goes before the old one, which is kept for the files that still have it.
    aliases = (
        (*gained, *student.aliases) if _replaced(student, row) else (*student.aliases, *gained)
    )
    return Student(
        student.key,
        row.name if _name(row) and (row.name != row.key or _name(student)) else student.name,
        aliases,
        section=row.section if has_sections else student.section,
        dropped=row.dropped,
        listed_as=row.key if fold(row.key) != fold(student.key) else "",
    )


def _newcomer(row: Student, keys: set[str]) -> Student:
    """The row, under another key if an earlier student has its own. Adds the key to `keys`."""
    free = [text for text in row.identifiers if fold(text) not in keys]
    spare = itertools.chain([row.name], (f"{row.name} {n}" for n in itertools.count(2)))
    key, *aliases = free or [next(text for text in spare if fold(text) not in keys)]
    keys.add(fold(key))
    name = key if row.name == row.key else row.name
    listed_as = row.key if key != row.key else ""
    return replace(row, key=key, name=name, aliases=tuple(aliases), listed_as=listed_as)


def _has_changed(was: Student, now: Student) -> bool:
    """Whether a name or an identifier has been replaced, as opposed to added."""
    kinds = set(map(identifier_kind, _identifiers(was)))
    gained = set(now.identifiers) - set(was.identifiers)
    renamed = _name(was) not in ("", _name(now))
    return renamed or any(
        identifier_kind(text) in kinds and (text == now.listed_as or "@" in text) for text in gained
    )


def _withheld(listed: Iterable[tuple[Student, Student]]) -> Iterator[tuple[Student, str]]:
    for row, student in listed:
        own = set(map(fold, student.identifiers))
        yield from ((student, text) for text in _identifiers(row) if fold(text) not in own)
