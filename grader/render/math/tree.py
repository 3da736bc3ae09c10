"""The checked subset of MathML that every output is written from."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from grader.errors import InvalidValue

SCRIPTS = frozenset({"msub", "msup", "msubsup"})
RELATIONS = frozenset("=<>≤≥≈≃∼≡≠∝≪≫→⇒⟹⇔⟺≲≳≅⩽⩾∈∉")


class MathError(InvalidValue):
    """Math or Markdown that cannot be typeset."""


class MathNode(NamedTuple):
    """One element. Besides MathML's own tags there are five of ours:

    slot      a place for a student's value; `text` is the value's index
    function  a name such as sin; `style` is "limits" if its scripts go underneath
    fenced    children between the two stretching brackets of `text` ("." for none)
    accent    a child under the combining mark `text`
    brace     a child with the stretching line, brace or bracket `text`; `style` is its side

    `style` is otherwise the font of a token, the size of a bracket, the width of a space in em,
    or the column alignments of a table.
    """

    tag: str
    text: str = ""
    children: tuple[MathNode, ...] = ()
    style: str = ""

    def walk(self) -> Iterator[MathNode]:
        yield self
        for child in self.children:
            yield from child.walk()

    def is_operator(self, characters: str | frozenset[str]) -> bool:
        return self.tag == "mo" and self.text in characters


def row(*children: MathNode) -> MathNode:
    """The nodes side by side. A single node is returned as it is."""
    return children[0] if len(children) == 1 else MathNode("mrow", children=children)


def items(node: MathNode) -> tuple[MathNode, ...]:
    """The children of a row, or else the node alone."""
    return node.children if node.tag == "mrow" else (node,)
