"""Problems as a new author writes them get the right key, or a warning."""

import re
from decimal import Decimal
from pathlib import Path

import pint
import pytest

from grader import InputError, load_problem
from grader.jobs.build import build
from grader.jobs.lint.run import lint_problem
from grader.problems import parse_problem
from grader.problems.constants import CONSTANTS, constant
from grader.render import problem_html
from tests.problems.test_conventions import outcome, problem

DRAFTS = Path(__file__).parent / "first_drafts"


def draft(name, more=""):
    return parse_problem((DRAFTS / f"{name}.yaml").read_text("utf-8") + more)


def rules(problem):
    return [finding.rule for finding in lint_problem(problem, 1).findings]


def last_status(problem, response):
    return problem.draw("s", "a").mark({problem.parts[-1].name: response})[-1].status


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("cancelling-symbol", "b^2", "2b^2"),
        ("celsius-given", "20 °C", "20 K"),
        ("celsius-given", "293.15 K", "294 K"),
        ("defined-symbol-let", "2 omega_0", "3 omega_0"),
        ("defined-symbol-let", "2 sqrt(k/m)", "omega_0"),
        ("earlier-part-in-terms-of", "2 pi/omega", "pi/omega"),
        ("orbits-per-day", "16 rev/d", "2.546 rev/d"),
        ("question-mark", "2 m", "3 m"),
        ("rpm-period", "1 s", "0.1592 s"),
        ("rpm-to-hz", "1 Hz", "6.283 Hz"),
        ("solve-gives-zero", "0 s", "1 s"),
        ("turns-2pi", "0.00200 T", "0.0126 T"),
        ("unsimplified-key", "m alpha^2/L^3", "m alpha^2/(2 L^3)"),
    ],
)
def test_a_sound_draft(name, right, wrong):
    loaded = load_problem(DRAFTS / f"{name}.yaml")
    assert rules(loaded) == []
    assert (last_status(loaded, right), last_status(loaded, wrong)) == ("correct", "incorrect")


@pytest.mark.parametrize(
    ("name", "rule"),
    [
        ("coarse-constants", "coarse-constant"),
        ("defined-symbol-listed", "unrelated"),
        ("kelvin-tolerance", "temperature"),
    ],
)
def test_a_doubtful_draft(name, rule):
    assert rules(draft(name)) == [rule]


@pytest.mark.parametrize(
    ("name", "response"),
    [("defined-symbol-let", "2 omega_0"), ("earlier-part-in-terms-of", "2 pi/omega")],
)
def test_a_named_formula_may_be_used_without_being_listed(name, response):
    unlisted = parse_problem(re.sub(r", in_terms_of: \[.*\]", "", draft(name).source))
    assert last_status(unlisted, response) == "correct"


def test_listing_a_formula_leaves_out_the_symbols_inside_it():
    loaded = draft("earlier-part-in-terms-of")
    assert loaded.draw("s", "a").answers["T"] == "2*pi/omega"
    assert last_status(loaded, "2 pi sqrt(m/k)") == "invalid"


def test_the_fix_for_an_unrelated_symbol_works():
    (finding,) = lint_problem(draft("defined-symbol-listed"), 1).findings
    mended = draft("defined-symbol-listed", finding.fix.split("`")[1])
    assert (rules(mended), last_status(mended, "2 omega_0")) == ([], "correct")


def test_a_power_of_the_elementary_charge_is_explained():
    with pytest.raises(InputError, match=r"Write exp"):
        problem("t: 1 s, tau: 2 s", "e^(-t/tau)", more="constants: e")


def test_the_fix_for_coarse_constants_works():
    (finding,) = lint_problem(draft("coarse-constants"), 1).findings
    mended = draft("coarse-constants", finding.fix.split("`")[1])
    assert finding.is_fault
    assert outcome(mended) == ("8.790 MeV",)
    printed = " ".join(value for _, value in mended.draw("s", "a").constants)
    assert "1.6749275" in printed
    assert "1.6605391" in printed  # the u of the given


def issue(folder, name):
    (folder / "set.yaml").write_text(f"format: 1\ntitle: t\nseed: s\nproblems: [{name}.yaml]\n")
    return build(folder / "set.yaml", folder / "out", copies=1)


def test_build_refuses_coarse_constants_and_warns_of_an_unclear_turn(tmp_path):
    (tmp_path / "iron.yaml").write_text(draft("coarse-constants").source)
    with pytest.raises(InputError, match="constant_figures"):
        issue(tmp_path, "iron")
    (tmp_path / "belt.yaml").write_text(problem("n: 60 rpm, C: 2 m", "C*n", "m/s").source)
    assert any("turns: {n: count}" in warning for warning in issue(tmp_path, "belt").warnings)


