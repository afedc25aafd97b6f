"""Meters that the planner has placed, ids that repeat, and meters that a new street gives a place."""

from dataclasses import replace

import pytest

from meterroute.api.placing import confirm_meters, doubtful_meters, reset_meters
from meterroute.model import Meter
from meterroute.model.cutting import Cutting
from meterroute.planning.edits.marks import set_closed
from meterroute.planning.edits.meter_marks import load_meters, match_unmatched, meter_summary, place_meter
from meterroute.store.mroute import open_district, save_district
from tests.planning.locating.towns import town, where, with_segments

TOWN = town("Oak Street", "Elm Street")
OTHER = Meter("other", 2, 30, "10 Elm St")
BY_ADDRESS, BY_POINT = Meter("m", 3, 30, "150 Oak St"), Meter("m", 3, 30, point=(150, 10))


def moved(row, district=TOWN):
    return place_meter(load_meters(district, [OTHER, row]), 1, (500, -20))


@pytest.mark.parametrize("row", [BY_ADDRESS, BY_POINT])
@pytest.mark.parametrize("cutting", [Cutting(), Cutting(whole_segments=True)])
def test_a_moved_meter_stays_with_the_next_list(row, cutting, tmp_path):
    save_district(moved(row, replace(TOWN, cutting=cutting)), tmp_path / "d.mroute")
    again = row._replace(line=2, read_seconds=45, street=row.street.upper().replace(" ST", " Street"))
    district = load_meters(open_district(tmp_path / "d.mroute"), [again, OTHER])
    meter = district.meters[0]
    assert (meter.point, meter.placed_by, meter.street_metres, meter.doubt) == ((500, -20), "hand", 20, None)
    assert (meter.placement.segment, district.read_times[3], meter_summary(district).warnings) == (3, 45, ())


@pytest.mark.parametrize(
    ("row", "changed"),
    [(BY_ADDRESS, BY_ADDRESS._replace(street="250 Oak St")), (BY_POINT, BY_POINT._replace(point=(250, 10)))],
)
def test_the_planner_is_told_of_a_changed_row_until_they_decide(row, changed):
    rows = [OTHER, changed]
    district = load_meters(load_meters(moved(row), rows), rows)
    assert [(where(m), m.doubt, m.doubt_metres) for m in doubtful_meters(district)] == [
        ((0, 500), "row_changed", 252)
    ]
    assert "has changed: 1. Lines: 3." in meter_summary(district, district.meters).warnings[0]
    kept = load_meters(confirm_meters(district, ["m"]), rows)
    assert (where(kept.meters[1]), doubtful_meters(kept)) == ((0, 500), [])
    back = reset_meters(district, ["m"])
    assert (where(back.meters[1]), back.required) == ((0, 250), {2, 11})


def test_a_hand_placement_outlasts_a_month_in_which_its_street_is_closed():
    closed = load_meters(set_closed(moved(BY_ADDRESS), [3], True), [OTHER, BY_ADDRESS])
    assert "closed" in closed.meters[1].reason
    assert where(load_meters(set_closed(closed, [3], False), [OTHER, BY_ADDRESS]).meters[1]) == (0, 500)


def test_a_meter_that_replaces_a_moved_one_takes_its_place():
    assert where(load_meters(moved(BY_ADDRESS), [BY_ADDRESS._replace(id="new")]).meters[0]) == (0, 500)


def test_a_file_of_version_1_keeps_the_place_of_a_row_that_finds_none():
    lost = BY_ADDRESS._replace(street="1 Lost Lane")
    district = moved(lost)
    old = replace(district, meters=tuple(meter._replace(placed_by=None) for meter in district.meters))
    assert [where(meter) for meter in load_meters(old, [OTHER, lost]).meters] == [(1, 10), (0, 500)]


def test_rows_of_one_id_are_placed_at_one_address_and_reported_at_another():
    texts = ("150 Oak St", "150 OAK STREET APT 2", "3/150 Oak St", "152 Oak St", "150 Elm St")
    rows = [Meter("m", line, 30, text) for line, text in enumerate(texts, 2)]
    district = load_meters(TOWN, rows)
    assert [where(meter) for meter in district.meters] == [(0, 150)] * 3 + [None] * 2
    assert "line 2, which is at another place" in district.meters[3].reason
    assert district.read_times == {1: 90}
    together = load_meters(place_meter(district, 1, (500, -20)), rows)
    assert [where(meter) for meter in together.meters] == [(0, 500)] * 3 + [None] * 2


def test_a_renamed_street_takes_its_unmatched_meters_but_no_faulty_row():
    rows = [OTHER, Meter("a", 3, 40, "7 New Road"), Meter("b", 4, 30, "9 New Road", reason="No time.")]
    district = load_meters(TOWN, rows)
    assert match_unmatched(district) is district
    renamed = with_segments(district, {3: {"name": "New Road"}})
    assert match_unmatched(renamed, [13]) is renamed
    found = match_unmatched(renamed, [3])
    assert ([where(meter) for meter in found.meters], found.read_times[3]) == ([(1, 10), (0, 500), None], 40)
