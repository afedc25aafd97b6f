"""Draws a matplotlib figure on a ReportLab page as vectors, which print sharply and take little room."""

from typing import Any

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.transforms import IdentityTransform, Transform
from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.pdf.lettering import BOLD, REGULAR, Style

_UNITS_A_POINT = 10  # whole numbers are the shortest to write, and a tenth of a point is finer than print
_CAPS = {"butt": 0, "round": 1, "projecting": 2}
_JOINS = {"miter": 0, "round": 1, "bevel": 2}


class PageRenderer(RendererBase):
    """For a figure of 72 dpi whose lower left corner is the canvas's origin. The caller sets the clip."""

    def __init__(self, canvas: Canvas, width: float, height: float) -> None:
        super().__init__()
        self._canvas, self._size = canvas, (width, height)

    def draw_path(
        self, gc: GraphicsContextBase, path: Path, transform: Transform, rgbFace: Any = None
    ) -> None:
        canvas = self._canvas
        stroked = gc.get_linewidth() > 0 and gc.get_rgb()[3] > 0
        filled = rgbFace is not None and (len(rgbFace) < 4 or rgbFace[3] > 0)
        if not len(path) or not (stroked or filled):
            return
        canvas.saveState()
        canvas.scale(1 / _UNITS_A_POINT, 1 / _UNITS_A_POINT)
        if filled:
            canvas.setFillColorRGB(*rgbFace[:3], alpha=_translucency(rgbFace))
        if stroked:
            canvas.setStrokeColorRGB(*gc.get_rgb()[:3], alpha=_translucency(gc.get_rgb()))
            canvas.setLineWidth(gc.get_linewidth() * _UNITS_A_POINT)
            canvas.setLineCap(_CAPS[gc.get_capstyle()])
            canvas.setLineJoin(_JOINS[gc.get_joinstyle()])
            if (dashes := gc.get_dashes()[1]) is not None:
                canvas.setDash((np.asarray(dashes) * _UNITS_A_POINT).tolist())
        paint = "B" if stroked and filled else "S" if stroked else "f"
        canvas.addLiteral(f"{_operators(path.cleaned(transform, remove_nans=True, curves=True))} {paint}")
        canvas.restoreState()

    def draw_markers(
        self,
        gc: GraphicsContextBase,
        marker_path: Path,
        marker_trans: Transform,
        path: Path,
        trans: Transform,
        rgbFace: Any = None,
    ) -> None:
        """All in one path: a map may have thousands of meters."""
        marker = marker_path.cleaned(marker_trans, curves=True)
        points = trans.transform(path.vertices)
        places = points[np.isfinite(points).all(axis=1), None]
        # A cleaned path ends with a stop, which would end the whole at the first marker.
        outline, codes = np.asarray(marker.vertices)[:-1], np.asarray(marker.codes)[:-1]
        markers = Path((places + outline).reshape(-1, 2), np.tile(codes, len(places)))
        self.draw_path(gc, markers, IdentityTransform(), rgbFace)

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        canvas, style = self._canvas, _style(prop)
        canvas.saveState()
        canvas.translate(x, y)
        canvas.rotate(angle)
        canvas.setFillColorRGB(*gc.get_rgb()[:3])
        letters = canvas.beginText(0, 0)
        style.write(letters, s)
        canvas.drawText(letters)
        canvas.restoreState()

    def get_text_width_height_descent(
        self, s: str, prop: FontProperties, ismath: Any
    ) -> tuple[float, float, float]:
        style = _style(prop)
        return style.width(s), style.size, 0.22 * style.size

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self._size

    def flipy(self) -> bool:
        return False


def _style(font: FontProperties) -> Style:
    return Style(font.get_size_in_points(), BOLD if font.get_weight() == "bold" else REGULAR)


def _translucency(colour: Any) -> float | None:
    return float(colour[3]) if len(colour) > 3 and colour[3] < 1 else None


def _operators(path: Path) -> str:
    """The path in PDF's own words, formatted in one call, as a map has tens of thousands of vertices."""
    codes, points = np.asarray(path.codes), np.asarray(path.vertices) * _UNITS_A_POINT
    points, codes = points[codes != Path.STOP], codes[codes != Path.STOP]
    # PDF has only cubic curves: a quadratic's control point becomes two, each a third nearer to one end.
    controls = np.flatnonzero(codes == Path.CURVE3)[::2]
    seconds = (2 * points[controls] + points[controls + 1]) / 3
    points[controls] = (2 * points[controls] + points[controls - 1]) / 3
    points, codes = (
        np.insert(points, controls + 1, seconds, axis=0),
        np.insert(codes, controls + 1, Path.CURVE4),
    )
    words = np.where(codes == Path.MOVETO, "%d %d m", "%d %d l")
    curves = np.flatnonzero((codes == Path.CURVE3) | (codes == Path.CURVE4))
    words[curves] = np.tile(["%d %d", "%d %d", "%d %d c"], len(curves) // 3)
    words[codes == Path.CLOSEPOLY] = "h"
    numbers = np.rint(points[codes != Path.CLOSEPOLY]).astype(np.int64)
    return " ".join(words.tolist()) % tuple(numbers.ravel().tolist())
