"""The bank can grow without changing what a stored assignment picks."""

import hashlib
import json
from pathlib import Path

import pytest

from grader import InputError, load_problem
from grader.course.assignment.loading import bank_editions, load_assignment
from grader.jobs.starter import ready_assignments, write_starter
from grader.problems import bank_ids
from grader.problems.loading import bank_path

RELEASED = json.loads((Path(__file__).parents[1] / "golden" / "picks.json").read_text("utf-8"))
# A pick depends on the ids and levels in its edition. Add a line here for each new edition.
FINGERPRINTS = {1: "149b8262a06dad2a", 2: "ef07ce1a4cfbc1bb"}
LATEST = max(bank_editions())


def problems_of(folder, problems, **settings):
    path = folder / "assignment.yaml"
    path.write_text(json.dumps({"format": 1, "title": "Picks", "problems": problems, **settings}))
    return load_assignment(path).problems


@pytest.mark.parametrize("seed", RELEASED["picked"])
def test_an_assignment_with_no_edition_picks_as_the_first_release_did(tmp_path, seed):
    picked = problems_of(tmp_path, RELEASED["problems"], seed=seed)
    assert [problem.id for problem in picked] == RELEASED["picked"][seed]


def test_every_problem_is_in_one_edition():
    listed = sorted(id for ids in bank_editions().values() for id in ids)
    assert listed == list(bank_ids()), "List new problems in a new edition in editions.json."


def test_no_edition_changes():
    def fingerprint(ids):
        levels = [(id, load_problem(id).level) for id in sorted(ids)]
        return hashlib.sha256(json.dumps(levels).encode()).hexdigest()[:16]

    found = {number: fingerprint(ids) for number, ids in bank_editions().items()}
    assert found == FINGERPRINTS, "This changes stored picks. Start a new edition."


def test_only_a_later_edition_offers_its_problems(tmp_path):
    topic = bank_editions()[LATEST][0].split("/")[0]
    ids = {id for id in bank_ids() if id.startswith(f"{topic}/")}
    everything = [{"pick": len(ids), "topic": topic}]
    assert {p.id for p in problems_of(tmp_path, everything, bank=LATEST)} == ids
    with pytest.raises(InputError, match=f"write `bank: {LATEST}`"):
        problems_of(tmp_path, everything)


def test_a_newer_problem_can_be_named_but_never_displaces_a_file(tmp_path):
    id = bank_editions()[LATEST][0]
    assert problems_of(tmp_path, [id])[0].title == load_problem(id).title
    own = tmp_path / f"{id}.yaml"
    own.parent.mkdir()
    own.write_text(bank_path(id).read_text("utf-8").replace("title: ", "title: My ", 1), "utf-8")
    assert problems_of(tmp_path, [id])[0].title.startswith("My ")


def test_an_edition_that_does_not_exist_is_refused(tmp_path):
    with pytest.raises(InputError, match=f"no edition {LATEST + 1}"):
        problems_of(tmp_path, [bank_ids()[0]], bank=LATEST + 1)


@pytest.mark.parametrize("topic", [None, *ready_assignments()])
def test_a_new_assignment_has_the_latest_edition(tmp_path, topic):
    write_starter(tmp_path, topic)
    assert f"\nbank: {LATEST}" in (tmp_path / "assignment.yaml").read_text("utf-8")
