"""Carries a district's marks, times, sides, pins, meters, depot and plan onto other streets."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from itertools import count

import shapely

from meterroute.language import tr
from meterroute.model import District, Meter, Placement, Segment, Side, Streets
from meterroute.planning.driving.walks import with_walks
from meterroute.planning.edits.cuts import costed_again, on_whole_segments
from meterroute.planning.edits.marks import set_depot
from meterroute.planning.edits.reshaping.overlaps import Overlap, Overlaps
from meterroute.planning.edits.reshaping.routes import carried_plan

_OTHER = {Side.LEFT: Side.RIGHT, Side.RIGHT: Side.LEFT}
_FARTHEST_SLIDE_METRES = 30  # of a meter, along its street to the part that is left


def reshaped(district: District, edit: Callable[[District], District]) -> District:
    """Applies an edit to the whole segments. A plan that was current stays so if it still holds."""
    edited = on_whole_segments(district, edit)
    if edited.fingerprint == district.fingerprint:
        return replace(edited, plan=district.plan)
    if not district.plan_is_current or edited.plan is None or edited.plan_is_current:
        return edited
    costed = costed_again(with_walks(edited))
    return costed if costed.plan_is_current else edited


def carried(district: District, streets: Streets, overlaps: Overlaps) -> District:
    """The district, which has whole segments, on `streets`, which have one side each.

    A street with meters passes its mark and its time to the parts that get the meters. Any other passes
    them on by length. A meter whose part of the street is gone is left unmatched, with the reason.
    """
    streets = _with_sides(district.streets, streets, overlaps)
    targets = {
        s.id: _targets(s, overlaps[district.streets.street_id(s.id)], streets) for s in district.streets
    }
    meters = tuple(_moved(meter, district.streets, streets, targets) for meter in district.meters)
    shares = _work_shares(district, meters, targets)

    def covering(ids: Iterable[int]) -> frozenset[int]:
        return frozenset(o.new for id_ in ids for o in targets.get(id_, ()) if _is_substantial(o))

    closed = covering(district.closed)
    metered = _metered(district.meters) - district.cutting.marked_whole
    required = covering(district.required - metered).union(
        *(shares[id_] for id_ in district.required & metered)
    )
    required -= closed - district.required
    readers = _readers(district, shares, targets)
    moved = replace(
        district,
        streets=streets,
        required=required,
        closed=closed,
        read_times=_read_times(district, shares, required),
        pins={
            new: district.pins[old]
            for new, old in readers.items()
            if old in district.pins and new in required
        },
        meters=meters,
        cutting=replace(
            district.cutting,
            zigzag=covering(district.cutting.zigzag),
            marked_whole=covering(district.cutting.marked_whole),
        ),
    )
    if district.depot is not None and district.depot not in streets.at_junction:
        moved = set_depot(moved, district.streets.junction_point(district.depot))
    plan = carried_plan(district, moved, targets, readers)
    keys = {route.key for route in plan.routes} if plan else set()
    return replace(moved, plan=plan, locked=district.locked & keys)


def _is_substantial(overlap: Overlap) -> bool:
    return max(overlap.old_share, overlap.new_share) >= 0.5


def _with_sides(old: Streets, new: Streets, overlaps: Overlaps) -> Streets:
    """A new street is read a side at a time if a street that it mostly comes from was."""
    sides: dict[int, tuple[Side, int]] = {}
    fresh = count(max(*old.index, *new.index) + 1)
    for street in old:
        if street.side and street.twin is not None and street.id < street.twin:
            for overlap in overlaps[street.id]:
                if overlap.new_share >= 0.5 and overlap.new not in sides:
                    side = street.side if overlap.same_direction else _OTHER[street.side]
                    sides[overlap.new] = side, street.twin if overlap.new == street.id else next(fresh)
    segments = []
    for street in new:
        if street.id in sides:
            side, twin = sides[street.id]
            segments += [
                street._replace(side=side, twin=twin),
                street._replace(id=twin, side=_OTHER[side], twin=street.id),
            ]
        else:
            segments.append(street)
    return replace(new, segments=tuple(segments))


def _targets(old: Segment, overlaps: Iterable[Overlap], streets: Streets) -> list[Overlap]:
    """The overlaps of a segment, which may be one side of its street, with the sides of the new streets."""
    targets = []
    for overlap in overlaps:
        new = streets[overlap.new]
        for each in (new,) if new.twin is None else (new, streets[new.twin]):
            if not old.side or not each.side or (each.side is old.side) == overlap.same_direction:
                targets.append(overlap._replace(new=each.id))
    return targets


def _moved(meter: Meter, old: Streets, new: Streets, targets: Overlaps) -> Meter:
    place = meter.placement
    if place is None or targets[place.segment] == [Overlap(place.segment)]:
        return meter

    def side_on(overlap: Overlap) -> Side:
        return place.side if overlap.same_direction else _OTHER[place.side]

    def gap(overlap: Overlap) -> float:
        return max(0, overlap.start - place.share, place.share - overlap.end)

    best = min(
        targets[place.segment], key=lambda o: (gap(o), new[o.new].side is _OTHER[side_on(o)]), default=None
    )
    if best is None or gap(best) * old[place.segment].length_metres > _FARTHEST_SLIDE_METRES:
        return meter._replace(placement=None, reason=tr("Its street is no longer on the map."), doubt=None)
    placement = Placement(best.new, round(best.on_new(place.share), 9), side_on(best))
    if meter.point:
        metres = shapely.distance(shapely.Point(meter.point), new.lines[new.index[best.new]])
        meter = meter._replace(street_metres=round(float(metres), 1))
    return meter._replace(placement=placement)


def _metered(meters: Iterable[Meter]) -> set[int]:
    return {meter.placement.segment for meter in meters if meter.placement}


def _work_shares(
    district: District, meters: Iterable[Meter], targets: Overlaps
) -> dict[int, dict[int, float]]:
    """For each old segment, the share of its reading that goes to each new one."""
    seconds: defaultdict[int, defaultdict[int | None, float]] = defaultdict(lambda: defaultdict(float))
    for before, after in zip(district.meters, meters, strict=True):
        if before.placement:
            new = after.placement.segment if after.placement else None
            seconds[before.placement.segment][new] += before.read_seconds or 1e-9  # a share even with no time
    shares: dict[int, dict[int, float]] = {}
    for id_, overlaps in targets.items():
        if id_ in seconds:
            total = sum(seconds[id_].values())
            shares[id_] = {overlap.new: 0.0 for overlap in overlaps if id_ in district.cutting.marked_whole}
            shares[id_] |= {new: part / total for new, part in seconds[id_].items() if new is not None}
        else:
            substantial = [overlap for overlap in overlaps if _is_substantial(overlap)]
            total, shares[id_] = sum(overlap.old_share for overlap in substantial), {}
            for overlap in substantial:
                shares[id_][overlap.new] = shares[id_].get(overlap.new, 0) + overlap.old_share / total
    return shares


def _read_times(
    district: District, shares: dict[int, dict[int, float]], required: Collection[int]
) -> dict[int, float]:
    """For the new segments that get any of a segment with a time of its own. Its parts add up exactly."""
    timed = {new for id_ in district.read_times for new in shares[id_]}
    times = dict.fromkeys(sorted(timed), 0.0)
    for id_, parts in shares.items():
        so_far = 0.0
        for new, share in parts.items():
            if new in timed and (id_ in district.required or new not in required):
                seconds = district.rules.demand(district.streets[id_]) * share
                times[new] = round(times[new] + round(so_far + seconds, 1) - round(so_far, 1), 1)
                so_far += seconds
    return times


def _readers(district: District, shares: dict[int, dict[int, float]], targets: Overlaps) -> dict[int, int]:
    """For each new segment, the old one whose route and pin it takes: a locked one, else that with most of
    it.
    """
    claims = sorted(
        (
            id_ in district.required and overlap.new in shares[id_],
            district.route_of.get(id_) in district.locked,
            id_ in district.pins,
            overlap.new_share,
            id_,
            overlap.new,
        )
        for id_, overlaps in targets.items()
        for overlap in overlaps
    )
    return {new: id_ for *_, id_, new in claims}
