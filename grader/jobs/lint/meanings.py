"""Keys that may not mean what their author does: turns, temperatures, and misleading notation."""

from __future__ import annotations

import re
from collections.abc import Iterator
from fractions import Fraction

from grader.answers import read_unit
from grader.answers.expressions.nodes import Number, UnitFactor, Variable
from grader.answers.units.names import with_pound_force
from grader.jobs.lint.findings import Finding
from grader.jobs.lint.symbols import unrelated_symbols
from grader.problems import Problem, Variant
from grader.problems.checks import expressions
from grader.problems.conventions import keys
from grader.problems.conventions.temperatures import TEMPERATURE, is_per_degree
from grader.problems.conventions.terms import Term, terms
from grader.problems.loading import GY
from grader.problems.namespace import Definition, placeholders
from grader.problems.scope import Scope

_EVERYDAY = (200, 400)  # in kelvin
_BY_HAND = re.compile(r"[-+] ?(273(\.\d+)?|32) ?\*? ?unit\(K\)")
# What is often written for something else, with the cause and the fix.
_MISLEADING = (
    (
        re.compile(r"/ ?(\d+\.?\d*) ?(?:[×·*x]|\\times|\\cdot) ?10 ?(?:\^|\*\*|[⁻⁰¹²³⁴-⁹])"),
        "This divides by {} alone, and then multiplies by the power of ten.",
        "Write the number like 5.0e14, or put brackets round what is meant.",
    ),
    (
        re.compile(r"(?:[^\W\d]\w*|\)) ?/ ?([24]) ?[*×·] ?(?:pi\b|π)"),
        "This divides by {} alone, and then multiplies by π.",
        "Put brackets round what divides, as in omega/(2*pi), or move π before the slash.",
    ),
    (
        re.compile(r"(?<![\w.])(10|20|2\.5) ?[*×·]? ?log ?\((?![^()]*,)"),
        "log is the natural logarithm, but {} times it is usually a logarithm to base 10.",
        "Write log10 or ln.",
    ),
)


def unclear_meanings(variant: Variant) -> Iterator[Finding]:
    """The warnings of a problem, given any variant whose keys can be worked out."""
    problem, scope = variant.problem, variant.scope
    printed = {problem.declared(m[1]) for _, text in problem.prose() for m in placeholders(text)}
    for name, definition in problem.definitions.items():
        # A step with no unit is judged where it is used.
        is_result = name in problem.spec.parts or name in printed or definition.unit
        if definition.role == "value" and is_result and scope.has_value(name):
            yield from _turns(scope, definition)
            yield from _temperatures(scope, definition)
    yield from _required_turns(scope)
    yield from _loose_temperatures(variant)
    yield from _doubtful_units(variant)
    yield from _misleading(problem)
    yield from unrelated_symbols(variant)


def _turns(scope: Scope, definition: Definition) -> Iterator[Finding]:
    for named in keys.turns_of(scope, definition.name).unclear:
        name = named.name or definition.name
        yield Finding(
            "turns",
            scope.problem.place(*definition.path),
            f"A turn in {f'{name}, in ' * bool(named.name)}{named.unit.text}"
            f"{',' * bool(named.name)} could be a count of 1 or an angle of 2π here. "
            f"The key of {definition.name} takes it as 2π.",
            f"Say which: `turns: {{{name}: count}}` or `turns: {{{name}: angle}}`.",
        )


def _required_turns(scope: Scope) -> Iterator[Finding]:
    problem = scope.problem
    for index, text in enumerate(() if problem.spec.turns else problem.spec.require):
        named = problem.read(text).names & problem.definitions.keys()
        used = named.union(*map(problem.depends_on, named)) & problem.definitions.keys()
        for name in sorted(filter(scope.has_value, used)):
            if (turns := keys.turns_of(scope, name)).counted or turns.result:
                yield Finding(
                    "turns",
                    problem.place("require", index),
                    f"The key of {name} counts a turn as 1, but this requirement takes it as 2π.",
                    f"Add `turns: {{{name}: count}}`. That may change the numbers drawn.",
                )


