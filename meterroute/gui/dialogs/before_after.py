"""The current routes beside the plan: two maps and their figures."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtGui import QImage, QPainter, QPixmap
from PySide6.QtWidgets import QLabel, QWidget

from meterroute.drawing.arrays import arrays_of
from meterroute.drawing.colours import route_colours
from meterroute.drawing.sizes import framed
from meterroute.drawing.view import MapView
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.map.camera import Camera
from meterroute.gui.map.rendering import Easel, Scene
from meterroute.gui.widgets.controls import column, label, row
from meterroute.gui.widgets.figure_grid import FigureGrid
from meterroute.language import tr
from meterroute.model import District
from meterroute.planning.current.comparison import Comparison, compare_with_current
from meterroute.planning.current.wording import comparison_rows, comparison_sentences
from meterroute.progress import Progress

_MAP_PIXELS = 470, 370


class Pictured(NamedTuple):
    comparison: Comparison
    maps: list[QImage]  # before and, if there is a plan, after


def pictured(district: District, view: MapView, pixel_ratio: float, progress: Progress) -> Pictured | None:
    """Off the window's thread. A route has the same colour on both maps."""
    progress(tr("Timing the current routes"), None)
    if (comparison := compare_with_current(district)) is None:
        return None
    network = arrays_of(district.streets)
    camera = Camera(width=_MAP_PIXELS[0], height=_MAP_PIXELS[1])
    camera = (
        camera.fitting_above_the_scale(framed(network.lines.take(network.mask(district.required)).bounds))
        if district.required
        else camera
    )
    shown = [comparison.before, *([district] if comparison.after else [])]
    colours = {key: colour for each in shown for key, colour in route_colours(each, view.by_day).items()}
    view = replace(
        view, colours=colours, legend=False, show_meters=False, show_names=False, show_islands=False
    )
    maps = []
    for each in shown:
        drawn = Easel().render(
            Scene(each, view, camera, pixel_ratio), lambda: progress(tr("Drawing the maps"), None)
        )
        image = drawn.ground.image
        image.setDevicePixelRatio(pixel_ratio)
        with QPainter(image) as painter:
            painter.drawImage(0, 0, drawn.furniture)
        maps.append(image)
    return Pictured(comparison, maps)


class BeforeAfterDialog(Dialog):
    def __init__(self, parent: QWidget, shown: Pictured, miles: bool) -> None:
        super().__init__(parent, tr("Before and after"), tr("Close"), can_cancel=False)
        captions = self.tr("The current routes, each in its best order"), self.tr("New plan")
        maps = [
            column(label(caption, "strong"), QLabel(pixmap=QPixmap.fromImage(image)))
            for caption, image in zip(captions, shown.maps, strict=False)
        ]
        self.figures = FigureGrid()
        self.figures.fill(comparison_rows(shown.comparison, miles))
        about = self.tr(
            "As listed, a reader goes from meter to meter in the list's sequence, by the shortest way."
        )
        words = column(label("\n".join(comparison_sentences(shown.comparison))), label(about, "muted"), None)
        below = row(self.figures, words, spacing=30)
        below.setStretch(1, 1)
        self.arrange(row(*maps, spacing=10), below, width=720)
