"""The words that an expression may hold, and how a run of letters splits into them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from grader.answers.expressions.derivatives import (
    TIME,
    derivative_names,
    functions_in,
    total_derivative,
    variables_of,
)
from grader.answers.expressions.names import abbreviations, canonical_name, spellings
from grader.answers.expressions.nodes import Leaf, Node, Number, UnitFactor, UnitVector, Variable
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import EULER, INFINITY, PI
from grader.answers.notation.functions import AUTHORS_FUNCTIONS, BARE, BY_SPELLING, Function
from grader.answers.notation.signs import GREEK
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
"""A slash whose spacing suggests that the denominator is only the number or bracket after it.

Such are the slashes of `3/2 N k T`, `3/2NkT` and `a/(b + c) d`, but not that of `3/2N kT`.
"""
PI_SLASH = Token("/", "/", spacing="before pi")
"""The slash of `1/2 πr²`, where π is spaced away from the denominator and joined to a symbol."""

EULER_TOKEN = Token("euler", "e", EULER)
PI_TOKEN = leaf_token(PI)

_SIGNS = {sign: sign_token(sign) for sign in (*"+-*/^()[]{}|,;!=<>°", "<=", ">=", "==", "!=")}
_SIGNS[":="] = _SIGNS["="]
_CONSTANTS = dict.fromkeys(("pi", "π", "Pi", "PI", "Π"), PI_TOKEN) | dict.fromkeys(
    "eℯ", EULER_TOKEN
)
_CONSTANTS |= dict.fromkeys(("deg", "degrees", "Degree"), _SIGNS["°"])
_SMALL_NUMBERS = {str(n): leaf_token(Number(n, str(n))) for n in range(100)}
_BRACKETS = ("(", "[", "{")
# Letters that are often typed for each other, for "Did you mean".
_LOOKALIKES = str.maketrans("wωuμpρvνaαIl", "ωwμuρpνvαalI")
_UNIT_VECTORS = [leaf_token(UnitVector(axis)) for axis in range(3)]
_AXES = {
    spelling: _UNIT_VECTORS[index]
    for index, (x, i) in enumerate(zip("xyz", "ijk", strict=True))
    for spelling in (x + "hat", i + "hat", f"ehat{x}", f"e{x}hat", f"uhat{x}", f"ehat{index + 1}")
}


def _calls(functions: dict[str, Function]) -> dict[str, Token]:
    return {
        spelling: call_token(function.name)
        for name, function in functions.items()
        for spelling in (name.capitalize(), name.upper(), name)
    }


_BARE_CALLS = _calls(BARE)
_CALLS = _calls(BY_SPELLING)
_AUTHORS_CALLS = _CALLS | {row.name: call_token(row.name) for row in AUTHORS_FUNCTIONS}
_AUTHORS_WORDS = {word: sign_token(word) for word in ("and", "or", "not")}
_AUTHORS_WORDS |= dict.fromkeys(("inf", "oo", "infinity"), leaf_token(INFINITY))


def _declared_spellings(symbols: dict[str, Token], exact: dict[str, Token]) -> dict[str, Token]:
    """Every way to type the names, without underscores. A name as declared wins over variants."""
    # r' is the rate of r before it is that of r_vec.
    names = sorted(symbols, key=lambda name: "_vec" not in name)
    declared = {way: symbols[name] for name in names for way in spellings(name)[1:]}
    declared |= {spellings(name)[0]: token for name, token in symbols.items()}
    return declared | {name: token for name, token in exact.items() if "_" not in name}


def _abbreviations(symbols: dict[str, Token]) -> dict[str, Token]:
    """The short forms, such as M_E for M_earth, that fit only one of the names."""
    short = [(way, token) for name, token in symbols.items() for way in abbreviations(name)]
    uses = Counter(way for way, _ in short)
    return {way: token for way, token in short if uses[way] == 1}


def _rates(symbols: Mapping[str, Symbol]) -> dict[str, Token]:
    """`u_dot` and `u_ddot` by the chain rule, for each `u` that depends on time through another."""
    tokens = {}
    for name in functions_in(symbols):
        if TIME in variables_of(name, symbols)[1:]:
            tree: Node = Variable(name)
            for rate in derivative_names(name, TIME)[:2]:
                tree = total_derivative(tree, TIME, symbols)
                tokens[rate] = Token("sym", rate, tree)
    return tokens


def _idle_arguments(pairs: Iterable[tuple[str, str]]) -> list[re.Pattern[str]]:
    """For each pair such as V and r, a pattern for `V(r)` whose first group is the `V`."""

    def ways(name: str) -> str:
        return "|".join("_?".join(way) for way in spellings(name))

    return [
        re.compile(rf"(?<!_)({ways(function)}) ?\( ?(?:{ways(variable)}) ?\)")
        for function, variable in pairs
    ]


class Functions(NamedTuple):
    """What reading function notation and vector symbols needs to know of the names."""

    symbols: tuple[tuple[str, Symbol], ...] = ()
    """With their derivatives."""
    formulas: tuple[tuple[str, tuple[str, ...]], ...] = ()
    """The names that stand for formulas, each with the symbols that an argument could replace."""
    arguments: tuple[tuple[str, str], ...] = ()
    """The pairs that the text writes as V(r), though it does not declare V to be a function."""
    is_final: bool = False
    """Whether this is a final answer, in which d/dr(k/r) has to be worked out."""


NO_FUNCTIONS = Functions()


class Vocabulary:
    """The declared names, which always win, with the constants and functions."""

    def __init__(
        self,
        names: Iterable[str],
        *,
        author: bool = False,
        vector: bool = False,
        functions: Functions = NO_FUNCTIONS,
    ) -> None:
        self.names = tuple(sorted(names))
        self.author, self.vector = author, vector
        self.symbols, self.formulas = dict(functions.symbols), dict(functions.formulas)
        symbols = _rates(self.symbols) | {name: leaf_token(Variable(name)) for name in self.names}
        exact = {canonical_name(name): token for name, token in symbols.items()} | symbols
        declared = _declared_spellings(symbols, exact)
        self.abbreviations = _abbreviations(symbols)
        # A short form needs its underscore if its last letter is a symbol too: Mm is not M_moon.
        safe = {way: token for way, token in self.abbreviations.items() if way[-1] not in declared}
        self.declared = safe | declared
        """The names by every spelling, without underscores."""
        self.pieces = _CONSTANTS | (_AXES if author or vector else {})
        """What a run of letters may be split into, besides functions."""
        self.calls = _AUTHORS_CALLS if author else _CALLS
        self.words = _SIGNS | _SMALL_NUMBERS | (_AUTHORS_WORDS if author else {})
        """Signs, small numbers and words that have one reading, and so need no splitting."""
        if vector:
            self.pieces |= dict(zip("ijk", _UNIT_VECTORS, strict=True))
            self.words |= dict(zip(("e_x", "e_y", "e_z"), _UNIT_VECTORS, strict=True))
        self._add_function_notation(functions)
        self.pieces |= self.declared
        common = {word: _CALLS[word] for word in ("sqrt", "sin", "cos", "exp", "ln")}
        self.words |= self._unambiguous(common) | _CONSTANTS | self._unambiguous(self.declared)
        self.words |= exact
        self.longest = max(12, *map(len, self.pieces))

    def _add_function_notation(self, functions: Functions) -> None:
        of = {name: symbol.of for name, symbol in self.symbols.items() if symbol.of}
        self.arguments = of
        """The variable of each function."""
        self.is_final = functions.is_final
        self.idle_arguments = _idle_arguments(functions.arguments)
        own = functions_in(self.symbols)
        self.varying = {*own, *self.arguments.values()}
        self.names = tuple(name for name in self.names if name in own or name not in of)
        self.has_vector_symbols = any(symbol.vector for symbol in self.symbols.values())
        self.has_functions = bool(of or self.formulas) or self.has_vector_symbols
        if self.has_vector_symbols:
            self.calls = self.calls | {name: call_token(name) for name in ("dot", "cross", "norm")}
            self.words |= {"⨯": Token("*", "×"), "⋅": Token("*", "·")}
        if of or self.formulas:
            self.calls = self.calls | {"diff": call_token("diff")}
            self.pieces |= {"d": Token("d", "d")}
            self.words |= {"∂": Token("d", "∂"), "partial": Token("d", "∂"), "'": sign_token("'")}

    def _unambiguous(self, words: dict[str, Token]) -> dict[str, Token]:
        return {word: token for word, token in words.items() if self._is_alone(word)}

    def _is_alone(self, word: str) -> bool:
        """Whether a word is not also a product of names, as `rp` is beside `r`, `p` and `r_p`."""
        return len(word) == 1 or word in GREEK or not all(c in self.declared for c in word)

    def knows(self, word: str) -> bool:
        return word in self.words or self._pieces(word, "") is not None

    def split(self, word: str, following: str) -> tuple[list[Token], list[Token] | None]:
        """The tokens in a word, and a second way to read it if there is one."""
        bracket = following in _BRACKETS
        if word == "E" and following == "^":
            return [EULER_TOKEN], None
        call = self.calls.get(word) or self.calls.get(word.lower())
        if call and (bracket or word.lower() in BARE):
            other = self._pieces(word, following, apart=True)
            if other and not bracket and (other[-1].kind == "call" or not _starts_value(following)):
                return other, None  # With a declared, "acos θ" is a cos θ.
            # Before a bracket the function comes first, but acos(θ) may still be a cos(θ).
            return [call], other if other and other[-1].kind == "call" else None
        if "log_" in word and word.replace("_", "") not in self.declared:
            return self._logarithm(word, following), None
        tokens = self._pieces(word, following)
        if tokens is None:
            raise self._unknown(word, bracket)
        other = self._pieces(word, following, apart=True) if len(word) < 30 else None
        return tokens, other if other != tokens else None

    def _logarithm(self, word: str, following: str) -> list[Token]:
        """A word that holds a logarithm with its base as a subscript, such as `alog_10x`."""
        before, _, after = word.partition("log_")
        rest = after.lstrip("0123456789")
        tokens = [*(self.split(before, "")[0] if before else ()), call_token("log_")]
        if base := after.removesuffix(rest):
            tokens.append(leaf_token(Number(int(base), base)))
        return tokens + (self.split(rest, following)[0] if rest else [])

    def _pieces(self, word: str, following: str, *, apart: bool = False) -> list[Token] | None:
        """The split into the fewest words. `apart` prefers declared letters to what they spell."""
        letters = word.replace("_", "")
        size = len(letters)
        # Where the underscores were. A piece cannot start or end at one.
        joints = set(accumulate(map(len, word.split("_")[:-1])))
        if 0 in joints or size in joints:
            return None
        # For each place, the shortest split of the letters from there on.
        best: dict[int, list[Token]] = {size: []}
        for start in range(size - 1, -1, -1):
            if start in joints:
                continue
            for end in range(min(size, start + self.longest), start, -1):
                if end not in best or (apart and end - start == size):
                    continue
                token = self._piece(letters, start, end, joints, following)
                if token is None or (
                    apart and self._is_product(token, letters, start, end, joints)
                ):
                    continue
                if start not in best or len(best[end]) + 1 < len(best[start]):
                    best[start] = [token, *best[end]]
        tokens = best.get(0)
        # The name of a Greek letter is a product only if each of its letters is a declared name.
        if tokens and word in GREEK and any(token.kind != "sym" for token in tokens):
            return None
        return tokens

    def _piece(
        self, letters: str, start: int, end: int, joints: set[int], following: str
    ) -> Token | None:
        """What some letters of a word stand for, if anything."""
        piece = letters[start:end]
        if token := self.pieces.get(piece):
            return token
        if end - 1 in joints and piece in self.abbreviations:
            return self.abbreviations[piece]
        if piece not in _CALLS:
            is_number = piece.isdigit() and piece.isascii() and _follows_call(letters, start)
            return leaf_token(Number(int(piece), piece)) if is_number else None
        if piece[0] == "a" and piece[1:] in _BARE_CALLS and "a" in self.declared:
            return None  # Inside a longer word, such as macos, a declared a is a factor.
        if end == len(letters) and following in _BRACKETS:
            return _CALLS[piece]
        return _BARE_CALLS.get(piece) if end < len(letters) or _starts_value(following) else None

    def _is_product(
        self, token: Token, letters: str, start: int, end: int, joints: set[int]
    ) -> bool:
        """Whether a name, typed without an underscore, also spells a product of names."""
        piece = letters[start:end]
        is_name = token.kind == "sym" and piece in self.pieces
        return is_name and not self._is_alone(piece) and joints.isdisjoint(range(start, end))

    def _unknown(self, word: str, bracket: bool) -> UnknownName:
        culprit = word[:40]
        # In a student's short product, such as GMx, only the one strange letter is blamed.
        if len(word) <= 3 and word.isalpha() and word not in GREEK and not self.author:
            strangers = [letter for letter in word if letter not in self.pieces]
            culprit = strangers[0] if len(strangers) == 1 else culprit
        what = "known name" if self.author else "symbol of this question"
        message = f"'{culprit}' is not a {what}."
        if meant := self._suggestion(word, culprit, bracket):
            message += f" Did you mean {meant}?"
        allowed = f"You may use {', '.join(self.names)}."
        return UnknownName(
            f"{message} {allowed if self.names else 'Only numbers are allowed here.'}", culprit
        )

    def _suggestion(self, word: str, culprit: str, bracket: bool) -> str | None:
        """What was probably meant: another letter case, a look-alike, a power or a typing slip."""
        from difflib import get_close_matches

        letters = culprit.replace("_", "") or culprit
        for spelling, token in self.declared.items():
            if spelling.lower() in (letters.lower(), word.replace("_", "").lower()):
                return token.text
        lookalike = "w" if letters == "omega" else letters[0].translate(_LOOKALIKES) + letters[1:]
        if lookalike == "ln":
            return lookalike
        if lookalike in self.declared:
            return self.declared[lookalike].text
        if culprit[-1] in "23456789" and culprit[:-1] in self.declared:
            return f"{culprit[:-1]}^{culprit[-1]}"
        known = [*self.names, *(BARE if bracket else ())] if len(culprit) > 2 else []
        return next(iter(get_close_matches(culprit, known, 1, 0.7)), None)


def _starts_value(text: str) -> bool:
    return bool(text) and (text[0].isalnum() or text[0] in "([{|^.")


def _follows_call(letters: str, start: int) -> bool:
    """Digits inside a word are a number only after a function, as in `sin2x`."""
    return any(letters[max(0, start - n) : start] in _BARE_CALLS for n in (2, 3, 4))


@lru_cache(maxsize=512)
def vocabulary(
    names: frozenset[str],
    *,
    author: bool = False,
    vector: bool = False,
    functions: Functions = NO_FUNCTIONS,
) -> Vocabulary:
    return Vocabulary(names, author=author, vector=vector, functions=functions)


def vocabulary_for(symbols: Mapping[str, Symbol], *, vector: bool = False) -> Vocabulary:
    """A student's vocabulary. If any symbols are functions, their derivatives must be there too."""
    is_plain = not any(symbol.of or symbol.vector for symbol in symbols.values())
    functions = NO_FUNCTIONS if is_plain else Functions(tuple(symbols.items()))
    return vocabulary(frozenset(symbols), vector=vector, functions=functions)