def _temperatures(scope: Scope, definition: Definition) -> Iterator[Finding]:
    problem, name = scope.problem, definition.name
    place, unit = problem.place(*definition.path), keys.unit_of(scope, name)
    stated = keys.stated_temperatures(scope, name)
    on_scale = [used for used in stated if keys.written_unit(scope, used).zero]
    if (on_scale or unit.zero) and _BY_HAND.search(definition.text):
        cause = "This seems to convert a temperature by hand."
        yield Finding("conversion", place, cause, "Leave it out: scales are converted for you.")
    undeclared = [used for used in on_scale if keys.declared_difference(problem, used) is None]
    for used in _used_as_differences(scope, definition, undeclared):
        kelvin = float(scope.value(used).components[0])
        yield Finding(
            "temperature",
            place,
            f"{used} is taken as a temperature, {kelvin:g} K, but {name} seems to need "
            "a difference.",
            f"Subtract the temperature that it is counted from, or say which it is: `temperatures: "
            f"{{{used}: difference}}` or `{{{used}: absolute}}`.",
        )
    is_guess = not (stated or definition.is_bare_number or name in problem.spec.temperatures)
    if unit.zero and is_guess and (kelvin := float(scope.value(name).components[0])) < _EVERYDAY[0]:
        yield Finding(
            "temperature",
            place,
            f"{name} is taken as a temperature, {kelvin:.4g} K, far below 0 {unit.text}.",
            f"Say which it is: `temperatures: {{{name}: difference}}` or `{{{name}: absolute}}`.",
        )


def _used_as_differences(scope: Scope, definition: Definition, names: list[str]) -> list[str]:
    """Those that are added to another temperature, or multiplied by something per degree."""
    if not names:
        return []
    response = keys.response_to_shift(scope, definition.name)
    is_temperature = scope.value(definition.name).dimension == TEMPERATURE
    if response == 0 or (is_temperature and response in (1, -1)):
        return []
    key = scope.expand(scope.prepare(scope.problem.read(definition.text)))
    per_degree = {Variable(name) for name in key.names if is_per_degree(scope.value(name))}
    found = terms(key.tree)
    if is_temperature and sum(term in [{Variable(n): 1} for n in names] for term in found) > 1:
        return names[-1:] if response == 2 else []

    def is_doubtful(name: str, term: Term) -> bool:
        beside = per_degree if is_temperature else per_degree & term.keys()
        return (Variable(name) in term and bool(beside)) or _is_stripped(name, term)

    return [name for name in names if any(is_doubtful(name, term) for term in found)][:1]


def _is_stripped(name: str, term: Term) -> bool:
    """As in 0.6*T/unit(K), but not in T/(273*unit(K)), which is a ratio of temperatures."""
    per_degree = any(
        isinstance(factor, UnitFactor) and read_unit(factor.text).dimension.temperature * power < 0
        for factor, power in term.items()
    )
    is_ratio = any(isinstance(f, Number) and f.value > 100 and term[f] < 0 for f in term)
    return term.get(Variable(name)) == 1 and per_degree and not is_ratio


def _loose_temperatures(variant: Variant) -> Iterator[Finding]:
    for question in variant.questions:
        key, unit = question.value, question.unit
        if not (key and unit and unit.text == "K") or unit.is_difference:
            continue
        kelvin = key.components[0]
        if _EVERYDAY[0] <= kelvin <= _EVERYDAY[1] and question.rtol >= Fraction(1, 200):
            yield Finding(
                "temperature",
                variant.problem.place(*question.path),
                f"Part {question.part.name} is near room temperature, where its relative "
                f"tolerance passes an answer {float(kelvin * question.rtol):.1f} K off.",
                "Ask it in °C, or give a margin, such as `tolerance: 0.5 K`.",
            )


def _doubtful_units(variant: Variant) -> Iterator[Finding]:
    problem = variant.problem
    texts = {problem.givens[name].path: text for name, text in variant.givens.items()}
    texts |= {d.path: f"{d.text} {d.unit}" for d in problem.definitions.values()}
    for path in [path for path, text in texts.items() if GY.search(text)][:1]:
        cause = "Gy is read here as a gigayear."
        yield Finding("notation", problem.place(*path), cause, "Write gray for the dose, or Gyr.")
    for path in [path for path, text in texts.items() if with_pound_force(text) != text][:1]:
        cause = "lb is read here as a mass, so ft lb is neither an energy nor a torque."
        yield Finding("notation", problem.place(*path), cause, "Write lbf for each force, or lbm.")


def _misleading(problem: Problem) -> Iterator[Finding]:
    for path, text, _ in expressions(problem):
        for pattern, cause, fix in _MISLEADING:
            if found := pattern.search(text):
                yield Finding("notation", problem.place(*path), cause.format(found[1]), fix)
