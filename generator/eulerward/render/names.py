"""Numbers and triangles in running text."""

from eulerward.numbers.exact import Rational
from eulerward.numbers.recurrence import Recurrence
from eulerward.numbers.triangle import Triangle, identity


def typographic(value: Rational) -> str:
    return str(value).replace("-", "−")


def systematic_name(triangle: Triangle) -> str:
    nu, s, t = map(typographic, (triangle.nu, triangle.s, triangle.t))
    return f"({s}, {t})-{triangle.family.capitalize()} numbers of order {nu}"


def source_name(source: Triangle | Recurrence) -> str:
    family, parameters = identity(source)
    names = ("α", "β", "γ", "α′", "β′", "γ′") if family == "gkp" else ("ν", "s", "t")
    values = ", ".join(f"{name} = {typographic(value)}" for name, value in zip(names, parameters, strict=True))
    return ("Six-parameter recurrence" if family == "gkp" else f"{family.capitalize()} numbers") + f", {values}"
