"""The forces on a spur or helical pair's teeth, and what it asks of its shafts."""

from checker.dimensions import INCH, Length, Slope
from checker.elements.gears.gear_pair.geometry import Geometry
from checker.elements.gears.teeth import PinionAndGear, ToothLoads, for_both
from checker.mechanics import gears
from checker.problems import Missing, OutOfRange
from checker.worksheet import Stage, step, uses, value


class Forces(ToothLoads):
    radial_force = step(gears.radial_force, "tangential_force", "transverse_pressure_angle")
    thrust = step(gears.thrust, "tangential_force", "helix_angle")
    tooth_force = step(gears.tooth_force, "tangential_force", "normal_pressure_angle", "helix_angle")


class Mounting(Stage):
    """Mounting."""

    sheet: PinionAndGear
    geometry = uses(Geometry)

    def _seat_diameter(self, member: str) -> Length:
        """Diameter of the seat."""
        if not (seat := self.sheet.seat_of(member)):
            raise Missing(f"{member}.seat")
        return self.taken_from(seat, "diameter")

    pinion_seat_diameter, gear_seat_diameter = for_both("d_s", _seat_diameter)

    @value("θ_max")
    def shaft_slope_limit(self) -> Slope:
        """Greatest slope of a shaft at these teeth."""
        if self.given("crowned"):
            raise OutOfRange("no limit on slope is tabled for crowned teeth, so the seat needs a slope_limit")
        return self.cite(self["method.gear.uncrowned_slope"], "for uncrowned teeth")

    @value("δ_max")
    def shaft_deflection_limit(self) -> Length:
        """Greatest deflection of a shaft at these teeth."""
        pitch = round(INCH / self.geometry.normal_module, 6)
        if pitch > 50:
            raise OutOfRange("no limit on deflection is tabled for teeth so fine, so the seat needs a deflection_limit")
        band = "coarse" if pitch < 10 else "medium" if pitch <= 19 else "fine"
        limit = INCH * self[f"method.gear.deflection_in.{band}"]
        return self.cite(limit, f"for a normal diametral pitch of {self.show(pitch)} per inch")
