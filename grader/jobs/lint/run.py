"""Check problems over hundreds of variants, so that no broken one reaches a student."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from grader.course.assignment.loading import load_assignment
from grader.errors import InputError
from grader.jobs.lint.carrying import check_carry_methods, uncarried
from grader.jobs.lint.conversions import conversions
from grader.jobs.lint.findings import Finding, Tally
from grader.jobs.lint.judgement import narrow_spread, unprinted_givens
from grader.jobs.lint.keys import check_keys, check_mistakes_defined, check_motion
from grader.jobs.lint.meanings import unclear_meanings
from grader.jobs.lint.precision import check_carrying, check_constants
from grader.jobs.lint.relations import bracket_products, check_relations, doubtful_relations
from grader.jobs.lint.sampling import sample
from grader.jobs.lint.sheets import check_sheets
from grader.jobs.workers import cores, in_order
from grader.problems import Problem, Variant, bank_ids, bank_path, load_problem
from grader.problems.loading import unknown_problem
from grader.problems.syntax.source import Place, Source, read_yaml_text

__all__ = ["Finding", "LintReport", "ProblemReport", "lint", "lint_problem", "variant_faults"]

VARIANTS = 200
_PROBLEMS_PER_WORKER = 4  # fewer would not repay the start of a process


@dataclass(frozen=True)
class ProblemReport:
    """Each numeric part is either `confirmed` by a simulation, or `unconfirmed`."""

    file: str
    findings: tuple[Finding, ...]
    variants: int = 0
    confirmed: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()


@dataclass(frozen=True)
class LintReport:
    problems: tuple[ProblemReport, ...]

    @property
    def faults(self) -> list[Finding]:
        return [f for problem in self.problems for f in problem.findings if f.is_fault]

    @property
    def warnings(self) -> list[Finding]:
        return [f for problem in self.problems for f in problem.findings if not f.is_fault]


def lint(
    paths: Iterable[str | os.PathLike[str]] = (),
    *,
    variants: int = VARIANTS,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> LintReport:
    """Check files, folders, assignments and the bank's ids or topics; by default, the bank."""
    files: dict[Path, Path] = {}
    refused = []
    for path in [file for given in list(paths) or bank_ids() for file in _files(os.fspath(given))]:
        try:
            for file in _problems_in(path):
                files.setdefault(file.resolve(), file)
        except InputError as error:
            refused.append(ProblemReport(str(path), (Finding.of("file", error),)))
    reports = []
    processes = min(cores(), len(files) // _PROBLEMS_PER_WORKER)
    for report in in_order(partial(_lint_file, variants=variants), [*files.values()], processes):
        reports.append(report)
        progress(len(reports), len(files))
    # An assignment with a broken problem repeats that problem's findings. Report them once.
    refused = [r for r in refused if all(r.findings != other.findings for other in reports)]
    return LintReport((*refused, *reports))


def lint_problem(problem: Problem, variants: int = VARIANTS) -> ProblemReport:
    chosen = sample(problem, variants)
    findings = [*chosen.findings, *unprinted_givens(problem), *bracket_products(problem)]
    confirmed: frozenset[str] = frozenset()
    if chosen.variants:
        tally = Tally(chosen.variants)
        sound = check_keys(tally)
        check_mistakes_defined(tally, sound)
        check_relations(tally, sound)
        check_carrying(tally, sound)
        check_carry_methods(tally, sound)
        check_constants(tally, sound)
        confirmed = check_motion(tally, sound, confirm=True)
        check_sheets(tally, sound, chosen.drawn)
        findings += tally.findings
        for index in sound[:1]:
            findings += conversions(chosen.variants[index])
            findings += doubtful_relations(chosen.variants[index])
            findings += unclear_meanings(chosen.variants[index])
            findings += uncarried(chosen.variants[index])
        findings += narrow_spread([chosen.variants[i] for i in sound if i < chosen.drawn])
    numeric = [part.name for part in problem.parts if part.has_value]
    return ProblemReport(
        problem.file,
        tuple(sorted(findings, key=lambda finding: (not finding.is_fault, _line(finding)))),
        len(chosen.variants),
        tuple(name for name in numeric if name in confirmed),
        tuple(name for name in numeric if name not in confirmed),
    )


def variant_faults(variants: Sequence[Variant]) -> list[Finding]:
    """The faults in the keys of some variants of one problem. `index` is into `variants`."""
    first: dict[tuple[str, ...], int] = {}
    for index, variant in enumerate(variants):
        first.setdefault(tuple(variant.givens.values()), index)
    distinct = list(first.values())
    tally = Tally([variants[index] for index in distinct])
    sound = check_keys(tally)
    check_carrying(tally, sound)
    check_motion(tally, sound, confirm=False)
    return [replace(fault, index=distinct[fault.index or 0]) for fault in tally.findings]


def constant_findings(variants: Sequence[Variant]) -> list[Finding]:
    """What the constants' rounding does to some variants, whose keys can all be worked out."""
    tally = Tally(variants)
    check_constants(tally, list(range(len(variants))))
    return tally.findings


def _line(finding: Finding) -> int:
    return finding.place.line if isinstance(finding.place, Place) else 0


def _files(reference: str) -> list[Path]:
    path = Path(reference)
    if path.is_dir():
        found = sorted(
            file
            for file in path.rglob("*")
            if file.suffix.lower() in (".yaml", ".yml")
            and not any(part.startswith(".") for part in file.relative_to(path).parts)
            and file.is_file()
        )
        if found:
            return found
    elif path.exists():
        return [path]
    in_bank = [id for id in bank_ids() if reference.rstrip("/") in (id, id.split("/")[0])]
    if in_bank:
        return [bank_path(id) for id in in_bank]
    if path.is_dir():
        raise InputError(reference, "The folder holds no YAML file.", "Name one with problems.")
    raise unknown_problem(reference, reference)


def _problems_in(path: Path) -> list[Path]:
    """The file itself, or an assignment's problems."""
    # Most files are problems, and this spares reading each of them twice.
    text = read_yaml_text(path)
    if "problems" not in text or "problems" not in Source(text, str(path)).data:
        return [path]
    return [Path(problem.file) for problem in load_assignment(path).problems]


def _lint_file(path: Path, variants: int) -> ProblemReport:
    if path.is_absolute() and path.is_relative_to(Path.cwd()):
        path = path.relative_to(Path.cwd())
    try:
        return lint_problem(load_problem(path), variants)
    except InputError as error:
        return ProblemReport(str(path), (Finding.of("file", error),))
