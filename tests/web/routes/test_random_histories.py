"""Random histories get the same marks on every route. ROUTE_SEEDS=50 tries fifty times as many."""

import os
import random
from datetime import timedelta
from itertools import product

import pytest

from grader.web.store.grades.grading import regrade
from tests.web.routes.histories import CLOSES, DUE, LABELS

STUDENTS = 8
UNREADABLE = ["((", "3 +* )"]
TIMES = [
    *[DUE - timedelta(days=1)] * 5,
    DUE + timedelta(seconds=30),
    *(DUE + timedelta(days=days) for days in (0.1, 1.5, 5.5)),
    CLOSES + timedelta(seconds=30),
    CLOSES + timedelta(hours=1),
]
RULES = list(product(["immediate", "after_due", "never"], [None, 1, 2, 3]))


def spellings(course, index):
    """For each part, some answers with the right one first, each in several spellings."""
    keys = course.keys(index)
    axis, period = (float(keys[label].split()[0]) for label in ("1a", "1c"))

    def length(km):
        return [f"{km:g} km", f"{km:g}km", f"{km / 1000:g}e6 m"]

    def time(minutes):
        return [f"{minutes:.4g} min", f"{minutes:.4g}min", f"{minutes / 60:.4g} h"]

    wrong_axes = [12000, 15000]
    carried = [course.period(km, index) for km in wrong_axes]
    return {
        "1a": [length(axis), *map(length, wrong_axes), ["12000 kg", "12000kg"], ["0 km"]],
        "1b": [
            ["2*pi*sqrt(a^3/mu)", "2 pi sqrt(a^3/mu)", "2π√(a³/μ)"],
            ["pi*sqrt(a^3/mu)", "pi sqrt(a^3 / mu)"],
        ],
        "1c": [
            *map(time, (period, *carried, period / 2, carried[0] / 2)),
            [f"{minutes:.{n}g} min" for minutes in (period, carried[0]) for n in (1, 2, 3)],
            [f"{period:.4g}", f"{carried[0]:.4g}", f"-{period:.4g} min"],
        ],
        "1d": [[c, c.lower()] for c in sorted("ABC", key=lambda c: c != keys["1d"])],
    }


def random_history(rng, answers):
    history, times = [], sorted(rng.choices(TIMES, k=rng.randint(1, 7)))
    for order, at in enumerate(times):
        # Like a Gradescope file, a submission may hold the earlier answers again.
        sent = dict(history[-1][1]) if history and rng.random() < 0.2 else {}
        for label in rng.choices(LABELS, weights=[4, 1, 4, 1], k=rng.choice([1, 1, 1, 2, 3])):
            values = answers[label]
            (value,) = rng.choices(values, weights=[3, 3, 2, 1, 1, 2, 1][: len(values)])
            sent[label] = rng.choice(UNREADABLE if rng.random() < 0.1 else value)
        history.append((at + timedelta(seconds=order), sent))
    return history


def expected_points(history, label, values, feedback, per_day):
    """The rules worked out afresh, for a one-point part that follows from no other."""
    shares, last = {}, None  # what each value keeps of its points, by when it was sent
    for at, answers in history:
        value = next((n for n, texts in enumerate(values) if answers.get(label) in texts), None)
        days = max(0, (at - DUE - timedelta(minutes=1)).days + 1)
        share = 1 - 0.25 * (days if per_day else min(days, 1))
        if value is not None and share > 0 and at < CLOSES + timedelta(minutes=1):
            if value not in shares or (feedback != "immediate" and value != last):
                shares[value] = share
            last = value
    return shares.get(0, 0) if feedback == "immediate" or last == 0 else 0


@pytest.mark.parametrize("seed", range(int(os.environ.get("ROUTE_SEEDS", "1"))))
@pytest.mark.parametrize(("feedback", "attempts"), RULES)
def test_the_routes_agree(routes, feedback, attempts, seed):
    rng = random.Random(f"{feedback} {attempts} {seed}")
    per_day = rng.random() < 0.5
    penalty = "25% per day" if per_day else "25%"
    course = routes(
        STUDENTS, feedback=feedback, attempts=attempts, late_penalty=penalty, seed=f"s{seed}"
    )
    answers = [spellings(course, index) for index in range(STUDENTS)]
    histories = [random_history(rng, own) for own in answers]

    site, gradescope = course.site(histories), course.gradescope(histories)
    # A table of responses has no attempt limit, so it gets only what the limit let through.
    table = course.grade(course.within_limit)
    for index, history in enumerate(histories):
        story = "\n".join([penalty, *(f"{at:%d %H:%M:%S} {sent}" for at, sent in history)])
        assert site[index] == gradescope[index] == table[index], story
        for label in ("1a", "1d"):
            taken, values = course.within_limit[index], answers[index][label]
            expected = expected_points(taken, label, values, feedback, per_day)
            assert site[index][LABELS.index(label)] == expected, f"{label}: {story}"
    assert regrade(course.built.assignment.enrolment_set.all(), "tests", apply=False) == []
