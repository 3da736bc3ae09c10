"""Keys that have no value, break a rule of their kind, or disagree with the simulated motion."""

from __future__ import annotations

from collections.abc import Hashable

from grader.jobs.lint.findings import Tally


def check_keys(tally: Tally) -> list[int]:
    """Check every variant, and return the indices of those whose keys can all be worked out."""
    checked: set[Hashable] = set()
    for index, variant in enumerate(tally.variants):
        with tally.catching("key", index):
            for name in variant.values:
                if name in variant.problem.spec.let and name in variant.problem.printed:
                    variant.shown(name)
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


def check_motion(tally: Tally, sound: list[int], *, confirm: bool) -> frozenset[str]:
    """With `confirm`, return the keys in which the simulation would catch an error of 2 %."""
    if not sound or not tally.variants[0].problem.simulations:
        return frozenset()
    from grader.problems.simulation.expectations import simulate

    result = simulate([tally.variants[index] for index in sound], confirm=confirm)
    for failure in sorted(result.failures, key=lambda failure: failure.column):
        tally.add("simulation", failure.path, failure.cause, failure.fix, sound[failure.column])
    for path in result.idle if confirm else ():
        message = "No variant meets `when`, so this simulation checks nothing."
        tally.add("simulation", (*path, "when"), message, "Correct or remove it.", sound[0])
    return result.confirmed
