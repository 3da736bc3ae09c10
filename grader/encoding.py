"""Turn the bytes of a text file into text, whichever program saved it."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass

from grader.code_pages import guess_code_page
from grader.errors import InputError

_RESAVE = "Save it as UTF-8 text (in Excel: CSV UTF-8)."
# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SIGNATURES = {
    b"%PDF-": "a PDF",
    b"PK\x03\x04": "a zip archive or an office document",
    b"\xd0\xcf\x11\xe0": "an old or password-protected office document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed file",
}
_NO_CHARSET = re.compile("escape|idna|punycode|charmap")


@dataclass(frozen=True)
class Encoding:
    """How a file was saved. `mark` is its byte order mark. A code page may be `guessed`."""

    codec: str = "utf-8"
    mark: bytes = b""
    guessed: bool = False

    def decode(self, data: bytes, place: str) -> str:
        """The text, with its line ends as they are."""
        body = data[len(self.mark) :]
        try:
            return body.decode(self.codec)
        except UnicodeDecodeError as error:
            line = body[: error.start].decode(self.codec, "replace").count("\n") + 1
            cause = f"The file is {self.codec.upper()} text, but this line is not."
            raise InputError(f"{place}:{line}", cause, f"Retype the line. {_RESAVE}") from None

    def caution(self, text: str) -> str:
        """What to tell the user if `text` was decoded on a guess."""
        sample = re.search(r"\w{0,20}[^\x00-\x7f]\w{0,20}", text) if self.guessed else None
        if sample is None:
            return ""
        return (
            f"The file is not UTF-8 and was read as {self.codec}. "
            f"If '{sample[0]}' looks wrong, save it as UTF-8, or name its encoding (--encoding)."
        )

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.codec)


def decode_text(data: bytes, place: str, named: str | None = None) -> str:
    """The text of a file in any usual encoding, with every line ending in a line feed."""
    text = detect_encoding(data, place, named).decode(data, place)
    # Concatenated files have a byte order mark in the middle, and DOS editors end with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x1a")
    return re.sub(r"\r\r\n|\r\n?", "\n", text)


def codec_named(name: str) -> str:
    """Python's name for an encoding that a user has named."""
    try:
        codec = codecs.lookup(re.sub(r"(?i)^(?:windows|win)[- _]?(?=\d)", "cp", name.strip())).name
        # Python also has codecs that are no character sets, such as base64 and unicode-escape.
        if "a".encode(codec) and not _NO_CHARSET.search(codec):
            return codec
    except (LookupError, ValueError):
        pass
    fix = "Use a name such as utf-8, windows-1251, mac-roman, shift-jis, gbk or big5."
    raise InputError("--encoding", f"{name!r} is not a known encoding.", fix)


def detect_encoding(data: bytes, place: str, named: str | None = None) -> Encoding:
    """Trust a byte order mark, then UTF-16 and UTF-8, then `named`, and only then guess.

    So one name serves a mix of files, of which only some are in a code page.
    """
    named = codec_named(named) if named else None
    for mark, codec in _MARKS:
        if data.startswith(mark):
            return Encoding(codec, mark)
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise InputError(place, f"This is {kind}, not a text file.", _RESAVE)
    if b"\0" in data:
        # In UTF-16, every ASCII character has a zero byte, always on the same side.
        even, odd = data[0::2].count(0), data[1::2].count(0)
        if len(data) % 2 or max(even, odd) < len(data) / 10 or min(even, odd) > len(data) / 20:
            raise InputError(place, "This is not a text file.", _RESAVE)
        return Encoding("utf-16-be" if even > odd else "utf-16-le")
    text = data.decode("utf-8", "surrogateescape")
    broken = len(re.findall("[\udc80-\udcff]", text))
    # Some pairs of bytes in a code page are valid UTF-8 by chance, but seldom a whole word.
    runs = re.findall("[^\0-\x7f]+", text) if broken else []
    whole = sum(len(run) for run in runs if not re.search("[\udc80-\udcff]", run))
    # Mostly valid UTF-8 is UTF-8 with a damaged line, which decoding will name.
    if named and broken:
        return Encoding(named)
    if whole >= broken:
        return Encoding()
    if page := guess_code_page(data):
        return Encoding(page, guessed=True)
    fix = f"{_RESAVE} Or name its encoding with --encoding."
    raise InputError(place, "The file is not UTF-8, and its encoding is not clear.", fix)
