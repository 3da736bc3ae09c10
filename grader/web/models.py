"""All that the site keeps. Its processes hold nothing else but caches and request counts."""

from __future__ import annotations

from django.db import models

from grader.course.assignment.links import new_token
from grader.course.students import Student


class Secret(models.Model):
    name = models.CharField(max_length=40, primary_key=True)
    value = models.TextField()


class Edition(models.Model):
    """One build of an assignment: its issued.json. None is ever changed or removed."""

    digest = models.CharField(max_length=64, primary_key=True)
    record = models.TextField()


class Course(models.Model):
    """One class in one term. Next term is another."""

    title = models.TextField(default="")
    term = models.TextField(default="")
    timezone = models.TextField(default="UTC")
    archived = models.BooleanField(default=False)
    drop_lowest = models.IntegerField(default=0)  # assignments left out of each student's total
    copied_from = models.ForeignKey("self", models.SET_NULL, null=True, related_name="copies")

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.title or "Untitled course", self.term)))


class Person(models.Model):
    """A student of a course: a row of its roster. See store/course/roster.py."""

    course = models.ForeignKey(Course, models.PROTECT, related_name="people")
    key = models.TextField()
    name = models.TextField()
    aliases = models.JSONField(default=list)
    listed_as = models.TextField(default="")
    section = models.TextField(default="")
    dropped = models.BooleanField(default=False)
    on_roster = models.BooleanField(default=True)  # False if known only from an LMS's launch
    bonus = models.TextField(default="")  # points added to the term's total
    accommodations = models.JSONField(default=dict)
    token = models.CharField(max_length=64, unique=True, default=new_token)  # of the course link
    revocations = models.IntegerField(default=0)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["course", "key"], name="one_person"),)

    @property
    def student(self) -> Student:
        aliases = tuple(self.aliases)
        return Student(self.key, self.name, aliases, self.section, self.dropped, self.listed_as)


class EarlierLink(models.Model):
    """The course link that a person had in a course that was joined to theirs."""

    token = models.CharField(max_length=64, unique=True)
    person = models.ForeignKey(Person, models.CASCADE)
    revocations = models.IntegerField()  # It works while the person's count is still this.


class Assignment(models.Model):
    id = models.CharField(max_length=40, primary_key=True)
    course = models.ForeignKey(Course, models.PROTECT, related_name="assignments")
    position = models.IntegerField(default=0)  # in its course's list
    published = models.BooleanField(default=True)  # a draft is for staff alone
    title = models.TextField()
    edition = models.ForeignKey(Edition, models.PROTECT)
    built_at = models.DateTimeField()
    archived = models.BooleanField(default=False)
    dropped = models.JSONField(default=list)  # AssignedPart ids
    given = models.JSONField(default=list)  # the parts whose points everyone has
    weight = models.TextField(default="")  # in the term's total. Empty goes by its points
    droppable = models.BooleanField(default=True)  # as one of a student's lowest
    published_files = models.CharField(max_length=20, default="")  # a digest of its SourceFiles

    ORDER = ("course_id", "position", "id")


