"""What the site keeps about LMSs, their courses and the scores that they are owed."""

from __future__ import annotations

from django.db import models

from grader.web.lti.addresses import Allowlist, origin
from grader.web.models import Assignment, Cohort, Enrolment


class SigningKey(models.Model):
    """One of our keys. All are published; the one put to use last signs."""

    number = models.IntegerField(primary_key=True)
    pem = models.TextField()
    made_at = models.DateTimeField(auto_now_add=True)
    used_since = models.DateTimeField(null=True)


class Platform(models.Model):
    """Our registration with an LMS. Hosted Canvas schools differ only in their client id."""

    name = models.TextField()
    issuer = models.TextField()
    client_id = models.TextField()
    deployments = models.JSONField(default=list)  # if empty, any deployment is accepted
    authorization_url = models.TextField()
    token_url = models.TextField()
    keys_url = models.TextField()
    audience = models.TextField(default="")  # of our token requests, if not the token URL
    addresses = models.JSONField(default=list)  # its origins, beyond those of the three URLs
    private_network = models.BooleanField(default=False)
    shares_assignments = models.BooleanField(default=False)

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["issuer", "client_id"], name="one_registration"),
        )

    @property
    def allowlist(self) -> Allowlist:
        urls = (self.authorization_url, self.token_url, self.keys_url, *self.addresses)
        return Allowlist(frozenset(map(origin, urls)), self.private_network)


class RegistrationInvitation(models.Model):
    """Lets the LMS at these addresses register itself, once."""

    digest = models.CharField(max_length=64, primary_key=True)
    addresses = models.JSONField()
    private_network = models.BooleanField()
    expires_at = models.DateTimeField()
    taken = models.BooleanField(default=False)


class SpentNonce(models.Model):
    nonce = models.CharField(max_length=64, primary_key=True)
    spent_at = models.DateTimeField(auto_now_add=True)


class Context(models.Model):
    """A course in an LMS. Its cohort holds the assignments and the work that it may reach."""

    platform = models.ForeignKey(Platform, models.CASCADE)
    deployment = models.TextField()
    lms_id = models.TextField()
    cohort = models.OneToOneField(Cohort, models.CASCADE)
    roster_url = models.TextField(default="")
    roster_wanted = models.BooleanField(default=False)
    roster_tried_at = models.DateTimeField(null=True)
    roster_fault = models.TextField(default="")

    class Meta:
        constraints = (
            models.UniqueConstraint(
                fields=["platform", "deployment", "lms_id"], name="one_context"
            ),
        )


class Activity(models.Model):
    """A link in a course to one assignment."""

    context = models.ForeignKey(Context, models.CASCADE)
    lms_id = models.TextField()
    title = models.TextField()
    assignment = models.ForeignKey(Assignment, models.PROTECT, null=True)
    line_item = models.TextField(default="")  # the URL of its gradebook column
    released_at = models.DateTimeField(null=True)  # withheld scores up to this time may be sent
    missing = models.BooleanField(default=False)  # the LMS last said that its column is gone

    class Meta:
        constraints = (models.UniqueConstraint(fields=["context", "lms_id"], name="one_activity"),)


class Member(models.Model):
    """A person in a course, as the LMS last described them."""

    context = models.ForeignKey(Context, models.CASCADE)
    subject = models.TextField()
    # The same in all of one LMS's courses, and unlike anybody's in another LMS.
    identity = models.CharField(max_length=40, db_index=True)
    name = models.TextField(default="")
    email = models.TextField(default="")
    school_id = models.TextField(default="")
    learner = models.BooleanField()
    staff = models.BooleanField(default=False)  # so a launch as a learner is a switch of role
    launched = models.BooleanField(default=False)
    active = models.BooleanField(default=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["context", "subject"], name="one_member"),)


class Seat(models.Model):
    """Joins an LMS member to the enrolment whose numbers and work are theirs in one assignment."""

    member = models.ForeignKey(Member, models.CASCADE)
    assignment = models.ForeignKey(Assignment, models.PROTECT)
    enrolment = models.ForeignKey(Enrolment, models.PROTECT)
    basis = models.TextField()  # how the match was made, in words for the instructor
    chosen = models.BooleanField(default=False)  # by an instructor, so never matched again

    class Meta:
        constraints = (models.UniqueConstraint(fields=["member", "assignment"], name="one_seat"),)


class Score(models.Model):
    """One student's cell in a gradebook column, and its place in the queue; see passback.py."""

    class State(models.TextChoices):
        EMPTY = "empty", "No work yet"
        PENDING = "pending", "Pending"
        RETRYING = "retrying", "Pending"
        HELD = "held", "Held"
        REFUSED = "refused", "Refused"
        SENT = "sent", "Sent"

    UNDELIVERED = (State.RETRYING, State.REFUSED)

    activity = models.ForeignKey(Activity, models.CASCADE)
    seat = models.ForeignKey(Seat, models.CASCADE)
    state = models.CharField(max_length=10, choices=State.choices, default=State.PENDING)
    reason = models.TextField(default="")
    revision = models.BigIntegerField(default=0)  # rises with every change to the student's work
    due_at = models.DateTimeField(null=True, db_index=True)
    failures = models.IntegerField(default=0)
    leased_until = models.DateTimeField(null=True)
    stamp = models.BigIntegerField(default=0)  # the last timestamp used, in whole seconds
    accepted = models.TextField(default="")  # what the LMS is known to hold: "7/2 of 10"
    accepted_at = models.DateTimeField(null=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["activity", "seat"], name="one_score"),)
