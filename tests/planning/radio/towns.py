"""Small towns that are read by radio. A van takes 10 s for 100 m."""

import random
from dataclasses import replace

import meterroute
from meterroute.model import Crew, Meter, Travel
from meterroute.model.radio import Radio
from meterroute.planning.edits.meter_marks import load_meters
from meterroute.planning.verify import plan_faults
from tests.districts import grid_district


def town(points, metres=30, columns=4, rows=3, manual=(), whole_segments=False, **crew):
    """The grid with a meter at each point. Those at the indexes `manual` take 60 s by hand."""
    district = grid_district(
        columns, rows, crew=Crew(**{"readers": 1, **crew}, speed_kmh=36, travel=Travel.VEHICLE)
    )
    district = replace(
        district,
        streets=replace(district.streets, banned_turns=()),
        cutting=replace(district.cutting, whole_segments=whole_segments),
    )
    meters = [
        Meter(
            f"m{row}",
            row + 2,
            60 if row in manual else 5,
            point=(float(x), float(y)),
            radio=row not in manual,
        )
        for row, (x, y) in enumerate(points)
    ]
    return replace(load_meters(district, meters), radio=Radio(metres))


def scattered(count, columns, rows, seed=1):
    rng = random.Random(seed)
    return [(rng.uniform(0, 100 * (columns - 1)), rng.uniform(0, 100 * (rows - 1))) for _ in range(count)]


def solved(district, **options):
    planned = meterroute.solve(district, **{"iterations": 6, "threads": 1, **options})
    assert planned.plan_is_current
    assert plan_faults(planned) == []
    return planned
