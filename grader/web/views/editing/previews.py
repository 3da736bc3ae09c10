"""Background jobs that show unpublished problems. The site's own processes never run one."""

from __future__ import annotations

from dataclasses import replace

from grader.answers import Status
from grader.course.assignment.issuing import issue_assignment
from grader.course.students import Student
from grader.jobs.lint.run import lint_problem
from grader.problems import Mark, Variant, load_problem
from grader.render import problem_html, prose_html
from grader.web.editing import sources
from grader.web.editing.publishing import for_anyone
from grader.web.models import Assignment, Job
from grader.web.pages import fragment, points
from grader.web.store.jobs import Outcome, Progress
from grader.web.views import boxes
from grader.web.views.boxes import Box
from grader.wording import counted


def show_problem(job: Job, progress: Progress) -> Outcome:
    """One variant of the typed text, with its solution, and with `check` what lint finds."""
    path, asked = job.arguments["path"], job.arguments
    files = sources.files_of(Assignment.objects.get(pk=job.assignment_id))
    with sources.on_disk({**files, path: bytes(job.content)}) as folder:
        problem = load_problem(folder / path)
        shown = problem_html(problem.draw(asked["draw"], "preview"), solutions=True)
        facts = {"picture": fragment("editing/picture", problem=shown)}
        if not asked["check"]:
            return Outcome(facts=facts)
        report = lint_problem(problem)
    notes = tuple(
        sources.local(
            f"{'Fault' if f.is_fault else 'Warning'} at {f.place}: {f.message} {f.fix}", folder
        )
        for f in report.findings
    )
    faults = sum(finding.is_fault for finding in report.findings)
    found = counted(faults, "fault") if faults else "No faults"
    message = f"{found} in {counted(report.variants, 'variant')}."
    return Outcome(message, notes, facts={**facts, "faulty": bool(faults)})


def show_assignment(job: Job, progress: Progress) -> Outcome:
    """The edited assignment for a made-up student, with the marks that the typed answers earn."""
    assignment = Assignment.objects.get(pk=job.assignment_id)
    files, typed = sources.files_of(assignment), job.arguments["typed"]
    student = Student(f"preview-{job.arguments['draw']}", "")
    with sources.on_disk(files) as folder:
        loaded = sources.load(files, folder, assignment)
        issued = issue_assignment(for_anyone(loaded), [student])
        settings, solutions = issued.settings, job.arguments["solutions"]
        sections = []
        for number, variant in enumerate(issued.variants(student.key), 1):
            fields = {part.name: f"answer:{number}{part.letter}" for part in variant.problem.parts}
            texts = {name: typed.get(field, "") for name, field in fields.items()}
            marks = variant.mark(texts, hints=settings.hints, decimal=settings.decimal)
            found = [
                _box(field, texts[name], mark, variant, settings.decimal)
                for (name, field), mark in zip(fields.items(), marks, strict=True)
            ]
            section = boxes.typeset(number, variant, solutions, settings.decimal)
            sections.append(replace(section, boxes=found))
        picture = fragment(
            "editing/student",
            settings=settings,
            instructions=prose_html(settings.instructions),
            sections=sections,
            solutions=solutions,
        )
    return Outcome(facts={"picture": picture, "draw": job.arguments["draw"]})


def _box(field: str, text: str, mark: Mark, variant: Variant, decimal: str) -> Box:
    box = Box(f"p{field.partition(':')[2]}", field, text)
    if mark.status is None:
        return box
    tally = "" if mark.status is Status.INVALID else f"Points: {points(mark.points)}"
    return replace(box, feedback=boxes.verdict(mark, variant, decimal), tally=tally)
