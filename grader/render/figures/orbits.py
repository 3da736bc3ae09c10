"""Two bodies, a precessing orbit, a Hohmann transfer and a scattering path."""

from __future__ import annotations

import cmath
import math

import numpy as np

from grader.problems.figures import FigureError, Precession, Scattering, Transfer, TwoBodies
from grader.problems.scales import Values
from grader.render.figures.conics import TURN, Orbit, draw_centre, eccentricity
from grader.render.figures.drawing import CM
from grader.render.figures.plotting.canvas import DOT, Canvas
from grader.render.figures.plotting.geometry import arc, direction, fit, heading

_MOST_TURNS = 60


def draw_two_bodies(spec: TwoBodies, values: Values, canvas: Canvas) -> None:
    m1, m2 = masses = values.positive(spec.m1, spec.m2)
    orbit, show = Orbit(eccentricity(values, spec.e, closed=True)), spec.show
    if spec.at is not None:
        angle = values.pure(spec.at)
    else:
        angle = float(orbit.true_anomaly(np.asarray(math.pi + (0.45 if spec.orbits else 0))))
    shares = m2 / (m1 + m2), -m1 / (m1 + m2)
    relative = orbit.path(0, TURN) if spec.orbits else np.array([orbit.at(angle)])
    extent = np.concatenate([share * relative for share in shares])
    scale = fit(extent, spec.height, (9 if spec.orbits else 6) * CM)
    first, second = (share * scale * orbit.at(angle) for share in shares)
    if spec.orbits:
        # Equal masses share one circle, and two dashed lines on it would fill each other's gaps.
        for share in shares[:1] if math.isclose(m1, m2, rel_tol=0.01) and not orbit.e else shares:
            canvas.line(share * scale * relative, "dashed")

    radii = _draw_bodies(spec, masses, first, second, canvas)
    _mark_distances(spec, first, second, canvas)
    for name, at, share, radius in zip(("v1", "v2"), (first, second), shares, radii, strict=True):
        if name in show:
            way = direction(share * orbit.velocity(angle))
            tip = at + way * (radius + 12 + 18 * math.sqrt(abs(share)))
            canvas.arrow(at, tip, show[name], "velocity")


def _draw_bodies(
    spec: TwoBodies, masses: list[float], first: complex, second: complex, canvas: Canvas
) -> list[float]:
    """Draws both bodies and the link between them, and returns their radii."""
    if spec.link == "spring":
        canvas.spring(first, second)
    else:
        canvas.line([first, second], "rod" if spec.link == "rod" else "thin")
    radii = [max(2.6, 8 * (mass / max(masses)) ** (1 / 3)) for mass in masses]
    has_star = masses[0] != masses[1] and spec.link == "line"
    names = spec.show.get("m1"), spec.show.get("m2")
    for name, at, radius, outward in zip(names, (first, second), radii, (-1, 1), strict=True):
        style = "star" if has_star and radius == max(radii) else "body"
        canvas.dot(at, style, radius, name, outward * direction(second - first))
    return radii


def _mark_distances(spec: TwoBodies, first: complex, second: complex, canvas: Canvas) -> None:
    """The centre of mass, each body's distance from it, and their separation."""
    show = spec.show
    if spec.orbits or {"centre", "r1", "r2"} & set(show):
        canvas.dot(0, "cross", 3.4, show.get("centre"), -1j * direction(second - first))
    for name, start, end in (("r1", first, 0j), ("r2", 0j, second)):
        if name in show and spec.orbits and spec.link != "spring":
            canvas.label_line(show[name], start, end)
        elif name in show:
            canvas.measure(start, end, show[name], 15)
    if "r" in show:
        canvas.measure(first, second, show["r"], -24 if show.get("centre") else -15)


