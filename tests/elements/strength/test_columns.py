"""Properties of columns, on seeded random designs."""

import math

import pytest

from tests.elements.random_designs import SEEDS, column, margins
from tests.support import review, starter, values


@pytest.mark.parametrize("seed", SEEDS)
def test_turning_a_column_changes_nothing(seed):
    upright = column(seed, eccentricity=None)
    turned = upright | {"shape": {"width": upright["shape"]["height"], "height": upright["shape"]["width"]}}
    assert margins(turned) == pytest.approx(margins(upright))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_load_at_first_yield_gives_the_yield_stress(seed):
    load = values(review(column(seed)))["yield_load"]
    assert values(review(column(seed, load=f"{load} N")))["secant_stress"] == pytest.approx(390)  # AISI 1020 CD


def test_johnson_meets_euler_at_half_the_yield_strength():
    length = 30 / 4 * math.pi * math.sqrt(2 * 207_000 / 390)
    for side in (1 - 1e-7, 1 + 1e-7):
        found = values(review(starter("column", length=f"{length * side} mm")))
        assert found["critical_stress"] == pytest.approx(390 / 2)
