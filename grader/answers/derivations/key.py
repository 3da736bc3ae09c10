"""The key of a derivation: the author's lines, against which any route can be marked."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from grader.answers.derivations.claims import Claim, Standing
from grader.answers.derivations.coordinates import Coordinates, residual
from grader.answers.derivations.definitions import Definitions
from grader.answers.derivations.lines.printing import line_latex, line_text
from grader.answers.derivations.lines.reading import Line, Reader
from grader.answers.derivations.lines.statements import Piece, numbered_lines, statement
from grader.answers.derivations.model import Model, Tangent
from grader.answers.derivations.numerics.gradients import BITS
from grader.answers.derivations.slips import diagnose
from grader.answers.derivations.steps import Proof
from grader.answers.derivations.truth import Examiner
from grader.answers.expressions.evaluation.balls import Precision
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import as_equation, free_names
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.notation.numerals import DecimalMark
from grader.answers.verdict import (
    MAX_LONG_LENGTH,
    ExpressionError,
    Reading,
    Status,
    Verdict,
    check_length,
)

_UNITS = 400_000
_MOST_FOR_LAWS = Fraction(2, 3)
_MAX_WORKING = 2
_BACKWARDS = re.compile(
    r"[⇐⟸⇔⟺]|<=+>|<==|<->|\\(?:iff|impliedby|(?:Longl|L)eft(?:right)?arrow)\b"
    r"|(?i:\b(?:iff|suffic\w+|enough to|equivalent\w*|reversible|if and only if)\b)"
)


class Step(NamedTuple):
    """One of the author's lines. The last is the goal."""

    text: str
    is_law: bool = False


class LineError(ExpressionError):
    """A fault in the author's line at `index`."""

    def __init__(self, message: str, index: int) -> None:
        super().__init__(message)
        self.index = index


@dataclass(frozen=True)
class Derivation:
    """All that a key is made from. `symbols` hold the derivatives of those that are functions."""

    steps: tuple[Step, ...]
    symbols: tuple[tuple[str, Symbol], ...]
    relations: tuple[tuple[Node, Node], ...] = ()
    small: tuple[str, ...] = ()
    formulas: tuple[tuple[str, Node], ...] = ()
    """Names that stand for formulas in the symbols."""
    results: tuple[str, ...] = ()
    """What earlier parts have shown. A student may quote these as if they were laws."""

    def reader(self, decimal: DecimalMark = "point") -> Reader:
        return Reader(dict(self.symbols), dict(self.formulas), decimal)

    def read_steps(self) -> tuple[list[Line], Reader]:
        """Raises LineError."""
        reader, lines = self.reader(), []
        for index, step in enumerate(self.steps):
            chain = reader.equations(index + 1, step.text)
            if chain.error or len(chain.statement.sides) + chain.statement.continues < 2:
                raise LineError(chain.error or f"'{step.text}' has no = sign.", index)
            lines.append(Line(index + 1, [chain], step.text))
        return lines, reader


def read_derivation(
    text: str,
    symbols: Mapping[str, Symbol],
    relations: Sequence[Node] = (),
    small: Sequence[str] = (),
) -> Derivation:
    """From lines of text, in which a law starts with "law:". Other names are positive symbols."""
    lines = [re.subn(r"^law\s*:", "", line) for line in numbered_lines(text)]
    steps = tuple(Step(line, bool(count)) for line, count in lines)
    _, reader = Derivation(steps, tuple(symbols.items())).read_steps()
    symbols = {**symbols, **dict.fromkeys(reader.own, Symbol())}
    if unknown := set(small) - symbols.keys():
        raise ExpressionError(f"'{min(unknown)}' is small, but is not a symbol.")
    equations = [as_equation(tree) for tree in relations]
    if not all(equations):
        raise ExpressionError("A relation needs an '=' between two sides.")
    sides = tuple((each.left, each.right) for each in equations if each)
    return Derivation(steps, tuple(symbols.items()), sides, tuple(small))


class Outcome(NamedTuple):
    """What was found. `claim` is the line that the hint is about, if any."""

    hint: Hint | None
    laws: int = 0
    claim: Claim | None = None
    review: bool = False
    working: int = 0


