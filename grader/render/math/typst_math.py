"""Write a tree as Typst math. Every character is escaped or quoted, so none can be code.

Functions are called as `std.math.accent`, because a template may define an `accent` of its own.
"""

from __future__ import annotations

import re

from grader.render.math.tree import MathNode

# Items are separated by an empty comment, since a space would add room around text and bars.
_BETWEEN = "/**/"
_FONTS = {
    "": (), "normal": ("upright",), "italic": ("italic",), "bold": ("upright", "bold"),
    "bold-italic": ("italic", "bold"), "script": ("cal",), "double-struck": ("bb",),
    "fraktur": ("frak",), "sans-serif": ("upright", "sans"), "monospace": ("mono",),
}  # fmt: skip
_BRACES = {"―": "line", "⏞": "brace", "⏟": "brace", "⎴": "bracket", "⎵": "bracket"}
_ATTACHMENTS = {
    "msub": ("b",), "msup": ("t",), "msubsup": ("b", "t"),
    "munder": ("b",), "mover": ("t",), "munderover": ("b", "t"),
}  # fmt: skip
_STRIKES = {
    "updiagonalstrike": "",
    "downdiagonalstrike": ",inverted:#true",
    "updiagonalstrike downdiagonalstrike": ",cross:#true",
}
_SPECIAL = re.compile(r'["\\\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]')


def string_literal(text: str) -> str:
    """The text as a Typst string. Control characters, which no font prints, become spaces."""
    return '"' + _SPECIAL.sub(lambda m: "\\" + m[0] if m[0] in '"\\' else " ", text) + '"'


def to_typst(node: MathNode) -> str:
    """What goes between the dollar signs."""
    if node.tag == "mtable" and node.style in ("align", "gather"):
        return r" \ ".join(_aligned(line) for line in node.children)
    return _math(node)


def _aligned(line: MathNode) -> str:
    cells = [_math(cell) for cell in line.children]
    return "".join(("&" if at % 2 else "&quad " if at else "") + c for at, c in enumerate(cells))


def _character(text: str) -> str:
    return text if text.isascii() and text.isalnum() else f"\\u{{{ord(text):x}}}"


def _in_font(font: str, body: str) -> str:
    for function in _FONTS[font]:
        body = f"std.math.{function}({body})"
    return body


def _math(node: MathNode) -> str:
    match node.tag:
        case "mi" if node.style != "normal" or len(node.text) == 1:
            return _in_font(node.style, _BETWEEN.join(map(_character, node.text)))
        case "mn" if "," not in node.text:
            return _in_font(node.style, node.text)
        case "mi" | "mn" | "mtext":
            # Quoted, an upright word such as fm has no gap after its f, nor 1,5 after its comma.
            return _in_font(node.style, string_literal(node.text))
        case "mo":
            return _operator(node)
        case "function":
            return (
                f"std.math.op({string_literal(node.text)}{',limits:#true' if node.style else ''})"
            )
        case "mspace":
            return f"#std.h({node.style}em);"
        case "mrow":
            return _BETWEEN.join(map(_math, node.children)) or "zws"
        case "mtable":
            return _table(node)
    return _attached(node) if node.tag in _ATTACHMENTS else _call(node)


def _call(node: MathNode) -> str:
    """A node that Typst writes as a function of its children: a fraction, root, accent or box."""
    tag, text, children, style = node
    inner = [_math(child) for child in children]
    match tag:
        case "mfrac" if style:
            return f"std.math.vec(delim:#none,{inner[0]},{inner[1]})"
        case "mfrac":
            return f"std.math.frac({inner[0]},{inner[1]})"
        case "msqrt":
            return f"std.math.sqrt({inner[0]})"
        case "mroot":
            return f"std.math.root({inner[1]},{inner[0]})"
        case "mstyle":
            return f"std.math.{style}({inner[0]})"
        case "accent":
            return f"std.math.accent({inner[0]},{_character(text)})"
        case "brace":
            return f"std.math.{style}{_BRACES[text]}({inner[0]})"
        case "fenced":
            opening, closing = (
                "zws" if bracket == "." else f'std.math.class("{side}",{_character(bracket)})'
                for side, bracket in zip(("opening", "closing"), text, strict=True)
            )
            return f"std.math.lr({opening}{_BETWEEN}{inner[0]}{_BETWEEN}{closing})"
        case "mphantom":
            return "zws" if style == "tall" else f"#hide(${inner[0]}$.body);"
        case "menclose" if style in _STRIKES:
            return f"std.math.cancel({inner[0]}{_STRIKES[style]})"
    boxed = f'math.equation(alt:"boxed",$std.math.display({inner[0]})$.body)'
    tight = f'text(top-edge:"bounds",bottom-edge:"bounds",{boxed})'
    return f"#box(stroke:0.5pt,inset:0.3em,{tight});"


def _operator(node: MathNode) -> str:
    if len(node.text) > 1:
        kind = "relation" if node.text.endswith("\u0338") else "normal"
        return f'std.math.class("{kind}",{string_literal(node.text)})'
    symbol = _character(node.text)
    if node.style == "middle":
        return f"std.math.mid({symbol})"
    if node.style:
        return f"std.math.lr({symbol},size:#{node.style}em)"
    return f'std.math.class("normal",{symbol})' if node.text in "|‖/." else symbol


def _attached(node: MathNode) -> str:
    base, *scripts = node.children
    places = _ATTACHMENTS[node.tag]
    if base.tag == "brace" and base.text != "―" and node.tag == f"m{base.style}":
        return f"{_math(base)[:-1]},{_math(scripts[0])})"  # the label is the brace's 2nd argument
    body = _math(base)
    if node.tag.startswith(("munder", "mover")):
        stretched = f"std.math.stretch({body})" if base.is_operator("→←") else body
        body = f"std.math.limits({stretched})"
    elif base.tag in _ATTACHMENTS:
        body += _BETWEEN + "zws"  # Typst would merge the scripts of {x_a}^b and {x^a}^b
    arguments = (f"{at}:{_math(s)}" for at, s in zip(places, scripts, strict=True))
    return f"std.math.attach({body},{','.join(arguments)})"


def _table(node: MathNode) -> str:
    if node.style in ("align", "gather"):
        lines = (
            "&".join(f"std.math.display({_math(cell)})" for cell in line.children)
            for line in node.children
        )
        return f"std.math.mat(delim:#none,row-gap:#0.5em,{';'.join(lines)})"
    side = {"l": "left", "r": "right"}.get(node.style[0], "center")
    lines = (",".join(map(_math, line.children)) for line in node.children)
    layout = f"delim:#none,column-gap:#1em,row-gap:#0.3em,align:#{side}"
    return f"std.math.mat({layout},{' ;'.join(lines)})"
