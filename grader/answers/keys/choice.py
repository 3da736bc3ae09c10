"""Judge a choice of one option, or of several."""

from __future__ import annotations

import re
from collections.abc import Sequence
from fractions import Fraction
from string import ascii_uppercase

from grader.answers.keys import diagnoses
from grader.answers.notation.normalize import as_it_looks
from grader.answers.verdict import ExpressionError, Reading, Status, Verdict, check_length

_LEAD = re.compile(r"^(?:the )?(?:answers?|options?|choices?|letters?|both)\b(?: is| are)?[ :=]*")
_SEPARATOR = re.compile(r"\band\b|\boption\b|[\s,;&+.()\[\]{}$]+")
_LETTER_AND_TEXT = re.compile(r"\(?([a-z])(?: ?[).:-]| ) ?(.+)")
_LETTER_AND_GLOSS = re.compile(r"\(?([a-z]) ?[().:-] ?(.*[a-z]{3}.*)")
_FILLER = re.compile(r"^(?:(?:it|they)(?: is| are|'s)? )?(?:(?:an?|the) )?")
_DRESSED = re.compile(r"\\(?:boxed|text|textbf|mathrm|mathbf)\b ?|\*\*")


def _tidy(text: str) -> str:
    return as_it_looks(text).strip("\"'").rstrip(".")


def _gist(text: str) -> str:
    """The text without the words and math signs that open it: `It is a hyperbola`."""
    return _FILLER.sub("", text.replace("$", "").lower())


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.lower()))


class ChoiceKey:
    """Options in the order shown, lettered from A. `correct` holds their indices."""

    def __init__(self, options: Sequence[str], correct: frozenset[int], *, several: bool) -> None:
        if not 0 < len(options) <= len(ascii_uppercase):
            raise ExpressionError(f"A choice needs from 1 to {len(ascii_uppercase)} options.")
        self.options = tuple(options)
        self.correct = correct
        self.several = several
        self._letters = ascii_uppercase[: len(options)]
        self._texts = [_tidy(option) for option in options]

    def accepts(self, value: frozenset[int]) -> bool:
        return value == self.correct

    def read(self, response: str) -> Reading:
        try:
            return Reading(*self._shown(self._chosen(response)))
        except ExpressionError as error:
            return Reading(error=str(error))

    def judge(self, response: str, *, hints: bool = True) -> Verdict:
        try:
            chosen = self._chosen(response)
        except ExpressionError as error:
            return Verdict(Status.INVALID, str(error))
        shown = self._shown(chosen)
        if self.accepts(chosen):
            return Verdict(Status.CORRECT, "Correct.", *shown, value=chosen)
        # The share of right options found, less the share of wrong ones taken: ticking
        # everything earns nothing.
        wrong = len(self.options) - len(self.correct)
        credit = Fraction(len(chosen & self.correct), len(self.correct) or 1)
        credit -= Fraction(len(chosen - self.correct), wrong or 1)
        if credit <= 0:
            return Verdict(Status.INCORRECT, "Incorrect.", *shown, value=chosen)
        hint = diagnoses.OPTION_MISSED if chosen < self.correct else diagnoses.WRONG_OPTION
        return Verdict(
            Status.PARTIAL,
            f"Partly correct. {hint.message}" if hints else "Partly correct.",
            *shown,
            credit=credit,
            diagnosis=hint.diagnosis,
            value=chosen,
        )

    def _shown(self, chosen: frozenset[int]) -> tuple[str, str]:
        letters = ", ".join(self._letters[index] for index in sorted(chosen))
        return letters, rf"\text{{{letters}}}"

    def _chosen(self, response: str) -> frozenset[int]:
        check_length(response)
        text = _tidy(response)
        chosen = self._letter_list(text, run_together=False) or self._option(text)
        chosen = chosen or self._letter_list(_DRESSED.sub("", text), run_together=False)
        if not chosen:
            items = [self._option(item) for item in re.split(r" ?[,;] ?(?:and )?| and ", text)]
            chosen = frozenset().union(*items) if all(items) else frozenset()
        chosen = chosen or self._letter_list(text, run_together=self.several)
        if not chosen:
            wanted = "the letters of your choices" if self.several else "the letter of your choice"
            raise ExpressionError(f"Type {wanted}, from A to {self._letters[-1]}.")
        if len(chosen) > 1 and not self.several:
            raise ExpressionError("Choose just one option.")
        return chosen

    def _letter_list(self, text: str, *, run_together: bool) -> frozenset[int]:
        words = [word for word in _SEPARATOR.split(_LEAD.sub("", text.lower())) if word]
        letters = "".join(words).upper()
        if not run_together and len(letters) > len(words):
            return frozenset()
        spells_a_word = len(letters) > len(words) and len(set(letters)) < len(letters)
        if spells_a_word or not set(letters) <= set(self._letters):
            return frozenset()
        return frozenset(map(self._letters.index, letters))

    def _option(self, text: str) -> frozenset[int]:
        """The one option with this text, which may follow its own letter."""
        for fold in (str, str.lower):
            found = [index for index, own in enumerate(self._texts) if fold(own) == fold(text)]
            if text and len(found) == 1:
                return frozenset(found)
        if match := _LETTER_AND_TEXT.fullmatch(text.lower()):
            index = self._letters.find(match[1].upper())
            if index >= 0 and self._texts[index].lower() in (match[2], match[2].strip("()")):
                return frozenset({index})
        if match := _LETTER_AND_GLOSS.fullmatch(text.lower()):
            # As in "C (hyperbola)": the words must be option C's, and not all of another option.
            index, gloss = self._letters.find(match[1].upper()), _words(match[2])
            wordings = [_words(own) for own in self._texts]
            if index >= 0 and gloss <= wordings[index] and gloss not in wordings:
                return frozenset({index})
        # A capital A may be the letter of another option, and one letter is always a letter.
        gist = "" if text.startswith("A ") else _gist(text)
        found = [index for index, own in enumerate(self._texts) if _gist(own) == gist]
        return frozenset(found if len(gist) > 1 and len(found) == 1 else ())
