import csv
from pathlib import Path

import pytest

import meterroute

# Elm Street in two blocks, Oak Street and a footway off it, and a street that meets none of them.
MAP = """<osm version="0.6">
<node id="1" lon="11.000" lat="50.000"/><node id="2" lon="11.002" lat="50.000"/>
<node id="3" lon="11.004" lat="50.000"/><node id="4" lon="11.002" lat="50.002"/>
<node id="5" lon="11.002" lat="49.999"/><node id="6" lon="11.010" lat="50.005"/>
<node id="7" lon="11.011" lat="50.005"/>
<way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/>
  <tag k="highway" v="residential"/><tag k="name" v="Elm Street"/></way>
<way id="2"><nd ref="2"/><nd ref="4"/><tag k="highway" v="primary"/><tag k="name" v="Oak Street"/></way>
<way id="3"><nd ref="2"/><nd ref="5"/><tag k="highway" v="footway"/></way>
<way id="4"><nd ref="6"/><nd ref="7"/><tag k="highway" v="residential"/></way>
</osm>"""
METERS = """id,lon,lat,seconds
007,11.0010,50.0001,40
008,11.0012,49.9999,20
009,11.0021,50.0010,15
010,12.5000,51.0000,30
"""


@pytest.fixture
def town(cli):
    Path("town.osm").write_text(MAP, encoding="utf-8")
    Path("meters.csv").write_text(METERS, encoding="utf-8")
    return cli("import town.osm -o town.mroute --json").json


def test_an_import_counts_segments_required_ones_and_islands(town):
    assert (town["segments"], town["required"], town["island_segments"]) == (5, 3, 1)


def test_an_import_replaces_a_district_only_when_asked(cli, town):
    before = Path("town.mroute").read_bytes()
    assert "--force" in cli("import town.osm -o town.mroute --require all", status=2).err
    assert Path("town.mroute").read_bytes() == before
    ending = cli("import town.osm -o town.mroute --require all --walk-speed 3 --force")
    assert "4 required" in ending.out
    assert "islands" in ending.out
    assert meterroute.load("town.mroute").crew.speed_kmh == 3


def test_an_import_never_replaces_its_own_map(cli, town):
    cli("import town.osm -o town.osm --force", status=2)
    assert Path("town.osm").read_text(encoding="utf-8") == MAP


def test_a_box_with_a_negative_edge_is_read_as_a_value(cli, town):
    assert cli("import town.osm -o cut.mroute --bbox -1,49,11.006,51 --json").json["segments"] == 4


def test_a_map_given_for_a_district_is_told_apart(cli, town):
    assert "Import it first" in cli("solve town.osm", status=2).err


def test_meters_mark_their_segments_and_the_unmatched_are_listed(cli, town):
    ending = cli("meters town.mroute meters.csv --unmatched left.csv --json")
    expected = {"rows": 4, "matched": 3, "unmatched": 1, "read_seconds": 75, "required": 2}
    assert expected.items() <= ending.json.items()
    assert "line 5 (010)" in ending.err
    assert "010" in Path("left.csv").read_text(encoding="utf-8-sig")
    assert len(meterroute.load("town.mroute").required) == 2


def test_a_list_from_another_town_is_named_and_changes_nothing(cli, town):
    before = Path("town.mroute").read_bytes()
    Path("far.csv").write_text("id,lon,lat\n1,12.5,51.0\n", encoding="utf-8")
    assert "far.csv" in cli("meters town.mroute far.csv", status=2).err
    assert Path("town.mroute").read_bytes() == before


def test_flags_settle_columns_that_cannot_be_guessed(cli, town):
    Path("odd.csv").write_text("a;b;c;d;e\n3;50.0001;11.001;2;x7\n4;50.001;11.0021;1;x8\n", encoding="utf-8")
    flags = "--id-column e --x-column c --y-column b --time-column d --time-unit minutes"
    assert cli(f"meters town.mroute odd.csv {flags} --json").json["read_seconds"] == 180
    assert [meter.id for meter in meterroute.load("town.mroute").meters] == ["x7", "x8"]


def test_an_unmatched_meter_is_placed_and_then_reaches_billing(cli, town):
    cli("meters town.mroute meters.csv")
    cli("solve town.mroute --iterations 3")
    assert cli("export town.mroute --format meters -o order.csv --json").json["meters_left_out"] == 1
    assert cli("edit town.mroute --place-meter 010 11.003,50.0001 --json").json["unmatched"] == 0
    cli("solve town.mroute --iterations 3")
    cli("export town.mroute --format meters -o order.csv")
    with Path("order.csv").open(encoding="utf-8-sig") as file:
        assert sorted(row["meter_id"] for row in csv.DictReader(file)) == ["007", "008", "009", "010"]


def test_an_update_keeps_the_meters_and_tells_what_is_gone(cli, town):
    cli("meters town.mroute meters.csv")
    Path("newer.osm").write_text(MAP.replace('v="primary"', 'v="proposed"'), encoding="utf-8")
    summary = cli("import newer.osm -o town.mroute --update --json").json
    assert (summary["added"], summary["removed"]) == (0, 1)
    assert "(Oak Street)" in summary["losses"][0]
    assert [bool(meter.placement) for meter in meterroute.load("town.mroute").meters] == [
        True,
        True,
        False,
        False,
    ]


def test_a_street_is_drawn_renamed_and_made_one_way_and_an_island_is_joined(cli, town):
    cli("edit town.mroute --add-street 11.001,50.0;11.002,50.001 --name Ash")
    cli("edit town.mroute --street Ash --name Birch --one-way backward")
    cli("edit town.mroute --segments 5 --join-islands")
    streets = meterroute.load("town.mroute").streets
    drawn, link = (segment for segment in streets if segment.drawn)
    assert (drawn.name, drawn.one_way, drawn.shape[0][1] > drawn.shape[-1][1]) == ("Birch", True, True)
    assert (link.drivable, streets.islands) == (False, set())
