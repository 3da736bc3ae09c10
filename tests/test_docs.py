import re
from pathlib import Path

import click
import pytest

import grader
from grader.cli import orbitset
from grader.course.assignment.loading import AssignmentSpec
from grader.problems.constants import CONSTANTS
from grader.problems.kinds.registry import PartSpec, ProblemSpec

ROOT = Path(__file__).parents[1]
PAGES = {path: path.read_text("utf-8") for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]}


def page(name):
    return PAGES[ROOT / "docs" / name]


def commands(group, prefix):
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        if isinstance(command, click.Group):
            yield from commands(command, f"{prefix} {name}")
        else:
            yield f"{prefix} {name}", command


def test_every_command_and_flag_is_documented_with_an_example():
    for name, command in commands(orbitset, "orbitset"):
        assert name in command.help, f"{name} --help has no example"
        manual = "".join(text for text in PAGES.values() if name in text)
        assert manual, f"{name} is in no page"
        for option in command.params:
            if isinstance(option, click.Option) and not option.hidden:
                assert max(option.opts, key=len) in manual, (name, option.opts)


def test_every_key_constant_and_public_name_is_documented():
    for name, keys in [
        ("problems.md", [*ProblemSpec.model_fields, *PartSpec.model_fields]),
        ("assignments.md", AssignmentSpec.model_fields),
        ("python.md", [getattr(grader, name).__name__ for name in grader.__all__]),
    ]:
        assert [key for key in keys if not re.search(rf"`{key}\b", page(name))] == []
    for name, value in CONSTANTS.items():
        assert f"| `{name}` | {value} |" in page("problems.md")


@pytest.mark.parametrize("path", sorted(PAGES), ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", PAGES[path], flags=re.S)
    assert path.name == "README.md" or f"docs/{path.name}" in PAGES[ROOT / "README.md"]
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = (path.parent / file).resolve() if file else path
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", PAGES[target], re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_authoring_guides_problems_pass_lint(cli, tmp_path):
    first, second, addition = re.findall(r"```yaml\n(.*?)```", page("authoring.md"), re.S)
    assert len(first.splitlines()) == 10
    (tmp_path / "first.yaml").write_text(first, "utf-8")
    (tmp_path / "second.yaml").write_text(second + addition, "utf-8")
    assert "confirmed 3 of 4" in cli("lint", "--strict", "--variants", 20, tmp_path).stdout