def draw_precession(spec: Precession, values: Values, canvas: Canvas) -> None:
    e, show = eccentricity(values, spec.e, closed=True), spec.show
    apsidal, cycles = values.pure(spec.apsidal_angle), values.pure(spec.cycles)
    turns = cycles * apsidal / math.pi
    if apsidal <= 0 or cycles <= 0 or max(turns, cycles, apsidal / math.pi) > _MOST_TURNS:
        raise FigureError(
            f"{cycles:.4g} cycles with an apsidal angle of {apsidal:.4g} rad cannot be drawn",
            f"Keep both positive, and the orbit within {_MOST_TURNS} turns and cycles.",
        )
    # 1/r^k = A + B cos(πθ/ψ) is exact for gravity (k = 1) and for a spring (k = 2).
    power = min(max(math.pi / apsidal, 1), 2)
    near = (1 - e) / (1 + e)
    shape = Orbit((1 - near**power) / (1 + near**power))
    steps = int(110 * max(turns, cycles)) + 2
    # Sample evenly in both anomalies, so that the path is smooth at periapsis and at apoapsis.
    by_eccentric = shape.true_anomaly(np.linspace(0, TURN * cycles, steps // 2 + 2))
    by_true = np.linspace(0, float(shape.true_anomaly(np.asarray(TURN * cycles))), steps // 2)
    phase = np.sort(np.concatenate((by_eccentric, by_true)))
    radius = ((1 - shape.e) / (1 + shape.e * np.cos(phase))) ** (1 / power)
    path = radius * np.exp(1j * phase * apsidal / math.pi)
    rings = {"limits": (near, 1), "circle": ((1 + near) / 2,)}
    drawn = [r for name, radii in rings.items() if name in show for r in radii]
    apoapses = [heading(apsidal), heading(3 * apsidal)] if "advance" in show else []
    bounds = [r * way for r in drawn for way in (1, 1j, -1, -1j)]
    scale = fit(np.concatenate((path, bounds, apoapses, [0])), spec.height)

    for name, radii in rings.items():
        if name in show:
            for r in radii:
                canvas.line(arc(0, r * scale), "guide")
            canvas.label_curve(show[name], arc(0, radii[-1] * scale), 0.87, 1 - 1j)
    canvas.line(path * scale, "bold")
    canvas.mark_direction(path * scale, min(0.5, 0.3 / max(turns, cycles)))
    canvas.arrowhead(
        path[-1] * scale + 3 * direction(path[-1] - path[-4]), path[-1] - path[-4], "bold"
    )
    draw_centre(canvas, show.get("focus"), near * scale, None)
    canvas.dot(near * scale, "dot", min(DOT, max(1.2, near * scale / 3)), show.get("start"), 1)
    if apoapses:
        for way in apoapses:
            canvas.line([0, way * (scale + 11)], "thin")
        advance = math.fmod(2 * apsidal - TURN, TURN)
        canvas.angle(0, apsidal, advance, show["advance"], scale + 6 if abs(advance) < 1.6 else 20)
    if "apsidal_angle" in show:
        canvas.line([max(near * scale, 18), 0, heading(apsidal) * scale], "thin")
        canvas.angle(0, 0, apsidal, show["apsidal_angle"], 13)


def draw_transfer(spec: Transfer, values: Values, canvas: Canvas) -> None:
    r1, r2, *body = values.positive(spec.r1, spec.r2, *([spec.body] if spec.body else []))
    show, outer = spec.show, max(r1, r2)
    scale = fit([-outer * (1 + 1j), outer * (1 + 1j)], spec.height)
    r1, r2 = r1 * scale, r2 * scale
    for radius in (r1, r2):
        canvas.line(arc(0, radius), "thin")
    turn = np.linspace(0, math.pi, 72)
    half = (r1 - r2) / 2 + (r1 + r2) / 2 * np.cos(turn) + 1j * math.sqrt(r1 * r2) * np.sin(turn)
    canvas.line(np.conj(half), "dotted")
    canvas.line(half, "bold")
    canvas.mark_direction(half, 0.5)
    canvas.label_curve(show.get("path"), half, 0.5, 1j)
    draw_centre(canvas, show.get("focus"), min(r1, r2), body[0] * scale if body else None)
    for name, radius in (("r1", r1), ("r2", r2)):
        if name in show:
            # The outer radius points away from the ellipse, where there is room for its label.
            angle = -2.3 if radius < max(r1, r2) else -0.75
            way = heading(angle) if r2 >= r1 else -heading(-angle)
            canvas.arrow(0, radius * way, show[name], "thin")
    forward = 1j if r2 >= r1 else -1j  # to a lower orbit, both burns oppose the motion
    departure, arrival = show.get("departure"), show.get("arrival")
    for point, burn, at in ((departure, "burn1", r1), (arrival, "burn2", -r2)):
        if burn in show:
            canvas.arrow(at, at + 26 * forward * direction(at), show[burn], "velocity")
        canvas.dot(at, "dot", min(DOT, max(1.2, abs(at) / 3)), point, at)


def draw_scattering(spec: Scattering, values: Values, canvas: Canvas) -> None:
    deflection, show = abs(values.pure(spec.deflection)), spec.show
    sign = 1 if spec.force == "repulsive" else -1
    if not 1e-12 < deflection <= math.pi + sign * 1e-6:
        raise FigureError(
            f"the deflection '{spec.deflection}' is {math.degrees(deflection):.4g}°",
            "Keep it between 0° and 180°. A bare number is in radians.",
        )
    # In units of the semi-major axis, the centre of the hyperbola is at e from the target.
    e, b = 1 / math.sin(deflection / 2), abs(1 / math.tan(deflection / 2))
    nearest, size = e + sign, max(e + sign, 0.75 * e)
    before, after = (math.acosh((reach * size - sign) / e) for reach in (4.0, 3.0))
    anomaly = np.linspace(-before, after, 120)
    # Turned and mirrored, so that it comes in from the left, above the target.
    turned = direction(complex(-sign, b))
    path = np.conj((e + sign * np.cosh(anomaly) + 1j * b * np.sinh(anomaly)) / turned)
    centre, outgoing = e * turned, heading(sign * deflection)
    scale = fit([*path, 0, centre + size], spec.height, 9 * CM)
    path, centre, closest = path * scale, centre * scale, nearest * scale * turned
    start, b = path[0], b * scale

    canvas.line([start.real - 4, max(26, centre.real + 30)], "guide")
    if {"impact", "deflection"} & set(show):
        canvas.line([complex(start.real - 4, b), centre + 36], "guide")
    if "impact" in show:
        foot = start.real + 12
        canvas.measure(complex(foot, b), foot, show["impact"])
    if "deflection" in show:
        canvas.line([centre, centre + outgoing * abs(path[-1] - centre)], "guide")
        radius = 15 if deflection > 0.6 else 32
        canvas.angle(centre, 0, cmath.phase(outgoing), show["deflection"], radius)
    if "closest" in show:
        canvas.line([0, closest], "thin")
        canvas.dot(closest, "dot", 1.4)
        canvas.label_line(show["closest"], 0, closest)
    canvas.line(path, "bold")
    leaving = direction(path[-1] - path[-2])
    canvas.arrowhead(path[-1] + 4 * leaving, leaving, "bold", 1.15)
    canvas.label(show.get("outgoing"), [path[-1]], leaving * (1 - 1j), 3)
    if "incoming" in show:
        canvas.arrow(start + 8j, start + 8j + 30, show["incoming"], "velocity")
    else:
        canvas.mark_direction(path, 0.17)
    canvas.dot(start, "dot", DOT, show.get("projectile"), -1)
    body = values.pure(spec.body) * nearest * scale if spec.body else None
    draw_centre(canvas, show.get("target"), nearest * scale, body)
