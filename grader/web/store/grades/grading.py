"""Grade an assignment whose grades are in the database: a regrade, a drop, or a file of responses.

Every answer, from the site or from a table, is marked afresh. Nothing is stored until `save`, so a
grading is its own preview. `save` is one transaction, and students can go on answering until then:
anyone who has is marked again.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Protocol

from django.db.models import F, QuerySet
from django.utils import timezone

from grader.course.assignment.issued import Draw, Issued
from grader.course.files.responses.damage import checked_for_damage
from grader.course.grading.attempts import Joined
from grader.course.grading.numbered import holder, second_sheets
from grader.course.grading.record import Record, StudentRecord, blank_record
from grader.course.grading.regrading import changes_since, to_record
from grader.course.grading.results import TOTAL, Change, PartResult, Result
from grader.course.grading.review import Note
from grader.course.grading.scoring import ON_PAPER, score
from grader.course.grading.state import HandMark, MarkedAttempt
from grader.course.grading.submissions import Submission, by_student
from grader.errors import InputError
from grader.jobs import grade as job
from grader.web.models import Assignment, Enrolment, Event, Grading
from grader.web.pages import points
from grader.web.signals import score_changed
from grader.web.store.cache import judging, load_issued, variants_of
from grader.web.store.database.raw_sql import append
from grader.web.store.database.transactions import writing
from grader.web.store.grades.marking import with_unreadable
from grader.web.store.standing import Standing, standing_of, standing_with, standings_of
from grader.web.store.stored import answer_key, stored_mark, stored_paper
from grader.web.store.submissions import storable, store_marks

_FIELDS = ("paper", "overrides", "marks", "kept")


class Edits(Protocol):
    """Overrides and marks by hand that come with a grading."""

    def apply(self, standing: Standing) -> None:
        """Make this student's in their enrolment, which is a copy."""


@dataclass(frozen=True)
class Regrade:
    """What a grading does to one part of one student's work, with the same answers."""

    enrolment: Enrolment
    part: PartResult
    before: Fraction
    after: Fraction

    @property
    def label(self) -> str:
        return self.part.assigned.label

    @property
    def gain(self) -> bool:
        return self.after > self.before


@dataclass(frozen=True)
class Outcome:
    """One student before and after. `result` also has the site's unreadable answers."""

    before: Standing
    after: Standing
    result: Result
    notes: list[Note]
    remarked: list[MarkedAttempt]
    adopted: list[MarkedAttempt]  # unreadable answers that have been marked, and need a row

    @cached_property
    def changes(self) -> list[Change]:
        was = self.before.result
        return list(changes_since(to_record(was) if was.has_score else None, self.after.result))

    @property
    def regrades(self) -> Iterator[Regrade]:
        for old, new in zip(self.before.parts, self.after.parts, strict=True):
            comparable = self.before.started and not (old.dropped or new.dropped)
            if comparable and old.points != new.points and _work(old) == _work(new):
                yield Regrade(self.before.enrolment, new, old.points, new.points)

    @property
    def loses(self) -> bool:
        """Whether the student's percentage falls."""
        was, now = self.before.result, self.after.result
        return was.has_score and (now.share < was.share or not now.has_score)


