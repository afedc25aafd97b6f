"""Reads the picture tiles of an MBTiles file, which is an SQLite database."""

import html
import re
import sqlite3
from pathlib import Path
from urllib.parse import quote

from meterroute.errors import InputError
from meterroute.gui.map.tiles.grid import Tile
from meterroute.language import tr

MOST_ZOOM = 24


class MBTiles:
    """Only the thread that opened it may use it. Whatever is wrong with the file raises `InputError`."""

    def __init__(self, path: Path) -> None:
        self._name = path.name
        try:
            # An empty host, then the path: SQLite would take the server of a network path for a host.
            address = "file://" + quote(re.sub("^(?!/)", "/", path.absolute().as_posix()), "/:")
            self._database = sqlite3.connect(address + "?mode=ro", uri=True)
        except (sqlite3.Error, ValueError) as error:
            message = tr("{path} cannot be opened. Check that the file is still there.")
            raise InputError(message.format(path=path)) from error
        try:
            self._describe()
        except InputError:
            self.close()
            raise

    def read(self, tile: Tile) -> bytes:
        """Empty where the file has no tile."""
        query = "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?"
        data = self._value(query, tile.zoom, tile.x, tile.y_from_south)
        return data if isinstance(data, bytes) else b""

    def close(self) -> None:
        self._database.close()

    def _describe(self) -> None:
        first, last = (self._value(f"SELECT {end}(zoom_level) FROM tiles") for end in ("MIN", "MAX"))
        if not (isinstance(first, int) and isinstance(last, int) and 0 <= first <= last <= MOST_ZOOM):
            raise InputError(tr("{name} has no tiles. Choose another file.").format(name=self._name))
        self.zooms = range(first, last + 1)
        if self._metadata("format") in ("pbf", "mvt"):
            message = tr("{name} has vector tiles. Choose a file of PNG, JPEG or WebP tiles.")
            raise InputError(message.format(name=self._name))
        self.credit = " ".join(html.unescape(re.sub("<[^>]*>", "", self._metadata("attribution"))).split())

    def _metadata(self, name: str) -> str:
        has_table = self._value("SELECT 1 FROM sqlite_master WHERE name = 'metadata'")
        return str((has_table and self._value("SELECT value FROM metadata WHERE name = ?", name)) or "")

    def _value(self, query: str, *arguments: object) -> object:
        try:
            return (self._database.execute(query, arguments).fetchone() or [None])[0]
        except sqlite3.Error as error:
            message = tr("{name} is not an MBTiles file, or is damaged. Choose another file.")
            raise InputError(message.format(name=self._name)) from error
