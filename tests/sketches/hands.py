"""Curves to sketch, wrong curves for each, and a simulated hand that draws them."""

from functools import cache

import numpy as np

from grader.answers.sketches.points import write_points
from grader.problems import parse_problem

KEPLER, DECAY = "1/(2*r^2) - 1/r", "exp(-r)"
RESONANCE = "1/sqrt((1 - r^2)^2 + 0.09*r^2)"
# Each is a curve, the end of x, the range of y, and wrong curves that a student might draw.
CURVES = {
    "gravity": (KEPLER, 8, (-1, 1), ["-1/r", "1/(2*r^2)", f"-({KEPLER})", f"{KEPLER} + 0.7",
                                     f"{KEPLER} + r^2/50", "1/r^2 - 1/r^3 - 0.3/r"]),
    "spring": ("1/(2*r^2) + r^2/2", 3, (-1, 4), ["r^2/2", "1/(2*r^2)", "1/(2*r^2) + r^2/2 - 1.7",
                                                 "2/(3*r)^2 - 4/(3*r) + 3"]),
    "repulsion": ("1/(2*r^2) + 1/r", 8, (-2, 2), [f"2*({KEPLER})", "-1/r", "1.8 - r/5",
                                                  "1/r + 0.9", "1.2*exp(-r/2)"]),
    "inverse cube": ("-1/r^2", 5, (-2, 2), ["1/r^2", f"2*({KEPLER})", "r/3 - 1.8",
                                            "6/r^2 - 6/r^3"]),
    "barrier": ("3/r^2 - 2/r^3", 6, (-1.5, 1.5), [f"2*({KEPLER})", "1/r^2", "-1/r^2",
                                                  "3/r^2 - 2/r^3 - r/6"]),
    "Yukawa": ("0.38/r^2 - exp(-r)/r*1.12", 8, (-0.08, 0.08), ["0.02/r^2", "-0.1*exp(-r)/r",
                                                              f"-0.1*({KEPLER})"]),
    "kick": ("1 + 0.3*sin(r)", 19, (0, 2), ["1 - 0.3*sin(r)", "1 + 0.6*exp(-r/7)*sin(r)",
                                            "1 + r/25", "1 + (0.1 + r/25)*sin(r)"]),
    "decay": (DECAY, 5, (0, 1.3), ["1 - r/5", "1 - exp(-r)", "exp(-r^2/4)", "0.5 + exp(-r)/2",
                                   "1 - r^2/25", "0.5/r"]),
    "charging": ("1 - exp(-r)", 5, (0, 1.3), [DECAY, "r/5", "r^2/25", "2*r*exp(-r)"]),
    "damped": ("exp(-r/8)*cos(r)", 19, (-1.2, 1.2), ["0.8*cos(r)", "exp(-r/8)",
                                                     "-exp(-r/8)*cos(r)", "exp(r/9 - 2)*cos(r)"]),
    "resonance": (RESONANCE, 3, (0, 4.5), ["3*exp(-r)", "1/abs(1 - r^2)", f"r^2*{RESONANCE}",
                                           f"4 - {RESONANCE}"]),
    "undamped": ("1/(1 - r^2)", 3, (-5, 5), ["1/abs(1 - r^2)", RESONANCE, "-1/(1 - r^2)"]),
    "phase": ("atan(5*(r - 1)) + pi/2", 2.5, (0, 3.5), ["1.2*r", "r^2/2"]),
    "beats": ("cos(r)*cos(r/12)", 38, (-1.3, 1.3), ["cos(r)", "exp(-r/12)*cos(r)"]),
    "double well": ("(r - 2)^4 - 2*(r - 2)^2", 4, (-2, 3), ["(r - 2)^2 - 1",
                                                           "(r - 2)^4 - 2*(r - 2)^2 + 1.6"]),
}  # fmt: skip


@cache
def question(curve, end, span, numbered):
    unit = ", unit: 1" if numbered else ""
    axes = f"x: {{to: {end}{unit}}}, y: {{from: {span[0]}, to: {span[1]}{unit}}}"
    part = f"s: {{ask: Sketch it., sketch: {{curve: '{curve}', {axes}}}}}"
    problem = parse_problem(f"format: 1\ntitle: T\ntext: T\nparts:\n  {part}")
    return problem.draw("seed", "student").question("s")


def _wave(random, size, along):
    """Smooth noise of about this size, with wavelengths from a sixth of the axes to all of them."""
    rates, phases = random.uniform(6, 40, (4, 1)), random.uniform(0, 7, (4, 1))
    return size * 0.7 * np.sin(rates * along + phases).sum(axis=0) / 1.4


def by_hand(curve, random, shake=0.008):
    """The curve out of proportion and wobbling, in strokes of any order and direction."""
    axes, strokes = curve.axes, []
    free = 1 if axes.x.numbered else 3  # with no numbers, proportions are the student's own
    power, wide = np.exp(random.uniform(-0.08, 0.08) * free), 1 - random.uniform(0, 0.06) * free
    tall, zero = 1 + random.uniform(-0.1, 0.05) * free, axes.y.zero or 0
    for branch in curve.strokes:
        up = zero + tall * (branch.imag - zero)
        if not axes.y.numbered and not curve.exits:
            up = zero + (up - zero) / max(1, (up.max() - zero) / (0.97 - zero))
        along = np.arange(len(branch)) * 0.005
        drawn = wide * branch.real**power + 1j * up
        drawn = drawn + _wave(random, shake / 2, along) + 1j * _wave(random, shake, along)
        drawn = drawn + random.normal(0, shake / 3, (len(drawn), 2)) @ [1, 1j]
        drawn = (drawn.real.clip(0, 1) + 1j * drawn.imag.clip(0, 1))[:: random.integers(2, 5)]
        cut, overlap = int(len(drawn) * random.uniform(0.2, 0.8)), random.integers(-1, 4)
        strokes += [drawn[: cut + overlap], drawn[cut:]] if random.random() < 0.4 else [drawn]
    strokes = [stroke[:: random.choice([1, -1])] for stroke in strokes if len(stroke) > 1]
    return write_points([strokes[at] for at in random.permutation(len(strokes))], axes)


def scribble(axes, random):
    """A tangle, or a random wavy line from left to right."""
    count = random.integers(8, 40)
    across = random.random(count) if random.random() < 0.5 else np.linspace(0, 1, count)
    return write_points([across + 1j * random.random(count)], axes)


def marks(name, numbered, count, shake=0.008):
    """The verdicts on `count` right sketches, and on as many of each wrong curve and scribbles."""
    curve, end, span, wrongs = CURVES[name]
    asked, random = question(curve, end, span, numbered), np.random.default_rng(len(name) + count)

    def judged(drawn):
        shape = question(drawn, end, span, numbered).curve
        return [asked.key().judge(by_hand(shape, random, shake)) for _ in range(count)]

    wrong = {drawn: judged(drawn) for drawn in wrongs}
    tangles = (scribble(asked.curve.axes, random) for _ in range(count))
    return judged(curve), wrong | {"scribble": list(map(asked.key().judge, tangles))}
