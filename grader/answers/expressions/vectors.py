"""Vector algebra written out in components, so that the rest deals only in scalars."""

from __future__ import annotations

from collections.abc import Mapping

from grader.answers.expressions.tree import (
    CALCULUS,
    LEAVES,
    ONE,
    TWO,
    ZERO,
    Node,
    is_zero,
    negative,
    product,
    rational,
    total,
    walk,
)
from grader.answers.verdict import ExpressionError

VECTOR_FUNCTIONS = frozenset({"dot", "cross", "norm", "component"})
_MAX_NODES = 20_000


def component_name(name: str, index: int) -> str:
    return f"{name}[{index}]"


def check_size(node: Node) -> Node:
    """Shared operands let a short text stand for a tree too large to visit."""
    for count, _ in enumerate(walk(node)):
        if count > _MAX_NODES:
            raise ExpressionError("The expression is too large once it is written out.")
    return node


def is_vector(node: Node) -> bool:
    op = node[0]
    if op in ("vec", "axis", "cross"):
        return True
    if op in ("add", "mul", "neg", "if"):
        return any(map(is_vector, node[1:]))
    return op in ("div", "diff", "integrate", "at") and is_vector(node[1])


def _times(*factors: Node) -> Node:
    return ZERO if any(map(is_zero, factors)) else product([f for f in factors if f != ONE])


def _sum(*terms: Node) -> Node:
    return total([term for term in terms if not is_zero(term)])


def _minus(node: Node) -> Node:
    return node if is_zero(node) else negative(node)


def _padded(vectors: list[Node], size: int = 0) -> list[Node]:
    size = max(size, *(len(vector) - 1 for vector in vectors))
    return [(*vector[1:], ZERO)[:size] for vector in vectors]


def written_out(node: Node, sizes: Mapping[str, int]) -> Node:
    """A scalar tree, or a `vec` of them. `sizes` are those of the names that are vectors."""
    op = node[0]
    if op == "axis":
        return ("vec", *(ONE if index == node[1] else ZERO for index in range(3)))
    if op == "sym" and node[1] in sizes:
        return ("vec", *(("sym", component_name(node[1], i)) for i in range(sizes[node[1]])))
    if op in LEAVES:
        return node
    operands = [written_out(operand, sizes) for operand in node[1:]]
    vectors = [operand for operand in operands if operand[0] == "vec"]
    if not vectors and op not in VECTOR_FUNCTIONS:
        return (op, *operands)
    first, only_vectors = operands[0], len(vectors) == len(operands)
    if op == "mul" and len(vectors) == 1:
        at = operands.index(vectors[0])
        return ("vec", *(_times(*operands[:at], c, *operands[at + 1 :]) for c in vectors[0][1:]))
    if op == "add" and all(each[0] == "vec" or is_zero(each) for each in operands):
        return ("vec", *(_sum(*terms) for terms in zip(*_padded(vectors), strict=True)))
    if op == "neg":
        return ("vec", *map(_minus, first[1:]))
    if vectors == [first] and (op == "div" or op in CALCULUS - {"root", "solve"}):
        return ("vec", *(c if is_zero(c) else (op, c, *operands[1:]) for c in first[1:]))
    if op == "if" and len(vectors) == 2 and first[0] != "vec":
        return ("vec", *(("if", first, a, b) for a, b in zip(*_padded(vectors), strict=True)))
    if op in ("norm", "abs") and only_vectors:
        return ("sqrt", _sum(*(("pow", c, TWO) for c in first[1:] if not is_zero(c))))
    if op == "dot" and only_vectors:
        return check_size(_sum(*map(_times, *_padded(vectors))))
    if op == "cross" and only_vectors:
        a, b = _padded(vectors, 3)
        turns = ((1, 2), (2, 0), (0, 1))
        parts = (_sum(_times(a[i], b[j]), _minus(_times(a[j], b[i]))) for i, j in turns)
        return check_size(("vec", *parts))
    if op == "component" and vectors == [first]:
        index = rational(operands[1])
        if index not in (1, 2, 3):
            raise ExpressionError("Components are numbered 1, 2 and 3.")
        return _padded(vectors, 3)[0][int(index or 0) - 1]  # type: ignore[no-any-return]
    if op in VECTOR_FUNCTIONS:
        raise ExpressionError(f"{op}() needs a vector, and was given a number.")
    faults = {"add": "A vector and a number cannot be added.", "mul": "Two vectors are multiplied."}
    raise ExpressionError(faults.get(op, "A vector stands where a number is needed."))


def components(node: Node) -> tuple[Node, ...]:
    """Those of a written-out vector, or the scalar alone."""
    return node[1:] if node[0] == "vec" else (node,)
