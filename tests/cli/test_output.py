"""What `mechcheck check --output` writes, and what the command refuses to write."""

from pathlib import Path

import pytest

from tests.render.mixed_design import check, save_designs


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save_designs()


@pytest.mark.parametrize("form", ["text", "json", "sarif", "junit", "html"])
def test_output_holds_what_would_be_printed_and_can_be_written_again(form):
    printed = check("mixed.json", "--format", form).stdout
    output = "out/report." + ("json" if form in ("json", "sarif") else form)
    for _ in range(2):
        done = check("mixed.json", "--format", form, "--output", output)
        assert done.exit_code == 1 and "mixed: FAIL" in done.stdout
        assert Path(output).read_text("utf-8") == printed


@pytest.mark.parametrize("output", ["good.json", "mixed.json", "link.txt", "gate.cfg", "new.yaml", "r.pdf", "."])
def test_output_never_replaces_an_input(output):
    Path("link.txt").hardlink_to("good.json")
    Path("gate.cfg").write_text("name: Gate")
    before = {file: file.read_bytes() for file in Path().iterdir()}
    assert check("good.json", "--profile", "gate.cfg", "--pdf", "r.pdf", "--output", output).exit_code == 2
    assert {file: file.read_bytes() for file in Path().iterdir() if file.suffix != ".pdf"} == before


def test_html_is_of_one_design():
    assert "one design" in check("good.json", "mixed.json", "--format", "html").stderr
