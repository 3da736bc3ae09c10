"""What a problem file may say under `figure`. docs/figures.md describes each kind."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import Annotated, Literal, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from grader.errors import InvalidValue
from grader.problems.syntax.fields import KeyPath, Prose, Spec, listed


class FigureError(InvalidValue):
    """A figure that cannot be drawn. The caller adds the place in the problem file."""


def check_range(low: float, high: float, log: bool) -> None:
    if log and low <= 0:
        raise FigureError("a log axis cannot reach zero or below", "Set its 'from' above 0.")
    if not high - low > 1e-12 * abs(high) or math.isinf(high - low):
        raise FigureError(
            f"an axis runs from {low:.4g} to {high:.4g} (in SI units)",
            "Make its 'to' greater than its 'from'.",
        )


class _Number(str):
    """An expression in the problem's names."""


class _Function(str):
    """An expression in the problem's names and the figure's variable."""


class _Label(str):
    """One line of Markdown."""


def _angle(text: str) -> _Number:
    degrees = re.fullmatch(r"\s*([-+]?[\d.]+)\s*(?:°|deg|degrees?)\s*", text)
    return _Number(f"({degrees[1]})*pi/180" if degrees else text)


def _label(text: str) -> _Label:
    # `directrix: true` asks for the directrix, not for the word "true" beside it.
    return _Label("" if text in ("true", "yes") else " ".join(text.split()))


T = TypeVar("T")
Several = Annotated[tuple[T, ...], BeforeValidator(listed), Field(max_length=60)]
Number = Annotated[str, AfterValidator(_Number)]
Angle = Annotated[str, AfterValidator(_angle)]
Function = Annotated[str, AfterValidator(_Function)]
Label = Annotated[str, Field(max_length=200), AfterValidator(_label)]
Position = tuple[Number, Number] | Number
Stroke = Literal["bold", "thin", "dashed", "dotted"]
Force = Literal["attractive", "repulsive"]


def _texts(value: object, path: KeyPath = ()) -> Iterator[tuple[KeyPath, str]]:
    if isinstance(value, str):
        yield path, value
    elif isinstance(value, Spec):
        for name, field in type(value).model_fields.items():
            yield from _texts(getattr(value, name), (*path, field.alias or name))
    elif isinstance(value, dict | tuple):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _texts(item, (*path, key))


def _need_one(**given: object) -> None:
    if sum(value is not None for value in given.values()) != 1:
        raise ValueError(f"give exactly one of {', '.join(given)}")


class Figure(Spec):
    alt: Prose = Field(pattern=r"\S", description="What the figure shows, for a screen reader.")
    caption: Prose | None = None

    def expressions(self) -> Iterator[tuple[KeyPath, str, tuple[str, ...]]]:
        """Each expression, with its path and the names it may use besides the problem's."""
        for path, text in _texts(self):
            if isinstance(text, _Number):
                yield path, str(text), ()
            elif isinstance(text, _Function):
                yield path, str(text), (getattr(self, "variable", "theta"),)

    def labels(self) -> Iterator[tuple[KeyPath, str]]:
        """Each piece of Markdown that is printed inside the figure."""
        for path, text in _texts(self):
            if text and isinstance(text, _Label):
                yield path, str(text)


class Drawn(Figure):
    height: float = Field(5, ge=2, le=15, description="The greatest height, in cm.")

    @property
    def image(self) -> None:
        return None


class OrbitPoint(Spec):
    at: Angle = Field(description="The angle from periapsis, seen from the focus.")
    label: Label = ""
    radius: Label | None = None
    angle: Label | None = None
    velocity: Label | None = None


class Sector(Spec):
    start: Angle | None = Field(None, alias="from")
    around: Angle | None = None
    to: Angle | None = None
    fraction: Number | None = Field(None, description="The share of the ellipse's area.")
    label: Label = ""

    @model_validator(mode="after")
    def _bounded(self) -> Sector:
        _need_one(**{"from": self.start, "around": self.around})
        _need_one(to=self.to, fraction=self.fraction)
        if self.around is not None and self.fraction is None:
            raise ValueError("'around' goes with 'fraction'")
        return self


class Conic(Drawn):
    kind: Literal["conic", "sectors"]
    e: Number
    force: Force = "attractive"
    body: Number | None = Field(None, description="The body's radius over the periapsis distance.")
    points: Several[OrbitPoint] = ()
    sectors: Several[Sector] = ()
    show: dict[
        Literal[
            "focus", "periapsis", "apoapsis", "centre", "empty_focus", "directrix", "asymptotes",
            "a", "b", "p", "r_p", "r_a",
        ],
        Label,
    ] = Field(default_factory=dict)  # fmt: skip


class TwoBodies(Drawn):
    kind: Literal["two-bodies"]
    m1: Number
    m2: Number
    e: Number = "0"
    at: Angle | None = None
    orbits: bool = True
    link: Literal["line", "rod", "spring"] = "line"
    show: dict[Literal["m1", "m2", "centre", "r1", "r2", "r", "v1", "v2"], Label] = Field(
        default_factory=dict
    )