class DerivationKey:
    """Raises ExpressionError if the author's lines cannot be read, or cannot all be true."""

    def __init__(self, derivation: Derivation, decimal: DecimalMark = "point") -> None:
        if len(derivation.steps) < 2 or derivation.steps[-1].is_law:
            raise ExpressionError("A derivation has two or more lines, and the last is no law.")
        self.derivation, self.decimal = derivation, decimal
        self.lines, self._reader = derivation.read_steps()
        self._laws = sum(step.is_law for step in derivation.steps)
        with Precision(BITS):
            self.model = self._prepare()
            # A student must show some working if the author does, and two lines for four or more.
            tangent, working = self.model.tangents[0], self._own_outcome.working
            is_given = tangent.with_rates.holds(tangent.goal)
            self._working = min(_MAX_WORKING, max(working // 2, int(working > 0 or is_given)))

    def _prepare(self) -> Model:
        derivation = self.derivation
        coordinates = Coordinates(dict(derivation.symbols))
        names = Definitions(coordinates, self._reader.own, dict(derivation.formulas))
        for left, right in derivation.relations:
            coordinates.state(left, right)
        stated = []
        for index, (step, line) in enumerate(zip(derivation.steps, self.lines, strict=True)):
            if step.is_law or index == len(self.lines) - 1:
                try:
                    sides = _outer_sides(line, names)
                    coordinates.scalars(tree := residual(*sides))
                except ExpressionError as error:
                    raise LineError(str(error), index) from None
                except Exhausted:
                    raise LineError("This is too large once it is written out.", index) from None
                if step.is_law:
                    coordinates.state(*sides)
                stated.append(tree)
        relations = [residual(*sides) for sides in derivation.relations]
        results = []
        for text in derivation.results:
            chain = derivation.reader().equations(1, text)
            with suppress(ExpressionError, Exhausted):  # Its own part reports any fault in it.
                if not chain.error:
                    results.append(residual(*_outer_sides(Line(1, [chain], text), names)))
        return Model(coordinates, relations, stated[:-1], stated[-1], derivation.small, results)

    @cached_property
    def _own_outcome(self) -> Outcome:
        try:
            return self._outcome(self.lines, self._reader, 0, strict=True)
        except Exhausted:
            return Outcome(diagnoses.TOO_INVOLVED)

    def faults(self) -> Iterator[tuple[int, str]]:
        """What is wrong with the author's own lines, each with the index of its line."""
        last, outcome, tangent = len(self.lines) - 1, self._own_outcome, self.model.tangents[0]
        laws = [index for index, step in enumerate(self.derivation.steps) if step.is_law]
        if not tangent.goal:
            yield last, "The last line is an identity, so no derivation of it can be checked."
        elif outcome.hint and self._repeats_law(tangent):
            yield last, "The last line repeats a law, so it alone would earn marks."
        elif outcome.hint is diagnoses.ONLY_THE_GOAL or (
            outcome.hint is diagnoses.LEAP and not self._is_implied(outcome.claim, tangent)
        ):
            index = outcome.claim.line - 1 if outcome.claim else last
            yield index, f"Line {index + 1} does not follow from the laws and the relations."
        elif outcome.hint:
            yield (
                outcome.claim.line - 1 if outcome.claim else last,
                self._message(outcome._replace(laws=0), True),
            )
        elif self.judge(line_text(self.lines[-1])).credit:
            yield last, "The last line alone would earn marks."
        elif self._outcome_of(self.text).hint:
            yield last, "The lines show too little working between the laws and the last line."
        for index, rows in zip(laws, tangent.laws, strict=True):
            if tangent.with_rates.holds(rows):
                yield index, f"Line {index + 1} follows from the relations, so it is no law."

    def _repeats_law(self, tangent: Tangent) -> bool:
        equations = self.model.equations
        with Precision(BITS):
            return tangent.is_as_written(equations.goal, equations.laws, Budget(_UNITS))

    def _is_implied(self, claim: Claim | None, tangent: Tangent) -> bool:
        return bool(claim and claim.fact and tangent.assumed.holds(claim.fact.rows))

    @property
    def text(self) -> str:
        """The author's lines as a student would type them."""
        return "\n".join(map(line_text, self.lines))

    def _read(self, response: str) -> tuple[list[Line], Reader]:
        check_length(response, "A derivation", MAX_LONG_LENGTH)
        reader = self.derivation.reader(self.decimal)
        lines = reader.read(response)
        chains = [chain for line in lines for chain in line.chains]
        if not any(len(sides) + c.statement.continues > 1 for c in chains for sides in c.readings):
            fault = next((f"Line {c.line}: {c.error} " for c in chains if c.error), "")
            raise ExpressionError(f"{fault}Write your steps as equations, one on each line.")
        return lines, reader

    def read(self, response: str) -> Reading:
        """One entry for each numbered line. This reveals nothing of whether they are true."""
        try:
            lines, _ = self._read(response)
        except ExpressionError as error:
            return Reading(error=str(error))
        return Reading(lambda: _joined(lines, line_text), lambda: _joined(lines, line_latex))

    def accepts(self, value: object) -> bool:
        return isinstance(value, str) and self.judge(value, hints=False).status is Status.CORRECT

    def _outcome_of(self, response: str) -> Outcome:
        with Precision(BITS):
            return self._outcome(*self._read(response), self._working)

    def judge(self, response: str, *, hints: bool = True) -> Verdict:
        try:
            lines, reader = self._read(response)
        except ExpressionError as error:
            return Verdict(Status.INVALID, str(error))
        with Precision(BITS):
            try:
                outcome = self._outcome(lines, reader, self._working)
            except (Exhausted, RecursionError):
                outcome = Outcome(diagnoses.TOO_INVOLVED, review=True)
        credit = Fraction(1)
        if outcome.hint:
            credit = min(Fraction(1, self._laws + 1), _MOST_FOR_LAWS / (self._laws or 1))
            credit *= outcome.laws
        text = _joined(lines, line_text)
        return Verdict(
            Status.CORRECT if credit == 1 else Status.PARTIAL if credit else Status.INCORRECT,
            self._message(outcome, hints),
            text,
            lambda: _joined(lines, line_latex),
            credit=credit,
            diagnosis=outcome.hint.diagnosis if outcome.hint and hints else None,
            value=text,
            review=outcome.review,
        )

    def _message(self, outcome: Outcome, hints: bool) -> str:
        hint, claim = outcome.hint, outcome.claim
        if hint is None:
            unchecked = (
                f" It does not need line {claim.line}, which was not checked." if claim else ""
            )
            return f"Correct.{unchecked}"
        message = hint.message
        if claim and claim.standing is Standing.FALSE:
            message = f"The first slip is in line {claim.line}. {message if hints else ''}".strip()
        elif claim:
            message = message.format(claim.line, claim.note).strip()
        return message + (" The laws that you state earn credit." if outcome.laws else "")

    def _examined(
        self, lines: Sequence[Line], reader: Reader, budget: Budget
    ) -> tuple[Tangent, list[Claim]]:
        """The claims at the point where they fare best: a root may have either sign there."""
        best: tuple[tuple[int, int], Tangent, list[Claim]] | None = None
        for tangent in self.model.tangents:
            names = Definitions(self.model.coordinates, reader.own, dict(self.derivation.formulas))
            names.assume_customs(lines)
            claims = Examiner(tangent, names, budget).examine(lines)
            false = [claim.line for claim in claims if claim.standing is Standing.FALSE]
            failed = sum(c.standing in (Standing.DOUBTFUL, Standing.UNCHECKED) for c in claims)
            rank = min(false, default=len(lines) + 1), -failed
            if best is None or rank > best[0]:
                best = rank, tangent, claims
            if not false and not failed:
                break
        assert best
        return best[1:]

    def _outcome(
        self, lines: Sequence[Line], reader: Reader, working: int, *, strict: bool = False
    ) -> Outcome:
        """With `strict`, as for the author, every line must be checked and must follow."""
        budget = Budget(_UNITS)
        tangent, claims = self._examined(lines, reader, budget)
        proof = Proof(tangent, claims, budget)
        if strict:
            tangent.authors_working = proof.working
        elif proof.starts_from_goal and not proof.conclusion:
            proof = _backwards(lines, claims, tangent, budget) or proof
        if false := _first(claims, Standing.FALSE):
            return Outcome(diagnose(false, tangent), proof.laws, false)
        doubtful, unchecked = _first(claims, Standing.DOUBTFUL), _first(claims, Standing.UNCHECKED)
        is_clean = not doubtful and not (strict and (unchecked or proof.leaps))
        if proof.conclusion and is_clean and len(proof.working) >= working:
            return Outcome(None, proof.laws, unchecked, working=len(proof.working))
        if not proof.leaps and not proof.conclusion:
            # The result may have been reached in letters of the student's own.
            guessed = (c for c in claims if c.standing is Standing.DEFINITION and c.note)
            unchecked = unchecked or next(guessed, None)
        return _shortfall(proof, doubtful or unchecked, bool(doubtful), _has_names(lines, claims))


def _has_names(lines: Sequence[Line], claims: Sequence[Claim]) -> bool:
    """Whether the student names anything, with a letter or as in "Gravity = GMm/r^2".

    An equation of operators, such as d/dt = ω d/dθ, is not checked, and may hide a law likewise.
    """
    if any(type(part) is Piece and _is_operator(part) for line in lines for part in line.parts):
        return True
    statements = (chain.statement for line in lines for chain in line.chains)
    is_labelled = any(len(each.sides) == 1 and each.words for each in statements)
    return is_labelled or _first(claims, Standing.DEFINITION) is not None


def _is_operator(piece: Piece) -> bool:
    said = statement(piece, [])
    return piece.is_math and said.is_remark and len(said.sides) > 1


def _backwards(
    lines: Sequence[Line], claims: Sequence[Claim], tangent: Tangent, budget: Budget
) -> Proof | None:
    """The lines read from the bottom up, if the student says that they may be read so."""
    if not any(_BACKWARDS.search(line.text) for line in lines):
        return None
    proof = Proof(tangent, sorted(claims, key=lambda claim: -claim.line), budget)
    return proof if proof.conclusion else None


def _shortfall(proof: Proof, unsure: Claim | None, is_doubtful: bool, has_names: bool) -> Outcome:
    """Why a derivation with no false line is not complete.

    Names of the student's own are written out, so the physics may lie unseen in their definitions.
    """
    laws, leap = proof.laws, proof.leaps[0] if proof.leaps else proof.conclusion
    is_first = unsure and leap and unsure.line <= leap.line and not unsure.is_general
    if unsure and (is_doubtful or is_first or leap is None):
        return Outcome(diagnoses.NOT_CHECKED, laws, unsure, review=True)
    if leap is None:
        hint = diagnoses.NEARLY_THERE if proof.is_nearly_there else diagnoses.UNFINISHED
        return Outcome(hint, laws)
    if proof.is_only_goal and not unsure and not has_names:
        return Outcome(diagnoses.ONLY_THE_GOAL)
    hint = diagnoses.FROM_THE_GOAL if proof.starts_from_goal else diagnoses.LEAP
    return Outcome(hint, laws, leap, review=True)


def _first(claims: Sequence[Claim], standing: Standing) -> Claim | None:
    found = (claim for claim in claims if claim.standing is standing)
    return min(found, key=lambda claim: claim.line, default=None)


def _joined(lines: Sequence[Line], show: Callable[[Line], str]) -> str:
    return "\n".join(map(show, lines))


def _outer_sides(line: Line, names: Definitions) -> tuple[Node, Node]:
    [chain] = line.chains
    sides = chain.readings[0]
    if chain.statement.continues:
        raise ExpressionError("A law, and the last line, must have both sides.")
    if unknown := names.undefined(free_names(sides[0]) | free_names(sides[-1])):
        raise ExpressionError(f"'{min(unknown)}' is not a known name. Declare it under `symbols`.")
    work = names.coordinates.worked_out
    return work(sides[0], names.names, chain.is_partial), work(
        sides[-1], names.names, chain.is_partial
    )
