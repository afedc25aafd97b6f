"""Copies the better plans of `meterroute bench` into plans/, and drops those that they supersede.

    python benchmarks/keep_plans.py DATA_FOLDER [RESULTS_FOLDER ...]

DATA_FOLDER holds the instances under benchmarks/. Plans are taken from each folder better/ below the results.
A case keeps its cheapest plan, if that costs less than the papers' best or the best known. A plan of more
than 100 kB is compressed; `xz -dk` restores it. tests/test_stored_plans.py checks them all.

It also writes plans/README.md, which says what each plan beats, and plans/facts.tsv, with which any clone can
check the plans that are not compressed. resources/instances.toml credits the instances' authors.
"""

import argparse
import json
import lzma
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import meterroute
from meterroute.bench.data import instance_named, instance_path
from meterroute.bench.published import Case, beaten_costs, suites

PLANS = Path(__file__).with_name("plans")
MOST_PLAIN_BYTES = 100_000
NAME = re.compile(r"(.+)_(?:readers-(\d+)|depot)_cost-(\d+)\.json(?:\.xz)?")
INDEX_HEADER = """\
# Better plans

Written by `benchmarks/keep_plans.py`. Each plan costs less than the sources beside it, which
`resources/published.toml` cites. Other work may have done as well or better.

| Plan | Cost | Costs less than |
|---|---:|---|"""
FACTS_HEADER = """\
# Written by keep_plans.py. A line with a name begins an instance: its name, depot and dumping cost.
# Each line after it is a segment that a plan travels: its id, two ends, 1 if one-way, and its walking cost;
# and if it is required, its serving cost and demand."""


class Record(NamedTuple):
    """The file of a plan that beats a source."""

    suite: str
    case: Case
    cost: int
    path: Path

    @property
    def beaten(self) -> dict[str, float]:
        return beaten_costs(self.cost, self.case.published, self.case.best_known)


def records(paths: Iterable[Path]) -> list[Record]:
    """For each case of a suite, the first of its cheapest plans, if that beats a source."""
    plans = defaultdict(list)
    for path in paths:
        name, readers, cost = NAME.fullmatch(path.name).groups()
        plans[instance_named(name).name, readers and int(readers)].append((int(cost), path))
    cheapest = [
        Record(name, case, *min(plans[case[:2]], key=lambda plan: plan[0]))
        for name, suite in suites().items()
        for case in suite.cases
        if plans[case[:2]]
    ]
    return [record for record in cheapest if record.beaten]


def keep(offered: Iterable[Path], folder: Path) -> None:
    stored = sorted(folder.glob("*/*.json*"))
    kept = records([*stored, *offered])
    for record in (record for record in kept if record.path not in stored):
        fleet = "depot" if record.case.depot else f"readers-{record.case.readers}"
        name, data = f"{record.case.instance}_{fleet}_cost-{record.cost}.json", record.path.read_bytes()
        if len(data) > MOST_PLAIN_BYTES:
            name, data = f"{name}.xz", lzma.compress(data)
        (folder / record.suite).mkdir(parents=True, exist_ok=True)
        (folder / record.suite / name).write_bytes(data)
        print(f"Stored {record.suite}/{name}")
    for path in sorted(set(stored) - {record.path for record in kept}):
        path.unlink()
        print(f"Dropped {path.parent.name}/{path.name}")


def index_lines() -> Iterator[str]:
    yield from INDEX_HEADER.splitlines()
    for record in records(PLANS.glob("*/*.json*")):
        beaten = "; ".join(f"{source}: {cost}" for source, cost in record.beaten.items())
        yield f"| `{record.suite}/{record.path.name}` | {record.cost} | {beaten} |"


def fact_lines(instances_folder: Path) -> Iterator[str]:
    travelled = defaultdict(set)
    for path in PLANS.glob("*/*.json"):
        routes = json.loads(path.read_text(encoding="utf-8"))["routes"]
        travelled[NAME.fullmatch(path.name)[1]] |= {
            step["segment"] for route in routes for step in route["steps"]
        }
    yield from FACTS_HEADER.splitlines()
    for name, ids in sorted(travelled.items()):
        district = meterroute.load(instance_path(name, instances_folder))
        figures = district.benchmark
        yield f"{name}\t{figures.depot}\t{figures.dump_cost}"
        for segment in (district.streets[each] for each in sorted(ids)):
            row = [
                segment.id,
                segment.tail,
                segment.head,
                int(segment.one_way),
                figures.walk_costs[segment.id],
            ]
            if segment.id in district.required:
                row += [figures.serve_costs[segment.id], figures.demands[segment.id]]
            yield "\t".join(map(str, row))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("results", type=Path, nargs="*")
    arguments = parser.parse_args()
    for folder in (arguments.data / "benchmarks", *arguments.results):
        if not folder.is_dir():
            parser.error(f"{folder} is not a folder.")
    keep((path for folder in arguments.results for path in folder.rglob("better/*.json")), PLANS)
    facts = fact_lines(arguments.data / "benchmarks")
    for name, lines in (("README.md", index_lines()), ("facts.tsv", facts)):
        (PLANS / name).write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
