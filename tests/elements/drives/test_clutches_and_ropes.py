"""Properties of disk clutches and wire ropes."""

import math

import pytest

from tests.elements.random_designs import margins
from tests.support import review, starter, values


@pytest.mark.parametrize("theory", ["uniform-wear", "uniform-pressure"])
def test_clutch_agrees_with_a_sum_over_rings(theory):
    got = values(review(starter("disk_clutch", theory=theory)))
    radii = [60 + (ring + 0.5) / 10 for ring in range(400)]
    rings = [got["lining_pressure"] * (60 / r if theory == "uniform-wear" else 1) * math.tau * r / 10 for r in radii]
    assert sum(rings) == pytest.approx(4000, rel=1e-5)
    torque = 2 * 0.3 * sum(force * r for force, r in zip(rings, radii, strict=True)) / 1000
    assert got["torque_capacity"] == pytest.approx(torque, rel=1e-5)


def test_a_larger_sheave_never_harms_a_rope():
    results = [margins(starter("wire_rope", sheave_diameter=f"{size} mm")) for size in range(100, 1000, 100)]
    assert all([one[rule] for one in results] == sorted(one[rule] for one in results) for rule in results[0])
