"""The key of a general solution: any formula that gives the same family is right."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence, Set
from contextlib import suppress

from grader.answers.equivalence.reduction import NO_BACKGROUND, Background
from grader.answers.expressions import nodes
from grader.answers.expressions.derivatives import USUAL_VARIABLES
from grader.answers.expressions.dimensional import Clash, dimension_of
from grader.answers.expressions.evaluation.static_analysis import StaticAnalysis
from grader.answers.expressions.evaluation.values import check_steps
from grader.answers.expressions.expression import Expression
from grader.answers.expressions.names import canonical_name
from grader.answers.expressions.nodes import Node, Variable
from grader.answers.expressions.parsing.reader import read_student
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import (
    EULER,
    free_names,
    function_name,
    has_calculus,
    substitute,
    walk,
)
from grader.answers.expressions.vectors import components, written_out
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.symbolic import TOO_INVOLVED, SymbolicKey, has_rounded_decimal
from grader.answers.notation.functions import TRIGONOMETRIC
from grader.answers.notation.numerals import DecimalMark
from grader.answers.notation.signs import GREEK
from grader.answers.verdict import ExpressionError, Status, UnknownName

MAX_CONSTANTS = 6
_MAX_COST = 400
_LETTER = "|".join([*sorted(GREEK, key=len, reverse=True), r"[^\W\d_]"])
_NAME = re.compile(rf"({_LETTER})(_prime|_?[0-9]+|_[^\W_]+)?")
_CONSTANT = re.compile(r"(?<![A-Za-z])(?:an? )?(?:arbitrary )?const(?:ant)?\b\.?", re.I)
_REMARK = re.compile(
    r"[,;]?[\s$]*(?:\\q?quad\s*)?(?:\\text\{\s*)?\(?\b(?:where|with|for)\b"
    r"[^=+*/^<>]*\b(?:constants?|arbitrary|real)\b[^=+*/^<>0-9]*$"
)
# Without this, Acos(ωt) would be an arc cosine.
_AMPLITUDE = re.compile(r"(?<![A-Za-z\\])([Aa])(?=cos|sin|tan)")
_ELEMENTARY = (*TRIGONOMETRIC, "exp", "ln")


def variables_in(key: Node, constants: Set[str], symbols: Mapping[str, Symbol]) -> set[str]:
    """What a general solution is a function of. Its constants may depend on the other symbols.

    Where that is in doubt, it is all of them, and the constants must then be plain numbers.
    """
    names = free_names(key) - constants
    declared = names & {symbol.of for symbol in symbols.values()}
    usual = {name for name in names if canonical_name(name) in USUAL_VARIABLES}
    found = declared or (names & {"t"}) or usual
    insides = (node.operands[0] for node in walk(key) if function_name(node) in _ELEMENTARY)
    fixed = any(used and not used & found for used in (free_names(x) & names for x in insides))
    return names if not found or (fixed and not declared and "t" not in found) else found


class FamilyKey(SymbolicKey[Node]):
    """`arbitrary` names the key's constants. In an answer, any new name is one."""

    def __init__(
        self,
        expression: Expression,
        symbols: Mapping[str, Symbol],
        arbitrary: Sequence[str],
        *,
        variables: Sequence[str] = (),
        exact: bool = False,
        decimal: DecimalMark = "point",
        background: Background = NO_BACKGROUND,
    ) -> None:
        self.arbitrary, self._variables = frozenset(arbitrary), set(variables)
        super().__init__(expression, symbols, exact=exact, decimal=decimal, background=background)

    def _prepare(self) -> None:
        if self.expression.is_equation or self.expression.is_condition:
            raise ExpressionError("A key with arbitrary constants must be a formula.")
        self._tree = written_out(self._key_tree, {})
        check_steps(self._tree)
        if has_calculus(self._tree):
            raise ExpressionError("A key with arbitrary constants must have a closed form.")
        self._is_vector = len(components(self._tree)) > 1
        known = self.reduction.symbols if self.reduction else self.symbols
        variables = self._variables or variables_in(self._tree, self.arbitrary, known)
        self._variables = variables | {name for name, symbol in known.items() if symbol.of}
        # A symbol that the key lacks is no parameter of it, and might be another variable.
        self._variables |= self._coordinates.keys() - free_names(self._tree)
        self._dimensions = {n: d for n, d in self._dimensions.items() if n not in self.arbitrary}
        self._has_inverse = any(
            function_name(node)[1:] in TRIGONOMETRIC for node in walk(self._tree)
        )
        with suppress(Clash):
            self._dimension = dimension_of(self.expression.tree, self._dimensions)
        if self._contains(self._tree, self._tree, 1e-9) is None:
            raise ExpressionError("The key is not a real number for any values of its symbols.")

    def _constants(self, tree: Node) -> tuple[str, ...]:
        return tuple(sorted(free_names(tree) - (self._coordinates.keys() - self.arbitrary)))

    def _foreign(self, names: Set[str], known: Set[str]) -> Set[str]:
        return (names & self._coordinates.keys()) - known

    def _are_alike(self, one: Node, other: Node) -> bool:
        return self._are_same(self._reduced(one)[1], self._reduced(other)[1])

    def _read(self, response: str) -> Node:
        text = _REMARK.sub("", response) if len(response) < 400 else response
        text = text if self._has_inverse else _AMPLITUDE.sub(r"\1 ", text)
        names = self.symbols.keys() - self.arbitrary
        if _CONSTANT.search(text):
            text, names = _CONSTANT.sub(" const ", text), names | {"const"}
        for _ in range(MAX_CONSTANTS + 1):
            words = self._vocabulary(names)
            try:
                tree, _ = read_student(
                    text, words, self._dimensions, self._dimension, decimal=self.decimal
                )
            except UnknownName as error:
                if self._is_misspelt(error.name):
                    raise
                if not (name := next(self._new_names(error.name, names), None)):
                    raise
                names = names | {name}
            else:
                if EULER in walk(tree) and "e" not in names and EULER not in walk(self._tree):
                    # Without a power, e is a constant such as an eccentricity.
                    text, names = re.sub(r"e(?= *\^)", "ℯ", text), names | {"e"}
                    continue
                return tree if self.reduction else self._written_out(tree)
        raise ExpressionError(f"An answer may have at most {MAX_CONSTANTS} constants of its own.")

    def _is_misspelt(self, word: str) -> bool:
        """Whether a new name more likely stands for one of the key's, as w does for omega."""
        meant = "w" if word in ("ω", "omega") else self._shorthand.get(word)
        return meant in self.expression.names - self.arbitrary

    def _new_names(self, word: str, names: Set[str]) -> Iterator[str]:
        """The names in a word, such as the C_1 of `C_1cos`, with which it can be read."""
        for start in range(len(word)):
            match = _NAME.match(word, start)
            for end in range(match.end(), match.end(1) - 1, -1)[::-1] if match else ():
                with suppress(ExpressionError):
                    name = canonical_name(word[start:end])
                    if name not in names:
                        self._vocabulary({*names, name}).split(word, "(")
                        yield name

    def _written_out(self, tree: Node) -> Node:
        if isinstance(tree, nodes.Equation | nodes.Condition):
            raise ExpressionError("Give a formula, not an equation.")
        tree = written_out(tree, {})
        if len(components(tree)) != (size := len(components(self._tree))):
            form = f"a vector with {size} components" if size > 1 else "one formula"
            raise ExpressionError(f"Give {form}.")
        exponents = (node for node in walk(tree) if function_name(node) == "exp")
        if any({"i", "j"} & {*self._constants(node)} for node in exponents):
            raise ExpressionError("Write the solution with real functions, such as cos and sin.")
        return tree

    def _contains(self, outer: Node, inner: Node, tolerance: float) -> bool | None:
        from grader.answers.equivalence.families import Family, contains

        # The author's domains limit the key's own members, and never a student's constants.
        symbols = self._coordinates
        if inner is not self._tree:
            symbols = {name: each for name, each in symbols.items() if name not in self.arbitrary}
        families = (Family(tree, self._constants(tree)) for tree in (outer, inner))
        return contains(next(families), next(families), symbols, [*self._variables], tolerance)

    def _taken_name(self, typed: Node, tolerance: float) -> str | None:
        """A symbol of the problem that the answer uses as its one missing constant."""
        if len(self._constants(typed)) != len(self.arbitrary) - 1:
            return None
        spare = (free_names(typed) & self.symbols.keys()) - self.expression.names
        for name in sorted(spare)[:3]:
            with suppress(ExpressionError):
                tree = self._reduced(substitute(typed, {name: Variable("own_constant")}))[1]
                if self._are_same(self._tree, tree, tolerance):
                    return name
        return None

    def _are_same(self, one: Node, other: Node, tolerance: float = 1e-9) -> bool:
        return bool(self._contains(one, other, tolerance) and self._contains(other, one, tolerance))

    def _decide(self, tree: Node, hints: bool, typed: Node) -> tuple[Status, str, Hint | None]:
        if tree == self._tree:
            return Status.CORRECT, "Correct.", None
        if StaticAnalysis(tree, {}).cost > _MAX_COST:
            return Status.INVALID, TOO_INVOLVED, None
        tolerance = 1e-2 if has_rounded_decimal(typed) and not self.exact else 1e-9
        are_solutions = self._contains(self._tree, tree, tolerance)
        if are_solutions and self._contains(tree, self._tree, tolerance):
            return Status.CORRECT, "Correct.", None
        if name := self._taken_name(typed, tolerance):
            message = f"{name} has a meaning in this problem. Give your constant another letter."
            return Status.INVALID, message, None
        if not hints:
            return Status.INCORRECT, "Incorrect.", None
        constants = ", ".join(self._constants(tree))
        if are_solutions:
            hint = diagnoses.NOT_GENERAL if constants else diagnoses.NO_CONSTANT
        else:
            hint = diagnoses.NOT_A_SOLUTION.about(*[constants] if constants else [])
        return Status.INCORRECT, f"Incorrect. {hint.message}", hint
