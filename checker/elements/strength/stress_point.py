"""A known, steady state of stress at one point."""

from collections.abc import Callable, Iterator

from checker.elements.strength.design_factor import DesignFactor
from checker.elements.strength.material import Material
from checker.elements.strength.static import StaticStrength
from checker.machine import Element
from checker.worksheet import uses
from checker.worksheet.figures import Figure


class StatedStress(StaticStrength):
    def stress_state(self) -> tuple[float, ...]:
        self.given("stress")
        return tuple(self.optional(f"stress.{name}") for name in ("sx", "sy", "sz", "txy", "tyz", "tzx"))


class StressPoint(Element):
    type = "stress_point"
    stages = DesignFactor, Material, StatedStress
    static = uses(StatedStress)
    outputs = ("von_mises_stress", "max_shear_stress")

    def figures(self) -> Iterator[Callable[[], Figure]]:
        yield self.static.mohr_circles
