import pytest

from grader import InputError, load_problem
from grader.problems import parse_problem

PROBLEM = """\
format: 1
title: Speed
given:
  r: {from: 1.0, to: 9.0, step: 0.1, unit: m}
  T: 2.50 s
text: A lap of radius {{ r }} takes {{ T }}.
parts:
  v:
    ask: Find the speed.
    value: 2*pi*r/T
    unit: m/s
"""


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("title:", "titel:", 2, "Did you mean 'title'?"),
        ("parts:", "figure: {image: a.png}\nparts:", 7, "'kind' is missing from figure"),
        ("parts:", "figure: a.png\nparts:", 7, "diagram, image"),
        ("format: 1\n", "", 1, "format: 1"),
        ("format: 1", "format: 2", 1, "upgrade"),
        ("step:", "stp:", 4, "Did you mean 'step'?"),
        ("    unit: m/s", "    units: m/s", 11, "Did you mean 'unit'?"),
        ("  T: 2.50 s", "  r: 2.50 s", 5, "already on line 4"),
        ("Find the speed.", r'"Find $\theta$."', 9, r"\theta"),
        ("Find the speed.", r'"Find $\nu$."', 9, "single quotes"),
        ("Find the speed.", r'"Find $\mu$."', 9, "single quotes"),
        ("Find the speed.", "Find this: the speed.", 9, "quotes"),
        ("Find the speed.", "{{ r }}", 9, "quotes"),
        ("Find the speed.", "{{ r }} is the radius.", 9, "quotes"),
        ("Find the speed.", "Is it {{ v }}?", 9, "would show students the answer"),
        ("Find the speed.", "", 9, "empty"),
        ("    ask", "\task", 9, "tabs"),
        ("{{ T }}", "{{ t }}", 6, "Did you mean 'T'?"),
        ("{{ T }}", "{{ 2*T }}", 6, "let"),
        ("2*pi*r/T", "2*pi*R/T", 10, "R"),
        ("2*pi*r/T", "2*pi*(r/T", 10, "never closed"),
        ("2*pi*r/T", "2*v", 10, "itself"),
        ("2*pi*r/T", "r > T", 10, "condition"),
        ("2*pi*r/T", "__import__('os').getcwd()", 10, ""),
        ("    value: 2*pi*r/T\n", "", 8, "exactly one"),
        ("value:", "formula:", 8, "'unit' has no meaning"),
        ("unit: m/s", "unit: blips", 11, "blips"),
        ("unit: m/s", "tolerance: 5", 11, "%"),
        ("2.50 s", "2.50 sx", 5, "not a quantity"),
        ("2.50 s", "soon", 10, "words"),
        ("from: 1.0", "from: 10", 4, "Swap"),
        ("from: 1.0", "from: 1,0", 4, "with a point"),
        ("from: 1.0", "from: one", 4, "not a number"),
        ("step: 0.1", "step: 0", 4, "step"),
        ("  v:", "  T:", 8, "already taken"),
        ("title: Speed", "title: S\nconstants: [M_son]", 3, "M_sun"),
        ("title: Speed", "title: S\nlevel: intro-ductory", 3, "introductory"),
        ("title: Speed", "title: S\nrequire: [r]", 3, "not a condition"),
        ("title: Speed", "title: [a, b]", 2, "must be text"),
        ("from: 1.0, to", "min: 1.0, max", 4, "Did you mean 'from'?"),
        ("2.50 s", "{values: [2, 3], unit: s}", 5, "a list ([2 kg, 5 kg])"),
        ("2.50 s", "1 to 5 s", 5, "a range ({from"),
        ("2.50 s", "[2, 3, 4 s]", 5, "'2' has no unit"),
        ("2.50 s", "{choices: [2 s, 3 s], unit: s}", 5, "unit of its own"),
        ("title: Speed", "title: S\nsymbols: [x, y]", 3, "symbols: {r: m"),
        ("title: Speed", "title: S\nsymbols: {x: length}", 3, "symbols: {r: m"),
        ("title: Speed", "title: S\nsymbols: {v: kg}", 9, "Rename the part"),
        ("title: Speed", "title: S\nconstants: {G: 6.67e-11}", 3, "constants: [G"),
        ("  v:\n    ask", "  - ask", 7, "a name in place of a dash"),
        ("value:", "answer:", 10, "Did you mean 'value'?"),
        ("2*pi*r/T", "[r/T, 0]", 10, "(x, y, z)"),
        ("2*pi*r/T", "(r + 200 km)/T", 10, "200*unit(km)"),
        ("2*pi*r/T", "G*r", 10, "Add G to `constants`"),
        ("unit: m/s", "tolerance: 0.5", 11, "±0.5"),
        ("unit: m/s", "options: [x, y]", 11, "Did you mean 'choice'?"),
        ("A lap", "Lap #2", 6, "comment"),
        ("parts:", "problems:", 1, "This is an assignment"),
    ],
)
def test_an_error_gives_the_line_the_cause_and_the_fix(old, new, line, words):
    assert old in PROBLEM
    with pytest.raises(InputError) as error:
        parse_problem(PROBLEM.replace(old, new), "speed.yaml")
    assert error.value.place == f"speed.yaml:{line}"
    assert words in str(error.value)


