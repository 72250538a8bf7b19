"""Pins or rivets that join a plate to its mate: a lap joint in single shear, or a clevis in double shear."""

from collections.abc import Callable, Iterator

from checker.dimensions import FORCE, LENGTH, Area, Force, Length, SafetyFactor, Stress, Volume
from checker.elements.strength.design_factor import DesignFactor, safety_factor
from checker.elements.strength.material import Material, ductile_yield
from checker.machine import Element
from checker.mechanics import pins, sections, strength
from checker.mechanics.formula import TOLERANCE, Formula
from checker.problems import Missing
from checker.worksheet import Impossible, Stage, Value, step, uses, value
from checker.worksheet.figures import Figure, Line, Point, Shape, box

PLATES = ("plate", "mate")


def _of_both(work: Callable[["Plates", str], float], symbol: str, meaning: str, kind: object) -> list[Value[float]]:
    """One value for the plate, and one for its mate."""

    def of(plate: str) -> Value[float]:
        return Value(lambda stage: work(stage, plate), symbol.format(plate[0]), meaning.format(plate), kind, None)

    return [of(plate) for plate in PLATES]


class PinMaterial(Material):
    @value("S_y")
    def yield_strength(self) -> Stress:
        """Yield strength of the pin."""
        return self.cite(ductile_yield(self, "material"), self.inputs.get("material.name", "given"))

    shear_strength = step(strength.shear_yield, "method.pin.shear_yield_ratio", "yield_strength")


class Joint(Stage):
    """Joint and its load."""

    @value("F", given=None)
    def force(self) -> Force:
        """Force on the joint."""
        if not self.has("force"):
            raise Missing("force")
        if self.optional("force.amplitude"):
            self.assume("The force varies: its peak is checked as a steady pull, and fatigue is not checked.")
        return self.cite(float(self.typed("force")), "given")

    @value("N")
    def count(self) -> float:
        """Number of pins."""
        return self.cite(float(self.given("count")), "default")

    pin_force = step(strength.force_on_each, "force", "count", meaning="Force on each pin")

    @value("k")
    def holes_in_row(self) -> float:
        """Holes across the plate, in its first row."""
        if self.count > 1:
            self.assume("holes_in_row is not given: all the holes are taken to be in one row.")
        return self.cite(self.count, "all of them")

    @value("d_h")
    def hole_diameter(self) -> Length:
        """Diameter of the holes."""
        self.assume("hole_diameter is not given: the pin is taken to fill its hole.")
        return self.cite(self["diameter"], "the pin's")

    @value("a")
    def moment_arm(self) -> Length:
        """Arm of the force on one shear plane."""
        arm = pins.clevis_arm if self["shear_planes"] == 2 else pins.lap_arm
        return self.work(arm, "plate.thickness", "mate.thickness", "gap")

    @value("t_m")
    def mate_thickness(self) -> Length:
        """Whole thickness of the mate."""
        if self["shear_planes"] == 2:
            return self.work(pins.both_cheeks, "mate.thickness")
        return self.stated("mate.thickness")

    def thickness_name(self, plate: str) -> str:
        return "mate_thickness" if plate == "mate" else "plate.thickness"

    def width_field(self, plate: str) -> str:
        return f"{plate}.eye_diameter" if self.has(f"{plate}.eye_diameter") else f"{plate}.width"

    def edge_distance(self, plate: str) -> float:
        return self.optional(f"{plate}.eye_diameter") / 2 or self[f"{plate}.edge_distance"]


class Shank(Stage):
    """Pin in shear and bending."""

    def _round(self, solid: Formula[...], hollow: Formula[...]) -> float:
        if not self.has("bore"):
            self.assume("bore is not given: the pin is taken as solid.")
        return self.work(hollow, "diameter", "bore") if self.optional("bore") else self.work(solid, "diameter")

    @value("A")
    def area(self) -> Area:
        """Area of one pin."""
        return self._round(sections.round_area, sections.tube_area)

    @value("Z")
    def section_modulus(self) -> Volume:
        """Section modulus of one pin."""
        return self._round(sections.round_modulus, sections.tube_modulus)

    shear_stress = step(pins.shear_stress, "pin_force", "shear_planes", "area")
    shear_factor = safety_factor("n_s", "shear_strength", "shear_stress", "in shear")
    bending_moment = step(pins.moment, "pin_force", "shear_planes", "moment_arm")
    bending_stress = step(
        sections.moment_stress, "bending_moment", "section_modulus", symbol="σ_b", meaning="Bending stress in the pin"
    )
    bending_factor = safety_factor("n_b", "yield_strength", "bending_stress", "in bending")


