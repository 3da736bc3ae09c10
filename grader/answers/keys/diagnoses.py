"""The table of diagnoses: each thing that the checker can find wrong, and what it tells a student.

A diagnosis is stored with a mark and counted in reports, so its name never changes. One diagnosis
may have several wordings. No wording holds a value that the sheet does not show, or says which way
a factor goes. A wrong answer may match a slip by chance, so a wording states only what has been
measured. What the student may have done is put as something to check.
"""

from __future__ import annotations

from typing import NamedTuple


class Hint(NamedTuple):
    diagnosis: str
    message: str
    unnamed: str = ""
    """The wording for when what would fill the blanks may not be told."""
    subjects: tuple[str, ...] = ()

    def about(self, *subjects: object) -> Hint:
        """The hint with the blanks in its message filled. With no subjects, it names nothing."""
        if not subjects:
            return Hint(self.diagnosis, self.unnamed or self.message)
        message = self.message.format(*subjects)
        return Hint(self.diagnosis, message, self.unnamed, tuple(map(str, subjects)))

    def without_names(self) -> Hint | None:
        """What is left of it where no symbol may be named, or said to be missing or extra."""
        if not self.subjects:
            return self
        of_symbols = self.diagnosis in (EXTRA_SYMBOL.diagnosis, MISSING_SYMBOL.diagnosis)
        return self.about() if self.unnamed and not of_symbols else None


# Any number or formula
WRONG_DIMENSION = Hint(
    "wrong dimension", "This is {}, but the answer is {}.", "This has the wrong dimension."
)
WRONG_SIGN = Hint("wrong sign", "Check the sign.")
RECIPROCAL = Hint("reciprocal", "Check whether a ratio is upside down.")
SQUARED = Hint("squared", "Check your powers: a square root may be missing.")
SQUARE_ROOT = Hint("square root", "Check your powers: a square may be missing.")
FACTOR_OF_2 = Hint("factor of 2", "Look for a lost or extra factor of 2.")
FACTOR_OF_PI = Hint("factor of pi", "Look for a lost or extra factor of π.")
FACTOR_OF_2_PI = Hint("factor of 2 pi", "Look for a lost or extra factor of 2π.")
DEGREES = Hint("degrees for radians", "Check whether your angles are in degrees or radians.")
POWER_OF_TEN = Hint("power of ten", "Check the power of ten.")
NEAR_MISS = Hint("near miss", "This is close, but not close enough. Check each step.")

POWERS = ((-1.0, RECIPROCAL), (2.0, SQUARED), (0.5, SQUARE_ROOT))
"""The powers of the key that a wrong answer may turn out to be."""
FACTORS = ((2, 0, FACTOR_OF_2), (1, 1, FACTOR_OF_PI), (2, 1, FACTOR_OF_2_PI))
"""The factors by which it may be off, either way: a whole number times a power of π."""

# Numbers with units
UNIT_OF_ANOTHER_KIND = WRONG_DIMENSION._replace(
    message="Check the unit: this is {}, but the answer is {}.",
    unnamed="Check the unit: it measures another kind of quantity.",
)
POWER_OR_PREFIX = POWER_OF_TEN._replace(
    message="Check the power of ten, and the prefixes of your units."
)
WRONG_UNIT = Hint("wrong unit", "Check that your number and your unit belong together.")
NOT_CONVERTED = Hint("unit not converted", "Check that you converted {} to SI units.")
NONE_CONVERTED = NOT_CONVERTED._replace(message="Check that you converted each value to SI units.")
TIME_CONVERSION = NOT_CONVERTED._replace(message="Check how you converted the units of time.")
TOO_FEW_FIGURES = Hint("rounding", "This is too coarse to be accepted. Give more figures.")
ROUNDED_EARLY = TOO_FEW_FIGURES._replace(
    message="Check whether you rounded a result before the last step."
)
FIGURES = Hint("significant figures", "Give the value to {} significant {}.")

# Vectors
COMPONENT_SIGN = WRONG_SIGN._replace(message="Check the sign of each component.")
COMPONENTS_SWAPPED = Hint("components swapped", "Check the order of the components.")
WRONG_DIRECTION = Hint("wrong direction", "The magnitude is right, but not the direction.")
WRONG_MAGNITUDE = Hint("wrong magnitude", "The direction is right, but not the magnitude.")
WRONG_COMPONENT = Hint("wrong component", "Check the direction, and each component in turn.")
ONE_COMPONENT = WRONG_COMPONENT._replace(message="One component is wrong. Check each in turn.")
CROSS_PRODUCT = Hint("cross product reversed", "Check the order of the factors in a cross product.")

