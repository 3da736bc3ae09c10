"""`equation:` as the key. Any equation with the same solutions is right.

FormulaQuestion does the work. It asks the key itself whether it is an equation, because a formula
part may also name an equation from `let`.
"""

from __future__ import annotations

import re
from typing import ClassVar

from grader.problems.kinds.formula import FormulaQuestion, SymbolicSpec
from grader.problems.schema import Role
from grader.problems.syntax.fields import Formula

_ASKS_FOR_EQUATION = re.compile(r"\b(write|give|find|as|into)\s+(an|one|the)\s+equation\b", re.I)


class EquationSpec(SymbolicSpec):
    key: ClassVar[str] = "equation"
    defines: ClassVar[Role | None] = "equation"

    equation: Formula


class EquationQuestion(FormulaQuestion):
    kind = "equation"
    spec_type = EquationSpec
    form = "an equation"

    @property
    def note(self) -> str:
        return "" if _ASKS_FOR_EQUATION.search(self.spec.ask) else "Write an equation."
