"""Building, visiting and rewriting trees, whose types are in nodes.py."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from typing import Literal

from grader.answers.expressions.nodes import (
    Ambiguity,
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Connective,
    Constant,
    Derivative,
    Equation,
    Integral,
    Leaf,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Rational,
    Root,
    Solution,
    Substitution,
    Sum,
    Variable,
    Vector,
)

CalculusFunction = Literal["diff", "integrate", "solve", "root", "at"]

ZERO = Number(0, "0")
ONE = Number(1, "1")
TWO = Number(2, "2")
TEN = Number(10, "10")
PI = Constant("pi")
INFINITY = Constant("inf")
EULER = Call("exp", ONE)

_MAX_LEVELS = 160

MAX_EXACT_BITS = 1024
"""Powers that would outgrow this are not worked out as fractions."""


def number(value: Rational) -> Node:
    """A number as one would write it: `3`, `-3/2`, `0.125`, `6.674e-11`."""
    if value < 0:
        return Negation(number(-value))
    top, bottom = value.numerator, value.denominator
    if bottom == 1 and (top < 10**6 or top % 1000):
        return Number(top, str(top))
    if bottom not in (2, 3, 4, 8) or top > 20:
        short = Context(prec=40)
        decimal = short.divide(Decimal(top), Decimal(bottom)).normalize(short)
        if Fraction(decimal) == value:
            spelling = f"{decimal:f}" if -5 < decimal.adjusted() < 6 else f"{decimal:e}"
            return Number(top if bottom == 1 else value, spelling.replace("+", ""))
    if bottom == 1:
        return Number(top, str(top))
    return Quotient(Number(top, str(top)), Number(bottom, str(bottom)))


def height(value: Rational) -> int:
    """The bits that it takes to write a fraction."""
    return value.numerator.bit_length() + value.denominator.bit_length() - 1


def rational(node: Node, values: Mapping[str, Rational] | None = None) -> Rational | None:
    """The value of plain arithmetic on numbers of moderate size, and None for anything else."""
    if type(node) is Number:
        return node.value
    if type(node) is Variable:
        return values.get(node.name) if values else None
    if not isinstance(node, Arithmetic):
        return None
    first, *rest = node.operands
    result = rational(first, values)
    for operand in rest:
        if result is None or height(result) > MAX_EXACT_BITS:
            return None
        other = rational(operand, values)
        result = None if other is None else _exactly(node, result, other)
    return -result if result is not None and type(node) is Negation else result


def _exactly(operation: Arithmetic, a: Rational, b: Rational) -> Rational | None:
    if type(operation) is Quotient:
        return Fraction(a, b) if b else None
    if type(operation) is Power:
        fits = a and b.denominator == 1 and height(a) * abs(b.numerator) <= MAX_EXACT_BITS
        return Fraction(a) ** b.numerator if fits else None
    return a + b if type(operation) is Sum else a * b


def product(factors: Sequence[Node]) -> Node:
    return Product(tuple(factors)) if len(factors) > 1 else factors[0] if factors else ONE


def total(terms: Sequence[Node]) -> Node:
    return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO


def negative(node: Node) -> Node:
    return node.operand if type(node) is Negation else Negation(node)


def unsigned(node: Node) -> Node:
    """The node without the minus sign in front of it, if it has one."""
    return node.operand if type(node) is Negation else node


def minus(left: Node, right: Node) -> Sum:
    return Sum((left, Negation(right)))


def as_equation(node: Node) -> Equation | None:
    """An author may write an equation with `=` or with `==`."""
    if type(node) is Comparison and node.sign == "==":
        return Equation(node.left, node.right)
    return node if type(node) is Equation else None


def difference(node: Node) -> Node:
    """The left side of an equation minus its right. Anything else is returned as it is."""
    equation = as_equation(node)
    return minus(equation.left, equation.right) if equation else node


def is_zero(node: Node) -> bool:
    return type(node) is Number and not node.value


def function_name(node: Node) -> str:
    """The function that a node calls, or "" if it is not a Call."""
    return node.function if type(node) is Call else ""


def walk(node: Node) -> Iterator[Node]:
    """Every node, each before its operands."""
    stack = [node]
    while stack:
        node = stack.pop()
        yield node
        stack += node.operands[::-1]


def has_calculus(node: Node) -> bool:
    return any(isinstance(each, Calculus) for each in walk(node))


def with_operands(node: Node, operands: Sequence[Node]) -> Node:
    """A node of the same type with other operands. A calculus node keeps its variable."""
    if type(node) is Product:
        return Product(tuple(operands))
    if type(node) is Quotient:
        return Quotient(*operands)
    if type(node) is Power:
        return Power(*operands)
    if type(node) is Sum:
        return Sum(tuple(operands))
    if type(node) is Negation:
        return Negation(*operands)
    if type(node) is Call:
        argument, *others = operands
        return Call(node.function, argument, tuple(others))
    if type(node) is Vector:
        return Vector(tuple(operands))
    if type(node) is Equation:
        return Equation(*operands)
    if type(node) is Comparison:
        return Comparison(node.sign, *operands)
    if type(node) is Connective:
        return Connective(node.word, tuple(operands))
    if type(node) is Conditional:
        return Conditional(*operands)
    if type(node) is Ambiguity:
        return Ambiguity(tuple(operands), node.is_contested)
    if isinstance(node, Leaf):
        return node
    body, _, *rest = operands
    return calculus_node(node.function, body, node.variable, rest)


def calculus_node(
    function: CalculusFunction, body: Node, variable: Variable, rest: Sequence[Node]
) -> Calculus:
    """`rest` are the arguments that follow the variable: an order, a value or two limits."""
    if function == "diff":
        return Derivative(body, variable, *rest)
    if function == "solve":
        return Solution(body, variable)
    if function == "at":
        return Substitution(body, variable, *rest)
    if function == "integrate" and not rest:
        return Integral(body, variable, None)
    low, high = rest
    return (Root if function == "root" else Integral)(body, variable, (low, high))


def parameters(node: Calculus) -> list[Node]:
    """The operands that follow the variable."""
    _body, _variable, *rest = node.operands
    return rest


def rebuild(node: Node, change: Callable[[Node], Node]) -> Node:
    """The node with `change` applied to each operand."""
    return with_operands(node, tuple(map(change, node.operands))) if node.operands else node


def is_too_deep(node: Node) -> bool:
    """Whether visiting it could overflow Python's stack. Found without recursion."""
    level = [node]
    for _ in range(_MAX_LEVELS):
        # Readings of an ambiguous text share their operands, which need only one visit.
        below = {id(operand): operand for each in level for operand in each.operands}
        level = [each for each in below.values() if each.operands]
        if not level:
            return False
    return True