def test_build_only_warns_of_coarse_constants_that_are_already_issued(tmp_path, monkeypatch):
    (tmp_path / "iron.yaml").write_text(draft("coarse-constants").source)
    with monkeypatch.context() as release:  # which had no such rule
        release.setattr("grader.jobs.lint.run.constant_findings", lambda variants: [])
        assert not any("constant_figures" in each for each in issue(tmp_path, "iron").warnings)
    assert any("constant_figures" in each for each in issue(tmp_path, "iron").warnings)


RPM = "f: {from: 10, to: 99, unit: rpm}"
NEEDS_PERIOD = "let: {T: 1/f}\nrequire: [T < 0.3*unit(s)]"


def rates(problem):
    return [int(problem.draw("s", student).givens["f"].split()[0]) for student in "abcdefgh"]


def test_a_corrected_key_in_a_requirement_does_not_move_the_draws():
    stored = problem(RPM, "T", "s", more=NEEDS_PERIOD, text="At {{ f }}.")
    assert rates(stored) == [53, 88, 95, 53, 34, 62, 78, 96]  # as the first release draws them
    assert stored.draw("s", "a", {"f": "60 rpm"}).answers["x"] == "1.000 s"
    (finding,) = lint_problem(stored, 1).findings
    assert "requirement takes it as 2π" in finding.message


def test_a_requirement_counts_turns_once_the_author_says_so():
    said = NEEDS_PERIOD.replace("0.3", "0.7") + "\nturns: {T: count}"
    counted = problem(RPM, "T", "s", more=said, text="At {{ f }}.")
    assert min(rates(counted)) > 85
    assert rules(counted) == []


@pytest.mark.parametrize(
    ("ask", "key", "unit", "response", "status"),
    [
        ("Find the speed.", "v", "m/s", "3 m/s to the left", "correct"),
        ("Find the speed.", "v", "m/s", "3 m/s, directed toward the centre", "correct"),
        ("Find the speed.", "v", "m/s", "4 m/s downward", "incorrect"),
        ("Find the speed.", "v", "m/s", "-3 m/s downward", "invalid"),
        ("Find the speed.", "v", "m/s", "3 m/s up or more", "invalid"),
        ("Find the velocity.", "v", "m/s", "3 m/s to the left", "invalid"),
        ("Find the speed.", "-v", "m/s", "3 m/s to the left", "invalid"),
        ("Find the magnitude of a.", "v/t", "m/s^2", "3 m/s^2 (down the incline)", "correct"),
        ("Find the height.", "v*t", "m", "3 m below the surface", "invalid"),
        ("Find the size of the angle.", "atan(1)", "deg", "45 deg clockwise", "invalid"),
    ],
)
def test_a_direction_in_words_may_follow_only_a_magnitude(ask, key, unit, response, status):
    assert last_status(problem("v: 3 m/s, t: 1 s", key, unit, ask=ask), response) == status


IN_PINT = {
    "G": "gravitational_constant",
    "h": "planck_constant",
    "k_e": "coulomb_constant",
    "k_B": "boltzmann_constant",
    "m_alpha": "4.001506179129 u",
    "m_H": "1.00782503190 u",
    "b_Wien": "wien_wavelength_displacement_law_constant",
    "lambda_C": "planck_constant/(m_e*c)",
    "p_atm": "atm",
    "M_sun": "1.3271244e20 m^3/s^2/gravitational_constant",
    "M_earth": "3.986004e14 m^3/s^2/gravitational_constant",
    "M_jupiter": "1.2668653e17 m^3/s^2/gravitational_constant",
}


def test_the_constants_agree_with_pint_to_the_figures_printed():
    registry = pint.UnitRegistry()
    for name in CONSTANTS:
        if constant(name, 8) != CONSTANTS[name]:
            true = (registry.Quantity(1) * registry(IN_PINT.get(name, name))).to_base_units()
            for text in (CONSTANTS[name], constant(name, 8)):
                number, unit = text.split(" ", 1)
                last_digit = 10.0 ** Decimal(number).as_tuple().exponent
                assert abs(true.to(unit).magnitude - float(number)) < 0.6 * last_digit, name


def test_the_sheet_says_turns():
    assert draft("turns-2pi").draw("s", "a").shown_givens["n"] == "16 turns/cm"


def test_a_solution_prints_its_key_and_then_a_simpler_form():
    variant = draft("unsimplified-key").draw("s", "a")
    radius, speed = variant.questions
    assert (radius.simplified, speed.simplified.text) == (None, "alpha^2*m/L^3")
    assert "<mn>3</mn>" in problem_html(variant, solutions=True).parts[1].answer


