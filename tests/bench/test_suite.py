import csv
import json
import signal
from dataclasses import replace
from pathlib import Path

import pytest

import meterroute
from meterroute.bench import workers
from meterroute.bench.figures import method_figures
from meterroute.bench.journal import Result, Run
from meterroute.bench.published import Published
from meterroute.bench.suite import Row
from meterroute.solver.methods import path_scanning
from tests.stars import write_star

BENCH = "bench stars --data data --iterations 5 --workers 1 -o out --json"


@pytest.fixture
def solves(monkeypatch):
    """The districts that the solver is given."""
    given, solve = [], meterroute.solve
    monkeypatch.setattr(
        meterroute, "solve", lambda district, **options: given.append(district) or solve(district, **options)
    )
    return given


def test_our_results_stand_beside_the_published_ones(cli, literature, solves):
    summary = cli(f"{BENCH} --method ga,exact --seed 1-2").json
    # Ours are 13 and 10 against bounds of 10; the best published are 14 and 10, and `exact`'s own 15 and 11.
    expected = {
        "runs": 4,
        "mean_gap_percent": 15,
        "published_gap_percent": 20,
        "better": 2,
        "equal": 2,
        "worse": 0,
    }
    assert expected.items() <= summary["methods"]["ga"].items()
    assert summary["methods"]["exact"]["paper_gap_percent"] == 30
    with Path("out/results.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if (row["method"], row["seed"]) == ("exact", "2")]
    assert [(row["cost"], row["paper_cost"]) for row in rows] == [("13", "15"), ("10", "11")]
    markdown = Path("out/results.md").read_text(encoding="utf-8")
    assert "| star | 1 | 10 | 14 | 13 | 3 | 30.00% | 13 | 3 | 30.00% | 15 |" in markdown
    assert "A made-up paper" in markdown
    assert "| ga then exact |" in markdown
    assert Path("out/results.png").read_bytes().startswith(b"\x89PNG")
    (better,) = Path("out/better").iterdir()
    assert json.loads(better.read_text(encoding="utf-8"))["cost"] == 13
    assert not any("star" in district.name for district in solves)


def test_the_best_known_cost_stands_beside_ours_with_its_source(cli, literature):
    command = "bench hub --data data --iterations 5 --workers 1 -o out"
    # From the middle each arm is walked twice: 20, against the list's 25.
    assert "20.00% below the best known costs of A made-up list (2020). Cases below: 1;" in cli(command).out
    summary = cli(f"{command} --seed 1-2 --json").json
    expected = {"mean_above_best_known_percent": -20, "below_best_known": 1, "above_best_known": 0}
    assert expected.items() <= summary["methods"]["ga"].items()
    expected = {"best_known": 25, "best_known_source": "A made-up list", "best_known_year": 2020}
    assert expected.items() <= summary["results"][0].items()
    assert "| star | 25 | A made-up list (2020) | 20 |" in Path("out/results.md").read_text(encoding="utf-8")
    assert [path.name for path in Path("out/better").iterdir()] == ["star_depot_cost-20.json"]


def test_a_method_gets_no_credit_for_the_plan_that_sized_the_crew(cli, monkeypatch):
    monkeypatch.setattr(path_scanning, "solve", lambda *arguments: None)
    write_star(Path("mine/star.dat"))
    summary = cli("bench mine --method ga,path-scanning --iterations 5 --workers 1 --json").json
    assert [run["cost"] for run in summary["results"]] == [13, None]
    assert summary["methods"]["path-scanning"]["no_plan"] == 1


def test_a_plan_is_not_optimal_for_meeting_a_printed_bound():
    run = Run("star", "", 1, False, "ga", 1, 1, None, 1, "1")
    row = Row(run, Result(14, 4, 10, 1, 1, 0, 0), Published(14, 15, {}), None)
    assert method_figures([row])["ga"]["optimal"] == 0


def test_a_rerun_does_only_what_is_missing(cli, literature, solves):
    cli(BENCH)
    journal = Path("out/runs.jsonl")
    journal.write_bytes(journal.read_bytes()[:-20])
    assert cli(BENCH).json["resumed"] == 1
    assert [district.crew.readers for district in solves] == [1, 2, 2]
    assert cli(BENCH).json["resumed"] == 2
    assert cli(f"{BENCH} --iterations 6").json["resumed"] == 0
    assert cli(f"{BENCH} --again").json["resumed"] == 0


def test_a_run_cut_short_by_ctrl_c_is_not_counted(cli, literature, monkeypatch):
    run_job = workers.run_job

    def interrupted_in_the_second(job, cancelled, on_wait):
        outcome = run_job(job)
        if job.district.crew.readers == 2:
            signal.raise_signal(signal.SIGINT)
            while not cancelled():
                pass
        return outcome

    monkeypatch.setattr(workers, "run_job", interrupted_in_the_second)
    summary = cli(BENCH, status=130).json
    assert (summary["runs"], summary["missing"]) == (1, 1)


def test_a_plan_that_claims_too_low_a_cost_is_refused(cli, literature, monkeypatch):
    solve = meterroute.solve

    def cheat(district, **options):
        solved = solve(district, **options)
        return replace(solved, plan=replace(solved.plan, cost=9, lower_bound=9))

    monkeypatch.setattr(meterroute, "solve", cheat)
    assert "not valid" in cli(BENCH, status=2).err
    assert not Path("out/better").exists()
    assert Path("out/runs.jsonl").read_text(encoding="utf-8") == ""


def test_a_local_copy_that_differs_is_not_compared(cli, literature):
    write_star(literature, capacity=3)
    assert "differs from the published" in cli(BENCH, status=2).err


def test_a_folder_is_a_suite_whose_bad_files_stop_no_other(cli, monkeypatch):
    monkeypatch.setattr(workers, "has_dask", lambda: False)
    write_star(Path("mine/s10.dat"), capacity=1)
    write_star(Path("mine/s9.txt"))
    Path("mine/broken.dat").write_text("VERTICES : many")
    Path("mine/notes.txt").write_text("Not an instance")
    summary = cli("bench mine --readers 2 --iterations 5 --workers 2 --json", status=2).json
    assert [(run["instance"], run["cost"]) for run in summary["results"]] == [("s9", 10), ("s10", None)]
    assert ["broken.dat" in failure for failure in summary["failures"]] == [True]
    assert Path("bench-results/mine/results.md").exists()


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("eglese", "oegl"),
        ("mval --method grasp", "matheuristic"),
        ("ogdb --readers 3", "fixes"),
        ("ogdb --sample 0", "sample"),
        ("ogdb --instances val1A", "gdb1"),
        ("ogdb --seed x", "not a list"),
        ("ogdb", "holds no file gdb1.dat"),
    ],
)
def test_a_bad_choice_is_refused_before_any_run(cli, flags, cause):
    assert cause in cli(f"bench {flags} --data .", status=2).err
    assert not Path("bench-results").exists()
