"""Beams and the loads that wheels put on them, against statics, closed forms and the stiffness method."""

import random
from math import cos, sin

import numpy as np
import pytest
from pytest import approx

from checker.mechanics import shafts
from checker.mechanics.beam import Beam, Load, Spread, Stretch, bend

SEEDS = range(25)


def random_beam(seed):
    chooser = random.Random(seed)
    ends = sorted(chooser.sample(range(20, 1000, 10), chooser.randint(1, 6)))
    places = range(0, ends[-1] + 1, 5)
    stretches = tuple(Stretch(end, chooser.uniform(1e4, 1e6)) for end in ends)
    beam = Beam(stretches, tuple(chooser.sample(places, chooser.randint(2, 5))))
    loads = [Load(chooser.choice(places), *(chooser.uniform(-1e4, 1e4) for _ in range(6))) for _ in range(4)]
    return beam, loads, [Spread(*sorted(chooser.sample(places, 2)), chooser.uniform(-50, 50), chooser.uniform(-50, 50))]


@pytest.mark.parametrize("seed", SEEDS)
def test_forces_and_moments_balance(seed):
    beam, loads, spreads = random_beam(seed)
    reactions = bend(beam, loads, spreads).reactions
    loads += [Load(at, 0, *reaction) for at, reaction in zip(beam.supports, reactions, strict=True)]
    loads += [Load((start + end) / 2, 0, fy * (end - start), fz * (end - start)) for start, end, fy, fz in spreads]
    force = sum(np.array([0, load.fy, load.fz]) for load in loads)
    moment = sum(np.cross([load.at, 0, 0], [0, load.fy, load.fz]) + np.array([0, load.my, load.mz]) for load in loads)
    assert force == pytest.approx(0, abs=1e-3)
    assert moment == pytest.approx(0, abs=1)


@pytest.mark.parametrize("seed", SEEDS)
def test_deflection_agrees_with_the_stiffness_method(seed):
    """An independent solution: cubic beam elements 5 mm long, which are exact at their nodes."""
    beam, loads, _ = random_beam(seed)
    h, count = 5, int(beam.length) // 5
    unit = [[12, 6 * h, -12, 6 * h], [6 * h, 4 * h * h, -6 * h, 2 * h * h]]
    unit += [[-12, -6 * h, 12, -6 * h], [6 * h, 2 * h * h, -6 * h, 4 * h * h]]
    stiffness, applied = np.zeros((2 * count + 2,) * 2), np.zeros(2 * count + 2)
    for index in range(count):
        second_moment = next(one.second_moment for one in beam.stretches if one.end > index * h)
        stiffness[2 * index : 2 * index + 4, 2 * index : 2 * index + 4] += np.array(unit) * second_moment / h**3
    for load in loads:
        applied[2 * load.at // h : 2 * load.at // h + 2] += load.fy, load.mz
    free = [index for index in range(len(applied)) if index not in [2 * at // h for at in beam.supports]]
    moved = np.zeros_like(applied)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], applied[free])
    ours = bend(beam, loads)
    for load in loads:
        wanted = pytest.approx(moved[2 * load.at // h], abs=1e-5 * abs(moved).max())
        assert ours.deflection[ours.index(load.at), 0] == wanted


def test_a_cantilever():
    """Closed forms: PL at the root, and PL³/3EI at the tip."""
    found = bend(Beam((Stretch(200, 1000),), (0,), (0,)), [Load(200, fy=-30)])
    assert (found.moment[0, 1, 0], found.deflection[-1, 0]) == pytest.approx((-6000, -30 * 200**3 / 3000))


def test_a_wheels_load_is_its_force_moved_to_the_axis():
    outward = np.array([0, cos(0.6), sin(0.6)])
    force = 30 * outward + 70 * np.cross([1, 0, 0], outward) + np.array([20, 0, 0])
    load = shafts.member_load(5, 11, 0.6, 30, 70, 20, 40)
    assert (load.fx, load.fy, load.fz) == approx(force)
    assert (load.my, load.mz) == approx(np.cross(40 * outward, force)[1:])
