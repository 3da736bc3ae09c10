"""Read LaTeX into a tree: latex2mathml builds the structure, and only known elements are kept."""

from __future__ import annotations

import html
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from latex2mathml.exceptions import DoubleSubscriptsError, DoubleSuperscriptsError

from grader.render.math.tokens import PREBUILT, Preprocessor, character
from grader.render.math.tree import MathError, MathNode, row

_ARITY = {
    "msub": 2, "msup": 2, "msubsup": 3, "munder": 2, "mover": 2, "munderover": 3, "mfrac": 2,
    "mroot": 2,
}  # fmt: skip
_BRACES = "―⏞⏟⎴⎵"
_STYLES = {"0": "inline", "1": "script", "2": "sscript"}


@lru_cache(maxsize=4096)
def read_latex(source: str) -> MathNode:
    """The tree of a formula. Raises MathError on anything that would not print as meant."""
    try:
        prepared = Preprocessor(source, read_latex)
        return _Conversion(prepared.prebuilt).node(convert_to_element(prepared.latex))
    except MathError:
        raise
    except (DoubleSubscriptsError, DoubleSuperscriptsError):
        fix = "Group with braces, as in {x^a}^b."
        raise MathError("A symbol has two superscripts or two subscripts.", fix) from None
    except Exception:  # latex2mathml's errors have no common base, and few have a message
        raise MathError("The formula is malformed.", "Check each command's arguments.") from None


class _Conversion(NamedTuple):
    prebuilt: Sequence[MathNode]

    def node(self, element: Element) -> MathNode:
        tag, attributes = element.tag, element.attrib
        if tag in ("mi", "mo", "mn", "mtext"):
            return self._token(element)
        if tag == "mrow" and len(element) > 1 and (container := self._container(element)):
            return container
        children = [self.node(child) for child in element if child.tag != "mspace"]
        if tag in _ARITY:
            return _with_arguments(element, children)
        body = row(*_joined(children))
        if tag in ("msqrt", "mphantom", "menclose"):
            return MathNode(tag, children=(body,), style=attributes.get("notation", ""))
        if tag == "mstyle" and "displaystyle" in attributes:
            display = attributes["displaystyle"] == "true"
            style = "display" if display else _STYLES[attributes["scriptlevel"]]
            return MathNode(tag, children=(body,), style=style)
        if tag == "mpadded" and body.tag == "mphantom":
            return body._replace(style="tall" if attributes.get("width") == "0" else "wide")
        if len(children) == 3 and children[1].style == "binomial":
            return MathNode("fenced", "()", (children[1],))
        return body

    def _prebuilt_node(self, element: Element) -> MathNode | None:
        index = ord(element.text) - PREBUILT if element.text and len(element.text) == 1 else -1
        return self.prebuilt[index] if index >= 0 else None

    def _container(self, element: Element) -> MathNode | None:
        """If a group starts with the stand-in for a table, brackets or an accent, that node."""
        head = self._prebuilt_node(element[0])
        if head is None or head.children or head.tag not in ("mtable", "fenced", "accent"):
            return None
        if head.tag != "mtable":
            return head._replace(children=(row(*map(self.node, element[1:])),))
        rows = (MathNode("mtr", children=tuple(map(self.node, cells))) for cells in element[1:])
        return head._replace(children=tuple(rows))

    def _token(self, element: Element) -> MathNode:
        node = self._prebuilt_node(element)
        if node is None:
            text = html.unescape(element.text or "")
            if not text:
                return row()
            node = character(text) if len(text) == 1 else MathNode("mo", text)
        font = element.get("mathvariant", "")
        if node.tag == "mn":
            return node._replace(style="bold") if font.startswith("bold") else node
        if font and node.tag == "mi" and (node.text.isalpha() or font.startswith("bold")):
            upright = node.style == "normal" and font == "bold-italic"
            return node._replace(style="bold" if upright else font)
        return node


def _with_arguments(element: Element, children: list[MathNode]) -> MathNode:
    """A script, fraction or root: an element with a fixed number of children."""
    tag = element.tag
    if len(children) != _ARITY[tag]:
        raise MathError("A command is missing an argument.", "Add it in braces.")
    if tag in ("munder", "mover") and children[1].is_operator(_BRACES):
        return MathNode("brace", children[1].text, (children[0],), tag[1:])
    style = "binomial" if element.get("linethickness") == "0" else ""
    return MathNode(tag, children=tuple(children), style=style)


def _joined(nodes: Sequence[MathNode]) -> list[MathNode]:
    """Upright letters run together into words, so that a screen reader says km as one word."""
    joined: list[MathNode] = []
    for node in nodes:
        if joined and _is_word(joined[-1]) and _is_word(node):
            joined[-1] = node._replace(text=joined[-1].text + node.text)
        else:
            joined.append(node)
    return joined


def _is_word(node: MathNode) -> bool:
    upright = node.tag == "mi" and node.style == "normal"
    return upright and node.text.isascii() and node.text.isalpha()
