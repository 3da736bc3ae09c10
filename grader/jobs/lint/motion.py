"""Keys that disagree with the simulated motion."""

from __future__ import annotations

from grader.jobs.lint.findings import Tally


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
