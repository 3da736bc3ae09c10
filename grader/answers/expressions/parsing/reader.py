"""From text to a tree: an author's expression, or a student's answer."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress

from grader.answers.expressions.dimensional import Dimensions
from grader.answers.expressions.names import canonical_name
from grader.answers.expressions.nodes import Ambiguity, Equation, Node, UnitFactor
from grader.answers.expressions.parsing.ambiguity import choose
from grader.answers.expressions.parsing.function_notation import FunctionParser, with_arrows
from grader.answers.expressions.parsing.parser import Parser
from grader.answers.expressions.parsing.shorthand import from_components, in_full, with_exponentials
from grader.answers.expressions.parsing.tokens import INDEXED, WORD, tokenize
from grader.answers.expressions.parsing.vocabulary import (
    NO_FUNCTIONS,
    Functions,
    Token,
    Vocabulary,
    leaf_token,
    vocabulary,
)
from grader.answers.expressions.tree import free_names
from grader.answers.notation.labels import is_harmless_lead, is_label, symbols_in
from grader.answers.notation.normalize import normalize, unwrapped
from grader.answers.notation.numerals import DecimalMark
from grader.answers.notation.signs import GREEK
from grader.answers.notation.statements import members
from grader.answers.units.dimensions import DIMENSIONLESS, Dimension
from grader.answers.units.letters import is_another_quantity, is_usual
from grader.answers.units.parser import read_unit
from grader.answers.verdict import MAX_LENGTH, ExpressionError, UnknownName

_UNIT = re.compile(r"\bunit\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)")
_MAX_GUESSES = 30
_EQUALS = re.compile(r":?==?")
# Few answers need the patterns below, so they are compiled on first use, not at start-up.
_DUMMY = rf", *({WORD}) *(?=[,)])"
_PREAMBLE = r"[^\W\d][\w ]{0,60}? is:? |(?i:(?:final )?(?:answer|ans|result|solution): )"
_CALLED = r"(?<!\w)(?!abs\()(\w{2,12}) ?[(\[]"
_NAME = rf"(?:(?:Δ|Delta|d|∂) ?)?{WORD} ?"


class NoLabel(ExpressionError):
    """What stands before an equals sign is more than a name."""


def _parser(tokens: list[Token], words: Vocabulary) -> Parser:
    if words.has_functions:
        return FunctionParser(tokens, words)
    return Parser(tokens, author=words.author)


def _parse(
    tokens: list[Token], others: list[Token] | None, words: Vocabulary
) -> tuple[Node, bool, bool]:
    """The tree, whether it holds an Ambiguity, and whether it holds a vector."""
    parser = _parser(tokens, words)
    tree = parser.parse()
    if others:
        with suppress(ExpressionError):  # The second way to split the words may make no formula.
            second = _parser(others, words).parse()
            return Ambiguity((tree, second)), True, parser.has_vectors
    return tree, parser.ambiguities > 0, parser.has_vectors


def _check_length(text: str) -> None:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"This is longer than {MAX_LENGTH:,} characters.")


def _is_label(text: str, words: Vocabulary) -> bool:
    if any(w in words.calls and w not in words.declared for w in re.findall(_CALLED, text)):
        return False  # ln(T) = ... is an equation, not a label and a formula.
    # An average, such as <x^2>, is a quantity in its own right.
    return is_label(text) or bool(re.fullmatch(r" *<[^<>]{1,30}> *(?:_\w+ *)?", text))


def _without_preamble(text: str, words: Vocabulary) -> str:
    """The text without `The speed is` or `Answer:`, unless those words are made of symbols."""
    match = re.match(_PREAMBLE, text)
    is_words = match and not all(map(words.knows, re.findall(WORD, match[0])))
    if not (match and is_words):
        return text
    if not is_harmless_lead(match[0]):
        raise ExpressionError("The words could change the meaning. Give only the formula.")
    return text[match.end() :]


def _without_label(text: str, words: Vocabulary) -> str:
    if len(pieces := members(text)) < 2:
        raise NoLabel("Give a formula, not an inequality.")
    left, *steps, right = pieces
    name = right.strip()
    bare = re.fullmatch(f"(?:{_NAME})?", left.strip())
    if not steps and not bare and re.fullmatch(WORD, name) and not words.knows(name):
        if not is_label(name):
            raise NoLabel(f"'{name[:40]}' is not a name for the formula.")
        return left  # The label is on the right, as in sqrt(k/m) = omega.
    # A product of symbols that come again on the right is one side of an equation: kx = kx^2/2.
    letters = left.replace(" ", "")
    is_product = len(letters) > 1 and letters not in words.declared
    is_side = is_product and all(each in words.declared and each in right for each in letters)
    if _is_label(left, words) and not is_side and not any(side[-1:] in "<>!" for side in steps):
        return right
    raise NoLabel("Give a formula, not an equation. Only a name may stand before '='.")


def sides(text: str) -> list[str]:
    """The label, the steps and the answer in `E = K + U = -GMm/2a`."""
    return members(normalize(unwrapped(text), "formula"))


def _without_arguments(tokens: list[Token]) -> list[Token] | None:
    """The tokens of `r(θ) = ...` without the `(θ)`, or None if they do not start that way."""
    kinds = "".join(token.kind for token in tokens[:9])
    match = re.match(r"sym\(sym((?:,sym)*)\)=", kinds)
    return [tokens[0], *tokens[4 + 2 * match[1].count(",") :]] if match else None


def read_author(text: str, names: frozenset[str], functions: Functions = NO_FUNCTIONS) -> Node:
    _check_length(text)
    if not text.strip():
        raise ExpressionError("The expression is empty.")
    # The variable of an integral or a root need not be declared.
    dummies = set()
    if re.search(r"\b(?:integrate|root|solve|at)\(", text):
        taken = vocabulary(names, author=True).words
        dummies = {name for name in re.findall(_DUMMY, text) if name not in taken}
    words = vocabulary(names | dummies, author=True, functions=functions)
    tokens: list[Token] = []
    for index, piece in enumerate(_UNIT.split(text)):
        if index % 2:
            read_unit(piece.strip())
            tokens.append(leaf_token(UnitFactor(piece.strip())))
        else:
            tokens += tokenize(normalize(with_arrows(piece, words), "formula"), words)[0]
    tree, is_ambiguous, _ = _parse(tokens, None, words)
    tree = choose(tree, {}, None) if is_ambiguous else tree
    if dummies and (strays := free_names(tree) - names):
        raise UnknownName(f"'{min(strays)}' is not a known name.", min(strays))
    return tree


def _check_label(text: str, known: Dimensions, wanted: Dimension) -> None:
    """Refuse `x = kx^2/2` or `U/x = kx^2/2` for an energy: the left side is something else."""
    left, *_, right = members(text)
    # A letter may be used twice, as in a = GM/a^2, if it is the usual one for the answer.
    is_other_symbol = known.get(left) not in (None, wanted) and not is_usual(left, wanted)
    is_used = is_other_symbol and left in symbols_in(right)
    if is_used or is_another_quantity(left, wanted, known):
        raise ExpressionError(f"'{left}' is not the quantity asked for. Give only the formula.")


def _mathematics(
    text: str, words: Vocabulary, known: Dimensions, wanted: Dimension | None, *, equation: bool
) -> str:
    """An answer as plain text, without the words, label and punctuation around it."""
    text = normalize(unwrapped(text), "formula").strip()
    if text[-1:] in ".;,":
        text = text[:-1]
    if text[:1] == "(" and re.match(r"\([a-d]\) +[^-+*/^=]", text) and not words.knows(text[1]):
        text = text[3:].lstrip()  # The letter of the part
    if ":" in text or " is " in text:
        text = _without_preamble(text, words)
    if words.vector and "=" in text:
        text = from_components(text)
    if "=" in text and not equation:
        labelled, text = text, _without_label(text, words)
        if wanted is not None:
            _check_label(labelled, known, wanted)
    elif equation and len(parts := _EQUALS.split(text)) == 3:
        label = re.sub(r"^(?:sum|[Σ∑]) *", "Σ", parts[0].strip())
        if re.fullmatch(WORD, label) and not words.knows(label):
            text = "=".join(parts[1:])  # Drop the label F from F = GMm/r^2 = mv^2/r.
    return text


def read_student(
    text: str,
    words: Vocabulary,
    known: Dimensions,
    wanted: Dimension | None = None,
    *,
    equation: bool = False,
    decimal: DecimalMark = "point",
) -> tuple[Node, bool]:
    """The tree of an answer, and whether it holds a vector. Raises ExpressionError."""
    _check_length(text)
    if words.has_vector_symbols:
        text = with_arrows(text, words)
    text = _mathematics(text, words, known, wanted, equation=equation)
    if not text.strip():
        raise ExpressionError("No answer was given.")
    if "^" in text and known.get("e") not in (None, DIMENSIONLESS):
        text = with_exponentials(text, words)
    tokens, others = tokenize(in_full(text, words, equation=equation), words, decimal)
    if equation and not words.arguments and (shorter := _without_arguments(tokens)):
        tokens, others = shorter, tokens  # Units may yet show that r(θ) is a product.
    if len(tokens) > MAX_LENGTH:
        raise ExpressionError("This is too long. Write it more simply.")
    tree, is_ambiguous, has_vectors = _parse(tokens, others, words)
    if is_ambiguous:
        tree = choose(tree, known, wanted)
    if equation and not isinstance(tree, Equation):
        raise ExpressionError("Give an equation, with '=' between its two sides.")
    return tree, has_vectors


def guess_names(text: str, declared: Iterable[str] = (), *, vector: bool = False) -> frozenset[str]:
    """The names in a key, for when nobody has declared them all. The declared ones are included.

    In a key that writes its products with `*`, each word is a name; otherwise `2xy` has two.
    """
    _check_length(text)
    declared = frozenset(declared)
    names = set(declared)
    plain = normalize(_UNIT.sub(" ", text), "formula")
    calls = vocabulary(frozenset()).calls
    plain = INDEXED.sub(lambda m: m[0] if m[1] in calls else f"{m[1]}_{m[2]} ", plain)
    pieces = re.findall(rf"(?:[0-9.]+[eE][-+]?[0-9]+)|({WORD})(?= *(.?))", plain)
    for word, following in sorted(set(pieces), key=lambda piece: (len(piece[0]), piece)):
        if len(names) - len(declared) > _MAX_GUESSES:
            raise ExpressionError("There are too many names to guess. Declare them.")
        words = vocabulary(frozenset(names), author=True)
        if not word or word in words.words or (vector and word in "ijk"):
            continue
        names |= _new_names(word, following, words, starred="*" in text, declared=bool(declared))
    return frozenset(names)


def _new_names(
    word: str, following: str, words: Vocabulary, *, starred: bool, declared: bool
) -> set[str]:
    """The names that a word adds to those known: itself, its letters, or none."""
    whole = len(word) == 1 or word in GREEK or starred or "_" in word
    with suppress(ExpressionError):  # Raised if the known names cannot spell the word.
        tokens, _ = words.split(word, following)
        if len(tokens) == 1 or declared or not whole or any(t.kind == "call" for t in tokens):
            return set()
    if whole or len(word) > 3 or len(re.findall("[0-9]+", word)) == 1:
        return {word if word.isascii() else canonical_name(word)}
    return {letter for letter in re.findall(r"[^\W\d_][0-9]*", word) if letter not in words.words}
