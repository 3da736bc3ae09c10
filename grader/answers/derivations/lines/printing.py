"""Lines printed back as they were read, as text and as LaTeX."""

from __future__ import annotations

import re
from itertools import pairwise

from grader.answers.derivations.lines.reading import Chain, Line
from grader.answers.derivations.lines.statements import CONSTANT, Piece
from grader.answers.expressions.nodes import Variable
from grader.answers.expressions.printing import to_latex, to_text


def chain_text(chain: Chain) -> str:
    sides = map(to_text, chain.readings[0]) if chain.readings else chain.statement.sides
    return "= " * chain.statement.continues + " = ".join(sides)


def chain_latex(chain: Chain) -> str:
    sign = r" \approx " if chain.statement.is_approximate else " = "
    sides = (
        r"\text{constant}" if side == Variable(CONSTANT) else to_latex(side)
        for side in chain.readings[0]
    )
    return (sign * chain.statement.continues + sign.join(sides)).strip()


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
