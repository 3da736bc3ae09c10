"""How often a random wrong number gets a hint, over every number part of the bank.

    python benchmarks/hints.py

The numbers are drawn in two ways, and typed to two, three and four figures. Every hint counts,
"near miss" too. The author's listed mistakes are counted apart, since they are not derived.
Exits 1 if more than 5 % of the numbers in any row get a derived hint.
"""

import random
import statistics
import sys
import time
from collections import Counter

from grader import load_problem
from grader.answers import Status
from grader.problems.loading import bank_ids

TARGET = 0.05
STUDENTS = 2
GUESSES = 8
FACTORS = {
    "log-uniform, 0.1 to 10": lambda dice: 10 ** dice.uniform(-1, 1),
    "uniform, 0.5 to 2": lambda dice: dice.uniform(0.5, 2),
}


def main() -> int:
    dice = random.Random(0)
    rows = {(name, figures): Counter() for name in FACTORS for figures in (2, 3, 4)}
    first, later, right = [], [], []
    for problem in map(load_problem, bank_ids()):
        for student in range(STUDENTS):
            variant = problem.draw("hints", str(student))
            for question in (q for q in variant.questions if q.kind == "quantity"):
                name, unit = question.part.name, question.unit
                key = float(question.value.value / unit.factor)
                times = [timed(variant, name, question.answer.text)[0]]
                for (drawn, figures), counts in rows.items():
                    for _ in range(GUESSES):
                        number = f"{key * FACTORS[drawn](dice):.{figures - 1}e}"
                        seconds, mark = timed(variant, name, f"{number} {unit.text}")
                        if mark.status is not Status.CORRECT:
                            times.append(seconds)
                            counts["wrong"] += 1
                            counts["listed" if mark.hint else "derived"] += bool(mark.diagnosis)
                right.append(times[0])
                (later if student else first).extend(times[1:2])
    print(f"{'':40}{'wrong':>7}{'derived':>9}{'listed':>8}")
    for (drawn, figures), counts in rows.items():
        derived, listed = (counts[each] / counts["wrong"] for each in ("derived", "listed"))
        print(f"{f'{drawn}, {figures} figures':40}{counts['wrong']:7}{derived:9.1%}{listed:8.1%}")
    base = statistics.mean(right)
    print(f"\nA right answer takes {1000 * base:.2f} ms. A wrong one takes", end=" ")
    print(f"{statistics.mean(later) / base:.1f} times as long,", end=" ")
    print(f"and {statistics.mean(first) / base:.0f} times for the first in a class.")
    return int(any(counts["derived"] > TARGET * counts["wrong"] for counts in rows.values()))


def timed(variant, part: str, response: str):
    start = time.process_time()
    marks = variant.mark({part: response})
    return time.process_time() - start, next(mark for mark in marks if mark.part.name == part)


if __name__ == "__main__":
    sys.exit(main())
