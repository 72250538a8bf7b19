"""Gear formulas against plain geometry, and the joints in the worm's fits."""

from math import cos, hypot, pi, radians, sin, tan

import numpy as np
import pytest
from pytest import approx

from checker.mechanics import bevels, gears, worms


def tip_reaches_the_interference_point(pinion, gear, addendum, angle):
    """Pitch radii. By geometry, the gear's tip circle then passes through where the line of action ends."""
    return gear + addendum == approx(hypot(gear * cos(angle), (pinion + gear) * sin(angle)))


def test_least_teeth_just_clear():
    angle, helix, cone = radians(21), radians(30), np.arctan(1 / 3)
    teeth = gears.least_teeth(0.8, helix, 3, angle)
    assert tip_reaches_the_interference_point(teeth / 2, 3 * teeth / 2, 0.8 * cos(helix), angle)
    teeth = bevels.least_teeth(cone, 3, angle)  # on Tredgold's equivalent spur gears
    assert tip_reaches_the_interference_point(teeth / 2 / cos(cone), 3 * teeth / 2 / sin(cone), 1, angle)


def test_the_normal_plane_of_a_rack_by_projection():
    assert gears.normal_module(4, pi / 3) == approx(2)
    assert tan(gears.normal_pressure_angle(pi / 4, pi / 3)) == approx(0.5)


def test_the_pieces_of_the_worms_fits_meet():
    """A slip in any constant would open a step between neighbouring pieces."""
    slow, middle, fast = (feet * worms.FPM for feet in (10, 700, 3000))
    joints = [
        (worms.creeping_friction(slow), worms.running_friction(slow)),
        (worms.low_ratio_factor(20), worms.middle_ratio_factor(20)),
        (worms.middle_ratio_factor(76), worms.high_ratio_factor(76)),
        (worms.slow_velocity_factor(middle), worms.fast_velocity_factor(13.31, middle, -0.571)),
        (worms.fast_velocity_factor(13.31, fast, -0.571), worms.fast_velocity_factor(65.52, fast, -0.774)),
    ]
    assert all(below == pytest.approx(above, rel=0.04) for below, above in joints)
