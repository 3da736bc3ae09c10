import csv
import json
import re
import shutil

import pytest
from pypdf import PdfReader

from grader.course.assignment.issued import read_issued

AWKWARD = '<script>#read("x") $a$ =1+1'


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def save(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def snapshot(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


@pytest.fixture(scope="module")
def original(cli, examples, tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    shutil.copytree(examples, folder, dirs_exist_ok=True)
    rebuild(cli, folder)
    return folder


@pytest.fixture
def folder(original, tmp_path):
    return shutil.copytree(original, tmp_path / "course")


def rebuild(cli, folder, *flags, status=0):
    inputs = (folder / "assignment.yaml", "--roster", folder / "roster.csv")
    return cli("build", *inputs, "--out", folder / "out", *flags, status=status)


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def test_own_keys_earn_full_marks_and_a_neighbours_do_not(cli, folder):
    out = folder / "out"
    cli("grade", out, out / "key.csv")
    grades = table(out / "grades.csv")[1:]
    assert len(grades) == 3
    assert all(row[2] == row[3] for row in grades)
    header, *rows = table(out / "key.csv")
    save(folder / "copied.csv", [header, *(rows[i][:2] + rows[i - 1][2:] for i in range(3))])
    cli("grade", out, folder / "copied.csv")
    assert all(float(row[2]) < float(row[3]) for row in table(out / "grades.csv")[1:])


def test_building_again_changes_no_byte(cli, folder):
    before = snapshot(folder / "out")
    rebuild(cli, folder)
    assert snapshot(folder / "out") == before


@pytest.mark.parametrize("afresh", [False, True])
def test_reordering_and_a_late_student_change_nobodys_numbers(cli, folder, afresh):
    before = read_issued(folder / "out").draws
    edit(folder / "assignment.yaml", "  - comet.yaml\n", "")
    edit(folder / "assignment.yaml", "nearly-circular}\n", "nearly-circular}\n  - comet.yaml\n")
    edit(folder / "roster.csv", "email\n", "email\n7,Late Student,late@example.edu\n")
    if afresh:
        shutil.rmtree(folder / "out")
    result = rebuild(cli, folder)
    after = read_issued(folder / "out").draws
    assert after == {**before, "7": after["7"]}
    assert ("1a is now 4a" in result.stderr) != afresh


def test_an_interrupted_build_changes_nothing(cli, folder, monkeypatch):
    def interrupt(issued, stage, **options):
        (stage / "print-all.pdf").write_bytes(b"half")
        raise KeyboardInterrupt

    before = snapshot(folder / "out")
    monkeypatch.setattr("grader.jobs.documents.write_documents", interrupt)
    edit(folder / "assignment.yaml", "autumn-term-4", "spring")
    rebuild(cli, folder, "--reissue", status=1)
    assert snapshot(folder / "out") == before


def test_reissuing_keeps_the_earlier_record_and_clears_stale_sheets(cli, folder):
    out = folder / "out"
    record = (out / "issued.json").read_bytes()
    cli("grade", out, shutil.copy(out / "key.csv", folder))
    edit(folder / "assignment.yaml", "autumn-term-4", "spring")
    edit(folder / "roster.csv", "00100001,Student One,student1@example.edu\n", "")
    assert "--reissue" in rebuild(cli, folder, status=1).stderr
    rebuild(cli, folder, "--reissue")
    assert (out / "issued.1.json").read_bytes() == record != (out / "issued.json").read_bytes()
    assert "Nothing has been graded" in cli("grade", out, status=1).stderr
    assert (out / "grading.1.json").exists()
    assert {path.stem for path in (out / "worksheets").iterdir()} == {"00100002", "20100005"}


def test_typed_responses_survive_a_build(cli, folder):
    path = folder / "out" / "responses.csv"
    rows = table(path)
    rows[1][2] = "17.8 au"
    save(path, rows)
    assert "responses.csv" in rebuild(cli, folder).stderr
    assert table(path) == rows


def test_a_faulty_variant_is_never_issued(cli, folder):
    shutil.rmtree(folder / "out")
    edit(folder / "comet.yaml", "sqrt(G*M*(2/r_p - 1/a))", "sqrt(G*M*(2/r_p + 1/a))*1.05")
    result = rebuild(cli, folder, status=1)
    assert "comet.yaml:" in result.stderr
    assert "r_p = " in result.stderr
    assert not (folder / "out").exists()


def test_awkward_names_and_ids_stay_text_inside_the_folder(cli, folder):
    shutil.rmtree(folder / "out")
    save(folder / "roster.csv", [["id", "name"], ["../x", AWKWARD], ["=1+1", "=2+2"]])
    outside = snapshot(folder)
    rebuild(cli, folder)
    out = folder / "out"
    assert {k: v for k, v in snapshot(folder).items() if k.parts[0] != "out"} == outside
    stem = read_issued(out).students[0].file_stem
    assert AWKWARD in PdfReader(out / "worksheets" / f"{stem}.pdf").pages[0].extract_text()
    assert "&lt;script&gt;#read" in (out / "worksheets" / f"{stem}.html").read_text("utf-8")
    cli("grade", out, out / "key.csv")
    assert all(row[2] == row[3] for row in table(out / "grades.csv")[1:])
    for name in ("key.csv", "responses.csv", "grades.csv"):
        assert not any(cell.startswith("=") for row in table(out / name) for cell in row)


def test_numbered_copies(cli, folder):
    cli("build", folder / "assignment.yaml", "--copies", 2, "--out", folder / "copies")
    assert [row[0] for row in table(folder / "copies" / "key.csv")] == ["student", "001", "002"]
    cli("build", folder / "assignment.yaml", "--out", folder / "copies", status=2)


def test_the_demo_grades_typical_mistakes(cli, tmp_path):
    cli("demo", "--out", tmp_path)
    grades = table(tmp_path / "grades.csv")[1:]
    assert grades[0][2] == grades[0][3]
    assert len({row[2] for row in grades}) > 3
    feedback = "".join(p.read_text("utf-8") for p in (tmp_path / "feedback").glob("*.html"))
    assert "This follows from your answer" in feedback


def test_the_demo_leaves_other_work_alone(cli, folder):
    before = snapshot(folder)
    cli("demo", "--out", folder, status=1)
    assert snapshot(folder) == before


def test_a_new_folder_lints_and_builds(cli, tmp_path):
    cli("new", tmp_path)
    cli("lint", "--strict", tmp_path / "satellite.yaml")
    rebuild(cli, tmp_path)
    assert len(table(tmp_path / "out" / "key.csv")) == 4
    assert "already exists" in cli("new", tmp_path, status=1).stderr


def test_list(cli):
    rows = json.loads(cli("list", "--json").stdout)
    assert all(list(row) == ["id", "title", "topic", "level"] for row in rows)
    assert rows[0]["id"] in cli("list").stdout


def test_paths_that_cannot_serve_are_refused_plainly(cli, examples, tmp_path):
    file, assignment = tmp_path / "notes.txt", examples / "assignment.yaml"
    file.write_text("mine")
    build = ("build", assignment, "--copies", "1", "--out")
    for command in (
        build,
        ("new",),
        ("demo", "--out"),
        ("preview", examples / "comet.yaml", "--out"),
    ):
        assert "a file, not a folder" in cli(*command, file / "x", status=1).output
    assert "Error: " in cli(*build, tmp_path / ("x" * 300), status=1).output
    swapped = cli("build", assignment, "--roster", assignment, "--out", tmp_path / "o", status=1)
    assert "not a roster" in swapped.output


def test_reissuing_sets_answers_aside_only_if_their_question_changed(cli, tmp_path):
    out, problem = tmp_path / "out", tmp_path / "kept.yaml"
    problem.write_text(
        "format: 1\ntitle: Kept\ntext: A planet orbits.\nparts:\n  kept:\n    ask: What is kept?\n"
        "    shuffle: false\n    choice: [{text: Energy, right: true}, Speed]\n"
    )
    (tmp_path / "set.yaml").write_text("format: 1\ntitle: Set\nproblems: [kept.yaml]\n")
    build = ("build", tmp_path / "set.yaml", "--copies", 1, "--out", out, "--reissue")
    cli(*build)
    cli("grade", out, shutil.copy(out / "key.csv", tmp_path))
    edit(problem, "Speed", "The speed")
    assert "other numbers" not in cli(*build).stderr
    assert (out / "grading.json").exists()
    # The recorded answer, A, would now mean the wrong option.
    edit(
        problem, "{text: Energy, right: true}, The speed", "The speed, {text: Energy, right: true}"
    )
    cli(*build)
    assert not (out / "grading.json").exists()


def test_the_key_table_uses_the_assignments_decimal_mark(cli, folder):
    edit(folder / "assignment.yaml", "\nproblems:", "\ndecimal: comma\nproblems:")
    rebuild(cli, folder, "--reissue")
    keys = (folder / "out" / "key.csv").read_text("utf-8-sig")
    assert re.search(r"\d,\d+ au", keys) and not re.search(r"\d\.\d+ au", keys)
