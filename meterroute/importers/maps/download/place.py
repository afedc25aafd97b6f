"""A place that a search by name has found."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from meterroute.importers.maps.options import Box

if TYPE_CHECKING:
    import shapely


@dataclass(frozen=True)
class Place:
    """One that is only a point or a line has no `outline`; its `bbox` then reaches a kilometre round it."""

    name: str  # in full, with its region and country
    kind: str  # such as "suburb" or "city"
    bbox: Box
    outline: shapely.Geometry | None = field(default=None, compare=False, repr=False)

    @property
    def label(self) -> str:
        return f"{self.name} ({self.kind})" if self.kind else self.name
