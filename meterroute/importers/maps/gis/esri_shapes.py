"""The shapes of Esri's JSON, with its curves as short straight lines."""

import math
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.language import tr

_STEP_RADIANS = math.radians(4)  # an arc comes out 0.02% too short
_BEZIER_STEPS = 24


def esri_shape(geometry: dict[str, Any]) -> shapely.Geometry | None:
    """None for a shape that is empty or of an unknown kind."""
    if "x" in geometry or geometry.get("points"):
        return point_or_none([geometry["x"], geometry.get("y")] if "x" in geometry else geometry["points"][0])
    if paths := geometry.get("curvePaths") or geometry.get("paths"):
        lines = [shapely.linestrings(_straightened(path)) for path in paths if len(path) > 1]
        return lines[0] if len(lines) == 1 else shapely.MultiLineString(lines)
    rings = (
        _straightened(ring) for ring in geometry.get("curveRings") or geometry.get("rings") or () if ring
    )
    polygons = [shapely.Polygon(ring) for ring in rings if len(ring) > 3]
    if len(polygons) > 1:  # a ring inside another is a hole
        return shapely.build_area(shapely.multilinestrings(shapely.boundary(polygons)))
    return polygons[0] if polygons else None


def point_or_none(position: list[Any]) -> shapely.Geometry | None:
    """A feature with no position is written with null or "NaN" for its coordinates."""
    try:
        x, y = float(position[0]), float(position[1])
    except (TypeError, ValueError, IndexError):
        return None
    return shapely.points(x, y) if math.isfinite(x + y) else None


def plain_points(positions: list[Any]) -> NDArray[np.float64]:
    """Without heights and measures."""
    points = np.array([(position[0], position[1]) for position in positions], dtype=float)
    if points.ndim != 2 or not np.isfinite(points).all():
        raise ValueError(tr("a coordinate is not a number"))
    return points


def _straightened(path: list[Any]) -> NDArray[np.float64]:
    """A curve is an object that gives its end first. It starts where the item before it ended."""
    points: list[Any] = []
    for item in path:
        if isinstance(item, dict):
            ((kind, values),) = item.items()
            start, end = _complex(points[-1]), _complex(values[0])
            between = {"c": _circular_arc, "a": _elliptic_arc, "b": _bezier}[kind](start, end, values[1:])
            points += [*zip(between.real, between.imag, strict=True), values[0]]
        else:
            points.append(item)
    return plain_points(points)


def _complex(position: list[float]) -> complex:
    return complex(position[0], position[1])


def _circular_arc(start: complex, end: complex, values: list[Any]) -> NDArray[np.complex128]:
    """Through a point. A full circle has that point opposite its start."""
    through = _complex(values[0])
    a, b = through - start, end - start
    turn = (a.conjugate() * b).imag
    if start == end:
        centre = (start + through) / 2
    elif abs(turn) <= 1e-9 * abs(a) * abs(b):
        return np.array([through])
    else:
        centre = start + (abs(a) ** 2 * b - abs(b) ** 2 * a) / (2j * turn)
    return centre + _swept(start - centre, end - centre, clockwise=turn < 0)


def _elliptic_arc(start: complex, end: complex, values: list[Any]) -> NDArray[np.complex128]:
    """The centre, whether it is minor, whether clockwise; for an ellipse, rotation, axis and ratio."""
    centre, is_minor, clockwise = _complex(values[0]), values[1], values[2]
    if start == end and is_minor:
        return np.empty(0, complex)
    rotation, ratio = (np.exp(1j * values[3]), values[5] or 1) if len(values) > 5 else (1, 1)
    first, last = (
        complex(z.real, z.imag / ratio) for z in ((start - centre) / rotation, (end - centre) / rotation)
    )
    circle = _swept(first, last, bool(clockwise))
    return centre + rotation * (circle.real + 1j * ratio * circle.imag)


def _swept(first: complex, last: complex, clockwise: bool) -> NDArray[np.complex128]:
    """The points between two on a circle round the origin; the whole circle if they are the same."""
    sign = -1 if clockwise else 1
    sweep = float(sign * (np.angle(last) - np.angle(first))) % math.tau or math.tau
    angles = np.linspace(0, sweep, math.ceil(sweep / _STEP_RADIANS) + 1)[1:-1]
    return first * np.exp(1j * sign * angles)


def _bezier(start: complex, end: complex, values: list[Any]) -> NDArray[np.complex128]:
    """A cubic curve, by its two control points."""
    t = np.linspace(0, 1, _BEZIER_STEPS + 1)[1:-1].astype(complex)
    first, second = _complex(values[0]), _complex(values[1])
    return (1 - t) ** 3 * start + 3 * t * (1 - t) * ((1 - t) * first + t * second) + t**3 * end
