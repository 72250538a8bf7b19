"""Properties of sections, on seeded random designs."""

import random

import pytest

from tests.support import review

CRITERIA = ["goodman", "soderberg", "gerber", "asme-elliptic", "smith-dolan", "westinghouse"]
SHAPES = [
    {"diameter": 40},
    {"diameter": 50, "bore": 30},
    {"diameter": 40, "hole_diameter": 6},
    {"width": 30, "height": 50},
    {"width": 60, "height": 90, "flange_thickness": 8, "web_thickness": 6},
]


@pytest.mark.parametrize("seed", range(40))
def test_safety_factors_fall_in_proportion_to_the_load(seed):
    dice = random.Random(seed)
    sizes = {"axial": 2e4, "bending": 200, "lateral_bending": 100, "torsion": 200, "shear": 5e3}
    loads = {
        name: (dice.uniform(-1, 1) * size, dice.choice([0, dice.random()]) * size)
        for name, size in dice.sample(sorted(sizes.items()), dice.randint(1, 5))
    }
    section = {
        "type": "section",
        "material": dice.choice(["AISI 1045 CD", "ASTM A48 class 35"]),
        "shape": dice.choice(SHAPES),
        "finish": "machined",
        "fatigue_criterion": dice.choice(CRITERIA),
    }
    method = dice.choice(["shigley-9", "shigley-11", "classic"])

    def factors(scale):
        scaled = {name: {"mean": scale * mean, "amplitude": scale * swing} for name, (mean, swing) in loads.items()}
        findings = review(section | {"loads": scaled}, units="SI", method=method).findings
        assert all(finding.status != "error" for finding in findings)
        return {(f.component, f.rule): f.actual * scale for f in findings if f.actual}

    assert factors(1) and factors(2.5) == pytest.approx(factors(1))
