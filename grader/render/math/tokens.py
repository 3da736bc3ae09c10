"""Check LaTeX and rewrite it in the forms that latex2mathml converts correctly.

latex2mathml passes unknown commands and unbalanced braces in silence, drops what follows a %,
reads `2 pc` as a length and does not escape text. So this step refuses what is not understood,
and builds the nodes for text, spaces and values itself. In the LaTeX that it passes on, a
private-use character stands in for each of those prebuilt nodes.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable

from latex2mathml import commands
from latex2mathml.symbols_parser import SYMBOLS

from grader.errors import closest
from grader.render.math.tree import MathError, MathNode, row

SLOT = 0xE000  # SLOT + n marks value number n in the source
PREBUILT = 0xF0000  # PREBUILT + n stands for prebuilt node number n
MAX_LENGTH = 10_000
MAX_DEPTH = 60

ACCENTS = {
    "acute": "\u0301", "bar": "\u0304", "breve": "\u0306", "check": "\u030c", "dot": "\u0307",
    "ddot": "\u0308", "dddot": "\u20db", "ddddot": "\u20dc", "grave": "\u0300", "hat": "\u0302",
    "mathring": "\u030a", "tilde": "\u0303", "vec": "\u20d7", "widehat": "\u0302",
    "widetilde": "\u0303", "overrightarrow": "\u20d7", "overleftarrow": "\u20d6",
    "overleftrightarrow": "\u20e1",
}  # fmt: skip
_STRUCTURE = """
    frac dfrac tfrac binom dbinom tbinom over choose sqrt
    overline underline overbrace underbrace overbracket underbracket overset underset stackrel
    xrightarrow xleftarrow boxed cancel bcancel xcancel phantom hphantom vphantom
    mathrm mathbf mathit mathcal mathscr mathbb mathfrak mathsf mathtt boldsymbol bm rm bf it cal
    displaystyle textstyle scriptstyle scriptscriptstyle
