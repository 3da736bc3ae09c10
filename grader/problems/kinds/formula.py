"""`formula:` as the key. Any formula that is equal to it is right."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence, Set
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any, ClassVar

from grader.answers import (
    EquationKey,
    Expression,
    ExpressionError,
    FormulaKey,
    Status,
    Symbol,
)
from grader.answers.equivalence.reduction import NO_BACKGROUND, Background
from grader.answers.expressions.tree import function_name, has_calculus, walk
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.family import MAX_CONSTANTS
from grader.answers.keys.symbolic import SymbolicKey
from grader.answers.notation.numerals import DecimalMark
from grader.errors import InputError, suggest
from grader.problems.kinds.background import background, is_scalar_symbol, named_in_ask
from grader.problems.kinds.question import Carried, Fault, Part, Question, Value
from grader.problems.kinds.quiz import QuizForm, number_fields
from grader.problems.kinds.trials import RTOL, choice_among_mistakes, find_trial, trial_task
from grader.problems.kinds.working import symbolic_hint
from grader.problems.schema import BasePartSpec, OneOrMore, Role
from grader.problems.scope import Shown
from grader.problems.syntax.fields import Formula, Text

# A longer formula is not carried forward, or compared with another attempt.
MAX_FORMULA_LENGTH = 200
_NEARBY = Fraction(1, 100)  # how far from a student's values `nearby` comparisons may look


class SymbolicSpec(BasePartSpec):
    """The options that formulas and equations share."""

    takes_mistakes: ClassVar[bool] = True

    exact: bool = False
    """Refuse rounded constants, such as 6.283 for 2 pi."""
    in_terms_of: OneOrMore[Text] | None = None
    """The only symbols that the answer may use."""
    carry: OneOrMore[Formula] | None = None
    """The key again, as a student might work it out from earlier parts."""


class FormulaSpec(SymbolicSpec):
    key: ClassVar[str] = "formula"
    defines: ClassVar[Role | None] = "formula"
    forms: ClassVar[dict[str, str]] = {
        "formula/": "A vector is (x, y, z). Names stand bare, with no braces."
    }

    formula: Formula
    arbitrary: OneOrMore[Text] = ()
    """The constants of a general solution. A student may use any names, in any equivalent form."""

    @property
    def own_symbols(self) -> tuple[str, ...]:
        return self.arbitrary


@lru_cache(maxsize=1024)
def formula_key(
    expression: Expression,
    symbols: tuple[tuple[str, Symbol], ...],
    exact: bool,
    decimal: DecimalMark = "point",
    background: Background = NO_BACKGROUND,
) -> FormulaKey | EquationKey:
    """A prepared key, which a whole class usually shares."""
    kind = EquationKey if expression.is_equation else FormulaKey
    return kind(expression, dict(symbols), exact=exact, decimal=decimal, background=background)


class FormulaQuestion(Question):
    kind = "formula"
    spec_type: ClassVar[type[BasePartSpec]] = FormulaSpec
    spec: SymbolicSpec
    form = "a formula"
    quiz_form_varies = True

    @classmethod
    def check(cls, part: Part) -> None:
        assert isinstance(part.spec, SymbolicSpec)
        check_terms(part, part.spec.in_terms_of)
        _check_constants(part)

    @classmethod
    def convention(cls, parts: Sequence[Part]) -> str:
        rates = any(part.problem.derivatives for part in parts)
        more = r", and a derivative as `dr/dt` or `r'`" if rates else ""
        return rf"Type $\omega_0^2/(2k)$ as `omega_0^2/(2k)`{more}."

    @cached_property
    def expected(self) -> Expression:
        formula = self.scope.formula(self.part.name)
        assert formula is not None
        with self.scope.at(self.path):
            return self._in_terms(formula, self.problem.definitions[self.part.name].text)

    @cached_property
    def answer(self) -> Shown:
        return Shown(self.expected.latex, self.expected.text)

    @cached_property
    def simplified(self) -> Shown | None:
        key = self.expected
        # An author's own arrangement is meant. Only formulas that are put in make it clumsy.
        written = self.problem.read(self.problem.definitions[self.part.name].text)
        if key.is_equation or key == written:
            return None
        shorter = self._simplified(key)
        is_shorter = len(shorter.text) < len(key.text)
        return (
            Shown(shorter.latex, shorter.text)
            if is_shorter and self.key().accepts(shorter)
            else None
        )

    def _simplified(self, expression: Expression) -> Expression:
        return expression.simplified({name: self.scope.symbol(name) for name in expression.names})

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        """The symbols that an answer may use, in the order the problem declares them."""
        problem = self.problem
        # Derivatives go without saying, unless the author lists them.
        unsaid = problem.derivatives.keys() - problem.spec.symbols.keys() - self._terms
        return tuple(name for name in problem.names if name in self._allowed - unsaid)

    @cached_property
    def _allowed(self) -> frozenset[str]:
        problem = self.problem
        allowed = set(self.expected.names)
        if self.spec.in_terms_of is not None:
            allowed |= self._terms
        else:
            allowed |= {*problem.spec.constants, *problem.free_symbols}
            allowed -= problem.local_symbols - self.expected.names
            allowed |= set(filter(self._is_symbol, problem.introduced))
            for index in range(len(self.spec.mistakes)):
                allowed |= self.mistake(index).names
            if problem.spec.relations:
                allowed -= {n for n in named_in_ask(self.part) if self._is_what_is_asked(n)}
        return frozenset(allowed)

    def _is_what_is_asked(self, name: str) -> bool:
        """Whether the relations make this symbol equal to the key. "Find $a$" must not take a."""
        key = self.expected
        if name in key.names or key.is_equation:
            return False
        with suppress(ExpressionError, InputError):
            return self._key_in(key, {name}, "point").accepts(self.problem.read(name))
        return False

    def _terms_of(self, names: Set[str]) -> tuple[tuple[tuple[str, Symbol], ...], Background]:
        """The symbols of a key in these names, and what else its answers may draw on."""
        # A formula whose name stays in the key is a symbol like any other.
        terms = None if self.spec.in_terms_of is None else sorted(self._terms - self.expected.names)
        stated = background(self.part, self.scope, names, terms)
        formulas = dict(stated.formulas)
        symbols = ((n, Symbol() if n in formulas else self.scope.symbol(n)) for n in sorted(names))
        return tuple(symbols), stated

    def _key_in(self, value: Expression, names: Set[str], decimal: DecimalMark) -> SymbolicKey[Any]:
        symbols, stated = self._terms_of(names | value.names)
        return formula_key(value, symbols, self.spec.exact, decimal, stated)

    def _key_for(self, value: Expression, decimal: DecimalMark) -> SymbolicKey[Any]:
        return self._key_in(value, self._allowed, decimal)

    def _work_out(self, text: str) -> Expression:
        return self._in_terms(self.scope.prepare(self.problem.read(text)), text)

    def _same_value(self, one: str, other: str, decimal: DecimalMark) -> bool:
        key = self._key_for(self.expected, decimal)
        first, second = (key.judge(text, hints=False).value for text in (one, other))
        if first is None or second is None:
            return False
        if first == second or max(len(first.text), len(second.text)) > MAX_FORMULA_LENGTH:
            return bool(first == second)
        try:
            # The relations play no part: an answer in other symbols is a new answer.
            symbols, stated = self._terms_of(first.names | second.names)
            stated = Background(unlisted=stated.unlisted)
            return type(key)(first, dict(symbols), exact=True, background=stated).accepts(second)
        except ExpressionError:  # the first has no value anywhere
            return False

    derives_hints = True

    def diagnose(self, response: str, decimal: DecimalMark = "point") -> Hint | None:
        key = self._key_for(self.expected, decimal)
        verdict = key.judge(response, hints=False)
        if (answer := verdict.value) is None:
            return None
        names_a_formula = verdict.read_as != answer.text
        if isinstance(key, FormulaKey | EquationKey) and not (key.reduction or names_a_formula):
            return symbolic_hint(key, answer, self.scope, formula_key)
        # A hint may not quote an earlier part's key, or overlook what a result stands for.
        hint, used = key.diagnose(answer), answer.names | key.expression.names
        may_name = not names_a_formula and used.isdisjoint(self.problem.definitions)
        return hint if may_name or hint is None else hint.without_names()

    def also_accepts(self, answer: Expression) -> bool:
        return self._equals_written_out(answer) or (
            self._equals_written_out(answer, nearby=True) and not self.explain(answer)
        )

    def _equals_written_out(self, answer: Expression, *, nearby: bool = False) -> bool:
        """Whether the answer is the key once results are written out in the givens.

        If the problem defines `a` as (r_p + r_a)/2, an answer may use either. With `nearby`, they
        need only agree close to this student's values: |r_a - r_p| is r_a - r_p if r_a is greater.
        """
        scope = self.scope
        if nearby and self.expected.is_equation:
            return False  # so narrow a range may hold none of an equation's solutions
        try:
            key, typed = scope.expand(self.expected), scope.expand(answer)
            symbols = {name: scope.symbol(name) for name in sorted(key.names | typed.names)}
            if nearby:
                near = {name: self._near(name, symbol) for name, symbol in symbols.items()}
                stated = self._written_out_background(near.keys())
                return near != symbols and formula_key.__wrapped__(
                    key, tuple(near.items()), True, "point", stated
                ).accepts(typed)
            written = (self.expected, answer, *scope.relations)
            if (key, typed, *map(scope.expand, scope.relations)) == written:
                return False
            stated = self._written_out_background(symbols.keys())
            exact = self.spec.exact
            return formula_key(key, tuple(symbols.items()), exact, "point", stated).accepts(typed)
        except (ExpressionError, InputError):
            return False

    def _written_out_background(self, names: Set[str]) -> Background:
        stated = background(self.part, self.scope, names, ())
        relations = tuple(map(self.scope.expand, stated.relations))
        needed = {name for relation in relations for name in relation.names} - set(names)
        unlisted = dict(stated.unlisted) | {n: self.scope.symbol(n) for n in sorted(needed)}
        return Background(relations, unlisted=tuple(unlisted.items()))

    def _near(self, name: str, symbol: Symbol) -> Symbol:
        declared = self.problem.spec.symbols.get(name)
        signed = symbol.domain in ("positive", "negative")
        if (declared and declared.domain) or not signed or not self.scope.has_value(name):
            return symbol
        value = self.scope.value(name).value
        if not isinstance(value, Fraction) or not value:
            return symbol
        margin = abs(value) * _NEARBY
        return Symbol(symbol.dimension, (value - margin, value + margin))

    @cached_property
    def _terms(self) -> frozenset[str]:
        names = self.spec.in_terms_of or ()
        return frozenset(filter(None, map(self.problem.declared, names)))

    def _in_terms(self, expression: Expression, text: str) -> Expression:
        """`expression` is `text` with every formula written out."""
        if self.spec.in_terms_of is None:
            return expression
        expression = self.scope.expand(expression, self._terms)
        terms = self._terms.union(self.spec.own_symbols)
        # A reworked key is never printed, so it may keep other symbols, even those that cancel.
        if self.scope.is_reworked:
            return expression
        if not expression.names <= terms:
            kept = self._keeping_terms(self.problem.read(text))
            if kept.names <= terms and not has_calculus(kept.tree):
                return kept
            expression = self._simplified(expression)  # The other symbols may cancel.
        for name in sorted(expression.names - terms):
            raise ExpressionError(f"This needs {name}, which `in_terms_of` leaves out.")
        return expression

    def _keeping_terms(self, expression: Expression) -> Expression:
        """Written out only as far as `in_terms_of`, which may list formulas by their names."""
        definitions = self.problem.definitions
        return expression.substitute(
            {
                name: self._keeping_terms(self.problem.read(definitions[name].text))
                for name in (expression.names - self._terms) & definitions.keys()
                if self.scope.formula(name) is not None
            }
        )

    def _is_symbol(self, name: str) -> bool:
        """Whether an answer may use this printed name as a symbol."""
        return (
            is_scalar_symbol(self.part, self.scope, name)
            # A name that equals the key is withheld: typing it would be a right answer.
            and not (
                name in self.problem.definitions
                and self._equals_written_out(self.problem.read(name))
            )
        )

    def carried(self, answer: Expression, right: bool) -> Expression | None:
        """A right answer is carried too, since an earlier error may enter it but not the key."""
        key = self.expected
        if len(answer.text) > MAX_FORMULA_LENGTH or (key.names and not answer.names):
            return None
        if right:
            return answer
        symbols = {name: self.scope.symbol(name) for name in answer.names | key.names}
        try:
            dimensions = {answer.dimension(symbols), key.dimension(symbols)} - {None}
        except ExpressionError:
            return None
        if not key.is_equation and (len(dimensions) > 1 or self._vanishes(answer)):
            return None
        return answer

    def is_trivial(self, true: Question, typed: Value, answers: Carried) -> bool:
        """The key has lost all its symbols, or become 0 or something that could be copied."""
        key = self.expected
        if true.expected.names and not key.names:
            return True
        return not key.is_equation and (self._vanishes(key) or self._is_copy(true))

    def _vanishes(self, formula: Expression) -> bool:
        try:
            return self.key_for(formula).judge("0", hints=False).status is Status.CORRECT
        except InputError:  # a formula that has no value anywhere is as useless as 0
            return True

    def _is_copy(self, true: Question) -> bool:
        """Whether the key has shrunk to a lone symbol, or to the answer to an earlier part."""
        key, original = self.expected, true.expected
        if key.text in key.names and original.text not in original.names:
            return True
        needed = self.problem.depends_on(self.part.name)
        return any(
            _accepts_part(self, name) and not _accepts_part(true, name)
            for name, spec in self.problem.spec.parts.items()
            if name in needed and isinstance(spec, FormulaSpec)
        )

    @property
    def lint_identity(self) -> Hashable:
        return self.key(), *self.mistakes.items()

    def faults(self) -> Iterator[Fault]:
        key = self.expected
        # In k ln(r) + C, the constant makes up for the dimension under the logarithm.
        if not (self.spec.own_symbols and "ln" in map(function_name, walk(key.tree))):
            with self.scope.at(self.path):
                key.dimension({name: self.scope.symbol(name) for name in key.names})
        yield from super().faults()
        for index, mistake in self.mistakes.items():
            verdict = self.key().judge(mistake.text, hints=False)
            read = verdict.value
            if verdict.status is Status.CORRECT or (read is not None and self.also_accepts(read)):
                yield Fault(
                    "mistake",
                    self.mistake_path(index),
                    f"The mistake {self.spec.mistakes[index].text} is marked as equal to the key "
                    f"{self.answer.text}.",
                    "Correct it, or rule these givens out with `require`.",
                )

    def slip(self, dice: int) -> tuple[str, Value | None]:
        dice, sort = divmod(dice, 10)
        if not (sort and self.spec.mistakes):
            return "", None
        mistake = self.mistake(dice % len(self.spec.mistakes))
        return mistake.text, mistake

    def quiz_form(self, seed: str, decimal: DecimalMark) -> QuizForm:
        """Its value at stated trial values, or failing that a choice among its mistakes."""
        # With `in_terms_of`, giving values to the key's symbols alone would tell which it has.
        offered = self.symbols if self.spec.in_terms_of is not None else ()
        trial = find_trial(self, offered, seed)
        what = "equation" if self.expected.is_equation else "formula"
        if trial and not trial.undetected:
            how = "solved for one symbol" if trial.unknown else "evaluated"
            listed = [(self.spec.mistakes[index], wrong) for index, wrong in trial.mistakes.items()]
            fields, notes = number_fields(trial.key, listed, RTOL, Fraction(0))
            return QuizForm(
                trial_task(trial, decimal),
                [f"the {what} is {how} at stated trial values, and marked as a number", *notes],
                numbers=[replace(field, is_trial=True) for field in fields],
            )
        wrong = {at: each for at, each in self.mistakes.items() if not self.key().accepts(each)}
        return choice_among_mistakes(self, wrong, what, seed) or QuizForm.unmarked(
            f"the {what} comes to no single number. List `mistakes` for it, and it becomes a choice"
        )


def check_terms(part: Part, terms: Sequence[str] | None) -> None:
    for name in terms or ():
        if part.problem.declared(name) is None:
            path, fix = (*part.path, "in_terms_of"), suggest(name, part.problem.names)
            raise part.problem.error(path, f"'{name}' names nothing.", fix)


def _check_constants(part: Part) -> None:
    problem, path, names = part.problem, (*part.path, "arbitrary"), part.spec.own_symbols
    if len(names) > MAX_CONSTANTS:
        raise problem.error(path, f"It has more than {MAX_CONSTANTS} constants.", "Use fewer.")
    for name in names:
        if name not in problem.free_symbols:
            fault = f"{name} has a value or a formula, so it is not arbitrary."
            raise problem.error(path, fault, "Give the constant another name.")
        if name not in problem.depends_on(part.name):
            raise problem.error(path, f"The key does not hold {name}.", "Remove it.")


def _accepts_part(question: Question, name: str) -> bool:
    formula = question.scope.formula(name)
    return formula is not None and question.key().accepts(formula)
