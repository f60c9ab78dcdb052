"""The exact value of each named function that does not read a triangle."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from math import prod

import gmpy2
from gmpy2 import mpq, mpz

from eulerward.formulas.series import Series, UndecidedError
from eulerward.numbers.exact import Gmp, Value
from eulerward.numbers.shortcuts import lagrange_coefficients


@dataclass(frozen=True)
class Logarithm:
    """A variable v that occurs only as e^v, which is then the variable of the series."""

    exponential: Series


def whole(value: Value) -> int:
    if isinstance(value, Series) or value.denominator != 1:
        raise UndecidedError("an integer was needed")
    return int(value)


def count(value: Value) -> int:
    if whole(value) < 0:
        raise UndecidedError(f"{value} is negative where a count was needed")
    return int(value)


def power(base: Value, exponent: Value) -> Value:
    if isinstance(base, Series):
        return base**exponent
    if exponent.denominator != 1:
        raise UndecidedError(f"{base} to the power {exponent} is not known to be rational")
    return base**exponent.numerator if exponent >= 0 else 1 / mpq(base) ** -exponent.numerator


def divide(numerator: Value, denominator: Value) -> Value:
    return numerator * power(denominator, -1)


def _series(value: Value) -> Series:
    if not isinstance(value, Series):
        raise UndecidedError("a transcendental function of a number is not rational")
    return value


def _exp(argument: Value) -> Series:
    return argument.exponential if isinstance(argument, Logarithm) else _series(argument).exp()


@lru_cache(maxsize=4096)
def _rising(base: Gmp, length: Gmp) -> Gmp:
    return prod((base + i for i in range(count(length))), start=mpz(1))


@lru_cache(maxsize=4096)
def _falling(base: Gmp, length: Gmp) -> Gmp:
    return _rising(base - length + 1, length)


@lru_cache(maxsize=4096)
def _binomial(top: Gmp, bottom: Gmp) -> Gmp:
    if bottom < 0:
        return mpz(0)
    if top.denominator == 1 and top >= 0:
        return gmpy2.comb(int(top), whole(bottom))
    return mpq(_falling(top, bottom)) / gmpy2.fac(whole(bottom))


@cache
def _partitions(size: int, blocks: int, smallest: int) -> Gmp:
    """Partitions of a set into blocks of at least `smallest` elements, by the block of its last element."""
    if size <= 0 or blocks <= 0:
        return mpz(size == blocks == 0)
    return sum(
        (gmpy2.comb(size - 1, i - 1) * _partitions(size - i, blocks - 1, smallest) for i in range(smallest, size + 1)),
        mpz(0),
    )


@lru_cache(maxsize=512)
def _lagrange_block(nu: Gmp, b: Gmp, u: Gmp) -> list[Gmp]:
    return []


def _lagrange_coefficient(m: Gmp, b: Gmp, u: Gmp, nu: Gmp) -> Gmp:
    known = _lagrange_block(nu, b, u)
    if count(m) >= len(known):
        known[:] = lagrange_coefficients(nu, b, u, max(2 * len(known), int(m), 3))
    return known[int(m)]


def _vanishing(argument: Value) -> Series:
    if _series(argument).shift < 1:
        raise UndecidedError("a power series can only be taken of a multiple of x")
    return _series(argument)


def _tree_exponent(argument: Value, nu: Gmp) -> Series:
    # Q_ν(z) = ∫ ((1−z)^(ν−1) − 1) dz/z, which is not the sum that the catalogue checks against it.
    z = Series.monomial(1, 0, count(nu) + 1, 1)
    terms = ((-z + 1) ** (nu - 1)).terms()
    return _series(argument).substituted_into([mpq(terms.get((i, 0), 0), i) if i else 0 for i in range(int(nu))])


def _tree_inverse(argument: Series, nu: Gmp) -> Series:
    last = _vanishing(argument).width - 1
    return argument.substituted_into(lagrange_coefficients(nu, 0, 1, last)) * argument


@lru_cache(maxsize=64)
def _tree(argument: Series, nu: Gmp) -> Series:
    """T_ν by Lagrange inversion. Every triangle of one order asks for the same composition."""
    powers = range(1, _vanishing(argument).width + 1)
    coefficients = [lagrange_coefficients(nu, 0, -m, m - 1)[-1] / m for m in powers]
    return argument.substituted_into(coefficients) * argument


FUNCTIONS: dict[str, Callable[..., Value]] = {
    "exp": _exp,
    "log": lambda argument: _series(argument).log(),
    "factorial": lambda n: gmpy2.fac(count(n)),
    "double_factorial": lambda n: mpz(1) if n == -1 else gmpy2.double_fac(count(n)),
    "binomial": _binomial,
    "rising": _rising,
    "falling": _falling,
    "delta": lambda i, j: mpz(i == j),
    "stirling": lambda n, k: _partitions(whole(n), whole(k), 1),
    "associated": lambda n, k: _partitions(whole(n), whole(k), 2),
    "a": _lagrange_coefficient,
    "Q": _tree_exponent,
    "T": _tree,
    "Tinv": _tree_inverse,
    "lambert": lambda argument: -_tree(-argument, 2),
    # Conditions
    "whole": lambda value: value.denominator == 1,
    "not_whole_or_positive": lambda value: value.denominator != 1 or value > 0,
}
