"""Notation that is common in working and has no place in a final answer, made plain text."""

from __future__ import annotations

import re

from grader.answers.expressions.parsing.function_notation import with_arrows
from grader.answers.expressions.parsing.vocabulary import Vocabulary
from grader.answers.notation.normalize import normalize

_SCRIPT_L = r"\\math(?:cal|scr)\s*(?:\{\s*L\s*\}|L)|[ℒ𝓛]"
_LIMIT = r"(\{(?:[^{}]|\{[^{}]*\})*\}|\([^()]*\)|-?\\?\w+?(?:_\w)?(?=[\s^(\\]))"
_INTEGRAL = re.compile(
    rf"(?:∫|\\int(?![a-z]))\s*(?:_{_LIMIT}\s*\^{_LIMIT})?(.*?)(?<![/{{a-zA-Z])"
    r"(?:\\mathrm\{d\}|d) ?(\\[a-zA-Z]+|[^\W\d_]+)(?![\w}]|\s*/\s*d)(\s*/.*$)?"
)
_UNIT_VECTOR = (
    r"(?:\\(?:hat|vec|mathbf)(?:\{e\}| e)|(?<![A-Zabce-z])[eê])"
    r"_(?:\{(\\?\w+)\}|(\\?theta|\\?phi|[rxyzθφ]))"
)
_VECTORS = (
    r"\\(?:vec|mathbf|boldsymbol|hat)\b|[\u20d7\u0302]|\w_?(?:vec|hat)\b"
    r"|(?:^|[|(]|\bm ?)\s*r ?(?:×|\\times| x ) ?(?:[vpFa]|m ?v|dr)\b"
)
_DOTS = (
    (r"\b(d?dot)\((\w+)\)", r"\2_\1"),
    (r"(?<=\w)[- ](d?dot|hat)\b(?!\()", r"_\1"),
    (r"\bd([23])(?=[^\W\d])(\w+ ?/ ?d[^\W\d]+)\^?\1", r"d^\1 \2^\1"),  # d2x/dt2
)
# These are rewritten only where the result is a symbol.
_NAMES = (
    (r"\b(\w+?)dd\b", r"\1_ddot"),
    (r"\b(\w)_([^\W\d])\2\b", r"\1_prime_prime"),  # u_θθ
)


def _as_sign(match: re.Match[str]) -> str:
    return " × " if match[1] in ("cross", "∧") else " · "


def _as_call(match: re.Match[str]) -> str:
    low, high, body, variable, divisor = match.groups("")
    limits = f", {low}, {high}" if low else ""
    body = re.sub(r"\\[,; ]", " ", body).strip() or "1"
    return f" integrate({body}{divisor}, {variable}{limits})"


def _with_unit_vectors(side: str, words: Vocabulary) -> str:
    """With e_r as r_hat, and rxF as r × F, unless those letters are symbols."""
    if "e" not in words.declared:
        side = re.sub(_UNIT_VECTOR, lambda m: f" {(m[1] or m[2]).lstrip(chr(92))}_hat ", side)
    if "x" not in words.declared:
        side = re.sub(r"(?<=\))x(?=\()|(?<=\b[rv])x(?=[A-Za-z]\b|m[va]\b|\()", " × ", side)
    return side


def has_vector_notation(side: str) -> bool:
    """Whether it is meant as vectors, which in a question of scalars cannot be checked."""
    return bool(re.search(_VECTORS, side))


def plain_text(side: str, words: Vocabulary) -> str:
    side = _INTEGRAL.sub(_as_call, re.sub(_SCRIPT_L, " Lag ", side))
    side = re.sub(r"\\[bx]?cancel(?=\{)", "", side)
    side = re.sub(r"δ ?(\w+) ?/ ?δ ?t\b", r"d\1/dt", side)
    if "x" not in words.declared:
        side = re.sub(r"(?<=[\w)}\u0307\u20d7])(?<!hat) x (?=[\w(\\])", " × ", side)
    if words.has_vector_symbols:
        side = re.sub(r"(?<=[A-Za-z')])\.(?=[A-Za-z(])", " · ", _with_unit_vectors(side, words))
        side = with_arrows(re.sub(r"\bvec\((\w+)\)|\*\*(\w+)\*\*", r"\\vec{\1\2}", side), words)
        side = re.sub(r"(?<=\S) (cross|dot|∧|\.) (?=[^\s=+)-])", _as_sign, side)
    for pattern, replacement in _DOTS:
        side = re.sub(pattern, replacement, side)
    side = normalize(side, "formula").strip().replace("'_prime", "''")
    for pattern, replacement in _NAMES:
        for match in reversed([*re.finditer(pattern, side)]):
            name = match.expand(replacement)
            if (
                match[0].replace("_", "") not in words.declared
                and name.replace("_", "") in words.declared
            ):
                side = side[: match.start()] + name + side[match.end() :]
    side = re.sub(r"\b(\w+)_vec", lambda m: m[0] if words.knows(m[0]) else m[1], side)
    return re.sub(r"^(?:[Σ∑]|sum\b) ?(?=F)", "", side)
