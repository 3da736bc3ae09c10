"""Every labelled answer gets its verdict, through the public function."""

from pathlib import Path

import pytest
import yaml

from grader.answers import check_answer

CASES = Path(__file__).parent / "cases"
ALLOWED = {
    "correct": {"correct"},
    "incorrect": {"incorrect"},
    "invalid": {"invalid"},
    "refused": {"incorrect", "invalid"},
}


def groups():
    for name in ("answers.yaml", "misread.yaml", "wording.yaml"):
        yield from yaml.safe_load((CASES / name).read_text("utf-8"))
    labels = {"+": "correct", "-": "incorrect", "?": "invalid"}
    for block in (CASES / "quantities.txt").read_text("utf-8").split("\n= ")[1:]:
        expected, *lines = block.split("\n")
        group = {"kind": "vector" if expected[0] == "(" else "quantity", "expected": expected}
        for line in lines:
            if line and line[0] != "#":
                group.setdefault(labels[line[0]], []).extend(line[2:].split(" ¦ "))
        yield group


@pytest.mark.parametrize("group", list(groups()), ids=lambda group: group["expected"])
def test_every_answer_gets_its_label(group):
    key = {name: value for name, value in group.items() if name not in ALLOWED}
    misses = []
    for label, statuses in ALLOWED.items():
        for response in group.get(label, ()):
            verdict = check_answer(response=str(response), **key)
            assert verdict.message
            if verdict.status.value not in statuses:
                misses.append((response, label, verdict))
    assert misses == []
