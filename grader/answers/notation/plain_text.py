"""Turn a pasted quantity, in Unicode or LaTeX, into the plain text that the readers expect."""

from __future__ import annotations

import re
import unicodedata

from grader.answers.verdict import MAX_LENGTH, ExpressionError

MAX_DEPTH = 50

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻¯˗−–-⁽⁾ᐟ˙", "0123456789+------()/.")
# A full-size minus sign before raised digits, as in 10-²⁷, is meant to be raised too.
_SUPERSCRIPT = re.compile(r"\^?([⁺⁻¯˗−–-]?[⁰¹²³⁴-⁹]+(?:[ᐟ˙][⁰¹²³⁴-⁹]+)?|⁽[⁺⁻⁰¹²³⁴-⁹ᐟ]+⁾)")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
# Spelt out as 1/2, the fraction in 9^½, 3/½ or ½π would come apart.
_VULGAR_OPERAND = re.compile(
    rf"((?:[\^/÷√∛]|\*\*) ?[-−]?){_VULGAR.pattern}"
    rf"|(?<!\d)(?<!\d ){_VULGAR.pattern}(?= ?(?:[π√^]|pi\b|sqrt|\([\d.]))"
)
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‒‐‑―⁻➖", "-"),
        **dict.fromkeys("✕✖⨯х", "×"),
        **dict.fromkeys("⋅∙•・", "·"),
        **dict.fromkeys("∕⁄÷", "/"),
        **dict.fromkeys("º˚∘◦ᵒ", "°"),
        **dict.fromkeys("′’‘´ʼ", "'"),
        **dict.fromkeys("″”“", '"'),
        **dict.fromkeys("⟨〈〈‹", "<"),
        **dict.fromkeys("⟩〉〉›", ">"),
        **dict.fromkeys("≃≅≊∼≒", "≈"),
        **dict.fromkeys("☉⊙ʘ⨀☀", "_sun"),
        **dict.fromkeys("⊕🜨♁⨁", "_earth"),
        **dict.fromkeys("ᴇ⏨", "E"),
        **dict.fromkeys("\ufe0e\ufe0f\u20d7", ""),
        "♃": "_jupiter",
        "∗": "*",
        "ˆ": "^",
        "٫": ",",
        "٬": " ",
        "٪": "%",
        "。": ".",
        "ℏ": "ħ",
        "π": " pi ",
        "√": " sqrt ",
        "∛": " cbrt ",
        "ₑ": "_e",
        "ₚ": "_p",
        "ᵀ": "^T",
    }
)

_TOKEN = re.compile(r"\\(?:[A-Za-z]+|.)|.", re.DOTALL)
# fmt: off
_MACROS = {
    "times": "×", "cdot": "·", "cdotp": "·", "ast": "*", "div": "/", "pm": "±", "approx": "≈",
    "simeq": "≈", "sim": "≈", "cong": "≈", "circ": "°", "textdegree": "°", "prime": "'",
    "mu": "μ", "textmu": "μ", "upmu": "μ", "Omega": "Ω", "textohm": "Ω", "AA": "Å", "hbar": "ħ",
    "odot": "☉", "oplus": "⊕", "langle": "<", "rangle": ">", "lbrack": "[", "rbrack": "]",
    "imath": "i", "jmath": "j", "top": "T", "%": "%", "{": "(", "}": ")", "\\": ";",
    "textminus": "-",
    **dict.fromkeys((",", ";", ":", " ", "quad", "qquad", "thinspace", "space", "enspace"), " "),
    **dict.fromkeys((
        "!", "(", ")", "[", "]", "left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr",
        "displaystyle", "textstyle", "rm", "bf", "it", "mathrm", "text", "textrm", "mathit",
        "textit", "mathbf", "textbf", "mathsf", "mbox", "operatorname", "boxed", "boldsymbol", "bm",
        "ensuremath", "textnormal", "mathnormal", "vec",
    ), ""),
}
# fmt: on


class _Latex:
    """Flattens LaTeX, siunitx included. Any other macro becomes a word: `\\metre`, `\\sqrt`."""

    def __init__(self, text: str) -> None:
        self.tokens: list[str] = _TOKEN.findall(text)[::-1]

    def until(self, closer: str | None, depth: int) -> str:
        pieces = []
        while self.tokens and self.tokens[-1] != closer:
            pieces.append(self._next(depth))
        if closer:
            if not self.tokens:
                raise ExpressionError(f"A closing {closer} is missing.")
            self.tokens.pop()
        return "".join(pieces)

    def _peek(self) -> str:
        while self.tokens and self.tokens[-1] == " ":
            self.tokens.pop()
        return self.tokens[-1] if self.tokens else ""

    def _argument(self, depth: int) -> str:
        if not self._peek():
            raise ExpressionError("The answer ends in the middle of a LaTeX command.")
        if self.tokens[-1] == "{":
            self.tokens.pop()
            return self.until("}", depth + 1).strip()
        return self._next(depth + 1).strip()

    def _option(self, depth: int) -> str:
        if self._peek() != "[":
            return ""
        self.tokens.pop()
        return self.until("]", depth + 1)

    def _next(self, depth: int) -> str:
        if depth > MAX_DEPTH:
            raise ExpressionError(f"Brackets are nested more than {MAX_DEPTH} deep.")
        token = self.tokens.pop()
        if token == "{":
            inner = self.until("}", depth + 1)
            # Braces group a sum, but in 7{,}67 and {10}^3 they are only type.
            groups = inner.count(",") > 1 or re.search(r"[\d ][-+]|, | ,", inner.strip())
            return f"({inner})" if groups else inner
        if token == "^" and self._peek() == "{":
            return f"^({self._argument(depth)})"
        if token[0] != "\\" or len(token) == 1:
            return token
        name = token[1:]
        if name in _MACROS:
            if name.isalpha() and not _MACROS[name] and self._peek() == "{":
                self.tokens.pop()
                return self.until("}", depth + 1)
            return _MACROS[name]
        return self._macro(name, depth)

    def _macro(self, name: str, depth: int) -> str:
        if name in ("frac", "dfrac", "tfrac", "nicefrac", "sfrac"):
            return f"(({self._argument(depth)})/({self._argument(depth)}))"
        if name == "sqrt":
            index, radicand = self._option(depth), self._argument(depth)
            return f"(({radicand})^(1/({index})))" if index else f" sqrt({radicand})"
        if name in ("SI", "qty", "num", "si", "unit"):
            self._option(depth)
            first = self._argument(depth)
            return f" {first} {self._argument(depth)}" if name in ("SI", "qty") else f" {first}"
        if name == "ang":
            parts = zip(self._argument(depth).split(";"), "°'\"", strict=False)
            return "".join(number + mark for number, mark in parts if number)
        if name in ("tothe", "textsuperscript"):
            return f"^({self._argument(depth)})"
        if name in ("hat", "widehat", "uvec", "vu"):
            return f" {self._argument(depth)}_hat"
        if name in ("begin", "end"):
            if self._argument(depth) == "array" and name == "begin":
                self._argument(depth)
            return "(" if name == "begin" else ")"
        return f" {name} "


