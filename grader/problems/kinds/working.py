"""The working of a key, through its `let`s and earlier parts, and the slips in it."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from grader.answers import (
    EquationKey,
    Expression,
    ExpressionError,
    FormulaKey,
    Quantity,
    Symbol,
    read_written,
)
from grader.answers.expressions import nodes
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.tree import rebuild, substitute, walk
from grader.answers.expressions.vectors import check_size, component_name
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.slips.catalogue import MAX_SLIPS, Catalogue, Operand, Slip, Working
from grader.errors import InputError
from grader.problems.kinds.question import Part
from grader.problems.scope import Scope

# A student usually goes on from their earlier answers, and seldom works them out again wrongly.
_IN_EARLIER_PART = 0.25
_OF_SYMBOLS = diagnoses.MISSING_SYMBOL.diagnosis, diagnoses.EXTRA_SYMBOL.diagnosis

_SymbolicKey = FormulaKey | EquationKey
_KeyMaker = Callable[[Expression, tuple[tuple[str, Symbol], ...], bool], _SymbolicKey]


def symbolic_hint(
    key: _SymbolicKey, answer: Expression, scope: Scope, key_for: _KeyMaker
) -> Hint | None:
    """The key's own hint, unless it overlooks that some symbols stand for others.

    A key in the reduced mass depends on m_1, though it does not hold that symbol. So the key and
    the answer are compared again with their results written out in the givens.
    """
    hint = key.diagnose(answer)
    if hint and hint.diagnosis not in _OF_SYMBOLS:
        return hint
    # A result that both use was most likely taken as it is, so it is written out only at the last.
    shared = key.expression.names & answer.names
    compared, deeper = {(key.expression, answer)}, hint
    for keep in (shared, frozenset[str]()):
        try:
            whole, typed = scope.expand(key.expression, keep), scope.expand(answer, keep)
            if (whole, typed) not in compared:
                compared.add((whole, typed))
                names = sorted({*key.symbols, *whole.names, *typed.names})
                symbols = tuple((name, scope.symbol(name)) for name in names)
                deeper = key_for(whole, symbols, key.exact).diagnose(typed)
        except (ExpressionError, InputError):
            return None
        if deeper and deeper.diagnosis not in _OF_SYMBOLS:
            break
    return _better(hint, deeper, key, answer)


def _better(
    hint: Hint | None, deeper: Hint | None, key: _SymbolicKey, answer: Expression
) -> Hint | None:
    """Of the hints found before and after results are written out, the one to give."""
    if deeper is None or deeper.diagnosis == diagnoses.WRONG_DIMENSION.diagnosis:
        # That one symbol stands in the place of another is so, whatever either stands for.
        return hint if hint and hint.unnamed == diagnoses.MIXED_UP.unnamed else None
    is_missing = deeper.diagnosis == diagnoses.MISSING_SYMBOL.diagnosis
    if is_missing and hint and answer.names <= key.expression.names:
        return hint
    return deeper if key.symbols.keys() >= {*deeper.subjects} else deeper.about()


class DerivedSlips:
    """What each slip comes to for one student. `scope` may hold their own earlier answers."""

    def __init__(self, part: Part, scope: Scope) -> None:
        self._part, self._scope = part, scope

    def slips(self) -> Sequence[tuple[tuple[float, ...], Slip]]:
        # These are not kept: for a large class they would take more memory than all else.
        found: list[tuple[tuple[float, ...], Slip]] = []
        # A key that cannot be written out, or that overflows a float, has no derived slips.
        with suppress(ExpressionError, InputError, OverflowError, RecursionError):
            scope = self._scope
            names, catalogues = _prepared(_Form(self._part, _form_of(scope), scope))
            inputs = dict(pair for name in names for pair in _floats(name, scope.value(name)))
            key = [float(each) for each in scope.value(self._part.name).components]
            slack = max(map(abs, key)) * 1e-5
            for catalogue in catalogues:
                values = catalogue.run(inputs)
                own = [values[place] for place in catalogue.key]
                if len(own) == len(key) and math.dist(own, key) <= slack:
                    found += [
                        (tuple([values[place] for place in slip.places]), slip)
                        for slip in catalogue.slips
                    ]
        return found

    def worded(self, hint: Hint, names: Sequence[str]) -> Hint:
        called = [self._called(name) for name in names]
        return (
            hint.about(*called) if all(called) and len({*called}) == len(called) else hint.about()
        )

    def _called(self, name: str) -> str | None:
        """What the student knows a quantity as. None if it is hidden, or would give the key."""
        problem, scope = self._part.problem, self._scope
        if name not in _known(self._part):
            return None
        value, key = scope.value(name), scope.value(self._part.name)
        pairs = zip(value.components, key.components, strict=False)
        if all(abs(abs(a) - abs(b)) <= abs(b) / 20 for a, b in pairs):
            return None
        if name in problem.spec.parts:
            return f"the answer to ({chr(ord('a') + list(problem.spec.parts).index(name))})"
        if name in problem.introduced or name in problem.spec.constants:
            return name
        return f"the given {scope.shown(name).text}"


def _floats(name: str, value: Quantity) -> Iterator[tuple[str, float]]:
    for index, component in enumerate(value.components):
        yield component_name(name, index) if value.is_vector else name, float(component)


def _known(part: Part) -> tuple[str, ...]:
    """The names whose values the student has by this part: printed, or asked for before it."""
    problem, parts = part.problem, list(part.problem.spec.parts)
    earlier = [name for name in parts[: parts.index(part.name)] if name in problem.definitions]
    return tuple(dict.fromkeys((*problem.spec.constants, *problem.printed, *earlier)))


def _form_of(scope: Scope) -> Hashable:
    """What of the givens, other than their numbers, the slips depend on."""
    givens = scope.problem.givens
    return tuple(
        text if givens[name].kind == "formula" or givens[name].inline else read_written(text).unit
        for name, text in scope.givens.items()
        if givens[name].kind != "words"
    )


@dataclass(frozen=True)
class _Form:
    """Equal for the variants that share their slips, which are usually those of a whole class."""

    part: Part
    givens: Hashable
    scope: Scope = field(compare=False)


@lru_cache(maxsize=256)
def _prepared(form: _Form) -> tuple[tuple[str, ...], tuple[Catalogue, ...]]:
    """The names whose values are needed, and the slips of this part and then of earlier ones."""
    scope = Scope(form.part.problem, form.scope.givens)
    own, whole = (_Writer(form.part, scope, deep).working() for deep in (False, True))
    catalogues = [Catalogue(own)]
    if whole.tree != own.tree:
        catalogues.append(deep := Catalogue(whole, MAX_SLIPS // 3))
        deep.slips = [slip._replace(weight=slip.weight * _IN_EARLIER_PART) for slip in deep.slips]
    return tuple({**own.operands, **whole.operands}), tuple(catalogues)


class _Writer:
    """Writes a key out in the numbers that a student has. `deep` goes through earlier answers."""

    def __init__(self, part: Part, scope: Scope, deep: bool) -> None:
        self._part, self._scope, self._problem, self._deep = part, scope, part.problem, deep
        self._steps: dict[str, Node] = {}
        self._met: dict[str, None] = {}

    def working(self) -> Working:
        tree = self._written_out(self._text_of(self._part.name), frozenset())
        names = filter(self._is_number, {**dict.fromkeys(_known(self._part)), **self._met})
        return Working(tree, {name: self._operand(name) for name in names}, self._steps)

    def _is_number(self, name: str) -> bool:
        definition = self._problem.definitions.get(name)
        return self._scope.has_value(name) and (not definition or definition.role == "value")

    def _operand(self, name: str) -> Operand:
        value = self._scope.value(name)
        size = len(value.components) if value.is_vector else 0
        is_result = name in self._problem.definitions and name not in self._problem.printed
        has_unit = name in _known(self._part) and name not in self._problem.spec.constants
        unit = self._scope.unit_of(name) if has_unit else None
        return Operand(value.dimension, unit, size, is_result)

    def _text_of(self, name: str) -> Node:
        """The tree of a definition. Calculus that has a closed form is done first."""
        definition = self._problem.definitions.get(name)
        text = definition.text if definition else self._scope.givens[name]
        expression: Expression = self._problem.read(text)
        if definition and self._is_number(name):
            # The rules for turns may have put a 2π into the key, or taken one out.
            worked = self._scope.working(expression, name)
            if worked != self._scope.prepare(expression):
                return worked.tree
        if any(map(_is_symbolic, walk(expression.tree))):
            expression = self._scope.prepare(expression)
        return expression.tree

    def _is_taken_as_it_is(self, name: str) -> bool:
        problem = self._problem
        if (definition := problem.definitions.get(name)) is None:
            return name not in problem.givens or problem.givens[name].kind != "formula"
        if not self._is_number(name):
            return False
        if definition.is_bare_number:
            return True
        if name in problem.spec.parts:
            return not self._deep
        return name in problem.printed or bool(problem.spec.let[name].figures)

    def _written_out(self, node: Node, bound: frozenset[str]) -> Node:
        if type(node) is nodes.Variable and node.name not in bound:
            return self._named(node.name, bound)
        if type(node) is nodes.Substitution:
            body = self._written_out(node.body, bound | {node.variable.name})
            value = self._written_out(node.value, bound)
            return check_size(substitute(body, {node.variable.name: value}))
        if isinstance(node, nodes.Calculus):
            bound |= {node.variable.name}
        return rebuild(node, lambda operand: self._written_out(operand, bound))

    def _named(self, name: str, bound: frozenset[str]) -> Node:
        self._met[name] = None
        if self._is_taken_as_it_is(name):
            return nodes.Variable(name)
        if not self._is_number(name):
            return check_size(self._written_out(self._text_of(name), bound))
        if name not in self._steps:
            self._steps[name] = check_size(self._written_out(self._text_of(name), frozenset()))
        return self._steps[name]


def _is_symbolic(node: Node) -> bool:
    is_indefinite = type(node) is nodes.Integral and not node.limits
    return is_indefinite or isinstance(node, nodes.Derivative | nodes.Solution)
