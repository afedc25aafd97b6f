"""Puts a district on a newer map. What the planner has done is carried over by geometry, not by ids."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import fields, replace
from typing import NamedTuple

import numpy as np

from meterroute.errors import InputError
from meterroute.language import first_few, tr
from meterroute.model import Backdrop, District, Outlines, Point, Segment, Streets
from meterroute.model.projection import to_metres
from meterroute.planning.edits.drawn import redirected, renamed
from meterroute.planning.edits.reshaping.carry import carried, reshaped
from meterroute.planning.edits.reshaping.matching import find_overlaps
from meterroute.planning.edits.reshaping.new_street import TOUCH_METRES, anchor_at, anchors_of, with_street
from meterroute.planning.edits.reshaping.overlaps import Overlap, Overlaps, one_side_each
from meterroute.planning.edits.reshaping.reshape import reversed_streets, unused_ids, unused_junctions
from meterroute.progress import Progress, silent

_REDRAW_SNAPS_METRES = (2, 5, 10, 20)  # the least that reaches a street is used
_MOVED_DEPOT_METRES = 30
_MOSTLY = 0.7
_MOST_NAMES = 8


class MapUpdate(NamedTuple):
    district: District
    added: frozenset[int]  # the whole segments that the old map did not have; they are not marked
    removed: int  # how many of the old map's are gone
    losses: tuple[str, ...]  # a sentence for each kind of thing that could not be carried over

    @property
    def summary(self) -> str:
        message = tr("The map was updated. New segments, not marked: {added}. Segments gone: {removed}.")
        return message.format(added=len(self.added), removed=self.removed)


def update_map(district: District, newer: District, progress: Progress = silent) -> MapUpdate:
    """The district with the streets, addresses and backdrop of `newer`, which is a freshly imported map.

    A segment that is still there keeps its id. Drawn streets are drawn again, unless the new map has them.
    """
    if not district.rules.has_map or not newer.rules.has_map:
        raise InputError(tr("A benchmark has no map to change. Open a district."))
    newer = _in_projection(newer, district.streets.crs)
    old, streets = one_side_each(district.streets), one_side_each(newer.streets)
    overlaps: Overlaps = find_overlaps(old, streets, progress)
    if not any(overlaps.values()):
        raise InputError(
            tr("The new map has none of this district's streets. Choose a map of the same area.")
        )
    if missing := _drawn_and_missing(old, overlaps):
        streets = _redrawn(streets, old, missing)
        overlaps = find_overlaps(old, streets, progress)
    progress(tr("Carrying the work over"), None)
    streets, overlaps = _with_corrections(old, streets, overlaps)
    streets, overlaps = _with_old_ids(district.streets.uncut, streets, overlaps)
    updated = reshaped(district, lambda whole: carried(whole, streets, overlaps))
    updated = replace(updated, addresses=newer.addresses, backdrop=newer.backdrop)
    known = {overlap.new for each in overlaps.values() for overlap in each}
    removed = sum(not each for each in overlaps.values())
    losses = tuple(_losses(district, updated, overlaps))
    return MapUpdate(updated, frozenset(streets.index.keys() - known), removed, losses)


def _in_projection(district: District, crs: str) -> District:
    streets = district.streets.uncut
    if streets.crs == crs:
        return district

    def moved(points: Iterable[Point], decimals: int) -> Iterator[Point]:
        metres = np.nan_to_num(to_metres(list(points), crs, streets.crs), posinf=1e8, neginf=-1e8)
        return zip(*metres.round(decimals).T.tolist(), strict=True)

    corners = moved((point for segment in streets for point in segment.shape), 3)
    segments = tuple(s._replace(shape=tuple(next(corners) for _ in s.shape)) for s in streets)
    houses = moved((address.point for address in district.addresses), 1)
    layers = {layer.name: getattr(district.backdrop, layer.name) for layer in fields(Backdrop)}
    outlines = {
        name: Outlines(to_metres(each.points, crs, streets.crs).astype(np.float32), each.starts)
        for name, each in layers.items()
    }
    return replace(
        district,
        streets=replace(streets, segments=segments, crs=crs),
        addresses=tuple(address._replace(point=next(houses)) for address in district.addresses),
        backdrop=Backdrop(**outlines),
    )


def _sources(old: Streets, overlaps: Overlaps) -> dict[int, tuple[Segment, Overlap]]:
    """For each new street, the old one that has the longest part of it."""
    pairs = [(old[id_], overlap) for id_, each in overlaps.items() for overlap in each]
    pairs.sort(key=lambda pair: pair[0].length_metres * pair[1].old_share)
    return {overlap.new: (street, overlap) for street, overlap in pairs}


def _drawn_and_missing(old: Streets, overlaps: Overlaps) -> list[Segment]:
    """The drawn streets that the new map lacks. To lie beside another of the old streets is not enough."""
    mapped: dict[int, list[Overlap]] = {}
    for id_, each in overlaps.items():
        for overlap in () if old[id_].drawn else each:
            mapped.setdefault(overlap.new, []).append(overlap)

    def is_its_own(overlap: Overlap) -> bool:
        return sum(other.new_share for other in mapped.get(overlap.new, ())) <= 1 - overlap.new_share / 2

    return [s for s in old if s.drawn and sum(o.old_share for o in overlaps[s.id] if is_its_own(o)) < _MOSTLY]


def _redrawn(streets: Streets, old: Streets, missing: list[Segment]) -> Streets:
    """An end that met a street of the old map snaps to the new map, where that street may have moved."""

    def snap_metres(junction: int, point: Point) -> float:
        if all(each in missing for each in old.at_junction[junction]):
            return TOUCH_METRES
        reaching = (
            each for each in _REDRAW_SNAPS_METRES if anchor_at(streets, point, each).street is not None
        )
        return next(reaching, TOUCH_METRES)

    for street in missing:
        tail, head = snap_metres(street.tail, street.shape[0]), snap_metres(street.head, street.shape[-1])
        anchors = anchors_of(streets, street.shape, (tail, head))
        streets, _, _ = with_street(streets, anchors, street, unused_ids(streets))
    return streets


def _with_corrections(old: Streets, new: Streets, overlaps: Overlaps) -> tuple[Streets, Overlaps]:
    """The names and one-way rules that the planner set, and the names that were given to drawn streets."""
    corrected: dict[int, Segment] = {}
    turned = set()
    for id_, each in overlaps.items():
        street = old[id_]
        for overlap in each if street.edited or street.drawn else ():
            segment = corrected.get(overlap.new, new[overlap.new])
            if overlap.new_share < 0.5:
                continue
            if "name" in street.edited or (street.name and street.drawn and not segment.name):
                segment = renamed(segment, street.name)
            elif street.drawn and street.name not in ("", segment.name, *segment.other_names):
                segment = segment._replace(other_names=(*segment.other_names, street.name))
            if "one_way" in street.edited:
                segment = redirected(segment, street.one_way)
                if street.one_way and not overlap.same_direction:
                    turned.add(overlap.new)
            corrected[overlap.new] = segment
    new = reversed_streets(replace(new, segments=tuple(corrected.get(s.id, s) for s in new)), turned)
    return new, {id_: [o.turned() if o.new in turned else o for o in each] for id_, each in overlaps.items()}


def _with_old_ids(old: Streets, new: Streets, overlaps: Overlaps) -> tuple[Streets, Overlaps]:
    """An old street passes its id to the longest of its heirs, and its junctions' ids to those in their
    places.
    """
    heirs = sorted(_sources(old, overlaps).values(), key=lambda pair: pair[1].old_share)
    ids = {new_id: old_id for old_id, new_id in {s.id: overlap.new for s, overlap in heirs}.items()}
    junctions: dict[int, int] = {}
    given: set[int] = set()
    for street, overlap in heirs[::-1]:
        heir = new[overlap.new]
        at_share = {0.0: heir.tail, 1.0: heir.head}
        ends = (
            (street.tail, overlap.start == 0, overlap.new_start),
            (street.head, overlap.end == 1, overlap.new_end),
        )
        for junction, is_end, share in ends:
            if is_end and share in at_share and junction not in given and at_share[share] not in junctions:
                junctions[at_share[share]] = junction
                given.add(junction)
    fresh_ids, fresh_junctions = unused_ids(old), unused_junctions(old)
    ids |= {street.id: next(fresh_ids) for street in new if street.id not in ids}
    junctions |= {each: next(fresh_junctions) for each in new.at_junction if each not in junctions}
    segments = [s._replace(id=ids[s.id], tail=junctions[s.tail], head=junctions[s.head]) for s in new]
    segments.sort(key=lambda segment: old.index.get(segment.id, len(old)))
    turns = new.banned_turns and tuple(
        sorted(tuple((ids[id_], forward) for id_, forward in turn) for turn in new.banned_turns)
    )
    cut_ends = {junctions[each]: names for each, names in new.cut_ends.items() if each in junctions}
    streets = replace(new, segments=tuple(segments), banned_turns=turns, cut_ends=cut_ends)
    return streets, {id_: [o._replace(new=ids[o.new]) for o in each] for id_, each in overlaps.items()}


def _losses(before: District, after: District, overlaps: Overlaps) -> Iterator[str]:
    old, new = before.streets, after.streets
    gone = {id_ for id_, each in overlaps.items() if sum(overlap.old_share for overlap in each) < 0.5}

    def lost(ids: Iterable[int]) -> list[Segment]:
        return [old.uncut[id_] for id_ in sorted(gone.intersection(map(old.street_id, ids)))]

    stranded = {new.street_id(id_) for id_ in after.required & new.islands} - old.uncut.islands
    for segments, message in (
        (lost(before.required), tr("Marked segments that are no longer on the map: {count} ({names}).")),
        (lost(before.closed), tr("Closed segments that are no longer on the map: {count} ({names}).")),
        (lost(before.pins), tr("Pinned segments that are no longer on the map: {count} ({names}).")),
        (
            lost(s.id for s in old if s.edited or s.drawn),
            tr("Segments that you drew or corrected, and that could not be kept: {count} ({names})."),
        ),
        (
            [new[id_] for id_ in sorted(stranded)],
            tr("Marked segments that are now cut off: {count} ({names}). Join or unmark them."),
        ),
    ):
        if segments:
            yield message.format(count=len(segments), names=_names(segments))
    pairs = zip(before.meters, after.meters, strict=True)
    if lines := [meter.line for was, meter in pairs if was.placement and not meter.placement]:
        message = tr("Meters whose street is gone are now unmatched: {count}. Lines: {lines}.")
        yield message.format(count=len(lines), lines=first_few(lines))
    if before.depot is not None and after.depot is not None:
        metres = math.dist(old.junction_point(before.depot), new.junction_point(after.depot))
        if metres > _MOVED_DEPOT_METRES:
            yield tr("The depot's junction is gone, so the depot moved by {metres:.0f} m.").format(
                metres=metres
            )
    counts = [len(each.plan.routes) if each.plan else 0 for each in (before, after)]
    if counts[1] < counts[0]:
        yield tr("Routes with none of their streets left: {count}.").format(count=counts[0] - counts[1])
    if before.plan_is_current and after.plan and not after.plan_is_current:
        yield tr("The routes were kept, but no longer fit the streets. Re-plan to mend them.")


def _names(segments: list[Segment]) -> str:
    names = list(dict.fromkeys(segment.name or tr("unnamed") for segment in segments))
    return ", ".join(names[:_MOST_NAMES]) + ("…" if len(names) > _MOST_NAMES else "")
