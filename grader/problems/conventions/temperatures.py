"""Whether 20 °C is a temperature, 293.15 K, or a difference of two, 20 K."""

from __future__ import annotations

import re

from grader.answers import Dimension, Quantity, canonical_name
from grader.problems.namespace import Namespace, placeholders

TEMPERATURE = Dimension(temperature=1)

_CHANGE = "(?:rise|change|difference|increase|decrease|drop|fall|gain|loss)"
_NAME = re.compile(r"[dD]elta.*|(d_?(T|theta)|(.*_)?(diff|difference|rise|change|increase))(_.*)?")
_CHANGED_BY = (
    r"\b(?:heat|warm|cool|rais|ris|rose|lower|drop|fall|fell|increas|decreas|chang|differ|reduc)"
    r"\w* (?:\S+ ){0,5}by"
)
_SYMBOL = r"(?:\$[^$]*?(?:\$|=) ?)?"
_BEFORE_VALUE = re.compile(
    rf"(?:{_CHANGED_BY}|temperature {_CHANGE} (?:of|is)|{_CHANGE} in temperature (?:of|is)"
    rf"|\b(?:rise|change|difference|increase) of) {_SYMBOL}\$?$|\\Delta ?T\w* ?= ?$"
)
_AFTER_VALUE = re.compile(r"\$? (?:warmer|colder|hotter|cooler|higher than|lower than)\b")
_ASKS_FOR_CHANGE = re.compile(
    rf"\bby how (?:much|many)\b|\bhow much (?:warmer|colder|hotter|cooler)\b"
    rf"|\b(?:find|what is|what was|calculate|determine|give|compute|estimate) (?:\S+ ){{0,2}}"
    rf"(?:temperature {_CHANGE}|{_CHANGE} (?:in|of) (?:\S+ ){{0,2}}temperature)",
    re.IGNORECASE,
)
# The gas constant and Boltzmann's, which multiply a temperature and not a difference.
_GAS_CONSTANTS = (8.314, 1.381e-23)


def is_named_difference(name: str) -> bool:
    return bool(_NAME.fullmatch(canonical_name(name)))


def is_worded_as_difference(problem: Namespace, name: str) -> bool:
    """As in "warmed by {{ x }}" for a given, or "Find the rise in temperature" for a part."""
    if part := problem.spec.parts.get(name):
        return bool(_ASKS_FOR_CHANGE.search(" ".join(part.ask.split())))
    for _, written in problem.prose(solutions=False):
        text = " ".join(written.split())
        for match in placeholders(text):
            if problem.declared(match[1]) == name and (
                _BEFORE_VALUE.search(text, max(0, match.start() - 80), match.start())
                or _AFTER_VALUE.match(text, match.end())
            ):
                return True
    return False


def is_per_degree(quantity: Quantity) -> bool:
    """Whether it is a heat capacity, a conductivity or the like, which multiplies a difference."""
    size = abs(float(quantity.components[0]))
    is_gas_constant = any(abs(size / known - 1) < 0.01 for known in _GAS_CONSTANTS)
    return quantity.dimension.temperature == -1 and not is_gas_constant
