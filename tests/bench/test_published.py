import csv
import hashlib
from statistics import fmean

import pytest

from meterroute.bench.cases import choose, open_case
from meterroute.bench.data import instance_path, instances, recognise
from meterroute.bench.published import (
    Case,
    best_known_costs,
    cases_of,
    gap_percent,
    published_for,
    published_result,
    suites,
)
from meterroute.importers.benchmark import read_benchmark
from tests.stars import write_star


def test_the_suites_have_the_literatures_sizes():
    sizes = {name: len(suite.cases) for name, suite in suites().items()}
    from_a_depot = {"gdb": 23, "mval": 34, "lpr": 15, "egl": 24, "egl-large": 8, "large-depot": 12}
    assert sizes == {"ogdb": 69, "oval": 102, "oegl": 72, "large": 3} | from_a_depot
    assert all(bool(case.best_known) == case.depot for name in sizes for case in cases_of(name))
    assert {case.instance for name in sizes for case in cases_of(name)} == set(instances())


def test_the_2016_ga_has_its_published_mean_gap():
    results = [case.published for case in cases_of("oegl")]
    gaps = [gap_percent(result.costs["ga-2016"], result.lower_bound) for result in results]
    assert fmean(gaps) == pytest.approx(2.63, abs=0.005)


def test_a_result_is_found_by_crew_and_depot_under_either_file_name():
    assert published_result("gdb1", 5, False).best == 252
    assert published_result("GDB1", 9, True).best == 316
    assert published_result("1A", 2, False) == published_result("val1A", 2, False) is not None
    assert published_result("gdb1", 4, False) is None


def test_another_file_of_the_same_name_has_no_published_result(tmp_path):
    assert published_for(open_case(Case("gdb1", 5, False), write_star(tmp_path / "gdb1.dat"))) is None


def test_a_sample_spans_the_suite_and_all_fleet_sizes():
    cases = cases_of("oegl")
    positions = [cases.index(case) for case in choose(cases, sample=12)]
    assert (len(set(positions)), positions[0], positions[-1]) == (12, 0, 71)
    assert {position % 3 for position in positions} == {0, 1, 2}


def test_instances_are_chosen_by_pattern():
    assert {case.instance for case in choose(cases_of("oegl"), ["EGL-s1-*"])} == {
        f"egl-s1-{x}" for x in "ABC"
    }


def test_the_table_agrees_with_the_outside_reference(outside_data):
    with (outside_data / "benchmarks" / "reference.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            result = published_result(row["instance"], int(row["readers"] or 0), row["problem"] == "depot")
            assert result[:2] == (int(row["lower_bound"]), int(row["best_published"]))
            assert str(result.costs.get("grasp", "")) == row["grasp_cost"]


def test_the_2006_paper_missed_the_optima_of_gdb8_and_gdb13():
    missed = {
        case.instance: (case.published.best, case.best_known.cost)
        for case in cases_of("gdb")
        if case.published.best != case.best_known.cost
    }
    assert missed == {"gdb8": (358, 348), "gdb13": (544, 536)}
    assert all(case.best_known.optimal and case.published.bound_is_optimum for case in cases_of("gdb"))


def test_the_best_known_costs_agree_with_the_outside_list(outside_data):
    with (outside_data / "benchmarks" / "best-known.csv").open(encoding="utf-8") as file:
        rows = {row["instance"]: row for row in csv.DictReader(file)}
    assert set(rows) == set(best_known_costs())
    for name, known in best_known_costs().items():
        row = rows[name]
        assert (known.cost, known.optimal) == (
            int(row["best_known"]),
            row["lower_bound"] == row["best_known"],
        )
        assert row["source"].partition("@")[0].endswith(f"/{known.source}")


def test_each_public_instance_is_recognised(outside_data):
    for name, instance in instances().items():
        path = instance_path(name, outside_data / "benchmarks")
        assert hashlib.sha256(path.read_bytes()).hexdigest() == instance.sha256
        assert recognise(read_benchmark(path)) == instance
