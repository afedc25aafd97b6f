"""Writes plans/facts.tsv, the figures of the segments that the record plans travel, for any clone to check.

    python benchmarks/plan_facts.py [DATA_FOLDER]

DATA_FOLDER holds the instances under benchmarks/; without it they are downloaded. Run it after adding a plan.
resources/instances.toml credits the instances' authors.
"""

import json
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import meterroute
from meterroute.bench.data import instance_path

PLANS = Path(__file__).with_name("plans")
HEADER = """\
# Written by plan_facts.py. A line with a name begins an instance: its name, depot and dumping cost.
# Each line after it is a segment that a plan travels: its id, two ends, 1 if one-way, and its walking cost;
# and if it is required, its serving cost and demand."""


def fact_lines(instances_folder: Path | None) -> Iterator[str]:
    travelled = defaultdict(set)
    for path in PLANS.glob("*/*.json"):
        routes = json.loads(path.read_text(encoding="utf-8"))["routes"]
        travelled[path.name.split("_")[0]] |= {step["segment"] for route in routes for step in route["steps"]}
    yield from HEADER.splitlines()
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


if __name__ == "__main__":
    folder = Path(sys.argv[1], "benchmarks") if len(sys.argv) > 1 else None
    (PLANS / "facts.tsv").write_text("\n".join(fact_lines(folder)) + "\n", encoding="utf-8", newline="\n")
