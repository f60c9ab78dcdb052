"""The permanent addresses, and the one function that makes every relative link."""

from functools import lru_cache

from eulerward.numbers.exact import Rational
from eulerward.numbers.triangle import Triangle


def triangle_folder(triangle: Triangle) -> str:
    return f"{triangle.family}/nu{_slug(triangle.nu)}-s{_slug(triangle.s)}-t{_slug(triangle.t)}"


def triangle_address(triangle: Triangle) -> str:
    return f"{triangle_folder(triangle)}/index.html"


def explorer_address(triangle: Triangle) -> str:
    return f"explore.html#family={triangle.family}&nu={triangle.nu}&s={triangle.s}&t={triangle.t}"


def formula_address(formula_id: str) -> str:
    return f"formulas/{formula_id}.html"


@lru_cache(maxsize=4096)
def relative(source: str, target: str) -> str:
    """The link from the page at `source` to `target`. Both are addresses from the top of the site."""
    path, mark, fragment = target.partition("#")
    here, there = source.split("/")[:-1], path.split("/")
    while here and len(there) > 1 and here[0] == there[0]:
        del here[0], there[0]
    return "../" * len(here) + "/".join(there) + mark + fragment


def _slug(value: Rational) -> str:
    return str(value).replace("/", "over")
