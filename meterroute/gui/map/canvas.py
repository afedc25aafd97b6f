"""Shows a district under a camera. A move shifts the last picture at once, and a new one follows."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHideEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QRegion,
    QResizeEvent,
    QShowEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from meterroute.drawing.arrays import arrays_of
from meterroute.drawing.sizes import framed
from meterroute.drawing.theme import theme_of
from meterroute.drawing.view import Bounds, MapView
from meterroute.errors import InputError
from meterroute.gui.map.background import Background
from meterroute.gui.map.camera import PIXELS_A_POINT, Camera
from meterroute.gui.map.framing import are_alike, working_area
from meterroute.gui.map.highlight import PLAYED, SELECTED, Highlight, Stretch, paint_ring, paint_walker
from meterroute.gui.map.rendering import Easel, Rendered, Scene, save_scene
from meterroute.gui.map.tiles.layer import BaseLayer
from meterroute.model import District, Plan, Point, RouteKey

_LEGEND_PIXELS = 175
_SETTLE_SECONDS = 0.09  # a move within this time of the last is part of one gesture
_PLAYBACK_METRES_PER_PIXEL = 5.0
_MOST_STRETCH = 12  # an older picture fills the edges of a newer one only while it is no blur


class MapCanvas(QWidget):
    drawn = Signal()  # a new picture is on show

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.district: District | None = None
        self.view = MapView(zoomable=True)
        self.camera = Camera()
        self.selection: frozenset[int] = frozenset()
        self.sought: Point | None = None
        self._extent: Bounds = framed((0, 0, 0, 0))
        self._fitted: Bounds | None = None  # stays in view through a resize, until the planner moves the map
        self._latest: Rendered | None = None
        self._widest: Rendered | None = None
        self._easel, self._background = Easel(), Background(self)
        self._background.finished.connect(self._show)
        self._selected, self._played = Highlight(SELECTED, self), Highlight(PLAYED, self)
        for highlight in (self._selected, self._played):
            highlight.changed.connect(self.update)
        self.base_layer = BaseLayer(self)
        self.base_layer.changed.connect(self._follow_base_layer)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(200, 150)

    @property
    def is_drawing(self) -> bool:
        return self.base_layer.busy or any(background.busy for background in self._backgrounds)

    @property
    def drawn_district(self) -> District | None:
        """That of the picture on show, which for a moment after an edit is the one before it."""
        return self._latest.scene.district if self._latest else None

    def set_district(self, district: District | None) -> None:
        """An edit keeps the view. Other streets are shown whole."""
        earlier, self.district = self.district, district
        if district is earlier:
            return
        if district is None:
            self._forget()
            return
        if earlier is None or earlier.streets is not district.streets:
            extent = framed(arrays_of(district.streets).lines.bounds)
            is_edit = (
                earlier and earlier.streets.crs == district.streets.crs and are_alike(extent, self._extent)
            )
            self._extent = extent
            if not is_edit:
                self._forget()
                self.zoom_to_work()
            self.set_selection(self.selection)
        if earlier and earlier.meters is not district.meters:
            self.sought = None
        if earlier is None or earlier.plan is not district.plan or earlier.streets is not district.streets:
            self.show_steps(None)
        self._redraw()

    def set_view(self, **changes: Any) -> None:
        """Changes these fields of `MapView`."""
        if bounds := changes.pop("bounds", None):
            self._fit(bounds)
        if any(getattr(self.view, name) != value for name, value in changes.items()):
            self.view = replace(self.view, **changes)
            self._redraw()

    def set_selection(self, ids: Iterable[int]) -> None:
        ids, shown = frozenset(ids), self._selected.stretch
        if (
            ids == self.selection
            and shown
            and self.district
            and shown.network is arrays_of(self.district.streets)
        ):
            return
        stretch = self._stretch_of(ids)
        self.selection = frozenset(stretch.network.ids[stretch.positions].tolist() if stretch else ())
        self._selected.show(stretch, self.camera, self.devicePixelRatioF())

    def show_plan(self, plan: Plan | None) -> None:
        """The best plan so far of a running solve, in place of the district's own; None when it has ended."""
        if plan is self.view.live_plan:
            return
        self.view = replace(self.view, live_plan=plan)
        if plan is None:
            self._redraw()
        elif self.district and self.isVisible():
            self._background.run_at_leisure(partial(self._easel.render, self._scene(self.district)))

    def rest(self) -> None:
        """Drops the picture of a live plan that is being drawn, which leaves the processor to the solve."""
        if self.view.live_plan:
            self._background.abandon()

    def show_steps(self, key: RouteKey | None, first: int | None = None, last: int | None = None) -> None:
        """Highlights a route's steps from `first` to `last`, both included, and keeps them in view."""
        stretch = self._steps_of(key, first, last)
        if stretch:
            bounds = stretch.network.lines.take(stretch.positions).bounds
            scale = self.camera.metres_per_pixel
            # Playback begins close enough to follow; after that the scale is the planner's.
            wanted = scale if self._played.stretch else min(scale, _PLAYBACK_METRES_PER_PIXEL)
            if wanted < scale or not self.camera.shows(bounds):
                fitted = self.camera.fitting(framed(bounds))
                self.move_camera(fitted._replace(metres_per_pixel=max(fitted.metres_per_pixel, wanted)))
        self._played.show(stretch, self.camera, self.devicePixelRatioF())

    def zoom_to_all(self) -> None:
        self._fit(self._extent)

    def zoom_to_work(self) -> None:
        """To the streets that are read, which may be a small part of the map."""
        if self.district:
            self._fit(working_area(self.district))

    def zoom_to_segments(self, ids: Iterable[int]) -> None:
        stretch = self._stretch_of(frozenset(ids))
        if stretch and len(stretch.positions):
            self._fit(framed(stretch.network.lines.take(stretch.positions).bounds, 0.12))

    def bring_into_view(self, ids: Iterable[int]) -> None:
        """Leaves the map where it is if it shows all these segments already."""
        stretch = self._stretch_of(frozenset(ids))
        if stretch and len(stretch.positions):
            bounds = stretch.network.lines.take(stretch.positions).bounds
            if not self.camera.shows(bounds):
                self._fit(framed(bounds))

    def zoom_to_point(self, point: Point) -> None:
        """Rings the point until the planner next clicks or jumps elsewhere."""
        self._fit(framed((*point, *point), 0.5))
        self.sought = point

    def zoom_by(self, factor: float, pixel: QPointF | None = None) -> None:
        """Closer by a factor above one, about this pixel or else the middle."""
        about = QRectF(self.rect()).center() if pixel is None else pixel
        self.move_camera(self.camera.zoomed(factor, about.x(), about.y(), self._extent))

    def move_camera(self, camera: Camera) -> None:
        self._fitted = None
        if camera != self.camera:
            self.camera = camera
            self._redraw(_SETTLE_SECONDS)

    def picture_saver(self) -> Callable[[Path], None]:
        """Saves the map as it is now to a PNG or SVG file. Any thread may call it."""
        if self.district is None:
            raise InputError(self.tr("There is no map to save. Open a district first."))
        return partial(save_scene, self._scene(self.district))

    def shutdown(self) -> None:
        """Stops the drawing that is under way."""
        for background in self._backgrounds:
            background.abandon()
        self.base_layer.shutdown()

    def sizeHint(self) -> QSize:
        return QSize(800, 600)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.DevicePixelRatioChange, QEvent.Type.LanguageChange):
            self._redraw()
        return super().event(event)

    def showEvent(self, event: QShowEvent) -> None:
        self._redraw()

    def hideEvent(self, event: QHideEvent) -> None:
        self._background.abandon()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.camera = self._sized_camera()
        if self._fitted:
            self.camera = self._fitting(self._fitted)
        self._redraw(_SETTLE_SECONDS)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme_of(self.view).land))
            if self._latest is None:
                if self.district:
                    painter.setPen(QColor(theme_of(self.view).name))
                    painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self.tr("Drawing the map…"))
                return
            self.base_layer.paint(painter, self.camera)
            self._paint_ground(painter, self._latest)
            self._selected.paint(painter, self.camera)
            self._played.paint(painter, self.camera)
            self._uncover_badges(painter, self._latest)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self._played.stretch:
                paint_walker(painter, self._played.stretch, self.camera)
            if self.sought:
                paint_ring(painter, self.sought, self.camera)
            self.paint_pointer(painter)
            painter.drawImage(0, 0, self._latest.furniture)
            self.base_layer.paint_credit(painter, self.camera, theme_of(self.view))

    def paint_pointer(self, painter: QPainter) -> None:
        """Where a subclass draws what follows the pointer: over the map, and under the legend."""

    def _uncover_badges(self, painter: QPainter, latest: Rendered) -> None:
        """The routes' numbers are part of the ground, but a selection must not hide them."""
        if not self.selection or latest.scene.camera != self.camera:
            return
        badges = QPainterPath()
        for _, box in latest.badges:
            left, bottom, right, top = (PIXELS_A_POINT * each for each in box)
            radius = (top - bottom) / 2 + 1
            area = QRectF(left, self.height() - top, right - left, top - bottom).adjusted(-1, -1, 1, 1)
            badges.addRoundedRect(area, radius, radius)
        painter.save()
        painter.setClipPath(badges)
        latest.ground.paint(painter, self.camera)
        painter.restore()

    def _paint_ground(self, painter: QPainter, latest: Rendered) -> None:
        widest = self._widest
        if (
            widest
            and widest is not latest
            and latest.scene.camera != self.camera
            and widest.scene.camera.metres_per_pixel < _MOST_STRETCH * self.camera.metres_per_pixel
        ):
            # Over a base map the latest picture is transparent, and would not hide this one.
            covered = QRectF(self.rect()).intersected(latest.ground.rectangle(self.camera))
            painter.save()
            painter.setClipRegion(QRegion(self.rect()).subtracted(covered.toRect().adjusted(1, 1, -1, -1)))
            widest.ground.paint(painter, self.camera)
            painter.restore()
        latest.ground.paint(painter, self.camera)

    @property
    def _backgrounds(self) -> list[Background]:
        return [self._background, self._selected.background, self._played.background]

    def _sized_camera(self) -> Camera:
        return self.camera._replace(width=self.width(), height=self.height())

    def _scene(self, district: District) -> Scene:
        return Scene(district, self.view, self.camera, self.devicePixelRatioF())

    def _fit(self, bounds: Bounds) -> None:
        self.camera, self._fitted = self._fitting(bounds), bounds
        self.sought = None
        self._redraw()

    def _fitting(self, bounds: Bounds) -> Camera:
        """A chosen route keeps clear of the legend."""
        camera = self._sized_camera()
        if not (self.view.legend and self.view.focus and camera.width > 3 * _LEGEND_PIXELS):
            return camera.fitting(bounds)
        beside = camera._replace(width=camera.width - _LEGEND_PIXELS).fitting(bounds)
        return beside._replace(width=camera.width).dragged(-_LEGEND_PIXELS / 2, 0)

    def _redraw(self, after_seconds: float = 0) -> None:
        # The least delay lets several changes in one turn of the event loop make one picture.
        if self.district and self.isVisible():
            self._background.run(
                partial(self._easel.render, self._scene(self.district)), after_seconds or 0.005
            )
        self._ask_for_tiles()
        self.update()

    def _ask_for_tiles(self) -> None:
        if self.district and self.isVisible():
            self.base_layer.follow(self.camera, self.district.streets.crs, self.devicePixelRatioF())

    def _follow_base_layer(self) -> None:
        """The drawn land stays until a tile has come, so a dead server leaves the map as it was."""
        self.set_view(show_land=self.base_layer.picture is None)
        self._ask_for_tiles()
        self.update()

    def _show(self, rendered: Rendered) -> None:
        scene, widest = rendered.scene, self._widest
        closer = widest and scene.camera.metres_per_pixel < widest.scene.camera.metres_per_pixel
        if not (widest and closer and widest.scene.same_content(scene)):
            self._widest = rendered
        self._latest = rendered
        for highlight in (self._selected, self._played):
            highlight.follow(self.camera, scene.pixel_ratio)
        self.update()
        self.drawn.emit()

    def _forget(self) -> None:
        self._background.abandon()
        self._latest = self._widest = None
        self.view = replace(self.view, live_plan=None)
        self.set_selection(())
        self.show_steps(None)

    def _stretch_of(self, ids: frozenset[int]) -> Stretch | None:
        if self.district is None:
            return None
        network = arrays_of(self.district.streets)
        return Stretch(network, np.flatnonzero(network.mask(ids)))

    def _steps_of(self, key: RouteKey | None, first: int | None, last: int | None) -> Stretch | None:
        if key is None or first is None or self.district is None or self.district.plan is None:
            return None
        index, end = self.district.streets.index, (first if last is None else last) + 1
        routes = [route for route in self.district.plan.routes if route.key == key]
        steps = [step for route in routes for step in route.steps[first:end] if step.segment in index]
        if not steps:
            return None
        positions = np.array([index[step.segment] for step in steps])
        return Stretch(arrays_of(self.district.streets), positions, np.array([s.forward for s in steps]))
