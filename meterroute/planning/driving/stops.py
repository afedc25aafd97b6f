"""Chooses where a vehicle stops for each meter that it cannot reach, and measures the walks from there."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from meterroute.model import District, Meter, Segment, Travel
from meterroute.model.crew import USUAL_KMH
from meterroute.model.driving import Walk
from meterroute.planning.driving.turn_rules import is_private_for_vehicles
from meterroute.planning.driving.turns import van_segments


class _Reached(NamedTuple):
    """The shortest walk to a junction from any at which a vehicle can stop."""

    metres: float
    start: int
    last: Segment | None  # None at the start


class _Errand(NamedTuple):
    """A meter, or a whole segment that has none."""

    segment: Segment
    entry: int  # the junction by which the walk enters the segment
    along_metres: float
    seconds: float
    meter: int | None


def plan_walks(district: District) -> tuple[list[Walk], list[int], list[int]]:
    """The walks, then the ids of the segments without meters and the positions of meters that are too far."""
    served = van_segments(district)
    unserved = district.required - served - district.closed
    if not unserved or not served:
        return [], [], []
    on_segment: dict[int, list[int]] = defaultdict(list)
    for position, meter in enumerate(district.meters):
        if meter.placement:
            on_segment[meter.placement.segment].append(position)
    reached, too_far, far_meters = _reach(district, served), [], []
    groups: dict[tuple[int, tuple[str, ...]], list[_Errand]] = defaultdict(list)
    for id_ in sorted(unserved):
        for errand in _errands(district, district.streets[id_], on_segment.get(id_, []), reached):
            way = reached.get(errand.entry)
            if way and way.metres + errand.along_metres <= district.driving.longest_walk_metres:
                owner = () if errand.meter is None else _owner(district, district.meters[errand.meter])
                groups[way.start, owner].append(errand)
            elif errand.meter is None:
                too_far.append(id_)
            else:
                far_meters.append(errand.meter)
    stops = _Stops(district, served, on_segment)
    walks = [_walk(stops.choose(*key, errands), key[0], errands, reached) for key, errands in groups.items()]
    return walks, too_far, far_meters


def _owner(district: District, meter: Meter) -> tuple[str, ...]:
    """The codes by which meters are kept on different segments, if the district keeps any apart."""
    return {"route": (meter.cycle, meter.route), "cycle": (meter.cycle,)}.get(district.cutting.apart_by, ())


def _reach(district: District, served: frozenset[int]) -> dict[int, _Reached]:
    """Dijkstra's search from all junctions of the served segments at once, as far as the longest walk."""
    streets, reached = district.streets, dict[int, _Reached]()
    borders = {end for s in streets if s.id not in served for end in (s.tail, s.head)}
    starts = [end for end in sorted(borders) if any(s.id in served for s in streets.at_junction[end])]
    heap = [(0.0, start, start, -1) for start in starts]
    while heap:
        metres, junction, start, last = heapq.heappop(heap)
        if junction in reached or metres > district.driving.longest_walk_metres:
            continue
        reached[junction] = _Reached(metres, start, None if last < 0 else streets.segments[last])
        for segment in streets.at_junction[junction]:
            if segment.id not in served and segment.id not in district.closed:
                other = segment.head if segment.tail == junction else segment.tail
                heapq.heappush(
                    heap, (metres + segment.length_metres, other, start, streets.index[segment.id])
                )
    return reached


def _errands(
    district: District, segment: Segment, positions: list[int], reached: dict[int, _Reached]
) -> Iterator[_Errand]:
    """The reading time is shared as the meters' is. A van that reads by radio walks to manual ones."""
    length, seconds = segment.length_metres, district.rules.demand(segment)
    to_tail, to_head = (
        reached[end].metres if end in reached else math.inf for end in (segment.tail, segment.head)
    )
    if not positions:
        yield _Errand(segment, segment.tail if to_tail <= to_head else segment.head, length, seconds, None)
    listed_seconds = sum(district.meters[position].read_seconds for position in positions)
    for position in positions:
        meter = district.meters[position]
        if meter.placement and not (district.radio.on and meter.radio):
            share = meter.read_seconds / listed_seconds if listed_seconds else 1 / len(positions)
            along = meter.placement.share * length
            if to_tail + along <= to_head + length - along:
                yield _Errand(segment, segment.tail, along, share * seconds, position)
            else:
                yield _Errand(segment, segment.head, length - along, share * seconds, position)


def _walk(stop: Segment, start: int, errands: list[_Errand], reached: dict[int, _Reached]) -> Walk:
    """The shortest walks to the errands form a tree, and the reader walks each branch out and back."""
    branches: dict[tuple[int, int], float] = defaultdict(
        float
    )  # by street, and the junction it is entered by

    def extend(segment: Segment, entry: int, metres: float) -> None:
        key = min(segment.id, segment.id if segment.twin is None else segment.twin), entry
        branches[key] = max(branches[key], metres)

    for errand in errands:
        extend(errand.segment, errand.entry, errand.along_metres)
        junction = errand.entry
        while (last := reached[junction].last) is not None:
            junction = last.tail if last.head == junction else last.head
            extend(last, junction, last.length_metres)
    metres = 2 * sum(branches.values())
    return Walk(
        stop=stop.id,
        at_head=stop.tail != start,
        segments=tuple(dict.fromkeys(errand.segment.id for errand in errands)),
        meters=tuple(errand.meter for errand in errands if errand.meter is not None),
        metres=round(metres, 1),
        walk_seconds=round(metres * 3.6 / USUAL_KMH[Travel.FOOT], 1),
        read_seconds=round(sum(errand.seconds for errand in errands), 1),
        marked_seconds=round(sum(errand.seconds for errand in errands if errand.meter is None), 1),
    )


class _Stops:
    """Chooses among the segments at a junction, and remembers what each has been given."""

    def __init__(self, district: District, served: frozenset[int], on_segment: dict[int, list[int]]) -> None:
        self._district, self._served, self._on_segment = district, served, on_segment
        self._owners: dict[int, set[tuple[str, ...]]] = defaultdict(set)
        self._added_seconds: dict[int, float] = defaultdict(float)

    def choose(self, junction: int, owner: tuple[str, ...], errands: list[_Errand]) -> Segment:
        """Best is one with time to spare and no other route's meters, that the vehicle must drive anyway."""
        district, seconds = self._district, sum(errand.seconds for errand in errands)

        def drawbacks(segment: Segment) -> tuple[bool, bool, bool, bool, float]:
            id_, is_required = segment.id, segment.id in district.required
            owners = {
                _owner(district, district.meters[position]) for position in self._on_segment.get(id_, ())
            }
            load = district.walk_seconds(segment) + is_required * district.rules.demand(segment)
            return (
                load + self._added_seconds[id_] + seconds > district.rules.capacity,
                bool((owners | self._owners[id_]) - {owner}),
                not (is_required or self._owners[id_]),
                is_private_for_vehicles(segment),
                segment.length_metres,
            )

        stop = min((s for s in district.streets.at_junction[junction] if s.id in self._served), key=drawbacks)
        self._owners[stop.id].add(owner)
        self._added_seconds[stop.id] += seconds
        return stop
