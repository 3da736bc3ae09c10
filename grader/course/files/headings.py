"""What the columns of an LMS or form export mean, and who a row is about."""

from __future__ import annotations

import re
from collections import defaultdict

from grader.course.files.tables import Row, Table
from grader.course.lms.dialect import IDENTITY_FIELDS, Field
from grader.course.lms.registry import DIALECTS, dialect_of
from grader.course.students import EMAIL, Identity, squeeze

# Headings in general use. Those that belong to one LMS are in its dialect.
_SPELLINGS = {
    Field.SCHOOL_ID: """student id, id number, school id,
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
        адрес электронной почты, 电子邮件地址, 电子邮件, 邮箱, メールアドレス, 이메일,
        電子郵件地址, 電子郵件, メール, 이메일 주소, 전자 메일""",
    Field.LOGIN: """username, login, login id, netid, user, anmeldename,
        benutzername, nutzername, nom d utilisateur, nombre de usuario, логин, 用户名""",
    Field.LMS_ID: "user id, lms id",
    Field.NAME: """name, names, full name, student name, display name, sortable name,
        first and last name, vollstandiger name, nom complet, nombre completo, naam, фио, 姓名,
        氏名, 名前, 이름""",
    Field.FIRST_NAME: """first name, first, given name, given names, forename, vorname, prenom,
        nombre, nome, voornaam, imie, имя, 名""",
    Field.LAST_NAME: """last name, last, surname, family name, nachname, nom, nom de famille,
        apellido, apellidos, cognome, sobrenome, achternaam, nazwisko, фамилия, 姓""",
    Field.ROLE: "role, roles, course role, rolle, rollen, rol",
    Field.TIME: """timestamp, completion time, submission time, submitted, submitted at,
        submitted on, date submitted, submission date, completed, time, date, zeitstempel,
        fertigstellungszeit, horodateur, horodatage, heure de fin, marca temporal,
        hora de finalizacion, carimbo de data hora, informazioni cronologiche, tijdstempel,
        отметка времени, 时间戳记, 時間戳記, 时间戳, 提交时间, 提交時間, 提交答卷时间, 完成时间,
        完成時間, タイムスタンプ, 完了時刻, 提出日時, 回答日時, 타임스탬프, 완료 시간, 제출 시간,
        제출 일시, sygnatura czasowa, tidsstämpel, tidsstempel, tidsmerke, aikaleima, időbélyeg,
        časová značka, zaman damgası, dấu thời gian, cap waktu, ประทับเวลา, позначка часу,
        χρονική σήμανση, طابع زمني, חותמת זמן, ora di completamento, hora de conclusao,
        tijd van voltooien, время выполнения""",
    Field.STARTED: """start time, started, started on, startzeit, heure de debut, hora de inicio,
        ora di inizio, begintijd, время начала, 开始时间, 開始時間, 開始時刻, 시작 시간""",
    Field.SECTION: """section, sections, section name, section number, class section,
        course section, lab section, seccion, sezione, turma, 班级, クラス, 분반""",
    Field.GROUP: """group, groups, gruppe, gruppen, groupe, groupes, grupo, grupos, gruppo, gruppi,
        groep, groepen, группа, группы""",
    Field.STATUS: """status, enrollment status, enrolment status, enrollment state, enrl status,
        registration status, reg status, student status, statut, estado, stato, статус""",
    Field.OTHER: """score, total score, total points, out of,
        quiz feedback, last modified time, grade posted time, response id""",
}
_NOT_GIVEN = {"", "-", "–", "—", "n/a", "null", "anonymous", "anonym", "anonyme", "anónimo"}
_FIELDS = {
    squeeze(heading): field
    for spellings in (_SPELLINGS, *(dialect.headings for dialect in DIALECTS))
    for field, headings in spellings.items()
    for heading in headings.split(",")
}
_DAMAGED_ID = re.compile(r"\d([.,]\d+)?E\+\d+|#(NAME\?|REF!|VALUE!|N/A)")
_STAFF = re.compile(
    r"\bta\b|teach|instructor|professor|lecturer|tutor|grader|observer|admin|staff|faculty|guest"
    r"|assistant|test student|dozent|enseignant|profesor|"
    + "|".join(re.escape(role) for dialect in DIALECTS for role in dialect.staff_roles),
    re.IGNORECASE,
)
_LEARNER = re.compile(r"(^|[,;] *)(student|learner) *($|[,;])", re.IGNORECASE)
_DROPPED = re.compile(
    r"\b(drop(ped)?|withdr[ae]w(n|al)?|inactive|suspended|deleted|removed|cancell?ed|unavailable"
    r"|(un|dis|de|not |no longer )-?(enroll?ed|registered)|not (current|active)"
    r"|abgemeldet|exmatrikuliert|inaktiv|gesperrt|desinscrit|désinscrit|suspendu|inactif|baja"
    r"|retirad[oa]|suspendid[oa]|inactiv[oa]|ritirat[oa]|sospes[oa]|отчислена?)\b|^(w|wd|no)$",
    re.IGNORECASE,
)


