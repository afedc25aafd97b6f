"""Radio reading beside cover-then-route, each in a fresh process. Prints a Markdown table.

    python benchmarks/radio.py DATA_FOLDER [--only sample,bayreuth,santa-maria] [--seed 1] [--output DIR]

One van drives an open route at 36 km/h. Cover-then-route takes the shortest set of segments that hears every
meter (by HiGHS, for up to the time limit), then routes it with the ordinary search (for the time limit
again). It is measured twice: with the usual price of a U-turn, and with none. The table has the shorter.
DATA_FOLDER holds maps/, meters/ and towns/. Peak memory is read as Linux reports it.
"""

import argparse
import multiprocessing
import resource
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path

import numpy as np

import meterroute
from meterroute.model import District
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.radio.summary import radio_figures
from meterroute.planning.radio.to_problem import RadioProblem
from meterroute.planning.solving.warm_up import prepare
from meterroute.solver.budget import Budget
from meterroute.solver.programs.highs import optimise
from meterroute.solver.programs.program import Program

SAMPLE = Path(__file__).parent.parent / "samples" / "sample.mroute"
TOWNS = {
    "bayreuth": ("maps/north-bayreuth.osm.gz", "meters/clean.csv"),
    "santa-maria": ("towns/santa-maria/streets.geojson", "towns/santa-maria/addresses.csv"),
}
RUNS = [("sample", 100, 20), ("sample", 200, 20), ("bayreuth", 150, 20), ("santa-maria", 150, 60)]
HEADER = (
    "| District | Range, m | Limit, s | Every street, km | Cover-then-route, km | Radio, km | Shorter by "
    "| Bound, km | Out of range | First plan, s | In all, s | Peak memory, MB |"
)


def by_radio(path: Path, seconds: float, seed: int) -> tuple[dict, float, float, float, float]:
    """The figures, the bound in km, the seconds to the first plan and in all, and the megabytes."""
    district, planned_at, started = meterroute.load(path), [], time.perf_counter()
    district = meterroute.solve(
        district,
        time_limit_seconds=seconds,
        seed=seed,
        on_update=lambda update: update.plan and planned_at.append(time.perf_counter() - started),
    )
    took, megabytes = time.perf_counter() - started, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    meterroute.save(district, path)
    return radio_figures(district), district.plan.lower_bound / 100, planned_at[0], took, megabytes


def least_cover(district: District, seconds: float) -> frozenset[int]:
    problem, program = RadioProblem(district), Program()
    groups = problem.cover.segments
    chosen = program.columns(len(problem.segments), upper=1, cost=problem.roads.segment_cost, whole=True)
    program.add(program.rows(len(groups.first) - 1, lower=1)[groups.owners], chosen[groups.items])
    values = optimise(program, Budget(seconds)).values
    return frozenset(problem.segments[number].id for number in np.flatnonzero(values > 0.5))


def cover_then_route_km(path: Path, seconds: float, seed: int) -> float:
    district = meterroute.load(path)
    cover, lengths = least_cover(district, seconds), []
    district = meterroute.set_radio_range(district, None)
    district = replace(district, meters=(), required=cover, read_times=dict.fromkeys(cover, 0.0), plan=None)
    for price in (district.driving.u_turn_seconds, 0):
        priced = replace(district, driving=replace(district.driving, u_turn_seconds=price))
        planned = meterroute.solve(priced, time_limit_seconds=seconds, seed=seed, tidiness=0)
        lengths.append(sum(route_totals(planned, route).length_metres for route in planned.plan.routes))
    return min(lengths) / 1000


def write_district(town: str, data: Path, metres: float, path: Path) -> None:
    if town == "sample":
        district = meterroute.load(SAMPLE)
    else:
        streets, meters = (data / name for name in TOWNS[town])
        district = meterroute.load_meters(meterroute.import_map(streets), meters)
    district = meterroute.set_radio_range(replace(district, plan=None), metres)
    meterroute.save(meterroute.set_crew(district, readers=1, days=1, shift_minutes=1440, speed_kmh=36), path)


def in_a_fresh_process(function, *arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--only", default="sample,bayreuth,santa-maria")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--seconds", type=float, help="in place of each run's own limit")
    parser.add_argument("--output", type=Path, help="keeps each solved district there")
    arguments = parser.parse_args()
    for kernels in ("ga", "radio"):
        in_a_fresh_process(prepare, kernels)
    print(HEADER, "|---" * HEADER.count(" |") + "|", sep="\n")
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.output or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for town, metres, limit in RUNS:
            if town not in arguments.only.split(","):
                continue
            path, seconds = folder / f"{town}-{metres}.mroute", arguments.seconds or limit
            in_a_fresh_process(write_district, town, arguments.data, metres, path)
            baseline = in_a_fresh_process(cover_then_route_km, path, seconds, arguments.seed)
            figures, bound, first, took, megabytes = in_a_fresh_process(
                by_radio, path, seconds, arguments.seed
            )
            km, every_street = figures["driven_metres"] / 1000, (figures["every_street_metres"] or 0) / 1000
            print(
                f"| {town} | {metres} | {seconds:g} | {every_street:.1f} | {baseline:.1f} | {km:.2f} "
                f"| {1 - km / baseline:.1%} | {bound:.1f} | {figures['out_of_range']} | {first:.1f} "
                f"| {took:.1f} | {megabytes:.0f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
