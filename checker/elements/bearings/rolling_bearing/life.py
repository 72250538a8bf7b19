"""A rolling bearing's life, by the Weibull distribution of Shigley's method."""

from checker.elements.bearings.rolling_bearing.thrust import Thrust
from checker.mechanics import rolling
from checker.worksheet import Stage, step, uses, value

_WEIBULL = "weibull_minimum", "weibull_characteristic"


class Life(Stage):
    """Life and reliability."""

    thrust = uses(Thrust)

    def _weibull(self, name: str) -> float:
        if self.has("weibull"):
            return self.stated(f"weibull.{name}")
        tapered_life = "method.rolling.tapered_rating_life"
        is_tapered = self.thrust.kind == "tapered-roller" or self["rating_life"] == self[tapered_life]
        maker, words = ("tapered", "tapered rollers") if is_tapered else ("usual", "ball and straight roller bearings")
        return self.cite(float(self.constant(f"rolling.weibull.{maker}.{name}")), f"Shigley, for {words}")

    @value("x_0")
    def weibull_minimum(self) -> float:
        """Guaranteed life, in rating lives."""
        return self._weibull("minimum")

    @value("θ")
    def weibull_characteristic(self) -> float:
        """Characteristic life, in rating lives."""
        return self._weibull("characteristic")

    @value("b")
    def weibull_shape(self) -> float:
        """Weibull shape parameter."""
        return self._weibull("shape")

    life_multiple = step(rolling.life_multiple, *_WEIBULL, "reliability", "weibull_shape")
    required_rating = step(
        rolling.required_rating, "design_load", "required_revolutions", "life_multiple", "rating_life", "life_exponent"
    )
    basic_life = step(rolling.basic_life, "rating_life", "dynamic_rating", "design_load", "life_exponent")
    life_revolutions = step(rolling.reliable_life, "life_multiple", "basic_life")
    life = step(rolling.running_time, "life_revolutions", "mean_speed")
    achieved_reliability = step(rolling.reliability, "required_revolutions", "basic_life", *_WEIBULL, "weibull_shape")
