"""The planner's edits to the streets. Each returns a new district, and ignores ids that it does not have.

The two sides of a street are marked and timed each on its own, but closed and joined together. A piece of a
segment that is cut at its meters stands for the whole segment.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Point, RoadClass, Segment
from meterroute.model.street_words import fold
from meterroute.model.streets import PATHS
from meterroute.planning.driving.walks import keeping_walks
from meterroute.planning.edits.cuts import on_whole_segments
from meterroute.planning.edits.sides import join_sides, split_sides

_DAY_MINUTES = 24 * 60


@keeping_walks
def set_required(district: District, ids: Iterable[int], required: bool) -> District:
    """Marks the segments to be read from end to end, or with `required` False unmarks them.

    A closed segment stays unmarked, and an unmarked one loses its pin.
    """
    streets, cutting = district.streets, district.cutting
    work = _work_by_whole(district, ids)
    if not required:
        chosen = {piece.id for pieces in work.values() for piece in pieces}
        pins = {segment: key for segment, key in district.pins.items() if segment not in chosen}
        cutting = replace(cutting, marked_whole=cutting.marked_whole.difference(work))
        return replace(district, required=district.required - chosen, pins=pins, cutting=cutting)
    wholes = work.keys() - district.closed
    metered = {streets[meter.placement.segment].whole_id for meter in district.meters if meter.placement}
    cutting = replace(cutting, marked_whole=cutting.marked_whole | (wholes & metered))

    def marked(each: District) -> District:
        return replace(each, required=each.required | wholes, cutting=cutting)

    return marked(district) if wholes.isdisjoint(streets.pieces_of) else on_whole_segments(district, marked)


@keeping_walks
def set_read_minutes(district: District, ids: Iterable[int], minutes: float) -> District:
    """Gives each of the segments this reading time."""
    _check_minutes(district, minutes)
    return _with_times(district, ids, lambda whole: minutes * 60)


@keeping_walks
def set_read_rate(district: District, ids: Iterable[int], minutes_per_km: float) -> District:
    """The rate is for a kilometre of street, so one side of it takes half."""
    _check_minutes(district, minutes_per_km)
    return _with_times(district, ids, lambda s: s.seconds_at(minutes_per_km) * (1 if s.twin is None else 0.5))


@keeping_walks
def set_default_rate(district: District, minutes_per_km: float) -> District:
    """Changes the district's rate, and with it the sides and pieces that share the time that it gave."""
    _check_minutes(district, minutes_per_km)
    metered = {district.streets.street_id(m.placement.segment) for m in district.meters if m.placement}
    if any(district.streets.street_id(whole.id) not in metered for whole in district.streets.wholes):
        return on_whole_segments(district, lambda whole: set_default_rate(whole, minutes_per_km))
    times, old_rate = district.read_times, district.read_minutes_per_km
    halves = [
        side.id
        for side in district.streets
        if side.twin is not None
        and district.streets.street_id(side.id) not in metered
        and abs(times.get(side.id, 0) - side.seconds_at(old_rate) / 2) <= 0.1
    ]
    return replace(set_read_rate(district, halves, minutes_per_km), read_minutes_per_km=minutes_per_km)


@keeping_walks
def set_closed(district: District, ids: Iterable[int], closed: bool) -> District:
    """Closing a segment unmarks it. Opening one marks it again if it has meters."""
    chosen = with_twins(district, ids)
    if closed:
        unmarked = set_required(district, chosen, False)
        return replace(unmarked, closed=district.closed | chosen, cutting=district.cutting)
    metered = {meter.placement.segment for meter in district.meters if meter.placement}
    opened = chosen & district.closed
    return replace(district, closed=district.closed - opened, required=district.required | (opened & metered))


@keeping_walks
def set_both_sides(district: District, ids: Iterable[int], one_side_at_a_time: bool) -> District:
    """Makes each side a segment of its own, or joins the sides again to be read in one zigzag pass."""
    if not district.rules.has_map:
        raise InputError(tr("A benchmark's segments have no sides. Open a district to set them."))
    wholes = district.streets.whole_ids(with_twins(district, ids))
    zigzag = district.cutting.zigzag - wholes
    if district.meters and not one_side_at_a_time:
        zigzag |= {district.streets.street_id(id_) for id_ in wholes}
    change = split_sides if one_side_at_a_time else join_sides
    chosen = replace(district, cutting=replace(district.cutting, zigzag=zigzag))
    return on_whole_segments(chosen, lambda whole: change(whole, wholes))


