"""The Python API, and its agreement with the command."""

import json
from pathlib import Path

import pytest

import checker
from tests.cli.keys import KEYS, run, write_designs


@pytest.fixture(autouse=True)
def designs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_designs()


def test_the_library_agrees_with_the_command():
    printed = json.loads(run("check short.yaml --format json").stdout)
    assert checker.to_dict(checker.check(Path("short.yaml"))) == printed
    assert checker.to_dict(checker.check_text(Path("short.yaml").read_text(), name="short.yaml")) == printed
    review = checker.check_data({"components": [KEYS["short"]]})
    assert (review.verdict, review.governing.rule, review.governing.margin) == ("fail", "key.min-length", -0.1)
    assert review.values["x"]["force"] == (2 * 555 / 0.04, "N")


@pytest.mark.parametrize("rules", ["house", Path("house"), ["house"]])
def test_house_rules_are_one_folder_or_several(rules):
    assert checker.check("good.yaml", rules=rules).governing.rule == "long"
    assert run("check good.yaml --rules house").exit_code == 1


def test_the_library_raises_what_validate_returns():
    with pytest.raises(checker.DesignError) as raised:
        checker.check("faulty.yaml")
    assert len(raised.value.problems) == 2
    assert checker.validate("faulty.yaml") == raised.value.problems
    assert checker.validate("short.yaml") == ()


def test_the_library_keeps_an_input_safe_after_a_change_of_folder(monkeypatch):
    review = checker.check("good.yaml")
    monkeypatch.chdir("house")
    with pytest.raises(checker.DesignError, match="overwrite an input"):
        checker.write_pdf(review, "../good.yaml")


def test_the_library_names_the_papers_it_has():
    with pytest.raises(ValueError, match="'A4' or 'Letter'"):
        checker.write_pdf(checker.check("good.yaml"), "report.pdf", paper="A3")
