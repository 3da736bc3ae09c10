import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from grader.course.students import Student
from grader.errors import InputError
from grader.render import problem_html, sheet_pdf
from grader.render.pdf import compile_pdf
from grader.render.sheet import heading_for, printable, set_html
from tests.render.classes import ONE, PROBLEM, issue_class, reader, tags, text_of
from tests.render.figures.test_images import jpeg, png

LINK = "https://example.edu/s/abc123"


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    settings = "due: 2027-02-05 17:00\ntimezone: Europe/Berlin\ninstructions: Show *all* work."
    return issue_class(tmp_path_factory.mktemp("class"), settings=settings)


def html(issued, student=ONE, **options):
    return set_html(heading_for(issued, student, LINK), issued.variants(student.key), **options)


def fonts(pdf):
    pages = reader(pdf).pages
    return " ".join(f["/BaseFont"] for p in pages for f in p["/Resources"]["/Font"].values())


def test_a_worksheet_has_all_that_a_student_needs(issued):
    radius = issued.variants(ONE.key)[0].givens["r"].split()[0]
    for text in (text_of(sheet_pdf(issued, ONE, link=LINK)), html(issued)):
        for wanted in (
            *("Problem set 4", "Student One", "00100001", "4 points", "2 points", "Show", LINK),
            *("Friday 5 February 2027, 17:00 CET", radius, "6.674", "1a", "1b", "1c", "km"),
            *("5 significant figures", "you may use", "a spiral", "Choose one."),
            *("three or more significant figures, unless", "omega_0^2/(2k)"),
        ):
            assert wanted in text


def test_the_key_is_in_the_solutions_and_nowhere_in_the_worksheet(issued):
    speed = issued.answers(ONE.key)["1a"].split()[0]

    def everything(solutions):
        pdf = sheet_pdf(issued, ONE, solutions=solutions)
        hidden = " ".join(str(tag.get("/Alt", "")) for tag in tags(pdf))
        fragments = repr(problem_html(issued.variants(ONE.key)[0], solutions=solutions))
        return [text_of(pdf) + hidden, html(issued, solutions=solutions), fragments]

    for worksheet, solution in zip(everything(False), everything(True), strict=True):
        for secret in (speed, "centripetal"):
            assert secret in solution
            assert secret not in worksheet
        for secret in ("escape speed", "√", "msqrt", 'class="correct"', "correct=True"):
            assert secret not in worksheet


def test_the_pdf_is_tagged_for_screen_readers(issued):
    pdf = sheet_pdf(issued, ONE, link=LINK)
    assert b"<pdfuaid:part>1</pdfuaid:part>" in reader(pdf).trailer["/Root"]["/Metadata"].get_data()
    elements = tags(pdf)
    assert [tag["/S"] for tag in elements if tag["/S"].startswith("/H")] == ["/H1", "/H2"]
    alts = [tag["/Alt"] for tag in elements if tag["/S"] in ("/Formula", "/Figure")]
    assert f"r = {issued.variants(ONE.key)[0].givens['r']}" in alts
    assert "QR code of your link" in alts


def test_a_fresh_process_makes_the_same_bytes(issued, tmp_path):
    (tmp_path / "issued.json").write_text(issued.to_json(), encoding="utf-8")
    script = (
        "import sys, pathlib, grader.render as r, grader.course.assignment.issued as i;"
        "x = i.read_issued(pathlib.Path()); sys.stdout.buffer.write(r.sheet_pdf(x, x.students[0]))"
    )
    fresh = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    sheet_pdf(issued, Student("2", "Someone Else"))
    assert fresh.stdout == sheet_pdf(issued, ONE), fresh.stderr


def test_threads_get_their_own_sheets(issued):
    students = [Student(f"id{n}", f"Student {n}") for n in range(6)]
    with ThreadPoolExecutor(3) as pool:
        pdfs = list(pool.map(lambda student: sheet_pdf(issued, student), students))
    for student, pdf in zip(students, pdfs, strict=True):
        assert student.name in text_of(pdf)


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_paper(tmp_path, paper, size):
    page = reader(sheet_pdf(issue_class(tmp_path, settings=f"paper: {paper}"), ONE)).pages[0]
    assert (round(page.mediabox.width), round(page.mediabox.height)) == size


def test_decimal_commas(tmp_path):
    issued = issue_class(tmp_path, settings="decimal: comma")
    for text in (text_of(sheet_pdf(issued, ONE, solutions=True)), html(issued, solutions=True)):
        assert issued.answers(ONE.key)["1a"].split()[0] in text
        assert "6,674" in text
        assert "6.674" not in text


