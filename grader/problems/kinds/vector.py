"""`value:` with a vector as the key. Each component is judged as a number is."""

from __future__ import annotations

from contextlib import suppress
from functools import lru_cache

from grader.errors import InputError
from grader.problems.kinds.number import NumberQuestion, ValueSpec
from grader.problems.kinds.question import Part
from grader.problems.namespace import Namespace
from grader.problems.scope import draw_scope


class VectorQuestion(NumberQuestion):
    kind = "vector"
    blank_cm = 8.4
    help = ""

    @classmethod
    def fits(cls, part: Part) -> bool:
        return part.name in _vector_parts(part.problem)

    @property
    def form(self) -> str:
        return f"a vector, as ({', '.join('xyz'[: len(self.value.components)])}){self._in_unit}"

    @property
    def note(self) -> str:
        """Only the first vector of a problem says how to write one."""
        first, *later = _vector_parts(self.problem)
        whose = "each vector\u2019s" if later else "the"
        brackets = f"Give {whose} components in brackets." if self.part.name == first else ""
        return f"{brackets} {super().note}".strip()


@lru_cache(maxsize=256)
def _vector_parts(problem: Namespace) -> tuple[str, ...]:
    """The parts whose keys come out as vectors. They are the same in every variant."""
    try:
        scope = draw_scope(problem, "", "", {})
    except InputError:  # such faults are reported where a key is needed
        return ()
    names = []
    for name, spec in problem.spec.parts.items():
        with suppress(InputError):
            if isinstance(spec, ValueSpec) and scope.value(name).is_vector:
                names.append(name)
    return tuple(names)
