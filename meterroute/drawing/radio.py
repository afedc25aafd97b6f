"""What a radio plan hears: the ground within range of a route, and the meters that no route reads."""

import numpy as np

from meterroute.drawing.arrays import MeterSpots
from meterroute.drawing.lines import Lines, Mask
from meterroute.drawing.pen import Pen
from meterroute.drawing.surface import Level, Stroke
from meterroute.drawing.theme import mixed
from meterroute.drawing.view import MapView
from meterroute.language import tr
from meterroute.model import District, Route, Streets
from meterroute.model.remember import remember
from meterroute.planning.radio.heard import hearing_of

_OPACITY = 0.16
_ROUGHNESS = 0.01  # of the outline, as a share of the range


def draw_range(pen: Pen, district: District, view: MapView) -> None:
    """Shades the ground that the chosen route hears. Printed sheets are spared the ink."""
    plan = view.live_plan or district.plan
    route = next((route for route in plan.routes if route.key == view.focus), None) if plan else None
    if not (district.radio.on and view.zoomable and route):
        return
    rings, outer = _in_range(district.streets, route, district.radio.range_metres)
    colour = pen.theme.required
    edge = Stroke(mixed(colour, pen.theme.land, 0.45), 0.6)
    shade = f"{colour}{round(255 * _OPACITY):02x}"
    pen.fill(Lines(pen.place(rings.points), rings.starts), shade, Level.HALOS, edge, outer)
    pen.legend[tr("In radio range")] = [Stroke(mixed(colour, pen.theme.land, 1 - 1.5 * _OPACITY), 7)]


def as_heard(district: District, spots: MeterSpots) -> MeterSpots:
    """A meter counts as matched if the plan reads it. One that is heard needs no line to its street."""
    is_read = np.ones(len(district.meters), bool)
    is_read[list(hearing_of(district).unheard)] = False
    is_manual = np.array([not meter.radio for meter in district.meters], bool)
    return spots._replace(matched=is_read, places=np.where(is_manual[:, None], spots.places, spots.points))


@remember
def _in_range(streets: Streets, route: Route, metres: float) -> tuple[Lines, Mask]:
    """The rings, and which of them are outer ones."""
    import shapely

    positions = sorted({streets.index[step.segment] for step in route.steps if step.segment in streets.index})
    lines = shapely.line_merge(shapely.multilinestrings(streets.lines[positions]))
    ground = shapely.union_all(shapely.buffer(shapely.get_parts(lines.simplify(_ROUGHNESS * metres)), metres))
    polygons = [shapely.geometry.polygon.orient(part) for part in shapely.get_parts(ground)]
    rings, owners = shapely.get_rings(polygons, return_index=True)
    starts = np.append(0, np.cumsum(shapely.get_num_coordinates(rings)))
    return Lines(shapely.get_coordinates(rings), starts), np.diff(owners, prepend=-1) > 0
