"""The solver of Reynolds' equation, against a finer grid and the short bearing's closed form."""

import math

import pytest

from checker.data.journal_table import chart
from checker.mechanics import reynolds


def test_grid_is_converged_at_the_thinnest_film():
    assert chart(1).at(0.99) == pytest.approx(tuple(reynolds.solve(1, 0.99, 512, 48).film(0.99)), rel=0.003)


@pytest.mark.parametrize("e", [0.1, 0.5, 0.8])
def test_a_very_short_bearing_matches_ocvirk(e):
    ratio = 0.01
    film = reynolds.solve(ratio, e).film(e)
    sommerfeld = (1 - e**2) ** 2 / (math.pi * e * math.sqrt(math.pi**2 * (1 - e**2) + 16 * e**2)) / ratio**2
    attitude = math.atan(math.pi * math.sqrt(1 - e**2) / (4 * e))
    assert film[1:5] == pytest.approx((sommerfeld, attitude, math.pi * (1 + e), 2 * e / (1 + e)), rel=0.003)
