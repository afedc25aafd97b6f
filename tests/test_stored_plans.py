"""The plans in benchmarks/plans, which cost less than the published ones."""

import json
import re
import runpy
import subprocess
import sys
from collections import namedtuple
from functools import cache
from itertools import pairwise
from pathlib import Path

import pytest

from meterroute.bench.data import instances
from meterroute.bench.published import published_result

BENCHMARKS = Path(__file__).parents[1] / "benchmarks"
PLANS = sorted(BENCHMARKS.glob("plans/*/*.json"))
FACTS = (BENCHMARKS / "plans" / "facts.tsv").read_text(encoding="utf-8").splitlines()

Link = namedtuple("Link", "tail head one_way walk serve demand", defaults=(None, None))


def case_of(path):
    instance, readers = re.match(r"([^_]+)_(?:readers-(\d+))?", path.name).groups()
    return instance, readers and int(readers)


@cache
def facts():
    """The depot, the dumping cost and the segments of each instance."""
    known = {}
    for first, *rest in (line.split("\t") for line in FACTS if not line.startswith("#")):
        if not first.isdigit():
            links = {}
            known[first] = (*map(int, rest), links)
        else:
            links[int(first)] = Link(*map(int, rest))
    return known


def check(plan, instance, readers):
    """Walks the plan step by step. `readers` is None for routes from the depot."""
    depot, dumping_cost, links = facts()[instance]
    size = instances()[instance].size
    routes = [route["steps"] for route in plan["routes"]]
    cost, read = 0, []
    for steps in routes:
        assert all(one["to"] == other["from"] for one, other in pairwise(steps)), "a gap"
        assert readers or steps[0]["from"] == steps[-1]["to"] == depot, "not from the depot"
        for step in steps:
            link, ends = links[step["segment"]], (step["from"], step["to"])
            assert ends == link[:2] or (ends[::-1] == link[:2] and not link.one_way), "no such way"
            cost += link.serve if step["read"] else link.walk
        ids = [step["segment"] for step in steps if step["read"]]
        assert sum(links[each].demand for each in ids) <= size.capacity, "over the capacity"
        read += ids
    assert len(read) == len(set(read)) == size.required, "not each read once"
    assert len(routes) <= (readers or len(routes)), "too many routes"
    assert plan["cost"] == cost + (0 if readers else dumping_cost * len(routes)), "another cost"


def test_each_stored_plan_is_feasible_and_costs_what_its_name_says():
    for path in PLANS:
        plan = json.loads(path.read_text(encoding="utf-8"))
        check(plan, *case_of(path))
        assert path.stem.endswith(f"_cost-{plan['cost']}")


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (lambda plan: plan.update(cost=plan["cost"] - 1), "another cost"),
        (lambda plan: plan["routes"].pop(), "not each read once"),
        (lambda plan: plan["routes"][0]["steps"].pop(1), "a gap"),
    ],
)
def test_a_spoilt_plan_is_found_out(spoil, fault):
    plan = json.loads(PLANS[0].read_text(encoding="utf-8"))
    spoil(plan)
    with pytest.raises(AssertionError, match=fault):
        check(plan, *case_of(PLANS[0]))


def test_the_facts_are_those_of_the_published_files(outside_data):
    fact_lines = runpy.run_path(str(BENCHMARKS / "plan_facts.py"))["fact_lines"]
    assert list(fact_lines(outside_data / "benchmarks")) == FACTS


def test_each_stored_plan_costs_less_than_the_published_one_and_no_less_than_the_bound():
    assert PLANS
    for path in PLANS:
        instance, readers = case_of(path)
        published = published_result(instance, readers, depot=readers is None)
        assert published.lower_bound <= json.loads(path.read_text(encoding="utf-8"))["cost"] < published.best


@pytest.mark.parametrize("suite", ["oegl", "mval", "lpr"])
def test_an_independent_checker_accepts_each_stored_plan(outside_data, suite):
    for path in (path for path in PLANS if path.parent.name == suite):
        instance, readers = case_of(path)
        problem = next((outside_data / "benchmarks").glob(f"*/{instance}.*"))
        fleet = ["--readers", str(readers)] if readers else ["--depot"]
        command = [sys.executable, "-B", outside_data / "tools" / "check_plan.py", problem, path, *fleet]
        checked = subprocess.run(command, capture_output=True, text=True, check=False)
        assert checked.returncode == 0, f"{path.name}: {checked.stdout}{checked.stderr}"
