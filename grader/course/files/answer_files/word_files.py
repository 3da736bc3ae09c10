"""The text of an answer file that was saved from Word or TextEdit, or typed into an LMS's box."""

from __future__ import annotations

import codecs
import io
import re
import zipfile
import zlib
from collections import Counter
from html.parser import HTMLParser
from xml.etree import ElementTree

from grader.encoding import decode_text, detect_encoding
from grader.errors import InputError

_MAX_UNPACKED = 5_000_000
_AS_TEXT = "Type the answers on one line each, such as 1a: 17.8 au, and save as plain text."
_DOCX_TAGS = {"br": "\n", "tab": " ", "noBreakHyphen": "-"}
_HTML = re.compile(
    r"\s*<(?:!doctype|\?xml|!--|(?:html|head|meta|body|div|p|pre|span|table|[ou]l|h\d)\b)", re.I
)
_HTML_BLOCKS = {"p", "div", "br", "li", "tr", "pre", "h1", "h2", "h3", "h4", "h5", "h6"}
_HTML_HIDDEN = ("title", "script", "style", "s", "del", "strike")
_RTF_TOKEN = re.compile(r"\\([a-z]+)(-?\d{1,9})? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|(.)", re.DOTALL)
_RTF_HIDDEN = {"fonttbl", "colortbl", "stylesheet", "info", "pict", "header", "footer"}
_RTF_WORDS = {"par": "\n", "line": "\n", "tab": " ", "endash": "–", "emdash": "—"}
_RTF_ESCAPES = {"~": " ", "_": "-", "-": "", "\r": "\n"}


def plain_text(data: bytes, place: str, encoding: str | None = None) -> tuple[str, str]:
    """The text, and a caution if its encoding was guessed.

    A superscript becomes a power, so that 10³ is never read as 103.
    """
    caution = ""
    if data.startswith(b"{\\rtf"):
        text = _from_rtf(data.decode("latin-1"), place)
    elif data.startswith(b"PK\x03\x04"):
        text = _from_docx(data, place)
    else:
        text, caution = _decoded(data, place, encoding)
        if not _HTML.match(text):
            return text, caution
        text = _from_html(text, place)
    return re.sub("\x01([^\x01\x02]*)\x02", r"^(\1)", text.replace("\x02\x01", "")), caution


def _decoded(data: bytes, place: str, named: str | None) -> tuple[str, str]:
    """A stray byte spoils at most the answer that it is in."""
    if not data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)):
        # In UTF-16 about half of the bytes are zero. A few, or padding at the end, are damage.
        bare = data.rstrip(b"\0")
        if bare.count(0) <= min(3, len(bare) // 8):
            data = re.sub(rb"(?m)^\0+|\0+(?=\r?$)", b"", bare).replace(b"\0", "\ufffd".encode())
    try:
        encoding = detect_encoding(data, place, named)
    except InputError as error:  # its own advice is for a table
        raise InputError(error.place, error.cause, _AS_TEXT) from None
    try:
        text = decode_text(data, place, named)
        caution = encoding.caution(text)
    except InputError:
        errors = "surrogateescape" if encoding.codec == "utf-8" else "replace"
        text = data[len(encoding.mark) :].decode(encoding.codec, errors)
        # Such a byte is most often a µ or a ° pasted from a Windows file.
        text = re.sub("[\udc80-\udcff]", _from_windows, text)
        text = decode_text(text.encode(), place)
        caution = "Some bytes are not in the file's encoding. Check how its answers were read."
    if caution:
        text = re.sub(r"(?m)^[^\0-\x7f](?=\d{1,3}[a-z]:|student:|#)", "", text)
    return text, caution


def _from_windows(stray: re.Match[str]) -> str:
    return stray[0].encode(errors="surrogateescape").decode("cp1252", "replace")


class _Page(HTMLParser):
    """Collects what a browser would show, with a line for each paragraph or row."""

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self.open: Counter[str] = Counter()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.open[tag] += 1
        if tag == "img":
            # An equation editor leaves a picture with its LaTeX. Any other spoils its answer.
            self.handle_data(dict(attrs).get("data-equation-content") or "[picture]")
        self.pieces.append("\n" if tag in _HTML_BLOCKS else {"td": "\t", "sub": "_"}.get(tag, ""))

    def handle_endtag(self, tag: str) -> None:
        self.open[tag] = max(0, self.open[tag] - 1)
        if tag in _HTML_BLOCKS and tag != "br":
            self.pieces.append("\n")

    def handle_data(self, data: str) -> None:
        if not any(self.open[tag] for tag in _HTML_HIDDEN):
            self.pieces.append(_superscript(data) if self.open["sup"] else data)


def _from_html(source: str, place: str) -> str:
    page = _Page()
    try:
        page.feed(source)
        page.close()
    except AssertionError:  # how Python's parser refuses a broken declaration
        raise InputError(place, "This web page cannot be read.", _AS_TEXT) from None
    if "math" in page.open:
        raise InputError(place, "Equations in MathML cannot be read.", _AS_TEXT)
    return re.sub(r"\n\s*\n", "\n", "".join(page.pieces))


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
