"""The types of the nodes in an expression's tree. `Node` is the union of them all.

Nodes are immutable, and equal when they are written alike. Besides its named fields, each has
`operands`: all its children in order, for code that treats every type of node the same way.

They are plain classes with slots because every answer builds a tree: frozen dataclasses and named
tuples take about twice as long to build. Code that runs on every answer tests `type(node) is Sum`,
which mypy narrows like `isinstance`, and which is three times as fast as `match`.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from operator import attrgetter
from typing import ClassVar, Final, Literal, final

Rational = int | Fraction


class _Node:
    __slots__ = ("operands",)
    operands: tuple[Node, ...]
    _names: ClassVar[tuple[str, ...]]
    _fields: ClassVar[Callable[[object], object]]

    def __init_subclass__(cls) -> None:
        cls._names = vars(cls)["__slots__"]
        cls._fields = attrgetter(*cls._names)

    def __eq__(self, other: object) -> bool:
        cls = type(self)
        return type(other) is cls and cls._fields(self) == cls._fields(other)

    def __hash__(self) -> int:
        cls = type(self)
        return hash((cls, cls._fields(self)))

    def __reduce__(self) -> tuple[type[_Node], tuple[object, ...]]:
        return type(self), tuple(getattr(self, name) for name in self._names)

    def __deepcopy__(self, memo: object) -> _Node:
        return self  # Nothing needs a copy, and making one of a deep tree overflows the stack.

    def __repr__(self) -> str:
        fields = ", ".join(repr(getattr(self, name)) for name in self._names)
        return f"{type(self).__name__}({fields})"


@final
class Number(_Node):
    """Never negative: -2 is the negation of 2."""

    __slots__ = __match_args__ = ("value", "spelling")

    def __init__(self, value: Rational, spelling: str) -> None:
        self.value: Final = value
        self.spelling: Final = spelling
        self.operands = ()


@final
class Variable(_Node):
    __slots__ = __match_args__ = ("name",)

    def __init__(self, name: str) -> None:
        self.name: Final = name
        self.operands = ()


@final
class Constant(_Node):
    __slots__ = __match_args__ = ("name",)

    def __init__(self, name: Literal["pi", "inf"]) -> None:
        self.name: Final = name
        self.operands = ()


@final
class UnitVector(_Node):
    """Along x, y or z, for an axis of 0, 1 or 2."""

    __slots__ = __match_args__ = ("axis",)

    def __init__(self, axis: int) -> None:
        self.axis: Final = axis
        self.operands = ()


@final
class UnitFactor(_Node):
    """An author's `unit(km/s)`."""

    __slots__ = __match_args__ = ("text",)

    def __init__(self, text: str) -> None:
        self.text: Final = text
        self.operands = ()


@final
class Sum(_Node):
    """Of two or more terms. A term that is subtracted is a Negation."""

    __slots__ = __match_args__ = ("terms",)

    def __init__(self, terms: tuple[Node, ...]) -> None:
        self.terms: Final = terms
        self.operands = terms


@final
class Product(_Node):
    """Of two or more factors."""

    __slots__ = __match_args__ = ("factors",)

    def __init__(self, factors: tuple[Node, ...]) -> None:
        self.factors: Final = factors
        self.operands = factors


@final
class Negation(_Node):
    __slots__ = __match_args__ = ("operand",)

    def __init__(self, operand: Node) -> None:
        self.operand: Final = operand
        self.operands = (operand,)


@final
class Quotient(_Node):
    __slots__ = __match_args__ = ("numerator", "denominator")

    def __init__(self, numerator: Node, denominator: Node) -> None:
        self.numerator: Final = numerator
        self.denominator: Final = denominator
        self.operands = (numerator, denominator)


@final
class Power(_Node):
    __slots__ = __match_args__ = ("base", "exponent")

    def __init__(self, base: Node, exponent: Node) -> None:
        self.base: Final = base
        self.exponent: Final = exponent
        self.operands = (base, exponent)


@final
class Call(_Node):
    """A function such as `sin`, `max` or `dot`. `others` are the arguments after the first."""

    __slots__ = __match_args__ = ("function", "argument", "others")

    def __init__(self, function: str, argument: Node, others: tuple[Node, ...] = ()) -> None:
        self.function: Final = function
        self.argument: Final = argument
        self.others: Final = others
        self.operands = (argument, *others) if others else (argument,)


@final
class Application(_Node):
    """A symbol that is a function, at another value than its own variable: `V(r_0)`."""

    __slots__ = __match_args__ = ("symbol", "argument")

    def __init__(self, symbol: Variable, argument: Node) -> None:
        self.symbol: Final = symbol
        self.argument: Final = argument
        self.operands = (symbol, argument)

    @property
    def function(self) -> str:
        return self.symbol.name


