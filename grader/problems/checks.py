"""The faults of a problem that show before any numbers are drawn."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from grader.answers import Expression, ExpressionError, Symbol, canonical_name, read_unit
from grader.answers.expressions.derivatives import variables_of
from grader.answers.expressions.nodes import Power, Variable
from grader.answers.expressions.tree import free_names, walk
from grader.answers.verdict import UnknownName
from grader.errors import suggest
from grader.problems.carrying.sources import check_carry
from grader.problems.constants import CONSTANTS
from grader.problems.givens import UNIT_SLOT
from grader.problems.kinds.question import Part
from grader.problems.namespace import placeholders
from grader.problems.problem import Problem
from grader.problems.schema import Role
from grader.problems.syntax.fields import PLACEHOLDER, KeyPath
from grader.problems.syntax.suggestions import form_at

MAX_NAMES = 120


def check_problem(problem: Problem) -> None:
    _check_names(problem)
    _check_functions(problem)
    _check_units(problem)
    _check_meanings(problem)
    _check_expressions(problem)
    _check_parts(problem)
    _check_order(problem)
    _check_prose(problem)


@contextmanager
def _at(problem: Problem, path: KeyPath, fix: str = "") -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise problem.error(path, str(error), fix) from None


def _check_names(problem: Problem) -> None:
    spec = problem.spec
    if len({*problem.names} - {*problem.derivatives}) > MAX_NAMES:
        raise problem.error((), f"It has more than {MAX_NAMES} names.", "Split the problem.")
    for index, name in enumerate(spec.constants):
        if name not in CONSTANTS:
            raise problem.error(
                ("constants", index),
                f"There is no built-in constant '{name}'.",
                f"{suggest(name, CONSTANTS)} Any other value can be a fixed given.",
            )
    declarations: list[tuple[str, KeyPath]] = [(name, ("constants",)) for name in spec.constants]
    for group, given in spec.given.items():
        columns = getattr(given, "table", [[group]])[0]
        declarations += [(name, ("given", group)) for name in columns]
    declarations += [(name, ("symbols", name)) for name in problem.free_symbols]
    declarations += [(name, ("let", name)) for name in spec.let]
    declarations += [(name, ("parts", name)) for name in spec.parts]
    seen: dict[str, KeyPath] = {}
    for name, path in declarations:
        with _at(problem, path, "Use a name such as r, m1, v_p or theta_dot."):
            spelling = canonical_name(name)
        if spelling in seen:
            raise problem.error(
                path,
                f"The name '{name}' is already taken, at {problem.place(*seen[spelling])}.",
                "Rename one of them. Parts are lettered on the sheet whatever their names.",
            )
        seen[spelling] = path


def _check_functions(problem: Problem) -> None:
    symbols = problem.spec.symbols
    for name, symbol in symbols.items():
        path = ("symbols", name, "of" if symbol.of else "vector")
        if (symbol.of or symbol.vector) and name not in problem.free_symbols:
            fault = f"{name} has a value or a formula, so `{path[-1]}` has no meaning for it."
            raise problem.error(path, fault, "Remove it, or rename one of the two.")
        if symbol.of and (symbol.of not in symbols or symbol.of not in problem.free_symbols):
            fault = f"{name} is a function of {symbol.of}, which is not a symbol without a value."
            raise problem.error(path, fault, f"Declare {symbol.of} under `symbols` only.")
        if symbol.of and name in problem.derivatives:
            fault = f"{name} is already a derivative of {problem.derivatives[name]}."
            raise problem.error(path, fault, "Remove `of`.")
    for name in symbols:
        with _at(problem, ("symbols", name, "of"), "Break the circle."):
            variables_of(name, {each: Symbol(of=symbol.of) for each, symbol in symbols.items()})


def _check_units(problem: Problem) -> None:
    spec = problem.spec
    for section in ("given", "symbols", "let", "parts"):
        for name, entry in getattr(spec, section).items():
            unit = getattr(entry, "unit", None) or ""
            fix = form_at((section, name)) if section == "symbols" else None
            with _at(problem, (section, name, "unit"), fix or ""):
                for slot in UNIT_SLOT.findall(unit):
                    for used in sorted(problem.read(slot).names - set(problem.givens)):
                        raise ExpressionError(f"A unit can use only givens, not {used}.")
                if not UNIT_SLOT.search(unit):
                    read_unit(unit, scales=True)


def _check_meanings(problem: Problem) -> None:
    for key in ("turns", "temperatures"):
        said = getattr(problem.spec, key)
        for name in said if isinstance(said, dict) else ():
            if problem.declared(name) is None:
                fix = suggest(name, problem.names)
                raise problem.error((key, name), f"'{name}' names nothing.", fix)


def expressions(problem: Problem) -> Iterator[tuple[KeyPath, str, Role]]:
    """Every expression outside figures and simulations, with its place."""
    for given in problem.givens.values():
        if given.kind == "formula":
            yield from ((given.path, given.cell(i), "formula") for i in range(given.count))
    for definition in problem.definitions.values():
        yield definition.path, definition.text, definition.role
    for index, text in enumerate(problem.spec.require):
        yield ("require", index), text, "condition"
    for index, text in enumerate(problem.spec.relations):
        yield ("relations", index), text, "equation"
    for part in problem.parts:
        spec = part.spec
        for index, mistake in enumerate(spec.mistakes if spec.defines else ()):
            yield (*part.path, "mistakes", index, spec.key), mistake.text, spec.defines or "formula"
        for path, text, role in spec.expressions():
            yield (*part.path, *path), text, role


def _check_expressions(problem: Problem) -> None:
    valueless = {part.name: f"a {part.spec.key}" for part in problem.parts if not part.spec.defines}
    valueless |= {name: "words" for name, given in problem.givens.items() if given.kind == "words"}
    for path, text, role in expressions(problem):
        try:
            expression = problem.read(text)
        except ExpressionError as error:
            fix = _how_to_declare(error.name, text) if isinstance(error, UnknownName) else ""
            raise problem.error(path, str(error), fix) from None
        for name in sorted(expression.names & valueless.keys()):
            raise problem.error(
                path,
                f"{name} is {valueless[name]}, not a number.",
                "Leave it out of the expression. A numeric given starts with a number, and one "
                "that is worked out belongs under `let`.",
            )
        if "e" in problem.spec.parts and re.search(r"\be\s*(\^|\*\*)\s*[({]?-?\s*[^\W\d]", text):
            raise problem.error(
                path,
                "Here e is the answer to part e, not the base of logarithms.",
                "Write exp(...), or rename the part.",
            )
        if "e" in problem.constants and _raises_e(problem, expression):
            raise problem.error(
                path,
                "Here e is the elementary charge, not the base of logarithms.",
                "Write exp(...).",
            )
        _check_role(problem, path, text, role)
    for key in ("figure", "solution_figure", "simulate"):
        for index, block in enumerate(getattr(problem.spec, key)):
            for inner, text, extra in block.expressions():
                with _at(problem, (key, index, *inner)):
                    problem.read(text, tuple(extra))


def _raises_e(problem: Problem, expression: Expression) -> bool:
    """Whether e has a power that is no plain number, as in e^(-t/tau)."""
    inline = {name for name, given in problem.givens.items() if given.inline}
    return any(
        isinstance(node, Power)
        and node.base == Variable("e")
        and free_names(node.exponent) - inline
        for node in walk(expression.tree)
    )


def _check_role(problem: Problem, path: KeyPath, text: str, role: Role) -> None:
    expression = problem.read(text)
    if role == "condition" and not expression.is_condition:
        raise problem.error(path, f"'{text}' is not a condition.", "Compare with <, > or ==.")
    if role != "condition" and expression.is_condition:
        fix = "An equation has one = sign." if role == "equation" else "Use if(condition, a, b)."
        raise problem.error(path, f"'{text}' is a condition.", fix)
    if role == "equation" and not expression.is_equation:
        raise problem.error(path, f"'{text}' has no = sign.", "Write both sides.")
    if role != "equation" and expression.is_equation and path[0] != "let":
        raise problem.error(path, f"'{text}' is an equation.", "Keep only its right side.")


def _how_to_declare(name: str, text: str) -> str:
    declare = (
        f"Add {name} to `constants` if it is {CONSTANTS[name]}, or else declare it under `given`."
        if name in CONSTANTS
        else f"Declare it under `given`, `let` or `symbols`, as in `symbols: {{{name}: positive}}`."
    )
    with suppress(ExpressionError):
        if number := re.search(rf"(\d[\d.]*(?:e-?\d+)?) +{re.escape(name)}\b", text):
            read_unit(name)
            return f"If it is a unit, write {number[1]}*unit({name}). Otherwise: {declare}"
    return declare


def _check_order(problem: Problem) -> None:
    for name, definition in problem.definitions.items():
        if name in problem.depends_on(name):
            fix = f"Break the circle. If you mean another {name}, rename this one"
            is_part = name in problem.spec.parts
            fix += ": parts are lettered whatever their names." if is_part else "."
            raise problem.error(definition.path, f"{name} is worked out from itself.", fix)
    for index, part in enumerate(problem.parts):
        for later in problem.parts[index:]:
            if later.name in problem.depends_on(part.name):
                raise problem.error(
                    (*part.path, part.spec.key),
                    f"Part {part.name} uses {later.name}, which does not come before it.",
                    "Reorder the parts, or name the value under `let`.",
                )


def _check_prose(problem: Problem) -> None:
    for path, text in problem.prose():
        in_solution = path[0] == "solution_figure" or path[-1] == "solution"
        for match in placeholders(text):
            name = problem.declared(match[1])
            # In x_{{q}}, with no spaces and no name q, the braces are taken to be LaTeX's.
            if name is None and (
                " " in match[0] or not re.search(r"[\w^}]$", text[: match.start()])
            ):
                raise problem.error(
                    path, f"{match[0]} names nothing.", suggest(match[1], problem.names)
                )
            if name in problem.spec.parts and not in_solution:
                raise problem.error(
                    path,
                    f"{match[0]} would show students the answer to part {name}.",
                    f"Write ${name}$ for the symbol. Only a solution may print the value.",
                )
        for match in re.finditer(r"\{\{ [^{}\\]* \}\}", PLACEHOLDER.sub("", text)):
            raise problem.error(
                path, f"{match[0]} is not a name.", "Name it under `let`, and print that name."
            )


def _check_parts(problem: Problem) -> None:
    for part in problem.parts:
        part.kinds[0].check(part)
        check_carry(problem, part.name)
        if _hides_symbol(problem, part):
            raise problem.error(
                part.path,
                f"'{part.name}' names both this part and another thing, at "
                f"{problem.place('symbols', part.name)}.",
                "Rename the part. Parts are lettered on the sheet whatever their names.",
            )


def _hides_symbol(problem: Problem, part: Part) -> bool:
    """Whether `symbols` evidently declares something other than the part of the same name."""
    symbol, definition = problem.spec.symbols.get(part.name), problem.definitions.get(part.name)
    if symbol is None:
        return False
    if definition is None or definition.role == "equation":
        return True
    if definition.role == "formula":
        # A part r0 with the key solve(F = 0, r0) does mean the symbol r0.
        return not re.search(rf"(?<!\w){re.escape(part.name)}(?!\w)", definition.text)
    if symbol.unit is None or UNIT_SLOT.search(symbol.unit + definition.unit):
        return False
    first, second = (read_unit(unit, scales=True) for unit in (symbol.unit, definition.unit))
    return first.dimension != second.dimension
