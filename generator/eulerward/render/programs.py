"""Short programs that compute one triangle in other systems."""

from jinja2 import Environment

from eulerward.numbers.exact import Rational
from eulerward.numbers.triangle import Triangle, recurrence_of

LANGUAGES = {"python": "Python and SageMath", "gp": "PARI/GP", "mathematica": "Mathematica"}


def program(templates: Environment, language: str, triangle: Triangle, max_n: int) -> str:
    """It prints rows 0 to `max_n`, one a line."""
    parameters = recurrence_of(triangle).parameters
    fractional = not all(isinstance(value, int) for value in parameters)
    stay, step = (_linear(*parameters[i : i + 3], python=language == "python") for i in (0, 3))
    template = templates.get_template(f"programs/{language}.txt")
    return template.render(stay=stay, step=step, fractional=fractional, max_n=max_n)


def _linear(per_n: Rational, per_k: Rational, constant: Rational, *, python: bool) -> str:
    terms = []
    for value, variable in ((per_n, "n"), (per_k, "k"), (constant, "")):
        # A string, since SageMath's integers are not Python's.
        size = f'Fraction("{abs(value)}")' if python and value.denominator != 1 else str(abs(value))
        if value:
            terms.append(
                ("- " if value < 0 else "+ ")
                + (variable if size == "1" and variable else f"{size}*{variable}".rstrip("*"))
            )
    text = " ".join(terms).removeprefix("+ ")
    return text if text.isalnum() else f"({text.replace('- ', '-', text[0] == '-')})"