class Precession(Drawn):
    kind: Literal["precession"]
    e: Number
    apsidal_angle: Angle = Field(description="The angle from a periapsis to the next apoapsis.")
    cycles: Number = "3"
    show: dict[Literal["focus", "start", "advance", "apsidal_angle", "circle", "limits"], Label] = (
        Field(default_factory=dict)
    )


class Transfer(Drawn):
    kind: Literal["transfer"]
    r1: Number
    r2: Number
    body: Number | None = Field(None, description="The central body's radius.")
    show: dict[
        Literal["focus", "r1", "r2", "departure", "arrival", "burn1", "burn2", "path"], Label
    ] = Field(default_factory=dict)


class Scattering(Drawn):
    kind: Literal["scattering"]
    deflection: Angle
    force: Force = "repulsive"
    body: Number | None = Field(None, description="The body's radius over the closest approach.")
    show: dict[
        Literal["target", "projectile", "impact", "deflection", "closest", "incoming", "outgoing"],
        Label,
    ] = Field(default_factory=dict)


class Axis(Spec):
    label: Label | None = None
    start: Number | None = Field(None, alias="from")
    to: Number | None = None
    unit: str | None = Field(None, description="Numbers the axis. Write 1 for a pure number.")
    log: bool = False


class Curve(Spec):
    y: Function
    label: Label = ""
    style: Stroke | None = None


class DataPoint(Spec):
    x: Number
    y: Number
    label: Label = ""


class Level(Spec):
    x: Number | None = None
    y: Number | None = None
    label: Label = ""

    @model_validator(mode="after")
    def _one_direction(self) -> Level:
        _need_one(x=self.x, y=self.y)
        return self


class Plot(Drawn):
    variable: str = "r"
    x: Axis = Axis.model_validate({})
    y: Axis = Axis.model_validate({})
    grid: bool = False
    curves: Several[Curve] = ()
    points: Several[DataPoint] = ()
    lines: Several[Level] = ()


class Graph(Plot):
    kind: Literal["graph"]

    @model_validator(mode="after")
    def _has_range(self) -> Graph:
        if not self.points and (not self.curves or self.x.to is None):
            raise ValueError("a graph needs 'points', or 'curves' and a range 'x: {from, to}'")
        return self


class Potential(Plot):
    kind: Literal["potential"]
    potential: Function
    energy: Number | None = None
    show: dict[Literal["energy", "inner", "outer", "minimum", "maximum"], Label] = Field(
        default_factory=dict
    )


class Point(Spec):
    at: Position | None = None
    r: Number | None = None
    angle: Angle = "0"
    label: Label = ""
    style: Literal["dot", "body", "star", "open", "cross", "none"] = "dot"

    @model_validator(mode="after")
    def _placed(self) -> Point:
        _need_one(at=self.at, r=self.r)
        return self


class Segment(Spec):
    start: str = Field(alias="from")
    to: str
    label: Label = ""
    style: Stroke | Literal["spring", "measure"] = "thin"


class Arrow(Spec):
    start: str = Field(alias="from")
    to: str | None = None
    angle: Angle | None = None
    along: Position | None = None
    length: Number = Field("1.2", description="In cm on paper, with `angle` or `along`.")
    label: Label = ""
    name: str | None = Field(None, description="Names the tip, for use in `angles`.")

    @model_validator(mode="after")
    def _aimed(self) -> Arrow:
        _need_one(to=self.to, angle=self.angle, along=self.along)
        return self


class Circle(Spec):
    centre: str
    radius: Number
    label: Label = ""
    style: Stroke | Literal["filled"] = "dashed"


class Corner(Spec):
    at: str
    start: str = Field(alias="from")
    to: str
    label: Label = ""


class Region(Spec):
    corners: tuple[str, ...] = Field(min_length=3)
    label: Label = ""


class Track(Spec):
    r: Function
    start: Angle = Field("0", alias="from")
    to: Angle = "2*pi"
    label: Label = ""
    style: Stroke = "bold"


class Diagram(Drawn):
    kind: Literal["diagram"]
    points: dict[str, Point] = Field(min_length=1, max_length=60)
    segments: Several[Segment] = ()
    arrows: Several[Arrow] = ()
    circles: Several[Circle] = ()
    angles: Several[Corner] = ()
    regions: Several[Region] = ()
    paths: Several[Track] = ()
    axes: tuple[Label, Label] | None = None

    @model_validator(mode="after")
    def _points_exist(self) -> Diagram:
        lines: list[Segment | Arrow] = [*self.segments, *self.arrows]
        used = [name for line in lines for name in (line.start, line.to)]
        used += [circle.centre for circle in self.circles]
        used += [name for region in self.regions for name in region.corners]
        used += [corner.at for corner in self.angles]
        tips = {arrow.name for arrow in self.arrows}
        used += [name for c in self.angles for name in (c.start, c.to) if name not in tips]
        for name in used:
            if name is not None and name not in self.points:
                raise ValueError(f"'{name}' is not one of the points ({', '.join(self.points)})")
        return self


class Image(Figure):
    kind: Literal["image"]
    image: str = Field(description="A PNG, JPEG or SVG file beside the problem file.")
    width: float | None = Field(None, ge=1, le=16, description="In cm.")


FigureSpec = Annotated[
    Conic | TwoBodies | Precession | Transfer | Scattering | Graph | Potential | Diagram | Image,
    Field(discriminator="kind"),
]
