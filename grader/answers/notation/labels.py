"""Which words and labels around an answer are harmless, and so may be left unread.

`v_max =`, `the speed is` and `above the surface` leave the value as it is. `v^2 =`, `half the speed
is` and `downward` do not. All text here is plain text, from normalize.py.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import lru_cache

from grader.answers.notation.functions import BY_SPELLING
from grader.answers.notation.signs import GREEK

MAX_LABEL = 80
_MAX_REMARK_WORDS = 14

# The patterns are compiled on first use, not at start-up.
_DOUBTS = (
    r"not|no|never|neither|nor|or|\w+n't|cannot|wrong|incorrect|false|except|unless|"
    r"times|twice|thrice|doubled?|tripled?|halved|minus|plus|squared|cubed|inverse|reciprocal|"
    r"hundreds?|thousands?|[mb]illions?|trillions?|dozens?|(?:ten|hundred|thousand|million)ths?"
)
# Before a value, most words only name it, as in "half-life" and "root mean square speed".
_CHANGING_LEAD = (
    rf"(?i)\b(?:{_DOUBTS}|than|half(?![ -]?(?:life|width|angle|thickness|value))|"
    r"(?:third|quarter|square|cube|root|negative|opposite|logarithm|sine|cosine|tangent)s? of|"
    r"square root|(?:a|one|two|three)[ -](?:third|quarter)s?)\b"
)
_DIRECTION = (
    r"(?i)\b(?:(?:up|down|left|right|in|out|back|for|east|west|north|south)wards?|towards?|"
    r"up|down|left|right|below|behind|beneath|under|opposite|direction|negative|along|"
    r"(?:north|south)?-?(?:east|west)|north|south|(?:counter|anti)?-?clockwise|c?cw|"
    r"into|out of|attractive|repulsive)\b"
)
_CHANGING_REMARK = (
    rf"(?i)\b(?:{_DOUBTS}|per|than|less|more|fewer|least|most|over|half|thirds?|quarters?|and|but|"
    r"square|cube|root|units?|percent|power|in excess|front|best|worst|error|"
    r"magnitude|reverse|factor|multiples?|"
    r"one|two|three|four|five|six|seven|eight|nine|ten|pi|kilo|mega|giga|milli|micro|nano)\b"
)
_PLURAL = (
    r"[a-z]{2,20}(?<![siu])s|people|children|(?:wo)?men|mice|teeth|fish|bacteria|quanta|"
    r"maxima|minima"
)
_MULTIPLES = (
    r"halves|pairs|couples|scores|lakhs|crores|[a-z]*(?:four|fif|six|seven|eigh|nin|te+n|twelf|ie)ths|"
    r"(?:two|three|four|five|ten|pi|log|square|cube|root|radical|factorial|cent|mil|ton|order)s|"
    r"(?:kilo|mega|giga|milli|micro|nano|centi|per)[a-z]*(?<!persons)(?<!periods)|"
    r"[a-z]*(?:wards|ways)|perhaps|sometimes"
)
# These say nothing of a sign, whichever way the axes point.
_UNSIGNED = r"horizontally|vertically|tangentially|in the positive (?:[xyz][ -])?direction"
_WAY = r"(?:up|down|left|right|in|out|back|for|east|west|north|south)wards?"
_HEADING = (
    r"(?i)(?:(?:directed|pointing|acting|due|straight|radially|vertically|horizontally) )*"
    rf"(?:{_WAY}|(?:to the )?(?:left|right|(?:north|south)?-?(?:east|west)|north|south)|up|down|"
    r"(?:counter|anti)?-?clockwise|attractive|repulsive|in the opposite direction|"
    r"in the negative (?:[xyz][ -])?direction|"
    r"(?:towards?|up|down|along|into|out of) (?:the )?(?P<what>[a-z']+(?: of the [a-z]+)?))"
)
_REMARK = (
    r"(?i)(?:(?:long|high|tall|wide|deep|thick|across|apart|away|total|overall|altogether|only|"
    r"each|net|later|old|elapsed|needed|required|released|remains?|remaining|answer|ans)(?: |$))*"
    r"(?:(?:above|from|of|in|at|for|on|after|across|through|between|during|inside|outside)"
    r"(?: [a-z][a-z'-]*)+)?"
)
_SMALL_WORDS = frozenset({"a", "an", "the", "in", "at", "as", "of", "on", "its", "us", "am"})
_NUMBER_OF_TIMES = (
    r"(?i)times(?: (?:as (?:large|great|big|much|many|long|fast|high)|"
    r"larger|greater|bigger|longer|faster|higher))?|fold"
)

_WORD = r"[^\W\d_]\w*"
_MARKS = (
    r"(?<=[\w>|)]) ?_(?:\([^()]*\)|[^\w\s(]+)",  # E_+, T_(1/2)
    r"(?<=[>|)]) ?_\w+|(?<=^\w)\|$",  # <U>_max, and the bar of y|_(t=2)
    r"(?<=\b[Tt])_?1/2",  # A half-life
    # The order in E^((1)) is no power, and nor are the marks of v^(max), r^* and π^+.
    r" ?\^ ?(?:\(\(\w\)\)|\( ?(?:[01*+†-]|[^\W\d_]{2,12}) ?\)|[0*+†-](?![\w(.]))",
    r"""(?<=\w) ?\* *$|['"]|(?<=[A-Z])\.(?=[A-Z]\b| *$)|^[%#] ?(?=\w)|(?<=\w) ?%$""",
    r"(?<=[a-z]{2})(?:-(?=[a-z]{2})|[.,](?= |$))|(?<=\b[xyz])-(?=[a-z]{3})",
    r"[Σ∑∠]|^\(?[a-h]\) ",
)
_ARGUMENT = r"(?<=\w) ?(?:\((?:[^()]|\([^()]*\))*\)|\[[^\[\]]*\])$"
_NAME = rf"(?:(?:Δ|Delta|d|∂) ?)?{_WORD} ?"
_DERIVATIVE = r"(?:[d∂]|partial) ?(?:\^2)? ?\w+ ?/ ?(?:[d∂]|partial) ?\w+ ?(?:\^2)?"
_LABEL = rf"{_NAME}(?:/ ?{_NAME})?|{_DERIVATIVE}|{_WORD}(?: \w+)*"
_FUNCTIONS = frozenset(BY_SPELLING) - {"min", "max", "gamma", "sign", "abs", "sec", "radians"}


