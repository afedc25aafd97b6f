"""GeoJSON, with the `crs` member of the 2008 format and the settings of a streets export; and Esri's JSON."""

from pathlib import Path
from typing import Any

import numpy as np
import shapely

from meterroute import limits
from meterroute.errors import InputError
from meterroute.importers.maps.files import check_count
from meterroute.importers.maps.gis.esri_shapes import esri_shape, plain_points, point_or_none
from meterroute.importers.maps.gis.layer import Layer
from meterroute.importers.maps.json_file import parse_json, read_text
from meterroute.importers.text.files import encoding_notices
from meterroute.language import tr
from meterroute.progress import Progress

_LAST_EPSG_CODE = 32767


def load_geojson(path: Path, progress: Progress, encoding: str | None) -> tuple[Any, list[str]]:
    """The file's JSON, and notices. Its shapes are shapely's, which take far less memory than lists."""
    text, used = read_text(path, progress, encoding)
    return parse_json(path, text, progress, _as_shape), encoding_notices(text, used, guessed=not encoding)


def geojson_layer(source: str, document: Any, notices: list[str]) -> Layer:
    if isinstance(document, shapely.Geometry):
        document = {"geometry": document}
    top = document if isinstance(document, dict) else {"features": document}
    features = top.get("features", [top] if "geometry" in top else None)
    if not isinstance(features, list) or not all(isinstance(feature, dict) for feature in features):
        message = tr("{file} is JSON but not GeoJSON. Export the layer again as GeoJSON.")
        raise InputError(message.format(file=source))
    rows = [_member(feature, "properties") or _member(feature, "attributes") for feature in features]
    headers = dict.fromkeys(header for row in rows for header in row)
    check_count(source, len(headers) * len(rows), 5 * limits.MAX_JSON_VALUES, tr("values"))
    shapes = [shape if isinstance(shape := f.get("geometry"), shapely.Geometry) else None for f in features]
    crs, esri = _member(_member(top, "crs"), "properties"), _member(top, "spatialReference")
    esri = esri or _member(features[0] if features else {}, "spatialReference")
    if top.get("exceededTransferLimit") or _member(top, "properties").get("exceededTransferLimit"):
        message = tr("The server that wrote {file} sent only its first {count} features. Export all of them.")
        notices = [*notices, message.format(file=source, count=len(features))]
    code = crs.get("code") or esri.get("latestWkid") or esri.get("wkid")
    authority = "ESRI" if isinstance(code, int) and code > _LAST_EPSG_CODE else "EPSG"
    name = crs.get("name") or esri.get("wkt") or (code and f"{authority}:{code}")
    columns = {header: [row.get(header) for row in rows] for header in headers}
    settings = _member(top, "meterroute")
    return Layer(source, np.array(shapes, object), columns, str(name) if name else None, settings, notices)


def _member(item: dict[str, Any], name: str) -> dict[str, Any]:
    return value if isinstance(value := item.get(name), dict) else {}


def _as_shape(item: dict[str, Any]) -> Any:
    kind, coordinates = item.get("type"), item.get("coordinates")
    if isinstance(geometry := item.get("geometry"), dict) and "type" not in geometry:
        return item | {"geometry": esri_shape(geometry), "spatialReference": geometry.get("spatialReference")}
    if kind == "GeometryCollection" and "geometries" in item:
        return shapely.GeometryCollection([g for g in item["geometries"] if isinstance(g, shapely.Geometry)])
    if not isinstance(coordinates, list):
        return item
    if kind in ("Point", "MultiPoint"):
        return point_or_none(coordinates[0] if kind == "MultiPoint" and coordinates else coordinates)
    if kind in ("LineString", "MultiLineString"):
        lines = [coordinates] if kind == "LineString" else coordinates
        parts = [shapely.linestrings(plain_points(line)) for line in lines if len(line) > 1]
        return parts[0] if len(parts) == 1 else shapely.MultiLineString(parts)
    if kind in ("Polygon", "MultiPolygon"):
        polygons = [coordinates] if kind == "Polygon" else coordinates
        rings = [[plain_points(ring) for ring in polygon if len(ring) > 2] for polygon in polygons]
        return shapely.MultiPolygon([(shell, holes) for shell, *holes in filter(None, rings)])
    return item
