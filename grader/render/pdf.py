"""Compile Typst to a tagged, reproducible PDF, with no access to this computer's files."""

from __future__ import annotations

import re
import tempfile
import threading
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from grader.errors import InputError
from grader.files import write_file
from grader.render.fonts import font_folders

if TYPE_CHECKING:
    import typst

# Typst's errors have no code or fields, so its wording is the only sign of a missing glyph.
_NO_GLYPH = re.compile(r'the text `"(.*?)"` could not be displayed', re.DOTALL)
_lock = threading.Lock()  # a Compiler serves one caller at a time


class UnprintableText(InputError):
    """No font has a character of `text`."""

    def __init__(self, place: str, cause: str, fix: str = "", text: str = "") -> None:
        super().__init__(place, cause, fix)
        self.text = text


def compile_pdf(
    source: str, files: Mapping[str, bytes], place: str, templates: Path | None = None
) -> bytes:
    """The PDF/UA-1 of the source, which can read `files` and nothing else.

    The system's fonts differ from one computer to the next, so they are a last resort.
    """
    try:
        return _compile(source, files, place, templates, system_fonts=False)
    except UnprintableText:
        return _compile(source, files, place, templates, system_fonts=True)


def _compile(
    source: str, files: Mapping[str, bytes], place: str, templates: Path | None, system_fonts: bool
) -> bytes:
    import typst

    with _lock:
        root = Path(_root().name)
        try:
            for name, data in files.items():
                write_file(root / name, data)
            pdf = _compiler(templates, system_fonts).compile(
                source.encode(), format="pdf", pdf_standards="ua-1", timestamp=0, sys_inputs={}
            )
        except typst.TypstError as error:
            raise _explained(error, source, place) from None
        finally:
            for name in files:
                (root / name).unlink(missing_ok=True)
    assert isinstance(pdf, bytes)
    return pdf


def _explained(error: typst.TypstError, source: str, place: str) -> InputError:
    if missing := _NO_GLYPH.search(error.message):
        text = re.sub(r"\\u\{(\w+)\}", lambda code: chr(int(code[1], 16)), missing[1])
        codes = " ".join(f"U+{ord(character):04X}" for character in text)
        return UnprintableText(
            place,
            f"No font can print '{text}' ({codes}).",
            "Remove it, or put a font for it in the fonts folder of the assignment's `templates`.",
            text,
        )
    cause = f"Typst cannot set the page: {error.message.splitlines()[0].rstrip('.')}."
    if where := re.search(r"\.typ:(\d+):(\d+)", error.diagnostic):
        line = source.split("\n")[int(where[1]) - 1]
        cause += f" It stopped at: {line[max(0, int(where[2]) - 30) :][:90].strip()}"
    hints = " ".join(f"{hint[0].upper()}{hint[1:]}." for hint in error.hints)
    return InputError(place, cause, hints or "Correct the template or the text that holds this.")


@lru_cache(maxsize=8)
def _compiler(templates: Path | None, system_fonts: bool) -> typst.Compiler:
    import typst

    fonts = typst.Fonts(include_system_fonts=system_fonts, font_paths=font_folders(templates))
    return typst.Compiler(root=_root().name, font_paths=fonts, package_path=_root().name)


@cache
def _root() -> tempfile.TemporaryDirectory[str]:
    """The only folder that Typst can read. By default it would be the working directory."""
    return tempfile.TemporaryDirectory(prefix="orbitset-", ignore_cleanup_errors=True)
