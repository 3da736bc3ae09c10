"""A typed condition: inequalities, chains and intervals, in signs or in words, joined by and or or.

The text is cut at its connectives and signs here. Each side is then read as a formula or as a
number with a unit.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Set
from contextlib import suppress
from fractions import Fraction
from itertools import pairwise
from typing import Literal

from grader.answers.expressions import nodes
from grader.answers.expressions.dimensional import Clash, Dimensions, dimension_of
from grader.answers.expressions.nodes import Comparison, Connective, Node
from grader.answers.expressions.parsing.reader import read_student
from grader.answers.expressions.parsing.vocabulary import Vocabulary
from grader.answers.expressions.tree import ONE, ZERO, free_names, is_zero, negative, number, total
from grader.answers.notation.normalize import normalize, unwrapped
from grader.answers.notation.numerals import DecimalMark
from grader.answers.quantities.measure import Setting
from grader.answers.quantities.reading import read_measure
from grader.answers.units.dimensions import DIMENSIONLESS, Dimension
from grader.answers.units.parser import NO_UNIT, Unit, read_unit, si_unit
from grader.answers.verdict import ExpressionError, check_length

MAX_COMPARISONS = 12
_MAX_NESTING = 8
_EXAMPLE = "Give a condition, such as x > 2 or 1 < x ≤ 3."

# These are replaced first, because some of the signs mean other things in a formula.
_SIGNS = (
    (r"∈|\\in(?![A-Za-z])", " in "),
    (r"[∪⋃∨]|\\(?:cup|lor|vee)(?![A-Za-z])|\|\|(?= )|(?<=[)\]]) *[Uu] *(?=[(\[\]])", " or "),
    (r"[∩∧]|\\(?:cap|land|wedge)(?![A-Za-z])|&&| & ", " and "),
    (r"(?<=.)(?:[⇒⟹⇔⟺∴→]|<?==>|<=>|\\(?:Rightarrow|implies|iff|therefore)\b)", " so "),
    (r"=<|≦", "<="),
    (r"=>|≧", ">="),
    (r"<>|=/=|~=|\\not *=", "!="),
)
_MORE = r"(?:greater|more|larger|bigger|higher|faster|longer) than|above|over|exceeds?|beyond"
_LESS = r"(?:less|smaller|lower|slower|shorter) than|below|under"
_WORDS = (
    (r"(?:(?:must|should|has to|needs to) be|is|are|lies|stays)(?: strictly)?|strictly|must", ""),
    (rf"(?:{_MORE}) or equal(?: to)?|equal to or +(?:{_MORE})|not? +(?:{_LESS})|at least", ">="),
    (rf"(?:{_LESS}) or equal(?: to)?|equal to or +(?:{_LESS})|not? +(?:{_MORE})|at most", "<="),
    (r"(?:does )?not +equal(?: to)?|different from|other than", "!="),
    (_MORE, ">"),
    (_LESS, "<"),
    (r"equal to|equals", "="),
    (r"(?:non|not)[- ]*negative", ">= 0"),
    (r"(?:non|not)[- ]*positive", "<= 0"),
    (r"(?:non|not)[- ]*zero", "!= 0"),
    (r"positive", "> 0"),
    (r"negative(?! *(?:[0-9.]|inf))", "< 0"),
    (r"negative|minus", "-"),
    (r"zero", "0"),
    (r"but", " and "),
    (r"so(?: that)?|hence|therefore|thus|i\.e\.,?|that +(?!\w)", " so "),
    (r"either|both", ""),
)
_LEAD = re.compile(
    r"(.*)(?:\b(?:if|iff|when|whenever|for|provided|requires?|needs?|all|any|every|as long as)\b"
    r"(?: that)?|:)",
    re.I,
)
_FILLER = (
    "the it we if and only for all any every this that holds true answer condition value values"
)
_SET = re.compile(r"\{ *\w+(?: +in +\w+)? *[|:](.*)\}")
_SIGN = re.compile(r"<=|>=|!=|==|[<>=]")
_BETWEEN = re.compile(r"\bbetween (.+?) and ((?:(?! and | or ).)+?)(,? inclusive)?(?= and | or |$)")
_INTERVAL = re.compile(r"(?:(.+?) *(?:\bin\b|=)|in\b)? *([(\[\]])(.+[,;].+)([)\[\]]) *([^\W\d].*)?")
_INFINITE = re.compile(r"([-+]?) *(?:inf(?:inity|ty)?|oo)", re.I)
_MEASURE = re.compile(
    r"((?:^|[<>=≤≥≠]|\band|\bor) *[-−]?)([0-9][0-9.]*(?:e[-+]?[0-9]+)?) +([^\W\d][^<>=≤≥≠!]*?)"
    r"(?= *(?:$|[<>=≤≥≠!]|\band\b|\bor\b))"
)
_NUMERAL = re.compile(r"-?[0-9.,]{2,}.*|-?[0-9]")
_FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


def measured(value: Fraction, unit: Unit) -> Node:
    """A number with a unit as a tree. The unit may be none."""
    size = number(abs(value))
    tree = nodes.Product((size, nodes.UnitFactor(unit.text))) if unit.terms else size
    return negative(tree) if value < 0 else tree


def with_marked_units(text: str) -> str:
    """An author's condition with each side such as `200 km` written as `200*unit(km)`."""

    def marked(match: re.Match[str]) -> str:
        with suppress(ExpressionError):
            read_unit(match[3])
            return f"{match[1]}{match[2]}*unit({match[3]})"
        return match[0]

    return _MEASURE.sub(marked, text)