class SiteGrading:
    """`enrolments` limits a regrade to some students. Drops and files concern the whole class."""

    def __init__(self, assignment: Assignment, enrolments: QuerySet[Enrolment] | None = None):
        self.assignment = Assignment.objects.get(pk=assignment.pk)
        everyone = assignment.enrolment_set.filter(preview=False).prefetch_related("person")
        self._enrolments = everyone if enrolments is None else enrolments
        self._stored = _record_text(assignment)
        self._standings = standings_of(self._enrolments)
        self.issued = _with_everyone(load_issued(self.assignment.edition_id), self._standings)
        decided = {name: tuple(getattr(self.assignment, name)) for name in ("dropped", "given")}
        self.last = self.record = _read(self._stored).model_copy(update=decided)
        self.outcomes: list[Outcome] = []

    @property
    def is_first(self) -> bool:
        return self._stored is None

    @property
    def has_work(self) -> bool:
        return any(standing.started for standing in self._standings)

    def mark(
        self,
        responses: Path | None = None,
        options: job.Options | None = None,
        progress: job.Progress = lambda done, total: None,
        edits: Edits | None = None,
    ) -> job.Graded:
        self._options, self._edits = options or job.Options(), edits
        start = blank_record() if self._options.fresh else self.last
        self.record, kept = job.with_options(start, self.issued, self._options), 0
        if responses is not None:
            self.record, kept = job.with_responses(
                self.record, self.issued, responses, self._options
            )
        self._submissions = by_student(self.record.submissions)
        self._decided = copy(self.assignment)
        self._decided.dropped = list(self.record.dropped)
        self._decided.given = list(self.record.given)
        self.outcomes = []
        for standing, full in zip(self._standings, with_unreadable(self._standings), strict=True):
            self.outcomes.append(self._outcome(standing, full.state.unreadable))
            progress(len(self.outcomes), len(self._standings))
        return self._graded(kept)

    def _graded(self, kept: int) -> job.Graded:
        order = {student.key: index for index, student in enumerate(self.issued.students)}
        outcomes = sorted(self.outcomes, key=lambda one: order[one.result.student.key])
        notes = [note for each in self.record.notes.values() for note in each]
        notes += [note for one in outcomes for note in one.notes]
        notes += second_sheets(self.record.submissions)
        comparable = self.has_work
        changes = [change for one in outcomes if comparable for change in one.changes]
        marked = [(one.before.enrolment, one.result) for one in outcomes]
        results = class_results(self.issued, self.record, marked)
        return job.Graded(Path(), tuple(results), tuple(notes), tuple(changes), kept, False, None)

    def _outcome(self, before: Standing, unreadable: Mapping[str, MarkedAttempt]) -> Outcome:
        enrolment, record = copy(before.enrolment), self.record
        enrolment.assignment = self._decided
        enrolment.overrides, enrolment.marks = dict(enrolment.overrides), dict(enrolment.marks)
        own = self._submissions.get(enrolment.key, [])
        clash = holder(enrolment.student, own)[1] if self.issued.is_numbered else []
        own = [] if clash else own
        with judging:
            own = [checked_for_damage(one, self.issued) for one in own]
            joined = Joined(before.state, before.policy, own, record.repeats, record.dates)
        remarked = _remarked(before, joined)
        online = [remarked.get(a.id, a) for a in before.state.attempts if not a.is_from_paper]
        enrolment.paper = _paper(before, joined, bool(own))
        unsent = {id: one for id, one in unreadable.items() if not one.is_from_paper}
        if self._edits:
            self._edits.apply(_with_unsent(standing_with(enrolment, online), unsent))
        adopted = [
            a for a in unsent.values() if answer_key(a.part_id, a.answer_id) in enrolment.marks
        ]
        online += adopted
        self._ask_for_paper(standing_with(enrolment, online), own)
        enrolment.kept = self._kept(before, standing_with(enrolment, online))
        after = standing_with(enrolment, online)
        result = after.result
        if unsent := {id: one for id, one in unsent.items() if one not in adopted}:
            result = replace(_with_unsent(after, unsent).result, submitted=result.submitted)
        notes = [*clash, *job.unsettled(result, joined.notes(result), own)]
        return Outcome(before, after, result, notes, list(remarked.values()), adopted)

    def _ask_for_paper(self, standing: Standing, own: Sequence[Submission]) -> None:
        typed = {one.part_id for one in standing.state.attempts} | {*standing.state.unreadable}
        for id in set(job.on_paper(self.issued, own, self._options)) - typed:
            standing.enrolment.marks.setdefault(answer_key(id, ON_PAPER), stored_mark(HandMark()))

    def _kept(self, before: Standing, after: Standing) -> dict[str, object]:
        """The record that scoring needs, if some mark or the total is being kept from falling."""
        last: StudentRecord | None = None if self._options.fresh else after.adjustments.last
        last = last or self.last.students.get(after.enrolment.key)
        if self._options.never_lower and before.result.has_score:
            last = to_record(before.result)
        if last is None or not after.started:
            return {}
        adjustments = replace(after.adjustments, last=last, never_lower=self._options.never_lower)
        result = score(after.state, after.policy, adjustments)
        is_kept = result.bonus or any(part.is_kept for part in result.parts)
        return to_record(result).model_dump(mode="json") if is_kept else {}

    def save(self, by: str) -> None:
        with writing():
            self._save_record()
            # This locks the class, and makes an answer that is being marked now start again.
            self._enrolments.update(version=F("version") + 1)
            versions = dict(self._enrolments.values_list("pk", "version"))
            for index, outcome in enumerate(self.outcomes):
                seen = outcome.before.enrolment
                if versions[seen.pk] != seen.version + 1:
                    now = Enrolment.objects.get(pk=seen.pk)
                    now.assignment = self.assignment  # as it was before this grading
                    standing = standing_of(now)
                    unreadable = with_unreadable([standing])[0].state.unreadable
                    self.outcomes[index] = self._outcome(standing, unreadable)
                _save_outcome(self.outcomes[index], by)

    def _save_record(self) -> None:
        rows = Assignment.objects.select_for_update().filter(pk=self.assignment.pk)
        seen = (self.assignment.edition_id, self.assignment.dropped, self.assignment.given)
        now = rows.values_list("edition_id", "dropped", "given").get()
        if now != seen or _record_text(self.assignment) != self._stored:
            cause = (
                "Someone else graded or changed this assignment meanwhile, so nothing was saved."
            )
            raise InputError("", cause, "Try again.")
        rows.update(dropped=self._decided.dropped, given=self._decided.given)
        # The assignment and its enrolments hold these.
        own: dict[str, object] = {"students": {}, "totals": {}, "dropped": (), "given": ()}
        save_record(self.assignment, self.record.model_copy(update=own))


