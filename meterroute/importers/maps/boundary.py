"""The boundary that a map is cut to, from a GIS file, Google Earth's KML or an Osmosis .poly file."""

from pathlib import Path

import numpy as np
import shapely

from meterroute import limits
from meterroute.errors import InputError
from meterroute.importers.maps.area import Area
from meterroute.importers.maps.files import check_count, damaged
from meterroute.importers.maps.formats import main_files
from meterroute.importers.maps.gis.files import layer_sources
from meterroute.importers.maps.gis.layer import Layer
from meterroute.importers.maps.json_file import read_text
from meterroute.importers.maps.options import ImportOptions
from meterroute.language import tr
from meterroute.progress import Progress

Rings = list[tuple[bool, list[tuple[float, float]]]]
"""Whether each ring is a hole, and its points."""


def area_of(options: ImportOptions, progress: Progress) -> Area | None:
    if options.boundary is not None:
        return _read_boundary(Path(options.boundary), options.crs, progress)
    return None if options.bbox is None else Area.of_box(options.bbox)


def _read_boundary(path: Path, crs: str | None, progress: Progress) -> Area:
    """All the file's polygons, or else what its lines enclose. `crs` serves if it names none."""
    with main_files(path, progress) as files:
        if files[0].suffix.lower() == ".poly":
            layers = [_ring_layer(files[0], _poly_rings(files[0], progress))]
        else:
            sources = layer_sources(files, ("Polygon",), progress, lambda _: False)
            sources = sources or layer_sources(files, ("Line",), progress, lambda _: False)
            if len(sources) > 1:
                message = tr("{file} has several layers: {layers}. Export the boundary to a file of its own.")
                raise InputError(message.format(file=path.name, layers=", ".join(s.name for s in sources)))
            layers = [layer for source in sources if isinstance(layer := source.read(progress), Layer)]
    for layer in layers:
        polygons = layer.parts(2)[0]
        if not len(polygons):
            polygons = shapely.get_parts(shapely.polygonize(layer.parts(1)[0]))
        if shapely.area(shapely.convex_hull(polygons)).sum() > 0:
            lonlat = _in_degrees(layer, shapely.get_coordinates(polygons), crs)
            return Area.of_polygons(shapely.set_coordinates(polygons.copy(), lonlat), path.name)
    message = tr(
        "{file} has no polygon. Give the boundary as a GeoJSON, GeoPackage, Shapefile, KML or .poly file."
    )
    raise InputError(message.format(file=path.name))


def _in_degrees(layer: Layer, points: np.ndarray, crs: str | None) -> np.ndarray:
    try:
        return layer.in_degrees(points)
    except InputError:
        if crs is None:
            raise
        return layer.in_degrees(points, crs)


def _ring_layer(path: Path, rings: Rings) -> Layer:
    if not all(np.isfinite(points).all() for _, points in rings):
        raise damaged(path, tr("a coordinate is not a number"))
    outer, holes = (
        shapely.union_all(
            [shapely.make_valid(shapely.Polygon(p)) for hole, p in rings if hole == kind and len(p) > 2]
        )
        for kind in (False, True)
    )
    return Layer(path.name, np.array([outer if holes.is_empty else outer - holes], object), {}, None)


def _poly_rings(path: Path, progress: Progress) -> Rings:
    """After a title, each ring is a name (with "!" for a hole), a line for each point, and END."""
    text, _ = read_text(path, progress)
    check_count(path.name, len(text), limits.MAX_ELEMENT_BYTES, tr("bytes"))
    rings: Rings = []
    is_open = False
    for line in text.splitlines()[1:]:
        if line.strip() == "END":
            is_open = False
        elif line.strip() and not is_open:
            rings.append((line.strip().startswith("!"), []))
            is_open = True
        elif line.strip():
            try:
                longitude, latitude = map(float, line.split())
            except ValueError:
                raise damaged(path, line[:40]) from None
            rings[-1][1].append((longitude, latitude))
    return rings
