import json
from dataclasses import replace
from pathlib import Path

import meterroute
from tests.districts import grid_district


def save_with_a_footpath():
    """A row of four segments of 100 m, each 120 s to read. The last is closed to vehicles."""
    district = grid_district(5, 1)
    segments = tuple(s._replace(drivable=s.id < 4) for s in district.streets)
    meterroute.save(replace(district, streets=replace(district.streets, segments=segments)), "d.mroute")


def test_a_changed_speed_table_times_the_next_solve(cli):
    save_with_a_footpath()
    assert (
        cli("driving d.mroute --class-speed residential=18 --json").json["class_speeds"]["residential"] == 18
    )
    solve = "solve d.mroute --travel vehicle --speed 36 --iterations 1 --json"
    assert cli(f"{solve} --road-speeds").json["cost"] == 3 * 20
    assert cli(f"{solve} --one-speed").json["cost"] == 3 * 10


def test_the_walk_is_in_the_streets_export_until_the_crew_goes_on_foot(cli):
    def required_seconds():
        cli("export d.mroute --format streets -o s.geojson")
        rows = [feature["properties"] for feature in json.loads(Path("s.geojson").read_text())["features"]]
        return [row["read_seconds"] for row in rows if row["required"]]

    save_with_a_footpath()
    said = cli("solve d.mroute --travel vehicle --iterations 1").out
    assert "Stops to read on foot: 1" in said and "are unknown" in said and "of driving" in said
    assert required_seconds() == [120, 120, 120 + 160 + 120]
    cli("driving d.mroute --longest-walk 50")
    assert cli("solve d.mroute --iterations 1 --json").json["segments_too_far"] == [4]
    cli("solve d.mroute --travel foot --iterations 1")
    assert required_seconds() == [120] * 4


def test_bad_settings_name_the_way_out(cli):
    save_with_a_footpath()
    assert "--travel=vehicle" in cli("solve d.mroute --road-speeds", status=2).err
    assert "residential=25" in cli("driving d.mroute --class-speed 25", status=2).err
    assert "Choose among trunk" in cli("driving d.mroute --class-speed lane=25", status=2).err
    assert "from 1 to 200" in cli("driving d.mroute --class-speed track=nan", status=2).err
