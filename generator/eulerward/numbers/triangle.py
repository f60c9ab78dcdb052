"""The Eulerian and Ward families, as cases of the six-parameter recurrence."""

import operator
from dataclasses import dataclass
from itertools import islice
from typing import Literal, TypeAlias

from eulerward.numbers import shortcuts
from eulerward.numbers.exact import Value, parameter, plain
from eulerward.numbers.recurrence import Recurrence, Row

Family: TypeAlias = Literal["eulerian", "ward"]
FAMILIES: tuple[Family, ...] = ("eulerian", "ward")

# Below this row the recurrence is as fast as any shortcut.
_FAR_ROW = 40


@dataclass(frozen=True)
class Triangle:
    """The ν-order (s,t)-numbers of one family. Make one with `eulerian` or `ward`."""

    family: Family
    nu: Value
    s: Value
    t: Value

    # Without this, Python would iterate by calling triangle[0], triangle[1], …
    __iter__ = None

    def __post_init__(self) -> None:
        if self.family not in FAMILIES:
            raise ValueError(f"family must be 'eulerian' or 'ward'; got {self.family!r}")
        for name in ("nu", "s", "t"):
            object.__setattr__(self, name, parameter(name, getattr(self, name)))

    def __repr__(self) -> str:
        return f"{self.family}({self.nu!r}, {self.s!r}, {self.t!r})"

    def __getitem__(self, position: tuple[int, int]) -> Value:
        """Entry (n, k), which is 0 outside 0 ≤ k ≤ n."""
        if not isinstance(position, tuple) or len(position) != 2:
            raise TypeError("an entry is triangle[n, k]; a row is triangle.row(n)")
        n, k = map(operator.index, position)
        if not 0 <= k <= n:
            return 0
        recurrence = recurrence_of(self)
        if recurrence.is_symbolic or not _has_shortcut(n, k):
            return next(recurrence.rows(n, max_k=k))[k]
        if self.family == "ward":
            return plain(shortcuts.ward_entry(self.nu, self.s, self.t, n, k))
        return plain(shortcuts.eulerian_row_start(self.nu, self.s, self.t, n, k)[k])

    def row(self, n: int) -> Row:
        """The n + 1 entries of row n."""
        n = _row_number(n)
        if n >= _FAR_ROW and self.family == "eulerian" and self.nu == 1 and _are_counts(self.s, self.t):
            return tuple(map(int, shortcuts.first_order_row(self.s, self.t, n)))
        return next(recurrence_of(self).rows(n))

    def rows(self, max_n: int) -> tuple[Row, ...]:
        """Rows 0 to `max_n`, both included."""
        return tuple(islice(recurrence_of(self).rows(), _row_number(max_n) + 1))

    def polynomial(self, n: int) -> Value:
        """The row polynomial Σ_k T(n,k) x^k, as a SymPy expression in `Symbol("x")`."""
        import sympy

        x = sympy.Symbol("x")
        if any(x in getattr(value, "free_symbols", ()) for value in (self.nu, self.s, self.t)):
            raise ValueError("x is the variable of the row polynomial; give the parameter another name")
        return sympy.Add(*(sympy.sympify(entry) * x**k for k, entry in enumerate(self.row(n))))


def eulerian(nu: Value, s: Value, t: Value) -> Triangle:
    """The ν-order (s,t)-Eulerian numbers. Parameters are integers, Fractions or SymPy expressions."""
    return Triangle("eulerian", nu, s, t)


def ward(nu: Value, s: Value, t: Value) -> Triangle:
    """The ν-order (s,t)-Ward numbers. Parameters are integers, Fractions or SymPy expressions."""
    return Triangle("ward", nu, s, t)


def six_parameters(family: Family, nu: Value, s: Value, t: Value) -> tuple[Value, ...]:
    if family == "eulerian":
        return 0, 1, s, nu, -1, t + 1 - nu
    return 0, 1, s, nu, 1, s + t - 1 - nu


def recurrence_of(triangle: Triangle) -> Recurrence:
    return Recurrence(*six_parameters(triangle.family, triangle.nu, triangle.s, triangle.t))


def identity(source: Triangle | Recurrence) -> tuple[str, tuple[Value, ...]]:
    """The family, with "gkp" for a bare recurrence, and the parameters."""
    if isinstance(source, Recurrence):
        return "gkp", source.parameters
    return source.family, (source.nu, source.s, source.t)


def partner_of(triangle: Triangle) -> Triangle:
    """The image under the involution: Ward order ν pairs with Eulerian order ν + 1."""
    if triangle.family == "eulerian":
        return ward(triangle.nu - 1, triangle.s, triangle.t)
    return eulerian(triangle.nu + 1, triangle.s, triangle.t)


def shifted(triangle: Triangle) -> Triangle:
    """For s = 0: the triangle whose entry (n−1, k−1), times t, is this one's entry (n, k)."""
    step = triangle.nu - 1 if triangle.family == "eulerian" else triangle.nu
    return Triangle(triangle.family, triangle.nu, 1, triangle.t + step)


def is_integral(triangle: Triangle) -> bool:
    """Whether the parameters make every entry an integer."""
    whole = isinstance(triangle.s, int) and isinstance(triangle.t, int)
    return whole and (isinstance(triangle.nu, int) or triangle.s == triangle.t == 0)


def entry_steps(n: int, k: int) -> int:
    """About how many operations on long integers entry (n, k) takes."""
    return 0 if k > n else k**3 // 6 + k * k if _has_shortcut(n, k) else n * k


def _has_shortcut(n: int, k: int) -> bool:
    return n >= _FAR_ROW and k * k <= 4 * n


def _are_counts(*values: Value) -> bool:
    return all(isinstance(value, int) and value >= 0 for value in values)


def _row_number(n: int) -> int:
    if operator.index(n) < 0:
        raise ValueError(f"rows start at n = 0; got {n}")
    return operator.index(n)
