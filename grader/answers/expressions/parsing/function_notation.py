"""Function notation: `V(r_0)`, `dr/dt` and `d/dt(...)`, and products of vector symbols.

It is read only where some symbol is declared to be a function or a vector, so that other answers
pay nothing for it.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from unicodedata import normalize

from grader.answers.expressions import nodes
from grader.answers.expressions.derivatives import (
    USUAL_VARIABLES,
    Symbols,
    at_value,
    carried_out,
    has_functions,
    is_vector_valued,
    variables_of,
)
from grader.answers.expressions.dimensional import Clash, dimension_of
from grader.answers.expressions.names import canonical_name
from grader.answers.expressions.nodes import Call, Node, Variable
from grader.answers.expressions.parsing.ambiguity import choose
from grader.answers.expressions.parsing.denominators import CLOSERS
from grader.answers.expressions.parsing.parser import Parser
from grader.answers.expressions.parsing.vocabulary import Token, Vocabulary, sign_token
from grader.answers.expressions.tree import ONE, TWO, free_names, is_zero, product, walk
from grader.answers.units.dimensions import DIMENSIONLESS
from grader.answers.verdict import ExpressionError, UnknownName

# Patterns over tokens, one letter for each: d is the d of a derivative, s a symbol and n a number.
_ORDER = r"(?:\^(?:n|\(n\)))?"
_TOP = re.compile(rf"(\(?\()?d({_ORDER})")
_BOTTOM = re.compile(rf"/d(s)({_ORDER})|/\(d(s)({_ORDER})\)")
_LETTER = r"(\\[A-Za-z]+|[^\W\d_])"
_SUBSCRIPT = r"(?:_\{(\w+)\}|_(\w))?"
_BOLD = r"\\(?:vec|mathbf|boldsymbol|bm|overrightarrow)\b *"
_ARROWS = (
    rf"{_BOLD}\{{ *{_LETTER} *\}}{_SUBSCRIPT}",
    rf"{_BOLD}\{{ *{_LETTER}{_SUBSCRIPT} *\}}",
    rf"{_BOLD}{_LETTER}{_SUBSCRIPT}",
    rf"{_LETTER}\u20d7{_SUBSCRIPT}",
)


def with_arrows(text: str, words: Vocabulary) -> str:
    r"""The typed text with `\vec r` as `r_vec` if that is a symbol, since `r` may be another."""

    def named(match: re.Match[str]) -> str:
        with suppress(ExpressionError):
            name = canonical_name("_".join(filter(None, [*match.groups(), "vec"])))
            if name in words.words:
                is_dotted = match.string[: match.start()].rstrip().endswith("dot")
                return f"{{{name}}}" if is_dotted else f" {name} "
        return match[0]

    if not words.has_vector_symbols:
        return text
    text = re.sub(rf"({_BOLD})\{{ *(\\d+ot)\b *([^{{}}]+|\{{\w+\}})\}}", r"\2{\1 \3}", text)
    text = re.sub("([\u0307\u0308])\u20d7", "\u20d7\\1", normalize("NFD", text))
    for pattern in _ARROWS:
        text = re.sub(pattern, named, text)
    return text


def _letter(token: Token) -> str:
    if token.kind == "d" or (token.kind, token.text) == ("sym", "d"):
        return "d"
    brackets = dict.fromkeys("([{", "(") | dict.fromkeys(")]}", ")")
    return {"sym": "s", "num": "n", "/": "/", "^": "^", **brackets}.get(token.kind, " ")


def _end_of_operand(letters: str, start: int) -> int:
    """Where what is differentiated ends: a symbol, a bracket, both as in r(t), or nothing."""
    end = start + letters.startswith("s", start)
    if not letters.startswith("(", end):
        return end
    depth = 0
    for at in range(end, len(letters)):
        depth += {"(": 1, ")": -1}.get(letters[at], 0)
        if not depth:
            return at + 1
    return end


def _order(tokens: list[Token]) -> Node:
    return next((token.node for token in tokens if token.node), ONE)


def _leibniz(
    tokens: list[Token], letters: str, start: int, words: Vocabulary
) -> tuple[list[Token], int] | None:
    """The tokens for a derivative that starts here, and where it ends."""
    if not (top := _TOP.match(letters, start)):
        return None
    # The fraction may be dr/dt, (dr)/(dt), or ((dr)/(dt)) as LaTeX's becomes.
    is_built_up, body_end = top[1] == "((", _end_of_operand(letters, top.end())
    if top[1] and not letters.startswith(")", body_end):
        return None
    if not (bottom := _BOTTOM.match(letters, body_end + bool(top[1]))):
        return None
    end, group = bottom.end() + is_built_up, 1 if bottom[1] else 3
    variable, body = tokens[bottom.start(group)].node, tokens[top.end() : body_end]
    if type(variable) is not Variable or (is_built_up and letters[end - 1 : end] != ")"):
        return None
    mark = tokens[top.start(2) - 1]
    if mark.kind == "sym" and variable.name not in words.varying:
        return None  # With a symbol d, dx/dy may be a ratio of products.
    order = _order(tokens[top.start(2) : top.end(2)])
    if order != _order(tokens[bottom.start(group + 1) : bottom.end(group + 1)]):
        raise ExpressionError("Write a second derivative with both powers, as in d^2r/dt^2.")
    operator = Token("derivative", mark.text, nodes.Derivative(ONE, variable, order))
    if not body:
        return [operator], end
    opener, closer = sign_token("("), sign_token(")")
    return [opener, operator, opener, *_with_operators(body, words), closer, closer], end


def _with_operators(tokens: list[Token], words: Vocabulary) -> list[Token]:
    """The tokens with each `d/dt` as one, which stands before what it acts on."""
    letters, result, at = "".join(map(_letter, tokens)), [], 0
    while at < len(tokens):
        found, at = _leibniz(tokens, letters, at, words) or ([tokens[at]], at + 1)
        if found[0].kind == "d":
            raise UnknownName("A 'd' stands outside a derivative. Write one as dr/dt.", "d")
        result += found
        if [token.kind for token in result[-3:]] == ["(", "derivative", ")"]:
            result[-3:] = [result[-2]]
    return result


class FunctionParser(Parser):
    def __init__(self, tokens: list[Token], words: Vocabulary) -> None:
        # To the grammar, d/dt is one more function.
        tokens = _with_operators(tokens, words)
        super().__init__(
            [t._replace(kind="call") if t.kind == "derivative" else t for t in tokens],
            author=words.author,
        )
        self.words, self.symbols = words, words.symbols
        self.dimensions = {name: symbol.dimension for name, symbol in self.symbols.items()}
        self.factors: set[int] = set()
        """The places of the brackets that were tried as arguments, and are not to be again."""

    def parse(self) -> Node:
        tree = super().parse()
        self.has_vectors |= self.words.has_vector_symbols
        return tree

    def settled(self, tree: Node) -> Node:
        is_ambiguous = any(type(node) is nodes.Ambiguity for node in walk(tree))
        return choose(tree, {} if self.author else self.dimensions, None) if is_ambiguous else tree

    def power(self) -> Node:
        node = self.atom()
        while self.take("'"):
            node = self.primed(node)
        node = self.suffixed(node)
        is_square = type(node) is nodes.Power and node.exponent == TWO
        if is_square and is_vector_valued(vector := node.operands[0], self.symbols):
            return Call("dot", vector, (vector,))
        return node

    def primed(self, node: Node) -> Node:
        """A bracket with a prime, which is a derivative by what its functions are functions of."""
        variables = {self.symbols[name].of for name in free_names(node) & self.symbols.keys()}
        if len(variables := variables - {None}) != 1:
            raise ExpressionError("Say what this derivative is by, as in d/dt(...).")
        return self.derivative(nodes.Derivative(node, Variable(variables.pop() or "")), False)

    def atom(self) -> Node:
        token = self.tokens[self.at]
        if token.kind == "call" and type(token.node) is nodes.Derivative:
            self.at += 1
            self.deeper()
            body = self.operand()
            self.depth -= 1
            operator = nodes.Derivative(body, token.node.variable, token.node.order)
            return self.derivative(operator, token.text == "∂")
        is_leibniz = token.kind == "(" and type(self.tokens[self.at + 1].node) is nodes.Derivative
        node = super().atom()
        if token.kind == "call" and type(node) is nodes.Derivative:
            has_own = not self.author or has_functions(node.body, self.symbols)
            return self.derivative(node, None) if has_own else node
        if token.kind == "sym" and self.kinds[self.at] == "(":
            return self.applied(token.text, node)
        # dV/dr(r_0) is a value, but dV/dr (r - r_0) is a term of a Taylor series.
        has_argument = list(self.kinds[self.at : self.at + 3]) == ["(", "sym", ")"]
        if is_leibniz and has_argument and type(node) is Variable:
            return self.applied(node.name, node)
        return node

    def operand(self) -> Node:
        """What d/dt acts on: a bracket, or failing that the whole product that follows."""
        if self.kinds[self.at] not in CLOSERS:
            return product(self.implicit_product())
        return self.power()

    def derivative(self, node: nodes.Derivative, partial: bool | None) -> Node:
        if not free_names(node.body).isdisjoint(self.words.formulas):
            return node  # It waits until the formula has been written out.
        if self.words.is_final and not has_functions(node.body, self.symbols):
            raise ExpressionError("Work the derivative out.")
        node = nodes.Derivative(self.settled(node.body), node.variable, node.order)
        return carried_out(node, self.symbols, partial=partial)

    def applied(self, name: str, node: Node) -> Node:
        """A name before a bracket, with the bracket if that holds its argument."""
        variable, candidates = self.words.arguments.get(name), self.words.formulas.get(name)
        if not (variable or candidates) or self.at in self.factors:
            return node
        start, ambiguities = self.at, self.ambiguities
        self.at += 1
        argument, *others = self.enclosed(")")
        if candidates and not others:
            argument = self.settled(argument)
            if variable := _replaced(argument, candidates, self.symbols):
                is_own = argument == Variable(variable)
                return node if is_own else nodes.Substitution(node, Variable(variable), argument)
        elif variable and not others:
            if self.is_own_variable(argument, variable):
                return node
            if is_argument(argument := self.settled(argument), variable, self.symbols):
                return at_value(node, variable, argument, self.symbols)
        self.factors.add(start)
        self.at, self.ambiguities = start, ambiguities
        return node

    def is_own_variable(self, argument: Node, variable: str) -> bool:
        """Whether it only says what the function varies with, as in r(t), and in r(θ) too."""
        if type(argument) is not Variable:
            return False
        if argument.name in (variable, *variables_of(variable, self.symbols)):
            return True
        varies = argument.name in self.words.varying
        return varies and not is_argument(argument, variable, self.symbols)

    def multiplied(self, factors: list[Node], sign: Token, right: list[Node]) -> list[Node]:
        left_side, right_side = product(factors), product(right)
        if not all(is_vector_valued(side, self.symbols) for side in (left_side, right_side)):
            return [*factors, *right]
        if sign.text == "*":
            raise ExpressionError("Between two vectors, write · or ×.")
        return [Call("cross" if sign.text == "×" else "dot", left_side, (right_side,))]


def is_argument(inside: Node, variable: str, symbols: Symbols) -> bool:
    """Whether a bracket after a function holds a value of its variable, and not a factor.

    Dimensions decide: F(t_0) is a value of F, and F(1/m + 1/M) a product. Where they cannot, as for
    a function of an angle, u(0) and u(θ_0 + π) are values, and u(1 + e cos θ) is a product.
    """
    if is_zero(inside):
        return True
    wanted = symbols[variable].dimension if variable in symbols else None
    try:
        found = dimension_of(inside, {name: s.dimension for name, s in symbols.items()})
    except Clash:
        return False
    if wanted is not None and found is not None and (found != wanted or found != DIMENSIONLESS):
        return found == wanted
    parts = list(walk(inside))
    if any(type(part) is Call for part in parts):
        return False
    sums = (part for part in parts if type(part) is nodes.Sum)
    if any(type(term) is nodes.Number for part in sums for term in part.terms):
        return False
    alike = (_is_named_after(name, variable) for name in free_names(inside))
    return type(inside) is Variable or all(alike)


def _is_named_after(name: str, variable: str) -> bool:
    """Whether the two differ only by subscripts, as r_0 and r do."""
    return canonical_name(name).split("_")[0] == canonical_name(variable).split("_")[0]


def _replaced(inside: Node, candidates: Sequence[str], symbols: Symbols) -> str | None:
    """The symbol of a formula U that the bracket in U(...) gives a value to, if that is clear.

    Nothing declares U to be a function, and k(x - x_0) is usually a product. So the bracket must
    fit just one symbol, and hold a lone name, a zero, or names like that symbol's own.
    """
    names = free_names(inside)
    fitting = [name for name in candidates if is_argument(inside, name, symbols)]
    alike = [each for each in fitting if any(_is_named_after(name, each) for name in names)]
    if type(inside) is Variable and inside.name in candidates and len(alike) < 2:
        return inside.name
    if len(alike) > 1:  # r, and not r_1, in a formula that has both
        alike = [name for name in alike if "_" not in canonical_name(name)]
    if not alike and (type(inside) is Variable or is_zero(inside) or _has_unit(inside)):
        usual = [name for name in fitting if canonical_name(name) in USUAL_VARIABLES]
        alike = fitting if len(fitting) == 1 else usual
    return alike[0] if len(alike) == 1 else None


def _has_unit(tree: Node) -> bool:
    return not free_names(tree) and any(type(node) is nodes.UnitFactor for node in walk(tree))
