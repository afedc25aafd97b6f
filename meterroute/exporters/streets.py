"""The segments as GeoJSON, with all that a checker needs and all that it takes to import them again."""

import json
from functools import partial
from pathlib import Path

import msgspec

from meterroute.exporters.features import in_degrees, write_lines
from meterroute.exporters.job import Job
from meterroute.exporters.tables import Row
from meterroute.language import tr
from meterroute.model import District, Segment, Streets
from meterroute.model.driving import Driving
from meterroute.model.segment_parts import Turn, part_of, turns_over_parts
from meterroute.model.streets import Pass


def write(job: Job, path: Path) -> None:
    district, streets = job.district, job.district.streets
    job.progress(tr("Writing the streets"), None)
    settings = {
        "name": district.name,
        "credit": streets.credit,
        "crs": streets.crs,
        "speed_kmh": float(district.crew.speed_kmh),
        "travel": district.crew.travel.value,
        "read_minutes_per_km": float(district.read_minutes_per_km),
        "depot": district.depot,
        "driving": _driving_settings(district.driving),
    }
    lines = in_degrees([segment.shape for segment in streets], streets.crs)
    turns = _banned_turns(streets)
    rows = (
        segment_row(district, segment)
        | ({"one_way": True} if district.is_one_way(segment) else {})
        | _details(streets, segment)
        | ({} if streets.banned_turns is None else {"banned_turns": _as_text(turns.get(segment.id, []))})
        for segment in streets
    )
    write_lines(path, zip(lines, rows, strict=True), {"meterroute": settings})


def segment_row(district: District, segment: Segment) -> Row:
    return {
        "segment": segment.id,
        "from": segment.tail,
        "to": segment.head,
        "name": segment.name,
        "walk_seconds": district.walk_seconds(segment),
        "read_seconds": district.read_seconds(segment),
        "required": segment.id in district.to_read,
        "length_metres": segment.length_metres,
        "road_class": segment.road_class.value,
        "side": segment.side and segment.side.value,
        "twin": segment.twin,
        "drivable": segment.drivable,
        "closed": segment.id in district.closed,
        "one_way_for_vehicles": segment.one_way,
        "own_read_time": segment.id in district.read_times,
    }


def _driving_settings(driving: Driving) -> dict[str, object]:
    """Without the walks, which are made afresh. A 30 is written as the 30.0 that it comes back as."""
    settings: dict[str, object] = msgspec.to_builtins(msgspec.convert(msgspec.to_builtins(driving), Driving))
    return {name: value for name, value in settings.items() if name != "on_foot"}


def _details(streets: Streets, segment: Segment) -> Row:
    """Those that the segment has. Lists are JSON text, which a GIS program saves again as it is."""
    ranges = segment.ranges
    if segment.piece:
        ranges = tuple(part_of(whole, *segment.span) for whole in streets.whole(segment.id).ranges)
    lists = {
        "other_names": segment.other_names,
        "places": segment.places,
        "address_ranges": ranges,
        "edited": segment.edited,
    }
    values: Row = {
        "private": segment.private,
        "private_for_vehicles": segment.private_for_vehicles,
        "max_speed_kmh": segment.max_speed_kmh,
        "drawn": segment.drawn,
    }
    values |= {name: _as_text(items) for name, items in lists.items() if items}
    return {name: value for name, value in values.items() if value}


def _as_text(items: object) -> str:
    return json.dumps(items, ensure_ascii=False, separators=(",", ":"))


def _banned_turns(streets: Streets) -> dict[int, list[Turn]]:
    """By the segment on which each begins. Pieces come back as plain segments, so the turns name them."""
    turns: dict[int, list[Turn]] = {}
    for turn in turns_over_parts(streets.banned_turns or (), partial(_ways_over_pieces, streets)):
        turns.setdefault(turn[0][0], []).append(turn)
    return turns


def _ways_over_pieces(streets: Streets, street_id: int) -> list[list[Pass]]:
    whole = streets.uncut[street_id]
    sides = [whole] if whole.twin is None else [whole, streets.uncut[whole.twin]]
    pieces = [piece for side in sides for piece in streets.pieces_of.get(side.id, [side])]
    pieces = [piece for piece in pieces if piece.twin is None or piece.id < piece.twin]

    def onwards(junction: int, share: float) -> list[list[Pass]]:
        return [
            [(piece.id, True), *rest]
            for piece in pieces
            if piece.tail == junction and piece.span[1] > share
            for rest in ([[]] if piece.head == whole.head else onwards(piece.head, piece.span[1]))
        ]

    return onwards(whole.tail, -1)
