"""Check that an author's image runs no script, loads no file, and can go into a PDF."""

from __future__ import annotations

import json
import re
import struct
import tempfile
from functools import lru_cache
from pathlib import Path
from xml.parsers import expat

import typst

from grader.problems.figures import FigureError
from grader.render.figures.drawing import SVG, Drawing

MAX_PIXELS = 40_000_000
_EXPORT = "Export it again as a plain SVG, or as a PNG."
_ACTIVE = {
    "script": "a script", "handler": "a script", "foreignobject": "embedded HTML",
    "iframe": "embedded HTML", "embed": "embedded HTML", "object": "embedded HTML",
    "audio": "a sound", "video": "a video", "set": "an animation", "animate": "an animation",
    "animatemotion": "an animation", "animatetransform": "an animation",
    "animatecolor": "an animation",
}  # fmt: skip
_EMBEDDED = r"#|data:(?:image/(?:png|jpe?g|gif)|font/|application/(?:x-)?font)"
_OUTSIDE_CSS = re.compile(
    rf"""@import|image-set\(|url\((?![\s'"]*(?:{_EMBEDDED}))[^)]{{0,60}}""", re.IGNORECASE
)


@lru_cache(maxsize=32)
def checked_image(data: bytes, name: str, width_cm: float | None) -> Drawing:
    # The content decides, since a file's ending is often wrong.
    if data.startswith(b"\x89PNG\r\n\x1a\n"):
        media_type, pixels = "image/png", _png_pixels(data)
    elif data.startswith(b"\xff\xd8\xff"):
        media_type, pixels = "image/jpeg", _jpeg_pixels(data)
    elif re.match(rb"[\xef\xbb\xbf\xff\xfe\0\s]*<", data):
        media_type, pixels, data = SVG, 0, _inert_svg(data, name)
    else:
        raise FigureError(f"{name} is not a PNG, JPEG or SVG image", "Save it as one of those.")
    # A JPEG goes into a PDF undecoded, so nothing later would notice one that stops short.
    if media_type == "image/jpeg" and data.rfind(b"\xff\xd9") <= data.find(b"\xff\xda"):
        raise FigureError(f"{name} is damaged: it stops short", "Copy or save it again.")
    if pixels > MAX_PIXELS:
        raise FigureError(
            f"{name} has {pixels / 1e6:.0f} megapixels, and the limit is {MAX_PIXELS // 10**6}",
            "Scale it down: 2000 pixels across is enough for print.",
        )
    aspect = _aspect(data, name, media_type)
    if width_cm and width_cm / aspect > 22:
        raise FigureError(f"{name} would be taller than a page", "Give it a smaller 'width'.")
    return Drawing(data, media_type, width_cm or round(min(12, 5 * aspect), 3))


def _png_pixels(data: bytes) -> int:
    return int.from_bytes(data[16:20], "big") * int.from_bytes(data[20:24], "big")


def _jpeg_pixels(data: bytes) -> int:
    at = 2
    while at + 9 <= len(data) and data[at] == 0xFF:
        marker, length, _, height, width = struct.unpack_from(">xBHBHH", data, at)
        if marker in range(0xC0, 0xD0) and marker not in (0xC4, 0xC8, 0xCC):
            return int(height * width)
        at += 1 if marker == 0xFF else 2 + length
    return 0


def _xml_text(data: bytes, name: str) -> str:
    """Decode XML by its declared encoding, or else by its first bytes."""
    encoding = json.detect_encoding(data)  # by byte-order mark, or the zeros of UTF-16 and -32
    declared = re.match(rb"""\s*<\?xml[^>]*encoding=["']((?!utf)[\w-]+)""", data, re.IGNORECASE)
    try:
        return data.decode(declared[1].decode() if declared else encoding)
    except (UnicodeError, LookupError) as error:
        raise FigureError(f"{name} is damaged: {error}", "Save it again as UTF-8.") from error


def _inert_svg(data: bytes, name: str) -> bytes:
    """The SVG as UTF-8, which is all that Typst reads."""
    text = re.sub(r"^\s*<\?xml\s[^>]*\?>", "", _xml_text(data, name)).lstrip()
    parser = expat.ParserCreate(namespace_separator=" ")
    open_tags: list[str] = []
    styles: list[str] = []

    def refuse(what: str, fix: str = _EXPORT) -> None:
        raise FigureError(f"{name} contains {what} (line {parser.CurrentLineNumber})", fix)

    def check_css(css: str) -> None:
        if found := _OUTSIDE_CSS.search(css):
            refuse(f"a reference to another file, '{found[0]}'", "Embed or remove what it loads.")
        if "\\" in css and "(" in css:
            refuse("a style with escaped characters")

    def start(tag: str, attributes: dict[str, str]) -> None:
        if not open_tags and tag != "http://www.w3.org/2000/svg svg":
            raise FigureError(f"{name} does not start with an <svg xmlns=...> element", _EXPORT)
        open_tags.append(tag.rpartition(" ")[2].lower())
        if open_tags[-1] in _ACTIVE:
            refuse(_ACTIVE[open_tags[-1]])
        for attribute, value in attributes.items():
            local = attribute.rpartition(" ")[2].lower()
            if local in ("href", "src") and not re.match(_EMBEDDED, value.strip()):
                refuse(f"a reference to another file, '{value[:60]}'", "Embed it or remove it.")
            # Skip attributes in other namespaces, such as Inkscape's: viewers ignore them.
            if " " not in attribute:
                if local.startswith("on"):
                    refuse("a script")
                check_css(value)

    def end(_: str) -> None:
        if open_tags.pop() == "style":
            check_css("".join(styles))
            styles.clear()

    def instruction(target: str, _: str) -> None:
        if target == "xml-stylesheet":
            refuse("a reference to a style sheet")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda css: styles.append(css) if "style" in open_tags else None
    parser.ProcessingInstructionHandler = instruction
    parser.EntityDeclHandler = lambda *_: refuse("XML entities")
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        raise FigureError(f"{name} is damaged: {error}", _EXPORT) from error
    return text.encode()


def _aspect(data: bytes, name: str, media_type: str) -> float:
    """Width over height. Typst decodes the image, as it will for the sheet."""
    file = "image." + {SVG: "svg", "image/png": "png", "image/jpeg": "jpg"}[media_type]
    source = (
        '#set document(title: "Image")\n#set page(width: auto, height: auto, margin: 0pt)\n'
        f'#image("{file}", height: 100pt, alt: "Image")'
    )
    with tempfile.TemporaryDirectory() as root:
        Path(root, file).write_bytes(data)
        compiler = typst.Compiler(root=root, ignore_system_fonts=True)
        try:
            compiler.compile(source.encode(), format="pdf", pdf_standards="ua-1", timestamp=0)
            page = compiler.compile(source.encode(), format="svg")
        except typst.TypstError as error:
            cause = f"{name} is damaged: {error.message.splitlines()[0]}"
            raise FigureError(cause, "Save it again from the program that made it.") from error
    assert isinstance(page, bytes)
    _, _, width, height = page.partition(b'viewBox="')[2].partition(b'"')[0].split()
    return float(width) / float(height)
