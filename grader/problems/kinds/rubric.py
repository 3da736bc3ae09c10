"""`rubric:` with a list of items, for what only a person can mark, such as an explanation."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Any, ClassVar

from pydantic import Field

from grader.answers import ExpressionError, Reading, Status, Verdict
from grader.answers.notation.numerals import DecimalMark
from grader.answers.verdict import MAX_LONG_LENGTH, check_length
from grader.errors import InvalidValue
from grader.problems.kinds.question import Fault, Question, RubricItem
from grader.problems.schema import BasePartSpec, short_for
from grader.problems.scope import Shown
from grader.problems.syntax.fields import KeyPath, Prose, Spec
from grader.wording import counted

MAX_ITEMS = 20


class ItemSpec(Spec):
    """One thing that a marker looks for."""

    text: Prose
    points: Annotated[Decimal, Field(gt=0, le=1000, decimal_places=4)] = Decimal(1)


class RubricSpec(BasePartSpec):
    key: ClassVar[str] = "rubric"
    forms: ClassVar[dict[str, str]] = {
        r"rubric/(\d+/)?": "List what earns the points: "
        "`rubric: [{text: The force is central., points: 2}]`."
    }
    synonyms: ClassVar[dict[str, str]] = {"rubric": "criteria scheme"}

    rubric: Annotated[
        tuple[Annotated[ItemSpec, short_for("text")], ...],
        Field(min_length=1, max_length=MAX_ITEMS),
    ]
    """What a person looks for in the answer. The part's points are the sum of these."""

    def model_post_init(self, context: Any, /) -> None:
        total = sum((item.points for item in self.rubric), Decimal(0))
        if "points" in self.model_fields_set and self.points != total:
            raise InvalidValue(
                f"The part has {self.points} for its points, but its items add up to {total}.",
                "Remove the part's own `points`: they are the sum of the items.",
            )
        object.__setattr__(self, "points", total)  # the model is frozen

    def prose(self, solutions: bool) -> Iterator[tuple[KeyPath, str | None]]:
        for index, item in enumerate(self.rubric if solutions else ()):
            yield ("rubric", index, "text"), item.text


class _Key:
    """Takes any text, and leaves it for a person."""

    def read(self, response: str) -> Reading:
        try:
            check_length(response, limit=MAX_LONG_LENGTH)
        except ExpressionError as error:
            return Reading(error=str(error))
        return Reading(response.strip())

    def judge(self, response: str, *, hints: bool = True) -> Verdict:
        reading = self.read(response)
        if reading.error:
            return Verdict(Status.INVALID, reading.error)
        message = "To be marked. Only a person can mark this part."
        return Verdict(Status.PENDING, message, reading.read_as)

    def accepts(self, value: object) -> bool:
        return False


class RubricQuestion(Question):
    kind = "rubric"
    spec_type = RubricSpec
    spec: RubricSpec
    control = "work"
    multiline = True
    max_length = MAX_LONG_LENGTH
    help = "Write in words. Put math between dollar signs: $F = m v^2/r$"
    space_cm = 4.0
    blank_cm = 0.0
    form = "your answer in words, which a person will mark"
    marked_on_paper = True
    marked_by_hand = True

    @property
    def rubric(self) -> tuple[RubricItem, ...]:
        return tuple(RubricItem(item.text, Fraction(item.points)) for item in self.spec.rubric)

    @property
    def expected(self) -> tuple[RubricItem, ...]:
        return self.rubric

    @property
    def answer(self) -> Shown:
        return Shown(None, "Marked by a person")

    @property
    def solution(self) -> str:
        items = [
            f"- {' '.join(text.split())} ({counted(points, 'point', f'{float(points):g}')})"
            for text, points in self.rubric
        ]
        return "\n".join([self.spec.solution or "", "", "The points are for:", "", *items]).strip()

    def _key_for(self, value: object, decimal: DecimalMark) -> _Key:
        return _Key()

    def _same_value(self, one: str, other: str, decimal: DecimalMark) -> bool:
        return one.split() == other.split()

    def faults(self) -> Iterator[Fault]:
        texts = [self.scope.plain(item.text) for item in self.rubric]
        for text in dict.fromkeys(text for text in texts if texts.count(text) > 1):
            message = f"Two items of part {self.part.name} both read '{text}'."
            yield Fault("rubric", self.path, message, "Reword one, or join them.")
