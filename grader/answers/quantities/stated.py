"""Find the one value that an answer states, among its labels, working, words and restatements.

Text is left unread only if it cannot change the meaning. Anything else is refused, with the reason.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from grader.answers.notation import labels
from grader.answers.notation.statements import TWO_ANSWERS, Statement, statements
from grader.answers.quantities.measure import Measure, Setting
from grader.answers.quantities.reading import agree, is_coarser
from grader.answers.units.dimensions import DIMENSIONLESS, LENGTH, TIME, Dimension
from grader.answers.units.letters import is_another_quantity
from grader.answers.units.names import is_misspelt_name
from grader.answers.units.parser import NO_UNIT
from grader.answers.verdict import ExpressionError

Value = list[Measure]
"""A number, or the components of a vector."""

_MAX_MEMBERS = 12
_ABOUT = r"(?:about|approximately|approx\b\.?|around|roughly|nearly|circa|ca\.|exactly)"
_PREAMBLE = re.compile(
    r"(?:\(?[a-h]\) |part \(?[a-h]\)?: )?(?:(?:so|thus|hence|therefore),? )?"
    r"(?:([^\W\d][\w '-]{0,60}?)(?: (?:is|are|was|equals|will be):? |: ?))?"
    rf"(?:equal to |ans\. ?|I (?:got|get) )?(?:{_ABOUT} ?)?(?:(?:by )?a factor of )?",
    re.IGNORECASE,
)
_AFTERWORD = re.compile(
    r",? ?\(?(?:to )?\b\d ?(?:s\.? ?f|d\.? ?p|sig\.? ?figs?|significant (?:figures|digits))\.?\)?$"
    rf"| \(?(?:{_ABOUT}|rounded|no units?|unitless|dimensionless)\)?$",
    re.IGNORECASE,
)
# Most answers have nothing for the slower patterns above to find.
_WORDY = re.compile(r"^[^-\d(]|^\(\w\)|[.,;)]$|[^\W\d]{3}$|\d ?[sd]\.? ?[fp]$", re.IGNORECASE)
_JOINED = re.compile(r"[=;>⇒⟹→⟶]| \(?(?:or|i\.e|that)\b", re.IGNORECASE)
_SIMPLY_LABELLED = re.compile(r"(?:[^\W\d](?:_\w+)? ?)?= ?([-\d][^=,; ]* ?[^=,; ]*)")
_NUMBER_FIRST = re.compile(r"[-+(\[< ]*\.?\d")
_UNIT_IN_LABEL = r".*\w(?: in (.+)| ?/? ?[(\[](?:in )?(.+)[)\]])"
# The symbols whose reciprocal is a quantity in its own right: 1/T for a frequency.
_RECIPROCALS = {TIME**-1: "Ttτ", TIME: "fνλ", LENGTH**-1: "λfdpqsuvRr"}
_DIRECTION = "A direction in words cannot be marked. Give the value alone, with its sign if any."


def _changes(text: str) -> ExpressionError:
    return ExpressionError(
        f"'{text[:40]}' could change the meaning of the value. Give only the quantity asked for."
    )


def _dimension(value: Value) -> Dimension | None:
    """None for bare numbers."""
    return next((measure.unit.dimension for measure in value if measure.unit.terms), None)


def _in_unit_of(value: Value, other: Value) -> Value:
    """In `24 or 34 km/s` the first number takes the unit of the second."""
    if _dimension(value) is not None:
        return value
    unit = next((measure.unit for measure in other if measure.unit.terms), NO_UNIT)
    return [replace(measure, unit=unit) for measure in value]


def _agree(first: Value, second: Value, *, chain: bool = False) -> bool:
    """A bare number may be in the other value's unit, or in SI."""
    readings = ((_in_unit_of(first, second), _in_unit_of(second, first)), (first, second))
    return any(
        all(agree(a, b, chain=chain) for a, b in zip(*pair, strict=True)) for pair in readings
    )


