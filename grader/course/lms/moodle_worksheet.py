"""The grading worksheet of one Moodle assignment.

    Identifier,    Full name, ..., Grade, Maximum Grade, Last modified (grade), Feedback comments
    Participant 4, Ann Lee,   ...,      , 100.00,        -,

The importer finds its columns by their headings, in the teacher's language. It needs the
identifier, the grade and the time at which the grade was last modified.
"""

from __future__ import annotations

from collections.abc import Sequence

from grader.course.lms.dialect import Dialect, Field, GradeItem, RowColumns, Rows, has_heading

# In English, German, French and Spanish.
_IDENTIFIER = ("Identifier", "ID", "Identifiant", "Identificador")
_MODIFIED = (
    "Last modified (grade)",
    "Zuletzt geändert (Bewertung)",
    "Dernière modification (note)",
    "Última modificación (calificación)",
)
_GRADE = ("Grade", "Bewertung", "Note", "Calificación")
_MAXIMUM = ("Maximum Grade", "Bestwertung", "Note maximale", "Calificación máxima")
_COMMENT = (
    "Feedback comments",
    "Feedback als Kommentar",
    "Feedback par commentaires",
    "Comentarios de retroalimentación",
)


class MoodleWorksheet(Dialect):
    name = "Moodle worksheet"
    headings = {Field.OTHER: "maximum grade, grade can be changed"}
    meanings = {Field.ID: Field.OTHER}  # the participant number, in German
    upload_headings = (*_IDENTIFIER, *_MODIFIED)
    upload_keys = _IDENTIFIER
    takes_extra_credit = False  # such a row is skipped without a word

    def recognises(self, headings: Sequence[str], rows: Rows) -> bool:
        return has_heading(headings, *_GRADE) and has_heading(headings, *_MAXIMUM)

    def grade_item(self, heading: str, subheading: str = "") -> GradeItem | None:
        return GradeItem(heading) if has_heading([heading], *_GRADE) else None

    def row_columns(self, headings: Sequence[str]) -> RowColumns:
        def find(*wanted: str) -> int | None:
            return next((i for i, h in enumerate(headings) if has_heading([h], *wanted)), None)

        return RowColumns(find(*_MAXIMUM), find("Grade can be changed"), find(*_COMMENT))
