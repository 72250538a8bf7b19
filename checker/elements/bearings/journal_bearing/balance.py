"""Finds where a journal runs: the viscosity, temperature and eccentricity that agree with each other."""

from checker.dimensions import LENGTH, TEMPERATURE, Angle, Temperature, TemperatureDifference, Viscosity
from checker.elements.bearings.journal_bearing.geometry import Geometry
from checker.elements.bearings.journal_bearing.lubricant import read_oil
from checker.mechanics import journal
from checker.mechanics.film import LEAST_ECCENTRICITY, MOST_ECCENTRICITY, Film
from checker.mechanics.formula import TOLERANCE
from checker.mechanics.oil import Oil
from checker.mechanics.solve import find_root
from checker.problems import Missing, OutOfRange
from checker.worksheet import Stage, memo, step, uses, value

_SOLUTION = "Reynolds equation, at this S and l/d"


class Balance(Stage):
    """Film and heat balance."""

    geometry = uses(Geometry)

    @memo
    def lubricant(self) -> Oil:
        return read_oil(self)

    @property
    def is_balanced(self) -> bool:
        """Whether the viscosity has to be found by a heat balance."""
        return not (self.has("viscosity") or self.has("mean_temperature"))

    @value("μ", given=None)
    def viscosity(self) -> Viscosity:
        """Viscosity in the film."""
        if self.has("viscosity"):
            self.assume("The given viscosity is used at every load: it is not balanced against the film's heat.")
            return self.cite(float(self.given("viscosity")), "given")
        oil = self.lubricant
        if not self.is_balanced:
            self.assume(f"The viscosity is that of {oil.name} at the given mean temperature, with no heat balance.")
        return oil.viscosity(self._covered(self.mean_temperature, "the film's mean temperature"), self.work)

    @value("T_mean")
    def mean_temperature(self) -> Temperature:
        """Mean temperature of the film."""
        if not self.is_balanced:
            return self.work(journal.half_rise_above, "inlet_temperature", "temperature_rise")
        self._require_a_film()
        position = find_root(self._spare_capacity, LEAST_ECCENTRICITY, MOST_ECCENTRICITY, "the heat balance")
        film = self.geometry.chart.at(position)
        mean = self._covered(self._mean(film, self["load"]), "the film's mean temperature")
        return self.cite(mean, f"heat balance, inlet + ΔT/2, with {self.lubricant.name}")

    sommerfeld = step(journal.sommerfeld, "radius", "radial_clearance", "viscosity", "speed", "unit_load")

    @value("ε")
    def eccentricity(self) -> float:
        """Eccentricity ratio, e/c."""
        return self.cite(self.film.eccentricity, _SOLUTION)

    @value("φ")
    def attitude_angle(self) -> Angle:
        """Attitude angle, from the load line to the thinnest film."""
        return self.cite(self.film.attitude, _SOLUTION)

    @value("Q_v")
    def flow_variable(self) -> float:
        """Flow variable, Q/(r c N l)."""
        return self.cite(self.film.flow, _SOLUTION)

    @value("q_s")
    def side_flow_ratio(self) -> float:
        """Share of the flow that leaves by the ends, Qs/Q."""
        return self.cite(self.film.side_flow, _SOLUTION)

    @value("k_p")
    def pressure_ratio(self) -> float:
        """Unit load over peak pressure."""
        return self.cite(self.film.pressure, _SOLUTION)

    friction_variable = step(journal.friction_variable, "sommerfeld", "eccentricity", "attitude_angle")

    @value("ΔT")
    def temperature_rise(self) -> TemperatureDifference:
        """Rise in the oil's temperature."""
        if self.geometry.pressure_fed:
            names = "friction_variable", "sommerfeld", "load", "eccentricity", "supply_pressure", "radius"
            return self.work(journal.fed_temperature_rise, *names)
        return self.work(journal.temperature_rise, "unit_load", "friction_variable", "side_flow_ratio", "flow_variable")

    @value()
    def stationary(self) -> bool:
        """Whether the journal is loaded and does not turn."""
        return self["load"] > 0 and self["speed"] == 0

    @value()
    def overloaded(self) -> bool:
        """Whether a turning journal would need more eccentricity than the solution covers."""
        if self.stationary:
            return False
        thinnest = self.geometry.chart.at(MOST_ECCENTRICITY)
        if not self.is_balanced:
            return self.sommerfeld < thinnest.sommerfeld
        # Oil that is colder than its law covers is thicker than the law can say, and might yet carry the load.
        falls_short = self._spare_capacity(MOST_ECCENTRICITY) < 0
        return falls_short and self._mean(thinnest, self["load"]) >= self.lubricant.coldest

    @property
    def thinnest_solved(self) -> float:
        """The least film thickness that the solution covers."""
        return journal.min_film(self["radial_clearance"], MOST_ECCENTRICITY)

    def _require_a_film(self) -> None:
        if self.stationary:
            raise OutOfRange("the journal does not turn, so no film carries its load")
        if self.overloaded:
            film = self.show(self.thinnest_solved, LENGTH)
            raise OutOfRange(f"the film cannot carry the load: it would be thinner than {film}, where the method ends")

    @memo
    def film(self) -> Film:
        self._require_a_film()
        return self.geometry.chart.carrying(self.sommerfeld)

    def load_at(self, film: Film, viscosity: float) -> float:
        geometry = self.geometry
        sizes = geometry.radius, geometry.radial_clearance
        return journal.load_carried(*sizes, viscosity, geometry.speed, geometry.loaded_length, film.sommerfeld)

    def mean_at(self, film: Film, what: str) -> float:
        """The balanced temperature under whatever load would press the journal to this position."""
        oil = self.lubricant

        def heated(temperature: float) -> float:
            return self._mean(film, self.load_at(film, oil.viscosity(temperature)))

        if heated(oil.coldest) < oil.coldest or heated(oil.hottest) > oil.hottest:
            raise self._uncovered(what, is_hot=heated(oil.hottest) > oil.hottest)
        return find_root(lambda mean: heated(mean) - mean, oil.coldest, oil.hottest, what)

    def _mean(self, film: Film, load: float) -> float:
        """`mean_temperature` for a trial position, without recording its steps."""
        if not self.has("inlet_temperature"):
            raise Missing("inlet_temperature", "mean_temperature")
        geometry = self.geometry
        friction = journal.friction_variable(film.sommerfeld, film.eccentricity, film.attitude)
        if geometry.pressure_fed:
            supply, radius = self["supply_pressure"], geometry.radius
            rise = journal.fed_temperature_rise(friction, film.sommerfeld, load, film.eccentricity, supply, radius)
        else:
            unit_load = load / (2 * geometry.radius * geometry.loaded_length)
            rise = journal.temperature_rise(unit_load, friction, film.side_flow, film.flow)
        return journal.half_rise_above(self.given("inlet_temperature"), rise)

    def _spare_capacity(self, eccentricity: float) -> float:
        """What the film would carry at this position, less the load. It rises with eccentricity, so it has one root.

        Trial temperatures are held within the oil's range; a root that needed this is refused by `_covered`.
        """
        oil, film, load = self.lubricant, self.geometry.chart.at(eccentricity), self.geometry.load
        temperature = min(max(self._mean(film, load), oil.coldest), oil.hottest)
        return self.load_at(film, oil.viscosity(temperature)) - load

    def _covered(self, temperature: float, what: str) -> float:
        oil = self.lubricant
        if not oil.coldest * (1 - TOLERANCE) <= temperature <= oil.hottest * (1 + TOLERANCE):
            raise self._uncovered(what, is_hot=temperature > oil.hottest)
        return min(max(temperature, oil.coldest), oil.hottest)

    def _uncovered(self, what: str, is_hot: bool) -> OutOfRange:
        oil = self.lubricant
        side, end = ("above", oil.hottest) if is_hot else ("below", oil.coldest)
        return OutOfRange(f"{what} is {side} {self.show(end, TEMPERATURE)}, outside the range of {oil.name}")
