"""The words that an expression may hold, and how a run of letters splits into them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from grader.answers.expressions.names import abbreviations, canonical_name, spellings
from grader.answers.expressions.nodes import Leaf, Node, Number, UnitFactor, UnitVector, Variable
from grader.answers.expressions.tree import EULER, INFINITY, PI
from grader.answers.notation.formula_text import GREEK
from grader.answers.verdict import UnknownName


class Token(NamedTuple):
    kind: str
    """A sign such as "+", or one of: call, sym, num, const, axis, unit, euler, group."""
    text: str
    """How a message quotes it. For a call, the function's name."""
    node: Node | None = None
    """The tree of a token that is a value by itself."""
    spacing: str = ""
    """What the spaces around it suggest about the end of a denominator."""


def sign_token(sign: str) -> Token:
    return Token(sign, sign)


def call_token(function: str) -> Token:
    return Token("call", function)


def leaf_token(leaf: Leaf) -> Token:
    if isinstance(leaf, Number):
        return Token("num", leaf.spelling, leaf)
    if isinstance(leaf, UnitVector):
        return Token("axis", "", leaf)
    if isinstance(leaf, UnitFactor):
        return Token("unit", leaf.text, leaf)
    return Token("sym" if isinstance(leaf, Variable) else "const", leaf.name, leaf)


SPACED = "after a space"
"""The spacing of a bracket or a function that has a space before it."""
CLOSED_SLASH = Token("/", "/", spacing="closed")
"""In `3/2 N k T` and `3/2NkT`, nothing suggests that N stays with the 2, as it may in `3/2N kT`.

The slash of `a/(b + c) d` is closed too, by the space after its bracket.
"""
PI_SLASH = Token("/", "/", spacing="before pi")
"""In `1/2 πr²` the π stands apart from the 2, and against what follows it."""

CIRCULAR = ("sin", "cos", "tan", "sec", "csc", "cot")
TRIGONOMETRIC = (*CIRCULAR, *(name + "h" for name in CIRCULAR))
EULER_TOKEN = Token("euler", "e", EULER)
PI_TOKEN = leaf_token(PI)

# These may be written without brackets, as in "cos θ".
_PREFIX_FUNCTIONS = {
    **{name: name for name in (*TRIGONOMETRIC, "sqrt", "cbrt", "fourthroot", "exp", "ln", "log")},
    **{arc + name: "a" + name for name in TRIGONOMETRIC for arc in ("a", "arc")},
    **{"ar" + name + "h": "a" + name + "h" for name in CIRCULAR},
    "cosec": "csc",
    "cosech": "csch",
    "arccosec": "acsc",
    "acosec": "acsc",
    "cotan": "cot",
    "log10": "log10",
    "log2": "log2",
    "loge": "ln",
    "arctg": "atan",
}
_BRACKET_FUNCTIONS = {
    **{name: name for name in ("abs", "sign", "floor", "ceil", "round", "min", "max", "atan2")},
    **{name: name for name in ("factorial", "gamma", "binomial", "pow", "nthroot", "hypot")},
    **{name: name for name in ("gcd", "lcm", "radians", "trunc", "sinc", "expm1", "log1p")},
    "deg2rad": "radians",
    "sgn": "sign",
    "signum": "sign",
    "ceiling": "ceil",
    "arctan2": "atan2",
    "fabs": "abs",
    "fact": "factorial",
    "Γ": "gamma",
    "comb": "binomial",
    "choose": "binomial",
    "ncr": "binomial",
    "power": "pow",
    "surd": "nthroot",
    "root": "nthroot",
    "squareroot": "sqrt",
    "sqroot": "sqrt",
    "cuberoot": "cbrt",
    "logten": "log10",
    "lg": "lg",
    "erf": "erf",
    "tg": "tan",
    "ctg": "cot",
}
_AUTHORS_FUNCTIONS = (
    *("diff", "integrate", "solve", "root", "at", "if"),
    *("dot", "cross", "norm", "component"),
)
_SIGNS = {sign: sign_token(sign) for sign in (*"+-*/^()[]{}|,;!=<>°", "<=", ">=", "==", "!=")}
_SIGNS |= {"**": _SIGNS["^"], ":=": _SIGNS["="]}
_CONSTANTS = dict.fromkeys(("pi", "π", "Pi", "PI"), PI_TOKEN) | dict.fromkeys("eℯ", EULER_TOKEN)
_CONSTANTS |= dict.fromkeys("Πпᴨ", PI_TOKEN)  # The nearest to π on some keyboards
_CONSTANTS |= dict.fromkeys(("deg", "degrees", "Degree"), _SIGNS["°"])
_LOOKALIKES = str.maketrans("wωuμpρvνaαIl", "ωwμuρpνvαalI")
_UNIT_VECTORS = [leaf_token(UnitVector(axis)) for axis in range(3)]
_AXES = {
    spelling: _UNIT_VECTORS[index]
    for index, (x, i) in enumerate(zip("xyz", "ijk", strict=True))
    for spelling in (x + "hat", i + "hat", f"ehat{x}", f"e{x}hat", f"uhat{x}", f"ehat{index + 1}")
}


