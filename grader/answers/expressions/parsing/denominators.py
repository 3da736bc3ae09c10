"""Where a denominator without brackets of its own may end, going by how it is written."""

from __future__ import annotations

from grader.answers.expressions.parsing.vocabulary import Token
from grader.answers.expressions.tree import ONE, PI, Node, rational


def is_pi(factor: Node) -> bool:
    """Whether a factor is π, or a power of it."""
    return PI in (factor, factor[1])


def is_like_a_sphere(run: list[Node]) -> bool:
    """In 4/3πr³ the π does not stay with the 3, as it may with the even number in 1/2π √(k/m).

    Before one plain symbol it still may: 4/3π R is the centre of mass of half a disc.
    """
    if len(run) < 3 or (rational(run[0]) or 0) % 2 != 1 or not is_pi(run[1]):
        return False
    return run[1][0] in ("const", "pow") and (len(run) > 3 or run[2][0] == "pow")


def is_over_a_turn(tokens: list[Token]) -> bool:
    """Whether the tokens are (1/2π), (1/4π²) or the like.

    Whoever means half of π writes π/2. That is not so of (4/3π), nor of (1/2 π).
    """
    if len(tokens) < 6 or tokens[2] != ("/",):
        return False
    _, top, _, bottom, constant, *rest = tokens
    power = "".join(token[0] for token in rest)
    return (
        top == ONE
        and bottom[0] == "num"
        and bottom[1] % 2 == 0
        and constant == PI
        and power in (")", "^num)", "^(num))")
    )
