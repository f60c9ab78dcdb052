"""The formulas of one triangle, each checked against the rows that its page prints."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from eulerward.formulas import closed_forms
from eulerward.formulas.checking import BUILD_RANGES, Ranges, check_equation
from eulerward.formulas.evaluation import Evaluator
from eulerward.formulas.expression import is_call, walk
from eulerward.formulas.formula import Equation
from eulerward.formulas.selection import choices_for
from eulerward.formulas.tables import Tables
from eulerward.numbers.recurrence import Row
from eulerward.numbers.triangle import Triangle

# The triple sum of the second order costs n^5, so a long table is checked this far.
MOST_ROWS = 12
_LAST_COLUMN = 3
_LAST_POLYNOMIAL = 4
# An equation that reads no table, such as a definition, is the same on every page of one order.
_CASES_WITHOUT_TABLE: dict[tuple[Equation, int], int] = {}


@dataclass(frozen=True)
class Statement:
    formula_id: str
    equation: Equation
    cases: int


def last_checked_row(max_n: int) -> int:
    return max(_LAST_POLYNOMIAL, min(max_n, MOST_ROWS))


def statements_for(triangle: Triangle, rows: Sequence[Row], place: str) -> dict[str, list[Statement]]:
    """By the part that each plays on the page."""
    last = last_checked_row(len(rows) - 1)
    recurrence = f"{triangle.family}-polynomial-recurrence"
    shown = [(choice.role, choice.formula_id, choice.specialised()) for choice in choices_for(triangle)]
    shown += [("column", "explicit-every-order", closed_forms.column(triangle, k)) for k in range(1, _LAST_COLUMN + 1)]
    shown += [
        ("polynomial", recurrence, closed_forms.row_polynomial(triangle, row)) for row in rows[: _LAST_POLYNOMIAL + 1]
    ]
    tables = Tables({triangle: rows})
    evaluator = Evaluator(last, tables)
    ranges = Ranges(last, BUILD_RANGES.parameters)
    statements = defaultdict(list)
    for role, formula_id, equation in shown:
        cases = _CASES_WITHOUT_TABLE.get((equation, last))
        if cases is None:
            cases = check_equation(equation, ranges, evaluator, f"{place}: formula {formula_id}").cases
            if not any(is_call(part, *tables.functions) for part in walk(equation.relation)):
                _CASES_WITHOUT_TABLE[equation, last] = cases
        statements[role].append(Statement(formula_id, equation, cases))
    return dict(statements)


def formulas_used(triangle: Triangle) -> set[str]:
    return {"explicit-every-order", *(choice.formula_id for choice in choices_for(triangle))}
