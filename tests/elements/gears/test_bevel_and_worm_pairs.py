"""Bevel and worm pairs on their shafts, against vector statics in one global frame; and their properties."""

import math
import random

import numpy as np
import pytest

import checker
from tests.elements.gears.trains import SIDES, SIGNS, TORQUE, X, Y, Z, assert_in_equilibrium, train, unit
from tests.support import finding, review, starter, values


def frame(x, chooser):
    """Right-handed axes as rows, rolled at random about x."""
    y = unit(np.cross(x, [chooser.gauss(0, 1) for _ in range(3)]))
    return np.array([x, y, np.cross(x, y)])


def direction(axes, towards):
    _, y, z = axes @ towards
    return f"{math.atan2(z, y)} rad"


@pytest.mark.parametrize("driver", ["pinion", "gear"])
@pytest.mark.parametrize(("sense", "first_apex", "second_apex"), SIGNS)
def test_bevel_loads_agree_with_vector_statics(driver, sense, first_apex, second_apex):
    """The apex is the origin. The driver lies along −X from it, and its mate along −Y."""
    chooser, teeth = random.Random(f"{driver}{sense}{first_apex}{second_apex}"), {"pinion": 20, "gear": 50}
    (driven,) = teeth.keys() - {driver}
    first, second = frame(first_apex * X, chooser), frame(second_apex * Y, chooser)
    outer = -2 * np.array([teeth[driven], teeth[driver], 0])
    contact = outer - 15 * unit(outer)
    arms = contact * Y, contact * X
    motion = unit(np.cross(sense * first[0], arms[0]))
    outwards = unit(np.cross(contact, Z))
    outwards *= np.sign(outwards @ arms[0])
    force = TORQUE / np.linalg.norm(arms[0]) * (motion + math.tan(math.radians(20)) * outwards)
    output_sense = int(np.sign(np.cross(arms[1], motion) @ second[0]))

    pair = {"id": "pair", "type": "bevel_pair", "module": "4 mm", "face_width": "30 mm"}
    for member, id, axes, arm, apex in zip(
        (driver, driven), ("in", "out"), (first, second), arms, (first_apex, second_apex), strict=True
    ):
        pair[member] = {"seat": f"{id}/mesh", "teeth": teeth[member], "apex": SIDES[apex]}
        pair[member]["direction"] = direction(axes, arm)
    result = train(pair, sense, output_sense)
    assert_in_equilibrium(result, "in", first, arms[0], -force)
    assert_in_equilibrium(result, "out", second, arms[1], force)


def worm_pair(worm=None, gear=None, **changes):
    return {
        "id": "pair",
        "type": "worm_pair",
        "transverse_module": "5 mm",
        "friction": 0.05,
        "hand": "right",
        "worm": {"seat": "in/mesh", "starts": 2, "diameter": "50 mm", "direction": "0 deg"} | (worm or {}),
        "gear": {"seat": "out/mesh", "teeth": 40, "face_width": "30 mm", "direction": "0 deg"} | (gear or {}),
    } | changes


@pytest.mark.parametrize(("sense", "hand", "flip"), SIGNS)
def test_worm_loads_agree_with_vector_statics(sense, hand, flip):
    """The worm lies along X with its gear towards Y. The force is normal to the flank, plus friction along it."""
    chooser, phi = random.Random(f"{sense}{hand}{flip}"), math.radians(20)
    first, second, arms = frame(X, chooser), frame(flip * Z, chooser), (25 * Y, -100 * Y)
    thread = unit(np.cross(X, arms[0]) + hand * 5 * X)  # a radian of a right-hand helix advances lead/2π along +X
    worm_motion = np.cross(sense * X, arms[0])
    sliding = thread * (worm_motion @ Z) / (thread @ Z)  # the gear's rim has no motion along Z
    gear_motion = worm_motion - sliding
    flank = np.cross(thread, Y)
    force = math.cos(phi) * flank * np.sign(flank @ gear_motion) + math.sin(phi) * Y + 0.05 * unit(sliding)
    force *= TORQUE / (np.cross(arms[0], force) @ (sense * X))
    output_sense = int(np.sign(np.cross(arms[1], gear_motion) @ second[0]))

    gear = {"direction": direction(second, arms[1]), "flipped": flip < 0}
    result = train(worm_pair({"direction": direction(first, arms[0])}, gear, hand=SIDES[hand]), sense, output_sense)
    assert_in_equilibrium(result, "in", first, arms[0], -force)
    assert_in_equilibrium(result, "out", second, arms[1], force)


def test_a_motor_supplies_the_worms_loss():
    """Closed form: e = (cos 20° − 0.05 × 0.2)/(cos 20° + 0.05/0.2) = 0.78146."""
    result = train(worm_pair(), 1, motor={}, load={"power": "1 kW"})
    assert values(result, "motor")["power"] == pytest.approx(1000 / 0.78146, rel=1e-4)


def test_a_gear_cannot_drive_its_worm():
    with pytest.raises(checker.DesignError, match="only the worm can drive"):
        train(worm_pair({"seat": "out/mesh"}, {"seat": "in/mesh"}), 1)


def test_a_worms_output_must_agree_with_its_train():
    assert values(train(worm_pair(output_torque="312.6 N*m"), 1), "pair")["torque"] == pytest.approx(20, rel=1e-3)
    with pytest.raises(checker.DesignError, match="given twice"):
        train(worm_pair(output_torque="400 N*m"), 1)


@pytest.mark.parametrize(
    ("name", "rules"),
    [
        ("bevel_pair", ["bevel.pinion-bending", "bevel.gear-bending", "bevel.pinion-pitting", "bevel.gear-pitting"]),
        ("worm_pair", ["worm.wear", "worm.bending", "worm.sump-temperature"]),
    ],
)
def test_more_load_never_helps(name, rules):
    chooser = random.Random(name)
    for _ in range(10):
        speed, power = f"{10 ** chooser.uniform(-0.5, 3.5)} rpm", chooser.uniform(0.1, 5)
        light, heavy = (review(starter(name, speed=speed, power=f"{power * k} kW")) for k in (1, 1.2))
        assert all(finding(heavy, rule).margin < finding(light, rule).margin for rule in rules)
