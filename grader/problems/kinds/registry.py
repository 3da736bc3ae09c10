"""The registry of kinds of part, and the format of a problem file that follows from it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated, Any, ClassVar

from pydantic import AfterValidator, Field, create_model

from grader.errors import InvalidValue
from grader.problems.kinds.choice import ChoiceQuestion
from grader.problems.kinds.condition import ConditionQuestion
from grader.problems.kinds.derivation import DerivationQuestion
from grader.problems.kinds.equation import EquationQuestion
from grader.problems.kinds.formula import FormulaQuestion
from grader.problems.kinds.general_solution import GeneralSolutionQuestion
from grader.problems.kinds.number import NumberQuestion
from grader.problems.kinds.question import Part, Question
from grader.problems.kinds.rubric import RubricQuestion
from grader.problems.kinds.sketch import SketchQuestion
from grader.problems.kinds.vector import VectorQuestion
from grader.problems.schema import BasePartSpec, BaseProblemSpec, Mistake, OneOrMore, one_of
from grader.problems.syntax.fields import Formula, Prose, Share, Spec, Text, read_share

KINDS: tuple[type[Question], ...] = (
    NumberQuestion,
    VectorQuestion,
    FormulaQuestion,
    GeneralSolutionQuestion,
    EquationQuestion,
    ConditionQuestion,
    ChoiceQuestion,
    SketchQuestion,
    DerivationQuestion,
    RubricQuestion,
)

_SPECS = {kind.spec_type.key: kind.spec_type for kind in KINDS}
_MISTAKE_KEYS = [key for key, spec in _SPECS.items() if spec.takes_mistakes]


def kinds_of(spec: BasePartSpec) -> tuple[type[Question], ...]:
    """The kinds that a part with these keys may be."""
    kinds = tuple(kind for kind in KINDS if kind.spec_type is type(spec))
    if not kinds:
        raise LookupError(f"{type(spec).__name__} belongs to no kind in KINDS.")
    return kinds


def conventions(parts: Sequence[Part]) -> str:
    """Markdown that tells a student how to give the answers to these parts."""
    present = {part.question_type for part in parts}
    sentences = dict.fromkeys(kind.convention(parts) for kind in KINDS if kind in present)
    return " ".join(filter(None, sentences))


def _mistake_model() -> type[Spec]:
    fields: dict[str, Any] = dict.fromkeys(_MISTAKE_KEYS, (Formula | None, None))
    return create_model(
        "MistakeSpec",
        __base__=Spec,
        __doc__="A wrong answer that the author expects.",
        **fields,
        hint=(Prose, ...),
        name=(Text | None, Field(None, description="A few words for the class report.")),
        credit=(Share, "0"),
    )


def _has_one_key(mistake: Spec) -> Spec:
    one_of(mistake, *_MISTAKE_KEYS)
    return mistake


def _part_model() -> type[Spec]:
    """A model with the keys of every kind, so that another kind's key is not called unknown."""
    declared = {name: field for s in _SPECS.values() for name, field in s.model_fields.items()}
    fields: dict[str, Any] = {name: (field.annotation, field) for name, field in declared.items()}
    for key in _SPECS:
        optional = Field(None, description=declared[key].description)
        fields[key] = (declared[key].rebuild_annotation() | None, optional)
    mistake: Any = Annotated[_mistake_model(), AfterValidator(_has_one_key)]
    fields["mistakes"] = (OneOrMore[mistake], ())
    # Editors and error messages list the keys in this order.
    first, last = ["ask", *_SPECS, "unit", "points"], ["mistakes", "solution", "space"]
    order = [*first, *(name for name in fields if name not in first + last), *last]
    ordered = {name: fields[name] for name in order}
    return create_model("PartSpec", __base__=Spec, __doc__="One question and its key.", **ordered)


def _of_its_kind(part: Spec) -> BasePartSpec:
    """The part as the spec of the one kind whose key it has."""
    key = one_of(part, *_SPECS)
    spec, values = _SPECS[key], {name: getattr(part, name) for name in part.model_fields_set}
    for name in sorted(values):
        if name not in spec.model_fields or (name == "mistakes" and not spec.takes_mistakes):
            raise InvalidValue(f"'{name}' has no meaning in a {key} part.", "Remove it.")
    mistakes = []
    for mistake in values.pop("mistakes", ()):
        if (own := one_of(mistake, *_MISTAKE_KEYS)) != key:
            raise InvalidValue(f"A mistake here is a {own}.", f"Write `{key}:`.")
        credit = read_share(mistake.credit)
        mistakes.append(Mistake(getattr(mistake, key), mistake.hint, mistake.name, credit))
    return spec.model_construct(**values, mistakes=tuple(mistakes))


PartSpec = _part_model()
if TYPE_CHECKING:
    _Part = BasePartSpec
else:
    _Part = Annotated[PartSpec, AfterValidator(_of_its_kind)]


class ProblemSpec(BaseProblemSpec):
    """An orbitset problem."""

    forms: ClassVar[dict[str, str]] = {
        f"parts/[^/]+/{path}": form for s in _SPECS.values() for path, form in s.forms.items()
    }
    synonyms: ClassVar[dict[str, str]] = {
        key: words for s in _SPECS.values() for key, words in s.synonyms.items()
    }

    parts: Annotated[dict[str, _Part], Field(min_length=1, max_length=26)]
