"""What students get wrong at one node of a formula.

A weight says how common a change is, beside 1 for a common one. The weights are a model's
estimates. They decide only which slip is named when several fit, or when a match may be chance.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from grader.answers.expressions.nodes import (
    Call,
    Equation,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Variable,
    Vector,
)
from grader.answers.expressions.tree import (
    ONE,
    PI,
    TEN,
    TWO,
    free_names,
    function_name,
    is_zero,
    minus,
    negative,
    number,
    product,
    rational,
    total,
    unsigned,
    with_operands,
)
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint


class Change(NamedTuple):
    """What a node becomes. `names` are the quantities that fill the blanks of the hint."""

    node: Node
    hint: Hint
    weight: float
    names: tuple[str, ...] = ()


_DEGREE = Quotient(PI, number(180))
_TRIGONOMETRIC = frozenset({"sin", "cos", "tan", "cot", "sec", "csc"})
_INVERSE = frozenset({"asin", "acos", "atan", "atan2"})
# For each function, those that are taken for it. The first is the commonest.
_CONFUSED = {
    "sin": ("cos", "tan"),
    "cos": ("sin", "tan"),
    "tan": ("cot", "sin", "cos"),
    "cot": ("tan",),
    "sec": ("csc", "cos"),
    "csc": ("sec", "sin"),
    "asin": ("acos", "atan"),
    "acos": ("asin", "atan"),
    "atan": ("asin", "acos"),
    "sinh": ("cosh", "sin", "exp"),
    "cosh": ("sinh", "cos", "exp"),
    "tanh": ("tan",),
    "asinh": ("acosh", "ln"),
    "acosh": ("asinh", "ln"),
}


def changes(node: Node) -> Iterator[Change]:
    if type(node) is Sum:
        yield from _of_sum(node)
    elif type(node) is Product:
        yield from _of_product(node)
    elif type(node) is Quotient:
        yield from _of_quotient(node)
    elif type(node) is Power:
        yield from _of_power(node)
    elif type(node) is Call:
        yield from _of_call(node)
    elif type(node) is Negation:
        yield Change(node.operand, diagnoses.SIGN_OF_A_TERM, 0.5)
    elif type(node) is Vector or type(node) is Equation:
        yield from _of_components(node)


def times(*factors: Node) -> Node:
    return Product(factors)


def rescaled(node: Node) -> tuple[Node, Node]:
    """Twice it, and half of it."""
    return times(TWO, node), Quotient(node, TWO)


def _with(node: Node, at: int, operand: Node) -> Node:
    return with_operands(node, (*node.operands[:at], operand, *node.operands[at + 1 :]))


def _without(operands: Sequence[Node], at: int) -> tuple[Node, ...]:
    return (*operands[:at], *operands[at + 1 :])


def _named(node: Node) -> tuple[str, ...]:
    """The symbol, if the node is one or a power of one."""
    node = node.base if type(node) is Power else node
    return (node.name,) if type(node) is Variable else ()


def _of_sum(node: Sum) -> Iterator[Change]:
    for at, term in enumerate(node.terms):
        weight = 0.7 if type(unsigned(term)) is Number else 1.05
        yield Change(total(_without(node.terms, at)), diagnoses.TERM_DROPPED, weight)
        yield Change(_with(node, at, negative(term)), diagnoses.SIGN_OF_A_TERM, 1 if at else 0.5)
        for scaled in rescaled(term):
            yield Change(_with(node, at, scaled), diagnoses.FACTOR_IN_A_TERM, 0.2)
    yield Change(Negation(node), diagnoses.SIGN_OF_A_TERM, 0.3)
    bases = [_base_of_square(term) for term in node.terms]
    if len(bases) == 2 and bases[0] and bases[1]:
        yield Change(Power(Sum((bases[0], bases[1])), TWO), diagnoses.POWER_OF_A_SUM, 0.6)
        yield Change(Sum((bases[0], bases[1])), diagnoses.SQUARE_DROPPED, 0.4)
    flipped = [_reciprocal(term) for term in node.terms]
    if len(flipped) == 2 and flipped[0] and flipped[1]:
        yield Change(Quotient(ONE, Sum((flipped[0], flipped[1]))), diagnoses.POWER_OF_A_SUM, 0.3)


def _signed_like(term: Node, node: Node) -> Node:
    return Negation(node) if type(term) is Negation else node


def _base_of_square(term: Node) -> Node | None:
    square = unsigned(term)
    if type(square) is Power and square.exponent == TWO:
        return _signed_like(term, square.base)
    return term if square == ONE else None


def _reciprocal(term: Node) -> Node | None:
    ratio = unsigned(term)
    if type(ratio) is Quotient and ratio.numerator == ONE:
        return _signed_like(term, ratio.denominator)
    return None


def _dropped(rest: Node, factor: Node) -> Iterator[Change]:
    """The change that leaves `rest` when a factor is forgotten."""
    factor = unsigned(factor)
    if factor == ONE:
        return
    if rational(factor) in (2, Fraction(1, 2)):
        yield Change(rest, diagnoses.FACTOR_OF_2, 1)
    elif not free_names(factor):
        yield Change(
            rest, diagnoses.FACTOR_OF_PI if factor == PI else diagnoses.NUMBER_DROPPED, 0.6
        )
    elif function_name(factor) in _TRIGONOMETRIC:
        yield Change(rest, diagnoses.ANGLE_DROPPED, 1)
    else:
        yield Change(rest, diagnoses.FACTOR_DROPPED, 0.5, _named(factor))


def _of_product(node: Product) -> Iterator[Change]:
    for at, factor in enumerate(node.factors):
        rest = product(_without(node.factors, at))
        yield from _dropped(_signed_like(factor, rest), factor)
        if free_names(factor):
            yield Change(Quotient(rest, factor), diagnoses.TIMES_FOR_DIVIDED, 0.15)
        yield from _raised(node, at)
    if Power(PI, TWO) in node.factors:
        yield Change(Quotient(node, times(TWO, PI)), diagnoses.FACTOR_OF_2_PI, 0.6)
    if len(node.factors) > 2:
        symbolic = [factor for factor in node.factors if free_names(factor)]
        if 0 < len(symbolic) < len(node.factors) - 1:
            yield Change(product(symbolic), diagnoses.NUMBER_DROPPED, 0.6)


def _raised(node: Node, at: int) -> Iterator[Change]:
    """A symbol that should stand alone is squared, or has its root taken."""
    if type(symbol := node.operands[at]) is Variable:
        for changed, weight in ((Power(symbol, TWO), 0.3), (Call("sqrt", symbol), 0.05)):
            yield Change(_with(node, at, changed), diagnoses.WRONG_POWER, weight, (symbol.name,))


def _of_quotient(node: Quotient) -> Iterator[Change]:
    top, bottom = node.operands
    yield from _dropped(top, bottom)
    yield from _raised(node, 0)
    yield from _raised(node, 1)
    if not free_names(bottom):
        yield Change(times(top, bottom), diagnoses.TIMES_FOR_DIVIDED, 0.1)
        return
    yield Change(Quotient(bottom, top), diagnoses.RECIPROCAL, 0.8)
    yield Change(times(top, bottom), diagnoses.TIMES_FOR_DIVIDED, 0.4)
    if type(top) is not Product:
        yield from _dropped(Quotient(ONE, bottom), top)
    above, below = (each.factors if type(each) is Product else (each,) for each in (top, bottom))
    # In v*a/b the ratio is a/b, though the tree holds (v*a)/b.
    for i, upper in enumerate(above[:5] if len(above) + len(below) > 2 else ()):
        for j, lower in enumerate(below[:5]):
            if free_names(upper) and free_names(lower):
                rest = Quotient(product(_without(above, i)), product(_without(below, j)))
                ratio = Quotient(upper, lower)
                yield Change(times(rest, Quotient(lower, upper)), diagnoses.RECIPROCAL, 0.3)
                yield Change(rest, diagnoses.FACTOR_DROPPED, 0.2)
                for changed in (Power(ratio, TWO), Call("sqrt", ratio)):
                    yield Change(times(rest, changed), diagnoses.WRONG_POWER, 0.15)
    if type(top) is Variable:
        for changed in (Power(node, TWO), Call("sqrt", node)):
            yield Change(changed, diagnoses.WRONG_POWER, 0.3)


def _of_power(node: Power) -> Iterator[Change]:
    base, power = node.base, rational(node.exponent)
    names = _named(base)
    if power is None:
        for exponent in (Sum((node.exponent, ONE)), minus(node.exponent, ONE)):
            yield Change(Power(base, exponent), diagnoses.WRONG_POWER, 0.5, names)
        for wrong in (ONE, Negation(node.exponent), Quotient(ONE, node.exponent)):
            yield Change(Power(base, wrong), diagnoses.WRONG_POWER, 0.4, names)
        return
    if power == 2:
        yield Change(base, diagnoses.SQUARE_DROPPED, 1, names)
        yield Change(times(TWO, base), diagnoses.WRONG_POWER, 0.05, names)
    elif 0 < power < 1:
        yield Change(base, diagnoses.ROOT_DROPPED, 1)
    for other, weight in _other_powers(Fraction(power)):
        yield Change(Power(base, number(other)), diagnoses.WRONG_POWER, weight, names)
    yield from _inside_power(node, base)


def _other_powers(power: Fraction) -> Iterator[tuple[Fraction, float]]:
    if power.denominator == 1:
        others = {power - 1: 0.8, power + 1: 0.4, -power: 0.1, Fraction(1): 0.3, power / 2: 0.1}
    else:
        others = dict.fromkeys((Fraction(1), Fraction(2), Fraction(power.numerator)), 0.3)
        others |= {1 / power: 0.6, Fraction(1, 2): 0.6, Fraction(1, 3): 0.1, -power: 0.1}
    return ((other, weight) for other, weight in others.items() if other not in (0, power))


def _inside_power(node: Power | Call, base: Node) -> Iterator[Change]:
    """A power or a root that is spread over a sum, or that misses part of a product."""
    if type(base) is Sum:
        terms = [_signed_like(term, _with(node, 0, unsigned(term))) for term in base.terms]
        yield Change(total(terms), diagnoses.POWER_OF_A_SUM, 0.6)
    if type(base) is Product:
        for at, factor in enumerate(base.factors):
            rest = _with(node, 0, product(_without(base.factors, at)))
            yield Change(times(factor, rest), diagnoses.PART_OF_A_POWER, 0.25)
    if type(base) is Quotient:
        top, bottom = base.operands
        yield Change(Quotient(_with(node, 0, top), bottom), diagnoses.PART_OF_A_POWER, 0.2)
        yield Change(Quotient(top, _with(node, 0, bottom)), diagnoses.PART_OF_A_POWER, 0.1)
    if free_names(base) and (type(node) is Call or type(base) is not Variable):
        for scaled in rescaled(base):
            yield Change(_with(node, 0, scaled), diagnoses.FACTOR_OF_2, 0.3)


def _of_call(node: Call) -> Iterator[Change]:
    name, argument = node.function, node.argument
    for rank, other in enumerate(_CONFUSED.get(name, ())):
        hint = diagnoses.SINE_FOR_COSINE if "h" not in name else diagnoses.WRONG_FUNCTION
        yield Change(Call(other, argument), hint, 0.3 if rank else 1)
    if name == "sqrt":
        yield Change(argument, diagnoses.ROOT_DROPPED, 1)
        yield from _inside_power(node, argument)
    elif name in _TRIGONOMETRIC:
        yield from _of_trigonometry(node)
    elif name in _INVERSE:
        yield from _of_angle(node)
    elif name == "ln":
        yield Change(Quotient(node, Call("ln", TEN)), diagnoses.WRONG_FUNCTION, 0.6)
        yield Change(argument, diagnoses.WRONG_FUNCTION, 0.3)
    elif name == "exp":
        yield Change(Call(name, negative(argument)), diagnoses.SIGN_OF_A_TERM, 0.8)
    elif name == "cross":
        yield Change(Negation(node), diagnoses.CROSS_PRODUCT, 1)
    elif name == "norm":
        yield Change(Power(node, TWO), diagnoses.ROOT_DROPPED, 0.6)
    elif name == "abs":
        yield Change(argument, diagnoses.SIGN_OF_A_TERM, 0.3)


def _of_trigonometry(node: Call) -> Iterator[Change]:
    name, angle = node.function, node.argument
    yield Change(Call(name, Quotient(angle, _DEGREE)), diagnoses.CALCULATOR_MODE, 0.8)
    yield Change(Call(name, times(angle, _DEGREE)), diagnoses.CALCULATOR_MODE, 0.4)
    twice, half = rescaled(angle)
    is_halved = type(angle) is Quotient and angle.denominator == TWO
    yield Change(Call(name, twice), diagnoses.HALF_ANGLE, 1.5 if is_halved else 0.2)
    yield Change(Call(name, half), diagnoses.HALF_ANGLE, 0.3)
    yield Change(angle, diagnoses.SINE_FOR_COSINE, 0.2)
    yield Change(Negation(node), diagnoses.SIGN_OF_A_TERM, 0.15)


def _of_angle(node: Call) -> Iterator[Change]:
    yield Change(Quotient(node, _DEGREE), diagnoses.DEGREES, 0.8)
    yield Change(minus(PI, node), diagnoses.OTHER_ANGLE, 0.5)
    yield Change(minus(Quotient(PI, TWO), node), diagnoses.OTHER_ANGLE, 0.5)
    yield Change(node.argument, diagnoses.SINE_FOR_COSINE, 0.3)
    for scaled in rescaled(node):
        yield Change(scaled, diagnoses.HALF_ANGLE, 0.4)


def _of_components(node: Vector | Equation) -> Iterator[Change]:
    is_vector = type(node) is Vector
    for at, part in enumerate(node.operands):
        if is_zero(part):
            continue
        sign = diagnoses.COMPONENT_SIGN if is_vector else diagnoses.SIGN_OF_A_TERM
        yield Change(_with(node, at, negative(part)), sign, 0.4)
        for scaled in rescaled(part):
            yield Change(_with(node, at, scaled), diagnoses.FACTOR_OF_2, 0.1)
        if is_vector:
            yield Change(_with(node, at, number(0)), diagnoses.TERM_DROPPED, 0.4)
            yield from _raised(node, at)
