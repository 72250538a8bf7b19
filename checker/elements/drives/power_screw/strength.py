"""The strength of a power screw's core and threads, and its buckling."""

from checker.dimensions import SafetyFactor, Stress
from checker.elements.strength.buckling import Buckling
from checker.elements.strength.design_factor import safety_factor
from checker.elements.strength.material import is_brittle, least_yield
from checker.mechanics import columns, screws, sections, strength, stress
from checker.problems import Unloaded
from checker.worksheet import Stage, step, value

_SHEAR_RATIO = "method.screw.shear_yield_ratio"
_NUT = "load", "diameter", "nut.length"


class Core(Stage):
    """Core."""

    area = step(sections.round_area, "root_diameter", meaning="Area of the core")
    axial_stress = step(sections.direct_stress, "load", "area", meaning="Mean axial stress")
    polar_modulus = step(sections.round_polar_modulus, "root_diameter")
    torsion_stress = step(sections.torsion_stress, "raising_torque", "polar_modulus")
    body_stress = step(stress.combined, "axial_stress", "torsion_stress", meaning="Von Mises stress in the core")
    body_factor = safety_factor("n", "least_yield", "body_stress", "of the core")


class Threads(Stage):
    """Threads of screw and nut."""

    engaged_threads = step(screws.engaged_threads, "nut.length", "pitch")
    first_thread_load = step(screws.first_thread_load, "method.screw.first_thread_share", "engaged_threads", "load")
    thread_bending = step(screws.thread_bending, "first_thread_load", "mean_diameter", "root_diameter", "pitch")
    root_stress = step(screws.root_stress, "thread_bending", "axial_stress", "torsion_stress")
    root_factor = safety_factor("n_r", "least_yield", "root_stress", "of the first thread")
    bearing_pressure = step(screws.bearing_pressure, "load", "mean_diameter", "thread_depth", "engaged_threads")
    thread_shear = step(screws.thread_shear, "load", "root_diameter", "nut.length", symbol="τ_s")
    shear_yield = step(strength.shear_yield, _SHEAR_RATIO, "least_yield")
    thread_shear_factor = safety_factor("n_s", "shear_yield", "thread_shear", "of the screw's threads")

    @value("σ_B1")
    def peak_pressure(self) -> Stress:
        """Pressure on the first thread."""
        return self.work(screws.bearing_pressure, "first_thread_load", "mean_diameter", "thread_depth", 1)

    @value("S_sn")
    def nut_strength(self) -> Stress:
        """Strength of the nut in shear."""
        if is_brittle(self, "nut.material"):
            return self.cite(self["nut.material.tensile_strength"], "brittle, so its tensile strength")
        return self.work(strength.shear_yield, _SHEAR_RATIO, least_yield(self, "nut.material"))

    nut_shear = step(screws.thread_shear, *_NUT, symbol="τ_n", meaning="Mean shear stress in the nut's threads")
    nut_shear_factor = safety_factor("n_n", "nut_strength", "nut_shear", "of the nut's threads")


class ScrewBuckling(Buckling):
    radius_of_gyration = step(columns.round_radius_of_gyration, "root_diameter")
    slenderness = step(columns.slenderness, "effective_length", "radius_of_gyration")

    @value()
    def in_compression(self) -> bool:
        """The load pushes on the screw."""
        return bool(self.given("loading") == "compression")

    @value("n_b")
    def buckling_factor(self) -> SafetyFactor:
        """Safety factor against buckling."""
        if not self.in_compression:
            raise Unloaded("a screw in tension cannot buckle")
        return self.work(strength.load_factor, "critical_load", "load")
