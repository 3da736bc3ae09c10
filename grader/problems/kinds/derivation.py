"""`derivation:` as the key. It lists the author's own lines, and any valid route is right."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property, lru_cache
from typing import Annotated, ClassVar

from pydantic import Field, model_validator

from grader.answers import ExpressionError, Symbol
from grader.answers.derivations.key import Derivation, DerivationKey, LineError, Step
from grader.answers.derivations.lines.printing import line_latex, line_text
from grader.answers.derivations.lines.reading import MAX_LINES, Line
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.tree import free_names
from grader.answers.notation.numerals import DecimalMark
from grader.answers.verdict import MAX_LONG_LENGTH
from grader.errors import suggest
from grader.problems.kinds.question import Fault, Part, Question, Value
from grader.problems.schema import BasePartSpec, OneOrMore, one_of, short_for
from grader.problems.scope import Shown
from grader.problems.syntax.fields import Formula, KeyPath, Prose, Spec, Text


class LineSpec(Spec):
    """One line of a derivation. Plain text is a step."""

    law: Formula | None = None
    """An equation that the student must bring."""
    step: Formula | None = None
    """An equation that follows from earlier lines."""
    why: Prose | None = None
    """What the worked solution says before the line."""

    @model_validator(mode="after")
    def _check(self) -> LineSpec:
        one_of(self, "law", "step")
        return self


class DerivationSpec(BasePartSpec):
    key: ClassVar[str] = "derivation"

    derivation: Annotated[
        tuple[Annotated[LineSpec, short_for("step")], ...],
        Field(min_length=2, max_length=MAX_LINES),
    ]
    """Your own lines, from the laws to the result."""
    small: OneOrMore[Text] = ()
    """The derivation is to first order in these symbols."""

    def prose(self, solutions: bool) -> Iterator[tuple[KeyPath, str | None]]:
        for index, line in enumerate(self.derivation if solutions else ()):
            yield ("derivation", index, "why"), line.why


# A whole class usually shares these.
_key = lru_cache(maxsize=256)(DerivationKey)
_read_steps = lru_cache(maxsize=256)(Derivation.read_steps)


class DerivationQuestion(Question):
    kind = "derivation"
    spec_type = DerivationSpec
    spec: DerivationSpec
    form = "a derivation, one step on each line"
    control = "lines"
    signs = "= '"
    multiline = True
    max_length = MAX_LONG_LENGTH
    help = "Write one step on each line, and state each law that you use."
    space_cm = 5.0
    blank_cm = 0.0

    @classmethod
    def check(cls, part: Part) -> None:
        spec, problem = part.spec, part.problem
        assert isinstance(spec, DerivationSpec)
        if spec.derivation[-1].law:
            path = (*part.path, "derivation", len(spec.derivation) - 1)
            fix = "End with the result that is to be shown, without `law:`."
            raise problem.error(path, "The last line is a law.", fix)
        for name in spec.small:
            if problem.declared(name) not in problem.free_symbols:
                fix = suggest(name, problem.free_symbols) or "Declare it under `symbols`."
                raise problem.error((*part.path, "small"), f"'{name}' is not a symbol.", fix)

    @classmethod
    def convention(cls, parts: Sequence[Part]) -> str:
        return "Type a derivation one step to a line, and state each law that you use."

    @cached_property
    def expected(self) -> Derivation:
        """A given that students cannot know, and that no line needs, leaves its letter free."""
        whole = self._derivation(list(self._names()))
        try:
            chains = [chain for line in _read_steps(whole)[0] for chain in line.chains]
        except ExpressionError:
            return whole  # The fault is reported at its line when the key is made.
        used = {n for chain in chains for side in chain.readings[0] for n in free_names(side)}
        hidden = self.problem.givens.keys() - self._shown - used
        return self._derivation([name for name in self._names() if name not in hidden])

    def _derivation(self, names: Sequence[str]) -> Derivation:
        problem, scope = self.problem, self.scope
        symbols: dict[str, Symbol] = {}
        formulas: dict[str, Node] = {}
        for name in names:
            with suppress(ExpressionError):  # A vector with a value is no symbol.
                if (formula := scope.formula(name)) is None:
                    symbols[name] = scope.symbol(name)
                elif not formula.is_equation and not formula.is_condition:
                    formulas[name] = formula.tree
                    symbols |= {each: scope.symbol(each) for each in sorted(formula.names)}
        for relation in scope.relations:
            symbols |= {each: scope.symbol(each) for each in sorted(relation.names)}
        return Derivation(
            tuple(
                Step(line.law or line.step or "", bool(line.law)) for line in self.spec.derivation
            ),
            tuple(symbols.items()),
            tuple((each.tree.operands[0], each.tree.operands[1]) for each in scope.relations),
            tuple(problem.declared(name) or name for name in self.spec.small),
            tuple(formulas.items()),
            tuple(self._earlier_results()),
        )

    def _earlier_results(self) -> Iterator[str]:
        for name, spec in self.problem.spec.parts.items():
            if name == self.part.name:
                return
            if isinstance(spec, DerivationSpec) and not spec.small:
                yield spec.derivation[-1].step or ""

    def _names(self) -> Iterator[str]:
        """Those that a line may use: all but words, and the names of this part and later ones."""
        problem, parts = self.problem, list(self.problem.spec.parts)
        later = set(parts[parts.index(self.part.name) :])
        for name in problem.names:
            is_early = name not in later and later.isdisjoint(problem.depends_on(name))
            given = problem.givens.get(name)
            is_words = (
                given.kind == "words"
                if given
                else name in parts and name not in problem.definitions
            )
            if is_early and not is_words:
                yield name

    @contextmanager
    def _at_line(self) -> Iterator[None]:
        try:
            yield
        except ExpressionError as error:
            path = (*self.path, error.index) if isinstance(error, LineError) else self.path
            raise self.scope.error(path, str(error), "Correct the derivation.") from None

    @cached_property
    def _lines(self) -> list[Line]:
        with self._at_line():
            return _read_steps(self.expected)[0]

    @cached_property
    def answer(self) -> Shown:
        return Shown(line_latex(self._lines[-1]), "\n".join(map(line_text, self._lines)))

    @cached_property
    def _shown(self) -> set[str]:
        problem = self.problem
        return {*problem.spec.constants, *problem.free_symbols, *problem.introduced}

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        shown = self._shown - self.problem.local_symbols - self.problem.derivatives.keys()
        return tuple(name for name, _ in self.expected.symbols if name in shown)

    @property
    def solution(self) -> str:
        paragraphs = [self.spec.solution] if self.spec.solution else []
        for spec, line in zip(self.spec.derivation, self._lines, strict=True):
            paragraphs += [*filter(None, [spec.why]), f"$${line_latex(line)}$$"]
        return "\n\n".join(paragraphs)

    def _key_for(self, value: Derivation, decimal: DecimalMark) -> DerivationKey:
        with self._at_line():
            return _key(value, decimal)

    def _same_value(self, one: str, other: str, decimal: DecimalMark) -> bool:
        first, second = (self.key(decimal).read(text) for text in (one, other))
        return first.error is None and first.read_as == second.read_as

    @property
    def lint_identity(self) -> Hashable:
        return self.expected

    def faults(self) -> Iterator[Fault]:
        found = list(self._key_for(self.expected, "point").faults())
        for index, message in found:
            fix = "Correct it, add a step before it, or add the law or relation that it needs."
            yield Fault("derivation", (*self.path, index), message, fix)
        if not found:
            yield from super().faults()

    def slip(self, dice: int) -> tuple[str, Value | None]:
        return "\n".join(map(line_text, self._lines[: 1 + dice % (len(self._lines) - 1)])), None
