"""Which part of the district the widget shows. Pixels are Qt's logical ones, from the top left."""

from __future__ import annotations

from typing import NamedTuple

from meterroute.drawing.sizes import Sizes
from meterroute.drawing.view import Bounds
from meterroute.model import Point

DOTS_PER_INCH = 104  # a little over Qt's 96, since a screen is further from the eye than a sheet
PIXELS_A_POINT = DOTS_PER_INCH / 72
_CLOSEST_METRES_PER_PIXEL = 0.04
_FOOT_PIXELS = 28
_FARTHEST_FITS = 4  # zoomed right out, the district is this many times smaller than the widget


class Camera(NamedTuple):
    x: float = 0.0
    y: float = 0.0
    metres_per_pixel: float = 1.0
    width: int = 1
    height: int = 1

    @property
    def bounds(self) -> Bounds:
        return (*self.to_metres(0, self.height), *self.to_metres(self.width, 0))

    @property
    def sizes(self) -> Sizes:
        return Sizes(self.metres_per_pixel * PIXELS_A_POINT)

    def to_metres(self, column: float, row: float) -> Point:
        scale = self.metres_per_pixel
        return (self.x + (column - self.width / 2) * scale, self.y - (row - self.height / 2) * scale)

    def to_pixels(self, x: float, y: float) -> Point:
        scale = self.metres_per_pixel
        return (self.width / 2 + (x - self.x) / scale, self.height / 2 - (y - self.y) / scale)

    def shows(self, bounds: Bounds) -> bool:
        west, south, east, north = self.bounds
        return west <= bounds[0] and south <= bounds[1] and bounds[2] <= east and bounds[3] <= north

    def fitting(self, bounds: Bounds) -> Camera:
        west, south, east, north = bounds
        scale = max((east - west) / self.width, (north - south) / self.height, _CLOSEST_METRES_PER_PIXEL)
        return self._replace(x=(west + east) / 2, y=(south + north) / 2, metres_per_pixel=scale)

    def fitting_above_the_scale(self, bounds: Bounds) -> Camera:
        """Clear of the scale bar and the credit, for a picture that cannot be moved."""
        fitted = self._replace(height=self.height - _FOOT_PIXELS).fitting(bounds)
        return fitted._replace(height=self.height).dragged(0, -_FOOT_PIXELS / 2)

    def dragged(self, right: float, down: float) -> Camera:
        scale = self.metres_per_pixel
        return self._replace(x=self.x - right * scale, y=self.y + down * scale)

    def zoomed(self, factor: float, column: float, row: float, extent: Bounds) -> Camera:
        """Closer by this factor, within limits, with the same ground under this pixel."""
        farthest = max(_FARTHEST_FITS * self.fitting(extent).metres_per_pixel, self.metres_per_pixel)
        scale = min(farthest, max(_CLOSEST_METRES_PER_PIXEL, self.metres_per_pixel / factor))
        x, y = self.to_metres(column, row)
        kept = scale / self.metres_per_pixel
        return self._replace(x=x + (self.x - x) * kept, y=y + (self.y - y) * kept, metres_per_pixel=scale)
