"""The right spelling, to show an author who has guessed at the format."""

from __future__ import annotations

import re
from collections.abc import Collection

from grader.problems.syntax.fields import KeyPath, Spec

GIVEN_FORMS = (
    "A given is a value (5.97e24 kg), a range ({from: 1.0, to: 5.0, unit: m}), a list "
    "([2 kg, 5 kg]) or a table ({table: [{moon: Io, r: 421700 km}, ...]})."
)
# Each pattern matches the path to a key, such as parts/a/value/. The first match is shown.
_FORMS = {
    r"constants/.*": "List their names: `constants: [G, M_sun]`. Other values are givens.",
    r"given/": "Write one a line, indented and with no dash, as in `M: 5.97e24 kg`.",
    r"given/[^/]+/table/.*": "Write a row a line: `- {moon: Io, r: 421700 km}`.",
    r"given/[^/]+/(?!(step|figures|unit|inline)/).*": GIVEN_FORMS,
    r"symbols/([^/]+/)?": "Give each a unit or a sign: `symbols: {r: m, k: positive}`.",
    r"let/": "Write one a line, indented and with no dash, as in `mu: m1*m2/(m1 + m2)`.",
    r"parts/": "Give each part a name in place of a dash, as in `a:`, and indent its keys below.",
    r"parts/[^/]+/mistakes/.*": "Write one a line: `- {value: 2*r, hint: That is the diameter.}`.",
    r"problems/(\d+/)?": "Write one a line: `- comet.yaml`, or `- {pick: 1, topic: kepler-laws}`.",
}
# What other tools call our keys.
_SYNONYMS = {
    "ask": "question prompt text",
    "choices": "values options one_of list",
    "figures": "sigfigs sig_figs significant_figures digits precision",
    "from": "min low start",
    "given": "variables parameters params",
    "mistakes": "hint hints feedback",
    "points": "marks weight score",
    "text": "statement question body description",
    "to": "max high stop end",
    "tolerance": "rtol atol tol",
    "value": "answer key",
}


def form_at(path: KeyPath, model: type[Spec] = Spec) -> str | None:
    """Advice on how to write the value at this path."""
    steps = "".join(f"{str(step).replace('/', '')}/" for step in path)
    forms = _FORMS | model.forms
    return next((form for pattern, form in forms.items() if re.fullmatch(pattern, steps)), None)


def our_key(guess: str, known: Collection[str], model: type[Spec]) -> str | None:
    synonyms = _SYNONYMS | model.synonyms
    return next((key for key in known if guess.lower() in synonyms.get(key, "").split()), None)
