"""Plans made by hand, and maps as pixels."""

from dataclasses import replace

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from meterroute.drawing.district import MapView, draw_district
from meterroute.drawing.theme import channels
from meterroute.model import Plan, Route, RouteKey, Step
from tests.districts import grid_district

FIRST, SECOND = RouteKey(1, 1), RouteKey(1, 2)


def changed(district, **fields):
    segments = tuple(segment._replace(**fields) for segment in district.streets)
    return replace(district, streets=replace(district.streets, segments=segments))


def with_plan(district, *routes, **changes):
    return replace(district, plan=Plan(routes, 0, 0, 0, district.fingerprint, **changes))


def reading(reader, *segments, day=1):
    return Route(day, reader, tuple(Step(segment, True, True) for segment in segments))


def two_readers(**changes):
    """Reader 1 reads Street 1 eastwards, then walks up Avenue 4. Reader 2 reads Street 3 eastwards."""
    first = Route(1, 1, (*reading(1, 1, 2, 3).steps, Step(16, True, False)))
    district = grid_district(**{"required": frozenset({1, 2, 3, 7, 8, 9}), **changes})
    return with_plan(district, first, reading(2, 7, 8, 9))


def territories(across, down, shift=0):
    """A route for each square of three junctions by three, with the squares moved east by `shift`."""
    district = grid_district(3 * across, 3 * down)
    squares = {}
    for segment in district.streets:
        x, y = segment.shape[0]
        squares.setdefault((y // 300, min(across - 1, max(0, (x - shift) // 300))), []).append(segment.id)
    return with_plan(district, *(reading(n, *ids) for n, (_, ids) in enumerate(sorted(squares.items()), 1)))


class Map:
    """800 by 600 pixels. With the default bounds, a pixel is half a metre and a point is two pixels."""

    def __init__(self, district, bounds=(-50, -50, 350, 250), **view):
        self.figure = Figure((800 / 144, 600 / 144), 144)
        self.axes = self.figure.add_axes((0, 0, 1, 1))
        view = {"legend": False, "show_names": False, **view}
        self.drawn = draw_district(self.axes, district, MapView(bounds, **view))

    @property
    def pixels(self):
        if not isinstance(self.figure.canvas, FigureCanvasAgg):
            FigureCanvasAgg(self.figure).draw()
        return np.asarray(self.figure.canvas.buffer_rgba())[..., :3].astype(int)

    @property
    def texts(self):
        return [text.get_text() for text in self.axes.texts]

    def at(self, x, y):
        return "#" + bytes(self.area(x, y, x, y)[0, 0].tolist()).hex()

    def area(self, west, south, east, north):
        (left, bottom), (right, top) = self.axes.transData.transform([(west, south), (east, north)]).astype(
            int
        )
        return self.pixels[599 - top : 600 - bottom, left : right + 1]

    def holds(self, colour, *bounds):
        """Which pixels of the area have this colour."""
        return (np.abs(self.area(*bounds) - channels(colour)) < 12).all(axis=2)
