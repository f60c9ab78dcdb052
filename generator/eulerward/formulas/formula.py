"""A formula as data: a permanent id, and equations that each carry their domain."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from eulerward.formulas.expression import Call, Expression, Relation, free_names, walk
from eulerward.formulas.parsing import parse
from eulerward.numbers.exact import Rational


@dataclass(frozen=True)
class Equation:
    relation: Relation
    domain: tuple[Expression, ...] = ()
    # A point just outside the domain, where the build confirms that the equation breaks.
    breaks_at: Mapping[str, Rational] | None = field(default=None, compare=False)

    @property
    def constrained_names(self) -> frozenset[str]:
        return frozenset[str]().union(*map(free_names, self.domain))


@dataclass(frozen=True, eq=False)
class Formula:
    id: str
    title: str
    # The place in the paper, or None for a consequence that is derived here.
    source: str | None
    equations: Mapping[str, Equation]
    # The values for the worked instance of the first equation.
    example: Mapping[str, Rational]

    @property
    def names(self) -> set[str]:
        """The functions, operators and free variables that the equations mention."""
        relations = [equation.relation for equation in self.equations.values()]
        parts = [part for relation in relations for part in walk(relation)]
        operations = {part.name if isinstance(part, Call) else type(part).__name__ for part in parts}
        return operations.union(*map(free_names, relations))


@dataclass(frozen=True)
class Topic:
    id: str
    title: str
    formulas: tuple[Formula, ...]


def equation(text: str, *domain: str, breaks_at: Mapping[str, Rational] | None = None) -> Equation:
    return Equation(parse(text), tuple(map(parse, domain)), breaks_at)


def formula(
    id: str, title: str, source: str | None, example: Mapping[str, Rational], /, **equations: Equation
) -> Formula:
    return Formula(id, title, source, equations, example)
