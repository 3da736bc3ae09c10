"""A tree printed as text and as LaTeX. Either reads back as the same formula."""

from __future__ import annotations

import re

from grader.answers.expressions.names import name_latex
from grader.answers.expressions.tree import COMPARISONS, ONE, Node, number, walk

_OR, _AND, _NOT, _RELATION, _SUM, _NEGATED, _PRODUCT, _POWER, _ATOM = range(9)
_LEVELS = {
    **dict.fromkeys(COMPARISONS | {"="}, _RELATION),
    "or": _OR,
    "and": _AND,
    "not": _NOT,
    "add": _SUM,
    "neg": _NEGATED,
    "mul": _PRODUCT,
    "div": _PRODUCT,
    "pow": _POWER,
}


def _text(node: Node, level: int) -> str:
    text = to_text(node)
    return f"({text})" if _LEVELS.get(node[0], _ATOM) < level else text


def to_text(node: Node) -> str:
    op = node[0]
    if op == "num":
        # 2e-3 would be 2*e - 3 beside a symbol e.
        return re.sub(r"^([0-9]+)(?=e-[0-9]$)", r"\1.0", node[2])
    if op in ("sym", "const"):
        return str(node[1])
    if op == "axis":
        return "xyz"[node[1]] + "_hat"
    if op == "unit":
        from grader.answers.units.parser import read_unit

        return _text(number(read_unit(node[1]).factor), _ATOM)
    if op == "add":
        return _text(node[1], _SUM) + "".join(
            f" - {_text(t[1], _PRODUCT)}" if t[0] == "neg" else f" + {_text(t, _PRODUCT)}"
            for t in node[2:]
        )
    if op == "neg":
        return "-" + _text(node[1], _PRODUCT)
    if op == "mul":
        return "*".join(_text(f, _POWER if f[0] == "div" else _PRODUCT) for f in node[1:])
    if op == "div":
        return f"{_text(node[1], _PRODUCT)}/{_text(node[2], _POWER)}"
    if op == "pow":
        return f"{_text(node[1], _ATOM)}^{_text(node[2], _ATOM)}"
    if op == "not":
        return "not " + _text(node[1], _RELATION)
    if op in _LEVELS:
        return f" {op} ".join(_text(operand, _LEVELS[op] + 1) for operand in node[1:])
    return f"{'' if op == 'vec' else op}({', '.join(map(to_text, node[1:]))})"


_SIGNS = {"<=": r"\le", ">=": r"\ge", "!=": r"\ne", "==": "="}
_SIGNS |= {"and": r"\text{ and }", "or": r"\text{ or }"}
_NAMED = {"sin", "cos", "tan", "sec", "csc", "cot", "sinh", "cosh", "tanh", "coth"}
_COMMANDS = {name: "\\" + name for name in (*_NAMED, "ln", "exp", "min", "max")}
_COMMANDS |= {"a" + name: r"\arc" + name for name in ("sin", "cos", "tan")}
_COMMANDS |= {"gamma": r"\Gamma", "sign": r"\operatorname{sgn}"}
_FENCES = {
    "abs": (r"\left|", r"\right|"),
    "norm": (r"\left|", r"\right|"),
    "floor": (r"\left\lfloor ", r"\right\rfloor"),
    "ceil": (r"\left\lceil ", r"\right\rceil"),
    "sqrt": (r"\sqrt{", "}"),
}


def _bracketed(latex: str) -> str:
    tall = re.search(r"\\frac|\\sqrt|\^|\\left|\\int", latex)
    return rf"\left({latex}\right)" if tall else f"({latex})"


def to_latex(node: Node) -> str:
    return _Typesetter(("sym", "e") in walk(node)).latex(node)


