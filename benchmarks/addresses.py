"""How well and how quickly addresses are placed, on real towns, against the released version.

    python benchmarks/addresses.py DATA [RELEASED]

DATA has `towns/` and `maps/`. RELEASED is a checkout of the version to compare with. In a hold-out, some of a
town's points become the map's house numbers, and the other rows are given only their addresses. Porto
Alegre's points have numbers but no streets, so each takes the name of the street that it stands beside.
"""

import argparse
import csv
import json
import os
import random
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from math import dist
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
import shapely

import meterroute
from meterroute.model import Address, District, Meter
from meterroute.model.projection import to_metres
from meterroute.planning.locating.matching import match_meters
from meterroute.progress import silent

KNOWN_SHARES = (0.5, 0.1)  # of the addresses, which the map is given
WRONG_METRES = 100
BESIDE_METRES = 25
TIMED_ROWS = 100_000


def rows_of(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def santa_maria(data: Path) -> tuple[District, list[Address]]:
    district = meterroute.import_map(data / "towns/santa-maria/streets.geojson")
    rows = [row for row in rows_of(data / "towns/santa-maria/addresses.csv") if "," in row["address"]]
    points = to_metres([(float(row["X"]), float(row["Y"])) for row in rows], district.streets.crs).tolist()
    parts = (row["address"].rsplit(",", 1) for row in rows)
    return district, [Address(s, n.strip(), (x, y)) for (s, n), (x, y) in zip(parts, points, strict=True)]


def porto_alegre(data: Path) -> tuple[District, list[Address]]:
    district = meterroute.import_map(data / "maps/porto-alegre.osm.pbf")
    rows = rows_of(data / "towns/porto-alegre/address-points.csv")
    lonlat = [(float(row["longitude"]), float(row["latitude"])) for row in rows]
    points, named = to_metres(lonlat, district.streets.crs), [s for s in district.streets if s.name]
    tree = shapely.STRtree([shapely.LineString(segment.shape) for segment in named])
    names: dict[int, set[str]] = {}
    for row, line in tree.query(shapely.points(points), "dwithin", BESIDE_METRES).T.tolist():
        names.setdefault(row, set()).add(named[line].name)
    return district, [
        Address(min(beside), rows[row]["house_number"], tuple(points[row].tolist()))
        for row, beside in names.items()
        if len(beside) == 1  # a corner house could be on either street
    ]


def hold_out(district: District, houses: list[Address], share: float) -> dict[str, Any]:
    """No address is both on the map and in the list."""
    distinct = sorted({house[:2] for house in houses})
    known = set(random.Random(1).sample(distinct, round(share * len(distinct))))
    on_map = tuple(house for house in houses if house[:2] in known and house.house_number != "0")
    listed = [house for house in houses if house[:2] not in known and house.house_number != "0"]
    rows = [Meter(str(i), i, 30, f"{house.street}, {house.house_number}") for i, house in enumerate(listed)]
    meters = match_meters(replace(district, addresses=on_map), rows, silent)
    placed = [
        (m, dist(m.point, h.point)) for m, h in zip(meters, listed, strict=True) if m.placement and m.point
    ]
    sure = [metres for meter, metres in placed if not getattr(meter, "doubt", None)]
    return {
        "rows": len(rows),
        "placed": round(len(placed) / len(rows), 3),
        "in doubt": round((len(placed) - len(sure)) / len(rows), 3),
        "median metres off": round(median(metres for _, metres in placed), 1),
        f"over {WRONG_METRES} m off and not in doubt": round(
            np.greater(sure, WRONG_METRES).sum() / len(rows), 4
        ),
    }


def timed(district: District, houses: list[Address], with_points: bool) -> float:
    """Processor seconds. Where the town has too few addresses, its houses get flats."""
    rows = []
    for index in range(TIMED_ROWS):
        flat, at = divmod(index, len(houses))
        street, number, point = houses[at]
        address = f"{street}, {number}" + (f" - apto {flat}" if flat else "")
        rows.append(Meter(str(index), index, 30, address, "", point if with_points else None))
    district = replace(district, addresses=tuple(houses[::4]))
    start = time.process_time()
    match_meters(district, rows, silent)
    return round(time.process_time() - start, 2)


def figures(data: Path) -> Iterator[tuple[str, Any]]:
    for name, town in (("Porto Alegre", porto_alegre), ("Santa Maria", santa_maria)):
        district, houses = town(data)
        yield f"{name}, seconds for {TIMED_ROWS} addresses", timed(district, houses, False)
        yield f"{name}, seconds for {TIMED_ROWS} with coordinates", timed(district, houses, True)
        for share in KNOWN_SHARES:
            yield f"{name}, {share:.0%} known", hold_out(district, houses, share)
    meters = meterroute.load_meters(district, data / "towns/santa-maria/addresses.csv").meters
    doubtful = sum(bool(getattr(meter, "doubt", None)) for meter in meters)
    yield "Santa Maria as it is", {"placed": sum(bool(m.placement) for m in meters), "in doubt": doubtful}
    district = meterroute.import_map(data / "towns/cambridge/centre-lines.geojson")
    meters = meterroute.load_meters(district, data / "towns/cambridge/addresses.csv").meters
    doubtful = sum(bool(getattr(meter, "doubt", None)) for meter in meters)
    share = round(sum(bool(meter.placement) for meter in meters) / len(meters), 4)
    yield "Cambridge as it is", {"rows": len(meters), "placed": share, "in doubt": doubtful}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("released", type=Path, nargs="?")
    arguments = parser.parse_args()
    print(f"# {Path(meterroute.__file__).parent.parent}", flush=True)
    for name, value in figures(arguments.data):
        print(f"{name}: {json.dumps(value)}", flush=True)
    if arguments.released:
        environment = os.environ | {"PYTHONPATH": str(arguments.released)}
        subprocess.run([sys.executable, "-P", __file__, arguments.data], env=environment, check=True)


if __name__ == "__main__":
    main()
