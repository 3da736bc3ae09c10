"""Gradescope's roster and its table of scores. It takes no upload of grades.

First Name, Last Name, SID, Email, Role, Section

An export of submissions has a folder for each, and submission_metadata.yml says whose it is.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from grader.course.lms.dialect import Dialect, Field, Rows, Sender, has_heading


class Gradescope(Dialect):
    name = "Gradescope"
    headings = {Field.SCHOOL_ID: "sid"}
    staff_roles = ("reader",)
    metadata_files = ("submission_metadata.yml",)

    def recognises(self, headings: Sequence[str], rows: Rows) -> bool:
        return has_heading(headings, "SID") and has_heading(headings, "Email")

    def listed_senders(self, metadata: bytes) -> dict[str, Sender]:
        import yaml

        senders = {}
        # This loader builds nothing but text, lists and mappings.
        with suppress(yaml.YAMLError, AttributeError, LookupError, TypeError, RecursionError):
            for folder, entry in yaml.load(metadata, yaml.BaseLoader).items():
                if len(entry[":submitters"]) == 1:
                    (user,) = entry[":submitters"]
                    known = tuple(str(user[key]) for key in (":sid", ":email") if user.get(key))
                    name, time = str(user.get(":name", "")), str(entry.get(":created_at", ""))
                    senders[folder] = Sender(" ".join(known) or name, name, known, time=time)
        return senders
