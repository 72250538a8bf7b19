"""Columns, screws, pins, splines, clutches and ropes: more load never helps, and no load is no pass."""

import random

import pytest

from tests.elements.random_designs import SEEDS, column, margins, screw
from tests.support import review, starter

LOADS = [
    ("pin", "force", "kN"),
    ("spline", "torque", "kN*m"),
    ("disk_clutch", "power", "kW"),
    ("wire_rope", "load", "kN"),
]


def loaded(name, field, load):
    """The starter under this load alone: a clutch's engagement has a load torque of its own."""
    return starter(name, **{field: load}, engagement=None)


@pytest.mark.parametrize(("name", "field", "unit"), LOADS)
def test_more_load_never_helps(name, field, unit):
    chooser = random.Random(name)
    for _ in range(10):
        load = chooser.uniform(0.1, 50)
        light, heavy = (margins(loaded(name, field, f"{x} {unit}")) for x in (load, load * chooser.uniform(1.1, 3)))
        assert all(heavy[rule] <= light[rule] for rule in light)
        assert heavy != light


@pytest.mark.parametrize(("name", "field", "unit"), LOADS)
def test_no_load_is_never_a_pass(name, field, unit):
    assert review(loaded(name, field, f"0 {unit}")).verdict == "incomplete"


@pytest.mark.parametrize(("name", "field", "unit"), LOADS[:2])
def test_the_sign_of_a_load_changes_nothing(name, field, unit):
    assert margins(starter(name, **{field: f"-3 {unit}"})) == margins(starter(name, **{field: f"3 {unit}"}))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("make", [column, screw])
@pytest.mark.parametrize(("field", "sizes"), [("load", ("5 kN", "900 kN")), ("length", ("300 mm", "1700 mm"))])
def test_more_load_or_length_never_helps(make, seed, field, sizes):
    before, after = (margins(make(seed, **{field: size})) for size in sizes)
    assert all(after[rule] <= before[rule] for rule in before) and after != before


@pytest.mark.parametrize("name", ["column", "power_screw"])
def test_no_load_is_not_a_pass(name):
    assert review(starter(name, load="0 N")).verdict == "incomplete"