def field_of(heading: str) -> Field | None:
    """The meaning of a heading, also when a form puts it as a question."""
    if re.fullmatch(r"student\s*#", heading, re.IGNORECASE):
        return Field.SCHOOL_ID
    if field := _FIELDS.get(squeeze(heading)):
        return field
    # Reduce "What is your student ID? (8 digits)" to "student id", and "Name2", which is how
    # Microsoft Forms heads a second "Name", to "name".
    bare = re.sub(r"[(\[\n].*|(?<=[a-z])\d$", "", heading.casefold(), flags=re.DOTALL)
    bare = re.sub(r"^(please )?(enter |type |write |what is |what's )?your ", "", bare)
    field = _FIELDS.get(squeeze(bare))
    # "Time (s)" and "First (a)" are more likely to head answers.
    if field in (Field.TIME, Field.FIRST_NAME, Field.LAST_NAME) and "your" not in heading.lower():
        return None
    return Field.SCHOOL_ID if field is Field.ID else field


def is_known_heading(heading: str) -> bool:
    return field_of(heading) is not None


class Layout:
    """Which system a table comes from, and which of its columns say who a row is about."""

    def __init__(self, table: Table) -> None:
        self.columns: dict[Field, list[int]] = defaultdict(list)
        for index, heading in enumerate(table.headings):
            if field := field_of(heading):
                self.columns[field].append(index)
        self._last = len(table.headings) - 1
        self.dialect = dialect_of(table.headings, [row.cells for row in table.rows])
        for ambiguous, meaning in self.dialect.meanings.items():
            self._move(ambiguous, meaning)
        self._settle_id(table)
        self._settle_names()

    def _move(self, source: Field, target: Field) -> None:
        self.columns[target] += self.columns.pop(source, [])

    def _has(self, *fields: Field) -> bool:
        return any(self.columns[field] for field in fields)

    def _settle_id(self, table: Table) -> None:
        """An "ID" column holds school ids, unless another does or it numbers a form's rows."""
        values = [self.cell(row, Field.ID) for row in table.rows]
        are_row_numbers = all(re.fullmatch(r"[1-9]\d{0,3}", value) for value in values)
        named = self._has(Field.EMAIL, Field.LOGIN, Field.NAME, Field.LAST_NAME, Field.STUDENT)
        is_form = self._has(Field.STARTED) or (self._has(Field.TIME) and named)
        ignored = self._has(Field.SCHOOL_ID) or (is_form and are_row_numbers)
        self._move(Field.ID, Field.OTHER if ignored else Field.SCHOOL_ID)

    def _settle_names(self) -> None:
        if self._has(Field.FIRST_NAME) and not self._has(Field.LAST_NAME):
            # Beside a first name, "Name" is the surname, as in the German "Vorname, Name".
            self._move(Field.NAME, Field.LAST_NAME)

    @property
    def names_students(self) -> bool:
        return self._has(*IDENTITY_FIELDS)

    @property
    def may_hide_staff(self) -> bool:
        """Whether this is Moodle's list of participants, which has groups but no roles."""
        needed = (Field.FIRST_NAME, Field.LAST_NAME, Field.GROUP)
        is_list = all(map(self._has, needed)) and self.columns[Field.GROUP][-1] == self._last
        return is_list and not self._has(Field.ROLE)

    def cells(self, row: Row, field: Field) -> list[str]:
        texts = (" ".join(row[index].split()) for index in self.columns[field])
        texts = (self.dialect.identity_cell(text) for text in texts)
        return [text for text in texts if text.casefold() not in _NOT_GIVEN]

    def cell(self, row: Row, field: Field) -> str:
        return next(iter(self.cells(row, field)), "")

    def identity(self, row: Row) -> Identity:
        ids = [re.sub(r"^(\d+)\.0$", r"\1", text) for text in self.cells(row, Field.SCHOOL_ID)]
        name = self.dialect.full_name(self.cell(row, Field.NAME))
        split = [self.cell(row, Field.FIRST_NAME), self.cell(row, Field.LAST_NAME)]
        name = " ".join(filter(None, split)) if all(split) or not name else name
        if student := self.cell(row, Field.STUDENT):
            # A "Student" column holds a name only if no other does and it is unlike an id.
            if name or EMAIL.fullmatch(student) or re.fullmatch(r"\S*\d\S*", student):
                ids.append(student)
            else:
                name = student
        others = self.cells(row, Field.EMAIL) + self.cells(row, Field.LOGIN)
        damaged = next((text for text in ids if _DAMAGED_ID.fullmatch(text)), "")
        identifiers = [_address(text) for text in ids + others if text != damaged]
        lms_ids = tuple(self.cells(row, Field.LMS_ID))
        return Identity(tuple(dict.fromkeys(identifiers)), name, lms_ids, damaged)

    def is_subheading(self, row: Row) -> bool:
        """Whether the row describes the columns, as "Points Possible" does."""
        return self.dialect.is_subheading(self.identity(row))

    def section(self, row: Row) -> str:
        return self.cell(row, Field.SECTION if self._has(Field.SECTION) else Field.GROUP)

    def dropped(self, row: Row) -> str:
        """The status, if it says that this student has left the course."""
        return next(filter(_DROPPED.search, self.cells(row, Field.STATUS)), "")

    def not_a_student(self, row: Row) -> str:
        """What this person is instead of a student, if anything."""
        role = self.cell(row, Field.ROLE)
        if _STAFF.search(role) and not _LEARNER.search(role):
            return role
        if self.dialect.is_test_student(self.identity(row), bool(self.cell(row, Field.SCHOOL_ID))):
            return "the LMS's test student"
        return ""


def _address(text: str) -> str:
    """An email address in one spelling, so that it draws the same numbers from any file."""
    found = EMAIL.search(text)
    if found and re.fullmatch(rf"(mailto:|.*<)?{re.escape(found[0])}>?", text):
        return found[0].lower()
    return text
