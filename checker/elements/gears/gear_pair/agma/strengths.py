"""The strengths of AGMA 2001, corrected for life, reliability and reversed bending."""

from contextlib import suppress
from math import copysign

from checker.dimensions import Cycles, Stress
from checker.elements.gears.agma import AgmaStrengths
from checker.elements.gears.teeth import for_both
from checker.mechanics import gear_rating
from checker.problems import Blocked, Missing, OutOfRange
from checker.worksheet import value


class Strengths(AgmaStrengths):
    @value("K_R")
    def reliability_factor(self) -> float:
        """Reliability factor."""
        table, wanted = self.constant("gear.reliability"), round(self["reliability"], 12)
        if wanted in table:
            return self.cite(float(table[wanted]), f"for a reliability of {wanted}")
        floor = max(factor for listed, factor in table.items() if listed < wanted)
        fit = (0.5, 0.109) if wanted > 0.99 else (0.658, 0.0759)
        return self.work(gear_rating.reliability_factor, floor, *fit, "reliability")

    def _sharers(self, member: str, *, same_flank: bool) -> list[str]:
        """The other pairs that load a member's teeth. One that drives where this is driven loads the other flank."""
        pair, draw = self.sheet, self.sheet.assembly.train.draw
        way = 1 if same_flank else -1
        return [x.name for x, its in pair.other_meshes(member) if way * draw(x, its) * draw(pair, member) > 0]

    def _reverses_in_duty_cycle(self) -> bool:
        """A case with no rotation counts as a way of its own, so stating it in only one case reverses the load."""
        ways = set()
        for case, _ in self.sheet.in_each_case():
            sense = None
            with suppress(Blocked):
                sense = case.sense_of("pinion")
            if draw := case.assembly.train.draw(case, "pinion"):
                ways.add(copysign(1, draw) * (sense or 2))
        return len(ways) > 1

    def _why_reversed(self, member: str) -> str:
        if others := self._sharers(member, same_flank=False):
            return f"it is an idler, with {others[0]} on its other flanks"
        if self.inputs.get(f"{member}.idler"):
            return "it is an idler"
        if not self.has(f"{member}.seat") and not self.has(f"{member}.idler"):
            self.assume("A member is taken to be an idler only if its idler field says so.")
        if self.has("reversing"):
            return "the load reverses" if self.given("reversing") else ""
        if self._reverses_in_duty_cycle():
            return "the load reverses within the duty cycle"
        self.assume("reversing is not given: the load is taken not to reverse.")
        return ""

    def _reversal_factor(self, member: str) -> float:
        """Factor for reversed bending."""
        if reason := self._why_reversed(member):
            return self.cite(self["method.gear.reversal_factor"], reason)
        return self.cite(1.0, "its teeth are bent one way")

    def _flank_cycles(self, member: str) -> Cycles:
        """Load cycles of one flank."""
        if others := self._sharers(member, same_flank=True):
            return self.work(gear_rating.repeated_cycles, 1 + len(others), f"{member}_cycles")
        return self.cite(self[f"{member}_cycles"], "one in each turn")

    def _on_curve(self, kind: str, member: str, stress: str) -> float:
        rows = self.constant(f"gear.life.{kind}")
        short = rows[self.given(f"{member}.treatment")]
        if isinstance(short, dict):  # the curve of the next softer steel; with no hardness, the lowest
            short = short[max((x for x in short if x <= self.optional(f"{member}.hardness")), default=min(short))]
        cycles = f"{member}_flank_cycles" if self.sheet.other_meshes(member) else f"{member}_cycles"
        return self.life_factor([short, rows[self.given("life_curve")]], cycles, stress)

    def _bending_life(self, member: str) -> float:
        """Stress-cycle factor for bending."""
        return self._on_curve("bending", member, f"{member}_bending_stress")

    def _pitting_life(self, member: str) -> float:
        """Stress-cycle factor for pitting."""
        return self._on_curve("pitting", member, f"{member}_contact_stress")

    def _stress_number(self, kind: str, member: str) -> float:
        treatment = self.given(f"{member}.treatment")
        if not (grades := self.constant("gear.stress_numbers_psi").get(treatment)):
            raise Missing(f"{member}.{kind}_strength")
        grade = int(self.given(f"{member}.grade"))
        steel = f"grade {grade} {treatment} steel"
        if grade not in grades:
            raise OutOfRange(f"no strength is tabled for {steel} (or give {member}.{kind}_strength)")
        return self.stress_number(kind, member, grades[grade][kind], steel)

    def _bending_strength(self, member: str) -> Stress:
        """Bending stress number."""
        return self._stress_number("bending", member)

    def _contact_strength(self, member: str) -> Stress:
        """Contact stress number."""
        return self._stress_number("contact", member)

    def _bending_allowable(self, member: str) -> Stress:
        """Corrected bending strength."""
        own = f"{member}_bending_strength", f"{member}_bending_life_factor", f"{member}_reversal_factor"
        return self.work(gear_rating.bending_allowable, *own, "temperature_factor", "reliability_factor")

    def _contact_allowable(self, member: str) -> Stress:
        """Corrected contact strength."""
        own = f"{member}_contact_strength", f"{member}_pitting_life_factor"
        hardening = "hardness_ratio_factor" if member == "gear" else 1
        return self.work(gear_rating.contact_allowable, *own, hardening, "temperature_factor", "reliability_factor")

    pinion_reversal_factor, gear_reversal_factor = for_both("k_r", _reversal_factor, "reversal_factor")
    pinion_flank_cycles, gear_flank_cycles = for_both("N_F", _flank_cycles)
    pinion_bending_life_factor, gear_bending_life_factor = for_both("Y_N", _bending_life, "bending_life_factor")
    pinion_pitting_life_factor, gear_pitting_life_factor = for_both("Z_N", _pitting_life, "pitting_life_factor")
    pinion_bending_strength, gear_bending_strength = for_both("S_t", _bending_strength, "bending_strength")
    pinion_contact_strength, gear_contact_strength = for_both("S_c", _contact_strength, "contact_strength")
    pinion_bending_allowable, gear_bending_allowable = for_both("σ_all", _bending_allowable)
    pinion_contact_allowable, gear_contact_allowable = for_both("σ_c,all", _contact_allowable)
