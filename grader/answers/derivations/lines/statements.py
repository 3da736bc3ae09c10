"""A typed derivation cut into numbered lines, and each line into words and mathematics."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from grader.answers.notation.functions import BY_SPELLING
from grader.answers.notation.signs import GREEK

CONSTANT = "const"
"""The side that stands for "is constant" and "= const"."""


class Piece(NamedTuple):
    text: str
    is_math: bool = False


class Statement(NamedTuple):
    """One run of mathematics: a chain of equal sides, a lone expression, or a remark."""

    sides: tuple[str, ...]
    words: tuple[str, ...]
    """The words before it on its line, in lower case."""
    continues: bool
    """Whether it starts with `=`, and so carries on the chain before it."""
    is_approximate: bool
    is_remark: bool
    """An inequality, a proportionality or d/dt = ω d/dθ. These are shown, but not checked."""
    is_reason: bool
    """Whether it comes after a word such as "since", and so supports what went before."""


_ENVIRONMENT = (
    r"\\(?:begin|end)\{(?:align|aligned|alignat|gather|gathered|eqnarray|equation|split|multline)"
    r"\*?\}|\\(?:nonumber|notag|qed|blacksquare|square|checkmark)\b|\\(?:label|tag\*?)\{[^{}]*\}"
)
_BOXED = r"\\boxed\{((?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*)\}"
_ANGLE_BRACKETS = r"(?:⟨|\\langle|<(?![<=]))([^<>=⟩]{1,200},[^<>=⟩]{1,200}?)(?:⟩|\\rangle|>)"
_MATRIX = r"(?s)\\begin\{([pbB]?matrix)\}.*?\\end\{\1\}"
_ROMAN = r"(?:\d{1,2}[a-c]?|i{1,3}|iv|vi{1,3}|\*+|†)"
_STEP_NUMBER = re.compile(
    rf"^(?:\(?\d{{1,2}}[.):](?=\s)|[(\[]{_ROMAN}[)\]]:?(?=\s+[^-+=/*^\s])|[a-e]\)|[•*>](?=\s))\s*"
)
_LABEL = re.compile(
    rf"(?:(?<=\s)|^)(?:[-.…]{{2,}}\s*)?[(\[](?:{_ROMAN}|N(?:[123]|I+)L?|[×÷*/][^()]*)[)\]]"
    r"(?=\s*(?:$|[,.;:&⇒→]|=>|->|[A-Za-z]{2,}\b)|\s{2})|\s\|\s*[×÷*/·:][^|=]*$|[①-⑳]"
)
_HIGHER_ORDERS = re.compile(
    r"[-+]\s*(?:(?:\\mathcal\s*)?\{?[O𝒪]\}?\s*(?:\\left)?\((?:[^()]|\([^()]*\))*\)|\.{2,}|…|⋯"
    r"|\\[lc]?dots\b|h\.?o\.?t\b\.?|higher[- ]order(?: terms)?)"
)
_ARROW = (
    r"<=+>|<-+>|<==|=+>|-+>|[⇒⟹→⟶⇔⟺↔⇐⟸∴∵]|\\(?:(?:[Ll]ong)?(?:[Ll]eft|[Rr]ight|[Ll]eftright)arrow"
    r"|implies|impliedby|iff|therefore|because|to)\b"
)
_PUNCTUATION = r"\\q?quad\b|(?<!\\):(?!=)|\.(?=\s|$)|\[\]|[✓✔∎□■?\"“”`—]|!(?=\s*$)|\s{3,}(?=[^\s=])"
_WORD = (
    r"(?<![\w\\^'′])(?<!_\{)(?<!_\()(?:\d(?:st|nd|rd|th)\b|[ie]\.[eg]\.|w\.r\.t\.?|Q\.?E\.?D"
    r"|RTP|WTS|SHM|N(?:[123]|I+)L|I(?= [a-z]{2})"
    r"|[A-Za-zÀ-ÿ][a-zß-öø-ÿ]+(?:['’](?:s|t|ll|re|ve)\b|(?:-[a-z]{3,})+)?)(?![\w^'′\u0300-\u036f])"
)
_SIDE_IN_WORDS = r"=([A-Za-z ()/*×]+)(?==[^>])"
# The middle of r_p = r(0) = p/(1 + e), which is passed over if r is no symbol.
_VALUE_AT = r"= ?([A-Za-z])\((?:0|π|\\?pi)\) ?(?==)"
# Words in other scripts. One Cyrillic letter in a formula is more likely a Latin look-alike.
_FOREIGN = (
    r"[\u0400-\u052f]{2,}|(?<!\S)[вик](?!\S)|[α-ωΑ-Ω]*[ά-ίό-ώ][α-ωά-ώ]*"
    r"|[\u0530-\u065f\u0670-\u1cff\u3000-\u3007\u3040-\ud7af，：；]+"
)
_TEXT = r"\\(?:text|textrm|textit|mbox|intertext)\{(?P<text>[^{}]*)\}"
_BREAKS = re.compile(rf"{_TEXT}|(?P<mark>{_ARROW}|{_PUNCTUATION}|{_FOREIGN})|(?P<word>{_WORD})")
_EQUALS = re.compile(
    r"(?<![<>!])(?::=|~=|=~|={1,2})|[≈≃≅≡≔]|\\(?:approx|simeq|cong|equiv|coloneqq)\b"
)
_APPROXIMATE = re.compile(r"[≈≃≅~]|\\(?:approx|simeq|cong)\b")
_REMARK = re.compile(
    r"[<>≤≥≪≫≠∝∼∥⊥]|!=|(?<!=)~(?!=)|\\(?:[lg]eq?|ll|gg|neq?|propto|sim|parallel|perp)\b"
)
_OPERATOR = re.compile(r"d ?/ ?d ?\\?\w+|\\frac\{d\}\{d ?\\?\w+\}")
_IS_CONSTANT = re.compile(
    r"(?:=|\b(?:is|stays|remains))\s*(?:a\s+)?(?:\\(?:text|mathrm)\{\s*)?"
    r"(?:[Cc]onst(?:ant)?|conserved)\b\.?(?:\s*\})?"
)
# Short words could be products of symbols, so they are listed. Longer ones are told by a vowel.
_SHORT_WORDS = frozenset(
    "am an as at be by cf do eq go ie if in is it no of ok on or so to up us we and are but for "  # noqa: SIM905
    "get has law let net not now our per put set sub the use via was that what mass term".split()
)
_OPERATORS = {"times": "*", "over": "/", "plus": "+", "minus": "-", "equals": "="}
_OPERATORS |= {"squared": "^2", "cubed": "^3", "divided by": "/", "is equal to": "="}
_NOTATION = {*GREEK, *BY_SPELLING, CONSTANT, "diff", "cross", "dot", "norm", "integrate", "lag"}
_NOTATION -= {"power", "root", "choose", "sign", "fact", "round"}
_REASONS = frozenset("since because using where as with ∵ \\because".split())  # noqa: SIM905
_CONNECTIVES = frozenset("so and then thus hence therefore is this which or e".split())  # noqa: SIM905
_WITHIN_FORMULAS = "|".join([*GREEK, "sin", "cos", "tan", "sqrt", "exp"])
_OPENERS, _CLOSERS = "([{", ")]}"


def _outside_brackets(text: str, separator: str) -> list[str]:
    parts, depth, start = [], 0, 0
    for at, letter in enumerate(text):
        depth = max(0, depth + (letter in _OPENERS) - (letter in _CLOSERS))
        if letter == separator and not depth and text[at - 1 : at] != "\\":
            is_decimal = separator == "," and re.fullmatch(r"\d,\d", text[at - 1 : at + 2])
            if not is_decimal:
                parts.append(text[start:at])
                start = at + 1
    return [*parts, text[start:]]


def numbered_lines(text: str) -> list[str]:
    """The lines that are not blank. An answer typed on one line is cut at its semicolons."""
    text = re.sub(_MATRIX, lambda match: " ".join(match[0].replace("\\\\", "&").split()), text)
    text = re.sub(r"\\\\(?:\[\w+\])?", "\n", re.sub(_ENVIRONMENT, " ", text))
    text = re.sub(_BOXED, r" \1 ", text)
    text = re.sub(r"\$|\\[][()]", " ", text)
    lines = [line for line in map(str.strip, text.splitlines()) if line.strip("& ")]
    if len(lines) == 1:
        lines = [line for line in map(str.strip, _outside_brackets(lines[0], ";")) if line]
    if len(lines) > 1 and all(re.match(r"[-–] ", line) for line in lines):
        lines = [line[2:] for line in lines]  # The dashes are those of a list.
    return lines


def unbroken(lines: list[str]) -> list[str]:
    """A formula that runs over the end of a line, joined up on the first. The numbers stay."""
    joined, start = list(lines), 0
    for at, line in enumerate(lines[1:], 1):
        rest = re.sub(r"^(?:[&\s]|\\q?quad\b)+", "", line)
        is_open = re.search(r"(?<![-<=])[-+=×·]\s*$", joined[start])
        is_rest = "=" in joined[start] and re.match(r"[-+−×·]", rest) and "=" not in rest
        if (is_open and not rest.startswith("=")) or is_rest:
            joined[start], joined[at] = f"{joined[start]} {rest}", "(continued)"
        else:
            start = at
    return joined


def _is_prose(match: re.Match[str], is_known: Callable[[str], bool]) -> bool:
    word, line = match[0], match.string
    before, after = line[: match.start()].rstrip()[-1:], line[match.end() :].lstrip()[:1]
    if word.lower() in _NOTATION or (word == "at" and line[match.end() :].startswith("(")):
        return word.lower() in ("cross", "dot") and bool(re.match(r" +prod", line[match.end() :]))
    if word.lower() in _SHORT_WORDS:
        in_formula = before in tuple("=+*/") or after in tuple("=+*/")
        return not (in_formula and is_known(word))
    if not word.isalpha() or word.isupper():
        return True
    if re.fullmatch(r"[A-Z](?:eff|tot|grav)|\w+d?dot|\w(?:hat|vec)", word):
        return False
    if len(word) < 3 or not re.search("[aeiouyà-ÿ]", word.lower()):
        return False
    if not is_known(word):
        return before not in ("/", "*")
    # Symbols can spell a word by chance, as T, a, k and e do.
    is_apart = before not in tuple("=+-*/(") and after not in tuple("=+-*/)")
    return is_apart and (len(word) > 3 or "e" in word) and not re.search(_WITHIN_FORMULAS, word)


def _is_in_words(side: str, is_known: Callable[[str], bool]) -> bool:
    first = re.search(_WORD, side)
    is_all_words = all(len(w) > 2 or w in _SHORT_WORDS for w in re.findall("[A-Za-z]+", side))
    return bool(first and is_all_words and _is_prose(first, is_known))


def _balanced(text: str) -> Iterator[Piece]:
    """Mathematics cut at each bracket that has no partner, or that holds an equation."""
    cuts, openers = set(), []
    for at, letter in enumerate(text):
        if letter in "([":
            openers.append(at)
        elif letter in ")]" and not openers:
            cuts.add(at)
        elif letter in ")]" and _EQUALS.search(text, start := openers.pop(), at):
            cuts |= {start, at} if text[start - 1 : start] in ("", " ") else set()
    # A bracket left open in the middle of a formula is a slip, which the parser will name.
    cuts |= {at for at in openers if re.search(r"(?:^|[^-+*/=^\s]\s|^\s)\s*$", text[:at])}
    start = 0
    for at in [*sorted(cuts), len(text)]:
        for part in _outside_brackets(text[start:at].replace(";", ","), ","):
            yield from (Piece(part, True), Piece(","))
        yield Piece(text[at : at + 1], False)
        start = at + 1


def _runs(line: str, is_known: Callable[[str], bool]) -> list[Piece]:
    """Mathematics and words in turn, starting and ending with mathematics, which may be empty."""
    runs: list[Piece] = []
    start = 0
    for match in _BREAKS.finditer(line):
        before = line[start : match.start()]
        is_subscript = before.endswith(("_", "_{"))
        if is_subscript or (match["word"] and not _is_prose(match, is_known)):
            continue
        if match["mark"] and match[0].isspace() and before.rstrip()[-1:] in tuple("=+-*/"):
            continue
        words = match[0] if match["text"] is None else match["text"]
        if runs and not before.strip():
            runs[-1] = Piece(runs[-1].text + before + words)
        else:
            runs += [Piece(before, True), Piece(words)]
        start = match.end()
    runs.append(Piece(line[start:], True))
    for at in range(len(runs) - 2, 0, -2):
        left, words, right = (run.text for run in runs[at - 1 : at + 2])
        sign = _OPERATORS.get(words.strip(), "")
        if sign and left.strip() and (right.strip() or sign[0] == "^"):
            runs[at - 1 : at + 2] = [Piece(f"{left} {sign} {right}", True)]
    return runs


def pieces(line: str, is_known: Callable[[str], bool]) -> list[Piece]:
    """A line's words and mathematics in order. `is_known` says whether letters spell symbols."""
    if not re.search(r'(?<!\w)"\w', line):
        line = re.sub(r'(?<=\w)["”]', "''", line)  # With no opening quote, it is two primes.
    line, _, remark = re.sub(r"\s(?://|%)\s", " # ", line).partition("#")
    if "matrix" not in line:
        line = line.replace("&", "")
    line = re.sub(_ANGLE_BRACKETS, r"(\1)", line)
    line = _STEP_NUMBER.sub("", line.strip())
    line = _LABEL.sub(", ", _HIGHER_ORDERS.sub(" ", line))
    line = _IS_CONSTANT.sub(f"= {CONSTANT} ", line)
    line = re.sub(r"(?<=\w)[ -]?double[ -]?dot\b", "_ddot", line)
    line = re.sub(r"(?<![\w\\])([A-Za-z](?=m)|[A-Z])(min|max|kin|pot|rot)\b", r"\1_\2", line)
    line = line if is_known("eps") else re.sub(r"(?<![\w\\])eps\b", "epsilon", line)
    line = re.sub(_VALUE_AT, lambda match: match[0] if is_known(match[1]) else "", line)
    line = re.sub(r"\b([Tt]his|which) (?:equals|is equal to)\b", r"\1 =", line)
    # A side in words, as in v = distance/time = 2πr/T, is passed over.
    line = re.sub(_SIDE_IN_WORDS, lambda m: "" if _is_in_words(m[1], is_known) else m[0], line)
    found: list[Piece] = []
    for run in _runs(line, is_known):
        for piece in _balanced(run.text) if run.is_math else [run]:
            text = re.sub(r"^(?:\s|\\[,;:! ])+|(?:\s|\\[,;:! ]|\\$)+$", "", piece.text)
            if not text.strip(",."):
                continue
            found.append(Piece(text, piece.is_math))
    return [*found, Piece(remark.strip())] if remark.strip() else found