COMPARISONS = frozenset(
    hint.diagnosis
    for hint in (NEAR_MISS, TOO_FEW_FIGURES, WRONG_DIRECTION, WRONG_MAGNITUDE, WRONG_COMPONENT)
)
"""These say how an answer stands to the key, so they are false of any key but the true one."""

# Formulas
DIMENSIONS_CLASH = WRONG_DIMENSION._replace(
    message="{}", unnamed="The dimensions of the terms disagree."
)
NOT_IN_RADIANS = DEGREES._replace(message="Angles in a formula are in radians.")
FACTOR_SLIGHTLY_OFF = NEAR_MISS._replace(
    message="A numerical factor is slightly off. Check it, and keep constants exact."
)
NUMERICAL_FACTOR = Hint(
    "numerical factor", "The symbols are right. Check the number in front, and its sign."
)
ROUNDED_CONSTANT = Hint("rounded constant", "Give the constants exactly, not as rounded decimals.")
# Physics may tie one symbol to others, so that a right answer could be written with or without it.
EXTRA_SYMBOL = Hint(
    "extra symbol", "Check whether {} belongs in the answer.", "Check that each symbol belongs."
)
MISSING_SYMBOL = Hint(
    "missing symbol",
    "Check whether the answer should depend on {}.",
    "Check whether a quantity is missing.",
)
WRONG_POWER = Hint("wrong power", "Check the power of {}.", "Check your powers and roots.")
WRONG_POWERS = WRONG_POWER._replace(message="Check the powers of {} and {}.")
WRONG_DEPENDENCE = Hint(
    "wrong dependence",
    "Check how the answer depends on {}.",
    "Check how the answer depends on each quantity.",
)
WRONG_DEPENDENCES = WRONG_DEPENDENCE._replace(message="Check how the answer depends on {} and {}.")
SINE_FOR_COSINE = Hint("sine for cosine", "Check the trigonometry.")
SIGN_OF_A_TERM = Hint("sign of a term", "Check the sign of each term.")
FACTOR_IN_A_TERM = Hint("factor in a term", "Check the number in front of each term.")
PART_OF_THE_DOMAIN = Hint("part of the domain", "This does not hold for all values of the symbols.")

# Slips in the working of a number, a vector, a formula or an equation
TERM_DROPPED = Hint("term dropped", "Check whether a term is missing from a sum or a difference.")
FACTOR_DROPPED = Hint(
    "factor dropped", "Check whether you left out {}.", "Check whether a factor is missing."
)
ANGLE_DROPPED = FACTOR_DROPPED._replace(
    message="Check whether a sine, cosine or tangent is missing.", unnamed=""
)
NUMBER_DROPPED = NUMERICAL_FACTOR._replace(message="Look for a lost or extra numerical factor.")
TERM_OFF_BY_2 = FACTOR_IN_A_TERM._replace(message="Look for a lost or extra factor of 2 in a term.")
TIMES_FOR_DIVIDED = RECIPROCAL._replace(message="Check what multiplies and what divides.")
ROOT_DROPPED = SQUARED._replace(message="Check your powers: a root may be missing.")
SQUARE_DROPPED = WRONG_POWER._replace(
    message="Check the power of {}: a square may be missing.", unnamed=SQUARE_ROOT.message
)
PART_OF_A_POWER = WRONG_POWER._replace(
    message="Check which factors each power or root covers.", unnamed=""
)
POWER_OF_A_SUM = Hint(
    "power of a sum", "A power, root or reciprocal of a sum cannot be taken term by term."
)
MIXED_UP = Hint(
    "quantities mixed up",
    "Check whether you mixed up {} and {}.",
    "Check whether you used one quantity in place of another of the same kind.",
)
WRONG_VALUE = MIXED_UP._replace(
    message="Check the value that you used for {}.", unnamed="Check the values that you put in."
)
BODIES_SWAPPED = MIXED_UP._replace(
    message="Check which body, place or moment each quantity belongs to.", unnamed=""
)
EXTRA_FACTOR = EXTRA_SYMBOL._replace(unnamed="Check whether each factor belongs.")
WRONG_PROJECTION = Hint(
    "component for whole", "Check whether you need the whole of a vector or one component of it."
)
HALF_ANGLE = Hint("half angle", "Check whether an angle should be halved or doubled.")
OTHER_ANGLE = Hint("other angle", "Check which angle is meant, and what it is measured from.")
CALCULATOR_MODE = DEGREES._replace(
    message="Check whether your calculator is set to degrees or radians."
)
WRONG_FUNCTION = Hint("wrong function", "Check each logarithm, exponential or hyperbolic function.")
WHICH_MASS = Hint(
    "wrong mass", "Check which mass belongs here: one body's, the total or the reduced mass."
)
ALTITUDE = Hint(
    "altitude for radius", "Check which distances are from the centre, and which from the surface."
)
DIAMETER = FACTOR_OF_2._replace(message="Check whether a length should be halved or doubled.")
FREQUENCY = FACTOR_OF_2_PI._replace(
    message="Check whether each rate counts cycles or radians: they differ by 2π."
)