def without_number(text: str, is_factor: Callable[[str], bool]) -> str:
    """`v = 3` from `2. v = 3`, unless the label is a unit or a symbol that 2. may multiply."""
    numbered = re.match(rf"\d\d?[a-h]?\. +(?=({_WORD}) ?=)", text)
    return text[numbered.end() :] if numbered and not is_factor(numbered[1]) else text


def has_changing_words(words: str) -> bool:
    return bool(re.search(_CHANGING_LEAD, words))


def is_harmless_lead(words: str) -> bool:
    """Whether words before a value, as in `the speed is`, only say what it is."""
    if has_changing_words(words):
        return False
    words = _functions_apart(words.replace("root mean", "").replace("root-mean", ""))
    return not any(_is_function(word) for word in re.findall(r"[A-Za-z]+(?:10|2)?", words))


def _functions_apart(text: str) -> str:
    """`lnv` as `ln v`, and `e^v` as `exp v`."""
    joined = rf"\b(?!cost|tank|sink|sine)(sin|cos|tan|ln|log|sqrt)(?=(?:\w|{'|'.join(GREEK)})\b)"
    return re.sub(joined, r"\1 ", re.sub(r"\be ?\^(?=[(-]*[^\W\d])", "exp ", text))


def _is_function(word: str) -> bool:
    return word in _FUNCTIONS or word.lower() in _FUNCTIONS


