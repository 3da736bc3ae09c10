"""What every kind of part provides. A kind is a subclass of `Question`."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Protocol

from grader.answers import MAX_LENGTH, Expression, Quantity, Reading, Status, Unit, Verdict
from grader.answers.keys.diagnoses import Hint
from grader.answers.notation.numerals import DecimalMark
from grader.errors import InputError
from grader.problems.kinds.quiz import QuizForm
from grader.problems.namespace import Namespace
from grader.problems.schema import BasePartSpec
from grader.problems.scope import Scope, Shown
from grader.problems.syntax.fields import KeyPath

if TYPE_CHECKING:
    from grader.answers.sketches.curves import Curve

Value = Any
"""An answer that has been read. Each kind has its own hashable type, such as Quantity."""

Carried = Mapping["Question", Value]
"""A student's own answers to earlier questions, from which a later key is worked out."""


class Key(Protocol):
    """Reads and judges typed answers. Those in `grader.answers.keys` all fit."""

    def read(self, response: str) -> Reading: ...

    def judge(self, response: str, *, hints: bool = True) -> Verdict: ...

    def accepts(self, value: Value) -> bool: ...


class Fault(NamedTuple):
    """What a lint rule finds in one question."""

    rule: str
    path: KeyPath
    message: str
    fix: str


class Explanation(NamedTuple):
    """The author's hint for a wrong answer. With no `credit`, the mark stays as it was."""

    hint: str
    credit: Fraction | None = None
    diagnosis: str | None = None


class RubricItem(NamedTuple):
    text: str  # Markdown
    points: Fraction


@dataclass(frozen=True, eq=False)
class Part:
    """One question of a problem, before any numbers are drawn."""

    problem: Namespace
    name: str
    letter: str
    spec: BasePartSpec
    kinds: Sequence[type[Question]]  # those that share its YAML key; the last that `fits` is used

    @property
    def path(self) -> KeyPath:
        return ("parts", self.name)

    @property
    def ask(self) -> str:
        return self.spec.ask

    @property
    def points(self) -> Fraction:
        return Fraction(self.spec.points)

    @property
    def has_value(self) -> bool:
        """Whether its name stands for a number or a vector, which a simulation can check."""
        return self.spec.defines == "value"

    @cached_property
    def question_type(self) -> type[Question]:
        return next(kind for kind in reversed(self.kinds) if kind.fits(self))

    @property
    def kind(self) -> str:
        return self.question_type.kind


