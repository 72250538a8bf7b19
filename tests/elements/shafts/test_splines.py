"""A spline against the key that it amounts to, and the seat that it notches."""

import pytest

import checker
from tests.support import CASES, design_of, finding, review, starter, values


def test_a_tooth_is_a_key_at_the_mean_diameter():
    spline = values(review(starter("spline", chamfer=0, load_share=1, torque="800 N*m")))
    sizes = {"shaft_diameter": "35 mm", "width": "6 mm", "height": "6 mm", "length": "45 mm"}
    key = values(review(starter("key", torque="100 N*m", **sizes)))
    assert (spline["shear_stress"], spline["flank_pressure"]) == pytest.approx(
        (key["shear_stress"], key["crushing_stress"])
    )


@pytest.mark.parametrize("method", ["shigley-9", "shigley-11", "classic"])
def test_a_splined_seat_never_passes_as_plain_shaft(method):
    design = design_of(next(case for case in CASES if "no notch factors" in case["name"])) | {"method": method}
    splined = checker.check_data(design)
    assert (splined.verdict, finding(splined, "section.fatigue", "line/spline-in").status) == (
        "incomplete",
        "not-checked",
    )
    assert checker.check_data(design | {"components": design["components"][:-1]}).verdict == "pass"
