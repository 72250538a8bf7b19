"""How far a shaft bends and twists, and its critical speed."""

from itertools import groupby

from checker.dimensions import Angle, Length, Speed
from checker.elements.shafts.shaft.diagrams import Diagrams
from checker.elements.shafts.shaft.geometry import Geometry, Segment
from checker.elements.shafts.shaft.loading import Loads
from checker.mechanics import shafts
from checker.mechanics.beam import lowest_frequency
from checker.worksheet import Stage, memo, uses, value


class Stiffness(Stage):
    """Deflection, twist and critical speed."""

    loads = uses(Loads)
    diagrams = uses(Diagrams)
    geometry = uses(Geometry)

    @value("δ_max")
    def max_deflection(self) -> Length:
        """Greatest deflection."""
        self.loads.require_load()
        bending = self.diagrams.at_notches
        sags = (bending.deflection**2).sum(axis=1) ** 0.5 / self["modulus"]
        return self.diagrams.at_greatest(sags.tolist(), bending)

    @memo
    def _twisted(self) -> list[tuple[float, float, Segment]]:
        """Each length that has one torque and one section: the torque at its peak, the length and the segment."""
        bending, torques = self.diagrams.bending, (self.diagrams.torques[:, 1] * (1 + self.loads.ripple)).tolist()
        found = []
        for segment in self.geometry.segments:
            start = bending.index(segment.start)
            for torque, run in groupby(torques[start : bending.index(segment.end)]):
                end = start + len(list(run))
                found += [(torque, bending.stations[end] - bending.stations[start], segment)] if torque else []
                start = end
        return found

    @value()
    def is_twisted(self) -> bool:
        """Some length of it carries torque."""
        return bool(self._twisted)

    @value("φ")
    def twist(self) -> Angle:
        """Greatest twist between two sections."""
        if not self._twisted:
            return self.cite(0.0, "no torque")
        rows = [(torque, length, 2 * segment.second_moment) for torque, length, segment in self._twisted]
        return self.work(shafts.twist, *zip(*rows, strict=True), "shear_modulus")

    @value("φ_20d")
    def twist_in_twenty_diameters(self) -> Angle:
        """Twist in a length of twenty diameters, where that is greatest."""
        if not self._twisted:
            return self.cite(0.0, "no torque")
        torque, _, segment = max(self._twisted, key=lambda run: abs(run[0]) * run[2].diameter / run[2].second_moment)
        arguments = abs(torque), segment.diameter, "shear_modulus", 2 * segment.second_moment
        return self.work(shafts.twist_in_twenty_diameters, *arguments)

    @value("N_cr")
    def critical_speed(self) -> Speed:
        """First critical speed."""
        line_masses = [self["density"] * segment.area for segment in self.geometry.segments]
        if not all(self.has(f"{load}.mass") for load in self.any_of("loads")):
            self.assume("A load is a force: it counts in the critical speed only if it gives its mass.")
        frequency = lowest_frequency(self.diagrams.beam, self["modulus"], tuple(line_masses), tuple(self.loads.masses))
        return self.cite(frequency, "lowest bending mode on rigid supports, from the shaft's mass and those it carries")
