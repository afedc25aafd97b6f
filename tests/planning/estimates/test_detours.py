from meterroute.planning.estimates.detours import detour_warning
from tests.districts import grid_district
from tests.exporters.plans import walk, with_plan


def warning(junctions):
    """Only the first and the last block are read. The grid has two rows of eight junctions."""
    district = grid_district(8, 2)
    between = walk(district, junctions[1:-1]).read_segments
    return detour_warning(with_plan(district, walk(district, junctions, deadhead=between)))


def test_a_long_walk_between_near_places_is_named_with_the_way_out():
    text = warning([*range(1, 9), *range(16, 8, -1)])
    assert "walks 1.3 km from Street 1 to Street 2, though they are only 100 m apart" in text
    assert "draw it" in text


def test_a_short_way_round_is_not():
    assert warning([1, 2, 3, 11, 10, 9]) == ""
