"""Each rule fires on a problem with that fault, and on no other."""

import pytest

from grader.jobs.lint.run import lint, lint_problem, variant_faults
from grader.problems import parse_problem

PROBLEM = """\
format: 1
title: Two masses
constants: [g]
given:
  m1: {{from: 1.00, to: 3.00, unit: kg}}
  m2: {{from: {m2}, unit: kg}}
require: [{require}]
text: '{text}'
parts:
  x: {{ask: Find it., {part}}}
{more}
"""
SOUND = {
    "m2": "4.00, to: 9.00",
    "require": "m1 > 0",
    "text": "Masses {{ m1 }} and {{ m2 }}.",
    "part": "value: m1*m2/(m1 + m2), unit: kg",
    "more": "",
}
MU = SOUND["part"]
SPRING = (
    "simulate: {masses: [m1, m2], force: -(r - unit(m))*unit(N/m), start: {r: unit(m)}, "
    "expect: {unit(N/m)/radial_frequency^2: x}}"
)


def problem(**changes):
    return parse_problem(PROBLEM.format(**{**SOUND, **changes}))


def findings(**changes):
    return lint_problem(problem(**changes), 40).findings


def test_a_sound_problem_has_no_finding():
    report = lint_problem(problem(more=SPRING), 40)
    assert (report.findings, report.confirmed, report.unconfirmed) == ((), ("x",), ())


@pytest.mark.parametrize(
    ("rule", "line", "changes"),
    [
        ("key", 10, {"part": "value: m1 + g, unit: kg"}),
        ("key", 10, {"part": "value: m1*g, unit: kg"}),
        ("key", 10, {"part": "formula: m1 + g"}),
        ("key", 10, {"part": "equation: m1 = g*m2"}),
        ("key", 10, {"part": "value: sqrt(m1*(m1 - 2*unit(kg))), unit: kg"}),
        ("key", 10, {"part": "choice: [{text: Yes, right: m1 > m2/2}, No]"}),
        ("key", 7, {"require": "m1 > g"}),
        ("key", 11, {"more": "let: {unused: m1 + g}"}),
        ("require", 7, {"require": "m1 > m2"}),
        ("require", 7, {"require": "m1 > 0.65*m2"}),
        ("simulation", 11, {"part": "value: 1.02*m1*m2/(m1 + m2), unit: kg", "more": SPRING}),
        ("simulation", 11, {"part": "value: m1 + m2, unit: kg", "more": SPRING}),
        ("simulation", 11, {"more": SPRING.replace("{masses", "{when: m1 > m2, masses")}),
        ("mistake", 10, {"m2": "50, to: 150", "part": MU + ", mistakes: {value: m1, hint: No.}"}),
        ("mistake", 10, {"part": MU + ", mistakes: {value: m1*m2, hint: No.}"}),
        ("mistake", 10, {"part": MU + ", mistakes: {value: m1 + g, hint: No.}"}),
        ("mistake", 10, {"part": "formula: m1/m2, mistakes: {formula: 1/(m2/m1), hint: No.}"}),
        ("rounding", 10, {"part": "value: sqrt(m2^2 + m1^2/99) - m2, unit: kg"}),
        ("rounding", 10, {"part": "value: M - m2, unit: kg", "more": "let: {M: m2 + m1/77}"}),
        ("rounding", 10, {"part": MU + ", tolerance: 0.001%"}),
        ("options", 10, {"part": "choice: [{text: Same, right: true}, Same]"}),
        ("typesetting", 8, {"text": r"{{ m1 }} and {{ m2 }}: $\frac{1}{$"}),
        ("typesetting", 10, {"part": MU + r", solution: '$\nosuchcommand x$'"}),
        ("figure", 11, {"more": "figure: {kind: conic, alt: An orbit., e: 1 - m1/m2*2}"}),
        ("spread", 10, {"part": "value: 99*unit(kg) + m1, unit: kg"}),
        ("constant", 10, {"part": "value: m1*(g/unit(m/s^2))^30, unit: kg"}),
        ("unprinted", 6, {"text": "A mass {{ m1 }}."}),
    ],
)
def test_the_rule_fires(rule, line, changes):
    (finding,) = findings(**changes)
    assert (finding.rule, finding.place) == (rule, f"problem.yaml:{line}")
    assert finding.is_fault == (rule not in ("spread", "constant", "unprinted"))
    assert finding.fix
    assert finding.givens or rule == "unprinted"


