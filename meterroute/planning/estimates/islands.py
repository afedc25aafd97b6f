"""Streets that are cut off from the rest, and so take a reader for little work."""

import numpy as np

from meterroute.language import tr
from meterroute.model import District, Streets
from meterroute.model.remember import remember
from meterroute.planning.estimates.workload import name_segments
from meterroute.planning.itinerary.wording import duration_text, route_list
from meterroute.solver.pieces import labels

_LITTLE_WORK = 0.5  # of a shift; a larger island is a village that earns its route


def small_islands(district: District) -> tuple[frozenset[int], ...]:
    """The required segments of each. The piece of the network with most to read is never among them."""
    required = district.required
    # A vehicle's crew walks to what it cannot reach, and a depot makes an island an error.
    if not district.rules.timed or district.rules.drives or district.depot is not None or not required:
        return ()
    found = _by_piece(district.streets, district.closed, required)
    if len(found) < 2:
        return ()
    main = max(found, key=lambda ids: sum(district.streets[each].length_metres for each in ids))
    little = _LITTLE_WORK * district.rules.capacity
    return tuple(ids for ids in found if ids is not main and _work_seconds(district, ids) < little)


@remember
def _by_piece(streets: Streets, closed: frozenset[int], required: frozenset[int]) -> list[frozenset[int]]:
    """The required segments of each connected piece of the open streets."""
    segments = [segment for segment in streets if segment.id not in closed]
    junctions, ends = np.unique([(s.tail, s.head) for s in segments], return_inverse=True)
    tails, heads = ends.reshape(-1, 2).T
    found: dict[int, set[int]] = {}
    for segment, piece in zip(
        segments, labels(len(junctions), tails, heads, "weak")[tails].tolist(), strict=True
    ):
        if segment.id in required:
            found.setdefault(piece, set()).add(segment.id)
    return [frozenset(ids) for ids in found.values()]


def island_segments(district: District) -> frozenset[int]:
    return frozenset().union(*small_islands(district))


def island_warning(district: District) -> str:
    """It names the routes if the plan is up to date. Empty if no reader is spent on an island."""
    if not (segments := island_segments(district)):
        return ""
    if district.plan_is_current:
        text = tr("Spent on streets that are cut off from the rest, with only {time} of work: {routes}.")
    else:
        text = tr(
            "Streets that are cut off from the rest will take routes of their own ({count}) "
            "for only {time} of work."
        )
    text += " " + tr("Unmark {streets}, or draw a street that leads there.")
    return text.format(
        count=len(small_islands(district)),
        time=duration_text(max(60, _work_seconds(district, segments))),
        routes=route_list(
            district, {district.route_of[each] for each in segments if each in district.route_of}
        ),
        streets=name_segments(district, segments),
    )


def _work_seconds(district: District, ids: frozenset[int]) -> float:
    segments = [district.streets[each] for each in ids]
    return sum(district.walk_seconds(segment) + district.read_seconds(segment) for segment in segments)
