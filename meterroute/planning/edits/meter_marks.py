"""Loads a meter list into a district, and lets the planner place meters by hand."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from meterroute.errors import InputError
from meterroute.language import first_few, grouped, tr
from meterroute.model import District, Meter, Point
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.planning.edits.cuts import on_whole_segments
from meterroute.planning.locating.doubts import doubtful_rows
from meterroute.progress import Progress, silent


class MeterSummary(NamedTuple):
    rows: int
    matched: int
    unmatched: int
    read_seconds: float  # of the matched meters
    warnings: tuple[str, ...]


def load_meters(district: District, meters: Sequence[Meter], progress: Progress = silent) -> District:
    """Replaces the meter list. The required segments become exactly those with meters, and take their time.

    The stored plan stays, for a re-plan, and so do the meters that were placed by hand. A list of which no
    meter can be placed is refused.
    """
    from meterroute.planning.locating.by_hand import keep_hand_placements
    from meterroute.planning.locating.matching import match_meters
    from meterroute.planning.locating.repeats import unplace_repeats

    def load(whole: District) -> District:
        matched = match_meters(whole, meters, progress)
        keep_hand_placements(whole, matched)
        unplace_repeats(matched)
        seconds = _seconds_by_segment(matched)
        if not seconds:
            raise _nothing_placed(matched)
        emptied = _seconds_by_segment(whole.meters).keys() - seconds.keys()
        return _with_meters(whole, matched, frozenset(seconds), seconds, emptied)

    _check_has_map(district)
    return on_whole_segments(district, load)


def place_meter(district: District, index: int, point: Point) -> District:
    """Puts `district.meters[index]` at the point, on the nearest open segment."""
    return place_meters(district, [index], point)


def place_meters(district: District, indexes: Iterable[int], point: Point) -> District:
    """As `place_meter`. The other rows of each meter, which have its id and place, go with it."""
    from meterroute.planning.locating.by_hand import moved_to

    def move(whole: District) -> dict[int, Meter]:
        return {at: moved_to(whole, whole.meters[at], point) for at in _with_other_rows(whole, indexes)}

    return _edited(district, move)


def confirm_meters(district: District, indexes: Iterable[int]) -> District:
    """Accepts these meters' places. They are no longer in doubt, and stay there with the next list."""
    from meterroute.planning.locating.by_hand import confirmed

    meters = list(district.meters)
    for at in _with_other_rows(district, indexes):
        meters[at] = confirmed(district, meters[at])
    return replace(district, meters=tuple(meters))


def reset_meters(district: District, indexes: Iterable[int]) -> District:
    """Forgets where these meters were placed by hand, and places them by their rows again."""
    return _edited(district, lambda whole: _matched_again(whole, _with_other_rows(whole, indexes)))


def match_unmatched(district: District, near: Iterable[int] | None = None) -> District:
    """Places the unmatched meters that the map now has a place for. The same district if there are none.

    `near` are the ids of segments that were drawn or renamed: only meters within reach of them are placed.
    """
    import shapely

    from meterroute.planning.locating.onto_streets import REACH_METRES

    streets = district.streets
    tree = None if near is None else shapely.STRtree(streets.lines[[streets.index[id_] for id_ in near]])

    def is_wanted(meter: Meter) -> bool:
        if meter.placement is None or tree is None:
            return meter.placement is not None
        return bool(len(tree.query(shapely.Point(meter.point), "dwithin", REACH_METRES)))

    def match(whole: District) -> dict[int, Meter]:
        rows = [
            at for at, m in enumerate(whole.meters) if not m.placement and m.placed_by is not PlacedBy.HAND
        ]
        return {at: meter for at, meter in _matched_again(whole, rows).items() if is_wanted(meter)}

    if all(meter.placement for meter in district.meters):
        return district
    matched = _edited(district, match)
    is_same = all(
        bool(a.placement) == bool(b.placement) for a, b in zip(district.meters, matched.meters, strict=True)
    )
    return district if is_same else matched


