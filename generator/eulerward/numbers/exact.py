"""The kinds of exact value. GMP numbers do the arithmetic; callers get `int` and `Fraction`."""

from fractions import Fraction
from numbers import Rational as AnyRational
from typing import Any, TypeAlias

from gmpy2 import mpq, mpz

Rational: TypeAlias = int | Fraction
# A Rational, or a SymPy expression. SymPy has no types, and is too slow to import for plain numbers.
Value: TypeAlias = Any
# gmpy2's mpz or mpq.
Gmp: TypeAlias = Any


def is_rational(value: Value) -> bool:
    return isinstance(value, AnyRational)


def plain(value: Value) -> Rational:
    """Any exact rational as an `int` if it is whole, else as a `Fraction`."""
    numerator, denominator = int(value.numerator), int(value.denominator)
    return numerator if denominator == 1 else Fraction(numerator, denominator)


def gmp(value: Value) -> Gmp:
    """Any exact rational as a GMP number, which is also fast to print and has no limit on digits."""
    if value.denominator == 1:
        return mpz(value.numerator)
    return mpq(value.numerator, value.denominator)


def parameter(name: str, value: Value) -> Value:
    """A caller's parameter in normal form, so that equal triangles compare equal."""
    if is_rational(value) and not isinstance(value, bool):
        return plain(value)
    if hasattr(value, "free_symbols"):
        import sympy

        if isinstance(value, sympy.Expr) and not value.has(sympy.Float, sympy.nan, sympy.oo, -sympy.oo, sympy.zoo):
            return value
    raise TypeError(
        f"{name} must be exact: an int, a Fraction such as Fraction(1, 2), or a SymPy expression; got {value!r}"
    )
