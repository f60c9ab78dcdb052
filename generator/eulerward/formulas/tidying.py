"""Puts numbers into an expression and tidies it as a person would: the written order stays."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from math import factorial

import sympy

from eulerward.formulas.expression import (
    Call,
    Derivative,
    Expression,
    Negative,
    Node,
    Over,
    Plus,
    Power,
    Product,
    Sum,
    Times,
    call,
    free_names,
    is_call,
    is_number,
    number,
    replaced,
    value_of,
    walk,
)
from eulerward.numbers.exact import Rational

_ZERO, _ONE = sympy.Integer(0), sympy.Integer(1)
_INDICES = frozenset("nkjipmr")
_Term = tuple[Fraction, tuple[Expression, ...]]


def specialised(expression: Expression, values: Mapping[str, Rational]) -> Expression:
    return tidied(replaced(expression, **{name: number(value) for name, value in values.items()}))


def tidied(node: Expression) -> Expression:
    if not isinstance(node, Node):
        return node
    parts = [tidied(part) for part in node.args]
    match node:
        case Plus():
            return plus(*parts)
        case Negative():
            return times(number(-1), *parts)
        case Times():
            return times(*parts)
        case Over():
            return over(*parts)
        case Power():
            return power(*parts)
        case Product():
            closed = _closed_product(*parts)
            return Product(*parts) if closed is None else closed
        case Call():
            return _function(Call(*parts))
        case Derivative() if parts[2] is _ZERO:
            return parts[0]
    return type(node)(*parts)


def plus(*terms: Expression) -> Expression:
    collected: dict[tuple[Expression, ...], Fraction] = {}
    for term in terms:
        for coefficient, factors in _summands(term):
            collected[factors] = collected.get(factors, Fraction(0)) + coefficient
    ordered = [(coefficient, factors) for factors, coefficient in collected.items() if coefficient]
    # j + 1 and 2n − k − 1, but 1 − x and 1 − k.
    if all(_is_index_term(factors) for _, factors in ordered):
        ordered.sort(key=lambda term: not term[1])
        if len(ordered) == 2 and ordered[0][0] < 0 < ordered[1][0]:
            ordered.reverse()
    if len(ordered) < 2:
        return _joined(*ordered[0]) if ordered else _ZERO
    return Plus(*(_joined(*term) for term in ordered))


def times(*factors: Expression) -> Expression:
    coefficient, kept = Fraction(1), list[Expression]()
    for factor in factors:
        constant, rest = _split(factor)
        coefficient *= constant
        for part in rest:
            if kept and isinstance(part, Over) and part.args[0] is _ONE and _fits_over_a_bar(kept[-1]):
                kept[-1] = over(kept[-1], part.args[1])
            else:
                kept.append(part)
    return _joined(coefficient, tuple(kept))


def over(numerator: Expression, denominator: Expression) -> Expression:
    if denominator is _ONE or (numerator is _ZERO and is_number(denominator)):
        return numerator
    if is_number(numerator) and is_number(denominator) and denominator is not _ZERO:
        return number(value_of(numerator) / value_of(denominator))
    if numerator == denominator and is_call(numerator, "factorial"):
        return _ONE
    if isinstance(numerator, Over):
        return Over(numerator.args[0], times(denominator, numerator.args[1]))
    if isinstance(numerator, Negative):
        return Negative(Over(numerator.args[0], denominator))
    return Over(numerator, denominator)


def power(base: Expression, exponent: Expression) -> Expression:
    if exponent is _ZERO or base is _ONE:
        return _ONE
    if exponent is _ONE:
        return base
    if base is _ZERO and isinstance(exponent, sympy.Symbol):
        return call("delta", exponent, _ZERO)
    if is_number(exponent):
        if is_number(base) and exponent.q == 1 and (base is not _ZERO or exponent.p > 0):
            return number(value_of(base) ** exponent.p)
        if exponent.p < 0:
            return Over(_ONE, power(base, number(-value_of(exponent))))
    return Power(base, exponent)


def _split(term: Expression) -> _Term:
    """A tidied term as its constant and its other factors."""
    if is_number(term):
        return value_of(term), ()
    if isinstance(term, Negative):
        coefficient, factors = _split(term.args[0])
        return -coefficient, factors
    if isinstance(term, Times):
        return (value_of(term.args[0]), term.args[1:]) if is_number(term.args[0]) else (Fraction(1), term.args)
    return Fraction(1), (term,)


def _joined(coefficient: Fraction, factors: tuple[Expression, ...]) -> Expression:
    if coefficient == 0 or not factors:
        return number(coefficient)
    if abs(coefficient) != 1:
        factors = (number(abs(coefficient)), *factors)
    product = Times(*factors) if len(factors) > 1 else factors[0]
    return Negative(product) if coefficient < 0 else product


def _summands(term: Expression) -> Iterator[_Term]:
    """The terms that this one adds to a sum: brackets open if that costs nothing, as in 2(n − 1) + 1."""
    coefficient, factors = _split(term)
    if len(factors) == 1 and isinstance(factors[0], Plus):
        inner = [_split(part) for part in factors[0].args]
        if coefficient == 1 or all(_is_index_term(rest) for _, rest in inner):
            yield from ((coefficient * constant, rest) for constant, rest in inner)
            return
    yield coefficient, factors


def _is_index_term(factors: tuple[Expression, ...]) -> bool:
    return all(isinstance(factor, sympy.Symbol) and factor.name in _INDICES for factor in factors)


def _fits_over_a_bar(expression: Expression) -> bool:
    return not any(isinstance(part, Sum | Product) or is_call(part, "binomial") for part in walk(expression))


def _function(node: Call) -> Expression:
    first, last = node.arguments[0], node.arguments[-1]
    if is_call(node, "exp") and first is _ZERO:
        return _ONE
    if is_call(node, "delta") and is_number(first) and is_number(last):
        return number(int(first == last))
    if is_call(node, "rising") and is_number(first) and value_of(first) in (1, 2) and not is_number(last):
        return call("factorial", plus(last, number(first.p - 1)))
    if is_call(node, "T", "Tinv") and last is _ONE:
        return first
    if is_call(node, "Q") and is_number(last):
        return _tree_exponent(first, last.p)
    return node


def _tree_exponent(argument: Expression, nu: int) -> Expression:
    """Q_ν written out as a polynomial."""
    coefficients = (Fraction((-1) ** i * int(sympy.binomial(nu - 1, i)), i) for i in range(1, nu))
    return plus(*(times(number(c), power(argument, number(i))) for i, c in enumerate(coefficients, 1)))


def _closed_product(body: Expression, index: Expression, first: Expression, last: Expression) -> Expression | None:
    """Π_{i<n} (step · i + start) as powers and factorials, where it is one."""
    linear = {factors: coefficient for coefficient, factors in _summands(body)}
    if first is not _ZERO or not free_names(last) or not set(linear) <= {(), (index,)}:
        return None
    n = plus(last, _ONE)
    step, start = linear.get((index,), 0), linear.get((), 0)
    if start == 0:
        return call("delta", n, _ZERO)
    if step == 0:
        return power(number(start), n)
    ratio = Fraction(start) / step
    if ratio.denominator == 1 and 0 < ratio < 10:
        top = times(power(number(step), n), call("factorial", plus(n, number(ratio - 1))))
        return over(top, number(factorial(int(ratio) - 1)))
    if step == 2 and start in (1, 3):
        return call("double_factorial", plus(times(number(2), n), number(start - 2)))
    return None
