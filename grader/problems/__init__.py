"""Load a problem, draw a variant and mark it."""

from grader.problems.kinds.question import Part, Question
from grader.problems.loading import bank_ids, bank_path, load_problem, parse_problem
from grader.problems.marking import Mark
from grader.problems.problem import Problem, Variant
from grader.problems.scope import Shown

__all__ = [
    "Mark",
    "Part",
    "Problem",
    "Question",
    "Shown",
    "Variant",
    "bank_ids",
    "bank_path",
    "load_problem",
    "parse_problem",
]
