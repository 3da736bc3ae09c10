"""Turn a formula or an equation into a number, by stating trial values for its symbols.

The values are of order one. With the problem's own, a term that is a millionth of another could
be left out unnoticed, and printing them would give away the keys of earlier parts.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from grader.answers import DIMENSIONLESS, Expression, ExpressionError, Quantity, Symbol, name_latex
from grader.answers.expressions.nodes import Variable
from grader.answers.keys.symbolic import SymbolicKey
from grader.answers.notation.numerals import DecimalMark, rounded, shortest
from grader.errors import InputError
from grader.problems.drawing import lot, shuffled
from grader.problems.kinds.question import Question
from grader.problems.kinds.quiz import LOST_CREDIT, Latex, Numbers, QuizForm, QuizOption

RTOL = Fraction(1, 100)
_DRAWS = 40
_FIGURES = 5  # of a value that follows from the others
_NUDGE = Fraction(5, 4)

Values = Mapping[str, Fraction]


@dataclass(frozen=True)
class Trial:
    """Trial `values`, and the `key` that they give: a formula's value, or an equation's `unknown`.

    `mistakes` holds the same for each listed mistake that has a value, by its index.
    """

    values: Values
    unknown: str | None
    key: Numbers
    mistakes: Mapping[int, Numbers]

    @property
    def undetected(self) -> list[int]:
        """The listed mistakes that would pass."""
        return [index for index, wrong in self.mistakes.items() if _near(wrong, self.key, RTOL)]


def find_trial(question: Question, offered: Sequence[str], seed: str) -> Trial | None:
    """The draw that best tells the key from wrong answers, or None if the key never has a value.

    The symbols of the key and of its mistakes get values, and so do those `offered`.
    """
    if any(symbol.vector for symbol in question.problem.spec.symbols.values()):
        return None
    search = _Search(question, offered, seed)
    best: tuple[int, Trial] | None = None
    for draw in range(_DRAWS):
        with suppress(ExpressionError, InputError):
            scored = search.attempt(draw)
            if best is None or scored[0] < best[0]:
                best = scored
        if best and (not best[0] or draw == _DRAWS // 2 - 1):
            break
    return best[1] if best else None


def _near(these: Numbers, those: Numbers, share: Fraction) -> bool:
    return len(these) == len(those) and all(
        abs(this - that) <= abs(that) * share for this, that in zip(these, those, strict=True)
    )


class _Search:
    def __init__(self, question: Question, offered: Sequence[str], seed: str) -> None:
        self.scope, self.problem = question.scope, question.problem
        self.key: Expression = question.expected
        self.labels = (seed, self.problem.id, question.part.name)
        self.mistakes: Mapping[int, Expression] = question.mistakes
        wanted = self.key.names.union(offered, *(wrong.names for wrong in self.mistakes.values()))
        self.names = [name for name in self.problem.names if name in wanted]
        roots = {name: self.problem.depends_on(name) | {name} for name in self.names}
        self.related = {a for a in roots for b in roots if a != b and roots[a] & roots[b]}
        key = question.key()
        self.reduction = key.reduction if isinstance(key, SymbolicKey) else None

    def attempt(self, draw: int) -> tuple[int, Trial]:
        """A count of the flaws of one draw, weighted by how much they matter, and its trial."""
        exact = self._values(draw)
        values = {name: rounded(exact[name], _FIGURES).value for name in self.names}
        unknown = self._unknown(values) if self.key.is_equation else None
        key = self._result(self.key, values, unknown)
        mistakes = {}
        for index, mistake in self.mistakes.items():
            with suppress(ExpressionError):
                mistakes[index] = self._result(mistake, values, unknown)
        stated = {name: value for name, value in values.items() if name != unknown}
        shown = {**stated, unknown: key[0]} if unknown else stated
        flaws = 100 * (not _near(self._result(self.key, exact, unknown), key, RTOL / 10))
        flaws += 10 * sum(_near(wrong, key, 4 * RTOL) for wrong in mistakes.values())
        flaws += 3 * sum(not self._has_its_sign(name, value) for name, value in shown.items())
        flaws += sum(not 0.2 <= abs(value) < 20 for value in stated.values())
        flaws += sum(not 0.1 <= abs(number) < 10_000 for number in key if number)
        for name in self.key.names & stated.keys():
            with suppress(ExpressionError):
                nudged = self._result(self.key, {**values, name: values[name] * _NUDGE}, unknown)
                flaws += _near(nudged, key, 2 * RTOL)
        return flaws, Trial(stated, unknown, key, mistakes)

    def _values(self, draw: int) -> dict[str, Fraction]:
        """Symbols that the problem ties together stay tied, so that any form of the key agrees.

        Where that gives no value, the later draws set each symbol by itself.
        """
        tied = self.related if draw < _DRAWS // 2 else set()
        forms = {name: self.scope.expand(self.problem.read(name)) for name in tied}
        for name in self.names if self.reduction else ():
            form = forms.get(name, Expression(Variable(name)))
            if self.reduction and (reduced := self.reduction(form.tree)) != form.tree:
                forms[name] = Expression(reduced)
        free = (set(self.names) - forms.keys()).union(*(form.names for form in forms.values()))
        drawn = self._in_order({name: self._draw(name, draw) for name in sorted(free)})
        return drawn | {name: self._evaluate(form, drawn)[0] for name, form in forms.items()}

    def _draw(self, name: str, draw: int) -> Fraction:
        symbol = self._symbol(name)
        domain, pure = symbol.domain, symbol.dimension == DIMENSIONLESS
        if draw >= _DRAWS * 3 // 4 and pure and self.scope.has_value(name):
            return self.scope.value(name).components[0]  # it may have to be a whole number
        if isinstance(domain, tuple):
            low, high = domain
            # An eccentricity of 0.01 would not tell 1 + e from 1.
            if draw % 2 and 0 <= low < high <= 1 and name not in self.problem.spec.symbols:
                low, high = Fraction(0), Fraction(1)
        elif domain == "real" or (pure and name in self.problem.free_symbols):
            low, high = Fraction(1, 5), Fraction(3, 2)  # in case it is an angle, keep it acute
        else:
            low, high = Fraction(1), Fraction(5)
        share = Fraction(100 + lot(*self.labels, name, draw) % 800, 1000)
        value = rounded(low + (high - low) * share, 3).value
        return -value if domain == "negative" else value

    def _in_order(self, drawn: dict[str, Fraction]) -> dict[str, Fraction]:
        """Like quantities keep their order of size: r_a stays greater than r_p."""
        alike = defaultdict(list)
        sizes = {name: size for name in drawn if (size := self._size(name)) is not None}
        for name in sizes:
            if (symbol := self._symbol(name)).domain in ("positive", "negative"):
                alike[symbol].append(name)
        for names in alike.values():
            names.sort(key=sizes.__getitem__)
            drawn |= dict(zip(names, sorted(drawn[name] for name in names), strict=True))
        return drawn

    def _symbol(self, name: str) -> Symbol:
        """A range in metres means nothing among trial values, so only its sign is kept."""
        symbol = self.scope.symbol(name)
        if not isinstance(symbol.domain, tuple) or symbol.dimension in (None, DIMENSIONLESS):
            return symbol
        low, high = symbol.domain
        return Symbol(
            symbol.dimension, "positive" if low >= 0 else "real" if high > 0 else "negative"
        )

    def _size(self, name: str) -> Fraction | None:
        if self.scope.has_value(name):
            return self.scope.value(name).components[0]
        domain = self.scope.symbol(name).domain
        return (domain[0] + domain[1]) / 2 if isinstance(domain, tuple) else None

    def _has_its_sign(self, name: str, value: Fraction) -> bool:
        domain = self.scope.symbol(name).domain
        if isinstance(domain, tuple):
            return (value > 0 and domain[1] > 0) or (value < 0 and domain[0] < 0)
        return {"positive": value > 0, "negative": value < 0}.get(domain, value != 0)

    def _evaluate(self, expression: Expression, values: Values) -> Numbers:
        try:
            plain = {name: Quantity(values[name], DIMENSIONLESS) for name in expression.names}
            return expression.evaluate(plain).components
        except ExpressionError:  # it may hold a quantity, such as 200 km
            sized = {
                name: Quantity(values[name], self.scope.symbol(name).dimension or DIMENSIONLESS)
                for name in expression.names
            }
            return expression.evaluate(sized).components

    def _result(self, expression: Expression, values: Values, unknown: str | None) -> Numbers:
        if unknown is None:
            return self._evaluate(expression, values)
        points = [values[unknown] * step for step in (1, Fraction(11, 10), Fraction(3, 4))]
        gaps = [self._gap(expression, {**values, unknown: point}) for point in points]
        return (_linear_root(points, gaps),)

    def _gap(self, equation: Expression, values: Values) -> Fraction:
        if not equation.is_equation:
            raise ExpressionError("This is no equation.")
        left, right = (self._evaluate(Expression(side), values) for side in equation.tree.operands)
        if len(left) != 1 or len(right) != 1:
            raise ExpressionError("The sides are vectors.")
        return left[0] - right[0]

    def _unknown(self, values: Values) -> str:
        """A symbol in which the equation is linear, so that there is one solution."""
        written = dict.fromkeys([*re.findall(r"\w+", self.key.text), *self.names])
        candidates = [name for name in written if name in self.key.names]
        # Prefer a symbol that depends on no other, may have either sign, and is not a constant.
        candidates.sort(
            key=lambda name: (
                name in self.related,
                self._symbol(name).domain != "real",
                name in self.problem.spec.constants,
            )
        )
        for name in candidates:
            with suppress(ExpressionError):
                if any(self._result(self.key, values, name)):
                    return name
        raise ExpressionError("The equation is linear in none of its symbols.")


def _linear_root(points: Sequence[Fraction], gaps: Sequence[Fraction]) -> Fraction:
    if gaps[0] == gaps[1]:
        raise ExpressionError("The symbol drops out.")
    slope = (gaps[1] - gaps[0]) / (points[1] - points[0])
    bend = gaps[2] - gaps[0] - slope * (points[2] - points[0])
    if abs(bend) > abs(gaps[1] - gaps[0]) / 10**15:
        raise ExpressionError("The equation is not linear in the symbol.")
    root = points[0] - gaps[0] / slope
    # Irrational values are good to 30 digits, so what is left of a true zero is tiny.
    return root if abs(root) > abs(points[0]) / 10**20 else Fraction(0)


def choice_among_mistakes(
    question: Question, wrong: Mapping[int, Expression], what: str, seed: str
) -> QuizForm | None:
    """The key and these listed mistakes as options, or None if there are no mistakes."""
    key = question.answer.latex or ""
    options, notes = {key: QuizOption(Latex(key), True)}, []
    for index, mistake in wrong.items():
        listed = question.spec.mistakes[index]
        options.setdefault(mistake.latex, QuizOption(Latex(mistake.latex), False, listed.hint))
        notes += [LOST_CREDIT] if listed.credit else []
    if len(options) == 1:
        return None
    written = list(options.values())
    order = shuffled(len(written), seed, question.problem.id, question.part.name)
    notes.append(f"the {what} is a choice among the key and its listed mistakes")
    return QuizForm(["Choose one."], notes, options=[written[index] for index in order])


def trial_task(trial: Trial, decimal: DecimalMark) -> list[str | Latex]:
    goal: list[str | Latex] = ["evaluate it"]
    if trial.unknown:
        goal = ["solve it for ", Latex(name_latex(trial.unknown))]
    if not trial.values:
        return ["Work out your answer, then ", *goal, " as a decimal number."]
    task: list[str | Latex] = ["Work out your answer in symbols, then ", *goal]
    separator = "; " if decimal == "comma" else ", "
    for place, (name, value) in enumerate(trial.values.items()):
        task.append(separator if place else " with ")
        task.append(Latex(f"{name_latex(name)} = {shortest(value).latex}"))
    return [
        *task,
        ". These trial values hold for this part only. Take them as plain numbers in SI units, "
        "with any angle in radians.",
    ]
