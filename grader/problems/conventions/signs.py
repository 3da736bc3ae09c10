"""Whether a part has a sign, or is a magnitude."""

from __future__ import annotations

import re
from functools import lru_cache

from grader.answers import DIMENSIONLESS, Quantity
from grader.answers.expressions import nodes
from grader.answers.expressions.tree import is_zero, walk
from grader.answers.units.dimensions import LENGTH, MASS, TIME, Dimension
from grader.problems.namespace import Namespace

_SPEED = LENGTH / TIME
# These are negative only where the question asks for a sign.
_SIZES = {MASS, TIME, LENGTH**2, LENGTH**3, MASS / LENGTH**3, MASS * LENGTH**2}
_SIZES.add(Dimension(temperature=1))
_ASKS_FOR_SIGN = re.compile(r"\b(signs?|signed|negative|positive if|as positive|change in)\b")
_ASKS_FOR_SIZE = re.compile(r"\b(magnitude|size) of\b")
# Lengths and speeds are sizes too, unless the question has one of these words.
_DIRECTED = re.compile(r"\b(component|coordinate|position|displacement|velocity|shift)\b")
# Other quantities have a sign, unless the question has one of these.
_UNDIRECTED = {
    DIMENSIONLESS: re.compile(r"\b(eccentricity|ratio|fraction|diameter|acute)\b"),
    TIME**-1: re.compile(r"\b(frequency|speed|how fast|(growth|decay) rate)\b"),
    MASS / TIME**2: re.compile(r"\b(stiffness|spring constant)\b"),
    MASS * _SPEED / TIME: re.compile(r"\b(tension|weight)\b"),
    MASS * _SPEED**2: re.compile(r"\b((kinetic|binding) energy|stored)\b"),
}


def takes_either_sign(problem: Namespace, name: str, key: Quantity) -> bool:
    """Whether the part could have the sign that its key has not."""
    declared = problem.spec.symbols.get(name)
    if declared and isinstance(declared.domain, tuple):
        low, high = map(float, declared.domain)
        return low < 0 < high
    if declared and declared.domain:
        return declared.domain == "real"
    return key.components[0] < 0 or _may_be_negative(problem, name, key.dimension)


@lru_cache(maxsize=1024)
def _may_be_negative(problem: Namespace, name: str, dimension: Dimension) -> bool:
    if _is_compared_with_zero(problem, name):
        return True
    ask = " ".join(problem.spec.parts[name].ask.lower().split())
    if _ASKS_FOR_SIZE.search(ask):
        return False
    if _ASKS_FOR_SIGN.search(ask):
        return True
    if dimension in (LENGTH, _SPEED):
        return bool(_DIRECTED.search(ask))
    undirected = _UNDIRECTED.get(dimension)
    return dimension not in _SIZES and not (undirected and undirected.search(ask))


def _is_compared_with_zero(problem: Namespace, name: str) -> bool:
    texts = (text for part in problem.spec.parts.values() for _, text, _ in part.expressions())
    return any(
        nodes.Variable(name) in node.operands and any(map(is_zero, node.operands))
        for text in texts
        for node in walk(problem.read(text).tree)
        if type(node) is nodes.Comparison
    )
