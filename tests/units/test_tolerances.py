"""Tolerances as people type them. Each expected value is what was typed, or follows from the units' definitions."""

import pytest

from checker import dimensions as dim
from checker.problems import Unreadable
from checker.units import limits, parse_toleranced


@pytest.mark.parametrize(
    ("typed", "kind", "expected"),
    [
        ("5 (N/mm2)*s", dim.VISCOSITY, 5),
        ("5 N/(mm^2/s)", dim.VISCOSITY, 5),
        ("5 N/(cm)^2", dim.STRESS, 0.05),
        ("5 N mm-2", dim.STRESS, 5),
        ("5 in.", dim.LENGTH, 127),
        ("180 deg/m", dim.PER_LENGTH, 3.14159265e-3),
        ("32 ±9 F", dim.TEMPERATURE, 278.15),
    ],
)
def test_upper_limit_in_working_units(typed, kind, expected):
    assert limits(parse_toleranced(typed, kind))[1] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("typed", "kind", "nominal", "low", "high"),
    [
        ("50 ±0.1 mm", dim.LENGTH, 50, 49.9, 50.1),
        ("50±0.1mm", dim.LENGTH, 50, 49.9, 50.1),
        ("50 mm ± 0,1", dim.LENGTH, 50, 49.9, 50.1),
        ("50 mm +/- 10 µm", dim.LENGTH, 50, 49.99, 50.01),
        ("50 (+-0.1) mm", dim.LENGTH, 50, 49.9, 50.1),
        ("50.05 +0.01/-0 mm", dim.LENGTH, 50.05, 50.05, 50.06),
        ("50 +0.025/0 mm", dim.LENGTH, 50, 50, 50.025),
        ("50 0/−0.016 mm", dim.LENGTH, 50, 49.984, 50),
        ("50 -0.025/-0.041 mm", dim.LENGTH, 49.967, 49.959, 49.975),
        ("1 1/2 in ±1/64 in", dim.LENGTH, 38.1, 37.703125, 38.496875),
        ("۵۰ ±۱ mm", dim.LENGTH, 50, 49, 51),
        ("50 kN ±25 %", dim.FORCE, 50e3, 37.5e3, 62.5e3),
        ("-2e+3 N +10/-20 %", dim.FORCE, -2000, -2400, -1800),
        ("104 ±9 degF", dim.TEMPERATURE, 313.15, 308.15, 318.15),
        ("60 ±6 1/min", dim.SPEED, 1, 0.9, 1.1),
        ("2 +1/-1 N/mm^2", dim.STRESS, 2, 1, 3),
        ("0.75 ±10 %", dim.NUMBER, 0.75, 0.675, 0.825),
        ("1e+3 mm", dim.LENGTH, 1000, 1000, 1000),
    ],
)
def test_tolerances_are_read_as_typed(typed, kind, nominal, low, high):
    number = parse_toleranced(typed, kind)
    assert (number, *limits(number)) == pytest.approx((nominal, low, high))


@pytest.mark.parametrize(
    ("typed", "kind", "said"),
    [
        ("50 +0.1 mm", dim.LENGTH, "both its limits"),
        ("50 ±0.1", dim.LENGTH, "no unit"),
        ("50 mm ±1 N", dim.LENGTH, "measures force"),
        ("50 mm ± a bit", dim.LENGTH, "not a number with a tolerance"),
        ("50 ±-1 mm", dim.LENGTH, "not a number with a tolerance"),
        ("40 degC ±5 %", dim.TEMPERATURE, "depends on its scale"),
        ("75 % ±5 %", dim.NUMBER, "points or a share"),
    ],
)
def test_an_unclear_tolerance_is_refused(typed, kind, said):
    with pytest.raises(Unreadable, match=said):
        parse_toleranced(typed, kind)
