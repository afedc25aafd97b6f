"""Carries a plan's routes onto other streets. Each keeps its order of reading, and its walk where it can."""

import heapq
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from meterroute.model import District, Plan, Route, Step
from meterroute.planning.edits.reshaping.overlaps import Overlap, Overlaps


def carried_plan(old: District, new: District, targets: Overlaps, readers: Mapping[int, int]) -> Plan | None:
    """The plan of `old` on the streets of `new`; None if no route is left.

    `targets` has the overlaps of each old segment, and `readers` the old segment that each new one follows.
    """
    plan = old.plan
    if plan is None:
        return None

    def mapped(route: Route) -> Iterator[Step]:
        for step in route.steps:
            for overlap in targets.get(step.segment, ())[:: 1 if step.forward else -1]:
                has_work = overlap.new in new.required or step.segment not in old.required
                read = step.read and has_work and readers[overlap.new] == step.segment
                yield Step(overlap.new, step.forward == overlap.same_direction, read)

    def carried(routes: Iterable[Route]) -> tuple[Route, ...]:
        walked = (replace(route, steps=_mended(new, list(mapped(route)), route.steps)) for route in routes)
        return tuple(route for route in walked if route.steps)

    def heirs(ids: Iterable[int]) -> list[int]:
        overlaps: Iterable[tuple[int, Overlap]] = (
            (id_, each) for id_ in ids for each in targets.get(id_, ())
        )
        return [overlap.new for id_, overlap in overlaps if readers[overlap.new] == id_]

    routes = carried(plan.routes)
    if not routes:
        return None
    return replace(
        plan,
        routes=routes,
        usual=carried(plan.usual),
        moved=frozenset(heirs(plan.moved)),
        former=tuple(route._replace(segments=tuple(heirs(route.segments))) for route in plan.former),
        basis=plan.basis if routes == plan.routes else "",
    )


def _mended(district: District, steps: list[Step], before: Sequence[Step]) -> tuple[Step, ...]:
    """An unbroken route with the same readings, less those that cannot be reached."""
    if steps == list(before) and _is_walk(district, steps, district.depot, district.depot):
        return tuple(steps)
    route: list[Step] = []
    between: list[Step] = []
    done: set[int] = set()
    at = district.depot
    for step in steps:
        if not step.read or step.segment in done:
            between.append(step._replace(read=False))
            continue
        segment = district.streets[step.segment]
        reading = step._replace(forward=step.forward or district.is_one_way(segment))
        start, end = reading.ends(district.streets)
        approach = [] if at is None else _deadhead(district, between, at, start)
        is_cut_off = at is None and segment.id in district.streets.islands
        if approach is not None and district.is_passable(segment) and not is_cut_off:
            route += [*approach, reading]
            at, between = end, []
            done.add(step.segment)
    if route and at is not None and district.depot is not None:
        route += _deadhead(district, between, at, district.depot) or ()
    return tuple(route)


def _deadhead(district: District, steps: list[Step], start: int, end: int) -> list[Step] | None:
    """The shortest walk. A vehicle keeps its earlier steps if they still hold, for their turns' sake."""
    if district.rules.obeys_one_way and _is_walk(district, steps, start, end):
        return steps
    return _shortest_walk(district, start, end)


def _is_walk(district: District, steps: Iterable[Step], start: int | None, end: int | None) -> bool:
    """Whether the steps follow on one another and are allowed. An end that is None may be anywhere."""
    for step in steps:
        segment, (tail, head) = district.streets[step.segment], step.ends(district.streets)
        is_allowed = district.is_passable(segment) and (step.forward or not district.is_one_way(segment))
        if start not in (None, tail) or not is_allowed:
            return False
        start = head
    return end in (None, start)


def _shortest_walk(district: District, start: int, end: int) -> list[Step] | None:
    """By Dijkstra's method, with as little as it can of private ways. None if there is no walk."""
    streets, is_vehicle = district.streets, district.rules.obeys_one_way
    arrivals: dict[int, Step | None] = {}
    queue: list[tuple[float, float, int, tuple[Step, ...]]] = [(0, 0, start, ())]
    while queue and end not in arrivals:
        private_metres, metres, junction, last = heapq.heappop(queue)
        if junction in arrivals:
            continue
        arrivals[junction] = last[0] if last else None
        for segment in streets.at_junction[junction]:
            forward = segment.tail == junction
            if district.is_passable(segment) and (forward or not district.is_one_way(segment)):
                length, onwards = segment.length_metres, segment.head if forward else segment.tail
                is_private = segment.private or (is_vehicle and segment.private_for_vehicles)
                step = Step(segment.id, forward, False)
                heapq.heappush(
                    queue, (private_metres + length * is_private, metres + length, onwards, (step,))
                )
    if end not in arrivals:
        return None
    walk = []
    while arrival := arrivals[end]:
        walk.append(arrival)
        end = arrival.ends(streets)[0]
    return walk[::-1]
