"""Stress concentration factors, against other formulas and their limits."""

import pytest
from pytest import approx

from checker.data import table
from checker.mechanics import notches


@pytest.mark.parametrize("x", [0.1, 0.3, 0.5])
def test_a_hole_in_a_strip_agrees_with_heywoods_formula(x):
    assert notches.flat_hole_tension(x) == approx(2 + (1 - x) ** 3, rel=0.02)


def test_a_small_hole_has_the_factor_of_an_infinite_plate():
    """Kirsch's 3 in tension; in bending, 3 for a thick plate and (5 + 3ν)/(3 + ν) for a thin one."""
    assert notches.round_hole_tension(0, 0.5, 1) == 3
    assert notches.flat_hole_bending(0) == approx(3, rel=0.01)
    assert notches.flat_hole_bending(7) == approx(5.9 / 3.3, rel=0.035)


def test_a_hole_in_a_thin_tube_is_no_milder_than_in_a_plate():
    assert all(3 <= notches.round_hole_tension(0.2, e, 1) <= 3.7 for e in (0, 0.3, 0.6, 0.9))


@pytest.mark.parametrize("family", table("notches"))
def test_the_two_halves_of_each_notch_fit_meet(family):
    for load in ("axial", "bending", "torsion"):
        if len(fits := table("notches")[family].get(load, [])) == 2:
            for depth in (0.1, 0.3, 0.5):
                gentle, sharp = (notches.notch_cubic(*notches.fit_coefficients(f[2], 2), depth) for f in fits)
                assert gentle == pytest.approx(sharp, rel=0.06)
