"""Drawing on the map, and updating it. The town is a # of twelve segments of 100 m."""

import contextlib
import random
from dataclasses import replace

import pytest

import meterroute as mr
from meterroute.api.map_edits import add_street, join_islands, rename_street, set_one_way
from meterroute.model import Plan, Route, RouteKey, Step
from meterroute.model.projection import to_lonlat, to_metres
from meterroute.planning.edits.cuts import uncut
from meterroute.planning.edits.map_update import update_map
from meterroute.planning.verify import plan_faults, with_routes
from tests.importers.maps.drawn import Osm, lengths, line, lonlat, save_features, town


@pytest.fixture
def load(tmp_path):
    return lambda osm: mr.import_map(osm.save(tmp_path / "a.osm"))


def at(district, x, y):
    """The whole segment at a place."""
    import shapely

    streets = district.streets.uncut
    return streets.segments[streets.tree.nearest(shapely.Point(to_metres([lonlat(x, y)], streets.crs)[0]))]


def draw(district, *points, **options):
    return add_street(district, [lonlat(*point) for point in points], **options)


def planned(district):
    """One route reads the street at y = 100 from west to east, and nothing else is marked."""
    district = replace(district, required=frozenset({1, 2, 3}), crew=replace(district.crew, readers=1))
    route = Route(1, 1, tuple(Step(id_, True, True) for id_ in (1, 2, 3)))
    return with_routes(district, [route], Plan((), 0, 0, 0))


def with_meters(district, tmp_path, *points):
    rows = [f"m{number},{','.join(map(str, lonlat(*point)))}" for number, point in enumerate(points)]
    (tmp_path / "m.csv").write_text("\n".join(["meter_id,longitude,latitude", *rows]), encoding="utf-8")
    return mr.load_meters(district, tmp_path / "m.csv")


def feet(district):
    """Where each meter lies on its street, to the metre."""
    streets = district.streets
    places = [meter.placement for meter in district.meters]
    points = [streets.lines[streets.index[p.segment]].interpolate(p.share, normalized=True) for p in places]
    return to_lonlat([(point.x, point.y) for point in points], streets.crs)


def test_a_drawn_street_snaps_to_the_streets_that_it_meets_and_splits_them(load):
    district = draw(load(town()), (130, 104), (130, 250), name="New Lane")
    assert lengths(district) == [30, 30, 50, 70, 70] + [100] * 11
    drawn = [segment for segment in district.streets if segment.drawn]
    assert [(s.name, round(s.length_metres)) for s in drawn] == [("New Lane", 100), ("New Lane", 50)]
    assert not district.streets.islands
    assert district.required == district.streets.index.keys()


def test_an_end_near_a_junction_goes_to_it_and_a_line_along_a_street_is_refused(load):
    district = load(town())
    assert lengths(draw(district, (104, 103), (196, 198))) == [100] * 12 + [141]
    with pytest.raises(mr.InputError, match="there already"):
        draw(district, (20, 100), (180, 101))
    with pytest.raises(mr.InputError, match="two ends"):
        draw(district, (20, 100))


def test_marks_times_sides_and_the_plan_survive_a_split(load, tmp_path):
    district = mr.set_both_sides(mr.set_closed(planned(load(town())), [4], True), [8], True)
    district = mr.pin(mr.set_read_minutes(district, [2], 10), [2], RouteKey(1, 1))
    district = with_routes(district, district.plan.routes, district.plan)
    after = draw(district, (130, 100), (130, 200), footpath=True)
    after = draw(after, (100, 150), (130, 150), footpath=True)
    short, long = at(after, 115, 100).id, at(after, 170, 100).id
    assert (after.read_times[short], after.read_times[long]) == pytest.approx((180, 420), abs=0.2)
    assert after.pins.keys() == {short, long}
    assert after.plan.routes[0].read_segments == [1, short, long, 3]
    assert after.plan_is_current
    assert not plan_faults(after)
    assert at(after, 115, 200).twin and at(after, 170, 200).twin
    mr.save(after, tmp_path / "d.mroute")
    assert mr.load(tmp_path / "d.mroute") == after


