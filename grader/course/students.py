"""Who a student is, and how the many ways of naming one lead to the same person."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from grader.errors import InputError

EMAIL = re.compile(r"[\w.+'%-]{1,64}@[\w-]+(?:\.[\w-]+)+")
_ORDINARY = re.compile(r"[A-Za-z0-9](?:[A-Za-z0-9._@+-]{0,78}[A-Za-z0-9])?")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Student:
    """`key` draws the student's numbers. `aliases` are their email, login and LMS id.

    A student who has `dropped` keeps their numbers and marks, but is no longer given work.
    `listed_as` is the id that the latest roster has for them, if that is not the key.
    """

    key: str
    name: str
    aliases: tuple[str, ...] = ()
    section: str = ""  # as the roster writes it, which may list several
    dropped: bool = False
    listed_as: str = ""

    @property
    def identifiers(self) -> tuple[str, ...]:
        return (self.key, *self.aliases)

    @property
    def email(self) -> str | None:
        return next(filter(EMAIL.fullmatch, (self.listed_as, *self.identifiers)), None)

    def in_section(self, section: str) -> bool:
        """Also if it is one of several, which Canvas lists as "A and B" or "A, B, and C"."""
        between = r"(?:[,;] ?(?:and )?| and )"
        pattern = rf"(?:^|{between}){re.escape(fold(section))}(?:$|{between})"
        return bool(fold(section) and re.search(pattern, fold(self.section)))

    @property
    def file_stem(self) -> str:
        """The key if it is a valid file name on every system, else its letters and a digest."""
        if _ORDINARY.fullmatch(self.key) and not _WINDOWS_DEVICE.fullmatch(self.key):
            return self.key
        letters = "-".join(re.findall(r"[^\W_]+", self.key))[:40] or "student"
        # No ordinary key has a tilde, so this cannot be another student's stem.
        return f"{letters}~{hashlib.sha256(self.key.encode()).hexdigest()[:10]}"

    def __str__(self) -> str:
        return self.key if self.name in ("", self.key) else f"{self.name} ({self.key})"


@dataclass(frozen=True)
class Identity:
    """What a row or a file says about whose it is. `identifiers` has the best key first."""

    identifiers: tuple[str, ...] = ()
    name: str = ""
    lms_ids: tuple[str, ...] = ()
    damaged_id: str = ""  # one that a spreadsheet rounded, as in 1.23457E+11

    def __str__(self) -> str:
        known = self.identifiers or self.lms_ids
        return ", ".join(filter(None, (self.name, *known, self.damaged_id)))


@dataclass(frozen=True)
class Match:
    """`basis` is empty when an identifier matched, and else names the weaker evidence."""

    student: Student
    basis: str = ""


def fold(identifier: str) -> str:
    """An identifier for comparing, without case, extra spaces or invisible characters."""
    text = unicodedata.normalize("NFKC", identifier).casefold()
    return " ".join("".join(c for c in text if unicodedata.category(c) != "Cf").split())


def fold_name(name: str) -> str:
    """A name for comparing, in which "Müller, Élève" equals "eleve muller"."""
    letters = unicodedata.normalize("NFKD", fold(name))
    # Only Latin accents go: the marks of other scripts tell names apart.
    plain = re.sub("[\u0300-\u036f'’.]", "", letters)
    return " ".join(sorted(plain.replace(",", " ").replace("-", " ").split()))


def squeeze(text: str) -> str:
    """A heading or a name without its case, accents, spaces and punctuation."""
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if c.isalnum())


def _unpadded(identifier: str) -> str:
    """A numeric id without the leading zeros that a spreadsheet drops. Empty for any other id."""
    number = re.fullmatch(r"#?(\d+)(?:\.0+)?", fold(identifier))
    return number[1].lstrip("0") or "0" if number else ""


def identifier_kind(identifier: str) -> str:
    if "@" in identifier:
        return "email"
    return "number" if re.fullmatch(r"[A-Za-z]{0,2}\d[\w-]*", identifier) else "login"


class Directory:
    """Looks students up by key, alias or name, and never chooses between two."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._index: dict[tuple[str, str], list[Student]] = defaultdict(list)
        for student in students:
            entries = {("key", fold(student.key)), ("name", fold_name(student.name))}
            entries |= {("alias", fold(alias)) for alias in student.aliases}
            entries |= {("number", _unpadded(text)) for text in student.identifiers}
            if not student.dropped and student.listed_as not in student.aliases:
                entries.add(("listed", fold(student.listed_as)))
            if student.email:
                entries.add(("mailbox", fold(student.email).partition("@")[0]))
            for entry in entries:
                if entry[1]:
                    self._index[entry].append(student)

    def find(self, *identifiers: str | None) -> Student | None:
        """The student with these ids, emails or logins, or failing those, this full name."""
        given = [text for text in identifiers if text]
        return self._identified(given) or _only(
            given, [self._under("name", fold_name(text)) for text in given]
        )

    def match(self, identifiers: Sequence[str], name: str = "") -> Match | None:
        """Like `find`, but also by a login that begins an email address, or by `name`.

        Such evidence counts only if nothing speaks against it: someone with the same name
        and another id is another person.
        """
        listed = [self._under("listed", fold(text)) for text in identifiers]
        if any(listed):
            # The id is on one student's sheet and in another's row of a renumbered roster.
            groups = [self.holders(t) + also for t, also in zip(identifiers, listed, strict=True)]
            if student := _only([*identifiers, name], [*groups, self.named(name)]):
                return Match(student)
        # With nothing else to go by, what was given as a name may be a login or an email.
        if student := self.find(*(identifiers or [name])):
            return Match(student)
        mailboxes = [
            self.holders(text.partition("@")[0])
            if "@" in text
            else self._under("mailbox", fold(text))
            for text in identifiers
        ]
        kinds = {identifier_kind(text) for text in identifiers}
        for basis, groups in (("login", mailboxes), ("name", [self.named(name)])):
            possible = [[s for s in group if not kinds & _kinds(s)] for group in groups]
            if student := _only([*identifiers, name], possible):
                return Match(student, basis)
        return None

    def named(self, name: str) -> list[Student]:
        return self._under("name", fold_name(name))

    def _identified(self, identifiers: Sequence[str]) -> Student | None:
        return _only(identifiers, [self.holders(text) for text in identifiers])

    def holders(self, text: str) -> list[Student]:
        """Everyone who has this id, email or login."""
        return (
            self._under("key", fold(text))
            or self._under("alias", fold(text))
            or self._under("number", _unpadded(text))
        )

    def _under(self, kind: str, text: str) -> list[Student]:
        return self._index.get((kind, text), [])


def _kinds(student: Student) -> set[str]:
    return {identifier_kind(text) for text in student.identifiers if text != student.name}


def _only(asked: Sequence[str], groups: Sequence[Sequence[Student]]) -> Student | None:
    """The one student who is in every group that is not empty."""
    found = [set(group) for group in groups if group]
    if not found:
        return None
    common = set.intersection(*found)
    if len(common) == 1:
        return common.pop()
    names = " or ".join(sorted(map(str, common or set.union(*found))))
    raise InputError(
        "",
        f"'{', '.join(filter(None, asked))}' could be {names}.",
        "Give the id of the student who is meant, and nothing that belongs to the other.",
    )