"""
_PASSED = frozenset({*_STRUCTURE.split(), *ACCENTS})  # commands that latex2mathml gets right
_SAME_AS = {
    "cfrac": r"\dfrac", "pmb": r"\boldsymbol", "mathnormal": r"\mathit", "mathbfit": r"\boldsymbol",
    "mathop": "", "mathord": "", "mathrel": "", "mathbin": "",
    "nonumber": "", "notag": "", "hline": "", "mathstrut": "", "strut": "", "allowbreak": "",
    "nobreak": "", "limits": "", "nolimits": "",
}  # fmt: skip
_CHARACTERS = {
    "colon": ":", "hbar": "ℏ", "degree": "°", "AA": "Å", "angstrom": "Å", "sun": "⊙", "Sun": "⊙",
    "earth": "⊕", "Earth": "⊕", "prime": "′", "ldots": "…", "dots": "…", "cdot": "⋅", "iff": "⟺",
    "implies": "⟹", "bullet": "∙", "setminus": "∖", "backslash": "\\", "perp": "⟂",
    "sim": "∼", "varnothing": "∅", "imath": "ı", "jmath": "ȷ", "textmu": "µ", "textdegree": "°",
}  # fmt: skip
_LIMITS = frozenset({"lim", "max", "min", "sup", "inf", "det", "gcd", "limsup", "liminf"})
_FUNCTIONS = _LIMITS | {name[1:] for name in commands.FUNCTIONS} | {"arg", "sech", "csch", "sgn"}
_SPACES = {
    ",": 0.167, ":": 0.222, ">": 0.222, ";": 0.278, "!": -0.167, " ": 0.333, "quad": 1.0,
    "qquad": 2.0, "enspace": 0.5, "thinspace": 0.167, "medspace": 0.222, "thickspace": 0.278,
    "negthinspace": -0.167, "space": 0.333,
}  # fmt: skip
_EM = {"em": 1.0, "ex": 0.43, "mu": 1 / 18, "pt": 0.1, "mm": 0.285, "cm": 2.85, "in": 7.23}
_TEXT_FONTS = {
    "text": "", "textrm": "", "textnormal": "", "textup": "", "mbox": "", "hbox": "",
    "textbf": "bold", "textit": "italic", "emph": "italic", "textsf": "sans-serif",
    "texttt": "monospace",
}  # fmt: skip
_TEXT_WORDS = {
    "textbackslash": "\\", "textasciicircum": "^", "textasciitilde": "~", "textdegree": "°",
    "textmu": "µ", "AA": "Å", "ldots": "…", "dots": "…", "quad": "  ",
}  # fmt: skip
_BIG = {"big": "1.2", "Big": "1.8", "bigg": "2.4", "Bigg": "3.0"}
BRACKETS = "()[]{}|‖⟨⟩⌊⌋⌈⌉/"
# The brackets of each table, and how its columns are set: "align" alternates right and left.
_TABLES = {
    "matrix": ("..", "c"), "smallmatrix": ("..", "c"), "pmatrix": ("()", "c"),
    "bmatrix": ("[]", "c"), "Bmatrix": ("{}", "c"), "vmatrix": ("||", "c"),
    "Vmatrix": ("‖‖", "c"), "cases": ("{.", "l"), "dcases": ("{.", "l"), "rcases": (".}", "l"),
    "array": ("..", ""), "aligned": ("..", "align"), "align": ("..", "align"),
    "split": ("..", "align"), "gathered": ("..", "gather"), "gather": ("..", "gather"),
    "multline": ("..", "gather"), "equation": ("..", "gather"),
}  # fmt: skip
_TOKEN = re.compile(r"\s*(\\[a-zA-Z]+|\\.|[0-9]+(?:(?:\.|\{,\})[0-9]+)?|\S)", re.DOTALL)
_TEXT_TOKEN = re.compile(r"\$[^$]+\$|\\[a-zA-Z]+ ?|\\.|.", re.DOTALL)
_LENGTH = re.compile(r"\s*(-?[0-9]*\.?[0-9]+)\s*([a-z]{2})\s*")
_ROW_GAP = re.compile(rf"\[{_LENGTH.pattern}\]")
_ENDS = ("}", "&", "\\\\", r"\end", r"\right", "")


def character(text: str) -> MathNode:
    """The node for one character of math."""
    if unicodedata.category(text)[0] in "LN" or text in "∞∂∇°%#$&_\\":
        upright = "Α" <= text <= "Ω" or text in "Åµ" or not (text.isalpha() or text == "∂")
        return MathNode("mi", text, style="normal" if upright else "")
    return MathNode("mo", {"-": "−", "*": "∗", "·": "⋅"}.get(text, text))


class Preprocessor:
    """`latex` is safe for latex2mathml; `prebuilt` holds the node for each stand-in."""

    def __init__(self, source: str, read: Callable[[str], MathNode]) -> None:
        if len(source) > MAX_LENGTH:
            raise MathError(f"The formula is longer than {MAX_LENGTH} characters.", "Split it.")
        self._source, self._at, self._depth, self._read = source, 0, 0, read
        self.prebuilt: list[MathNode] = []
        self.latex = self._table("..", "", end="")

    def _peek(self) -> str:
        match = _TOKEN.match(self._source, self._at)
        return match[1] if match else ""

    def _take(self) -> str:
        match = _TOKEN.match(self._source, self._at)
        if not match:
            return ""
        self._at = match.end()
        return match[1]

    def _expect(self, end: str) -> None:
        found = self._take()
        if found == end:
            return
        opener = {"}": "{", r"\end": r"\begin", r"\right": r"\left"}
        if found in ("&", "\\\\"):
            raise MathError(f"{found} is out of place.", r"Use it directly inside \begin{aligned}.")
        if end:
            raise MathError(f"A {opener[end]} has no {end}.", f"Add the {end}.")
        raise MathError(f"A {found} has no {opener[found]}.", "Remove it, or add its partner.")

    def _stand_in(self, node: MathNode) -> str:
        self.prebuilt.append(node)
        return chr(PREBUILT + len(self.prebuilt) - 1)

    def _sequence(self) -> str:
        pieces = []
        while self._peek() not in _ENDS:
            pieces.append(self._piece(self._take()))
        return " ".join(pieces)

    def _table(self, brackets: str, columns: str, end: str) -> str:
        """The rows and cells up to `end`, as nested groups after the table's stand-in."""
        rows = [[self._sequence()]]
        while self._peek() in ("&", "\\\\"):
            if self._take() != "&":
                rows.append([])
                if gap := _ROW_GAP.match(self._source, self._at):
                    self._at = gap.end()
            rows[-1].append(self._sequence())
        self._expect(end)
        if len(rows) > 1 and not "".join(rows[-1]).strip():
            rows.pop()
        if columns in ("", "gather") and len(rows) == len(rows[0]) == 1:
            return "{ " + rows[0][0] + " }"
        columns = columns or ("align" if any(len(cells) > 1 for cells in rows) else "gather")
        body = " ".join("{ " + " ".join(f"{{ {cell} }}" for cell in cells) + " }" for cells in rows)
        table = f"{{ {self._stand_in(MathNode('mtable', style=columns))} {body} }}"
        return table if brackets == ".." else self._fenced(brackets, table)

    def _fenced(self, brackets: str, body: str) -> str:
        return f"{{ {self._stand_in(MathNode('fenced', brackets))} {{ {body} }} }}"

    def _braced(self, command: str) -> str:
        """The raw text of a {...} argument."""
        if self._take() != "{":
            raise MathError(
                f"\\{command} needs an argument in braces.", f"Write \\{command}{{...}}."
            )
        start, depth = self._at, 1
        while depth:
            token = self._take()
            if not token:
                raise MathError("A { has no }.", "Add the }.")
            depth += (token == "{") - (token == "}")
        return self._source[start : self._at - 1]

    def _argument(self, command: str) -> str:
        token = self._take()
        if token in (*_ENDS, "^", "_"):
            raise MathError(f"{command} is missing an argument.", "Add it in braces.")
        if token[0].isdigit():  # as in \frac12, an argument is one digit
            self._at -= len(token) - 1
            token = token[0]
        piece = self._piece(token)
        return piece if token == "{" else "{ " + piece + " }"

    def _optional_argument(self) -> str:
        """An argument in square brackets, such as the 3 of a cube root, if there is one."""
        if self._peek() != "[":
            return ""
        self._take()
        pieces = []
        while (token := self._take()) != "]":
            if token in _ENDS:
                raise MathError("A [ has no ].", "Add the ].")
            pieces.append(self._piece(token))
        return f"[ {{ {' '.join(pieces)} }} ] "

    def _bracket(self, command: str) -> str:
        token = self._take()
        code = SYMBOLS.get(token) if token.startswith("\\") else None
        bracket = chr(int(code, 16)) if code else {"<": "⟨", ">": "⟩"}.get(token, token)
        bracket = {"∥": "‖", "∣": "|"}.get(bracket, bracket)
        if len(bracket) != 1 or bracket not in BRACKETS + "." or token in "{}":
            raise MathError(
                f"\\{command} needs a bracket after it.", r"Use ( ) [ ] \{ \} | or a dot."
            )
        return bracket

    def _piece(self, token: str) -> str:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise MathError("The formula is nested too deeply.", "Split it.")
        piece = self._rewritten(token)
        self._depth -= 1
        return piece

    def _rewritten(self, token: str) -> str:
        if token == "{":
            body = self._sequence()
            self._expect("}")
            return "{ " + body + " }"
        if token in ("^", "_"):
            return f"{token} {self._argument(token)}"
        if token in ("%", "#", "$", "\\"):
            fix = "Remove it." if token == "\\" else f"Write \\{token} to print one."
            raise MathError(f"A bare {token} is not allowed in math.", fix)
        if token.startswith("\\"):
            return self._command(token[1:])
        if token == "~":
            return self._command(" ")
        if token[0] in "0123456789":
            return self._stand_in(MathNode("mn", token.replace("{,}", ",")))
        if token.isascii() and (token.isalpha() or token == "'"):
            return token
        if 0 <= ord(token) - SLOT < 0x1000:
            return self._stand_in(MathNode("slot", str(ord(token) - SLOT)))
        if unicodedata.category(token)[0] == "C":
            raise MathError(f"The character U+{ord(token):04X} cannot be printed.", "Remove it.")
        return self._stand_in(character(token))

    def _command(self, name: str) -> str:
        if name.isspace() or name in _SPACES:
            return self._stand_in(MathNode("mspace", style=str(_SPACES.get(name, 0.333))))
        if name in _TEXT_FONTS:
            return self._stand_in(self._text(self._braced(name), _TEXT_FONTS[name]))
        if name in _FUNCTIONS:
            return self._stand_in(MathNode("function", name, style="limits" * (name in _LIMITS)))
        if name in _CHARACTERS or name in tuple("%#$&_{}"):
            return self._stand_in(character(_CHARACTERS.get(name, name)))
        if name in _SAME_AS:
            return _SAME_AS[name] and self._command(_SAME_AS[name][1:])
        if name in ACCENTS:
            accent = self._stand_in(MathNode("accent", ACCENTS[name]))
            return "{ " + accent + self._argument("\\" + name) + " }"
        if size := _BIG.get(name.rstrip("lrm")):
            bracket = self._bracket(name)
            return "" if bracket == "." else self._stand_in(MathNode("mo", bracket, style=size))
        return self._construction(name)

    def _construction(self, name: str) -> str:
        command = "\\" + name
        match name:
            case "begin":
                return self._environment()
            case "substack":
                if self._take() != "{":
                    raise MathError(r"\substack needs an argument in braces.")
                return self._table("..", "c", end="}")
            case "left":
                opening, body = self._bracket(name), self._sequence()
                self._expect(r"\right")
                return self._fenced(opening + self._bracket("right"), body)
            case "middle":
                return self._stand_in(MathNode("mo", self._bracket(name), style="middle"))
            case "sqrt" | "xrightarrow" | "xleftarrow":
                return f"{command} {self._optional_argument()}{self._argument(command)}"
            case "operatorname":
                style = "limits" if self._peek() == "*" and self._take() else ""
                word = re.sub(r"\\[,;: ]", " ", self._braced(name))
                return self._stand_in(MathNode("function", word, style=style))
            case "bmod" | "mod":
                return self._stand_in(self._read(r"\;\mathrm{mod}\;"))
            case "pmod":
                return self._stand_in(self._read(rf"\quad(\mathrm{{mod}}\;{self._braced(name)})"))
            case "tag":
                return self._stand_in(self._read(rf"\qquad\text{{({self._braced(name)})}}"))
            case "hspace" | "mspace":
                length = _LENGTH.fullmatch(self._braced(name))
                if not length or length[2] not in _EM:
                    raise MathError(f"\\{name} needs a length.", rf"Write \{name}{{1em}}.")
                width = max(-40.0, min(40.0, float(length[1]) * _EM[length[2]]))
                return self._stand_in(MathNode("mspace", style=f"{width:.3f}"))
            case "not":
                negated = self._read(self._take())
                if negated.tag != "mo":
                    raise MathError(r"\not needs a relation after it.", r"Write \not= or \not\in.")
                struck = unicodedata.normalize("NFC", negated.text + "\u0338")
                return self._stand_in(MathNode("mo", struck))
        return self._plain_command(name)

    def _plain_command(self, name: str) -> str:
        command = "\\" + name
        if name in _PASSED:
            if command in commands.COMMANDS_WITH_TWO_PARAMETERS:
                return f"{{ {command} {self._argument(command)} {self._argument(command)} }}"
            if command in commands.COMMANDS_WITH_ONE_PARAMETER or name.startswith(("math", "x")):
                return f"{command} {self._argument(command)}"
            return command
        if command in commands.CONVERSION_MAP or not (code := SYMBOLS.get(command)):
            known = {*_PASSED, *_FUNCTIONS, *_TEXT_FONTS, *_common_symbols()}
            guess = closest(name, sorted(known)) if len(name) < 30 else None
            fix = "Use standard LaTeX and amsmath commands."
            if name in ("SI", "si", "qty", "unit", "num"):
                fix = r"Write a unit as \,\mathrm{km/s}."
            elif guess:
                fix = f"Did you mean \\{guess}?"
            raise MathError(f"The command {command} is not known.", fix)
        symbol = chr(int(code, 16))
        if unicodedata.category(symbol).startswith("M"):
            raise MathError(f"The accent {command} is not supported.", r"Use \overset.")
        node = character(symbol)
        if name.startswith("up") and symbol.isalpha():
            node = node._replace(style="normal")
        return self._stand_in(node)

    def _environment(self) -> str:
        name = self._braced("begin").strip()
        if name.rstrip("*") not in _TABLES:
            raise MathError(f"The environment {name} is not known.", f"Use {', '.join(_TABLES)}.")
        brackets, columns = _TABLES[name.rstrip("*")]
        columns = columns or re.sub("[^lcr]", "", self._braced("begin{array}")) or "c"
        table = self._table(brackets, columns, end=r"\end")
        if self._braced("end").strip() != name:
            raise MathError(f"\\begin{{{name}}} has no matching \\end.", f"Add \\end{{{name}}}.")
        return table

    def _text(self, source: str, font: str) -> MathNode:
        nodes: list[MathNode] = []
        for token in _TEXT_TOKEN.findall(source):
            if len(token) > 2 and token[0] == "$":
                nodes.append(self._read(token[1:-1]))
            elif 0 <= ord(token[0]) - SLOT < 0x1000:
                nodes.append(self._read(token))
            elif token not in "{}":
                text = _text_character(token)
                if nodes and nodes[-1].tag == "mtext":
                    text = nodes.pop().text + text
                nodes.append(MathNode("mtext", text, style=font))
        return row(*nodes)


def _text_character(token: str) -> str:
    if token == "%":
        raise MathError("A bare % is not allowed in math.", r"Write \% to print one.")
    if not token.startswith("\\") or len(token) == 1:
        return " " if token == "~" or not token.isprintable() else token
    name = token[1:].strip()
    if name in _TEXT_WORDS:
        return _TEXT_WORDS[name]
    if name in ("", ",", ";", ":"):
        return " "
    if name in "%#$&_{}":
        return name
    raise MathError(f"{token.strip()} cannot be used inside \\text.", "Close the \\text before it.")


def _common_symbols() -> list[str]:
    """Greek letters and everyday operators: what a misspelt command is likely to mean."""
    return [key[1:] for key, code in SYMBOLS.items() if int(code, 16) < 0x2300 and len(key) < 12]
