"""Fetches tiles from an XYZ address, through a cache on the disk."""

from urllib.parse import unquote

from PySide6.QtCore import QBuffer, QDateTime, QObject, QUrl, Signal, Slot
from PySide6.QtGui import QImageReader
from PySide6.QtNetwork import QNetworkAccessManager, QNetworkDiskCache, QNetworkReply, QNetworkRequest

from meterroute.errors import InputError
from meterroute.folders import cache_folder
from meterroute.gui.map.tiles.grid import Tile
from meterroute.language import tr
from meterroute.version import USER_AGENT

_CACHE_BYTES = 500 << 20
_MOST_TILE_BYTES = 8 << 20
_KEPT_DAYS = 7  # where the server does not say
_TIMEOUT_MILLISECONDS = 20_000
_AT_ONCE = 6


def tile_url(address: str, tile: Tile) -> QUrl:
    fields = {"z": tile.zoom, "x": tile.x, "y": tile.y, "-y": tile.y_from_south, "s": "a", "r": ""}
    for name, value in fields.items():
        address = address.replace(f"{{{name}}}", str(value)).replace(f"{{{name.upper()}}}", str(value))
    return QUrl(address)


def check_address(address: str) -> None:
    urls = [tile_url(address, Tile(*each)) for each in ((1, 0, 0), (1, 1, 0), (1, 0, 1))]
    varies = len({url.toString() for url in urls}) == len(urls) and "{z}" in address.lower()
    is_filled = "{" not in unquote(urls[0].toString())
    if not (varies and is_filled and urls[0].host() and urls[0].scheme() in ("http", "https")):
        message = tr("A tile address has the fields {fields}, and no other. For example: {example}")
        example = "https://tiles.example.com/{z}/{x}/{y}.jpg"
        raise InputError(message.format(fields="{z}, {x}, {y}", example=example))


class TileServer(QObject):
    arrived = Signal(object, object)  # the tile and its bytes, which are empty if the server has none there
    failed = Signal(object, str)  # the tile, and the cause

    def __init__(self, address: str, parent: QObject) -> None:
        super().__init__(parent)
        self._address = address
        self._waiting: list[Tile] = []
        self._replies: dict[QNetworkReply, Tile] = {}
        self._network = QNetworkAccessManager(self)
        self._network.setTransferTimeout(_TIMEOUT_MILLISECONDS)
        self._network.finished.connect(self._take)
        self._cache = QNetworkDiskCache(self._network)
        self._cache.setCacheDirectory(str(cache_folder() / "tiles"))
        self._cache.setMaximumCacheSize(_CACHE_BYTES)
        self._network.setCache(self._cache)

    def fetch(self, tiles: list[Tile]) -> None:
        """In place of those that wait. The few that are on their way still arrive."""
        self._waiting = [tile for tile in tiles if tile not in self._replies.values()]
        self._ask()

    def close(self) -> None:
        self._waiting, replies, self._replies = [], self._replies, {}
        for reply in replies:
            reply.abort()
        self.deleteLater()

    def _ask(self) -> None:
        while self._waiting and len(self._replies) < _AT_ONCE:
            tile = self._waiting.pop(0)
            request = QNetworkRequest(tile_url(self._address, tile))
            request.setHeader(QNetworkRequest.KnownHeaders.UserAgentHeader, USER_AGENT)
            reply = self._network.get(request)
            reply.downloadProgress.connect(self._limit_size)
            self._replies[reply] = tile

    @Slot()
    def _limit_size(self) -> None:
        for reply in [each for each in self._replies if each.bytesAvailable() > _MOST_TILE_BYTES]:
            reply.abort()

    @Slot(QNetworkReply)
    def _take(self, reply: QNetworkReply) -> None:
        reply.deleteLater()
        if (tile := self._replies.pop(reply, None)) is None:
            return
        status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
        if reply.error() == QNetworkReply.NetworkError.NoError:
            data = bytes(reply.readAll().data())
            self._keep(reply.url(), data)
            self.arrived.emit(tile, data)
        elif status == 404:
            self.arrived.emit(tile, b"")
        elif stale := self._cache.data(reply.request().url()):
            self.arrived.emit(tile, bytes(stale.readAll().data()))
        elif status and status >= 400:
            cause = self.tr(
                "{host} answers with the error {status}. Check the address, and its key if it has one."
            )
            self.failed.emit(tile, cause.format(host=reply.url().host(), status=status))
        else:
            cause = self.tr("{host} gives no usable answer. Check the address and your connection.")
            self.failed.emit(tile, cause.format(host=reply.url().host()))
        self._ask()

    def _keep(self, url: QUrl, data: bytes) -> None:
        """What is no picture, such as a proxy's page for logging in, must not stay in the cache."""
        about, buffer = self._cache.metaData(url), QBuffer()
        buffer.setData(data)
        if data and not QImageReader(buffer).canRead():
            self._cache.remove(url)
        elif about.isValid() and not about.expirationDate().isValid():
            about.setExpirationDate(QDateTime.currentDateTimeUtc().addDays(_KEPT_DAYS))
            self._cache.updateMetaData(about)