class SourceFile(models.Model):
    """A file that an assignment is built from, for editing it on the site."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="sources")
    path = models.TextField()  # within the assignment's folder, with forward slashes
    edited_at = models.DateTimeField(null=True)  # null if it is as a served folder had it
    edited_by = models.TextField(default="")
    content = models.BinaryField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=["assignment", "path"], name="one_source"),)


class Job(models.Model):
    """Work that staff asked for, done in the background. See store/jobs.py."""

    WAITING, RUNNING, DONE, FAILED = "waiting", "running", "done", "failed"

    course = models.ForeignKey(Course, models.CASCADE)
    assignment = models.ForeignKey(Assignment, models.CASCADE, null=True)
    work = models.TextField()  # a function's dotted name
    title = models.TextField()
    by = models.TextField()
    quick = models.BooleanField(default=False)
    state = models.CharField(max_length=10, default=WAITING, db_index=True)
    seen_at = models.DateTimeField()  # when it was queued, last known to run, or ended
    done = models.IntegerField(default=0)
    total = models.IntegerField(default=0)
    message = models.TextField(default="")
    notes = models.JSONField(default=list)
    file_name = models.TextField(default="")
    arguments = models.JSONField(default=dict)
    facts = models.JSONField(default=dict)
    content = models.BinaryField(default=b"")  # an upload to work on, and then the file it made

    @property
    def has_ended(self) -> bool:
        return self.state in (self.DONE, self.FAILED)


class ServedFolder(models.Model):
    """The built folder that an assignment follows, also after a restart."""

    assignment = models.OneToOneField(
        Assignment, models.CASCADE, primary_key=True, related_name="folder"
    )
    path = models.TextField()
    fault = models.TextField(default="")  # why its builds are not being taken up


class Grading(models.Model):
    """The tables and answer files graded for an assignment, in the form of grading.json."""

    assignment = models.OneToOneField(Assignment, models.PROTECT, primary_key=True)
    record = models.TextField()


class Enrolment(models.Model):
    """One student's place in one assignment."""

    assignment = models.ForeignKey(Assignment, models.PROTECT)
    # Null for a numbered sheet, which is nobody's in advance.
    person = models.ForeignKey(Person, models.PROTECT, null=True)
    dropped = models.BooleanField(default=False)  # from this assignment's own roster
    preview = models.BooleanField(default=False)  # of staff trying it as a student: in no list
    key = models.TextField()
    name = models.TextField()
    aliases = models.JSONField(default=list)
    on_roster = models.BooleanField(default=True)
    # Only for a student who is not in the issued record: their givens, by problem id.
    givens = models.JSONField(default=dict)
    extension = models.DateTimeField(null=True)
    started_at = models.DateTimeField(null=True)  # when the student began their time limit
    queries = models.JSONField(default=list)  # about their marks; see store/grades/queries.py
    overrides = models.JSONField(default=dict)  # by AssignedPart.id or TOTAL; see store/stored.py
    marks = models.JSONField(default=dict)  # those that people gave; see store/grades/marking.py
    paper = models.JSONField(default=dict)  # marked answers from tables and answer files
    kept = models.JSONField(default=dict)  # a StudentRecord, if a regrade kept marks from falling
    regraded = models.JSONField(default=list)  # the marks that regrades changed, oldest first
    excused = models.BooleanField(default=False)  # left out of the term's total
    # The score for the term's gradebook, which holds while `summary_version` is `version`.
    summary = models.TextField(default="")
    summary_version = models.BigIntegerField(default=-1)
    revocations = models.IntegerField(default=0)
    # Rises with every change to this student's work or terms; see store/submissions.py.
    version = models.BigIntegerField(default=0)

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["assignment", "key"], name="one_enrolment"),
            models.UniqueConstraint(fields=["assignment", "person"], name="one_sheet_each"),
        )

    @property
    def has_left(self) -> bool:
        """Whether the student has dropped this assignment, or the whole course."""
        return self.dropped or bool(self.person and self.person.dropped)

    @property
    def student(self) -> Student:
        return Student(self.key, self.name, tuple(self.aliases))


class Link(models.Model):
    """A personal link. A revoked one is kept, so that serving its folder cannot revive it."""

    token = models.CharField(max_length=64, unique=True)
    enrolment = models.ForeignKey(Enrolment, models.PROTECT)
    revoked = models.BooleanField(default=False)


class Attempt(models.Model):
    """What a student submitted. The database itself refuses to change or delete one."""

    enrolment = models.ForeignKey(Enrolment, models.PROTECT, db_index=False)
    column = models.TextField()  # AssignedPart.id, which outlasts a reordering of the problems
    number = models.IntegerField()  # from 1, for each part
    response = models.TextField()
    counted = models.BooleanField()  # towards the attempt limit
    submitted_at = models.DateTimeField()
    edition = models.ForeignKey(Edition, models.PROTECT, db_index=False)

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["enrolment", "column", "number"], name="one_attempt"),
        )


