"""Read a typed vector of numbers: `(3, -4, 0) m/s`, `<3 m/s, -4 m/s, 0>`, `(3i - 4j) m/s`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from fractions import Fraction

from grader.answers.notation.functions import BY_SPELLING
from grader.answers.notation.numerals import with_times_signs
from grader.answers.quantities.measure import Measure, Setting
from grader.answers.quantities.reading import read_measure
from grader.answers.units.parser import NO_UNIT
from grader.answers.verdict import ExpressionError

MAX_COMPONENTS = 10
MAX_TERMS = 4
# Every bracket is tried with every separator, so their number bounds the work.
_MAX_PUNCTUATION = 80
_PUNCTUATION = re.compile(r"[(\[{<,;|&]|[\d.] [-+]?[\d.]")

_AXIS = re.compile(
    r"""(?<![^\W\d])(?<!/)
    (?: ([ijkxyz])(?:[ _-]?hat|\^(?![\d(-])) | [eua]_?([xyz])(?:_hat)?
      | e(?:_hat)?_([123xyz]) | ([ijk]) )
    (?![^\W\d])""",
    re.VERBOSE,
)
_INDEX = {letter: index for axes in ("ijk", "xyz", "123") for index, letter in enumerate(axes)}
_WRAPPER = re.compile(r"\b(?:array|vector|vec|matrix)(?=[(\[])|\^ ?(?:T\b|\(T\))", re.IGNORECASE)
# What may part components, in the order tried. A comma with no space after it comes late,
# since it may be part of a number.
_SEPARATORS = tuple(map(re.compile, (r"[;|&]", r", ", r",", r"(?<=[\d.]) (?=[-+]?[\d.])")))
# A + or - between terms, and not the sign of a power as in 2e-3, 2×10-3 or m s-1.
_SUM = re.compile(r"(?<=[\w)])(?<!\d[eE]) ?[-+](?<!×10-)(?![1-9]$(?<=[^\W\d]-.))")
_FUNCTION = re.compile(rf"(?i)(?:log_?\d+|{'|'.join(BY_SPELLING)})$")
_BEFORE_A_SIGN = re.compile(rf"(?={_SUM.pattern})")
_LIST = re.compile(r"[(\[{<][^,;]*[,;]")
_ONE_NUMBER = re.compile(r"[-+]? ?[\d., ]+(?:[eE][-+]?\d+|[×*·] ?10\^\(?[-+]?\d+\)?)?")


def _groups(text: str) -> Iterator[tuple[int, int]]:
    """Where each bracketed group starts and ends, inner ones first, and last the whole text."""
    opened = []
    for index, letter in enumerate(text):
        if letter in "([{<":
            opened.append(index)
        elif letter in ")]}>" and opened:
            yield opened.pop() + 1, index
    yield 0, len(text)


def _split(text: str, separator: re.Pattern[str]) -> list[str]:
    """Text cut at the separators that no bracket encloses."""
    pieces, start = [], 0
    for match in separator.finditer(text):
        piece = text[start : match.start()]
        if sum(map(piece.count, "([{<")) == sum(map(piece.count, ")]}>")):
            pieces.append(piece.strip())
            start = match.end()
    return [*pieces, text[start:].strip()]


def _around(text: str, start: int, end: int) -> tuple[str, str]:
    """What multiplies a group from the left and from the right."""
    before, after = text[: max(start - 1, 0)].strip(), text[end + 1 :].strip()
    while before.endswith(("(", "[")) and after.startswith((")", "]")):
        before, after = before[:-1].strip(), after[1:].strip()
    return before, after


def _scaled(component: str, before: str, after: str, setting: Setting) -> Measure:
    if not component:
        raise ExpressionError("A component is missing.")
    if _SUM.search(before) or after.startswith(("+", "-")):
        raise ExpressionError("Add the vectors up, and give one vector.")
    if (
        after.startswith(("^", "|", "!"))
        or before.endswith(("/", "^"))
        or _FUNCTION.search(before[-12:])
    ):
        raise ExpressionError("A vector can only be multiplied or divided by a number or a unit.")
    # In brackets a number would count as arithmetic, and lose its significant figures.
    bare = not before and not after[:1].isdigit() and _ONE_NUMBER.fullmatch(component)
    shape = "({})" if (before or after) and not bare else "{}"

    def read(number: str) -> Measure:
        return read_measure(f"{before} {shape.format(number)} {after}".strip(), setting)

    measure = read(component)
    # A sign after the vector may belong to a power, as in m s-1, or may add a number. To tell
    # which, read the text again with a component of 0: only an added number changes that.
    if _SUM.search(after) and read(f"0 * ({component})" if not bare else "0").number:
        raise ExpressionError("A vector and a number cannot be added.")
    return measure


def _listed(text: str, size: int | None, setting: Setting) -> list[Measure] | None:
    counts = []
    for start, end in _groups(text):
        if start and _FUNCTION.search(_around(text, start, end)[0][-12:]):
            continue  # These are a function's arguments, as in (max(1, 2), 3).
        inner = text[start:end].rstrip("; ")
        for separator in _SEPARATORS:
            components = _split(inner, separator)
            if not 1 < len(components) <= MAX_COMPONENTS:
                continue
            if size not in (None, len(components)):
                counts.append(len(components))
                continue
            before, after = _around(text, start, end)
            measures = [_scaled(component, before, after, setting) for component in components]
            # Without brackets, the unit at the end of 3, -4, 0 m/s belongs to all three.
            if start == 0 and all(measure.unit == NO_UNIT for measure in measures[:-1]):
                return [Measure(m.number, measures[-1].unit, m.numeral) for m in measures]
            return measures
    if counts:
        raise ExpressionError(f"Give {size} components; this has {counts[0]}.")
    return None


def _terms(text: str) -> list[str]:
    """The terms of a sum of listed vectors, each with its sign."""
    terms: list[str] = []
    for piece in _split(text, _BEFORE_A_SIGN):
        if terms and not _LIST.search(piece):
            terms[-1] += piece  # The sign belongs to a power, as in m s-1.
        else:
            terms.append(piece)
    return terms


def _added(text: str, size: int | None, setting: Setting) -> list[Measure] | None:
    """A sum of listed vectors. A unit at the very end covers them all, if none has its own."""
    terms = _terms(text)
    is_one_list = any(len(_split(text, separator)) > 1 for separator in _SEPARATORS[:3])
    if is_one_list or not 1 < len(terms) <= MAX_TERMS:
        return None
    vectors = [_listed(term.lstrip("+"), size, setting) or [] for term in terms]
    if not vectors[0] or any(len(vector) != len(vectors[0]) for vector in vectors):
        return None
    if all(measure.unit == NO_UNIT for vector in vectors[:-1] for measure in vector):
        unit = next((m.unit for m in vectors[-1] if m.unit.terms), NO_UNIT)
        if all(measure.unit == unit for measure in vectors[-1]):
            vectors = [[Measure(m.number, unit) for m in vector] for vector in vectors]
    return [_total(column) for column in zip(*vectors, strict=True)]


def _total(measures: tuple[Measure, ...]) -> Measure:
    units = [measure.unit for measure in measures if measure.number or measure.unit.terms]
    kinds = {
        (u.dimension, bool(u.terms), u.count("angle", "turn"), u.count("hertz")) for u in units
    }
    if len(kinds) > 1 or any(unit.zero for unit in units):
        raise ExpressionError("The units do not agree. Only like things can be added.")
    unit = units[0] if units else NO_UNIT
    return Measure(sum(measure.value for measure in measures) / unit.factor, unit)


def _later_factor(text: str, trailing: str, setting: Setting) -> str:
    """The signed factor in the text between two directions. `trailing` follows the last one."""
    if not text.startswith(("+", "-")):
        # The text before the sign may be the previous term's unit: 3i m/s - 4j m/s.
        factor = text[len(trailing) :].strip() if text.startswith(trailing) else ""
        if not factor.startswith(("+", "-")):
            raise ExpressionError("Join the terms of a vector with + or -, as in 3i - 4j.")
        return factor
    # A unit or a power of ten at the end covers every term. The 5 of 3i + 4j/5 may not.
    is_power_of_ten = re.match(r"[xX×*·]? ?10\^", trailing)
    if trailing and not is_power_of_ten and _scaled("1", "", trailing, setting).number != 1:
        raise ExpressionError(
            "It is unclear which terms the last number belongs to. "
            "Add brackets, as in (3i + 4j)/5 or 3i + (4/5)j."
        )
    return text


def _along_axes(text: str, size: int | None, setting: Setting) -> list[Measure] | None:
    axes = list(_AXIS.finditer(text))
    if not axes or len(axes) > MAX_COMPONENTS:
        return None
    first, last = axes[0].start(), axes[-1].end()
    start, end = next((s, e) for s, e in _groups(text) if s <= first and last <= e)
    before, after = _around(text, start, end)
    trailing = text[last:end].strip()
    if re.match(r"[-+]", trailing):
        raise ExpressionError("Every term of a vector needs a direction, such as i, j or k.")
    found: dict[int, Measure] = {}
    for axis in axes:
        factor = text[start : axis.start()].strip(" *·×")
        if found:
            factor = _later_factor(factor, trailing, setting)
        index = _INDEX["".join(axis.groups(""))]
        if index in found:
            raise ExpressionError("Collect the terms, so that each direction appears once.")
        if len(_split(factor, _SUM)) > 1:
            raise ExpressionError("Every term of a vector needs a direction, such as i, j or k.")
        factor = factor + "1" if factor in ("", "+", "-") else factor
        found[index] = _scaled(factor, before, f"{trailing} {after}".strip(), setting)
        start = axis.end()
    if size is not None and max(found) >= size:
        raise ExpressionError(f"Give {size} components; this has {max(found) + 1}.")
    zero = Measure(Fraction(0), next(iter(found.values())).unit)
    return [found.get(index, zero) for index in range(size or 3)]


def read_vector(text: str, size: int | None, setting: Setting) -> list[Measure]:
    """The components of a vector in plain text. `size` is how many are wanted, if known."""
    text = with_times_signs(_WRAPPER.sub("", text))
    if len(_PUNCTUATION.findall(text)) > _MAX_PUNCTUATION:
        raise ExpressionError("Work each component out further, to one number.")
    for reader in (_along_axes, _added, _listed):
        if measures := reader(text, size, setting):
            return measures
    whole = read_measure(text, setting)
    if size and not whole.number:
        return [whole] * size
    example = ", ".join("123456789"[: size or 3])
    raise ExpressionError(f"This must be a vector. Give its components, as in ({example}).")
