"""`choice:` with a list of options. A student picks one, or with `several` any number."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from string import ascii_uppercase
from typing import Annotated, ClassVar

from pydantic import Field

from grader.answers import ChoiceKey
from grader.answers.notation.numerals import DecimalMark
from grader.problems.kinds.question import Explanation, Fault, Question
from grader.problems.kinds.quiz import QuizForm, QuizOption
from grader.problems.schema import BasePartSpec, Role, short_for
from grader.problems.scope import Shown
from grader.problems.syntax.fields import TRUTHS, Formula, KeyPath, Prose, Spec


class OptionSpec(Spec):
    """One option of a choice."""

    text: Prose
    right: Formula = "false"
    """true, false, or a condition such as n > -3."""
    hint: Prose | None = None
    """Shown to a student who picks this option wrongly."""


class ChoiceSpec(BasePartSpec):
    key: ClassVar[str] = "choice"
    forms: ClassVar[dict[str, str]] = {
        r"choice/(\d+/([^/]+/)?)?": "List the options, and mark the right one: "
        "`choice: [{text: Ellipse, right: true}, Line]`."
    }
    synonyms: ClassVar[dict[str, str]] = {
        "choice": "options choices answers",
        "right": "correct answer",
    }

    choice: Annotated[
        tuple[Annotated[OptionSpec, short_for("text")], ...], Field(min_length=2, max_length=12)
    ]
    several: bool = False
    shuffle: bool = True

    @property
    def options(self) -> tuple[str, ...]:
        return tuple(option.text for option in self.choice)

    @property
    def shuffles(self) -> bool:
        return self.shuffle

    def expressions(self) -> Iterator[tuple[KeyPath, str, Role]]:
        for index, option in enumerate(self.choice):
            if option.right.lower() not in TRUTHS:
                yield ("choice", index, "right"), option.right, "condition"

    def prose(self, solutions: bool) -> Iterator[tuple[KeyPath, str | None]]:
        for index, option in enumerate(self.choice):
            yield ("choice", index, "text"), option.text
            yield ("choice", index, "hint"), option.hint if solutions else None


class ChoiceQuestion(Question):
    """An answer is read as the set of places, on this student's sheet, of the options picked."""

    kind = "choice"
    spec_type = ChoiceSpec
    spec: ChoiceSpec
    control = "options"
    space_cm = 0.0
    blank_cm = 6.2
    form = "the letter of each option that you choose"

    @property
    def note(self) -> str:
        return "Choose all that apply." if self.several else "Choose one."

    @property
    def several(self) -> bool:
        return self.spec.several

    @cached_property
    def correct(self) -> frozenset[int]:
        right = [index for index in range(len(self.order)) if self._is_right(index)]
        if not right or (len(right) > 1 and not self.several):
            raise self.scope.error(
                self.path,
                f"Part {self.part.name} has {len(right)} right options.",
                "Mark just one with `right:`, or write `several: true` to allow more than one.",
            )
        return frozenset(map(self.order.index, right))

    def _is_right(self, index: int) -> bool:
        with self.scope.at((*self.path, index, "right")):
            return self.scope.holds(self.spec.choice[index].right)

    @property
    def expected(self) -> frozenset[int]:
        return self.correct

    @property
    def answer(self) -> Shown:
        return Shown(None, ", ".join(ascii_uppercase[place] for place in sorted(self.correct)))

    def _key_for(self, value: frozenset[int], decimal: DecimalMark) -> ChoiceKey:
        return ChoiceKey(list(map(self.scope.plain, self.options)), value, several=self.several)

    def _hint(self, place: int) -> str:
        return "" if place in self.correct else self.spec.choice[self.order[place]].hint or ""

    def explain(self, answer: frozenset[int]) -> Explanation | None:
        return next((Explanation(hint) for hint in map(self._hint, sorted(answer)) if hint), None)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        texts = list(map(self.scope.plain, self.options))
        for text in dict.fromkeys(text for text in texts if texts.count(text) > 1):
            yield Fault(
                "options",
                self.path,
                f"Two options of part {self.part.name} both read '{text}'.",
                "Reword one, or keep them apart with `require`.",
            )

    def describe(self, answer: frozenset[int]) -> tuple[str, str]:
        chosen = sorted(self.options[place] for place in answer)
        return "\n".join(chosen), "chose: " + "; ".join(map(self.scope.plain, chosen))

    def slip(self, dice: int) -> tuple[str, None]:
        return ascii_uppercase[dice % len(self.options)], None

    def quiz_form(self, seed: str, decimal: DecimalMark) -> QuizForm:
        options = [
            QuizOption(text, place in self.correct, self._hint(place), ascii_uppercase[place])
            for place, text in enumerate(self.options)
        ]
        return QuizForm([self.note], options=options, several=self.several)
