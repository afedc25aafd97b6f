"""Solves real districts, each in a fresh process, and prints a Markdown table.

    python benchmarks/districts.py DATA_FOLDER [--only centre,city,others,limits] [--output DIR]

DATA_FOLDER holds the maps under maps/. Each plan and its streets are left in the output folder.
Peak memory is read as Linux reports it.
"""

import argparse
import math
import multiprocessing
import random
import resource
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path

import numpy as np

import meterroute
from meterroute.model import Crew, District
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.solve import solve

CENTRE = (-51.214, -30.063, -51.182, -30.035)
HEADER = "| Run | Deadhead, s | Bound, s | Overlap | Imbalance | Moved | First plan | In all | Peak memory |"


def solve_and_report(label: str, path: Path, options: SolveOptions, stop_seconds: float) -> None:
    """Times count from the call of `solve`, so they include loading the compiled kernels."""
    district, planned_at, started = meterroute.load(path), [], time.perf_counter()
    district = solve(
        district,
        options,
        lambda update: update.plan and planned_at.append(time.perf_counter() - started),
        lambda: time.perf_counter() - started > stop_seconds,
    )
    seconds, megabytes = (
        time.perf_counter() - started,
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
    )
    from meterroute.planning.solving.territories.overlaps import overlap

    plan, streets = district.plan, district.streets
    read = [
        (streets.index[s], number) for number, route in enumerate(plan.routes) for s in route.read_segments
    ]
    rows, numbers = np.array(read).T
    durations = np.array([route_totals(district, route).total_seconds for route in plan.routes])
    cells = [
        f"{plan.deadhead:,.0f} | {plan.lower_bound - plan.cost + plan.deadhead:,.0f}",
        f"{overlap(streets.midpoints[rows], numbers):.2f}",
        f"{np.abs(durations / durations.mean() - 1).max():.1%}",
        f"{len(plan.moved) / len(read):.1%}" if options.replan else "",
        f"{planned_at[0]:.1f} s | {seconds:.1f} s | {megabytes:.0f} MB",
    ]
    print(f"| {label} | {' | '.join(cells)} |", flush=True)
    meterroute.save(district, path)
    meterroute.export(district, "plan", path.with_suffix(".json"))
    meterroute.export(district, "streets", path.with_suffix(".geojson"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--only", default="centre,city,others,limits")
    parser.add_argument("--output", type=Path, default=Path("bench-results/districts"))
    args = parser.parse_args()
    args.output.mkdir(parents=True, exist_ok=True)

    def imported(name: str, readers: int, **options: object) -> District:
        return replace(meterroute.import_map(args.data / "maps" / name, **options), crew=Crew(readers))

    def run(
        label: str, district: District, seconds: float, stop: float = math.inf, **options: object
    ) -> District:
        path = args.output / ("-".join(label.replace(",", "").replace("%", "").split()) + ".mroute")
        meterroute.save(district, path)
        settings = SolveOptions(**{"time_limit_seconds": seconds, "threads": 2, **options})
        with ProcessPoolExecutor(1, multiprocessing.get_context("forkserver")) as pool:
            pool.submit(solve_and_report, f"{label}, {seconds} s", path, settings, stop).result()
        return meterroute.load(path)

    def both(label: str, district: District, shortest_seconds: float, seconds: float) -> District:
        run(f"{label}, shortest", district, shortest_seconds, tidiness=0)
        return run(f"{label}, territories", district, seconds)

    print(HEADER, "|---" * 9 + "|", sep="\n", flush=True)
    if "centre" in args.only:
        tidy = both("Centre, 16 readers", imported("porto-alegre.osm.pbf", 16, bbox=CENTRE), 30, 30)
        rng = random.Random(1)
        changed = rng.sample(sorted(tidy.required), round(0.03 * len(tidy.required)))
        times = {
            segment: tidy.read_seconds(tidy.streets[segment]) * rng.choice([0, 2]) for segment in changed
        }
        run("Centre, re-plan, 3% of times changed", replace(tidy, read_times=times), 10, replan=True)
        run("Centre, re-plan, 17 readers", replace(tidy, crew=Crew(17)), 10, replan=True)
    if "others" in args.only:
        both("Monaco, 6 readers", imported("monaco.osm.gz", 6), 15, 15)
        both("North Bayreuth, 19 readers", imported("north-bayreuth.osm.gz", 19), 25, 25)
    if "city" in args.only:
        both("City, 150 readers", imported("porto-alegre.osm.pbf", 150), 60, 120)
    if "limits" in args.only:
        city = imported("porto-alegre.osm.pbf", 150)
        run("City, shortest, two threads", city, 20, tidiness=0)
        run("City, shortest, one thread", city, 20, tidiness=0, threads=1)
        run("City, territories", city, 5)
        run("City, shortest, stopped at 8 s", city, 60, stop=8, tidiness=0)


if __name__ == "__main__":
    main()