def regrade(enrolments: QuerySet[Enrolment], by: str, *, apply: bool) -> list[Regrade]:
    """Mark the answers of some of one assignment's students again."""
    if (first := enrolments.first()) is None:
        return []
    grading = SiteGrading(first.assignment, enrolments)
    grading.mark()
    if apply:
        grading.save(by)
    return [change for outcome in grading.outcomes for change in outcome.regrades]


def class_results(
    issued: Issued, record: Record, marked: Sequence[tuple[Enrolment, Result]]
) -> list[Result]:
    """With each numbered sheet's name, and without those who left and handed in nothing."""
    submissions, results = by_student(record.submissions), []
    students = {student.key: student for student in issued.students}
    listed = [(e, result) for e, result in marked if result.has_score or not e.has_left]
    for enrolment, result in listed or marked:
        student = students.get(enrolment.key, result.student)
        if issued.is_numbered:
            student = holder(student, submissions.get(student.key, []))[0]
        results.append(replace(result, student=student))
    return results


def supersede_paper(assignment: Assignment, changed: Mapping[Enrolment, Sequence[str]]) -> None:
    """These students have new numbers for these parts. Their marks from paper stand, as others do.

    The answers leave the record, or the next grading would mark them against the new numbers.
    """
    for enrolment, ids in changed.items():
        state = standing_of(enrolment).state
        paper = []
        for one in state.attempts:
            if one.part_id in ids:
                old = answer_key(one.part_id, one.answer_id.removesuffix("-superseded"))
                one = one._replace(mark=one.mark._replace(superseded=True))
                if old in enrolment.marks:
                    enrolment.marks[answer_key(one.part_id, one.answer_id)] = enrolment.marks.pop(
                        old
                    )
            paper += [one] * one.is_from_paper
        if enrolment.paper:
            enrolment.paper["attempts"] = stored_paper(paper)
        enrolment.save(update_fields=["paper", "marks"])
    if changed and (record := stored_record(assignment)).submissions:
        gone = {enrolment.key: ids for enrolment, ids in changed.items()}
        left = tuple(_without(one, gone.get(one.student, ())) for one in record.submissions)
        save_record(assignment, record.model_copy(update={"submissions": left}))


