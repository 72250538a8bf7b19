"""The shoulders, keyseats, splines, grooves and holes along a shaft."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from math import sqrt
from typing import Any, NamedTuple

from checker.dimensions import LENGTH
from checker.elements.shafts.shaft.geometry import Geometry, Segment, is_step
from checker.machine import Element
from checker.worksheet import Impossible, Stage, memo, uses

_FACTORS = ("kt", "kts", "kt_axial", "kf", "kfs", "kf_axial")


class Site(NamedTuple):
    """A stretch or point to check. `shape` and `notch` are a section's fields; `entry` is where the file has it."""

    id: str
    what: str
    start: float
    end: float
    segment: Segment
    entry: str
    notch: Mapping[str, Any] = {}
    shape: Mapping[str, float] = {}
    keyseat: "Site | None" = None  # one that runs into this shoulder

    def __hash__(self) -> int:
        return hash(self[:5])

    @property
    def core(self) -> "Site":
        """Without its extent, which matters to a section only through the loads on it."""
        return self._replace(start=0, end=0, keyseat=self.keyseat and self.keyseat.core)


class Notches(Stage):
    """Notches."""

    geometry = uses(Geometry)

    def _own_factors(self, entry: str) -> dict[str, Any]:
        return {name: self[f"{entry}.{name}"] for name in _FACTORS if self.has(f"{entry}.{name}")}

    def _keyseat(self, id: str, at: float, length: float, cut: str, entry: str) -> Site:
        segment, (least, most) = self.geometry.segment_at(at), self.geometry.step_around(at)
        start, end = max(least, at - length / 2), min(most, at + length / 2)
        segment = max((x for x in self.geometry.touching(start, end) if not is_step(x, segment)), key=lambda x: x.bore)
        return Site(id, f"{cut.capitalize()} keyseat", start, end, segment, entry, {"kind": f"{cut}-keyseat"})

    def _spline(self, spline: Element, seat: Element) -> Site:
        """The core under the teeth, over the whole step unless the spline says how far it is cut."""
        length = spline.inputs.get("cut_length", 2 * self.geometry.length)
        site = self._keyseat(f"spline-{seat.id}", seat["at"], length, "", seat.entry)
        core = site.segment._replace(diameter=spline.ask(lambda: spline["minor_diameter"]))
        if core.diameter <= core.bore:
            raise Impossible(f"{core.field}.bore", f"it reaches the roots of {spline.name}", "Make the bore smaller.")
        notch = {"kind": "spline"} | {name: spline.inputs[f"notch.{name}"] for name in spline.within("notch")}
        return site._replace(what=f"Core of {spline.name}", segment=core, notch=notch)

    def _feature(self, entry: str, id: str) -> Site:
        kind, at = self.given(f"{entry}.kind"), self[f"{entry}.at"]
        segment, factors = self.geometry.segment_at(at), self._own_factors(entry)
        if kind.endswith("keyseat"):
            if self[f"{entry}.length"] > self.geometry.length + self.geometry.near:
                raise Impossible(f"{entry}.length", "the keyseat is longer than the shaft", "Shorten the keyseat.")
            site = self._keyseat(id, at, self[f"{entry}.length"], kind.removesuffix("-keyseat"), entry)
            return site._replace(notch={**site.notch, **factors})
        size = self[f"{entry}.diameter"]
        if size >= segment.diameter or (kind == "groove" and size <= segment.bore):
            message = f"the shaft is {self.show(segment.diameter, LENGTH)} across here"
            raise Impossible(f"{entry}.diameter", message, "Give a groove's root diameter, or a hole's own.")
        if kind == "hole":
            return Site(id, "Cross hole", at, at, segment, entry, factors, {"hole_diameter": size})
        radius = {"radius": self[f"{entry}.radius"]} if self.has(f"{entry}.radius") else {}
        notch = {"kind": "groove", "outer_diameter": segment.diameter, **radius, **factors}
        return Site(id, "Groove", at, at, segment, entry, notch, {"diameter": size})

    @memo
    def features(self) -> list[Site]:
        sites: list[Site] = []
        for entry in self.any_of("features"):
            word = self.given(f"{entry}.kind").rpartition("-")[2]
            sites.append(self._feature(entry, f"{word}-{1 + sum(site.id.startswith(word) for site in sites)}"))
        for seat in self.geometry.seats:
            if keys := [sheet for sheet in seat.mounted if sheet.type == "key"]:
                # A key of unknown length may run the whole step.
                key = max(keys, key=lambda key: key.inputs.get("length", self.geometry.length))
                length, cut = key.inputs.get("length", 2 * self.geometry.length), key.given("keyseat")
                sites.append(self._keyseat(f"keyseat-{seat.id}", seat["at"], length, cut, seat.entry))
            sites += [self._spline(sheet, seat) for sheet in seat.mounted if sheet.type == "spline"]
        return sites

    def _fillet(self, field: str, thin: Segment, thick: Segment) -> float:
        """A radius that its step has no room for would earn a gentler notch than can be cut."""
        radius, (start, end) = self[field], self.geometry.step_around((thin.start + thin.end) / 2)
        rise = min(radius, (thick.diameter - thin.diameter) / 2)
        if (run := sqrt(rise * (2 * radius - rise))) > end - start + self.geometry.near:
            message = f"the fillet needs {self.show(run, LENGTH)} of a step {self.show(end - start, LENGTH)} long"
            raise Impossible(field, message, "Use a smaller radius, or lengthen the step.")
        return radius

    @memo
    def sites(self) -> dict[Site, Site]:
        """By their cores."""
        return {site.core: site for site in (*self._shoulders(), *self.features)}

    def _shoulders(self) -> Iterator[Site]:
        steps = [pair for pair in pairwise(self.geometry.segments) if is_step(*pair)]
        for number, (left, right) in enumerate(steps, 1):
            thin, thick = sorted((left, right), key=lambda segment: segment.diameter)
            notch = {"kind": "shoulder", "outer_diameter": thick.diameter} | self._own_factors(thin.field)
            if radius := next(filter(self.has, (f"{thin.field}.fillet_radius", "fillet_radius")), None):
                notch["radius"] = self._fillet(radius, thin, thick)
            keyseats = (site for site in self.features if str(site.notch.get("kind")).endswith("keyseat"))
            near = (x for x in keyseats if x.start - self.geometry.near <= left.end <= x.end + self.geometry.near)
            keyseat = next((site for site in near if not is_step(site.segment, thin)), None)
            yield Site(f"shoulder-{number}", "Shoulder", left.end, left.end, thin, thin.field, notch, keyseat=keyseat)
