import pytest

from grader import InputError
from grader.jobs.build import build
from grader.jobs.lint.run import lint_problem
from grader.problems import parse_problem

PROBLEM = """\
format: 1
title: T
given: {{r: 7000 km, t: 50.0 s, angle: 30 deg, turn: 40}}
text: '{text}'
parts:
  x: {{ask: Find it., {part}}}
"""


def rules(part, text="t"):
    problem = parse_problem(PROBLEM.format(part=part, text=text))
    return [finding.rule for finding in lint_problem(problem, 1).findings]


@pytest.mark.parametrize(
    ("part", "found"),
    [
        ("value: atan(2)*180/pi, unit: deg", ["degrees"]),
        ("value: 180 - 2*atan(2), unit: deg", ["degrees"]),
        ("value: 360*t/(7*t), unit: deg", ["degrees"]),
        ("value: sin(30)", ["degrees"]),
        ("value: sin(turn)", ["degrees"]),
        ("value: cos(angle*pi/180)", ["degrees"]),
        ("value: cos(90 - angle)", ["degrees"]),
        ("choice: [{text: Acute, right: angle < 90}, Obtuse]", ["degrees"]),
        ("value: r/t/1000, unit: km/s", ["conversion"]),
        ("value: 2*pi*t/(24*3600), unit: d", ["conversion"]),
        ("value: 100*t/(3*t), unit: '%'", ["conversion"]),
        ("value: r*1000/t, unit: m/s", ["conversion"]),
        ("value: 90, unit: deg", []),
        ("value: 180 deg - 2*angle, unit: deg", []),
        ("value: 90*unit(deg) - angle, unit: deg", []),
        ("value: sin(turn*pi/180) + cos(2*angle) + sin(1)", []),
        ("value: atan(2)*180/pi", []),
        ("value: r + 1000*unit(m), unit: km", []),
        ("value: r/100, unit: km", []),
    ],
)
def test_units_converted_by_hand(part, found):
    assert rules(part) == found


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("At {{ r }} km.", ["conversion"]),
        ("At $r = {{ r }}$ km.", ["conversion"]),
        ("At {{ angle }}°.", ["conversion"]),
        ("After {{ t }} she stops, at ${{ t }} s$.", []),
    ],
)
def test_a_unit_printed_twice(text, found):
    assert rules("value: 2", text) == found


def test_build_refuses_degrees_and_warns_of_the_rest(tmp_path):
    def built(part):
        (tmp_path / "p.yaml").write_text(PROBLEM.format(part=part, text="t"))
        return build(tmp_path / "a.yaml", tmp_path / "out", copies=1)

    (tmp_path / "a.yaml").write_text("format: 1\ntitle: A\nproblems: [p.yaml]")
    with pytest.raises(InputError, match=r"p\.yaml:6.*radians"):
        built("value: sin(30)")
    assert not (tmp_path / "out").exists()
    assert "by hand" in built("value: r/1000, unit: km").warnings[0]
