"""Radio reading from the command line, and in the exchange files."""

import csv
import json
from pathlib import Path

import meterroute
from tests.commands import cli  # noqa: F401
from tests.planning.radio.towns import scattered, town


def test_the_exports_agree_with_a_radio_plan_and_a_solve_without_radio_is_ordinary(cli):  # noqa: F811
    ordinary = meterroute.set_radio_range(
        town([*scattered(60, 6, 6), (250, 700)], 55, 6, 6, manual=[0]), None
    )
    meterroute.save(ordinary, "town.mroute")
    summary = cli(
        "solve town.mroute --radio-range 55 --iterations 3 --threads 1 --plan plan.json --json"
    ).json
    assert summary["out_of_range"] == 1
    assert summary["driven_metres"] < summary["every_street_metres"]

    cli("export town.mroute --format streets -o streets.geojson")
    cli("export town.mroute --format meters -o meters.csv")
    streets = [
        each["properties"] for each in json.loads(Path("streets.geojson").read_text("utf-8"))["features"]
    ]
    (route,) = json.loads(Path("plan.json").read_text("utf-8"))["routes"]
    read = [step["segment"] for step in route["steps"] if step["read"]]
    assert sorted(read) == sorted(street["segment"] for street in streets if street["required"])
    assert sum(street["read_seconds"] for street in streets if street["required"]) == 60
    with Path("meters.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["sequence"]]
    assert sorted(row["meter_id"] for row in rows) == sorted(f"m{number}" for number in range(60))
    assert list(dict.fromkeys(int(row["segment"]) for row in rows)) == read

    assert "out_of_range" not in cli("solve town.mroute --radio-range 0 --iterations 1 --json").json
    assert meterroute.load("town.mroute").to_read == ordinary.required
