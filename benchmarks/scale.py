"""Time and peak memory of `orbitset build` and `orbitset grade` for a small and a large class.

    python benchmarks/scale.py [SMALL LARGE]

The classes have 300 and 3,000 students unless given. The assignment has one problem from each of
the bank's four main topics, and about a third of the answers are wrong or blank. Memory is the sum
over the command and its workers, sampled with `ps`, so this needs Linux or macOS. Exits 1 if the
time per student grows by more than a quarter, or a command takes 1 GB.
"""

import csv
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from grader.course.files.tables import write_table

MAX_GROWTH = 1.25
MAX_MEGABYTES = 1000
TOPICS = ("kepler-laws", "reduced-mass", "areal-velocity", "nearly-circular")


def family_kilobytes(root: int) -> int:
    listing = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,rss="], text=True)
    processes = [tuple(map(int, line.split())) for line in listing.splitlines()]
    family = {root}
    while children := {pid for pid, parent, _ in processes if parent in family} - family:
        family |= children
    return sum(rss for pid, _, rss in processes if pid in family)


def measure(*arguments: object) -> tuple[float, float]:
    """Seconds and peak megabytes of one command."""
    start, peak = time.perf_counter(), 0
    command = [sys.executable, "-m", "grader", *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
        peak = max(peak, family_kilobytes(process.pid))
        time.sleep(0.2)
    process.returncode = os.waitstatus_to_exitcode(ended[1])
    if process.returncode:
        sys.exit(f"orbitset {arguments[0]} failed.")
    # The system's own peak for the largest process catches a spike between two samples.
    largest = ended[2].ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return time.perf_counter() - start, max(peak, largest) * 1024 / 1e6


def answer(key: str, chance: random.Random) -> str:
    key, roll = key.removeprefix("'"), chance.random()
    if roll > 0.35:
        return key
    if roll < 0.05:
        return ""
    if number := re.match(r"-?\d+\.\d+", key):
        return f"{float(number[0]) * chance.uniform(0.5, 2):.4f}{key[number.end() :]}"
    return f"{chance.randint(2, 9)}*{key}"


def run_class(size: int) -> dict[str, tuple[float, float]]:
    with tempfile.TemporaryDirectory() as name:
        folder, chance = Path(name), random.Random(size)
        assignment, roster = folder / "assignment.yaml", folder / "roster.csv"
        out, responses = folder / "out", folder / "responses.csv"
        picks = "".join(f"  - {{pick: 1, topic: {topic}}}\n" for topic in TOPICS)
        assignment.write_text(f"format: 1\ntitle: Scale\nseed: scale\nproblems:\n{picks}")
        write_table(roster, [("id", "name"), *((f"{n:08}", f"Student {n}") for n in range(size))])
        built = measure("build", assignment, "--roster", roster, "--out", out)
        header, *keys = csv.reader((out / "key.csv").read_text("utf-8-sig").splitlines())
        rows = [[*row[:2], *(answer(key, chance) for key in row[2:])] for row in keys]
        write_table(responses, [header, *rows])
        return {"build": built, "grade": measure("grade", out, responses)}


def main() -> int:
    small, large = map(int, sys.argv[1:] or (300, 3000))
    runs = {size: run_class(size) for size in (small, large)}
    print(f"{os.cpu_count()} cores\ncommand  students  seconds  ms/student  peak MB")
    passed = True
    for command in ("build", "grade"):
        for size, run in runs.items():
            seconds, megabytes = run[command]
            print(f"{command:7}{size:10}{seconds:9.1f}{seconds / size * 1e3:12.1f}{megabytes:9.0f}")
            passed &= megabytes < MAX_MEGABYTES
        ratio = runs[large][command][0] / runs[small][command][0]
        print(f"{command}: {large / small:g} times the students take {ratio:.1f} times as long")
        passed &= ratio <= MAX_GROWTH * large / small
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
