import json
import os
import signal
import subprocess
import sys
import threading
from dataclasses import replace
from pathlib import Path

import pytest

import meterroute
from meterroute.cli.interrupt import Interrupt
from meterroute.errors import Cancelled
from tests.commands import scattered_district
from tests.stars import write_star

CHECKOUT = Path(__file__).resolve().parents[2]


@pytest.mark.parametrize(
    ("flags", "cost"), [("--readers 2", 10), ("--readers 1", 13), ("--depot", 20), ("", 13)]
)
def test_a_benchmark_is_solved_and_never_changed(cli, flags, cost):
    before = write_star(Path("star.dat")).read_bytes()
    summary = cli(f"solve star.dat {flags} --iterations 5 --plan plan.json --json").json
    assert (summary["cost"], summary["deadhead"]) == (cost, cost - 10)
    assert 10 <= summary["lower_bound"] <= cost
    plan = json.loads(Path("plan.json").read_text(encoding="utf-8"))
    assert (plan["cost"], len(plan["routes"])) == (cost, summary["routes"])
    assert Path("star.dat").read_bytes() == before


def test_the_default_limit_and_the_certificate_are_shown(cli):
    write_star(Path("star.dat"))
    ending = cli("solve star.dat --readers 2")
    assert "Time limit: 2 s" in ending.err
    assert "Optimal" in ending.out


def test_the_crew_is_stored_and_used_again(cli, grid):
    cli("solve grid.mroute --readers 2 --days 2 --shift-minutes 25 --iterations 3")
    summary = cli("solve grid.mroute --iterations 3 --json").json
    stored = meterroute.load(grid)
    assert (stored.crew.readers, stored.crew.days, stored.crew.shift_minutes) == (2, 2, 25)
    assert stored.plan_is_current
    assert summary["cost"] == stored.plan.cost == 17 * 80 + summary["deadhead"]


def test_fewest_overrides_the_stored_crew(cli, grid):
    cli("solve grid.mroute --readers 3 --iterations 3")
    assert cli("solve grid.mroute --fewest --iterations 3 --json").json["readers"] == 1


def test_work_that_cannot_fit_exits_with_3_and_stores_nothing(cli, grid):
    before = grid.read_bytes()
    ending = cli("solve grid.mroute --readers 1 --shift-minutes 30", status=3)
    assert "grid.mroute" in ending.err
    assert "2 readers" in ending.err
    assert grid.read_bytes() == before


def test_the_same_seed_and_iterations_give_the_same_plan(cli, grid):
    for name in ("a.json", "b.json"):
        cli(f"solve grid.mroute --readers 3 --iterations 5 --seed 7 --threads 2 --plan {name}")
    assert Path("a.json").read_bytes() == Path("b.json").read_bytes()


def test_a_depot_is_set_by_coordinates_kept_and_removed(cli, grid):
    cli("solve grid.mroute --depot-at 11,50 --readers 2 --iterations 3")
    cli("solve grid.mroute --iterations 3 --plan plan.json")
    routes = json.loads(Path("plan.json").read_text(encoding="utf-8"))["routes"]
    assert {(route["steps"][0]["from"], route["steps"][-1]["to"]) for route in routes} == {(1, 1)}
    cli("solve grid.mroute --open --iterations 3")
    assert meterroute.load(grid).depot is None


def test_a_replan_reports_what_moved(cli, grid):
    cli("solve grid.mroute --readers 2 --iterations 5")
    before = meterroute.load(grid).route_of
    summary = cli("solve grid.mroute --readers 3 --replan --iterations 5 --json").json
    after = meterroute.load(grid).route_of
    assert summary["moved_segments"] == sorted(id_ for id_ in after if after[id_] != before[id_])
    assert summary["moved"] > 0


def test_a_district_saved_during_the_solve_is_not_overwritten(cli, grid, monkeypatch):
    solve = meterroute.solve

    def solve_while_another_saves(district, **options):
        meterroute.save(replace(district, name="Saved by another program"), grid)
        return solve(district, **options)

    monkeypatch.setattr(meterroute, "solve", solve_while_another_saves)
    assert "grid (2).mroute" in cli("solve grid.mroute --iterations 3", status=2).err
    assert meterroute.load(grid).name == "Saved by another program"
    assert meterroute.load("grid (2).mroute").plan_is_current


def test_crews_are_compared_and_nothing_is_stored(cli, grid):
    before = grid.read_bytes()
    crews = cli("compare grid.mroute --readers 1,3-4 --shift-minutes 30 --iterations 3 --json").json["crews"]
    assert [("problem" in crew, crew["readers"]) for crew in crews] == [(True, 1), (False, 3), (False, 4)]
    assert crews[1]["total_seconds"] == 17 * 200 + crews[1]["deadhead"]
    assert crews[1]["longest_seconds"] <= 1800
    assert grid.read_bytes() == before


@pytest.mark.parametrize(("flags", "bound"), [("--readers 1", 13), ("--readers 2", 10), ("--depot", 20)])
def test_the_bound_of_a_star_is_its_optimum(cli, flags, bound):
    write_star(Path("star.dat"))
    assert cli(f"bound star.dat {flags} --json").json["lower_bound"] == bound


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_stores_the_best_plan_and_exits_with_130(tmp_path):
    path = tmp_path / "town.mroute"
    meterroute.save(scattered_district(), path)
    command = [sys.executable, "-m", "meterroute", "solve", path, "--readers", "5", "--shortest", "--json"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([*command, "--time-limit", "300"], cwd=CHECKOUT, **pipes) as process:
        next(line for line in process.stderr if "walking" in line and "bound" in line)
        process.send_signal(signal.SIGINT)
        out, err = process.communicate()
    assert process.returncode == 130
    assert "Traceback" not in err
    assert json.loads(out)["interrupted"]
    assert json.loads(out)["cost"] == meterroute.load(path).plan.cost


def test_ctrl_c_abandons_a_job_that_cannot_stop():
    release = threading.Event()
    with Interrupt() as interrupt, pytest.raises(Cancelled):
        signal.raise_signal(signal.SIGINT)
        interrupt.wait_for(release.wait)
    release.set()
