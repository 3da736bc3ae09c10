"""Format 1 of a problem file, as its author writes it."""

from __future__ import annotations

from decimal import Decimal
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BeforeValidator, Discriminator, Field, Tag, model_validator

from grader.problems.figures import FigureSpec
from grader.problems.simulation.schema import SimulationSpec
from grader.problems.syntax.fields import Formula, Number, Prose, Share, Spec, Text, listed

Level = Literal["introductory", "intermediate", "advanced"]
Sign = Literal["positive", "negative", "real"]
Figures = Annotated[int, Field(ge=1, le=12)]
_Item = TypeVar("_Item")


def _short_for(key: str) -> BeforeValidator:
    """Let plain text stand for a mapping with just this key."""
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


def _one_of(spec: Spec, *keys: str) -> str:
    present = [key for key in keys if getattr(spec, key) is not None]
    if len(present) != 1:
        found = f"It has both {present[0]} and {present[1]}" if present else "It has no key"
        raise ValueError(f"{found}. Give exactly one of: {', '.join(keys)}.")
    return present[0]


OneOrMore = Annotated[tuple[_Item, ...], BeforeValidator(listed)]


class CellSpec(Spec):
    """One possible value of a given. Plain text is a quantity if it reads as one, else words."""

    value: Text | None = None
    words: Prose | None = None
    formula: Formula | None = None

    @model_validator(mode="after")
    def _check(self) -> CellSpec:
        _one_of(self, "value", "words", "formula")
        return self


Cell = Annotated[CellSpec, _short_for("value")]


class RangeSpec(Spec):
    """A number drawn from a range."""

    low: Number = Field(alias="from")
    high: Number = Field(alias="to")
    step: Number | None = None
    """By default, the last digit written in `from` and `to`."""
    figures: Figures | None = None
    """Instead of `step`: any number in the range with this many significant figures."""
    unit: str = ""
    inline: bool = False
    """Put the number, not the symbol, into formulas."""

    @model_validator(mode="after")
    def _check(self) -> RangeSpec:
        low, high = Decimal(self.low), Decimal(self.high)
        if low > high:
            raise ValueError(f"The range runs down, from {low} to {high}. Swap the two ends.")
        if self.step and self.figures:
            raise ValueError("It has both step and figures. Keep one.")
        if self.step and (Decimal(self.step) <= 0 or Decimal(self.step) > high - low > 0):
            raise ValueError("The step does not fit the range. Use a smaller step, above zero.")
        if self.figures and low * high <= 0:
            raise ValueError("A range that reaches zero has no significant figures. Use step.")
        return self


class ChoicesSpec(Spec):
    """One of a list of values."""

    choices: Annotated[tuple[Cell, ...], Field(min_length=1)]
    unit: str = ""
    inline: bool = False
    """Put the number, not the symbol, into formulas."""


class TableSpec(Spec):
    """One row of a table. Each column is a name."""

    table: Annotated[tuple[dict[str, Cell], ...], Field(min_length=1)]
    inline: OneOrMore[Text] = ()
    """Columns whose number, not their symbol, goes into formulas."""


def _given(value: Any) -> Any:
    return value if isinstance(value, dict) else {"choices": listed(value)}


def _given_kind(value: Any) -> str:
    if "table" in value:
        return "TableSpec"
    return "ChoicesSpec" if {"choices", "choice"} & set(value) else "RangeSpec"


GivenSpec = Annotated[
    Annotated[RangeSpec, Tag("RangeSpec")]
    | Annotated[ChoicesSpec, Tag("ChoicesSpec")]
    | Annotated[TableSpec, Tag("TableSpec")],
    Discriminator(_given_kind),
    BeforeValidator(_given),
]


class SymbolSpec(Spec):
    """A symbol with no value, or the domain of a name that has one."""

    unit: Text | None = None
    """Write 1 for a pure number. Without it, dimensions are not checked."""
    domain: Sign | tuple[Number, Number] | None = None

    @model_validator(mode="after")
    def _check(self) -> SymbolSpec:
        if isinstance(self.domain, tuple) and Decimal(self.domain[0]) >= Decimal(self.domain[1]):
            raise ValueError("The domain is empty. Write it as [low, high].")
        return self


