"""Join Typst's PDFs into one for the printer, each starting on a fresh sheet of paper.

PDF libraries hold the whole of a merged document in memory, which a class of thousands outgrows.
Here each sheet's objects are renumbered and written straight out. That needs no general parser,
because Typst writes a plain cross-reference table, a flat list of pages and no object streams.
The tags are kept, so the result is as accessible as its parts, and each sheet gets a bookmark.
"""

from __future__ import annotations

import re
import struct
import zlib
from collections.abc import Iterable, Iterator
from typing import BinaryIO
from xml.sax.saxutils import escape

_STRING = rb"\((?:\\.|[^\\()]|\((?:\\.|[^\\()]|\((?:\\.|[^\\()])*\))*\))*\)"
# Strings are matched only to be skipped: "1 0 R" inside one is text, not a reference.
_NUMBERED = re.compile(
    _STRING + rb"|(?<![\w.])(\d+) 0 R|(/StructParents? )(\d+)|(/ID\([^)]*\)|/Headers\[[^\]]*\])",
    re.DOTALL,
)
_REFERENCE = re.compile(rb"(\d+) 0 R")
_CATALOG, _PAGES, _STRUCTURE, _DOCUMENT, _OUTLINE = 1, 2, 3, 4, 5
_METADATA = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{}</rdf:li></rdf:Alt></dc:title>
<pdfuaid:part>1</pdfuaid:part>
</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="r"?>"""


class _TypstPdf:
    """One PDF. `objects` maps an object's number to its dictionary or array, and its stream."""

    def __init__(self, data: bytes) -> None:
        table = int(data[data.rindex(b"startxref") :].split()[1])
        offsets = [int(at) for at in re.findall(rb"(\d{10}) 00000 n", data[table:])]
        starts = sorted(offsets)
        self.objects: dict[int, tuple[bytes, bytes]] = {}
        for start, end in zip(starts, [*starts[1:], table], strict=True):
            head, _, body = data[start : data.rindex(b"endobj", start, end)].partition(b" 0 obj")
            dictionary, mark, stream = body.partition(b"\nstream\n")
            self.objects[int(head)] = (dictionary.strip(), mark + stream)
        self.catalog = _references(data[table:], b"Root")[0]
        self.info = _references(data[table:], b"Info")
        self.page_tree = self.follow(self.catalog, b"Pages")[0]
        self.pages = self.follow(self.page_tree, b"Kids")
        self.structure = self.follow(self.catalog, b"StructTreeRoot")[0]
        self.document = self.follow(self.structure, b"K")[0]

    def follow(self, number: int, key: bytes) -> list[int]:
        return _references(self.objects[number][0], key)

    def entry(self, number: int, pattern: bytes) -> bytes:
        match = re.search(pattern, self.objects[number][0])
        return match[1] if match else b""

    def outline(self) -> Iterator[int]:
        waiting = self.follow(self.catalog, b"Outlines")
        while waiting:
            yield (number := waiting.pop())
            waiting += self.follow(number, b"First") + self.follow(number, b"Next")


def _references(dictionary: bytes, key: bytes) -> list[int]:
    bare = re.sub(_STRING, b"", dictionary)
    match = re.search(rb"/" + key + rb"(\[[^\]]*\]| \d+ 0 R)", bare)
    return [int(number) for number in _REFERENCE.findall(match[1])] if match else []


def _listed(numbers: Iterable[int]) -> bytes:
    return b"[" + b" ".join(b"%d 0 R" % number for number in numbers) + b"]"


def _text(text: str) -> bytes:
    return b"<FEFF" + text.encode("utf-16-be").hex().encode() + b">"


