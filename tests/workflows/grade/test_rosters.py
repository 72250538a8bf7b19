"""Rosters that are easily misread. Each expected value is what was typed."""

import pytest

from checker.problems import DesignError
from checker.workflows.grade.roster import load_roster


def people(folder, content):
    (folder / "roster.csv").write_bytes(content)
    return load_roster(folder / "roster.csv", ["torque"]).people


def test_a_roster_with_decimal_ids_and_a_total(tmp_path):
    (person,) = people(tmp_path, b"Student,ID,Torque\nstudent-01,101.0,1.200\nTotal,,1.200\n")
    assert (person.id, person.row["Torque"]) == ("101", "1.200")


@pytest.mark.parametrize(
    ("content", "words"),
    [(b"ID;Torque\n1;1.200\n", "could mean 1200 or 1.20"), ("Name\nüü\n".encode() + b"a\xeb\n", "cannot be read")],
)
def test_a_doubtful_roster_is_refused(tmp_path, content, words):
    with pytest.raises(DesignError, match=words):
        people(tmp_path, content)
