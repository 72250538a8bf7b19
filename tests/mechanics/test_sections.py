"""Properties of cross-sections against integration, and principal stresses against eigenvalues."""

import random

import numpy as np
import pytest
from pytest import approx

from checker.mechanics import bolt_groups, sections, stress


def strips(width):
    """Midpoints across a width, for integration."""
    return (np.arange(20_000) + 0.5) * width / 20_000 - width / 2, width / 20_000


def test_a_net_section_by_integration():
    y, step = strips(100)
    y = y[(abs(y - 30) > 10) & (abs(y + 5) > 15)]
    integrated = 8 * step * len(y), y.mean(), 8 * step * ((y - y.mean()) ** 2).sum()
    assert bolt_groups.net_section(100, 8, [(30, 20), (-5, 30)]) == approx(integrated)


def test_lateral_moduli_by_integration():
    z, step = strips(50)
    i_beam, holed = np.where(abs(z) < 10, 80, 2 * 6), np.where(abs(z) < 10, 0, 80)
    assert sections.i_lateral_modulus(50, 80, 6, 20) == approx((i_beam * z**2).sum() * step / 25)
    assert sections.rectangle_lateral_modulus(80, 50, 20) == approx((holed * z**2).sum() * step / 25)


@pytest.mark.parametrize("seed", range(20))
def test_principal_stresses_are_the_eigenvalues(seed):
    x, y, z, xy, yz, zx = state = [random.Random(f"{seed} {n}").uniform(-300, 300) for n in range(6)]
    wanted = np.linalg.eigvalsh([[x, xy, zx], [xy, y, yz], [zx, yz, z]])[::-1]
    assert [stress.principal(root, *state) for root in (1, 2, 3)] == pytest.approx(wanted)
