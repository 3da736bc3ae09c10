"""A tree printed as text and as LaTeX. Either reads back as the same formula."""

from __future__ import annotations

import re
from collections.abc import Callable, Container
from itertools import pairwise

from grader.answers.expressions import nodes
from grader.answers.expressions.names import name_latex
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.tree import ONE, function_name, number, unsigned, walk
from grader.answers.units.parser import read_unit

# Precedence, lowest first. An operand is bracketed if its own is lower than its place needs.
_OR, _AND, _NOT, _RELATION, _SUM, _NEGATED, _PRODUCT, _POWER, _ATOM = range(9)
_PRECEDENCE: dict[type[Node], int] = {
    nodes.Equation: _RELATION,
    nodes.Comparison: _RELATION,
    nodes.Sum: _SUM,
    nodes.Negation: _NEGATED,
    nodes.Product: _PRODUCT,
    nodes.Quotient: _PRODUCT,
    nodes.Power: _POWER,
}


def _precedence(node: Node) -> int:
    if isinstance(node, nodes.Connective):
        return {"or": _OR, "and": _AND, "not": _NOT}[node.word]
    return _PRECEDENCE.get(type(node), _ATOM)


def _sum(node: nodes.Sum, operand: Callable[[Node, int], str]) -> str:
    text = operand(node.terms[0], _SUM)
    # A loop takes less of Python's stack than a join would, which matters for deeply nested sums.
    for term in node.terms[1:]:
        text += " - " if isinstance(term, nodes.Negation) else " + "
        text += operand(unsigned(term), _PRODUCT)
    return text


def _text(node: Node, level: int) -> str:
    text = to_text(node)
    return f"({text})" if _precedence(node) < level else text


def _leaf_text(node: nodes.Leaf) -> str:
    if isinstance(node, nodes.Number):
        # Where e is a symbol, 2e-3 would be read back as 2*e - 3, but 2.0e-3 would not.
        return re.sub(r"^([0-9]+)(?=e-[0-9]$)", r"\1.0", node.spelling)
    if isinstance(node, nodes.UnitVector):
        return "xyz"[node.axis] + "_hat"
    if isinstance(node, nodes.UnitFactor):
        return _text(number(read_unit(node.text).factor), _ATOM)
    return node.name


def to_text(node: Node) -> str:
    if isinstance(node, nodes.Leaf):
        return _leaf_text(node)
    if isinstance(node, nodes.Sum):
        return _sum(node, _text)
    if isinstance(node, nodes.Negation):
        return "-" + _text(node.operand, _PRODUCT)
    if isinstance(node, nodes.Product):
        levels = [_POWER if type(f) is nodes.Quotient else _PRODUCT for f in node.factors]
        return "*".join(map(_text, node.factors, levels))
    if isinstance(node, nodes.Quotient):
        return f"{_text(node.numerator, _PRODUCT)}/{_text(node.denominator, _POWER)}"
    if isinstance(node, nodes.Power):
        return f"{_text(node.base, _ATOM)}^{_text(node.exponent, _ATOM)}"
    if isinstance(node, nodes.Equation | nodes.Condition):
        sign = node.word if isinstance(node, nodes.Connective) else node.sign
        sides = f" {sign} ".join(_text(side, _precedence(node) + 1) for side in node.operands)
        return f"not {sides}" if sign == "not" else sides
    if isinstance(node, nodes.Application):
        return f"{node.function}({to_text(node.argument)})"
    name = "" if isinstance(node, nodes.Vector | nodes.Ambiguity) else node.function
    return f"{name}({', '.join(map(to_text, node.operands))})"


