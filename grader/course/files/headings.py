"""What the columns of an LMS or form export mean, and who a row is about."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from enum import Enum, auto

from grader.course.files.tables import Row, Table
from grader.course.students import EMAIL


class Field(Enum):
    SCHOOL_ID = auto()
    ID = auto()  # the student's in a plain roster, Canvas's own, or a form's row counter
    STUDENT = auto()  # a name in Canvas, an id in key.csv
    EMAIL = auto()
    LOGIN = auto()
    LMS_ID = auto()
    NAME = auto()
    FIRST_NAME = auto()
    LAST_NAME = auto()
    ROLE = auto()
    TIME = auto()
    STARTED = auto()
    OTHER = auto()  # known, and of no use here


_SPELLINGS = {
    Field.SCHOOL_ID: """student id, sis user id, sis id, id number, orgdefinedid, sid, school id,
        student number, student no, student id number, student code, university id, campus id,
        emplid, uid, uin, roll number, roll no, registration number, matriculation number,
        matric no, candidate number, sheet, sheet number, matrikelnummer, id nummer, matricule,
        numero d identification, numero etudiant, numero de id, matricula, matricola,
        codice identificativo, numero de identificacao, studentnummer, индивидуальный номер,
        学号, 學號, 学籍番号, idナンバ, 학번""",
    Field.ID: "id",
    Field.STUDENT: "student, students, learner, pupil, participant, etudiant, estudiante, alumno",
    Field.EMAIL: """email, emails, email address, mail, student email, school email,
        university email, e mail adresse, adresse de courriel, adresse e mail, courriel,
        adresse de messagerie, direccion de correo, direccion de correo electronico, correo,
        correo electronico, indirizzo email, endereco de email, e mailadres,
        адрес электронной почты, 电子邮件地址, 电子邮件, 邮箱, メールアドレス, 이메일""",
    Field.LOGIN: """username, login, login id, sis login id, netid, user, anmeldename,
        benutzername, nutzername, nom d utilisateur, nombre de usuario, логин, 用户名""",
    Field.LMS_ID: "user id, canvas id, canvas user id, lms id, integration id",
    Field.NAME: """name, names, full name, student name, display name, sortable name,
        first and last name, vollstandiger name, nom complet, nombre completo, naam, фио, 姓名,
        氏名, 名前, 이름""",
    Field.FIRST_NAME: """first name, first, given name, given names, forename, vorname, prenom,
        nombre, nome, voornaam, imie, имя, 名""",
    Field.LAST_NAME: """last name, last, surname, family name, nachname, nom, nom de famille,
        apellido, apellidos, cognome, sobrenome, achternaam, nazwisko, фамилия, 姓""",
    Field.ROLE: "role, roles, course role, enrollment type, rolle, rollen, rol",
    Field.TIME: """timestamp, completion time, submission time, submitted, submitted at,
        submitted on, date submitted, submission date, completed, time, date, zeitstempel,
        fertigstellungszeit, horodateur, horodatage, heure de fin, marca temporal,
        hora de finalizacion, carimbo de data hora, informazioni cronologiche, tijdstempel,
        отметка времени, 时间戳记, タイムスタンプ""",
    Field.STARTED: "start time, started, started on, startzeit, heure de debut, hora de inicio",
    Field.OTHER: """section, sections, group, groups, score, total score, total points, out of,
        status, quiz feedback, last modified time, grade posted time, institution, department,
        last access, availability, root account, end of line indicator, response id""",
}
_NOT_GIVEN = {"", "-", "–", "—", "n/a", "null", "anonymous", "anonym", "anonyme", "anónimo"}
_ROUNDED_ID = re.compile(r"\d([.,]\d+)?E\+\d+|#(NAME\?|REF!|VALUE!|N/A)")


def squeeze(heading: str) -> str:
    """A heading without its case, accents, spaces and punctuation."""
    return "".join(c for c in unicodedata.normalize("NFKD", heading.casefold()) if c.isalnum())


_FIELDS = {squeeze(word): field for field, words in _SPELLINGS.items() for word in words.split(",")}


def field_of(heading: str) -> Field | None:
    """The meaning of a heading, also when a form puts it as a question."""
    if re.fullmatch(r"student\s*#", heading, re.IGNORECASE):
        return Field.SCHOOL_ID
    if field := _FIELDS.get(squeeze(heading)):
        return field
    # "What is your student ID? (8 digits)", and the "Name2" that Microsoft makes of a repeat.
    bare = re.sub(r"[(\[\n].*|(?<=[a-z])\d$", "", heading.casefold(), flags=re.DOTALL)
    bare = re.sub(r"^(please )?(enter |type |write |what is |what's )?your ", "", bare)
    field = _FIELDS.get(squeeze(bare))
    if field in (Field.TIME, Field.FIRST_NAME, Field.LAST_NAME) and "your" not in heading.lower():
        return None
    return Field.SCHOOL_ID if field is Field.ID else field


def is_known_heading(heading: str) -> bool:
    return field_of(heading) is not None


@dataclass(frozen=True)
class Identity:
    """What a row says about who it is, the best key first."""

    identifiers: tuple[str, ...] = ()
    name: str = ""
    lms_ids: tuple[str, ...] = ()
    ruined_id: str = ""  # one that a spreadsheet rounded to 1.23457E+11

    def __str__(self) -> str:
        known = self.identifiers or self.lms_ids
        return ", ".join(filter(None, (self.name, *known, self.ruined_id)))


class Layout:
    """Which columns of a table say who a row is about."""

    def __init__(self, table: Table) -> None:
        self.columns: dict[Field, list[int]] = defaultdict(list)
        for index, heading in enumerate(table.headings):
            if field := field_of(heading):
                self.columns[field].append(index)
        squeezed = set(map(squeeze, table.headings))
        self.is_canvas = bool(self.columns[Field.ID]) and (
            bool({"sisloginid", "sisuserid"} & squeezed)
            or any("Points Possible" in row.cells for row in table.rows[:3])
        )
        self._is_brightspace = bool({"orgdefinedid", "endoflineindicator"} & squeezed)
        self._settle_id(table)
        self._settle_names()

    def _move(self, source: Field, target: Field) -> None:
        self.columns[target] += self.columns.pop(source, [])

    def _has(self, *fields: Field) -> bool:
        return any(self.columns[field] for field in fields)

    def _settle_id(self, table: Table) -> None:
        if self.is_canvas:
            self._move(Field.ID, Field.LMS_ID)
            self._move(Field.STUDENT, Field.NAME)
            return
        values = [self.cell(row, Field.ID) for row in table.rows]
        counts = all(re.fullmatch(r"[1-9]\d{0,3}", value) for value in values)
        named = self._has(Field.EMAIL, Field.LOGIN, Field.NAME, Field.LAST_NAME, Field.STUDENT)
        of_form = self._has(Field.STARTED) or (self._has(Field.TIME) and named)
        ignored = self._has(Field.SCHOOL_ID) or (of_form and counts)
        self._move(Field.ID, Field.OTHER if ignored else Field.SCHOOL_ID)

    def _settle_names(self) -> None:
        if self._has(Field.FIRST_NAME) and not self._has(Field.LAST_NAME):
            self._move(Field.NAME, Field.LAST_NAME)  # "Vorname, Name"

    @property
    def names_students(self) -> bool:
        unhelpful = (Field.ROLE, Field.TIME, Field.STARTED, Field.OTHER)
        return self._has(*(field for field in Field if field not in unhelpful))

    def cells(self, row: Row, field: Field) -> list[str]:
        texts = (" ".join(row[index].split()) for index in self.columns[field])
        if self._is_brightspace:
            texts = (text.removeprefix("#") for text in texts)
        return [text for text in texts if text.casefold() not in _NOT_GIVEN]

    def cell(self, row: Row, field: Field) -> str:
        return next(iter(self.cells(row, field)), "")

    def identity(self, row: Row) -> Identity:
        ids = [re.sub(r"^(\d+)\.0$", r"\1", text) for text in self.cells(row, Field.SCHOOL_ID)]
        name = self.cell(row, Field.NAME)
        if self.is_canvas and "," in name:
            last, _, first = name.rpartition(",")
            name = f"{first.strip()} {last}".strip()
        split = [self.cell(row, Field.FIRST_NAME), self.cell(row, Field.LAST_NAME)]
        name = " ".join(filter(None, split)) if all(split) or not name else name
        if student := self.cell(row, Field.STUDENT):
            if name or EMAIL.fullmatch(student) or re.fullmatch(r"\S*\d\S*", student):
                ids.append(student)
            else:
                name = student
        others = self.cells(row, Field.EMAIL) + self.cells(row, Field.LOGIN)
        ruined = next((text for text in ids if _ROUNDED_ID.fullmatch(text)), "")
        identifiers = [_address(text) for text in ids + others if text != ruined]
        lms_ids = tuple(self.cells(row, Field.LMS_ID))
        return Identity(tuple(dict.fromkeys(identifiers)), name, lms_ids, ruined)

    def is_bookkeeping(self, row: Row) -> bool:
        """Canvas's rows of posting policies and of points possible, in any language."""
        identity = self.identity(row)
        if self.is_canvas:
            return not (identity.identifiers or identity.lms_ids)
        return squeeze(str(identity)) == "pointspossible"

    def not_a_student(self, row: Row) -> str:
        """What this person is instead of a student, if anything."""
        identity = self.identity(row)
        role = self.cell(row, Field.ROLE)
        if _STAFF.search(role) and not _LEARNER.search(role):
            return role
        made_up = any(re.search(r"^[0-9a-f]{40}$|_previewuser$", i) for i in identity.identifiers)
        called_test = squeeze(identity.name) in _TEST_NAMES
        if (made_up and (self.is_canvas or "previewuser" in identity.name.lower())) or (
            called_test
            and (self.is_canvas or self._is_brightspace)
            and not self.cell(row, Field.SCHOOL_ID)
        ):
            return "the LMS's test student"
        if self._is_brightspace and re.match(r"zz(demo|student)", squeeze(identity.name)):
            return "the LMS's test student"
        return ""


_STAFF = re.compile(
    r"\bta\b|teach|instructor|professor|lecturer|tutor|grader|reader|observer|designer|admin"
    r"|manager|staff|faculty|guest|assistant|builder|taenrollment|studentview|test student"
    r"|trainer|dozent|enseignant|profesor",
    re.IGNORECASE,
)
_LEARNER = re.compile(r"(^|[,;] *)(student|learner) *($|[,;])", re.IGNORECASE)
_TEST_NAMES = {"teststudent", "studenttest", "demostudent"}


def _address(text: str) -> str:
    """An email address in one spelling, so that it draws the same numbers from any file."""
    found = EMAIL.search(text)
    if found and re.fullmatch(rf"(mailto:|.*<)?{re.escape(found[0])}>?", text):
        return found[0].lower()
    return text
