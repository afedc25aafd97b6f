"""Turns a district into pictures with matplotlib. Nothing here needs the window's thread."""

from __future__ import annotations

from dataclasses import replace
from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtGui import QImage

from meterroute.drawing.colours import following_colours, plan_colours
from meterroute.drawing.view import Bounds, MapView
from meterroute.errors import InputError
from meterroute.gui.map.background import Checkpoint
from meterroute.gui.map.camera import DOTS_PER_INCH, Camera
from meterroute.gui.map.picture import Picture, image_of
from meterroute.language import tr
from meterroute.model import District
from meterroute.store.atomic import replacing

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.backends.backend_agg import RendererAgg

_SAVED_PIXEL_RATIO = 2


class Scene(NamedTuple):
    """All that decides what the map looks like."""

    district: District
    view: MapView
    camera: Camera
    pixel_ratio: float = 1.0

    def same_content(self, other: Scene) -> bool:
        return self.district is other.district and self.view is other.view


class Rendered(NamedTuple):
    scene: Scene
    ground: Picture
    furniture: QImage  # transparent but for the legend, the scale bar and the credit
    badges: list[tuple[str, Bounds]]  # the routes' numbers, in points from the lower left corner


class Easel:
    """Keeps its figure and its pixels from one picture to the next. One thread at a time may use it."""

    def __init__(self) -> None:
        self._surface: tuple[Axes, RendererAgg] | None = None
        self._last_live: MapView | None = None

    def render(self, scene: Scene, checkpoint: Checkpoint) -> Rendered:
        from meterroute.drawing.district import draw_district
        from meterroute.drawing.pen import Level

        axes, renderer = self._blank(scene)
        view = self._with_steady_colours(scene.district, scene.view)
        drawn = draw_district(axes, scene.district, replace(view, bounds=scene.camera.bounds), checkpoint)
        artists = sorted(_artists(axes), key=attrgetter("zorder"))
        images = []
        # Figure.draw could not be interrupted, and holds a lock for which the window's own plots would wait.
        for furniture in (False, True):
            renderer.clear()
            for artist in artists:
                if (artist.zorder >= Level.FURNITURE) == furniture:
                    checkpoint()
                    artist.draw(renderer)
            images.append(image_of(renderer.buffer_rgba(), opaque=view.show_land and not furniture))
        images[1].setDevicePixelRatio(scene.pixel_ratio)
        return Rendered(scene, Picture(images[0], drawn.bounds), images[1], drawn.badges)

    def _blank(self, scene: Scene) -> tuple[Axes, RendererAgg]:
        from matplotlib.backends.backend_agg import RendererAgg

        width, height = (
            round(pixels * scene.pixel_ratio) for pixels in (scene.camera.width, scene.camera.height)
        )
        dpi = DOTS_PER_INCH * scene.pixel_ratio
        axes, renderer = self._surface or (_new_axes(scene.camera), None)
        if renderer is None or (renderer.width, renderer.height, renderer.dpi) != (width, height, dpi):
            renderer = RendererAgg(width, height, dpi)
            figure = axes.get_figure(root=True)
            assert figure is not None
            figure.set(dpi=dpi, size_inches=(width / dpi, height / dpi))
        for artist in _artists(axes):
            artist.remove()
        self._surface = axes, renderer
        return self._surface

    def _with_steady_colours(self, district: District, view: MapView) -> MapView:
        plan, last = view.live_plan, self._last_live
        if plan is None:
            self._last_live = None
            return view
        if not (last and last.live_plan and last.colours and last.by_day == view.by_day):
            colours = plan_colours(district.streets, plan, view.by_day, False)
        elif last.live_plan is plan:
            colours = last.colours
        else:
            colours = following_colours(district.streets, plan, last.live_plan, last.colours, view.by_day)
        self._last_live = replace(view, colours=colours)
        return self._last_live


def save_scene(scene: Scene, path: Path) -> None:
    """As PNG or SVG, by the name's ending, with no base map. The file is written whole or not at all."""
    from meterroute.drawing.district import draw_district

    kind = path.suffix.lower().removeprefix(".")
    if kind not in ("png", "svg"):
        message = tr("The map cannot be saved as {name}. Give a name that ends in .png or .svg.")
        raise InputError(message.format(name=path.name))
    axes = _new_axes(scene.camera)
    view = replace(scene.view, bounds=scene.camera.bounds, zoomable=False, show_land=True)
    draw_district(axes, scene.district, view)
    figure = axes.get_figure(root=True)
    assert figure is not None
    with replacing(path) as temporary:
        figure.savefig(temporary, format=kind, dpi=DOTS_PER_INCH * _SAVED_PIXEL_RATIO)


def _new_axes(camera: Camera) -> Axes:
    from matplotlib.figure import Figure

    inches = (camera.width / DOTS_PER_INCH, camera.height / DOTS_PER_INCH)
    return Figure(inches, DOTS_PER_INCH).add_axes((0, 0, 1, 1))


def _artists(axes: Axes) -> list[Artist]:
    """Those that the map added, in the order in which it added them."""
    added = {*axes.patches, *axes.lines, *axes.texts}
    return [artist for artist in axes.get_children() if artist in added]
