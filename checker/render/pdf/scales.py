"""Maps a figure's working units to places on the page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from checker import notation
from checker.units import from_working, to_working
from checker.worksheet.figures import Axis


@dataclass
class Scale:
    low: float
    high: float
    start: float
    length: float

    @classmethod
    def around(cls, numbers: Sequence[float], start: float, length: float, padding: float) -> "Scale":
        """Covers the numbers with some room to spare, except below a zero."""
        low, high = min(numbers, default=0), max(numbers, default=1)
        if high - low <= 1e-9 * abs(high):
            low, high = low - (abs(low) or 1), high + (abs(high) or 1)
        room = (high - low) * padding
        return cls(low - room if low else 0, high + room, start, length)

    def __call__(self, number: float) -> float:
        return self.start + (number - self.low) * self.factor

    @property
    def factor(self) -> float:
        return self.length / (self.high - self.low)

    def widen_to(self, factor: float) -> None:
        middle, half = (self.low + self.high) / 2, self.length / factor / 2
        self.low, self.high = middle - half, middle + half

    def ticks(self, axis: Axis, units: str, spacing: float) -> tuple[str, list[tuple[float, str]]]:
        """The axis title, and round numbers with their places at least `spacing` apart."""
        unit = notation.report_unit(max(abs(self.low), abs(self.high)), axis.dimension, units)
        low, high = (from_working(end, unit, axis.dimension) for end in (self.low, self.high))
        least = (high - low) * spacing / self.length
        decade = 10.0 ** math.floor(math.log10(least))
        interval = next(decade * multiple for multiple in (1, 2, 5, 10) if decade * multiple >= least)
        numbers = [index * interval for index in range(math.ceil(low / interval), math.floor(high / interval) + 1)]
        ticks = [(self(to_working(number, unit, axis.dimension)), notation.number(number)) for number in numbers]
        return ", ".join(filter(None, (axis.label, notation.unit_sign(unit)))), ticks
