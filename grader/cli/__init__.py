"""The `orbitset` command. Each subcommand is a module, imported only when it is run."""

from __future__ import annotations

import importlib
import io
import sys
from typing import Any

import click

from grader.errors import InputError

COMMANDS = {
    "demo": "Build and grade a sample class.",
    "new": "Start an assignment, a roster and a problem to edit.",
    "list": "List the problems in the bank.",
    "catalogue": "Write the bank as pages to browse.",
    "preview": "Show one variant of a problem with its solution.",
    "lint": "Check problems over hundreds of variants.",
    "build": "Issue an assignment: worksheets, solutions and keys.",
    "grade": "Mark a class's responses.",
    "gradebook": "Put a term's assignments in one gradebook.",
    "check": "Check one student's answers, or practise a problem.",
    "compare": "Judge answers for another autograder, as JSON Lines.",
    "serve": "Run the site where students answer.",
    "export": "Package an assignment for Gradescope, Moodle or Canvas.",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*COMMANDS]  # not list(): the submodule `list` shadows the built-in here

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"grader.cli.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl([*COMMANDS.items()])

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            raise click.ClickException(str(error)) from None
        except OSError as error:
            if error.filename is None:
                raise
            refusal = InputError(str(error.filename), f"{error.strerror}.", "Check the path.")
            raise click.ClickException(str(refusal)) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="orbitset")
def orbitset() -> None:
    """Generate and grade physics problem sets on central forces.

    \b
    Example:
      orbitset demo
    """


def main() -> None:
    # A console that lacks Greek letters must not end a command halfway.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    orbitset(prog_name="orbitset")
