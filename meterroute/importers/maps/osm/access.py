"""Who may pass along a way or through a barrier, which way and how fast, by OpenStreetMap's tags."""

import re
from collections.abc import Mapping
from enum import IntEnum
from functools import lru_cache

Tags = Mapping[str, str]

# The most specific first: the first that is present decides.
VEHICLE_KEYS = ("motorcar", "motor_vehicle", "vehicle")
ONE_WAY_KEYS = (*(f"oneway:{key}" for key in VEHICLE_KEYS), "oneway")
_FORWARD_KEYS = tuple(f"{key}:forward" for key in VEHICLE_KEYS)
_BACKWARD_KEYS = tuple(f"{key}:backward" for key in VEHICLE_KEYS)
_RARE_DIRECTION_KEYS = frozenset({*ONE_WAY_KEYS, *_FORWARD_KEYS, *_BACKWARD_KEYS}) - {"oneway"}
_SPEED_KEYS = ("maxspeed", "maxspeed:forward", "maxspeed:backward")
ACCESS_KEYS = frozenset(
    {"access", "foot", "bus", "psv", "barrier", "locked", "junction"}
    | {*VEHICLE_KEYS, *ONE_WAY_KEYS, *_FORWARD_KEYS, *_BACKWARD_KEYS, *_SPEED_KEYS}
)


class Access(IntEnum):
    CLOSED = 1
    PRIVATE = 2  # open to those who have business there, as a meter reader has
    OPEN = 3


_ACCESS = {
    **dict.fromkeys(("no", "agricultural", "forestry", "military", "emergency", "bus", "psv"), Access.CLOSED),
    **dict.fromkeys(("private", "permit", "residents"), Access.PRIVATE),
    **dict.fromkeys(
        ("yes", "designated", "permissive", "official", "destination", "delivery", "customers"), Access.OPEN
    ),
}
# What stops a van unless its tags let one through.
_STOPS_VEHICLES = frozenset(
    {"bollard", "block", "cycle_barrier", "stile", "turnstile", "kissing_gate", "full-height_turnstile"}
    | {"motorcycle_barrier", "horse_stile", "bus_trap", "sump_buster", "jersey_barrier", "planter", "log"}
    | {"debris", "chain", "rope", "fence", "wall", "guard_rail", "wicket_gate", "tank_trap"}
)
# What a walker steps round or over, even when it is locked.
_LETS_WALKERS_BY = frozenset(
    {"bollard", "block", "cycle_barrier", "motorcycle_barrier", "lift_gate", "swing_gate", "chain", "rope"}
    | {"kerb", "cattle_grid", "bus_trap", "sump_buster", "height_restrictor", "jersey_barrier", "planter"}
    | {"log", "stile", "tank_trap"}
)
_KMH_PER_UNIT = {"": 1.0, "km/h": 1.0, "kmh": 1.0, "kph": 1.0, "mph": 1.609344}
_NAMED_SPEEDS_KMH = {"walk": 7.0, "living_street": 7.0, "urban": 50.0}


def access_of(tags: Tags, *keys: str) -> Access | None:
    """By the first of the keys that has a known value. Of several values, the most open counts."""
    for key in keys:
        if key in tags and (access := _access(tags[key])):
            return access
    return None


def traffic_direction(tags: Tags) -> int | None:
    """1 for vehicles that go only in the order of the nodes, -1 against it, 0 for both ways.

    None where no direction can be counted on, as on a road that is reversed with the time of day.
    """
    value, closed = tags.get("oneway"), [False, False]
    if not _RARE_DIRECTION_KEYS.isdisjoint(tags):
        closed = [access_of(tags, *keys) is Access.CLOSED for keys in (_FORWARD_KEYS, _BACKWARD_KEYS)]
        value = next((tags[key] for key in ONE_WAY_KEYS if key in tags), None)
    is_implied = tags.get("junction") in ("roundabout", "circular") or tags.get("highway") == "motorway"
    forwards = not closed[0] and value not in ("-1", "reverse", "reversible")
    backwards = not closed[1] and value not in ("yes", "true", "1", "reversible")
    backwards = backwards and not (value is None and is_implied)
    return forwards - backwards if forwards or backwards else None


def barrier_for_vehicles(tags: Tags) -> Access:
    """Of a node that has a barrier."""
    access = access_of(tags, *VEHICLE_KEYS, "access")
    if access is not Access.OPEN and (tags["barrier"] in _STOPS_VEHICLES or tags.get("locked") == "yes"):
        return Access.CLOSED
    return access or Access.OPEN


def barrier_for_walkers(tags: Tags) -> Access:
    """Of a node that has a barrier. Only `foot` itself opens a locked gate."""
    access = access_of(tags, "foot")
    if access is None and tags["barrier"] in _LETS_WALKERS_BY:
        return Access.OPEN
    if access is not Access.OPEN and tags.get("locked") == "yes":
        return Access.CLOSED
    return access or general_access_on_foot(tags)


def general_access_on_foot(tags: Tags) -> Access:
    """By `access` alone. Values that name a kind of vehicle do not bind walkers.

    A barracks has meters, so its roads are private and not closed.
    """
    value = tags.get("access")
    if value is None:
        return Access.OPEN
    if value == "military" or _access(value) is Access.PRIVATE:
        return Access.PRIVATE
    return Access.CLOSED if value == "no" else Access.OPEN


def max_speed_kmh(tags: Tags) -> float | None:
    """The lowest of the way's limits."""
    speeds = [speed for key in _SPEED_KEYS if key in tags and (speed := speed_kmh(tags[key]))]
    return min(speeds, default=None)


@lru_cache(maxsize=1024)
def speed_kmh(text: str) -> float | None:
    """A limit such as "50", "30 mph", "DE:zone30" or "walk"; None for one that gives no number."""
    text = re.sub(r"^[a-z]{2}:(?:zone:?)?", "", text.casefold().partition(";")[0].strip())
    given = re.fullmatch(r"(\d{1,3}(?:\.\d+)?) ?(km/?h|kph|mph|)", text)
    if given is None:
        return _NAMED_SPEEDS_KMH.get(text)
    speed = float(given[1]) * _KMH_PER_UNIT[given[2]]
    return speed if 1 <= speed <= 200 else None


@lru_cache(maxsize=1024)
def _access(text: str) -> Access | None:
    return max(filter(None, (_ACCESS.get(value.strip()) for value in text.split(";"))), default=None)
