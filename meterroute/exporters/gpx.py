"""A GPX track for each route, with waypoints numbered as on the printed sheet."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from gpxpy.gpx import GPX, GPXTrack, GPXTrackPoint, GPXTrackSegment, GPXWaypoint
from shapely import LineString

from meterroute.exporters.features import in_degrees, meter_point, walk_shape
from meterroute.exporters.job import Itinerary, Job, out_of_date_text
from meterroute.language import tr
from meterroute.model import Point
from meterroute.planning.itinerary.bearings import step_shape
from meterroute.planning.itinerary.wording import address_text

_ALONG_METRES = 12
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write(job: Job, path: Path) -> None:
    _write(job, job.itineraries(), path, several=len(job.routes) > 1)


def write_route(job: Job, itinerary: Itinerary, path: Path) -> None:
    _write(job, [itinerary], path, several=False)


def _write(job: Job, itineraries: Iterable[Itinerary], path: Path, several: bool) -> None:
    streets = job.district.streets
    warning = out_of_date_text() if job.out_of_date else ""
    gpx = GPX()
    gpx.creator, gpx.name = "meterroute", job.district.name
    gpx.description = f"{warning} {streets.credit}".strip() or None
    for itinerary in itineraries:
        stops = list(_stops(job, itinerary))
        shapes = [walk_shape(streets, itinerary.route.steps), [point for point, _, _ in stops]]
        line, places = in_degrees(shapes, streets.crs)
        track = GPXTrack(itinerary.title, warning or None, len(gpx.tracks) + 1)
        track.segments.append(GPXTrackSegment([GPXTrackPoint(lat, lon) for lon, lat in line]))
        gpx.tracks.append(track)
        for (lon, lat), (_, name, text) in zip(places, stops, strict=True):
            label = f"{name} ({itinerary.title})" if several else name
            # Phone apps list and hide waypoints by their type.
            gpx.waypoints.append(GPXWaypoint(lat, lon, name=label, description=text, type=itinerary.title))
    path.write_text(_NOT_IN_XML.sub(" ", gpx.to_xml(version="1.1")), encoding="utf-8")


def _stops(job: Job, itinerary: Itinerary) -> Iterator[tuple[Point, str, str]]:
    """The point, the name and the description of each waypoint."""
    streets, steps, lines = job.district.streets, itinerary.route.steps, itinerary.directions
    digits = len(str(len(lines) + 1))
    for line in lines:
        shape = step_shape(streets, steps[line.first_step])
        name = tr("Drop-off") if line.number == 1 else line.street
        yield (
            (shape[0] if line.number == 1 else _just_along(shape)),
            f"{line.number:0{digits}} {name}",
            line.text,
        )
    finish = tr("Pick-up")
    place = itinerary.end_places[1]
    yield step_shape(streets, steps[-1])[-1], f"{len(lines) + 1:0{digits}} {finish}", place
    if job.options.meter_list:
        for reading in itinerary.readings:
            meter = reading.meter
            name = tr("Meter {sequence}: {id}").format(sequence=reading.sequence, id=meter.id)
            yield (
                meter_point(streets, meter),
                name,
                "; ".join(filter(None, [address_text(meter), meter.notes])),
            )


def _just_along(shape: tuple[Point, ...]) -> Point:
    """A point shortly after the junction, so that two visits to it do not hide each other's number."""
    line = LineString(shape)
    point = line.interpolate(min(_ALONG_METRES, line.length / 3))
    return point.x, point.y
