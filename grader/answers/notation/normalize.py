"""Whatever was typed or pasted, rewritten as plain calculator-style text.

The steps are: Unicode (the table of signs, raised and lowered characters, fractions), then LaTeX,
then the spellings of more than one character that programs and people use. Numerals are left as
typed, for numerals.py to read.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from grader.answers.notation.functions import BARE
from grader.answers.notation.latex import from_latex
from grader.answers.notation.signs import GREEK, LOOKALIKES, Context, meanings
from grader.answers.verdict import MAX_LENGTH, ExpressionError

# Text can grow as it is rewritten: the one character ㎯ becomes the six of rad/s2.
_MAX_PLAIN_LENGTH = 4 * MAX_LENGTH


class _Rule(NamedTuple):
    cue: str
    """A quick pattern that every match of the full one holds. Text without it skips the rule."""
    pattern: str
    replacement: str | Callable[[re.Match[str]], str]
    context: Context | None = None


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _superscript(match: re.Match[str]) -> str:
    return f"^({_folded(match[1].translate(str.maketrans('ᐟ⸍˙¯˗', '//.--')))})"


def _vulgar_fraction(match: re.Match[str]) -> str:
    """2½ is a sum, also after a function, but in m2½ the digit belongs to the name."""
    word, whole, sign = match.groups("")
    top, bottom = _folded(sign).split("⁄")
    if whole and (not word or word.endswith(tuple(BARE))):
        return f"{word}({whole}+{top}/{bottom})"
    return f"{word}{whole}(({top})/({bottom}))"


def _mathematica_letter(match: re.Match[str]) -> str:
    name = match[1].removeprefix("Curly")
    name = name[7:] if name.startswith("Capital") else name.lower()
    return GREEK.get(name, match[0])


def _refuse_sinc(_: re.Match[str]) -> str:
    raise ExpressionError("NumPy's sinc has a factor of pi in it. Write it out with sin.")


_DIGIT = "[⁰¹²³⁴-⁹]"
_RAISED = "[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵝᵞᶿᵀ]"
_VULGAR = "[¼-¾⅐-⅞]"
# The digits before ½, with any word before them. In an exponent they count only without a space.
_WHOLE_PART = r"(?:([A-Za-z]{1,12})|(?<![\w.^])|(?<=\^)(?![0-9]+ ))([0-9]+) ?"
_LOWERED = "[₀-₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥⱼᵦᵧᵨᵩ]+"
_NO_BASE = r"(?<![\w)\]}|⁽])"  # Nothing stands before this place that could have a power.
_UNICODE = (
    _Rule("⁻", rf"{_NO_BASE}⁻(?=[\w(.])(?!{_DIGIT})", "-"),  # A calculator's minus sign: ⁻5
    _Rule("³√", rf"{_NO_BASE}³√", "∛"),
    # A phone's nearest to a degree sign. 10⁰ stays a power, and in a formula so does 2⁰.
    _Rule("⁰", rf"(?<=\d\d)(?<!10)⁰(?![ᐟ˙]|{_RAISED})", "°"),
    _Rule("⁰", rf"(?<=\d)(?<!10)⁰(?![ᐟ˙]|{_RAISED})", "°", "quantity"),
    _Rule("₁₀", r"(?<=\d) ?×? ?₁₀(?=-?\d)", "×10^"),  # A calculator's power of ten
    _Rule("/", rf"{_NO_BASE}{_DIGIT}+/[₀-₉]+", lambda match: _folded(f"({match[0]})")),  # ¹/₂
    # A full-size minus sign before raised digits, as in 10-²⁷, is meant to be raised too.
    _Rule(_RAISED, rf"\^?((?:[-¯˗](?={_DIGIT}))?{_RAISED}+(?:[ᐟ⸍˙/]{_RAISED}+)?)", _superscript),
    _Rule(_LOWERED, _LOWERED, r"_\g<0> "),
    _Rule(_VULGAR, rf"(?:{_WHOLE_PART})?({_VULGAR})", _vulgar_fraction),
)
_LATEX = (r"\\", r"\{", r"\$", "&=")  # Text with any of these is read as LaTeX.
# Backslashes and tildes that are not LaTeX.
_BEFORE_LATEX = (
    _Rule(r"\\\[", r"\\\[([A-Za-z]+)\]", _mathematica_letter),
    _Rule(r"\\", r"^([^\\]*[A-Za-z])\\(?=(?:s|sec|h|hr|min|kg)\b[^\\]*$)", r"\1/", "quantity"),
    _Rule("~", r"^(\s*[^\W\d]\w*) ?~(?= ?[-\d])", r"\1 =", "quantity"),
    _Rule("~", "~", " ", "quantity"),
)
_SPELLINGS = (
    _Rule("`", r"^\s*`+|`+[\s.]*$", ""),
    _Rule('"', r'^"(.*)"$', r"\1"),
    _Rule("<sup>", r"<sup>([^<]*)</sup>", r"^(\1)"),
    _Rule(r"\.\.\.", r"(?<=\d)\.\.\.", ""),
    _Rule(r"\(-\)", r"(?<![\w)])\(-\)", "-"),  # As on a calculator's key
    _Rule(" times ", r"(?<=\d) times (?=\d)", "×"),
    # Python, MATLAB, Maxima, Mathematica and spreadsheets
    _Rule(r"\*\*", r"\*\*", "^"),
    _Rule(r"\.sinc", r"\b(?:np|numpy|scipy)\.sinc\b", _refuse_sinc),
    _Rule(r"\.[A-Za-z]", r"\b(?:np|numpy|[Mm]ath|sp|sympy|scipy)\.(?=[A-Za-z])(?:array\b)?", ""),
    _Rule(r"\.[*/^]", r"\.(?=[*/^])", ""),
    _Rule("%pi", r"%pi\b", "pi"),
    _Rule("%e", r"%e\b", "ℯ"),
    _Rule("Subscript", r"Subscript\[(\w+), *(\w+)\]", r"\1_\2 "),
    _Rule(r"\(\)", r"(?i)(?<=pi) ?\(\)", " "),
    # In √2 x the space ends the root, so it gets brackets. Any other √ becomes sqrt between tabs,
    # which part it from its neighbours without counting as spaces that the student typed.
    _Rule("√", r"√ ?([0-9.]+|[^\W\d_](?:_[0-9]+)?)(?= (?!× ?10))", r"√(\1)"),
    _Rule("√", "√", "\tsqrt\t"),
    # Degrees, primes and percentages. Beside a number these are units.
    _Rule("''", "''", '"', "quantity"),
    _Rule(r"""\^ ?\(? ?[°'"]""", r"""\^ ?(?:\( ?([°'"]) ?\)|([°'"]))""", r"\1\2"),
    # A raised letter o is a degree sign, but in a formula 2^o and 10^o stay powers.
    _Rule(r"\^\(?o", r"(?<=\d\d)(?<!10) ?\^(?:o\b|\(o\))", "°"),
    _Rule(r"\^\(?o", r"(?<=\d) ?\^(?:o\b|\(o\))", "°", "quantity"),
    _Rule("'", r"(?<=[\w'])(?!(?<=\d)'\d{3}) ?'", "_prime", "formula"),
    _Rule("%", r"(?<![\w.])([0-9][0-9.]*|\.[0-9]+) ?%(?! ?[0-9(])", r"(\1/100)", "formula"),
    # Subscripts: v^2_0 is v_0^2, and v _ 0 and v_(0) are v_0.
    _Rule(r"\^[0-9(].*_", r"(?<=\w)(\^(?:[0-9]+|\([^()]*\)))(_(?:\w+(?= )|\w))", r"\2\1"),
    _Rule(" _|_[_ ]", r" ?_[_ ]*", "_"),
    _Rule(r"_\(", r"(?<!log)_\(([^\W_]+)\)", r"_\1 "),
    # The spelling of units
    _Rule(r"\.[A-Za-z]", r"(?i)(?<![^\W\d])(?:a\.u|e\.v|r\.p\.m|[mk]\.p\.h|a\.m\.u|l\.y)\b",
          lambda match: match[0].replace(".", "").lower(), "quantity"),
    _Rule(r"\(s\)", r"(?:(?<=[a-z]{3})(?<!sqrt)|(?<=[yh]r))\(s\)", "s", "quantity"),
    _Rule("'s", r"(?<=[A-Za-z])'s$", "s", "quantity"),
    _Rule("r/min", r"(?<![^\W\d])r/min\b", "rpm", "quantity"),
    _Rule("° ", r"° (?=[CFK]\b)", "°", "quantity"),
    _Rule("μ ", "μ ", "μ", "quantity"),
    _Rule(" Ω", r"(?<=[kMG]) Ω", "Ω", "quantity"),
    # A quantity has no symbol e, and no use for braces other than as brackets.
    _Rule("ℯ", "ℯ", "e", "quantity"),
    _Rule(r"\{", r"\{", "(", "quantity"),
    _Rule(r"\}", r"\}", ")", "quantity"),
)  # fmt: skip


def _applied(rules: tuple[_Rule, ...], text: str, context: Context) -> str:
    for cue, pattern, replacement, where in rules:
        if where in (None, context) and _compiled(cue).search(text):
            text = _compiled(pattern).sub(replacement, text)
    return text


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    """Patterns are compiled when first needed, so that commands start fast."""
    return re.compile(pattern)


@cache
def _any_cue(context: Context) -> re.Pattern[str]:
    """Matches ASCII text that may need more than its spaces tidied. Most answers do not."""
    cues = (rule.cue for rule in (*_BEFORE_LATEX, *_SPELLINGS) if rule.context in (None, context))
    return re.compile("|".join(dict.fromkeys([*_LATEX, *cues])))


@cache
def _characters(context: Context) -> dict[int, str]:
    return {ord(typed): plain for typed, plain in meanings(context).items() if len(typed) == 1}


def _visible(text: str) -> str:
    """The text with ASCII digits, and without zero-width characters."""
    shown = (letter for letter in text if unicodedata.category(letter) != "Cf")
    return "".join(str(unicodedata.decimal(letter, letter)) for letter in shown)


def _from_unicode(text: str, context: Context) -> str:
    signs = _characters(context)
    text = _applied(_UNICODE, text.translate(signs), context)
    # Decomposing brings out further signs, such as the slash in ㎧ and the hat on î.
    text = unicodedata.normalize("NFKD", text).translate(signs)
    if len(text) > _MAX_PLAIN_LENGTH:
        raise ExpressionError("This is too long. Write it more simply.")
    return text if text.isascii() else unicodedata.normalize("NFC", _visible(text))


def normalize(text: str, context: Context) -> str:
    """Plain text with single spaces. Greek letters stay letters, so that `μ` is never `m*u`."""
    text = " ".join(text.split())
    if not text.isascii():
        text = _from_unicode(text, context)
    elif not _any_cue(context).search(text):
        return text
    text = _applied(_BEFORE_LATEX, text, context)
    if _compiled("|".join(_LATEX)).search(text):
        text = from_latex(text, context)
    text = _applied(_SPELLINGS, " ".join(text.split()), context)
    return " ".join(text.split()) if context == "quantity" else text


_LOOKALIKES = {ord(typed): sign.plain for sign in LOOKALIKES for typed in sign.spellings.split()}


def as_it_looks(text: str) -> str:
    """Prose in a form that is equal for any two texts that look alike."""
    return " ".join(_visible(_folded(text)).translate(_LOOKALIKES).split())


# A spreadsheet marks a cell as text with a leading apostrophe.
_LEAD = re.compile(r"'?\s*(?:[a-h]\) +)?(?:(?:[∴⇒⟹→]|[-=]=?>|\\(?:therefore|implies)\b)\s*)?")
# The number of a question. In `2. kg` and `1. 5 m` the point may belong to the value.
_NUMBERED = re.compile(r"\d\d?(?:[a-h]?\) +|[a-h]?\. +(?=\d+\.\d))")
_PAIRS = (('"', '"'), ("“", "”"), ("**", "**"), ("`", "`"))


def unwrapped(response: str) -> str:
    """The answer without what pasting brings along: a part's letter, an arrow, quotes or bold."""
    text = response.strip()
    if numbered := _NUMBERED.match(text):
        text = text[numbered.end() :]
    if text[:1].isalnum() and text[1:2] != ")":
        return text
    text = _LEAD.sub("", re.sub(r"^\*\*([\w ]+:)\*\*", r"\1", text), count=1)
    for opener, closer in _PAIRS:
        if text.startswith(opener) and text.endswith(closer):
            text = text[len(opener) : -len(closer)]
    return text
