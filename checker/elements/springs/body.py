"""The body of a compression or extension spring, whose wire is twisted: yield, fatigue and surge."""

from checker.dimensions import LENGTH, STRESS, Frequency, SafetyFactor, Stress
from checker.elements.springs.load import SpringLoad
from checker.elements.springs.sets import AxialSpring
from checker.elements.springs.wire import Wire
from checker.elements.strength.criteria import CRITERIA
from checker.elements.strength.design_factor import safety_factor
from checker.elements.strength.marin import for_reliability
from checker.mechanics import endurance, springs, strength
from checker.mechanics.formula import TOLERANCE
from checker.problems import OutOfRange, Unloaded
from checker.worksheet import Stage, step, uses, value
from checker.worksheet.figures import Axis, Figure, Line, Point, Shape, curve

CORRECTIONS = {"bergstrasser": springs.bergstrasser, "wahl": springs.wahl, "direct-shear": springs.direct_shear}
COIL = "mean_diameter", "wire_diameter"


def fatigue_diagram(criterion: str, limit: float, ultimate: float, load: tuple[float, float], factor: float) -> Figure:
    """`load` is the mean and the amplitude."""
    (mean, amplitude), reach = load, max(factor, 1)
    boundary = [(0, limit), (max(ultimate, reach * mean), limit)]
    if criterion in CRITERIA:  # Sines's is not among them: it ignores the mean
        reversed_stress = CRITERIA[criterion].reversed_stress
        boundary = curve(lambda m: limit / reversed_stress(1, m, ultimate), 0, ultimate * (1 - TOLERANCE))
    shapes: list[Shape] = [
        Line(boundary, criterion.title(), "heavy"),
        Line([(0, 0), (reach * mean, reach * amplitude)], "Load line", "dotted"),
        Point(load, "Working"),
    ]
    return Figure("Fatigue of the coil", shapes, Axis("Mean stress", STRESS), Axis("Stress amplitude", STRESS))


class BodyYield(Stage):
    """Yield of the body.

    A subclass declares `shear_yield`.
    """

    def correction(self, name: str) -> float:
        return self.work(CORRECTIONS[name], "index")

    @value("K")
    def stress_factor(self) -> float:
        """Factor on the static stress."""
        if self.has("stress_correction"):
            return self.correction(self.given("stress_correction"))
        is_set = self.inputs.get("set_removed")
        return self.correction("direct-shear" if is_set else self.constant("spring.stress_correction"))

    shear_stress = step(springs.shear_stress, "stress_factor", "max_force", *COIL)
    yield_factor = safety_factor("n_y", "shear_yield", "shear_stress", "against yield")
    yield_force = step(springs.yield_force, "shear_yield", "wire_diameter", "stress_factor", "mean_diameter")


class BodyFatigue(Stage):
    """Fatigue of the body."""

    body = uses(BodyYield)
    wire = uses(Wire)
    loads = uses(SpringLoad)

    @value("K_f")
    def cyclic_stress_factor(self) -> float:
        """Factor on the stress in fatigue."""
        return self.body.correction(self.constant("spring.stress_correction"))

    stress_amplitude = step(
        springs.shear_stress, "cyclic_stress_factor", "force_amplitude", *COIL, symbol="τ_a", meaning="Stress amplitude"
    )
    mean_stress = step(
        springs.shear_stress, "cyclic_stress_factor", "mean_force", *COIL, symbol="τ_m", meaning="Mean stress"
    )

    @value("S_su")
    def ultimate_shear(self) -> Stress:
        """Ultimate strength in shear."""
        return self.work(springs.share_of_strength, "method.spring.ultimate_shear_share", "tensile_strength")

    @value()
    def fatigue_criterion(self) -> str:
        """goodman, gerber or sines."""
        criterion = str(self.constant("spring.fatigue_criterion"))
        self.assume(f"fatigue_criterion is not given: {criterion} is used.")
        return criterion

    @value("S_se")
    def endurance_limit(self) -> Stress:
        """Endurance limit in shear, from Zimmerli's data."""
        too_thick = self["wire_diameter"] > self["method.spring.zimmerli_up_to"] * (1 + TOLERANCE)
        if too_thick or self.wire.table_entry("endurance_limit")["kind"] == "non-ferrous":
            largest = self.show(self["method.spring.zimmerli_up_to"], LENGTH)
            raise OutOfRange(f"Zimmerli's data are for steel wire up to {largest}: give endurance_limit")
        finish = "peened" if self.given("peened") else "unpeened"
        amplitude, mean = map(float, self.constant(f"spring.zimmerli.{finish}"))
        if amplitude + mean > self.ultimate_shear:
            raise OutOfRange(f"this wire is too weak for Zimmerli's {finish} data: give endurance_limit")
        if self.fatigue_criterion not in CRITERIA or not mean:
            return self.cite(amplitude, f"{finish} wire")
        self.note("S_sa", "Amplitude at Zimmerli's point", amplitude, STRESS, f"{finish} wire")
        self.note("S_sm", "Mean at Zimmerli's point", mean, STRESS, f"{finish} wire")
        return self.work(CRITERIA[self.fatigue_criterion].reversed_stress, amplitude, mean, "ultimate_shear")

    def reliable_limit(self) -> str:
        """The name of the endurance limit for a stress that already counts curvature."""
        if not self.has("reliability"):
            self.assume("reliability is not given: the endurance limit is not reduced for it.")
        return "reliable_endurance_limit" if self.has("reliability") else "endurance_limit"

    @value("S_se,R")
    def reliable_endurance_limit(self) -> Stress:
        """Endurance limit at the wanted reliability."""
        return self.work(endurance.reliable_limit, for_reliability(self), "endurance_limit")

    @value("S_se,c")
    def curved_endurance_limit(self) -> Stress:
        """Endurance limit, lowered for the coil's curvature."""
        limit = self.reliable_limit()
        return self.work(springs.curved_endurance, limit, "cyclic_stress_factor", self.body.correction("wahl"))

    def against_fatigue(self, amplitude: str | float, limit: str | float, mean: str | float, ultimate: str) -> float:
        if not self.loads.load_varies:
            raise Unloaded("the load does not vary")
        if self.fatigue_criterion not in CRITERIA:
            return self.work(strength.safety_factor, limit, amplitude)
        return self.work(CRITERIA[self.fatigue_criterion].factor, amplitude, limit, mean, ultimate)

    def _coil_limit(self) -> str:
        return "curved_endurance_limit" if self.constant("spring.curvature_lowers_endurance") else self.reliable_limit()

    @value("n_f")
    def fatigue_factor(self) -> SafetyFactor:
        """Safety factor of the body in fatigue."""
        return self.against_fatigue("stress_amplitude", self._coil_limit(), "mean_stress", "ultimate_shear")

    def coil_fatigue(self) -> Figure:
        strengths = self[self._coil_limit()], self.ultimate_shear
        load = self.mean_stress, self.stress_amplitude
        return fatigue_diagram(self.fatigue_criterion, *strengths, load, self.fatigue_factor)


class Surge(Stage):
    """Surge."""

    sheet: AxialSpring

    active_mass = step(springs.active_mass, "density", "wire_diameter", "mean_diameter", "active_coils")

    @value("f_n")
    def surge_frequency(self) -> Frequency:
        """First surge frequency, with both ends held."""
        if len(self.sheet.groups) > 1:
            raise OutOfRange("springs in series surge together, at a lower frequency than the formula for one gives")
        return self.work(springs.surge_frequency, "rate", "active_mass")
