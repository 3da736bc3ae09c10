import cmath
import math
import re
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pytest

from grader.errors import InputError
from grader.render.figures import draw_figure
from grader.render.figures.comparison import orbit_comparison_svg
from grader.render.figures.plotting import canvas
from grader.render.figures.plotting.geometry import spaced
from grader.render.pdf import compile_pdf
from tests.render.figures.cases import EXAMPLES, GRAPHS, ORBITS, PAGE, drawn, variant_with

SVG = "{http://www.w3.org/2000/svg}"
BOLD, LEVEL = {"stroke-width": "1.3"}, {"stroke-dasharray": "5 2.8"}


def paths(data, style):
    """The polylines of one style, as points with y upwards."""
    found = []
    for path in ElementTree.fromstring(data).iter(f"{SVG}path"):
        if style.items() <= path.attrib.items():
            numbers = np.array(re.findall(r"-?[\d.]+", path.get("d")), float)
            found.append(numbers[::2] - 1j * numbers[1::2])
    return found


def dots(data):
    circles = ElementTree.fromstring(data).iter(f"{SVG}circle")
    return [complex(float(dot.get("cx")), -float(dot.get("cy"))) for dot in circles]


def area(outline):
    return abs((np.conj(outline) * np.roll(outline, -1)).imag.sum()) / 2


@pytest.fixture
def labels(monkeypatch):
    """The labels of the figures drawn, as they were placed."""
    seen, place = [], canvas.place

    def recording(*arguments):
        seen[:] = place(*arguments)
        return list(seen)

    monkeypatch.setattr(canvas, "place", recording)
    return seen


@pytest.mark.parametrize("example", [e for e in EXAMPLES if "kind: image" not in e])
def test_the_manuals_examples_draw_for_every_student(example):
    for student in "abcdef":
        variant = variant_with(example, student)
        for spec in variant.problem.figures:
            drawing = draw_figure(spec, variant)
            assert drawing.media_type == "image/svg+xml"
            assert 2 < drawing.width_cm < 13


def test_the_manual_names_every_key():
    from pydantic import TypeAdapter

    from grader.problems.figures import FigureSpec

    for model in TypeAdapter(FigureSpec).json_schema()["$defs"].values():
        for key, field in model["properties"].items():
            for word in [key, *field.get("propertyNames", {}).get("enum", ())]:
                assert f"`{word}`" in PAGE


@pytest.mark.parametrize("figure", ORBITS + GRAPHS)
def test_extremes_are_compact_whole_and_legible(figure, labels):
    data = drawn(figure).data
    left, top, width, height = map(float, ElementTree.fromstring(data).get("viewBox").split())
    assert width < 14 * 28.35
    assert height < 6.8 * 28.35
    assert not re.search(rb"nan|inf|<text|href=\"[^#]", data)
    assert set(re.findall(rb'href="#(\w+)"', data)) == set(re.findall(rb' id="(\w+)"', data))
    curves = [spaced(path, 0.5) for path in paths(data, BOLD)]
    everything = np.concatenate([*curves, dots(data), *(label.corners for label in labels)])
    assert left < everything.real.min() <= everything.real.max() < left + width
    assert top < -everything.imag.max() <= -everything.imag.min() < top + height
    boxes = [canvas.Box.around(label.corners) for label in labels]
    for one, other in combinations(boxes, 2):
        across = min(one.right, other.right) - max(one.left, other.left)
        assert min(across, min(one.top, other.top) - max(one.bottom, other.bottom)) < 0
    assert not any(box.holds(curve).any() for box in boxes for curve in curves)


def test_a_figure_goes_into_a_tagged_pdf():
    source = '#set document(title: "T")\n#image("f.svg", alt: "A figure")'
    assert compile_pdf(source, {"f.svg": drawn(ORBITS[2]).data}, "f").startswith(b"%PDF")


def test_a_figure_follows_the_students_numbers_and_nothing_else():
    figure = "kind: conic, e: (r_a - r_p)/(r_a + r_p)"
    assert drawn(figure) == drawn(figure) != drawn(figure, student="b")


@pytest.mark.parametrize(
    "figure",
    [
        "kind: conic, e: e, points: {at: 1, velocity: true, angle: true}, show: {a: true}",
        "kind: two-bodies, m1: M, m2: m",
        "kind: precession, e: e, apsidal_angle: 3",
        "kind: transfer, r1: r_p, r2: r_a",
        "kind: scattering, deflection: phi",
        "kind: graph, x: {to: r_a, label: ''}, curves: {y: r^2}",
    ],
)
def test_nothing_is_printed_unless_asked_for(figure):
    assert b"<use" not in drawn(figure).data


