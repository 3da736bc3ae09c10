"""Check one answer against a key given as text."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from grader.answers.conditions.overlap import Tolerance
from grader.answers.conditions.reading import with_marked_units
from grader.answers.equivalence.reduction import Background
from grader.answers.expressions.derivatives import with_derivatives
from grader.answers.expressions.expression import Expression, read_expression
from grader.answers.expressions.parsing.reader import guess_names
from grader.answers.expressions.parsing.vocabulary import Functions
from grader.answers.expressions.symbols import Domain, Symbol
from grader.answers.keys.condition import ConditionKey, subject_of
from grader.answers.keys.equation import EquationKey
from grader.answers.keys.family import FamilyKey
from grader.answers.keys.formula import FormulaKey
from grader.answers.keys.quantity import QuantityKey
from grader.answers.keys.symbolic import AlgebraicKey, SymbolicKey
from grader.answers.notation.normalize import normalize
from grader.answers.notation.numerals import DecimalMark
from grader.answers.quantities.measure import Measure, Setting
from grader.answers.quantities.printing import read_written
from grader.answers.quantities.reading import read_measure
from grader.answers.quantities.stated import StatedValue
from grader.answers.quantities.vectors import read_vector
from grader.answers.units.names import with_pound_force
from grader.answers.units.parser import NO_UNIT, read_unit
from grader.answers.units.quantity import Quantity
from grader.answers.verdict import (
    MAX_LENGTH,
    MAX_LONG_LENGTH,
    ExpressionError,
    Status,
    Verdict,
    check_length,
)

if TYPE_CHECKING:
    from grader.answers.derivations.key import DerivationKey

KINDS = ("expression", "quantity", "equation", "vector", "condition", "derivation")
MAX_VARIABLES = 100
_MAX_NEW_NAMES = 3
_MAX_RELATIONS = 20
MAX_KEYS = 1024
"""How many prepared keys are kept."""

_Variables = tuple[tuple[str, str | None, str | tuple[str, ...], str | None, bool], ...]


class _Request(NamedTuple):
    """All that a key is made from, cheap to build and to hash."""

    expected: str
    kind: str
    variables: _Variables | None
    rtol: str
    exact: bool
    figures: int | None
    decimal: DecimalMark
    relations: tuple[str, ...] = ()
    arbitrary: tuple[str, ...] = ()
    small: tuple[str, ...] = ()


def check_answer(
    expected: str,
    response: str,
    *,
    kind: str,
    variables: Mapping[str, object] | None = None,
    rtol: float | Fraction | str = 0.01,
    exact: bool = False,
    figures: int | None = None,
    decimal: DecimalMark = "point",
    hints: bool = True,
    relations: Sequence[str] = (),
    arbitrary: Sequence[str] = (),
    small: Sequence[str] = (),
) -> Verdict:
    """Judge a typed answer.

    >>> check_answer("7672 m/s", "7.67 km/s", kind="quantity").status.value
    'correct'

    `kind` is "expression", "quantity", "equation", "vector" or "condition". `variables` maps each
    name to "positive", "negative", "real", or a mapping with a "unit", a "domain", which may also
    be [low, high], and the name that it is a function "of". `rtol` and `figures` apply to numbers,
    and `exact` to formulas. `relations` are equations that an answer may use, and `arbitrary`
    names the constants of a general solution.

    For the kind "derivation", `expected` holds your own lines, with "law:" before each law. It is
    to first order in the names in `small`, and a variable may be marked as a "vector".

    Any response gets a verdict. A fault in the other arguments raises ExpressionError.
    """
    frozen = None if variables is None else _frozen(variables)
    request = _Request(expected, kind, frozen, str(rtol), exact, figures, decimal)
    if relations or arbitrary:
        request = request._replace(relations=_texts(relations), arbitrary=_texts(arbitrary))
    if kind == "derivation":
        return _derivation_key(request._replace(small=_texts(small))).judge(response, hints=hints)
    key = _key(request)
    verdict = key.judge(response, hints=hints)
    if verdict.status is Status.INVALID and not frozen and isinstance(key, AlgebraicKey):
        # Where no variables are declared, an answer may hold names that cancel:
        # sin(x)^2 + cos(x)^2 for a key of 1.
        with suppress(ExpressionError):
            names = guess_names(response, key.symbols, vector=kind == "vector")
            if 0 < len(names) - len(key.symbols) <= _MAX_NEW_NAMES:
                wider = _frozen(dict.fromkeys(sorted(names), "positive"))
                again = _key(request._replace(variables=wider)).judge(response, hints=hints)
                return again if again.status is Status.CORRECT else verdict
    return verdict


def _texts(texts: Sequence[str]) -> tuple[str, ...]:
    if len(listed := (texts,) if isinstance(texts, str) else tuple(texts)) > _MAX_RELATIONS:
        raise ExpressionError(f"There may be at most {_MAX_RELATIONS} relations or constants.")
    return tuple(filter(None, listed))


def _frozen(variables: Mapping[str, object]) -> _Variables:
    if len(variables) > MAX_VARIABLES:
        raise ExpressionError(f"There may be at most {MAX_VARIABLES} variables.")
    rows = []
    for name, declared in variables.items():
        unit, domain, of, vector = None, declared, None, False
        if isinstance(declared, (dict, Mapping)):
            unit, domain = declared.get("unit"), declared.get("domain")
            of = str(declared["of"]) if declared.get("of") else None
            vector = declared.get("vector") is True
        if domain is None:
            domain = "positive"
        bounds = tuple(map(str, domain)) if isinstance(domain, (list, tuple)) else str(domain)
        rows.append((name, None if unit is None else str(unit), bounds, of, vector))
    return tuple(rows)


@lru_cache(maxsize=MAX_KEYS)
def _key(request: _Request) -> QuantityKey | SymbolicKey[Any]:
    if request.kind not in KINDS:
        raise ExpressionError(f"The kind must be one of: {', '.join(KINDS)}.")
    if request.decimal not in ("point", "comma"):
        raise ExpressionError("The decimal mark must be point or comma.")
    check_length(request.expected, "A key")
    if request.arbitrary and request.kind not in ("expression", "vector"):
        raise ExpressionError("Only an expression or a vector may have arbitrary constants.")
    if request.kind == "quantity":
        return _quantity_key(request)
    if request.kind != "vector":
        return _formula_key(request)
    # A vector's letters are symbols if any are declared, and units if not.
    symbolic = request.variables or (request.exact and request.expected.rstrip()[-1:] in ")]>")
    first, second = (_formula_key, _quantity_key) if symbolic else (_quantity_key, _formula_key)
    try:
        return first(request)
    except ExpressionError:
        with suppress(ExpressionError):
            return second(request)
        raise


def _number(text: str, what: str) -> Fraction:
    with suppress(ExpressionError):
        measure = read_measure(normalize(text[:MAX_LENGTH], "quantity"), Setting(NO_UNIT))
        if measure.unit.dimension == NO_UNIT.dimension:
            return measure.value
    raise ExpressionError(f"{what} must be a number, not '{text[:40]}'.")


def _quantity_key(request: _Request) -> QuantityKey:
    rtol = _number(request.rtol, "rtol")
    if rtol < 0:
        raise ExpressionError("rtol cannot be negative.")
    if request.figures is not None and not 0 < request.figures <= 20:
        raise ExpressionError("figures must be from 1 to 20.")
    expected = with_pound_force(request.expected)
    try:
        written = read_written(expected)
        quantity, unit = written.quantity, written.unit
    except ExpressionError:
        vector, setting = request.kind == "vector", Setting(None)

        def read(text: str) -> list[Measure]:
            return read_vector(text, None, setting) if vector else [read_measure(text, setting)]

        stated = StatedValue(read, setting, as_rounded=True)
        measures = stated(normalize(expected, "quantity"))
        unit = next((measure.unit for measure in measures if measure.unit.terms), NO_UNIT)
        if any(m.number and m.unit.dimension != unit.dimension for m in measures):
            raise ExpressionError("The key's components differ in dimension.") from None
        values = tuple(measure.value for measure in measures)
        quantity = Quantity(values if vector else values[0], unit.dimension)
    if request.kind == "vector" and not quantity.is_vector:
        raise ExpressionError("The key is not a vector. Write it like (3, -4, 0) m/s.")
    return QuantityKey(quantity, unit, rtol=rtol, figures=request.figures, decimal=request.decimal)


def _domain(name: str, domain: str | tuple[str, ...]) -> Domain:
    if domain in ("positive", "negative", "real"):
        return domain  # type: ignore[return-value]
    if isinstance(domain, tuple) and len(domain) == 2:
        low, high = (_number(bound, f"Each end of the domain of {name}") for bound in domain)
        if low < high:
            return low, high
    raise ExpressionError(f"The domain of {name} must be positive, negative, real or [low, high].")


def _symbols(request: _Request, key: str) -> dict[str, Symbol]:
    """Those that are declared, with their derivatives, and those that the key brings in."""
    symbols = dict.fromkeys(request.arbitrary, Symbol(None, "real"))
    for name, unit, domain, of, vector in request.variables or ():
        dimension = None if unit is None else read_unit(unit).dimension
        symbols[name] = Symbol(
            dimension, _domain(name, domain), of, vector and request.kind == "derivation"
        )
    for variable in [symbol.of for symbol in symbols.values() if symbol.of]:
        symbols.setdefault(variable, Symbol())
    symbols = with_derivatives(symbols)
    has_functions = any(symbol.of for symbol in symbols.values())
    for text in (key, *request.relations):
        known = [*symbols, "d"] if has_functions else symbols  # the d of dr/dt is no name
        for name in sorted(guess_names(text, known, vector=request.kind == "vector") - {*known}):
            symbols[name] = Symbol()
    return symbols


def _read(text: str, symbols: dict[str, Symbol]) -> Expression:
    has_functions = any(symbol.of or symbol.vector for symbol in symbols.values())
    functions = Functions(tuple(symbols.items()) if has_functions else ())
    return read_expression(text, symbols, functions).resolve(symbols)


def _formula_key(request: _Request) -> SymbolicKey[Any]:
    if request.kind == "condition":
        return _condition_key(request)
    symbols = _symbols(request, request.expected)
    expression = _read(request.expected, symbols)
    if request.kind == "vector" and not expression.is_vector:
        raise ExpressionError("The key is not a vector. Write it like (0, 0, m*b*v).")
    exact, decimal = request.exact, request.decimal
    stated = Background(tuple(_read(text, symbols) for text in request.relations))
    if request.arbitrary:
        return FamilyKey(
            expression, symbols, request.arbitrary, exact=exact, decimal=decimal, background=stated
        )
    make = EquationKey if request.kind == "equation" else FormulaKey
    return make(expression, symbols, exact=exact, decimal=decimal, background=stated)


@lru_cache(maxsize=MAX_KEYS)
def _derivation_key(request: _Request) -> DerivationKey:
    from grader.answers.derivations.key import DerivationKey, read_derivation

    check_length(request.expected, "A key", MAX_LONG_LENGTH)
    symbols = _symbols(request, "")
    relations = [_read(text, symbols).tree for text in request.relations]
    derivation = read_derivation(request.expected, symbols, relations, request.small)
    key = DerivationKey(derivation, request.decimal)
    for _, fault in key.faults():
        raise ExpressionError(f"The key is at fault. {fault}")
    return key


def _condition_key(request: _Request) -> ConditionKey:
    """The letters of `r > 200 km` are a unit if r is declared with one, and they then fit."""
    declared = {row[0] for row in request.variables or ()}
    texts = [request.expected]
    if any(row[1] for row in request.variables or ()):
        texts.insert(0, with_marked_units(request.expected))
    for text in texts:
        symbols = _symbols(request, text)
        condition = _read(text, symbols)
        with suppress(ExpressionError):
            condition.dimension(symbols)
            break
    subject = subject_of(condition.tree, condition.names)
    if subject and subject not in declared:
        symbols[subject] = replace(symbols[subject], domain="real")
    key = ConditionKey(
        condition,
        symbols,
        subject=subject,
        tolerance=Tolerance(_number(request.rtol, "rtol")),
        exact=request.exact,
        decimal=request.decimal,
        background=Background(tuple(_read(text, symbols) for text in request.relations)),
    )
    key.check()
    return key
