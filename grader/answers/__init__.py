"""Read and judge one typed answer."""

from grader.answers.checking import check_answer
from grader.answers.expressions.expression import Expression, read_expression
from grader.answers.expressions.names import canonical_name, name_latex
from grader.answers.expressions.parsing.reader import guess_names
from grader.answers.expressions.symbols import Symbol
from grader.answers.keys.choice import ChoiceKey
from grader.answers.keys.equation import EquationKey
from grader.answers.keys.formula import FormulaKey
from grader.answers.keys.quantity import QuantityKey
from grader.answers.quantities.printing import (
    Written,
    read_written,
    unit_definitions,
    write_quantity,
)
from grader.answers.units.dimensions import DIMENSIONLESS, Dimension
from grader.answers.units.parser import Unit, read_unit
from grader.answers.units.quantity import Quantity
from grader.answers.verdict import MAX_LENGTH, ExpressionError, Reading, Status, Verdict

__all__ = [
    "DIMENSIONLESS",
    "MAX_LENGTH",
    "ChoiceKey",
    "Dimension",
    "EquationKey",
    "Expression",
    "ExpressionError",
    "FormulaKey",
    "Quantity",
    "QuantityKey",
    "Reading",
    "Status",
    "Symbol",
    "Unit",
    "Verdict",
    "Written",
    "canonical_name",
    "check_answer",
    "guess_names",
    "name_latex",
    "read_expression",
    "read_unit",
    "read_written",
    "unit_definitions",
    "write_quantity",
]
