"""The axes of a graph: their ranges, ticks, grid and titles."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from grader.answers import Unit
from grader.problems.figures import check_range
from grader.render.figures.plotting.canvas import Canvas
from grader.render.figures.plotting.geometry import Array

_NUMBER_SIZE = 0.88


@dataclass(frozen=True)
class Ticks:
    numbered: list[tuple[float, str]]  # the value in SI, and its LaTeX
    minor: list[float]
    power: int = 0  # a power of ten that is factored out of the numbers into the title


@dataclass(frozen=True)
class Ruler:
    """One axis: it maps values in SI to points on paper."""

    low: float
    high: float
    length: float
    log: bool
    unit: Unit | None  # None if it carries no numbers
    label: str

    def __post_init__(self) -> None:
        check_range(self.low, self.high, self.log)

    def paper(self, values: Array) -> Array:
        if self.log:
            share = np.log(np.maximum(values, 1e-300) / self.low) / math.log(self.high / self.low)
        else:
            share = (values - self.low) / (self.high - self.low)
        return np.asarray(np.clip(share, -1e6, 1e6) * self.length)

    def at(self, value: float) -> float:
        return float(self.paper(np.asarray(value)))

    def shows(self, value: float) -> bool:
        return -0.01 <= self.at(value) <= self.length + 0.01

    def rounded(self, *, low: bool, high: bool) -> Ruler:
        """The same axis, with the chosen ends moved out to round numbers."""
        if self.unit is None:
            return self
        factor = float(self.unit.factor)
        if self.log:
            bottom = 10.0 ** math.floor(math.log10(self.low / factor) + 1e-9) * factor
            top = 10.0 ** math.ceil(math.log10(self.high / factor) - 1e-9) * factor
        else:
            step = self._step(factor) * factor
            bottom = math.floor(self.low / step + 1e-9) * step
            top = math.ceil(self.high / step - 1e-9) * step
        return replace(self, low=bottom if low else self.low, high=top if high else self.high)

    def ticks(self) -> Ticks:
        if self.unit is None:
            return Ticks([], [])
        factor = float(self.unit.factor)
        low, high = self.low / factor, self.high / factor
        if self.log and high / low >= 8:
            return self._decades(low, high, factor)
        step = self._step(factor)
        power = math.floor(math.log10(max(abs(low), abs(high))) + 1e-9)
        power = 0 if -3 < power < 5 else power
        places = max(0, power - math.floor(math.log10(step) + 1e-9))
        parts = 3 if step in (15, 30, 45, 90) else 4 if f"{step:e}".startswith("2") else 5
        fine = step / parts
        counts = range(math.ceil(low / fine - 1e-6), math.floor(high / fine + 1e-6) + 1)
        numbered = [
            (n * fine * factor, f"{n * fine / 10.0**power:.{places}f}" if n else "0")
            for n in counts
            if n % parts == 0
        ]
        return Ticks(numbered, [n * fine * factor for n in counts if n % parts], power)

    def title(self, power: int) -> str:
        latex = self.unit.latex if self.unit and self.unit.text != "1" else ""
        latex = "{}" + latex if latex.startswith("^") else latex
        scale = r"\,".join(filter(None, (f"10^{{{power}}}" if power else "", latex)))
        return f"{self.label} (${scale}$)".strip() if scale else self.label

    def _step(self, factor: float) -> float:
        least = (self.high - self.low) / factor / min(8, max(3, self.length / 16))
        if 10 < least <= 90 and self.unit and math.isclose(factor, math.pi / 180):
            return next(step for step in (15, 30, 45, 90) if step >= least * (1 - 1e-9))
        decade = 10.0 ** math.floor(math.log10(least))
        return next(k * decade for k in (1, 2, 5, 10) if k * decade >= least * (1 - 1e-9))

    def _decades(self, low: float, high: float, factor: float) -> Ticks:
        powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        decades = math.log10(high / low)
        stride = math.ceil(decades / min(8, self.length / 15))
        plain = low >= 0.00099 and high <= 10001
        numbered, minor = [], []
        for power in powers:
            for digit in range(1, 10 if decades <= 7 else 2):
                number = digit * 10.0**power
                if not low * (1 - 1e-9) <= number <= high * (1 + 1e-9):
                    continue
                if (digit == 1 and power % stride == 0) or (decades < 1.7 and digit in (2, 5)):
                    times = rf"{digit}\times" if digit > 1 else ""
                    latex = f"{number:g}" if plain else f"{times}10^{{{power}}}"
                    numbered.append((number * factor, latex))
                else:
                    minor.append(number * factor)
        return Ticks(numbered, minor)


def draw_axes(x: Ruler, y: Ruler, grid: bool, canvas: Canvas) -> complex:
    """Draws both axes and returns where they cross. A numbered axis runs along the edge."""
    zero = complex(*(r.at(0) if not r.log and r.shows(0) else 0 for r in (x, y)))
    origin = complex(0 if y.unit else zero.real, 0 if x.unit else zero.imag)
    canvas.opaque_labels = grid
    if grid:
        _draw_grid(x, y, canvas)
    for ruler, way, across in ((x, 1 + 0j, 1j), (y, 1j, 1 + 0j)):
        tick = ruler.ticks()
        base = (origin / across).real * across
        if (level := (zero / across).real * across) != base:
            canvas.line([level, level + ruler.length * way], "thin")
        tip = base + (ruler.length + 11) * way
        canvas.arrow(base, tip, None, "thin")
        feet = base + ruler.paper(np.array([value for value, _ in tick.numbered])) * way
        small = base + ruler.paper(np.array(tick.minor)) * way
        marks = [(z, z - 3.2 * across) for z in feet] + [(z, z - 1.6 * across) for z in small]
        canvas.rules(marks, "thin")
        for foot, (_, latex) in zip(feet, tick.numbered, strict=True):
            canvas.write(f"${latex}$", foot - 5.5 * across, -across, _NUMBER_SIZE)
        if not (title := ruler.title(tick.power)):
            continue
        if way == 1j:
            canvas.write(title, tip + 3j, 1j)
        elif ruler.unit:
            canvas.write(title, ruler.length / 2 - 17j, -1j)
        else:
            canvas.write(title, tip + 3, 1)
    return origin


def _draw_grid(x: Ruler, y: Ruler, canvas: Canvas) -> None:
    for style in ("fine-grid", "grid"):
        for ruler, way, span in ((x, 1 + 0j, y.length * 1j), (y, 1j, x.length + 0j)):
            ticks = ruler.ticks()
            values = [value for value, _ in ticks.numbered] if style == "grid" else ticks.minor
            canvas.rules([(z, z + span) for z in ruler.paper(np.array(values)) * way], style)
