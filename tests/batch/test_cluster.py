"""A real scheduler and real workers, all bound to the loopback address."""

import json
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest

from extractor.batch.cluster import cluster_workers
from extractor.batch.workers import job_for
from extractor.errors import MissingPartError
from extractor.options import Options
from tests.batch.drafters import ENVIRONMENT, batch, has_ended, inputs, reads, start_batch, until

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture
def start(tmp_path):
    """Starts `dask ...` in another working directory, and ends it after the test."""
    elsewhere = tmp_path / "node"
    elsewhere.mkdir()
    with ExitStack() as stack:

        def start(*arguments):
            command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK]
            environment = ENVIRONMENT | {"DASK_TEMPORARY_DIRECTORY": str(elsewhere)}
            process = stack.enter_context(subprocess.Popen(command, cwd=elsewhere, env=environment))
            stack.callback(process.kill)
            return process

        yield start


def test_a_cluster_that_loses_a_worker_writes_what_one_machine_writes(start, tmp_path):
    card = tmp_path / "scheduler.json"
    start("scheduler", "--port", "0", "--scheduler-file", str(card))
    until(lambda: card.exists() and card.read_text().rstrip().endswith("}"))
    address = json.loads(card.read_text())["address"]
    nodes = [start("worker", address, "--nthreads", "1", "--no-nanny") for _ in range(2)]
    inputs(*"abc", "wait for go", "crash", "broken", "check date", *"hijkl")
    formats = ("pica3", "mods", "csv")

    with start_batch(out="cluster", formats=formats, scheduler=address) as run:
        try:
            _, worker, busy = until(lambda: [read for read in reads() if read[0] == "4.txt"])[0]
            next(node for node in nodes if node.pid == busy).kill()
            until(lambda: has_ended(worker))
            Path("go").touch()
            _, told = run.communicate(timeout=180)
        finally:
            run.kill()
    assert run.returncode == 0, told
    assert {parent for name, _, parent in reads() if name == "4.txt"} == {n.pid for n in nodes}

    batch("local", formats=formats)
    for name in ("drafts.jsonl", "drafts.pica3", "drafts.mods.xml", "drafts.csv", "summary.txt"):
        assert Path("cluster", name).read_bytes() == Path("local", name).read_bytes()


def test_without_dask_the_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    workers = cluster_workers(job_for(Options()), "tcp://127.0.0.1:1", print)
    with pytest.raises(MissingPartError, match=r"\[dask\]"), workers:
        pass