class Plates(Stage):
    """Plates."""

    joint = uses(Joint)

    def _bearing(self, plate: str) -> float:
        return self.work(pins.bearing_stress, "pin_force", "diameter", self.joint.thickness_name(plate))

    def _tension(self, plate: str) -> float:
        row = self.joint.width_field(plate), "holes_in_row", "hole_diameter"
        return self.work(pins.net_stress, "force", *row, self.joint.thickness_name(plate))

    def _tear_out(self, plate: str) -> float:
        edge, thickness = self.joint.edge_distance(plate), self.joint.thickness_name(plate)
        return self.work(pins.tear_out_stress, "pin_force", edge, "hole_diameter", thickness)

    def _bearing_factor(self, plate: str) -> float:
        given = self.optional("bearing_strength")
        limit = given or min(self["yield_strength"], ductile_yield(self, f"{plate}.material"))
        return self.work(strength.safety_factor, limit, f"{plate}_bearing_stress")

    def _tension_factor(self, plate: str) -> float:
        return self.work(strength.safety_factor, ductile_yield(self, f"{plate}.material"), f"{plate}_tension_stress")

    def _tear_out_factor(self, plate: str) -> float:
        stress = self[f"{plate}_tear_out_stress"]
        arguments = "method.pin.shear_yield_ratio", ductile_yield(self, f"{plate}.material")
        limit = self.work(
            strength.shear_yield, *arguments, symbol=f"S_sy,{plate[0]}", meaning=f"Shear yield of the {plate}"
        )
        return self.work(strength.safety_factor, limit, stress)

    plate_bearing_stress, mate_bearing_stress = _of_both(_bearing, "σ_br,{}", "Bearing stress at the {}", Stress)
    plate_tension_stress, mate_tension_stress = _of_both(_tension, "σ_net,{}", "Net tension in the {}", Stress)
    plate_tear_out_stress, mate_tear_out_stress = _of_both(_tear_out, "τ_e,{}", "Shear at the {}'s end", Stress)
    plate_bearing_factor, mate_bearing_factor = _of_both(
        _bearing_factor, "n_br,{}", "Safety factor in bearing, on the softer of pin and {}", SafetyFactor
    )
    plate_tension_factor, mate_tension_factor = _of_both(
        _tension_factor, "n_net,{}", "Safety factor of the {} in tension", SafetyFactor
    )
    plate_tear_out_factor, mate_tear_out_factor = _of_both(
        _tear_out_factor, "n_e,{}", "Safety factor of the {} against tearing out", SafetyFactor
    )


class Pin(Element):
    type = "pin"
    stages = DesignFactor, PinMaterial, Joint, Shank, Plates
    joint = uses(Joint)
    outputs = ("force", "shear_factor")

    def figures(self) -> Iterator[Callable[[], Figure]]:
        yield self._section

    def _drawn_end(self, plate: str) -> float:
        is_known = self.has(f"{plate}.eye_diameter") or self.has(f"{plate}.edge_distance")
        return self.joint.edge_distance(plate) if is_known else 1.5 * self["diameter"]

    def _section(self) -> Figure:
        radius, half, gap = self["diameter"] / 2, self["plate.thickness"] / 2, self.optional("gap")
        sides, outer = (1, -1)[: int(self["shear_planes"])], half + gap + self["mate.thickness"]
        own_end, mate_end = (self._drawn_end(plate) for plate in PLATES)
        reach, pull = 2 * max(own_end, mate_end, outer), self.show(self["force"], FORCE)
        shapes: list[Shape] = [
            Line(box(-own_end, -half, reach, half), "Plate", "heavy"),
            Line([(reach, 0), (1.4 * reach, 0)], arrow=True),
            Point((1.05 * reach, half), pull, "none"),
        ]
        for side in sides:
            middle = side * (half + gap + outer) / 2
            shapes.append(Line(box(-reach, side * (half + gap), mate_end, side * outer), "Mate"))
            shapes.append(Line([(-reach, middle), (-1.4 * reach, middle)], arrow=True))
        bottom = -outer if len(sides) == 2 else -half
        label = f"{self.given('kind').capitalize()}, Ø{self.show(2 * radius, LENGTH)}"
        shapes.append(Line(box(-radius, bottom - radius / 2, radius, outer + radius / 2), label, filled=True))
        shapes += [
            Line([(x, side * (half + gap / 2)) for x in (-radius, radius)], "Shear plane", "dotted") for side in sides
        ]
        return Figure("Section through one pin, to scale", shapes, to_scale=True)

    def verify(self) -> None:
        if 0 < self.optional("material.tensile_strength") < self.optional("shear_strength"):
            raise Impossible("shear_strength", "it is above the pin's tensile strength", "Check both figures.")
        if self.has("holes_in_row") and self["holes_in_row"] > self["count"]:
            remedy = "Give the number of pins as count."
            raise Impossible("holes_in_row", "there are more holes in a row than pins", remedy)
        for plate in PLATES:
            width, edge = self.joint.width_field(plate), f"{plate}.edge_distance"
            if self.has(width) and self[width] <= self["holes_in_row"] * self["hole_diameter"] * (1 + TOLERANCE):
                raise Impossible(width, "the holes take up the whole width", "Widen it, or give holes_in_row.")
            if self.has(edge) and self[edge] <= self["hole_diameter"] / 2 * (1 + TOLERANCE):
                raise Impossible(edge, "the hole breaks through the end", "Measure from the hole's centre.")
