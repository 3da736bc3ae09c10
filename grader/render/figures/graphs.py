"""The graph of any expression, and an effective potential with its energy line."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from grader.answers.sketches.sampling import Function, crossings, extrema, heights, samples
from grader.problems.figures import Axis, FigureError, Graph, Plot, Potential
from grader.problems.scales import Scale, Values
from grader.render.figures.drawing import CM
from grader.render.figures.plotting.axes import Ruler, draw_axes
from grader.render.figures.plotting.canvas import Canvas
from grader.render.figures.plotting.curves import trace
from grader.render.figures.plotting.geometry import Array

_STYLES = ("bold", "dashed", "dotted", "thin")
_ALL_DISTANCES = np.geomspace(1e-18, 1e27, 1801)  # in metres


class _Plot:
    """What both kinds of graph have: two scales, further curves, data points and lines."""

    def __init__(self, spec: Plot, values: Values, canvas: Canvas) -> None:
        self.spec, self.canvas = spec, canvas
        self.x_scale, self.y_scale = Scale(values, spec.x.unit), Scale(values, spec.y.unit)
        self.start = self.x_scale.number(spec.x.start) if spec.x.start else None
        self.end = self.x_scale.number(spec.x.to) if spec.x.to else None
        self.points = [(self.x_scale.number(p.x), self.y_scale.number(p.y)) for p in spec.points]
        self.verticals = [(self.x_scale.number(n.x), n.label) for n in spec.lines if n.x]
        self.levels = [(self.y_scale.number(n.y), n.label) for n in spec.lines if n.y]
        self.marked_xs = [x for x, _ in self.points + self.verticals]
        self.marked_ys = [y for _, y in self.points] + [y for y, _ in self.levels]

    @cached_property
    def curves(self) -> list[Function]:
        return [self.function(curve.y) for curve in self.spec.curves]

    def function(self, text: str) -> Function:
        return self.y_scale.function(text, self.spec.variable, self.x_scale)

    def x_ruler(self, low: float, high: float, label: str) -> Ruler:
        length = min(14, 1.6 * max(self.spec.height, 4) + (0.8 if self.spec.grid else 0)) * CM
        return _ruler(self.spec.x, self.x_scale, low, high, length, label)

    def y_ruler(self, low: float, high: float, label: str) -> Ruler:
        roomy = self.spec.grid and "height" not in self.spec.model_fields_set
        spare = 26 + (18 if self.spec.x.unit else 0)
        length = max((6.2 if roomy else self.spec.height) * CM - spare, 30)
        return _ruler(self.spec.y, self.y_scale, low, high, length, label)

    def draw(self, x: Ruler, y: Ruler, xs: Array, styles: Sequence[str]) -> None:
        # The lowest of several curves is labelled from below, away from the others.
        ends = [function(xs[-20:-19])[0] for function in self.curves]
        for index, (curve, function) in enumerate(zip(self.spec.curves, self.curves, strict=True)):
            style = curve.style or styles[index % len(styles)]
            side = -1j if len(ends) > 1 and ends[index] == min(ends) else 1j
            longest = self.draw_curve(curve.y, trace(function, xs, x, y), style)
            self.canvas.label_curve(curve.label, longest, 0.85, side)
        for value, label in self.levels:
            self.draw_level(x, y, value, label)
        for value, label in self.verticals:
            _require_shown(x, value)
            ends = x.at(value) + np.array([0, y.length * 1j])
            self.canvas.line(ends, "guide")
            self.canvas.label(label, ends[::-1], 1j)
        for point, (across, up) in zip(self.spec.points, self.points, strict=True):
            _require_shown(x, across)
            _require_shown(y, up)
            self.canvas.dot(complex(x.at(across), y.at(up)), "dot", 2, point.label, -1 + 1j)

    def draw_curve(self, text: str, pieces: list[Array], style: str) -> Array:
        """Draws the pieces and returns the longest."""
        if not pieces:
            raise FigureError(
                f"no part of the curve '{text}' is within the axes", "Change their ranges."
            )
        for piece in pieces:
            self.canvas.line(piece, style)
        return max(pieces, key=len)

    def draw_level(self, x: Ruler, y: Ruler, value: float, label: str) -> None:
        _require_shown(y, value)
        left, right = 1j * y.at(value), x.length + 1j * y.at(value)
        self.canvas.line([left, right], "level")
        self.canvas.label(label, [right] if y.unit else [left], 1 if y.unit else -1, 1)


def _ruler(axis: Axis, scale: Scale, low: float, high: float, length: float, label: str) -> Ruler:
    low = scale.number(axis.start) if axis.start else low
    high = scale.number(axis.to) if axis.to else high
    label = label if axis.label is None else axis.label
    ruler = Ruler(low, high, length, axis.log, scale.unit, label)
    return ruler.rounded(low=axis.start is None, high=axis.to is None)


def _require_shown(ruler: Ruler, value: float) -> None:
    if not ruler.shows(value):
        raise FigureError(
            f"a point or line at {value:.4g} is off its axis, which runs from "
            f"{ruler.low:.4g} to {ruler.high:.4g} (in SI units)",
            "Widen the axis, or leave out its 'from' and 'to'.",
        )


def _span(values: Sequence[float], log: bool) -> tuple[float, float]:
    """A range with a margin around the values, extended to zero unless zero is far away."""
    if not values:
        raise FigureError("its curves are undefined over the whole range of x")
    low, high = float(min(values)), float(max(values))
    if log:
        margin = max((high / low) ** 0.04, 1.1) if low > 0 else 1
        return low / margin, high * margin
    if high - low <= 1e-9 * abs(high) or min(abs(low), abs(high)) < 2 * (high - low):
        low, high = min(low, 0), max(high, 0)
    margin = 0.06 * (high - low) or 1
    return low - margin if low else 0, high + margin


def draw_graph(spec: Graph, values: Values, canvas: Canvas) -> None:
    plot = _Plot(spec, values, canvas)
    low, high = _span(plot.marked_xs, spec.x.log) if plot.points else (0, 0)
    x = plot.x_ruler(low, high, values.symbol(spec.variable))
    xs = samples(x.low, x.high, x.log)
    shown = [y for function in plot.curves for y in heights(function, xs, spec.y.log)]
    y = plot.y_ruler(*_span(shown + plot.marked_ys, spec.y.log), "")
    draw_axes(x, y, spec.grid, canvas)
    plot.draw(x, y, xs, _STYLES)


def draw_potential(spec: Potential, values: Values, canvas: Canvas) -> None:
    plot = _Plot(spec, values, canvas)
    potential = _EffectivePotential(spec, plot)
    end = potential.default_end() if plot.end is None else plot.end
    xs = np.linspace(plot.start or 0, end, 401)
    y = plot.y_ruler(*potential.energy_range(xs), r"$U_\mathrm{eff}$")
    x = plot.x_ruler(*potential.distance_range(xs, y), values.symbol(spec.variable))
    if x.log:
        xs = samples(x.low, x.high, True)
    else:  # denser at small r, where a deep well is narrow
        xs = x.low + samples(0, 1, False) ** 2 * (x.high - x.low)

    origin = draw_axes(x, y, spec.grid, canvas)
    plot.draw_curve(spec.potential, trace(potential.function, xs, x, y), "bold")
    plot.draw(x, y, xs, _STYLES[1:])
    if potential.energy is not None:
        plot.draw_level(x, y, potential.energy, spec.show.get("energy", "$E$"))
    for name, (r, u) in potential.named_points().items():
        if name in spec.show and x.shows(r) and y.shows(u):
            at, foot = complex(x.at(r), y.at(u)), complex(x.at(r), origin.imag)
            canvas.line([at, foot], "guide")
            canvas.dot(at, "dot", 1.9)
            canvas.label(spec.show[name], [foot], 1j if at.imag < foot.imag else -1j, 1)


class _EffectivePotential:
    """A potential's extrema and turning points, and the ranges of the axes that show them."""

    def __init__(self, spec: Potential, plot: _Plot) -> None:
        self.spec, self.plot = spec, plot
        self.energy = energy = plot.y_scale.number(spec.energy) if spec.energy else None
        self.function = plot.function(spec.potential)
        scan = _ALL_DISTANCES
        if plot.end is not None:
            scan = np.linspace(plot.start or 0, plot.end, 801)
        elif plot.start:
            scan = np.concatenate(([plot.start], scan[scan > plot.start]))
        self.extrema = extrema(self.function, scan)
        self.circular = [r for r, _, _ in self.extrema]  # the radii of the circular orbits
        turning = [] if energy is None else crossings(self.function, scan, energy)
        if any(math.isclose(u, energy or math.inf, rel_tol=1e-7) for _, u, _ in self.extrema):
            # The energy line only touches the curve; rounding must not make that two crossings.
            turning = [t for t in turning if all(abs(t / r - 1) > 0.002 for r in self.circular)]
        self.turning = turning

    def default_end(self) -> float:
        """A distance comfortably beyond every point of interest."""
        ends = [5 * r for r in self.circular[:1]] + [3 * r for r in self.circular]
        ends += [3.5 * r for r in self.turning[:1]] + [1.2 * r for r in self.turning]
        ends += [1.15 * r for r in self.plot.marked_xs]
        if not ends:
            cause = "has no minimum, maximum or turning point to set the range by"
            fix = "Add a range, such as x: {to: 5*r_0}."
            raise FigureError(f"'{self.spec.potential}' {cause}", fix)
        return max(ends)

    def energy_range(self, xs: Array) -> tuple[float, float]:
        """The extrema and the energy line fill most of it, with a little of the steep sides."""
        levels = [u for _, u, _ in self.extrema] + ([] if self.energy is None else [self.energy])
        if self.spec.y.log or not any(levels):
            return _span(heights(self.function, xs, self.spec.y.log) + levels, self.spec.y.log)
        levels += self.plot.marked_ys
        low, high = min(0, *levels), max(0, *levels)
        depth = high - low
        values = np.concatenate([curve(xs) for curve in (self.function, *self.plot.curves)])
        values = values[np.isfinite(values)]
        bottom = max(values.min(initial=low), low - 0.6 * depth)
        top = min(values.max(initial=high), high + 0.55 * depth)
        return (min(bottom, low - 0.12 * depth) if bottom else 0), max(top, high + 0.12 * depth)

    def distance_range(self, xs: Array, y: Ruler) -> tuple[float, float]:
        """The range of `xs`, cut short where the curve leaves the figure or goes flat."""
        us, end = self.function(xs), float(xs[-1])
        inside = xs[(us >= y.low) & (us <= y.high)]
        if len(inside) and not self.plot.marked_xs:
            sloping = xs[np.abs(us - us[-1]) > 0.01 * (y.high - y.low)]
            needed = max([*self.turning, *self.circular, *sloping[-1:]], default=end)
            end = min(end, 1.15 * inside[-1], 1.3 * needed) or end
        return (inside[0] or xs[1]) / 2 if self.spec.x.log and len(inside) else 0, end

    def named_points(self) -> dict[str, tuple[float, float]]:
        """The points that `show` can name, of those that this potential has."""
        found = {}
        if wells := [(r, u) for r, u, is_minimum in self.extrema if is_minimum]:
            found["minimum"] = min(wells, key=lambda point: point[1])
        if barriers := [(r, u) for r, u, is_minimum in self.extrema if not is_minimum]:
            found["maximum"] = max(barriers, key=lambda point: point[1])
        if self.energy is not None:
            middle = found.get("minimum", (math.inf,))[0]
            if inner := [r for r in self.turning if r < middle]:
                found["inner"] = inner[-1], self.energy
            if outer := [r for r in self.turning if r > middle]:
                found["outer"] = outer[0], self.energy
        return found
