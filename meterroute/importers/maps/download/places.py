"""What Nominatim finds for a name."""

import math
import re
from typing import Any

import shapely
from shapely.geometry import shape

from meterroute.errors import InputError, Remedy
from meterroute.importers.maps.area import Area
from meterroute.importers.maps.download.messages import Search
from meterroute.importers.maps.download.place import Place
from meterroute.importers.maps.download.servers import ask, not_map_data, parse
from meterroute.language import tr
from meterroute.progress import Progress

_SMALLEST_RADIUS_DEGREES = 0.009  # a kilometre
# The kinds of match that are somewhere to read meters, as a park or a station of the same name is not.
_SETTLEMENTS = {
    *("administrative", "county", "municipality", "city", "town", "village", "hamlet", "census", "postcode"),
    *("borough", "city_district", "district", "suburb", "quarter", "neighbourhood", "residential"),
}

# Nominatim's usage policy asks that a search is not repeated.
_found: dict[tuple[str, Search], list[Place]] = {}


def search_places(name: str, locale: str, url: str, progress: Progress) -> list[Place]:
    """The matches in Nominatim's order, named in the language of `locale` where the map has such a name."""
    search = Search(" ".join(name.split()), _accept_language(locale))
    if not search.name:
        raise InputError(tr("The place has no name. Type one, such as a district and its town."))
    if (url, search) not in _found:
        answer = parse(ask(url, search, tr("Looking for the place"), progress), list, url)
        try:
            places = _without_repeats([_place(match) for match in answer])
        except (KeyError, TypeError, ValueError, AttributeError, shapely.errors.ShapelyError) as error:
            raise not_map_data(url) from error
        if not places:
            message = tr(
                'No place called "{name}" was found. Check the spelling, and add the town or the country.'
            )
            raise InputError(message.format(name=search.name))
        _found[url, search] = places
    return list(_found[url, search])


def only_match(name: str, places: list[Place]) -> Place:
    """The place that a name means, when nobody is there to choose. A mere guess is refused."""
    exact = [place for place in places if place.name.casefold() == name.strip().casefold()]
    best = (exact or places)[0]
    outlined = [place for place in exact or places if place.outline is not None]
    if best.outline is None:
        # The boundary of a settlement is often mapped apart from its point. No other outline stands for it.
        point = shapely.box(*best.bbox).centroid
        outlined = [
            place for place in outlined if place.kind in _SETTLEMENTS and shapely.covers(place.outline, point)
        ]
    if not outlined:
        message = tr('"{name}" is only a point and has no boundary. Give a box instead, such as {box}.')
        box = Area.of_box(best.bbox).label
        raise InputError(message.format(name=best.name, box=box), remedies=(Remedy("bbox", box),))
    # A town and the county round it, or a district and a park inside it: the best match is the one meant.
    if exact or all(_overlap(outlined[0], other) for other in outlined):
        return outlined[0]
    message = tr('Several places match "{name}": {places}. Give the full name of one.')
    raise InputError(message.format(name=name, places="; ".join(place.name for place in outlined[:5])))


def area_of_place(place: Place) -> Area:
    if place.outline is None:
        return Area.of_box(place.bbox)
    return Area.of_polygons([place.outline], place.name.split(",")[0])


def _accept_language(locale: str) -> str:
    """pt_BR.UTF-8 gives "pt-BR,pt". A name that is in neither comes as it is written in the place itself."""
    found = re.match(r"([a-z]{2,3})(?:[-_]([A-Za-z]{2}))?(?![a-z])", locale)
    if not found:
        return "en"
    return f"{found[1]}-{found[2]},{found[1]}" if found[2] else found[1]


def _overlap(one: Place, other: Place) -> bool:
    return bool(shapely.intersects(shapely.box(*one.bbox), shapely.box(*other.bbox)))


def _without_repeats(places: list[Place]) -> list[Place]:
    """osmnx asks for every object that matches, such as each stretch of one street."""
    kept: list[Place] = []
    for place in places:
        twins = (other for other in kept if other.label == place.label and _overlap(other, place))
        if not any((twin.outline is None) == (place.outline is None) for twin in twins):
            kept.append(place)
    return kept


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
