"""Faults of a key itself: one that has no value, and whatever the rules of its kind find."""

from __future__ import annotations

from collections.abc import Hashable

from grader.jobs.lint.findings import Tally
from grader.problems import Variant


def check_keys(tally: Tally) -> list[int]:
    """Check every variant, and return the indices of those whose keys can all be worked out."""
    checked: set[Hashable] = set()
    for index, variant in enumerate(tally.variants):
        with tally.catching("key", index):
            _work_out(variant)
        for question in variant.questions:
            with tally.catching("key", index):
                question.key()
                identity = (question.part.name, question.lint_identity)
                if identity not in checked:
                    for fault in question.faults():
                        tally.add(*fault, index)
                    checked.add(identity)
    broken = tally.showing("key")
    return [index for index in range(len(tally.variants)) if index not in broken]


def check_mistakes_defined(tally: Tally, sound: list[int]) -> None:
    """Find mistakes that have no value in any variant, and whose hints would never be shown."""
    for part in tally.variants[0].problem.parts if sound else ():
        for number in range(len(part.spec.mistakes)):
            questions = (tally.variants[index].question(part.name) for index in sound)
            if all(number not in question.mistakes for question in questions):
                with tally.catching("mistake", sound[0]):
                    tally.variants[sound[0]].question(part.name).mistake(number)


def _work_out(variant: Variant) -> None:
    for name in variant.values:
        if name in variant.problem.spec.let and name in variant.problem.printed:
            variant.shown(name)