def test_a_numbered_copy_has_a_line_for_the_name(issued):
    assert "Name" in text_of(sheet_pdf(issued, Student("007", "")))
    assert "Name" not in text_of(sheet_pdf(issued, ONE))
    assert "Sheet 007" in text_of(sheet_pdf(issued, Student("007", "")))
    assert "Sheet 007" in html(issued, Student("007", ""))


def test_a_name_stays_text(issued):
    student = Student("../x", '<script>#read("x") $a$ =1+1 \\ */ ]')
    assert student.name in text_of(sheet_pdf(issued, student))
    assert "&lt;script&gt;#read(&#34;x&#34;) $a$ =1+1" in html(issued, student)


@pytest.mark.parametrize(
    ("name", "font"),
    [
        ("Nguyễn Thị Élève", "NewCM"),
        ("Студент Четыре", "NewCM"),
        ("学生 三", "CJK"),
        ("やまだ タロウ", "CJK"),
        ("학생 셋", "CJK"),
        ("นักเรียน สาม", "Thai"),
        ("विद्यार्थी क्षमा", "Devanagari"),
        ("طالب ثلاثة", "Arabic"),
        ("மாணவர்", "Tamil"),
        ("תלמיד שלוש", "NewCM"),
    ],
)
def test_a_name_in_any_script_is_printed_in_a_font_that_has_it(issued, name, font):
    student = Student("42", name)
    assert printable(heading_for(issued, student)).name == name
    assert font in fonts(sheet_pdf(issued, student))  # PDF/UA refuses a missing glyph


def test_every_latin_letter_prints(issued):
    name = "".join(map(chr, range(0x20, 0x180)))
    assert "Ÿ" in text_of(sheet_pdf(issued, Student("42", name)))


@pytest.mark.parametrize("character", ["\U0003fff0", "\ue000"])
def test_a_name_that_no_font_has_gives_way_to_the_id(issued, character):
    text = text_of(sheet_pdf(issued, Student("42x", f"Nobody {character}")))
    assert "42x" in text
    assert "Nobody" not in text


def test_controls_in_a_name_are_left_out(issued):
    assert "Ann Lee" in text_of(sheet_pdf(issued, Student("1", "\u202eAnn\n\x00Lee\ufeff")))


def test_a_character_that_no_font_has_is_placed_in_its_problem(tmp_path):
    issued = issue_class(tmp_path, problem=PROBLEM.replace("Find its", "Find \U0003fff0"))
    with pytest.raises(InputError, match=r"probe.yaml:11: No font can print"):
        sheet_pdf(issued, ONE)


@pytest.mark.parametrize("lines", range(31, 44, 2))
def test_a_heading_stays_with_its_problem_and_a_question_with_its_line(tmp_path, lines):
    filler = "instructions: |\n" + "  Filler.\n\n" * lines
    pages = reader(sheet_pdf(issue_class(tmp_path, settings=filler), ONE)).pages
    for text in (page.extract_text() for page in pages):
        assert ("probe’s orbit" in text) == ("A probe circles" in text)
        assert ("Find its speed" in text) == ("1a" in text)
        assert ("What shape" in text) == ("a spiral" in text) == ("1c" in text)


@pytest.mark.parametrize("lines", range(18, 34, 3))
def test_the_first_part_stays_with_the_statement_and_figure(tmp_path, lines):
    filler = "instructions: |\n" + "  Filler.\n\n" * lines
    figure = "figure: {kind: conic, e: 0.5, alt: An ellipse., caption: The path.}\n"
    issued = issue_class(tmp_path, settings=filler, problem=PROBLEM + figure)
    for text in (page.extract_text() for page in reader(sheet_pdf(issued, ONE)).pages):
        assert ("A probe circles" in text) == ("The path." in text) == ("1a" in text)


@pytest.mark.parametrize("name", ["photo.png", "photo.jpg"])
def test_an_authors_picture_is_printed_with_its_caption(tmp_path, name):
    (tmp_path / name).write_bytes(png(4, 3) if name.endswith("png") else jpeg())
    figure = f"figure: {{kind: image, image: {name}, alt: A star., caption: The sky.}}\n"
    pdf = sheet_pdf(issue_class(tmp_path, problem=PROBLEM + figure), ONE)
    assert "The sky." in text_of(pdf)
    assert "Figure" not in text_of(pdf)
    assert [tag["/Alt"] for tag in tags(pdf) if tag["/S"] == "/Figure"] == ["A star."]


def test_typst_cannot_read_the_working_directory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "key.csv").write_text("secret")
    for path in ("key.csv", (tmp_path / "key.csv").as_posix(), "../../pyproject.toml"):
        with pytest.raises(InputError, match="Typst cannot"):
            compile_pdf(f'#set document(title: "t")\n#read("{path}")', {}, "test")
