"""LaTeX, as typed or as an equation editor exports it, rewritten in calculator style."""

from __future__ import annotations

import re

from grader.answers.verdict import ExpressionError

MAX_DEPTH = 50
TOO_DEEP = f"This is nested more than {MAX_DEPTH} levels deep. Write it more simply."

GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma "  # noqa: SIM905
        "tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".split(),
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        strict=True,
    )
)


def _same(names: str, text: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), text)


_REPLACED = {
    **GREEK,
    **{"var" + name: letter for name, letter in GREEK.items()},
    **{"up" + name: letter for name, letter in GREEK.items()},
    **_same("cdot times ast cdotp bullet centerdot *", "*"),
    **_same("div slash /", "/"),
    **_same(", ; : ! > quad qquad space thinspace enspace displaystyle textstyle", " "),
    **_same("big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr ( ) [ ] $", ""),
    **_same("rm bf it mathstrut strut limits", ""),
    **_same("approx simeq equiv coloneqq", "="),
    **_same("le leq leqslant", "<="),
    **_same("ge geq geqslant", ">="),
    **_same("ne neq", "!="),
    **_same("vert mid |", "|"),
    **_same("rvert rfloor rceil rVert rparen", ")"),
    **_same("lvert lVert", " abs("),
    **_same("{ lbrace", "{"),
    **_same("} rbrace", "}"),
    **_same("circ degree", "°"),
    **_same("pm mp", "±"),
    **_same("langle lt", "<"),
    **_same("rangle gt", ">"),
    " ": " ",
    "\\": " ",
    "_": "_",
    "%": "%",
    "lbrack": "[",
    "rbrack": "]",
    "lparen": "(",
    "lfloor": " floor(",
    "lceil": " ceil(",
    "infty": "inf",
    "prime": "'",
    "surd": "√",
    "odot": "sun",
    "oplus": "earth",
    "ell": "l",
    "hbar": "ħ",
    "imath": "i",
    "jmath": "j",
    "exponentialE": " ℯ ",
}
_FRACTIONS = {"frac", "dfrac", "tfrac", "cfrac", "sfrac", "nicefrac"}
_ACCENTS = {
    **{name: "_" + name for name in ("dot", "ddot", "hat", "bar", "tilde")},
    "widehat": "_hat",
    "overline": "_bar",
    "widetilde": "_tilde",
}
_FONTS = re.compile(
    r"(?:math|text)(?:rm|it|bf|sf|cal|scr|normal|tt)?|operatorname|boldsymbol|bm|mbox|vec|"
    r"overrightarrow"
)
_PIECE = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_ENVIRONMENT = re.compile(r"\\begin\{([pbB]?matrix|array)\}(?:\{[lcr]+\})?(.*?)\\end\{\1\}", re.S)
_DISPLAY = re.compile(r"\\(?:begin|end)\{(?:equation|align|aligned|displaymath|math)\*?\}|[$&]")
_MIXED = re.compile(r"(?<![\w.^])(?<!\^\{)([0-9]+) ?\\[dt]?frac\{([0-9]{1,3})\}\{([0-9]{1,3})\}")


def _column(match: re.Match[str]) -> str:
    entries = re.split(r"\\\\|&", match[2].strip().removesuffix("\\\\"))
    return "(" + "; ".join(entries) + ")"


def _mixed_number(match: re.Match[str]) -> str:
    """A whole number and a proper fraction are added, as in 2½."""
    whole, top, bottom = match.groups()
    return f"({whole}+{top}/{bottom})" if int(top) < int(bottom) else match[0]


def from_latex(text: str) -> str:
    text = _DISPLAY.sub("", _ENVIRONMENT.sub(_column, text)).replace("{,}", ",")
    text = re.sub(r"(?<=[0-9])\\[,!;](?=[0-9]{3}(?![0-9]))", "", text)
    text = re.sub(r"\\text\{\s*\}|\\[hv]space\{[^{}]*\}", " ", text)
    return _Rewriter(_MIXED.sub(_mixed_number, text)).everything()


