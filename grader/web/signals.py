"""The hook for whatever must follow a student's score."""

from django.dispatch import Signal

# Sent inside the transaction of an attempt, an override, an extension, a regrade, or a new
# build of the assignment, with the enrolment's row locked. A receiver gets `enrolment` and
# `standing`; if it raises, the change is rolled back. The score may be what it was before.
score_changed = Signal()