def meter_summary(district: District, earlier: Iterable[Meter] = ()) -> MeterSummary:
    """A doubt that a meter already had in an `earlier` list is not warned of again."""
    placed = [(meter, meter.placement.segment) for meter in district.meters if meter.placement]
    known = {(meter.id, meter.point, meter.doubt) for meter in earlier if meter.doubt}
    doubtful = [district.meters[at] for at in doubtful_rows(district.meters)]
    changed = [meter.line for meter in doubtful if meter.doubt is Doubt.ROW_CHANGED]
    others = [m.line for m in doubtful[len(changed) :] if (m.id, m.point, m.doubt) not in known]
    warnings = []
    if changed:
        message = tr(
            "Meters that stay where you placed them, although their address or position in the list has "
            "changed: {count}. Lines: {lines}."
        )
        warnings.append(message.format(count=grouped(len(changed)), lines=first_few(changed)))
    if others:
        message = tr("Meters that may be in the wrong place: {count}. Lines, worst first: {lines}.")
        warnings.append(message.format(count=grouped(len(others)), lines=first_few(others)))
    if unread := sum(segment not in district.required for _, segment in placed):
        message = tr("Meters on segments that are closed or not required, and so will not be read: {count}.")
        warnings.append(message.format(count=unread))
    seconds = round(sum(meter.read_seconds for meter, _ in placed), 1)
    rows = len(district.meters)
    return MeterSummary(rows, len(placed), rows - len(placed), seconds, tuple(warnings))


def _check_has_map(district: District) -> None:
    if not district.rules.has_map or not district.streets.segments:
        raise InputError(tr("Meters need a street map, and this district has none. Import a map first."))


def _nothing_placed(matched: Sequence[Meter]) -> InputError:
    message = tr("No meter could be put on this district's streets; check that the list belongs to this map.")
    if matched:
        message += " " + tr("Line {line}: {reason}").format(line=matched[0].line, reason=matched[0].reason)
    return InputError(message)


def _with_other_rows(district: District, indexes: Iterable[int]) -> list[int]:
    from meterroute.planning.locating.repeats import at_one_place

    chosen = set(indexes)
    by_id = {district.meters[at].id: district.meters[at] for at in chosen}
    return [
        at
        for at, meter in enumerate(district.meters)
        if at in chosen or (meter.id and meter.id in by_id and at_one_place(by_id[meter.id], meter))
    ]


def _matched_again(whole: District, indexes: Sequence[int]) -> dict[int, Meter]:
    """The whole list is matched, since its other rows show where houses and towns are."""
    from meterroute.planning.locating.by_hand import as_listed
    from meterroute.planning.locating.matching import match_meters
    from meterroute.planning.locating.repeats import unplace_repeats

    matched = match_meters(whole, [as_listed(whole, meter) for meter in whole.meters], silent)
    chosen = set(indexes)
    # The rows that stay come first, so that it is never one of them that repeats an id.
    rows = [meter for at, meter in enumerate(whole.meters) if at not in chosen] + [
        matched[at] for at in indexes
    ]
    unplace_repeats(rows)
    return dict(zip(indexes, rows[len(rows) - len(indexes) :], strict=True))


def _edited(district: District, changes_of: Callable[[District], Mapping[int, Meter]]) -> District:
    """With some meters replaced. Only the segments that they leave or join get other marks and times."""

    def edit(whole: District) -> District:
        changes = changes_of(whole)
        meters = [changes.get(at, meter) for at, meter in enumerate(whole.meters)]
        joined = {meter.placement.segment for meter in changes.values() if meter.placement}
        touched = joined | {place.segment for at in changes if (place := whole.meters[at].placement)}
        seconds = _seconds_by_segment(m for m in meters if m.placement and m.placement.segment in touched)
        emptied = touched - seconds.keys()
        return _with_meters(whole, meters, (whole.required - emptied) | joined, seconds, emptied)

    _check_has_map(district)
    return on_whole_segments(district, edit)


def _seconds_by_segment(meters: Iterable[Meter]) -> dict[int, float]:
    seconds: dict[int, float] = defaultdict(float)
    for meter in meters:
        if meter.placement:
            seconds[meter.placement.segment] += meter.read_seconds
    return {segment: round(total, 1) for segment, total in seconds.items()}


def _with_meters(
    district: District,
    meters: list[Meter],
    required: frozenset[int],
    seconds: dict[int, float],
    emptied: set[int],
) -> District:
    times = {segment: time for segment, time in district.read_times.items() if segment not in emptied}
    pins = {segment: key for segment, key in district.pins.items() if segment in required}
    return replace(district, meters=tuple(meters), required=required, read_times=times | seconds, pins=pins)
