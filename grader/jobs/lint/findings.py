"""What a rule reports, and the tally that makes one finding of many variants."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from grader.errors import InputError
from grader.problems import Variant
from grader.problems.scope import VariantError
from grader.problems.syntax.fields import KeyPath

WARNINGS = frozenset(
    {
        "spread",
        "constant",
        "unprinted",
        "conversion",
        "turns",
        "temperature",
        "notation",
        "relation",
        "unrelated",
        "uncarried",
    }
)
_ANY_FIX = "Correct it, or rule such givens out with `require`."


@dataclass(frozen=True)
class Finding:
    """`givens` and `index` are those of the first of the `count` variants that show it."""

    rule: str
    place: str
    message: str
    fix: str
    givens: Mapping[str, str] = field(default_factory=dict)
    index: int | None = None
    count: int = 0

    @property
    def is_fault(self) -> bool:
        return self.rule not in WARNINGS

    @classmethod
    def of(cls, rule: str, error: InputError) -> Finding:
        return cls(rule, error.place, error.cause, error.fix)


class Tally:
    """The findings on some variants of one problem: one for each rule and spot in the file."""

    def __init__(self, variants: Sequence[Variant]) -> None:
        self.variants = variants
        self._first: dict[tuple[str, KeyPath | str], Finding] = {}
        self._showing: dict[tuple[str, KeyPath | str], set[int]] = {}

    def add(self, rule: str, where: KeyPath | str, message: str, fix: str, index: int) -> None:
        """`where` is a path in the file, or a place that an error has already named."""
        self._showing.setdefault((rule, where), set()).add(index)
        if (rule, where) not in self._first:
            variant = self.variants[index]
            place = where if isinstance(where, str) else variant.problem.place(*where)
            self._first[rule, where] = Finding(rule, place, message, fix, variant.givens, index)

    @contextmanager
    def catching(self, rule: str, index: int) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            # A finding lists its givens apart from its message.
            cause = error.fault if isinstance(error, VariantError) else error.cause
            self.add(rule, error.place, cause, error.fix or _ANY_FIX, index)

    def showing(self, rule: str) -> set[int]:
        return {i for (own, _), indices in self._showing.items() if own == rule for i in indices}

    @property
    def findings(self) -> list[Finding]:
        return [replace(f, count=len(self._showing[key])) for key, f in self._first.items()]
