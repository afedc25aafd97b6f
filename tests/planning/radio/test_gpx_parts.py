from dataclasses import replace
from itertools import pairwise

import gpxpy
from shapely import LineString

import meterroute
from meterroute.exporters.gpx_parts import simple_parts
from tests.planning.radio.towns import scattered, solved, town


def test_a_track_is_cut_before_it_crosses_itself_and_where_it_turns_round():
    crossing = [(0, 0), (2, 0), (2, 1), (1, 1), (1, -1), (1, -1), (1, 0.5)]
    assert simple_parts(crossing) == [crossing[:4], [(1, 1), (1, -1)], [(1, -1), (1, 0.5)]]


def test_a_ring_is_cut_before_it_closes():
    ring = [(0, 0), (1, 0), (1, 1), (0, 0)]
    assert simple_parts(ring) == [ring[:3], ring[2:]]


def test_no_part_has_more_than_a_thousand_points():
    assert [len(part) for part in simple_parts([(x, x % 2) for x in range(2500)])] == [1000, 1000, 502]


def test_the_numbered_parts_make_up_the_route_within_a_thousand_waypoints(tmp_path):
    district = solved(replace(town(scattered(1100, 7, 7), 51, 7, 7), depot=1), iterations=2)
    meterroute.export(district, "gpx", tmp_path / "whole.gpx", meter_list=True)
    meterroute.export(district, "gpx", tmp_path / "parts.gpx", meter_list=True, gpx_parts=True)
    whole, parts = (gpxpy.parse((tmp_path / name).read_text("utf-8")) for name in ("whole.gpx", "parts.gpx"))
    (line,), lines = (
        [[(point.longitude, point.latitude) for point in track.segments[0].points] for track in gpx.tracks]
        for gpx in (whole, parts)
    )
    assert len(lines) > 1
    assert all(LineString(part).is_simple for part in lines)
    assert all(before[-1] == after[0] for before, after in pairwise(lines))
    assert [line[0], *(point for part in lines for point in part[1:])] == line
    assert [int(track.name.split("/")[0]) for track in parts.tracks] == list(range(1, len(lines) + 1))
    assert len(whole.waypoints) > 1000
    assert [waypoint.name for waypoint in parts.waypoints] == [track.name for track in parts.tracks]
