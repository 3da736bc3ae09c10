"""orbitset lint"""

from __future__ import annotations

import click

from grader.cli.progress import progress_bar
from grader.jobs.lint.run import VARIANTS, Finding, LintReport, lint
from grader.wording import counted


@click.command()
@click.argument("paths", nargs=-1, metavar="[PATH]...")
@click.option(
    "--variants",
    type=click.IntRange(1, 20_000),
    default=VARIANTS,
    show_default=True,
    help="Variants to draw of each problem, besides the ends of the ranges.",
)
@click.option("-v", "--verbose", is_flag=True, help="List the keys that no simulation confirmed.")
@click.option("--strict", is_flag=True, help="Exit 1 on a warning too.")
def command(paths: tuple[str, ...], variants: int, verbose: bool, strict: bool) -> None:
    """Check problems over hundreds of variants, and their keys against a simulation.

    A PATH is a problem, an assignment, a folder, or an id or topic of the bank. With none,
    the whole bank is checked.

    \b
    Example:
      orbitset lint comet.yaml --verbose
    """
    with progress_bar("Checking problems") as progress:
        report = lint(paths, variants=variants, progress=progress)
    for problem in report.problems:
        for finding in problem.findings:
            click.echo(_describe(finding, problem.variants))
        if verbose and problem.unconfirmed:
            names = ", ".join(problem.unconfirmed)
            click.echo(f"{problem.file}: not confirmed by simulation: {names}")
    click.echo(_summary(report))
    if report.faults or (strict and report.warnings):
        raise SystemExit(1)


def _describe(finding: Finding, variants: int) -> str:
    level = click.style("fault", "red") if finding.is_fault else click.style("warning", "yellow")
    lines = [f"{finding.place}: {level} [{finding.rule}] {finding.message}"]
    if finding.givens:
        settings = " ".join(f'--set "{name}={text}"' for name, text in finding.givens.items())
        several = 1 < finding.count <= variants
        lead = f"In {finding.count} variants, such as" if several else "With"
        lines.append(f"  {lead}: {settings}")
    if finding.fix:
        lines.append(f"  Fix: {finding.fix}")
    return "\n".join(lines)


def _summary(report: LintReport) -> str:
    variants = sum(problem.variants for problem in report.problems)
    confirmed = sum(len(problem.confirmed) for problem in report.problems)
    numeric = confirmed + sum(len(problem.unconfirmed) for problem in report.problems)
    return (
        f"{_count(len(report.problems), 'problem')}, {_count(variants, 'variant')}: "
        f"{_count(len(report.faults), 'fault')}, {_count(len(report.warnings), 'warning')}. "
        f"The simulation confirmed {confirmed} of {_count(numeric, 'numeric key')}."
    )


def _count(number: int, noun: str) -> str:
    return counted(number, noun, f"{number:,}")