def _split(text: str, pattern: str) -> list[str]:
    """The text cut at each match outside brackets, with the matches at the odd places."""
    pieces, start = [], 0
    for match in re.finditer(pattern, text):
        before = text[: match.start()]
        if sum(map(before.count, "([{")) == sum(map(before.count, ")]}")):
            pieces += [text[start : match.start()].strip(), match[0].strip()]
            start = match.end()
    return [*pieces, text[start:].strip()]


def _joined(word: Literal["and", "or"], conditions: list[Node]) -> Node:
    return conditions[0] if len(conditions) == 1 else Connective(word, tuple(conditions))


def _in_signs(text: str, prose: Set[str]) -> str:
    """Plain text, with signs for words, and without what only leads up to the condition."""
    text = unwrapped(text)
    for pattern, sign in _SIGNS:
        text = re.sub(pattern, sign, text)
    text = " ".join(normalize(text, "formula").split()).rstrip(".;, ")
    text = re.sub(r"\b(?:AND|OR|And|Or)\b", lambda match: match[0].lower(), text)
    # French brackets, ]a, b[, are turned the usual way.
    text = re.sub(r"(^|\bin |\bor )\]", r"\1(", re.sub(r"\[(?=$| or )", ")", text))
    if builder := _SET.fullmatch(text):
        text = builder[1]
    for pattern, sign in _WORDS:
        text = re.sub(rf"(?<![\w-])(?:{pattern})(?!\w)", f" {sign} ", text, flags=re.I)
    text = text.rpartition(" so ")[2]  # Of several steps, the last is the answer.
    # Other words, such as "unstable" or "except", could turn the meaning round.
    if (lead := _LEAD.match(text)) and {*lead[1].lower().split()} <= {*_FILLER.split(), *prose}:
        text = text[lead.end() :]
    return " ".join(text.split())


