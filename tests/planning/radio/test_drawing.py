from dataclasses import replace

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from meterroute.drawing.district import MapView, draw_district
from tests.planning.radio.towns import solved, town


def drawn(district, view):
    """The legend, and a function that gives the colour at a point."""
    canvas = FigureCanvasAgg(Figure((6, 6)))
    axes = canvas.figure.add_axes((0, 0, 1, 1))
    legend = draw_district(axes, district, view).legend
    canvas.draw()
    pixels = np.asarray(canvas.buffer_rgba())[::-1]
    return legend, lambda point: tuple(pixels[tuple(axes.transData.transform(point).astype(int)[::-1])])


def test_the_ground_in_range_of_the_chosen_route_is_shaded_and_unheard_meters_are_marked():
    district = solved(town([(50, 75), (150, 125), (250, 75), (150, 50)], whole_segments=True))
    view = MapView(bounds=(-50, -50, 350, 250), zoomable=True, show_names=False)
    plain_legend, plain = drawn(district, view)
    legend, shaded = drawn(district, replace(view, focus=district.plan.routes[0].key))
    assert shaded((130, 75)) != plain((130, 75))
    assert shaded((130, 65)) == plain((130, 65))
    assert "In radio range" in legend
    assert "In radio range" not in plain_legend
    assert "Meter out of range" in plain_legend
