"""One exact number, as people type it."""

import re
from fractions import Fraction

from eulerward.errors import InputError
from eulerward.numbers.exact import Rational, plain

MAX_PARAMETER_LENGTH = 100

_NUMBER = re.compile(r"[+-]?(\d+/\d+|\d+\.?\d*|\.\d+)", re.ASCII)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "⁄": "/"})


def read_rational(text: str) -> Rational:
    """`3`, `−1`, `1/2` or `0.5`. The caller adds the name of the place to the error."""
    if len(text) > MAX_PARAMETER_LENGTH:
        raise InputError(f"a number of {len(text)} characters is past the limit of {MAX_PARAMETER_LENGTH}")
    cleaned = re.sub(r"\s*([/+-])\s*", r"\1", text.translate(_TYPOGRAPHY).strip())
    if not _NUMBER.fullmatch(cleaned):
        raise InputError(f"{text!r} is not a number; write an integer, a fraction or a decimal: 2, -1, 1/2, 0.5")
    try:
        return plain(Fraction(cleaned))
    except ZeroDivisionError:
        raise InputError(f"{text!r} divides by zero") from None
