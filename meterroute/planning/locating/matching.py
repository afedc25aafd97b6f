"""Puts each meter on its segment, or gives the reason why it cannot be put on any."""

from collections.abc import Sequence
from itertools import chain
from math import dist

import numpy as np
import shapely

from meterroute.language import tr
from meterroute.model import Address, District, Meter
from meterroute.model.collector import collector_paused
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.planning.locating.fix import Fix
from meterroute.planning.locating.gazetteer import Gazetteer
from meterroute.planning.locating.geocoding import Query, geocode, query_of
from meterroute.planning.locating.onto_streets import NAMED_REACH_METRES, on_named_streets, onto_streets
from meterroute.planning.locating.parsing.addresses import Written
from meterroute.planning.locating.parsing.house_numbers import read_number
from meterroute.progress import Progress

_OTHER_HOUSE_METRES = 200


@collector_paused()
def match_meters(district: District, meters: Sequence[Meter], progress: Progress) -> list[Meter]:
    """Meters that come with a reason stay unplaced. The others go by their points, else their addresses."""
    progress(tr("Finding the addresses"), 0)
    gazetteer = Gazetteer(district.streets, district.addresses)
    queries = _queries(meters, gazetteer, progress)
    fixes = _fixes(district, meters, queries, gazetteer, progress)
    # Rows with one fix on one street, such as the flats of a house, are placed together.
    spots = list(
        dict.fromkeys((q.street, f) for q, f in zip(queries, fixes, strict=True) if isinstance(f, Fix))
    )
    outcomes = dict(zip(spots, onto_streets(district, spots, gazetteer, progress), strict=True))
    matched = []
    for meter, query, found in zip(meters, queries, fixes, strict=True):
        fix, placement, reason, metres = (
            (None, None, found, 0) if isinstance(found, str) else outcomes[query.street, found]
        )
        matched.append(
            meter._replace(
                street=query.street,
                house_number=query.house_number,
                places=query.places,
                point=fix.point if fix else meter.point,
                placement=placement,
                reason=reason,
                placed_by=fix.placed_by if fix else None,
                street_metres=metres,
                doubt=fix.doubt if fix and placement else None,
                doubt_metres=fix.doubt_metres if fix and placement else 0,
                row_at_fault=bool(meter.reason),
            )
        )
    return matched


def _queries(meters: Sequence[Meter], gazetteer: Gazetteer, progress: Progress) -> list[Query]:
    splits: dict[str, Written] = {}
    queries: list[Query] = []
    for start in range(0, len(meters), 1000):
        progress(tr("Finding the addresses"), 0.25 * start / len(meters))
        queries += [query_of(meter, gazetteer.names, splits) for meter in meters[start : start + 1000]]
    return queries


def _fixes(
    district: District,
    meters: Sequence[Meter],
    queries: list[Query],
    gazetteer: Gazetteer,
    progress: Progress,
) -> list[Fix | str]:
    rows = [(query, meter.point) for meter, query in zip(meters, queries, strict=True) if not meter.reason]
    wanted = list(dict.fromkeys(query for query, point in rows if point is None))
    found: dict[Query, Fix | str] = {}
    if wanted:
        known = [(query, point) for query, point in rows if point]
        listed = _listed_addresses([Address(*query[:2], point) for query, point in known], gazetteer)
        with_listed = Gazetteer(district.streets, chain(district.addresses, listed)) if listed else gazetteer
        found = geocode(with_listed, wanted, known, progress)
    return [
        meter.reason or (_by_coordinates(meter, query, gazetteer) if meter.point else found[query])
        for meter, query in zip(meters, queries, strict=True)
    ]


def _by_coordinates(meter: Meter, query: Query, gazetteer: Gazetteer) -> Fix:
    """In doubt if the map has the house, and has it somewhere else."""
    assert meter.point
    fix = Fix(meter.point, PlacedBy.COORDINATES)
    houses = gazetteer.houses(query.street).get(read_number(query.house_number).key)
    if houses and (metres := min(dist(meter.point, house) for house in houses)) > _OTHER_HOUSE_METRES:
        return fix.doubting(Doubt.OTHER_HOUSE, metres)
    return fix


def _listed_addresses(rows: list[Address], gazetteer: Gazetteer) -> list[Address]:
    """Rows that have both an address and a point near its street show where that house is."""
    rows = [row for row in dict.fromkeys(rows) if row.house_number and gazetteer.names.has(row.street)]
    if not rows:
        return []
    points, handicaps = shapely.points([row.point for row in rows]), np.zeros(len(gazetteer.streets))
    _, metres = on_named_streets([row.street for row in rows], points, gazetteer, handicaps, None)
    names = gazetteer.names
    return [
        row._replace(street=names.spelling[keys[0]])
        for row, distance in zip(rows, metres.tolist(), strict=True)
        if distance <= NAMED_REACH_METRES and len(keys := names.find(row.street)) == 1
    ]
