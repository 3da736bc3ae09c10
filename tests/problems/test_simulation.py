"""`simulate` as an author writes it."""

import math
from fractions import Fraction

import pytest

from grader.answers import Quantity
from grader.errors import InputError
from grader.problems import load_problem, parse_problem
from grader.problems.simulation.expectations import simulate
from grader.problems.simulation.trajectories import compare_orbits

GIVENS = """
format: 1
title: Motion
text: Motion.
given:
  k: {from: 1.0, to: 9.0, unit: m^3/s^2}
  s: {from: 1.0, to: 9.0, unit: N/m}
  d: {from: 1.0, to: 2.0, unit: m}
  v: {from: 1.0, to: 2.0, unit: m/s}
  m1: {from: 1.0, to: 2.0, unit: kg}
  m2: {from: 3.0, to: 5.0, unit: kg}
  n: {choices: [-4, -2, 1, 2], inline: true}
  w: (1.0, 2.0, 2.0) m/s
symbols: {r: m}
let:
  mu: m1*m2/(m1 + m2)
  u: sqrt(k/d)
  U: {formula: -m1*k/r}
parts:
"""
KEPLER = "acceleration: -k/r^2, start: {r: d, v_theta: u}"
BEAM = "acceleration: k/r^2, start: {speed: v, impact_parameter: d}"
POWER = "acceleration: -v^2/d*(r/d)^n, start: {r: d, v_theta: v}"
STRING = "mass: m1, radius: d - v*t/9, start: {r: d, v_theta: v}, until: {r: d/2}"
PAIR = "masses: [m1, m2], force: -s*(r - d)"

# The key, its unit, and a block that tests it as x.
CASES = [
    ("2*pi*d/u", "s", KEPLER + ", expect: {orbital_period: x}"),
    ("2*pi*d/u", "s", KEPLER + ", until: {t: x/4}, expect: {theta: pi/2}"),
    ("d*u/2", "m^2/s", KEPLER + ", until: {theta: 1}, expect: {area/t: x}"),
    ("3*d", "m", KEPLER + ", burn: {forward: (sqrt(8/5) - 1)*u}, expect: {r_max - d: x}"),
    (
        "u/2*(1 - sqrt(2/5))",
        "m/s",
        KEPLER + ", burn: {transverse: (sqrt(8/5) - 1)*u}, until: {r: 4*d}, "
        "then: [{burn: {forward: x}, expect: {eccentricity: 0, bound: yes}}]",
    ),
    ("2*d", "m", KEPLER + ", burn: {radial: u/2}, until: apoapsis, expect: {r: x}"),
    ("3*d", "m", KEPLER + ", then: {acceleration: -2*k/(3*r^2), expect: {r_max: x}}"),
    ("sqrt(2)*u", "m/s", "acceleration: -k/r^2, start: {r: d, v_r: x}, expect: {energy: 0}"),
    (
        "pi*d/u/sqrt(8)",
        "s",
        "acceleration: -k/r^2, start: {r: d}, until: {r: 0}, expect: {t: x}",
    ),
    ("-m1*u^2/2", "J", "mass: m1, potential: U, start: {r: d, v_theta: u}, expect: {energy: x}"),
    ("2*atan(k/(d*v^2))", "deg", BEAM + ", expect: {deflection: x, bound: no}"),
    ("v", "m/s", BEAM + ", until: escape, expect: {speed: x}"),
    ("pi/sqrt(abs(n + 3))", "rad", POWER + ", when: n > -3, expect: {apsidal_angle: x}"),
    ("v/d", "1/s", POWER + ", expect: {stable: n > -3, orbital_frequency: x}"),
    ("v/d", "1/s", POWER + ", when: n < -3, expect: {growth_rate: x}"),
    ("8*m1*v^2/d", "N", STRING + ", expect: {-force: x}"),
    ("3*m1*v^2/2", "J", STRING + ", expect: {work: x}"),
    ("sqrt(s/mu)", "1/s", PAIR + ", start: {r: d}, expect: {radial_frequency: x}"),
    ("mu*d*v", "J s", PAIR + ", start: {r: d, v_theta: v}, expect: {angular_momentum: x}"),
    (
        "m1*w/(m1 + m2)",
        "m/s",
        PAIR + ", start: {position_1: d, velocity_1: w, position_2: 0, velocity_2: 0}, "
        "until: {t: d/v}, expect: {centre_of_mass_velocity: x}",
    ),
    (
        "2*d*unit(m/s)",
        "m^2/s",
        "acceleration: 0, start: {position: d, velocity: w}, until: {t: d/v}, "
        "expect: {'component(angular_momentum_vector, 3)': x}",
    ),
    ("2*pi", "", "acceleration: -1/r^2, start: {r: 1, v_theta: 1}, expect: {radial_period: x}"),
]


def problem_with(block, key="d", unit="m"):
    part = f"  x: {{ask: Find it., value: '{key}', unit: '{unit}'}}"
    return parse_problem(f"{GIVENS}{part}\nsimulate: {{{block}}}\n")


def run(*args):
    problem = problem_with(*args)
    return simulate([problem.draw("seed", str(n)) for n in range(12)], confirm=True)


