"""SymPy expressions that stay exactly as they were written.

SymPy's own `Add` and `Mul` sort and merge their arguments, so a formula made of them no longer reads as
its source does. These nodes never rewrite themselves.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from typing import Any, Self, TypeAlias

import sympy
from sympy.core.symbol import Str

from eulerward.numbers.exact import Value

# A Node, or one of SymPy's atoms: a Symbol, a Rational or ∞.
Expression: TypeAlias = Any


class Node(sympy.Expr):  # type: ignore[misc]
    __slots__ = ()

    def __new__(cls, *args: Expression) -> Self:
        node: Self = sympy.Basic.__new__(cls, *args)
        return node


class Plus(Node):
    """(term, term, …)"""


class Negative(Node):
    """(term,)"""


class Times(Node):
    """(factor, factor, …)"""


class Over(Node):
    """(numerator, denominator)"""


class Power(Node):
    """(base, exponent)"""


class Call(Node):
    """(name, argument, …): a function named in `functions.FUNCTIONS` or `Tables`."""

    @property
    def name(self) -> str:
        return str(self.args[0].name)

    @property
    def arguments(self) -> tuple[Expression, ...]:
        return tuple(self.args[1:])


class Derivative(Node):
    """(body, variable, order)"""


class Binder(Node):
    """(body, variable, …), where the variable has no meaning outside the body."""


class Sum(Binder):
    """(body, index, first, last)"""


class Product(Binder):
    """(body, index, first, last)"""


class Coefficient(Binder):
    """(body, variable, power)"""


class Limit(Binder):
    """(body, variable, point)"""


class Cauchy(Binder):
    """(body, variable, point): the integral of the body around the point, over 2πi."""


class Relation(Node):
    """(side, sign, side, sign, …): a chain such as 0 ≤ k ≤ n."""

    @property
    def sides(self) -> tuple[Expression, ...]:
        return tuple(self.args[::2])

    @property
    def signs(self) -> tuple[str, ...]:
        return tuple(sign.name for sign in self.args[1::2])


class Either(Node):
    """(condition, condition, …)"""


def call(name: str, *arguments: Expression) -> Call:
    return Call(Str(name), *arguments)


def equality(first: Expression, *others: Expression) -> Relation:
    return Relation(first, *(part for side in others for part in (Str("=="), side)))


@lru_cache(maxsize=4096)
def number(value: Value) -> Expression:
    return sympy.Rational(int(value.numerator), int(value.denominator))


def is_number(expression: Expression) -> bool:
    return isinstance(expression, sympy.Rational)


def value_of(constant: Expression) -> Fraction:
    return Fraction(constant.p, constant.q)


def is_call(expression: Expression, *names: str) -> bool:
    return isinstance(expression, Call) and expression.name in names


def walk(expression: Expression) -> Iterator[Expression]:
    yield expression
    for part in expression.args:
        yield from walk(part)


@lru_cache(maxsize=4096)
def free_names(expression: Expression) -> frozenset[str]:
    if isinstance(expression, sympy.Symbol):
        return frozenset([expression.name])
    names = frozenset[str]().union(*map(free_names, expression.args))
    return names - {expression.args[1].name} if isinstance(expression, Binder) else names


def replaced(expression: Expression, **replacements: Expression) -> Expression:
    """The named symbols replaced all at once, and nothing else changed."""
    if isinstance(expression, sympy.Symbol):
        return replacements.get(expression.name, expression)
    if not isinstance(expression, Node):
        return expression
    return type(expression)(*(replaced(part, **replacements) for part in expression.args))
