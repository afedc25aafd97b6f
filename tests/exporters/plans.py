"""Plans made by hand on the grid district, whose junctions and segments are numbered so:

9 -7- 10 -8- 11 -9- 12     Street 3
11    13     15     17
5 -4-  6 -5-  7 -6-  8     Street 2
10    12     14     16
1 -1-  2 -2-  3 -3-  4     Street 1
"""

from dataclasses import replace
from itertools import pairwise

from meterroute.model import (
    Benchmark,
    Crew,
    District,
    Meter,
    Placement,
    Plan,
    Route,
    Segment,
    Side,
    Step,
    Streets,
)
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.replanning.changes import former_routes
from tests.districts import grid_district


def walk(district, junctions, deadhead=(), reader=1, day=1):
    """The route through these junctions. It reads each segment on its first pass, but those in `deadhead`."""
    steps, done = [], set(deadhead)
    for start, end in pairwise(junctions):
        segment = next(s for s in district.streets.at_junction[start] if {s.tail, s.head} == {start, end})
        steps.append(Step(segment.id, segment.tail == start, segment.id not in done))
        done.add(segment.id)
    return Route(day, reader, tuple(steps))


def with_plan(district, *routes):
    """The district that requires just what the routes read, with them as its current plan."""
    district = replace(district, required=frozenset(key for route in routes for key in route.read_segments))
    totals = [route_totals(district, route) for route in routes]
    cost, deadhead = sum(t.walk_seconds for t in totals), sum(t.deadhead_seconds for t in totals)
    return replace(district, plan=Plan(routes, cost, deadhead, cost - deadhead, district.fingerprint))


def with_segments(district, changes):
    """`changes` holds new field values by segment id."""
    segments = tuple(segment._replace(**changes.get(segment.id, {})) for segment in district.streets)
    return replace(district, streets=replace(district.streets, segments=segments))


def meter(id, segment, share, side=Side.LEFT, note="", seconds=30):
    columns = (("street", "Main"), ("route", "R7"), ("note", note))
    placement = Placement(segment, share, side)
    return Meter(id, 2, seconds, "Main", "12", None, columns, note, placement)


def planned(names=("Ana", "Bruno"), note="dog", street="Street 1"):
    """Ana reads Street 1 eastward, walks one block north and reads Street 2 westward: 6 x 200 s + 80 s.

    Bruno reads Avenue 1 northward and one block of Street 3: 3 x 200 s.
    """
    meters = (
        meter("0042", 4, 0.2),
        meter("0007", 1, 0.5, Side.RIGHT, note),
        meter("0013", 4, 0.9),
        meter("0099", 7, 0.5),
        Meter("0500", 6, 30, columns=(("street", "Nowhere"),), reason="No such street."),
    )
    district = grid_district(crew=Crew(readers=2, names=names), meters=meters)
    district = with_segments(district, {key: {"name": street} for key in (1, 2, 3)})
    ana = walk(district, [1, 2, 3, 4, 8, 7, 6, 5], deadhead=[16])
    return with_plan(district, ana, walk(district, [1, 5, 9, 10], reader=2))


def replanned(shift_minutes=360):
    """After `planned`, Bruno takes two blocks of Street 2 from Ana, gains one block and drops another."""
    before = replace(planned(), crew=Crew(2, shift_minutes=shift_minutes, names=("Ana", "Bruno")))
    ana = walk(before, [1, 2, 3, 4, 8, 7], deadhead=[16])
    after = with_plan(before, ana, walk(before, [3, 7, 6, 5, 1, 5, 9], reader=2))
    return replace(after, plan=replace(after.plan, former=former_routes(before), moved=frozenset({4, 5})))


def planned_benchmark():
    """A triangle with costs 3, 4 and 5. The route serves the first two, and passes the third to the depot."""
    segments = (Segment(1, 1, 2, 3), Segment(2, 2, 3, 4), Segment(3, 1, 3, 5))
    rules = Benchmark(10, 1, 0, {1: 3, 2: 4, 3: 5}, {1: 3, 2: 4}, {1: 2, 2: 7})
    district = District("triangle", Streets(segments), depot=1, benchmark=rules)
    return with_plan(district, walk(district, [1, 2, 3, 1], deadhead=[3]))