def test_a_key_whose_givens_cancel_is_the_same_for_everyone():
    assert findings(part="value: w*m2/m1", more="let: {w: sqrt(2)*m1/m2}") == ()


def test_a_printed_key_that_fails_is_found():
    for part in (MU + ", tolerance: 0%", "formula: 'if(m1 > m2/2, m1, m2)'"):
        assert "printed-key" in {finding.rule for finding in findings(part=part)}


@pytest.mark.parametrize(
    ("m2", "key", "shown"),
    [
        ("4.000, to: 9.000", "m1^2/(m2 - 3*m1 + 5*unit(kg))", {"m1": "3.00 kg", "m2": "4.000 kg"}),
        ("-4.000, to: 9.000", "m1^2/m2", {"m2": "0.000 kg"}),
        ("0.500, to: 9.000", "m1^2/(m2 - m1)", {"m1": "1.00 kg", "m2": "1.000 kg"}),
    ],
)
def test_a_fault_in_one_variant_of_thousands_is_found(m2, key, shown):
    (finding,) = (f for f in findings(m2=m2, part=f"value: {key}, unit: kg") if f.rule == "key")
    assert shown.items() <= finding.givens.items()


def test_fixed_givens_and_constant_keys_are_allowed():
    assert findings(part="value: 2*m1/m1") == ()
    assert findings(m2="4.00, to: 4.00", part="value: 2*m2, unit: kg") == ()


def test_a_class_is_told_whose_variant_is_faulty():
    faulty = problem(m2="1.00, to: 9.00", part="value: m1^2/(m2 - m1), unit: kg")
    masses = ["5.00 kg", "5.00 kg", "6.00 kg", "2.00 kg"]
    variants = [faulty.variant({"m1": "2.00 kg", "m2": mass}) for mass in masses]
    assert variant_faults(variants[:3]) == []
    assert [(fault.rule, fault.index) for fault in variant_faults(variants)] == [("key", 3)]


def test_a_class_is_simulated_too():
    faulty = problem(part="value: m1, unit: kg", more=SPRING)
    assert [fault.rule for fault in variant_faults([faulty.draw("seed", "ada")])] == ["simulation"]


def test_folders_and_assignments_name_each_problem_once(tmp_path):
    for number in range(8):
        (tmp_path / f"p{number}.yaml").write_text(PROBLEM.format(**SOUND))
    (tmp_path / "broken.yaml").write_text("format: 1\ntitle: No parts\n")
    (tmp_path / "set.yaml").write_text("format: 1\ntitle: Set\nproblems: [p0.yaml, p1.yaml]\n")
    assert len(lint([tmp_path / "set.yaml"], variants=5).problems) == 2
    report = lint([tmp_path], variants=5)
    assert len(report.problems) == 9
    assert [(f.rule, "broken.yaml" in f.place) for f in report.faults] == [("file", True)]


def test_findings_are_sorted_by_line_and_not_by_its_digits():
    late = "  y: {ask: Again., value: m1, unit: s}"
    early = "let: {bad: m1 + unit(s)}\n"
    text = PROBLEM.format(**{**SOUND, "more": late}).replace("require:", f"{early}require:")
    found = lint_problem(parse_problem(text), 10).findings
    assert [f.place for f in found] == ["problem.yaml:7", "problem.yaml:12"]
