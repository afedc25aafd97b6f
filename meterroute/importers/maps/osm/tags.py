"""What OpenStreetMap's tags mean to a meter reader."""

from collections.abc import Mapping

from meterroute.importers.maps.network import LIVED_ALONG, LineTags
from meterroute.importers.text.files import one_line
from meterroute.model import RoadClass

Tags = Mapping[str, str]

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
_ALLOWED = {"yes", "designated", "permissive", "official", "destination", "private", "delivery", "customers"}
_VEHICLE_KEYS = ("motorcar", "motor_vehicle", "vehicle")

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
    {"highway", "building", "addr:housenumber", "addr:interpolation", *(key for key, _ in _LAYER_OF)}
)
"""An object with none of these keys is of no use, unless a relation refers to it."""

KEPT_KEYS = FEATURE_KEYS | {
    *("name", "official_name", "ref", "foot", "access", "bus", "psv", "motorroad", "oneway", "junction"),
    *("area", "bridge", "tunnel", "type", "addr:street", "addr:place", *_VEHICLE_KEYS),
}


def street_rules(tags: Tags) -> LineTags | None:
    """The rules of a way, or None if it is no street or cannot be walked."""
    highway = tags.get("highway", "")
    kind = highway.removesuffix("_link")
    foot_allowed = tags.get("foot") in _ALLOWED
    road_class = ROAD_CLASSES.get(kind) or (_WALKABLE_IF_SIGNED.get(kind) if foot_allowed else None)
    if road_class is None or tags.get("foot") == "no":
        return None
    # A street closed to all but buses still has pavements and doors.
    closed = tags.get("access") == "no" and not {tags.get("bus"), tags.get("psv")} & _ALLOWED
    if (closed or tags.get("motorroad") == "yes") and not foot_allowed:
        return None
    vehicles = next((tags[key] for key in _VEHICLE_KEYS if key in tags), None)
    if road_class in _NOT_FOR_VEHICLES or kind == "busway":
        drivable = vehicles in _ALLOWED and road_class is not RoadClass.STEPS
    else:
        drivable = (vehicles or tags.get("access")) != "no"
    has_homes = road_class in LIVED_ALONG and kind == highway and tags.get("area") != "yes"
    return LineTags(road_name(tags), road_class, drivable and _is_one_way(tags), drivable, has_homes)


def road_name(tags: Tags) -> str:
    return one_line(tags.get("name") or tags.get("official_name") or tags.get("ref") or "")


def is_closed_to_walkers(tags: Tags) -> bool:
    """A road that is there for vehicles alone."""
    kind = tags.get("highway", "").removesuffix("_link")
    is_road = (
        kind in ("motorway", "busway") or ROAD_CLASSES.get(kind, RoadClass.STEPS) not in _NOT_FOR_VEHICLES
    )
    return is_road and tags.get("area") != "yes" and street_rules(tags) is None


def is_main_road(rules: LineTags) -> bool:
    return rules.road_class in _MAIN_ROADS


def is_flyover(tags: Tags) -> bool:
    """A main road's bridge or tunnel, which has no doors."""
    is_off_the_ground = tags.get("bridge", "no") != "no" or tags.get("tunnel") == "yes"
    return is_off_the_ground and tags.get("highway") in _MAIN_ROADS


def runs_backwards(tags: Tags) -> bool:
    """Whether traffic goes against the order of the way's nodes."""
    return tags.get("oneway") in ("-1", "reverse")


def backdrop_layer(tags: Tags) -> str | None:
    """A key of `BACKDROP_TAGS` or "buildings"; None for what is not drawn."""
    if tags.get("building", "no") != "no":
        return "buildings"
    if tags.get("tunnel", "no") != "no":
        return None
    return next((_LAYER_OF[tag] for tag in tags.items() if tag in _LAYER_OF), None)


def _is_one_way(tags: Tags) -> bool:
    if "oneway" in tags:
        return tags["oneway"] in ("yes", "true", "1") or runs_backwards(tags)
    return tags.get("junction") in ("roundabout", "circular")
