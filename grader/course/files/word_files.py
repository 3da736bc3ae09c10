"""The text of an answer file that was saved from Word or TextEdit instead of as plain text."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from xml.etree import ElementTree

from grader.encoding import decode_text, detect_encoding
from grader.errors import InputError

_MAX_UNPACKED = 5_000_000
_AS_TEXT = "Type the answers on one line each, such as 1a: 17.8 au, and save as plain text."
_DOCX_TAGS = {"br": "\n", "tab": " ", "noBreakHyphen": "-"}
_RTF_TOKEN = re.compile(r"\\([a-z]+)(-?\d{1,9})? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|(.)", re.DOTALL)
_RTF_HIDDEN = {"fonttbl", "colortbl", "stylesheet", "info", "pict", "header", "footer"}
_RTF_WORDS = {"par": "\n", "line": "\n", "tab": " ", "endash": "–", "emdash": "—"}
_RTF_ESCAPES = {"~": " ", "_": "-", "-": "", "\r": "\n"}


def plain_text(data: bytes, place: str) -> tuple[str, str]:
    """The text, and a caution if its encoding was guessed.

    A superscript becomes a power, so that 10³ is never read as 103.
    """
    if data.startswith(b"{\\rtf"):
        text = _from_rtf(data.decode("latin-1"), place)
    elif data.startswith(b"PK\x03\x04"):
        text = _from_docx(data, place)
    else:
        text = decode_text(data, place)
        return text, detect_encoding(data, place).caution(text)
    return re.sub("\x01([^\x01\x02]*)\x02", r"^(\1)", text.replace("\x02\x01", "")), ""


def _superscript(text: str) -> str:
    """Mark a superscript with control characters, so that adjacent ones can be joined."""
    return f"\x01{text}\x02" if text.strip() else text


def _from_docx(data: bytes, place: str) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open("word/document.xml") as xml:
            document = ElementTree.fromstring(xml.read(_MAX_UNPACKED))
    except (zipfile.BadZipFile, zlib.error, KeyError, RuntimeError, ElementTree.ParseError):
        raise InputError(place, "This is not a text or Word file.", _AS_TEXT) from None
    lines = []
    for paragraph in document.iterfind(".//{*}p"):
        if paragraph.find(".//{*}oMath") is not None or paragraph.find(".//{*}sym") is not None:
            raise InputError(place, "Word's equations and symbol fonts cannot be read.", _AS_TEXT)
        line = ""
        for run in paragraph.iterfind(".//{*}r"):
            pieces = ((piece.tag.rpartition("}")[2], piece.text or "") for piece in run)
            text = "".join(text if tag == "t" else _DOCX_TAGS.get(tag, "") for tag, text in pieces)
            align = run.find("{*}rPr/{*}vertAlign")
            raised = align is not None and "superscript" in align.attrib.values()
            line += _superscript(text) if raised else text
        lines.append(line)
    return "\n".join(lines)


def _from_rtf(source: str, place: str) -> str:
    """RTF is text with control words (\\par), in braces that end the effect of those inside."""
    text: list[str] = []
    hidden, raised, fallback, skip = False, False, 1, 0
    outer: list[tuple[bool, bool, int]] = []
    for word, number, code, escaped, brace, char in _RTF_TOKEN.findall(source):
        piece = ""
        if brace == "{":
            outer.append((hidden, raised, fallback))
        elif brace == "}" and outer:
            hidden, raised, fallback = outer.pop()
        elif word == "mmath":
            raise InputError(place, "Word's equations cannot be read.", _AS_TEXT)
        elif word in _RTF_HIDDEN or escaped == "*":
            hidden = True
        elif word in ("super", "sub", "nosupersub", "plain"):
            raised = word == "super"
        elif word == "uc":
            fallback = int(number or 1)
        elif word == "u" and number:
            # A Unicode character is followed by `fallback` ASCII ones, for older programs.
            piece, skip = chr(int(number) % 65536), fallback
        elif word:
            piece = _RTF_WORDS.get(word, "")
        elif char in ("\r", "\n"):
            continue
        elif skip > 0:
            skip -= 1
        else:
            piece = char or _rtf_escape(code, escaped)
        if piece and not hidden:
            text.append(_superscript(piece) if raised else piece)
    # RTF writes a character beyond U+FFFF as a surrogate pair, which this joins.
    return "".join(text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _rtf_escape(code: str, escaped: str) -> str:
    """The character written as a hexadecimal code, or else after a backslash."""
    if code:
        return bytes.fromhex(code).decode("cp1252", "replace")
    return _RTF_ESCAPES.get(escaped, escaped)
