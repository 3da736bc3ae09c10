"""Typeset Markdown and math for one student, in one of the four outputs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from markupsafe import Markup, escape

from grader.problems import Variant
from grader.problems.namespace import placeholders
from grader.render.markdown import Format, Math, Value, convert_markdown, typst_text
from grader.render.math.mathml import to_mathml
from grader.render.math.plain import to_plain
from grader.render.math.reader import read_latex
from grader.render.math.tokens import SLOT
from grader.render.math.tree import RELATIONS, MathError, MathNode, items, row
from grader.render.math.typst_math import string_literal, to_typst
from grader.render.math.values import bracketed_slots, fill, with_decimal_commas

Output = Literal["mathml", "latex", "typst", "text"]
HtmlMath = Literal["mathml", "latex"]

# Lengths of a formula's plain text. A short one is kept on one line; a long one may not fit.
_SHORT = 30
_LONG = 60
_PUNCTUATED = re.compile(r"\(?<math .*?</math>([.,;:?!)]*)")


class TypstContent(Markup):
    """A Typst content block, [...], that uses no definition from the document around it."""


@dataclass(frozen=True)
class Typesetter:
    """Its methods return finished markup, and raise MathError on a mistake in the text."""

    output: Output
    variant: Variant | None = None
    decimal: str = "point"

    def prose(self, markdown: str, *, inline: bool = False) -> Markup:
        """With `inline`, a lone paragraph comes without the markup of a paragraph."""
        declared = self.variant.problem.declared if self.variant else lambda name: None
        names = frozenset(match[1] for match in placeholders(markdown) if declared(match[1]))
        markup: Format = self.output if self.output in ("typst", "text") else "html"
        pieces = convert_markdown(markdown, names, markup, inline)
        filled = "".join(p if isinstance(p, str) else self._filled(p) for p in pieces)
        if self.output == "text":  # a displayed formula brings its own line
            filled = re.sub(r" *\n( ?\n)*(    .*\n) ?\n*", r"\n\2", filled)
        elif self.output == "mathml":
            filled = _PUNCTUATED.sub(_unbroken, filled)
        return self._whole(filled)

    def math(self, latex: str, *, display: bool = False) -> Markup:
        return self._whole(_formula(latex, (), display, self.output, self.decimal))

    def words(self, text: str) -> Markup:
        """Text that is printed as it is."""
        if self.output == "typst":
            return self._whole(typst_text(text))
        return Markup(text) if self.output == "text" else escape(text)

    def _whole(self, markup: str) -> Markup:
        return TypstContent(f"[{markup}]") if self.output == "typst" else Markup(markup)

    def _filled(self, piece: Math | Value) -> str:
        if isinstance(piece, Math):
            values = tuple(map(self._latex, piece.names))
            return _formula(piece.latex, values, piece.display, self.output, self.decimal)
        latex, text = self._shown(piece.name)
        if latex is not None:
            return _formula(latex, (), False, self.output, self.decimal)
        words = str(Typesetter(self.output, None, self.decimal).prose(text, inline=True))
        return f"#{words};" if self.output == "typst" else words

    def _shown(self, name: str) -> tuple[str | None, str]:
        if self.variant is None:
            raise MathError(f"{{{{ {name} }}}} has no value here.", "Values belong in a problem.")
        shown = self.variant.shown(name)
        return shown.latex, shown.text

    def _latex(self, name: str) -> str:
        latex, text = self._shown(name)
        return latex if latex is not None else rf"\text{{{text}}}"


@lru_cache(maxsize=8192)
def _formula(
    latex: str, values: tuple[str, ...], display: bool, output: Output, decimal: str
) -> str:
    tree = read_latex(latex)
    trees = [read_latex(value) for value in values]
    bracketed = bracketed_slots(tree, trees)
    if output == "latex":
        return _delimited(latex, values, bracketed, display, decimal)
    tree = fill(tree, trees, bracketed)
    if decimal == "comma":
        tree = with_decimal_commas(tree)
    plain = to_plain(tree)
    if output == "text":
        return f"\n    {plain}\n" if display else plain
    if output == "typst":
        return _equation(tree, plain, display)
    if display:
        return _display_mathml(tree)
    return "<wbr>".join(map(_inline_mathml, _breakable(tree) if len(plain) > _SHORT else [tree]))


def _equation(tree: MathNode, plain: str, display: bool) -> str:
    alt = string_literal(plain or "blank")
    equation = f"math.equation(block:{str(display).lower()},alt:{alt},${to_typst(tree)}$.body)"
    if display and len(plain) > _LONG:
        # Shrink a formula that is wider than the page. Measuring is slow, so skip short ones.
        return (
            f"#layout(room=>{{let it={equation};let fit=room.width/measure(it).width;"
            "if fit < 1 {text(size:fit*0.99em,it)} else {it}});"
        )
    return f"#box({equation});" if not display and len(plain) <= _SHORT else f"#{equation};"


def _display_mathml(tree: MathNode) -> str:
    """Formulas that are set side by side, after a comma and a quad, may wrap on a narrow screen."""
    pieces: list[list[MathNode]] = [[]]
    depth = 0
    for node in items(tree):
        depth += node.is_operator("([{") - node.is_operator(")]}")
        is_gap = node.tag == "mspace" and float(node.style) >= 1 and not depth
        if is_gap and pieces[-1] and pieces[-1][-1].is_operator(",;"):
            pieces.append([])
        else:
            pieces[-1].append(node)
    formulas = [to_mathml(row(*piece), display=True) for piece in pieces if piece]
    if len(formulas) < 2:
        return f'<span class="display">{to_mathml(tree, display=True)}</span>'
    return f'<span class="display several">{"".join(formulas)}</span>'


def _breakable(tree: MathNode) -> list[MathNode]:
    """The formula cut after each outermost relation, since browsers never break one themselves."""
    pieces: list[list[MathNode]] = [[]]
    depth = 0
    for node in items(tree):
        pieces[-1].append(node)
        depth += node.is_operator("([{") - node.is_operator(")]}")
        if node.is_operator(RELATIONS) and not depth and len(pieces[-1]) > 1:
            pieces[-1].append(MathNode("mi"))  # keeps the space after the relation
            pieces.append([])
    return [row(*piece) for piece in pieces if piece]


def _unbroken(formula: re.Match[str]) -> str:
    """Keep a formula with its punctuation, which browsers might wrap onto the next line."""
    return f'<span class="unbroken">{formula[0]}</span>' if formula[1] else formula[0]


def _inline_mathml(tree: MathNode) -> str:
    mathml = to_mathml(tree)
    return f'<span class="wide">{mathml}</span>' if len(to_plain(tree)) > _SHORT else mathml


def _delimited(
    latex: str, values: Sequence[str], bracketed: set[int], display: bool, decimal: str
) -> str:
    """LaTeX between the delimiters that an LMS's own MathJax looks for."""
    for index, value in enumerate(values):
        inside = rf"\left({value}\right)" if index in bracketed else value
        latex = latex.replace(chr(SLOT + index), f"{{{inside}}}")
    if decimal == "comma":
        latex = re.sub(r"(?<=[0-9]),(?=(\s|\\[,;: ])*-?[0-9])", ";", latex)
        latex = re.sub(r"(?<=[0-9])\.(?=[0-9])", "{,}", latex)
    latex = " ".join(latex.split())
    return str(escape(rf"\[{latex}\]" if display else rf"\({latex}\)"))


def prose_html(
    markdown: str,
    variant: Variant | None = None,
    math: HtmlMath = "mathml",
    *,
    inline: bool = False,
    decimal: str = "point",
) -> Markup:
    """An author's Markdown as safe HTML. `inline` leaves out the <p> of a lone paragraph."""
    return Typesetter(math, variant, decimal).prose(markdown, inline=inline)


def prose_text(markdown: str, variant: Variant | None = None, *, decimal: str = "point") -> str:
    """An author's Markdown as plain text."""
    return str(Typesetter("text", variant, decimal).prose(markdown)).strip()


def math_html(latex: str, *, display: bool = False, decimal: str = "point") -> Markup:
    """LaTeX as MathML. Any string is safe: one that is not math is shown as it is."""
    try:
        if not re.search("[\ue000-\uefff]", latex):
            return Typesetter("mathml", None, decimal).math(latex, display=display)
    except MathError:
        pass
    return Markup("<code>{}</code>").format(latex)
