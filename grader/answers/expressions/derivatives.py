"""Symbols that are functions of another, and their derivatives, worked out without SymPy.

Each derivative is a symbol of its own. If `r` is a function of `t`, they are `r_dot`, `r_ddot` and
so on. If `u` is a function of anything else, they are `u_prime`, `u_prime_prime` and so on.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from hashlib import blake2b

from grader.answers.expressions import nodes
from grader.answers.expressions.names import canonical_name
from grader.answers.expressions.nodes import Call, Node, Power, Quotient, Sum, Variable
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import (
    ONE,
    PI,
    TWO,
    ZERO,
    free_names,
    is_zero,
    minus,
    negative,
    number,
    product,
    rational,
    rebuild,
    total,
    with_operands,
)
from grader.answers.expressions.vectors import check_size
from grader.answers.verdict import ExpressionError

Symbols = Mapping[str, Symbol]

TIME = "t"
MAX_ORDER = 4
USUAL_VARIABLES = (TIME, "x", "y", "z", "r", "theta", "phi")
"""What a formula is taken to be a function of, where nothing says."""


def derivative_name(name: str, variable: str) -> str:
    """The name of the next derivative: `r_dot` after `r`, and `r_ddot` after `r_dot`."""
    if variable != TIME:
        return name + "_prime"
    return re.sub(r"_(d+ot)$", r"_d\1", name) if re.search(r"_d+ot$", name) else name + "_dot"


def derivative_names(name: str, variable: str) -> list[str]:
    """The names of a function's derivatives, from the first to the highest."""
    names = [name]
    for _ in range(MAX_ORDER):
        names.append(derivative_name(names[-1], variable))
    return names[1:]


def functions_in(symbols: Symbols) -> list[str]:
    """The names that are functions, leaving out those that are derivatives of another."""
    derived = {derivative_name(name, symbol.of) for name, symbol in symbols.items() if symbol.of}
    return [name for name, symbol in symbols.items() if symbol.of and name not in derived]


def variables_of(name: str, symbols: Symbols) -> list[str]:
    """What a name is a function of, what that is a function of, and so on."""
    chain: list[str] = []
    while name in symbols and (variable := symbols[name].of):
        if variable in chain:
            raise ExpressionError(f"{variable} is a function of itself.")
        chain.append(name := variable)
    return chain


def with_derivatives(symbols: Symbols) -> dict[str, Symbol]:
    """The symbols, followed by their derivatives. One that is already there keeps its domain."""
    found = dict(symbols)
    for name in functions_in(symbols):
        symbol, variable = symbols[name], variables_of(name, symbols)[0]
        if variable not in symbols:
            raise ExpressionError(f"{name} is a function of {variable}, which is not a symbol.")
        dimension, step = symbol.dimension, symbols[variable].dimension
        for derived in derivative_names(name, variable):
            dimension = None if dimension is None or step is None else dimension / step
            domain = found[derived].domain if derived in found else "real"
            found[derived] = replace(symbol, dimension=dimension, domain=domain)
    return found


def _times(*factors: Node) -> Node:
    return ZERO if any(map(is_zero, factors)) else product([f for f in factors if f != ONE])


def _over(top: Node, bottom: Node) -> Node:
    return top if is_zero(top) or bottom == ONE else Quotient(top, bottom)


def _plus(*terms: Node) -> Node:
    return total([term for term in terms if not is_zero(term)])


def _negated(node: Node) -> Node:
    return node if is_zero(node) else negative(node)


def _squared(node: Node) -> Node:
    return Power(node, TWO)


_SLOPES: dict[str, Callable[[Node], Node]] = {
    "sqrt": lambda x: Quotient(ONE, _times(TWO, Call("sqrt", x))),
    "exp": lambda x: Call("exp", x),
    "ln": lambda x: Quotient(ONE, x),
    "sin": lambda x: Call("cos", x),
    "cos": lambda x: negative(Call("sin", x)),
    "tan": lambda x: _squared(Call("sec", x)),
    "sec": lambda x: _times(Call("sec", x), Call("tan", x)),
    "csc": lambda x: negative(_times(Call("csc", x), Call("cot", x))),
    "cot": lambda x: negative(_squared(Call("csc", x))),
    "sinh": lambda x: Call("cosh", x),
    "cosh": lambda x: Call("sinh", x),
    "tanh": lambda x: _squared(Call("sech", x)),
    "sech": lambda x: negative(_times(Call("sech", x), Call("tanh", x))),
    "csch": lambda x: negative(_times(Call("csch", x), Call("coth", x))),
    "coth": lambda x: negative(_squared(Call("csch", x))),
    "asin": lambda x: Quotient(ONE, Call("sqrt", minus(ONE, _squared(x)))),
    "acos": lambda x: negative(Quotient(ONE, Call("sqrt", minus(ONE, _squared(x))))),
    "atan": lambda x: Quotient(ONE, Sum((ONE, _squared(x)))),
    "asinh": lambda x: Quotient(ONE, Call("sqrt", Sum((ONE, _squared(x))))),
    "acosh": lambda x: Quotient(ONE, Call("sqrt", minus(_squared(x), ONE))),
    "atanh": lambda x: Quotient(ONE, minus(ONE, _squared(x))),
    "erf": lambda x: Quotient(_times(TWO, Call("exp", negative(_squared(x)))), Call("sqrt", PI)),
    "abs": lambda x: Call("sign", x),
    "sign": lambda x: ZERO,
}


