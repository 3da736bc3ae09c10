"""Read quiz packages and mark answers as Moodle and Canvas do. Nothing here uses the exporters.

The rules are those of Moodle's cloze and numerical question types, and of Canvas's QTI importer.
"""

import base64
import html
import re
import zipfile
from dataclasses import dataclass, field
from decimal import Decimal
from urllib.parse import unquote
from xml.etree import ElementTree

_START = re.compile(r"\{(\d*):(NUMERICAL|NM|MULTICHOICE\w*|MC\w*|MULTIRESPONSE\w*|SA|SHORTANSWER):")
_NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"


@dataclass
class Answer:
    fraction: float
    text: str
    feedback: str


@dataclass
class Gap:
    weight: int
    kind: str
    answers: list
    before: str
    after: str = ""

    @property
    def power(self):
        return _power(re.match(r"[^<]*", self.after)[0])

    def matching(self, typed):
        for answer in self.answers:
            value, tolerance = map(float, answer.text.split(":"))
            if abs(typed - value) <= tolerance + 1e-14:
                return answer
        return Answer(0, "", "")

    def credit(self, typed):
        return self.matching(typed).fraction

    def credit_for_options(self, *places):
        right = sum(answer.fraction for answer in self.answers if answer.fraction > 0)
        shares = [self.answers[place].fraction for place in places]
        return max(0, sum(share / right if share > 0 else share for share in shares))


@dataclass
class Cloze:
    category: list
    name: str
    text: str
    gaps: list
    feedback: str
    files: dict


def _power(latex):
    found = re.search(r"10\^\{(-?\d+)\}", latex)
    return int(found[1]) if found else 0


def _decoded(text):
    return html.unescape(text).replace(r"\}", "}").replace(r"\#", "#")


def _answer(source, kind):
    credit, rest = re.fullmatch(r"(=|%-?\d+%|)(.+)", source, re.DOTALL).groups()
    text, *feedback = re.split(r"(?<![\\&])(?<!&amp;)#", rest, maxsplit=1)
    if kind == "NUMERICAL":
        assert re.fullmatch(f"{_NUMBER}:{_NUMBER}", text), text
    fraction = 1 if credit == "=" else int(credit.strip("%") or 0) / 100
    return Answer(fraction, _decoded(text), _decoded("".join(feedback)))


def _gaps(text):
    gaps, plain = [], ""
    while start := _START.search(text):
        end = re.compile(r"(?<!\\)\}").search(text, start.end())
        sources = re.split(r"(?<!\\)~", text[start.end() : end.start()])
        answers = [_answer(source, start[2]) for source in sources]
        assert any(answer.fraction == 1 for answer in answers)
        assert start[2] == "NUMERICAL" or len(answers) > 1
        before, text = text[: start.start()], text[end.end() :]
        gaps.append(Gap(int(start[1] or 1), start[2], answers, before, text))
        plain += before
    assert gaps, "Moodle refuses a cloze question with no gap"
    return gaps, plain + text


def _text_with_files(node):
    files = {file.get("name"): base64.b64decode(file.text) for file in node.findall("file")}
    text = node.findtext("text")
    assert set(re.findall(r'@@PLUGINFILE@@/([^"]+)', text)) == set(files)
    assert len(files) == len(node.findall("file"))
    return text, files


def read_moodle(path):
    questions, category = [], None
    for node in ElementTree.parse(path).getroot():
        if node.get("type") == "category":
            steps = re.split(r"(?<!/)/(?!/)", node.findtext("category/text"))
            category = [step.replace("//", "/") for step in steps]
        elif node.get("type") == "cloze":
            text, files = _text_with_files(node.find("questiontext"))
            feedback, more = _text_with_files(node.find("generalfeedback"))
            gaps, plain = _gaps(text)
            name = node.findtext("name/text")
            questions.append(Cloze(category, name, plain, gaps, feedback, files | more))
    return questions


@dataclass
class Item:
    kind: str
    text: str
    ranges: list
    options: list
    right: set
    feedback: dict

    @property
    def power(self):
        return _power(self.text.rpartition("only a number")[2])

    def credit(self, typed):
        sent = round(Decimal(repr(typed)), 4) if abs(typed) < 1e20 else Decimal(repr(typed))
        return int(any(low <= sent <= high for low, high in self.ranges))


@dataclass
class Group:
    title: str
    points: float
    items: list = field(default_factory=list)


@dataclass
class Quiz:
    settings: dict
    groups: list
    files: dict


def _item(node, points):
    fields = {f[0].text: f[1].text for f in node.iterfind(".//{*}qtimetadatafield")}
    assert float(fields["points_possible"]) == points
    labels = node.findall(".//{*}render_choice/{*}response_label")
    places = {label.get("ident"): place for place, label in enumerate(labels)}
    feedback = {
        one.get("ident"): one.findtext(".//{*}mattext") for one in node.findall("{*}itemfeedback")
    }
    assert {n.get("linkrefid") for n in node.iterfind(".//{*}displayfeedback")} == set(feedback)
    ranges, right = [], set()
    for condition in node.iterfind(".//{*}respcondition"):
        if condition.findtext("{*}setvar") == "100":
            test = condition.find("{*}conditionvar")
            if labels:
                chosen = test.findall("{*}varequal") + test.findall("{*}and/{*}varequal")
                right |= {places[one.text] for one in chosen}
            else:
                ends = (test.findtext(f"{{*}}{tag}") for tag in ("vargte", "varlte"))
                ranges.append(tuple(Decimal(repr(float(end))) for end in ends))
    assert bool(ranges or right) != (fields["question_type"] == "essay_question")
    text = node.findtext("{*}presentation/{*}material/{*}mattext")
    options = [label.findtext(".//{*}mattext") for label in labels]
    return Item(fields["question_type"], text, ranges, options, right, feedback)


def read_qti(path):
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    manifest = ElementTree.fromstring(files.pop("imsmanifest.xml"))
    assert {file.get("href") for file in manifest.iterfind(".//{*}file")} == set(files)
    source = files[manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")]
    assessment = ElementTree.fromstring(source).find("{*}assessment")
    # Canvas finds the settings by this very path.
    meta = ElementTree.fromstring(files[f"{assessment.get('ident')}/assessment_meta.xml"])
    for address in re.findall(r'src="([^"]+)"', source.decode()):
        assert unquote(address).removeprefix("$IMS-CC-FILEBASE$/") in files
    idents = [
        n.get("ident") for tag in ("item", "section") for n in assessment.findall(f".//{{*}}{tag}")
    ]
    assert len(idents) == len(set(idents))
    groups = []
    for section in assessment.findall("{*}section/{*}section"):
        assert section.findtext(".//{*}selection_number") == "1"
        points = float(section.findtext(".//{*}points_per_item"))
        items = [_item(item, points) for item in section.findall("{*}item")]
        groups.append(Group(section.get("title"), points, items))
    return Quiz({node.tag.partition("}")[2]: node.text for node in meta}, groups, files)
