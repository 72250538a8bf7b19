"""However an audit is run, killed or resumed, its files are those of one undisturbed process."""

import multiprocessing
import os
import signal
from dataclasses import replace

import pytest

from checker.problems import DesignError
from checker.workflows.audit import registers, run, runners
from checker.workflows.audit.run import Options, run_audit
from tests.support import ROOT
from tests.workflows.audit.registers import untidy, write

RULE = "{title: Short, applies_to: key, require: length <= 60 mm, why: Room., fix: Shorten it., source: House}"


@pytest.fixture
def plant(tmp_path, monkeypatch):
    """Runs an audit of many small chunks, with relative paths that mean nothing in another folder."""
    monkeypatch.setattr(registers, "CHUNK_ROWS", 10)
    untidy(tmp_path / "in" / "plant.csv", 200, seed=1)
    write(tmp_path / "in" / "pump.yaml", (ROOT / "examples" / "compressor.yaml").read_text(encoding="utf-8"))
    write(tmp_path / "rules" / "house" / "short.yaml", RULE)
    write(tmp_path / "profile.yaml", "rules: {key.min-length: {parameters: {ratio: 1.5}}}")
    write(tmp_path / "mapping.yaml", "design_factor: 2")
    monkeypatch.chdir(tmp_path)
    here = tmp_path.relative_to(tmp_path)
    options = Options(here / "profile.yaml", [here / "rules"], here / "mapping.yaml", jobs=1)

    def audit(progress=lambda *_: None, **changes):
        summary = run_audit(
            [here / "in"], here / "out", replace(options, **changes), progress=progress, summaries=False
        )
        audit.resumed = summary.resumed
        return {file.name: file.read_bytes() for file in (here / "out").iterdir()}, summary.tally

    return audit


def killing(pids):
    """Kills one of the given workers once work is under way."""

    def progress(rows, _):
        if rows > 30 and not progress.killed:
            progress.killed = pids()[0]
            os.kill(progress.killed, signal.SIGKILL)

    progress.killed = None
    return progress


def interrupt(rows, _):
    if rows > 50:
        raise KeyboardInterrupt


def test_a_pool_gives_the_same_files_even_if_a_worker_is_killed(plant):
    alone, others = plant(), set(multiprocessing.active_children())
    assert b"house.short,fail" in alone[0]["findings.csv"] and b",60.0,mm," in alone[0]["findings.csv"]
    assert plant(jobs=2) == alone
    kill = killing(lambda: [child.pid for child in set(multiprocessing.active_children()) - others])
    assert plant(kill, jobs=2) == alone and kill.killed


def test_a_dask_cluster_gives_the_same_files_even_if_a_worker_is_killed(plant, tmp_path):
    distributed = pytest.importorskip("distributed")
    alone, elsewhere = plant(), tmp_path / "elsewhere"
    elsewhere.mkdir()
    shape = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(**shape) as cluster, distributed.Client(cluster, set_as_default=False) as client:
        client.run(os.chdir, elsewhere)
        assert plant(scheduler=cluster.scheduler_address) == alone
        pids = list(client.run(os.getpid).values())
        kill = killing(lambda: pids)
        assert plant(kill, scheduler=cluster.scheduler_address) == alone and kill.killed
    assert list(elsewhere.iterdir()) == []


def test_a_chunk_that_is_always_lost_stops_the_audit(plant, monkeypatch):
    monkeypatch.setattr(runners.Runner, "finish", lambda *_: None)
    with pytest.raises(DesignError, match="workers died"):
        plant()


def test_an_interrupted_audit_keeps_the_old_outputs_and_resumes(plant, tmp_path):
    whole = plant()
    with pytest.raises(KeyboardInterrupt):
        plant(interrupt)
    assert (tmp_path / "out" / "findings.csv").read_bytes() == whole[0]["findings.csv"]
    damaged, *kept = (file for file in tmp_path.glob("out/.audit-*/*") if file.suffix != ".csv")
    damaged.write_bytes(damaged.read_bytes()[:-9])
    assert plant(jobs=2) == whole and plant.resumed == len(kept) >= 5


@pytest.mark.parametrize("changed", ["in/plant.csv", "mapping.yaml", "profile.yaml", "rules/house/short.yaml", None])
def test_no_chunk_is_reused_after_a_change(plant, tmp_path, monkeypatch, changed):
    with pytest.raises(KeyboardInterrupt):
        plant(interrupt)
    if changed:
        (tmp_path / changed).write_bytes((tmp_path / changed).read_bytes() + b"\n")
    else:
        monkeypatch.setattr(run, "__version__", "99")
    assert sorted(plant()[0]) == ["findings.csv", "rejected.csv"] and plant.resumed == 0
