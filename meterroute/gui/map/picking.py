"""What lies under the pointer, or inside a box or a lasso."""

from collections.abc import Sequence
from math import dist

import numpy as np

from meterroute.drawing.arrays import arrays_of, meter_spots
from meterroute.drawing.routes import route_labels
from meterroute.drawing.sizes import METERS_SCALE
from meterroute.gui.map.camera import PIXELS_A_POINT, Camera
from meterroute.gui.map.rendering import Rendered
from meterroute.model import District, Point, RouteKey, Streets

_SEGMENT_REACH_PIXELS = 9
_METER_REACH_PIXELS = 6
_DOT_PIXELS = 2
_CLEARLY_NEARER_PIXELS = 7


def segments_at(streets: Streets, point: Point, camera: Camera) -> frozenset[int]:
    """The nearest segment within reach. One side of a street comes alone only if it was clearly aimed at."""
    network, (x, y), sizes = arrays_of(streets), point, camera.sizes
    side = sizes.side * sizes.metres_per_point
    reach = _SEGMENT_REACH_PIXELS * camera.metres_per_pixel + sizes.route / 2 * sizes.metres_per_point
    around = reach + side
    near = np.flatnonzero(network.lines.near((x - around, y - around, x + around, y + around)))
    if not len(near):
        return frozenset()
    distances = network.lines.take(near).shifted(network.sides[near] * side).distances(point)
    if distances.min() > reach:
        return frozenset()
    nearest = streets.segments[near[distances.argmin()]]
    close = network.ids[near[distances <= distances.min() + _CLEARLY_NEARER_PIXELS * camera.metres_per_pixel]]
    return frozenset(each for each in close.tolist() if each in (nearest.id, nearest.twin))


def segments_in(streets: Streets, outline: Sequence[Point]) -> frozenset[int]:
    """Those that the area touches. The outline may cross itself."""
    import shapely

    if len(outline) < 3:
        return frozenset()
    network, area = arrays_of(streets), shapely.make_valid(shapely.Polygon(outline))
    shapely.prepare(area)
    near = np.flatnonzero(network.lines.near(area.bounds))
    lines = network.lines.take(near)
    # Most start inside; only the rest are worth building as geometries.
    touched = shapely.intersects_xy(area, lines.points[lines.starts[:-1]])
    touched[~touched] = shapely.intersects(area, lines.take(~touched).geometries())
    return frozenset(network.ids[near[touched]].tolist())


def route_at(rendered: Rendered, point: Point) -> RouteKey | None:
    """The route whose number the picture has there."""
    camera, plan = rendered.scene.camera, rendered.scene.district.plan
    column, row = camera.to_pixels(*point)
    x, y = column / PIXELS_A_POINT, (camera.height - row) / PIXELS_A_POINT
    for text, (left, bottom, right, top) in rendered.badges:
        if plan and left <= x <= right and bottom <= y <= top:
            keys = [route.key for route in plan.routes]
            return dict(zip(route_labels(keys, rendered.scene.district), keys, strict=True)).get(text)
    return None


def meter_clicked(district: District, point: Point, camera: Camera) -> tuple[int, Point] | None:
    """The position and the spot of the meter under the pointer, unless a street is nearer."""
    if not (meters := meters_at(district, point, camera)):
        return None
    x, y = meter_spots(district.streets, district.meters).points[meters[0]].tolist()
    lines, metres = arrays_of(district.streets).lines, max(dist(point, (x, y)), 1e-6)
    near = lines.take(
        lines.near((point[0] - metres, point[1] - metres, point[0] + metres, point[1] + metres))
    )
    is_on_the_dot = metres <= _DOT_PIXELS * camera.metres_per_pixel
    return (
        (meters[0], (x, y))
        if is_on_the_dot or not len(near) or near.distances(point).min() >= metres
        else None
    )


def meters_at(district: District, point: Point, camera: Camera) -> list[int]:
    """The meters' positions at the nearest spot, which flats share. From afar, only unmatched ones."""
    spots = meter_spots(district.streets, district.meters)
    squares = (spots.points[:, 0] - point[0]) ** 2 + (spots.points[:, 1] - point[1]) ** 2
    near = squares <= (_METER_REACH_PIXELS * camera.metres_per_pixel) ** 2
    if camera.metres_per_pixel * PIXELS_A_POINT >= METERS_SCALE:
        near &= ~spots.matched
    return np.flatnonzero(near & (squares <= squares[near].min())).tolist() if near.any() else []
