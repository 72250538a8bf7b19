"""Tolerances. Expected margins are closed forms; the random samples are reviews of designs with no tolerance."""

import random
from math import inf

import pytest
from pypdf import PdfReader

import checker
from checker import dimensions as dim
from checker.engine import tolerances
from checker.engine.finding import rank
from checker.units import from_working, parse_quantity
from tests.elements.fields import changed, quantities
from tests.support import ROOT, STANDALONE_TYPES, finding, review, starter


@pytest.mark.parametrize(
    ("component", "said"),
    [
        (starter("key", length="5 ±6 mm"), "out of range"),
        (starter("key", width="12 +30/-0 mm"), "impossible with shaft_diameter"),
        (starter("key", design_factor="2 ±0.5"), "cannot have a tolerance"),
        (starter("bolted_joint", count="10 ±1"), "cannot have a tolerance"),
    ],
)
def test_both_limits_must_be_possible(component, said):
    with pytest.raises(checker.DesignError, match=said):
        review(component)


def test_a_nominal_pass_fails_at_its_worst_corner_which_is_named(tmp_path):
    result = review(starter("key", length="50.2 ±0.3 mm", shaft_diameter="40 ±0.1 mm", torque="555 N*m ±10 %"))
    short = finding(result, "key.min-length")
    assert (result.verdict, short.status) == ("fail", "fail")
    assert (short.margin, short.nominal_margin) == pytest.approx((49.9 / (1.25 * 40.1) - 1, 50.2 / 50 - 1))
    shown = checker.to_dict(result)["findings"][0]
    assert {x["field"]: x["value"] for x in shown["corner"]} == {"length": 49.9, "shaft_diameter": 40.1}
    assert [(x["field"], x["margin_change"]) for x in shown["influences"]] == [
        ("length", pytest.approx(-0.3 / 50)),
        ("shaft_diameter", pytest.approx(50.2 / 50.125 - 50.2 / 50)),
    ]
    # Shear is worst on the thinner shaft: τ = 2T/(d w L), against 0.577 × 370 MPa.
    assert finding(result, "key.shear").actual == pytest.approx(0.577 * 370 * 39.9 * 12 * 49.9 / (2 * 610.5e3))
    checker.write_pdf(result, tmp_path / "a.pdf")
    printed = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "a.pdf").pages).split())
    for said in ("nominal +0.4 %", "within its tolerances", "length 49.9 mm, shaft_diameter 40.1 mm"):
        assert said in printed


def test_tightening_scatter_is_judged_at_both_ends_of_the_window():
    result = review(starter("bolted_joint", preload="35 kN ±25 %"))
    assert finding(result, "bolt.preload-min").actual == pytest.approx(26250)
    assert finding(result, "bolt.preload-max").actual == pytest.approx(43750)


def test_a_journal_is_judged_over_the_clearance_that_its_fit_leaves():
    fit = starter("journal_bearing", radial_clearance=None, diameter="50 +0/-0.02 mm", bore="50.07 +0.03/-0 mm")
    result = review(fit)
    tight, loose = (
        review(fit | {"diameter": d, "bore": b}) for d, b in (("50 mm", "50.07 mm"), ("49.98 mm", "50.1 mm"))
    )
    assert finding(result, "journal.clearance-ratio").actual == pytest.approx(49.98 / 0.12)
    for rule in ("journal.trumpler-film", "journal.trumpler-temperature"):
        assert finding(result, rule).margin == pytest.approx(min(finding(x, rule).margin for x in (tight, loose)))


def test_a_fit_that_can_close_is_not_a_pass():
    result = review(starter("journal_bearing", radial_clearance=None, bore="50.09 +0/-0.1 mm"))
    assert result.verdict != "pass"
    assert "no room for a film" in finding(result, "analysis").message


def test_tolerances_flow_through_a_train_and_leave_nominal_sizes_matched():
    text = (ROOT / "examples" / "gearbox.yaml").read_text(encoding="utf-8")
    loose = text.replace("7.5 kW,", "7.5 kW ±10 %,").replace(
        "45 mm, diameter: 30 mm", "45 mm, diameter: 30 +0.01/-0 mm"
    )
    result, high = (checker.check_text(x, remedies=False) for x in (loose, text.replace("7.5 kW,", "8.25 kW,")))
    assert finding(result, "key.shear", "conveyor-key").margin == pytest.approx(
        finding(high, "key.shear", "conveyor-key").margin
    )
    assert finding(result, "bearing.bore", "input-A").status == "pass"


