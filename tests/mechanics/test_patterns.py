"""How a pattern of bolts or welds shares its load, against vector statics and the stress tensor."""

from math import cos, sin

import numpy as np
import pytest
from pytest import approx

from checker.mechanics import patterns, stress, welds


def test_a_butt_welds_stress_is_von_mises_of_its_tensor():
    principal = np.linalg.eigvalsh(np.array([[0, 0, 30], [0, 0, 40], [30, 40, 70]]) / 5)
    assert welds.butt_stress(30, 40, 70, 5) == approx(stress.von_mises(*principal[::-1]))


def test_moments_are_cross_products():
    (ex, ey, ez), (fx, fy, fz) = arm, force = (2, 3, 5), (7, 11, 13)
    moments = (
        patterns.moment_x(17, ey, fz, ez, fy),
        patterns.moment_y(19, ez, fx, ex, fz),
        patterns.moment_z(23, ex, fy, ey, fx),
    )
    assert moments == approx(np.cross(arm, force) + np.array([17, 19, 23]))


def test_the_shares_of_a_pattern_balance_its_load():
    points = np.array([(0.0, 0), (50, 10), (20, 70), (90, 40)])
    points -= points.mean(axis=0)
    i_x, i_y, i_xy = (points[:, 1] ** 2).sum(), (points[:, 0] ** 2).sum(), points.prod(axis=1).sum()
    shares = np.array(
        [
            (
                patterns.share_x(7, 4, 900, y, i_x + i_y),
                patterns.share_y(11, 4, 900, x, i_x + i_y),
                patterns.share_z(13, 4, 300, 500, x, y, i_x, i_y, i_xy),
            )
            for x, y in points
        ]
    )
    assert shares.sum(axis=0) == approx([7, 11, 13])
    assert np.cross(np.pad(points, ((0, 0), (0, 1))), shares).sum(axis=0) == approx([300, 500, 900])


@pytest.mark.parametrize("angle", [0.05, 2, 4.4])
def test_the_worst_point_of_a_circle_lies_along_the_gradient(angle):
    found = welds.worst_on_circle(lambda point: point[0] * cos(angle) + point[1] * sin(angle), (3, 4), 10)
    assert found == approx((3 + 10 * cos(angle), 4 + 10 * sin(angle)), abs=1e-4)
