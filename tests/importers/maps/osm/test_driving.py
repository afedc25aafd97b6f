"""Access, barriers and turn restrictions."""

import pytest

from meterroute.importers.maps.import_map import import_map
from meterroute.model.projection import to_metres
from tests.importers.maps.drawn import Osm, lengths, lonlat

ARMS = {"west": (0, 100), "east": (200, 100), "north": (100, 200), "south": (100, 0)}


@pytest.fixture(params=["a.osm", "a.osm.pbf"])
def load(request, tmp_path):
    return lambda osm: import_map(osm.save(tmp_path / request.param))


def street(osm, name, *points, **tags):
    return osm.way(points, {"highway": "residential", "name": name, **tags})


def crossroads(**tags):
    """Four arms that lead out from (100, 100), with a restriction from the west to the north."""
    osm = Osm()
    ways = {name: street(osm, name, (100, 100), end) for name, end in ARMS.items()}
    via = ("node", osm.node((100, 100)), "via")
    members = [("way", ways["west"], "from"), via, ("way", ways[tags.pop("to", "north")], "to")]
    osm.relation(members, {"type": "restriction", **tags})
    return osm


def banned(district):
    return {" ".join(district.streets[id_].name for id_, _ in turn) for turn in district.streets.banned_turns}


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ({"restriction": "no_left_turn"}, {"west north"}),
        ({"restriction": "only_left_turn"}, {"west west", "west east", "west south"}),
        ({"restriction": "no_u_turn", "to": "west"}, {"west west"}),
        ({"restriction:motorcar": "no_left_turn"}, {"west north"}),
        ({"restriction:conditional": "no_left_turn @ (07:00-19:00)"}, {"west north"}),
        ({"restriction": "no_left_turn", "except": "bicycle;psv"}, {"west north"}),
        ({"restriction": "no_left_turn", "except": "psv; motorcar"}, set()),
        ({"restriction:hgv": "no_left_turn"}, set()),
    ],
)
def test_a_restriction_bans_the_turns_that_it_names_for_a_van(load, tags, expected):
    district = load(crossroads(**tags))
    assert banned(district) == expected
    assert all(turn[0] == (1, False) and turn[1][1] for turn in district.streets.banned_turns)


@pytest.mark.parametrize(
    ("kind", "expected"),
    [("no_u_turn", {"in b c out"}), ("only_u_turn", {"in in", "in on", "in b b", "in b c c", "in b c far"})],
)
def test_a_restriction_by_way_of_ways_bans_only_the_whole_move(load, kind, expected):
    osm = Osm()
    come, leave = street(osm, "in", (0, 0), (100, 0)), street(osm, "out", (100, 40), (0, 40))
    vias = street(osm, "c", (100, 40), (100, 20)), street(osm, "b", (100, 0), (100, 20))
    street(osm, "on", (100, 0), (200, 0))
    street(osm, "far", (100, 40), (200, 40))
    members = [("way", come, "from"), *(("way", via, "via") for via in vias), ("way", leave, "to")]
    osm.relation(members, {"type": "restriction", "restriction": kind})
    assert banned(load(osm)) == expected


def test_a_segment_ends_where_the_only_turn_is_onto_a_road_that_is_left_out(load):
    osm = Osm()
    come = street(osm, "A", (0, 0), (100, 0))
    street(osm, "A", (100, 0), (150, 0))
    ramp = osm.way([(100, 0), (150, 50)], {"highway": "motorway_link"})
    members = [("way", come, "from"), ("node", osm.node((100, 0)), "via"), ("way", ramp, "to")]
    osm.relation(members, {"type": "restriction", "restriction": "only_left_turn"})
    assert load(osm).streets.banned_turns == (((1, True), (1, False)), ((1, True), (2, True)))


@pytest.mark.parametrize(
    ("tags", "stops"),
    [
        ({"barrier": "bollard"}, "vehicles"),
        ({"barrier": "lift_gate", "locked": "yes"}, "vehicles"),
        ({"barrier": "gate", "access": "no", "foot": "yes"}, "vehicles"),
        ({"barrier": "bollard", "motor_vehicle": "destination"}, ""),
        ({"barrier": "gate"}, ""),
        ({"barrier": "gate", "locked": "yes"}, "all"),
        ({"barrier": "gate", "foot": "no"}, "all"),
    ],
)
def test_a_barrier_stops_those_whom_it_stops(load, tags, stops):
    osm = Osm().street((0, 0), (30, 0), (100, 0))
    osm.node((30, 0), tags)
    district = load(osm)
    assert lengths(district) == ([30, 70] if stops else [100])
    assert district.streets.islands == ({1} if stops == "all" else set())
    through = ((1, True), (2, True)), ((2, False), (1, False))
    assert district.streets.banned_turns == (through if stops == "vehicles" else ())


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ({"access": "no", "motor_vehicle": "destination"}, {"drivable": True, "private": True}),
        ({"vehicle": "no", "motorcar": "yes"}, {"drivable": True}),
        ({"access": "yes", "vehicle": "no"}, {"drivable": False}),
        ({"motor_vehicle": "agricultural;forestry"}, {"drivable": False, "private": False}),
        ({"access": "forestry"}, {"drivable": False, "private": False}),
        ({"access": "military"}, {"drivable": False, "private": True}),
        ({"access": "private"}, {"drivable": True, "private": True}),
        ({"access": "private", "foot": "yes"}, {"private": False, "private_for_vehicles": True}),
        ({"oneway": "no", "oneway:motor_vehicle": "yes"}, {"one_way": True}),
        ({"oneway": "reversible"}, {"drivable": False}),
        ({"oneway": "alternating"}, {"drivable": True, "one_way": False}),
        ({"maxspeed": "25 mph"}, {"max_speed_kmh": 40.2}),
        ({"maxspeed": "DE:zone30"}, {"max_speed_kmh": 30}),
        ({"maxspeed": "none"}, {"max_speed_kmh": None}),
    ],
)
def test_the_most_specific_key_decides(tmp_path, tags, expected):
    (segment,) = import_map(Osm().street((0, 0), (100, 0), **tags).save(tmp_path / "a.osm")).streets
    assert {name: getattr(segment, name) for name in expected} == expected


def test_joined_ways_keep_the_time_that_their_limits_give_and_a_private_gate_makes_them_private(load):
    osm = Osm().street((0, 0), (100, 0), maxspeed="30").street((200, 0), (100, 0), maxspeed="60")
    osm.node((100, 0), {"barrier": "gate", "access": "private"})
    (segment,) = load(osm).streets
    assert (segment.max_speed_kmh, segment.private) == (40, True)


def test_a_one_way_rule_for_motor_vehicles_may_run_against_the_way(load):
    district = load(Osm().street((0, 0), (100, 0), **{"oneway:motor_vehicle": "-1"}))
    east_end = to_metres([lonlat(100, 0)], district.streets.crs)[0]
    assert district.streets[1].shape[0] == pytest.approx(east_end, abs=0.01)
