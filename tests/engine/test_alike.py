"""Rows that share values get the findings that each would get alone."""

import json
import random

import pytest

from checker.engine.alike import Alike
from checker.engine.analysis import Analysis
from checker.engine.profile import Profile
from checker.reading.design import read_design
from checker.reading.document import parse
from checker.units import from_working, parse_quantity
from tests.elements.fields import changed, quantities
from tests.support import STANDALONE_TYPES, starter


@pytest.mark.parametrize("name", STANDALONE_TYPES)
def test_sharing_changes_no_finding_and_no_refusal(name):
    """Each quantity in turn is the one that differs from row to row."""
    component, pick, alike, profile = starter(name), random.Random(name), Alike(), Profile().brief

    def found(analysis):
        outcome = analysis.review(is_brief=True)
        return [(x.rule, x.status, x.margin) for x in outcome.findings], {str(why) for _, why, _ in outcome.refusals}

    for path, item, kind in quantities(component):
        sizes = [from_working(parse_quantity(item, kind) * pick.uniform(0.6, 1.4), kind.si, kind) for _ in range(6)]
        rows = [{"components": [changed(component, path, f"{size:.2g} {kind.si}")]} for size in sizes]
        designs = [read_design(parse(json.dumps(row), "x")) for row in rows]
        together, alone = ([Analysis(design, profile, tracks=False) for design in designs] for _ in range(2))
        alike.share(together)
        assert list(map(found, together)) == list(map(found, alone)), path
