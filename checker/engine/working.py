"""What was worked out for one component, and the units in which results are published."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from math import isfinite
from typing import Any, NamedTuple

from checker.dimensions import Dimension
from checker.units import from_working
from checker.worksheet import Derived, Step
from checker.worksheet.figures import Figure


class Quantity(NamedTuple):
    """A result in the fixed units of the JSON format. An unbounded value is None."""

    value: float | None
    unit: str


def published(number: float | None, kind: Dimension) -> float | None:
    """A working value in the result's units, less the last digits that conversion leaves behind."""
    if number is None or not isfinite(number):
        return None
    return float(f"{from_working(number, kind.json, kind):.12g}")


class Result(NamedTuple):
    """A named value, in working units. One with no dimension is a word, or true or false."""

    result: Any
    dimension: Dimension | None
    meaning: str


@dataclass(frozen=True)
class Working:
    """How one component, or one part of it, was worked out."""

    id: str
    title: str
    description: str
    inputs: tuple[tuple[str, str], ...]  # as typed
    derived: tuple[Derived, ...]
    assumptions: tuple[str, ...]
    steps: tuple[Step, ...]
    draw: Callable[[], list[Figure]] = field(compare=False, repr=False)
    ask: Callable[[], Mapping[str, Result]] = field(compare=False, repr=False)  # every value, needed or not
    load_case: str = ""

    @property
    def results(self) -> dict[str, Result]:
        """What connections supplied, then the working's values in its order, then those that no check needed."""
        linked = {name: Result(number, kind, name) for name, number, kind, _ in self.derived if kind}
        return (
            linked | {x.name: Result(x.result, x.dimension, x.meaning) for x in self.steps if x.name} | {**self.ask()}
        )

    @property
    def values(self) -> dict[str, Quantity]:
        return {name: Quantity(published(x, kind), kind.json) for name, (x, kind, _) in self.results.items() if kind}
