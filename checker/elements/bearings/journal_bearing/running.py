"""What a journal bearing does at its running point, and the limits on that."""

from checker.dimensions import NUMBER, TEMPERATURE, ZERO_CELSIUS, Flow, Force, Length, Temperature
from checker.elements.bearings.journal_bearing.balance import Balance
from checker.elements.bearings.journal_bearing.geometry import Geometry
from checker.mechanics import journal, strength
from checker.mechanics.film import MOST_ECCENTRICITY
from checker.problems import OutOfRange
from checker.worksheet import Stage, step, uses, value


class Running(Stage):
    """Least film, friction, flow and pressure."""

    balance = uses(Balance)
    geometry = uses(Geometry)

    characteristic = step(journal.characteristic, "viscosity", "speed", "unit_load")
    friction_coefficient = step(journal.friction_coefficient, "friction_variable", "radius", "radial_clearance")
    friction_torque = step(journal.friction_torque, "friction_coefficient", "load", "radius")
    power_loss = step(
        strength.power_from_torque, "friction_torque", "speed", symbol="H", meaning="Power lost to friction"
    )
    max_pressure = step(journal.max_pressure, "unit_load", "pressure_ratio")
    max_temperature = step(
        journal.half_rise_above, "mean_temperature", "temperature_rise", symbol="T_max", meaning="Outlet temperature"
    )

    @value("h_0")
    def min_film(self) -> Length:
        """Least film thickness."""
        if self.balance.stationary:
            return self.cite(0.0, "the journal does not turn")
        # Zero, and not the bound that is known, so that no rule can pass on a film that was never found.
        if self.balance.overloaded and self.balance.thinnest_solved <= self["film_limit"]:
            return self.cite(0.0, f"counted as none: the eccentricity ratio would pass {MOST_ECCENTRICITY}")
        return self.work(journal.min_film, "radial_clearance", "eccentricity")

    @value("Q")
    def flow(self) -> Flow:
        """Oil flow into the film."""
        if self.geometry.pressure_fed:
            return self.cite(self.side_flow, "all that is fed leaves by the ends")
        return self.work(journal.flow, "flow_variable", "radius", "radial_clearance", "speed", "loaded_length")

    @value("Q_s")
    def side_flow(self) -> Flow:
        """Oil flow out of the ends."""
        if self.geometry.pressure_fed:
            names = "supply_pressure", "radius", "radial_clearance", "eccentricity", "viscosity", "half_length"
            return self.work(journal.fed_flow, *names)
        return self.work(journal.side_flow, "side_flow_ratio", "flow")


class Limits(Stage):
    """Limits."""

    balance = uses(Balance)
    geometry = uses(Geometry)

    load_factor = step(journal.load_factor, "limit_load", "load")

    @value("W_lim")
    def limit_load(self) -> Force:
        """Load at which the film falls to its limit."""
        if self.balance.stationary:
            return self.cite(0.0, "the journal does not turn")
        if self["radial_clearance"] <= self["film_limit"]:
            return self.cite(0.0, "the whole clearance is within the limit")
        film = self.geometry.chart.at(self.work(journal.eccentricity_at, "film_limit", "radial_clearance"))
        sommerfeld = self.note("S_lim", "Sommerfeld number there", film.sommerfeld, NUMBER, "Reynolds equation")
        if self.balance.is_balanced:  # more load makes more heat, so the running viscosity would flatter the film
            mean = self.balance.mean_at(film, "with the film at its limit, the mean temperature")
            self.note("T_lim", "Mean temperature there", mean, TEMPERATURE, "heat balance at that load")
            viscosity = self.balance.lubricant.viscosity(mean, self.work)
        else:
            viscosity = self.balance.viscosity
        sizes = "radius", "radial_clearance"
        return self.work(journal.load_carried, *sizes, viscosity, "speed", "loaded_length", sommerfeld)

    @value("T_max,lim")
    def outlet_limit(self) -> Temperature:
        """Highest outlet temperature to accept."""
        return self._temperature_limit("outlet")

    @value("T_mean,lim")
    def mean_limit(self) -> Temperature:
        """Highest mean temperature to accept."""
        return self._temperature_limit("mean")

    @value()
    def mean_temperature_is_limited(self) -> bool:
        """Whether the method set limits the mean temperature."""
        return self.constant("journal.mean_limit_celsius") is not None

    def _temperature_limit(self, where: str) -> float:
        if (celsius := self.constant(f"journal.{where}_limit_celsius")) is None:
            raise OutOfRange(f"this method set has no limit on the {where} temperature")
        return self.cite(float(celsius) + ZERO_CELSIUS, f"method set {self.sheet.context.method}")
