"""What is wrong with a formula, said without giving the key away. No verdict depends on this."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import chain

from flint import arb

from grader.answers.equivalence.formulas import (
    BITS,
    Reference,
    constant_ratio,
    is_close,
    paired_values,
)
from grader.answers.expressions.dimensional import Clash, Dimensions, dimension_of
from grader.answers.expressions.evaluation.balls import Function, compile_tree
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.evaluation.numerics import value_at
from grader.answers.expressions.evaluation.static_analysis import StaticAnalysis
from grader.answers.expressions.evaluation.values import steps
from grader.answers.expressions.nodes import Call, Node, Product, Quotient, Sum
from grader.answers.expressions.tree import (
    TWO,
    free_names,
    function_name,
    is_zero,
    negative,
    with_operands,
)
from grader.answers.expressions.vectors import components
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.slips.formulas import SymbolicSlips
from grader.answers.units.dimensions import Dimension

MAX_HINT_COST = 300  # Longer answers get only the hints that take no search.
_SWAPS = {"sin": "cos", "cos": "sin"}


def dimension_hint(tree: Node, known: Dimensions, wanted: Dimension | None) -> Hint | None:
    try:
        found = dimension_of(tree, known)
    except Clash as clash:
        return diagnoses.DIMENSIONS_CLASH.about(clash)
    if found is None or wanted is None or found == wanted:
        return None
    return diagnoses.WRONG_DIMENSION.about(found.describe(), wanted.describe())


def with_slip(hint: Hint, tree: Node, slips: SymbolicSlips) -> Hint:
    """A hint about dimensions, symbols or components, improved by any slip that led to it."""
    if (slip := derived_hint(tree, slips)) is None:
        return hint
    if hint.diagnosis == diagnoses.WRONG_DIMENSION.diagnosis:
        return hint._replace(message=f"{hint.message} {slip.message}")
    if slip.diagnosis in (diagnoses.WHICH_MASS.diagnosis, diagnoses.ALTITUDE.diagnosis):
        return slip
    # That a symbol is missing says more than that some term or factor is.
    if hint.diagnosis == diagnoses.MISSING_SYMBOL.diagnosis:
        return hint
    return slip._replace(diagnosis=hint.diagnosis)


def derived_hint(tree: Node, slips: SymbolicSlips) -> Hint | None:
    return slips.explain(tree) if steps(tree) <= MAX_HINT_COST else None


def _varies(function: Function, reference: Reference, name: str) -> bool:
    """True only where a change in the symbol is seen to change the value."""
    first, *others = (sample.point for sample in reference.first[:5])
    value = value_at(function, first)
    moves = [first[name] * 1.000001, *(other[name] for other in others)]
    return any(not value_at(function, {**first, name: x}).overlaps(value) for x in moves)


def _dependence(references: Sequence[Reference], parts: Sequence[Node]) -> Hint | None:
    used = set().union(*map(free_names, parts))
    needed = set().union(*(free_names(reference.tree) for reference in references))
    pairs = list(zip(references, parts, strict=True))
    for name in sorted(used - needed)[:4]:
        if any(_varies(compile_tree(part), reference, name) for reference, part in pairs):
            return diagnoses.EXTRA_SYMBOL.about(name)
    for name in sorted(needed - used):
        if any(_varies(reference.function, reference, name) for reference in references):
            return diagnoses.MISSING_SYMBOL.about(name)
    return None


def _factor(ratio: Ball) -> Hint:
    if is_close(ratio, arb(-1)):
        return diagnoses.WRONG_SIGN
    size, pi = abs(ratio).max(1 / abs(ratio)), arb.pi()
    for whole, power, hint in (*diagnoses.FACTORS, (180, -1, diagnoses.NOT_IN_RADIANS)):
        if ratio > 0 and is_close(size, whole * pi**power):
            return hint
    decades = size.log() / arb(10).log()
    if ratio > 0 and decades > 0.5 and is_close(decades, (decades + 0.5).floor()):
        return diagnoses.POWER_OF_TEN
    if ratio > 0 and size < 1.05:
        return diagnoses.FACTOR_SLIGHTLY_OFF
    return diagnoses.NUMERICAL_FACTOR


_RELATIONS: tuple[tuple[Callable[[Ball, Ball], bool], Hint], ...] = (
    (lambda v, k: is_close(v * k, arb(1)), diagnoses.RECIPROCAL),
    (lambda v, k: is_close(v, k * k), diagnoses.SQUARED),
    (lambda v, k: is_close(v * v, k), diagnoses.SQUARE_ROOT),
)


def _slips(node: Node) -> Iterator[tuple[Node, Hint]]:
    """The answer with one slip undone. This finds those made in a form that the key lacks."""
    name, operands = function_name(node), node.operands
    if isinstance(node, Call) and name in _SWAPS:
        yield Call(_SWAPS[name], node.argument), diagnoses.SINE_FOR_COSINE
    for at, operand in enumerate(operands):
        changes: list[tuple[Node, Hint]] = []
        if isinstance(node, Sum) or name == "exp":
            changes.append((negative(operand), diagnoses.SIGN_OF_A_TERM))
        if isinstance(node, Sum):
            hint = diagnoses.FACTOR_IN_A_TERM
            changes += [(Product((TWO, operand)), hint), (Quotient(operand, TWO), hint)]
        for changed, hint in chain(changes, _slips(operand)):
            yield with_operands(node, (*operands[:at], changed, *operands[at + 1 :])), hint


def _wrong_in_few(reference: Reference, function: Function) -> Hint | None:
    """The hint for an answer whose ratio to the key varies with only one or two of its symbols."""

    def ratio(**moved: Ball) -> Ball:
        at = {**base, **moved}
        return value_at(function, at) / value_at(reference.function, at)

    base = reference.first[0].point
    start, names = ratio(), sorted(base.keys() & reference.analysis.names)[:8]
    once = {name: ratio(**{name: base[name] * 1.125}) for name in names}
    affecting = [name for name in names if not is_close(once[name], start)]
    if not 0 < len(affecting) < min(len(names), 3):
        return None
    twice = {name: ratio(**{name: base[name] * 1.125**2}) for name in affecting}
    if all(is_close(once[name] * once[name], twice[name] * start) for name in affecting):
        hints = diagnoses.WRONG_POWER, diagnoses.WRONG_POWERS
    else:
        hints = diagnoses.WRONG_DEPENDENCE, diagnoses.WRONG_DEPENDENCES
    return hints[len(affecting) - 1].about(*affecting)


def is_nearly_right(reference: Reference, tree: Node) -> bool:
    """Within 1 % at a few ordinary points, as a formula with a rounded constant inside it is."""
    if free_names(tree) != free_names(reference.tree):
        return False  # A small term may be missing, which is no matter of rounding.
    function = compile_tree(tree)
    samples = [sample for sample in reference.first[:3] if sample.is_moderate]
    gaps = [abs(value_at(function, sample.point) / sample.value() - 1) for sample in samples]
    return bool(gaps) and all(0 < gap * 100 < 1 for gap in gaps)


def _scalar_hint(
    reference: Reference, tree: Node, slips: SymbolicSlips, budget: Budget
) -> Hint | None:
    pairs = paired_values(reference, tree, budget)
    if len(pairs) < 2:
        return derived_hint(tree, slips)
    if any(is_close(value, key) for value, key in pairs[:3]):
        return diagnoses.PART_OF_THE_DOMAIN if reference.analysis.names else None
    for related, hint in _RELATIONS:
        if all(related(value, key) for value, key in pairs):
            return hint
    if (ratio := constant_ratio(pairs)) is not None:
        # If the key is a bare number, "the symbols are right" would be true of any wrong number.
        hint = _factor(ratio)
        return hint if reference.analysis.names or hint != diagnoses.NUMERICAL_FACTOR else None
    if slip := derived_hint(tree, slips):
        return slip
    cost, first = StaticAnalysis(tree, {}).cost, reference.first[0]
    if cost > MAX_HINT_COST:
        return None
    in_few = _wrong_in_few(reference, compile_tree(tree))
    if in_few and in_few.diagnosis == diagnoses.WRONG_POWER.diagnosis:
        return in_few
    for changed, hint in _slips(tree):
        budget.spend(6 * cost, BITS)
        if is_close(value_at(compile_tree(changed), first.point), first.value()):
            return hint
    return in_few


def formula_hint(references: Sequence[Reference], tree: Node, slips: SymbolicSlips) -> Hint | None:
    """For an answer of the right dimension. There is a reference for each component."""
    parts = components(tree)
    if hint := _dependence(references, parts):
        return with_slip(hint, tree, slips)
    budget = Budget(15_000)
    with suppress(Exhausted):
        if len(parts) == 1:
            return _scalar_hint(references[0], tree, slips, budget)
        both = list(zip(references, parts, strict=True))
        if all(is_zero(reference.tree) == is_zero(part) for reference, part in both):
            pairs = [pair for r, part in both for pair in paired_values(r, part, budget)]
            ratio = constant_ratio(pairs)
            if ratio is not None and not is_close(ratio, arb(1)):
                return _factor(ratio)
        return with_slip(diagnoses.WRONG_COMPONENT, tree, slips)
    return None
