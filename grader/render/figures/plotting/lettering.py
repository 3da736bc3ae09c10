"""Labels as outlines, typeset by Typst.

An SVG shown as an image can load no font, and a browser would pick its own. Outlines look the
same everywhere, match the sheet's math, and have a known size for placing them.
"""

from __future__ import annotations

import re
import threading
from dataclasses import dataclass, replace
from functools import cache, lru_cache

import typst
from markupsafe import Markup

from grader.problems.figures import FigureError
from grader.render.fonts import font_folders
from grader.render.math.tree import MathError
from grader.render.prose import Typesetter
from grader.resources import resource

_PAGE = """#set page(width: auto, height: auto, margin: 0pt, fill: none)
#set text(font: "New Computer Modern", size: 10pt, top-edge: "bounds", bottom-edge: "bounds")
#show link: it => it.body
#"""
_NO_GLYPH = r"[\u{10fffd}]"  # prints as the box that stands for a missing character
_lock = threading.Lock()
_SVG = re.compile(r'<svg viewBox="0 0 (\S+) (\S+)"[^>]*>(.*)</svg>', re.DOTALL)
_GLYPH = re.compile(r'<symbol (id="\w+") overflow="visible"><path (d="[^"]*")/></symbol>')
_DEFS = re.compile(r"<defs[^>]*>.*?</defs>", re.DOTALL)


@dataclass(frozen=True)
class Lettering:
    markup: Markup  # SVG, with its top left corner at the origin
    glyphs: tuple[Markup, ...]  # the definitions that it uses
    width: float
    height: float
    size: float = 1

    def scaled(self, size: float) -> Lettering:
        return replace(self, width=self.width * size, height=self.height * size, size=size)


def letter(markdown: str, typesetter: Typesetter) -> Lettering:
    try:
        lettering = _outlined(str(typesetter.prose(markdown, inline=True)))
    except MathError as error:
        raise FigureError(f"in the label '{markdown}': {error.cause}", error.fix) from error
    if not set(_outlined(_NO_GLYPH).glyphs).isdisjoint(lettering.glyphs):
        raise FigureError(
            f"no font has every character of the label '{markdown}'",
            "Label it with a letter, and explain that in the caption.",
        )
    return lettering


@cache
def _compiler() -> typst.Compiler:
    fonts = typst.Fonts(include_system_fonts=False, font_paths=font_folders())
    return typst.Compiler(root=str(resource("templates") / "svg"), font_paths=fonts)


@lru_cache(maxsize=4096)
def _outlined(content: str) -> Lettering:
    with _lock:
        compiled = _compiler().compile((_PAGE + content).encode(), format="svg")
    assert isinstance(compiled, bytes)
    # Typst names a glyph by 32 digits of its hash; 10 tell a figure's glyphs apart.
    svg = re.sub(r'(?<=["#])(g[0-9A-F]{10})[0-9A-F]+(?=")', r"\1", compiled.decode())
    page = _SVG.search(svg)
    assert page is not None
    glyphs = tuple(Markup(f"<path {name} {outline}/>") for name, outline in _GLYPH.findall(svg))
    markup = _DEFS.sub("", page[3]).replace(' fill="#000000" fill-rule="nonzero"', "")
    return Lettering(Markup(markup), glyphs, float(page[1]), float(page[2]))