def test_scalars_mean_what_they_say():
    text = PROBLEM.replace("title: Speed", "title: no").replace("2.50 s", "1.50")
    problem = parse_problem(text)
    assert problem.title == "no"
    assert problem.draw("s", "a").shown("T").text == "1.50"


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("  ", "\xa0\xa0").encode(),
    ],
)
def test_files_as_editors_save_them(tmp_path, save):
    path = tmp_path / "problem.yaml"
    path.write_bytes(save(PROBLEM))
    assert (
        load_problem(path).draw("s", "a").answers == parse_problem(PROBLEM).draw("s", "a").answers
    )


@pytest.mark.parametrize(
    "text",
    [
        "",
        "- a list",
        "a: " + "[" * 5000,
        "a: &a [x, x]\n"
        + "".join(
            f"{'a' * (n + 1)}: &{'a' * (n + 1)} [*{'a' * n}, *{'a' * n}]\n" for n in range(1, 40)
        ),
        "a: &a [*a]",
        "a: \x07",
    ],
    ids=["empty", "list", "deep", "aliases", "circular", "bell"],
)
def test_what_is_no_problem_is_refused(text):
    with pytest.raises(InputError):
        parse_problem(text)


@pytest.mark.parametrize("image", ["../outside.png", "notes.txt", "absent.png"])
def test_a_problem_reads_only_its_own_images(tmp_path, image):
    (tmp_path / "outside.png").write_bytes(b"private")
    folder = tmp_path / "shared-by-a-colleague"
    folder.mkdir()
    (folder / "notes.txt").write_text("private")
    (folder / "p.yaml").write_text(f"{PROBLEM}figure: {{kind: image, image: {image}, alt: A.}}\n")
    with pytest.raises(InputError, match=f"p.yaml:12: '?{image}"):
        load_problem(folder / "p.yaml")


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ("a: {ask: q, formula: -k/r}, b: {ask: q, formula: -k/(2*a)}", "Rename the part"),
        ("e: {ask: q, value: 3}, f: {ask: q, formula: k*e^(-r/a)}", "Write exp"),
    ],
)
def test_a_part_named_by_its_letter_does_not_stand_in_for_a_symbol(parts, words):
    with pytest.raises(InputError, match=words):
        parse_problem(
            f"format: 1\ntitle: T\nsymbols: {{a: m, r: m, k: J*m}}\ntext: t\nparts: {{{parts}}}"
        )


def test_a_code_page_is_guessed_only_for_latin_letters(tmp_path):
    path = tmp_path / "problem.yaml"
    path.write_bytes(PROBLEM.replace("Speed", "Vitesse à l'été").encode("cp1252"))
    assert load_problem(path).title == "Vitesse à l'été"
    path.write_bytes(PROBLEM.replace("Speed", "Скорость тела").encode("cp1251"))
    with pytest.raises(InputError, match=r"problem\.yaml:2.*UTF-8"):
        load_problem(path)
