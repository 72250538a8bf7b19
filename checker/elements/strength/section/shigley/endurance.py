"""The Marin factors that depend on a section's size and loads, and its S-N line."""

from checker.dimensions import LENGTH, Cycles, Length, Stress
from checker.elements.strength.marin import Marin
from checker.elements.strength.section.nominal import Nominal
from checker.elements.strength.shape import CrossSection
from checker.mechanics import endurance
from checker.mechanics.formula import TOLERANCE
from checker.problems import OutOfRange
from checker.worksheet import step, uses, value


class Endurance(Marin):
    nominal = uses(Nominal)
    shape = uses(CrossSection)

    @value()
    def axial_only(self) -> bool:
        """Only the axial load varies."""
        varies = self.nominal.varies
        return varies("axial") and not varies("bending") and not varies("torsion")

    @value("d_e")
    def equivalent_diameter(self) -> Length:
        """Diameter of the rotating bar with as much highly stressed material."""
        if self.shape.outline != "round":
            return self.work(endurance.rectangle_diameter, "shape.width", "shape.height")
        if self.given("rotating") or not self.nominal.varies("bending"):
            return self.cite(self["shape.diameter"], "the diameter itself")
        return self.work(endurance.still_round_diameter, "shape.diameter")

    @value("k_b", given="marin.size")
    def size_factor(self) -> float:
        """Size factor."""
        if self.axial_only:
            return self.cite(1.0, "axial load has no size effect")
        pieces, diameter = self.constant("fatigue.size"), self.equivalent_diameter
        for low, high, a, b in pieces:
            if low * (1 - TOLERANCE) <= diameter <= high * (1 + TOLERANCE):
                return self.work(endurance.size_factor, a, "equivalent_diameter", b)
        size, low, high = (self.show(length, LENGTH) for length in (diameter, pieces[0][0], pieces[-1][1]))
        raise OutOfRange(f"the size factor holds from {low} to {high}, not at {size}; give marin.size")

    def axial_weight(self) -> float:
        if self.axial_only:
            return 1
        return (self.size_factor if self.constant("fatigue.axial_specimen_fit") else 1) / self.axial_factor

    @value("k_c", given="marin.load")
    def load_factor(self) -> float:
        """Load factor."""
        if self.axial_only:
            return self.cite(self.axial_factor, "only the axial load varies")
        return self.cite(1.0, "bending, or stresses combined by von Mises")

    @value("f")
    def strength_fraction(self) -> float:
        """Share of the tensile strength left at 1000 cycles."""
        usual, offset = float(self.constant("fatigue.strength_fraction")), self.constant("fatigue.fracture_offset")
        if not offset or self["tensile_strength"] <= self.constant("fatigue.fracture_above"):
            return self.cite(usual, "the method's figure")
        fracture = self.work(endurance.fracture_strength, "tensile_strength", offset)
        ratio, cap = self.constant("fatigue.specimen_limit.steel")
        specimen = endurance.specimen_limit(ratio, self["tensile_strength"], cap)
        return self.work(endurance.strength_fraction, fracture, "tensile_strength", specimen)

    @value("N_e")
    def knee(self) -> Cycles:
        """Cycles at which the endurance limit is stated."""
        family = self.material.family
        return self.cite(float(self.constant(f"fatigue.knee_cycles.{family}")), f"for {family}")

    line_exponent = step(endurance.line_exponent, "strength_fraction", "tensile_strength", "endurance_limit", "knee")
    line_coefficient = step(endurance.line_coefficient, "strength_fraction", "tensile_strength", "line_exponent")

    @value("S_f")
    def fatigue_strength(self) -> Stress:
        """Fatigue strength at the required life."""
        if self["required_life"] <= self.knee:
            return self.work(endurance.strength_at, "line_coefficient", "required_life", "line_exponent")
        if self.material.family == "non-ferrous":
            raise OutOfRange(f"a non-ferrous metal's strength is not known beyond {self.show(self.knee)} cycles")
        return self.cite(self.endurance_limit, "the endurance limit")
