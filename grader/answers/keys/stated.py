"""Find the one formula that an answer states, among its working, words and restatements."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import TypeVar

from grader.answers.expressions.expression import Expression
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.parsing.shorthand import from_components
from grader.answers.expressions.parsing.vocabulary import vocabulary
from grader.answers.expressions.symbols import Symbol
from grader.answers.notation import labels
from grader.answers.notation.normalize import normalize, unwrapped
from grader.answers.notation.numerals import DecimalMark
from grader.answers.notation.signs import GREEK
from grader.answers.notation.statements import (
    TWO_ANSWERS,
    Statement,
    statements,
    with_lines_apart,
)
from grader.answers.quantities.measure import Setting
from grader.answers.quantities.reading import read_measure
from grader.answers.verdict import ExpressionError, check_length

_Tree = TypeVar("_Tree", bound=Node)

# Most answers are one formula, perhaps after one short label, and need none of this.
_MAY_BE_SEVERAL = re.compile(r"[=≈≃≅\n\r]|\b(?:or|i\.e)\b|\\(?:approx|simeq)")
_SIMPLY_LABELLED = re.compile(r"\w+ ?=(?![^=]*(?:\bor\b|\\approx|\\simeq))[^=≈≃≅\n\r;]*")
_ROUGHLY = r"≈|≃|≅|\\approx|\\simeq"


def stated_formula(
    response: str,
    read: Callable[[str], tuple[_Tree, str]],
    are_alike: Callable[[_Tree, _Tree], bool],
    symbols: Mapping[str, Symbol],
    key: Expression,
    decimal: DecimalMark,
) -> tuple[_Tree, str]:
    """What `read` makes of the answer itself. Of the key, only its kind and dimension are used."""
    if response[:1].isdigit():
        response = labels.without_number(response, vocabulary(frozenset(symbols)).knows)
    if not _MAY_BE_SEVERAL.search(response) or _SIMPLY_LABELLED.fullmatch(response):
        return _before_remark(response, read, symbols)
    check_length(response)
    response = with_lines_apart(response)
    text = normalize(unwrapped(response), "formula").strip().rstrip(".;,")
    if from_components(text) != text:
        return read(response)
    typed = statements(text)
    if any(statement.joint == "where" for statement in typed):
        raise ExpressionError("Give one formula, with no condition or definition after it.")
    roughly = bool(re.search(_ROUGHLY, response))
    found = [_without_value(each, symbols, key, decimal, roughly) for each in typed]
    *others, last = found
    answer = _before_remark(last.text if others or found != typed else response, read, symbols)
    joint = last.joint
    for statement in reversed(others):
        if joint != "so" or statement.label in ("", last.label):
            try:
                other = read(statement.text)[0]
            except ExpressionError:
                # Working may be an equation, or use the student's own names.
                if joint == "or" or not statement.label:
                    raise
                other = _before_words(statement.text, read, symbols) or answer[0]
            if other is not answer[0] and not are_alike(other, answer[0]):
                raise ExpressionError(TWO_ANSWERS)
        joint = "so" if joint == "so" else statement.joint
    return answer


def _before_words(
    text: str, read: Callable[[str], tuple[_Tree, str]], symbols: Mapping[str, Symbol]
) -> _Tree | None:
    """The formula in `U = kx^2 no that is wrong`, whatever the words after it may mean."""
    knows = vocabulary(frozenset(symbols)).knows
    for head, words in labels.remarks(text.rstrip(".!?,: ")):
        first = words.split()[0]
        if re.fullmatch(r"[A-Za-z]?[a-z']{2,}|no|I", first) and not (
            first in GREEK or knows(first)
        ):
            with suppress(ExpressionError):
                return read(head)[0]
    return None


def _without_value(
    statement: Statement,
    symbols: Mapping[str, Symbol],
    key: Expression,
    decimal: DecimalMark,
    roughly: bool,
) -> Statement:
    """The statement without a number that the formula comes to, as in `sqrt(g R) ≈ 7900 m/s`."""
    *before, last = statement.members
    if not (before and symbols and re.match(r"-?\.?\d", last)):
        return statement
    if len(before) == 1 and re.fullmatch(r"\w*", before[0]):
        return statement  # This is a label.
    with suppress(ExpressionError):
        value = read_measure(normalize(last, "quantity"), Setting(None, decimal))
        words = vocabulary(frozenset(symbols))
        letters = re.findall(r"[^\W\d_]+", re.sub(r"(?<=\d)[eE][-+]?\d+", "", last))
        # Without a unit, or ≈, this is an equation: k x - m g = 0. And 2 m may be a formula.
        is_value = not all(map(words.knows, letters)) if letters else roughly
        fits = not value.unit.terms or key.dimension(symbols) in (None, value.unit.dimension)
        if value.numeral and value.number and is_value and fits:
            return _without_value(
                statement._replace(members=before), symbols, key, decimal, roughly
            )
    return statement


def _before_remark(
    text: str, read: Callable[[str], tuple[_Tree, str]], symbols: Mapping[str, Symbol]
) -> tuple[_Tree, str]:
    """The formula, even with harmless words after it, as in `R/2 above the surface`."""
    try:
        return read(text)
    except ExpressionError:
        if " the " in text:  # Other short words may be products of symbols.
            knows = vocabulary(frozenset(symbols)).knows
            for head, words in labels.remarks(text.rstrip(". ")):
                if " the " in words and labels.is_harmless_remark(words, knows):
                    with suppress(ExpressionError):
                        return read(head)
        raise
