"""The givens of a problem: what each may be, and drawing them."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from grader.answers import ExpressionError, Quantity, read_expression, read_unit, read_written
from grader.errors import InputError
from grader.problems.drawing import Grid
from grader.problems.schema import CellSpec, ChoicesSpec, RangeSpec, TableSpec
from grader.problems.syntax.fields import KeyPath
from grader.problems.syntax.source import Source
from grader.problems.syntax.suggestions import GIVEN_FORMS

GivenKind = Literal["quantity", "words", "formula"]

# In a unit, {{ }} may hold arithmetic on other givens: N/m^({{ n + 1 }}).
UNIT_SLOT = re.compile(r"\{\{\s*(.+?)\s*\}\}")
_NUMERIC = re.compile(r"[-+−(]*\.?\d")


@dataclass(frozen=True)
class Given:
    """One name whose value is drawn. The columns of a table share a `group`, and so a row."""

    name: str
    group: str
    kind: GivenKind
    cells: tuple[str, ...] | Grid
    unit: str
    inline: bool

    @property
    def path(self) -> KeyPath:
        return ("given", self.group)

    @property
    def count(self) -> int:
        """How many values it can take."""
        return self.cells.count if isinstance(self.cells, Grid) else len(self.cells)

    def cell(self, index: int) -> str:
        """The value at this index, without the unit that all the values share."""
        return self.cells.text(index) if isinstance(self.cells, Grid) else self.cells[index]

    def text(self, index: int, others: Mapping[str, str]) -> str:
        return f"{self.cell(index)} {fill_unit(self.unit, others)}".strip()

    def span(self, others: Mapping[str, str]) -> tuple[Fraction, Fraction] | None:
        """The least and the greatest value in SI, for a scalar."""
        ends = (0, self.count - 1) if isinstance(self.cells, Grid) else range(self.count)
        values = [read_written(self.text(index, others)).quantity.value for index in ends]
        scalars = [value for value in values if isinstance(value, Fraction)]
        return (min(scalars), max(scalars)) if scalars else None

    def rows_with(self, text: str, others: Mapping[str, str]) -> set[int]:
        """The cells of a list or a column that hold this value."""
        wanted = self._meaning(text)
        return {i for i in range(self.count) if self._meaning(self.text(i, others)) == wanted}

    def allows(self, text: str, others: Mapping[str, str]) -> bool:
        """Whether a stored value still lies in the range, or stands in the list."""
        if not isinstance(self.cells, Grid):
            return bool(self.rows_with(text, others))
        stored, span = self._meaning(text), self.span(others)
        return (
            isinstance(stored, Quantity)
            and isinstance(stored.value, Fraction)
            and stored.dimension == read_unit(fill_unit(self.unit, others), scales=True).dimension
            and span is not None
            and span[0] <= stored.value <= span[1]
        )

    def _meaning(self, text: str) -> Quantity | str:
        return (_quantity(text) if self.kind == "quantity" else None) or text


def fill_unit(unit: str, givens: Mapping[str, str]) -> str:
    """The unit with its {{ }} worked out from these givens."""

    def fill(match: re.Match[str]) -> str:
        if match[1] in givens and _quantity(givens[match[1]]) is None:
            return givens[match[1]]
        expression = read_expression(match[1], givens)
        values = {name: read_written(givens[name]).quantity for name in expression.names}
        return str(expression.evaluate(values).value)

    return UNIT_SLOT.sub(fill, unit)


def draw_givens(
    givens: Sequence[Given],
    lot_of: Callable[[str], int],
    fixed: Mapping[str, str],
    place: Callable[..., str],
) -> dict[str, str]:
    """A value for each given that is not `fixed`. A fixed cell of a table brings its row."""
    drawn = dict(fixed)
    for given in sorted(givens, key=lambda given: "{{" in given.unit):
        if given.name in fixed:
            continue
        pinned = [g for g in givens if g.group == given.group and g.name in fixed]
        matches = [g.rows_with(fixed[g.name], drawn) for g in pinned]
        rows = sorted(set.intersection(*matches)) if matches else []
        number = lot_of(given.group)
        try:
            text = given.text(rows[number % len(rows)] if rows else number % given.count, drawn)
            if given.kind == "quantity":
                read_written(text)
        except ExpressionError as error:
            raise InputError(place(*given.path, "unit"), str(error), "Correct the unit.") from None
        drawn[given.name] = text
    return {given.name: drawn[given.name] for given in givens}


def read_givens(
    specs: Mapping[str, RangeSpec | ChoicesSpec | TableSpec], source: Source
) -> tuple[Given, ...]:
    givens: list[Given] = []
    for name, spec in specs.items():
        if isinstance(spec, RangeSpec):
            givens.append(_range(name, spec, source))
        elif isinstance(spec, ChoicesSpec):
            path: KeyPath = ("given", name, "choices")
            cells: dict[KeyPath, CellSpec] = {
                (*path, index): cell for index, cell in enumerate(spec.choices)
            }
            givens.append(_column(name, name, cells, spec.unit, spec.inline, source))
        else:
            givens += _table(name, spec, source)
    return tuple(givens)


def _range(name: str, spec: RangeSpec, source: Source) -> Given:
    grid = Grid.of(spec)
    if not 0 < grid.count < 10**15:
        raise source.error(
            ("given", name),
            f"The range from {Decimal(spec.low)} to {Decimal(spec.high)} holds "
            f"{'too many values' if grid.count > 0 else 'no value'}.",
            "Change `step` or `figures`.",
        )
    return Given(name, name, "quantity", grid, spec.unit, spec.inline)


def _table(name: str, spec: TableSpec, source: Source) -> list[Given]:
    columns = list(spec.table[0])
    for index, row in enumerate(spec.table):
        if odd := sorted(set(row) ^ set(columns)):
            raise source.error(
                ("given", name, "table", index),
                f"Only one of this row and the first has '{odd[0]}'.",
                "Give every row the same columns.",
            )
    for stray in sorted(set(spec.inline) - set(columns)):
        raise source.error(
            ("given", name, "inline"), f"The table has no column '{stray}'.", "Remove it."
        )
    return [
        _column(
            column,
            name,
            {("given", name, "table", i, column): row[column] for i, row in enumerate(spec.table)},
            "",
            column in spec.inline,
            source,
        )
        for column in columns
    ]


def _column(
    name: str,
    group: str,
    cells: Mapping[KeyPath, CellSpec],
    unit: str,
    inline: bool,
    source: Source,
) -> Given:
    texts = tuple(cell.value or cell.words or cell.formula or "" for cell in cells.values())
    kind: GivenKind = "words"
    if any(cell.formula for cell in cells.values()):
        kind = "formula"
    elif not any(cell.words for cell in cells.values()) and (
        unit or all(map(_NUMERIC.match, texts)) or any(map(_quantity, texts))
    ):
        kind = "quantity"
        for path, text in zip(cells, texts, strict=True):
            try:
                read_written(text if "{{" in unit else f"{text} {unit}".strip())
            except ExpressionError as error:
                raise source.error(
                    path,
                    f"'{text}' is not a quantity: {error}",
                    f"{GIVEN_FORMS} Words are [{{words: {text}}}], and what is worked out "
                    "belongs under `let`.",
                ) from None
        _check_units(dict(zip(cells, texts, strict=True)), unit, name == group, source)
    return Given(name, group, kind, texts, unit, inline)


def _check_units(cells: Mapping[KeyPath, str], unit: str, is_list: bool, source: Source) -> None:
    """Refuse a unit that is written twice, or only after the last value of a list."""
    bare = {path for path, text in cells.items() if not _has_unit(text)}
    for path, text in cells.items():
        if unit and path not in bare:
            cause = f"'{text}' has a unit of its own, besides `unit: {unit}`."
            raise source.error(path, cause, "Keep just one of the two.")
        if is_list and path in bare and len(bare) < len(cells):
            cause = f"'{text}' has no unit, and others in its list have one."
            raise source.error(path, cause, "Give each its unit, or: {choices: [2, 5], unit: kg}.")


def _has_unit(text: str) -> bool:
    return _quantity(text) is not None and bool(read_written(text).unit.text)


def _quantity(text: str) -> Quantity | None:
    try:
        return read_written(text).quantity
    except ExpressionError:
        return None
