"""Fillet or butt welds that lie in one plane and carry one load."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from math import dist

from checker.dimensions import STRESS
from checker.elements.joints.weld_group.fatigue import Endurance, Fatigue
from checker.elements.joints.weld_group.layout import Layout
from checker.elements.joints.weld_group.metals import Metals
from checker.elements.joints.weld_group.static import Static
from checker.elements.strength.design_factor import DesignFactor
from checker.machine import Element
from checker.problems import Blocked
from checker.worksheet import uses
from checker.worksheet.figures import Circle, Figure, Line, Point, Shape


class WeldGroup(Element):
    type = "weld_group"
    stages = DesignFactor, Metals, Layout, Static, Endurance, Fatigue
    metals = uses(Metals)
    layout = uses(Layout)
    static = uses(Static)
    fatigue = uses(Fatigue)
    outputs = (
        *("weld_length", "throat_area", "centroid_x", "centroid_y", "second_moment_x", "second_moment_y"),
        *("product_moment", "polar_moment", "max_shear_stress", "von_mises_stress", "static_factor", "parent_factor"),
        "fatigue_factor",
    )

    def verify(self) -> None:
        if self.has("electrode"):
            self.metals.electrode()
        if self.has("temperature"):
            self.assume("temperature lowers the endurance limit only: the static strengths are used as they are given.")
        if self.has("allowable_stress") and not any(map(self.has, ("material", "electrode", "weld_material"))):
            self.assume("material is not given: the metals are taken to be ductile, and to bear allowable_stress.")
        self.layout.require_possible_sizes()

    def figures(self) -> Iterator[Callable[[], Figure]]:
        yield self._pattern

    def _pattern(self) -> Figure:
        layout, centroid = self.layout, self.layout.centroid
        shapes: list[Shape] = [Line(ends, "Weld", "heavy") for ends in layout.segments.values()]
        shapes += [Circle(centre, radius, "Weld", "heavy") for centre, radius in layout.rings.values()]
        with suppress(Blocked):
            stress = self["max_shear_stress" if layout.fillet else "von_mises_stress"]
            shapes.append(Point(self.static.worst[1], f"Worst point, {self.show(stress, STRESS)}"))
            if dist(point := self.fatigue.worst_in_fatigue[1], self.static.worst[1]) > layout.throat:
                shapes.append(Point(point, "Worst in fatigue", "ring"))
        reaches = [dist(centroid, end) for ends in layout.segments.values() for end in ends]
        reaches += [dist(centroid, centre) + radius for centre, radius in layout.rings.values()]
        return layout.sketch("Weld pattern, to scale", shapes, 2 * max(reaches))