def test_meters_stay_where_they_are_and_only_the_parts_with_meters_are_read(load, tmp_path):
    district = with_meters(load(town()), tmp_path, (150, 108), (170, 92))
    after = draw(district, (130, 100), (130, 200))
    assert feet(after) == pytest.approx(feet(district), abs=1e-7)
    assert uncut(after).required == {at(after, 160, 100).id}
    assert sum(map(after.read_times.get, after.required)) == sum(m.read_seconds for m in after.meters)


def test_ranges_are_shared_among_the_parts_and_change_sides_with_the_direction(tmp_path):
    path = save_features(tmp_path / "a.geojson", [line((0, 0), (100, 0), name="A", L_F_ADD=1, L_T_ADD=101)])
    district = draw(mr.import_map(path), (20, 0), (20, 50))
    first = at(district, 10, 0)
    assert first.ranges[0] == ("left", 1, pytest.approx(21, abs=0.1), 1)
    turned = at(set_one_way(district, [first.id], "backward"), 10, 0)
    assert turned.ranges[0] == ("right", pytest.approx(21, abs=0.1), 1, 1)


def test_a_banned_turn_moves_to_the_part_at_its_junction(load):
    osm = Osm()
    ways = [osm.way([(100, 0), end], {"highway": "residential"}) for end in ((0, 0), (100, 90), (200, 0))]
    members = [("way", ways[0], "from"), ("node", osm.node((100, 0)), "via"), ("way", ways[1], "to")]
    osm.relation(members, {"type": "restriction", "restriction": "no_left_turn"})
    after = draw(load(osm), (80, 0), (80, -50))
    assert after.streets.banned_turns == (((at(after, 90, 0).id, False), (at(after, 100, 50).id, True)),)


def test_an_island_is_joined_by_the_shortest_link(load):
    district = load(town().street((330, 60), (330, 140)))
    joined = join_islands(district, district.streets.islands)
    assert not joined.streets.islands
    assert [round(segment.length_metres) for segment in joined.streets if segment.drawn] == [30]
    with pytest.raises(mr.InputError, match="joined to the rest already"):
        join_islands(joined, [1])


def test_a_one_way_rule_runs_the_same_way_along_a_street_that_was_drawn_both_ways(load):
    osm = Osm().street((0, 0), (100, 0), name="A").street((200, 0), (100, 0), name="B")
    district = set_one_way(load(osm), [1, 2], "backward")
    assert [(s.one_way, s.shape[0][0] > s.shape[-1][0]) for s in district.streets] == [(True, True)] * 2


def test_an_update_with_the_same_map_changes_nothing(load, tmp_path):
    district = mr.set_both_sides(with_meters(load(town()), tmp_path, (150, 108), (30, 92)), [5], True)
    update = update_map(district, load(town()))
    assert (update.district, update.added, update.removed, update.losses) == (district, set(), 0, ())
    assert update_map(planned(load(town())), load(town())).district == planned(load(town()))


def resurveyed(rng):
    """The town a few metres off, drawn in another order and direction, with a new street far to the east."""
    osm, shift = Osm(), (rng.uniform(-4, 4), rng.uniform(-4, 4))
    streets = [([(along, at) for along in (0, 100, 140, 200, 300)], f"Rua São {at}") for at in (100, 200)]
    streets += [([(at, along) for along in (0, 100, 200, 300)], f"Avenida {at}") for at in (100, 200)]
    streets += [([(140, 100), (140, 200)], "New Lane"), ([(300, 200), (3000, 200)], "Far Road")]
    for points, name in rng.sample(streets, len(streets)):
        osm.street(*[(x + shift[0], y + shift[1]) for x, y in points[:: rng.choice((1, -1))]], name=name)
    return osm


