"""Properties of power screws, on seeded random designs."""

import math

import pytest

from tests.elements.random_designs import SEEDS, margins, screw
from tests.support import review, starter, values


@pytest.mark.parametrize("seed", SEEDS)
def test_torques_agree_with_the_friction_angle_form(seed):
    """An independent form: F r tan(φ ± ψ)."""
    design = screw(seed, collar=None)
    found = values(review(design))
    phi = math.atan(design["friction"] / math.cos(found["flank_angle"]))
    psi, arm = found["lead_angle"], found["load"] * found["mean_diameter"] / 2000
    assert found["raising_torque"] == pytest.approx(arm * math.tan(phi + psi))
    assert found["lowering_torque"] == pytest.approx(arm * math.tan(phi - psi))
    assert found["efficiency"] == pytest.approx(math.tan(psi) / math.tan(phi + psi))
    assert (margins(design)["screw.self-locking"] > 0) == (phi > psi)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_screw_buckles_as_a_column_of_its_core(seed):
    design = screw(seed, length=f"{100 + 150 * seed} mm")
    found = values(review(design))
    shared = {name: design[name] for name in ("material", "length", "ends")}
    core = starter("column", shape={"diameter": f"{found['root_diameter']} mm"}, **shared)
    assert values(review(core))["critical_load"] == pytest.approx(found["critical_load"])
