"""The parser, which turns a list of tokens into a tree.

A formula is read in four steps, which reader.py runs in order:

1. LaTeX and Unicode become plain text (the `notation` package): `\\frac{L}{2}` is `((L)/(2))`.
2. The text is cut into tokens (tokens.py). The question's symbols decide how a word splits, so
   `GMm` may be three tokens or one.
3. This module builds the tree by recursive descent, with one method for each rule below.
4. If the tree holds ambiguities, ambiguity.py picks one reading of each.

The grammar, from the loosest binding to the tightest:

    sum              = term (("+" | "-") term)*
    term             = sign* implicit_product (("*" | "/") sign* implicit_product)*
    implicit_product = power power*                         as in 2 G M
    power            = atom ("!" | "°")* ("^" sign* power)?
    atom             = number | name | function | "(" sum ")" | "|" sum "|" | vector

A student's statement is a sum, or two with `=` between them. An author may also use comparisons,
`and`, `or` and `not`.

People leave out brackets: `L/2m` may mean L/(2m) or (L/2)m, and `sin ωt` may mean sin(ωt) or
sin(ω)t. The parser does not decide. It returns an Ambiguity node that lists the readings, the
conventional one first, so that step 4 can choose by their units.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from typing import Literal

from grader.answers.expressions.nodes import (
    COMPARISON_SIGNS,
    Ambiguity,
    Call,
    Comparison,
    Connective,
    Equation,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    UnitVector,
    Vector,
)
from grader.answers.expressions.parsing.calls import DEGREE, call
from grader.answers.expressions.parsing.denominators import (
    CLOSERS,
    groupings,
    is_one_over_pi,
    quotient_readings,
)
from grader.answers.expressions.parsing.vocabulary import Token
from grader.answers.expressions.tree import EULER, ONE, is_too_deep, product, unsigned
from grader.answers.notation.functions import TRIGONOMETRIC
from grader.answers.notation.latex import MAX_DEPTH, TOO_DEEP
from grader.answers.verdict import ExpressionError

_END = Token("end", "end")
# The kinds of token that are an atom by themselves, and all the kinds that can start one.
_SIMPLE = frozenset({"sym", "num", "const", "axis", "unit", "euler", "group"})
_STARTS = _SIMPLE | {"call", *CLOSERS}
_SUFFIXES = frozenset("^!°")
_ROOTS = ("sqrt", "cbrt", "fourthroot")
_MAX_AMBIGUITIES = 60


def _signed(node: Node, negated: bool) -> Node:
    return Negation(node) if negated else node


class Parser:
    def __init__(self, tokens: list[Token], *, author: bool) -> None:
        self.tokens = [*tokens, _END]
        self.kinds = [token.kind for token in self.tokens]
        self.author = author
        self.at = 0
        """The index of the next token."""
        self.depth = 0
        self.bars = 0
        """How many | are open inside the innermost bracket."""
        self.in_divisor = False
        self.ambiguities = 0
        self.has_vectors = False

    def parse(self) -> Node:
        tree = self.statement()
        if self.tokens[self.at] is not _END:
            raise self.unexpected()
        if len(self.tokens) > MAX_DEPTH and is_too_deep(tree):
            raise ExpressionError(TOO_DEEP)
        return tree

    def place(self) -> str:
        before = "".join(token.text for token in self.tokens[max(0, self.at - 6) : self.at])
        return f"after '{before[-30:]}'" if before else "at the start"

    def unexpected(self) -> ExpressionError:
        token, before = self.tokens[self.at], self.kinds[: self.at]
        if token is _END:
            return ExpressionError(f"Something is missing {self.place()}.")
        if token.kind in ")]}":
            if sum(kind in CLOSERS for kind in before) > sum(kind in ")]}" for kind in before):
                return ExpressionError(f"Something is missing {self.place()}.")
            return ExpressionError(f"The '{token.text}' {self.place()} closes no bracket.")
        advice = " Give one answer only." if token.kind in ",;=" else ""
        return ExpressionError(f"'{token.text}' was not expected {self.place()}.{advice}")

    def take(self, kind: str) -> bool:
        if self.kinds[self.at] != kind:
            return False
        self.at += 1
        return True

    def deeper(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise ExpressionError(TOO_DEEP)

    def ambiguity(self, readings: list[Node], *, contested: bool = False) -> Node:
        if len(readings) == 1:
            return readings[0]
        self.ambiguities += 1
        if self.ambiguities > _MAX_AMBIGUITIES:
            raise ExpressionError("This can be read in too many ways. Add brackets.")
        return Ambiguity(tuple(readings), contested)

    def statement(self) -> Node:
        if self.author:
            return self.logic("or")
        left = self.sum()
        return Equation(left, self.sum()) if self.take("=") or self.take("==") else left

    def logic(self, word: Literal["and", "or"]) -> Node:
        operands: list[Node] = []
        while not operands or self.take(word):
            operands.append(self.logic("and") if word == "or" else self.comparison())
        return Connective(word, tuple(operands)) if len(operands) > 1 else operands[0]

    def comparison(self) -> Node:
        negated = False
        while self.take("not"):
            negated = not negated
        left = self.sum()
        if self.take("="):
            left = Equation(left, self.sum())
        chain = []  # a < b < c means a < b and b < c.
        while (sign := self.kinds[self.at]) in COMPARISON_SIGNS:
            self.at += 1
            chain.append(Comparison(sign, left, left := self.sum()))
        node = Connective("and", tuple(chain)) if len(chain) > 1 else chain[0] if chain else left
        return Connective("not", (node,)) if negated else node

    def sum(self) -> Node:
        first = self.term()
        sign = self.kinds[self.at]
        if sign != "+" and sign != "-":
            return first
        terms = [first]
        while sign == "+" or sign == "-":
            self.at += 1
            terms.append(self.term() if sign == "+" else Negation(self.term()))
            sign = self.kinds[self.at]
        return Sum(tuple(terms))

    def signs(self) -> bool:
        """Skip any + and - signs, and say whether together they make a minus."""
        negated = False
        while (sign := self.kinds[self.at]) == "-" or sign == "+":
            negated ^= sign == "-"
            self.at += 1
        return negated

    def term(self) -> Node:
        kinds = self.kinds
        negated = kinds[self.at] in "+-" and self.signs()
        factors = self.implicit_product()
        while (sign := kinds[self.at]) == "*" or sign == "/":
            operator = self.at
            self.at += 1
            minus = kinds[self.at] in "+-" and self.signs()
            starts = [self.tokens[self.at]]
            right = self.implicit_product() if sign == "*" else self.divisor(starts)
            if minus:
                right[0] = Negation(right[0])
            if sign == "*":
                factors = self.multiplied(factors, self.tokens[operator], right)
            elif len(right) == 1:
                factors = [Quotient(product(factors), right[0])]
            else:
                # Whether the slash has a plain number on each side, as in 1/2 m v^2.
                numeric = kinds[operator - 1] == starts[0].kind == "num"
                numeric &= type(factors[-1]) is type(unsigned(right[0])) is Number
                slash = self.tokens[operator]
                factors = [self.quotient(product(factors), slash, right, starts, numeric)]
        node = Product(tuple(factors)) if len(factors) > 1 else factors[0]
        return Negation(node) if negated else node

    def multiplied(self, factors: list[Node], sign: Token, right: list[Node]) -> list[Node]:
        return factors + right

    def divisor(self, starts: list[Token]) -> list[Node]:
        outer, self.in_divisor = self.in_divisor, True
        factors = self.implicit_product(starts)
        self.in_divisor = outer
        return factors

    def quotient(
        self, top: Node, slash: Token, factors: list[Node], starts: list[Token], numeric: bool
    ) -> Node:
        """`top`, a slash and several factors, not all of which need be in the denominator."""
        # Nothing is divided by a vector, so in F/m i the i multiplies the quotient.
        vectors = [at for at, f in enumerate(factors) if at and isinstance(f, UnitVector | Vector)]
        scalars = [at for at in range(len(factors)) if at not in vectors]
        below, starts = [factors[at] for at in scalars], [starts[at] for at in scalars]
        readings, contested = quotient_readings(top, slash, below, starts, numeric, self.ambiguity)
        node = self.ambiguity(readings, contested=contested)
        return product([node, *(factors[at] for at in vectors)])

    def implicit_product(self, starts: list[Token] | None = None) -> list[Node]:
        """The factors. The first token of each after the first is appended to `starts`."""
        kinds = self.kinds
        factors = [self.power()]
        while (kind := kinds[self.at]) in _STARTS or (kind in "|<" and self.opens(kind)):
            if kind == "num" and type(factors[-1]) is Number and kinds[self.at - 1] == "num":
                raise ExpressionError(f"Two numbers stand side by side {self.place()}.")
            if starts:
                starts.append(self.tokens[self.at])
            factors.append(self.power())
        return factors

    def opens(self, kind: str) -> bool:
        """Whether a | or < after a value starts another factor, as in |x + b|y|| and v<1, 0>."""
        if kind == "|" and not self.bars:
            return True
        ahead = self.kinds[self.at + 1 :]
        if kind == "<":
            return not self.author and ">" in ahead and ("," in ahead or ";" in ahead)
        if ahead[0] not in _STARTS or ahead.count("|") <= self.bars:
            return False
        after = ahead[ahead.index("|") + 1 :]
        return after[0] == "|" and after[1] not in _STARTS and after[1] != "|"

    def power(self) -> Node:
        kind = self.kinds[self.at]
        # Most atoms are a symbol or a number, and are taken here to save a call.
        if (kind == "sym" or kind == "num") and (node := self.tokens[self.at].node):
            self.at += 1
        else:
            node = self.atom()
        return self.suffixed(node) if self.kinds[self.at] in _SUFFIXES else node

    def suffixed(self, node: Node) -> Node:
        while (suffix := self.kinds[self.at]) in _SUFFIXES:
            self.at += 1
            if suffix == "^":
                return self.raised(node)
            if suffix == "!" and self.kinds[self.at] == "!":
                raise ExpressionError("Write a repeated factorial with brackets, as (n!)!.")
            node = Call("factorial", node) if suffix == "!" else Product((node, DEGREE))
        return node

    def raised(self, base: Node) -> Node:
        """The base to the power that follows its ^."""
        self.deeper()
        negated = self.signs()
        unbracketed = self.kinds[self.at] in _SIMPLE
        exponent = self.power()
        self.depth -= 1
        if base is not EULER:
            return Power(base, Negation(exponent) if negated else exponent)
        # By convention e^-bt is e^(-b) t, but units may show that e^(-bt) was meant.
        factors = [exponent, *(self.simple_factors() if unbracketed else ())]
        readings = groupings(factors, lambda node: Call("exp", _signed(node, negated)))
        node = self.ambiguity(readings[::-1], contested=negated)
        if not (negated and unbracketed and self.is_at_plain_divisor()):
            return node
        # By convention e^-r/a is e^(-r) divided by a, but units may show that e^(-r/a) was meant.
        self.at += 1
        divisor = self.power()
        inside = Call("exp", Negation(Quotient(product(factors), divisor)))
        return self.ambiguity([Quotient(node, divisor), inside])

    def is_at_plain_divisor(self) -> bool:
        """Whether a slash comes next, with one symbol alone for its denominator."""
        kinds = self.kinds[self.at : self.at + 3]
        return not self.in_divisor and kinds[:2] == ["/", "sym"] and kinds[2] in "+-*/)]}end"

    def simple_factors(self) -> list[Node]:
        factors = []
        while self.kinds[self.at] in ("sym", "const"):
            factors.append(self.power())
        return factors

    def atom(self) -> Node:
        token = self.tokens[self.at]
        kind = token.kind
        if kind not in _STARTS and kind != "|" and kind != "<":
            raise self.unexpected()
        self.at += 1
        if token.node:
            self.has_vectors |= kind == "axis"
            return token.node
        if kind == "call":
            self.deeper()
            node = self.function(token.text)
            self.depth -= 1
            return node
        if kind == "|":
            return call("abs", self.enclosed("|"))
        start = self.at - 1
        entries = self.enclosed(CLOSERS.get(kind, ">"))
        if len(entries) == 1 and kind != "<":
            [node] = entries
            if type(node) is Ambiguity and self.is_coefficient(node, start):
                return node.readings[0]
            return node
        if not 2 <= len(entries) <= 3:
            raise ExpressionError("A vector has two or three components.")
        self.has_vectors = True
        return Vector(tuple(entries))

    def is_coefficient(self, node: Ambiguity, start: int) -> bool:
        """Whether the bracket just read is a factor like (1/2π), which then means 1/(2π).

        As an exponent or a function's argument, the same text may still mean π/2.
        """
        if not node.is_contested or not is_one_over_pi(self.tokens[start : self.at]):
            return False
        before, after = self.kinds[start - 1], self.kinds[self.at]
        is_factor = before in {"*", ")", *_SIMPLE} or after in {"*", "^", *_STARTS}
        return is_factor and before not in ("^", "call")

    def enclosed(self, closer: str) -> list[Node]:
        """What stands between the opening bracket just taken and `closer`, split at commas."""
        self.deeper()
        outer, self.bars = self.bars, self.bars + 1 if closer == "|" else 0
        entry = self.statement if self.author and closer != ">" else self.sum
        entries = [entry()]
        while (kind := self.kinds[self.at]) == "," or kind == ";":
            self.at += 1
            entries.append(entry())
        if kind != closer:
            if kind == "end":
                raise ExpressionError(f"A bracket is never closed: a '{closer}' is missing.")
            if kind in ")]}":
                raise ExpressionError(f"A '{closer}' is needed {self.place()}, not a '{kind}'.")
            raise self.unexpected()
        self.at += 1
        self.bars = outer
        self.depth -= 1
        return entries

    def function(self, name: str) -> Node:
        """What follows a function's name: perhaps a base or a power, then its arguments."""
        start = self.at - 1
        base = [self.atom()] if name == "log_" else []
        exponent = None
        if self.take("^"):
            exponent = Negation(self.atom()) if self.signs() else self.atom()
            if exponent == Negation(ONE) and name in TRIGONOMETRIC:
                name, exponent = "a" + name, None

        def applied(*arguments: Node) -> Node:
            node = call(name, [*arguments, *base])
            return node if exponent is None else Power(node, exponent)

        if self.kinds[self.at] in CLOSERS:
            return applied(*self.arguments(name))
        return self.without_brackets(name, start, applied)

    def arguments(self, name: str) -> list[Node]:
        opener = self.kinds[self.at]
        self.at += 1
        self.depth -= 1  # A function and its bracket count as one level of nesting.
        if name in ("min", "max") and self.is_at_a_list():
            self.at += 1
            arguments = self.enclosed("]")
            self.at += 1
        else:
            arguments = self.enclosed(CLOSERS[opener])
        self.depth += 1
        # Mathematica's Log[b, x] has the base first.
        return arguments[::-1] if opener == "[" and name == "log" else arguments

    def is_at_a_list(self) -> bool:
        """Whether one list is all that a call's brackets hold, as in max([a, b])."""
        if self.kinds[self.at - 1 : self.at + 1] != ["(", "["]:
            return False
        depth = 0
        for kind, following in pairwise(self.kinds[self.at :]):
            depth += {"[": 1, "]": -1}.get(kind, 0)
            if not depth:
                return following == ")"
        return False

    def without_brackets(self, name: str, start: int, apply: Callable[[Node], Node]) -> Node:
        """By convention all of ωt is the argument in sin ωt, but only G is in √GM."""
        negated = self.take("-")
        is_simple = self.kinds[self.at] in _SIMPLE
        factors = [self.power()]
        following = self.kinds[self.at]
        grouped = following == "(" or (following == "|" and not self.bars)
        is_number = type(factors[0]) is Number
        if name not in _ROOTS and is_number and grouped:
            factors.append(self.power())  # sin 2(x + y)
        if is_simple:
            factors += self.simple_factors()
        readings = groupings(factors, lambda node: apply(_signed(node, negated)))
        if name not in _ROOTS:
            return self.ambiguity(readings)
        root = self.ambiguity(readings[::-1], contested=len(factors) > 2 or not is_number)
        if negated or not is_simple or self.is_operand(start):
            return root
        return self.root_before_slash(root, factors, apply)

    def is_operand(self, start: int) -> bool:
        """Whether the function at `start` is in a denominator, an exponent or another function."""
        before = self.kinds[max(start - 2, 0) : start]
        return self.in_divisor or "call" in before or ("^" in before and before[-1] in "^+-")

    def root_before_slash(
        self, root: Node, factors: list[Node], apply: Callable[[Node], Node]
    ) -> Node:
        """By convention √GM/r ends before its slash, but units may show that √(GM/r) was meant."""
        slash = self.tokens[self.at]
        if slash.kind != "/" or self.kinds[self.at + 1] not in _STARTS:
            return root
        self.at += 1
        starts = [self.tokens[self.at]]
        below = self.divisor(starts)
        several = len(below) > 1
        short = (
            self.quotient(root, slash, below, starts, False) if several else Quotient(root, *below)
        )
        if any(isinstance(factor, UnitVector | Vector) for factor in below):
            return short
        return self.ambiguity([short, apply(Quotient(product(factors), product(below)))])
