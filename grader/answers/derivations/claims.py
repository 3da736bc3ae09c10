"""A derivation as a list of claims: one for each equals sign."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from grader.answers.derivations.lines.reading import Chain, Line
from grader.answers.derivations.lines.statements import CONSTANT
from grader.answers.derivations.numerics.spans import Rows
from grader.answers.expressions.nodes import (
    Node,
    Power,
    Variable,
)
from grader.answers.expressions.tree import rational

Sides = tuple[Node, Node]


class Standing(Enum):
    TRUE = auto()
    FALSE = auto()
    DOUBTFUL = auto()
    """False as it was read, but it may have been meant otherwise. A person must look."""
    UNCHECKED = auto()
    """Neither true nor false here: unreadable, a special case, or a law in other letters."""
    DEFINITION = auto()


class Fact(NamedTuple):
    """A true equation: its residual, worked out, and the gradients of that."""

    tree: Node
    rows: Rows


@dataclass(eq=False)
class Claim:
    """One equals sign. `options` are the ways to read the two sides next to it."""

    chain: Chain
    options: list[Sides]
    previous: Claim | None = None
    """The equals sign before it in its chain."""
    is_last: bool = True
    standing: Standing = Standing.UNCHECKED
    note: str = ""
    fact: Fact | None = None
    whole: Fact | None = None
    """What the chain says so far: its first side equals this right side."""
    names: Mapping[str, Node] = field(default_factory=dict)
    """The student's own names as they stood, if it is false."""
    is_general: bool = False
    """Whether it had several letters that were not yet defined, as a law quoted in general has."""

    @property
    def line(self) -> int:
        return self.chain.line

    def says(self, pattern: re.Pattern[str]) -> bool:
        return bool(pattern.search(" ".join(self.chain.statement.words)))


def claims_of(lines: Sequence[Line]) -> Iterator[Claim]:
    tails: list[Node] = []  # What a line that starts with "=" may carry on from
    last: Claim | None = None
    for at, chain in (each for line in lines for each in enumerate(line.chains)):
        statement, readings = chain.statement, chain.readings
        if chain.error:
            yield Claim(chain, [], note=chain.error)
            tails, last = [], None
        elif statement.is_reason and at and not statement.continues:
            # A reason given in passing does not end the chain that it supports.
            yield from _of_chain(chain, readings, None)
            tails = [*tails, *_tails(readings)][:3]
        else:
            if statement.continues and tails:
                readings = [(tail, *sides) for sides in readings for tail in tails]
            claims = _of_chain(chain, readings, last if statement.continues else None)
            yield from claims
            tails, last = _tails(readings), claims[-1] if claims else None


def _tails(readings: Sequence[Sequence[Node]]) -> list[Node]:
    ends = ([side for side in sides if side != Variable(CONSTANT)] for sides in readings)
    return list(dict.fromkeys(end[-1] for end in ends if end))[:2]


def _of_chain(chain: Chain, readings: Sequence[Sequence[Node]], last: Claim | None) -> list[Claim]:
    claims = []
    for links in zip(*map(_links, readings), strict=True):
        if last:
            last.is_last = False
        claims.append(last := Claim(chain, list(dict.fromkeys(links)), last))
    return claims


def _links(sides: Sequence[Node]) -> Iterator[Sides]:
    """Each side with the one before it. In a = const = b, both are compared with a."""
    constant = Variable(CONSTANT)
    for at, (left, right) in enumerate(pairwise(sides)):
        yield (left, right) if left != constant else (sides[at - 1], right) if at else (right, left)


def head_of(side: Node) -> str | None:
    """The name that a side consists of, perhaps squared, as the left of a definition does."""
    side = side.base if type(side) is Power and rational(side.exponent) else side
    return side.name if type(side) is Variable and side.name != CONSTANT else None
