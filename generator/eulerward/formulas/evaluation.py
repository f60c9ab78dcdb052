"""An expression compiled once into closures over exact rationals and truncated series."""

import operator
from collections.abc import Callable, Mapping
from functools import reduce
from itertools import pairwise
from typing import TypeAlias

import sympy
from gmpy2 import mpz

from eulerward.formulas import expression as nodes
from eulerward.formulas.expression import Expression, free_names, value_of
from eulerward.formulas.functions import FUNCTIONS, Logarithm, count, divide, power, whole
from eulerward.formulas.series import Series, UndecidedError
from eulerward.formulas.tables import Tables
from eulerward.numbers.exact import Value, gmp

Values: TypeAlias = dict[str, Value]
Compiled: TypeAlias = Callable[[Values], Value]

# Left free in an expression, these are the variables of a series; every other name takes a number.
SERIES_VARIABLES = frozenset("xyzv")

_COMPARISONS = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


class Evaluator:
    """Series are carried far enough to compare their first `order` + 1 powers of each variable."""

    def __init__(self, order: int, tables: Tables | None = None) -> None:
        self.order = order
        self._functions = {**FUNCTIONS, **(tables or Tables()).functions}
        # A derivative, or the logarithm in the contour integral, costs one power.
        self._inner = Series.monomial(1, 0, order + 2, order + 2)
        self._outer = Series.monomial(0, 1, order + 2, order + 2)
        self._compiled: dict[Expression, Compiled] = {}

    def bind(self, numbers: Mapping[str, Value]) -> Values:
        series = {"x": self._inner, "z": self._inner, "y": self._outer, "v": Logarithm(self._inner)}
        return series | {name: gmp(value) for name, value in numbers.items()}

    def value(self, expression: Expression, numbers: Mapping[str, Value]) -> Value:
        return self.compile(expression)(self.bind(numbers))

    def compile(self, expression: Expression) -> Compiled:
        if expression not in self._compiled:
            self._compiled[expression] = self._compile(expression)
        return self._compiled[expression]

    def _compile(self, node: Expression) -> Compiled:
        if isinstance(node, sympy.Symbol):
            return operator.itemgetter(node.name)
        if nodes.is_number(node):
            constant = gmp(value_of(node))
            return lambda values: constant
        match node:
            case nodes.Plus() if len(node.args) == 2 and isinstance(node.args[1], nodes.Negative):
                left, right = self._compile(node.args[0]), self._compile(node.args[1].args[0])
                return lambda values: left(values) - right(values)
            case nodes.Plus():
                return reduce(_sum_of_two, map(self._compile, node.args))
            case nodes.Times():
                return reduce(_product_of_two, map(self._compile, node.args))
            case nodes.Negative():
                return self._apply(operator.neg, node.args)
            case nodes.Over():
                return self._apply(divide, node.args)
            case nodes.Power():
                return _remembered(self._apply(power, node.args), free_names(node))
            case nodes.Call():
                return _remembered(self._apply(self._functions[node.name], node.arguments), free_names(node))
            case nodes.Sum() if node.args[3] is sympy.oo:
                return self._infinite_sum(*node.args[:3])
            case nodes.Sum():
                return _remembered(self._over_range(operator.add, 0, *node.args), free_names(node))
            case nodes.Product():
                return self._over_range(operator.mul, 1, *node.args)
            case nodes.Coefficient():
                return self._coefficient(*node.args)
            case nodes.Derivative():
                return self._apply(_derivative, node.args)
            case nodes.Limit():
                return self._near_point(_limit, *node.args)
            case nodes.Cauchy():
                return self._near_point(_residue, *node.args)
            case nodes.Relation():
                tests = [_COMPARISONS[sign] for sign in node.signs]
                return self._apply(
                    lambda *sides: all(test(*pair) for test, pair in zip(tests, pairwise(sides), strict=True)),
                    node.sides,
                )
            case nodes.Either():
                return self._apply(lambda *truths: any(truths), node.args)
        raise TypeError(f"no way to evaluate {type(node).__name__}")

    def _apply(self, function: Callable[..., Value], arguments: tuple[Expression, ...]) -> Compiled:
        varying = list(arguments)
        while varying and nodes.is_number(varying[-1]):
            varying.pop()
        fixed = tuple(gmp(value_of(argument)) for argument in arguments[len(varying) :])
        parts = [self._compile(argument) for argument in varying]
        # One and two arguments are spelt out because they make up the innermost loops.
        match parts:
            case [only]:
                return lambda values: function(only(values), *fixed)
            case [first, second]:
                return lambda values: function(first(values), second(values), *fixed)
        return lambda values: function(*[part(values) for part in parts], *fixed)

    def _over_range(
        self,
        combine: Callable[[Value, Value], Value],
        empty: int,
        body: Expression,
        index: Expression,
        *ends: Expression,
    ) -> Compiled:
        term, first, last = map(self._compile, (body, *ends))
        name = index.name

        def evaluate(values: Values) -> Value:
            inner, total = dict(values), mpz(empty)
            for i in range(whole(first(values)), whole(last(values)) + 1):
                inner[name] = mpz(i)
                total = combine(total, term(inner))
            return total

        return evaluate

    def _infinite_sum(self, body: Expression, index: Expression, start: Expression) -> Compiled:
        term, first = self._compile(body), self._compile(start)

        def evaluate(values: Values) -> Series:
            i = first(values)
            total = previous = term(values | {index.name: i})
            while isinstance(previous, Series):
                i += 1
                current = term(values | {index.name: i})
                if (current.shift, current.lift) <= (previous.shift, previous.lift):
                    break
                if current.shift >= total.shift + total.width or current.lift >= total.lift + total.depth:
                    return Series.__add__(total, current)
                total, previous = total + current, current
            raise UndecidedError("the terms of an infinite sum do not rise in order")

        return evaluate

    def _coefficient(self, body: Expression, variable: Expression, exponent: Expression) -> Compiled:
        series, wanted = self._compile(body), self._compile(exponent)
        name = variable.name
        if name == "x":
            return lambda values: series(values).coefficient_of_x(whole(wanted(values)))
        return lambda values: series(values | {name: self._outer}).coefficient_of_y(whole(wanted(values)))

    def _near_point(
        self, read: Callable[[Series, Series], Series], body: Expression, variable: Expression, point: Expression
    ) -> Compiled:
        """Expands the body in powers of h, where the variable is point · (1 + h)."""
        series, centre = self._compile(body), self._compile(point)

        def evaluate(values: Values) -> Series:
            at = centre(values)
            return read(series(values | {variable.name: at * (self._outer + 1)}), at)

        return evaluate


