"""The lines of a derivation as trees, with derivatives left as they were written.

Reading needs only the question's symbols, so it reveals nothing of whether a line is true.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from grader.answers.derivations.lines import statements
from grader.answers.derivations.lines.shorthand import has_vector_notation, plain_text
from grader.answers.derivations.lines.statements import CONSTANT, Piece, Statement
from grader.answers.expressions import nodes
from grader.answers.expressions.derivatives import (
    TIME,
    functions_in,
    is_vector_valued,
    variables_of,
)
from grader.answers.expressions.dimensional import Clash, Dimensions, dimension_of
from grader.answers.expressions.names import canonical_name
from grader.answers.expressions.nodes import Node, Variable
from grader.answers.expressions.parsing.ambiguity import choose, conventional
from grader.answers.expressions.parsing.function_notation import FunctionParser
from grader.answers.expressions.parsing.shorthand import in_full
from grader.answers.expressions.parsing.tokens import WORD, tokenize
from grader.answers.expressions.parsing.vocabulary import (
    Functions,
    Token,
    Vocabulary,
    call_token,
    leaf_token,
)
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import INFINITY, free_names, rebuild, walk
from grader.answers.notation.numerals import DecimalMark
from grader.answers.notation.signs import GREEK
from grader.answers.units.dimensions import Dimension
from grader.answers.verdict import ExpressionError, UnknownName, check_length

MAX_LINES = 100
MAX_OWN_NAMES = 40
_MAX_SIDES = 400

_GREEK_NAME = "|".join(sorted(GREEK, key=len, reverse=True))
_MARK = r"_?(?:d?dot|hat|vec|prime|eff|tot)"
_NAME = re.compile(rf"Δ?(?:{_GREEK_NAME}|Lag|[^\W\d_])(?:{_MARK}|_?[0-9]+|_[^\W\d_]+)*")
_WITH_ARGUMENT = re.compile(r"([A-Za-z])(?:\\left)?\((?:1/)?([a-z])(?:\\right)?\)")
_BEFORE_RATE = re.compile(
    r"(?<![\\A-Za-z_])([A-Za-z]{1,3}) ?(?=\\[dt]?frac\{d[^{}]+\}\{d|\(d[^()/]+/d\w+\))"
)
# After these words, "Dividing by m GM/r = v^2" may hold an object and then an equation.
_TAKE_AN_OBJECT = frozenset(
    "by for of on in into from to cancel cancelling canceling mass body particle law line eq "  # noqa: SIM905
    "equation step".split()
)


@dataclass
class Chain:
    """A statement that was read. `readings` are the ways to read its sides, the likeliest first."""

    line: int
    statement: Statement
    readings: list[tuple[Node, ...]] = field(default_factory=list)
    error: str = ""
    is_partial: bool = False
    """Whether it has a ∂, so that only its derivatives by time follow the motion."""
    may_hold_call: bool = False
    """Whether a function of the student's own has a bracket after it that was read as a factor."""
    vectors: frozenset[str] = frozenset()
    """The names that are printed with an arrow."""


@dataclass
class Line:
    number: int
    parts: list[Piece | Chain]
    text: str

    @property
    def chains(self) -> list[Chain]:
        return [part for part in self.parts if isinstance(part, Chain)]


class _Parser(FunctionParser):
    """Leaves calculus undone. A numbered name stands for it until ambiguities are settled."""

    def __init__(self, tokens: list[Token], words: Vocabulary) -> None:
        super().__init__(tokens, words)
        self.held: dict[str, Node] = {}

    def hold(self, node: Node) -> Node:
        node = self.restored(rebuild(node, self.settled))
        name = f"#{len(self.held)}"
        self.held[name] = node
        with suppress(Clash):
            self.dimensions[name] = dimension_of(node, self.dimensions)
        return Variable(name)

    def restored(self, node: Node) -> Node:
        if type(node) is Variable:
            return self.held.get(node.name, node)
        return rebuild(node, self.restored) if self.held else node

    def derivative(self, node: nodes.Derivative, partial: bool | None) -> Node:
        order = None if node.order == nodes.Number(1, "1") else node.order
        return self.hold(nodes.Derivative(node.body, node.variable, order))

    def settled(self, tree: Node) -> Node:
        return _readings(tree, self.dimensions, None)[0]

    def simple_factors(self) -> list[Node]:
        # In cos θ r_hat, the vector is no part of the angle.
        factors = []
        while self.kinds[self.at] in ("sym", "const"):
            symbol = self.symbols.get(self.tokens[self.at].text)
            if symbol and symbol.vector:
                break
            factors.append(self.power())
        return factors

    def primed(self, node: Node) -> Node:
        return super().primed(self.restored(node))

    def atom(self) -> Node:
        node = super().atom()
        return self.hold(node) if isinstance(node, nodes.Calculus) else node

    def multiplied(self, factors: list[Node], sign: Token, right: list[Node]) -> list[Node]:
        # A held derivative may be of a vector.
        self.symbols = self.symbols | {
            name: Symbol(vector=True)
            for name, node in self.held.items()
            if is_vector_valued(node, self.symbols)
        }
        return super().multiplied(factors, sign, right)


