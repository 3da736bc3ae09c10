"""Lines printed back as they were read, as text and as LaTeX."""

from __future__ import annotations

import re
from itertools import pairwise

from grader.answers.derivations.lines.reading import Chain, Line
from grader.answers.derivations.lines.statements import CONSTANT, Piece
from grader.answers.expressions.derivatives import TIME
from grader.answers.expressions.nodes import Application, Derivative, Node, Substitution, Variable
from grader.answers.expressions.printing import to_latex, to_text
from grader.answers.expressions.tree import free_names, rebuild


def _partial_by(chain: Chain) -> set[str]:
    names = (free_names(side) for side in chain.readings[0]) if chain.is_partial else ()
    return set().union(*names) - {TIME}


def _in_usual_notation(node: Node, partial: set[str]) -> Node:
    """The tree with u'', (dr/dt) and U(r_0) each as one name, so that they print as typed."""
    if type(node) is Application:
        node = Substitution(node.symbol, node.symbol, node.argument)
    node = rebuild(node, lambda operand: _in_usual_notation(operand, partial))
    if type(node) is Variable:
        return Variable(node.name.replace("_prime", "'"))
    if type(node) is Substitution and type(node.body) is Variable:
        return Variable(f"{node.body.name}({to_text(node.value)})")
    if type(node) is not Derivative:
        return node
    d, order = "∂" if node.variable.name in partial else "d", node.order
    power = f"^{to_text(order)}" if order else ""
    return Variable(f"({d}{power}({to_text(node.body)})/{d}{node.variable.name}{power})")


def _side_text(side: Node, chain: Chain) -> str:
    text = to_text(_in_usual_notation(side, _partial_by(chain)))
    return text[1:-1] if type(side) is Derivative else text


def chain_text(chain: Chain) -> str:
    sides = [_side_text(side, chain) for first in chain.readings[:1] for side in first]
    sign = " ≈ " if chain.statement.is_approximate else " = "
    return (sign * chain.statement.continues + sign.join(sides or chain.statement.sides)).lstrip()


def _with_arrows(node: Node, vectors: frozenset[str]) -> Node:
    if type(node) is Variable and node.name in vectors:
        stem, mark, rest = node.name.partition("_")
        return Variable(f"{stem}_vec{mark}{rest}")
    return rebuild(node, lambda operand: _with_arrows(operand, vectors))


def chain_latex(chain: Chain) -> str:
    sign = r" \approx " if chain.statement.is_approximate else " = "
    sides = (
        r"\text{constant}"
        if side == Variable(CONSTANT)
        else to_latex(_with_arrows(side, chain.vectors), _partial_by(chain))
        for side in chain.readings[0]
    )
    return (
        (sign * chain.statement.continues + sign.join(sides))
        .strip()
        .replace(r"\mathit{Lag}", r"\mathcal{L}")
    )


def line_text(line: Line) -> str:
    """The line as it was read, which reads back as the same."""
    text = ""
    for before, part in pairwise([Piece(""), *line.parts]):
        are_both_math = all(isinstance(p, Chain) or p.is_math for p in (before, part))
        text += ", " if are_both_math else " "
        text += chain_text(part) if isinstance(part, Chain) else _signs(part.text)
    return text.strip() or line.text


def line_latex(line: Line) -> str:
    """Empty if the line has no mathematics, or some that cannot be read."""
    if not line.chains or any(chain.error for chain in line.chains):
        return ""
    return r"\quad ".join(
        chain_latex(part) if isinstance(part, Chain) else _words_latex(part.text)
        for part in line.parts
    )


def _signs(words: str) -> str:
    words = re.sub(r"\\(?:implies|(?:Longr|R|r)ightarrow)\b|(?<![<=-])[=-]+>", "⇒", words)
    return re.sub(r"\\q?quad\b", ",", words)


def _words_latex(words: str) -> str:
    words = _signs(words)
    return r"\text{" + " ".join(re.sub(r"[\\{}$%#&^_~]", " ", words).split()) + "}"
