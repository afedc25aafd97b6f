"""Time and peak memory of each step from a map to the exports, at a district's size and at ten times it.

    python benchmarks/scale.py porto-alegre.osm.pbf

The usual size is the map within --bbox, and the large one is all of it. The meters and the house numbers are
made up. The PDF holds 2 and 20 of the routes, and every other export all of them. Each step runs in a
process of its own: its time includes loading its libraries, and its peak the interpreter and the district.
"""

import argparse
import csv
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np

from meterroute.exporters import FORMATS, ExportOptions, export
from meterroute.importers.maps.import_map import ImportOptions, import_map, parse_bbox
from meterroute.importers.meters.rows import guess_columns, read_meters, read_table
from meterroute.model import Address, District
from meterroute.model.projection import to_lonlat
from meterroute.planning.edits.meter_marks import load_meters
from meterroute.planning.solving.options import SolveOptions
from meterroute.store.mroute import open_district, save_district

CENTRE_OF_PORTO_ALEGRE = "-51.214,-30.063,-51.182,-30.035"
STEPS = (
    "import",
    "import GeoJSON",
    "match by address",
    "match by coordinates",
    "solve",
    "save",
    "open",
    *(f"export {name}" for name in FORMATS),
)
METERS_A_MAPPED_HOUSE = 4  # the others must be interpolated
SOLVE_SECONDS_A_SEGMENT = 0.0005
SHIFTS_A_SHIFT_OF_WORK = 1.8  # room enough for a plan to be found at once


class Size(NamedTuple):
    map: Path
    bbox: str | None
    meters: int
    pdf_routes: int


def write_inputs(district: District, count: int, folder: Path) -> District:
    """Writes two meter lists, and the streets as centre lines. Returns the map with house numbers."""
    import geopandas
    import shapely

    chance, streets = np.random.default_rng(1), district.streets
    lines = {"name": [segment.name for segment in streets]}
    frame = geopandas.GeoDataFrame(lines, geometry=streets.lines, crs=streets.crs)
    frame.to_crs("EPSG:4326").to_file(folder / "lines.geojson")
    named = [streets.index[id_] for id_ in sorted(district.required) if streets[id_].name]
    positions = chance.choice(named, count)
    on_street = shapely.line_interpolate_point(
        streets.lines[positions], chance.random(count), normalized=True
    )
    points = shapely.get_coordinates(on_street) + chance.normal(0, 8, (count, 2))
    numbers = 1 + np.hypot(*(points - points.min(axis=0)).T).astype(int)  # metres, as is usual in Brazil
    houses = [
        Address(streets.segments[position].name, str(number), (x, y))
        for position, number, (x, y) in zip(positions, numbers, points.tolist(), strict=True)
    ]
    lonlats = to_lonlat(points, streets.crs).round(6).tolist()
    write_list(
        folder / "coordinates.csv",
        ["street", "number", "longitude", "latitude"],
        ([h.street, h.house_number, *lonlat] for h, lonlat in zip(houses, lonlats, strict=True)),
    )
    write_list(
        folder / "address.csv", ["address"], ([f"{h.street.upper()}, {h.house_number}"] for h in houses)
    )
    return replace(district, addresses=tuple(houses[::METERS_A_MAPPED_HOUSE]))


def write_list(path: Path, headers: list[str], rows: Iterator[list[str]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["meter", *headers, "seconds"])
        writer.writerows([f"{id_:08}", *row, 30] for id_, row in enumerate(rows))


def matched(district: District, meter_list: Path) -> District:
    table = read_table(meter_list)
    return load_meters(district, read_meters(table, guess_columns(table, district.streets), district))


def solved(district: District) -> District:
    from meterroute.planning.solving.solve import solve

    required = [district.streets[id_] for id_ in district.required]
    work_seconds = sum(district.walk_seconds(s) + district.read_seconds(s) for s in required)
    readers = 1 + int(SHIFTS_A_SHIFT_OF_WORK * work_seconds / (60 * district.crew.shift_minutes))
    options = SolveOptions(time_limit_seconds=1 + SOLVE_SECONDS_A_SEGMENT * len(required), tidiness=0)
    return solve(replace(district, crew=replace(district.crew, readers=readers)), options)


def action_of(step: str, size: Size, stored: Path) -> Callable[[], object]:
    """What the step times. Its input is loaded here, beforehand."""
    if step == "import":
        return lambda: import_map(size.map, ImportOptions(bbox=parse_bbox(size.bbox) if size.bbox else None))
    if step == "import GeoJSON":
        return lambda: import_map(stored.with_name("lines.geojson"))
    if step == "open":
        return lambda: open_district(stored)
    district, name = open_district(stored), step.split()[-1]
    if step == "save":
        return lambda: save_district(district, stored)
    if step == "solve":
        return lambda: solved(district)
    if step.startswith("match"):
        return lambda: matched(district, stored.with_name(f"{name}.csv"))
    options = ExportOptions()
    if name == "pdf" and district.plan:
        options = ExportOptions(routes=[route.key for route in district.plan.routes[: size.pdf_routes]])
    return lambda: export(district, name, stored.with_name(name + FORMATS[name].suffix), options)


def peak_text() -> str:
    if sys.platform == "win32":
        return ""
    import resource

    peak_bytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (
        1 if sys.platform == "darwin" else 1024
    )
    return f", {peak_bytes / 1e6:.0f} MB"


def run_step(step: str, size: Size, stored: Path) -> str:
    """The step's cell of the table. Stores what the next step needs."""
    action = action_of(step, size, stored)
    began = time.perf_counter()
    result = action()
    cell = f"{time.perf_counter() - began:.1f} s{peak_text()}"
    if isinstance(result, District):
        if step == "import":
            save_district(write_inputs(result, size.meters, stored.parent), stored)
        elif step in ("match by coordinates", "solve"):
            save_district(result, stored)
        if step == "solve" and result.plan:  # it takes the time that it is given, so its cell is the heading
            return (
                f"{len(result.streets):,} segments, {size.meters:,} meters, {len(result.plan.routes)} routes"
            )
    return f"{cell} ({size.pdf_routes} routes)" if step == "export pdf" else cell


def measure(size: Size) -> dict[str, str]:
    """One column of the table, by step."""
    cells = {}
    with (
        TemporaryDirectory() as folder,
        ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool,
    ):
        for step in STEPS:
            cells[step] = pool.submit(run_step, step, size, Path(folder) / "district.mroute").result()
            print(f"{step}: {cells[step]}", file=sys.stderr)
    return cells


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("map", type=Path)
    parser.add_argument("--bbox", default=CENTRE_OF_PORTO_ALEGRE, help="W,S,E,N of the usual size")
    parser.add_argument("--meters", type=int, default=10_000, help="at the usual size")
    parser.add_argument("--usual-only", action="store_true")
    arguments = parser.parse_args()
    columns = [measure(Size(arguments.map, arguments.bbox, arguments.meters, 2))]
    if not arguments.usual_only:
        columns.append(measure(Size(arguments.map, None, 10 * arguments.meters, 20)))
    print("| Step |", " | ".join(column.pop("solve") for column in columns), "|")
    print("|---|" + "---:|" * len(columns))
    for step in columns[0]:
        print(f"| {step} |", " | ".join(column[step] for column in columns), "|")


if __name__ == "__main__":
    main()
