"""The routes that the meter list names, in the best order found. It is stored, to be found only once."""

from dataclasses import dataclass
from typing import NamedTuple


class ScoredRoute(NamedTuple):
    """It names meters and not segments, since each solve may cut the segments differently."""

    # For each segment in turn: the index of one of its meters, and whether it is read from tail to head.
    visits: tuple[tuple[int, bool], ...]
    read_seconds: float
    walk_seconds: float
    length_metres: float
    listed_walk_seconds: float  # from meter to meter in the list's sequence


@dataclass(frozen=True)
class BestOrder:
    routes: tuple[ScoredRoute, ...] = ()
    basis: str = ""  # differs once anything does that the times depend on
