"""Turns each view into a picture of the base map. It lives on a thread of its own."""

from itertools import islice
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal, Slot
from PySide6.QtGui import QImage

from meterroute.errors import InputError
from meterroute.gui.map.camera import Camera
from meterroute.gui.map.tiles.grid import Tile, tiles_in_view
from meterroute.gui.map.tiles.mbtiles import MOST_ZOOM, MBTiles
from meterroute.gui.map.tiles.mosaic import mosaic
from meterroute.gui.map.tiles.server import TileServer, check_address
from meterroute.model.base_map import BaseMap

_KEPT_TILES = 400
_LARGEST_TILE_PIXELS = 512
_LEVELS_UP = 5  # how much coarser a tile may be that is fetched in place of a missing one
_GATHER_MILLISECONDS = 120  # tiles that arrive within this time make one picture


class Request(NamedTuple):
    attempt: int  # a new number makes the loader start afresh
    base_map: BaseMap
    crs: str
    camera: Camera
    pixel_ratio: float


class Loader(QObject):
    drawn = Signal(int, object)  # the attempt, and a Picture or None
    failed = Signal(int, str)  # the attempt, and the cause
    settled = Signal(object, bool)  # a request for which no tile is awaited, and whether all went well

    def __init__(self) -> None:
        super().__init__()
        self.request: Request | None = None  # the window's thread sets it, and then has `advance` called
        self._attempt = -1
        self._server: TileServer | None = None
        self._file: MBTiles | None = None
        self._images: dict[Tile, QImage] = {}  # the least recently used first
        self._missing: set[Tile] = set()
        self._failed: set[Tile] = set()
        self._camera: Camera | None = None
        self._gather = QTimer(self, singleShot=True, interval=_GATHER_MILLISECONDS)
        self._gather.timeout.connect(self.advance)

    @Slot()
    def advance(self) -> None:
        if (request := self.request) is None:
            self.close()
            return
        try:
            if request.attempt != self._attempt:
                self._open(request)
            if self._file or self._server:
                self._draw(request)
                return
        except InputError as error:
            self.failed.emit(request.attempt, str(error))
        self.settled.emit(request, False)

    @Slot()
    def close(self) -> None:
        for source in (self._server, self._file):
            if source:
                source.close()
        self._gather.stop()
        self._server = self._file = None
        self._images, self._missing, self._failed = {}, set(), set()

    def _open(self, request: Request) -> None:
        self.close()
        self._attempt, source = request.attempt, request.base_map.source
        if not request.base_map.is_online:
            self._file = MBTiles(Path(source))
            return
        check_address(source)
        self._server = TileServer(source, self)
        self._server.arrived.connect(self._take)
        self._server.failed.connect(self._note_failure)

    def _draw(self, request: Request) -> None:
        if request.camera != self._camera:
            self._camera, self._failed = request.camera, set()
        closest = min(max(request.base_map.max_zoom, 0), MOST_ZOOM)
        zooms = self._file.zooms if self._file else range(closest + 1)
        tiles = tiles_in_view(request.camera, request.crs, zooms)
        wanted = self._wanted(tiles, zooms[0])
        while self._file and wanted:
            for tile in wanted:
                self._store(tile, self._file.read(tile))
            wanted = self._wanted(tiles, zooms[0])
        if self._server:
            self._server.fetch(wanted)
        picture = mosaic(tiles, self._images, request.camera, request.crs, request.pixel_ratio)
        for tile in list(islice(self._images, max(0, len(self._images) - _KEPT_TILES))):
            del self._images[tile]
        if picture or not wanted:
            self.drawn.emit(request.attempt, picture)
        if wanted:
            return
        if not (self._images or self._failed):
            cause = self.tr("It has no tiles of this place at this scale.")
            self.failed.emit(request.attempt, cause)
        self.settled.emit(request, bool(picture) and not self._failed)

    def _wanted(self, tiles: list[Tile], first_zoom: int) -> list[Tile]:
        """Those still to be loaded. For one that the source lacks, the next coarser one."""
        wanted = {}
        for tile in tiles:
            coarsest = max(first_zoom, tile.zoom - _LEVELS_UP)
            while tile in self._missing and tile.zoom > coarsest:
                tile = tile.parent
            if tile in self._images:
                self._images[tile] = self._images.pop(tile)
            elif tile not in self._missing and tile not in self._failed:
                wanted[tile] = True
        return list(wanted)

    def _store(self, tile: Tile, data: bytes) -> None:
        if not data:
            self._missing.add(tile)
        elif (image := QImage.fromData(data)).isNull():
            self._note_failure(tile, self.tr("Its tiles are not pictures. It needs PNG, JPEG or WebP tiles."))
        else:
            if max(image.width(), image.height()) > _LARGEST_TILE_PIXELS:
                image = image.scaled(_LARGEST_TILE_PIXELS, _LARGEST_TILE_PIXELS)
            self._images[tile] = image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)

    @Slot(object, object)
    def _take(self, tile: Tile, data: bytes) -> None:
        self._store(tile, data)
        self._draw_soon()

    @Slot(object, str)
    def _note_failure(self, tile: Tile, cause: str) -> None:
        self._failed.add(tile)
        self.failed.emit(self._attempt, cause)
        self._draw_soon()

    def _draw_soon(self) -> None:
        if not self._gather.isActive():
            self._gather.start()
