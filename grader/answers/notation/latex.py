"""LaTeX, as typed or as an equation editor exports it, rewritten in calculator style.

A command without arguments is a row in the table of signs. One that is neither there nor here
becomes a word, which is all that `\\sin` and siunitx's `\\metre` need.
"""

from __future__ import annotations

import re

from grader.answers.notation.numerals import mixed_number
from grader.answers.notation.signs import Context, meanings
from grader.answers.verdict import ExpressionError

MAX_DEPTH = 50
TOO_DEEP = f"This is nested more than {MAX_DEPTH} levels deep. Write it more simply."

_FRACTIONS = {"frac", "dfrac", "tfrac", "cfrac", "sfrac", "nicefrac"}
_ACCENTS = {
    **{name: "_" + name for name in ("dot", "ddot", "hat", "bar", "tilde")},
    **dict.fromkeys(("widehat", "uvec", "vu"), "_hat"),
    "overline": "_bar",
    "widetilde": "_tilde",
}
_FONTS = re.compile(
    r"(?:math|text)(?:rm|it|bf|sf|cal|scr|normal|tt)?|operatorname|boldsymbol|bm|mbox|vec|"
    r"overrightarrow"
)
# The commands of siunitx that take units, and how many arguments each has.
_WITH_UNITS = {"SI": 2, "qty": 2, "si": 1, "unit": 1}
_PIECE = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_MATRIX = r"(?s)\\begin\{([pbB]?(?:small)?matrix|array)\}(?:\{[lcr]+\})?(.*?)\\end\{\1\}"
_DISPLAY = r"\\(?:begin|end)\{(?:equation|align|aligned|displaymath|math)\*?\}|(?<!\\)[$&]"
_MIXED = r"(?<![\w.^])(?<!\^\{)([0-9]+) ?\\[dt]?frac(?:\{([0-9]{1,3})\}\{([0-9]{1,3})\}|(\d)(\d))"
_RING_A = (
    r"\\(?:(?:overset|stackrel) ?\{ ?(?:\\circ|o|°) ?\}|mathring|r(?=\{)) ?"
    r"(?:\{ ?(?:A|\\(?:text|mathrm) ?\{ ?A ?\}) ?\}|A)"
)
_POWER = r"\^(?:\([^()]*\)|-?[\d.]+)"


def _column(match: re.Match[str]) -> str:
    entries = re.split(r"\\\\|&", match[2].strip().removesuffix("\\\\"))
    return "(" + "; ".join(entries) + ")"


def from_latex(text: str, context: Context) -> str:
    text = re.sub(_DISPLAY, "", re.sub(_MATRIX, _column, text))
    text = re.sub(r"(?<=[0-9]) ?\{ ?([,.]) ?\} ?(?=[0-9])|\{(,)\}", r"\1\2", text)
    text = re.sub(_RING_A, "Å", text)
    text = re.sub(r"\\text\{\s*\}|\\[hv]space\{[^{}]*\}", " ", text)
    return _Rewriter(re.sub(_MIXED, mixed_number, text), context).everything()


def _only_style(before: str, inside: str, after: str) -> bool:
    r"""Whether braces in a quantity group nothing, as in `{10}^3` and `{\rm m/s}^2`.

    Without them a number keeps its significant figures, and a unit reads as it is printed.
    """
    number = re.match(r"[-+]?[\d.]+(?:,\d+)?(?:[eE][-+]?\d+| ?[×·] ?10(?=\^))?|", inside)
    assert number  # The pattern matches the empty string.
    rest = re.sub(rf"{_POWER}|(?<=[A-Za-z])-?\d\b", "", inside[number.end() :])
    if re.search(r"[-+\d,;(]|\bpi\b", rest):
        return False
    if number[0] and (before.isdigit() or before == ")" or after.isdigit()):
        return False
    is_operand = before == "/" or (number[0] and after in ("^", "!"))
    return not is_operand or bool(re.fullmatch(r"[\d.]+|[^\W\d]+", inside))


