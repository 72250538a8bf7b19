"""The journal's film table against published figures, closed forms and fresh solves."""

import json
import math
from itertools import pairwise

import pytest

from checker.data import journal_table
from checker.data.build_journal_table import build
from checker.data.journal_table import chart
from checker.mechanics import journal, reynolds

# Raimondi and Boyd (1958), full bearing: l/d, ε, S, attitude in degrees, (r/c)f, Q/(rcNl), Qs/Q, P/pmax
RAIMONDI_BOYD = [
    (1, 0.1, 1.33, 79.5, 26.4, 3.37, 0.15, 0.54),
    (1, 0.2, 0.631, 74.02, 12.8, 3.59, 0.28, 0.529),
    (1, 0.4, 0.264, 63.1, 5.79, 3.99, 0.497, 0.484),
    (1, 0.6, 0.121, 50.58, 3.22, 4.33, 0.68, 0.415),
    (1, 0.8, 0.0446, 36.24, 1.7, 4.62, 0.842, 0.313),
    (1, 0.9, 0.0188, 26.45, 1.05, 4.74, 0.919, 0.247),
    (1, 0.97, 0.00474, 15.47, 0.514, 4.82, 0.973, 0.152),
    (0.5, 0.1, 4.31, 81.62, 85.6, 3.43, 0.173, 0.523),
    (0.5, 0.2, 2.03, 74.94, 40.9, 3.72, 0.318, 0.506),
    (0.5, 0.4, 0.779, 61.45, 17.0, 4.29, 0.552, 0.441),
    (0.5, 0.6, 0.319, 48.14, 8.1, 4.85, 0.73, 0.365),
    (0.5, 0.8, 0.0923, 33.31, 3.26, 5.41, 0.874, 0.267),
    (0.5, 0.9, 0.0313, 23.66, 1.6, 5.69, 0.939, 0.206),
    (0.5, 0.97, 0.00609, 13.75, 0.61, 5.88, 0.98, 0.126),
    (0.25, 0.1, 16.2, 82.31, 322.0, 3.45, 0.18, 0.515),
    (0.25, 0.2, 7.57, 75.18, 153.0, 3.76, 0.33, 0.489),
    (0.25, 0.4, 2.83, 60.86, 61.1, 4.37, 0.567, 0.415),
    (0.25, 0.6, 1.07, 46.72, 26.7, 4.99, 0.746, 0.334),
    (0.25, 0.8, 0.261, 31.04, 8.8, 5.6, 0.884, 0.24),
    (0.25, 0.9, 0.0736, 21.85, 3.5, 5.91, 0.945, 0.18),
    (0.25, 0.97, 0.0101, 12.22, 0.922, 6.12, 0.984, 0.108),
]


def friction(film):
    return journal.friction_variable(film.sommerfeld, film.eccentricity, film.attitude)


@pytest.mark.parametrize("row", RAIMONDI_BOYD, ids=lambda row: f"l/d {row[0]}, e {row[1]}")
def test_table_matches_raimondi_and_boyd(row):
    ratio, eccentricity, sommerfeld, attitude, friction_variable, flow, side_flow, pressure = row
    film = chart(ratio).at(eccentricity)
    tolerance = 0.025 if eccentricity <= 0.9 else 0.04
    found = film.sommerfeld, friction(film), film.flow, film.side_flow
    assert found == pytest.approx((sommerfeld, friction_variable, flow, side_flow), rel=tolerance)
    assert film.pressure == pytest.approx(pressure, rel=0.03 if eccentricity <= 0.9 else 0.07)
    assert math.degrees(film.attitude) == pytest.approx(attitude, abs=1)
    assert chart(ratio).carrying(sommerfeld).eccentricity == pytest.approx(eccentricity, abs=0.005)


@pytest.mark.parametrize(("ratio", "eccentricity"), [(0.27, 0.05), (0.62, 0.47), (1.4, 0.83), (3.6, 0.9893)])
def test_interpolation_matches_a_fresh_solve(ratio, eccentricity):
    fresh = reynolds.solve(ratio, eccentricity).film(eccentricity)
    assert chart(ratio).at(eccentricity) == pytest.approx(tuple(fresh), rel=0.002)


@pytest.mark.parametrize("ratio", [0.25, 1.3, 4])
def test_a_light_load_tends_to_petroff(ratio):
    film = chart(ratio).carrying(1e4)
    assert (friction(film), film.flow) == pytest.approx((2 * math.pi**2 * 1e4, math.pi), rel=0.001)


@pytest.mark.parametrize("ratio", [0.25, 0.7, 2.2, 4])
def test_heat_balance_has_one_root(ratio):
    """As the film thins under one load, S falls far faster than any extra heat could thin the oil."""
    films = [chart(ratio).at(index * 0.99 / 400) for index in range(1, 401)]
    for rises in (
        [journal.temperature_rise(1, friction(film), film.side_flow, film.flow) for film in films],
        [journal.fed_temperature_rise(friction(film), film.sommerfeld, 1, film.eccentricity, 1, 1) for film in films],
    ):
        for (thick, before), (thin, after) in pairwise(zip(films, rises, strict=True)):
            assert max(1, after / before) < (thick.sommerfeld / thin.sommerfeld) ** 0.13


def test_the_build_reproduces_the_shipped_table(tmp_path):
    build(file := tmp_path / "table.json", eccentricities=2, lengths=2)
    built, shipped = (json.loads(path.read_text()) for path in (file, journal_table.FILE))
    for row in (0, -1):
        for column in (0, -1):
            assert built["rows"][row][column] == pytest.approx(shipped["rows"][row][column], abs=2e-5)
    assert built["origin"] == shipped["origin"]
    assert list(tmp_path.iterdir()) == [file]
