import re
import subprocess

import pytest

from grader.course.students import Student
from grader.errors import InputError
from grader.jobs import documents
from grader.jobs.documents import write_documents
from tests import needs
from tests.render.classes import PROBLEM, issue_class, reader, tags, text_of

STUDENTS = [
    Student("00100001", "Student One"),
    Student("../x", '<script>#read("x") $a$ =1+1'),
    Student("3", "学生 三"),
    Student("4", "1 0 R ((endobj) \\ /StructParents 1"),
    Student("5", "Nobody \U0003fff0"),
]
LINKS = {student.key: f"https://example.edu/s/(1){n}" for n, student in enumerate(STUDENTS)}


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    issued, steps = issue_class(folder, STUDENTS), []
    out = folder / "out"
    warnings = write_documents(issued, out, links=LINKS, progress=lambda *step: steps.append(step))
    return issued, out, warnings, steps


def test_every_student_gets_four_documents_inside_the_folder(built):
    _, out, _, steps = built
    expected = {f"{s.file_stem}.{suffix}" for s in STUDENTS for suffix in ("pdf", "html")}
    for folder in ("worksheets", "solutions"):
        assert {path.name for path in (out / folder).iterdir()} == expected
    assert {p.name for p in out.iterdir()} == {"worksheets", "solutions", "assets", "print-all.pdf"}
    assert steps == [(done, 5) for done in range(6)]


def test_only_the_name_that_cannot_be_printed_is_warned_of(built):
    _, out, (warning,), _ = built
    assert "Nobody" in warning
    assert "Nobody" in (out / "worksheets" / "5.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("space", "pages"), [(1, 1), (12, 2), (20, 3)])
def test_each_sheet_starts_on_fresh_paper(tmp_path, space, pages):
    problem = PROBLEM.replace("points: 2", f"space: {space}")
    write_documents(issue_class(tmp_path, STUDENTS[:4], problem=problem), tmp_path)
    run = reader((tmp_path / "print-all.pdf").read_bytes())
    expected = []
    for student in STUDENTS[:4]:
        sheet = reader((tmp_path / "worksheets" / f"{student.file_stem}.pdf").read_bytes())
        assert len(sheet.pages) == pages
        expected += [page.extract_text() for page in sheet.pages] + [""] * (pages % 2)
    assert [page.extract_text() for page in run.pages] == expected


def test_print_all_keeps_the_tags_and_has_a_bookmark_for_each_student(built):
    _, out, _, _ = built
    data = (out / "print-all.pdf").read_bytes()
    pdf = reader(data)
    marks = [(mark.title, pdf.get_destination_page_number(mark)) for mark in pdf.outline]
    assert marks == [(str(student), 2 * at) for at, student in enumerate(STUDENTS)]
    sheets = [(out / "worksheets" / f"{s.file_stem}.pdf").read_bytes() for s in STUDENTS]
    alts = [tag["/Alt"] for sheet in sheets for tag in tags(sheet) if "/Alt" in tag]
    assert [tag["/Alt"] for tag in tags(data) if "/Alt" in tag] == alts
    parents = {}
    for leaf in pdf.trailer["/Root"]["/StructTreeRoot"]["/ParentTree"]["/Kids"]:
        parents |= dict(zip(leaf["/Nums"][::2], leaf["/Nums"][1::2], strict=True))
    for page in pdf.pages[::2]:
        assert parents[page["/StructParents"]][0].raw_get("/Pg") == page.indirect_reference
        assert parents[page["/Annots"][0]["/StructParent"]]["/S"] == "/Link"


def test_each_table_cell_in_print_all_finds_the_heading_on_its_own_sheet(tmp_path):
    table = "text: |\n  A star.\n\n  | Mass | Radius |\n  |---|---|\n  | {{ M }} | {{ r }} |"
    problem = re.sub("(?m)^text: .*", lambda _: table, PROBLEM)
    write_documents(issue_class(tmp_path, STUDENTS[:3], problem=problem), tmp_path)
    data = (tmp_path / "print-all.pdf").read_bytes()
    leaves = reader(data).trailer["/Root"]["/StructTreeRoot"]["/IDTree"]["/Kids"]
    names = [name for leaf in leaves for name in leaf["/Names"]]
    assert names[::2] == sorted(set(names[::2])) == [t["/ID"] for t in tags(data) if "/ID" in t]
    assert [heading["/ID"] for heading in names[1::2]] == names[::2]
    assert [leaf["/Limits"] for leaf in leaves] == [leaf["/Names"][::2] for leaf in leaves]
    cells = [tag["/A"][0]["/Headers"] for tag in tags(data) if tag["/S"] == "/TD"]
    assert cells == [[name] for name in names[::2]]
    assert len(cells) == 6


def test_poppler_reads_print_all_without_complaint(built):
    command = [needs.program("pdftotext"), built[1] / "print-all.pdf", "-"]
    result = subprocess.run(command, capture_output=True, check=True)
    assert result.stderr == b""
    assert "学生 三" in result.stdout.decode()


def test_several_processes_write_the_same_bytes_as_one(built, tmp_path, monkeypatch):
    issued, out, warnings, _ = built
    monkeypatch.setattr(documents, "_PROBLEMS_PER_PROCESS", 1)
    monkeypatch.setattr(documents, "cores", lambda: 2)
    monkeypatch.setattr(documents, "set_pdf", None)  # so that only another process can succeed
    assert write_documents(issued, tmp_path, links=LINKS) == warnings
    assert contents(tmp_path) == contents(out)


def test_a_failed_run_leaves_the_earlier_print_all(tmp_path):
    write_documents(issue_class(tmp_path), tmp_path / "out")
    before = contents(tmp_path / "out")
    broken = issue_class(tmp_path, problem=PROBLEM.replace("Find its", r"Find $\nope$"))
    with pytest.raises(InputError, match="nope"):
        write_documents(broken, tmp_path / "out")
    assert contents(tmp_path / "out") == before


def test_a_misplaced_template_is_warned_of(tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "worksheet.typ").write_text("Mine")
    (warning,) = write_documents(issue_class(tmp_path), tmp_path, templates=tmp_path / "mine")
    assert "typst/worksheet.typ" in warning
    assert "A probe" in text_of((tmp_path / "print-all.pdf").read_bytes())


def test_a_page_is_typeset_offline_and_fits_a_phone(tmp_path, browser):
    long = "+".join([r"\frac{GMm}{r^2}"] * 14)
    problem = PROBLEM.replace("Find its speed.", rf"Find $\vec v = {long}$ and $${long}$$")
    write_documents(issue_class(tmp_path, STUDENTS[1:2], problem=problem), tmp_path, links=LINKS)
    page = browser.new_page(viewport={"width": 340, "height": 700})
    asked, faults = [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on("requestfailed", lambda request: faults.append(request.url))
    page.on("pageerror", lambda error: faults.append(error))
    for folder in ("worksheets", "solutions"):
        page.goto((tmp_path / folder / f"{STUDENTS[1].file_stem}.html").as_uri())
        page.evaluate("MathJax.startup.promise.then(() => document.fonts.ready).then(() => 0)")
        assert page.locator("mjx-container").count() > 5
        assert page.locator("mjx-merror").count() == 0
        assert page.locator("mjx-c.mjx-c20D7").count() == 1  # the small arrow of a vector
        assert page.evaluate("document.documentElement.scrollWidth") <= 340
        assert page.locator("bdi").first.inner_text() == STUDENTS[1].name
    assert not faults
    assert all(url.startswith(("file:", "data:")) for url in asked)
