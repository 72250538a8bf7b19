"""A section's stresses at the notch, and combined by von Mises."""

from math import copysign

from checker.dimensions import Stress
from checker.elements.strength.material import Material
from checker.elements.strength.section.nominal import FATIGUE_FACTORS, Nominal
from checker.elements.strength.section.shigley.endurance import Endurance
from checker.elements.strength.section.shigley.notch import STATIC_FACTORS, Notch
from checker.mechanics import notches, stress
from checker.worksheet import Stage, memo, step, uses, value


class Stresses(Stage):
    """Stresses at the notch."""

    notch = uses(Notch)
    material = uses(Material)
    nominal = uses(Nominal)
    endurance = uses(Endurance)

    def factors(self, part: str) -> dict[str, str]:
        """The names of the notch factors that act on the amplitude, the mean or the static peak."""
        if not self.notch.is_notched:
            return {}
        if part == "peak":
            return STATIC_FACTORS if self.material.brittle else {}
        acts = part == "amplitude" or self.material.brittle or self.constant("fatigue.notch_acts_on_mean")
        return FATIGUE_FACTORS if acts else {}

    def normal(self, part: str, bending: float, axial: float, axial_weight: float = 1) -> float:
        """The normal stress at the notch."""
        factors = self.factors(part)
        on_bending = factors.get("bending", 1) if bending else 1
        on_axial = (self[factors["axial"]] if factors else 1) * axial_weight if axial else 1
        if bending and axial:
            return self.work(notches.notched_sum, on_bending, bending, on_axial, axial)
        if not factors and on_axial == 1:
            return self.cite(bending or axial, "nominal")
        return self.work(notches.notched, *((on_bending, bending) if bending else (on_axial, axial)))

    def shear(self, part: str, nominal: float) -> float:
        factor = self.factors(part).get("torsion") if nominal else None
        return self.work(notches.notched_shear, factor, nominal) if factor else self.cite(nominal, "nominal")

    def _bending_and_axial(self, part: str) -> tuple[float, float]:
        return self.nominal.stress("bending", part), self.nominal.stress("axial", part)

    def weighted_amplitude(self, weight: float) -> float:
        return self.normal("amplitude", *self._bending_and_axial("amplitude"), weight)

    @value("σ_a")
    def normal_amplitude(self) -> Stress:
        """Normal stress amplitude."""
        return self.weighted_amplitude(self.endurance.axial_weight() if self.nominal.acts("axial", "amplitude") else 1)

    @value("τ_a")
    def shear_amplitude(self) -> Stress:
        """Shear stress amplitude."""
        return self.shear("amplitude", self.nominal.stress("torsion", "amplitude"))

    @value("σ_m")
    def normal_mean(self) -> Stress:
        """Mean normal stress."""
        bending, axial = self._bending_and_axial("mean")
        # A moment stresses two opposite fibres; this is the one where it adds to the axial stress.
        return self.normal("mean", copysign(bending, axial) if self.has("loads") else bending, axial)

    @value("τ_m")
    def shear_mean(self) -> Stress:
        """Mean shear stress."""
        return self.shear("mean", self.nominal.stress("torsion", "mean"))

    amplitude_stress = step(
        stress.combined, "normal_amplitude", "shear_amplitude", symbol="σ'_a", meaning="Von Mises stress amplitude"
    )
    mean_stress = step(stress.combined, "normal_mean", "shear_mean", symbol="σ'_m", meaning="Von Mises mean stress")

    @memo
    def damaging_mean(self) -> float:
        """The mean stress that fatigue feels: a purely compressive one counts as none."""
        if self.shear_mean or self.normal_mean >= 0:
            return self.mean_stress
        self.assume("A compressive mean stress is taken neither to shorten nor to lengthen the fatigue life.")
        if not self.has("loads") or not self.nominal.acts("bending", "mean"):
            return 0.0
        return max(0.0, self.normal("mean", *self._bending_and_axial("mean")))

    @value("σ'_max")
    def peak_stress(self) -> Stress:
        """Von Mises stress of the peak components."""
        amplitude = self.weighted_amplitude(1) if self.nominal.acts("axial", "amplitude") else self.normal_amplitude
        normal, shear = abs(self.normal_mean) + amplitude, abs(self.shear_mean) + self.shear_amplitude
        return self.work(stress.combined, normal, shear)
