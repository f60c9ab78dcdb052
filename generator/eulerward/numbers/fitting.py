"""Solves for the parameters of a triangle from its first rows.

Each entry whose two parents are known gives one linear equation in the parameters. A solution is
reported only if no equation is indispensable: then no single wrong term can have produced it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Literal, TypeAlias

from gmpy2 import mpq

from eulerward.numbers.exact import Gmp
from eulerward.numbers.matches import Match
from eulerward.numbers.readings import PLUS, ROW_READINGS, SIGNS, Position, Reading, Sign
from eulerward.numbers.recurrence import Recurrence
from eulerward.numbers.triangle import Family, Triangle

Model: TypeAlias = Family | Literal["gkp"]
# The coefficient of each unknown, then the right-hand side.
_Equation: TypeAlias = list[Gmp]

_TERMS_TO_SOLVE_WITH = 45
# So many rearrangements are tried that one or two spare terms could agree by chance.
_SPARE_IF_REARRANGED = 4


@dataclass(frozen=True)
class Fit:
    """`match` is as long as the terms if no equation contradicted it; otherwise it stops before that term."""

    match: Match
    confirmed: bool


def fits(terms: Sequence[Gmp], model: Model) -> Iterator[Fit]:
    # The six-parameter recurrence absorbs reversal and alternating signs.
    for reading in ROW_READINGS if model != "gkp" else (r for r in ROW_READINGS if not r.reverse):
        whole_rows = not (reading.drop_first or reading.drop_last)
        for start in (0, 1) if whole_rows else (0,):
            for sign in SIGNS if model != "gkp" else SIGNS[:2]:
                if fit := _fit(terms, model, reading, start, sign):
                    yield fit


def _fit(terms: Sequence[Gmp], model: Model, reading: Reading, start: int, sign: Sign) -> Fit | None:
    known: dict[Position, Gmp] = {(0, 0): 1}
    equations: list[_Equation] = []
    basis: dict[int, _Equation] = {}
    needed = []
    length = len(terms)
    positions = islice(reading.positions(), start, start + _TERMS_TO_SOLVE_WITH)
    for i, ((n, k), term) in enumerate(zip(positions, terms, strict=False)):
        entry = term * sign.at((n, k))
        if known.setdefault((n, k), entry) != entry:
            return None
        above, left = known.get((n - 1, k)) if k < n else 0, known.get((n - 1, k - 1)) if k else 0
        if n == 0 or above is None or left is None:
            continue
        equation = _equation(model, n, k, entry, above, left)
        rank = len(basis)
        if not _include(basis, equation):
            length = i
            break
        needed += [len(equations)] * (len(basis) - rank)
        equations.append(equation)
    if not basis:
        return None
    spare = len(equations) - len(basis)
    plain = reading == ROW_READINGS[0] and start == 0 and sign == PLUS
    confirmed = spare >= (1 if plain else _SPARE_IF_REARRANGED) and all(
        _rank(equations[:i] + equations[i + 1 :]) == len(basis) for i in needed
    )
    if not (confirmed or plain):
        return None
    # T(0,0) = 1 says nothing about the parameters.
    spare_terms = length - len(basis) - (next(islice(reading.positions(), start, None)) == (0, 0))
    return Fit(Match(_solution(model, basis), reading, start, length, sign, spare_terms), confirmed)


def _equation(model: Model, n: int, k: int, entry: Gmp, above: Gmp, left: Gmp) -> _Equation:
    """The unknowns are s, t, ν or γ, γ′, α, α′, β, β′: any that stay free are the last, and become 0."""
    if model == "eulerian":
        return [above, left, (n - 1) * left, entry - k * above - (1 - k) * left]
    if model == "ward":
        return [above + left, left, (n - 1) * left, entry - k * above - (k - 1) * left]
    return [above, left, n * above, n * left, k * above, k * left, entry]


def _solution(model: Model, basis: dict[int, _Equation]) -> Triangle | Recurrence:
    values = [basis[unknown][-1] if unknown in basis else 0 for unknown in range(6)]
    if model == "gkp":
        gamma, gamma_prime, alpha, alpha_prime, beta, beta_prime = values
        return Recurrence(alpha, beta, gamma, alpha_prime, beta_prime, gamma_prime)
    return Triangle(model, values[2], values[0], values[1])


def _include(basis: dict[int, _Equation], equation: _Equation) -> bool:
    """Adds an equation to a reduced basis, keyed by pivot. False if it contradicts those before it."""
    for pivot, row in basis.items():
        equation = _eliminated(equation, row, pivot)
    new = next((i for i, value in enumerate(equation[:-1]) if value), None)
    if new is None:
        return bool(equation[-1] == 0)
    scaled = [mpq(value) / equation[new] for value in equation]
    basis.update({pivot: _eliminated(row, scaled, new) for pivot, row in basis.items()} | {new: scaled})
    return True


def _eliminated(equation: _Equation, row: _Equation, pivot: int) -> _Equation:
    return [value - equation[pivot] * other for value, other in zip(equation, row, strict=True)]


def _rank(equations: list[_Equation]) -> int:
    basis: dict[int, _Equation] = {}
    for equation in equations:
        _include(basis, equation)
    return len(basis)