# The calculus that has a notation of its own. `solve` and `root` are printed as functions.
_WithNotation = nodes.Derivative | nodes.Integral | nodes.Substitution
_SIGNS = {"<=": r"\le", ">=": r"\ge", "!=": r"\ne", "==": "="}
_SIGNS |= {"and": r"\text{ and }", "or": r"\text{ or }"}
_TRIGONOMETRIC = {"sin", "cos", "tan", "sec", "csc", "cot", "sinh", "cosh", "tanh", "coth"}
_COMMANDS = {name: "\\" + name for name in (*_TRIGONOMETRIC, "ln", "exp", "min", "max")}
_COMMANDS |= {"a" + name: r"\arc" + name for name in ("sin", "cos", "tan")}
_COMMANDS |= {"gamma": r"\Gamma", "sign": r"\operatorname{sgn}"}
_DELIMITERS = {
    "abs": (r"\left|", r"\right|"),
    "norm": (r"\left|", r"\right|"),
    "floor": (r"\left\lfloor ", r"\right\rfloor"),
    "ceil": (r"\left\lceil ", r"\right\rceil"),
    "sqrt": (r"\sqrt{", "}"),
}


def _bracketed(latex: str) -> str:
    tall = re.search(r"\\frac|\\sqrt|\^|\\left|\\int", latex)
    return rf"\left({latex}\right)" if tall else f"({latex})"


def _leaf_latex(node: nodes.Leaf) -> str:
    if isinstance(node, nodes.Number):
        digits, _, power = node.spelling.partition("e")
        if not power:
            return digits
        return ("" if digits == "1" else rf"{digits}\times ") + f"10^{{{power}}}"
    if isinstance(node, nodes.Variable):
        return name_latex(node.name)
    if isinstance(node, nodes.Constant):
        return r"\pi" if node.name == "pi" else r"\infty"
    if isinstance(node, nodes.UnitVector):
        return rf"\hat{{{'xyz'[node.axis]}}}"
    return r"\,{}" + read_unit(node.text).latex


def to_latex(node: Node, partial: Container[str] = ()) -> str:
    """Derivatives by the variables in `partial` are printed with ∂."""
    return _Typesetter(nodes.Variable("e") in walk(node), partial).latex(node)