def _without(submission: Submission, ids: Sequence[str]) -> Submission:
    return replace(
        submission, answers={k: v for k, v in submission.answers.items() if k not in ids}
    )


def save_record(assignment: Assignment, record: Record) -> None:
    Grading.objects.update_or_create({"record": record.to_json()}, assignment_id=assignment.pk)


def stored_record(assignment: Assignment) -> Record:
    return _read(_record_text(assignment))


def _read(text: str | None) -> Record:
    return Record.model_validate_json(text) if text else blank_record()


def _record_text(assignment: Assignment) -> str | None:
    return Grading.objects.filter(pk=assignment.pk).values_list("record", flat=True).first()


def _with_everyone(issued: Issued, standings: Sequence[Standing]) -> Issued:
    """With the students whom the site has enrolled, so that files can name them too."""
    added = [one.enrolment for one in standings if one.enrolment.key not in issued.draws]
    if not added:
        return issued
    draws = {
        one.key: {v.problem.id: Draw(dict(v.givens), dict(v.orders)) for v in variants_of(one)}
        for one in added
    }
    students = [*issued.students, *(enrolment.student for enrolment in added)]
    return Issued(issued.spec, issued.problems, students, {**issued.draws, **draws})


def _remarked(before: Standing, joined: Joined) -> dict[int, MarkedAttempt]:
    """By id, each of the site's attempts whose mark is not the stored one."""
    stored = {one.id: one for one in before.state.attempts}
    # What an attempt cost is part of the record, which never changes.
    return {
        new.id: new._replace(counted=stored[new.id].counted)
        for new in joined.online
        if stored[new.id].legacy or new.mark != stored[new.id].mark
    }


def _paper(before: Standing, joined: Joined, handed_in: bool) -> dict[str, object]:
    earlier = [one for one in before.state.attempts if one.is_from_paper and one.mark.superseded]
    if not (earlier or handed_in):
        return {}
    lowest = min((one.id for one in (*joined.paper, *joined.unreadable)), default=0)
    earlier = [one._replace(id=lowest - number) for number, one in enumerate(earlier, 1)]
    return {
        "attempts": stored_paper([*earlier, *joined.paper]),
        "unreadable": stored_paper(joined.unreadable),
    }


def _with_unsent(standing: Standing, unsent: Mapping[str, MarkedAttempt]) -> Standing:
    state = standing.state._replace(unreadable={**standing.state.unreadable, **unsent})
    return replace(standing, state=state)


def _work(part: PartResult) -> object:
    """What the student and the markers have put in."""
    own_override = None if part.given else part.override
    return [(one.response, one.by_hand) for one in part.attempts], own_override


def _save_outcome(outcome: Outcome, by: str) -> None:
    before, after, enrolment = outcome.before, outcome.after, outcome.after.enrolment
    fields = [f for f in _FIELDS if getattr(enrolment, f) != getattr(before.enrolment, f)]
    if regrades := list(outcome.regrades):
        now = timezone.now().isoformat()
        new = [[one.part.assigned.id, str(one.before), str(one.after), now] for one in regrades]
        enrolment.regraded = [*enrolment.regraded, *new]
        fields.append("regraded")
    enrolment.save(update_fields=fields)
    store_marks(enrolment, outcome.remarked)
    parts = {assigned.id: assigned for assigned in after.issued.parts}
    for answer in outcome.adopted:
        append(enrolment, answer, before.next_number(parts[answer.part_id]))
    events = [f"Regraded {r.label}: {points(r.before)} to {points(r.after)}" for r in regrades]
    told = {one.label for one in regrades}
    events += [_event(one) for one in outcome.changes if one.reason and one.part not in told]
    Event.objects.bulk_create(Event(enrolment=enrolment, by=by, what=storable(e)) for e in events)
    if fields or outcome.remarked or outcome.changes:
        score_changed.send(Enrolment, enrolment=enrolment, standing=after)


def _event(change: Change) -> str:
    before, after = (
        "none" if one is None else points(one) for one in (change.before, change.after)
    )
    part = "the total" if change.part == TOTAL else change.part
    return f"Graded {part}: {before} to {after} ({change.reason})"