@pytest.mark.parametrize("e", [0, 0.3, 0.9, 1, 2.5])
def test_a_conic_has_its_focus_at_the_origin(e):
    (path,) = paths(drawn(f"kind: conic, e: {e}").data, BOLD)
    semi_latus_rectum = np.abs(path) + e * path.real
    assert np.ptp(semi_latus_rectum) < 0.05


def test_the_repulsive_branch_bends_away_from_the_focus():
    (path,) = paths(drawn("kind: conic, e: 2, force: repulsive").data, BOLD)
    assert np.ptp(2 * path.real - np.abs(path)) < 0.05
    assert path.real.min() > 0


@pytest.mark.parametrize("e", [0, 0.6, 0.97])
def test_sectors_of_equal_time_have_equal_area(e):
    sectors = "{around: 0, fraction: 0.1}, {around: pi, fraction: 0.1}, {from: 2, fraction: 0.1}"
    data = drawn(f"kind: sectors, e: {e}, sectors: [{sectors}]").data
    shares = [area(s) / area(paths(data, BOLD)[0]) for s in paths(data, {"fill": "#c5d7ea"})]
    assert shares == pytest.approx([0.1] * 3, rel=0.01)


def test_two_bodies_balance_about_the_origin():
    first, second = dots(drawn("kind: two-bodies, m1: 3*M, m2: M, e: 0.5").data)
    assert abs(3 * first + second) < 0.05
    assert first.real < 0


@pytest.mark.parametrize("apsidal", [1.0, math.pi / 2, 2.8, 4.0])
def test_a_precessing_orbit_has_the_apsides_asked_for(apsidal):
    figure = f"kind: precession, e: 0.4, apsidal_angle: {apsidal}, cycles: 0.5"
    (path,) = paths(drawn(figure).data, BOLD)
    assert abs(path[-1] / path[0] - cmath.rect(1.4 / 0.6, apsidal)) < 0.005


def test_a_transfer_joins_its_two_orbits():
    (path,) = paths(drawn("kind: transfer, r1: r_p, r2: 3*r_p").data, BOLD)
    assert path[-1] / path[0] == pytest.approx(-3, abs=0.005)


@pytest.mark.parametrize(("force", "sign"), [("repulsive", 1), ("attractive", -1)])
@pytest.mark.parametrize("degrees", [10, 60, 140])
def test_a_scattered_path_turns_by_the_deflection(force, sign, degrees):
    figure = f"kind: scattering, deflection: {degrees} deg, force: {force}"
    (path,) = paths(drawn(figure).data, BOLD)
    assert path[0].imag > 0
    assert math.degrees(cmath.phase(path[3] - path[0])) == pytest.approx(0, abs=3)
    assert math.degrees(cmath.phase(path[-1] - path[-4])) == pytest.approx(sign * degrees, abs=4)


@pytest.mark.parametrize("size", ["1e-15", "1", "1e20"])
def test_a_potential_finds_its_own_range_and_turning_points(size):
    data = drawn(
        f"kind: potential, potential: ({size}/r)^2/2 - {size}/r, energy: -3/8, "
        "show: {inner: true, outer: true, minimum: true}"
    ).data
    inner, middle, outer = sorted(dots(data), key=lambda dot: dot.real)
    assert [inner.real / middle.real, outer.real / middle.real] == pytest.approx([2 / 3, 2], 0.005)
    assert inner.imag == outer.imag == paths(data, LEVEL)[0][0].imag


@pytest.mark.parametrize(
    ("curve", "pieces"),
    [("tan(x)", 5), ("1/x^2", 2), ("1/(x - 1.234)", 2), ("sign(x - 0.01)", 2), ("tanh(90*x)", 1)],
)
def test_a_curve_breaks_at_poles_and_jumps_only(curve, pieces):
    figure = f"kind: graph, variable: x, x: {{from: -5, to: 5}}, curves: {{y: '{curve}'}}"
    assert len(paths(drawn(figure).data, BOLD)) == pieces


@pytest.mark.parametrize(
    ("axis", "value", "number"),
    [
        ("from: 0, to: 9*unit(km), unit: km", "4000*unit(m)", "4"),
        ("from: -3e7*unit(J), to: 3e7*unit(J), unit: J", "-2e7*unit(J)", "-2"),
        ("from: 0, to: pi, unit: deg", "2*pi/3", "120"),
        ("from: 0.1, to: 1000, unit: 1, log: true", "10", "10"),
        ("from: 0, to: 0.7, unit: 1", "0.4", "0.4"),
    ],
)
def test_a_point_stands_over_its_number(axis, value, number, labels):
    (dot,) = dots(drawn(f"kind: graph, x: {{{axis}}}, points: {{x: {value}, y: 1}}").data)
    markup = canvas.Canvas().letter(f"${number}$").markup
    (tick,) = [label for label in labels if label.lettering.markup == markup]
    assert tick.centre.real == pytest.approx(dot.real, abs=0.02)


