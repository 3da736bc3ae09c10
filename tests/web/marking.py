"""An assignment with a rubric, a marker, and files to upload. Part 1b is worth 2 + 1 points."""

import html
import io
import re
from pathlib import Path
from urllib.parse import urlencode

import segno
from pypdf import PdfWriter

from tests.web.sites import JSON

WITH_RUBRIC = {"problems": [str(Path(__file__).parents[1] / "examples/weightless.yaml")]}


def picture(text="work"):
    file = io.BytesIO()
    segno.make(text).save(file, kind="png", scale=12)
    return file.getvalue()


def document():
    writer, file = PdfWriter(), io.BytesIO()
    writer.add_blank_page(200, 200)
    writer.write(file)
    return file.getvalue()


def part_id(built, label="1b"):
    return next(assigned.id for assigned in built.issued.parts if assigned.label == label)


def upload(learner, built, data, name="page.png", label="1b"):
    id = part_id(built, label)
    files = {f"file:{id}": (name, data, "image/png")}
    return learner.post(f"/sheet/{learner.id}/uploads", {"attach": id}, files=files, headers=JSON)


def line_of(reply):
    return html.unescape(re.search(r'data-line="([^"]*)"', reply.json()["files"])[1])


class MarkingPage:
    """The page as one marker has it open."""

    def __init__(self, teacher, built, label="1b", **query):
        path = f"{built.path}mark?{urlencode({'part': part_id(built, label), **query})}"
        self.teacher, self.page = teacher, teacher.get(path)

    def values(self, name):
        return re.findall(rf'name="{name}" value="([^"]*)"', self.page.text)

    def save(self, *items, action="save", **fields):
        address = html.unescape(re.search(r'id="mark"[^>]*action="([^"]*)"', self.page.text)[1])
        fields |= {name: self.values(name) for name in ("answer", "seen")}
        ticked = [self.values("item")[index] for index in items]
        self.page = self.teacher.post(address, {"action": action, "item": ticked, **fields})
        return self.page