@pytest.mark.parametrize("seed", range(6))
def test_an_update_carries_the_work_by_geometry(load, seed):
    district = mr.set_closed(
        mr.set_read_minutes(load(town()), [2], 10), [at(load(town()), 200, 250).id], True
    )
    district = mr.set_depot(rename_street(district, [1], "West End"), lonlat(0, 100))
    district = draw(set_one_way(district, [7], "backward"), (50, 100), (50, 200), name="Drawn", footpath=True)
    reads = [at(district, x, 100).id for x in (20, 80, 150, 250)]
    steps = [Step(id_, True, True) for id_ in reads] + [Step(id_, False, False) for id_ in reads[::-1]]
    district = replace(district, required=frozenset(reads), crew=replace(district.crew, readers=1))
    district = with_routes(district, [Route(1, 1, tuple(steps))], Plan((), 0, 0, 0))
    update = update_map(district, load(resurveyed(random.Random(seed))))
    after = update.district
    assert {after.streets[id_].name for id_ in update.added} == {"New Lane", "Far Road"}
    assert (update.removed, update.losses) == (0, ())
    assert after.plan.routes[0].read_segments == [at(after, x, 100).id for x in (20, 80, 120, 170, 250)]
    assert after.plan_is_current
    assert after.closed == {at(after, 200, 250).id}
    assert after.read_times[at(after, 120, 100).id] == pytest.approx(240, abs=35)
    assert sum(after.read_times.values()) == pytest.approx(600)
    assert (at(after, 20, 100).name, at(after, 50, 150).name) == ("West End", "Drawn")
    assert not after.streets.islands
    now = at(after, 20, 200)
    assert (now.one_way, now.shape[0][0] > now.shape[-1][0]) == (True, True)


@pytest.mark.parametrize("seed", range(4))
def test_meters_keep_their_places_and_their_sides_of_the_street(load, tmp_path, seed):
    district = with_meters(load(town()), tmp_path, (120, 112), (170, 88), (212, 150))
    after = update_map(district, load(resurveyed(random.Random(seed)))).district
    assert feet(after) == pytest.approx(feet(district), abs=1e-4)
    for meter in after.meters:
        (x, y), *_, (far_x, far_y) = after.streets[meter.placement.segment].shape
        is_left = (far_x - x) * (meter.point[1] - y) > (far_y - y) * (meter.point[0] - x)
        assert (meter.placement.side == "left") == is_left
    assert after.required == {meter.placement.segment for meter in after.meters}


def test_an_update_says_what_was_lost(load, tmp_path):
    old = town().street((300, 100), (400, 100), name="Gone Road")
    district = with_meters(load(old), tmp_path, (150, 108), (370, 92))
    update = update_map(district, load(town()))
    assert update.losses == (
        "Marked segments that are no longer on the map: 1 (Gone Road).",
        "Meters whose street is gone are now unmatched: 1. Lines: 3.",
    )
    assert [bool(meter.placement) for meter in update.district.meters] == [True, False]
    with pytest.raises(mr.InputError, match="same area"):
        update_map(district, load(town(origin=(11.5, 50))))


def test_a_drawn_street_gives_way_to_the_same_street_on_the_newer_map(load):
    district = draw(load(town()), (143, 100), (143, 200), name="New Lane")
    after = update_map(district, load(resurveyed(random.Random(1)))).district
    assert not any(segment.drawn for segment in after.streets)
    assert at(after, 140, 150).id in after.required


def test_a_link_past_a_locked_gate_is_drawn_again_on_the_newer_map(load):
    osm = town().street((300, 100), (320, 100), (380, 100))
    osm.node((320, 100), {"barrier": "gate", "locked": "yes"})
    district = load(osm)
    joined = join_islands(district, district.streets.islands)
    assert (len(district.streets.islands), joined.streets.islands) == (1, set())
    update = update_map(joined, district)
    assert (update.district.streets.islands, update.losses) == (set(), ())


@pytest.mark.parametrize("seed", range(4))
def test_any_drawing_leaves_the_old_streets_whole_and_the_plan_valid(load, seed):
    rng, district = random.Random(seed), mr.set_both_sides(planned(load(town())), [8], True)
    district = with_routes(district, district.plan.routes, district.plan)
    for _ in range(8):
        points = [(rng.randrange(0, 300, 5), rng.randrange(0, 300, 5)) for _ in range(rng.randint(2, 4))]
        with contextlib.suppress(mr.InputError):
            district = draw(district, *points, footpath=True)
    assert sum(s.length_metres for s in district.streets if not s.drawn) == pytest.approx(1300, abs=0.5)
    for segment in district.streets:
        for junction, end in ((segment.tail, segment.shape[0]), (segment.head, segment.shape[-1])):
            assert district.streets.junction_point(junction) == pytest.approx(end, abs=0.02)
    assert district.plan_is_current
    assert district.plan.cost == pytest.approx(240, abs=1)
