from dataclasses import replace

import meterroute
from meterroute.model import Crew, Meter, Placement, Side, Travel
from meterroute.model.driving import Driving
from meterroute.planning.driving.walks import keeping_walks, with_walks
from tests.districts import grid_district

VAN = Crew(readers=1, speed_kmh=36, travel=Travel.VEHICLE)


def street(changes, meters=(), **settings):
    """Seven segments of 100 m in a row. The first two are an ordinary road, and the rest have the changes."""
    district = grid_district(8, 1, crew=VAN, **settings)
    segments = tuple(s._replace(**changes) if s.id > 2 else s for s in district.streets)
    district = replace(district, streets=replace(district.streets, segments=segments, banned_turns=()))
    if not meters:
        return district
    rows = tuple(
        Meter(
            f"M{line}",
            line,
            30,
            point=(100 * (id_ - 1 + share), 5),
            placement=Placement(id_, share, Side.LEFT),
        )
        for line, (id_, share) in enumerate(meters, 2)
    )
    times = {id_: 30.0 * [each[0] for each in meters].count(id_) for id_, _ in meters}
    return replace(district, meters=rows, required=frozenset(times), read_times=times)


def test_meters_on_a_pedestrian_street_are_read_in_one_walk_from_the_end_of_the_road():
    district = with_walks(street({"drivable": False}, [(1, 0.5), (3, 0.2), (4, 0.5)]))
    (walk,) = district.driving.on_foot.walks
    # 150 m out and back at 4.5 km/h take 240 s.
    assert (walk.stop, walk.at_head, walk.meters, walk.metres, walk.walk_seconds) == (
        2,
        True,
        (1, 2),
        300,
        240,
    )
    assert district.required == {1, 2}
    assert district.read_seconds(district.streets[2]) == 240 + 2 * 30
    assert [meter.placement.segment for meter in district.meters] == [1, 2, 2]


def test_a_meter_beyond_the_longest_walk_is_listed_and_its_neighbour_is_read():
    district = with_walks(
        street({"one_way": True}, [(5, 0.2), (5, 0.8)], driving=Driving(longest_walk_metres=250))
    )
    near, far = district.meters
    assert (near.placement.segment, far.placement) == (2, None)
    assert "250 m" in far.reason
    assert district.read_seconds(district.streets[2]) == 2 * 220 * 0.8 + 30


def test_streets_marked_by_hand_are_walked_or_listed():
    district = with_walks(street({"one_way": True}))
    assert district.required == {1, 2}
    assert district.driving.on_foot.too_far == (7,)
    assert district.read_seconds(district.streets[2]) == 120 + 4 * (2 * 80 + 120)


def test_going_back_on_foot_restores_everything_even_after_saving(tmp_path):
    marked = street({"drivable": False}, [(2, 0.5), (3, 0.2), (7, 0.5)])
    walked = with_walks(marked)
    assert with_walks(walked) is walked
    assert walked.driving.on_foot.at_stop.keys() == {2}
    meterroute.save(walked, tmp_path / "d.mroute")
    opened = meterroute.load(tmp_path / "d.mroute")
    assert with_walks(opened) is opened
    on_foot = with_walks(replace(opened, crew=Crew()))
    for field in ("required", "read_times", "meters", "driving"):
        assert getattr(on_foot, field) == getattr(marked, field)


def test_an_edit_sees_the_streets_that_are_read_on_foot():
    unmark = keeping_walks(lambda district, ids: replace(district, required=district.required - ids))
    district = unmark(with_walks(street({"drivable": False})), {4, 5, 6, 7})
    assert district.required == {1, 2, 3}
    assert with_walks(district).driving.on_foot.walks[0].segments == (3,)
