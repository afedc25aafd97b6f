"""What Nominatim finds for a name."""

import math
from typing import Any

import shapely
from shapely.geometry import shape

from meterroute.errors import InputError, Remedy
from meterroute.importers.maps.area import Area
from meterroute.importers.maps.download.place import Place
from meterroute.importers.maps.download.servers import search_nominatim
from meterroute.language import tr
from meterroute.progress import Progress

_SMALLEST_RADIUS_DEGREES = 0.009  # a kilometre

# Nominatim's usage policy asks that a search is not repeated.
_found: dict[tuple[str, str], list[Place]] = {}


def search_places(name: str, url: str, progress: Progress) -> list[Place]:
    name = " ".join(name.split())
    if not name:
        raise InputError(tr("The place has no name. Type one, such as a district and its town."))
    if (url, name) not in _found:
        answer = search_nominatim(url, name, progress)
        try:
            places = [_place(match) for match in answer]
        except (KeyError, TypeError, ValueError, AttributeError, shapely.errors.ShapelyError) as error:
            message = tr("The server {server} did not answer with map data. Check its address, or try later.")
            raise InputError(message.format(server=url)) from error
        if not places:
            message = tr(
                'No place called "{name}" was found. Check the spelling, and add the town or the country.'
            )
            raise InputError(message.format(name=name))
        _found[url, name] = places
    return list(_found[url, name])


def only_match(name: str, places: list[Place]) -> Place:
    """The place that a name means, when nobody is there to choose. A mere guess is refused."""
    outlined = [place for place in places if place.outline is not None]
    exact = [place for place in outlined if place.name.casefold() == name.strip().casefold()]
    if exact or len(outlined) == 1:
        return (exact or outlined)[0]
    if not outlined:
        message = tr('"{name}" is only a point and has no boundary. Give a box instead, such as {box}.')
        box = Area.of_box(places[0].bbox).label
        raise InputError(message.format(name=places[0].name, box=box), remedies=(Remedy("bbox", box),))
    # A town and the county round it, or a district and a park inside it: the best match is the one meant.
    first = outlined[0]
    if all(shapely.intersects(shapely.box(*first.bbox), shapely.box(*other.bbox)) for other in outlined):
        return first
    message = tr('Several places match "{name}": {places}. Give the full name of one.')
    raise InputError(message.format(name=name, places="; ".join(place.name for place in outlined[:5])))


def area_of_place(place: Place) -> Area:
    if place.outline is None:
        return Area.of_box(place.bbox)
    return Area.of_polygons([place.outline], place.name.split(",")[0])


def _place(match: dict[str, Any]) -> Place:
    name, kind = str(match["display_name"]), str(match.get("addresstype") or match.get("type") or "")
    geometry = match.get("geojson") or {}
    if geometry.get("type") in ("Polygon", "MultiPolygon") and (outline := shape(geometry)).area > 0:
        return Place(name, kind, outline.bounds, outline)
    longitude, latitude = float(match["lon"]), float(match["lat"])
    wide = _SMALLEST_RADIUS_DEGREES / max(0.02, math.cos(math.radians(latitude)))
    west, east = (round((longitude + offset + 180) % 360 - 180, 4) for offset in (-wide, wide))
    south, north = (
        round(latitude + offset, 4) for offset in (-_SMALLEST_RADIUS_DEGREES, _SMALLEST_RADIUS_DEGREES)
    )
    return Place(name, kind, (west, south, east, north))
