"""Put a student's values into a formula, with brackets wherever they could be misread."""

from __future__ import annotations

from collections.abc import Sequence

from grader.render.math.tree import RELATIONS, SCRIPTS, MathNode, items, row

_SIGNS = "+−±∓"
_PRODUCTS = "×⋅∗"
_OPENING = "([{⟨⌊⌈"
_CLOSING = ")]}⟩⌋⌉"
_NOTHING = row()


def bracketed_slots(node: MathNode, values: Sequence[MathNode]) -> set[int]:
    """The slots whose value needs brackets where it stands: (-3)^2, 5 - (-3), 2(1.5 au)."""
    found: set[int] = set()
    if node.tag in SCRIPTS and node.children[0].tag == "slot":
        index = int(node.children[0].text)
        if not _is_single(values[index]):
            found.add(index)
    if node.tag == "mrow":
        beside = [child for child in node.children if not _is_thin_space(child)]
        for at, child in enumerate(beside):
            before = beside[at - 1] if at else _NOTHING
            after = beside[at + 1] if at + 1 < len(beside) else _NOTHING
            base = child.children[0] if child.tag in SCRIPTS else child
            if base.tag == "slot":
                value = values[int(base.text)]
                if _clashes_before(before, value) or _clashes_after(value, after):
                    found.add(int(base.text))
    for child in node.children:
        found |= bracketed_slots(child, values)
    return found


def fill(node: MathNode, values: Sequence[MathNode], bracketed: set[int]) -> MathNode:
    if node.tag == "slot":
        value = values[int(node.text)]
        if int(node.text) not in bracketed:
            return value
        if any(part.tag in ("mfrac", "msqrt", "mtable") for part in value.walk()):
            return MathNode("fenced", "()", (value,))
        return row(MathNode("mo", "("), *items(value), MathNode("mo", ")"))
    if not node.children:
        return node
    return node._replace(children=tuple(fill(child, values, bracketed) for child in node.children))


def with_decimal_commas(node: MathNode) -> MathNode:
    """1.5 becomes 1,5, and a comma between numbers becomes a semicolon."""
    if node.tag == "mn":
        return node._replace(text=node.text.replace(".", ","))
    children = list(node.children)
    for at in range(1, len(children) - 1):
        if node.tag == "mrow" and children[at].is_operator(","):
            after = next((c for c in children[at + 1 :] if c.tag != "mspace"), _NOTHING)
            if _edge(children[at - 1], -1).tag == "mn" and _starts_as_number(after):
                children[at] = MathNode("mo", ";")
    return node._replace(children=tuple(map(with_decimal_commas, children)))


def _edge(node: MathNode, side: int) -> MathNode:
    """The first (0) or last (-1) token on the node's baseline."""
    if node.tag in SCRIPTS:
        return _edge(node.children[0], side)
    if node.tag in ("mrow", "mstyle") and node.children:
        return _edge(node.children[side], side)
    return node


def _starts_as_number(node: MathNode) -> bool:
    first = _edge(node, 0)
    return first.tag == "mn" or first.is_operator(_SIGNS)


def _is_thin_space(node: MathNode) -> bool:
    return node.tag == "mspace" and float(node.style) < 0.5


def _outside_brackets(value: MathNode) -> list[MathNode]:
    outside, depth = [], 0
    for node in items(value):
        depth -= node.is_operator(_CLOSING)
        if not depth and not node.is_operator(_CLOSING):
            outside.append(node)
        depth += node.is_operator(_OPENING)
    return outside


def _is_single(value: MathNode) -> bool:
    """Whether an exponent written after the value would apply to all of it."""
    outside = _outside_brackets(value)
    return len(outside) == 1 and outside[0].tag in ("mn", "mi", "mo", "mtext", "fenced", "msub")


def _is_sum(value: MathNode) -> bool:
    rest = _outside_brackets(value)[1:]  # a leading sign does not make a sum
    return any(n.is_operator(_SIGNS) or n.is_operator(RELATIONS) for n in rest)


def _has_unit(value: MathNode) -> bool:
    return _starts_as_number(value) and any(n.tag == "mspace" for n in items(value))


def _is_factor(node: MathNode) -> bool:
    """Whether writing something next to it means multiplying."""
    return node.tag not in ("mo", "mtext", "mspace", "mrow")


def _clashes_before(before: MathNode, value: MathNode) -> bool:
    last, first = _edge(before, -1), _edge(value, 0)
    signed = first.is_operator(_SIGNS)
    if last.is_operator("+"):
        return signed
    if last.is_operator(_SIGNS + _PRODUCTS):
        return signed or _is_sum(value)
    if last.is_operator("/÷"):
        return not _is_single(value)
    if last.tag == "function":
        angle = any(node.text in ("∘", "°") for node in value.walk())
        return signed or not (_is_single(value) or angle)
    if _is_factor(last) or last.is_operator(_CLOSING):
        numeric = _starts_as_number(value) or (first.tag == "mfrac" and last.tag in ("mn", "slot"))
        return numeric or _is_sum(value)
    return False


def _clashes_after(value: MathNode, after: MathNode) -> bool:
    first = _edge(after, 0)
    if first.is_operator("!"):
        return not _is_single(value)
    if first.is_operator(_PRODUCTS + "/÷"):
        return _is_sum(value)
    if not (_is_factor(first) or first.is_operator(_OPENING)):
        return False
    digits_meet = first.tag in ("mn", "mfrac") and _edge(value, -1).tag == "mn"
    divides = any(node.is_operator("/") for node in _outside_brackets(value))
    return _is_sum(value) or _has_unit(value) or digits_meet or divides