def _symbol(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    return {"domain" if value in ("positive", "negative", "real") else "unit": value}


class LetSpec(Spec):
    """An intermediate result."""

    value: Formula | None = None
    formula: Formula | None = None
    """Written out wherever its name is used, and printed as a formula."""
    unit: Text | None = None
    figures: Figures | None = None
    """Round the value itself, as for a number that the sheet prints."""

    @model_validator(mode="after")
    def _check(self) -> LetSpec:
        if _one_of(self, "value", "formula") == "formula" and (self.unit or self.figures):
            raise ValueError("A formula has no unit or figures. Remove them, or write `value:`.")
        return self


class MistakeSpec(Spec):
    """A wrong answer that the author expects."""

    value: Formula | None = None
    formula: Formula | None = None
    equation: Formula | None = None
    hint: Prose
    name: Text | None = None
    """A few words for the class report."""
    credit: Share = "0"

    @model_validator(mode="after")
    def _check(self) -> MistakeSpec:
        _one_of(self, "value", "formula", "equation")
        return self

    @property
    def key(self) -> str:
        return _one_of(self, "value", "formula", "equation")


class OptionSpec(Spec):
    """One option of a choice."""

    text: Prose
    right: Formula = "false"
    """true, false, or a condition such as n > -3."""
    hint: Prose | None = None
    """Shown to a student who picks this option wrongly."""


Options = Annotated[
    tuple[Annotated[OptionSpec, _short_for("text")], ...], Field(min_length=2, max_length=12)
]
_ONLY_FOR = {
    "value": {"unit", "tolerance", "figures", "mistakes"},
    "formula": {"exact", "in_terms_of", "mistakes"},
    "equation": {"exact", "in_terms_of", "mistakes"},
    "choice": {"several", "shuffle"},
}


class PartSpec(Spec):
    """One question and its key."""

    ask: Prose
    value: Formula | None = None
    """The key, when the answer is a number or a numeric vector."""
    formula: Formula | None = None
    equation: Formula | None = None
    choice: Options | None = None
    unit: str = ""
    points: Annotated[Decimal, Field(ge=0, le=1000, decimal_places=4)] = Decimal(1)
    tolerance: Text = "1%"
    """Relative (2%), or absolute (0.5 deg, ±0.01)."""
    figures: Figures | None = None
    """The significant figures that the answer must have."""
    exact: bool = False
    """Refuse rounded constants, such as 6.283 for 2 pi."""
    in_terms_of: OneOrMore[Text] | None = None
    """The only symbols that the answer may use."""
    several: bool = False
    shuffle: bool = True
    mistakes: OneOrMore[MistakeSpec] = ()
    solution: Prose | None = None
    space: Annotated[float, Field(ge=0, le=20)] | None = None
    """Room to work on paper, in centimetres."""

    @model_validator(mode="after")
    def _check(self) -> PartSpec:
        foreign = set().union(*_ONLY_FOR.values()) - _ONLY_FOR[self.key]
        for key in sorted(foreign & self.model_fields_set):
            raise ValueError(f"'{key}' has no meaning in a {self.key} part. Remove it.")
        for mistake in self.mistakes:
            if mistake.key != self.key:
                raise ValueError(f"A mistake here is a {mistake.key}. Write `{self.key}:`.")
        return self

    @property
    def key(self) -> str:
        return _one_of(self, "value", "formula", "equation", "choice")


class ProblemSpec(Spec):
    """An orbitset problem."""

    format: Literal["1"]
    title: Text
    id: Text | None = None
    """What the numbers are drawn from. By default, the file's path in the assignment."""
    topic: Text | None = None
    level: Level | None = None
    constants: OneOrMore[Text] = ()
    given: dict[str, GivenSpec] = Field(default_factory=dict)
    symbols: dict[str, Annotated[SymbolSpec, BeforeValidator(_symbol)]] = Field(
        default_factory=dict
    )
    let: dict[str, Annotated[LetSpec, _short_for("value")]] = Field(default_factory=dict)
    require: OneOrMore[Formula] = ()
    text: Prose
    figure: OneOrMore[FigureSpec] = ()
    solution_figure: OneOrMore[FigureSpec] = ()
    parts: Annotated[dict[str, PartSpec], Field(min_length=1, max_length=26)]
    simulate: OneOrMore[SimulationSpec] = ()