def test_a_zero_from_calculus_keeps_its_dimension():
    more = "symbols: {t: {unit: s, domain: real}}\nlet: {t_0: solve(a*t = 0, t)}"
    assert outcome(problem("a: 2 m/s^2, T: 3 s", "T + t_0", "s", more)) == ("3.000 s",)


def test_hidden_givens_are_not_shown():
    more = "let: {v: {value: 2*r/T, unit: m/s, figures: 2}}"
    variant = problem("r: 3 m, T: 2 s", "2*r/v", "s", more, text="At {{ r }}, {{ v }}.").draw(
        "", ""
    )
    assert variant.shown_givens == {"r": "3 m", "v": "3.0 m/s"}


@pytest.mark.parametrize(
    ("given", "unit", "expected"),
    [
        ("2*pi*50 rad/s", "rad/s", "314.2 rad/s"),
        ("4 * 1.66e-27 kg", "kg", "6.640e-27 kg"),
        ("sqrt(2) m", "m", "1.414 m"),
        ("pi/4 rad", "deg", "45.00 deg"),
        ("6371 + 400 km", "km", "6771 km"),
        ("33 1/3 rpm", "rpm", "33.33 rpm"),
    ],
)
def test_arithmetic_in_a_given(given, unit, expected):
    loaded = problem(f"y: {given}", "y", unit, text="It is {{ y }}.")
    assert outcome(loaded) == (expected,)
    shown = loaded.draw("s", "a").shown_givens["y"]
    assert outcome(problem(f"y: {shown}", "y", unit)) == (expected,)


@pytest.mark.parametrize(
    "ask",
    ["If so, how far?", r"Is $\frac{r_{0}}{2}$ in [0, 1)?", "How far is {{ r }}, in all?"],
)
def test_prose_inside_braces(ask):
    loaded = problem("r: 2 m", "max(r, 2*r)", "m", ask=ask)
    assert (loaded.parts[0].ask, *outcome(loaded)) == (ask, "4.000 m")


@pytest.mark.parametrize(
    ("ask", "words"), [("Go, points 2", "stands alone"), ("Note: go", "reads as a key")]
)
def test_a_slip_inside_braces_is_not_taken_for_prose(ask, words):
    with pytest.raises(InputError, match=words):
        problem("r: 2 m", "r", "m", ask=ask)


@pytest.mark.parametrize(
    ("given", "key", "unit", "expected"),
    [
        ("D: 2.5 Gy, m: 2 kg", "D*m", "J", ("5.000 J",)),
        ("W: 100 ft lb", "W", "J", ("135.6 J",)),
        ("F: 10 lbf, d: 3 ft", "F*d", "lb ft", ("30.00 ft lbf",)),
        ("F: 10 lb, d: 3 ft", "F*d", "ft lb", ("30.00 ft lb", "notation")),
        ("m: 10 lb, v: 3 ft/s", "m*v", "lb ft/s", ("30.00 lb ft/s",)),
        ("E: 5 J, m: 2 kg", "E/m", "Gy", ("2.500 Gy",)),
        ("t: 4.5 Gy", "t", "yr", ("4.500e9 yr", "notation")),
        ("A: 2 mCi", "A", "MBq", ("74.00 MBq",)),
        ("f: 40 cm", "1/f", "dioptres", ("2.500 D",)),
        ("n: 500 lines/mm", "1/n", "nm", ("2000 nm",)),
        ("y: 100", "10*log10(y)", "dB", ("20.00 dB",)),
        ("y: 100", "10*log(y)", "dB", ("46.05 dB", "notation")),
        ("y: 1", "y/5.0×10^2", "", ("20", "notation")),
        ("y: 1", "y/(5.0×10^2)", "", ("0.002",)),
        ("w: 2 rad/s", "w/2*pi", "Hz", ("3.142 Hz", "notation")),
        ("r: 1 m", "4/3*pi*r^3", "m^3", ("4.189 m^3",)),
        ("w: 2 rad/s", "w", "Hz", ("2.000 Hz", "conversion")),
        ("v: 36 km/h", "v/3.6", "m/s", ("2.778 m/s", "conversion")),
        ("n: 60 rpm", "2*pi*n/60", "rad/s", ("0.1047 rad/s", "conversion")),
        ("f: 2 Hz", "60*f", "rpm", ("7200 rpm", "conversion")),
    ],
)
def test_keys_from_other_fields(given, key, unit, expected):
    assert outcome(problem(given, key, unit)) == expected