class _Typesetter:
    def __init__(self, e_is_a_symbol: bool, partial: Container[str]) -> None:
        self.e_is_a_symbol, self.partial = e_is_a_symbol, partial
        self.in_exponent = False

    def operand(self, node: Node, level: int) -> str:
        own, name = _precedence(node), function_name(node)
        if isinstance(node, nodes.Number) and "e" in node.spelling:
            own = _PRODUCT
        elif type(node) is nodes.Derivative and type(node.body) is nodes.Variable:
            own = _PRODUCT  # It prints as a fraction.
        elif isinstance(node, _WithNotation) or name in ("dot", "cross"):
            own = _NEGATED
        elif isinstance(node, nodes.UnitFactor) or name in ("exp", "factorial", "sqrt"):
            own = _POWER
        return _bracketed(self.latex(node)) if own < level else self.latex(node)

    def exponent(self, node: Node) -> str:
        outer, self.in_exponent = self.in_exponent, True
        latex = self.latex(node)
        self.in_exponent = outer
        return f"^{{{latex}}}"

    def latex(self, node: Node) -> str:
        if isinstance(node, nodes.Leaf):
            return _leaf_latex(node)
        if isinstance(node, nodes.Sum):
            return _sum(node, self.operand)
        if isinstance(node, nodes.Negation):
            return "-" + self.operand(node.operand, _PRODUCT)
        if isinstance(node, nodes.Product):
            return self.product(node)
        if isinstance(node, nodes.Quotient):
            top, bottom = node.numerator, node.denominator
            if self.in_exponent:
                return f"{self.operand(top, _PRODUCT)}/{self.operand(bottom, _POWER)}"
            return rf"\frac{{{self.latex(top)}}}{{{self.latex(bottom)}}}"
        if isinstance(node, nodes.Power):
            return self.power(node.base, node.exponent)
        if isinstance(node, nodes.Call):
            return self.call(node)
        if isinstance(node, nodes.Equation | nodes.Condition):
            return self.relation(node)
        if isinstance(node, _WithNotation):
            return self.calculus(node)
        if isinstance(node, nodes.Application):
            return name_latex(node.function) + _bracketed(self.latex(node.argument))
        entries = _bracketed(r",\ ".join(map(self.latex, node.operands)))
        if isinstance(node, nodes.Vector | nodes.Ambiguity):
            return entries
        return rf"\operatorname{{{node.function}}}{entries}"

    def relation(self, node: nodes.Equation | nodes.Condition) -> str:
        sign = node.word if isinstance(node, nodes.Connective) else node.sign
        level = _PRODUCT if sign == "not" else _precedence(node) + 1
        sides = f" {_SIGNS.get(sign, sign)} ".join(self.operand(s, level) for s in node.operands)
        return r"\text{not }" + sides if sign == "not" else sides

    def product(self, node: nodes.Product) -> str:
        latex = ""
        for previous, factor in pairwise((ONE, *node.factors)):
            text = self.operand(factor, _POWER if self.in_exponent else _PRODUCT)
            numeric = re.match(r"[0-9]|\\frac\{[0-9]+\}\{[0-9]+\}", text)
            if latex and numeric:
                latex += r" \times " if text.startswith("10^") else r" \cdot "
            elif latex:
                # Without a dot, cos θ times r would be read as cos(θr).
                open_call = any(function_name(each) in _TRIGONOMETRIC for each in walk(previous))
                closed = latex[-1] == ")" or function_name(factor) in _TRIGONOMETRIC
                needs_dot = open_call and not closed and not isinstance(previous, nodes.Quotient)
                latex += r" \cdot " if needs_dot else " "
            latex += text
        return latex

    def power(self, base: Node, exponent: Node) -> str:
        name = function_name(base)
        if type(base) is nodes.Call and name in _TRIGONOMETRIC and type(exponent) is nodes.Number:
            return self.call(base, self.exponent(exponent))
        latex = self.operand(base, _ATOM)
        if name in _COMMANDS or latex.endswith("'") or latex.startswith(r"\Delta "):
            # A power of exp(x) has its brackets already.
            latex = _bracketed(latex) if name != "exp" else latex
        return latex + self.exponent(exponent)

    def call(self, node: nodes.Call, power: str = "") -> str:
        name, argument = node.function, node.argument
        if (
            name == "exp"
            and not self.e_is_a_symbol
            and not isinstance(argument, nodes.Number)
            and sum(1 for _ in walk(argument)) < 10
        ):
            return r"\mathrm{e}" + self.exponent(argument)
        if name == "factorial":
            return self.operand(argument, _ATOM) + "!"
        if name in ("dot", "cross"):
            sign = r" \cdot " if name == "dot" else r" \times "
            return sign.join(self.operand(side, _POWER) for side in node.operands)
        if name in _DELIMITERS:
            return self.latex(argument).join(_DELIMITERS[name])
        if name == "binomial":
            return r"\binom" + "".join(f"{{{self.latex(each)}}}" for each in node.operands)
        command = _COMMANDS.get(name, rf"\operatorname{{{name}}}") + power
        if name in _TRIGONOMETRIC and isinstance(argument, nodes.Variable) and not self.in_exponent:
            return f"{command} {self.latex(argument)}"
        return command + _bracketed(r",\ ".join(map(self.latex, node.operands)))

    def calculus(self, node: _WithNotation) -> str:
        body, variable = self.operand(node.body, _PRODUCT), self.latex(node.variable)
        if isinstance(node, nodes.Substitution):
            return rf"\left.{body}\right|_{{{variable} = {self.latex(node.value)}}}"
        if isinstance(node, nodes.Integral):
            limits = "_{{{}}}^{{{}}}".format(*map(self.latex, node.limits)) if node.limits else ""
            return rf"\int{limits} {body}\,d{variable}"
        order = f"^{{{self.latex(node.order)}}}" if node.order else ""
        d = r"\partial " if node.variable.name in self.partial else "d"
        if isinstance(node.body, nodes.Variable):
            return rf"\frac{{{d}{order}{body}}}{{{d}{variable}{order}}}"
        return rf"\frac{{{d}{order}}}{{{d}{variable}{order}}}{_bracketed(self.latex(node.body))}"