class _Differentiator:
    def __init__(self, variable: str, symbols: Symbols, partial: bool) -> None:
        self.variable, self.symbols, self.partial = variable, symbols, partial

    def next_derivative(self, name: str) -> Variable:
        derived = derivative_name(name, self.symbols[name].of or "")
        if derived not in self.symbols:
            raise ExpressionError(f"Derivatives go up to order {MAX_ORDER}, which {name} has.")
        return Variable(derived)

    def of_name(self, name: str) -> Node:
        if name == self.variable:
            return ONE
        own = variables_of(self.variable, self.symbols)
        if name in own and not self.partial:
            # dt/dθ is the reciprocal of dθ/dt.
            inverse = _Differentiator(name, self.symbols, False).of_name(self.variable)
            return Quotient(ONE, inverse)
        parent = self.symbols[name].of if name in self.symbols else None
        if parent is None or is_zero(rate := self.of_name(parent)):
            return ZERO
        if type(rate) is Quotient and rate.numerator == ONE:
            return Quotient(self.next_derivative(name), rate.denominator)
        return _times(self.next_derivative(name), rate)

    def of(self, node: Node) -> Node:
        if type(node) is Variable:
            return self.of_name(node.name)
        if not node.operands:
            return ZERO
        if type(node) is nodes.Application:
            slope = nodes.Application(self.next_derivative(node.function), node.argument)
            return _times(slope, self.of(node.argument))
        if type(node) is nodes.Conditional:
            return nodes.Conditional(node.condition, self.of(node.then), self.of(node.otherwise))
        if isinstance(node, nodes.Vector | nodes.Equation | nodes.Ambiguity):
            return rebuild(node, self.of)
        rates = [self.of(operand) for operand in node.operands]
        if all(map(is_zero, rates)):
            return ZERO
        if type(node) is Call:
            return self.of_call(node, rates)
        if isinstance(node, nodes.Arithmetic):
            return _of_arithmetic(node, rates)
        raise ExpressionError("This derivative cannot be worked out. Write it out.")

    def of_call(self, node: Call, rates: list[Node]) -> Node:
        name, x = node.function, node.argument
        if name in ("dot", "cross"):
            changed = ((at, rate) for at, rate in enumerate(rates) if not is_zero(rate))
            return _plus(*(_with_operand(node, at, rate) for at, rate in changed))
        if name == "component":
            return _with_operand(node, 0, rates[0])
        if name == "norm" or (name == "abs" and is_vector_valued(x, self.symbols)):
            return Quotient(Call("dot", x, (rates[0],)), node)
        if name == "atan2":
            y, x = node.operands
            top = _plus(_times(x, rates[0]), _negated(_times(y, rates[1])))
            return Quotient(top, Sum((_squared(x), _squared(y))))
        if name not in _SLOPES:
            raise ExpressionError(f"The derivative of {name} cannot be worked out. Write it out.")
        return _times(_SLOPES[name](x), rates[0])


def _with_operand(node: Node, place: int, operand: Node) -> Node:
    return with_operands(node, (*node.operands[:place], operand, *node.operands[place + 1 :]))


def _of_arithmetic(node: nodes.Arithmetic, rates: list[Node]) -> Node:
    if type(node) is Sum:
        return _plus(*rates)
    if type(node) is nodes.Negation:
        return _negated(rates[0])
    if type(node) is nodes.Product:
        factors = node.factors
        return _plus(*(_times(*factors[:at], r, *factors[at + 1 :]) for at, r in enumerate(rates)))
    first, second = node.operands
    if type(node) is Quotient:
        falling = _over(_times(first, rates[1]), _squared(second))
        return _plus(_over(rates[0], second), _negated(falling))
    if second == TWO:
        return _times(TWO, first, rates[0])
    power = rational(second)
    lowered = Power(first, minus(second, ONE) if power is None else number(power - 1))
    return _plus(_times(second, lowered, rates[0]), _times(node, Call("ln", first), rates[1]))


