"""The building blocks of every YAML format. Scalars arrive as text."""

from __future__ import annotations

import re
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from typing import Annotated, ClassVar

from pydantic import AfterValidator, BaseModel, ConfigDict, StringConstraints

from grader.errors import InvalidValue

KeyPath = tuple[str | int, ...]

# {{ name }} in prose.
PLACEHOLDER = re.compile(r"\{\{\s*([^\W\d]\w*)\s*\}\}")
# The words that may stand in place of a condition.
TRUTHS = {"true": True, "yes": True, "false": False, "no": False}


class Spec(BaseModel):
    """A mapping in a YAML file, as its author wrote it."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", defer_build=True, use_attribute_docstrings=True
    )
    # A file's model adds these to the tables of the same names in `suggestions`.
    forms: ClassVar[dict[str, str]] = {}
    synonyms: ClassVar[dict[str, str]] = {}


def listed(value: object) -> object:
    """Let one item stand for a list of one."""
    return value if isinstance(value, list | tuple) else [value]


def _number(text: str) -> str:
    text = text.strip().replace("−", "-")
    try:
        number = Decimal(text)
    except InvalidOperation:
        number = Decimal("nan")
    if not number.is_finite() or len(text) > 40 or abs(number.adjusted()) > 200:
        raise InvalidValue(
            f"'{text}' is not a number.", "Write one such as 2, 0.60 or 5.97e24, with no unit."
        )
    return text


def read_share(text: str) -> Fraction:
    """A share of a whole, written as 25% or 0.25."""
    share = Fraction(Decimal(_number(text.removesuffix("%")))) / (100 if "%" in text else 1)
    if not 0 <= share <= 1:
        raise InvalidValue(f"'{text}' is not between 0 and 100 %.", "Write it like 20% or 0.2.")
    return share


def _share(text: str) -> str:
    read_share(text)
    return text


Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Prose = Text
Formula = Text
# Kept as text, because 1.50 and 1.5 print differently.
Number = Annotated[str, AfterValidator(_number)]
Share = Annotated[Text, AfterValidator(_share)]
