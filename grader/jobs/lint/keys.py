"""Faults of a key itself: undefined, of mixed dimension, unmatched by its print, or by a slip."""

from __future__ import annotations

from collections.abc import Hashable

from grader.answers import Quantity, Status
from grader.errors import InputError
from grader.jobs.lint.findings import Tally
from grader.problems import Question, Variant
from grader.problems.question import accepts, write_value


def check_keys(tally: Tally) -> list[int]:
    """Check every variant, and return the indices of those whose keys can all be worked out."""
    formulas: set[Hashable] = set()
    for index, variant in enumerate(tally.variants):
        with tally.catching("key", index):
            _work_out(variant)
        for question in variant.questions:
            with tally.catching("key", index):
                question.key()
                if question.expression is not None:
                    # A class shares its formulas, and judging one costs far more than a number.
                    identity = (question.part.name, question.key(), *_slips(question))
                    if identity in formulas:
                        continue
                    _check_dimensions(question)
                    formulas.add(identity)
                _check_print(tally, index, question)
                _check_mistakes(tally, index, question)
                _check_options(tally, index, question)
    broken = tally.showing("key")
    return [index for index in range(len(tally.variants)) if index not in broken]


def check_mistakes_defined(tally: Tally, sound: list[int]) -> None:
    """Marking passes over a mistake that is undefined, so one that always is gives no hint."""
    for part in tally.variants[0].problem.parts if sound else ():
        for number in range(len(part.mistakes)):
            questions = (tally.variants[index].question(part.name) for index in sound)
            if all(_slips(question)[number] is None for question in questions):
                with tally.catching("mistake", sound[0]):
                    tally.variants[sound[0]].question(part.name).mistake(number)


def _work_out(variant: Variant) -> None:
    for name in variant.values:
        if name in variant.problem.spec.let and name in variant.problem.printed:
            variant.shown(name)


def _slips(question: Question) -> list[Hashable | None]:
    slips: list[Hashable | None] = []
    for number in range(len(question.part.mistakes)):
        try:
            slips.append(question.mistake(number))
        except InputError:
            slips.append(None)
    return slips


def _check_dimensions(question: Question) -> None:
    scope, part = question.scope, question.part
    with scope.at((*part.path, part.spec.key)):
        if key := question.expression:
            key.dimension({name: scope.symbol(name) for name in key.names})


def _check_print(tally: Tally, index: int, question: Question) -> None:
    text = question.answer.text
    verdict = question.key().judge(text, hints=False)
    if verdict.status is not Status.CORRECT:
        tally.add(
            "printed-key",
            (*question.part.path, question.part.spec.key),
            f"The key of part {question.part.name} prints as {text}, which is not marked "
            f"correct: {question.key().judge(text).message}",
            "Widen `tolerance`, ask for more `figures`, or write the key as a student could.",
            index,
        )


def _check_mistakes(tally: Tally, index: int, question: Question) -> None:
    part = question.part
    for number, listed in enumerate(part.mistakes):
        path = (*part.path, "mistakes", number, listed.key)
        try:
            mistake = question.mistake(number)
        except InputError:
            continue
        text = getattr(listed, listed.key)
        if isinstance(mistake, Quantity) and question.value and question.unit:
            if (misfit := _misfit(mistake, question.value)) is not None:
                fix = "Correct it: its hint is shown only for an answer in the key's unit."
                tally.add("mistake", path, f"The mistake {text} is {misfit}.", fix, index)
            elif accepts(question.key(), mistake):
                tally.add(
                    "mistake",
                    path,
                    f"The mistake {text} comes to {write_value(mistake, question.unit).text}, "
                    f"which passes for the key {question.answer.text}.",
                    "Keep the two apart with the ranges or `require`, or tighten `tolerance`.",
                    index,
                )
        elif not isinstance(mistake, Quantity) and _passes(question, mistake.text):
            tally.add(
                "mistake",
                path,
                f"The mistake {text} is marked as equal to the key {question.answer.text}.",
                "Correct it, or rule these givens out with `require`.",
                index,
            )


def _misfit(mistake: Quantity, key: Quantity) -> str | None:
    if mistake.dimension != key.dimension and any(mistake.components):
        return f"{mistake.dimension.describe()}, and the key is {key.dimension.describe()}"
    if mistake.is_vector != key.is_vector:
        return (
            "a vector, and the key is not" if mistake.is_vector else "not a vector, as the key is"
        )
    return None


def _passes(question: Question, response: str) -> bool:
    marks = question.variant.mark({question.part.name: response}, hints=False)
    return any(mark.status is Status.CORRECT for mark in marks)


def _check_options(tally: Tally, index: int, question: Question) -> None:
    texts = [question.variant.plain(option) for option in question.options]
    for text in {text for text in texts if texts.count(text) > 1}:
        tally.add(
            "options",
            (*question.part.path, "choice"),
            f"Two options of part {question.part.name} both read '{text}'.",
            "Reword one, or keep them apart with `require`.",
            index,
        )