def _binds(node: Calculus) -> bool:
    """Whether the variable is gone from the result, as it is from a definite integral."""
    return node.limits is not None if type(node) is Integral else type(node) is not Derivative


def free_names(node: Node) -> set[str]:
    names, pending = set(), [node]
    while pending:
        node = pending.pop()
        if type(node) is Variable:
            names.add(node.name)
        elif node.operands and isinstance(node, Calculus) and _binds(node):
            names |= free_names(node.body) - {node.variable.name}
            pending += parameters(node)
        else:
            pending += node.operands
    return names


def names_in_exponents(node: Node) -> set[str]:
    return set().union(*(free_names(each.exponent) for each in walk(node) if type(each) is Power))


def substitute(node: Node, values: Mapping[str, Node]) -> Node:
    """Put trees in place of free names, all at once.

    In `diff(U, r)`, a formula put in for `U` may hold `r`, and is then differentiated by it.
    """
    if type(node) is Variable:
        return values.get(node.name, node)
    if not isinstance(node, Calculus):
        return rebuild(node, lambda operand: substitute(operand, values))
    variable = node.variable
    inner = {name: value for name, value in values.items() if name != variable.name}
    rest = [substitute(operand, values) for operand in parameters(node)]
    result = calculus_node(node.function, substitute(node.body, inner), variable, rest)
    if variable.name in values and not _binds(node):
        return Substitution(result, variable, values[variable.name])
    return result
