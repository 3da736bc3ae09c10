"""Write a tree as one line of text, for terminals, labels and a PDF's alternative text."""

from __future__ import annotations

import re

from grader.render.math.tree import RELATIONS, SCRIPTS, MathNode, items

_RAISED = str.maketrans("0123456789−+∘", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺°")
_SPACED = RELATIONS | set("+−±∓×⋅")


def to_plain(node: MathNode) -> str:
    return re.sub(r" +", " ", _text(node)).strip()


def _grouped(node: MathNode) -> str:
    text = to_plain(node)
    parts = items(node)
    closed = len(parts) > 1 and parts[0].is_operator("(") and text.find(")") == len(text) - 1
    compound = node.tag in ("mrow", "mfrac", "mstyle", "mtable")
    return f"({text})" if compound and text and not closed else text


def _is_relation(node: MathNode) -> bool:
    return (node.children[0] if node.tag == "mover" else node).is_operator(RELATIONS)


def _row(nodes: tuple[MathNode, ...]) -> str:
    pieces = []
    for at, node in enumerate(nodes):
        before = next((n for n in reversed(nodes[:at]) if n.tag != "mspace"), None)
        leading = before is None or (before.tag == "mo" and before.text not in ")]}⟩|‖!′…⋯")
        pieces.append(_spaced(node, leading, nodes[at + 1] if at + 1 < len(nodes) else None))
    return "".join(pieces)


def _spaced(node: MathNode, leading: bool, after: MathNode | None) -> str:
    """One item of a row, set off from its neighbours. `leading`: no operand comes before it."""
    text = _text(node)
    gap = " " if after and after.tag != "mo" else ""
    if _is_relation(node) or (node.is_operator(_SPACED) and not leading):
        return f" {text} "
    if node.is_operator(",;:"):
        return text + " "
    if (node.children[0] if node.tag in SCRIPTS else node).tag == "function":
        return ("" if leading else " ") + text + gap
    multiplied = gap or (after and after.text == "(")
    if multiplied and node.tag in ("mfrac", "mstyle") and "/" in text:
        return f"({text})"
    return text + gap if node.tag in ("msub", "msubsup", "msqrt") or "^" in text[-3:] else text


def _text(node: MathNode) -> str:
    tag, text, children, _ = node
    match tag:
        case "mrow":
            return _row(children)
        case "mspace" | "mphantom":
            return " "
        case "mfrac":
            return (" choose " if node.style else "/").join(map(_grouped, children))
        case "msqrt":
            return "√" + _grouped(children[0])
        case "mroot":
            return f"{_grouped(children[0])}^(1/{_grouped(children[1])})"
        case "fenced":
            return text[0].strip(".") + to_plain(children[0]) + text[1].strip(".")
        case "accent":
            return _grouped(children[0]) + text
        case "brace":
            line = {"over": "\u0305", "under": "\u0332"}[node.style] if text == "―" else ""
            return _grouped(children[0]) + line
        case "mtable":
            gap = " " if node.style == "align" else ", "
            return "; ".join(gap.join(map(to_plain, line.children)) for line in children)
        case "msub" | "munder":
            return f"{_text(children[0])}_{_grouped(children[1])}"
        case "msup" | "mover":
            return _text(children[0]) + _power(children[1])
        case "msubsup" | "munderover":
            return f"{_text(children[0])}_{_grouped(children[1])}{_power(children[2])}"
    return _text(children[0]) if children else text


def _power(node: MathNode) -> str:
    text = to_plain(node)
    if re.fullmatch(r"[−+]?[0-9]+|∘|[′″‴]+", text):
        return text.translate(_RAISED)
    return "^" + _grouped(node)
