"""Where a denominator without brackets of its own may end, going by how it is written."""

from __future__ import annotations

from collections.abc import Callable

from grader.answers.expressions.nodes import Constant, Node, Number, Power, Product, Quotient, Sum
from grader.answers.expressions.parsing.vocabulary import CLOSED_SLASH, PI_SLASH, SPACED, Token
from grader.answers.expressions.tree import ONE, PI, product, rational

CLOSERS = {"(": ")", "[": "]", "{": "}"}
_MAX_GROUPINGS = 5


def groupings(factors: list[Node], apply: Callable[[Node], Node]) -> list[Node]:
    """`apply` on all the factors, then on fewer and fewer: f(abc), f(ab) c, f(a) b c."""
    counts = [len(factors), *range(min(len(factors) - 1, _MAX_GROUPINGS), 0, -1)]
    return [product([apply(product(factors[:count])), *factors[count:]]) for count in counts]


def quotient_readings(
    top: Node,
    slash: Token,
    factors: list[Node],
    starts: list[Token],
    numeric: bool,
    ambiguity: Callable[[list[Node]], Node],
) -> tuple[list[Node], bool]:
    """The readings of `top/factors`, and whether the last is as common as the first.

    `starts` are the factors' first tokens. `numeric` says that the slash stands between two plain
    numbers. `ambiguity` joins several readings into one node.
    """
    readings = groupings(factors, lambda bottom: Quotient(top, bottom))
    if numeric:
        if _is_odd_number_then_pi(factors) or (slash is PI_SLASH and len(factors) > 2):
            del readings[-2]  # The denominator is not the number and π alone.
        elif slash is CLOSED_SLASH and len(readings) > 2 and not _starts_with_pi(factors[1]):
            # 3/2NkT is 3/(2NkT) or (3/2)NkT. Any other reading is taken only if units call for it.
            readings = [readings[0], ambiguity(readings[:0:-1])]
        return readings, True
    if starts[0].kind in CLOSERS and len(factors) > 1:
        # In T/(2π)(1 - e) the denominator ends at its bracket. In 1/(x + 1)(x + 2) and
        # k/(1 + e)r it may go on.
        first = factors[0]
        joined = isinstance(first, Sum) and slash is not CLOSED_SLASH
        contested = joined or (starts[1].kind in CLOSERS and not isinstance(first, Product))
        return readings if contested else readings[::-1], contested
    gap = next((at for at in range(1, len(factors)) if starts[at].spacing == SPACED), None)
    if gap is None:
        return readings, False
    # In x/2 (1 + y) and u/v sin(θ), people often mean the denominator to end at the space.
    return [*readings, product([Quotient(top, product(factors[:gap])), *factors[gap:]])], True


def _starts_with_pi(factor: Node) -> bool:
    """Whether a factor is π, or has π for its first operand as π² has."""
    return PI in (factor, *factor.operands[:1])


def _is_odd_number_then_pi(factors: list[Node]) -> bool:
    """Whether they are like the 3πr³ of 4/3πr³, where nobody means 4/(3π) times r³.

    After an even number π may well be in the denominator, as in 1/2π √(k/m). So it may before a
    single plain symbol: 4/3π R is the centre of mass of half a disc.
    """
    if len(factors) < 3:
        return False
    number, pi, following, *more = factors
    is_pi = _starts_with_pi(pi) and isinstance(pi, Constant | Power)
    return (rational(number) or 0) % 2 == 1 and is_pi and bool(more or type(following) is Power)


def is_one_over_pi(tokens: list[Token]) -> bool:
    """Whether the tokens are (1/2π), (1/4π²) or the like, with an even number and no space.

    The π is then in the denominator, since whoever means half of π writes π/2.
    """
    if len(tokens) < 6:
        return False
    _, top, slash, bottom, constant, *rest = tokens
    return (
        top.node == ONE
        and slash == Token("/", "/")
        and isinstance(bottom.node, Number)
        and bottom.node.value % 2 == 0
        and constant.node == PI
        and "".join(token.kind for token in rest) in (")", "^num)", "^(num))")
    )