class Question(ABC):
    """A part with one student's numbers. A faulty key raises InputError when it is first used.

    A kind must give `kind`, `spec_type`, `form`, `expected`, `answer` and `_key_for`. The rest
    have defaults that suit an answer typed on one line, which no later part builds on.
    """

    kind: ClassVar[str]
    """Its name in templates and in the API."""
    spec_type: ClassVar[type[BasePartSpec]]
    """Its YAML key and options."""

    def __init__(self, part: Part, scope: Scope, order: Sequence[int] | None = None) -> None:
        self.part, self.scope = part, scope
        self.problem, self.spec = part.problem, part.spec
        self.path: KeyPath = (*part.path, part.spec.key)
        listed = part.spec.options
        self.order = tuple(range(len(listed)) if order is None or not listed else order)
        self.options = tuple(listed[index] for index in self.order)
        self._keys: dict[DecimalMark, Key] = {}

    # Loading

    @classmethod
    def fits(cls, part: Part) -> bool:
        """Whether the part is of this kind, where several kinds share a YAML key."""
        return True

    @classmethod
    def check(cls, part: Part) -> None:
        """Raise InputError for a fault that shows before any numbers are drawn."""
        return

    # Asking

    control: ClassVar[str] = "line"
    """The input on the site: a template in web/controls/."""
    signs: ClassVar[str] = ""
    """What its row of keys on the site needs besides a formula's signs, separated by spaces."""
    multiline: ClassVar[bool] = False
    """Whether an answer may have several lines. Its reading then has a line for each."""
    max_length: ClassVar[int] = MAX_LENGTH
    """The most characters that an input takes and a draft keeps. The key refuses more."""
    help: ClassVar[str] = ""
    """What the site says under the input if there are no symbols or unit to name."""
    space_cm: ClassVar[float] = 3.2
    """The working room on paper for a part of one point."""
    blank_cm: ClassVar[float] = 8.4
    """The length of the answer line on paper. With 0 there is only the working room."""

    @property
    @abstractmethod
    def form(self) -> str:
        """What a blank answer file asks for, such as "a number"."""

    @classmethod
    def convention(cls, parts: Sequence[Part]) -> str:
        """Markdown for the head of a worksheet with these parts, on how to give such answers."""
        return ""

    @property
    def note(self) -> str:
        """What is printed after the question, such as "Choose one."."""
        return ""

    @property
    def several(self) -> bool:
        """Whether more than one of `options` may be picked."""
        return False

    @property
    def symbols(self) -> tuple[str, ...]:
        """The symbols that an answer may use."""
        return ()

    @property
    def unit(self) -> Unit | None:
        return None

    @property
    def shown_unit(self) -> Unit | None:
        """The unit, if there is one and the student may see it."""
        unit = self.unit
        return unit if unit and unit.text and self.problem.units != "required" else None

    @property
    def unit_advice(self) -> str:
        """What to tell the student of the unit, with {} where `shown_unit` goes."""
        if not (self.unit and self.unit.text):
            return ""
        if self.problem.units == "printed":
            return "In {}, unless you type another unit"
        return "Give the unit too, such as {}" if self.shown_unit else "Give the unit too"

    @property
    def figures(self) -> int | None:
        """The significant figures that an answer must have."""
        return None

    @property
    def curve(self) -> Curve | None:
        """The true curve and its axes, if the answer is drawn."""
        return None

    # The key

    @property
    @abstractmethod
    def expected(self) -> Value:
        """The key, in the form in which a student's answer is read."""

    @property
    @abstractmethod
    def answer(self) -> Shown:
        """The key as the solution prints it and as a student would type it."""

    @property
    def simplified(self) -> Shown | None:
        """A shorter form of `answer`, which the solution prints after it."""
        return None

    @property
    def solution(self) -> str | None:
        """The worked solution, as Markdown."""
        return self.spec.solution

    @property
    def rubric(self) -> tuple[RubricItem, ...]:
        """What a person who marks an answer ticks off."""
        return ()

    @property
    def correct(self) -> frozenset[int]:
        """The places of the right ones among `options`."""
        return frozenset()

    @property
    def value(self) -> Quantity | None:
        """The key, if it is a number or a vector. `rtol` and `atol` are its tolerances."""
        return None

    @property
    def rtol(self) -> Fraction:
        return Fraction(0)

    @property
    def atol(self) -> Fraction | None:
        return None

    def key(self, decimal: DecimalMark = "point") -> Key:
        if decimal not in self._keys:
            self._keys[decimal] = self.key_for(self.expected, decimal)
        return self._keys[decimal]

    def key_for(self, value: Value, decimal: DecimalMark = "point") -> Key:
        """A key that takes this value as right, under the part's own rules."""
        with self.scope.at(self.path):
            return self._key_for(value, decimal)

    @abstractmethod
    def _key_for(self, value: Value, decimal: DecimalMark) -> Key: ...

    # Marking

    marked_by_hand: ClassVar[bool] = False
    """Whether only a person can mark it, so that even the printed key waits."""
    marked_on_paper: ClassVar[bool] = False
    """Whether a blank in a table of responses waits for a person, as the work may be on paper."""
    partial_has_right_value: ClassVar[bool] = False
    """Whether a partly right answer has the key's value, and lacks only the right form."""

    def judge(self, response: str, decimal: DecimalMark, hints: bool) -> Verdict:
        """The key's verdict. A kind that `derives_hints` may leave out what is wrong."""
        return self.key(decimal).judge(response, hints=hints)

    def also_accepts(self, answer: Value) -> bool:
        """Whether an answer that the key refuses is right, given the rest of the problem."""
        return False

    def same_answer(self, one: str, other: str, decimal: DecimalMark = "point") -> bool:
        """Whether two typed answers have the same value, to the figures typed.

        The right answer plays no part in it. An added or corrected unit makes a new answer, and
        so does another number of figures.
        """
        return one.strip() == other.strip() or self._same_value(one, other, decimal)

    def _same_value(self, one: str, other: str, decimal: DecimalMark) -> bool:
        first, second = (self.key(decimal).judge(text, hints=False).value for text in (one, other))
        return first is not None and bool(first == second)

    def mistake_path(self, index: int) -> KeyPath:
        return (*self.part.path, "mistakes", index, self.spec.key)

    def mistake(self, index: int) -> Value:
        """What one of the part's listed mistakes comes to."""
        with self.scope.at(self.mistake_path(index)):
            return self._work_out(self.spec.mistakes[index].text)

    def _work_out(self, text: str) -> Value:
        """The value of an author's expression. A kind that takes `mistakes` must give this."""
        raise NotImplementedError

    @cached_property
    def mistakes(self) -> Mapping[int, Value]:
        """The listed mistakes by index, leaving out any that is undefined for these givens."""
        found = {}
        for index in range(len(self.spec.mistakes)):
            with suppress(InputError):
                found[index] = self.mistake(index)
        return found

    def explain(self, answer: Value) -> Explanation | None:
        """What the author says of this wrong answer, if it was foreseen."""
        for index, value in self.mistakes.items():
            try:
                if not self.key_for(value).accepts(answer):
                    continue
            except InputError:  # a mistake that cannot serve as a key matches nothing
                continue
            listed = self.spec.mistakes[index]
            name = listed.name or self.scope.plain(listed.hint)
            return Explanation(listed.hint, listed.credit, name)
        return None

    derives_hints: ClassVar[bool] = False
    """Whether `diagnose` knows more than the key does, and so replaces the verdict's hint."""

    def diagnose(self, response: str, decimal: DecimalMark = "point") -> Hint | None:
        """Which slip, if any, explains a wrong answer. The author's `mistakes` play no part."""
        return None

    # Error carried forward

    def carried(self, answer: Value, right: bool) -> Quantity | Expression | None:
        """What later parts use in place of the key, or None if the answer is not fit to carry.

        `right` says that the answer was marked correct without any carrying.
        """
        return None

    def is_trivial(self, true: Question, typed: Value, answers: Carried) -> bool:
        """Whether the student's earlier `answers` make this part too easy to earn carried credit.

        `self` is the question worked out from those answers, and `true` is the original.
        """
        return False

    # Lint

    @property
    def lint_identity(self) -> Hashable:
        """Equal for variants that must have the same faults, so that only one is checked."""
        return self

    def faults(self) -> Iterator[Fault]:
        """What is wrong with the key for these givens. Raises InputError if it has no value."""
        text = self.answer.text
        if self.key().judge(text, hints=False).status is not Status.CORRECT:
            yield Fault(
                "printed-key",
                self.path,
                f"The key of part {self.part.name} prints as {text}, which is not marked "
                f"correct: {self.key().judge(text).message}",
                "Widen `tolerance`, ask for more `figures`, or write the key as a student could.",
            )

    # Reports, the demo and quiz exports

    def describe(self, answer: Value) -> tuple[str, str] | None:
        """A text by which the class report groups this wrong answer, and the group's name.

        None leaves the report to group it by its diagnosis.
        """
        return None

    def slip(self, dice: int) -> tuple[str, Value | None]:
        """A typical wrong answer, chosen by a random number, and what it would carry forward."""
        return "", None

    quiz_form_varies: ClassVar[bool] = False
    """Whether `quiz_form` differs by its seed, even for the same givens."""

    def quiz_form(self, seed: str, decimal: DecimalMark) -> QuizForm:
        return QuizForm.essay()
