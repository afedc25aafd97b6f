"""The current routes as the list has them: which segments each reads, and the walk from meter to meter."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from meterroute.model import District, RouteKey
from meterroute.model.remember import remember
from meterroute.planning.current.codes import listed_in
from meterroute.planning.current.patterns import sequence_order
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.problem import NONE, Ints, Network

if TYPE_CHECKING:
    from meterroute.solver.graph import Graph


class ListedMeter(NamedTuple):
    position: int  # in the district's meters
    task: int
    share: float


def meters_in_sequence(whole: DistrictProblem) -> dict[RouteKey, list[ListedMeter]]:
    """The meters of each current route that are to be read. Ties and blanks keep the order of the list."""
    district, listed = whole.district, listed_in(whole.district)
    routes: dict[RouteKey, list[ListedMeter]] = defaultdict(list)
    for position, meter in sorted(
        enumerate(district.meters), key=lambda each: sequence_order(each[1].sequence)
    ):
        if (place := meter.placement) and place.segment in whole.task_of and (key := listed.key_of(meter)):
            routes[key].append(ListedMeter(position, whole.task_of[place.segment], place.share))
    return dict(sorted(routes.items()))


def current_route_of(district: District) -> dict[int, RouteKey]:
    """For each required segment, the current route that has most of its meters."""
    listed, route_of = listed_in(district), {}
    counts = Counter(
        (m.placement.segment, key) for m in district.meters if m.placement and (key := listed.key_of(m))
    )
    for (segment, key), _ in reversed(counts.most_common()):
        if segment in district.required:
            route_of[segment] = key
    return route_of


def visits_of(whole: DistrictProblem, tasks: Iterable[tuple[int, bool]]) -> Ints:
    """For pairs of a task and whether it is read forward. One that is repeated counts the first time."""
    forward: dict[int, bool] = {}
    for task, is_forward in tasks:
        forward.setdefault(task, is_forward or bool(whole.network.one_way[whole.network.tasks[task]]))
    return np.array([2 * task + (not is_forward) for task, is_forward in forward.items()], np.int64)


def listed_visits(whole: DistrictProblem, meters: Sequence[ListedMeter]) -> Ints:
    """Each task when its first meter is reached, and in the direction of its last."""
    last = {meter.task: meter.share for meter in meters}
    return visits_of(whole, ((meter.task, meter.share <= last[meter.task]) for meter in meters))


def listed_walk_seconds(whole: DistrictProblem, meters: Sequence[ListedMeter]) -> float:
    """By the shortest way from each meter to the next. With a depot, from there and back too."""
    network = whole.network
    tasks, shares = np.array([m.task for m in meters], np.int64), np.array([m.share for m in meters])
    walk, one_way = network.walk[network.tasks[tasks]], network.one_way[network.tasks[tasks]]
    # These have a row for each direction: the visit, the way from its start to the meter, and on to its end.
    visits = np.array([2 * tasks, 2 * tasks + ~one_way])
    into = np.where(visits & 1, 1 - shares, shares) * walk
    out_of = walk - into
    along = np.diff(shares) * walk[1:]
    legs = np.where((tasks[1:] == tasks[:-1]) & ((along >= 0) | ~one_way[1:]), abs(along), np.inf)
    far = np.flatnonzero(legs > walk[1:] / 2)  # for the others, no way round the block can be shorter
    for leaving, entering in product((0, 1), repeat=2):
        between = _deadheads(network, visits[leaving, far], visits[entering, far + 1])
        legs[far] = np.minimum(legs[far], out_of[leaving, far] + between + into[entering, far + 1])
    total = legs.sum()
    if network.depot != NONE:
        total += min(_walks(network, visits[way, :1])[0] + into[way, 0] for way in (0, 1))
        total += min(_walks(network, visits[way, -1:])[-1] + out_of[way, -1] for way in (0, 1))
    return round(float(total) / whole.cost_scale, 1)


def _deadheads(network: Network, before: Ints, after: Ints) -> Ints:
    """From each visit of `before` to that of `after`."""
    pairs, inverse = np.unique(before << 32 | after, return_inverse=True)
    visits = np.column_stack([pairs >> 32, pairs & 0xFFFFFFFF]).ravel()
    if not len(pairs):
        return pairs
    walks, again = _walks(network, visits)[1::2], visits[::2] == visits[1::2]
    if network.knows_turns and again.any():  # The graph of turns has no way from a step round to itself.
        walks[again] = _walks(replace(network, passages=None), visits[np.repeat(again, 2)])[1::2]
    return walks[inverse]


def _walks(network: Network, visits: Ints) -> Ints:
    """The deadhead before each visit and after the last. The search's own distances are not exact enough."""
    from meterroute.solver.graph import frontier_for
    from meterroute.solver.sites import route_steps

    graph = _graph(network)
    steps, read = route_steps(network, graph, frontier_for(graph), visits)
    return np.bincount(np.cumsum(read), network.walk[steps >> 1] * ~read, len(visits) + 1).astype(np.int64)


@remember
def _graph(network: Network) -> Graph:
    from meterroute.solver.graph import path_graph

    return path_graph(network)