def _calls(functions: dict[str, str]) -> dict[str, Token]:
    return {
        spelling: call_token(function)
        for name, function in functions.items()
        for spelling in (name.capitalize(), name.upper(), name)
    }


_PREFIX_CALLS = _calls(_PREFIX_FUNCTIONS)
_CALLS = _PREFIX_CALLS | _calls(_BRACKET_FUNCTIONS)


class Vocabulary:
    """The declared names, which always win, with the constants and functions."""

    def __init__(self, names: Iterable[str], *, author: bool = False, vector: bool = False) -> None:
        self.names = tuple(sorted(names))
        self.author, self.vector = author, vector
        symbols = {name: leaf_token(Variable(name)) for name in self.names}
        declared: dict[str, Token] = {}
        for name in self.names:
            declared |= dict.fromkeys(spellings(name)[1:], symbols[name])
        declared |= {spellings(name)[0]: symbols[name] for name in self.names}
        exact = {canonical_name(name): symbols[name] for name in self.names}
        exact |= {name: symbols[name] for name in self.names}
        declared |= {name: token for name, token in exact.items() if "_" not in name}
        short = [(way, name) for name in self.names for way in abbreviations(name)]
        uses = Counter(way for way, _ in short)
        self.abbreviations = {way: symbols[name] for way, name in short if uses[way] == 1}
        """These need their underscore where the initial is itself a symbol: Mm is not M_moon."""
        declared = {w: t for w, t in self.abbreviations.items() if w[-1] not in declared} | declared
        self.declared = declared
        self.pieces = _CONSTANTS | (_AXES if author or vector else {})
        if vector:
            self.pieces |= {letter: _UNIT_VECTORS[index] for index, letter in enumerate("ijk")}
        self.pieces |= declared
        self.calls = _CALLS
        self.words = dict(_SIGNS)
        """Whole words that need no further thought."""
        if author:
            self.calls = _CALLS | {name: call_token(name) for name in _AUTHORS_FUNCTIONS}
            self.words |= dict.fromkeys(("inf", "oo", "infinity"), leaf_token(INFINITY))
            self.words |= {word: sign_token(word) for word in ("and", "or", "not")}
        if vector:
            self.words |= {f"e_{x}": _UNIT_VECTORS[index] for index, x in enumerate("xyz")}
        common = (word for word in ("sqrt", "sin", "cos", "exp", "ln") if self._is_alone(word))
        self.words |= {word: _PREFIX_CALLS[word] for word in common}
        self.words |= _CONSTANTS
        self.words |= {word: token for word, token in declared.items() if self._is_alone(word)}
        self.words |= exact
        self.longest = max(12, *map(len, self.pieces))

    def _is_alone(self, word: str) -> bool:
        """False for `rp` beside `r`, `p` and `r_p`: it has two readings."""
        return len(word) == 1 or word in GREEK or not all(c in self.declared for c in word)

    def knows(self, word: str) -> bool:
        return word in self.words or self._pieces(word, "") is not None

    def split(self, word: str, following: str) -> tuple[list[Token], list[Token] | None]:
        """The tokens in a word, and a second way to read it if there is one."""
        bracket = following in ("(", "[", "{")
        if word == "E" and following in ("^", "**"):
            return [EULER_TOKEN], None
        call = self.calls.get(word) or self.calls.get(word.lower())
        if call and (bracket or word.lower() in _PREFIX_FUNCTIONS):
            other = self._pieces(word, following, apart=True)
            if other and not bracket and (other[-1].kind == "call" or not _starts_value(following)):
                return other, None  # "acos θ" is a cos θ
            # acos(θ) may be a cos(θ), and max(1 + x) a product, where such names are declared.
            return [call], other if other and other[-1].kind == "call" else None
        base = re.fullmatch(r"(\w*?)log_(\w*)", word)
        if base and word.replace("_", "") not in self.declared:
            before = self.split(base[1], "")[0] if base[1] else []
            digits = re.match("[0-9]*", base[2])
            assert digits
            rest = base[2][digits.end() :]
            after = [leaf_token(Number(int(digits[0]), digits[0]))] if digits[0] else []
            after += self.split(rest, following)[0] if rest else []
            return [*before, call_token("log_"), *after], None
        tokens = self._pieces(word, following)
        if tokens is None:
            raise self._unknown(word, bracket)
        other = self._pieces(word, following, apart=True) if len(word) < 30 else None
        return tokens, other if other != tokens else None

    def _pieces(self, word: str, following: str, *, apart: bool = False) -> list[Token] | None:
        """The split into the fewest words. `apart` prefers declared letters to what they spell."""
        letters = word.replace("_", "")
        # A piece cannot start or end at an underscore.
        joints, offset = set(), 0
        for part in word.split("_")[:-1]:
            offset += len(part)
            joints.add(offset)
        size = len(letters)
        if 0 in joints or size in joints:
            return None
        best: dict[int, tuple[int, Token, int]] = {size: (0, Token("", ""), size)}
        for start in range(size - 1, -1, -1):
            if start in joints:
                continue
            for end in range(min(size, start + self.longest), start, -1):
                if end not in best:
                    continue
                piece = letters[start:end]
                token = self.pieces.get(piece)
                if token is None and end - 1 in joints:
                    token = self.abbreviations.get(piece)
                if token is None:
                    if end < size:
                        token = _PREFIX_CALLS.get(piece)
                    elif following in ("(", "[", "{"):
                        token = _CALLS.get(piece)
                    elif _starts_value(following):
                        token = _PREFIX_CALLS.get(piece)
                    if token and piece[0] == "a" and piece[1:] in _PREFIX_CALLS:
                        # Inside a longer word, a declared a is a factor.
                        token = None if "a" in self.declared else token
                    elif piece.isdigit() and piece.isascii() and _follows_call(letters, start):
                        token = leaf_token(Number(int(piece), piece))
                elif apart and not self._is_alone(piece) and token.kind == "sym":
                    token = token if joints & {*range(start, end)} else None
                if token is None or (apart and end - start == size):
                    continue
                if start not in best or best[end][0] + 1 < best[start][0]:
                    best[start] = (best[end][0] + 1, token, end)
        if 0 not in best:
            return None
        tokens, start = [], 0
        while start < size:
            _, token, start = best[start]
            tokens.append(token)
        # Greek names are never letters multiplied, unless all those letters are declared.
        return tokens if word not in GREEK or all(t.kind == "sym" for t in tokens) else None

    def _unknown(self, word: str, bracket: bool) -> UnknownName:
        from difflib import get_close_matches

        culprit = word[:40]
        if len(word) <= 3 and "_" not in word and word.isalpha() and word not in GREEK:
            strangers = [letter for letter in word if letter not in self.pieces]
            if len(strangers) == 1 and not self.author:
                culprit = strangers[0]
        squashed = culprit.replace("_", "") or culprit
        close = [
            token.text
            for spelling, token in self.declared.items()
            if spelling.lower() in (squashed.lower(), word.replace("_", "").lower())
        ]
        lookalike = (
            "w" if squashed == "omega" else squashed[0].translate(_LOOKALIKES) + squashed[1:]
        )
        if not close and (lookalike in self.declared or lookalike == "ln"):
            close = [self.declared[lookalike].text if lookalike != "ln" else "ln"]
        power = re.fullmatch(r"(.+?)([2-9])", culprit)
        if not close and power and power[1] in self.declared:
            close = [f"{power[1]}^{power[2]}"]
        if not close and len(culprit) > 2:
            known = [*self.names, *(_PREFIX_FUNCTIONS if bracket else ())]
            close = get_close_matches(culprit, known, 1, 0.7)
        message = (
            f"'{culprit}' is not a {'known name' if self.author else 'symbol of this question'}."
        )
        if close:
            message += f" Did you mean {close[0]}?"
        if not self.names:
            return UnknownName(f"{message} Only numbers are allowed here.", culprit)
        return UnknownName(f"{message} You may use {', '.join(self.names)}.", culprit)


def _starts_value(text: str) -> bool:
    return bool(text) and (text[0].isalnum() or text[0] in "([{|^.")


def _follows_call(letters: str, start: int) -> bool:
    """Digits inside a word are a number only after a function, as in `sin2x`."""
    return any(letters[max(0, start - n) : start] in _PREFIX_CALLS for n in (2, 3, 4))


@lru_cache(maxsize=512)
def vocabulary(names: frozenset[str], *, author: bool = False, vector: bool = False) -> Vocabulary:
    return Vocabulary(names, author=author, vector=vector)