class _Typesetter:
    def __init__(self, e_is_taken: bool) -> None:
        self.e_is_taken = e_is_taken
        self.in_exponent = False

    def operand(self, node: Node, level: int) -> str:
        own = _LEVELS.get(node[0], _ATOM)
        if node[0] == "num" and "e" in node[2]:
            own = _PRODUCT
        elif node[0] in ("diff", "integrate", "at", "dot", "cross"):
            own = _NEGATED
        elif node[0] in ("exp", "factorial", "sqrt", "unit"):
            own = _POWER
        return _bracketed(self.latex(node)) if own < level else self.latex(node)

    def exponent(self, node: Node) -> str:
        outer, self.in_exponent = self.in_exponent, True
        latex = self.latex(node)
        self.in_exponent = outer
        return f"^{{{latex}}}"

    def latex(self, node: Node) -> str:
        op = node[0]
        if op == "num":
            digits, _, power = node[2].partition("e")
            if not power:
                return str(digits)
            return ("" if digits == "1" else rf"{digits}\times ") + f"10^{{{power}}}"
        if op == "sym":
            return name_latex(node[1])
        if op == "const":
            return r"\pi" if node[1] == "pi" else r"\infty"
        if op == "axis":
            return rf"\hat{{{'xyz'[node[1]]}}}"
        if op == "unit":
            from grader.answers.units.parser import read_unit

            return r"\,{}" + read_unit(node[1]).latex
        if op == "add":
            return self.operand(node[1], _SUM) + "".join(
                f" - {self.operand(term[1], _PRODUCT)}"
                if term[0] == "neg"
                else f" + {self.operand(term, _PRODUCT)}"
                for term in node[2:]
            )
        if op in ("neg", "not"):
            return ("-" if op == "neg" else r"\text{not }") + self.operand(node[1], _PRODUCT)
        if op == "mul":
            return self.product(node[1:])
        if op == "div":
            if self.in_exponent:
                return f"{self.operand(node[1], _PRODUCT)}/{self.operand(node[2], _POWER)}"
            return rf"\frac{{{self.latex(node[1])}}}{{{self.latex(node[2])}}}"
        if op == "pow":
            return self.power(node[1], node[2])
        if op in _LEVELS:
            sides = (self.operand(side, _LEVELS[op] + 1) for side in node[1:])
            return f" {_SIGNS.get(op, op)} ".join(sides)
        return self.function(node)

    def product(self, factors: Node) -> str:
        latex, previous = "", ONE
        for factor in factors:
            text = self.operand(factor, _POWER if self.in_exponent else _PRODUCT)
            numeric = re.match(r"[0-9]|\\frac\{[0-9]+\}\{[0-9]+\}", text)
            if latex and numeric:
                latex += r" \times " if text.startswith("10^") else r" \cdot "
            elif latex:
                # Without the dot, r would fall under the cosine of "cos θ r".
                open_call = any(each[0] in _NAMED for each in walk(previous))
                closed = latex[-1] == ")" or factor[0] in _NAMED
                latex += r" \cdot " if open_call and not closed and previous[0] != "div" else " "
            latex, previous = latex + text, factor
        return latex

    def power(self, base: Node, exponent: Node) -> str:
        if base[0] in _NAMED and exponent[0] == "num":
            return self.function(base, self.exponent(exponent))
        latex = self.operand(base, _ATOM)
        if base[0] in _COMMANDS or latex.endswith("'") or latex.startswith(r"\Delta "):
            latex = _bracketed(latex) if base[0] != "exp" else latex
        return latex + self.exponent(exponent)

    def function(self, node: Node, power: str = "") -> str:
        op, first = node[0], node[1]
        if (
            op == "exp"
            and not self.e_is_taken
            and first[0] != "num"
            and sum(1 for _ in walk(first)) < 10
        ):
            return r"\mathrm{e}" + self.exponent(first)
        if op == "factorial":
            return self.operand(first, _ATOM) + "!"
        if op in ("dot", "cross"):
            sign = r" \cdot " if op == "dot" else r" \times "
            return sign.join(self.operand(side, _POWER) for side in node[1:])
        if op in ("diff", "integrate", "at"):
            return self.calculus(node)
        parts = [self.latex(operand) for operand in node[1:]]
        if op in _FENCES:
            return parts[0].join(_FENCES[op])
        if op == "binomial":
            return rf"\binom{{{parts[0]}}}{{{parts[1]}}}"
        name = "" if op == "vec" else _COMMANDS.get(op, rf"\operatorname{{{op}}}") + power
        if op in _NAMED and first[0] == "sym" and not self.in_exponent:
            return f"{name} {parts[0]}"
        return name + _bracketed(r",\ ".join(parts))

    def calculus(self, node: Node) -> str:
        body = self.operand(node[1], _PRODUCT)
        variable, *rest = (self.latex(operand) for operand in node[2:])
        if node[0] == "at":
            return rf"\left.{body}\right|_{{{variable} = {rest[0]}}}"
        if node[0] == "integrate":
            limits = f"_{{{rest[0]}}}^{{{rest[1]}}}" if rest else ""
            return rf"\int{limits} {body}\,d{variable}"
        order = f"^{{{rest[0]}}}" if rest else ""
        if node[1][0] == "sym":
            return rf"\frac{{d{order}{body}}}{{d{variable}{order}}}"
        return rf"\frac{{d{order}}}{{d{variable}{order}}}{_bracketed(self.latex(node[1]))}"