def total_derivative(tree: Node, variable: str, symbols: Symbols, *, partial: bool = False) -> Node:
    """The derivative by the chain rule. `symbols` must hold the derivatives.

    If `r` and `theta` are both functions of `t`, dr/dθ is taken along the path, and is the ratio
    of their rates. With `partial` it is zero: only functions of the variable itself then change.
    """
    return check_size(_Differentiator(variable, symbols, partial).of(tree))


def carried_out(node: nodes.Derivative, symbols: Symbols, *, partial: bool | None = None) -> Node:
    """A derivative of any order. By default it is partial, as a Lagrangian needs, unless it is of
    a function alone: diff(r, theta) is not zero."""
    order = rational(node.order or ONE)
    if order not in range(1, 9):
        raise ExpressionError("The order of a derivative is a whole number from 1 to 8.")
    tree = node.body
    partial = type(tree) is not Variable if partial is None else partial
    for _ in range(int(order or 0)):
        tree = total_derivative(tree, node.variable.name, symbols, partial=partial)
    return tree


def without_derivatives(tree: Node, symbols: Symbols) -> Node:
    """The tree with each derivative of a function symbol carried out. Others are left to SymPy."""
    tree = rebuild(tree, lambda operand: without_derivatives(operand, symbols))
    if type(tree) is nodes.Derivative and has_functions(tree.body, symbols):
        return carried_out(tree, symbols)
    if type(tree) is nodes.Substitution and has_functions(tree.body, symbols):
        return at_value(tree.body, tree.variable.name, tree.value, symbols)
    return tree


def has_functions(tree: Node, symbols: Symbols) -> bool:
    return any(name in symbols and symbols[name].of for name in free_names(tree))


def at_value(tree: Node, variable: str, value: Node, symbols: Symbols) -> Node:
    """The tree where a variable has a value: V + k/r at r_0 is V(r_0) + k/r_0."""
    if type(tree) is Variable:
        if tree.name == variable:
            return value
        chain = variables_of(tree.name, symbols)
        if variable not in chain or value == Variable(variable):
            return tree
        return nodes.Application(tree, at_value(Variable(chain[0]), variable, value, symbols))
    if type(tree) is nodes.Application:
        return nodes.Application(tree.symbol, at_value(tree.argument, variable, value, symbols))
    if isinstance(tree, nodes.Calculus):
        return nodes.Substitution(tree, Variable(variable), value)
    return rebuild(tree, lambda operand: at_value(operand, variable, value, symbols))


def without_applications(tree: Node, symbols: Symbols) -> Node:
    """The tree as plain arithmetic, which can be evaluated: V(a) becomes V h(a)/h(r).

    h is a fixed positive function, different for each name, that has no symmetry or identity that
    an answer could use by chance. So V(a) equals V(b) just where a equals b, and V where a is r.
    """
    tree = rebuild(tree, lambda operand: without_applications(operand, symbols))
    if type(tree) is not nodes.Application:
        return tree
    variable = Variable(symbols[tree.function].of or "")
    ratio = Quotient(_shape(tree.function, tree.argument), _shape(tree.function, variable))
    return nodes.Product((tree.symbol, ratio))


def _shape(name: str, x: Node) -> Node:
    digest = blake2b(canonical_name(name).encode(), digest_size=2).digest()
    shift, lift = (number(Fraction(byte + 257, 256)) for byte in digest)
    return Sum((lift, ONE, Call("atan", Sum((x, shift)))))


def is_vector_valued(node: Node, symbols: Symbols) -> bool:
    """Whether it is a vector, counting the symbols that are declared to be."""
    if type(node) is Variable:
        return node.name in symbols and symbols[node.name].vector
    if isinstance(node, Sum | nodes.Product | nodes.Negation | nodes.Ambiguity):
        return any(is_vector_valued(operand, symbols) for operand in node.operands)
    if isinstance(node, Quotient | nodes.Application | nodes.Derivative):
        return is_vector_valued(node.operands[0], symbols)
    is_cross = type(node) is Call and node.function == "cross"
    return is_cross or isinstance(node, nodes.Vector | nodes.UnitVector)
