import pytest

from grader.problems import load_problem
from tests.course.sample_class import ONE, SampleClass


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return SampleClass(tmp_path_factory.mktemp("class"))


def test_an_answer_file(sample, cli, tmp_path):
    (tmp_path / "mine.txt").write_text(f"student: {ONE}\n1a: -90 J\n1b: -45 J\n1c: -k/r\nhm")
    result = cli("check", sample.out, tmp_path / "mine.txt")
    for words in ("1a  Incorrect (0 of 1)", "follows from", "2a  No answer", "Total: 3 of 5"):
        assert words in result.stdout
    assert "mine.txt:5" in result.stderr
    assert [path.name for path in sample.out.iterdir()] == ["issued.json"]


def test_a_single_answer(sample, cli):
    asked = ("--part", "1(a)", "--answer", sample.right(ONE)[0])
    assert "1a  Correct" in cli("check", sample.out, "--student", ONE, *asked).stdout
    assert "no sheet" in cli("check", sample.out, "--student", "9", *asked, status=1).stderr
    cli("check", sample.out, *asked, status=2)


def test_practice(sample, cli):
    path = sample.folder / "well.yaml"
    variant = load_problem(path).draw("practice", "7")
    third = float(variant.question("U").value.value / 3)
    typed = f"{third} J\n{variant.answers['U']}\n?\n"
    output = cli("check", path, "--student", "7", stdin=typed).stdout
    for words in ("shared three ways", "Correct (1 of 1)", "Halve the energy.", "Total: 1 of 4"):
        assert words in output
    single = cli("check", path, "--student", "7", "--part", "c", "--answer", "-k/r")
    assert single.stdout.startswith("Correct")
