"""Time to read and judge a quantity, against Pint parsing and converting the same text.

    python benchmarks/quantities.py

Every answer has a different number, so neither side can reuse a result. Both keep the units
they have seen; the second row clears ours before each answer.
"""

import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable

import pint

from grader.answers import QuantityKey, Status, read_written
from grader.answers.units.parser import unit_readings

# A key, and the same value in a unit that Pint also reads correctly.
CASES = [
    ("7672 m/s", 7.672, "km/s"),
    ("7672 m/s", 27619, "km/h"),
    ("9.81 m/s^2", 9.81, "m*s**-2"),
    ("1.524 au", 2.28e8, "km"),
    ("1.881 yr", 687, "days"),
    ("2.66e40 kg*m^2/s", 2.66e47, "g*cm^2/s"),
    ("6.674e-11 m^3/(kg*s^2)", 6.674e-11, "N*m^2/kg^2"),
    ("1.627e-27 kg", 0.98, "u"),
    ("-2.94e10 J", -29.4, "GJ"),
    ("127.3 deg", 2.222, "rad"),
]
ANSWERS_PER_CASE = 300
REQUEST = b'{"kind": "quantity", "expected": "7672 m/s", "response": "7.67 km/s"}\n'


def seconds(job: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    job(*arguments)
    return time.perf_counter() - start


def cold_start(*arguments: str) -> float:
    def run() -> None:
        subprocess.run([sys.executable, *arguments], input=REQUEST, capture_output=True, check=True)

    return min(seconds(run) for _ in range(5))


def main() -> None:
    registry = pint.UnitRegistry()
    draw = random.Random(0)
    times: dict[str, list[float]] = {}

    def in_pint(text: str, unit: pint.Unit) -> object:
        return registry.Quantity(text).to(unit)

    for expected, number, unit in CASES:
        written = read_written(expected)
        key, target = QuantityKey(written.quantity, written.unit), registry(expected).units
        for _ in range(ANSWERS_PER_CASE):
            right = f"{number * draw.uniform(0.995, 1.005):.6g} {unit}"
            wrong = f"{number * draw.uniform(1.1, 9):.6g} {unit}"
            row = {
                "Pint, parse and convert": seconds(in_pint, right, target),
                "right answer": seconds(key.judge, right),
                "wrong answer, with hints": seconds(key.judge, wrong),
            }
            unit_readings.cache_clear()
            row["right answer, unit never seen"] = seconds(key.judge, right)
            assert key.judge(right).status is Status.CORRECT
            for name, taken in row.items():
                times.setdefault(name, []).append(taken)

    baseline = statistics.median(times["Pint, parse and convert"])
    for name, taken in times.items():
        median = statistics.median(taken)
        print(f"{name:32} {median * 1e6:7.1f} µs  {baseline / median:5.1f} times Pint's speed")
    ours = cold_start("-m", "grader", "compare")
    theirs = cold_start("-c", "import pint; pint.UnitRegistry()")
    print(f"cold start to a first verdict: {ours:.2f} s; loading Pint alone: {theirs:.2f} s")


if __name__ == "__main__":
    main()
