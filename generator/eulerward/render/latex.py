"""Expressions as LaTeX, in the paper's notation, needing only amsmath and amssymb."""

import re
from collections.abc import Sequence

import sympy
from sympy.printing.latex import LatexPrinter

from eulerward.formulas import expression as nodes
from eulerward.formulas.expression import Expression, is_call, is_number, number, walk
from eulerward.formulas.formula import Formula
from eulerward.formulas.parsing import GKP_PARAMETERS
from eulerward.numbers.exact import Rational, is_rational
from eulerward.numbers.triangle import Triangle

_SIGNS = {"==": "=", "!=": r"\ne", "<": "<", "<=": r"\le", ">": ">", ">=": r"\ge"}
_GREEK = {"nu", "alpha", "beta", "gamma"}
_TALL = re.compile(r"\\(t?frac|sum|prod|genfrac|binom|left)")
_PATTERNS = {
    "binomial": r"\binom{%s}{%s}",
    "stirling": r"\genfrac{\{}{\}}{0pt}{}{%s}{%s}",
    # One \! only: with two, Firefox merges the brackets.
    "associated": r"\left\{\!\genfrac{\{}{\}}{0pt}{}{%s}{%s}\!\right\}",
    "delta": r"\delta_{%s,%s}",
    "A": "A(%s,%s)",
    "B": "B_{%s,%s}",
    "ellipsis": r"\cdots",
    "whole": r"%s \in \mathbb{Z}",
    "not_whole_or_positive": r"%s \notin \{0,-1,-2,\dots\}",
}
_TEXT_ESCAPES = {
    **{character: "\\" + character for character in "&%$#_"},
    # BibTeX counts even an escaped brace.
    "{": r"\textbraceleft{}",
    "}": r"\textbraceright{}",
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "ν": r"$\nu$",
    "−": "$-$",
}


def latex(expression: Expression | Rational, subject: Triangle | None = None) -> str:
    """On the page of the triangle `subject`, its entries are written briefly, as E(n,k) or W(n,k)."""
    return str(_Printer(subject)._print(number(expression) if is_rational(expression) else expression))


def formula_latex(formula: Formula) -> str:
    """All the equations of a formula, ready for display mathematics."""
    lines = [latex(equation.relation) for equation in formula.equations.values()]
    return lines[0] if len(lines) == 1 else "\\begin{gathered}\n" + " \\\\\n".join(lines) + "\n\\end{gathered}"


def latex_text(text: str) -> str:
    """Plain text that stays text in LaTeX and BibTeX."""
    return " ".join(text.split()).translate(str.maketrans(_TEXT_ESCAPES))