class StatedValue:
    """`read` reads one value from plain text. With `as_rounded`, `2.46 ≈ 2.5` is read as 2.5."""

    def __init__(
        self, read: Callable[[str], Value], setting: Setting, *, as_rounded: bool = False
    ) -> None:
        self._read, self._setting, self._as_rounded = read, setting, as_rounded
        self._asked = setting.unit or NO_UNIT

    def __call__(self, text: str) -> Value:
        if not _JOINED.search(text):
            return self._value(text)
        if simple := _SIMPLY_LABELLED.fullmatch(text):
            return self._value(simple[1])
        found = statements(labels.without_number(text, self._is_asked_unit))
        if sum(len(statement.members) for statement in found) > 2 * _MAX_MEMBERS:
            raise ExpressionError("There are too many steps here. Give only the final answer.")
        # A condition, as in "5 m at t = 3 s", says when the value holds.
        *others, last = [statement for statement in found if statement.joint != "where"]
        for condition in (statement for statement in found if statement.joint == "where"):
            if condition.label == last.label or not labels.is_harmless_word(condition.members[-1]):
                raise _changes(condition.text)
        answer, joint = self._chain(last.members), last.joint
        for statement in reversed(others):
            if joint == "or":
                answer = self._either(self._chain(statement.members), answer)
            elif joint == "and" or not last.label or statement.label in ("", last.label):
                answer = self._beside(statement, answer)
            joint = "so" if joint == "so" else statement.joint
        return answer

    def _either(self, first: Value, second: Value) -> Value:
        """The two sides of an `or` must be one value, said twice."""
        kinds = {_dimension(first), _dimension(second)} - {None}
        if len(kinds) > 1 or not _agree(first, second):
            raise ExpressionError(TWO_ANSWERS)
        return self._better(first, second)

    def _beside(self, statement: Statement, answer: Value) -> Value:
        """The answer, given an earlier statement. That may be working, or another quantity."""
        try:
            other = self._chain(statement.members)
        except ExpressionError:
            if not statement.label:
                raise
            for member in statement.members[1:] if labels.is_label(statement.label) else ():
                self._with_step(member, answer)
            return answer
        kinds = _dimension(other), _dimension(answer)
        if kinds[0] == kinds[1] or (None in kinds and self._asked.dimension == DIMENSIONLESS):
            return self._either(other, answer)
        if None in kinds and (kinds[0] or kinds[1]) == self._asked.dimension:
            return self._either(other, answer)
        return other if kinds[0] == self._asked.dimension else answer

    def _better(self, earlier: Value, later: Value) -> Value:
        """Of one value said twice, the one with a unit, and then the one that is less rounded."""
        if _dimension(earlier) != _dimension(later):
            return earlier if _dimension(later) is None else later
        rounded = any(map(is_coarser, later, earlier))
        return earlier if rounded and not self._as_rounded else later

    def _chain(self, members: list[str]) -> Value:
        """The value of `v = sqrt(GM/r) = 7672 m/s = 7.67 km/s`."""
        *working, last = members
        if working and _NUMBER_FIRST.match(working[0]) and re.fullmatch(r"(?!pi$)[^\W\d]\w*", last):
            if not labels.is_label(last):
                raise _changes(last)
            *working, last = working  # The label is on the right.
        answer = self._value(last)
        for member in reversed(working):
            answer = self._with_step(member, answer)
        if not any(len(labels.symbols_in(m)) == 1 and labels.is_label(m) for m in working[1:]):
            for member in working[:1]:
                self._check_left(member, answer)
        if working and _dimension(answer) is None:
            return self._in_unit_of_label(working[0], answer)
        return answer

    def _in_unit_of_label(self, label: str, answer: Value) -> Value:
        """The unit may stand in the label, as in `v (km/s) = 7.67`."""
        named = re.fullmatch(_UNIT_IN_LABEL, label)
        unit = named and self._setting.read_unit(named[1] or named[2])
        if not unit or unit.dimension != self._asked.dimension:
            return answer
        return [replace(measure, unit=unit) for measure in answer]

    def _with_step(self, member: str, answer: Value) -> Value:
        """A value before an equals sign must be the answer again. A formula is only working."""
        if (earlier := self._stated_in(member, _dimension(answer))) is None:
            return answer
        kinds = _dimension(earlier), _dimension(answer)
        if not all(measure.numeral or not measure.number for measure in earlier):
            # Arithmetic on rounded numbers may be a little off.
            pairs = zip(earlier, _in_unit_of(answer, earlier), strict=True)
            if any(abs(a.value - b.value) > abs(b.value) / 20 for a, b in pairs):
                raise ExpressionError(TWO_ANSWERS)
            return answer
        if not _agree(earlier, answer, chain=True):
            raise ExpressionError(TWO_ANSWERS)
        is_alike = kinds[0] == kinds[1] or kinds[0] == self._asked.dimension
        return self._better(earlier, answer) if is_alike else answer

    def _stated_in(self, member: str, dimension: Dimension | None) -> Value | None:
        """The value that a step is, or starts with. Arithmetic without units is only working."""
        member = re.sub(rf"^(?i:{_ABOUT}) ?", "", member)
        if not _NUMBER_FIRST.match(member):
            return None
        cuts = [cut.start() for cut in re.finditer(r"[,;.:!?]? \(?[^\W\d]|[,;] ", member)]
        for end in [len(member), *reversed(cuts[:4])]:
            with suppress(ExpressionError):
                value = self._read(member[:end])
                if _dimension(value) not in (None, dimension or self._asked.dimension):
                    continue  # These letters are symbols, as in a = 2g = 19.6 m/s^2.
                is_plain = all(measure.numeral or not measure.number for measure in value)
                is_whole, has_unit = end == len(member), _dimension(value) is not None
                is_stated = (is_whole or has_unit) if is_plain else (is_whole and has_unit)
                return value if is_stated else None
        return None

    def _check_left(self, left: str, answer: Value) -> None:
        """Refuse a left side such as `v^2`, `1/T` or `tan θ`, which is not the quantity itself."""
        dimension = _dimension(answer) or self._asked.dimension
        if is_another_quantity(left, dimension, {}):
            raise _changes(left)
        if labels.is_label(left):
            return
        left = left.rpartition(": ")[2] if labels.is_label(left.partition(": ")[0]) else left
        if _NUMBER_FIRST.match(left):
            with suppress(ExpressionError):
                value = self._read(left)
                # In 1 - e, the e may be an eccentricity.
                is_number = "e" not in labels.symbols_in(left) or _agree(value, answer, chain=True)
                if is_number and _dimension(value) in (None, dimension):
                    return
        words = " ".join(re.findall(r"[A-Za-z'-]+", left))
        is_relation = re.search(r"[<>≠∝±]", labels.without_marks(left))
        if is_relation or labels.is_scaled(left) or labels.has_changing_words(words):
            raise _changes(left)
        # With several symbols it is a formula for the answer. With one, it changes that symbol.
        symbols = labels.symbols_in(left)
        is_whole = labels.is_label(left) or len(symbols) != 1
        if not is_whole and not self._is_asked(labels.without_marks(left), dimension):
            raise _changes(left)

    def _is_asked(self, left: str, dimension: Dimension) -> bool:
        """Whether the unit shows that a power or a function of a symbol is itself what is asked."""
        if power := re.fullmatch(r"\w+ ?\^ ?([23])", left):
            root = int(power[1])
            return dimension != DIMENSIONLESS and not any(each % root for each in dimension)
        if reciprocal := re.fullmatch(r"1 ?/ ?([^\W\d])(?:_?\d|_\w+)?", left):
            return reciprocal[1] in _RECIPROCALS.get(dimension, "")
        return self._asked == NO_UNIT and bool(re.fullmatch(r"(?:sin|cos|tan)(?: ?\w+)?", left))

    def _value(self, text: str) -> Value:
        """One value, with any harmless words before and after it."""
        if _WORDY.search(text):
            text = _without_words(text)
        if not text:
            raise ExpressionError("There is no answer here.")
        try:
            value = self._read(text)
        except ExpressionError:
            if before := self._before_remark(text) or self._counted(text):
                return before
            raise
        if re.search("[ (]in ", text) and _dimension(value) != self._asked.dimension:
            return self._before_remark(text) or value  # The "in" of "in total" is no inch.
        return value

    def _counted(self, text: str) -> Value | None:
        """`5 people`, or `5 gold atoms`, where the word before the noun only says of what sort."""
        with suppress(ExpressionError):
            if words := re.fullmatch(r"(.*[\d)]) ([a-z]{4,20}) (([a-z]{3,20})\b.*)", text):
                noun = self._setting.read_unit(words[4])
                if noun and noun.count("count") and self._is_plain_word(words[2]):
                    return self._read(f"{words[1]} {words[3]}")
            words = re.fullmatch(r"(.*[\d)]) (?:([a-z]{3,20}) )?([a-z]{3,20})(?: in total)?", text)
            # A key is read with no unit asked. There, an unknown word may be a unit.
            if words and self._setting.unit == NO_UNIT and labels.is_counted_noun(words[3]):
                said = filter(None, words.groups()[1:])
                if all(map(self._is_everyday_word, said)):
                    return self._read(words[1])
        return None

    def _is_plain_word(self, word: str) -> bool:
        return labels.is_harmless_word(word) and not self._is_unit(word)

    def _is_everyday_word(self, word: str) -> bool:
        return self._is_plain_word(word) and not (
            labels.is_mathematical(word) or is_misspelt_name(word)
        )

    def _before_remark(self, text: str) -> Value | None:
        for head, words in labels.remarks(text):
            harmless = self._is_harmless(words)
            if not (harmless or labels.is_direction(words)):
                continue
            if re.search(r"[^\W\d] \(?in$", head):
                continue  # After a unit, "in" starts the remark.
            try:
                value = self._read(head)
            except ExpressionError:
                continue
            is_size = self._setting.is_magnitude and all(each.number >= 0 for each in value)
            if not (harmless or (is_size and self._is_only_direction(words))):
                raise ExpressionError(_DIRECTION)
            # In "0.5 of the speed of light", the words stand for the missing unit.
            if _dimension(value) is not None or self._asked == NO_UNIT:
                return value
        return None

    def _is_only_direction(self, words: str) -> bool:
        # After an angle, a direction says from which line it is measured.
        return self._asked.dimension != DIMENSIONLESS and labels.is_only_direction(words)

    def _is_harmless(self, words: str) -> bool:
        asked = self._asked
        if labels.is_number_of_times(words):
            return asked == NO_UNIT
        if asked.dimension == DIMENSIONLESS and asked.count("angle"):
            # Any other line to measure from would make it another angle.
            return bool(re.fullmatch(r"above (?:the )?horizontal|in total|total|apart", words))
        if labels.is_unsigned_direction(words):
            return asked.dimension != DIMENSIONLESS
        return labels.is_harmless_remark(words, self._is_unit)

    def _is_asked_unit(self, word: str) -> bool:
        with suppress(ExpressionError):
            unit = self._setting.read_unit(word)
            return unit is not None and unit.dimension == self._asked.dimension
        return False

    def _is_unit(self, word: str) -> bool:
        with suppress(ExpressionError):
            unit = self._setting.read_unit(word)
            return unit is not None and not unit.count("count", "turn")
        return False


def _without_words(text: str) -> str:
    text = _AFTERWORD.sub("", text.rstrip(",; "))
    if text.endswith(".") and not text[:-1].isdigit():
        text = text[:-1]
    preamble = _PREAMBLE.match(text)
    assert preamble  # The pattern matches the empty string.
    if preamble[1] and not labels.is_harmless_lead(preamble[1]):
        raise _changes(preamble[1])
    return text[preamble.end() :]
