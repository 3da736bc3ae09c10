"""Vector algebra written out in components, so that the rest deals only in scalars."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from grader.answers.expressions.nodes import (
    Call,
    Conditional,
    Derivative,
    Integral,
    Negation,
    Node,
    Power,
    Product,
    Quotient,
    Substitution,
    Sum,
    UnitVector,
    Variable,
    Vector,
)
from grader.answers.expressions.tree import (
    ONE,
    TWO,
    ZERO,
    function_name,
    is_zero,
    negative,
    product,
    rational,
    total,
    walk,
    with_operands,
)
from grader.answers.verdict import ExpressionError

VECTOR_FUNCTIONS = frozenset({"dot", "cross", "norm", "component"})
_MAX_NODES = 20_000
_NOT_A_NUMBER = "A vector stands where a number is needed."


def component_name(name: str, index: int) -> str:
    return f"{name}[{index}]"


def check_size(node: Node) -> Node:
    """Refuse a tree too large to visit. Repeated substitution can make one from a short text."""
    for count, _ in enumerate(walk(node)):
        if count > _MAX_NODES:
            raise ExpressionError("The expression is too large once it is written out.")
    return node


def is_vector(node: Node) -> bool:
    if isinstance(node, Sum | Product | Negation | Conditional):
        return any(map(is_vector, node.operands))
    if isinstance(node, Quotient):
        return is_vector(node.numerator)
    if isinstance(node, Derivative | Integral | Substitution):
        return is_vector(node.body)
    return isinstance(node, Vector | UnitVector) or function_name(node) == "cross"


def _times(*factors: Node) -> Node:
    return ZERO if any(map(is_zero, factors)) else product([f for f in factors if f != ONE])


def _sum(*terms: Node) -> Node:
    return total([term for term in terms if not is_zero(term)])


def _negated(node: Node) -> Node:
    return node if is_zero(node) else negative(node)


def _padded(vectors: Sequence[Vector], size: int = 0) -> list[tuple[Node, ...]]:
    """The components of each, with a third of zero where a plane vector meets one in space."""
    size = max(size, *(len(vector.components) for vector in vectors))
    return [(*vector.components, ZERO)[:size] for vector in vectors]


def _vector(parts: Iterable[Node]) -> Vector:
    return Vector(tuple(parts))


def written_out(node: Node, sizes: Mapping[str, int]) -> Node:
    """A scalar tree, or a Vector of them. `sizes` are those of the names that are vectors."""
    if type(node) is UnitVector:
        return _vector(ONE if axis == node.axis else ZERO for axis in range(3))
    if type(node) is Variable and node.name in sizes:
        return _vector(Variable(component_name(node.name, i)) for i in range(sizes[node.name]))
    if not node.operands:
        return node
    operands = [written_out(operand, sizes) for operand in node.operands]
    vectors = [operand for operand in operands if type(operand) is Vector]
    if not vectors and function_name(node) not in VECTOR_FUNCTIONS:
        return with_operands(node, operands)
    if isinstance(node, Call):
        return _function_of_vectors(node.function, operands, vectors)
    if isinstance(node, Product):
        return _scalar_multiple(operands, vectors)
    if isinstance(node, Sum):
        if not all(type(each) is Vector or is_zero(each) for each in operands):
            raise ExpressionError("A vector and a number cannot be added.")
        return _vector(_sum(*terms) for terms in zip(*_padded(vectors), strict=True))
    return _componentwise(node, operands, vectors)


def _scalar_multiple(factors: list[Node], vectors: list[Vector]) -> Vector:
    vector, *others = vectors
    if others:
        raise ExpressionError("Two vectors are multiplied.")
    return _vector(
        _times(*(part if factor is vector else factor for factor in factors))
        for part in vector.components
    )


def _componentwise(node: Node, operands: list[Node], vectors: list[Vector]) -> Vector:
    """An operation that acts on each component by itself."""
    first, *rest = operands
    parts = components(first)
    if isinstance(node, Negation):
        return _vector(map(_negated, parts))
    if isinstance(node, Quotient | Derivative | Integral | Substitution) and vectors == [first]:
        return _vector(c if is_zero(c) else with_operands(node, [c, *rest]) for c in parts)
    if isinstance(node, Conditional) and vectors == rest:
        return _vector(Conditional(first, a, b) for a, b in zip(*_padded(vectors), strict=True))
    raise ExpressionError(_NOT_A_NUMBER)


def _function_of_vectors(name: str, arguments: list[Node], vectors: list[Vector]) -> Node:
    first, *rest = arguments
    if name in ("norm", "abs") and vectors:
        return Call("sqrt", _sum(*(Power(c, TWO) for c in components(first) if not is_zero(c))))
    if name == "dot" and vectors == arguments:
        return check_size(_sum(*map(_times, *_padded(vectors))))
    if name == "cross" and vectors == arguments:
        a, b = _padded(vectors, 3)
        cyclic = ((1, 2), (2, 0), (0, 1))
        parts = (_sum(_times(a[i], b[j]), _negated(_times(a[j], b[i]))) for i, j in cyclic)
        return check_size(_vector(parts))
    if name == "component" and vectors == [first]:
        [position] = rest
        index = rational(position)
        if index is None or index not in (1, 2, 3):
            raise ExpressionError("Components are numbered 1, 2 and 3.")
        return (*components(first), ZERO)[int(index) - 1]
    if name in VECTOR_FUNCTIONS:
        raise ExpressionError(f"{name}() needs a vector, and was given a number.")
    raise ExpressionError(_NOT_A_NUMBER)


def components(node: Node) -> tuple[Node, ...]:
    """The components of a written-out vector. A scalar is its own single component."""
    return node.components if type(node) is Vector else (node,)
