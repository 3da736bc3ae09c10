"""What an LMS says in a launch or a roster, as far as we use it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, JsonValue, model_validator

from grader.web.store.submissions import storable

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
ASSIGNMENT_PARAMETER = "assignment"  # In lower case, or Moodle would send it in two spellings.
CANVAS_ISSUER = re.compile(r"https://canvas(\.beta|\.test)?\.instructure\.com")
_COURSE_ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"


class Role(str, Enum):
    """In order of precedence."""

    INSTRUCTOR = "Instructor"
    LEARNER = "Learner"
    DESIGNER = "ContentDeveloper"


def course_roles(roles: Iterable[str]) -> set[Role]:
    """A role in the institution or the system counts for nothing."""
    return {
        role
        for text in roles
        for role in Role
        if text in (role.value, f"{_COURSE_ROLE}#{role.value}")
        or text.startswith(f"{_COURSE_ROLE}/{role.value}#")
    }


def _first_role(roles: Iterable[str]) -> Role | None:
    held = course_roles(roles)
    return next((role for role in Role if role in held), None)


@dataclass(frozen=True)
class Person:
    subject: str
    name: str = ""
    email: str = ""
    school_id: str = ""

    def __str__(self) -> str:
        return self.name or self.email or f"LMS user {self.subject[:8]}"


def _text(value: object) -> object:
    return storable(str(value)) if type(value) in (str, int) else value


def _optional(value: object) -> str:
    """An unknown variable comes back as its own name, such as $Person.sourcedId."""
    text = _text(value)
    return text if isinstance(text, str) and not re.fullmatch(r"\$\w+(\.\w+)+", text) else ""


Id = Annotated[str, BeforeValidator(_text), Field(min_length=1, max_length=255)]
Url = Annotated[str, BeforeValidator(_optional), Field(max_length=2000)]
Words = Annotated[str, BeforeValidator(lambda value: _optional(value)[:255])]
# Printable ASCII only, since it goes into an HTTP header.
BearerToken = Annotated[str, Field(pattern=r"^[!-~]+$")]


class Claims(BaseModel):
    model_config = ConfigDict(frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _without_blanks(cls, value: Any) -> Any:
        # Canvas writes null for what it lacks, and PHP writes [] for an empty object.
        if isinstance(value, dict):
            return {name: item for name, item in value.items() if item not in (None, [])}
        return value


class _Named(Claims):
    name: Words = ""
    given_name: Words = ""
    family_name: Words = ""
    email: Words = ""

    def _person(self, subject: str, school_id: str, roles: Iterable[str]) -> Person:
        name = self.name or f"{self.given_name} {self.family_name}".strip()
        if _TEST_USER in roles:  # Canvas's Student View must never take a student's sheet.
            return Person(subject, name or "Test student")
        return Person(subject, name, self.email, school_id)


class Place(Claims):
    """A course or a link."""

    id: Words = ""
    title: Words = ""
    label: Words = ""


class DeepLinkingSettings(Claims):
    deep_link_return_url: Url
    accept_types: tuple[str, ...] = ("ltiResourceLink",)
    accept_multiple: bool = False
    accept_lineitem: bool = True
    data: JsonValue = None


class Product(Claims):
    product_family_code: Words = ""


class _Lis(Claims):
    person_sourcedid: Words = ""


class _Presentation(Claims):
    return_url: Url = ""


class _Gradebook(Claims):
    lineitem: Url = ""
    lineitems: Url = ""


class _RosterService(Claims):
    context_memberships_url: Url = ""


class Launch(_Named):
    iss: Words = ""
    sub: Id
    product: Product = Field(Product(), validation_alias=f"{LTI}tool_platform")
    version: Literal["1.3.0"] = Field(validation_alias=f"{LTI}version")
    kind: Literal["LtiResourceLinkRequest", "LtiDeepLinkingRequest"] = Field(
        validation_alias=f"{LTI}message_type"
    )
    deployment: Id = Field(validation_alias=f"{LTI}deployment_id")
    target: Url = Field("", validation_alias=f"{LTI}target_link_uri")
    roles: tuple[str, ...] = Field((), validation_alias=f"{LTI}roles")
    context: Place = Field(Place(), validation_alias=f"{LTI}context")
    link: Place = Field(Place(), validation_alias=f"{LTI}resource_link")
    custom: dict[str, Words] = Field({}, validation_alias=f"{LTI}custom")
    placement: Words = Field("", validation_alias="https://www.instructure.com/placement")
    lis: _Lis = Field(_Lis(), validation_alias=f"{LTI}lis")
    presentation: _Presentation = Field(
        _Presentation(), validation_alias=f"{LTI}launch_presentation"
    )
    deep_linking: DeepLinkingSettings | None = Field(
        None, validation_alias=f"{DEEP_LINKING}deep_linking_settings"
    )
    gradebook: _Gradebook = Field(
        _Gradebook(), validation_alias="https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
    )
    roster: _RosterService = Field(
        _RosterService(),
        validation_alias="https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice",
    )

    @property
    def person(self) -> Person:
        return self._person(self.sub, self.lis.person_sourcedid, self.roles)

    @property
    def from_canvas(self) -> bool:
        named = self.product.product_family_code == "canvas"
        return named or bool(CANVAS_ISSUER.fullmatch(self.iss))

    @property
    def role(self) -> Role | None:
        return _first_role(self.roles)


class Membership(_Named):
    """One entry of a course's roster."""

    user_id: Id
    roles: tuple[str, ...] = ()
    status: str = "Active"
    lis_person_sourcedid: Words = ""

    @property
    def person(self) -> Person:
        return self._person(self.user_id, self.lis_person_sourcedid, self.roles)

    @property
    def role(self) -> Role | None:
        return _first_role(self.roles)
