"""Format 1 of a problem file, as its author writes it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Any, ClassVar, Literal, TypeVar

from pydantic import BeforeValidator, Discriminator, Field, Tag, model_validator

from grader.errors import InvalidValue
from grader.problems.figures import FigureSpec
from grader.problems.simulation_schema import SimulationSpec
from grader.problems.syntax.fields import Formula, KeyPath, Number, Prose, Spec, Text, listed

Level = Literal["introductory", "intermediate", "advanced"]
Sign = Literal["positive", "negative", "real"]
Role = Literal["value", "formula", "equation", "condition"]  # what an expression must be
Figures = Annotated[int, Field(ge=1, le=12)]
_Item = TypeVar("_Item")


def short_for(key: str) -> BeforeValidator:
    """Let plain text stand for a mapping with just this key."""
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


def one_of(spec: Spec, *keys: str) -> str:
    present = [key for key in keys if getattr(spec, key) is not None]
    if len(present) != 1:
        found = f"It has both {present[0]} and {present[1]}" if present else "It has no key"
        raise InvalidValue(f"{found}.", f"Give exactly one of: {', '.join(keys)}.")
    return present[0]


OneOrMore = Annotated[tuple[_Item, ...], BeforeValidator(listed)]


class CellSpec(Spec):
    """One possible value of a given. Plain text is a quantity if it reads as one, else words."""

    value: Text | None = None
    words: Prose | None = None
    formula: Formula | None = None

    @model_validator(mode="after")
    def _check(self) -> CellSpec:
        one_of(self, "value", "words", "formula")
        return self


Cell = Annotated[CellSpec, short_for("value")]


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
            raise InvalidValue(f"The range runs down, from {low} to {high}.", "Swap the two ends.")
        if self.step and self.figures:
            raise InvalidValue("It has both step and figures.", "Keep one.")
        if self.step and (Decimal(self.step) <= 0 or Decimal(self.step) > high - low > 0):
            raise InvalidValue(
                "The step does not fit the range.", "Use a smaller step, above zero."
            )
        if self.figures and low * high <= 0:
            raise InvalidValue("A range that reaches zero has no significant figures.", "Use step.")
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
    of: Text | None = None
    """The symbol that this one is a function of, such as t. It then has derivatives."""
    vector: bool = False

    @model_validator(mode="after")
    def _check(self) -> SymbolSpec:
        if isinstance(self.domain, tuple) and Decimal(self.domain[0]) >= Decimal(self.domain[1]):
            raise InvalidValue("The domain is empty.", "Write it as [low, high].")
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
        if one_of(self, "value", "formula") == "formula" and (self.unit or self.figures):
            raise InvalidValue(
                "A formula has no unit or figures.", "Remove them, or write `value:`."
            )
        return self


@dataclass(frozen=True)
class Mistake:
    """A wrong answer that the author expects. `text` is written as the part's key is."""

    text: str
    hint: str
    name: str | None
    credit: Fraction


class BasePartSpec(Spec):
    """What every part has. Each kind adds its key and its options in a subclass."""

    key: ClassVar[str]
    """The YAML key that holds the right answer, and so tells the kind."""
    defines: ClassVar[Role | None] = None
    """What the part's name stands for in later expressions, if anything."""
    takes_mistakes: ClassVar[bool] = False

    ask: Prose
    points: Annotated[Decimal, Field(ge=0, le=1000, decimal_places=4)] = Decimal(1)
    mistakes: tuple[Mistake, ...] = ()
    solution: Prose | None = None
    space: Annotated[float, Field(ge=0, le=20)] | None = None
    """Room to work on paper, in centimetres."""

    @property
    def options(self) -> tuple[str, ...]:
        """The texts that a student picks from, in the author's order."""
        return ()

    @property
    def shuffles(self) -> bool:
        return False

    @property
    def own_symbols(self) -> tuple[str, ...]:
        """The names that the part itself declares, such as the constants of a general solution."""
        return ()

    @property
    def variables(self) -> tuple[str, ...]:
        """Ordinary symbols that need no declaration, such as the variable of a sketch."""
        return ()

    def expressions(self) -> Iterator[tuple[KeyPath, str, Role]]:
        """The expressions that the key holds, unless it is a single one that `defines` a name."""
        return iter(())

    def prose(self, solutions: bool) -> Iterator[tuple[KeyPath, str | None]]:
        """The Markdown that the key holds. Without `solutions`, only what a worksheet prints."""
        return iter(())


_Turn = Literal["count", "angle"]
TurnsSpec = Annotated[
    Annotated[_Turn, Tag("all")] | Annotated[dict[str, _Turn], Tag("each")],
    Discriminator(lambda value: "each" if isinstance(value, dict) else "all"),
]


class BaseProblemSpec(Spec):
    """A problem with parts of any kind. Files are read by its subclass in `kinds.registry`."""

    format: Literal["1"]
    title: Text
    id: Text | None = None
    """What the numbers are drawn from. By default, the file's path in the assignment."""
    topic: Text | None = None
    level: Level | None = None
    constants: OneOrMore[Text] = ()
    constant_figures: Figures | None = None
    """Print and use the constants with this many figures, as far as they are known."""
    turns: TurnsSpec | None = None
    """Whether a turn is a count or an angle of 2 pi: for all names, or for each."""
    temperatures: dict[str, Literal["absolute", "difference"]] = Field(default_factory=dict)
    """Whether a name in degrees is a temperature or a difference of two."""
    given: dict[str, GivenSpec] = Field(default_factory=dict)
    symbols: dict[str, Annotated[SymbolSpec, BeforeValidator(_symbol)]] = Field(
        default_factory=dict
    )
    relations: OneOrMore[Formula] = ()
    """Equations between the symbols that the text states, and that any answer may use."""
    let: dict[str, Annotated[LetSpec, short_for("value")]] = Field(default_factory=dict)
    require: OneOrMore[Formula] = ()
    text: Prose
    figure: OneOrMore[FigureSpec] = ()
    solution_figure: OneOrMore[FigureSpec] = ()
    parts: dict[str, BasePartSpec]
    simulate: OneOrMore[SimulationSpec] = ()
