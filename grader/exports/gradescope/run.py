"""What run_autograder and setup.sh call.

Libraries are imported only once a result is on disk, so that a crash, a lack of memory or a
broken install still leaves the student a message and their earlier score.
"""

from __future__ import annotations

import json
import traceback
from pathlib import Path

from grader.errors import InputError
from grader.exports.gradescope.history import unchanged_results
from grader.exports.gradescope.metadata import Json, read_metadata
from grader.files import write_file

SAMPLE_FILE = "sample-answers.txt"

_FAILED = (
    "The autograder failed before it could mark this submission. This is not your fault: your "
    "files are kept, no attempt was used, and any earlier score stands. Tell your instructor, who "
    "can see the cause in the autograder's output, and can regrade."
)


def run(source: Path, root: Path) -> None:
    def write(results: Json) -> None:
        write_file(root / "results" / "results.json", json.dumps(results, indent=1) + "\n")

    try:
        metadata = read_metadata(root / "submission_metadata.json")
    except (ValueError, TypeError, OSError) as error:
        print(f"submission_metadata.json cannot be read: {error}")
        write({"score": 0, "output": _FAILED, "output_format": "text", "tests": []})
        return
    write(unchanged_results(metadata.earlier, _FAILED))
    try:
        from grader.course.assignment.issued import read_issued
        from grader.exports.gradescope.submission import mark_submission

        write(mark_submission(read_issued(source), metadata, root / "submission"))
    except InputError as error:  # printed, since it may quote a key and students see no output
        print(error)
    except Exception:
        traceback.print_exc()


def check(source: Path) -> int:
    """Whether the keys that the instructor's computer wrote earn full marks here."""
    from grader.course.assignment.issued import read_issued
    from grader.course.files.answer_files.lines import multiline_labels, read_answer_file
    from grader.exports.gradescope.results import part_solution

    issued = read_issued(source)
    key = issued.students[0].key
    labels = [assigned.label for assigned in issued.parts]
    data = (source / SAMPLE_FILE).read_bytes()
    sample = read_answer_file(data, SAMPLE_FILE, labels, multiline_labels(issued))
    marks = issued.mark(key, sample.answers)
    for assigned in issued.parts:
        part_solution(issued, issued.variant(key, assigned.problem), assigned)
        mark = marks[assigned.label]
        if mark.points != assigned.part.points and mark.status != "pending":
            print(f"The key of {assigned.label}, '{mark.response}', is refused: {mark.message}")
            return 1
    print(f"orbitset is ready: {SAMPLE_FILE} earns full marks.")
    return 0
