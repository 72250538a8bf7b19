"""A section that takes its moment and shear from a beam of that section."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from checker.dimensions import FORCE, LENGTH, MOMENT, STIFFNESS, Force, Length, Stress
from checker.elements.strength.material import Material
from checker.mechanics.beam import SAME_PLACE, Beam, Bending, Load, Spread, Stretch, bend
from checker.problems import Missing, Unloaded
from checker.worksheet import Impossible, Link, Stage, memo, uses, value
from checker.worksheet.figures import Axis, Callout, Figure, Line, Point, Shape, box

if TYPE_CHECKING:
    from checker.mechanics.beam import Array

_ENDS = {"simple": ((0, 1), ()), "cantilever": ((0,), (0,)), "propped": ((0, 1), (0,)), "fixed": ((0, 1), (0, 1))}
_DIAGRAMS = {"bending": "moment", "shear": "shear"}
_SIZES = {"force": FORCE, "couple": MOMENT, "force_per_length": STIFFNESS}


class _Response(NamedTuple):
    mean: "Array"
    amplitude: "Array"

    @property
    def peak(self) -> "Array":
        total: Array = abs(self.mean) + self.amplitude
        return total


class OnBeam(Stage):
    """Beam."""

    material = uses(Material)

    def links(self) -> dict[str, Link]:
        """The loads that the beam puts on its section."""
        links = {
            f"loads.{load}.{part}": Link("the beam's diagrams", partial(self._carried, diagram, part))
            for load, diagram in _DIAGRAMS.items()
            for part in _Response._fields
        }
        return links if "loads" in self.inputs else links | {"loads": Link("the beam", lambda: len(_DIAGRAMS))}

    def _position(self, field: str) -> float:
        if self[field] > self["beam.length"] * (1 + SAME_PLACE):
            raise Impossible(field, "it lies beyond the beam's end", "Measure it from the left end.")
        return min(self[field], self["beam.length"])

    @memo
    def _beam(self) -> Beam:
        """Its second moment is one, as a uniform beam's moments do not depend on it."""
        length = self["beam.length"]
        held, clamped = ([length * end for end in ends] for ends in _ENDS[self.given("beam.kind")])
        if self.has("beam.supports"):
            if clamped:
                raise Impossible("beam.supports", "only a simple beam takes them", "Remove them, or use kind: simple.")
            held = sorted(map(self._position, self.each("beam.supports")))
        return Beam((Stretch(length, 1),), tuple(held), tuple(clamped))

    def _extent(self, load: str) -> tuple[float, float]:
        if self.has(f"{load}.at"):
            return self._position(f"{load}.at"), self._position(f"{load}.at")
        start = self._position(f"{load}.from") if self.has(f"{load}.from") else 0
        return start, self._position(f"{load}.to") if self.has(f"{load}.to") else self["beam.length"]

    @memo
    def _unit_solutions(self) -> dict[str, Bending]:
        """By the field that gives each load's size. They share their stations, so that they add."""
        extents = {load: self._extent(load) for load in self.each("beam.loads")}
        marks = [at for extent in extents.values() for at in extent]
        marks += [self._position("beam.at")] if self.has("beam.at") else []
        solutions = {}
        for load, (start, end) in extents.items():
            points = {"force": [Load(start, fy=-1)], "couple": [Load(start, mz=1)]}
            if not (sizes := [size for size in _SIZES if self.has(f"{load}.{size}")]):
                raise Missing(f"{load}.force", "couple or force_per_length")
            for size in sizes:
                spreads = [] if size in points else [Spread(start, end, fy=-1)]
                solutions[f"{load}.{size}"] = bend(self._beam, points.get(size, []), spreads, marks)
        return solutions

    @property
    def _any_solution(self) -> Bending:
        return next(iter(self._unit_solutions.values()))

    def _response(self, diagram: str) -> _Response:
        """Varying loads are combined in whichever phase is worst."""
        units = {field: getattr(solution, diagram)[..., 0] for field, solution in self._unit_solutions.items()}
        means = [self[f"{field}.mean"] * unit for field, unit in units.items()]
        amplitudes = [self[f"{field}.amplitude"] * abs(unit) for field, unit in units.items()]
        return _Response(sum(means[1:], means[0]), sum(amplitudes[1:], amplitudes[0]))

    def _carried(self, diagram: str, part: str) -> float:
        sizes = abs(getattr(self._response(diagram), part))
        if not self.has("beam.at"):
            self.assume("beam.at is not given: the greatest moment and shear anywhere on the beam are used.")
            return float(sizes.max())
        self.assume("Only the section at beam.at is checked, and not the rest of the beam.")
        return float(sizes[self._any_solution.index(self["beam.at"])].max())

    @value("R_1")
    def left_reaction(self) -> Force:
        """Greatest reaction at the first support."""
        return self.cite(float(self._response("reactions").peak[0]), "beam solution")

    @value("R_2")
    def right_reaction(self) -> Force:
        """Greatest reaction at the last support."""
        if len(self._beam.supports) == 1:
            raise Unloaded("a cantilever has one support")
        return self.cite(float(self._response("reactions").peak[-1]), "beam solution")

    @value("E")
    def modulus(self) -> Stress:
        """Young's modulus."""
        return self.material.tabled("modulus")

    @value("δ_max")
    def deflection(self) -> Length:
        """Greatest deflection of the beam."""
        if not (sag := float(self._response("deflection").peak.max())):
            raise Unloaded
        return self.cite(sag / (self.modulus * self["second_moment"]), "beam solution, over E I")

    @value()
    def limits_deflection(self) -> bool:
        """The beam has a limit on its deflection."""
        return self.has("beam.deflection_limit") and not self.sheet.parent

    def figures(self) -> Iterator[Callable[[], Figure]]:
        if self.has("beam") and not self.sheet.parent:
            yield self._sketch
            yield partial(self._diagram, "shear", "Shear force", Axis("V", FORCE))
            yield partial(self._diagram, "moment", "Bending moment", Axis("M", MOMENT))

    @property
    def _span(self) -> tuple[float, float]:
        return -0.03 * self._beam.length, 1.03 * self._beam.length

    def _sketch(self) -> Figure:
        beam = self._beam
        half, reach = beam.length / 120, beam.length / 16
        shapes: list[Shape] = [Line(box(0, -half, beam.length, half), filled=True)]
        shapes += [Line([(at, -4 * half), (at, 4 * half)], "Built in", "heavy") for at in beam.clamps]
        shapes += [Point((at, -half), marker="triangle") for at in beam.supports if at not in beam.clamps]
        callouts = [Callout((self["beam.at"], -half), "section")] if self.has("beam.at") else []
        for field in self._unit_solutions:
            load, _, size = field.rpartition(".")
            (start, end), peak = self._extent(load), max(self[f"{field}.min"], self[f"{field}.max"], key=abs)
            for at in () if size == "couple" else {start + (end - start) * index / 8: None for index in range(9)}:
                points = [(at, reach if end == start else reach / 2), (at, half)]
                shapes.append(Line(points if peak > 0 else points[::-1], arrow=True))
            callouts.append(Callout(((start + end) / 2, half), self.show(peak, _SIZES[size]), is_above=True))
        return Figure("The beam", shapes, to_scale=True, strip=True, span=self._span, callouts=callouts)

    def _diagram(self, diagram: str, title: str, axis: Axis) -> Figure:
        response, stations = self._response(diagram), self._any_solution.x.tolist()
        shapes: list[Shape] = [Point((0, 0), marker="none")]
        for side in (1, -1) if response.amplitude.any() else (1,):
            rows = zip(stations, (response.mean + side * response.amplitude).tolist(), strict=True)
            shapes.append(Line([(x, size) for x, sides in rows for size in sides], stroke="heavy"))
        title += f": greatest {self.show(float(response.peak.max()), axis.dimension)}"
        return Figure(title, shapes, Axis("x", LENGTH), axis, strip=True, span=self._span)
