"""Runs our solver and PyVRP side by side, one thread each, and prints a Markdown table.

    python benchmarks/peer.py DATA_FOLDER [--only oegl,large,centre] [--output DIR]

DATA_FOLDER holds the instances under benchmarks/ and porto-alegre.osm.pbf under maps/. PyVRP comes with the
extra `peer`, and solve_with_pyvrp.py gives it the problem.
"""

import argparse
import json
import math
import random
import statistics
import subprocess
import sys
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import meterroute
from meterroute.bench.data import instance_path
from meterroute.bench.published import cases_of
from meterroute.model import Crew, District
from meterroute.planning.solving.options import SolveOptions, SolveUpdate
from meterroute.planning.solving.solve import solve
from meterroute.planning.solving.warm_up import prepare

PEER = Path(__file__).with_name("solve_with_pyvrp.py")
CENTRE = (-51.214, -30.063, -51.182, -30.035)
LARGE = {"Hefei-10": 69, "Beijing-5": 30, "Beijing-10": 58}


class Race(NamedTuple):
    ours: float
    peers: float
    fixed: float  # the part of both costs that is not deadhead
    seconds_to_match: float


def race(district: District, problem: Path, readers: int, seconds: float, output: Path) -> Race:
    command = [sys.executable, PEER, problem, "--readers", str(readers), "--time-limit", str(seconds)]
    updates: list[SolveUpdate] = []
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        options = SolveOptions(time_limit_seconds=seconds, threads=1, tidiness=0)
        planned = solve(replace(district, crew=Crew(readers)), options, updates.append)
        peers = json.loads(process.communicate()[0])["cost"] or math.inf
    meterroute.export(planned, "plan", output / f"{problem.stem}.{readers}.json")
    matched = (update.seconds for update in updates if update.cost is not None and update.cost <= peers)
    return Race(
        planned.plan.cost, peers, planned.plan.cost - planned.plan.deadhead, min(matched, default=math.inf)
    )


def report(label: str, result: Race) -> None:
    ours, peers = result.ours - result.fixed, result.peers - result.fixed
    print(f"| {label} | {ours:,.0f} | {peers:,.0f} | {result.seconds_to_match:.2f} s |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--only", default="oegl,large,centre")
    parser.add_argument("--output", type=Path, default=Path("bench-results/peer"))
    args = parser.parse_args()
    if not find_spec("pyvrp"):
        parser.error('PyVRP is not installed: pip install ".[peer]"')
    args.output.mkdir(parents=True, exist_ok=True)
    prepare()

    def race_on(name: str, readers: int, seconds: float) -> Race:
        path = instance_path(name, args.data / "benchmarks")
        return race(meterroute.load(path), path, readers, seconds, args.output)

    print("| Problem | Ours | PyVRP | Our time to PyVRP's final cost |\n|---|---|---|---|")
    if "oegl" in args.only:
        cases = cases_of("oegl")
        results = [race_on(case.instance, case.readers, 10) for case in cases]
        gaps = [
            100
            * statistics.mean(
                result[side] / case.published.lower_bound - 1
                for result, case in zip(results, cases, strict=True)
                if result.peers < math.inf
            )
            for side in (0, 1)
        ]
        median = statistics.median(result.seconds_to_match for result in results)
        print(f"| oegl, mean gap, 10 s | {gaps[0]:.2f}% | {gaps[1]:.2f}% | {median:.2f} s (median) |")
        counts = [sum(r.ours < r.peers for r in results), sum(r.ours > r.peers for r in results)]
        failed = sum(result.peers == math.inf for result in results)
        print(
            f"| oegl, cases won (PyVRP had no plan for {failed}) | {counts[0]} | {counts[1]} | |",
            flush=True,
        )
    for name, readers in LARGE.items() if "large" in args.only else ():
        report(f"{name}, {readers} readers, 60 s", race_on(name, readers, 60))
    if "centre" in args.only:
        centre = meterroute.import_map(args.data / "maps" / "porto-alegre.osm.pbf", bbox=CENTRE)
        reachable = sorted(centre.streets.index.keys() - centre.streets.islands)
        scattered = frozenset(random.Random(1).sample(reachable, len(reachable) // 20))
        for name, district in (("centre", centre), ("scattered", replace(centre, required=scattered))):
            path = args.output / f"{name}.mroute"
            meterroute.save(district, path)
            label = f"{name}, {len(district.required):,} required, 16 readers, 30 s"
            report(label, race(district, path, 16, 30, args.output))


if __name__ == "__main__":
    main()
