"""How far routes reach into one another's areas. `numbers` holds the route of each point."""

from __future__ import annotations

import numpy as np
import shapely

from meterroute.solver.problem import Floats, Ints


def blame(points: Floats, numbers: Ints, territories: Ints, routes: int) -> Floats:
    """Each route's part in the overlap, where 1 is the usual part and none has 0.

    An enclosed point counts against its own route if it is in the other's territory, else against the other.
    """
    point, around = _enclosed(points, numbers)
    counts = np.bincount(np.where(territories[point] == around, numbers[point], around), minlength=routes)
    return (counts + counts.mean() / 2 + 1) / (1.5 * counts.mean() + 1)


def overlap(points: Floats, numbers: Ints) -> float:
    """The share of the points that lie inside the convex hull of another route's."""
    return len(np.unique(_enclosed(points, numbers)[0])) / len(points)


def _enclosed(points: Floats, numbers: Ints) -> tuple[Ints, Ints]:
    """Each point that lies inside the convex hull of another route's, and that route."""
    routes = np.unique(numbers)
    hulls = [shapely.multipoints(points[numbers == route]).convex_hull for route in routes]
    hull, point = shapely.STRtree(shapely.points(points)).query(hulls, predicate="contains")
    is_foreign = routes[hull] != numbers[point]
    return point[is_foreign], routes[hull[is_foreign]]
