"""The names of symbols: one canonical spelling, the ways to type it, and its LaTeX."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import product

from grader.answers.notation.normalize import normalize
from grader.answers.notation.signs import GREEK
from grader.answers.verdict import ExpressionError

_GREEK_NAMES = {letter: name for name, letter in GREEK.items()}
_ACCENTS = ("dot", "ddot", "dddot", "ddddot", "hat", "bar", "vec", "tilde")
MARKS = {*_ACCENTS, "prime"}
_SUBSCRIPT_LATEX = {"sun": r"\odot", "earth": r"\oplus", "inf": r"\infty", "infty": r"\infty"}
_LETTER_LATEX = {"ell": r"\ell", "hbar": r"\hbar", **{name: "\\" + name for name in GREEK}}
_BODIES = ("sun", "earth", "moon", "jupiter", "mars", "venus", "saturn")
_ALIASES = {
    "0": ("o",),
    "dot": ("prime",),
    "ddot": ("primeprime", "dotdot"),
    "dddot": ("primeprimeprime",),
    "lambda": ("lamda",),
    "epsilon": ("eps",),
    "ell": ("l",),
    "hbar": ("ħ",),
    "inf": ("infty", "infinity"),
    "infty": ("inf", "infinity"),
    "infinity": ("inf",),
    **{body: (body.capitalize(),) for body in _BODIES},
    **{body.capitalize(): (body,) for body in _BODIES},
}
_NAME = re.compile(r"[^\W\d_][^\W_]*(?:_[^\W_]+)*")
_PART = re.compile(r"[0-9]+|[A-Za-z]+|[^\W_]")


@lru_cache(maxsize=4096)
def _parts(name: str) -> tuple[str, ...]:
    text = re.sub(r"(?<=Δ)\s+", "", normalize(name, "formula").strip())
    if not _NAME.fullmatch(text):
        raise ExpressionError(
            f"'{name}' cannot be a name. Start with a letter, and use only letters, digits "
            "and single underscores, as in r_p or omega_0."
        )
    return tuple(_GREEK_NAMES.get(part, part) for part in _PART.findall(text))


def canonical_name(name: str) -> str:
    """One spelling for `m1`, `m_1` and `m₁`, or for `mu` and `μ`."""
    return "_".join(_parts(name))


@lru_cache(maxsize=4096)
def spellings(name: str) -> tuple[str, ...]:
    """The ways to type a name, underscores left out, the closest first."""
    first, *rest = parts = _parts(name)
    marks = [part for part in rest if part in MARKS]
    others = [part for part in rest if part not in MARKS]
    orders = [list(parts), [first, *marks, *others], [first, *others, *marks]]
    if marks[:1] == ["vec"]:
        orders.append([first, *others, *marks[1:]])
        orders.append([first, *marks[1:], "vec", *others])
    if first.startswith("Delta") and first != "Delta":
        orders.append(["Delta", first[5:], *rest])
    found = []
    for order in orders:
        # Only the first parts vary, so that a long name cannot have millions of spellings.
        ways = [(part, GREEK.get(part, part), *_ALIASES.get(part, ())) for part in order[:4]]
        found += ["".join([*way, *order[4:]]) for way in product(*ways)]
    return tuple(dict.fromkeys(found))


def abbreviations(name: str) -> list[str]:
    """As textbooks shorten the name of a body: M_E or M_e for M_earth. Underscores are left out."""
    *stem, body = _parts(name)
    if not stem or body.lower() not in _BODIES:
        return []
    return [
        way + initial
        for way in spellings("_".join(stem))
        for initial in (body[0].upper(), body[0].lower())
    ]


def _letter_latex(part: str, font: str) -> str:
    if part in _LETTER_LATEX:
        return _LETTER_LATEX[part]
    return part if len(part) == 1 or part.isdigit() else rf"\{font}{{{part}}}"


@lru_cache(maxsize=4096)
def name_latex(name: str) -> str:
    r"""A name as it is printed: `theta_dot` is `\dot{\theta}`, and `Delta_v` is `\Delta v`."""
    first, *rest = _parts(name)
    prefix = ""
    if first == "Delta" and rest and (rest[0] in GREEK or re.fullmatch("[A-Za-z]", rest[0])):
        prefix, first = r"\Delta ", rest.pop(0)
    latex = _letter_latex(first, "mathit")
    below = []
    for part in rest:
        if part in _ACCENTS:
            latex = rf"\{part}{{{latex}}}"
        elif part != "prime":
            below.append(_SUBSCRIPT_LATEX.get(part.lower()) or _letter_latex(part, "mathrm"))
    subscript = ",".join(below)
    if subscript:
        bare = len(subscript) == 1 or subscript in (r"\odot", r"\oplus")
        latex += f"_{subscript}" if bare else f"_{{{subscript}}}"
    return prefix + latex + "'" * rest.count("prime")
