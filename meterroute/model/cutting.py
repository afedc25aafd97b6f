"""How the segments are cut at their meters."""

from dataclasses import dataclass
from typing import Literal

from meterroute.errors import InputError
from meterroute.language import tr

_MOST_CROSSING_SECONDS = 600


@dataclass(frozen=True)
class Cutting:
    whole_segments: bool = False  # walk each segment that has a meter from end to end
    crossing_seconds: float = 0  # to cross the street, from one meter to the next
    zigzag: frozenset[int] = frozenset()  # whole segments that the planner wants read in one pass
    apart_by: Literal["", "cycle", "route"] = ""  # meters that differ in this get pieces of their own

    def __post_init__(self) -> None:
        if not 0 <= self.crossing_seconds <= _MOST_CROSSING_SECONDS:
            message = tr("Crossing the street takes {seconds} seconds. Give a value from 0 to {most}.")
            raise InputError(message.format(seconds=self.crossing_seconds, most=_MOST_CROSSING_SECONDS))
