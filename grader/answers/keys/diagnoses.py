"""The table of diagnoses: each thing that the checker can find wrong, and what it tells a student.

A diagnosis is stored with a mark and counted in reports, so its name never changes. One diagnosis
may have several wordings. No wording holds a value, or says which way a factor goes.
"""

from __future__ import annotations

from typing import NamedTuple


class Hint(NamedTuple):
    diagnosis: str
    message: str

    def about(self, *subjects: object) -> Hint:
        """The hint with the blanks in its message filled."""
        return Hint(self.diagnosis, self.message.format(*subjects))


# Any number or formula
WRONG_DIMENSION = Hint("wrong dimension", "This is {}, but the answer is {}.")
WRONG_SIGN = Hint("wrong sign", "Check the sign.")
RECIPROCAL = Hint("reciprocal", "Check whether a ratio is upside down.")
SQUARED = Hint("squared", "Check your powers: a square root may be missing.")
SQUARE_ROOT = Hint("square root", "Check your powers: a square may be missing.")
FACTOR_OF_2 = Hint("factor of 2", "Look for a lost or extra factor of 2.")
FACTOR_OF_PI = Hint("factor of pi", "Look for a lost or extra factor of π.")
FACTOR_OF_2_PI = Hint("factor of 2 pi", "Look for a lost or extra factor of 2π.")
DEGREES = Hint("degrees for radians", "Check whether your angles are in degrees or radians.")
POWER_OF_TEN = Hint("power of ten", "Check the power of ten.")
NEAR_MISS = Hint("near miss", "This is close. Keep more figures until the last step.")

POWERS = ((-1.0, RECIPROCAL), (2.0, SQUARED), (0.5, SQUARE_ROOT))
"""The powers of the key that a wrong answer may turn out to be."""
FACTORS = ((2, 0, FACTOR_OF_2), (1, 1, FACTOR_OF_PI), (2, 1, FACTOR_OF_2_PI))
"""The factors by which it may be off, either way: a whole number times a power of π."""

# Numbers with units
UNIT_OF_ANOTHER_KIND = WRONG_DIMENSION._replace(
    message="Check the unit: this is {}, but the answer is {}."
)
POWER_OR_PREFIX = POWER_OF_TEN._replace(
    message="Check the power of ten, and the prefixes of your units."
)
WRONG_UNIT = Hint("wrong unit", "Check that your number and your unit belong together.")
NOT_CONVERTED = Hint("unit not converted", "Check that you converted {} to SI units.")
FIGURES = Hint("significant figures", "Give the value to {} significant {}.")

# Vectors
COMPONENT_SIGN = WRONG_SIGN._replace(message="Check the sign of each component.")
COMPONENTS_SWAPPED = Hint("components swapped", "Check the order of the components.")
WRONG_DIRECTION = Hint("wrong direction", "The magnitude is right, but not the direction.")
WRONG_MAGNITUDE = Hint("wrong magnitude", "The direction is right, but not the magnitude.")
WRONG_COMPONENT = Hint("wrong component", "Check the direction, and each component in turn.")

# Formulas
DIMENSIONS_CLASH = WRONG_DIMENSION._replace(message="{}")
NOT_IN_RADIANS = DEGREES._replace(message="Angles in a formula are in radians.")
FACTOR_SLIGHTLY_OFF = NEAR_MISS._replace(
    message="A numerical factor is slightly off. Keep constants exact."
)
NUMERICAL_FACTOR = Hint(
    "numerical factor", "The symbols are right. Check the number in front, and its sign."
)
ROUNDED_CONSTANT = Hint("rounded constant", "Give the constants exactly, not as rounded decimals.")
EXTRA_SYMBOL = Hint("extra symbol", "The answer does not depend on {}.")
MISSING_SYMBOL = Hint("missing symbol", "The answer should depend on {}.")
WRONG_POWER = Hint("wrong power", "Check how the answer depends on {}.")
SINE_FOR_COSINE = Hint("sine for cosine", "Check the trigonometry.")
SIGN_OF_A_TERM = Hint("sign of a term", "Check the sign of each term.")
FACTOR_IN_A_TERM = Hint("factor in a term", "Check the number in front of each term.")
PART_OF_THE_DOMAIN = Hint("part of the domain", "This does not hold for all values of the symbols.")

# Equations
EXTRA_SOLUTIONS = Hint("extra solutions", "This also allows values that are not solutions.")
SYMBOL_NOT_INVOLVED = MISSING_SYMBOL._replace(message="The equation should involve {}.")
SIGN_OF_A_SIDE = WRONG_SIGN._replace(message="Check the signs.")
FACTOR_IN_A_SIDE = NUMERICAL_FACTOR._replace(message="The symbols are right. Check the numbers.")

# Choices
OPTION_MISSED = Hint("option missed", "There is more to choose.")
WRONG_OPTION = Hint("wrong option", "Not all of these are right.")
