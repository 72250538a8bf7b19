"""A design with findings of many statuses, and short ways to save and check it."""

import json
from pathlib import Path

from click.testing import CliRunner

from checker.cli import main
from tests.support import starter

WAIVER = {"rule": "key.min-length", "component": "excused", "reason": "A press fit", "approver": "checker-01"}
MIXED = {
    "components": [
        starter("key", id="short", length="45 mm", width="10 mm"),
        starter("key", id="excused", length="48 mm"),
        starter("key", id="unloaded", torque=None),
        starter("stress_point", id="point"),
    ],
    "waivers": [WAIVER, WAIVER | {"component": "gone"}],
}


def save(name, design):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(json.dumps(design, indent=1), "utf-8")


def check(*arguments):
    return CliRunner().invoke(main, ["check", *arguments], catch_exceptions=False)


def save_designs():
    save("mixed.json", MIXED)
    save("good.json", {"components": [starter("key")]})
