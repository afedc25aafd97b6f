"""Solves real districts in a vehicle, each in a fresh process, and prints a Markdown table.

    python benchmarks/vehicles.py DATA_FOLDER [--only bayreuth,monaco,centre,city] [--checker SCRIPT]

DATA_FOLDER holds the maps under maps/. The routes are left in the output folder as GeoJSON. The checker, if
given, is run as `SCRIPT ROUTES.geojson --map MAP`. Peak memory is read as Linux reports it.
"""

import argparse
import multiprocessing
import resource
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import meterroute
from meterroute.planning.driving.legal import turns_along
from meterroute.planning.driving.turn_rules import Turn

CENTRE = (-51.214, -30.063, -51.182, -30.035)
CASES = {  # the map, its box, the vans and the seconds
    "bayreuth": ("north-bayreuth.osm.gz", None, 12, 10),
    "monaco": ("monaco.osm.gz", None, 6, 10),
    "centre": ("porto-alegre.osm.pbf", CENTRE, 12, 15),
    "city": ("porto-alegre.osm.pbf", None, 110, 40),
}
HEADER = "| District | Driving, s | Bound, s | Priced U-turns | Walks | Left out | First plan | Peak memory |"


def solve_and_report(path: Path, seconds: float, threads: int) -> None:
    """Times count from the call of `solve`, so they include loading the compiled kernels."""
    district, planned_at, started = meterroute.load(path), [], time.perf_counter()
    district = meterroute.solve(
        district,
        time_limit_seconds=seconds,
        threads=threads,
        tidiness=0,
        on_update=lambda update: update.plan and planned_at.append(time.perf_counter() - started),
    )
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    plan, on_foot = district.plan, district.driving.on_foot
    turns = Counter(turn for route in plan.routes for turn in turns_along(district, route.steps))
    cells = [
        f"{path.stem} | {plan.cost:,.0f} | {plan.lower_bound:,.0f}",
        f"{turns[Turn.AT_JUNCTION] + turns[Turn.BEFORE_ONE_WAY]}",
        f"{len(on_foot.walks)} | {len(on_foot.too_far)}",
        f"{planned_at[0]:.1f} s | {megabytes:.0f} MB",
    ]
    print(f"| {' | '.join(cells)} |", flush=True)
    meterroute.save(district, path)
    meterroute.export(district, "geojson", path.with_suffix(".geojson"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--only", default=",".join(CASES))
    parser.add_argument("--checker", type=Path)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--output", type=Path, default=Path("bench-results/vehicles"))
    args = parser.parse_args()
    args.output.mkdir(parents=True, exist_ok=True)
    print(HEADER, "|---" * 8 + "|", sep="\n", flush=True)
    for name in args.only.split(","):
        file, box, vans, seconds = CASES[name]
        path, map_path = args.output / f"{name}.mroute", args.data / "maps" / file
        district = meterroute.import_map(map_path, bbox=box)
        meterroute.save(meterroute.set_crew(district, readers=vans, travel="vehicle"), path)
        with ProcessPoolExecutor(1, multiprocessing.get_context("forkserver")) as pool:
            pool.submit(solve_and_report, path, seconds, args.threads).result()
        if args.checker:
            command = [sys.executable, args.checker, path.with_suffix(".geojson"), "--map", map_path]
            subprocess.run(command, stdout=sys.stderr, check=False)


if __name__ == "__main__":
    main()
