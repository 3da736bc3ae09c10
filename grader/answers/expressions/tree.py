"""Building, visiting and rewriting trees, whose types are in nodes.py."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from typing import Literal

from grader.answers.expressions import nodes
from grader.answers.expressions.nodes import Node, Rational

CalculusFunction = Literal["diff", "integrate", "solve", "root", "at"]

ZERO = nodes.Number(0, "0")
ONE = nodes.Number(1, "1")
TWO = nodes.Number(2, "2")
TEN = nodes.Number(10, "10")
PI = nodes.Constant("pi")
INFINITY = nodes.Constant("inf")
EULER = nodes.Call("exp", ONE)

_MAX_LEVELS = 160
# Each field of these is one operand.
_Positional = nodes.Quotient | nodes.Power | nodes.Negation | nodes.Equation | nodes.Conditional

MAX_EXACT_BITS = 1024
"""Powers that would outgrow this are not worked out as fractions."""


def number(value: Rational) -> Node:
    """A number as one would write it: `3`, `-3/2`, `0.125`, `6.674e-11`."""
    if value < 0:
        return nodes.Negation(number(-value))
    top, bottom = value.numerator, value.denominator
    if bottom == 1 and (top < 10**6 or top % 1000):
        return nodes.Number(top, str(top))
    if bottom not in (2, 3, 4, 8) or top > 20:
        short = Context(prec=40)
        decimal = short.divide(Decimal(top), Decimal(bottom)).normalize(short)
        if Fraction(decimal) == value:
            spelling = f"{decimal:f}" if -5 < decimal.adjusted() < 6 else f"{decimal:e}"
            return nodes.Number(top if bottom == 1 else value, spelling.replace("+", ""))
    if bottom == 1:
        return nodes.Number(top, str(top))
    return nodes.Quotient(nodes.Number(top, str(top)), nodes.Number(bottom, str(bottom)))


def height(value: Rational) -> int:
    """The bits that it takes to write a fraction."""
    return value.numerator.bit_length() + value.denominator.bit_length() - 1


def rational(node: Node, values: Mapping[str, Rational] | None = None) -> Rational | None:
    """The value of plain arithmetic on numbers of moderate size, and None for anything else."""
    if type(node) is nodes.Number:
        return node.value
    if type(node) is nodes.Variable:
        return values.get(node.name) if values else None
    if not isinstance(node, nodes.Arithmetic):
        return None
    first, *rest = node.operands
    result = rational(first, values)
    for operand in rest:
        if result is None or height(result) > MAX_EXACT_BITS:
            return None
        other = rational(operand, values)
        result = None if other is None else _exactly(node, result, other)
    return -result if result is not None and type(node) is nodes.Negation else result


def _exactly(operation: nodes.Arithmetic, a: Rational, b: Rational) -> Rational | None:
    if type(operation) is nodes.Quotient:
        return Fraction(a, b) if b else None
    if type(operation) is nodes.Power:
        fits = a and b.denominator == 1 and height(a) * abs(b.numerator) <= MAX_EXACT_BITS
        return Fraction(a) ** b.numerator if fits else None
    return a + b if type(operation) is nodes.Sum else a * b


def product(factors: Sequence[Node]) -> Node:
    return nodes.Product(tuple(factors)) if len(factors) > 1 else factors[0] if factors else ONE


def total(terms: Sequence[Node]) -> Node:
    return nodes.Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO


def negative(node: Node) -> Node:
    return node.operand if type(node) is nodes.Negation else nodes.Negation(node)


def unsigned(node: Node) -> Node:
    """The node without the minus sign in front of it, if it has one."""
    return node.operand if type(node) is nodes.Negation else node


def minus(left: Node, right: Node) -> nodes.Sum:
    return nodes.Sum((left, nodes.Negation(right)))


def operand_for(node: Node, place: int, value: Node) -> Node | None:
    """What one operand of +, -, * or / must be for the node to have a value. None for others."""
    rest = [*node.operands[:place], *node.operands[place + 1 :]]
    if type(node) is nodes.Sum:
        return minus(value, total(rest))
    if type(node) is nodes.Product:
        return nodes.Quotient(value, product(rest))
    if type(node) is nodes.Negation:
        return negative(value)
    if type(node) is nodes.Quotient:
        return nodes.Quotient(rest[0], value) if place else product([value, *rest])
    return None


def as_equation(node: Node) -> nodes.Equation | None:
    """An author may write an equation with `=` or with `==`."""
    if type(node) is nodes.Comparison and node.sign == "==":
        return nodes.Equation(node.left, node.right)
    return node if type(node) is nodes.Equation else None


def difference(node: Node) -> Node:
    """The left side of an equation minus its right. Anything else is returned as it is."""
    equation = as_equation(node)
    return minus(equation.left, equation.right) if equation else node


def is_zero(node: Node) -> bool:
    return type(node) is nodes.Number and not node.value


def function_name(node: Node) -> str:
    """The function that a node calls, or "" if it is not a Call."""
    return node.function if type(node) is nodes.Call else ""


def walk(node: Node) -> Iterator[Node]:
    """Every node, each before its operands."""
    stack = [node]
    while stack:
        node = stack.pop()
        yield node
        stack += node.operands[::-1]


def has_calculus(node: Node) -> bool:
    return any(isinstance(each, nodes.Calculus) for each in walk(node))


def with_operands(node: Node, operands: Sequence[Node]) -> Node:
    """A node of the same type with other operands. A calculus node keeps its variable."""
    if type(node) is nodes.Product or type(node) is nodes.Sum or type(node) is nodes.Vector:
        return type(node)(tuple(operands))
    if isinstance(node, _Positional):
        return type(node)(*operands)
    if type(node) is nodes.Call:
        return nodes.Call(node.function, operands[0], tuple(operands[1:]))
    if type(node) is nodes.Application:
        return nodes.Application(node.symbol, operands[1])
    if type(node) is nodes.Comparison:
        return nodes.Comparison(node.sign, *operands)
    if type(node) is nodes.Connective:
        return nodes.Connective(node.word, tuple(operands))
    if type(node) is nodes.Ambiguity:
        return nodes.Ambiguity(tuple(operands), node.is_contested)
    if isinstance(node, nodes.Leaf):
        return node
    body, _, *rest = operands
    return calculus_node(node.function, body, node.variable, rest)


def calculus_node(
    function: CalculusFunction, body: Node, variable: nodes.Variable, rest: Sequence[Node]
) -> nodes.Calculus:
    """`rest` are the arguments that follow the variable: an order, a value or two limits."""
    if function == "diff":
        return nodes.Derivative(body, variable, *rest)
    if function == "solve":
        return nodes.Solution(body, variable)
    if function == "at":
        return nodes.Substitution(body, variable, *rest)
    if function == "integrate" and not rest:
        return nodes.Integral(body, variable, None)
    low, high = rest
    return (nodes.Root if function == "root" else nodes.Integral)(body, variable, (low, high))


def parameters(node: nodes.Calculus) -> tuple[Node, ...]:
    """The operands that follow the variable."""
    return node.operands[2:]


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


def _binds(node: nodes.Calculus) -> bool:
    """Whether the variable is gone from the result, as it is from a definite integral."""
    if type(node) is nodes.Integral:
        return node.limits is not None
    return type(node) is not nodes.Derivative


def free_names(node: Node) -> set[str]:
    names, pending = set(), [node]
    while pending:
        node = pending.pop()
        if type(node) is nodes.Variable:
            names.add(node.name)
        elif node.operands and isinstance(node, nodes.Calculus) and _binds(node):
            names |= free_names(node.body) - {node.variable.name}
            pending += parameters(node)
        else:
            pending += node.operands
    return names


def names_in_exponents(node: Node) -> set[str]:
    powers = (each for each in walk(node) if type(each) is nodes.Power)
    return {name for power in powers for name in free_names(power.exponent)}


def substitute(node: Node, values: Mapping[str, Node]) -> Node:
    """Put trees in place of free names, all at once.

    In `diff(U, r)`, a formula put in for `U` may hold `r`, and is then differentiated by it.
    """
    if type(node) is nodes.Variable:
        return values.get(node.name, node)
    if not isinstance(node, nodes.Calculus):
        return rebuild(node, lambda operand: substitute(operand, values))
    variable = node.variable
    inner = {name: value for name, value in values.items() if name != variable.name}
    rest = [substitute(operand, values) for operand in parameters(node)]
    result = calculus_node(node.function, substitute(node.body, inner), variable, rest)
    if variable.name in values and not _binds(node):
        return nodes.Substitution(result, variable, values[variable.name])
    return result
