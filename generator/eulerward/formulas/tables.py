"""The functions in a formula that read a triangle: entries, row polynomials and generating functions."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain

from gmpy2 import fac, mpq, mpz

from eulerward.formulas.functions import count, whole
from eulerward.formulas.series import Series, UndecidedError
from eulerward.numbers.exact import Gmp, Value, gmp
from eulerward.numbers.recurrence import Recurrence, Row
from eulerward.numbers.triangle import Triangle, eulerian, recurrence_of, ward

_Source = Callable[..., Recurrence]


def _eulerian(*parameters: Gmp) -> Recurrence:
    return recurrence_of(eulerian(*parameters))


def _ward(*parameters: Gmp) -> Recurrence:
    return recurrence_of(ward(*parameters))


def _involuted(*parameters: Gmp) -> Recurrence:
    return Recurrence(*parameters).involution()


class Tables:
    """Rows come from the engine, except those given: a page passes the very rows that it prints."""

    def __init__(self, given: Mapping[Triangle, Sequence[Row]] | None = None) -> None:
        self._given = {recurrence_of(triangle): rows for triangle, rows in (given or {}).items()}
        self._known: dict[tuple[Value, ...], tuple[list[Sequence[Gmp]], Iterator[Sequence[Gmp]]]] = {}
        self.functions: dict[str, Callable[..., Value]] = {
            "E": partial(self._entry, _eulerian),
            "W": partial(self._entry, _ward),
            "G": partial(self._entry, Recurrence),
            "Ghat": partial(self._entry, _involuted),
            "A": lambda n, k: self._entry(_eulerian, n, k, 1, 0, 1),
            "B": lambda n, k: self._entry(_eulerian, n, k, 2, 0, 1),
            "P": partial(self._polynomial, _eulerian),
            "Wpoly": partial(self._polynomial, _ward),
            "F": partial(self._generating_function, _eulerian),
            "FW": partial(self._generating_function, _ward),
            "FG": partial(self._generating_function, Recurrence),
            "FGhat": partial(self._generating_function, _involuted),
        }

    def _row(self, source: _Source, n: int, parameters: tuple[Gmp, ...]) -> Sequence[Gmp]:
        known = self._known.get((source, parameters))
        if known is None:
            recurrence = source(*parameters)
            given = [list(map(gmp, row)) for row in self._given.get(recurrence, ())]
            known = self._known[source, parameters] = [], chain(given, recurrence.gmp_rows(len(given)))
        rows, later = known
        while len(rows) <= n:
            rows.append(next(later))
        return rows[n]

    def _entry(self, source: _Source, n: Gmp, k: Gmp, *parameters: Gmp) -> Gmp:
        return self._row(source, whole(n), parameters)[whole(k)] if 0 <= k <= n else mpz(0)

    def _polynomial(self, source: _Source, n: Gmp, x: Series, *parameters: Gmp) -> Series:
        return x.substituted_into(self._row(source, count(n), parameters))

    def _generating_function(self, source: _Source, x: Series, y: Series, *parameters: Gmp) -> Series:
        if y.lift < 1:
            raise UndecidedError("a generating function can only be taken of a multiple of y")
        total: Series = self._polynomial(source, y.depth, x, *parameters) * mpq(1, fac(y.depth))
        for n in reversed(range(y.depth)):
            total = total * y + self._polynomial(source, n, x, *parameters) * mpq(1, fac(n))
        return total