# What is left to tidy once the text is flat; most answers match none of it.
_TIDY = [
    (re.compile(pattern, flags), replacement)
    for pattern, replacement, flags in (
        (r"\*\*", "^", 0),
        (r"^\"(.*)\"$", r"\1", 0),
        (r"''", '"', 0),
        (r"<sup>([^<]*)</sup>", r"^(\1)", 0),
        (r"(?<=\d)\.\.\.", "", 0),
        (r"\(-\)", "-", 0),
        (r"(?:(?<=[a-z]{3})(?<!sqrt)|(?<=[yh]r))\(s\)|(?<=[A-Za-z])'s$", "s", 0),
        (r"(?<![^\W\d])r/min\b", "rpm", 0),
        (r"(?<=\d) times (?=\d)", "×", 0),
        (r"""\^ ?(?:\( ?([°'"]) ?\)|([°'"]))""", r"\1\2", 0),
        (r"(?<=\d)\^(?:o\b|\(o\))", "°", 0),
        (r"° (?=[CFK]\b)", "°", 0),
        (r" ?_[_ ]{0,3}(?=sun|earth|jup)", "_", re.IGNORECASE),
        (r"μ ", "μ", 0),
        (r"(?<=[kMG]) Ω", "Ω", 0),
        (r"(?<=[\d).]) ?[xX] ?(?=[\d(.]|pi\b|sqrt)", "×", 0),
        (r"(?:\b(?:np|numpy|math)\.|%(?=pi\b|e\b))", "", 0),
        (r"(?<![\d.^/])(\d+) ?\(\((\d+)\)/\((\d+)\)\)", r"\1 \2/\3", 0),
    )
]
_DOTTED = re.compile(r"(?<![^\W\d])(?:a\.u|e\.v|r\.p\.m|[mk]\.p\.h|a\.m\.u|l\.y)\b", re.IGNORECASE)
_UNTIDY = re.compile(
    r"""\*\*|'['s]|r/m| times |\^ ?\(? ?[°'"o]|[°_μΩxX%]|[A-Za-z]\.[A-Za-z]|\([(s-]|^"|<s|\.\."""
)


def _from_unicode(text: str) -> str:
    text = re.sub(r"(?<=\d)(?<!10)⁰(?![⁰¹²³⁴-⁹])", "°", text)  # a phone's nearest to a degree sign
    text = _SUPERSCRIPT.sub(lambda match: f"^({match[1].translate(_RAISED)})", text)
    text = _VULGAR_OPERAND.sub(lambda match: f"{match[1] or ''}({match[0][-1]})", text)
    text = _VULGAR.sub(r" \g<0> ", text).replace("₁₀", "10^").replace("^^", "^")
    text = re.sub("(?<=[A-Za-z])₀", "_0", text)
    # Compatibility forms hold further signs, such as the slash in ㎧, so translate twice.
    text = unicodedata.normalize("NFKC", text.translate(_SIGNS)).translate(_SIGNS)
    return "".join(
        str(unicodedata.decimal(letter, letter))
        for letter in text
        if unicodedata.category(letter) != "Cf"
    )


def plain_text(text: str) -> str:
    """The same quantity with ASCII digits and operators, `^` for powers and single spaces."""
    if "$" in text or "`" in text:
        text = re.sub(r"^\s*[$`]+|\$|`+[\s.]*$", "", text)
    if text.count("\\") == 1:
        text = re.sub(r"(?<=[A-Za-z])\\(?=(?:s|sec|h|hr|min|kg)\b)", "/", text)  # m\s for m/s
    if "~" in text:
        text = re.sub(r"^(\s*[^\W\d]\w*) ?~(?= ?[-\d])", r"\1 ≈", text)
    if "\\" in text or "{" in text:
        text = _Latex(re.sub(r"(?<=\d) ?\{ ?, ?\} ?(?=\d)", ",", text)).until(None, 0)
    if not text.isascii():
        text = _from_unicode(text)
        if len(text) > 2 * MAX_LENGTH:
            raise ExpressionError(f"An answer may have at most {MAX_LENGTH} characters.")
    text = " ".join(text.replace("~", " ").split())
    if _UNTIDY.search(text):
        text = _DOTTED.sub(lambda match: match[0].replace(".", "").lower(), text)
        for pattern, replacement in _TIDY:
            text = pattern.sub(replacement, text)
    return text
