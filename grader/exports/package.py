"""What every export gives back."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Package:
    """`notes` name whatever was converted or lost. `steps` are what to do in the LMS."""

    data: bytes
    contents: str
    notes: tuple[str, ...]
    steps: tuple[str, ...]