class _Rewriter:
    def __init__(self, text: str, context: Context) -> None:
        self.pieces: list[str] = _PIECE.findall(text)[::-1]
        self.signs = meanings(context)
        self.has_units = context == "quantity"
        self.depth = 0
        self.last = ""
        """The last character written, other than a space."""

    def everything(self) -> str:
        parts = []
        while self.pieces:
            parts.append(self.next())
        return "".join(parts)

    def peek(self) -> str:
        return next((piece for piece in reversed(self.pieces) if not piece.isspace()), "")

    def take(self, *wanted: str) -> str:
        """The next piece after any spaces, if it is one of those wanted."""
        if self.peek() not in wanted:
            return ""
        self.skip_spaces()
        return self.pieces.pop()

    def skip_spaces(self) -> None:
        while self.pieces and self.pieces[-1].isspace():
            self.pieces.pop()

    def until(self, closer: str) -> str:
        parts = []
        self.last = ""
        while self.pieces and self.pieces[-1] != closer:
            parts.append(self.next())
        if not self.pieces:
            raise ExpressionError(f"A bracket is never closed: a '{closer}' is missing.")
        self.pieces.pop()
        top, over, bottom = "".join(parts).partition(" over ")
        return f"({top})/({bottom})" if over else top

    def argument(self, command: str) -> str:
        """A group in braces or, as in TeX, one character. A group in brackets is forgiven."""
        self.skip_spaces()
        if self.peek() in ("", "}"):
            raise ExpressionError(f"Something is missing after {command}.")
        if opener := self.take("{", "("):
            return self.until("}" if opener == "{" else ")")
        return self.next()

    def next(self) -> str:
        text = piece = self.pieces.pop()
        if piece[0] in "\\{(_^":
            self.depth += 1
            if self.depth > MAX_DEPTH + 1:
                raise ExpressionError(TOO_DEEP)
            text = self.command(piece) if piece[0] == "\\" else self.structure(piece)
            self.depth -= 1
        elif piece == "~":
            return " "
        self.last = text.rstrip()[-1:] or self.last
        return text

    def structure(self, piece: str) -> str:
        if piece == "(":
            parts, self.last = [piece], piece
            while self.pieces and self.pieces[-1] != "}" and parts[-1] != ")":
                parts.append(self.next())
            return "".join(parts)
        if piece == "{":
            return self.braces()
        self.skip_spaces()
        braced = self.peek() == "{"
        if piece == "_" and (braced or self.peek()[:1] == "\\"):
            below = self.argument("_")
            if re.search(r"[-+*×·/^=→]|[0-9]\.[0-9]", below):
                return f"_({below})"
            return "_" + re.sub(r"[\s,{}()]", "", below).replace("ℯ", "e") + " "
        if piece == "^" and (braced or self.peek() in (r"\circ", r"\prime")):
            above = self.argument("^").strip()
            return above if above in ("°", "'", "''") else f"^({above})"
        return piece

    def braces(self) -> str:
        before = self.last
        inside = self.until("}")
        if self.has_units:
            return inside if _only_style(before, inside.strip(), self.peek()) else f"({inside})"
        self.skip_spaces()
        # Editors wrap a name before its subscript, as in {m}_{1}.
        if not inside.strip() or (self.peek() == "_" and inside.strip().isalpha()):
            return " " + inside.strip()
        return "{" + inside + "}"

    def command(self, command: str) -> str:
        name = command[1:]
        if command in self.signs:
            return self.signs[command]
        if name in ("left", "right", "mleft", "mright"):
            self.skip_spaces()
            if self.take("|", r"\vert", r"\|", ".") in ("", "."):
                return ""
            return " abs(" if "left" in name else ")"
        if name in _FRACTIONS:
            return f"(({self.argument(command)})/({self.argument(command)}))"
        if name in ("binom", "dbinom", "tbinom"):
            return f" binomial({self.argument(command)}; {self.argument(command)})"
        if name == "sqrt":
            return self.root()
        if name in _ACCENTS:
            letter = self.argument(command).strip()
            return " " + letter + _ACCENTS[name] + (self.subscript() or " ")
        if name in ("boxed", "fbox", "ensuremath"):
            return self.argument(command)
        if name in ("tothe", "textsuperscript"):
            return f"^({self.argument(command)})"
        if name in ("num", "ang") or (name in _WITH_UNITS and self.has_units):
            return self.siunitx(command)
        if _FONTS.fullmatch(name):
            return self.font(command)
        if not (name.isalpha() or name.isspace()):
            raise ExpressionError(f"'{command}' cannot be read.")
        return f" {name} "

    def root(self) -> str:
        if self.take("["):
            index = self.until("]")
            radicand = self.argument(r"\sqrt")
            return f" (({radicand})^(1/({index})))"
        self.skip_spaces()
        digits = ""
        # TeX would print \sqrt10 as (√1)0, which nobody means.
        while self.pieces and self.pieces[-1] in ("0123456789." if digits else "0123456789"):
            digits += self.pieces.pop()
        radicand = digits or self.argument(r"\sqrt") + self.subscript()
        return f" sqrt({radicand})"

    def siunitx(self, command: str) -> str:
        if self.take("["):
            self.until("]")  # Options change only the look.
        arguments = [self.argument(command).strip() for _ in range(_WITH_UNITS.get(command[1:], 1))]
        if command == r"\ang":
            parts = zip(arguments[0].split(";"), "°'\"", strict=False)
            return " " + "".join(number + mark for number, mark in parts if number)
        return " " + " ".join(arguments)

    def font(self, command: str) -> str:
        if self.has_units:
            # A unit runs on across a change of font, as in \mathrm{k}\Omega and \mathrm{m/s}^2.
            return self.until("}") if self.take("{") else ""
        inside = self.argument(command)
        if command == r"\mathrm" and inside == "e":
            return " ℯ "
        return f" {inside} " if re.fullmatch(r"[\w\s]*|\W+", inside) else f"({inside})"

    def subscript(self) -> str:
        if self.peek() != "_":
            return ""
        self.skip_spaces()
        below = self.next()
        return below if below != "_" else below + self.argument("_") + " "
