"""The base map as the window's thread sees it: the latest picture, and its credit."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QObject, QRectF, Qt, QThread, QTimer, Signal, Slot
from PySide6.QtGui import QColor, QPainter

from meterroute.drawing.theme import Theme
from meterroute.gui.map.camera import Camera
from meterroute.gui.map.picture import Picture
from meterroute.model.base_map import BaseMap

if TYPE_CHECKING:
    from meterroute.gui.map.tiles.loader import Loader, Request

_OPACITY = 0.56  # the land shows through, so that the routes stand out on any photo
_SETTLE_MILLISECONDS = 60
_CREDIT_PIXELS = 10
_CREDIT_MARGIN_PIXELS = 190  # on each side, for the scale bar and the streets' own credit


class _LoaderThread(QThread):
    def run(self) -> None:
        """Without a Python frame here, each slot gets a new thread state, and pyproj crashes on that."""
        self.exec()


class BaseLayer(QObject):
    changed = Signal()
    failed = Signal(str)  # the cause; not again until it has recovered, or `show` is called
    recovered = Signal()
    _requested = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.base_map = BaseMap()
        self.picture: Picture | None = None
        self._attempt, self._has_failed = 0, False
        self._latest: Request | None = None
        self._settled: Request | None = None
        self._worker: tuple[QThread, Loader] | None = None
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MILLISECONDS)
        self._settle.timeout.connect(self._send)

    @property
    def busy(self) -> bool:
        return self._latest is not None and self._latest != self._settled

    def show(self, base_map: BaseMap) -> None:
        """Starts afresh, even with the same source. Nothing is loaded until `follow` is called."""
        self.base_map, self.picture, self._latest = base_map, None, None
        self._attempt, self._has_failed = self._attempt + 1, False
        self._send()
        self.changed.emit()

    def follow(self, camera: Camera, crs: str, pixel_ratio: float) -> None:
        if not (self.base_map.source and crs):
            return
        from meterroute.gui.map.tiles.loader import Request

        if (request := Request(self._attempt, self.base_map, crs, camera, pixel_ratio)) != self._latest:
            self._latest = request
            self._settle.start()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self.picture:
            painter.setOpacity(_OPACITY)
            self.picture.paint(painter, camera)
            painter.setOpacity(1)

    def paint_credit(self, painter: QPainter, camera: Camera, theme: Theme) -> None:
        if not (self.picture and self.base_map.credit):
            return
        font = painter.font()
        font.setPixelSize(_CREDIT_PIXELS)
        painter.setFont(font)
        margin = min(_CREDIT_MARGIN_PIXELS, camera.width / 3)
        room = QRectF(margin, 0, camera.width - 2 * margin, camera.height - 1)
        flags = int(Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap)
        paper = QColor(theme.paper)
        paper.setAlphaF(0.85)
        painter.fillRect(
            painter.boundingRect(room, flags, self.base_map.credit).adjusted(-5, -1, 5, 1), paper
        )
        painter.setPen(QColor(theme.name))
        painter.drawText(room, flags, self.base_map.credit)

    @Slot()
    def shutdown(self) -> None:
        self._settle.stop()
        self.base_map, self._latest = BaseMap(), None
        if self._worker:
            (thread, loader), self._worker = self._worker, None
            loader.request = None
            thread.quit()
            thread.wait()

    def _send(self) -> None:
        if self._worker is None and self._latest:
            self._worker = self._start()
        if self._worker:
            self._worker[1].request = self._latest
            self._requested.emit()

    def _start(self) -> tuple[QThread, Loader]:
        from meterroute.gui.map.tiles.loader import Loader

        thread, loader = _LoaderThread(self), Loader()
        loader.moveToThread(thread)
        self._requested.connect(loader.advance)
        loader.drawn.connect(self._take)
        loader.failed.connect(self._tell)
        loader.settled.connect(self._note_settled)
        thread.finished.connect(loader.close, Qt.ConnectionType.DirectConnection)
        thread.finished.connect(loader.deleteLater)
        if application := QCoreApplication.instance():
            application.aboutToQuit.connect(self.shutdown)
        thread.start()
        return thread, loader

    @Slot(int, object)
    def _take(self, attempt: int, picture: Picture | None) -> None:
        if attempt == self._attempt:
            self.picture = picture
            self.changed.emit()

    @Slot(int, str)
    def _tell(self, attempt: int, cause: str) -> None:
        if attempt == self._attempt and not self._has_failed:
            self._has_failed = True
            self.failed.emit(cause)

    @Slot(object, bool)
    def _note_settled(self, request: Request, is_whole: bool) -> None:
        self._settled = request
        if is_whole and self._has_failed and request.attempt == self._attempt:
            self._has_failed = False
            self.recovered.emit()
