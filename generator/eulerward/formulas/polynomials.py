"""Polynomials written out as expressions, expanded or in factors."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

import flint
import sympy

from eulerward.formulas.expression import Expression, Plus, number, walk
from eulerward.formulas.tidying import power, times
from eulerward.numbers.exact import Value

# A FLINT polynomial in several variables over the rationals.
Polynomial = Any


def generators(*names: str) -> tuple[Polynomial, ...]:
    return tuple(flint.fmpq_mpoly_ctx.get(names, "deglex").gens())


def in_order(terms: Iterable[Expression]) -> Expression:
    """A sum in exactly this order, without its zero terms."""
    kept = [term for term in terms if term is not sympy.S.Zero]
    return Plus(*kept) if len(kept) > 1 else kept[0] if kept else number(0)


def ascending(coefficients: Sequence[Value], variable: Expression) -> Expression:
    return in_order(times(number(value), power(variable, number(i))) for i, value in enumerate(coefficients))


def monomials(polynomial: Polynomial) -> list[Expression]:
    symbols = [sympy.Symbol(name) for name in polynomial.context().names()]
    return [
        times(number(_rational(value)), *map(power, symbols, map(number, map(int, exponents))))
        for exponents, value in polynomial.terms()
    ]


def factors(polynomial: Polynomial) -> tuple[Fraction, list[Expression]]:
    """The constant, and the irreducible factors from the shortest up."""
    content, parts = polynomial.factor()
    ordered = sorted(parts, key=lambda part: (len(part[0]), str(part[0])))
    return _rational(content), [power(in_order(monomials(part)), number(int(times_))) for part, times_ in ordered]


def shortest(polynomial: Polynomial) -> Expression:
    content, parts = factors(polynomial)
    return min(in_order(monomials(polynomial)), times(number(content), *parts), key=_length)


def _length(expression: Expression) -> int:
    """About the number of characters in print: digits, letters, signs and brackets."""
    return sum(
        len(part.args) + 1 if isinstance(part, Plus) else len(str(part.p)) if part.is_Rational else int(part.is_Symbol)
        for part in walk(expression)
    )


def _rational(value: Any) -> Fraction:
    return Fraction(int(value.p), int(value.q))
