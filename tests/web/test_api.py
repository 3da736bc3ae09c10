"""The JSON API and its description."""

import re
from pathlib import Path

import pytest


def test_a_variant_has_the_numbers_of_the_sheet(site):
    built = site.assign(attempts=4)
    variant = site.learner(built, 1).api("variant").json()
    comet, puck = variant["problems"]
    assert comet["givens"] == built.issued.variants("00100002")[0].givens
    assert comet["givens"]["r_a"].split()[0] in comet["text"]
    assert variant["assignment"]["terms"]["attempts"] == 4
    assert {"a", "G", "M"} <= set(comet["parts"][1]["symbols"])
    assert puck["parts"][2]["options_html"] == ["Energy", "Momentum", "Angular momentum"]


def test_a_given_that_the_sheet_hides_is_not_sent(site):
    built = site.assign()
    built.edit("spring.yaml", " with $k = {{ k }}$", "")
    site.publish(built)
    assert set(site.learner(built).api("variant").json()["problems"][1]["givens"]) == {"m", "x"}


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ("{", 400),
        ("[" * 100_000, 400),
        ("[]", 422),
        ('{"part": "1a"}', 422),
        ('{"part": "1a", "response": 5}', 422),
        ('{"part": "9z", "response": "5"}', 404),
        (" " * 600_000, 413),
    ],
    ids=lambda value: str(value)[:20],
)
def test_every_error_has_one_shape(site, body, status):
    headers = {"Authorization": f"Bearer {site.assign().token()}"}
    reply = site.client().post("/api/v1/answers", content=body, headers=headers)
    assert reply.status_code == status
    assert isinstance(reply.json()["detail"], str)


def test_every_route_is_described_and_documented(site):
    document = site.client().get("/api/v1/openapi.json").json()
    page = site.client().get("/api/").text
    manual = (Path(__file__).parents[2] / "docs/api.md").read_text(encoding="utf-8")
    assert len(document["paths"]) == 6
    for path, methods in document["paths"].items():
        assert path in page and path in manual
        assert all(route["security"] for route in methods.values())
    assert not re.search(r'(src|href)="(https?:)?//', page)


@pytest.mark.parametrize(
    ("units", "unit", "advice", "outcome"),
    [
        ("printed", "au", "unless you type another unit", "recorded"),
        ("required", None, "Give the unit too\n", "unreadable"),
    ],
)
def test_the_unit_is_shown_only_if_printed(site, units, unit, advice, outcome):
    learner = site.learner(site.assign(units=units))
    assert learner.api("variant").json()["problems"][0]["parts"][0]["unit"] == unit
    page = learner.open().text
    assert advice in page and "such as" not in page and "&lt;m" not in page
    assert learner.answer("1a", "99")["outcome"] == outcome
