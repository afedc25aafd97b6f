"""How the segments are cut at their meters."""

from dataclasses import dataclass
from typing import Literal

from meterroute.errors import InputError
from meterroute.language import tr

_MOST_CROSSING_SECONDS = 600


@dataclass(frozen=True)
class Cutting:
    """Sets name whole segments by id."""

    whole_segments: bool = False  # walk each segment that has a meter from end to end
    crossing_seconds: float = 0  # to cross the street, from one meter to the next
    zigzag: frozenset[int] = frozenset()  # the planner wants these read in one pass
    apart_by: Literal["", "cycle", "route"] = ""  # meters that differ in this get pieces of their own
    marked_whole: frozenset[int] = frozenset()  # these have meters, but the planner marked them by hand
    # Whether a street that is walked out and straight back is read a side each way. A solve sets it, so that
    # a plan from format version 1 keeps its reading order until then.
    sides_on_return: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.crossing_seconds <= _MOST_CROSSING_SECONDS:
            message = tr("Crossing the street takes {seconds} seconds. Give a value from 0 to {most}.")
            raise InputError(message.format(seconds=self.crossing_seconds, most=_MOST_CROSSING_SECONDS))
