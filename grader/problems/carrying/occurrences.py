"""Find an earlier key inside a later one, and put the earlier part's name in its place.

Where a product holds the earlier key A to the power p, it is multiplied by (name/A)^p. Where a sum
holds the terms of c A, c (name - A) is added. Either leaves the later key as it was for as long as
the name stands for A, so a match that is far-fetched can never change a right answer.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache

from grader.answers.expressions import nodes
from grader.answers.expressions import tree as trees
from grader.answers.expressions.nodes import Node
from grader.problems.carrying.monomials import Monomial, is_multiplicative, monomial

_MAX_POWER = 4


@dataclass(frozen=True)
class Pattern:
    """`tree` is looked for, and `stand_in` is its value in terms of the earlier part.

    Factors that hold one of the `variables` are not looked for: G M/r^2 is found in sqrt(G M/d).
    A pattern that `is_piece` of an earlier key must occur whole.
    """

    tree: Node
    stand_in: Node
    is_vector: bool = False
    variables: frozenset[str] = frozenset()
    is_piece: bool = False

    @cached_property
    def sought(self) -> Monomial:
        return monomial(self.tree)

    @cached_property
    def names(self) -> set[str]:
        return trees.free_names(self.tree)


def solved_for_its_bulk(pattern: Pattern) -> Iterator[Pattern]:
    """The pattern, then its main operand, and so on: h = cbrt(x) - R gives cbrt(x) = h + R."""
    yield pattern
    tree, stand_in = pattern.tree, pattern.stand_in
    while isinstance(tree, nodes.Sum | nodes.Product | nodes.Quotient | nodes.Negation):
        others = list(tree.operands)
        main = others.pop(max(range(len(others)), key=lambda index: _size(others[index])))
        if _size(main) < 2 or _size(main) <= sum(map(_size, others)):
            return
        if type(tree) is nodes.Sum:
            stand_in = trees.minus(stand_in, trees.total(others))
        elif type(tree) is nodes.Product:
            stand_in = nodes.Quotient(stand_in, trees.product(others))
        elif type(tree) is nodes.Negation:
            stand_in = nodes.Negation(stand_in)
        elif main is tree.operands[0]:
            stand_in = nodes.Product((stand_in, *others))
        else:
            stand_in = nodes.Quotient(others[0], stand_in)
        if pattern.is_vector or type(tree) is nodes.Sum:
            yield Pattern(main, stand_in, pattern.is_vector, is_piece=True)
        tree = main


def _size(node: Node) -> int:
    return sum(type(each) is nodes.Variable for each in trees.walk(node))


@lru_cache(maxsize=4096)
def rewritten(node: Node, pattern: Pattern, *, innermost: bool) -> Node:
    """The node with the stand-in wherever the pattern occurs. Outer matches win, or `innermost`."""

    def inside(each: Node) -> Node:
        if is_multiplicative(each):
            return trees.rebuild(each, inside)
        return trees.rebuild(each, lambda operand: rewritten(operand, pattern, innermost=innermost))

    if pattern.is_vector:
        return replaced(node, {pattern.tree: pattern.stand_in})
    if pattern.names.isdisjoint(trees.free_names(node)):
        return node
    if innermost:
        node = inside(node)
    if found := _in_product(node, pattern) or _in_sum(node, pattern):
        return found
    if innermost:
        return node
    return trees.rebuild(node, lambda operand: rewritten(operand, pattern, innermost=False))


def replaced(node: Node, changes: Mapping[Node, Node]) -> Node:
    """The node with new pieces wherever it holds the old ones, in any arrangement."""
    for old, new in changes.items():
        if monomial(node).text == monomial(old).text:
            return new
    inner = trees.rebuild(node, lambda operand: replaced(operand, changes))
    in_sums = (_in_sum(node, Pattern(old, new)) for old, new in changes.items())
    return inner if inner != node else next(filter(None, in_sums), node)


def _in_product(node: Node, pattern: Pattern) -> Node | None:
    whole = monomial(node)
    wanted = {
        factor: power
        for factor, power in pattern.sought.powers.items()
        if factor.names and factor.names.isdisjoint(pattern.variables)
    }
    # The power of the pattern that would take each factor out, and how many each takes out.
    gone = Counter(whole.powers[f] / power for f, power in wanted.items() if f in whole.powers)
    absent = len(wanted) - gone.total()
    for power in sorted(gone, key=lambda power: (-gone[power], abs(power), -power)):
        if _is_occurrence(pattern, whole, power, gone[power], len(wanted), absent):
            ratio = nodes.Quotient(pattern.stand_in, pattern.tree)
            return nodes.Product((node, nodes.Power(ratio, trees.number(power))))
    return None


def _is_occurrence(
    pattern: Pattern, whole: Monomial, power: Fraction, gone: int, wanted: int, absent: int
) -> bool:
    """Whether a student would see the pattern there: using it must leave less to work out."""
    sought = pattern.sought
    if max(abs(power.numerator), power.denominator) > _MAX_POWER:
        return False
    if pattern.variables and gone < 2:
        return False
    if len(sought.powers) == 1 and next(iter(sought.powers)).is_name:
        # That x occurs is no sign that 2 x does.
        return math.isclose(abs(whole.coefficient), abs(sought.coefficient) ** power)
    if gone == wanted or pattern.is_piece:
        return gone == wanted
    return gone - absent >= 2 or (not absent and abs(power) == 1)


def _in_sum(node: Node, pattern: Pattern) -> Node | None:
    sought = pattern.sought.terms
    if type(node) is not nodes.Sum or len(sought) < 2:
        return None
    terms = monomial(node).terms
    texts = {term.text for term in terms}
    for term in terms:
        multiple = term / sought[0]
        plain = all(factor.is_name for factor in multiple.powers)
        if plain and all((multiple * each).text in texts for each in sought):
            change = trees.minus(pattern.stand_in, pattern.tree)
            return nodes.Sum((node, nodes.Product((*_factors(multiple), change))))
    return None


def _factors(plain: Monomial) -> Iterator[Node]:
    yield trees.number(Fraction(f"{plain.coefficient:.15g}"))
    for factor, power in sorted(plain.powers.items()):
        yield nodes.Power(nodes.Variable(factor.text), trees.number(power))


def changes_between(key: Node, mistake: Node) -> dict[Node, Node]:
    """The smallest pieces with names in them whose replacement turns the key into the mistake."""
    if key == mistake or not trees.free_names(key):
        return {}
    if (
        len(key.operands) == len(mistake.operands) > 0
        and type(key) is type(mistake)
        and trees.function_name(key) == trees.function_name(mistake)
    ):
        pairs = zip(key.operands, mistake.operands, strict=True)
        inner = [changes_between(old, new) for old, new in pairs if old != new]
        merged = {old: new for changes in inner for old, new in changes.items()}
        if all(changes and changes.items() <= merged.items() for changes in inner):
            return merged
    return {key: mistake}
