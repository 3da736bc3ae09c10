"""The image files of a QTI package. They are bitmaps, which every LMS shows."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from grader.render.figures.drawing import SVG
from grader.render.fonts import font_folders
from grader.render.problem import TypesetFigure
from grader.resources import resource

if TYPE_CHECKING:
    import typst

_PIXELS_PER_INCH = 192


class Pictures:
    """`files` holds each figure that has been given an address, by its path in the zip."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}

    def address(self, figure: TypesetFigure) -> str:
        path = f"images/{figure.file.replace('.svg', '.png')}"
        if path not in self.files:
            self.files[path] = self._png(figure) if figure.media_type == SVG else figure.data
        return f"%24IMS-CC-FILEBASE%24/{path}"

    def _png(self, figure: TypesetFigure) -> bytes:
        page = "#set page(width: auto, height: auto, margin: 0pt)\n"
        source = f'{page}#image("figure.svg", width: {figure.width_cm:.3f}cm)'
        project: Any = {"main.typ": source.encode(), "figure.svg": figure.data}
        png = self._compiler.compile(project, format="png", ppi=_PIXELS_PER_INCH)
        assert isinstance(png, bytes)
        return png

    @cached_property
    def _compiler(self) -> typst.Compiler:
        import typst

        fonts = typst.Fonts(include_system_fonts=False, font_paths=font_folders())
        return typst.Compiler(root=str(resource("templates") / "svg"), font_paths=fonts)
