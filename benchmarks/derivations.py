"""Time to judge a ten-line derivation once its key is prepared.

    python benchmarks/derivations.py [RUNS]

Each figure is the median of processor times. The baseline is ten typed equations judged one at a
time by `check_answer`. Exits 1 if a ten-line derivation takes more than 50 ms.
"""

import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from grader import check_answer, load_problem

PROBLEMS = Path(__file__).parents[1] / "tests" / "derivations" / "problems"
LIMIT = 0.050
ORBIT = """\
Angular momentum is conserved, so L = m r^2 θ'
θ' = L u^2/m
r' = -(1/u^2) (du/dθ) θ'
= -(L/m) du/dθ
r'' = -(L/m) θ' d²u/dθ²
= -(L^2 u^2/m^2) d²u/dθ²
Newton's second law gives m (r'' - r θ'^2) = -k/r^2
r θ'^2 = L^2 u^3/m^2
-(L^2 u^2/m) (d²u/dθ² + u) = -k u^2
d²u/dθ² + u = mk/L^2"""
CIRCLE = """\
F = GMm/r^2
F = ma
a = GM/r^2
a = v^2/r
v^2 = GM/r
let c = 2πr
T = c/v
T^2 = c^2/v^2
= 4π^2 r^2/(GM/r)
= 4π^2 r^3/(GM)"""
LINES = ORBIT.split("\n")
# A name, the problem, the answer and whether it is right.
ANSWERS = [
    ("third law", "third-law", CIRCLE, True),
    ("orbit equation", "orbit-equation", ORBIT, True),
    ("the same with a slip", "orbit-equation", ORBIT.replace("= -(L/m) du", "= (L/m) du"), False),
    ("the same with a leap", "orbit-equation", "\n".join(LINES[:2] + LINES[6:] * 2), False),
    ("the same in 60 lines", "orbit-equation", "\n".join(LINES * 6), True),
]


def median_seconds(job: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs + 1):
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return statistics.median(times[1:])


def baseline() -> None:
    for n in range(2, 12):
        check_answer("G*M*m/r^2 = m*v^2/r", f"{n} v^2 = {n} G M/r", kind="equation")


def main() -> int:
    runs = int(sys.argv[1]) if sys.argv[1:] else 21
    base, is_slow = median_seconds(baseline, runs), False
    print(f"{'':24}{'ms':>7}{'ratio':>7}\n{'ten separate equations':24}{base * 1000:7.1f}{1:7.1f}")
    for name, problem, text, is_right in ANSWERS:
        key = load_problem(PROBLEMS / f"{problem}.yaml").draw("seed", "s").questions[0].key()
        if (key.judge(text).credit == 1) != is_right:
            sys.exit(f"The verdict on '{name}' is wrong: {key.judge(text).message}")
        seconds = median_seconds(partial(key.judge, text), runs)
        is_slow |= seconds > LIMIT and text.count("\n") < 10
        print(f"{name:24}{seconds * 1000:7.1f}{seconds / base:7.1f}")
    return int(is_slow)


if __name__ == "__main__":
    sys.exit(main())
