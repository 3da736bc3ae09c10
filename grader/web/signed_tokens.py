"""Short-lived signed tokens, which stand in for cookies where a browser blocks them.

Inside an LMS's frame every link and form holds one. Each page renews it, so it expires after two
idle hours, and a day after the launch in any case.
"""

from __future__ import annotations

import time
from dataclasses import dataclass, field
from typing import Literal
from urllib.parse import urlsplit

from django.core import signing

PARAMETER = "pass"  # its name in addresses and forms
IDLE_SECONDS = 2 * 3600
LONGEST_SECONDS = 24 * 3600
_SALT = "orbitset.pass.1"


@dataclass(frozen=True)
class SignedToken:
    role: Literal["student", "instructor"]
    subject: int  # a student's Enrolment, or an instructor's Cohort
    frames: tuple[str, ...] = ()  # addresses of the sites that may frame its pages
    name: str = ""  # an instructor's, for the record of what they change
    launched: int = field(default_factory=lambda: int(time.time()))

    def sign(self) -> str:
        expires = min(int(time.time()) + IDLE_SECONDS, self.launched + LONGEST_SECONDS)
        origins = [f"{url.scheme}://{url.netloc}" for url in map(urlsplit, self.frames)]
        fields = [self.role, self.subject, origins, self.name, self.launched, expires]
        return signing.Signer(salt=_SALT).sign_object(fields)


def read_signed_token(token: str) -> tuple[SignedToken, bool] | None:
    """The token and whether it is still valid, or None if we did not sign it."""
    try:
        fields = signing.Signer(salt=_SALT).unsign_object(token)
    except signing.BadSignature:
        return None
    role, subject, frames, name, launched, expires = fields
    return SignedToken(role, subject, tuple(frames), name, launched), time.time() < expires
