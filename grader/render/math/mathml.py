"""Write a tree as MathML that browsers, MathJax and screen readers all take the same way."""

from __future__ import annotations

import unicodedata
from html import escape

from grader.render.math.tokens import BRACKETS
from grader.render.math.tree import RELATIONS, MathNode, items

# MathML takes an accent as a spacing character, not as the combining mark.
_ACCENTS = {
    "\u0300": "`", "\u0301": "´", "\u0302": "^", "\u0303": "~", "\u0304": "¯", "\u0306": "˘",
    "\u0307": "˙", "\u0308": "¨", "\u030a": "˚", "\u030c": "ˇ", "\u20d6": "←", "\u20d7": "→",
    "\u20e1": "↔",
}  # fmt: skip
_STYLES = {
    "display": 'displaystyle="true" scriptlevel="0"',
    "inline": 'displaystyle="false"',
    "script": 'displaystyle="false" scriptlevel="1"',
    "sscript": 'displaystyle="false" scriptlevel="2"',
}
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_LIMITS = {"msub": "munder", "msubsup": "munderover"}
_FENCE = '<mo fence="true" stretchy="true" form="{}" minsize="1em">{}</mo>'


def to_mathml(node: MathNode, *, display: bool = False) -> str:
    block = ' display="block"' if display else ""
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML"{block}>{_inside(node)}</math>'


def _inside(node: MathNode) -> str:
    nodes = items(node)
    return "".join(
        f'<mo form="prefix">{child.text}</mo>' if _is_sign(child, nodes[:at]) else _element(child)
        for at, child in enumerate(nodes)
    )


def _is_sign(node: MathNode, before: tuple[MathNode, ...]) -> bool:
    """Whether this is a unary sign, as in x = -1, which browsers would space as binary."""
    if not node.is_operator("+−±∓"):
        return False
    last = next((other for other in reversed(before) if other.tag != "mspace"), None)
    return last is not None and last.is_operator(RELATIONS | set("([,;"))


def _element(node: MathNode) -> str:
    tag, text, children, style = node
    match tag:
        case "mi" | "mn":
            return _letters(node)
        case "mo":
            return _operator(node)
        case "mtext":
            font = f' mathvariant="{style}"' if style else ""
            return f"<mtext{font}>{escape(text).replace(' ', '&#160;')}</mtext>"
        case "function" if style:
            return f'<mo movablelimits="true" lspace="0" rspace="0.167em">{escape(text)}</mo>'
        case "function":
            return f'<mi mathvariant="normal" class="function">{escape(text)}</mi>'
        case "mrow":
            return f"<mrow>{_inside(node)}</mrow>"
        case "mspace":
            return f'<mspace width="{style}em"></mspace>'
        case "fenced":
            opening, closing = (
                "" if bracket == "." else _FENCE.format(form, bracket)
                for form, bracket in zip(("prefix", "postfix"), text, strict=True)
            )
            return f"<mrow>{opening}{_inside(children[0])}{closing}</mrow>"
        case "accent":
            wide = children[0].tag == "mrow"
            kind = ' class="vector"' if text == "\u20d7" and not wide else ""
            mark = f'<mo stretchy="{str(wide).lower()}"{kind}>{_ACCENTS.get(text, text)}</mo>'
            return f'<mover accent="true">{_element(children[0])}{mark}</mover>'
        case "brace":
            accent = "accent" if style == "over" else "accentunder"
            mark = f'<mo stretchy="true">{text}</mo>'
            return f'<m{style} {accent}="true">{_element(children[0])}{mark}</m{style}>'
        case "mtable":
            return _table(node)
    return _layout(node)


def _layout(node: MathNode) -> str:
    """One of MathML's own elements that arrange their children: a script, fraction or root."""
    tag, _, children, style = node
    if tag in _LIMITS and (children[0].style == "limits" or children[0].is_operator("∑∏")):
        tag = _LIMITS[tag]
    attributes = ' linethickness="0"' if style == "binomial" else ""
    if tag == "mstyle":
        attributes = " " + _STYLES[style]
    elif tag == "menclose":
        attributes = f' notation="{style}"'
    element = f"<{tag}{attributes}>{''.join(map(_element, children))}</{tag}>"
    return f'<mpadded width="0">{element}</mpadded>' if style == "tall" else element


def _letters(node: MathNode) -> str:
    tag, text, _, font = node
    if font in ("", "normal") or not (styled := _styled(text, font)):
        # MathJax would take an upright word for a function, and put space around it.
        word = ' data-mjx-texclass="ORD"' if tag == "mi" and len(text) > 1 else ""
        variant = f' mathvariant="{font}"' if font else ""
        return f"<{tag}{variant}{word}>{escape(text)}</{tag}>"
    return f"<{tag}>{styled}</{tag}>"


def _styled(letter: str, font: str) -> str | None:
    """Unicode's own bold or script letter, since browsers ignore those values of mathvariant."""
    if len(letter) != 1:
        return None
    words = unicodedata.name(letter, "").split()
    name = " ".join(word for word in words if word not in ("LATIN", "GREEK", "LETTER"))
    face = font.upper().replace("BOLD-", "BOLD ")
    for candidate in (f"MATHEMATICAL {face} {name}", f"{face} {name}"):
        try:
            return unicodedata.lookup(candidate)
        except KeyError:
            continue
    return None


def _operator(node: MathNode) -> str:
    attributes = ""
    if node.style == "middle":
        attributes = ' stretchy="true"'
    elif node.style:
        attributes = f' stretchy="true" symmetric="true" minsize="{node.style}em"'
        attributes += f' maxsize="{node.style}em"'
    elif node.text in BRACKETS:
        attributes = ' stretchy="false"'
    if node.text in "/|‖." and not node.style:  # as in TeX, with no space around them
        return f'<mi mathvariant="normal">{node.text}</mi>'
    return f"<mo{attributes}>{escape(node.text)}</mo>"


def _table(node: MathNode) -> str:
    columns = {"align": "rl", "gather": "c"}.get(node.style, node.style)
    attributes = ' displaystyle="true" rowspacing="0.4em"' * (node.style in ("align", "gather"))
    if node.style == "align":
        attributes += ' class="aligned" columnspacing="0em 2em 0em 2em 0em"'
    rows = []
    for line in node.children:
        cells = []
        for at, cell in enumerate(line.children):
            side = _ALIGNMENTS[columns[at % len(columns)]]
            # An empty operand keeps the space before a leading = or +.
            lead = "<mi></mi>" if node.style == "align" and at % 2 else ""
            cells.append(f'<mtd columnalign="{side}">{lead}{_inside(cell)}</mtd>')
        rows.append(f"<mtr>{''.join(cells)}</mtr>")
    return f"<mtable{attributes}>{''.join(rows)}</mtable>"
