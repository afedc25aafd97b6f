import runpy

import pytest

import meterroute
from meterroute.folders import SAMPLE_DISTRICT, SAMPLES
from meterroute.importers.benchmark import read_benchmark
from meterroute.planning.current.comparison import known_comparison
from meterroute.planning.edits.meter_marks import meter_summary
from meterroute.planning.verify import plan_faults
from meterroute.store.mroute import open_district


@pytest.fixture(scope="module")
def sample():
    return open_district(SAMPLE_DISTRICT)


def test_the_sample_opens_on_a_before_and_after(sample):
    comparison = known_comparison(sample)
    assert (
        comparison.as_listed.walk_seconds > comparison.best_order.walk_seconds > comparison.after.walk_seconds
    )
    assert comparison.best_order.over_shift > comparison.after.over_shift == 0
    assert (sample.crew.readers, sample.crew.days, plan_faults(sample)) == (5, 1, [])
    assert "OpenStreetMap" in sample.streets.credit
    assert (meter_summary(sample).unmatched, meter_summary(sample).warnings) == (0, ())
    assert any(meter.notes for meter in sample.meters)


def test_the_sample_map_and_meter_list_give_the_sample_district(sample):
    district = meterroute.load_meters(
        meterroute.import_map(SAMPLES / "sample-map.osm.pbf"), SAMPLES / "sample-meters.csv"
    )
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
