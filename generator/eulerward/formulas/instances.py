"""A formula worked through for particular numbers."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby

import sympy

from eulerward.formulas import polynomials
from eulerward.formulas.checking import BUILD_RANGES, ORDER_TO_SHOW, check_equation
from eulerward.formulas.evaluation import Evaluator
from eulerward.formulas.expression import (
    Expression,
    Negative,
    Over,
    Plus,
    Product,
    Relation,
    Sum,
    Times,
    call,
    equality,
    free_names,
    number,
    replaced,
)
from eulerward.formulas.formula import Equation, Formula
from eulerward.formulas.series import Series
from eulerward.formulas.tidying import power, specialised, times
from eulerward.numbers.exact import Rational, Value

_SHOWN_POWERS = 5
_SHOWN_OUTER_POWERS = 3


@dataclass(frozen=True)
class Instance:
    values: Mapping[str, Rational]
    relation: Relation
    # For numbers, each side worked down to its value. For series, the terms that every side begins with.
    steps: tuple[Relation, ...] = ()
    expansion: Expression | None = None


def worked_instance(formula: Formula) -> Instance:
    relation = specialised(next(iter(formula.equations.values())).relation, formula.example)
    evaluator = Evaluator(ORDER_TO_SHOW)
    value = evaluator.value(relation.sides[-1], {})
    if isinstance(value, Series):
        instance = Instance(formula.example, relation, expansion=first_terms(value, relation))
    else:
        chains = (dict.fromkeys([side, _in_numbers(side, evaluator), number(value)]) for side in relation.sides)
        instance = Instance(formula.example, relation, tuple(equality(*chain) for chain in chains if len(chain) > 1))
    for shown in (relation, *instance.steps):
        check_equation(Equation(shown), BUILD_RANGES, evaluator, f"the worked instance of {formula.id}")
    return instance


def first_terms(value: Value, relation: Relation) -> Expression:
    """A number as it is; a series as its first terms, in the variables of the relation."""
    if not isinstance(value, Series):
        return number(value)
    names = free_names(relation)
    inner = call("exp", sympy.Symbol("v")) if "v" in names else sympy.Symbol("z" if "z" in names else "x")
    terms = list(value.terms().items())

    def written(power_of_x: Value, coefficient: Value) -> Expression:
        if "v" in names and power_of_x:
            return times(number(coefficient), call("exp", times(number(power_of_x), sympy.Symbol("v"))))
        return times(number(coefficient), power(inner, number(power_of_x)))

    if not value.depends_on_y:
        shown = [written(powers[0], coefficient) for powers, coefficient in terms[:_SHOWN_POWERS]]
        return polynomials.in_order([*shown, *[call("ellipsis")] * (len(terms) > _SHOWN_POWERS)])
    rows = [
        times(
            polynomials.in_order(written(powers[0], coefficient) for powers, coefficient in row),
            power(sympy.Symbol("y"), number(power_of_y)),
        )
        for power_of_y, row in groupby(terms, key=lambda term: term[0][1])
        if power_of_y < _SHOWN_OUTER_POWERS
    ]
    return polynomials.in_order([*rows, call("ellipsis")])


def _in_numbers(node: Expression, evaluator: Evaluator, outermost: bool = True) -> Expression:
    """The outermost sums and products written out term by term, with everything inside them evaluated."""
    if isinstance(node, Sum | Product) and outermost:
        body, index, first, last = node.args
        terms = [
            _in_numbers(replaced(body, **{index.name: number(i)}), evaluator, False) for i in range(first.p, last.p + 1)
        ]
        return (Plus if isinstance(node, Sum) else Times)(*terms)
    if isinstance(node, Times) and not outermost:
        values = [evaluator.value(factor, {}) for factor in node.args]
        sizes = [number(abs(value)) for value in values if abs(value) != 1]
        product = Times(*sizes) if sizes else number(1)
        return Negative(product) if sum(value < 0 for value in values) % 2 else product
    if isinstance(node, Plus | Times | Over | Negative) and outermost:
        return type(node)(*(_in_numbers(part, evaluator) for part in node.args))
    return number(evaluator.value(node, {}))
