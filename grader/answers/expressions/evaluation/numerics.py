"""Roots and integrals of a function of one ball, each in a bounded number of steps."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise

from flint import arb, ctx

from grader.answers.expressions.evaluation.functions import UNKNOWN, ZERO, Ball, Undefined

Curve = Callable[[Ball], Ball]

STEP_COST = 24
"""Of one step of a search, apart from the function, in the units of a Budget."""

_MAX_LEVEL = 8  # How many times an integral's step is halved, at most.
_CELLS = 64


def value_at(curve: Curve, x: Ball) -> Ball:
    try:
        return curve(x)
    except Undefined:
        return UNKNOWN


def sign_of(y: Ball) -> int:
    return 1 if y > ZERO else -1 if y < ZERO else 0


def around(x: Ball, bits: int) -> Ball:
    return arb(x.mid(), (abs(x) / 2**bits).upper())


def between(a: Ball, b: Ball) -> Ball:
    """The midpoint, on a logarithmic scale if the two are far apart."""
    if a * b > 0 and not 0.25 < a / b < 4:
        return ((a * b).sqrt() * sign_of(a)).mid()
    return ((a + b) / 2).mid()


def refine(curve: Curve, a: Ball, b: Ball, bits: int) -> Ball | None:
    """A narrow ball where the curve changes sign between a and b, or None at a pole or a jump.

    This is the Anderson-Björck false position method, with bisection when it stalls.
    """
    fa, fb = value_at(curve, a).mid(), value_at(curve, b).mid()
    start, least = abs(fa).max(abs(fb)), abs(fa).min(abs(fb))
    stalled = growing = 0
    for _ in range(40 + bits // 4):
        if abs(a - b) * 2**bits < abs(b):
            break
        x = (b - fb * (b - a) / (fb - fa)).mid()
        far = a * b > 0 and not 0.25 < a / b < 4
        if far or stalled > 1 or not (a < x < b or b < x < a):
            x, stalled = between(a, b), 0
        y = value_at(curve, x)
        if not y.is_finite():
            return None
        if not sign_of(y):
            return around(x, bits) if abs(y) * 1000 < least else None
        y = y.mid()
        growing += abs(y) > start
        if growing > 8:
            return None
        stalled = stalled + 1 if abs(y) * 4 > abs(fb) else 0
        if sign_of(y) == sign_of(fb):
            shrink = 1 - y / fb
            fa = (fa * shrink if shrink > 0 else fa / 2).mid()
        else:
            a, fa = b, fb
        step, b, fb = abs(x - b), x, y
        if step * 2 ** (bits + 8) < abs(x):
            near = around(x, bits)
            if value_at(curve, near.lower()) * value_at(curve, near.upper()) < 0:
                a, b = near.lower(), near.upper()
                break
    # Across a jump, the sign changes without the value becoming small.
    small = all(abs(value_at(curve, end)) * 1000 < least for end in (a, b))
    # The curve itself may be known to little more than `bits`, so claim no better accuracy.
    return a.union(around(b, bits)) if small else None


def root_between(curve: Curve, low: Ball, high: Ball, bits: int) -> Ball:
    """The one root in a range. It is an error if a scan of the range finds none or several."""
    if not (low.is_finite() and high.is_finite()):
        raise Undefined("the range of root() is not finite")
    grid = [low.mid(), high.mid()]
    while len(grid) <= _CELLS // 2:
        grid = [x for a, b in pairwise(grid) for x in (a, between(a, b))] + grid[-1:]
    # The function may be undefined at a limit, as 1/r is at 0.
    step = (grid[1] - grid[0]) / 2**100
    grid[1:1] = [(grid[0] + step).mid(), (grid[0] + step * 2**50).mid()]
    grid.insert(-1, (grid[-1] - (grid[-1] - grid[-2]) / 2**100).mid())
    values = [(x, y) for x in grid if (y := value_at(curve, x)).is_finite()]
    roots = [around(x, bits) for x, y in values if not sign_of(y)]
    for (a, fa), (b, fb) in pairwise(values):
        if fa * fb < 0 and len(roots) < 2 and (found := refine(curve, a, b, bits)) is not None:
            roots.append(found)
    if len(roots) != 1:
        count = "more than one root" if roots else "no root"
        raise Undefined(f"root() finds {count} between {float(low):.6g} and {float(high):.6g}")
    return roots[0]


@lru_cache(maxsize=64)
def _nodes(level: int, precision: int) -> tuple[tuple[Ball, Ball], ...]:
    """The new tanh-sinh nodes of a level on (0, 1), as distances from an end, with weights."""
    nodes = []
    for k in range(1, 10 << level, 2 if level else 1):
        t = arb(k) / 2**level
        distance = 1 / (1 + (arb.pi() * t.sinh()).exp())
        if distance * 2 ** (precision - 24) < 1:
            break
        nodes.append((distance, arb.pi() * t.cosh() * distance * (1 - distance)))
    return tuple(nodes)


def _scale(curve: Curve, start: Ball, direction: int) -> Ball:
    """The distance from `start` at which most of an integral to infinity lies."""
    sizes = [arb(2) ** k for k in range(-160, 161, 4)]
    weights = [abs(value_at(curve, start + direction * size) * size) for size in sizes]
    known = [(w.mid(), size) for w, size in zip(weights, sizes, strict=True) if w > 0]
    return max(known, key=lambda pair: pair[0])[1] if known else arb(1)


def integral(curve: Curve, low: Ball, high: Ball, bits: int) -> Ball:
    """By the tanh-sinh rule. The ball's radius is an estimate of the error, not a proof."""
    if low.is_nan() or high.is_nan():
        return UNKNOWN
    if not low.is_finite():
        if high.is_finite():
            return -integral(curve, high, low, bits)
        return integral(curve, arb(0), high, bits) - integral(curve, arb(0), low, bits)
    if high.is_finite():
        width = high - low

        def pair(u: Ball) -> tuple[Ball, Ball]:
            return curve(low + width * u) * width, curve(high - width * u) * width
    else:
        scale = _scale(curve, low, sign_of(high)) * sign_of(high)

        def pair(u: Ball) -> tuple[Ball, Ball]:
            v = 1 - u
            near, far = curve(low + scale * u / v), curve(low + scale * v / u)
            return near * scale / (v * v), far * scale / (u * u)

    total = pair(arb(0.5))[0] * arb.pi() / 4
    size, previous = abs(total), UNKNOWN
    for level in range(_MAX_LEVEL + 1):
        term = arb(0)
        for distance, weight in _nodes(level, ctx.prec):
            try:
                left, right = pair(distance)
            except Undefined:
                # A limit that was rounded may lie just outside the integrand's domain.
                if distance * 2**90 < 1:
                    break
                raise
            if not (left + right).is_finite() and distance * 2**90 < 1:
                break
            term = (abs(left) + abs(right)) * weight
            total, size = total + (left + right).mid() * weight, size + term.mid()
        estimate, allowed = total / 2**level, size / 2**level / 2 ** min(bits - 32, 400)
        error = abs(estimate - previous)
        # Each level doubles the correct digits, so the square of the change bounds the error.
        if level > 2 and (error * error * 2**level <= allowed * size / 2**16 or size == 0):
            if term * 2**40 > size:
                break
            return arb(estimate.mid(), allowed.upper())
        previous = estimate
    raise Undefined("an integral does not converge")
