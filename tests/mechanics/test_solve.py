"""The root finder, and the belt's centre distance as the inverse of its length."""

from math import sqrt

import pytest
from pytest import approx

from checker.mechanics import belts
from checker.mechanics.solve import find_root


@pytest.mark.parametrize("distance", [301, 500, 5000])
def test_a_belts_centre_distance_undoes_its_length(distance):
    assert belts.centre_distance(200, 400, belts.path_length(200, 400, distance)) == approx(distance)


@pytest.mark.parametrize("slope", [-0.1, 0.1])
def test_a_root_is_found_where_the_function_is_small(slope):
    assert find_root(lambda x: slope * (x * x - 2), 0, 2, "it") == approx(sqrt(2), rel=1e-10)
