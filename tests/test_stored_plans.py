"""The plans in benchmarks/plans, which cost less than the papers' best or the best known.

The facts of a compressed plan are too large to store, so its cost and loads are checked with outside data.
"""

import json
import lzma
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
from meterroute.bench.published import best_known_costs, published_result

BENCHMARKS = Path(__file__).parents[1] / "benchmarks"
SCRIPT = runpy.run_path(str(BENCHMARKS / "keep_plans.py"))
PLANS = sorted(BENCHMARKS.glob("plans/*/*.json*"))
PLAIN = [path for path in PLANS if path.suffix == ".json"]
FACTS = (BENCHMARKS / "plans" / "facts.tsv").read_text(encoding="utf-8").splitlines()

Link = namedtuple("Link", "tail head one_way walk serve demand", defaults=(None, None))


def case_of(path):
    instance, readers = re.match(r"(.+)_(?:readers-(\d+)|depot)_", path.name).groups()
    return instance, readers and int(readers)


def plan_in(path):
    return json.loads(lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes())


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


def check_shape(plan, instance, readers):
    """What can be checked without the facts. `readers` is None for routes from the depot."""
    routes = [route["steps"] for route in plan["routes"]]
    for steps in routes:
        assert all(one["to"] == other["from"] for one, other in pairwise(steps)), "a gap"
        assert readers or steps[0]["from"] == steps[-1]["to"] == routes[0][0]["from"], "not from one depot"
    read = [step["segment"] for steps in routes for step in steps if step["read"]]
    assert len(read) == len(set(read)) == instances()[instance].size.required, "not each read once"
    assert len(routes) <= (readers or len(routes)), "too many routes"


def check(plan, instance, readers):
    """Walks the plan step by step."""
    check_shape(plan, instance, readers)
    depot, dumping_cost, links = facts()[instance]
    size = instances()[instance].size
    routes = [route["steps"] for route in plan["routes"]]
    cost = 0
    for steps in routes:
        assert readers or steps[0]["from"] == depot, "not from the depot"
        for step in steps:
            link, ends = links[step["segment"]], (step["from"], step["to"])
            assert ends == link[:2] or (ends[::-1] == link[:2] and not link.one_way), "no such way"
            cost += link.serve if step["read"] else link.walk
        ids = [step["segment"] for step in steps if step["read"]]
        assert sum(links[each].demand for each in ids) <= size.capacity, "over the capacity"
    assert plan["cost"] == cost + (0 if readers else dumping_cost * len(routes)), "another cost"


def test_each_stored_plan_is_feasible_and_costs_what_its_name_says():
    for path in PLANS:
        plan = plan_in(path)
        (check if path in PLAIN else check_shape)(plan, *case_of(path))
        assert f"_cost-{plan['cost']}.json" in path.name


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (lambda plan: plan.update(cost=plan["cost"] - 1), "another cost"),
        (lambda plan: plan["routes"].pop(), "not each read once"),
        (lambda plan: plan["routes"][0]["steps"].pop(1), "a gap"),
    ],
)
def test_a_spoilt_plan_is_found_out(spoil, fault):
    plan = plan_in(PLAIN[0])
    spoil(plan)
    with pytest.raises(AssertionError, match=fault):
        check(plan, *case_of(PLAIN[0]))


def test_the_facts_are_those_of_the_published_files(outside_data):
    assert list(SCRIPT["fact_lines"](outside_data / "benchmarks")) == FACTS


def test_each_stored_plan_costs_less_than_a_source_and_the_index_says_which():
    index = (BENCHMARKS / "plans" / "README.md").read_text(encoding="utf-8")
    assert index.splitlines() == list(SCRIPT["index_lines"]())
    assert index.count("_cost-") == len(PLANS) > 0
    for path in PLANS:
        instance, readers = case_of(path)
        published = published_result(instance, readers, depot=readers is None)
        known = None if readers else best_known_costs()[instance]
        cost = plan_in(path)["cost"]
        assert (published and cost < published.best) or cost < known.cost
        assert not (known and known.optimal and cost < known.cost)


def test_only_the_cheapest_plan_of_a_case_is_kept_and_a_large_one_is_compressed(tmp_path):
    def offer(*names, text="{}"):
        for name in names:
            (tmp_path / name).write_text(text)
        SCRIPT["keep"]([tmp_path / name for name in names], tmp_path / "plans")
        return sorted(tmp_path.glob("plans/*/*"))

    # The best known costs are 705219 and 3548.
    (first,) = offer("F1_g-4_depot_cost-705000.json", "egl-e1-A_depot_cost-3548.json")
    assert first.relative_to(tmp_path).as_posix() == "plans/large-depot/F1_g-4_depot_cost-705000.json"
    assert offer("F1_g-4_depot_cost-705100.json") == [first]
    (second,) = offer("F1_g-4_depot_cost-704000.json", text=json.dumps([0] * 50_000))
    assert (second.name, plan_in(second)) == ("F1_g-4_depot_cost-704000.json.xz", [0] * 50_000)


@pytest.mark.parametrize("suite", sorted({path.parent.name for path in PLANS}))
def test_an_independent_checker_accepts_each_stored_plan(outside_data, tmp_path, suite):
    for path in (path for path in PLANS if path.parent.name == suite):
        instance, readers = case_of(path)
        problem, plan = next((outside_data / "benchmarks").glob(f"*/{instance}.*")), tmp_path / "plan.json"
        plan.write_text(json.dumps(plan_in(path)), encoding="utf-8")
        fleet = ["--readers", str(readers)] if readers else ["--depot"]
        command = [sys.executable, "-B", outside_data / "tools" / "check_plan.py", problem, plan, *fleet]
        checked = subprocess.run(command, capture_output=True, text=True, check=False)
        assert checked.returncode == 0, f"{path.name}: {checked.stdout}{checked.stderr}"
