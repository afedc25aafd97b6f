"""Districts with current routes whose figures can be worked out by hand. A metre takes 0.8 s to walk."""

from dataclasses import replace

from meterroute.model import Crew, Meter, Placement, Side
from tests.districts import grid_district


def town(rows, columns=5, grid_rows=1, seconds=60, **changes):
    """Each row is a meter's segment, share, cycle, route and sequence, and may end with its group."""
    meters = tuple(
        Meter(str(n), n + 2, seconds, placement=Placement(segment, share, Side.LEFT))._replace(
            **dict(zip(("cycle", "route", "sequence", "group"), map(str, codes), strict=False))
        )
        for n, (segment, share, *codes) in enumerate(rows)
    )
    times = {row[0]: seconds * sum(other[0] == row[0] for other in rows) for row in rows}
    district = grid_district(columns, grid_rows, required=frozenset(times), read_times=times, meters=meters)
    return replace(district, **{"crew": Crew(), **changes})


def along(*routes, **changes):
    """One long street with a meter in the middle of each segment. Each route is a cycle, a code, segments."""
    rows = [(s, 0.5, cycle, code, n) for cycle, code, segments in routes for n, s in enumerate(segments)]
    return town(rows, columns=1 + max(row[0] for row in rows), **changes)
