"""The loads that chains and belts put on their shafts, and what must hold for any drive."""

import cmath
import math
import random

import pytest

import checker
from tests.support import review, starter, values

TORQUE, DISTANCE = 100e3, 600


def shaft(id):
    return {
        "id": id,
        "type": "shaft",
        "material": "AISI 1045 CD",
        "segments": [{"length": "200 mm", "diameter": "40 mm"}],
        "supports": [{"id": "A", "at": "0 mm"}, {"id": "B", "at": "200 mm"}],
        "seats": [{"id": "end", "at": "30 mm"}, {"id": "wheel", "at": "100 mm"}],
    }


def force_on_driver(radii, direction, sense, tight, slack):
    """Independent statics in y + iz: of the two common tangents, the tight one is that which resists the rotation."""
    offset = math.acos((radii[0] - radii[1]) / DISTANCE)
    force = 0
    for normal in (cmath.rect(1, direction + side * offset) for side in (1, -1)):
        start, end = radii[0] * normal, cmath.rect(DISTANCE, direction) + radii[1] * normal
        along = (end - start) / abs(end - start)
        force += along * (tight if (start.conjugate() * along).imag * sense < 0 else slack)
    return force


def chain(sizes):
    fields = {"type": "roller_chain", "size": 80, "driver": {"teeth": sizes[0]}, "driven": {"teeth": sizes[1]}}
    radii = [25.4 / 2 / math.sin(math.pi / teeth) for teeth in sizes]
    return fields, radii, TORQUE * math.tau / (sizes[0] * 25.4), 0


def belt(sizes):
    radii = [5 * size for size in sizes]
    driver, driven = ({"diameter": f"{2 * radius} mm"} for radius in radii)
    fields = {"type": "belt_drive", "friction": 0.3, "mass_per_length": "9 kg/m", "driver": driver, "driven": driven}
    ratio = math.exp(0.3 * 2 * math.acos(abs(radii[0] - radii[1]) / DISTANCE))
    slack = TORQUE / radii[0] / (ratio - 1)
    return fields, radii, ratio * slack, slack


@pytest.mark.parametrize("kind", [chain, belt])
@pytest.mark.parametrize("sizes", [(20, 60), (60, 20)])
@pytest.mark.parametrize(("rotation", "sense"), [("counter-clockwise", 1), ("clockwise", -1)])
@pytest.mark.parametrize(("direction", "seated"), [(0, "both"), (2.2, "both"), (-1, "driver"), (4, "driven")])
def test_shaft_loads_agree_with_statics(kind, sizes, rotation, sense, direction, seated):
    drive, radii, tight, slack = kind(sizes)
    drive |= {"id": "x", "direction": f"{direction} rad", "centre_distance": f"{DISTANCE} mm"}
    source = {"torque": f"{TORQUE} N*mm", "speed": "500 rpm", "rotation": rotation}
    force = force_on_driver(radii, direction, sense, tight, slack)
    components, wanted = [drive], {}
    if seated == "driven":
        drive |= source
    else:
        drive["driver"]["seat"], wanted["first"] = "first/wheel", force
        components += [shaft("first"), {"id": "motor", "type": "drive", "seat": "first/end", **source}]
    if seated != "driver":
        drive["driven"]["seat"], wanted["second"] = "second/wheel", -force
        components += [shaft("second"), {"id": "load", "type": "driven_load", "seat": "second/end"}]
    result = checker.check_data({"components": components})
    for id, load in wanted.items():
        support = values(result, f"{id}/A")
        assert complex(support["reaction_y"], support["reaction_z"]) == pytest.approx(-load / 2)
    assert {f.status for f in result.findings if f.rule == "shaft.torque-balance"} == {"pass"}


@pytest.mark.parametrize(
    ("name", "factors"),
    [("roller_chain", ("power_factor", "tension_factor")), ("belt_drive", ("slip_factor", "tension_factor"))],
)
def test_more_load_never_helps(name, factors):
    chooser = random.Random(1)
    for _ in range(10):
        power, speed = chooser.uniform(0.1, 20), f"{chooser.uniform(50, 3000)} rpm"
        light, heavy = (values(review(starter(name, power=f"{power * k} kW", speed=speed))) for k in (1, 1.3))
        assert all(heavy[factor] < light[factor] for factor in factors)


def test_links_and_centre_distance_are_inverses():
    chooser = random.Random(2)
    for _ in range(10):
        links, teeth = chooser.randint(110, 300), {x: {"teeth": chooser.randint(9, 70)} for x in ("driver", "driven")}
        found = values(review(starter("roller_chain", links=links, **teeth)))
        assert found["length_in_pitches"] == pytest.approx(links)