def set_depot(district: District, point: Point | None) -> District:
    """Puts the depot at the nearest junction that the crew can use; None makes the routes open."""
    if point is None:
        return replace(district, depot=None)
    if not np.isfinite(point).all():
        raise InputError(tr("The depot is not on the map. Check its coordinates."))
    streets = district.streets.uncut
    usable = [segment for segment in streets if segment.shape and district.is_passable(segment)]
    usable = [segment for segment in usable if segment.id not in streets.islands] or usable
    if district.rules.drives:
        from meterroute.planning.driving.turns import van_segments

        served = {district.streets[id_].whole_id for id_ in van_segments(district)}
        usable = [segment for segment in usable if segment.id in served] or usable
    if not usable:
        raise InputError(tr("There is no open street to put the depot on. Open a street first."))
    ends = np.array([segment.shape[0] + segment.shape[-1] for segment in usable]).reshape(-1, 2)
    position, is_head = divmod(int(np.hypot(*(ends - point).T).argmin()), 2)
    return replace(district, depot=usable[position].head if is_head else usable[position].tail)


def segments_named(district: District, name: str) -> frozenset[int]:
    """The segments of a street, whatever the case and the accents of `name`."""
    wanted = fold(name)
    names = {each for each in {segment.name for segment in district.streets} if fold(each) == wanted}
    return frozenset(segment.id for segment in district.streets if segment.name in names)


def segments_of_class(district: District, road_classes: Iterable[RoadClass | str]) -> frozenset[int]:
    """The segments of one class, or of several."""
    wanted = {road_classes} if isinstance(road_classes, str) else set(road_classes)
    if unknown := wanted.difference(RoadClass):
        message = tr("There is no road class {name}. Choose among {names}.")
        raise InputError(message.format(name=min(unknown), names=", ".join(RoadClass)))
    return frozenset(segment.id for segment in district.streets if segment.road_class in wanted)


def paths_among(district: District, ids: Iterable[int]) -> frozenset[int]:
    """The footpaths, steps, tracks and service roads that are not read. Marking an area leaves them out."""
    streets, read = district.streets, district.streets.whole_ids(district.required)
    paths = (id_ for id_ in _known(district, ids) if streets[id_].road_class in PATHS)
    return frozenset(id_ for id_ in paths if streets[id_].whole_id not in read)


def with_twins(district: District, ids: Iterable[int]) -> frozenset[int]:
    """The segments with all their pieces, and the other side of each that is read one side at a time."""
    streets, chosen = district.streets, _known(district, ids)
    return streets.with_pieces(
        chosen | {twin for id_ in chosen if (twin := streets.whole(id_).twin) is not None}
    )


def _work_by_whole(district: District, ids: Iterable[int]) -> dict[int, list[Segment]]:
    """For each whole segment, the chosen pieces that have work; all such pieces if the chosen have none."""
    streets, work = district.streets, {}
    chosen = _known(district, ids)
    for whole in streets.whole_ids(chosen):
        pieces = [piece for piece in streets.pieces_of.get(whole, [streets[whole]]) if piece.has_work]
        work[whole] = [piece for piece in pieces if piece.id in chosen] or pieces
    return work


def _with_times(district: District, ids: Iterable[int], seconds_of: Callable[[Segment], float]) -> District:
    """The pieces of a whole segment share its new time as they shared its old one."""
    times = dict(district.read_times)
    for whole, pieces in _work_by_whole(district, ids).items():
        total, old = seconds_of(district.streets.whole(whole)), [*map(district.rules.demand, pieces)]
        for piece, seconds in zip(pieces, old, strict=True):
            times[piece.id] = round(total * (seconds / sum(old) if sum(old) else 1 / len(old)), 1)
    return replace(district, read_times=times)


def _known(district: District, ids: Iterable[int]) -> frozenset[int]:
    index = district.streets.index
    return frozenset(int(id_) for id_ in ids if id_ in index)


def _check_minutes(district: District, minutes: float) -> None:
    if not district.rules.has_map:
        raise InputError(tr("A benchmark has demands, not reading times. Change them in its file."))
    if not 0 <= minutes <= _DAY_MINUTES:
        message = tr("The reading time is {minutes} minutes. Give a value from 0 to {most}.")
        raise InputError(message.format(minutes=minutes, most=_DAY_MINUTES))
