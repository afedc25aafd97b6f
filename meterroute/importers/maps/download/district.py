"""Downloads a map by place name or by box. Light to import: osmnx runs in a process of its own."""

import os
from dataclasses import dataclass
from urllib.parse import urlsplit

from meterroute.errors import InputError
from meterroute.importers.maps.download.place import Place
from meterroute.importers.maps.options import ImportOptions
from meterroute.language import tr
from meterroute.model import District
from meterroute.progress import Progress, silent
from meterroute.system_locale import system_locale

__all__ = ["Place", "Servers", "download_map", "find_places"]

PUBLIC_NOMINATIM_URL = "https://nominatim.openstreetmap.org"
PUBLIC_OVERPASS_URL = "https://overpass-api.de/api"


@dataclass(frozen=True)
class Servers:
    """An address left empty comes from its environment variable, or else is the public server's."""

    nominatim_url: str = ""
    overpass_url: str = ""

    def __post_init__(self) -> None:
        nominatim = self.nominatim_url or os.environ.get("METERROUTE_NOMINATIM_URL") or PUBLIC_NOMINATIM_URL
        overpass = self.overpass_url or os.environ.get("METERROUTE_OVERPASS_URL") or PUBLIC_OVERPASS_URL
        object.__setattr__(self, "nominatim_url", _base_url(nominatim, "/search"))
        object.__setattr__(self, "overpass_url", _base_url(overpass, "/interpreter"))


def find_places(
    name: str, servers: Servers | None = None, progress: Progress = silent, locale: str = ""
) -> list[Place]:
    """The matches, best first. Raises `InputError` if there is none.

    They are named in the language of `locale`, such as pt_BR, or else in the system's.
    """
    from meterroute.importers.maps.download.places import search_places

    return search_places(name, locale or system_locale(), (servers or Servers()).nominatim_url, progress)


def download_map(
    place: str | Place | None,
    options: ImportOptions | None = None,
    servers: Servers | None = None,
    progress: Progress = silent,
) -> District:
    """The district of a place. A box or a boundary in the options wins, and the place then only names it."""
    from meterroute.importers.maps.boundary import area_of
    from meterroute.importers.maps.download.places import area_of_place, only_match
    from meterroute.importers.maps.download.query import download_area
    from meterroute.importers.maps.osm.district import osm_district

    options, servers = options or ImportOptions(), servers or Servers()
    area = area_of(options, progress)
    if isinstance(place, str) and area is None:
        place = only_match(place, find_places(place, servers, progress))
    if isinstance(place, Place):
        area = area or area_of_place(place)
        place = place.name
    name = (place or "").split(",")[0].strip() or tr("Downloaded map")
    if area is None:
        raise InputError(tr("There is nothing to download. Give a place's name, a box or a boundary."))
    return osm_district(download_area(area, servers.overpass_url, progress), name, area, options, progress)


def _base_url(url: str, endpoint: str) -> str:
    url = url.strip().rstrip("/").removesuffix(endpoint)
    try:
        is_web_address = urlsplit(url).scheme in ("http", "https") and bool(urlsplit(url).hostname)
    except ValueError:
        is_web_address = False
    if not is_web_address:
        raise InputError(
            tr('"{url}" is not a server\'s address. Give one that starts with https://.').format(url=url)
        )
    return url
