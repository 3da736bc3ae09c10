"""Fill in the templates of a quiz package."""

from __future__ import annotations

import re
from functools import partial

from markupsafe import Markup

from grader.course.assignment.settings import Settings
from grader.course.grading.results import format_points
from grader.render import environment
from grader.render.problem import points_text
from grader.render.prose import Typesetter

# One of these anywhere makes an importer refuse the whole file.
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def fill(template: str, settings: Settings, **values: object) -> bytes:
    typesetter = Typesetter("latex", None, settings.decimal)
    text = (
        environment()
        .get_template(f"exports/{template}")
        .render(
            settings=settings,
            typesetter=typesetter,
            points_text=partial(points_text, decimal=settings.decimal),
            format_points=format_points,
            cdata=_cdata,
            **values,
        )
    )
    return _NOT_XML.sub("\ufffd", text).encode()


def _cdata(html: str) -> Markup:
    # Two dollar signs in an author's words would open a formula in either LMS.
    text = re.sub(r"\$(?=\$)", "$&#8288;", str(html).strip())
    return Markup(f"<![CDATA[{text.replace(']]>', ']]]]><![CDATA[>')}]]>")