@final
class Vector(_Node):
    __slots__ = __match_args__ = ("components",)

    def __init__(self, components: tuple[Node, ...]) -> None:
        self.components: Final = components
        self.operands = components


@final
class Equation(_Node):
    __slots__ = __match_args__ = ("left", "right")
    sign: Final = "="

    def __init__(self, left: Node, right: Node) -> None:
        self.left: Final = left
        self.right: Final = right
        self.operands = (left, right)


@final
class Comparison(_Node):
    """`sign` is one of COMPARISON_SIGNS."""

    __slots__ = __match_args__ = ("sign", "left", "right")

    def __init__(self, sign: str, left: Node, right: Node) -> None:
        self.sign: Final = sign
        self.left: Final = left
        self.right: Final = right
        self.operands = (left, right)


@final
class Connective(_Node):
    """`and` or `or` between conditions, or `not` before one."""

    __slots__ = __match_args__ = ("word", "conditions")

    def __init__(self, word: Literal["and", "or", "not"], conditions: tuple[Node, ...]) -> None:
        self.word: Final = word
        self.conditions: Final = conditions
        self.operands = conditions


@final
class Conditional(_Node):
    __slots__ = __match_args__ = ("condition", "then", "otherwise")
    function: Final = "if"

    def __init__(self, condition: Node, then: Node, otherwise: Node) -> None:
        self.condition: Final = condition
        self.then: Final = then
        self.otherwise: Final = otherwise
        self.operands = (condition, then, otherwise)


@final
class Derivative(_Node):
    """A first derivative may leave its order out."""

    __slots__ = __match_args__ = ("body", "variable", "order")
    function: Final = "diff"

    def __init__(self, body: Node, variable: Variable, order: Node | None = None) -> None:
        self.body: Final = body
        self.variable: Final = variable
        self.order: Final = order
        self.operands = (body, variable, order) if order else (body, variable)


@final
class Integral(_Node):
    """An indefinite integral has no limits."""

    __slots__ = __match_args__ = ("body", "variable", "limits")
    function: Final = "integrate"

    def __init__(self, body: Node, variable: Variable, limits: tuple[Node, Node] | None) -> None:
        self.body: Final = body
        self.variable: Final = variable
        self.limits: Final = limits
        self.operands = (body, variable, *(limits or ()))


@final
class Solution(_Node):
    """The one solution of the equation `body`, to be found in closed form."""

    __slots__ = __match_args__ = ("body", "variable")
    function: Final = "solve"

    def __init__(self, body: Node, variable: Variable) -> None:
        self.body: Final = body
        self.variable: Final = variable
        self.operands = (body, variable)


@final
class Root(_Node):
    """The one solution of the equation `body` between two limits, to be found numerically."""

    __slots__ = __match_args__ = ("body", "variable", "limits")
    function: Final = "root"

    def __init__(self, body: Node, variable: Variable, limits: tuple[Node, Node]) -> None:
        self.body: Final = body
        self.variable: Final = variable
        self.limits: Final = limits
        self.operands = (body, variable, *limits)


@final
class Substitution(_Node):
    """`body` at one value of its variable, which is put in after any calculus is done."""

    __slots__ = __match_args__ = ("body", "variable", "value")
    function: Final = "at"

    def __init__(self, body: Node, variable: Variable, value: Node) -> None:
        self.body: Final = body
        self.variable: Final = variable
        self.value: Final = value
        self.operands = (body, variable, value)


@final
class Ambiguity(_Node):
    """The ways to read text such as `L/2m`. Only the parser's own output holds this node.

    The conventional reading is first. `is_contested` says that the last is in common use too.
    """

    __slots__ = __match_args__ = ("readings", "is_contested")

    def __init__(self, readings: tuple[Node, ...], is_contested: bool = False) -> None:
        self.readings: Final = readings
        self.is_contested: Final = is_contested
        self.operands = readings


Leaf = Number | Variable | Constant | UnitVector | UnitFactor
Arithmetic = Sum | Product | Negation | Quotient | Power
Condition = Comparison | Connective
Calculus = Derivative | Integral | Solution | Root | Substitution
Node = (
    Leaf
    | Arithmetic
    | Call
    | Application
    | Vector
    | Equation
    | Condition
    | Conditional
    | Calculus
    | Ambiguity
)

COMPARISON_SIGNS = frozenset({"<", "<=", ">", ">=", "==", "!="})
