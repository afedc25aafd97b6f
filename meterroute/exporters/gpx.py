"""A GPX track for each route, with waypoints numbered as on the printed sheet.

For a navigator, each route can be several numbered tracks that do not cross themselves.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from gpxpy.gpx import GPX, GPXTrack, GPXTrackPoint, GPXTrackSegment, GPXWaypoint
from shapely import LineString

from meterroute.exporters.features import in_degrees, meter_point, walk_shape
from meterroute.exporters.gpx_parts import MOST_POINTS, simple_parts
from meterroute.exporters.job import Itinerary, Job, out_of_date_text
from meterroute.language import grouped, tr
from meterroute.model import Point
from meterroute.planning.itinerary.bearings import step_shape
from meterroute.planning.itinerary.wording import address_text

_ALONG_METRES = 12
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write(job: Job, path: Path) -> None:
    _write(job, job.itineraries(), path, several=len(job.routes) > 1)


def write_each(job: Job, paths: Sequence[Path]) -> None:
    for path, itinerary in zip(paths, job.itineraries(), strict=True):
        _write(job, [itinerary], path, several=False)


def _write(job: Job, itineraries: Iterable[Itinerary], path: Path, several: bool) -> None:
    streets, in_parts = job.district.streets, job.options.gpx_parts
    warning = out_of_date_text() if job.out_of_date else ""
    gpx, part_starts = GPX(), []
    gpx.creator, gpx.name = "meterroute", job.district.name
    gpx.description = f"{warning} {streets.credit}".strip() or None
    for itinerary in itineraries:
        stops, title = list(_stops(job, itinerary)), itinerary.title
        shapes = [walk_shape(streets, itinerary.route.steps), [point for point, _, _ in stops]]
        line, places = in_degrees(shapes, streets.crs)
        parts: Sequence[Sequence[Sequence[float]]] = simple_parts(line) if in_parts else [line]
        for number, part in enumerate(parts, 1):
            # A small screen shows only the start of a name, and lists the tracks by it.
            name = f"{number:0{len(str(len(parts)))}}/{len(parts)} {title}" if in_parts else title
            track = GPXTrack(name, warning or None, len(gpx.tracks) + 1)
            track.segments.append(GPXTrackSegment([GPXTrackPoint(lat, lon) for lon, lat in part]))
            gpx.tracks.append(track)
            part_starts.append(GPXWaypoint(part[0][1], part[0][0], name=name, type=title))
        for (lon, lat), (_, name, text) in zip(places, stops, strict=True):
            label = f"{name} ({title})" if several else name
            # Phone apps list and hide waypoints by their type.
            gpx.waypoints.append(GPXWaypoint(lat, lon, name=label, description=text, type=title))
    if in_parts:
        gpx.waypoints = _for_a_small_device(job, part_starts, gpx.waypoints)
    path.write_text(_NOT_IN_XML.sub(" ", gpx.to_xml(version="1.1")), encoding="utf-8")


def _for_a_small_device(
    job: Job, part_starts: list[GPXWaypoint], others: list[GPXWaypoint]
) -> list[GPXWaypoint]:
    """The start of each part, and the other waypoints too if all of them fit."""
    if len(part_starts) + len(others) <= MOST_POINTS:
        return part_starts + others
    message = tr("A small device holds {most} waypoints, so only the starts of the parts have one.")
    if len(part_starts) > MOST_POINTS:
        message = tr("A small device holds {most} waypoints, so later parts have none. Export fewer routes.")
    job.notify(message.format(most=grouped(MOST_POINTS)))
    return part_starts[:MOST_POINTS]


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
