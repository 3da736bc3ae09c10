"""A conic about its focus, with marked points and swept sectors."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from grader.problems.figures import Conic, FigureError, Sector
from grader.problems.scales import Values
from grader.render.figures.plotting.canvas import DOT, STAR, Canvas
from grader.render.figures.plotting.geometry import Array, Box, direction, fit, heading

TURN = 2 * math.pi
_ROUNDING = 1e-9  # an eccentricity this close to 1 counts as a parabola


@dataclass(frozen=True)
class Orbit:
    """r = p/(sign + e cos θ), with the periapsis at 1. `sign` is -1 for a repulsive force."""

    e: float
    sign: int = 1

    @property
    def closed(self) -> bool:
        return self.e < 1 - _ROUNDING

    @property
    def p(self) -> float:
        return self.sign + self.e

    def at(self, angle: float) -> complex:
        divisor = self.sign + self.e * math.cos(angle)
        if divisor <= 0:
            raise FigureError(
                f"an orbit with e = {self.e:.4g} never reaches {math.degrees(angle):.4g}°",
                "Choose an angle between the asymptotes. A bare number is in radians.",
            )
        return self.p / divisor * heading(angle)

    def velocity(self, angle: float) -> complex:
        return 1j * (self.e + self.sign * heading(angle))

    def eccentric_anomaly(self, angle: float) -> float:
        return float(_convert_anomaly(np.asarray(angle), -self.e))

    def true_anomaly(self, eccentric: Array) -> Array:
        return _convert_anomaly(eccentric, self.e)

    def path(self, start: float, end: float) -> Array:
        steps = int(abs(end - start) * 16) + 48
        if self.closed:
            ends = self.eccentric_anomaly(start), self.eccentric_anomaly(end)
            angles = self.true_anomaly(np.linspace(*ends, steps))
        else:
            angles = np.linspace(start, end, steps)
        return np.asarray(self.p / (self.sign + self.e * np.cos(angles)) * np.exp(1j * angles))

    def after(self, angle: float, fraction: float) -> float:
        """The angle reached a fraction of the period later."""
        start = self.eccentric_anomaly(angle)
        eccentric = start + np.linspace(-TURN, TURN, 1441)
        mean = eccentric - self.e * np.sin(eccentric)
        reached = np.interp(start - self.e * math.sin(start) + TURN * fraction, mean, eccentric)
        return float(self.true_anomaly(np.asarray(reached)))


def _convert_anomaly(anomaly: Array, e: float) -> Array:
    """Eccentric to true anomaly, or back with -e. This form has no jump at apoapsis."""
    beta = e / (1 + math.sqrt(1 - e * e))
    return np.asarray(anomaly + 2 * np.arctan2(beta * np.sin(anomaly), 1 - beta * np.cos(anomaly)))


def eccentricity(values: Values, text: str, *, closed: bool) -> float:
    e = values.pure(text)
    if e < 0 or (closed and not Orbit(e).closed):
        allowed = "at least 0 and less than 1" if closed else "at least 0"
        raise FigureError(f"the eccentricity '{text}' is {e:.4g}, but must be {allowed}")
    return e


def draw_centre(canvas: Canvas, label: str | None, nearest: float, body: float | None) -> None:
    """The central body: to scale if its radius is known, else a dot that fits inside the orbit."""
    if body is None:
        canvas.dot(0, "star", min(STAR, max(1.5, 0.5 * nearest)), label, -0.4 - 1j)
    elif 0 < body <= 1.5 * nearest:
        canvas.globe(0, body, label)
    else:
        raise FigureError("the 'body' is not positive, or is far larger than the orbit")


def draw_conic(spec: Conic, values: Values, canvas: Canvas) -> None:
    e = eccentricity(values, spec.e, closed=False)
    orbit = Orbit(e, 1 if spec.force == "attractive" else -1)
    if orbit.sign < 0 and e <= 1:
        raise FigureError(f"a repulsive force needs e > 1, but '{spec.e}' is {e:.4g}")
    angles = [values.pure(point.at) for point in spec.points]
    sweeps = [_sweep(sector, orbit, values) for sector in spec.sectors]
    path = _visible_path(orbit, [*angles, *(angle for sweep in sweeps for angle in sweep)])
    directrix = [orbit.p / e] if "directrix" in spec.show and e > 0.02 else []
    shows_centre = {"asymptotes", "centre"} & set(spec.show) and abs(_centre(orbit)) < 12
    extent = np.concatenate((path, [0], directrix, [_centre(orbit)] if shows_centre else []))
    scale = fit(extent, spec.height)
    path, box = path * scale, Box.around(extent * scale)

    if not sweeps:
        canvas.line([box.left - 8, box.right + 8], "guide")
    _draw_sectors(spec, sweeps, orbit, scale, canvas)
    canvas.line(path, "bold")
    if all(point.velocity is None for point in spec.points):
        canvas.mark_direction(path, 0.83 if orbit.closed else 0.9)
    body = values.pure(spec.body) * scale if spec.body else None
    draw_centre(canvas, spec.show.get("focus"), scale, body)
    for x in directrix:
        ends = np.array([complex(x * scale, box.bottom), complex(x * scale, box.top)])
        canvas.line(ends, "dashed")
        canvas.label_curve(spec.show["directrix"], ends, 0.9, 1)
    _draw_features(spec, orbit, scale, box, canvas)
    if orbit.closed:
        _draw_ellipse_features(spec, orbit, scale, canvas)
    _draw_points(spec, angles, orbit, scale, canvas)


def _visible_path(orbit: Orbit, marked: list[float]) -> Array:
    """All of an ellipse, or enough of an open orbit to reach past every marked angle."""
    limit = math.pi
    if not orbit.closed:
        reach = max([4.5 if orbit.sign > 0 else 2.6, *(1.25 * abs(orbit.at(a)) for a in marked)])
        limit = math.acos((orbit.p / reach - orbit.sign) / orbit.e)
    return orbit.path(-limit, limit)


def _centre(orbit: Orbit) -> float:
    return math.inf if abs(orbit.e - 1) <= _ROUNDING else orbit.e / (orbit.e - orbit.sign)


def _sweep(sector: Sector, orbit: Orbit, values: Values) -> tuple[float, float]:
    angle = math.remainder(values.pure(sector.start or sector.around or "0"), TURN)
    if sector.fraction is None:
        end = values.pure(sector.to or "0")
        if orbit.closed:
            return angle, angle + ((end - angle) % TURN or TURN)
        return angle, math.remainder(end, TURN)
    fraction = values.pure(sector.fraction)
    if not orbit.closed or not 0 < fraction <= 1:
        raise FigureError(
            f"a sector's 'fraction' needs an ellipse and a value from 0 to 1, not {fraction:.4g}"
        )
    if sector.around is None:
        return angle, orbit.after(angle, fraction)
    return orbit.after(angle, -fraction / 2), orbit.after(angle, fraction / 2)


def _draw_sectors(
    spec: Conic, sweeps: list[tuple[float, float]], orbit: Orbit, scale: float, canvas: Canvas
) -> None:
    for index, (sector, (start, end)) in enumerate(zip(spec.sectors, sweeps, strict=True)):
        rim = orbit.path(start, end) * scale
        touches = index % 2 and abs(start - sweeps[index - 1][1]) < 1e-6
        canvas.fill([0, *rim], "pale" if touches else "shade")
        canvas.line([rim[0], 0, rim[-1]], "thin")
        middle = rim[len(rim) // 2]
        room = min(0.7 * abs(middle) * min(end - start, 1.5), 0.75 * abs(middle))
        canvas.label_sector(sector.label, [middle * k for k in (0.66, 0.78, 0.55)], room, middle)


def _draw_features(spec: Conic, orbit: Orbit, scale: float, box: Box, canvas: Canvas) -> None:
    """The features in `show` that an open orbit can have. Any that this one lacks is left out."""
    show, centre = spec.show, _centre(orbit) * scale
    if "periapsis" in show:
        canvas.dot(scale, "dot", min(DOT, max(1.2, scale / 3)), show["periapsis"], 1 + 0.5j)
    if "r_p" in show:
        # Where the focus crowds the periapsis, the distance is shown below the orbit.
        below = min(orbit.p * scale, box.top) + 10 if scale < 24 else 0
        canvas.measure(0, scale, show["r_p"], -below)
    if "p" in show and orbit.sign > 0 and orbit.p * scale <= box.top + 1:
        canvas.measure(0, orbit.p * scale * (-1j if "b" in show else 1j), show["p"])
    if "centre" in show and box.left <= centre <= box.right + 1:
        canvas.dot(centre, "cross", 3, show["centre"], -1j)
    if "asymptotes" in show and not orbit.closed and centre <= box.right + 1:
        slope = heading(math.acos(-orbit.sign / orbit.e))
        length = min(box.top / slope.imag, box.width / max(abs(slope.real), 1e-9))
        for way in (slope, slope.conjugate()):
            canvas.line([centre - 12 * way, centre + length * way], "guide")
        canvas.label_line(show["asymptotes"], centre, centre + length * slope)


def _draw_ellipse_features(spec: Conic, orbit: Orbit, scale: float, canvas: Canvas) -> None:
    show, centre = spec.show, _centre(orbit) * scale
    far = 2 * centre - scale
    minor = scale * math.sqrt((1 + orbit.e) / (1 - orbit.e))
    if "apoapsis" in show:
        canvas.dot(far, "dot", DOT, show["apoapsis"], -1 + 0.5j)
    if "empty_focus" in show:
        canvas.dot(2 * centre, "open", 2, show["empty_focus"], -1j)
    if "r_a" in show:
        canvas.measure(far, 0, show["r_a"])
    clear = 4 if "centre" in show else 0  # an arrowhead would hide the centre's cross
    if "a" in show and "r_a" in show:
        canvas.measure(far, centre, show["a"], -minor - 6)
    elif "a" in show:
        canvas.measure(far, centre - clear, show["a"])
    if "b" in show:
        canvas.measure(centre + 1j * min(clear, minor / 2), centre + 1j * minor, show["b"])


def _draw_points(
    spec: Conic, angles: list[float], orbit: Orbit, scale: float, canvas: Canvas
) -> None:
    fastest = max((abs(orbit.velocity(angle)) for angle in angles), default=1)
    for index, (point, angle) in enumerate(zip(spec.points, angles, strict=True)):
        # Arrows grow with speed but are not to scale, so measuring them gives no answer away.
        length = 14 + 20 * math.sqrt(abs(orbit.velocity(angle)) / fastest)
        arrow = length * direction(orbit.velocity(angle))
        at, arc = orbit.at(angle) * scale, 13 + 4 * index
        if point.radius is not None or point.angle is not None:
            canvas.line([0, at], "thin")
            canvas.label_line(point.radius, 0, at)
        if point.angle is not None:
            canvas.line([0, arc + 8], "thin")
            canvas.angle(0, 0, math.fmod(angle, TURN), point.angle, min(arc, max(7, 0.6 * abs(at))))
        if point.velocity is not None:
            canvas.arrow(at, at + arrow, point.velocity, "velocity")
        canvas.dot(at, "dot", min(DOT, max(1.2, abs(at) / 3)), point.label, -1j * arrow)
