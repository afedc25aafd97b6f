"""Lays tiles side by side in the district's projection."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QImage, QPainter, QPolygonF, QTransform

from meterroute.gui.map.camera import Camera
from meterroute.gui.map.picture import Picture
from meterroute.gui.map.tiles.grid import Tile, corners_of

# Qt keeps Python's lock while it draws, so one enlarged tile drawn whole would hold up the window.
_STRIP_PIXELS = 192
_MOST_LEVELS_UP = 8  # at which a tile is one pixel of its ancestor


def mosaic(
    tiles: Sequence[Tile], images: Mapping[Tile, QImage], camera: Camera, crs: str, pixel_ratio: float
) -> Picture | None:
    """A tile with no image takes its part of a coarser one. None if that leaves nothing to show."""
    parts = {tile: found for tile in tiles if (found := _part_for(tile, images))}
    if not parts:
        return None
    size = round(camera.width * pixel_ratio), round(camera.height * pixel_ratio)
    made = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
    made.fill(0)
    with QPainter(made) as painter:
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        for (image, part), corners in zip(parts.values(), corners_of(list(parts), crs).tolist(), strict=True):
            source = QPolygonF([part.topLeft(), part.topRight(), part.bottomRight(), part.bottomLeft()])
            target = QPolygonF([QPointF(*camera.to_pixels(*corner)) * pixel_ratio for corner in corners])
            transform = QTransform()
            if not QTransform.quadToQuad(source, target, transform):
                continue
            area = target.boundingRect().intersected(QRectF(made.rect())).toAlignedRect()
            for top in range(area.top(), area.bottom() + 1, _STRIP_PIXELS):
                painter.resetTransform()
                painter.setClipRect(0, top, made.width(), _STRIP_PIXELS)
                painter.setTransform(transform)
                painter.drawImage(part, image, part)
    return Picture(made, camera.bounds)


def _part_for(tile: Tile, images: Mapping[Tile, QImage]) -> tuple[QImage, QRectF] | None:
    ancestor = tile
    for levels in range(_MOST_LEVELS_UP):
        if (image := images.get(ancestor)) is not None:
            count = 1 << levels
            width, height = image.width() / count, image.height() / count
            return image, QRectF(tile.x % count * width, tile.y % count * height, width, height)
        ancestor = ancestor.parent
    return None
