"""Whatever was typed or pasted, rewritten as plain calculator-style text."""

from __future__ import annotations

import re
import unicodedata

from grader.answers.notation.latex import GREEK, from_latex
from grader.answers.verdict import ExpressionError

__all__ = ["GREEK", "plain_text"]

_UNUSUAL = re.compile(r"[^A-Za-z0-9 +\-*/^(),=]")
_SUPERSCRIPTS = re.compile(
    "[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵝᵞᶿ]+(?:[ᐟ⸍˙⁄][⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇⁿ]+)?"
)
_SUBSCRIPTS = re.compile("[₀-₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥⱼᵦᵧᵨᵩ]+")
_VULGAR = re.compile("((?<![0-9^])[0-9]+ |[0-9]+)?([¼-¾⅐-⅞])")
_LOOKALIKES = {
    "-": "−–—‐‑‒―﹣➖",
    "+": "➕",
    "*": "×·⋅∙•∗✕✖⨯⁎・⁢",
    "/": "÷∕⁄➗",
    "^": "ˆ∧↑",
    "=": "≈≃≅≡≔",
    "|": "∣│‖",
    "<": "⟨〈〈‹",
    ">": "⟩〉〉›",
    "(": "〖",
    ")": "〗⌋⌉",
    "'": "′’ʹ",
    "''": "″",
    "°": "º˚∘",
    "Δ": "∆",
    "φ": "ɸ",
    "ε": "ɛ∈",
    "i": "ı",
    "e": "ᴇ⏨",
    "<=": "≤⩽",
    ">=": "≥⩾",
    "!=": "≠",
    "inf": "∞",
    " floor(": "⌊",
    " ceil(": "⌈",
    " cbrt ": "∛",
    " fourthroot ": "∜",
    "_sun": "☉⊙",
    "_earth": "⊕🜨♁",
    "": "\u200b\u200c\u200d\u200e\u200f\u2060\u2061\ufeff\u00ad\u20d7\ufe0f",
}
_TRANSLATION = {ord(sign): text for text, signs in _LOOKALIKES.items() for sign in signs}
# Cyrillic letters and Greek capitals that look Latin come from switching keyboards.
_TRANSLATION |= {
    ord(foreign): latin
    for foreign, latin in zip(
        "аеорсхуАВЕКМНОРСТХΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "aeopcxyABEKMHOPCTXABEZHIKMNOPTYXo", strict=True
    )
}
_ACCENTS = {0x307: "_dot", 0x308: "_ddot", 0x302: "_hat", 0x304: "_bar", 0x305: "_bar"}
_LIBRARY = re.compile(
    r"\b(?:np|numpy|math|Math|sympy|sp|scipy)\.(?=[A-Za-z])(?:array\b)?|%(?=pi\b)"
)
_NUMPY_SINC = re.compile(r"\b(?:np|numpy|scipy)\.sinc\b")
_STACKED = re.compile("(?<![\\w)\\]}|])([⁰¹²³⁴-⁹]+)[⁄/]([₀-₉]+)")
_PERCENTAGE = re.compile(r"(?<![\w.])([0-9.]+) ?%(?! ?[0-9(])")
_MATHEMATICA_LETTER = re.compile(r"\\\[([A-Za-z]+)\]")
_MATHEMATICA_SUBSCRIPT = re.compile(r"Subscript\[(\w+), *(\w+)\]")
_POWER_FIRST = re.compile(r"(?<=\w)(\^(?:[0-9]+|\([^()]*\)))(_(?:\w+(?= )|\w))")  # v^2_0
_SIMPLE_ROOT = re.compile(r"√ ?([0-9.]+|[^\W\d_](?:_[0-9]+)?)(?= )")


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _superscript(match: re.Match[str]) -> str:
    return "^(" + _folded(re.sub("[ᐟ⸍⁄]", "/", match[0]).replace("˙", ".")) + ")"


def _vulgar_fraction(match: re.Match[str]) -> str:
    fraction = _folded(match[2]).replace("⁄", "/")
    return f"({match[1]}+{fraction})" if match[1] else f"(({fraction.replace('/', ')/(')}))"


def _mathematica_letter(match: re.Match[str]) -> str:
    name = match[1].removeprefix("Curly")
    name = name[7:] if name.startswith("Capital") else name.lower()
    return GREEK.get(name, match[0])


def _from_unicode(text: str) -> str:
    text = re.sub(r"(?<![\w)\]}|⁽])⁻(?=[\w(.])(?![⁰-⁹¹²³])", "-", text)  # a calculator's minus
    text = re.sub(r"(?<![\w)\]}|])³√", "∛", text)
    text = _STACKED.sub(lambda match: _folded(f"({match[1]}/{match[2]})"), text)
    text = _SUPERSCRIPTS.sub(_superscript, text)
    text = _SUBSCRIPTS.sub(lambda match: f"_{match[0]} ", text)
    text = _VULGAR.sub(_vulgar_fraction, text)
    text = unicodedata.normalize("NFKD", text.translate(_TRANSLATION))
    return text.translate(_TRANSLATION | _ACCENTS).replace("__", "_")


def plain_text(text: str) -> str:
    """Calculator-style text. Greek letters stay letters, so that `μ` is never `m*u`."""
    if not _UNUSUAL.search(text):
        return text
    if not text.isascii():
        text = _from_unicode(text)
    if "[" in text:
        text = _MATHEMATICA_LETTER.sub(_mathematica_letter, text)
        text = _MATHEMATICA_SUBSCRIPT.sub(r"\1_\2 ", text)
    if "\\" in text or "{" in text or "$" in text or "&=" in text:
        text = from_latex(text)
    if "√" in text:
        text = _SIMPLE_ROOT.sub(r"√(\1)", text).replace("√", "\tsqrt\t")
    if "." in text or "%" in text:
        if _NUMPY_SINC.search(text):
            raise ExpressionError("NumPy's sinc has a factor of pi in it. Write it out with sin.")
        text = _LIBRARY.sub("", text).replace("%e", "ℯ")
        text = _PERCENTAGE.sub(r"(\1/100)", text)
        text = re.sub(r"\.(?=[*/^])", "", text)  # MATLAB's .* ./ .^
        text = re.sub(r"(?<=[0-9])\*\^(?=-?[0-9])", "e", text)  # Mathematica's 1.5*^3
    if "'" in text:
        text = re.sub(r"(?<=[\w']) ?'", "_prime", text)
    if "_" in text:
        text = _POWER_FIRST.sub(r"\2\1", text)
        text = re.sub(r"(?<!log)_\(([^\W_]+)\)", r"_\1 ", re.sub(r"(?<! ) *_ *", "_", text))
    return text
