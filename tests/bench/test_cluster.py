"""On a real scheduler and two workers, all on loopback, in a folder of their own."""

import json
import os
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

import meterroute
from meterroute.bench.job import Job, Solved
from meterroute.bench.workers import Workers
from meterroute.errors import Cancelled
from meterroute.planning.solving.options import SolveOptions
from tests.commands import scattered_district
from tests.districts import grid_district

distributed = pytest.importorskip("distributed")
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """A client, and the workers' processes by name."""
    folder = tmp_path_factory.mktemp("cluster")
    environment = os.environ | {"PYTHONPATH": str(Path(meterroute.__file__).parents[1])}
    with ExitStack() as stack:

        def start(*arguments):
            command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK]
            process = subprocess.Popen(command, cwd=folder, env=environment, stderr=subprocess.DEVNULL)
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        scheduler, card = (
            start("scheduler", "--port", "0", "--scheduler-file", "card.json"),
            folder / "card.json",
        )
        while not (card.exists() and card.read_text().rstrip().endswith("}")):
            assert scheduler.poll() is None
            time.sleep(0.1)
        address = json.loads(card.read_text())["address"]
        workers = {
            name: start("worker", address, "--name", name, "--nthreads", "1", "--no-nanny") for name in "ab"
        }
        client = stack.enter_context(distributed.Client(address, set_as_default=False))
        client.wait_for_workers(2, timeout=120)
        yield client, workers


def test_batch_and_bench_run_on_workers_that_cannot_see_the_files(cli, grid, literature, cluster):
    address = cluster[0].scheduler.address
    meterroute.save(grid_district(9, 9), "large.mroute")
    flags = f"--iterations 3 --scheduler {address} --json"
    summary = cli(f"batch large.mroute grid.mroute --readers 2 --shift-minutes 60 {flags}", status=3).json
    assert [entry["status"] for entry in summary["districts"]] == ["infeasible", "solved"]
    assert meterroute.load(grid).plan_is_current
    assert [run["cost"] for run in cli(f"bench stars --data data {flags}").json["results"]] == [13, 10]


def test_an_interrupted_client_frees_the_workers(cluster):
    client = cluster[0]
    district = meterroute.set_crew(scattered_district(), readers=5)
    jobs = [(1, Job(district, SolveOptions(time_limit_seconds=3600, threads=1)))]

    def solving():
        return any(client.run(lambda dask_worker: dask_worker.state.executing_count).values())

    with pytest.raises(Cancelled):
        list(Workers(client.scheduler.address).solve_all(jobs, lambda holdup: None, solving))
    for _ in range(3000):  # long enough for a first compile
        if not solving():
            break
        time.sleep(0.1)
    assert not solving()


def test_the_job_of_a_killed_worker_is_done_by_the_other(cluster):
    client, workers = cluster
    district = meterroute.set_crew(scattered_district(), readers=5)
    jobs = [
        (seed, Job(district, SolveOptions(time_limit_seconds=1, seed=seed, threads=1))) for seed in range(3)
    ]

    def kill_a_in_mid_job(holdup):
        if workers["a"].poll() is None and all(client.processing().values()):
            workers["a"].kill()

    outcomes = dict(Workers(client.scheduler.address).solve_all(jobs, kill_a_in_mid_job, lambda: False))
    assert workers["a"].poll() is not None
    assert sorted(outcomes) == [0, 1, 2]
    assert all(
        isinstance(one, Solved) and one.applied_to(district).plan_is_current for one in outcomes.values()
    )


def test_local_processes_give_the_same_results(cli, literature):
    summary = cli("bench stars --data data --iterations 3 --workers 2 --json").json
    assert [run["cost"] for run in summary["results"]] == [13, 10]


def test_a_scheduler_that_does_not_answer_is_named(cli, grid, monkeypatch):
    monkeypatch.setattr("meterroute.bench.cluster._CONNECT_SECONDS", 0.2)
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unanswered.getsockname()[1]}"
        assert (
            f"No Dask scheduler answers at {address}"
            in cli(f"batch grid.mroute --scheduler {address}", status=2).err
        )
