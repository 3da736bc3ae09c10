"""The fields of a quiz as an LMS takes them: options in HTML, and numbers that it can store."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from markupsafe import Markup

from grader.answers.notation.numerals import magnitude, rounded
from grader.problems.kinds.quiz import NumberField, Span

# A double holds about 15 digits, and Moodle stores 14.
_FINEST = Fraction(1, 10**9)
_LARGEST = Fraction(10**9)
_THOUSAND = Fraction(1000)
# Below this power of ten, the whole value looks like a slip between units such as m and km.
_UNMISTAKABLE = 9


@dataclass(frozen=True)
class Option:
    text: Markup
    correct: bool
    hint: str = ""


@dataclass(frozen=True)
class ChoiceField:
    options: tuple[Option, ...]
    several: bool = False
    label: str = ""


@dataclass(frozen=True)
class EssayField:
    label: str = ""


Field = NumberField | ChoiceField | EssayField


def rescaled(
    fields: Sequence[NumberField], resolution: Fraction, typical: Fraction | None = None
) -> tuple[NumberField, ...]:
    """The fields in powers of ten that leave every margin at least `resolution`.

    A vector's components share a power if they can. `typical` is the size of a wrong answer to a
    key of zero, which must not be rounded to zero.
    """
    fields = [replace(field, spans=tuple(map(_storable, field.spans))) for field in fields]
    sizes = [(abs(field.key.value), _detail(field.key)) for field in fields]
    if typical and not any(detail for _, detail in sizes):
        sizes.append((typical, typical / 100))
    shared = _power(sizes, resolution)
    if len(fields) > 1 and max(size for size, _ in sizes) >= _LARGEST * Fraction(10) ** shared:
        return tuple(rescaled([field], resolution)[0] for field in fields)
    factor = Fraction(10) ** shared
    return tuple(
        replace(
            field,
            power=shared,
            spans=tuple(
                replace(span, value=span.value / factor, margin=span.margin / factor)
                for span in field.spans
            ),
        )
        for field in fields
    )


def with_whole_value(field: NumberField) -> NumberField:
    """The field, also taking a large key as it is: 6.42e23 where 642 times 10^21 is asked for.

    A tiny key cannot be taken so, since the LMS could not tell it from zero.
    """
    if field.power < _UNMISTAKABLE or field.key.holds(Fraction(0)):
        return field
    return replace(field, spans=(*field.spans, whole_value(field)))


def whole_value(field: NumberField) -> Span:
    """The key as it was before the field was rescaled."""
    factor = Fraction(10) ** field.power
    return Span(field.key.value * factor, field.key.margin * factor)


def _is_short(value: Fraction) -> bool:
    return not value or rounded(value, 4).value == value


def _storable(span: Span) -> Span:
    if not span.margin and _is_short(span.value):
        return span
    return replace(span, margin=max(span.margin, abs(span.value) * _FINEST))


def _detail(key: Span) -> Fraction:
    """The smallest difference that must survive: the margin, or an exact key's last figure."""
    if key.margin or not key.value:
        return key.margin
    return Fraction(10) ** (magnitude(key.value) - 3)


def _power(sizes: Sequence[tuple[Fraction, Fraction]], resolution: Fraction) -> int:
    finest = min((detail for _, detail in sizes if detail), default=None)
    if finest is None or (finest >= resolution and max(size for size, _ in sizes) < _LARGEST):
        return 0
    steps = magnitude(min(max(pair) for pair in sizes if any(pair))) // 3
    while finest < resolution * _THOUSAND**steps:
        steps -= 1
    return 3 * steps
