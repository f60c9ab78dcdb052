"""Which formulas a triangle's page shows, with the triangle's parameters put in."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

import sympy

from eulerward.formulas.catalogue import CATALOGUE
from eulerward.formulas.evaluation import Evaluator
from eulerward.formulas.expression import Either, Expression, Sum, Times, equality, free_names, is_call, replaced, walk
from eulerward.formulas.formula import Equation
from eulerward.formulas.parsing import parse
from eulerward.formulas.tidying import specialised
from eulerward.numbers.exact import Rational
from eulerward.numbers.triangle import Triangle

_CONDITIONS = Evaluator(0)


@dataclass(frozen=True)
class Choice:
    """An equation of the catalogue, the part that it plays on the page, and the values to put in."""

    role: str
    formula_id: str
    equation: Equation
    values: Mapping[str, Rational]

    def specialised(self) -> Equation:
        domain = [_remaining(condition, self.values) for condition in self.equation.domain]
        if parse("n >= 1") in domain:
            domain = [condition for condition in domain if condition != parse("n >= 0")]
        kept = tuple(condition for condition in domain if condition is not True)
        return Equation(specialised(self.equation.relation, self.values), kept)


def choices_for(triangle: Triangle) -> list[Choice]:
    values = {"nu": triangle.nu, "s": triangle.s, "t": triangle.t}
    offered = _eulerian(values) if triangle.family == "eulerian" else _ward(values)
    return [
        choice
        for choice in offered
        if all(_remaining(condition, choice.values) is not False for condition in choice.equation.domain)
    ]


def _pick(role: str, formula_id: str, name: str, values: Mapping[str, Rational]) -> Choice:
    return Choice(role, formula_id, CATALOGUE[formula_id].equations[name], values)


def _eulerian(values: Mapping[str, Rational]) -> Iterator[Choice]:
    nu, s, t = values.values()
    order = "first-order" if nu == 1 else "second-order" if nu == 2 else None
    yield _pick("recurrence", "eulerian-recurrence", "recurrence", values)
    if order and s + t == 0:
        yield _pick("explicit", f"{order}-s-minus-s", "entry", values)
    elif order and (s, t) in ((1, 0), (0, 1)):
        classical = "classical" if nu == 1 else "second-order-classical"
        yield _pick("explicit", f"{classical}-explicit", "standard" if s else "traditional", values)
    elif order:
        yield _pick("explicit", f"{order}-explicit", "entry", values)
    else:
        yield _pick("explicit", "explicit-every-order", "entry", values)
        yield _pick("coefficients", "explicit-every-order", "coefficients", {"nu": nu})
    yield _pick("first_column", "first-column", "eulerian", values)
    yield _pick("diagonal", "eulerian-diagonal", "diagonal", values)
    yield _pick("row_sum", "eulerian-row-sum", "sum", values)
    yield _pick("mean", "mean-ascents", "linear" if s + t == 1 else "mean", values)
    yield _pick("polynomial_recurrence", "eulerian-polynomial-recurrence", "recurrence", values)
    yield from _generating_function("eulerian-egf", nu, values)
    if nu == 2 and (s, t) == (1, 0):
        yield _pick("series", "second-order-classical-series", "standard", values)
    elif nu == 1 and (s, t) in ((1, 0), (0, 1)):
        yield _pick("series", "classical-series", "standard" if s else "traditional", values)
    elif order and s + t != 0:
        yield _pick("series", f"{order}-series", "polynomial", values)
    yield from _pair({**values, "nu": nu - 1})
    if s == 0:
        yield _pick("shift", "shift-s-zero", "eulerian", values)
    elif t == 0:
        yield _pick("shift", "shift-t-zero", "eulerian", values)
    if nu == 1:
        yield _pick("reflection", "first-order-reflection", "reflection", values)


def _ward(values: Mapping[str, Rational]) -> Iterator[Choice]:
    nu, s, t = values.values()
    yield _pick("recurrence", "ward-recurrence", "recurrence", values)
    if (nu, s, t) == (1, 0, 1):
        yield _pick("explicit", "ward-associated-stirling", "ward", values)
    if nu == 0:
        yield Choice("explicit", "first-order-explicit", _through_partner("first-order-explicit"), values)
    else:
        yield Choice("explicit", "explicit-every-order", _through_partner("explicit-every-order"), values)
        yield _pick("coefficients", "explicit-every-order", "coefficients", {"nu": nu + 1})
    yield _pick("first_column", "first-column", "ward", values)
    yield _pick("diagonal", "ward-diagonal", "diagonal", values)
    yield _pick("row_sum", "ward-from-eulerian", "sum", values)
    yield _pick("alternating_sum", "ward-alternating-sum", "sum", values)
    yield _pick("polynomial_recurrence", "ward-polynomial-recurrence", "recurrence", values)
    yield from _generating_function("ward-egf", nu + 1, values)
    yield from _pair(values)
    if s == 0:
        yield _pick("shift", "shift-s-zero", "ward", values)


def _pair(ward_values: Mapping[str, Rational]) -> Iterator[Choice]:
    yield _pick("pair", "ward-from-eulerian", "entry", ward_values)
    yield _pick("pair", "eulerian-from-ward", "entry", ward_values)


def _generating_function(formula_id: str, tree_order: Rational, values: Mapping[str, Rational]) -> Iterator[Choice]:
    equations = CATALOGUE[formula_id].equations
    closed = equations["elementary" if tree_order == 1 else "lambert" if tree_order == 2 else "general"]
    relation = equality(equations["definition"].relation.sides[1], closed.relation.sides[1])
    yield Choice("lambert_egf" if tree_order == 2 else "egf", formula_id, Equation(relation, closed.domain), values)
    if tree_order not in (1, 2):
        yield _pick("tree_function", "tree-function-inverse", "inverse", {"nu": tree_order})


@cache
def _through_partner(formula_id: str) -> Equation:
    """A Ward entry: an explicit formula for the partner's entries, put into `ward-from-eulerian`."""
    pair = CATALOGUE["ward-from-eulerian"].equations["entry"]
    explicit = CATALOGUE[formula_id].equations["entry"]
    entry, total = pair.relation.sides
    partner = next(part for part in walk(total) if is_call(part, "E"))
    binomial = next(part for part in walk(total) if is_call(part, "binomial"))
    i, j = sympy.symbols("i j")
    inner = replaced(explicit.relation.sides[1], k=j, j=i, nu=partner.arguments[2])
    body = Times(binomial, inner)
    return Equation(equality(entry, Sum(body, *total.args[1:])), explicit.domain)


def _remaining(condition: Expression, values: Mapping[str, Rational]) -> Expression | bool:
    """True or False if the values decide the condition; otherwise the part of it that is left."""
    if free_names(condition) <= values.keys():
        return bool(_CONDITIONS.value(condition, values))
    if isinstance(condition, Either):
        options = [_remaining(option, values) for option in condition.args]
        return (
            True
            if any(option is True for option in options)
            else next(option for option in options if option is not False)
        )
    return condition
