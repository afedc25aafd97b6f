"""What OpenStreetMap's tags mean to a meter reader."""

import re
from collections.abc import Iterable
from functools import lru_cache

from meterroute.importers.maps.details import Details
from meterroute.importers.maps.network import LIVED_ALONG, LineTags
from meterroute.importers.maps.osm.access import (
    ACCESS_KEYS,
    VEHICLE_KEYS,
    Access,
    Tags,
    access_of,
    general_access_on_foot,
    max_speed_kmh,
    traffic_direction,
)
from meterroute.importers.text.files import one_line
from meterroute.model import RoadClass

CREDIT = "© OpenStreetMap contributors"

ROAD_CLASSES = {road_class.value: road_class for road_class in RoadClass} | {
    "road": RoadClass.UNCLASSIFIED,
    "path": RoadClass.FOOTWAY,
    "cycleway": RoadClass.FOOTWAY,
    "bridleway": RoadClass.FOOTWAY,
    "corridor": RoadClass.FOOTWAY,
    "elevator": RoadClass.FOOTWAY,
}
_WALKABLE_IF_SIGNED = {
    "motorway": RoadClass.TRUNK,
    "busway": RoadClass.SERVICE,
    "platform": RoadClass.FOOTWAY,
}
_MAIN_ROADS = {RoadClass.PRIMARY, RoadClass.SECONDARY, RoadClass.TERTIARY}
_NOT_FOR_VEHICLES = {RoadClass.PEDESTRIAN, RoadClass.FOOTWAY, RoadClass.STEPS}
_BETWEEN_NAMES = re.compile(r";|\s[-–/|]\s|(?<=[^\W\d]{3})/(?=[^\W\d]{3})")

BACKDROP_TAGS: dict[str, dict[str, tuple[str, ...]]] = {
    "water": {
        "natural": ("water",),
        "waterway": ("riverbank", "dock"),
        "landuse": ("reservoir", "basin"),
    },
    "parks": {
        "leisure": ("park", "garden", "pitch", "playground", "golf_course", "recreation_ground"),
        "landuse": (
            "forest",
            "grass",
            "meadow",
            "cemetery",
            "village_green",
            "recreation_ground",
            "allotments",
        ),
        "natural": ("wood", "scrub", "grassland", "heath"),
    },
    "rivers": {"waterway": ("river", "stream", "canal")},
    "railways": {"railway": ("rail", "light_rail", "narrow_gauge", "subway")},
    "coast": {"natural": ("coastline",)},
}
_LAYER_OF = {
    (key, value): layer for layer, tags in BACKDROP_TAGS.items() for key in tags for value in tags[key]
}

FEATURE_KEYS = frozenset(
    {"highway", "building", "boundary", "addr:housenumber", "addr:interpolation"}
    | {key for key, _ in _LAYER_OF}
)
"""A way with none of these keys is of no use, unless a relation refers to it."""

NODE_KEYS = frozenset({"addr:housenumber", "barrier", "place"})
"""The tags of a node with none of these keys are of no use."""

RESTRICTION_KEYS = tuple(
    f"restriction{vehicle}{when}"
    for vehicle in (*(f":{key}" for key in VEHICLE_KEYS), "")
    for when in ("", ":conditional")
)
_NAME_KEYS = (
    *("name", "official_name", "ref", "alt_name", "old_name", "short_name", "loc_name", "reg_name"),
    *("nat_name", "int_name", "old_ref", "nat_ref", "reg_ref"),
)
_NAME_PREFIXES = ("name:", "alt_name:", "old_name:", "official_name:")
# A language, with or without its script, or a side of the street; not "name:etymology" and the like.
_NAME_SUFFIX = re.compile(r"[a-z_]+:(?:[a-z]{2,3}(?:[-_]\w+)?|left|right)")
PLACE_KEYS = (
    *(f"addr:{key}" for key in ("city", "town", "village", "hamlet", "suburb", "district", "neighbourhood")),
    *("addr:quarter", "addr:postcode", "postal_code", "tiger:zip_left", "tiger:zip_right"),
)
_PLACE_KEY_SET = frozenset(PLACE_KEYS)
KEPT_KEYS = (FEATURE_KEYS | NODE_KEYS | ACCESS_KEYS) | {
    *("motorroad", "area", "bridge", "tunnel", "type", "except", "admin_level", "addr:street", "addr:place"),
    *("addr:streetnumber", "addr:conscriptionnumber", "addr2:street", "addr2:housenumber"),
    *(*RESTRICTION_KEYS, *_NAME_KEYS, *PLACE_KEYS),
}


def is_kept(key: str) -> bool:
    """Whether a tag is of any use: it is among `KEPT_KEYS`, or gives a name in some language."""
    return key in KEPT_KEYS or key.startswith(_NAME_PREFIXES)


def kept_tags(tags: Tags) -> dict[str, str]:
    return {key: value.strip() for key, value in tags.items() if is_kept(key)}