def without_marks(label: str) -> str:
    """A label without its subscripts, primes and arguments, and the bars or brackets around it."""
    for pattern in _MARKS:
        label = re.sub(pattern, "", label.strip())
    if (argument := re.search(_ARGUMENT, label)) and not label.startswith("abs"):
        is_sum = re.search(r"\w ?[-+] ?\w", argument[0])  # m(v - u) is a product.
        label = label if is_sum else label[: argument.start()]
    label = " ".join(re.sub(r"\babs(?=\()|[(){}]", "", label).split())
    return re.sub(r"^\|(.*)\|$|^<(.*)>$", r"\1\2", label).strip()


def is_scaled(label: str) -> bool:
    """Whether it holds a factor, as a table's heading may: `E (×10^3)`, `N (in thousands)`."""
    return bool(re.search(r"\( ?(?:in |[×x*] ?)?(?:10\^|thousand|[mb]illion)| x \d+$", label))


@lru_cache(maxsize=1024)
def is_label(text: str) -> bool:
    """Whether it only names a value: `U(r)`, `dA/dt`, `T1/T2`, `|v|`, `E_+`, `orbital period`."""
    if len(text) > MAX_LABEL or is_scaled(text):
        return False
    name = without_marks(text)
    is_harmless = is_harmless_lead(re.sub(r"_\w+", "", name))
    return not name or (is_harmless and bool(re.fullmatch(_LABEL, name)))


def symbols_in(formula: str) -> set[str]:
    """The symbols of a formula whose names are not known. `GM` counts as two."""
    found: set[str] = set()
    formula = re.sub(r"(?<!e)\^\(?[^\W\d]\)?(?!\w)", "", formula)  # The n of v^n
    for word, subscript in re.findall(r"([^\W\d_]+)(_?\d+|_\w+)?", _functions_apart(formula)):
        if word in GREEK or word == "Δ":
            found.add(word + subscript)
        elif not _is_function(word):
            found |= {*word[:-1], word[-1] + subscript} if len(word) < 5 else {word}
    return found - {"Δ", "Delta"}


def remarks(text: str) -> Iterator[tuple[str, str]]:
    """Each way to cut the text into an answer and words after it, the longest answer first."""
    cuts = [*re.finditer(r",? \(?(?=[A-Za-z])|-(?=fold$)", text)][-_MAX_REMARK_WORDS:]
    for cut in reversed(cuts):
        words = text[cut.end() :].removesuffix(")" if "(" in cut[0] else "")
        if re.fullmatch(r"[A-Za-z' -]+", words):
            yield text[: cut.start()], words


def is_direction(words: str) -> bool:
    return bool(re.search(_DIRECTION, words))


def is_unsigned_direction(words: str) -> bool:
    return bool(re.fullmatch(_UNSIGNED, words))


def is_only_direction(words: str) -> bool:
    """Whether the words say which way and no more. `below the surface` also says from where."""
    heading = re.fullmatch(_HEADING, words)
    return bool(heading and not re.search(_CHANGING_REMARK, heading["what"] or ""))


def is_counted_noun(word: str) -> bool:
    """True of `people` and `trips`, but not of `halves` or `pairs`, which change the number."""
    is_plural = re.fullmatch(_PLURAL, word) and not re.fullmatch(_MULTIPLES, word)
    return bool(is_plural) and is_harmless_word(word)


def is_number_of_times(words: str) -> bool:
    return bool(re.fullmatch(_NUMBER_OF_TIMES, words))


def is_harmless_word(word: str) -> bool:
    return not (re.search(_CHANGING_REMARK, word) or is_direction(word))


def is_mathematical(word: str) -> bool:
    return any(each in BY_SPELLING or each in GREEK for each in (word, word.removesuffix("s")))


def is_harmless_remark(words: str, has_value: Callable[[str], bool]) -> bool:
    """Whether words after a value only say where or of what. `has_value` knows units or symbols.

    `above the surface` is harmless, and `in an hour` is not.
    """
    if not (re.fullmatch(_REMARK, words) and is_harmless_word(words)):
        return False
    nouns = (word for word in words.split()[1:] if word.lower() not in _SMALL_WORDS)
    return not any(map(has_value, nouns))
