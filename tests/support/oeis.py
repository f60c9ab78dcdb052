"""The OEIS records, which are not part of the project. EULERWARD_OEIS names their folder."""

import json
import os
from itertools import count
from pathlib import Path

import pytest


def shared(name):
    folder = Path(os.environ.get("EULERWARD_OEIS", ""))
    if not (folder / name).exists():
        pytest.skip(f"no OEIS data: set EULERWARD_OEIS to a folder with {name}")
    return json.loads((folder / name).read_text(encoding="utf-8"))


def terms_by_spec(spec, row):
    """The endless sequence that a record's `spec` describes, given row(n)."""

    def entry(n, k):
        return sign(spec["sign"], n, k) * row(n)[k] if 0 <= k <= n else 0

    kind, index = spec["kind"], spec.get("index")
    if spec.get("keep_apex"):
        yield 1
    for n in count(spec.get("n0", spec.get("m0"))):
        if kind == "rows":
            yield from [entry(n, k) for k in range(spec["k0"], n + 1 - spec["drop_last"])][
                :: -1 if spec["reversed"] else 1
            ]
        elif kind == "sheared":
            yield from (entry(n - k, k) for k in range(spec["k0"], 1 + (n if spec["kmax"] == "m" else n // 2)))
        elif kind == "sum":
            yield sum(entry(n, k) for k in range(n + 1))
        else:
            yield entry(*{"column": (n, index), "diagonal": (n, n - index), "central": (2 * n + index, n)}[kind])


def sign(text, n, k):
    return (-1) ** {"+": 0, "-": 1, "(-1)^k": k, "(-1)^n": n, "(-1)^(n+k)": n + k, "(-1)^(k+1)": k + 1}[text]
