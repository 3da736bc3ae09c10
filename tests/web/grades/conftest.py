import csv
import io

import pytest
from click.testing import CliRunner

from grader.cli import orbitset


def table(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


class Served:
    """A folder on the site, with an instructor at both the terminal and the browser."""

    def __init__(self, site, teacher, built):
        self.site, self.teacher, self.built, self.folder = site, teacher, built, built.folder

    def run(self, *arguments, code=0):
        database = {
            "ORBITSET_DATABASE": self.site.database if "://" in self.site.database else None
        }
        done = CliRunner().invoke(
            orbitset, list(map(str, arguments)), env=database, catch_exceptions=False
        )
        assert done.exit_code == code, done.output
        return done.output

    def grade(self, *arguments):
        """Grade in the terminal, and check that the site then has the same grades."""
        output = self.run("grade", self.folder, *arguments)
        assert self.rows("grades.csv") == table(
            self.teacher.get(f"{self.built.path}grades.csv").content
        )
        return output

    def responses(self, text, name="responses.csv"):
        (path := self.folder.parent / name).write_text(text, encoding="utf-8")
        return path

    def upload(self, text, name="responses.csv", **fields):
        files = {"responses": (name, text.encode())}
        return self.teacher.post(f"{self.built.path}paper", fields, files=files)

    def rows(self, name):
        return table((self.folder / name).read_bytes())

    def edit(self, name, change):
        rows = self.rows(name)
        headings = list(rows[0])
        change(rows)
        with (self.folder / name).open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, headings)
            writer.writeheader()
            writer.writerows(rows)

    def shown(self, column="score"):
        return [
            row[column] for row in table(self.teacher.get(f"{self.built.path}grades.csv").content)
        ]


@pytest.fixture(scope="module")
def signed_in(own_database):
    """Holds one instructor for a whole module, since hashing a password is slow."""
    return []


@pytest.fixture
def served(site, signed_in):
    if not signed_in:
        signed_in.append(site.teacher())
    return lambda built=None, **settings: Served(
        site, signed_in[0], built or site.assign(**settings)
    )
