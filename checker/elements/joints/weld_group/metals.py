"""The strengths of the weld metal and of the parent metal beside it."""

import re
from math import isclose

from checker.data import table
from checker.dimensions import KPSI, STRESS, Stress
from checker.elements.strength.material import Material, is_brittle, least_yield
from checker.problems import OutOfRange
from checker.units import parse_quantity
from checker.worksheet import Impossible, value


class Metals(Material):
    """Weld metal and parent metal."""

    def _strength(self, material: str, strength: str) -> float:
        return least_yield(self, material) if strength == "yield_strength" else self[f"{material}.{strength}"]

    def _parent(self, strength: str) -> tuple[float, str]:
        if self.has("material") and self.brittle:
            raise OutOfRange("the method is for ductile metals, and the parent metal is brittle")
        own, name = self._strength("material", strength), self.inputs.get("material.name", "the parent metal")
        drawn = re.match(r"(AISI \d+) CD", name)
        if drawn and (rolled := table("materials").get(f"{drawn[1]} HR")):
            self.assume(f"Welding undoes cold drawing, so the strengths of {drawn[1]} HR are used.")
            return min((own, name), (parse_quantity(rolled[strength], STRESS), f"{drawn[1]} HR"))
        listed = table("materials").get(name) if re.search(r" QT|-T\d", name) else None
        if listed and isclose(self[f"material.{strength}"], parse_quantity(listed[strength], STRESS)):
            raise OutOfRange(f"welding undoes the heat treatment of {name}: give material.{strength} as welded")
        self.assume("The parent metal keeps its strength when welded. If it is hardened, give the softened figures.")
        return own, name

    def electrode(self) -> tuple[str, dict[str, float]]:
        """The class of an electrode such as E70, E70xx, E7018 or ER70S-6, and its strengths."""
        typed, classes = self.given("electrode"), table("electrodes")["classes"]
        found = re.fullmatch(r"(?:AWS)?ER?(1\d0|\d0)(\d\d|XX|[STC])?(-.*)?", "".join(typed.upper().split()))
        if not found or (name := f"E{int(found[1])}") not in classes:
            remedy = f"Use one of {', '.join(classes)}, or give the strengths as weld_material."
            raise Impossible("electrode", f"no electrode is called '{typed}'", remedy)
        return name, classes[name]

    def _deposit(self, strength: str) -> tuple[float, str]:
        if self.has("electrode"):
            name, strengths = self.electrode()
            return strengths[strength] * KPSI, f"{name} weld metal"
        if self.has("weld_material"):
            if is_brittle(self, "weld_material"):
                raise OutOfRange("the method is for ductile metals, and the weld metal is brittle")
            return self._strength("weld_material", strength), "the weld metal"
        self.assume("electrode is not given: the weld metal is taken to be as strong as the parent metal.")
        return self._parent(strength)

    @value("S_y,w")
    def weld_yield(self) -> Stress:
        """Yield strength of the weld metal."""
        return self.cite(*self._deposit("yield_strength"))

    @value("S_y,p")
    def parent_yield(self) -> Stress:
        """Yield strength of the parent metal."""
        return self.cite(*self._parent("yield_strength"))

    @value("S_y")
    def yield_strength(self) -> Stress:
        """Yield strength of the weaker metal."""
        return self.cite(*min(self._parent("yield_strength"), self._deposit("yield_strength")))

    @value("S_ut")
    def tensile_strength(self) -> Stress:
        """Tensile strength of the weaker metal."""
        return self.cite(*min(self._parent("tensile_strength"), self._deposit("tensile_strength")))
