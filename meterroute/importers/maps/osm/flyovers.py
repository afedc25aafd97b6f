"""Stretches of main road that nobody lives on, although their class suggests it."""

import math
from collections.abc import Container
from itertools import pairwise

from meterroute.importers.maps.network import BuiltStreets
from meterroute.importers.maps.osm.tags import is_main_road

_SHORTEST_FLYOVER_METRES = 50
_FLYOVER_SHARE = 0.4  # of a segment's length; ramps are seldom mapped as part of the bridge


def without_homes_on_flyovers(network: BuiltStreets, flyovers: list[list[int]]) -> BuiltStreets:
    """Only whole segments count, so that a bridge over a brook neither splits a street nor is skipped."""
    links = {frozenset(pair) for path in flyovers for pair in pairwise(path)}
    points, tags = {point for link in links for point in link}, list(network.tags)
    for index, (segment, path) in enumerate(zip(network.streets, network.paths, strict=True)):
        if segment.length_metres >= _SHORTEST_FLYOVER_METRES and not points.isdisjoint(path):
            steps = zip(pairwise(path), pairwise(segment.shape), strict=True)
            raised = sum(math.dist(*ends) for pair, ends in steps if frozenset(pair) in links)
            if raised >= _FLYOVER_SHARE * segment.length_metres:
                tags[index] = tags[index]._replace(has_homes=False)
    return network._replace(tags=tags)


def without_homes_on_ramps(network: BuiltStreets, barred: Container[int]) -> BuiltStreets:
    """A one-way main road that only leads to or from a road closed to walkers, whose points are `barred`."""
    streets, tags = network.streets, list(network.tags)
    for index, (segment, path) in enumerate(zip(streets, network.paths, strict=True)):
        if segment.one_way and is_main_road(tags[index]):
            ends = (segment.tail, path[0]), (segment.head, path[-1])
            if any(point in barred and len(streets.at_junction[end]) == 1 for end, point in ends):
                tags[index] = tags[index]._replace(has_homes=False)
    return network._replace(tags=tags)