# Equations
EXTRA_SOLUTIONS = Hint("extra solutions", "This also allows values that are not solutions.")
SYMBOL_NOT_INVOLVED = MISSING_SYMBOL._replace(
    message="Check whether the equation should involve {}."
)
SIGN_OF_A_SIDE = WRONG_SIGN._replace(message="Check the signs.")
FACTOR_IN_A_SIDE = NUMERICAL_FACTOR._replace(message="The symbols are right. Check the numbers.")

# Conditions
BOUNDARY = Hint("boundary", "Check whether each boundary value is itself included.")
REVERSED = Hint("inequality reversed", "Check which way the inequality points.")
RANGE_TOO_NARROW = Hint("range too narrow", "This leaves out some values that should be included.")
RANGE_TOO_WIDE = Hint("range too wide", "This includes some values that should be left out.")
WRONG_RANGE = Hint("wrong range", "Check each boundary, and which side of it you want.")

# General solutions
NO_CONSTANT = Hint("not general", "This is one solution. The general one has room for them all.")
NOT_GENERAL = NO_CONSTANT._replace(message="These are solutions, but there are others too.")
NOT_A_SOLUTION = Hint(
    "not a solution",
    "With {} taken as arbitrary, this is not always a solution.",
    "This is not a solution.",
)

# Choices
OPTION_MISSED = Hint("option missed", "There is more to choose.")
WRONG_OPTION = Hint("wrong option", "Not all of these are right.")

# Sketches
SKETCH_SHORT = Hint("curve unfinished", "Draw the curve over the whole of the axis.")
SKETCH_SIGN = WRONG_SIGN._replace(message="Check where the curve is positive and where negative.")
CROSSING_MISSING = Hint("zero crossing missing", "A zero crossing is missing.")
CROSSING_EXTRA = Hint("extra zero crossing", "Your curve crosses zero where it should not.")
CROSSING_PLACE = Hint("feature misplaced", "Check where the curve crosses zero.")
SKETCH_SLOPE = Hint("rising for falling", "Check where the curve rises and where it falls.")
EXTREMUM_MISSING = Hint("extremum missing", "A {} is missing.")
EXTREMUM_EXTRA = Hint("extra extremum", "Your curve turns where it should not.")
POLE_MISSING = Hint("pole missing", "Check whether the curve stays within the axes everywhere.")
POLE_EXTRA = Hint("extra pole", "Your curve runs off the axes where it should not.")
FEATURE_PLACE = CROSSING_PLACE._replace(message="Check the position of each {}.")
SKETCH_END = Hint("wrong limit", "Check how the curve behaves at its {} end.")
SKETCH_AMPLITUDE = Hint("wrong amplitude", "Check how the size of the oscillation changes.")
SKETCH_VALUES = Hint("values off", "Work out a few values, and check them against the axes.")

# Derivations. The blanks are the number of a line, and why it was not checked.
FALSE_LINE = Hint("false line", "Its two sides are not equal.")
FIRST_ORDER = FALSE_LINE._replace(message="Its two sides are not equal to first order.")
LEAP = Hint("leap", "Show how you get line {}.")
FROM_THE_GOAL = Hint(
    "works from the result", "Show how you get line {}. It is the result, or says the same."
)
ONLY_THE_GOAL = Hint("only the result", "This only restates the result. Start from the physics.")
UNFINISHED = Hint("unfinished", "No line is wrong, but the result is not reached.")
NEARLY_THERE = UNFINISHED._replace(message="No line is wrong. Now put it in the form asked for.")
NOT_CHECKED = Hint("not checked", "There is no automatic check of line {}. {}")
TOO_INVOLVED = NOT_CHECKED._replace(message="This is too involved to be checked automatically.")
