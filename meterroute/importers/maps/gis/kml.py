"""Google Earth's KML. It is streamed within the limits, and links to other files are never followed."""

import html
import re
from pathlib import Path

import numpy as np
import shapely

from meterroute import limits
from meterroute.importers.maps.files import check_count, unpacked_chunks
from meterroute.importers.maps.gis.layer import Layer
from meterroute.importers.maps.xml_file import parse_xml
from meterroute.language import tr
from meterroute.model.projection import WGS84
from meterroute.progress import Progress

# ArcGIS writes a feature's fields as a table in its description.
_TABLE_ROW = re.compile(r"<t[dh][^<>]*>([^<>]*)</t[dh]>\s*<td[^<>]*>([^<>]*)</td>\s*</tr>", re.IGNORECASE)
_MOST_COLUMNS = 1000


class Placemarks:
    """The features of a KML file, each with its fields, its shape and the name of its folder."""

    def __init__(self, path: Path, progress: Progress) -> None:
        self.path = path
        self.rows: list[dict[str, str]] = []
        self.shapes: list[shapely.Geometry | None] = []
        self.folders: list[str] = []
        self._links = self._points = 0
        self._open: list[str] = []
        self._folder_names = [""]
        self._texts: list[str] = []
        self._field = ""
        self._fields: dict[str, str] = {}
        self._own: dict[str, str] = {}  # the placemark's name, address and description
        self._parts: list[shapely.Geometry] = []
        self._rings: list[np.ndarray] = []
        self._check_size(progress)
        parse_xml(path, progress, self._start, self._end, self._texts.append)
        if self._parts and not self.rows:  # a bare shape, as a database writes one
            self._add_placemark()

    def layer(self, rows: list[int]) -> Layer:
        """These features. A KML file is always in longitude and latitude."""
        headers = dict.fromkeys(header for row in rows for header in self.rows[row])
        check_count(self.path.name, len(headers), _MOST_COLUMNS, tr("columns"))
        check_count(self.path.name, len(headers) * len(rows), 5 * limits.MAX_JSON_VALUES, tr("values"))
        columns = {header: [self.rows[row].get(header) for row in rows] for header in headers}
        layer = Layer(self.path.name, np.array([self.shapes[row] for row in rows], object), columns, WGS84)
        if self._links:
            message = tr("Links to other files were not followed: {count}. Save their content into the file.")
            layer.notices.append(message.format(count=self._links))
        return layer

    def _check_size(self, progress: Progress) -> None:
        """Counting is many times quicker than parsing, so a file that is too large is refused at once."""
        features = commas = 0
        for chunk in unpacked_chunks(
            self.path, lambda _, share: progress(tr("Checking the map's size"), share)
        ):
            features, commas = features + chunk.count(b"<Placemark"), commas + chunk.count(b",")
            check_count(self.path.name, features, limits.MAX_MAP_SHAPES, tr("shapes"))
            check_count(self.path.name, commas // 3, limits.MAX_MAP_POINTS, tr("points"))

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._open.append(name := name.rpartition(":")[2])
        self._texts.clear()
        if name == "Placemark":
            self._fields, self._own, self._parts = {}, {}, []
        elif name in ("Data", "SimpleData"):
            self._field = attributes.get("name", "")
        elif name in ("Folder", "Document"):
            self._folder_names.append("")
        elif name == "Polygon":
            self._rings = []
        elif name == "NetworkLink":
            self._links += 1

    def _end(self, _: str) -> None:
        name = self._open.pop()
        parent, text = self._open[-1] if self._open else "", "".join(self._texts).strip()
        self._texts.clear()
        if name == "coordinates":
            self._add_points(parent, text)
        elif name == "SimpleData" or (name, parent) == ("value", "Data"):
            self._fields[self._field] = text
        elif parent == "Placemark" and name in ("name", "address", "description") and text:
            self._own[name.capitalize()] = text
        elif name == "name" and parent in ("Folder", "Document"):
            self._folder_names[-1] = text
        elif name in ("Folder", "Document"):
            self._folder_names.pop()
        elif name == "Polygon" and self._rings:
            self._parts.append(shapely.Polygon(self._rings[0], self._rings[1:]))
        elif name == "Placemark":
            self._add_placemark()

    def _add_points(self, kind: str, text: str) -> None:
        positions = [position.split(",") for position in re.sub(r"\s?,\s*", ",", text).split()]
        points = np.array([(float(x), float(y)) for x, y, *_ in positions]).reshape(-1, 2)
        self._points += len(points)
        check_count(self.path.name, self._points, limits.MAX_MAP_POINTS, tr("points"))
        if not np.isfinite(points).all():
            return
        if kind == "Point" and len(points):
            self._parts.append(shapely.points(points[0]))
        elif "Polygon" in self._open:
            if len(points) > 2:
                self._rings.insert(len(self._rings) if "innerBoundaryIs" in self._open else 0, points)
        elif kind in ("LineString", "LinearRing") and len(points) > 1:
            self._parts.append(shapely.linestrings(points))

    def _add_placemark(self) -> None:
        table = _TABLE_ROW.findall(self._own.get("Description", ""))
        if table:
            del self._own["Description"]
        fields = {
            html.unescape(key).strip(): html.unescape(cell).replace("<Null>", "") for key, cell in table
        }
        fields |= self._fields
        self.rows.append(fields | {key: text for key, text in self._own.items() if key not in fields})
        parts = self._parts
        self.shapes.append(
            shapely.GeometryCollection(parts) if len(parts) > 1 else parts[0] if parts else None
        )
        self.folders.append(self._folder_names[-1])
        check_count(self.path.name, len(self.rows), limits.MAX_MAP_SHAPES, tr("shapes"))
