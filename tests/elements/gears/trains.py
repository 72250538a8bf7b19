"""A gear pair on two shafts between a motor and a load, and the equilibrium that each shaft must be in."""

import itertools

import numpy as np
import pytest

import checker
from tests.support import values

X, Y, Z = np.eye(3)
ROTATIONS = {1: "counter-clockwise", -1: "clockwise"}
SIDES = {1: "right", -1: "left"}
SPAN, SEAT, TORQUE = 200, 70, 20_000  # mm from support A, and N·mm
SIGNS = list(itertools.product((1, -1), repeat=3))


def unit(vector):
    return vector / np.linalg.norm(vector)


def shaft(id):
    return {
        "id": id,
        "type": "shaft",
        "segments": [{"length": "300 mm", "diameter": "25 mm"}],
        "supports": [
            {"id": "A", "at": "50 mm", "thrust_direction": "left"},
            {"id": "B", "at": f"{50 + SPAN} mm", "thrust_direction": "right"},
        ],
        "seats": [{"id": "end", "at": "10 mm"}, {"id": "mesh", "at": f"{50 + SEAT} mm"}],
    }


def train(pair, sense, output_sense=None, motor=None, load=None):
    """A load that states the wrong rotation is refused, so stating it tests the pair's."""
    drive = {"id": "motor", "type": "drive", "seat": "in/end", "speed": "900 rpm", "rotation": ROTATIONS[sense]}
    driven = {"id": "load", "type": "driven_load", "seat": "out/end"} | (load or {})
    driven |= {"rotation": ROTATIONS[output_sense]} if output_sense else {}
    drive |= {"torque": f"{TORQUE} N*mm"} if motor is None else motor
    return checker.check_data({"components": [drive, shaft("in"), pair, shaft("out"), driven]})


def assert_in_equilibrium(result, id, axes, arm, force):
    """`arm` runs from the seat's centre to the point of contact."""
    a, b = values(result, f"{id}/A"), values(result, f"{id}/B")
    at_a, at_b = (a["thrust"], a["reaction_y"], a["reaction_z"]), (-b["thrust"], b["reaction_y"], b["reaction_z"])
    assert np.add(at_a, at_b) + axes @ force == pytest.approx(0, abs=1e-4)
    moment = np.cross(SEAT * X + axes @ arm, axes @ force) + np.cross(SPAN * X, at_b)
    assert moment[1:] == pytest.approx(0, abs=1e-2)
    assert abs(moment[0]) == pytest.approx(1000 * values(result, f"{id}/mesh")["torque"])
