"""Finds what lies between meters and their streets."""

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.model import Backdrop, Outlines
from meterroute.model.meters import Doubt

_KERB_METRES = (
    6  # tram lines, and roads that are drawn beside their pavements, lie this near the street's line
)


def barriers(backdrop: Backdrop, points: NDArray[np.float64], feet: NDArray[np.float64]) -> dict[int, Doubt]:
    """The rows at which something lies between the point and its foot, the nearest place on its street."""
    layers = (
        (backdrop.roads, Doubt.MOTORWAY, 1),
        (backdrop.railways, Doubt.RAILWAY, 1),
        (backdrop.water, Doubt.RIVER, 2),  # a house may stand just within the line of a bank
        (backdrop.rivers, Doubt.RIVER, 1),
    )
    if not any(len(outlines) for outlines, _, _ in layers):
        return {}
    metres = np.hypot(*(points - feet).T)
    rows = np.flatnonzero(metres > 2 * _KERB_METRES)
    kerbs = feet[rows] + (points - feet)[rows] * (_KERB_METRES / metres[rows])[:, None]
    ways = shapely.linestrings(np.stack([points[rows], kerbs], axis=1))
    found: dict[int, Doubt] = {}
    for outlines, doubt, fewest in layers:
        if len(outlines) and len(rows):
            crossed = shapely.STRtree(_edges(outlines)).query(ways, "intersects")[0]
            found.update(
                dict.fromkeys(rows[np.bincount(crossed, minlength=len(rows)) >= fewest].tolist(), doubt)
            )
    return found


def _edges(outlines: Outlines) -> NDArray[np.object_]:
    """Each straight piece by itself, since the box round a whole river holds half the town."""
    starts = np.delete(np.arange(len(outlines.points)), outlines.starts[1:] - 1)
    return shapely.linestrings(np.stack([outlines.points[starts], outlines.points[starts + 1]], axis=1))
