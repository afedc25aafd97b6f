"""What is asked of Overpass for an area."""

import math

import shapely

from meterroute import limits
from meterroute.errors import InputError
from meterroute.importers.maps.area import Area
from meterroute.importers.maps.download.kept_parts import KeptPart, delete_old_parts
from meterroute.importers.maps.download.messages import Features
from meterroute.importers.maps.download.servers import ask, parse
from meterroute.importers.maps.osm.data import OsmData
from meterroute.importers.maps.osm.overpass import add_answer
from meterroute.importers.maps.osm.tags import BACKDROP_TAGS
from meterroute.language import grouped, tr
from meterroute.progress import Progress

_KM_PER_DEGREE = 111.2
_MARGIN_DEGREES = 0.002
_TILE_KM = 12  # with its buildings, a tile of a dense city is as much as one answer should hold
# osmnx projects a tile and back, which could put a corner on the date line on its other side.
_WORLD = shapely.box(-179.99999, -90, 179.99999, 90)
_RESTRICTED = ("", ":motorcar", ":motor_vehicle", ":vehicle")


def download_area(area: Area, url: str, progress: Progress) -> OsmData:
    """All that a district takes from a map, in one request after another as the usage rules ask."""
    queries = [Features(tile, wanted_tags()) for tile in _tiles(area)]
    delete_old_parts()
    parts = [KeptPart(url, query) for query in queries]
    data = OsmData(tr("the download"))
    for number, (query, part) in enumerate(zip(queries, parts, strict=True), 1):
        stage = tr("Downloading the map")
        if len(parts) > 1:
            stage = tr("Downloading the map, part {number} of {count}").format(
                number=number, count=len(parts)
            )
        kept_answer = part.read()
        try:
            answer = kept_answer or ask(url, query, stage, progress)
            add_answer(data, parse(answer, dict, url), progress)
        except InputError as error:
            if not (kept := sum(each.exists() for each in parts)):
                raise
            message = tr("Parts kept for a day, which the next try will not fetch again: {kept} of {count}.")
            raise InputError(f"{error} {message.format(kept=kept, count=len(parts))}") from error
        if number < len(parts) and answer is not kept_answer:
            part.write(answer)
    for part in parts:
        part.delete()
    if not data.ways:
        message = tr(
            "The server has no streets inside {area}. Check the place; a box is west,south,east,north."
        )
        raise InputError(message.format(area=area.label))
    return data


def wanted_tags() -> dict[str, bool | str | list[str]]:
    """The values of each key that are of use, or True for any. A street's nodes come with their own tags."""
    values = {
        "type": ["associatedStreet", "street", *(f"restriction{vehicle}" for vehicle in _RESTRICTED)],
        "place": ["city", "town", "village", "hamlet", "borough", "suburb", "quarter", "neighbourhood"],
        "boundary": ["postal_code"],
        "admin_level": ["7", "8", "9", "10", "11"],
    }
    for tags in BACKDROP_TAGS.values():
        for key, more in tags.items():
            values.setdefault(key, []).extend(more)
    return {
        **dict.fromkeys(("highway", "building", "addr:housenumber", "addr:interpolation"), True),
        **values,
    }


def _tiles(area: Area) -> list[shapely.Polygon]:
    """Convex polygons that cover the area. They keep a query short, however intricate the boundary."""
    east_scale = max(0.02, math.cos(math.radians(area.shape.centroid.y)))
    square_km = area.shape.area * east_scale * _KM_PER_DEGREE**2
    if square_km > limits.MAX_DOWNLOAD_SQUARE_KM:
        message = tr(
            "{area} covers {size} km², over the limit of {limit} km² for a download. "
            "Choose a smaller area, or import an .osm.pbf extract."
        )
        sizes = {"size": grouped(square_km), "limit": grouped(limits.MAX_DOWNLOAD_SQUARE_KM)}
        raise InputError(message.format(area=area.label, **sizes))
    tiles = []
    pending = [area.shape]
    while pending:
        part = pending.pop()
        west, south, east, north = part.bounds
        width_km, height_km = (east - west) * east_scale * _KM_PER_DEGREE, (north - south) * _KM_PER_DEGREE
        if max(width_km, height_km) <= _TILE_KM:
            wider = part.convex_hull.buffer(_MARGIN_DEGREES, join_style="mitre").simplify(_MARGIN_DEGREES / 2)
            tiles.append(wider & _WORLD)
            continue
        half = (
            (west, south, (west + east) / 2, north)
            if width_km > height_km
            else (west, south, east, (south + north) / 2)
        )
        pending += [
            piece for piece in (part - shapely.box(*half), part & shapely.box(*half)) if piece.area > 0
        ]
    return tiles