def test_a_fit_is_known_by_its_basic_size():
    # DIN 6885 gives 10 × 8 up to and including 38 mm.
    result = review(starter("key", shaft_diameter="38 +0.018/+0.002 mm", width="10 -0.01/-0.036 mm"))
    assert {finding(result, f"key.standard-{side}").status for side in ("width", "height")} == {"pass"}


def test_a_check_that_is_loaded_only_within_tolerance_shows():
    # Crushing: 370 MPa × 4 mm × 56 mm over 2 × 2000 N·m/40 mm.
    found = finding(review(starter("key", torque="0 ±2000 N*m", hub=None)), "key.crushing")
    assert (found.status, found.actual) == ("fail", pytest.approx(370 * 4 * 56 / 100e3))


def test_a_rule_that_applies_only_at_a_corner_shows(tmp_path):
    rule = "{title: a, applies_to: key, when: length > 56.5 mm and height > 8.05 mm, require: width >= 14 mm, "
    (tmp_path / "wide.yaml").write_text(rule + "why: a, fix: b, source: c}")
    key = starter("key", length="56 ±1 mm", height="8 ±0.1 mm")
    assert finding(checker.check_data({"components": [key]}, rules=tmp_path, remedies=False), "wide").status == "fail"


def _loosened(name, chooser):
    """A starter with up to six tolerances, and the range of each."""
    component, ranges = starter(name), {}
    free = [
        (path, kind, parse_quantity(item, kind))
        for path, item, kind in quantities(component)
        if kind.si and kind is not dim.TEMPERATURE and path[-1] not in ("at", "from", "to")
    ]
    for path, kind, number in chooser.sample(free, min(6, len(free))):
        nominal, share = from_working(number, kind.si, kind), chooser.choice([0.01, 0.05, 0.15])
        trial = changed(component, path, f"{nominal!r} {kind.si} ±{share * 100} %")
        try:
            review(trial)
        except checker.DesignError:
            continue
        component, ranges[path] = trial, (nominal * (1 - share), nominal * (1 + share), kind.si)
    return component, ranges


@pytest.mark.parametrize("name", STANDALONE_TYPES)
def test_no_random_sample_is_worse_than_the_reported_worst_case(name):
    chooser = random.Random(name)
    component, ranges = _loosened(name, chooser)
    result = review(component)
    for _ in range(12):
        sample = component
        for path, (low, high, unit) in ranges.items():
            sample = changed(sample, path, f"{chooser.choice([low, high, chooser.uniform(low, high)])!r} {unit}")
        try:
            sampled = review(sample)
        except checker.DesignError:
            assert result.verdict != "pass"
            continue
        for found in sampled.findings:
            worst = finding(result, found.rule, found.component)
            if worst and not tolerances._is_of_nominal_sizes(found):
                status, margin = rank(found)
                assert rank(worst) <= (status, margin + 1e-6 if margin < inf else inf), (found.rule, sample)
            assert worst or found.status == "pass"


def test_the_work_does_not_double_with_each_tolerance(monkeypatch):
    runs, at_corner = [], tolerances.at_corner
    monkeypatch.setattr(tolerances, "at_corner", lambda *arguments: runs.append(1) or at_corner(*arguments))
    members = [{"thickness": "2 ±0.1 mm", "modulus": "200 GPa"}] * 20
    result = review(starter("bolted_joint", members=members))
    assert any(found.margin != found.nominal_margin for found in result.findings)
    assert 40 <= len(runs) < 2000  # of 2 ** 20 corners


@pytest.mark.parametrize("width", ["8 mm", "8 ±0.05 mm"])
def test_a_corner_shows_no_standard_size_of_its_own(width):
    """DIN 6885-1 gives 8 × 7 up to 30 mm and 10 × 8 above, and a key of 8.05 mm is nearer to 1/4 in than to that."""
    result = review(starter("key", shaft_diameter="30 ±0.05 mm", width=width, height="7 mm"))
    standard = finding(result, "key.standard-width")
    assert (standard.status, standard.limit) == ("pass", 8)
    for rule in ("key.min-length", "key.weaker-than-shaft"):
        names = finding(result, rule).detail.worst_case.working().values.keys()
        assert "force" in names
        assert not {"standard_width", "standard_height"} & names
