"""A part as a quiz export needs it: numbers within ranges, options, or an essay for a person."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from grader.answers.notation.numerals import magnitude, rounded
from grader.problems.schema import Mistake

LOST_CREDIT = "a listed mistake loses its own partial credit"

Numbers = tuple[Fraction, ...]


@dataclass(frozen=True)
class Latex:
    math: str


@dataclass(frozen=True)
class Span:
    """The numbers within `margin` of `value`, and what they earn."""

    value: Fraction
    margin: Fraction
    credit: Fraction = Fraction(1)
    hint: str = ""

    def holds(self, number: Fraction) -> bool:
        return abs(number - self.value) <= self.margin

    def written(self, number: Fraction) -> str:
        """A number of this span in plain decimals, true to a thousandth of the margin."""
        figures = 12
        if number and self.margin:
            figures = min(figures, max(4, magnitude(number) - magnitude(self.margin) + 4))
        return f"{Decimal(rounded(number, figures).text).normalize():f}"


@dataclass(frozen=True)
class NumberField:
    """A box for a number. The first span is the key. All count in 10**power of `unit` (LaTeX)."""

    spans: tuple[Span, ...]
    unit: str = ""
    power: int = 0
    label: str = ""
    is_trial: bool = False  # the number is not the printed answer, but its value in a trial

    @property
    def key(self) -> Span:
        return self.spans[0]

    @property
    def scale(self) -> str:
        """What the typed number is a multiple of, in LaTeX."""
        return r"\,".join(filter(None, (f"10^{{{self.power}}}" if self.power else "", self.unit)))


@dataclass(frozen=True)
class QuizOption:
    text: str | Latex  # a str is Markdown
    correct: bool
    hint: str = ""
    letter: str = ""


@dataclass(frozen=True)
class QuizForm:
    """`task` is what the student is told, and `notes` tell the teacher what the export changed.

    It has `numbers` or `options`, or is an essay, or else is left out. Hints are Markdown.
    """

    task: Sequence[str | Latex]
    notes: Sequence[str] = ()
    numbers: Sequence[NumberField] = ()
    typical: Fraction | None = None  # the size of a wrong answer to a key of zero
    options: Sequence[QuizOption] = ()
    several: bool = False
    is_essay: bool = False

    @classmethod
    def essay(cls, task: str = "Type your answer, or attach a picture of it.") -> QuizForm:
        return cls([task], ["an essay question, which a person must mark"], is_essay=True)

    @classmethod
    def unmarked(cls, reason: str) -> QuizForm:
        note = f"NOT MARKED, and its points are left out: {reason}"
        return cls(["Work this part on paper. The quiz does not mark it."], [note])


def number_fields(
    key: Numbers, mistakes: Sequence[tuple[Mistake, Numbers]], rtol: Fraction, atol: Fraction
) -> tuple[list[NumberField], list[str]]:
    """A field for each component of the key, and notes on what that loses."""
    fields, notes = [], []
    for place, number in enumerate(key):
        spans = [Span(number, max(abs(number) * rtol, atol))]
        for mistake, wrong in mistakes:
            if len(wrong) != len(key) or spans[0].holds(wrong[place]):
                continue
            credit = mistake.credit
            if credit and len(key) > 1:
                credit = Fraction(0)
                notes.append(LOST_CREDIT)
            margin = max(abs(wrong[place]) * rtol, atol)
            spans.append(Span(wrong[place], margin, credit, mistake.hint))
        label = f"Component {place + 1}" if len(key) > 1 else ""
        fields.append(NumberField(tuple(spans), label=label))
    return fields, notes