def _is_reason(before: list[Piece]) -> bool:
    for piece in reversed(before):
        if piece.is_math:
            continue
        words = set(re.findall(r"∵|\\?[a-z]+", piece.text.lower()))
        if words - {"and"}:
            return not _REASONS.isdisjoint(words) and not (
                before[-1].is_math and "=" in before[-1].text
            )
    return False


def statement(piece: Piece, before: list[Piece]) -> Statement:
    """A piece of mathematics cut at its equals signs. `before` are the line's earlier pieces."""
    prose = " ".join(each.text for each in before if not each.is_math).lower()
    words = tuple(re.findall(rf"{_ARROW.lower()}|[^\W\d_]+", prose))
    # Of E = -k/2a < 0, the equation is checked and the rest is a remark.
    text, *remarks = _REMARK.split(_EQUALS.sub("=", piece.text))
    sides = [side.strip() for side in text.split("=")]
    # In "Gravity = GMm/r^2" the words are a label, and no chain goes on.
    continues = not sides[0] and (not words or not words[-1].isalpha() or words[-1] in _CONNECTIVES)
    return Statement(
        tuple(filter(None, sides)),
        words,
        continues,
        bool(_APPROXIMATE.search(piece.text)),
        (bool(remarks) and len(sides) < 2) or bool(_OPERATOR.fullmatch(sides[0])),
        _is_reason(before),
    )
