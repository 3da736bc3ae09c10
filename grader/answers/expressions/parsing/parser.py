"""Tokens to a tree, by recursive descent.

    sum      = term (("+" | "-") term)*
    term     = run (("*" | "/") run)*
    run      = sign* power power*            a product written without a sign
    power    = atom ("!" | "°")* ("^" sign* power)?

Where the notation leaves a doubt, as in `L/2m`, the tree holds an `either` node whose operands
are the readings, the conventional one first; `unsure` marks a doubt that no convention settles.
readings.py chooses among them.
"""

from __future__ import annotations

from collections.abc import Callable

from grader.answers.expressions.parsing.calls import DEGREE, call
from grader.answers.expressions.parsing.denominators import is_like_a_sphere, is_over_a_turn, is_pi
from grader.answers.expressions.parsing.vocabulary import (
    CLOSED_SLASH,
    PI_SLASH,
    SPACED,
    TRIGONOMETRIC,
    Token,
)
from grader.answers.expressions.tree import COMPARISONS, EULER, ONE, Node, is_too_deep, product
from grader.answers.notation.latex import MAX_DEPTH, TOO_DEEP
from grader.answers.verdict import ExpressionError

_END: Token = ("end",)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_LEAVES = frozenset({"sym", "num", "const", "axis", "unit"})
_SIMPLE = _LEAVES | {"euler", "group"}
_STARTS = _SIMPLE | {"call", *_CLOSERS}
_SUFFIXES = frozenset("^!°")
_ROOTS = ("sqrt", "cbrt", "fourthroot")
_MAX_SPLITS = 5
_MAX_DOUBTS = 60


def _spelling(token: Token) -> str:
    kind = token[0]
    if kind in ("sym", "const", "call", "unit"):
        return str(token[1])
    return str(
        token[2] if kind == "num" else {"euler": "e", "axis": "", "group": ""}.get(kind, kind)
    )


def _splits(factors: list[Node], make: Callable[[Node], Node]) -> list[Node]:
    """`make` applied to all the factors, then to fewer and fewer with the rest multiplied on."""
    counts = [len(factors), *range(min(len(factors) - 1, _MAX_SPLITS), 0, -1)]
    return [product([make(product(factors[:count])), *factors[count:]]) for count in counts]


