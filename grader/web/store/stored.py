"""The form in which an enrolment's JSON fields hold overrides, marks and answers from paper."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from datetime import datetime
from fractions import Fraction
from typing import Any

from grader.course.grading.results import Override
from grader.course.grading.scoring import ON_PAPER
from grader.course.grading.state import HandMark, Judgement, MarkedAttempt

_BY_ANSWER = "paper:"


def stored_override(override: Override) -> dict[str, str]:
    out_of = str(override.out_of or "")
    return {"points": str(override.points), "reason": override.reason, "out_of": out_of}


def read_override(stored: str | Mapping[str, str]) -> Override:
    if isinstance(stored, str):  # orbitset 0.1 kept only the points
        return Override(Fraction(stored))
    out_of = Fraction(stored["out_of"]) if stored["out_of"] else None
    return Override(Fraction(stored["points"]), stored["reason"], out_of)


def mark_key(attempt: MarkedAttempt) -> str:
    """Where `Enrolment.marks` keeps a person's mark. Work on paper has no Attempt row."""
    return str(attempt.id) if attempt.id > 0 else answer_key(attempt.part_id, attempt.answer_id)


def answer_key(part_id: str, answer_id: str) -> str:
    """The key of a mark that names its answer by the text, as marking.csv does."""
    return _BY_ANSWER + part_id + ("" if answer_id == ON_PAPER else f"\n{answer_id}")


def answer_named(key: str) -> tuple[str, str] | None:
    """The part and the answer of an `answer_key`. None for the key of an Attempt row."""
    part_id, _, answer_id = key.removeprefix(_BY_ANSWER).partition("\n")
    return (part_id, answer_id or ON_PAPER) if key.startswith(_BY_ANSWER) else None


def stored_mark(mark: HandMark) -> dict[str, object]:
    credit = None if mark.credit is None else str(mark.credit)
    return asdict(mark) | {"credit": credit, "items": list(mark.items)}


def read_mark(stored: dict[str, Any]) -> HandMark:
    credit = Fraction(stored["credit"]) if stored["credit"] else None
    return replace(HandMark(**stored), credit=credit, items=tuple(stored["items"]))


def stored_paper(attempts: Iterable[MarkedAttempt]) -> list[dict[str, Any]]:
    return [
        {
            "id": one.id,
            "part": one.part_id,
            "response": one.response,
            "at": _text(one.submitted_at),
            "mark": one.mark._asdict() | {"counts_from": _text(one.mark.counts_from)},
        }
        for one in attempts
    ]


def read_paper(stored: Iterable[dict[str, Any]]) -> list[MarkedAttempt]:
    """None of these uses one of the student's attempts on the site."""
    return [
        MarkedAttempt(
            one["id"],
            one["part"],
            one["response"],
            False,
            _time(one["at"]),
            Judgement(**one["mark"] | {"counts_from": _time(one["mark"]["counts_from"])}),
        )
        for one in stored
    ]


def _text(at: datetime | None) -> str | None:
    return at.isoformat() if at else None


def _time(text: str | None) -> datetime | None:
    return datetime.fromisoformat(text) if text else None
