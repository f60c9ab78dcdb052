"""Short programs that compute one triangle in other systems."""

from jinja2 import Environment

from eulerward.numbers.exact import Rational
from eulerward.numbers.triangle import Triangle, recurrence_of

LANGUAGES = {"python": "Python and SageMath", "gp": "PARI/GP", "mathematica": "Mathematica"}


def program(templates: Environment, language: str, triangle: Triangle, max_n: int) -> str:
    """It prints rows 0 to `max_n`, one a line."""
    recurrence = recurrence_of(triangle)
    # SageMath's integers do not mix with Python's fractions, so that program works in whole numbers.
    scale, shown = (recurrence.scale, recurrence.cleared()) if language == "python" else (1, recurrence)
    stay, step = (_linear(*shown.parameters[i : i + 3]) for i in (0, 3))
    return templates.get_template(f"programs/{language}.txt").render(stay=stay, step=step, scale=scale, max_n=max_n)


def _linear(per_n: Rational, per_k: Rational, constant: Rational) -> str:
    terms = (
        ("- " if value < 0 else "+ ") + (name if abs(value) == 1 and name else f"{abs(value)}*{name}".rstrip("*"))
        for value, name in ((per_n, "n"), (per_k, "k"), (constant, ""))
        if value
    )
    text = " ".join(terms).removeprefix("+ ")
    return text if text.isalnum() else f"({text.replace('- ', '-', text[0] == '-')})"