def _sum_of_two(left: Compiled, right: Compiled) -> Compiled:
    return lambda values: left(values) + right(values)


def _product_of_two(left: Compiled, right: Compiled) -> Compiled:
    return lambda values: left(values) * right(values)


def _remembered(compiled: Compiled, names: frozenset[str]) -> Compiled:
    """A part of a formula seldom depends on every variable around it."""
    if not names:
        return compiled
    key_of = operator.itemgetter(*names)
    known: dict[Value, Value] = {}

    def evaluate(values: Values) -> Value:
        key = key_of(values)
        value = known.get(key)
        if value is None:
            value = known[key] = compiled(values)
        return value

    return evaluate


def _derivative(body: Series, variable: Series | Logarithm, order: Value) -> Series:
    if isinstance(variable, Logarithm):
        outer, chain_rule = False, variable.exponential
    else:
        outer = variable.depends_on_y
        chain_rule = variable.derivative(outer) ** -1
    for _ in range(count(order)):
        body = body.derivative(outer) * chain_rule
    return body


def _limit(expansion: Series, point: Series) -> Series:
    if any(power_of_h < 0 for _, power_of_h in expansion.terms()):
        raise UndecidedError("the limit is infinite")
    return expansion.coefficient_of_y(0)


def _residue(expansion: Series, point: Series) -> Series:
    return expansion.coefficient_of_y(-1) * point