def test_numbers_follow_the_decimal_mark():
    variant = variant_with("kind: graph, x: {to: 0.5, unit: 1}, curves: {y: r}")
    (spec,) = variant.problem.figures
    assert draw_figure(spec, variant, "comma") != draw_figure(spec, variant)


def test_a_diagram_takes_vectors():
    figure = "kind: diagram, points: {O: {at: [0, 0]}, P: {at: s}}, arrows: {from: P, along: w}"
    data = drawn(figure, givens='given: {s: "(3, 4, 0) m", w: "(0, -2, 0) m/s"}').data
    (arrow,) = paths(data, {"stroke-width": "1.1"})
    assert cmath.phase(dots(data)[1]) == pytest.approx(math.atan2(4, 3), abs=1e-3)
    assert cmath.phase(arrow[1] - arrow[0]) == pytest.approx(-math.pi / 2)


def test_a_label_stays_text():
    data = drawn("""kind: conic, e: 0, show: {focus: '</svg> #panic("x") & ]'}""").data
    assert len(list(ElementTree.fromstring(data).iter(f"{SVG}use"))) >= 19


@pytest.mark.parametrize(
    ("figure", "message"),
    [
        ("kind: conic, e: -0.1", "must be at least 0"),
        ("kind: conic, e: r_p", "'r_p' is a length"),
        ("kind: conic, e: 1/(e - e)", "1/(e - e)"),
        ("kind: conic, e: nope", "nope"),
        ("kind: conic, e: 2, points: {at: 170 deg}", "never reaches 170°"),
        ("kind: conic, e: 0.5, force: repulsive", "needs e > 1"),
        ("kind: conic, e: 0.5, body: 40", "far larger"),
        (r"kind: conic, e: 0, show: {focus: $\nope$}", "nope"),
        ("kind: conic, e: 0, show: {focus: \U00013000}", "no font"),
        ("kind: conic, e: 0, show: {fokus: Sun}", "focus"),
        ("kind: sectors, e: 2, sectors: {from: 0, fraction: 0.1}", "needs an ellipse"),
        ("kind: sectors, e: 0, sectors: {from: 0}", "exactly one of to, fraction"),
        ("kind: two-bodies, m1: M, m2: r_p", "is a length, but 'M' is a mass"),
        ("kind: two-bodies, m1: 0, m2: 1", "must be positive"),
        ("kind: precession, e: 0.5, apsidal_angle: 3, cycles: 1e9", "within 60 turns"),
        ("kind: precession, e: 0.5, apsidal_angle: 1e9, cycles: 1e-9", "within 60 turns"),
        ("kind: scattering, deflection: 60", "in radians"),
        ("kind: potential, potential: 1/r", "Add a range"),
        ("kind: potential, potential: -G*M/r + L^2/(2*m*r^2), energy: E", "-G*M/r"),
        ("kind: graph, curves: {y: r}", "a range"),
        ("kind: graph, x: {to: r_p, unit: s}, curves: {y: r}", "the unit 's' is a time"),
        ("kind: graph, x: {to: r_p}, y: {unit: s}, curves: {y: r}", "the unit 's' is a time"),
        ("kind: graph, x: {from: 2, to: 1}, curves: {y: r}", "greater than"),
        ("kind: graph, x: {to: 1, log: true}, curves: {y: r}", "log axis"),
        ("kind: graph, x: {to: 1}, curves: {y: sqrt(-1 - r)}", "undefined"),
        ("kind: graph, x: {to: 1}, points: {x: 2, y: 1}", "off its axis"),
        ("kind: diagram, points: {A: {r: 1}}, segments: {from: A, to: B}", "'B' is not one"),
        ("kind: diagram, points: {A: {r: 1}}, arrows: {from: A, angle: 0, length: 99}", "page"),
    ],
)
def test_a_faulty_figure_is_refused_with_its_line(figure, message):
    with pytest.raises(InputError) as refusal:
        drawn(figure)
    assert refusal.value.place == "problem.yaml:5"
    assert message in str(refusal.value)


def test_the_comparison_keeps_the_asked_orbit_large_when_the_students_escapes():
    turn = np.linspace(0, 2 * np.pi, 5000)
    circle = np.column_stack((np.cos(turn), np.sin(turn))) * 1e11
    escape = np.column_stack((np.full(5000, 1e11), turn * 1e13))
    escape[-1] = np.nan
    svg = orbit_comparison_svg(circle, escape)
    asked, student, *legend = paths(svg, BOLD)
    assert np.abs(asked).min() > 20
    assert student[0] == asked[0]
    assert len(legend) == 2
    assert len(svg) < 60_000
