"""Where the old streets lie on the new ones."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from meterroute.model import Streets


class Overlap(NamedTuple):
    """A part of an old street that is a part of a new one. Positions are shares from tail to head."""

    new: int  # the new street's id
    start: float = 0.0  # on the old street
    end: float = 1.0
    new_start: float = 0.0  # above `new_end` if the new street runs the other way
    new_end: float = 1.0

    @property
    def same_direction(self) -> bool:
        return self.new_start <= self.new_end

    @property
    def old_share(self) -> float:
        return self.end - self.start

    @property
    def new_share(self) -> float:
        return abs(self.new_end - self.new_start)

    def on_new(self, share: float) -> float:
        """The position on the new street of one on the old, or of the overlap's nearest end."""
        along = min(1.0, max(0.0, (share - self.start) / self.old_share))
        return self.new_start + along * (self.new_end - self.new_start)

    def turned(self) -> "Overlap":
        """The same, once the new street is reversed."""
        return self._replace(new_start=1 - self.new_start, new_end=1 - self.new_end)


Overlaps = Mapping[int, Sequence[Overlap]]
"""Those of each old street, from its tail to its head. None for a street that is gone."""


def one_side_each(streets: Streets) -> Streets:
    """The whole segments, with the lower id of two sides standing for both."""
    whole = streets.uncut
    if all(segment.twin is None for segment in whole):
        return whole
    kept = (s._replace(side=None, twin=None) for s in whole if s.twin is None or s.id < s.twin)
    return replace(whole, segments=tuple(kept))
