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
                users, time = entry[":submitters"], str(entry.get(":created_at", ""))
                name = " and ".join(str(user.get(":name", "")) for user in users)
                # A group's upload is no one member's, so it carries nobody's id.
                keys = (":sid", ":email") if len(users) == 1 else ()
                known = tuple(str(users[0][key]) for key in keys if users[0].get(key))
                senders[folder] = Sender(" ".join(known) or name or folder, name, known, time=time)
        return senders