@lru_cache(maxsize=512)
def _vocabulary(
    symbols: tuple[tuple[str, Symbol], ...], own: tuple[tuple[str, str | None], ...]
) -> Vocabulary:
    names = {name for name, _ in (*symbols, *own)}
    formulas = tuple((name, (variable,) if variable else ()) for name, variable in own)
    words = Vocabulary(names, functions=Functions(symbols, formulas))
    words.calls = words.calls | {name: call_token(name) for name in ("diff", "integrate", "at")}
    words.words = {"inf": leaf_token(INFINITY), "infinity": leaf_token(INFINITY)} | words.words
    if words.has_vector_symbols:
        words.pieces = Vocabulary((), vector=True).pieces | words.pieces
    return words


def root_variables(symbols: Mapping[str, Symbol]) -> list[str]:
    """What the functions depend on in the end, time first."""
    roots = {variables_of(name, symbols)[-1] for name in functions_in(symbols)}
    return sorted(roots, key=lambda name: (name != TIME, name))


class Reader:
    """Reads one derivation, and learns the student's own names as it meets them."""

    def __init__(
        self,
        symbols: Mapping[str, Symbol],
        formulas: Mapping[str, Node],
        decimal: DecimalMark = "point",
    ) -> None:
        self.symbols, self.decimal = symbols, decimal
        self.own = {name: _variable_of(tree, symbols) for name, tree in formulas.items()}
        """The student's own names, each with its variable if it was written as in U(r)."""
        self.dimensions: dict[str, Dimension | None] = {n: s.dimension for n, s in symbols.items()}
        self.roots = root_variables(symbols)
        self._has_vectors = any(symbol.vector for symbol in symbols.values())
        self._vectors: dict[str, Symbol] = {}
        self._called: set[str] = set()
        self._declared = tuple(symbols.items())
        # Where r and r_vec are both symbols, a student who types r may mean either.
        twins = {name.replace("_vec", "") for name, s in symbols.items() if "_vec" in name}
        self._vectors_only = tuple(item for item in self._declared if item[0] not in twins)
        self.words = self._first_words = _vocabulary(self._declared, tuple(self.own.items()))

    def read(self, text: str) -> list[Line]:
        """Raises ExpressionError only if the text is past a limit."""
        texts = statements.numbered_lines(text)
        if len(texts) > MAX_LINES or text.count("=") > _MAX_SIDES:
            raise ExpressionError(
                f"A derivation may have at most {MAX_LINES} lines and {_MAX_SIDES} equals signs."
            )
        return [
            self.line(number, each) for number, each in enumerate(statements.unbroken(texts), 1)
        ]

    def line(self, number: int, text: str) -> Line:
        check_length(text, f"Line {number}")
        found = statements.pieces(text, self._first_words.knows)
        parts: list[Piece | Chain] = []
        for at, piece in enumerate(found):
            if not piece.is_math:
                parts.append(piece)
                continue
            statement = statements.statement(piece, found[:at])
            if not self._has_vectors and not re.search("hat|vec", " ".join(self.symbols)):
                sides = tuple(side for side in statement.sides if not has_vector_notation(side))
                statement = statement._replace(sides=sides)
            # A lone expression counts only if it is all of its line, for the next to carry on.
            is_alone = at == len(found) - 1 and (not at or found[at - 1].text.endswith(":"))
            is_alone |= "=" in piece.text
            is_chain = len(statement.sides) > 1 or (statement.continues and statement.sides)
            if statement.is_remark or not (is_chain or (is_alone and statement.sides)):
                parts.append(piece)
                continue
            chain = self.chain(number, statement)
            parts.append(chain if is_chain or not chain.error else piece)
        return Line(number, parts, text)

    def equations(self, number: int, text: str) -> Chain:
        """A line that has no words in it, as an author's has not."""
        return self.chain(number, statements.statement(Piece(text, True), []))

    def chain(self, number: int, statement: Statement) -> Chain:
        chain = Chain(number, statement, is_partial=bool(re.search(r"∂|\\partial", str(statement))))
        for sides, declared in self._ways(statement):
            try:
                chain.readings += self._sides(sides, declared, statement.continues)
            except ExpressionError as error:
                chain.error = chain.error or str(error)
        chain.readings = list(dict.fromkeys(chain.readings))
        chain.vectors = frozenset(
            name
            for name, symbol in {**self.symbols, **self._vectors}.items()
            if symbol.vector and not re.search("_hat|_vec", name)
        )
        functions = {Variable(name) for name, variable in self.own.items() if variable}
        chain.may_hold_call = any(
            first in functions and isinstance(second, nodes.Sum | nodes.Quotient)
            for sides in chain.readings[:1]
            for node in walk(nodes.Vector(sides))
            if type(node) is nodes.Product
            for first, second in pairwise(node.factors)
        )
        chain.may_hold_call |= self._calls_a_number(statement.sides)
        chain.error = "" if chain.readings else chain.error
        return chain

    def _calls_a_number(self, sides: tuple[str, ...]) -> bool:
        """After f(r) = ..., f is the student's function, even if the problem has a number f."""
        head = re.fullmatch(r"([A-Za-z])\(\w+\)", sides[0]) if sides else None
        if head and head[1] in self.symbols and not self.symbols[head[1]].of:
            self._called.add(head[1])
        return not self._called.isdisjoint(re.findall(r"([A-Za-z])'*\(", " ".join(sides)))

    def _ways(
        self, statement: Statement
    ) -> Iterator[tuple[list[str], tuple[tuple[str, Symbol], ...]]]:
        sides = list(statement.sides)
        if re.search(r"±|\\pm\b|\+/?-", " ".join(sides)):
            for sign in "+-":
                yield [re.sub(r"±|\\pm\b|\+/?-", sign, side) for side in sides], self._declared
            return
        yield sides, self._declared
        if len(self._vectors_only) < len(self._declared):
            yield sides, self._vectors_only
        # F(1/u) and F(r) are F, even if the problem makes it a function of time.
        bare = [re.sub(_WITH_ARGUMENT, self._without_argument, side) for side in sides]
        if bare != sides:
            yield bare, self._declared
        _, *rest = sides[0].split(" ", 1)
        if rest and statement.words and statement.words[-1] in _TAKE_AN_OBJECT:
            yield [*rest, *sides[1:]], self._declared

    def _without_argument(self, match: re.Match[str]) -> str:
        symbol, argument = self.symbols.get(match[1]), match[2]
        is_call = symbol and symbol.of and argument in self.symbols and self.symbols[argument].of
        return f"{match[1]} " if is_call else match[0]

    def _as_factor(self, match: re.Match[str]) -> str:
        """v(dv/dt) is a product, although v is a function."""
        symbol = self.symbols.get(match[1][-1])
        is_name = match[1] in GREEK or match[1] in self.words.calls
        return f"{match[1]}*" if symbol and symbol.of and not is_name else match[0]

    def _learn(self, side: str, is_first: bool) -> None:
        """Take the letters that are no symbols as names of the student's own."""
        head = re.fullmatch(rf"({WORD}) ?(?:\(({WORD})\))?", side)
        for match in re.finditer(rf"({WORD})(?= ?(.?))", side):
            word, after = match.groups()
            is_euler = re.match(r" ?\^(?!\(?[0-9])", side[match.end() :])
            is_eccentricity = word == "e" and "e" not in self.words.declared and not is_euler
            if word == CONSTANT or not (is_eccentricity or self._is_new(word, after)):
                continue
            is_whole = head and is_first and word[0].isupper() and word == head[1]
            names = [word] if is_whole else _NAME.findall(re.sub(r"^d(?=\w)|sin|cos|tan", "", word))
            for name in (each for each in names if each == "e" or self._is_new(each, "")):
                argument = self.words.words.get(head[2] or "") if head and is_first else None
                self._add(name := canonical_name(name), argument.text if argument else None)
                if "×" in (after, side[: match.start()].rstrip()[-1:]):
                    self._vectors[name] = Symbol(vector=True)

    def _is_new(self, word: str, after: str) -> bool:
        try:
            return word not in self.words.words and not self.words.split(word, after)
        except ExpressionError:
            return True

    def _add(self, name: str, variable: str | None) -> None:
        stem = re.sub(r"(?:_d?dot|_prime)+$", "", name)
        if len(self.own) >= MAX_OWN_NAMES:
            raise ExpressionError(f"There are more than {MAX_OWN_NAMES} new names.")
        if variable is None and stem[0] in "UVFf" and "r" in self.symbols:
            variable = "r"  # Potentials and forces are functions of r, written so or not.
        if stem not in self.symbols:
            self.own.setdefault(stem, variable)
        self.own.setdefault(name, self.own.get(stem, variable))
        self.words = _vocabulary(self._declared, tuple(self.own.items()))

    def _sides(
        self, sides: list[str], declared: tuple[tuple[str, Symbol], ...], continues: bool
    ) -> list[tuple[Node, ...]]:
        sides = [_BEFORE_RATE.sub(self._as_factor, side) for side in sides]
        plain = [plain_text(side, self.words) for side in sides]
        for at, side in enumerate(plain):
            self._learn(side, at == 0 and not continues)
        words = _vocabulary(declared, tuple(self.own.items()))
        parsed = [self._parse(side, words) for side in plain]
        # A side that has one reading tells the dimension that the others should have.
        sure = (self._dimension(tree, known) for tree, known, _ in parsed if not _is_open(tree))
        wanted = next(filter(None, sure), None)
        options = [
            [parser.restored(each) if parser else each for each in _readings(tree, known, wanted)]
            for tree, known, parser in parsed
        ]
        trees = [each[0] for each in options]
        if type(first := trees[0]) is Variable and first.name in self.own and len(trees) > 1:
            self.dimensions[first.name] = self._dimension(trees[1], self.dimensions)
            if is_vector_valued(trees[1], {**self.symbols, **self._vectors}):
                self._vectors[first.name] = Symbol(vector=True)
        return [tuple(each[min(at, len(each) - 1)] for each in options) for at in range(3)]

    def _dimension(self, tree: Node, known: Mapping[str, Dimension | None]) -> Dimension | None:
        with suppress(Clash):
            return dimension_of(tree, known)
        return None

    def _parse(
        self, side: str, words: Vocabulary
    ) -> tuple[Node, Mapping[str, Dimension | None], _Parser | None]:
        if side == CONSTANT:
            return Variable(CONSTANT), {}, None
        tokens, _ = tokenize(in_full(side, words, equation=False), words, self.decimal)
        try:
            parser = _Parser(tokens, words)
        except UnknownName:
            if not self.roots:
                raise ExpressionError("Its differentials cannot be checked here.") from None
            parser = _Parser(self._with_differentials(tokens), words)
        parser.dimensions |= self.dimensions
        parser.symbols = parser.symbols | self._vectors
        tree = parser.parse()
        if any(isinstance(node, nodes.Equation) for node in walk(tree)):
            raise ExpressionError("An '=' was not expected here.")
        return tree, parser.dimensions, parser

    def _with_differentials(self, tokens: list[Token]) -> list[Token]:
        """dA = r^2 dθ/2 says the same of the rates, so each differential is read as a rate."""
        result: list[Token] = []
        for token in tokens:
            if result and result[-1].kind == "d" and token.kind == "sym" and token.node:
                rate = nodes.Derivative(token.node, Variable(self.roots[0]))
                result[-1] = Token("group", f"d{token.text}", rate)
            else:
                result.append(token)
        return result


def _variable_of(formula: Node, symbols: Mapping[str, Symbol]) -> str | None:
    """What the argument of a formula stands for, as r does in U(r_0)."""
    names = free_names(formula)
    varying = [name for name in names if symbols[name].of or name in root_variables(symbols)]
    return "r" if "r" in names else varying[0] if len(varying) == 1 else None


def _is_open(tree: Node) -> bool:
    return any(type(node) is nodes.Ambiguity for node in walk(tree))


def _readings(tree: Node, known: Dimensions, wanted: Dimension | None) -> list[Node]:
    """The reading that units choose. Where they cannot, the line may be true in any of them."""
    if not _is_open(tree):
        return [tree]
    found = []
    with suppress(ExpressionError):
        found.append(choose(tree, known, wanted))
    if found and wanted is not None and free_names(tree) <= {n for n in known if known[n]}:
        return found
    return [*found, conventional(tree, rival=True), conventional(tree)]
