"""Real towns with their meter lists: what cutting at the meters saves, crossings, and a month's territories.

    python benchmarks/towns.py DATA [--baseline FOLDER] [--only cuts,crossings,months] [--seeds 1,2,3]

DATA holds towns/, maps/ and meters/. FOLDER is a checkout of an earlier commit, which is then run beside this
one.
"""

import argparse
import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import meterroute
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.solving.territories.overlaps import overlap
from meterroute.planning.solving.warm_up import prepare

ROOT = Path(__file__).resolve().parent.parent


def earlier_cost(code: Path, streets: Path, meters: Path, *flags: object) -> float:
    def run(*words: object) -> str:
        command = [sys.executable, "-P", "-m", "meterroute", *map(str, words)]
        environment = os.environ | {"PYTHONPATH": str(code)}
        return subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout

    with TemporaryDirectory() as folder:
        district = Path(folder, "town.mroute")
        run("import", streets, "-o", district)
        run("meters", district, meters)
        return json.loads(run("solve", district, "--shortest", "--threads", 2, "--json", *flags))["cost"]


def loaded(streets: Path, meters: Path, **options: object) -> meterroute.District:
    return meterroute.load_meters(meterroute.import_map(streets), meters, **options)


def cuts(towns: dict[str, tuple[Path, Path, int, int]], baseline: Path | None, seeds: list[int]) -> None:
    print("| Town | Seed | Walking, s | Above its bound | Whole segments | Ratio | Baseline | Ratio |")
    for name, (streets, meters, readers, seconds) in towns.items():
        options = {"readers": readers, "time_limit_seconds": seconds, "tidiness": 0, "threads": 2}
        whole = meterroute.solve(loaded(streets, meters, whole_segments=True), **options).plan.cost
        flags = "--readers", readers, "--time-limit", seconds
        earlier = earlier_cost(baseline, streets, meters, *flags) if baseline else np.nan
        for seed in seeds:
            plan = meterroute.solve(loaded(streets, meters), seed=seed, **options).plan
            print(
                f"| {name}, {readers} readers, {seconds} s | {seed} | {plan.cost:,.0f} "
                f"| {plan.cost / plan.lower_bound - 1:.1%} | {whole:,.0f} | {plan.cost / whole:.3f} "
                f"| {earlier:,.0f} | {plan.cost / earlier:.3f} |",
                flush=True,
            )


def crossings(district: meterroute.District, seconds: float = 8) -> None:
    """The hours of walking and crossing. There are readers enough for the slower way."""
    print("| Reading | Walking, h | Crossing, h | Both |")
    zigzag = meterroute.set_both_sides(district, district.required, False)
    for label, start in (("always in a zigzag", zigzag), ("whichever way is quicker", district)):
        options = {"readers": 110, "time_limit_seconds": 30, "tidiness": 0, "threads": 2}
        solved = meterroute.solve(start, crossing_seconds=seconds, **options)
        if start is zigzag:
            report(label, replace(solved, cutting=replace(solved.cutting, sides_on_return=False)))
            label = "a side each way where the route turns back"
        report(label, solved)


def report(label: str, solved: meterroute.District) -> None:
    standing = sum(route_totals(solved, route).read_seconds for route in solved.plan.routes)
    crossing = standing - sum(solved.rules.demand(solved.streets[id_]) for id_ in solved.required)
    hours = [seconds / 3600 for seconds in (solved.plan.cost, crossing, solved.plan.cost + crossing)]
    print(f"| {label} | " + " | ".join(f"{each:.1f}" for each in hours) + " |", flush=True)


def month(name: str, district: meterroute.District, readers: int, seeds: list[int]) -> None:
    """Each seed's plan is compared with the shortest plan of the first seed."""
    options = {"readers": readers, "days": 20, "time_limit_seconds": 60, "threads": 2}
    shortest = meterroute.solve(district, tidiness=0, seed=seeds[0], **options)
    for seed in seeds:
        tidy = meterroute.solve(district, tidiness=0.5, seed=seed, **options)
        routes, streets = tidy.plan.routes, tidy.streets
        read = [(streets.index[s], n) for n, route in enumerate(routes) for s in route.read_segments]
        rows, numbers = np.array(read).T
        durations = np.array([route_totals(tidy, route).total_seconds for route in routes])
        print(
            f"| {name} | {readers} | {seed} | {tidy.plan.cost:,.0f} "
            f"| {tidy.plan.cost / shortest.plan.cost:.3f} | {overlap(streets.midpoints[rows], numbers):.3f} "
            f"| {np.abs(durations / durations.mean() - 1).max():.1%} "
            f"| {shortest.plan.cost / shortest.plan.lower_bound - 1:.1%} |",
            flush=True,
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--baseline", type=Path)
    parser.add_argument("--only", default="cuts,crossings,months")
    parser.add_argument("--seeds", default="1")
    args = parser.parse_args()
    data, samples = args.data, ROOT / "samples"
    santa_maria = data / "towns/santa-maria/streets.geojson", data / "towns/santa-maria/addresses.csv"
    seeds = [int(seed) for seed in args.seeds.split(",")]
    prepare()
    if "cuts" in args.only:
        towns = {
            "The sample": (samples / "sample-map.osm.pbf", samples / "sample-meters.csv", 5, 10),
            "North Bayreuth": (data / "maps/north-bayreuth.osm.gz", data / "meters/clean.csv", 6, 10),
            "Santa Maria": (*santa_maria, 100, 30),
        }
        cuts(towns, args.baseline, seeds)
    if "crossings" in args.only:
        crossings(loaded(*santa_maria))
    if "months" in args.only:
        print("| Town | Readers | Seed | Walking, s | Of the shortest | Overlap | Imbalance | Its gap |")
        month("Santa Maria", loaded(*santa_maria), 5, seeds)
        points = data / "towns/porto-alegre/address-points.csv"
        month("Porto Alegre", loaded(data / "maps/porto-alegre.osm.pbf", points), 10, seeds)


if __name__ == "__main__":
    main()
