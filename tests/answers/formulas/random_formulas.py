"""Seeded random formulas and random text, for the property tests."""

from fractions import Fraction

from grader.answers import Symbol, read_unit
from grader.answers.expressions.nodes import Call, Negation, Power, Product, Quotient, Sum, Variable
from grader.answers.expressions.tree import PI, number

SYMBOLS = {
    "a": Symbol(),
    "m_1": Symbol(),
    "x": Symbol(None, "real"),
    "theta_dot": Symbol(None, "real"),
    "e": Symbol(None, (Fraction(0), Fraction(1))),
}
WITH_UNITS = {name: Symbol(read_unit("m").dimension, s.domain) for name, s in SYMBOLS.items()}
COMMON = ("sin", "cos", "exp", "sqrt", "ln", "abs", "atan", "tanh")
RARE = ("tan", "sec", "asin", "acosh", "acot", "csch", "floor", "sign", "factorial", "gamma", "erf")
NUMBERS = (1, 2, 3, 4, 7, 10, 12, Fraction(3, 10), Fraction("2e-7"), Fraction("6.5e12"))
FRAGMENTS = (
    *SYMBOLS,
    *COMMON,
    *RARE,
    *"+-*/^()[]{}|,;.!=<>_'°%$&\\ \t\n0129ijE√²⁻½₁π·−̇\u0302∛\x00٣①𝑥\ud800",
    *[
        r"\frac",
        r"\sqrt",
        r"\left",
        r"\right",
        r"\dot",
        r"\hat",
        r"\text",
        r"\over",
        r"\begin{pmatrix}",
        r"\end{pmatrix}",
        r"\\",
    ],
    *[
        r"\binom",
        r"\mathrm",
        r"\,",
        r"\theta",
        r"\log_",
        r"\langle",
        r"\vec",
        r"^{",
        r"_{",
        r"\sqrt[",
        r"\[",
    ],
    *["1e999", "9^9^9", "log(", "max(", "root(", "atan2(", "e^-", "1/2", "dx/dt", " x ", "1,000"],
)


def formula(random, depth, functions=COMMON):
    if depth == 0 or random.random() < 0.15:
        if random.random() < 0.65:
            return Variable(random.choice(list(SYMBOLS)))
        return PI if random.random() < 0.1 else number(random.choice(NUMBERS))
    op = random.choice(("add", "add", "mul", "mul", "div", "pow", "neg", "call"))
    first = formula(random, depth - 1, functions)
    if op == "pow":
        return Power(first, number(random.choice((2, 3, -1, -2, Fraction(3, 2), Fraction(1, 3)))))
    if op == "neg" or (op == "call" and not functions):
        return Negation(first)
    if op == "call":
        return Call(random.choice(functions), first)
    pair = first, formula(random, depth - 1, functions)
    return Quotient(*pair) if op == "div" else Sum(pair) if op == "add" else Product(pair)


def noise(random, pieces):
    return "".join(random.choice(FRAGMENTS) for _ in range(pieces))


def damaged(random, text):
    at = random.randrange(len(text) + 1)
    return text[:at] + noise(random, random.randrange(2)) + text[at + random.randrange(3) :]