def street_tags(tags: Tags) -> LineTags | None:
    """What holds along a way, or None if it is no street or a reader cannot use it."""
    highway = tags.get("highway", "")
    kind = highway.removesuffix("_link")
    foot = access_of(tags, "foot")
    road_class = ROAD_CLASSES.get(kind) or (_WALKABLE_IF_SIGNED.get(kind) if foot else None)
    if road_class is None or foot is Access.CLOSED or (tags.get("motorroad") == "yes" and not foot):
        return None
    if road_class in _NOT_FOR_VEHICLES or kind == "busway":
        vehicles = access_of(tags, *VEHICLE_KEYS) or Access.CLOSED
    else:
        vehicles = access_of(tags, *VEHICLE_KEYS, "access") or Access.OPEN
    direction = traffic_direction(tags)
    drivable = vehicles is not Access.CLOSED and road_class is not RoadClass.STEPS and direction is not None
    if _access_on_foot(tags) is Access.CLOSED and not drivable:
        return None
    has_homes = road_class in LIVED_ALONG and kind == highway and tags.get("area") != "yes"
    return LineTags(road_name(tags), road_class, drivable and direction != 0, drivable, has_homes)


def street_details(tags: Tags) -> Details:
    """A road that is open to vehicles alone is private to walkers, as segments must all be walkable."""
    private = _access_on_foot(tags) is not Access.OPEN
    for_vehicles = not private and access_of(tags, *VEHICLE_KEYS, "access") is Access.PRIVATE
    return Details(other_names(tags), place_names(tags), max_speed_kmh(tags), private, for_vehicles)


def _access_on_foot(tags: Tags) -> Access:
    # A street closed to all but buses still has pavements and doors.
    is_for_buses = tags.get("access") == "no" and access_of(tags, "bus", "psv") is Access.OPEN
    return access_of(tags, "foot") or (Access.OPEN if is_for_buses else general_access_on_foot(tags))


def other_names(tags: Tags) -> tuple[str, ...]:
    """All names but the one that `road_name` gives, with both halves of a bilingual name."""
    keys = sorted(filter(_is_name_key, tags))
    if not keys or (keys == ["name"] and not _BETWEEN_NAMES.search(tags["name"])):
        return ()
    return names_besides(road_name(tags), (tags[key] for key in keys))


@lru_cache(maxsize=1024)
def _is_name_key(key: str) -> bool:
    return key in _NAME_KEYS or (key.startswith(_NAME_PREFIXES) and _NAME_SUFFIX.fullmatch(key) is not None)


def names_besides(name: str, texts: Iterable[str]) -> tuple[str, ...]:
    """The names in texts that may each hold several, as "Rue Haute - Hoogstraat" and "B 2;B 85" do."""
    halves = (half for text in texts for half in _BETWEEN_NAMES.split(text))
    return tuple(
        dict.fromkeys(
            clean for half in halves if half != name and (clean := one_line(half)) not in ("", name)
        )
    )


def place_names(tags: Tags) -> tuple[str, ...]:
    """The city, district and postcode in an object's own tags."""
    if _PLACE_KEY_SET.isdisjoint(tags):
        return ()
    texts = (text for key in PLACE_KEYS if key in tags for text in tags[key].split(";"))
    return tuple(filter(None, map(place_text, texts)))


def place_text(text: str) -> str:
    """A place as written, but a ZIP code without the four digits that narrow it to a few houses."""
    return re.sub(r"^(\d{5})-\d{4}$", r"\1", one_line(text))


def road_name(tags: Tags) -> str:
    return one_line(tags.get("name") or tags.get("official_name") or tags.get("ref") or "")


def is_closed_to_walkers(tags: Tags) -> bool:
    """A road that is there for vehicles alone."""
    kind = tags.get("highway", "").removesuffix("_link")
    is_road = (
        kind in ("motorway", "busway") or ROAD_CLASSES.get(kind, RoadClass.STEPS) not in _NOT_FOR_VEHICLES
    )
    may_be_closed = kind not in ROAD_CLASSES or "foot" in tags or "access" in tags or "motorroad" in tags
    return is_road and may_be_closed and tags.get("area") != "yes" and street_tags(tags) is None


def is_main_road(tags: LineTags) -> bool:
    return tags.road_class in _MAIN_ROADS


def is_flyover(tags: Tags) -> bool:
    """A main road's bridge or tunnel, which has no doors."""
    is_off_the_ground = tags.get("bridge", "no") != "no" or tags.get("tunnel") == "yes"
    return is_off_the_ground and tags.get("highway") in _MAIN_ROADS


def backdrop_layer(tags: Tags) -> str | None:
    """A key of `BACKDROP_TAGS` or "buildings"; None for what is not drawn."""
    if tags.get("building", "no") != "no":
        return "buildings"
    if tags.get("tunnel", "no") != "no":
        return None
    return next((_LAYER_OF[tag] for tag in tags.items() if tag in _LAYER_OF), None)