@pytest.mark.parametrize(("key", "unit", "block"), CASES)
def test_a_right_key_is_confirmed_and_a_wrong_one_caught(key, unit, block):
    right = run(block, key, unit)
    assert (right.failures, right.confirmed) == ((), {"x"})
    for factor in ("0.98", "2*pi"):
        wrong = run(block, f"{factor}*({key})", unit)
        assert wrong.failures and all(failure.observed for failure in wrong.failures)
        assert not wrong.confirmed


@pytest.mark.parametrize(
    "block",
    [
        "acceleration: -k/r^2, start: {r: x, v_theta: u}, expect: {r: x}",
        KEPLER + ", expect: {r_max: d + 0*x}",
        KEPLER + ", tolerance: 5%, expect: {r_max: x}",
    ],
)
def test_a_check_that_would_miss_two_per_cent_confirms_nothing(block):
    result = run(block)
    assert (result.failures, result.confirmed) == ((), set())


@pytest.mark.parametrize(
    ("block", "cause"),
    [
        (BEAM + ", expect: {r_max: x}", "r_max cannot be measured: the body escapes"),
        (BEAM + ", expect: {r_min: 0}", "but 0 is expected"),
        (KEPLER + ", expect: {deflection: 0}", "the orbit is a stable circle"),
        (KEPLER + ", until: {r: 2*d}, expect: {r: x}", "never reaches r = 2*d"),
        (KEPLER + ", burn: {radial: u/9}, expect: {stable: yes}", "r swings between"),
        (STRING + ", expect: {r_min: x}", "no fixed orbit"),
        (STRING.replace("r: d,", "r: 2*d,") + ", expect: {r: x}", "not the body's distance"),
        ("acceleration: -v^2/r, start: {r: d}, expect: {energy: 0}", "no potential"),
        ("acceleration: -k/r, start: {r: d}, expect: {r: x}", "not an acceleration"),
        ("acceleration: -k/r^2, start: {r: v}, expect: {r: x}", "is a speed, not a length"),
        ("acceleration: -k/r^2, start: {r: 0}, expect: {r: x}", "cannot start at the centre"),
        ("acceleration: -v^2/r, start: {speed: v, impact_parameter: d}, expect: {r: x}", "dies"),
        (KEPLER + ", expect: {radial_period: x}", "is a time, but x is a length"),
        (KEPLER + ", expect: {energy: m1*u^2}", "Add `mass`"),
        (KEPLER + ", expect: {speed: w}", "is a vector"),
        (KEPLER + ", expect: {bound: x}", "not true, false or a condition"),
        (KEPLER + ", expect: {bound: no}", "orbit is bound"),
    ],
)
def test_nothing_passes_in_silence(block, cause):
    failures = run(block).failures
    assert {failure.column for failure in failures} == set(range(12))
    assert cause in failures[0].cause


@pytest.mark.parametrize(
    ("block", "cause"),
    [
        (KEPLER, "nothing is checked"),
        (KEPLER + ", expect: {radial_perod: x}", "radial_period"),
        (KEPLER + ", expect: {speed_1: v}", "two bodies"),
        (KEPLER + ", until: perigee, expect: {r: x}", "periapsis"),
        (KEPLER + ", until: {t: 1, r: d}, expect: {r: x}", "exactly one"),
        (KEPLER + ", tolerance: 0.1, expect: {r: x}", "percentage"),
        ("force: -s*r, start: {r: d}, expect: {r: x}", "needs `mass"),
        ("acceleration: 0, start: {r: d, speed: v}, expect: {r: x}", "start is"),
        ("start: {r: d}, expect: {r: x}", "law of motion"),
    ],
)
def test_a_malformed_block_is_refused_with_its_line(block, cause):
    with pytest.raises(InputError, match=r"problem\.yaml:\d+") as error:
        problem_with(block)
    assert cause in str(error.value)


def test_a_key_that_cancels_to_zero_is_met():
    assert run(KEPLER + ", expect: {radial_acceleration: u^2/d - k/d^2}").failures == ()


def test_a_students_speed_gives_another_orbit(examples):
    variant = load_problem(examples / "comet.yaml").draw("seed", "ada")
    right = variant.values["v_p"]

    def reach(factor):
        answer = Quantity(right.value * Fraction(factor), right.dimension)
        paths = compare_orbits(variant, "v_p", answer)
        return [max(math.hypot(*point) for point in path) for path in paths]

    r_a, r_p = (float(variant.values[name].value) for name in ("r_a", "r_p"))
    assert reach("0.5") == pytest.approx([r_a, r_p], rel=1e-2)
    assert r_a < reach(2)[1] < 4 * r_a
    assert reach(0)[1] == pytest.approx(r_p)
    assert compare_orbits(variant, "T", variant.values["T"]) is None
    assert compare_orbits(variant, "v_p", variant.values["T"]) is None


def test_a_path_from_far_away_is_cut_to_the_encounter():
    beam = BEAM.replace("impact_parameter: d", "impact_parameter: x") + ", expect: {bound: no}"
    variant = problem_with(beam).draw("seed", "ada")
    b = variant.values["d"]
    for path in compare_orbits(variant, "x", Quantity(2 * b.value, b.dimension)):
        radii = [math.hypot(*point) for point in path]
        assert min(radii[0], radii[-1]) > 3 * min(radii) > max(radii) / 10
