"""Correcting a district's map by hand, and updating it from a newer one."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from meterroute.api.places import LonLat, point_on_map
from meterroute.model import District
from meterroute.progress import Notify, Progress, silent, unheard


def add_street(
    district: District,
    points: Sequence[LonLat],
    name: str = "",
    *,
    footpath: bool = False,
    one_way: bool = False,
) -> District:
    """Draw a missing street through two or more points (longitude, latitude).

    Its ends snap to a street within 10 m, and it joins every street that it crosses. A `footpath` is closed
    to vehicles. With `one_way`, vehicles go in the order of the points.
    """
    from meterroute.planning.edits import drawn

    metres = [point_on_map(district, point) for point in points]
    return drawn.add_street(district, metres, name, footpath=footpath, one_way=one_way)


def join_islands(district: District, ids: Iterable[int]) -> District:
    """Join each island that has one of the segments `ids` to the main network, by the shortest link."""
    from meterroute.planning.edits import drawn

    return drawn.join_islands(district, ids)


def rename_street(district: District, ids: Iterable[int], name: str) -> District:
    """Give the segments `ids` this name. Addresses still match them by their former name."""
    from meterroute.planning.edits import drawn

    return drawn.rename_street(district, ids, name)


def set_one_way(district: District, ids: Iterable[int], direction: str) -> District:
    """Set which way vehicles may go along the segments `ids`: "both", "forward" or "backward".

    Forward is from tail to head; on a one-way street, that is the way traffic goes now. Segments that
    follow on one another all get the direction of the first.
    """
    from meterroute.planning.edits import drawn

    return drawn.set_one_way(district, ids, direction)


def update_map(
    district: District, newer: District, *, progress: Progress = silent, notify: Notify = unheard
) -> District:
    """The district on the map of `newer`, which comes from `import_map`, `download_map` or `from_osmnx`.

    Marks, times, closures, sides, pins, meters, the depot, hand corrections and the plan are carried over
    by geometry. `notify` is given a summary, and a sentence for each kind of thing that was lost.
    """
    from meterroute.planning.edits import map_update

    update = map_update.update_map(district, newer, progress)
    for sentence in (update.summary, *update.losses):
        notify(sentence)
    return update.district
