"""The flags of `edit` that correct the map."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Annotated

from typer import Option

from meterroute.cli import options as flags
from meterroute.errors import InputError

if TYPE_CHECKING:
    from meterroute.model import District

AddStreet = Annotated[
    str | None, Option(metavar='"LON,LAT LON,LAT ..."', help="Draw a missing street through these points.")
]
Name = Annotated[
    str | None, Option("--name", metavar="NAME", help="Of the drawn street, or else of the selection.")
]
Footpath = Annotated[bool, Option("--footpath", help="The drawn street is closed to vehicles.")]
OneWay = Annotated[
    str | None,
    Option(
        metavar="both|forward|backward", help="The way vehicles may go, on the drawn street or the selection."
    ),
]
JoinIslands = Annotated[
    bool, Option("--join-islands", help="Link the selected islands to the other streets.")
]


def corrected(
    district: District, ids: frozenset[int], name: str | None, one_way: str | None, join_islands: bool
) -> District:
    """With the selected segments renamed, given a one-way rule, or joined to the rest."""
    import meterroute as mr

    streets = frozenset(district.streets.street_id(id_) for id_ in ids if id_ in district.streets.index)
    if name is not None:
        district = mr.rename_street(district, streets, name)
    if one_way is not None:
        district = mr.set_one_way(district, streets, one_way)
    return mr.join_islands(district, streets) if join_islands else district


def with_drawn_street(
    district: District, text: str, name: str | None, footpath: bool, one_way: str | None
) -> District:
    """Also places the unmatched meters that the new street gives a place."""
    import meterroute as mr
    from meterroute.planning.edits.meter_marks import match_unmatched

    if one_way not in (None, "both", "forward", "backward"):
        raise InputError(f"There is no one-way rule '{one_way}'. Choose both, forward or backward.")
    points = [flags.parse_point(point) for point in re.sub(r"\s*,\s*", ",", text).replace(";", " ").split()]
    points = points[::-1] if one_way == "backward" else points
    drawn = mr.add_street(
        district, points, name or "", footpath=footpath, one_way=one_way not in (None, "both")
    )
    added = [s.id for s in drawn.streets.uncut if s.drawn and s.id not in district.streets.uncut.index]
    return match_unmatched(drawn, added) if drawn.meters else drawn
