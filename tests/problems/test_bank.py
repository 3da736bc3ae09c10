"""The bank's coverage and form. `orbitset lint` checks its physics."""

import json
from collections import Counter

import jsonschema
import pytest
import yaml

from grader.course.assignment.loading import AssignmentSpec, load_assignment
from grader.jobs.starter import ready_assignments
from grader.problems import bank_ids, load_problem
from grader.problems.kinds.registry import ProblemSpec
from grader.problems.syntax.editor_schema import editor_schema

MAIN_TOPICS = {"reduced-mass", "areal-velocity", "nearly-circular", "kepler-laws"}


@pytest.fixture(scope="module")
def bank():
    return [load_problem(id) for id in bank_ids()]


def test_every_topic_is_covered_at_three_levels(bank):
    counts = Counter(problem.topic for problem in bank)
    assert len(counts) == 8
    assert len(bank) >= 60
    for topic, count in counts.items():
        assert count >= (9 if topic in MAIN_TOPICS else 5)
        assert len({problem.level for problem in bank if problem.topic == topic} - {None}) == 3
        assert {p.topic for p in load_assignment(ready_assignments()[topic]).problems} == {topic}
    assert sum(bool(problem.figures) for problem in bank) >= 25


def test_every_problem_is_complete(bank):
    assert len({problem.title for problem in bank}) == len(bank)
    for problem in bank:
        assert problem.id.startswith(f"{problem.topic}/")
        assert 1 <= len(problem.parts) <= 5, problem.id
        assert all(part.spec.solution for part in problem.parts), problem.id
        assert any(part.spec.mistakes for part in problem.parts), problem.id


def test_the_bank_asks_for_more_than_guided_numbers(bank):
    kinds = Counter(part.spec.key for problem in bank for part in problem.parts)
    assert kinds["derivation"] >= 24
    assert kinds["sketch"] >= 8
    assert kinds["condition"] >= 6
    derived = {p.topic for p in bank for part in p.parts if part.spec.key == "derivation"}
    assert derived >= MAIN_TOPICS
    assert sum(len(problem.parts) == 1 for problem in bank) >= 6


def test_an_editor_accepts_the_bank_and_flags_a_slip(bank):
    def as_an_editor_reads(text):
        return json.loads(json.dumps(yaml.safe_load(text)))

    problems = jsonschema.Draft202012Validator(editor_schema(ProblemSpec))
    for problem in bank:
        problems.validate(as_an_editor_reads(problem.source))
        assert not problems.is_valid(as_an_editor_reads(problem.source.replace("ask:", "aks:")))
    for path in ready_assignments().values():
        jsonschema.validate(
            as_an_editor_reads(path.read_text("utf-8")), editor_schema(AssignmentSpec)
        )