class _Printer(LatexPrinter):  # type: ignore[misc]
    def __init__(self, subject: Triangle | None) -> None:
        super().__init__()
        self._subject = subject and (subject.family, number(subject.nu), number(subject.s), number(subject.t))
        self._in_script = False

    def _script(self, node: Expression) -> str:
        """In a superscript or subscript, where fractions are written with a slash."""
        outer, self._in_script = self._in_script, True
        text = str(self._print(node))
        self._in_script = outer
        return text

    def _bracketed(self, node: Expression) -> str:
        return _brackets(self._print(node))

    def _arguments(self, arguments: Sequence[Expression]) -> str:
        return _brackets(", ".join(map(self._print, arguments)))

    def _print_Symbol(self, symbol: Expression) -> str:
        letter, _, prime = symbol.name.partition("_")
        return str(("\\" if letter in _GREEK else "") + letter + ("'" if prime else ""))

    def _print_Rational(self, value: Expression) -> str:
        if value.q == 1:
            return str(value.p)
        sign = "-" if value.p < 0 else ""
        return f"{value.p}/{value.q}" if self._in_script else rf"{sign}\tfrac{{{abs(value.p)}}}{{{value.q}}}"

    _print_Integer = _print_Rational

    def _print_Relation(self, node: nodes.Relation) -> str:
        sides = [self._print(side) for side in node.sides]
        return str(sides[0]) + "".join(
            f" {_SIGNS[sign]} {side}" for sign, side in zip(node.signs, sides[1:], strict=True)
        )

    def _print_Either(self, node: Expression) -> str:
        return r" \ \text{or}\ ".join(map(self._print, node.args))

    def _print_Plus(self, node: Expression) -> str:
        first, *others = (self._bracketed(t) if isinstance(t, nodes.Plus) else self._print(t) for t in node.args)
        return str(first) + "".join(f" - {text[1:]}" if text[0] == "-" else f" + {text}" for text in others)

    def _print_Negative(self, node: Expression) -> str:
        text = self._print(node.args[0])
        return "-" + str(_brackets(text) if isinstance(node.args[0], nodes.Plus) or text[0] == "-" else text)

    def _print_Times(self, node: Expression) -> str:
        text = ""
        for i, factor in enumerate(node.args):
            part = self._print(factor)
            open_ended = isinstance(factor, nodes.Sum | nodes.Product) and i + 1 < len(node.args)
            if isinstance(factor, nodes.Plus) or open_ended or (i and part[0] == "-"):
                part = _brackets(part)
            text += (self._between(node.args[i - 1], factor, part) if i else "") + part
        return text

    def _between(self, left: Expression, right: Expression, right_text: str) -> str:
        if right_text[0].isdigit() or (is_number(left) and right_text.startswith((r"\frac", r"\tfrac"))):
            return r" \cdot "
        snug = is_number(left) or _is_monomial(left) or (isinstance(left, nodes.Plus) and not is_call(right, "E"))
        if self._in_script or (snug and (_is_monomial(right) or isinstance(right, nodes.Plus))):
            return " " if isinstance(left, sympy.Symbol) else ""
        return r"\, "

    def _print_Over(self, node: Expression) -> str:
        if self._in_script:
            return "/".join(self._bracketed(p) if isinstance(p, nodes.Plus) else self._print(p) for p in node.args)
        return rf"\frac{{{self._print(node.args[0])}}}{{{self._print(node.args[1])}}}"

    def _base(self, node: Expression) -> str:
        bare = isinstance(node, sympy.Symbol) or is_call(node, "T", "lambert") or (node.is_Integer and node.p >= 0)
        text = self._print(node)
        return str(text) if bare else rf"\left[{text}\right]" if is_call(node, "log") else _brackets(text)

    def _print_Power(self, node: Expression) -> str:
        return f"{self._base(node.args[0])}^{{{self._script(node.args[1])}}}"

    def _operand(self, body: Expression) -> str:
        return self._bracketed(body) if isinstance(body, nodes.Plus | nodes.Negative) else str(self._print(body))

    def _print_Sum(self, node: Expression, sign: str = r"\sum") -> str:
        body, index, first, last = node.args
        start = rf"{self._script(index)} \ge" if last is sympy.oo else f"{self._script(index)} ="
        end = "" if last is sympy.oo else f"^{{{self._script(last)}}}"
        return f"{sign}_{{{start} {self._script(first)}}}{end} {self._operand(body)}"

    def _print_Product(self, node: Expression) -> str:
        return self._print_Sum(node, r"\prod")

    def _print_Coefficient(self, node: Expression) -> str:
        body, variable, exponent = node.args
        return rf"[{self._print(nodes.Power(variable, exponent))}]\, {self._operand(body)}"

    def _print_Limit(self, node: Expression) -> str:
        body, variable, point = map(self._print, node.args)
        return rf"\lim_{{{variable} \to {point}}} {body}"

    def _print_Cauchy(self, node: Expression) -> str:
        return rf"\frac{{1}}{{2\pi i}}\, \oint_C {self._print(node.args[0])}\, d{self._print(node.args[1])}"

    def _print_Derivative(self, node: Expression) -> str:
        body, variable, order = node.args
        if order == 1 and is_call(body, "T"):
            return str(self._print(body)).replace("T", "T'", 1)
        d = r"\partial " if len(nodes.free_names(body) & set("xyzv")) > 1 else "d"
        times = "" if order == 1 else f"^{{{self._script(order)}}}"
        operand = self._bracketed(body) if isinstance(body, nodes.Times) else self._operand(body)
        return rf"\frac{{{d}{times}}}{{{d}{self._print(variable)}{times}}}\, {operand}"

    def _print_Call(self, node: nodes.Call) -> str:
        name, arguments = node.name, node.arguments
        if name in ("A", "B") and self._subject:
            return "E" + self._arguments(arguments)
        if name in _PATTERNS:
            return _PATTERNS[name] % tuple(map(self._script, arguments))
        match name, arguments:
            case "exp", [exponent]:
                if any(map(_crowds_a_superscript, walk(exponent))):
                    return r"\exp" + self._bracketed(exponent)
                return f"e^{{{self._script(exponent)}}}"
            case "log", [argument]:
                return rf"\log {self._operand(argument)}"
            case "lambert", _:
                return r"\mathrm{W}_{\mathrm{L}}" + self._arguments(arguments)
            case (("factorial" | "double_factorial"), [argument]):
                return self._base(argument) + ("!" if name == "factorial" else "!!")
            case (("rising" | "falling"), [base, length]):
                line = r"\overline" if name == "rising" else r"\underline"
                return f"{self._base(base)}^{{{line}{{{self._script(length)}}}}}"
            case "a", [m, b, u, _]:
                return f"a_{{{self._script(m)}}}{self._arguments([b, u])}"
            case "T", [argument, nu] if nu == 2:
                return "T" + self._arguments([argument])
            case (("T" | "Tinv" | "Q"), [argument, nu]):
                inverse = "^{-1}" if name == "Tinv" else ""
                return f"{name[0]}_{{{self._script(nu)}}}{inverse}{self._arguments([argument])}"
            case (("G" | "Ghat" | "FG" | "FGhat"), [first, second, *parameters]):
                return self._six_parameter(name, first, second, parameters)
            case (("E" | "P" | "F"), [first, second, *parameters]):
                return self._eulerian(name, first, second, parameters)
            case (("W" | "Wpoly" | "FW"), [first, second, *parameters]):
                return self._ward(name, first, second, parameters)
        raise TypeError(f"no notation for {name}")

    def _eulerian(self, name: str, first: Expression, second: Expression, parameters: list[Expression]) -> str:
        nu, s, t = map(self._script, parameters)
        if name == "F":
            return f"F^{{({nu})}}" + _brackets(f"{self._print(first)}, {self._print(second)}; {s}, {t}")
        n, k = self._print(first), self._print(second)
        if self._subject == ("eulerian", *parameters):
            return f"E({n},{k})" if name == "E" else f"P_{{{n}}}({k})"
        # The paper drops (1,0), and gives the first two orders letters and brackets of their own.
        pair = "" if (s, t) == ("1", "0") and nu in ("1", "2") else f"({s},{t})"
        if name == "P":
            letter = {"1": "A", "2": "B"}.get(nu)
            if letter:
                return f"{letter}_{{{n}}}" + (f"^{{{pair}}}" if pair else "") + f"({k})"
            return f"P^{{({nu})}}_{{{n}}}({k}; {s}, {t})"
        angle = rf"\genfrac{{\langle}}{{\rangle}}{{0pt}}{{}}{{{n}}}{{{k}}}"
        if nu == "2":
            angle = rf"\left\langle\!{angle}\!\right\rangle"
        order = "" if nu in ("1", "2") else rf"^{{\!({nu})}}"
        return rf"{{{angle}}}{order}_{{\!{pair}}}" if pair else angle

    def _ward(self, name: str, first: Expression, second: Expression, parameters: list[Expression]) -> str:
        nu, s, t = map(self._script, parameters)
        order, pair = ("", "") if self._subject == ("ward", *parameters) else (f"^{{({nu})}}", f"; {s}, {t}")
        if name == "Wpoly":
            return f"W{order}_{{{self._print(first)}}}({self._print(second)}{pair})"
        letter = "W" if name == "W" else "F_W"
        return letter + order + _brackets(f"{self._print(first)},{self._print(second)}{pair}")

    def _six_parameter(self, name: str, first: Expression, second: Expression, parameters: list[Expression]) -> str:
        hat = r"\widehat{%s}" if name.endswith("hat") else "%s"
        if name.startswith("G"):
            return hat % rf"\genfrac{{\vert}}{{\vert}}{{0pt}}{{}}{{{self._print(first)}}}{{{self._print(second)}}}"
        written = [self._print(part) for part in (first, second, *parameters)]
        groups = [written[:2], written[2:5], written[5:]]
        plain = all(map(is_number, parameters)) or parameters == list(map(sympy.Symbol, GKP_PARAMETERS))
        return hat % "F" + _brackets(r";\, ".join(", ".join(group) for group in groups[: 1 if plain else 3]))


def _brackets(text: str) -> str:
    return rf"\left({text}\right)" if _TALL.search(text) else f"({text})"


def _is_monomial(node: Expression) -> bool:
    return isinstance(node.args[0] if isinstance(node, nodes.Power) and is_number(node.args[1]) else node, sympy.Symbol)


def _crowds_a_superscript(node: Expression) -> bool:
    long_sum = isinstance(node, nodes.Plus) and len(node.args) > 2
    return long_sum or isinstance(node, nodes.Over) or (is_number(node) and node.q != 1)