class Parser:
    def __init__(self, tokens: list[Token], *, author: bool) -> None:
        self.tokens = [*tokens, _END]
        self.author = author
        self.at = 0
        self.depth = 0
        self.bars = 0
        """How many | are open, since the last bracket."""
        self.in_divisor = False
        self.doubts = 0
        self.has_vectors = False

    def parse(self) -> Node:
        tree = self.statement()
        if self.tokens[self.at] is not _END:
            raise self.unexpected()
        if len(self.tokens) > MAX_DEPTH and is_too_deep(tree):
            raise ExpressionError(TOO_DEEP)
        return tree

    def place(self) -> str:
        before = "".join(map(_spelling, self.tokens[max(0, self.at - 6) : self.at]))
        return f"after '{before[-30:]}'" if before else "at the start"

    def unexpected(self) -> ExpressionError:
        token = self.tokens[self.at]
        if token is _END:
            return ExpressionError(f"Something is missing {self.place()}.")
        if token[0] in ")]}":
            opened = sum(each[0] in _CLOSERS for each in self.tokens[: self.at])
            if opened > sum(each[0] in ")]}" for each in self.tokens[: self.at]):
                return ExpressionError(f"Something is missing {self.place()}.")
            return ExpressionError(f"The '{token[0]}' {self.place()} closes no bracket.")
        advice = " Give one answer only." if token[0] in ",;=" else ""
        return ExpressionError(f"'{_spelling(token)}' was not expected {self.place()}.{advice}")

    def take(self, kind: str) -> bool:
        if self.tokens[self.at][0] != kind:
            return False
        self.at += 1
        return True

    def deeper(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise ExpressionError(TOO_DEEP)

    def statement(self) -> Node:
        if self.author:
            return self.logic("or")
        left = self.sum()
        return ("=", left, self.sum()) if self.take("=") or self.take("==") else left

    def logic(self, word: str) -> Node:
        operands: list[Node] = []
        while not operands or self.take(word):
            operands.append(self.logic("and") if word == "or" else self.comparison())
        return (word, *operands) if len(operands) > 1 else operands[0]

    def comparison(self) -> Node:
        negated = False
        while self.take("not"):
            negated = not negated
        left = self.sum()
        if self.take("="):
            left = ("=", left, self.sum())
        links = []
        while (sign := self.tokens[self.at][0]) in COMPARISONS:
            self.at += 1
            links.append((sign, left, left := self.sum()))
        node = ("and", *links) if len(links) > 1 else links[0] if links else left
        return ("not", node) if negated else node

    def sum(self) -> Node:
        first = self.term()
        sign = self.tokens[self.at][0]
        if sign != "+" and sign != "-":
            return first
        terms = ["add", first]
        while sign == "+" or sign == "-":
            self.at += 1
            terms.append(self.term() if sign == "+" else ("neg", self.term()))
            sign = self.tokens[self.at][0]
        return tuple(terms)

    def minus(self) -> bool:
        """Pass any signs, and say whether they make a minus."""
        negated = False
        while (sign := self.tokens[self.at][0]) == "-" or sign == "+":
            negated ^= sign == "-"
            self.at += 1
        return negated

    def term(self) -> Node:
        negated = self.minus()
        factors = self.run()
        while (sign := self.tokens[self.at][0]) == "*" or sign == "/":
            bare = self.tokens[self.at - 1][0] == "num" and factors[-1][0] == "num"
            slash = self.tokens[self.at]
            self.at += 1
            minus = self.minus()
            bare = bare and self.tokens[self.at][0] == "num"
            outer, self.in_divisor = self.in_divisor, self.in_divisor or sign == "/"
            starts = [self.tokens[self.at]]
            run = self.run(starts)
            self.in_divisor = outer
            bare = bare and run[0][0] == "num"
            if minus:
                run[0] = ("neg", run[0])
            if sign == "*":
                factors += run
            elif len(run) == 1:
                factors = [("div", product(factors), run[0])]
            else:
                factors = [self.quotient(product(factors), run, starts, bare, slash)]
        node = ("mul", *factors) if len(factors) > 1 else factors[0]
        return ("neg", node) if negated else node

    def quotient(
        self, top: Node, run: list[Node], starts: list[Token], numbers: bool, slash: Token
    ) -> Node:
        """`top` over several factors, of which `starts` are the first tokens."""
        # Nothing is divided by a unit vector.
        below = [0, *(at for at in range(1, len(run)) if run[at][0] not in ("axis", "vec"))]
        axes = [factor for factor in run[1:] if factor[0] in ("axis", "vec")]
        run, starts = [run[at] for at in below], [starts[at] for at in below]
        readings = _splits(run, lambda bottom: ("div", top, bottom))
        if numbers and (is_like_a_sphere(run) or (slash is PI_SLASH and len(run) > 2)):
            del readings[-2]
        elif numbers and slash is CLOSED_SLASH and len(readings) > 2 and not is_pi(run[1]):
            readings = [readings[0], self.doubt(readings[:0:-1])]
        gaps = [at for at in range(1, len(run)) if starts[at][-1] is SPACED]
        unsure = numbers
        if starts[0][0] in _CLOSERS and len(run) > 1:
            # T/(2π)(1 - e) ends at its bracket, but 1/(x + 1)(x + 2) and k/(1 + e)r may not.
            joined = run[0][0] == "add" and slash is not CLOSED_SLASH
            unsure = joined or (starts[1][0] in _CLOSERS and run[0][0] != "mul")
            readings = readings if unsure else readings[::-1]
        elif gaps and not numbers:
            # x/2 (1 + y) and u/v sin(θ) are written with both meanings.
            readings.append(product([("div", top, product(run[: gaps[0]])), *run[gaps[0] :]]))
            unsure = True
        return product([self.doubt(readings, unsure=unsure), *axes])

    def doubt(self, readings: list[Node], *, unsure: bool = False) -> Node:
        if len(readings) == 1:
            return readings[0]
        self.doubts += 1
        if self.doubts > _MAX_DOUBTS:
            raise ExpressionError("This can be read in too many ways. Add brackets.")
        return ("unsure" if unsure else "either", *readings)

    def run(self, starts: list[Token] | None = None) -> list[Node]:
        tokens = self.tokens
        factors = [self.power()]
        while (kind := tokens[self.at][0]) in _STARTS or (kind in "|<" and self.opens(kind)):
            if kind == "num" and factors[-1][0] == "num" and tokens[self.at - 1][0] == "num":
                raise ExpressionError(f"Two numbers stand side by side {self.place()}.")
            if starts:
                starts.append(tokens[self.at])
            factors.append(self.power())
        return factors

    def opens(self, kind: str) -> bool:
        """Whether a | or < after a value starts another factor, as in |x + b|y|| and v<1, 0>."""
        if kind == "|" and not self.bars:
            return True
        ahead = [token[0] for token in self.tokens[self.at + 1 :]]
        if kind == "<":
            return not self.author and ">" in ahead and ("," in ahead or ";" in ahead)
        if ahead[0] not in _STARTS or ahead.count("|") <= self.bars:
            return False
        after = ahead[ahead.index("|") + 1 :]
        return after[0] == "|" and after[1] not in _STARTS and after[1] != "|"

    def power(self) -> Node:
        node = self.tokens[self.at]
        if node[0] == "sym" or node[0] == "num":
            self.at += 1
        else:
            node = self.atom()
        while (suffix := self.tokens[self.at][0]) in _SUFFIXES:
            self.at += 1
            if suffix == "^":
                return self.raised(node)
            if suffix == "!" and self.tokens[self.at][0] == "!":
                raise ExpressionError("Write a repeated factorial with brackets, as (n!)!.")
            node = ("factorial", node) if suffix == "!" else ("mul", node, DEGREE)
        return node

    def raised(self, base: Node) -> Node:
        self.deeper()
        negated = self.minus()
        bare = self.tokens[self.at][0] in _SIMPLE
        exponent = self.power()
        self.depth -= 1
        if base is not EULER:
            return ("pow", base, ("neg", exponent) if negated else exponent)
        # By convention e^-bt is e^(-b) t, but units may show that e^(-bt) was meant.
        factors = [exponent, *(self.simple_factors() if bare else ())]
        readings = _splits(factors, lambda node: ("exp", ("neg", node) if negated else node))
        node = self.doubt(readings[::-1], unsure=negated)
        if not (negated and bare and self.is_plain_divisor()):
            return node
        # Likewise e^-r/a.
        self.at += 1
        divisor = self.power()
        inside = ("exp", ("neg", ("div", product(factors), divisor)))
        return self.doubt([("div", node, divisor), inside])

    def is_plain_divisor(self) -> bool:
        """Whether "/a" comes next, and would divide the factor before it."""
        kinds = [token[0] for token in self.tokens[self.at : self.at + 3]]
        return not self.in_divisor and kinds[:2] == ["/", "sym"] and kinds[2] in "+-*/)]}end"

    def simple_factors(self) -> list[Node]:
        factors = []
        while self.tokens[self.at][0] in ("sym", "const"):
            factors.append(self.power())
        return factors

    def atom(self) -> Node:
        token = self.tokens[self.at]
        kind = token[0]
        if kind not in _STARTS and kind != "|" and kind != "<":
            raise self.unexpected()
        self.at += 1
        if kind in _CLOSERS or kind == "<":
            start = self.at - 1
            entries = self.enclosed(_CLOSERS.get(kind, ">"))
            if len(entries) == 1 and kind != "<":
                return entries[0][1] if self.is_reciprocal(entries[0], start) else entries[0]
            if not 2 <= len(entries) <= 3:
                raise ExpressionError("A vector has two or three components.")
            self.has_vectors = True
            return ("vec", *entries)
        if kind == "call":
            self.deeper()
            node = self.function(token[1])
            self.depth -= 1
            return node
        if kind == "|":
            return call("abs", self.enclosed("|"))
        self.has_vectors |= kind == "axis"
        return EULER if kind == "euler" else token[1] if kind == "group" else token

    def is_reciprocal(self, node: Node, start: int) -> bool:
        """Whether the bracket just read is a factor like (1/2π). An angle may still mean π/2."""
        if node[0] != "unsure" or not is_over_a_turn(self.tokens[start : self.at]):
            return False
        before, after = self.tokens[start - 1][0], self.tokens[self.at][0]
        is_factor = before in {"*", ")", *_SIMPLE} or after in {"*", "^", *_STARTS}
        return is_factor and before not in ("^", "call")

    def enclosed(self, closer: str) -> list[Node]:
        self.deeper()
        outer, self.bars = self.bars, self.bars + 1 if closer == "|" else 0
        entry = self.statement if self.author and closer != ">" else self.sum
        entries = [entry()]
        while (kind := self.tokens[self.at][0]) == "," or kind == ";":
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

    def is_at_a_list(self) -> bool:
        """Whether one list is all that a call's brackets hold, as in max([a, b])."""
        if self.tokens[self.at - 1][0] != "(" or self.tokens[self.at][0] != "[":
            return False
        depth = 0
        for at in range(self.at, len(self.tokens) - 1):
            depth += {"[": 1, "]": -1}.get(self.tokens[at][0], 0)
            if not depth:
                return bool(self.tokens[at + 1][0] == ")")
        return False

    def function(self, name: str) -> Node:
        before = [token[0] for token in self.tokens[max(self.at - 3, 0) : self.at - 1]]
        is_operand = self.in_divisor or "call" in before or ("^" in before and before[-1] in "^+-")
        extra = [self.atom()] if name == "log_" else []
        exponent = None
        if self.take("^"):
            exponent = ("neg", self.atom()) if self.minus() else self.atom()
            if exponent == ("neg", ONE) and name in TRIGONOMETRIC:
                name, exponent = "a" + name, None

        def applied(*arguments: Node) -> Node:
            node = call(name, [*arguments, *extra])
            return node if exponent is None else ("pow", node, exponent)

        opener = self.tokens[self.at][0]
        if opener in _CLOSERS:
            self.at += 1
            self.depth -= 1  # A call and its bracket are one level.
            if name in ("min", "max") and self.is_at_a_list():
                self.at += 1
                arguments = self.enclosed("]")
                self.at += 1
            else:
                arguments = self.enclosed(_CLOSERS[opener])
            self.depth += 1
            # Mathematica puts the base first.
            return applied(*(arguments[::-1] if opener == "[" and name == "log" else arguments))
        negated = self.take("-")
        opener = self.tokens[self.at][0]
        factors = [self.power()]
        following = self.tokens[self.at][0]
        grouped = following == "(" or (following == "|" and not self.bars)
        if name not in _ROOTS and factors[0][0] == "num" and grouped:
            factors.append(self.power())
        if opener in _SIMPLE:
            factors += self.simple_factors()
        readings = _splits(factors, lambda node: applied(("neg", node) if negated else node))
        if name in _ROOTS:
            unsure = len(factors) > 2 or factors[0][0] != "num"
            node = self.doubt(readings[::-1], unsure=unsure)
            if is_operand or negated or opener not in _SIMPLE:
                return node
            return self.over_a_slash(node, factors, applied)
        return self.doubt(readings)

    def over_a_slash(self, root: Node, factors: list[Node], make: Callable[[Node], Node]) -> Node:
        """By convention √GM/r ends before its slash, but units may show that it goes on."""
        if self.tokens[self.at][0] != "/" or self.tokens[self.at + 1][0] not in _STARTS:
            return root
        slash = self.tokens[self.at]
        self.at += 1
        starts = [self.tokens[self.at]]
        self.in_divisor = True
        run = self.run(starts)
        self.in_divisor = False
        short = self.quotient(root, run, starts, False, slash) if run[1:] else ("div", root, run[0])
        if any(factor[0] in ("axis", "vec") for factor in run):
            return short
        return self.doubt([short, make(("div", product(factors), product(run)))])