class ConditionReader:
    """`subject` is what an interval is of, and `prose` holds the words of the question.

    `is_possible` says whether a condition ever holds, which decides what a comma means.
    """

    def __init__(
        self,
        words: Vocabulary,
        known: Dimensions,
        subject: str | None,
        prose: Set[str],
        decimal: DecimalMark,
        is_possible: Callable[[Node], bool],
    ) -> None:
        self.words, self.known, self.prose, self.decimal = words, known, prose, decimal
        self.subject, self.is_possible = subject, is_possible

    def read(self, text: str) -> Node:
        check_length(text)
        text = _BETWEEN.sub(self._between, _in_signs(text, self.prose))
        if not text:
            raise ExpressionError("No answer was given.")
        if len(re.findall(r"[<>=]=?|,(?![0-9]{3})", text)) > MAX_COMPARISONS:
            raise ExpressionError("This has too many inequalities. Write it more simply.")
        return self._condition(text, 0)

    @staticmethod
    def _between(match: re.Match[str]) -> str:
        opener, closer = "[]" if match[3] else "()"
        return f"in {opener}{match[1]}; {match[2]}{closer}"

    def _condition(self, text: str, depth: int) -> Node:
        if depth > _MAX_NESTING:
            raise ExpressionError("This is nested too deeply. Write it more simply.")
        connectives: tuple[Literal["or"], Literal["and"]] = ("or", "and")
        for word in connectives:
            if len(pieces := _split(text, rf"[,;]? *\b{word}\b")[::2]) > 1:
                return _joined(word, [self._condition(piece, depth + 1) for piece in pieces])
        if len(pieces := _split(text, r";|,(?![0-9]+(?:$|[^\w<>=!]))")[::2]) > 1:
            # x > 0, x < 2 means both, but x < 0, x > 2 means either.
            each = [self._condition(piece, depth + 1) for piece in pieces]
            return _joined("and" if self.is_possible(_joined("and", each)) else "or", each)
        if text.startswith("not "):
            return Connective("not", (self._condition(text[4:], depth + 1),))
        if interval := self._interval(text):
            return interval
        if len(pieces := _split(text, _SIGN.pattern)) > 1:
            return self._restated(text) or self._chain(pieces[::2], pieces[1::2])
        if text[:1] + text[-1:] in ("()", "[]", "{}") and _SIGN.search(text):
            return self._condition(text[1:-1].strip(), depth + 1)
        raise ExpressionError(_EXAMPLE)

    def _restated(self, text: str) -> Node | None:
        """A chain that gives a side in several forms, as r < 2 R = 12700 km does."""
        pieces = _split(text, r"<=|>=|!=|[<>]")
        sides = [_split(side, "==?")[::2] for side in pieces[::2]]
        if len(sides) < 2 or all(len(forms) == 1 or "" in forms for forms in sides):
            return None
        # As in any answer, a formula counts before the number that it comes to.
        with suppress(ExpressionError):
            return self._chain([self._most_exact(forms) for forms in sides], pieces[1::2])
        return self._chain([forms[-1] for forms in sides], pieces[1::2])

    def _most_exact(self, forms: list[str]) -> str:
        if self.subject in forms:
            return str(self.subject)
        formulas = [form for form in forms if not _NUMERAL.fullmatch(form)]
        return (formulas or forms)[-1]

    def _interval(self, text: str) -> Node | None:
        if not (match := _INTERVAL.fullmatch(text)) or _SIGN.search(match[3] + (match[1] or "")):
            return None
        name, opener, inside, closer, unit = match.groups("")
        for separator in (";", ", ", ","):
            if len(ends := _split(inside, separator)[::2]) == 2:
                low, high = (e if _INFINITE.fullmatch(e) else f"{e} {unit}" for e in ends)
                signs = ["<=" if opener == "[" else "<", "<=" if closer == "]" else "<"]
                name, is_outside = re.subn(r" *\bnot$", "", name)
                chain = self._chain([low.strip(), name, high.strip()], signs)
                return Connective("not", (chain,)) if is_outside else chain
        raise ExpressionError("An interval has two ends, as in (1, 3].")

    def _chain(self, texts: list[str], signs: list[str]) -> Node:
        if not texts[-1] or texts.count("") > 1:
            raise ExpressionError(f"Something is missing beside '{signs[-1]}'.")
        if "" in texts and self.subject is None:
            raise ExpressionError("Say which symbol this is about, as in 1 < x < 3.")
        texts = [text or self.subject or "" for text in texts]
        sides = self._sides([text for text in texts if not _INFINITE.fullmatch(text)])
        chain: list[Node] = []
        for (left, right), sign in zip(pairwise(texts), signs, strict=True):
            if left in sides and right in sides:
                chain.append(Comparison("==" if sign == "=" else sign, sides[left], sides[right]))
                continue
            end, sign = (right, sign) if left in sides else (left, _FLIPPED.get(sign, sign))
            if not sign.startswith(">" if end.startswith("-") else "<"):
                raise ExpressionError("Nothing lies beyond infinity. Check the order of the ends.")
        return _joined("and", chain) if chain else Comparison("<", ZERO, ONE)

    def _dimension(self, tree: Node) -> Dimension | None:
        try:
            return dimension_of(tree, self.known)
        except Clash:
            return None

    def _sides(self, texts: list[str]) -> dict[str, Node]:
        """The sides of a chain. The simplest says what dimension the others should have."""
        wanted = None
        for text in sorted(texts, key=lambda text: (text[0] in "-+.0123456789", len(text))):
            with suppress(ExpressionError):
                if free_names(tree := self._formula(text, None)):
                    wanted = self._dimension(tree)
                    break
        sides = {text: self._side(text, wanted) for text in texts}
        if wanted in (None, DIMENSIONLESS):
            return sides
        for text, tree in sides.items():
            is_bare = not free_names(tree) and self._dimension(tree) == DIMENSIONLESS
            if is_bare and not is_zero(tree):
                sides[text] = self._in_shared_unit(text, texts[-1], wanted)
        return sides

    def _in_shared_unit(self, text: str, last: str, wanted: Dimension | None) -> Node:
        """The 2 of 2 < r < 5 km is in km too."""
        with suppress(ExpressionError):
            unit = self._measure(last, wanted)[1]
            if unit.dimension == wanted:
                return measured(*self._measure(f"{text} {unit.text}", wanted))
        raise ExpressionError(f"Give {text[:40]} with its unit.")

    def _formula(self, text: str, wanted: Dimension | None) -> Node:
        tree, has_vectors = read_student(text, self.words, self.known, wanted, decimal=self.decimal)
        if has_vectors and not self.words.has_vector_symbols:
            raise ExpressionError("A condition compares numbers, not vectors.")
        return tree

    def _measure(self, text: str, wanted: Dimension | None) -> tuple[Fraction, Unit]:
        setting = Setting(si_unit(wanted) if wanted else NO_UNIT, self.decimal)
        measure = read_measure(normalize(text, "quantity"), setting)
        if measure.unit.zero:
            return measure.value, si_unit(measure.unit.dimension)
        return measure.number, measure.unit

    def _side(self, text: str, wanted: Dimension | None) -> Node:
        """A formula, unless only units make sense of it: 2 m may be twice a mass, or a length."""
        try:
            tree = self._formula(text, wanted)
        except ExpressionError:
            if found := self._with_units(text, wanted):
                return found
            raise
        fits = wanted is None or is_zero(tree) or self._dimension(tree) == wanted
        return tree if fits else self._with_units(text, wanted) or tree

    def _with_units(self, text: str, wanted: Dimension | None) -> Node | None:
        """The side with each term that is a number and a fitting unit read as one: R + 200 km."""
        pieces = ["+", *_split(text, r"(?<=[\w)])(?<![0-9][eE]) *[-+](?= *[^ ])")]
        terms, has_unit = [], False
        for sign, piece in zip(pieces[::2], pieces[1::2], strict=True):
            term = None
            with suppress(ExpressionError):
                value, unit = self._measure(piece, wanted)
                if piece[0] in "-+.(0123456789" and unit.terms and unit.dimension == wanted:
                    term, has_unit = measured(value, unit), True
            with suppress(ExpressionError):
                term = term or self._formula(piece, wanted)
            if term is None:
                return self._whole(text, wanted)
            terms.append(negative(term) if sign == "-" else term)
        return total(terms) if has_unit else None

    def _whole(self, text: str, wanted: Dimension | None) -> Node | None:
        """A number with a unit that holds a minus sign, or that is of the wrong kind."""
        with suppress(ExpressionError):
            value, unit = self._measure(text, wanted)
            # Where a pure number is wanted, the s of 2s is more likely a stray symbol than a unit.
            is_unit = unit.dimension == wanted or text.endswith(unit.text)
            if is_unit and text[0] in "-+.0123456789" and wanted not in (None, DIMENSIONLESS):
                return measured(value, unit)
        return None
