"""Commands take the options that their siblings do, and answer a newcomer's slips."""

import json
import shlex
import shutil
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from checker.cli import main
from checker.reading import schemas
from tests.support import ROOT, starter

FILES = {
    "office.yaml": "ignore: [key.standard-*]\nrules: {key.min-length: {severity: advisory, parameters: {ratio: 1.5}}}",
    "bad-profile.yaml": "ignore: [key.min-lenght]",
    "bad-rubric.yaml": "given: {k: {type: key}}\ncriteria: [{rules: key.sheer, points: 1}]",
    "bad-mapping.yaml": "columns: {L: lenght}",
    "bad-roster.csv": "Name\nstudent-01",
    "house/bare.yaml": "{title: T, applies_to: key, require: lenght >= 7 mm, why: W, fix: F, source: S}",
    "key.yaml": yaml.safe_dump({"components": [starter("key")]}),
    "locked.yaml": yaml.safe_dump({"components": [starter("key")], "locked": ["x.lenght"]}),
    "steel.yaml": yaml.safe_dump({"components": [starter("key", material="1045")]}),
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    Path("house").mkdir()
    for name, text in FILES.items():
        Path(name).write_text(text, encoding="utf-8")


def run(line):
    return CliRunner().invoke(main, shlex.split(line), catch_exceptions=False)


def test_no_summary_of_a_command_is_cut_off():
    listed = run("--help").output.partition("Commands:\n")[2].splitlines()
    assert len(listed) == len(main.commands) and all(line.endswith(".") and "..." not in line for line in listed)


def test_validate_takes_every_kind_of_file():
    options = "--profile office.yaml --rubric grading/rubric.yaml --roster grading/roster.csv"
    result = run(f"validate key.yaml {options} --mapping audit/mapping.yaml --rules release-gate/house")
    assert (result.exit_code, result.output.count(": valid\n")) == (0, 6)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("validate", "Name a design"),
        ("validate key.yaml --profile bad-profile.yaml", "Did you mean 'key.min-length'"),
        ("validate --rubric bad-rubric.yaml", "Did you mean 'key.shear'"),
        ("validate --rubric grading/rubric.yaml --roster bad-roster.csv", "needs a roster with the column"),
        ("validate --roster grading/roster.csv", "needs --rubric"),
        ("validate --mapping bad-mapping.yaml", "Did you mean 'length'"),
        ("validate --rules house", "Did you mean 'length'"),
        ("validate locked.yaml", "Did you mean 'x.length'"),
        ("validate office.yaml", "this is a profile, not a design"),
        ("validate grading/rubric.yaml", "Validate it with --rubric"),
        ("validate steel.yaml", "Use one of: AISI 1045 HR, AISI 1045 CD"),
        ("explain key.standard-width --profile office.yaml", "does not run key.standard-width"),
        ("check key.yaml -o key.pdf", "with --pdf"),
        ("init -o new.yaml", "Name a TYPE"),
        ("key.yaml", "mechcheck check key.yaml"),
    ],
)
def test_a_slip_is_named(line, said):
    result = run(line)
    assert result.exit_code == 2 and said in result.stderr


def test_rules_are_shown_as_the_profile_leaves_them():
    listed = dict(line.split()[:2] for line in run("rules key --profile office.yaml").output.splitlines())
    assert listed["key.min-length"] == "advisory" and "key.standard-width" not in listed
    assert "ratio = 1.5" in run("explain key.min-length --profile office.yaml").output


def test_init_alone_lists_the_types():
    assert [line.split()[0] for line in run("init").output.splitlines()] == list(schemas.component_types())


def test_an_output_takes_the_format_of_its_name_unless_one_is_given():
    for options in ("-o a.json", "-o a.HTML", "-o a.txt", "-o b.html --format json"):
        assert run(f"check key.yaml {options}").exit_code == 0
    assert json.loads(Path("a.json").read_bytes()) == json.loads(Path("b.html").read_bytes())
    assert b"<html" in Path("a.HTML").read_bytes() and b": PASS" in Path("a.txt").read_bytes()


@pytest.mark.parametrize("command", ["check", "fix"])
def test_no_search_for_sizes_is_mentioned_where_there_are_none(command):
    point = starter("stress_point", material="AISI 1018 CD", stress={"sx": "900 MPa"})
    Path("point.yaml").write_text(yaml.safe_dump({"components": [point]}))
    result = run(f"{command} point.yaml")
    assert result.exit_code == 1 and "help: Lower the stress" in result.output and "standard" not in result.output
