"""How the rows of a triangle are spread over k, as points for an SVG plot."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil

from eulerward.numbers.recurrence import Row

WIDTH, HEIGHT = 560, 250
_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 540, 26, 212
_CURVES = 3


@dataclass(frozen=True)
class Curve:
    n: int
    points: list[tuple[int, int]]


@dataclass(frozen=True)
class Plot:
    curves: list[Curve]
    # Each tick is a position and a label.
    columns: list[tuple[int, int]]
    percentages: list[tuple[int, int]]
    width: int = WIDTH
    height: int = HEIGHT
    left: int = _LEFT
    right: int = _RIGHT
    bottom: int = _BOTTOM


def row_distribution(rows: Sequence[Row]) -> Plot | None:
    """Each entry's share of its row, in absolute value, for a few rows up to the last."""
    last = len(rows) - 1
    chosen = sorted({last * i // _CURVES for i in range(1, _CURVES + 1)} - {0})
    shares = {
        n: [Fraction(abs(entry)) / total for entry in rows[n]] for n in chosen if (total := sum(map(abs, rows[n])))
    }
    if not shares:
        return None
    highest: Fraction = 100 * max(map(max, shares.values()))
    step = 10 if highest <= 50 else 20
    top = step * ceil(highest / step)

    def x(k: int) -> int:
        return _LEFT + 10 + (_RIGHT - _LEFT - 20) * k // last

    def y(percentage: Fraction | int) -> int:
        return _BOTTOM - round(Fraction(percentage * (_BOTTOM - _TOP), top))

    return Plot(
        [Curve(n, [(x(k), y(100 * share)) for k, share in enumerate(row)]) for n, row in shares.items()],
        [(x(k), k) for k in range(0, last + 1, ceil(last / 15))],
        [(y(percentage), percentage) for percentage in range(0, top + 1, step)],
    )