class PrintRun:
    """Call `add` with each sheet in turn, and then `finish`."""

    def __init__(self, file: BinaryIO, title: str) -> None:
        self._file, self._title, self._size = file, title, 0
        self._table = bytearray(13 * (_OUTLINE + 1))  # cross-references, 13 bytes per object
        self._pages: list[int] = []
        self._parts: list[int] = []
        self._parent_trees: list[int] = []
        self._id_trees: list[int] = []
        self._bookmarks: list[tuple[str, int]] = []
        self._next_key = 0
        self._roles = self._language = b""
        self._write(b"%PDF-1.7\n%\x80\x80\x80\x80\n")

    def add(self, data: bytes, bookmark: str) -> None:
        pdf = _TypstPdf(data)
        metadata = pdf.follow(pdf.catalog, b"Metadata")
        dropped = {pdf.catalog, *pdf.info, *metadata, *pdf.outline()}
        numbers = {pdf.page_tree: _PAGES, pdf.structure: _DOCUMENT}
        kept = [old for old in pdf.objects if old not in dropped and old not in numbers]
        numbers |= {old: self._reserve() for old in kept}
        # Every sheet gives its table headings the same ids. Equal widths keep the new ones sorted.
        prefix = b"%06d-" % len(self._parts)

        def renumber(match: re.Match[bytes]) -> bytes:
            if match[4]:
                return match[4].replace(b"(", b"(" + prefix)
            if match[1]:
                return b"%d 0 R" % numbers[int(match[1])]
            return b"%s%d" % (match[2], int(match[3]) + self._next_key) if match[2] else match[0]

        packed = {}
        for old in kept:
            dictionary, stream = pdf.objects[old]
            dictionary = _NUMBERED.sub(renumber, dictionary)
            if old == pdf.document:
                dictionary = dictionary.replace(b"/S/Document", b"/S/Part", 1)
            if stream:
                self._put(numbers[old], dictionary + stream)
            else:
                packed[numbers[old]] = dictionary
        self._pack(packed)
        self._add_tags(pdf, numbers)
        self._add_ids(pdf, numbers, prefix)
        self._bookmarks.append((bookmark, numbers[pdf.pages[0]]))
        self._pages += [numbers[page] for page in pdf.pages]
        if len(pdf.pages) % 2:
            size = pdf.entry(pdf.pages[-1], rb"(/MediaBox\[[^\]]*\])")
            blank = b"<</Type/Page/Parent %d 0 R/Resources<<>>%s>>" % (_PAGES, size)
            self._pages.append(self._put(self._reserve(), blank))

    def _add_tags(self, pdf: _TypstPdf, numbers: dict[int, int]) -> None:
        """Extend the parent tree, which maps each page's content to its accessibility tags."""
        entries = re.findall(rb"(\d+) (\d+) 0 R", pdf.entry(pdf.structure, rb"/Nums\[([^\]]*)\]"))
        parents = {int(key) + self._next_key: numbers[int(old)] for key, old in entries}
        pairs = b" ".join(b"%d %d 0 R" % pair for pair in sorted(parents.items()))
        leaf = b"<</Limits[%d %d]/Nums[%s]>>" % (min(parents), max(parents), pairs)
        self._parent_trees.append(self._put(self._reserve(), leaf))
        self._next_key = max(parents) + 1
        self._parts.append(numbers[pdf.document])
        self._roles = pdf.entry(pdf.structure, rb"(/RoleMap<<[^>]*>>)")
        self._language = pdf.entry(pdf.catalog, rb"(/Lang\([^)]*\))")

    def _add_ids(self, pdf: _TypstPdf, numbers: dict[int, int], prefix: bytes) -> None:
        """Extend the tree in which a table's cells look up their headings."""
        names = pdf.entry(pdf.structure, rb"/IDTree<</Names\[([^\]]*)\]")
        found = re.findall(rb"\(([^)]*)\) ?(\d+) 0 R", names)
        if ids := sorted((prefix + id, numbers[int(old)]) for id, old in found):
            pairs = b"".join(b"(%s)%d 0 R" % pair for pair in ids)
            leaf = b"<</Limits[(%s)(%s)]/Names[%s]>>" % (ids[0][0], ids[-1][0], pairs)
            self._id_trees.append(self._put(self._reserve(), leaf))

    def finish(self) -> None:
        self._put_outline()
        pages = _listed(self._pages)
        self._put(_PAGES, b"<</Type/Pages/Count %d/Kids%s>>" % (len(self._pages), pages))
        self._put(
            _DOCUMENT,
            b"<</Type/StructElem/S/Document/P %d 0 R/K%s>>" % (_STRUCTURE, _listed(self._parts)),
        )
        ids = b"/IDTree<</Kids%s>>" % _listed(self._id_trees) if self._id_trees else b""
        self._put(
            _STRUCTURE,
            b"<</Type/StructTreeRoot%s%s/K[%d 0 R]/ParentTree<</Kids%s>>/ParentTreeNextKey %d>>"
            % (self._roles, ids, _DOCUMENT, _listed(self._parent_trees), self._next_key),
        )
        xmp = _METADATA.format(escape(self._title)).encode()
        metadata = self._put_stream(self._reserve(), b"/Type/Metadata/Subtype/XML", xmp)
        self._put(
            _CATALOG,
            b"<</Type/Catalog/Pages %d 0 R/StructTreeRoot %d 0 R/Outlines %d 0 R/Metadata %d 0 R%s"
            b"/MarkInfo<</Marked true>>/ViewerPreferences<</DisplayDocTitle true"
            b"/Duplex/DuplexFlipLongEdge>>>>"
            % (_PAGES, _STRUCTURE, _OUTLINE, metadata, self._language),
        )
        info = self._put(self._reserve(), b"<</Title%s>>" % _text(self._title))
        index, start = self._reserve(), self._size
        self._locate(index, 1, start, 0)
        self._put_stream(
            index,
            b"/Type/XRef/W[1 8 4]/Size %d/Root %d 0 R/Info %d 0 R/Filter/FlateDecode"
            % (index + 1, _CATALOG, info),
            zlib.compress(self._table),
        )
        self._write(b"startxref\n%d\n%%%%EOF\n" % start)

    def _put_outline(self) -> None:
        marks = [self._reserve() for _ in self._bookmarks]
        for number, (name, page) in zip(marks, self._bookmarks, strict=True):
            before = b"/Prev %d 0 R" % (number - 1) if number > marks[0] else b""
            after = b"/Next %d 0 R" % (number + 1) if number < marks[-1] else b""
            self._put(
                number,
                b"<</Title%s/Parent %d 0 R/Dest[%d 0 R/Fit]%s%s>>"
                % (_text(name), _OUTLINE, page, before, after),
            )
        ends = (marks[0], marks[-1], len(marks))
        self._put(_OUTLINE, b"<</Type/Outlines/First %d 0 R/Last %d 0 R/Count %d>>" % ends)

    def _pack(self, objects: dict[int, bytes]) -> None:
        """Write small objects compressed together: the tags are most of a sheet's size."""
        number, at, places = self._reserve(), 0, []
        for index, (member, body) in enumerate(objects.items()):
            self._locate(member, 2, number, index)
            places.append(b"%d %d " % (member, at))
            at += len(body) + 1
        head = b"".join(places)
        self._put_stream(
            number,
            b"/Type/ObjStm/N %d/First %d/Filter/FlateDecode" % (len(objects), len(head)),
            zlib.compress(head + b"\n".join(objects.values())),
        )

    def _reserve(self) -> int:
        self._table += bytes(13)
        return len(self._table) // 13 - 1

    def _locate(self, number: int, kind: int, place: int, index: int) -> None:
        struct.pack_into(">BQI", self._table, 13 * number, kind, place, index)

    def _put(self, number: int, body: bytes) -> int:
        self._locate(number, 1, self._size, 0)
        self._write(b"%d 0 obj\n%s\nendobj\n" % (number, body))
        return number

    def _put_stream(self, number: int, entries: bytes, data: bytes) -> int:
        return self._put(
            number, b"<<%s/Length %d>>\nstream\n%s\nendstream" % (entries, len(data), data)
        )

    def _write(self, data: bytes) -> None:
        self._file.write(data)
        self._size += len(data)
