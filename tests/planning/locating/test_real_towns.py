import json
from math import dist

import meterroute
from meterroute.model.projection import to_metres


def test_no_row_of_the_known_cases_is_misplaced_and_few_are_missed(outside_data):
    right = []
    for expected in sorted((outside_data / "cases").glob("*/expected.json")):
        district = meterroute.import_map(expected.with_name("map.osm"))
        truth = json.loads(expected.read_text(encoding="utf-8"))
        for meter in meterroute.load_meters(district, expected.with_name("meters.csv")).meters:
            text, lonlat = truth[meter.id]
            if meter.placement:
                assert lonlat and dist(meter.point, to_metres([lonlat], district.streets.crs)[0]) <= 30, text
            right.append(bool(meter.placement) == bool(lonlat))
    assert sum(right) >= 0.9 * len(right) > 0


def test_cambridges_own_files_match(outside_data):
    folder = outside_data / "towns" / "cambridge"
    district = meterroute.import_map(folder / "centre-lines.geojson")
    meters = meterroute.load_meters(district, folder / "addresses.csv").meters
    assert sum(bool(meter.placement) for meter in meters) >= 0.95 * 57_021
    assert sum(bool(meter.doubt) for meter in meters) <= 0.01 * 57_021
