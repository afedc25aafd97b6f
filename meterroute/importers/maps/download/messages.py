"""What the program and its download process send each other."""

from __future__ import annotations

from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    import shapely

FROZEN_ARGUMENT = "--download-process"
"""Makes a frozen build, which has no Python to start, run as the download process."""


class Search(NamedTuple):
    """Asks Nominatim for the places with a name."""

    name: str
    languages: str  # as in the header Accept-Language


class Features(NamedTuple):
    """Asks Overpass for the objects in a polygon that have one of the tags, with their members and nodes."""

    polygon: shapely.Polygon
    tags: dict[str, bool | str | list[str]]  # the values of each key, or True for any


class Job(NamedTuple):
    url: str
    query: Search | Features
    environment: dict[str, str]


class Chunk(NamedTuple):
    content: bytes


class Failure(Enum):
    CERTIFICATE = auto()
    PROXY = auto()
    TIMEOUT = auto()
    CONNECTION = auto()
    FAULT = auto()  # of the program, and not of the network


class Ended(NamedTuple):
    failure: Failure | None = None  # None if the whole answer has come
    details: str = ""


class Refused(NamedTuple):
    status: int
    retry_after: str
