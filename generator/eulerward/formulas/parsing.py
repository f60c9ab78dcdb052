"""The notation in which the catalogue is written: Python's syntax, read without being evaluated."""

import ast
from functools import lru_cache

import sympy
from sympy.core.symbol import Str

from eulerward.formulas import expression as nodes
from eulerward.formulas.expression import Either, Expression, Negative, Over, Plus, Power, Relation, Times, call

FAMILY_PARAMETERS = ("nu", "s", "t")
GKP_PARAMETERS = ("alpha", "beta", "gamma", "alpha_prime", "beta_prime", "gamma_prime")

# Trailing arguments that may be left out: E(n, k, t=0) stands for E(n, k, nu, s, 0).
_IMPLIED = {
    **dict.fromkeys(["E", "W", "P", "Wpoly", "F", "FW"], FAMILY_PARAMETERS),
    **dict.fromkeys(["G", "Ghat", "FG", "FGhat"], GKP_PARAMETERS),
    **dict.fromkeys(["T", "Tinv", "Q", "a"], ("nu",)),
}
_OPERATORS = {
    kind.__name__: kind
    for kind in (nodes.Sum, nodes.Product, nodes.Coefficient, nodes.Limit, nodes.Cauchy, nodes.Derivative)
}
_SIGNS = {ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}


@lru_cache(maxsize=1024)
def parse(text: str) -> Expression:
    return _convert(ast.parse(f"({text})", mode="eval").body)


def _convert(node: ast.expr) -> Expression:
    match node:
        case ast.Constant(value=int(value)):
            return sympy.Integer(value)
        case ast.Name(id=name):
            return sympy.oo if name == "oo" else sympy.Symbol(name)
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int(value))):
            return sympy.Integer(-value)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Negative(_convert(operand))
        case ast.BinOp(left=left, op=operator, right=right):
            return _arithmetic(operator, _convert(left), _convert(right))
        case ast.Call(func=ast.Name(id=name), args=args) if name in _OPERATORS:
            return _OPERATORS[name](*map(_convert, args))
        case ast.Call(func=ast.Name(id=name), args=args, keywords=keywords):
            given = {keyword.arg: _convert(keyword.value) for keyword in keywords}
            implied = [given.pop(key, sympy.Symbol(key)) for key in _IMPLIED.get(name, ())]
            if not given:
                return call(name, *map(_convert, args), *implied)
        case ast.Compare(left=left, ops=signs, comparators=sides):
            pairs = zip(signs, sides, strict=True)
            rest = [part for sign, side in pairs for part in (Str(_SIGNS[type(sign)]), _convert(side))]
            return Relation(_convert(left), *rest)
        case ast.BoolOp(op=ast.Or(), values=conditions):
            return Either(*map(_convert, conditions))
    raise SyntaxError(f"not part of the formula notation: {ast.unparse(node)}")


def _arithmetic(operator: ast.operator, left: Expression, right: Expression) -> Expression:
    match operator:
        case ast.Add() | ast.Sub():
            terms = left.args if isinstance(left, Plus) else (left,)
            return Plus(*terms, right if isinstance(operator, ast.Add) else Negative(right))
        case ast.Mult():
            return Times(*(left.args if isinstance(left, Times) else (left,)), right)
        case ast.Div():
            return Over(left, right)
        case ast.Pow():
            return Power(left, right)
    raise SyntaxError(f"not part of the formula notation: {type(operator).__name__}")
