"""The table of signs: each Unicode character and LaTeX command, and the plain text it means.

Characters that Unicode itself folds, such as full-width and mathematical letters, need no row.
"""

from __future__ import annotations

from functools import cache
from typing import Literal, NamedTuple

Context = Literal["formula", "quantity"]
"""What the text is an answer to. In a quantity the letters are units; in a formula, symbols."""

GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma "  # noqa: SIM905
        "tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".split(),
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        strict=True,
    )
)


class Sign(NamedTuple):
    plain: str
    spellings: str
    """Single characters and LaTeX commands, with spaces between them."""
    context: Context | None = None
    """Where the row holds, if not everywhere. It wins over a row that names no context."""


def _letters(foreign: str, latin: str, context: Context | None = None) -> list[Sign]:
    return [Sign(plain, typed, context) for typed, plain in zip(foreign, latin, strict=True)]


# Signs that a reader cannot tell from their plain form. These hold in a choice too.
LOOKALIKES = (
    Sign("-", "− – — ‐ ‑ ‒ ― ﹣ ➖"),
    Sign("'", "′ ’ ‘ ´ ʼ ʹ"),
    Sign('"', "“ ”"),
    *_letters("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo"),  # Greek
    *_letters("ехАЕКМТХ", "exAEKMTX"),  # Cyrillic
    # As Russian units, с, В and Н are the second, the volt and the newton, and not c, B and H.
    *_letters("аорсуВНОРС", "aopcyBHOPC", "formula"),
)

SIGNS = (
    *LOOKALIKES,
    # Operators. × and · stay apart from *, since they may be part of a numeral: 1·5×10^3.
    Sign("+", "➕"),
    Sign("-", r"\textminus"),
    Sign("*", r"∗ ⁎ \ast \*"),
    Sign("×", r"✕ ✖ ⨯ \times"),
    Sign("·", "⋅ ∙ • ・ \u2062 " + r"\cdot \cdotp \bullet \centerdot"),
    Sign("/", r"÷ ∕ ⁄ ➗ \div \slash \/"),
    Sign("^", "ˆ ∧ ↑"),
    Sign("√", r"\surd"),
    Sign(" cbrt ", "∛"),
    Sign(" fourthroot ", "∜"),
    Sign("±", r"\pm \mp"),
    # Relations
    Sign("=", r"≈ ≃ ≅ ≊ ≒ ≡ ≔ \approx \simeq \cong \equiv \coloneqq"),
    Sign("=", r"∼ \sim", "quantity"),  # Between formulas it means "is proportional to".
    Sign("<=", r"≤ ⩽ \le \leq \leqslant"),
    Sign(">=", r"≥ ⩾ \ge \geq \geqslant"),
    Sign("!=", r"≠ \ne \neq"),
    # Brackets
    Sign("(", r"〖 \lparen"),
    Sign(")", r"〗 ⌋ ⌉ \rparen \rvert \rVert \rfloor \rceil"),
    Sign("[", r"\lbrack"),
    Sign("]", r"\rbrack"),
    Sign("{", r"\{ \lbrace"),
    Sign("}", r"\} \rbrace"),
    Sign("<", "⟨ \u2329 \u3008 ‹ " + r"\langle \lt"),
    Sign(">", "⟩ \u232a \u3009 › " + r"\rangle \gt"),
    Sign("|", r"∣ │ ‖ \vert \mid \|"),
    Sign(" abs(", r"\lvert \lVert"),
    Sign(" floor(", r"⌊ \lfloor"),
    Sign(" ceil(", r"⌈ \lceil"),
    # Parts of a numeral
    Sign(".", "。"),
    Sign(",", "٫"),
    Sign("e", "ᴇ ⏨"),
    Sign("%", r"٪ \%"),
    Sign("inf", r"∞ \infty"),
    # Marks
    Sign("°", r"º ˚ ∘ ◦ \circ \degree \textdegree"),
    Sign("°", "ᵒ", "quantity"),  # In a formula it is a raised letter o.
    Sign("'", r"\prime"),
    Sign("''", "″"),
    Sign("_", r"\_"),
    Sign("_sun", r"☉ ⊙ ʘ ⨀ ☀ \odot"),
    Sign("_earth", r"⊕ 🜨 ♁ ⨁ \oplus"),
    Sign("_jupiter", "♃"),
    # Accents that combine with the letter before. The name of a unit keeps its own: ångström.
    Sign("_hat", "\u0302"),
    Sign("_dot", "\u0307", "formula"),
    Sign("_ddot", "\u0308", "formula"),
    Sign("_bar", "\u0304 \u0305", "formula"),
    # Letters
    *(Sign(letter, rf"\{name} \var{name} \up{name}") for name, letter in GREEK.items()),
    Sign("π", "п ᴨ"),  # The nearest to π on some keyboards
    # The spaces keep it out of a unit's name, as in 2πrad.
    Sign(" pi ", r"π п ᴨ \pi \varpi \uppi", "quantity"),
    Sign("μ", r"\textmu"),
    Sign("Ω", r"\textohm"),
    Sign("Δ", "∆"),
    Sign("φ", "ɸ"),
    Sign("ε", "ɛ ∈"),
    Sign("Å", r"\AA"),
    Sign("ħ", r"\hbar"),
    Sign("i", r"ı \imath"),
    Sign("j", r"ȷ \jmath"),
    Sign("l", r"\ell"),
    Sign("T", r"\top"),
    Sign(" ℯ ", r"\exponentialE"),  # Euler's number, even beside a symbol e
    # Spacing, and what only changes the look
    Sign(" ", r"٬ \, \; \: \> \\ \quad \qquad \space \thinspace \enspace"),
    Sign(" ", r"\displaystyle \textstyle"),
    Sign("", r"\! \( \) \[ \] \$ \rm \bf \it \mathstrut \strut \limits"),
    Sign("", r"\big \Big \bigg \Bigg \bigl \bigr \Bigl \Bigr \biggl \biggr \Biggl \Biggr"),
    Sign("", "\u20d7 \ufe0e \ufe0f"),  # A vector's arrow, and the choice of text or emoji style
)


@cache
def meanings(context: Context) -> dict[str, str]:
    """The plain text for each spelling."""
    rows = [sign for wanted in (None, context) for sign in SIGNS if sign.context == wanted]
    return {spelling: sign.plain for sign in rows for spelling in sign.spellings.split(" ")}
