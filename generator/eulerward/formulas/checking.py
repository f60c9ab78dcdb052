"""Evaluates an equation over ranges of its variables. No cases, or an undecided case, is a failure."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Literal, TypeAlias

from eulerward.errors import CheckError
from eulerward.formulas.evaluation import SERIES_VARIABLES, Evaluator, Values
from eulerward.formulas.expression import Cauchy, Coefficient, Limit, free_names, walk
from eulerward.formulas.formula import Equation, Formula
from eulerward.formulas.series import Series, UndecidedError
from eulerward.numbers.exact import Rational, Value, gmp, plain

Method: TypeAlias = Literal["rational", "series", "residue", "limit"]


@dataclass(frozen=True)
class Ranges:
    """Indices run from 0 to `max_n`, which is also the order of every series."""

    max_n: int
    parameters: Mapping[str, Sequence[Rational]]

    def of(self, name: str) -> Sequence[Rational]:
        return range(self.max_n + 1) if name in ("n", "k", "j", "m") else self.parameters[name]


def _ranges(max_n: int, **parameters: str) -> Ranges:
    return Ranges(max_n, {name: [plain(Fraction(v)) for v in text.split()] for name, text in parameters.items()})


# A series is expanded well past the terms that a page shows, to learn whether it goes on.
ORDER_TO_SHOW = 10
BUILD_RANGES = _ranges(
    4,
    nu="0 1/2 1 2 3 4 5",
    s="-1 0 1/2 2",
    t="-2 0 2/3",
    s_prime="-1/3 1",
    t_prime="3",
    b="-3/2 0 4",
    u="-2 1/3",
    alpha="0 2",
    beta="-2/3 0 3",
    gamma="5",
    alpha_prime="-1 1/2",
    beta_prime="0 2",
    gamma_prime="-3",
)
WIDE_RANGES = _ranges(
    8,
    nu="-1 0 1/2 1 2 3 4 5 6",
    s="-2 -1 -1/3 0 1/2 1 2 5",
    t="-2 -1/2 0 2/3 1 4",
    s_prime="-1/3 1",
    t_prime="0 3",
    b="-3/2 -1 0 4 7",
    u="-2 0 1/3 5",
    alpha="-1/2 0 2",
    beta="-2/3 0 1 3",
    gamma="0 5",
    alpha_prime="-1 0 1/2",
    beta_prime="-1 0 2",
    gamma_prime="-3 1/4",
)


@dataclass(frozen=True)
class Report:
    """What one check did: the values that each variable really took, after the domain had its say."""

    method: Method
    cases: int
    values: Mapping[str, Sequence[Rational]]
    order: int


@dataclass(frozen=True)
class Break:
    """The sides of an equation at a point outside its domain; None for a side that is undefined there."""

    point: Mapping[str, Rational]
    sides: tuple[Value | None, ...]


def check_formula(formula: Formula, ranges: Ranges) -> dict[str, Report]:
    evaluator = Evaluator(ranges.max_n)
    reports = {}
    for name, equation in formula.equations.items():
        place = f"formula {formula.id} ({name})"
        reports[name] = check_equation(equation, ranges, evaluator, place)
        find_break(equation, place)
    return reports


def check_equation(equation: Equation, ranges: Ranges, evaluator: Evaluator, place: str) -> Report:
    sides = [evaluator.compile(side) for side in equation.relation.sides]
    names = [
        name
        for name in (*ranges.parameters, "n", "k", "j", "m")
        if any(name in free_names(part) for part in (equation.relation, *equation.domain))
    ]
    points = []
    for values in _cases(equation, names, ranges, evaluator):
        points.append([values[name] for name in names])
        try:
            difference = _first_difference([side(values) for side in sides], evaluator.order)
        except (ArithmeticError, ValueError) as error:
            raise CheckError(f"{place} is undecided{_where(names, values)}: {error}") from error
        if difference:
            raise CheckError(f"{place} is false{_where(names, values)}: {difference}")
    if not points:
        raise CheckError(f"{place} has no cases: its domain excludes every value tried")
    taken = {name: sorted(map(plain, {point[i] for point in points})) for i, name in enumerate(names)}
    return Report(_method(equation), len(points), taken, evaluator.order)


def find_break(equation: Equation, place: str) -> Break | None:
    """The counterexample that explains an exception in the domain, recomputed so that it cannot be stale."""
    if equation.breaks_at is None:
        return None
    evaluator = Evaluator(ORDER_TO_SHOW)
    sides: list[Value | None] = []
    for side in equation.relation.sides:
        try:
            sides.append(evaluator.value(side, equation.breaks_at))
        except ZeroDivisionError:
            sides.append(None)
    if all(side is not None for side in sides) and not _first_difference(sides, evaluator.order):
        raise CheckError(f"{place} holds at {dict(equation.breaks_at)}, where it is said to break")
    return Break(equation.breaks_at, tuple(sides))


def _cases(equation: Equation, names: Sequence[str], ranges: Ranges, evaluator: Evaluator) -> list[Values]:
    cases = [evaluator.bind({})]
    waiting = list(equation.domain)
    for known, name in enumerate([*names, None]):
        for condition in [c for c in waiting if free_names(c) <= set(names[:known])]:
            waiting.remove(condition)
            cases = list(filter(evaluator.compile(condition), cases))
        if name is not None:
            choices = [{name: gmp(value)} for value in ranges.of(name)]
            cases = [case | choice for case in cases for choice in choices]
    return cases


def _first_difference(sides: Sequence[Value], order: int) -> str | None:
    for left, right in pairwise(sides):
        if isinstance(left, Series) or isinstance(right, Series):
            difference = left - right
            if difference.width <= order or difference.depth <= order:
                raise UndecidedError("too few terms of the series are known")
            if any(difference.rows):
                (inner, outer), amount = next(iter(difference.terms().items()))
                return f"the coefficients of the series at powers ({inner}, {outer}) differ by {amount}"
        elif left != right:
            return f"one side is {left} and the next is {right}"
    return None


def _where(names: Sequence[str], values: Values) -> str:
    return " at " + ", ".join(f"{name} = {values[name]}" for name in names) if names else ""


def _method(equation: Equation) -> Method:
    kinds = set(map(type, walk(equation.relation)))
    if Cauchy in kinds:
        return "residue"
    if Limit in kinds:
        return "limit"
    return "series" if Coefficient in kinds or free_names(equation.relation) & SERIES_VARIABLES else "rational"
