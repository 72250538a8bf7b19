"""What must hold for any journal bearing."""

import random
import subprocess
import sys

import pytest

from checker.data import table
from checker.reading import schemas
from tests.support import ROOT, finding, review, starter, values


def bearing(**changes):
    return review(starter("journal_bearing", **changes))


def test_a_review_never_loads_the_solver():
    script = (
        f"import sys, checker; checker.check_data({{'components': [{starter('journal_bearing')!r}]}});"
        "assert not {'numpy', 'checker.mechanics.reynolds'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


def test_the_schema_offers_what_the_tables_hold():
    fields, oils = schemas.fields("journal_bearing"), table("oils")
    assert fields["oil"]["enum"] == [*oils["sae"]["rows"], *oils["iso"]["rows"]]
    assert fields["application"]["enum"] == list(table("methods/shigley-9/journal")["usual_unit_loads"])


def random_bearing(seed):
    chooser = random.Random(seed)
    fed = {"supply_pressure": f"{chooser.uniform(3, 6)} bar", "groove_width": "4 mm"} if seed % 2 else {}
    return fed | {
        "length": f"{chooser.uniform(30, 70)} mm",
        "speed": f"{chooser.uniform(300, 1800)} rpm",
        "oil": chooser.choice(["SAE 10", "SAE 40", "ISO VG 32", "ISO VG 100"]),
    }


@pytest.mark.parametrize("seed", range(8))
def test_more_load_thins_the_film_and_every_balance_closes(seed):
    found = [values(bearing(**random_bearing(seed), load=f"{load} N")) for load in (30, 300, 1000, 3000)]
    for name in ("min_film", "load_factor"):
        assert [each[name] for each in found] == sorted((each[name] for each in found), reverse=True)
    for each in found:
        assert each["mean_temperature"] == pytest.approx(40 + each["temperature_rise"] / 2, abs=1e-6)


@pytest.mark.parametrize("seed", range(8))
def test_the_limit_load_puts_the_film_at_its_limit(seed):
    limit = values(bearing(**random_bearing(seed)))["limit_load"]
    at_limit = bearing(**random_bearing(seed), load=f"{limit} N")
    assert finding(at_limit, "journal.trumpler-film").margin == pytest.approx(0, abs=1e-6)


def test_both_figures_are_drawn_and_an_overload_keeps_its_curve():
    assert len(bearing().record.workings[0].draw()) == 2
    assert [figure.title for figure in bearing(load="5 MN").record.workings[0].draw()] == ["Least film against load"]
