"""The ways to allow for mean stress. Each intercept stays beside its factor, so that they cannot be mixed."""

from typing import NamedTuple

from checker.mechanics import fatigue
from checker.mechanics.formula import Formula


class Criterion(NamedTuple):
    title: str
    factor: Formula[...]
    reversed_stress: Formula[...]
    mean_strength: str


CRITERIA = {
    "goodman": Criterion("Goodman", fatigue.goodman, fatigue.goodman_reversed, "tensile_strength"),
    "soderberg": Criterion("Soderberg", fatigue.goodman, fatigue.goodman_reversed, "yield_strength"),
    "gerber": Criterion("Gerber", fatigue.gerber, fatigue.gerber_reversed, "tensile_strength"),
    "asme-elliptic": Criterion("ASME ellipse", fatigue.elliptic, fatigue.elliptic_reversed, "yield_strength"),
    "smith-dolan": Criterion("Smith-Dolan", fatigue.smith_dolan, fatigue.smith_dolan_reversed, "tensile_strength"),
}
