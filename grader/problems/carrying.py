"""Error carried forward: the keys that follow from a student's own earlier answers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, islice
from typing import NamedTuple

from grader.errors import InputError
from grader.problems.kinds.question import Question, Value
from grader.problems.scope import Scope

MAX_COMBINATIONS = 16


class Answered(NamedTuple):
    """An earlier answer that could be read. It is `right` if it was so without carrying."""

    question: Question
    value: Value
    right: bool


def carried_questions(
    question: Question, typed: Value, earlier: Sequence[Answered]
) -> Iterator[tuple[tuple[str, ...], Question]]:
    """The question as it stands after each set of earlier answers, with those parts' letters."""
    needed = question.problem.depends_on(question.part.name)
    usable = {
        source: carried
        for source, value, right in earlier
        if source.part.name in needed
        and value != source.expected
        and (carried := source.carried(value, right))
    }
    wrong = [source for source, _, right in earlier if source in usable and not right]
    # Try all that the student wrote first, rounding included. Then try subsets of the wrong
    # answers: the student may have kept more figures, or started again from the givens.
    subsets = (c for size in range(len(wrong), 0, -1) for c in combinations(wrong, size))
    seen = {question.expected}
    for sources in dict.fromkeys([tuple(usable), *islice(subsets, MAX_COMBINATIONS)]):
        answers = {source: usable[source] for source in sources}
        named = {source.part.name: value for source, value in answers.items()}
        scope = Scope(question.problem, question.scope.givens, named)
        own = type(question)(question.part, scope, question.order)
        try:
            if own.expected in seen or own.is_trivial(question, typed, answers):
                continue
            own.key()
        except (InputError, RecursionError):  # nothing can be worked out from those answers
            continue
        seen.add(own.expected)
        blamed = [source for source in sources if source in wrong] or sources
        yield tuple(source.part.letter for source in blamed), own
