"""What is asked of Overpass for an area."""

import math

import shapely

from meterroute import limits
from meterroute.errors import InputError
from meterroute.importers.maps.area import Area
from meterroute.importers.maps.download.servers import SERVER_SECONDS, query_overpass
from meterroute.importers.maps.osm.data import OsmData
from meterroute.importers.maps.osm.overpass import add_answer
from meterroute.importers.maps.osm.tags import BACKDROP_TAGS
from meterroute.language import grouped, tr
from meterroute.progress import Progress

_KM_PER_DEGREE = 111.2
_MARGIN_DEGREES = 0.002
_TILE_KM = 12  # with its buildings, a tile of a dense city is as much as one answer should hold


def download_area(area: Area, url: str, progress: Progress) -> OsmData:
    """The streets, addresses and backdrop, in one request after another as the usage rules ask."""
    tiles = _tiles(area)
    data = OsmData(tr("the download"))
    for number, tile in enumerate(tiles, 1):
        stage = tr("Downloading the map")
        if len(tiles) > 1:
            stage = tr("Downloading the map, part {number} of {count}").format(
                number=number, count=len(tiles)
            )
        add_answer(data, query_overpass(url, _query(tile), stage, progress), progress)
    if not data.ways:
        message = tr(
            "The server has no streets inside {area}. Check the place; a box is west,south,east,north."
        )
        raise InputError(message.format(area=area.label))
    return data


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
            tiles.append(wider & shapely.box(-180, -90, 180, 90))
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


def _query(tile: shapely.Polygon) -> str:
    corners = " ".join(f"{latitude:.6f} {longitude:.6f}" for longitude, latitude in tile.exterior.coords)
    wanted = ['way["highway"]', 'wr["building"]', 'nwr["addr:housenumber"]', 'way["addr:interpolation"]']
    wanted.append('rel["type"="associatedStreet"]')
    for tags in BACKDROP_TAGS.values():
        wanted += [f'wr["{key}"~"^({"|".join(values)})$"]' for key, values in tags.items()]
    statements = "".join(f'{each}(poly:"{corners}");' for each in wanted)
    return f"[out:json][timeout:{SERVER_SECONDS}];({statements});(._;>;);out qt;"
