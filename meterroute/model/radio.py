"""Reading by radio from a moving van.

Radio reading changes neither `District.required` nor `District.read_times`, which keep the planner's marks.
Its plan says which segments are read, and the only reading time is that of the stops.
"""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model.driving import OnFoot
from meterroute.model.meters import Meter
from meterroute.model.remember import remember
from meterroute.model.streets import Streets

SHORTEST_RANGE_METRES = 1
LONGEST_RANGE_METRES = 1000


@dataclass(frozen=True)
class Radio:
    range_metres: float | None = None  # None unless the meters are read by radio
    # What the last solve found:
    end_cuts: tuple[tuple[int, float], ...] = ()  # whole segments and shares at which a route begins or ends
    every_street_metres: float | None = None  # the least driving that could visit every street

    def __post_init__(self) -> None:
        metres = self.range_metres
        if metres is not None and not SHORTEST_RANGE_METRES <= metres <= LONGEST_RANGE_METRES:
            message = tr("The radio range is {metres:g} m. Give a value from {lowest} to {highest}.")
            raise InputError(
                message.format(metres=metres, lowest=SHORTEST_RANGE_METRES, highest=LONGEST_RANGE_METRES)
            )

    @property
    def on(self) -> bool:
        return self.range_metres is not None

    @property
    def metres(self) -> float:
        """The range, which is 0 without radio."""
        return self.range_metres or 0.0

    @property
    def basis(self) -> str:
        """Differs when anything differs that a plan depends on. Empty for the defaults."""
        return "" if self.range_metres is None else f"radio {self.range_metres:g}"

    def basis_with(self, meters: tuple[Meter, ...]) -> str:
        """`basis`, and what a radio plan depends on in the meters: their places and kinds."""
        return self.basis + _digest(meters) if self.on else ""


class Stops:
    """The required segments on which a van that reads by radio must still stop.

    They are those with a manual meter or a walk, and those marked on a street that has no meter.
    """

    def __init__(
        self, required: frozenset[int], meters: tuple[Meter, ...], streets: Streets, on_foot: OnFoot
    ) -> None:
        manual, metered = _by_kind(meters)
        metered = streets.with_pieces(metered)
        self._metered, self._manual, self._walks = metered, manual, on_foot.at_stop
        self.segments = required - metered.difference(manual, self._walks)

    def seconds(self, segment: int, marked_seconds: float) -> float:
        """How long the van stands on a segment that takes `marked_seconds` to read without a radio."""
        if segment not in self.segments:
            return 0.0
        if segment not in self._metered:
            return marked_seconds
        walking = sum(walk.walk_seconds + walk.marked_seconds for walk in self._walks.get(segment, ()))
        return round(self._manual.get(segment, 0) + walking, 1)


@remember
def _by_kind(meters: tuple[Meter, ...]) -> tuple[Mapping[int, float], frozenset[int]]:
    """The time of each segment's manual meters, and the segments that have any meter."""
    seconds: dict[int, float] = {}
    for meter in meters:
        if meter.placement and not meter.radio:
            seconds[meter.placement.segment] = seconds.get(meter.placement.segment, 0) + meter.read_seconds
    return seconds, frozenset(meter.placement.segment for meter in meters if meter.placement)


@remember
def _digest(meters: tuple[Meter, ...]) -> str:
    rows = [
        (
            *(m.point or (0, 0)),
            m.placement.segment if m.placement else -1,
            m.placement.share if m.placement and not m.point else 0,
            -1 if m.radio else m.read_seconds,
        )
        for m in meters
    ]
    return hashlib.sha256(np.array(rows, "<f8").tobytes()).hexdigest()
