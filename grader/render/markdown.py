"""Convert an author's Markdown to HTML, Typst or text, leaving its math and values to fill in.

Math and values are replaced by numbered markers before the Markdown is parsed, so that an
underscore, a star or a table's bar inside them means nothing to Markdown.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from grader.problems.namespace import placeholders
from grader.render.math.reader import read_latex
from grader.render.math.tokens import SLOT
from grader.render.math.tree import MathError
from grader.render.math.typst_math import string_literal

Format = Literal["html", "typst", "text"]

_MARKER = re.compile("\ue000([0-9]+)\ue001")
_VALUE = r"\{\{(?P<pad>\s*)(?P<name>[^\W\d]\w*)\s*\}\}"
_TEXT = r"\\(?:text|mbox)\{[^{}]*\}"  # may hold dollar signs of its own
_EXTRACTED = re.compile(
    r"(?P<code>(?P<ticks>`+).+?(?<!`)(?P=ticks)(?!`))"
    r"|\$\$(?P<dollars>(?:\\.|[^\\])+?)\$\$"
    r"|\\\[(?P<brackets>(?:\\.|[^\\])+?)\\\]"
    r"|(?P<environment>\\begin\{(?P<kind>(?:align|gather|equation|multline)\*?)\}.*?\\end\{(?P=kind)\})"
    rf"|\$(?P<inline>(?:{_TEXT}|(?!{_TEXT})\\.|(?!\n\s*\n)[^\\$])+)\$"
    r"|\\\((?P<round>(?:\\.|[^\\])+?)\\\)"
    rf"|{_VALUE}|\\[\\$`{{]|(?P<stray>\$|\{{\{{|[\ue000-\uefff])",
    re.DOTALL,
)
_MARKDOWN = (
    MarkdownIt("commonmark", {"html": False, "typographer": True})
    .enable(["table", "strikethrough", "smartquotes"])
    .disable(["code", "lheading"])
)
_TYPST_CONTAINERS = {
    "paragraph": "{}\n\n",
    "heading": "#block(sticky: true, strong[{}])\n\n",
    "blockquote": "#quote(block: true)[{}]\n\n",
    "em": "#emph[{}];",
    "strong": "#strong[{}];",
    "s": "#strike[{}];",
}


@dataclass(frozen=True)
class Math:
    """A formula. The character SLOT + n in `latex` stands for the value of `names[n]`."""

    latex: str
    names: tuple[str, ...]
    display: bool


@dataclass(frozen=True)
class Value:
    name: str


@lru_cache(maxsize=8192)
def convert_markdown(
    markdown: str, names: frozenset[str], output: Format, inline: bool
) -> tuple[str | Math | Value, ...]:
    """Finished markup, alternating with the math and values that differ for each student.

    `names` are those that the problem has a value for. With `inline`, a lone
    paragraph is given without the markup of a paragraph.
    """
    skeleton, extracted = _extract(markdown, names)
    tokens = _MARKDOWN.parse(skeleton)
    for token in tokens:
        if token.type.startswith("heading"):
            token.tag = "h4"
        for child in token.children or ():
            if child.type == "image":
                raise MathError("Text cannot hold an image.", "Give it as the problem's `figure`.")
            if child.type == "text":
                child.content = child.content.replace("---", "—").replace("--", "–")
    if inline and len(tokens) == 3 and tokens[0].type == "paragraph_open":
        tokens = tokens[1:2]
    if output == "html":
        written = _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {}).strip()
        written = re.sub(r"<(/?)h4>", lambda m: "</p>" if m[1] else '<p class="lead-in">', written)
        written = written.replace(' style="text-align:', ' class="align-')
    else:
        write = _typst if output == "typst" else _text
        written = write(SyntaxTreeNode(tokens)).strip()
    pieces = _MARKER.split(written)
    return tuple(extracted[int(p)] if at % 2 else p for at, p in enumerate(pieces) if p)


def _extract(markdown: str, names: frozenset[str]) -> tuple[str, list[Math | Value]]:
    extracted: list[Math | Value] = []
    values = {match.start() for match in placeholders(markdown)}

    def extract(match: re.Match[str]) -> str:
        if match["stray"]:
            raise _stray(match["stray"], markdown[match.start() :])
        if match["name"] and match.start() in values:
            extracted.append(Value(match["name"]))
        elif latex := match["dollars"] or match["brackets"] or match["environment"]:
            extracted.append(_math(latex, names, display=True))
        elif latex := match["inline"] or match["round"]:
            extracted.append(_math(latex, names, display=False))
        else:
            return match[0]
        return f"\ue000{len(extracted) - 1}\ue001"

    return _EXTRACTED.sub(extract, markdown), extracted


def _stray(mark: str, rest: str) -> MathError:
    near = " ".join(rest[:30].split())
    if mark == "$":
        fix = r"Close it, or write \$ for a dollar."
        return MathError(f"The $ in '{near}' is not closed.", fix)
    if mark == "{{":
        return MathError(f"'{near}' does not name a value.", "Write one name: {{ name }}.")
    return MathError(f"The character U+{ord(mark):04X} cannot be printed.", "Remove it.")


def _math(latex: str, known: frozenset[str], *, display: bool) -> Math:
    names: list[str] = []
    values = {match.start() for match in placeholders(latex)}

    def slot(match: re.Match[str]) -> str:
        if match.start() not in values or not (match["pad"] or match["name"] in known):
            return match[0]  # LaTeX's own braces, as in \mathrm{{m}}
        names.append(match["name"])
        return chr(SLOT + len(names) - 1)

    if private := re.search("[\ue000-\uefff]", latex):
        raise _stray(private[0], "")
    source = re.sub(_VALUE, slot, latex).strip()
    try:
        read_latex(source)
    except MathError as error:
        shown = " ".join(latex.split())
        shown = shown if len(shown) < 70 else shown[:67] + "..."
        raise MathError(f"In ${shown}$: {error.cause}", error.fix) from None
    return Math(source, tuple(names), display)


def typst_text(text: str) -> str:
    """Typst markup that prints the text as it is."""
    return f"#{string_literal(text)};" if text else ""


def _typst_blocks(nodes: Iterable[SyntaxTreeNode]) -> str:
    return ",".join(f"[{_typst(node).strip()}]" for node in nodes)


def _typst(node: SyntaxTreeNode) -> str:
    match node.type:
        case "text":
            # Spaces beside a marker stay unquoted, so Typst drops them around displayed math.
            pieces = re.split("( *\ue000[0-9]+\ue001 *)", node.content)
            return "".join(p if at % 2 else typst_text(p) for at, p in enumerate(pieces))
        case "softbreak":
            return " "
        case "hardbreak":
            return "#linebreak();"
        case "code_inline":
            return f"#raw({string_literal(node.content)});"
        case "fence":
            lines = ' + "\\n" + '.join(map(string_literal, node.content.splitlines() or [""]))
            return f"#raw({lines}, block: true)\n\n"
        case "hr":
            return "#line(length: 100%, stroke: 0.4pt)\n\n"
        case "bullet_list":
            return f"#list({_typst_blocks(node.children)})\n\n"
        case "ordered_list":
            start = int(node.attrs.get("start", 1))
            return f"#enum(start: {start}, {_typst_blocks(node.children)})\n\n"
        case "table":
            head, *body = (line for section in node.children for line in section.children)
            sides = (str(cell.attrs.get("style", ":left")).split(":")[1] for cell in head.children)
            cells = _typst_blocks(cell for line in body for cell in line.children)
            return (
                f"#table(columns: {len(head.children)}, align: ({','.join(sides)},), "
                f"table.header({_typst_blocks(head.children)}), {cells})\n\n"
            )
    inside = "".join(map(_typst, node.children))
    if node.type == "link" and node.attrs["href"]:
        return f"#link({string_literal(str(node.attrs['href']))})[{inside}];"
    return _TYPST_CONTAINERS.get(node.type, "{}").format(inside)


def _text(node: SyntaxTreeNode) -> str:
    inside = [_text(child) for child in node.children]
    match node.type:
        case "text" | "code_inline":
            return node.content
        case "fence":
            return node.content + "\n"
        case "softbreak":
            return " "
        case "hardbreak":
            return "\n"
        case "bullet_list":
            return "".join(f"- {item.strip()}\n" for item in inside) + "\n"
        case "ordered_list":
            numbered = enumerate(inside, int(node.attrs.get("start", 1)))
            return "".join(f"{number}. {item.strip()}\n" for number, item in numbered) + "\n"
        case "tr":
            return " | ".join(inside) + "\n"
        case "table":
            return "".join(inside) + "\n"
        case "paragraph" | "heading":
            return "".join(inside) + "\n\n"
    return "".join(inside)
