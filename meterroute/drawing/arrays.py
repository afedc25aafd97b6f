"""A district's streets, routes and meters as arrays. Each is built once, and then any view is cheap."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from meterroute.drawing.layout import laid_out
from meterroute.drawing.lines import Floats, Indices, Lines, Mask, left_of
from meterroute.model import Meter, Plan, RoadClass, Segment, Side, Streets
from meterroute.model.remember import remember

RANKS = {road_class: rank for rank, road_class in enumerate(RoadClass)}
_LEFTWARDS = {None: 0, Side.LEFT: 1, Side.RIGHT: -1}
_KERB_METRES = 7.0


class StreetArrays(NamedTuple):
    """Arrays in the order of `Streets.segments`."""

    lines: Lines
    ids: Indices
    ranks: Indices  # of the road class, from 0 for the busiest
    sides: Indices  # 1 for the left side of a street, -1 for the right, 0 for the whole street
    one_way: Mask
    length_metres: Floats

    def mask(self, ids: Collection[int]) -> Mask:
        """Where these ids are. An id that the streets do not have is passed over."""
        if not ids:
            return np.zeros(len(self.ids), bool)
        return np.isin(self.ids, np.fromiter(ids, np.int64, len(ids)))


@remember
def arrays_of(streets: Streets) -> StreetArrays:
    return _arrays(laid_out(streets).segments)


class Wholes(NamedTuple):
    """The streets as they were before any was cut at its meters. A map shows no junction at a cut."""

    segments: tuple[Segment, ...]
    network: StreetArrays
    position_of: Indices  # among these, of each of `Streets.segments`

    def holding(self, segments: Mask) -> Mask:
        """The whole segments that have a piece in this mask of `Streets.segments`."""
        found = np.zeros(len(self.segments), bool)
        found[self.position_of[segments]] = True
        return found


@remember
def wholes_of(streets: Streets) -> Wholes:
    if not streets.wholes:
        return Wholes(streets.segments, arrays_of(streets), np.arange(len(streets)))
    segments, index = streets.uncut.segments, streets.uncut.index
    return Wholes(segments, _arrays(segments), _integers(index[each.whole_id] for each in streets))


def _arrays(segments: Sequence[Segment]) -> StreetArrays:
    return StreetArrays(
        Lines.of([segment.shape for segment in segments]),
        _integers(segment.id for segment in segments),
        _integers(RANKS[segment.road_class] for segment in segments),
        _integers(_LEFTWARDS[segment.side] for segment in segments),
        np.array([segment.one_way for segment in segments], bool),
        np.array([segment.length_metres for segment in segments], float),
    )


class Walks(NamedTuple):
    """The steps of a plan, route after route, but for those on segments that have gone since it was made."""

    routes: Indices  # positions in `Plan.routes`
    numbers: Indices  # positions in `Route.steps`
    positions: Indices  # in `Streets.segments`
    forward: Mask
    read: Mask  # along a cut street: all the pieces of a pass that reads one, so that the street is one line


@remember
def walks_of(streets: Streets, plan: Plan) -> Walks:
    index, steps = streets.index, [step for route in plan.routes for step in route.steps]
    positions = _integers(index.get(step.segment, -1) for step in steps)
    columns = (
        np.repeat(np.arange(len(plan.routes)), _integers(len(route.steps) for route in plan.routes)),
        _integers(number for route in plan.routes for number in range(len(route.steps))),
        positions,
        np.array([step.forward for step in steps], bool),
        np.array([step.read for step in steps], bool),
    )
    walks = Walks._make(column[positions >= 0] for column in columns)
    if not streets.wholes or not len(walks.read):
        return walks
    alike = (walks.routes, wholes_of(streets).position_of[walks.positions], walks.forward)
    pass_of = np.append(0, np.logical_or.reduce([each[1:] != each[:-1] for each in alike]).cumsum())
    return walks._replace(read=np.bincount(pass_of, walks.read)[pass_of] > 0)


class MeterSpots(NamedTuple):
    """Arrays in the order of `District.meters`. A point that is not known is NaN."""

    points: Floats  # the meter's own point, or else the kerb beside its place on the street
    places: Floats  # on the street's centre line
    matched: Mask
    doubtful: Mask


@remember
def meter_spots(streets: Streets, meters: tuple[Meter, ...]) -> MeterSpots:
    index, nowhere = streets.index, (np.nan, np.nan)
    points = np.fromiter((x for meter in meters for x in meter.point or nowhere), float).reshape(-1, 2)
    matched = np.array([bool(m.placement and m.placement.segment in index) for m in meters], bool)
    placed = [meter.placement for meter in meters if meter.placement and meter.placement.segment in index]
    positions = _integers(index[placement.segment] for placement in placed)
    on_line, directions = arrays_of(streets).lines.at([placement.share for placement in placed], positions)
    leftwards = _integers(_LEFTWARDS[placement.side] for placement in placed)
    places, kerbs = np.full((2, len(meters), 2), np.nan)
    places[matched] = on_line
    kerbs[matched] = on_line + left_of(directions) * leftwards[:, None] * _KERB_METRES
    doubtful = matched & np.array([meter.doubt is not None for meter in meters], bool)
    return MeterSpots(np.where(np.isnan(points), kerbs, points), places, matched, doubtful)


def _integers(values: Iterable[int]) -> Indices:
    return np.fromiter(values, np.int64)
