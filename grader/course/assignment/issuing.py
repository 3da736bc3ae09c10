"""Draw a class's variants, keeping those that students already hold."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from grader.course.assignment.issued import Draw, Issued
from grader.course.assignment.loading import Assignment
from grader.course.students import Student, fold
from grader.errors import InputError, closest, suggest
from grader.problems import Problem, Variant
from grader.problems.syntax.fields import KeyPath

_REISSUE = "Undo the edit, or pass --reissue to draw again and replace the sheets."


def issue_assignment(
    assignment: Assignment, students: Sequence[Student], earlier: Issued | None = None
) -> Issued:
    """`students` is the whole class, as `compare_rosters` gives it."""
    _check_extensions(assignment, students)
    _check_sections(assignment, students)
    seed = assignment.spec.seed or ""
    before = {problem.id: problem for problem in earlier.problems} if earlier else {}
    if earlier:
        _check_assignment(assignment, earlier)
    draws: dict[str, dict[str, Draw]] = {student.key: {} for student in students}
    for problem in assignment.problems:
        old = before.get(problem.id)
        for key, own in draws.items():
            if not (earlier and old and key in earlier.draws):
                variant = problem.draw(seed, key)
            elif old.source == problem.source:
                variant = earlier.variant(key, old)
            else:
                variant = _carry_over(earlier.variant(key, old), problem, seed, key)
            own[problem.id] = Draw(dict(variant.givens), dict(variant.orders))
    return Issued(assignment.spec, assignment.problems, students, draws)


def relabelled(earlier: Issued, issued: Issued) -> Iterator[str]:
    """The labels on the earlier sheets that no longer mean what they did."""
    labels = {assigned.id: assigned.label for assigned in issued.parts}
    for assigned in earlier.parts:
        if assigned.id not in labels:
            yield f"{assigned.label} is gone"
        elif labels[assigned.id] != assigned.label:
            yield f"{assigned.label} is now {labels[assigned.id]}"


def redrawn(earlier: Issued, issued: Issued) -> bool:
    """Whether any student's earlier answers were to a question that has since changed."""
    problems = {problem.id: problem for problem in issued.problems}
    return any(
        question_changed(old, issued.variant(key, problems[old.problem.id]), part.name)
        for key in earlier.draws.keys() & issued.draws.keys()
        for old in earlier.variants(key)
        if old.problem.id in problems
        for part in old.problem.parts
    )


def question_changed(old: Variant, new: Variant, part: str) -> bool:
    """Whether an old answer would be judged unfairly: a given has changed, or an option moved."""
    if any(new.givens.get(name) != text for name, text in old.givens.items()):
        return True
    was, now = (
        next((q.options for q in variant.questions if q.part.name == part), ())
        for variant in (old, new)
    )
    # An option that was reworded is known by its position in the problem file.
    orders = zip(old.orders.get(part, ()), new.orders.get(part, ()), strict=False)
    shuffled = {place for place, (before, after) in enumerate(orders) if before != after}
    return any(
        now.index(text) != place if text in now else place in shuffled
        for place, text in enumerate(was)
    )


def _check_extensions(assignment: Assignment, students: Sequence[Student]) -> None:
    known = {fold(text) for student in students for text in student.identifiers}
    for who in assignment.spec.extensions:
        if fold(who) not in known:
            match = closest(who, sorted(known))
            raise assignment.source.error(
                ("extensions", who),
                f"No student has the id or email '{who}'.",
                f"Did you mean '{match}'?" if match else "Write it as the roster does.",
            )


def _check_sections(assignment: Assignment, students: Sequence[Student]) -> None:
    known = sorted({student.section for student in students} - {""})
    for name in assignment.spec.sections:
        if not any(student.in_section(name) for student in students):
            raise assignment.source.error(
                ("sections", name),
                f"No student is in the section '{name}'.",
                suggest(name, known) if known else "Give the roster a `section` column.",
            )


