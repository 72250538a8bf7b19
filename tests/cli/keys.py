"""Small designs and a house rule for the tests of the command and of the Python API."""

from pathlib import Path

import yaml
from click.testing import CliRunner

from checker.cli import main
from tests.support import starter

KEYS = {
    "good": starter("key"),
    "short": starter("key", length="45 mm"),  # 1.25 × 40 mm = 50 mm is needed
    "unloaded": starter("key", torque=None),
    "faulty": starter("key", length="45 N", widht="12 mm"),
}
RULE = "title: Long key\napplies_to: key\nrequire: length >= 70 mm\nwhy: W\nfix: F\nsource: S\n"


def run(line):
    return CliRunner().invoke(main, line.split(), catch_exceptions=False)


def write_designs():
    for name, key in KEYS.items():
        Path(f"{name}.yaml").write_text(yaml.safe_dump({"components": [key]}, sort_keys=False))
    Path("house").mkdir()
    Path("house/long.yaml").write_text(RULE)