class Marking(models.Model):
    """An attempt's present mark. Regrading computes it again from the attempts alone."""

    attempt = models.OneToOneField(Attempt, models.PROTECT, primary_key=True)
    basis = models.CharField(max_length=16)  # a digest of the problem as it was marked
    # The student's numbers have changed since: the mark stands, and the attempt is given back.
    superseded = models.BooleanField(default=False)
    status = models.CharField(max_length=10)
    credit = models.TextField()  # a fraction of the part's points, before any late penalty
    message = models.TextField()
    hint = models.TextField(null=True)
    read_as = models.TextField()
    latex = models.TextField()
    diagnosis = models.TextField(null=True)
    carried = models.BooleanField()
    review = models.BooleanField(default=False)  # a person should look
    # The time that the late penalty goes by. Null for an older mark, until it is regraded.
    counts_from = models.DateTimeField(null=True)


class Draft(models.Model):
    enrolment = models.ForeignKey(Enrolment, models.PROTECT, db_index=False)
    column = models.TextField()
    text = models.TextField()
    saved_at = models.DateTimeField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=["enrolment", "column"], name="one_draft"),)


class Unreadable(models.Model):
    """A part's last answer that was unreadable, or had files and was not sent."""

    enrolment = models.ForeignKey(Enrolment, models.PROTECT, db_index=False)
    column = models.TextField()
    text = models.TextField()
    error = models.TextField()
    at = models.DateTimeField()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["enrolment", "column"], name="one_unreadable"),
        )


class Upload(models.Model):
    """A photo or a PDF of a student's work. None is ever changed or removed."""

    enrolment = models.ForeignKey(Enrolment, models.PROTECT, db_index=False)
    column = models.TextField()
    digest = models.CharField(max_length=16)
    name = models.TextField()
    media_type = models.CharField(max_length=20)
    size = models.IntegerField()
    at = models.DateTimeField(auto_now_add=True)
    content = models.BinaryField()  # last, so that SQLite reads the rest without it

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["enrolment", "column", "digest"], name="one_upload"),
        )

    @property
    def line(self) -> str:
        """What an answer holds to name this file."""
        return f"[file: {self.name} #{self.digest}]"

    @property
    def is_picture(self) -> bool:
        return self.media_type.startswith("image/")


class Event(models.Model):
    """What an instructor did to a student's record."""

    enrolment = models.ForeignKey(Enrolment, models.PROTECT)
    at = models.DateTimeField(auto_now_add=True)
    by = models.TextField()
    what = models.TextField()


class Cohort(models.Model):
    """One LMS course: all that an instructor who comes from it may reach."""

    title = models.TextField()
    assignments = models.ManyToManyField(Assignment, related_name="cohorts")
    enrolments = models.ManyToManyField(Enrolment, related_name="cohorts")


class Instructor(models.Model):
    username = models.CharField(max_length=150, unique=True)
    password = models.CharField(max_length=256)


class Role(models.TextChoices):
    OWNER = "owner"
    ASSISTANT = "assistant"


class Appointment(models.Model):
    """An account's place on a course's staff."""

    course = models.ForeignKey(Course, models.CASCADE)
    instructor = models.ForeignKey(Instructor, models.CASCADE)
    role = models.CharField(max_length=10, choices=Role.choices)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["course", "instructor"], name="one_role"),)


class Invitation(models.Model):
    """A set-up link, good once. Only one made on the command line may reset a password."""

    digest = models.CharField(max_length=64, primary_key=True)
    expires_at = models.DateTimeField()
    may_reset = models.BooleanField()
    invited_by = models.ForeignKey(Instructor, models.CASCADE, null=True)
    course = models.ForeignKey(Course, models.CASCADE, null=True)  # null from the command line
    role = models.CharField(max_length=10, choices=Role.choices, default=Role.OWNER)


class ApiToken(models.Model):
    digest = models.CharField(max_length=64, unique=True)
    instructor = models.ForeignKey(Instructor, models.CASCADE)
    label = models.CharField(max_length=100)
    created_at = models.DateTimeField(auto_now_add=True)


class SignInFailure(models.Model):
    """A wrong sign-in. Only digests are kept, since people type passwords into the name box."""

    username = models.CharField(max_length=64, db_index=True)
    address = models.CharField(max_length=64)
    at = models.DateTimeField(auto_now_add=True)