def _check_assignment(assignment: Assignment, earlier: Issued) -> None:
    if assignment.spec.seed != earlier.settings.seed:
        raise assignment.source.error(
            ("seed",),
            f"The sheets in this folder were drawn with the seed '{earlier.settings.seed}'.",
            f"To issue something else, give another --out folder. Otherwise: {_REISSUE}",
        )
    ids = {problem.id for problem in assignment.problems}
    for problem in earlier.problems:
        if problem.id not in ids:
            raise assignment.source.error(
                ("problems",),
                f"The problem '{problem.id}' was issued, and is no longer listed.",
                f"If its file was renamed, write `id: {problem.id}` in it. To leave it out of the "
                f"score, use `orbitset grade --drop`. Otherwise: {_REISSUE}",
            )


def _renamed(old: Problem, new: Problem) -> Iterator[tuple[str, str]]:
    """The old and new name of each part that seems to have been renamed.

    Either its question now stands under another name, or a new name has taken its letter.
    """
    for before, after in product(old.parts, new.parts):
        same_name = new.spec.parts.get(before.name)
        if same_name and same_name.ask == before.ask:
            continue
        replaced = (
            not same_name and after.name not in old.spec.parts and before.letter == after.letter
        )
        was_there = old.spec.parts.get(after.name)
        if replaced or (after.ask == before.ask and not (was_there and was_there.ask == after.ask)):
            yield before.name, after.name


def _carry_over(old: Variant, problem: Problem, seed: str, student: str) -> Variant:
    """The edited problem with the numbers on the student's sheet."""
    _check_givens(old, problem, student)
    for was, now in _renamed(old.problem, problem):
        raise problem.error(
            ("parts", now),
            f"Part {was} was issued, and is now named {now}. Answers are kept by a part's name.",
            f"Keep the name {was}: parts are lettered in order whatever their names. Or pass "
            "--reissue and replace the sheets.",
        )
    orders = _option_orders(old, problem, student)
    try:
        variant = problem.complete(seed, student, old.givens, orders)
    except InputError as error:
        raise InputError(error.place, f"For {student}: {error.cause}", _REISSUE) from None
    for name in set(old.problem.printed) & set(problem.printed) & set(problem.spec.let):
        if old.shown(name).text != variant.shown(name).text:
            cause = f"it prints {name} = {old.shown(name).text}."
            raise _mismatch(problem, ("let", name), student, cause)
    return variant


def _check_givens(old: Variant, problem: Problem, student: str) -> None:
    """The edited problem must still be able to draw the student's numbers."""
    for name, text in old.givens.items():
        given = problem.givens.get(name)
        if given is None:
            raise _mismatch(problem, ("given",), student, f"the given {name} is gone.")
        if not given.allows(text, old.givens):
            raise _mismatch(problem, given.path, student, f"it has {name} = {text}.")
    for group in problem.spec.given:
        kept = [g for g in problem.givens.values() if g.group == group and g.name in old.givens]
        if len(kept) > 1 and not set.intersection(
            *(given.rows_with(old.givens[given.name], old.givens) for given in kept)
        ):
            cause = "its row is no longer in the table."
            raise _mismatch(problem, ("given", group), student, cause)


def _option_orders(old: Variant, problem: Problem, student: str) -> dict[str, tuple[int, ...]]:
    """The order of each choice's options on the sheet. They may be reworded, but not moved."""
    orders = {}
    for question in old.questions:
        part = problem.spec.parts.get(question.part.name)
        if part and part.options and question.options:
            listed, options = question.spec.options, part.options
            moved = any(a != b and a in options for a, b in zip(listed, options, strict=False))
            if moved or len(listed) != len(options):
                cause = "its options' letters would change."
                raise _mismatch(problem, question.path, student, cause)
            orders[question.part.name] = question.order
    return orders


def _mismatch(problem: Problem, path: KeyPath, student: str, cause: str) -> InputError:
    return problem.error(path, f"This no longer fits the sheet of {student}: {cause}", _REISSUE)
