import runpy

import pytest

from meterroute.folders import SAMPLE_DISTRICT, SAMPLES
from meterroute.importers.benchmark import read_benchmark
from meterroute.importers.maps.import_map import import_map
from meterroute.importers.meters.rows import guess_columns, read_meters, read_table
from meterroute.planning.edits.meter_marks import load_meters, meter_summary
from meterroute.store.mroute import open_district


@pytest.fixture(scope="module")
def sample():
    return open_district(SAMPLE_DISTRICT)


def test_the_sample_is_ready_to_solve(sample):
    required = [sample.streets[segment] for segment in sample.required]
    work_seconds = sum(sample.walk_seconds(segment) + sample.read_seconds(segment) for segment in required)
    assert 0.6 < work_seconds / (sample.crew.readers * sample.crew.shift_minutes * 60) < 0.9
    assert sample.plan is None
    assert "OpenStreetMap" in sample.streets.credit
    assert (meter_summary(sample).unmatched, meter_summary(sample).warnings) == (0, ())
    assert any(meter.notes for meter in sample.meters)


def test_the_sample_map_and_meter_list_give_the_sample_district(sample):
    district, table = import_map(SAMPLES / "sample-map.osm.pbf"), read_table(SAMPLES / "sample-meters.csv")
    district = load_meters(district, read_meters(table, guess_columns(table), district))
    assert (district.required, district.read_times) == (sample.required, sample.read_times)
    assert district.meters == sample.meters
    assert district.streets.segments == sample.streets.segments


def test_the_sample_benchmarks_are_what_their_generator_makes():
    generator = runpy.run_path(str(SAMPLES / "make_benchmarks.py"))
    for recipe in generator["RECIPES"]:
        path = SAMPLES / "benchmarks" / f"{recipe.name}.dat"
        assert path.read_text("ascii") == generator["instance_text"](recipe)
        streets = read_benchmark(path).streets
        assert not streets.islands
        assert any(segment.one_way for segment in streets) == (recipe.name == "grid-one-way")