class _Rewriter:
    def __init__(self, text: str) -> None:
        self.pieces = _PIECE.findall(text)[::-1]
        self.depth = 0

    def everything(self) -> str:
        parts = []
        while self.pieces:
            parts.append(self.next())
        return "".join(parts)

    def peek(self) -> str:
        while self.pieces and self.pieces[-1].isspace():
            self.pieces.pop()
        return self.pieces[-1] if self.pieces else ""

    def until(self, closer: str) -> str:
        parts = []
        while self.pieces and self.pieces[-1] != closer:
            parts.append(self.next())
        if not self.pieces:
            raise ExpressionError(f"A bracket is never closed: a '{closer}' is missing.")
        self.pieces.pop()
        top, over, bottom = "".join(parts).partition(" over ")
        return f"({top})/({bottom})" if over else top

    def argument(self, command: str) -> str:
        """A group in braces or, as in TeX, one character. A group in brackets is forgiven."""
        if self.peek() in ("", "}"):
            raise ExpressionError(f"Something is missing after {command}.")
        if self.peek() in "{(":
            return self.until("}" if self.pieces.pop() == "{" else ")")
        return self.next()

    def next(self) -> str:
        piece: str = self.pieces.pop()
        if piece[0] not in "\\{(_^":
            return " " if piece == "~" else piece
        self.depth += 1
        if self.depth > MAX_DEPTH + 1:
            raise ExpressionError(TOO_DEEP)
        text = self.command(piece[1:]) if piece[0] == "\\" else self.structure(piece)
        self.depth -= 1
        return text

    def structure(self, piece: str) -> str:
        if piece == "(":
            parts = [piece]
            while self.pieces and self.pieces[-1] != "}" and parts[-1] != ")":
                parts.append(self.next())
            return "".join(parts)
        if piece == "{":
            inside = self.until("}")
            # Editors wrap a name before its subscript, as in {m}_{1}.
            if not inside.strip() or (self.peek() == "_" and inside.strip().isalpha()):
                return " " + inside.strip()
            return "{" + inside + "}"
        braced = self.peek() == "{"
        if piece == "_" and (braced or self.peek()[:1] == "\\"):
            below = self.argument("_")
            if re.search(r"[-+*/^]|[0-9]\.[0-9]", below):
                return f"_({below})"
            return "_" + re.sub(r"[\s,{}()]", "", below).replace("ℯ", "e") + " "
        if piece == "^" and (braced or self.peek() in (r"\circ", r"\prime")):
            above = self.argument("^").strip()
            return above if above in ("°", "'", "''") else f"^({above})"
        return piece

    def command(self, name: str) -> str:
        if name in _REPLACED:
            return _REPLACED[name]
        if name in ("left", "right", "mleft", "mright"):
            if self.peek() in ("|", r"\vert", r"\|", "."):
                bar = self.pieces.pop() != "."
                return (" abs(" if "left" in name else ")") if bar else ""
            return ""
        command = "\\" + name
        if name in _FRACTIONS:
            return f"(({self.argument(command)})/({self.argument(command)}))"
        if name in ("binom", "dbinom", "tbinom"):
            return f" binomial({self.argument(command)}; {self.argument(command)})"
        if name == "sqrt":
            if self.peek() != "[":
                digits = ""
                # TeX would print \sqrt10 as (√1)0, which nobody means.
                while self.pieces and self.pieces[-1].isdigit():
                    digits += self.pieces.pop()
                return f" sqrt({digits or self.argument(command) + self.subscript()})"
            self.pieces.pop()
            index = self.until("]")
            return f" nthroot({self.argument(command)}; {index})"
        if name in _ACCENTS:
            letter = self.argument(command).strip()
            return " " + letter + _ACCENTS[name] + (self.subscript() or " ")
        if name in ("boxed", "fbox", "ensuremath"):
            return self.argument(command)
        if _FONTS.fullmatch(name):
            inside = self.argument(command)
            if name == "mathrm" and inside == "e":
                return " ℯ "
            return f" {inside} " if re.fullmatch(r"[\w\s]*|\W+", inside) else f"({inside})"
        if not name.isalpha():
            raise ExpressionError(f"'{command}' cannot be read.")
        return f" {name} "

    def subscript(self) -> str:
        if self.peek() != "_":
            return ""
        below = self.next()
        return below if below != "_" else below + self.argument("_") + " "
