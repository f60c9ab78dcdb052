"""The exact relation between an OEIS entry and a triangle, in words."""

from eulerward.numbers.cross_reference import CrossReference
from eulerward.numbers.readings import Sign
from eulerward.render.matches import sign_factor


def relation(reference: CrossReference) -> str:
    """What follows the A-number, as in "(n,k) is entry (n, k−1) here, for n ≥ 1 and 1 ≤ k ≤ n"."""
    if reference.kind == "rows":
        return _rows(reference)
    if reference.kind == "sheared":
        last = "n/2" if "half" in reference.flags else "n"
        bounds = f"n ≥ {reference.oeis_n} and {reference.k} ≤ k ≤ {last}"
        return f"(n,k) is {_signed(reference, (1, -1, 0), (0, 1, 0))} here, for {bounds}"
    shift, index = reference.n - reference.oeis_n, reference.index
    row, column = {
        "sum": ((1, 0, shift), None),
        "column": ((1, 0, shift), (0, 0, index)),
        "diagonal": ((1, 0, shift), (1, 0, shift - index)),
        "central": ((2, 0, 2 * shift + index), (1, 0, shift)),
    }[reference.kind]
    return f"(n) is {_signed(reference, row, column)} here, for n ≥ {reference.oeis_n}"


# The coefficients of n, k and 1.
_Linear = tuple[int, int, int]


def _rows(reference: CrossReference) -> str:
    shift, first = reference.n - reference.oeis_n, reference.oeis_k or 0
    last_column = shift - ("drop_last" in reference.flags)
    column = (1, -1, last_column + first) if "reversed" in reference.flags else (0, 1, reference.k - first)
    bounds = f"n ≥ {reference.oeis_n} and {first} ≤ k ≤ {_written((1, 0, last_column - reference.k + first))}"
    name = "(n,k)" if reference.oeis_k is not None else ", with its antidiagonals as rows, at (n,k)"
    apex = "; its first term is entry (0, 0)" if "keep_apex" in reference.flags else ""
    return f"{name} is {_signed(reference, (1, 0, shift), column)} here, for {bounds}{apex}"


def _signed(reference: CrossReference, row: _Linear, column: _Linear | None) -> str:
    place = f"entry ({_written(row)}, {_written(column)})" if column else f"the sum of row {_written(row)}"
    sign = reference.sign
    per_n, per_k, constant = (sign.per_row * r + sign.per_column * c for r, c in zip(row, column or row, strict=True))
    shifted = Sign((constant + sign.constant) % 2, per_n % 2, per_k % 2)
    return f"{sign_factor(shifted)} times {place}" if any(shifted[1:]) else "minus " * shifted.constant + place


def _written(linear: _Linear) -> str:
    terms = (
        ("−" if value < 0 else "+") + (name if abs(value) == 1 and name else f"{abs(value)}{name}")
        for value, name in zip(linear, ("n", "k", ""), strict=True)
        if value
    )
    return "".join(terms).removeprefix("+") or "0"
